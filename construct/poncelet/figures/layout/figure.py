"""What a figure's module returns: its named drawings, values and remarks. Sizes are in mm of paper.

A module's `figure(desk, solution)` returns one `Figure`, or yields several, from the best to the sparest.
The fitter takes the first that can be read on one sheet.
"""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from msgspec import Struct, structs

from poncelet.errors import InputError, Notice
from poncelet.figures.layout.desk import Desk
from poncelet.sheet.blocks import Block
from poncelet.sheet.canvas import Canvas
from poncelet.words.text import Text


class Panel(Struct, frozen=True):
    """A drawing to scale. A sheet's panels share the largest scale at which each has room."""

    name: str  # by which `part` asks for it
    paint: Callable[[float], Canvas]  # at 1:scale, with its labels still to be placed
    height: float = 0  # that it should keep within; by default the desk's `tallest`
    width: float = 0  # likewise; by default what its row leaves
    span: float = 0  # a width in the ground that it is known to reach, which saves trying larger scales
    heading: Text = ()  # over it
    caption: Text = ()  # under it
    # Where its `size` in the ground would come to less than `enlarged_under`, it takes a scale of its own
    # and says so. A close-up, which always does, has `math.inf`, and no say in the sheet's scale.
    size: float = 0
    enlarged_under: float = 0
    closer: Callable[[float, float], Canvas] | None = None  # paints it then: at 1:scale, so many times larger


class Space(NamedTuple):
    """What a sketch is drawn for."""

    width: float
    wall: float  # the height that the figure's `size` has come to
    beside: float  # the height of the tallest panel in its row, or 0


class Sketch(Struct, frozen=True):
    """A drawing that is not to the sheet's scale, such as a chart. It takes the room that is left."""

    name: str
    draw: Callable[[Space], Block]
    least: float = 0  # of width
    most: float = math.inf
    heading: Text = ()
    caption: Text = ()


class Row(Struct, frozen=True):
    """Side by side, level at the top (0), middle (0.5) or foot (1). What has no room goes under."""

    items: Sequence["Item"]
    align: float = 0.5
    gap: float = 6


class Section(Struct, frozen=True):
    """One under another, with a heading, values and remarks of their own: one side, or one face."""

    name: str
    items: Sequence["Item"]
    heading: Text = ()
    values: Sequence[Block] = ()
    remarks: Sequence[Text] = ()
    gap: float = 3


Item = Panel | Sketch | Row | Section | Block


class Drawn(NamedTuple):
    """A panel or a sketch, finished, and without its heading and caption."""

    block: Block
    own_scale: float | None = None


class Figure(Struct, frozen=True):
    heading: Text
    items: Sequence[Item]  # one under another
    size: float = 0  # the length in the ground that must stay legible: the wall's height
    values: Sequence[Block] = ()
    remarks: Sequence[Text] = ()
    brief: Sequence[Text] = ()  # the line of results, if it is not that of the sides' forces
    said: Sequence[str] = ()  # codes of the warnings that the figure itself spells out
    gap: float = 4
    least: float = 0  # the height that `size` must come to, or the next figure is tried
    paged: bool = False  # it would rather take more pages than shrink, or give way to the next
    bar: Callable[[float], Block] | None = None  # at 1:scale, in place of the bar of lengths
    scale: float | None = None  # of drawings that are finished already
    framed: bool = False  # its items fill the page, and nothing stands round them
    warnings: Sequence[Notice] = ()  # about its drawings
    # For steps: each one's caption; the body, in place of the stack of items; and that of one frame, from 1.
    captions: Sequence[Text] = ()
    arrange: Callable[[Sequence[Drawn]], Block] | None = None
    frame: Callable[[Sequence[Drawn], int], Block] | None = None
    # What its subject adds to any figure.
    title: str = ""
    cautions: Sequence[Text] = ()
    summary: str = ""  # ends the file's description
    source: str = ""  # JSON, from which it can be drawn again


Plan = Callable[[Desk], Figure | Iterable[Figure]]


def choices(planned: Figure | Iterable[Figure]) -> Iterable[Figure]:
    return (planned,) if isinstance(planned, Figure) else planned


def drawings(items: Iterable[Item]) -> list[Panel | Sketch]:
    """In reading order."""
    found: list[Panel | Sketch] = []
    for item in items:
        if isinstance(item, Row | Section):
            found += drawings(item.items)
        elif not isinstance(item, Block):
            found.append(item)
    return found


def only(part: str, figures: Iterable[Figure]) -> Iterator[Figure]:
    """Each figure that has such a part, cut down to it. Names in a row narrow it: "passive wall"."""
    names: dict[str, None] = {}
    found = False
    for figure in figures:
        items = figure.items
        names |= dict.fromkeys(_names(items))
        for name in part.split():
            items = _named(name, items)
        if drawings(items):
            found = True
            yield structs.replace(figure, items=items, arrange=None, frame=None, least=0)
    if not any(names):
        raise InputError("no-parts", "drawing.part")
    if not found:
        raise InputError("no-such-part", "drawing.part", value=part, options=", ".join(filter(None, names)))


def _names(items: Sequence[Item]) -> Iterator[str]:
    for item in items:
        if isinstance(item, Panel | Sketch | Section):
            yield item.name
        if isinstance(item, Row | Section):
            yield from _names(item.items)


def _named(name: str, items: Sequence[Item]) -> list[Item]:
    """A drawing that is taken out of its row has the whole width, and no lettered caption."""
    kept: list[Item] = []
    for item in items:
        if isinstance(item, Block):
            continue
        if isinstance(item, Row):
            kept += _named(name, item.items)
        elif isinstance(item, Section):
            inner = item.items if item.name == name else _named(name, item.items)
            kept += [structs.replace(item, items=inner)] if inner else []
        elif item.name == name:
            alone = structs.replace(item, caption=())
            kept.append(structs.replace(alone, width=0) if isinstance(alone, Panel) else alone)
    return kept
