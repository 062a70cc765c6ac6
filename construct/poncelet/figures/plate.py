"""A plate: several figures on one sheet, lettered, in rows, and at one scale where they can share it."""

import math
from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

from msgspec import structs

from poncelet.errors import InputError, Notice, within
from poncelet.figures.drawing import Drawing, drawing_of, recipe_of
from poncelet.figures.layout import fitter
from poncelet.figures.layout.binding import Bound
from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.figure import Figure
from poncelet.figures.layout.frame import MARGIN, TEXT_BLOCK, Frame
from poncelet.figures.layout.scaling import DoesNotFit, smallest_legible
from poncelet.figures.layout.subject import Subject
from poncelet.figures.layout.view import mm_in_unit
from poncelet.problem.model import DrawingOptions
from poncelet.problem.numbers import Range
from poncelet.problem.schema import read_drawing_options
from poncelet.problem.table import Table
from poncelet.sheet import blocks
from poncelet.sheet.blocks import Block
from poncelet.sheet.marks import Fill
from poncelet.sheet.style import SMALL
from poncelet.sheet.writers.walls import axes_of
from poncelet.words.text import Run, Text, literal

MOST_DRAWINGS = 24
# In mm:
_GUTTER, _ROW_GAP, _OVER_CAPTION = 5, 5, 1.5
_NARROWEST, _LOWEST, _CAPTION_ROOM = 30, 25, 12
_TALLEST, _SHAPE = 110, 1.5  # of the room for a drawing; and its height over its width
_LOWEST_SHARED, _MOST_SHRINKING = 20, 1.7  # for a common scale a wall goes lower only by so many times
_LEVEL_WITHIN = 0.35  # of a row's height: walls are not levelled if that makes it so much taller

_Recipe = tuple[Subject, DrawingOptions]


class _Cell(NamedTuple):
    """A figure that is fitted. Its words and units are its own."""

    body: Block
    scale: float | None
    smallest: float  # the scale past which it would rather keep its own
    bar: Block | None
    bound: Bound
    warnings: tuple[Notice, ...]


def plate(
    drawings: Sequence[Drawing],
    columns: int | str = 2,
    width: float | str | None = None,
    *,
    height: float | str | None = None,
    paper: str | None = None,
) -> Drawing:
    """Several drawings on one sheet, lettered (a), (b) and so on, each over its problem's title.

    Each is laid out again for its column, without its notes but for a line of results, so that type and
    lines keep their sizes. The plate has the language, style and kind of text of the first.

    columns: how many stand in a row
    width, height: the most that the plate may take, in mm; 170 wide by default
    paper:   in place of those, as for `draw`
    """
    given = [drawings] if isinstance(drawings, Drawing) else list(drawings)
    if not given or not all(isinstance(drawing, Drawing) for drawing in given):
        raise InputError("plate-needs-drawings", "drawings")
    if len(given) > MOST_DRAWINGS:
        raise InputError("too-many", "drawings", count=len(given), limit=MOST_DRAWINGS)
    count = Table({"columns": columns}, {"": ("columns",)}).whole_number("columns", Range(1, MOST_DRAWINGS))
    recipes = [recipe_of(drawing) for drawing in given]
    size = {"width": width or (None if paper else TEXT_BLOCK), "height": height, "paper": paper}
    asked = read_drawing_options({key: value for key, value in size.items() if value is not None})
    (subject, first), *_ = recipes
    options = structs.replace(asked, lang=first.lang, style=first.style, text=first.text, dpi=first.dpi)
    options = structs.replace(options, notes="none", values=any(own.values for _, own in recipes))
    return drawing_of(Subject(partial(_plan, recipes, min(count, len(given))), system=subject.units), options)


def _plan(recipes: Sequence[_Recipe], columns: int, desk: Desk) -> Iterator[Figure]:
    width = (desk.width + _GUTTER) / columns - _GUTTER
    if width < _NARROWEST:
        raise InputError(
            "columns-too-narrow", "columns", count=columns, width=max(width, 0), least=_NARROWEST
        )
    tallest = desk.tallest() - _CAPTION_ROOM
    on_one_sheet = (tallest + _CAPTION_ROOM) / math.ceil(len(recipes) / columns) - _CAPTION_ROOM - _ROW_GAP
    heights = [min(_SHAPE * width, _TALLEST * desk.frame.enlargement, tallest), on_one_sheet]
    heights += [share * on_one_sheet for share in (0.85, 0.7)]  # for captions of several lines
    try:
        yield _figure(recipes, columns, desk, complex(width, heights[0]))
    except DoesNotFit:
        raise InputError("too-large-for-plate", "columns", width=width, height=heights[0]) from None
    for height in heights[1:]:
        if _LOWEST <= height < heights[0]:
            yield _figure(recipes, columns, desk, complex(width, height))


