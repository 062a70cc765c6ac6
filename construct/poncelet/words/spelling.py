"""An author's way with words: the letters of points, the names of lines, symbols, the figures of a number.

It holds for all that is said inside `with spelt(...)`, so no figure or report has to hand it on.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple

_USUAL_FIGURES = 4  # a given value with no more than these is shown as it was typed
_MOST_DECIMALS = 9
_NOISE = 5e-10  # a smaller value is a zero that the arithmetic has missed


class Spelling(NamedTuple):
    letters: tuple[tuple[str, str], ...] = ()  # ours, and the one shown for it
    terms: str = ""  # the catalogue's section that renames the lines
    digits: int | None = None
    rounds_given: bool = False
    symbols: tuple[tuple[str, str], ...] = ()  # a label's name, and the symbol shown for it
    values: bool = True  # False leaves symbols only

    def letter(self, ours: str) -> str:
        return dict(self.letters).get(ours, ours)

    def computed(self, value: float) -> tuple[float, str]:
        """The value to `digits` significant figures, and the format that shows just those."""
        assert self.digits
        if abs(value) < _NOISE:
            return 0.0, ".0f"
        rounded = f"{value:.{self.digits - 1}e}"
        decimals = self.digits - 1 - int(rounded.partition("e")[2])
        return float(rounded), f".{min(max(decimals, 0), _MOST_DECIMALS)}f"

    def given(self, value: float, most: int) -> tuple[float, str]:
        """A short value as it is, and a long one rounded like the rest. No zeros are added."""
        if float(f"{value:.{_USUAL_FIGURES}g}") == float(f"{value:.12g}"):
            return value, ".12g"
        if self.digits:
            return self.computed(value)[0], ".12g"
        with_one_decimal = len(f"{abs(value):.0f}") + 1
        return float(f"{value:.{min(most, max(_USUAL_FIGURES, with_one_decimal))}g}"), ".12g"


_CURRENT = ContextVar("spelling", default=Spelling())  # noqa: B039


def current() -> Spelling:
    return _CURRENT.get()


@contextmanager
def spelt(spelling: Spelling) -> Iterator[None]:
    token = _CURRENT.set(spelling)
    try:
        yield
    finally:
        _CURRENT.reset(token)


@contextmanager
def given_rounded() -> Iterator[None]:
    """For a figure within a text that gives its data in full."""
    with spelt(current()._replace(rounds_given=True)):
        yield
