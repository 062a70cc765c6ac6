"""Choosing how to arrange a drawing whose letters, arrows and diagrams take room at any scale."""

from collections.abc import Callable, Sequence
from typing import TypeVar

from poncelet.figures.layout.composer import Composer
from poncelet.figures.layout.scaling import extent
from poncelet.figures.layout.view import mm_in_unit
from poncelet.sheet.canvas import Canvas

_Way = TypeVar("_Way")


def roomiest(
    composer: Composer,
    ways: Sequence[tuple[_Way, float]],
    paint: Callable[[_Way, float], Sequence[Canvas]],
    wall: float,
) -> _Way:
    """The first way that fits across, or else the last. With no size asked for, the first.

    Each comes with the height in mm that the wall of `wall` metres must reach for it to be worth taking.
    """
    if not composer.frame.promised:
        return ways[0][0]
    for way, height in ways[:-1]:
        scale = composer.options.scale or mm_in_unit() * wall / height
        if extent(paint(way, scale)).width <= composer.width:
            return way
    return ways[-1][0]
