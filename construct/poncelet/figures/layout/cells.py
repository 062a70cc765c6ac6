"""Whole figures as the panels of a larger sheet: each bare, in a room of its own, and at one scale."""

from collections.abc import Sequence
from typing import NamedTuple

from msgspec import structs

from poncelet.errors import Notice
from poncelet.figures.layout import fitter
from poncelet.figures.layout.binding import Bound
from poncelet.figures.layout.frame import MARGIN, Frame
from poncelet.figures.layout.scaling import DoesNotFit, Room, smallest_legible
from poncelet.figures.layout.subject import Subject
from poncelet.problem.model import DrawingOptions
from poncelet.sheet.blocks import Block
from poncelet.sheet.marks import Fill


class Cell(NamedTuple):
    """A figure that is fitted. Its words and units are its own."""

    body: Block
    scale: float | None
    smallest: float  # the scale past which it cannot be read
    bar: Block | None
    bound: Bound
    warnings: tuple[Notice, ...]


def cell(subject: Subject, options: DrawingOptions, room: Room, zoom: float, least: float = 0) -> Cell:
    """At the largest scale from 1:`least` on at which its drawings fit the room."""
    bare = Frame(room.width + 2 * MARGIN, promised=True, zoom=zoom, least_scale=least)
    frame = bare._replace(height=room.height + bare.height - bare.drawing_height)
    options = structs.replace(options, width=None, height=None, paper=None, page=None)
    with subject.speaking(options):
        bound = fitter.chosen(subject, options, frame)
        if bound is None:
            raise DoesNotFit
        scale, draw_bar = bound.scale, bound.figure.bar or bound.desk.scale_bar
        bar = draw_bar(scale) if scale and options.values else None
        smallest = smallest_legible(frame, bound.figure.size) if scale else 0
        return Cell(bound.body, scale, smallest, bar, bound, fitter.warnings_of(bound))


def common_scale(cells: Sequence[Cell]) -> float | None:
    """The scale of one of them that the most can take and still be read; of several such, the largest."""
    scales = sorted({cell.scale for cell in cells if cell.scale})
    return max(scales, key=lambda scale: sum(can_take(cell, scale) for cell in cells), default=None)


def can_take(cell: Cell, scale: float) -> bool:
    if cell.scale is None or cell.scale == scale:
        return cell.scale is not None
    return not cell.bound.desk.options.scale and cell.scale < scale <= cell.smallest


def measurable(cell: Cell, scale: float | None) -> Block:
    """Its drawings, with each named area measured by the sheet's `scale`, whatever its own."""
    times = scale / cell.scale if scale and cell.scale else 1
    marks = [
        structs.replace(mark, enlarged=mark.enlarged * times)
        if isinstance(mark, Fill) and mark.name
        else mark
        for mark in cell.body.flattened()
    ]
    return Block(cell.body.box, tuple(marks))
