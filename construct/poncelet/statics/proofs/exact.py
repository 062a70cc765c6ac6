"""Exact numbers: polynomials in square roots, whose coefficients are rational functions of some symbols.

sympy's `simplify` takes minutes over such expressions and may still not decide. In this form a number that
has no terms is zero, so an identity is settled by subtraction.
"""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import sympy

from poncelet.geometry import GeometryError
from poncelet.geometry.arithmetic import Arithmetic


@dataclass(frozen=True, eq=False)
class Root:
    """The non-negative square root of a number. A later root may contain earlier ones."""

    square: "Exact"
    order: int


class Exact:
    """A sum of terms, each a product of distinct roots times a rational function."""

    def __init__(self, system: "ExactArithmetic", terms: Mapping[frozenset[Root], Any]) -> None:
        self.system = system
        self.terms = {roots: fraction for roots, fraction in terms.items() if fraction}

    @property
    def roots(self) -> frozenset[Root]:
        return frozenset().union(*self.terms)

    @property
    def fraction(self) -> Any:
        """The term without a root."""
        return self.terms.get(frozenset(), self.system.field.zero)

    def __float__(self) -> float:
        """The value at the witness."""
        at = self.system.at_witness
        return math.fsum(
            at(part.numer) / at(part.denom) * math.prod(math.sqrt(float(root.square)) for root in roots)
            for roots, part in self.terms.items()
        )

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Exact | int) and not (self - other).terms

    def __neg__(self) -> "Exact":
        return Exact(self.system, {roots: -part for roots, part in self.terms.items()})

    def __add__(self, other: "Exact | int") -> "Exact":
        terms = dict(self.terms)
        for roots, part in self.system.number(other).terms.items():
            terms[roots] = _sum(terms[roots], part) if roots in terms else part
        return Exact(self.system, terms)

    def __mul__(self, other: "Exact | int") -> "Exact":
        total = self.system.number(0)
        for roots, part in self.terms.items():
            for other_roots, other_part in self.system.number(other).terms.items():
                term = Exact(self.system, {roots ^ other_roots: _product(part, other_part)})
                total += math.prod((root.square for root in roots & other_roots), start=term)
        return total

    __radd__, __rmul__ = __add__, __mul__

    def __sub__(self, other: "Exact | int") -> "Exact":
        return self + -other

    def __rsub__(self, other: int) -> "Exact":
        return -self + other

    def __truediv__(self, other: "Exact | int") -> "Exact":
        return self * self.system.number(other).inverse()

    def __pow__(self, power: int) -> "Exact":
        base = self if power > 0 else self.inverse()
        return math.prod([base] * abs(power), start=self.system.number(1))

    def inverse(self) -> "Exact":
        """Conjugates clear the denominator of its roots, the outermost first."""
        if not self.roots:
            return self.system.number(1 / self.fraction)
        outer = max(self.roots, key=lambda root: root.order)
        terms = {roots: -part if outer in roots else part for roots, part in self.terms.items()}
        conjugate = Exact(self.system, terms)
        return conjugate / (self * conjugate)

    def derivative(self, name: str) -> "Exact":
        """By a symbol that is under no root."""
        if any(root.square.derivative(name) != 0 for root in self.roots):
            raise NotImplementedError(f"{name} is under a root")
        symbol = self.system.symbols[name].fraction
        return Exact(self.system, {roots: part.diff(symbol) for roots, part in self.terms.items()})


class Angle:
    """A sum of angles, each between −90° and 90° and known by its tangent."""

    def __init__(self, *tangents: Exact) -> None:
        self.tangents = tangents

    def __float__(self) -> float:
        return sum(math.degrees(math.atan(float(tangent))) for tangent in self.tangents)


