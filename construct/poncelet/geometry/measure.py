"""Numbers that remember what they were measured on, so that a replay can measure them again."""

import operator
from collections.abc import Callable, Mapping
from typing import Any, cast

# Terms. A longer calculation is kept only as its result.
_LONGEST = 2000

Formula = tuple[Any, ...]
"""In postfix order: numbers, readings as (shape, attribute), and functions of the two values before them."""


def _kept(function: Callable[[Any, Any], Any], reflected: bool = False) -> Any:
    def method(self: "Measure", other: Any) -> Any:
        if not isinstance(other, int | float):
            return function(other, float(self)) if reflected else function(float(self), other)
        first, second = (other, self) if reflected else (self, other)
        value, formula = function(float(first), float(second)), (*_terms(first), *_terms(second), function)
        return Measure(value, formula) if isinstance(value, float) and len(formula) <= _LONGEST else value

    return method


def _terms(number: float) -> Formula:
    return number.formula if isinstance(number, Measure) else (number,)


class Measure(float):
    """A length, an area, a size or an angle. Arithmetic keeps its parents; `float()` and `math` drop them."""

    formula: Formula

    def __new__(cls, value: float, formula: Formula = ()) -> "Measure":
        measure = super().__new__(cls, value)
        measure.formula = formula
        return measure

    __add__, __radd__ = _kept(operator.add), _kept(operator.add, reflected=True)
    __sub__, __rsub__ = _kept(operator.sub), _kept(operator.sub, reflected=True)
    __mul__, __rmul__ = _kept(operator.mul), _kept(operator.mul, reflected=True)
    __truediv__, __rtruediv__ = _kept(operator.truediv), _kept(operator.truediv, reflected=True)
    __pow__ = _kept(operator.pow)

    def __neg__(self) -> float:
        return cast(float, -1 * self)

    def __abs__(self) -> float:
        return -self if self < 0 else self

    @property
    def shapes(self) -> list[Any]:
        return [term[0] for term in self.formula if isinstance(term, tuple)]

    def again(self, shapes: Mapping[str, Any]) -> Any:
        """The same calculation on other shapes of the same names."""
        stack: list[Any] = []
        for term in self.formula:
            if isinstance(term, tuple):
                stack.append(getattr(shapes[term[0].name], term[1]))
            elif callable(term):
                second = stack.pop()
                stack.append(term(stack.pop(), second))
            else:
                stack.append(term)
        return float(stack[0]) if isinstance(stack[0], float) else stack[0]


def measured(shape: Any, attribute: str, value: Any) -> float:
    """An exact number is left as it is."""
    return Measure(value, ((shape, attribute),)) if isinstance(value, float) else value
