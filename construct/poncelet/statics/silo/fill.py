"""Fill between close walls: Janssen's (1895) slice, and the converging walls of Shkola, Aniskin and Soldo.

z  depth, m                       σ   vertical stress, kPa       γ  unit weight, kN/m³
H  depth of the apex, m           q   surcharge, kPa             λ  wall pressure over σ
R  area over perimeter, m         φ₀  wall friction              α  batter of the walls
A  the exponent of arching: A/H = (λ(tan φ₀ + tan α) − tan α) / R
"""

import math
from typing import Any

import numpy as np
from msgspec import Struct

from poncelet.errors import NoEquilibrium, Notice
from poncelet.problem.model import Problem, Silo
from poncelet.statics.coulomb import formula as coulomb
from poncelet.statics.results import SiloResult, WarnedWorking, compare
from poncelet.statics.silo import cell
from poncelet.statics.silo.quadrature import integral

_TOLERANCE = 1e-9  # relative: the fill's weight and what carries it differ by rounding alone
_NO_ARCHING = 1e-12  # a smaller A is the rounding of zero
_AT_APEX = 1 - 1e-12  # of H: a depth typed for the apex may fall short of it by the rounding of tan α
_FAR = 45.0  # e-foldings, past which nothing is left of an exponential
_DIAGRAM_POINTS = 60
_NEGLIGIBLE = 1e-200  # per metre: a smaller rate changes nothing, and its products lose their digits


# The proofs run these three formulas on symbols, with sympy's `functions`.


def decay_rate(lateral_ratio: Any, friction: Any, lean: Any, hydraulic_radius: Any) -> Any:
    """A/H in 1/m, from λ, tan φ₀, tan α and R."""
    return (lateral_ratio * (friction + lean) - lean) / hydraulic_radius


def stretch(closed: Any, functions: Any = math) -> Any:
    """s/z, where `closed` is z/H."""
    return -functions.log1p(-closed) / closed if closed else 1


def vertical_stress(
    stretched: Any, taper: Any, decay: Any, unit_weight: Any, surcharge: Any, functions: Any = np
) -> Any:
    """σ in kPa at the stretched depth s, from `taper` 1/H and `decay` A/H.

    One expression serves any batter and any A, since expm1 keeps (eˣ − 1)/x smooth through zero.
    """
    slower, difference = min(taper, decay), abs(taper - decay)
    grown = -functions.expm1(-difference * stretched) / difference if difference else stretched
    from_weight = unit_weight * functions.exp(-slower * stretched) * grown
    from_surcharge = surcharge * functions.exp(-decay * stretched)
    return from_weight + from_surcharge


class Fill(Struct, frozen=True):
    """dσ/dz + Aσ/(H − z) = γ, written with 1/H and A/H, which stay finite for vertical walls."""

    silo: Silo
    unit_weight: float
    lateral_ratio: float

    @property
    def taper(self) -> float:
        """1/H, where H is the depth at which the walls would meet."""
        return 1 / self.silo.apex if self.silo.apex * _NEGLIGIBLE < 1 else 0.0

    @property
    def decay(self) -> float:
        """A/H: how fast the walls take the load off the fill."""
        friction, batter = (
            math.tan(math.radians(angle)) for angle in (self.silo.wall_friction, self.silo.batter)
        )
        rate: float = decay_rate(self.lateral_ratio, friction, batter, self.silo.hydraulic_radius)
        # A fluid has A = 0, and the sign of a rounding error must not decide its stress at the apex.
        return rate if abs(rate) > max(_NO_ARCHING * self.taper, _NEGLIGIBLE) else 0.0

    def stretched(self, depth: float) -> float:
        """s = −H ln(1 − z/H), which is z itself between vertical walls."""
        closed = depth * self.taper
        return math.inf if closed >= _AT_APEX else depth * float(stretch(closed))

    def stress_at(self, stretched: Any) -> Any:
        return vertical_stress(stretched, self.taper, self.decay, self.unit_weight, self.silo.surcharge)

    def stress(self, depth: float) -> float:
        """Vertical, at a depth."""
        stretched = self.stretched(depth)
        if stretched < math.inf:
            return float(self.stress_at(stretched))
        if self.decay < 0:
            raise NoEquilibrium("unbounded-at-apex", "silo.depth", exponent=self.decay / self.taper)
        return 0.0 if self.decay else self.unit_weight / self.taper + self.silo.surcharge

    def depths(self) -> list[float]:
        """For a smooth curve: close together near the top, where it bends, and near an apex."""
        depth, evenly = self.silo.depth, np.linspace(0, 1, _DIAGRAM_POINTS + 1)
        near_top = np.linspace(0, 6, 37) / self.decay if self.decay * depth > 3 else np.empty(0)
        near_apex = depth * (1 - 0.8 ** np.arange(12, 45)) if depth * self.taper > 0.8 else np.empty(0)
        return [float(z) for z in np.unique([*depth * evenly, *near_top, *near_apex]) if z <= depth]


