"""The scales of a scale ruler, and the bar that shows one."""

import math
from collections.abc import Iterator

from poncelet.figures.layout.view import MM_IN_METRE
from poncelet.sheet import drafting
from poncelet.sheet.blocks import Block
from poncelet.words import Words

_RULER = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 7.5)
_ROUNDING = 1e-9  # relative; a scale that is on the ruler but for rounding is not passed over
_CONTROL_BAR = 100  # mm


def ruler_scales(start: float) -> Iterator[float]:
    """From 1:`start` on to ever smaller drawings."""
    power = math.floor(math.log10(start))
    while True:
        for mantissa in _RULER:
            scale = float(f"{mantissa}e{power}")  # the exact decimal, which a product may miss
            if scale >= start * (1 - _ROUNDING):
                yield scale
        power += 1


def ruler_scale_within(limit: float) -> float:
    """The smallest drawing that is no smaller than 1:`limit`."""
    return drafting.round_number(limit, _RULER)


def bar_divisions(length: float) -> int:
    """Into how many round parts a bar of 1, 2 or 5 times a power of ten is divided."""
    leading_digit = f"{length:e}"[0]
    return 4 if leading_digit == "2" else 5


def scale_bar(words: Words, scale: float, stated: float, longest: float) -> Block:
    """At 1:`scale`, and at most `longest` mm. It says 1:`stated`, which holds once the sheet is magnified."""
    metres = drafting.round_number(longest * scale / MM_IN_METRE)
    before, after = words("figure.scale", scale=stated), words("value.metres", value=metres)
    return drafting.graduated_bar(metres * MM_IN_METRE / scale, bar_divisions(metres), before, after)


def control_bar(words: Words) -> Block:
    """A known length, by which to tell whether the printer has kept the scale."""
    before, after = words("figure.control"), words("figure.control_length")
    return drafting.graduated_bar(_CONTROL_BAR, 10, before, after, "control-bar")