def _figure(recipes: Sequence[_Recipe], columns: int, desk: Desk, room: complex) -> Figure:
    def fitted(recipe: _Recipe, least: float = 0) -> _Cell:
        subject, options = recipe
        notes = "none" if options.notes == "none" else "brief"
        bare = structs.replace(options, notes=notes, style=desk.options.style)
        return _cell(subject, bare, room, desk.frame.zoom, least)

    found = [fitted(recipe) for recipe in recipes]
    # A bar of other units, or of forces, belongs to its own drawing.
    usual = [
        index
        for index, (subject, _) in enumerate(recipes)
        if subject.units == recipes[0][0].units and not found[index].bound.figure.bar
    ]
    scale = _common_scale([found[index] for index in usual])
    for index in usual:
        if scale and found[index].scale != scale and _can_take(found[index], scale):
            found[index] = fitted(recipes[index], scale)
    barred = [index for index, cell in enumerate(found) if cell.bar]
    has_one_bar = all(index in usual and found[index].scale == scale for index in barred)

    letters = desk.words.say("plate.letters")
    names = [
        desk.words("plate.letter", letter=(Run(letter, italic=True),)) for letter in letters[: len(found)]
    ]
    panels = [
        (_measurable(cell, scale), _caption(desk, name, cell, room.real, own_bar=not has_one_bar))
        for name, cell in zip(names, found, strict=True)
    ]
    rows = [_row(panels[first : first + columns], desk.width) for first in range(0, len(panels), columns)]
    lettered = list(zip(letters, found, strict=False))
    return Figure(
        desk.words("plate.heading", count=len(found)),
        rows,
        remarks=[
            desk.words("plate.caption", name=name, title=cell.bound.figure.heading)
            for name, cell in zip(names, found, strict=True)
        ],
        gap=_ROW_GAP,
        scale=scale,
        bar=None if has_one_bar and barred else lambda _: blocks.space(),
        warnings=[
            within(notice, "plate", letter=letter) for letter, cell in lettered for notice in cell.warnings
        ],
    )


def _caption(desk: Desk, name: Text, cell: _Cell, width: float, *, own_bar: bool) -> Block:
    figure = cell.bound.figure
    title = desk.words("plate.caption", name=name, title=literal(figure.title)) if figure.title else name
    results = [*figure.brief, *figure.cautions] if cell.bound.desk.options.notes == "brief" else []
    paragraphs = [
        blocks.paragraph(title, width, SMALL),
        *(blocks.paragraph(t, width, SMALL) for t in results),
    ]
    lines = [line for whole in paragraphs for line in [part for _, part in whole.parts] or [whole]]
    return blocks.stack([*lines, *([cell.bar] if cell.bar and own_bar else [])], align=0.5)


def _row(panels: Sequence[tuple[Block, Block]], width: float) -> Block:
    """The walls' tops are level if that costs little room, and otherwise the drawings' feet. In one piece."""
    drawings = [drawing for drawing, _ in panels]
    levels = [drawing.box.bottom for drawing in drawings]
    walls = [[axes.origin.imag for axes in map(axes_of, drawing.marks) if axes] for drawing in drawings]
    tops = [max(found) for found in walls if found]
    if len(tops) == len(drawings) and _span(drawings, tops) < (1 + _LEVEL_WITHIN) * _span(drawings, levels):
        levels = tops
    above = max(drawing.box.top - level for drawing, level in zip(drawings, levels, strict=True))
    height, columns = _span(drawings, levels), []
    for (drawing, caption), level in zip(panels, levels, strict=True):
        box = drawing.box._replace(top=level + above, bottom=level + above - height)
        columns.append(blocks.stack([structs.replace(drawing, box=box), caption], _OVER_CAPTION, 0.5))
    whole = blocks.stack([blocks.space(width), blocks.row(columns, _GUTTER)], align=0.5)
    return Block(whole.box, tuple(whole.flattened()))


def _span(drawings: Sequence[Block], levels: Sequence[float]) -> float:
    """The height of drawings that stand with these levels in line."""
    pairs = list(zip(drawings, levels, strict=True))
    return max(d.box.top - level for d, level in pairs) + max(level - d.box.bottom for d, level in pairs)


def _cell(subject: Subject, options: DrawingOptions, room: complex, zoom: float, least: float = 0) -> _Cell:
    """At the largest scale from 1:`least` on at which its drawings fit the room."""
    bare = Frame(room.real + 2 * MARGIN, promised=True, zoom=zoom, least_scale=least)
    frame = bare._replace(height=room.imag + bare.height - bare.drawing_height)
    options = structs.replace(options, width=None, height=None, paper=None, page=None)
    with subject.speaking(options):
        bound = fitter.chosen(subject, options, frame)
        if bound is None:
            raise DoesNotFit
        scale, draw_bar = bound.scale, bound.figure.bar or bound.desk.scale_bar
        bar = draw_bar(scale) if scale and options.values else None
        size = bound.figure.size
        legible = min(smallest_legible(frame, size), _MOST_SHRINKING * scale) if scale else 0
        smallest = max(legible, mm_in_unit() * size / _LOWEST_SHARED)
        return _Cell(bound.body, scale, smallest, bar, bound, fitter.warnings_of(bound))


def _common_scale(cells: Sequence[_Cell]) -> float | None:
    """The scale of one of them that the most can take and still be read; of several such, the largest."""
    scales = sorted({cell.scale for cell in cells if cell.scale})
    return max(scales, key=lambda scale: sum(_can_take(cell, scale) for cell in cells), default=None)


def _can_take(cell: _Cell, scale: float) -> bool:
    if cell.scale is None or cell.scale == scale:
        return cell.scale is not None
    return not cell.bound.desk.options.scale and cell.scale < scale <= cell.smallest


def _measurable(cell: _Cell, scale: float | None) -> Block:
    """Its drawings, with each named area measured by the sheet's `scale`, whatever its own."""
    times = scale / cell.scale if scale and cell.scale else 1
    marks = [
        structs.replace(mark, enlarged=mark.enlarged * times)
        if isinstance(mark, Fill) and mark.name
        else mark
        for mark in cell.body.flattened()
    ]
    return Block(cell.body.box, tuple(marks))
