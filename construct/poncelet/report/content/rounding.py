"""The one rounding of a note. How a number is printed depends on its value alone, never on its place."""

import math

from poncelet.words import Words

FIGURES = 5
_NOISE = 5e-10  # a smaller value is a zero that the arithmetic has missed
_MOST_DECIMALS = 9
_EXACT = 1e-7  # relative: a value so near to its rounding is printed without trailing zeros
_OFF_THE_TIE = 1 + 1e-12  # so that a half rounds up, whichever side of it the arithmetic has landed


def rounding(value: float) -> tuple[float, str]:
    """The value, and the format that shows its significant figures."""
    if not math.isfinite(value):
        return value, "g"
    if abs(value) < _NOISE:
        return 0.0, ".0f"
    value *= _OFF_THE_TIE
    exponent = int(f"{value:.{FIGURES - 1}e}".partition("e")[2])
    decimals = min(max(FIGURES - 1 - exponent, 0), _MOST_DECIMALS)
    shown = f"{value:.{decimals}f}"
    if math.isclose(float(shown), value, rel_tol=_EXACT):
        decimals = len(shown.partition(".")[2].rstrip("0"))
    return value, f".{decimals}f"


class NoteWords(Words):
    """A language whose every number takes the note's rounding, whatever format its entry asks for."""

    def number(self, value: float, spec: str = "") -> str:
        return super().number(*rounding(value))

    def _quantity(self, value: float, spec: str) -> str:
        return self.number(value)