class SiloWorking(WarnedWorking, frozen=True):
    fill: Fill
    load: float  # the fill's weight and its surcharge
    on_bottom: float


def fill_of(problem: Problem, silo: Silo) -> Fill:
    """By default λ is Coulomb's active normal stress on such a face, which is less than that at rest."""
    ratio = silo.lateral_ratio
    if ratio is None:
        angles = coulomb.Angles(1, problem.soil.friction, silo.wall_friction, silo.batter, 0.0)
        coulomb.require_equilibrium(angles, "silo.batter")
        ratio = (
            coulomb.coefficient(angles)
            * math.cos(math.radians(silo.wall_friction))
            * math.cos(math.radians(silo.batter))
        )
    return Fill(silo, problem.soil.unit_weight, ratio)


def solve(problem: Problem, silo: Silo) -> SiloResult:
    """Stresses at the bottom in kPa, and forces on all the walls in kN (in a slot, on a metre of both).

    The check is the equilibrium of the whole fill: walls and bottom carry its weight and the surcharge.
    """
    fill = fill_of(problem, silo)
    friction, batter = math.tan(math.radians(silo.wall_friction)), math.radians(silo.batter)
    stress, directions = fill.stress(silo.depth), silo.converging_directions
    pressure = fill.lateral_ratio * stress

    # Down to s the section has shrunk by exp(−s/H), and so has dz/ds.
    end = min(fill.stretched(silo.depth), _FAR * silo.apex)
    summed = integral(lambda s: fill.stress_at(s) * np.exp(-directions * fill.taper * s), end)
    thrust = fill.lateral_ratio * summed * silo.perimeter / math.cos(batter)
    narrowing = max(1 - silo.depth * fill.taper, 0.0)  # the bottom's width over the top's
    frustum = sum(narrowing**power for power in range(directions + 1))
    volume = silo.area * silo.depth * frustum / (directions + 1)
    load = fill.unit_weight * volume + silo.surcharge * silo.area
    on_bottom = stress * silo.area * narrowing**directions
    carried = on_bottom + thrust * (math.sin(batter) + friction * math.cos(batter))
    checks = [compare("fill-weight", carried, load, _TOLERANCE, floor=0)]

    warnings, walls = [], None
    if fill.taper and fill.decay <= 0:
        warnings.append(Notice("no-arching", exponent=fill.decay / fill.taper))
    if silo.length is not None:
        walls, cell_checks = cell.solve(silo.width, silo.length, pressure, friction)
        checks += cell_checks
        warnings.append(Notice("cell-envelope"))
        overburden = fill.unit_weight * silo.depth + silo.surcharge
        warnings += cell.cautions(silo.length / silo.width, pressure, overburden, fill.lateral_ratio)
    return SiloResult(
        lateral_ratio=fill.lateral_ratio,
        vertical_stress=stress,
        wall_pressure=pressure,
        wall_shear=pressure * friction,
        thrust=thrust,
        friction_force=thrust * friction,
        diagram=tuple((depth, fill.lateral_ratio * fill.stress(depth)) for depth in fill.depths()),
        checks=tuple(checks),
        cell=walls,
        _working=SiloWorking(tuple(warnings), fill, load, on_bottom),
    )
