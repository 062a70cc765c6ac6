"""A silo's stress solves its equation and has the right limits; a cell's mean is its integral.

The symbols are those of `statics.silo.fill`, and B is the width at the top. The published stress is that of
Shkola, Aniskin and Soldo.
"""

from collections.abc import Iterator
from types import SimpleNamespace
from typing import Any

import sympy
from sympy import exp, limit, log, sqrt, symbols

from poncelet.statics.proofs.proof import Proof
from poncelet.statics.silo import cell
from poncelet.statics.silo import fill as silo
from poncelet.words import Phrase

DEPTH, APEX, WIDTH, RADIUS, WEIGHT, RATIO, FRICTION, LEAN = symbols("z H B R γ λ tan_φ tan_α", positive=True)
SURCHARGE, EXPONENT = symbols("q A", real=True)
_FUNCTIONS = SimpleNamespace(exp=exp, expm1=lambda x: exp(x) - 1, log1p=lambda x: log(1 + x))


def prove() -> Iterator[Proof]:
    for name, directions in (("slot", 1), ("cone", 2)):
        shape = {"shape": Phrase(f"proof.{name}")}
        yield Proof(Phrase("proof.silo-equation", shape), equation_is_satisfied(directions))
        yield Proof(Phrase("proof.silo-formula", shape), formula_is_the_solution(directions))
        yield Proof(Phrase("proof.silo-janssen", shape), vertical_walls_give_janssen(directions))
    yield Proof(Phrase("proof.silo-coulomb", {}), distant_walls_give_coulomb())
    yield Proof(Phrase("proof.cell-mean", {}), cell_mean_is_the_integral())


def published_exponent(directions: int) -> Any:
    """A, for walls that close in one direction or in two."""
    return directions * (RATIO * (FRICTION / LEAN + 1) - 1)


def published_stress(exponent: Any) -> Any:
    narrowing = 1 - DEPTH / APEX
    if exponent == 1:
        return -WEIGHT * APEX * narrowing * log(narrowing) + SURCHARGE * narrowing
    return (
        WEIGHT * APEX * (narrowing - narrowing**exponent) / (exponent - 1) + SURCHARGE * narrowing**exponent
    )


def janssen_stress(radius: Any) -> Any:
    rate = RATIO * FRICTION / radius
    return WEIGHT / rate * (1 - exp(-rate * DEPTH)) + SURCHARGE * exp(-rate * DEPTH)


def equation_is_satisfied(directions: int) -> bool:
    """A slice's equilibrium is dσ/dz + Aσ/(H − z) = γ, and the stress solves it from σ = q at the top."""
    stress, width = sympy.Function("σ")(DEPTH), 2 * LEAN * (APEX - DEPTH)
    area, perimeter = (width, 2) if directions == 1 else (sympy.pi * width**2 / 4, sympy.pi * width)
    unbalanced = (stress * area).diff(DEPTH) + RATIO * stress * (FRICTION + LEAN) * perimeter - WEIGHT * area
    solutions = [(published_stress(exponent), exponent) for exponent in (EXPONENT, 1)]
    same_equation = sympy.cancel(unbalanced / area - _residual(stress, published_exponent(directions))) == 0
    return same_equation and all(
        _vanishes(_residual(solution, exponent)) and _vanishes(solution.subs(DEPTH, 0) - SURCHARGE)
        for solution, exponent in solutions
    )


def formula_is_the_solution(directions: int) -> bool:
    """The code takes one branch for each sign of A − 1."""
    decay = silo.decay_rate(RATIO, FRICTION, LEAN, 2 * APEX * LEAN / (2 * directions))
    gap = symbols("gap", positive=True)
    stretched = DEPTH * silo.stretch(DEPTH / APEX, _FUNCTIONS)
    return _vanishes(decay - published_exponent(directions) / APEX) and all(
        _vanishes(_own_stress(stretched, 1 / APEX, 1 / APEX + excess) - published_stress(1 + excess * APEX))
        for excess in (-gap, 0, gap)
    )


def vertical_walls_give_janssen(directions: int) -> bool:
    """Both as the limit of the solution, and as what the code evaluates at no batter."""
    radius = WIDTH / (2 * directions)
    converging = published_stress(published_exponent(directions)).subs(APEX, WIDTH / (2 * LEAN))
    # The one power has a finite limit, as has the rest, so they may be taken in turn.
    power = next(part for part in converging.atoms(sympy.Pow) if part.exp.has(LEAN))
    settled = converging.subs(power, exp(limit(power.exp * log(power.base), LEAN, 0)))
    own = _own_stress(DEPTH * silo.stretch(0), 0, silo.decay_rate(RATIO, FRICTION, 0, radius))
    janssen = janssen_stress(radius)
    return _vanishes(limit(sympy.cancel(settled), LEAN, 0) - janssen) and _vanishes(own - janssen)


def distant_walls_give_coulomb() -> bool:
    own = _own_stress(DEPTH, 0, silo.decay_rate(RATIO, FRICTION, 0, RADIUS))
    return _vanishes(limit(RATIO * own, RADIUS, sympy.oo) - RATIO * (WEIGHT * DEPTH + SURCHARGE))


def cell_mean_is_the_integral() -> bool:
    """n times the mean starts from zero, and its derivative is the shear at the corner, √(1 + n²)."""
    ratio = symbols("n", positive=True)
    summed = sympy.expand(ratio * cell.mean_over_middle(ratio, sympy))
    return bool(summed.subs(ratio, 0) == 0 and sympy.simplify(summed.diff(ratio) - sqrt(1 + ratio**2)) == 0)


def _own_stress(stretched: Any, taper: Any, decay: Any) -> Any:
    return silo.vertical_stress(stretched, taper, decay, WEIGHT, SURCHARGE, _FUNCTIONS)


def _residual(stress: Any, exponent: Any) -> Any:
    return stress.diff(DEPTH) + exponent * stress / (APEX - DEPTH) - WEIGHT


def _vanishes(expression: Any) -> bool:
    """Above the apex, where 1 − z/H is an exponential, and so are all its powers."""
    narrowing = exp(symbols("u", real=True))
    return bool(sympy.cancel(sympy.expand(expression.subs(DEPTH, APEX * (1 - narrowing)))) == 0)
