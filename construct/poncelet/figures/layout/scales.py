"""The scales of a scale ruler, and the bar that shows one."""

import math
from collections.abc import Iterator, Sequence
from heapq import merge
from itertools import groupby, takewhile

from poncelet.figures.layout.view import mm_in_unit
from poncelet.sheet import drafting
from poncelet.sheet.blocks import Block
from poncelet.words import Words
from poncelet.words.units import ARCHITECTS_SCALES, INCHES_IN_FOOT, current_system

_RULER = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 7.5)
_ENGINEERS_RULER = (1, 1.5, 2, 3, 4, 5, 6, 8)  # feet to an inch, times any power of ten
_ROUNDING = 1e-9  # relative; a scale that is on the ruler but for rounding is not passed over
_CONTROL_BAR = 100  # mm


def ruler_scales(start: float) -> Iterator[float]:
    """From 1:`start` on to ever smaller drawings. In feet they are engineers' and architects' scales."""
    if not current_system().in_feet:
        return round_scales(start)
    feet = round_scales(start / INCHES_IN_FOOT, _ENGINEERS_RULER)
    engineers = (float(f"{INCHES_IN_FOOT * each:.12g}") for each in feet)
    architects = (float(scale) for scale in ARCHITECTS_SCALES if scale >= start * (1 - _ROUNDING))
    return (scale for scale, _ in groupby(merge(engineers, architects)))


def round_scales(start: float, mantissas: Sequence[float] = _RULER) -> Iterator[float]:
    """Round numbers, from `start` up."""
    power = math.floor(math.log10(start))
    while True:
        for mantissa in mantissas:
            scale = float(f"{mantissa}e{power}")  # the exact decimal, which a product may miss
            if scale >= start * (1 - _ROUNDING):
                yield scale
        power += 1


def ruler_scale_within(limit: float) -> float:
    """The smallest drawing that is no smaller than 1:`limit`."""
    if current_system().in_feet:
        return max(takewhile(lambda scale: scale <= limit * (1 + _ROUNDING), ruler_scales(limit / 10)))
    return drafting.round_number(limit, _RULER)


def bar_divisions(length: float) -> int:
    """Into how many round parts a bar of 1, 2 or 5 times a power of ten is divided."""
    leading_digit = f"{length:e}"[0]
    return 4 if leading_digit == "2" else 5


def scale_bar(words: Words, scale: float, stated: float, longest: float) -> Block:
    """At 1:`scale`, and at most `longest` mm. It says 1:`stated`, which holds once the sheet is magnified."""
    length = drafting.round_number(longest * scale / mm_in_unit())
    before, after = words("figure.scale", scale=stated), words("value.metres", value=length)
    return drafting.graduated_bar(length * mm_in_unit() / scale, bar_divisions(length), before, after)


def control_bar(words: Words) -> Block:
    """A known length, by which to tell whether the printer has kept the scale."""
    before, after = words("figure.control"), words("figure.control_length")
    return drafting.graduated_bar(_CONTROL_BAR, 10, before, after, "control-bar")
