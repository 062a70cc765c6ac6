"""The sheet of a figure of the general wedge: each drawing over its polygons of forces and its values."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from poncelet.figures.layout import notes
from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.figure import Figure, Item, Panel, Section, Sketch
from poncelet.sheet import blocks
from poncelet.sheet.blocks import Block
from poncelet.sheet.canvas import Canvas
from poncelet.statics.results import Solution, sides_of
from poncelet.words.text import Text

NARROW, COLUMN = 130, 100  # mm across, under which a figure is drawn more sparely, and more sparely still
GAP = 3  # mm
_TALLEST = 135  # mm


class Drawing(NamedTuple):
    side: str
    face: int  # from 1
    heading: Text  # if the sheet has several
    paint: Callable[[float], Canvas]
    polygons: Sequence[Block]
    values: Sequence[Block]


def is_short(desk: Desk) -> bool:
    """Whether the page is as low as a slide, which has no room to explain the method."""
    return desk.frame.height < NARROW


def figures(
    desk: Desk,
    solution: Solution,
    heading: Text,
    drawings: Sequence[Drawing],
    remarks: Sequence[Text],
    brief: Sequence[Text] = (),
) -> Iterator[Figure]:
    """On a small sheet a single drawing gives up its polygons, and then its values."""
    problem, is_alone = solution.problem, len(drawings) == 1
    totals = [notes.total(desk, *side) for side in sides_of(solution).items()]
    values, said = notes.given_columns(desk, problem) + totals, [*remarks, *notes.approximate(desk, solution)]
    has_working = desk.has_notes or desk.in_report

    def section(one: Drawing, spared: int) -> Section:
        polygons = one.polygons if (has_working or desk.options.part) and not spared else []
        numbers = one.values if has_working and desk.options.values and not desk.options.part else []
        under = [*polygons, *numbers] if spared < 2 else []
        items: list[Item] = [Panel("construction", one.paint, desk.tallest(_TALLEST))]
        items += [Sketch("polygon", lambda space: blocks.flow(under, space.width, GAP))] if under else []
        return Section(one.side, [Section(f"face-{one.face}", items, () if is_alone else one.heading)])

    for spared in range(3 if desk.frame.promised and is_alone else 1):
        items = [section(one, spared) for one in drawings]
        yield Figure(heading, items, problem.wall.height, values, said, brief, gap=2 * GAP)