class ExactArithmetic(Arithmetic):
    """The numbers over the symbols of `witness`, which gives each a sample value.

    √(f²) is f or −f, and the witness decides which. Each polynomial whose sign was so taken is kept, because
    the result holds only as far as that sign does: see `signs_follow_from`.
    """

    def __init__(self, witness: Mapping[str, float]) -> None:
        self.field, *generators = sympy.field(list(witness), sympy.ZZ)
        self.symbols = {name: self.number(symbol) for name, symbol in zip(witness, generators, strict=True)}
        self._witness = tuple(witness.values())
        self._roots: dict[object, Root] = {}
        self._signs_taken: set[Any] = set()

    def number(self, value: Any) -> Exact:
        return value if isinstance(value, Exact) else Exact(self, {frozenset(): self.field(value)})

    def at_witness(self, polynomial: Any) -> float:
        return math.fsum(
            int(c) * math.prod(map(pow, self._witness, powers)) for powers, c in polynomial.items()
        )

    def direction(self, degrees: Angle) -> tuple[Exact, Exact]:
        """(1, tan) points along each part of the angle, and complex multiplication adds the parts."""
        x, y = self.number(1), self.number(0)
        for tangent in degrees.tangents:
            x, y = x - y * tangent, y + x * tangent
        return x, y

    def rounded_off(self, value: Exact) -> Exact:
        return value

    def sqrt(self, value: Exact) -> Exact:
        """Split into roots of irreducible factors, so that equal numbers come out in equal form."""
        if value == 0:
            return value
        if float(value) < 0:
            raise GeometryError("a negative number has no square root")
        if value.roots:
            return self._root(value)
        return self._polynomial_root(value.fraction.numer) / self._polynomial_root(value.fraction.denom)

    def evaluate(self, formula: Any, tangents: Mapping[Any, Exact]) -> Exact:
        """A trigonometric sympy `formula`, given the tangent of each angle in it."""
        if formula.is_Rational:
            return self.number(formula.p) / int(formula.q)
        if formula.is_Add:
            return sum((self.evaluate(part, tangents) for part in formula.args), self.number(0))
        if formula.is_Mul:
            return math.prod((self.evaluate(part, tangents) for part in formula.args), start=self.number(1))
        if formula.is_Pow and formula.exp.q <= 2:
            base = self.evaluate(formula.base, tangents)
            return (base if formula.exp.is_Integer else self.sqrt(base)) ** int(formula.exp.p)
        (angle,) = formula.args
        parts = [tangents[name] * int(sign) for sign, name in map(_signed, sympy.Add.make_args(angle))]
        cosine, sine = self.direction(Angle(*parts))
        length: Exact = math.prod((self.sqrt(1 + part * part) for part in parts), start=self.number(1))
        scaled: Exact = {sympy.sin: sine, sympy.cos: cosine}[formula.func]
        return scaled * length.inverse()

    def signs_follow_from(self, never_zero: Iterable[Exact]) -> bool:
        """Whether every sign taken at the witness holds over a connected domain where these never vanish."""
        fractions = [part for number in never_zero for part in number.terms.values()]
        polynomials = [side for part in fractions for side in (part.numer, part.denom)]
        return self._signs_taken <= {factor for whole in polynomials for factor, _ in _factors(whole)[1]}

    def _polynomial_root(self, polynomial: Any) -> Exact:
        content, factors = _factors(polynomial)
        self._signs_taken.update(factor for factor, _ in factors)
        result = self.number(1)
        for factor, power in [*sympy.factorint(abs(int(content))).items(), *factors]:
            size = self.number(factor) * (1 if float(self.number(factor)) > 0 else -1)
            result *= size ** (power // 2) * (self._root(size) if power % 2 else 1)
        return result

    def _root(self, square: Exact) -> Exact:
        root = self._roots.setdefault(frozenset(square.terms.items()), Root(square, len(self._roots)))
        return Exact(self, {frozenset([root]): self.field.one})


def _signed(term: Any) -> Any:
    sign, name = term.as_coeff_Mul()
    if abs(sign) != 1:
        raise NotImplementedError(f"{term} is a multiple of an angle")
    return sign, name


# Cancelling and factoring take nearly all the time, and the cases share most of their steps.
@lru_cache(maxsize=8192)
def _sum(first: Any, second: Any) -> Any:
    return first + second


@lru_cache(maxsize=8192)
def _product(first: Any, second: Any) -> Any:
    return first * second


@lru_cache(maxsize=512)
def _factors(polynomial: Any) -> Any:
    return polynomial.factor_list()
