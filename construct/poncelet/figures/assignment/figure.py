"""The constructions, the diagrams and the wall with its checks, on one framed sheet, at one scale."""

from collections.abc import Iterator
from itertools import takewhile
from typing import NamedTuple

from msgspec import structs

from poncelet.errors import InputError, Notice
from poncelet.figures.assignment import packing, title_block
from poncelet.figures.layout import columns, data, notes, scales
from poncelet.figures.layout.binding import Bound
from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.figure import Figure
from poncelet.figures.layout.frame import MARGIN, PAPER_BORDER, Frame
from poncelet.figures.layout.scaling import scaled
from poncelet.figures.layout.subject import Subject, cautions
from poncelet.figures.layout.view import mm_in_unit
from poncelet.figures.request import subject_for
from poncelet.figures.table import FIGURES, construction_figure, subject_of
from poncelet.sheet import blocks
from poncelet.sheet.blocks import Block
from poncelet.sheet.marks import Box, Stroke
from poncelet.sheet.style import BODY, OUTLINE, SMALL
from poncelet.statics.results import Solution, sides_of, with_sides
from poncelet.statics.stability.axes import as_worked
from poncelet.words.text import Text, bold, literal

# In mm:
_FOR_BINDING, _INSIDE_FRAME = 20, 5
_LIST, _NARROWEST_VIEW = 85, 95  # widths
_NARROW_SHEET, _NARROW_VIEWS, _USUAL_VIEWS = 450, 130, 170
_TALLEST_WALL = 0.45  # of the sheet's height
_LEGIBLE = 18  # of the wall
_HEADING = BODY + 0.6
# Which views keep their tables, and the least height of the wall for which that is worth it.
_DETAILS = ((("construction", "pressure", "stability"), 35), (("stability",), 25), ((), _LEGIBLE), ((), 4))


class _View(NamedTuple):
    kind: str
    subject: Subject


def figure(desk: Desk, solution: Solution) -> Iterator[Figure]:
    """Nothing for a sheet that is upright, or cannot hold it all."""
    frame, height = desk.frame, solution.problem.wall.height
    if not frame.is_printed or frame.side_notes or frame.width < frame.height:
        return
    border = Box(_FOR_BINDING - PAPER_BORDER - MARGIN, 2 * MARGIN - frame.height, desk.width, 0)
    views = list(_views(solution))
    best = None
    for tabled, lowest in _DETAILS if desk.has_notes else _DETAILS[-2:]:
        largest, smallest = (mm_in_unit() * height / wall for wall in (_TALLEST_WALL * frame.height, lowest))
        tried = [desk.options.scale] if desk.options.scale else _between(largest, smallest)
        found = next(
            filter(None, (_sheet(desk, solution, border, views, tabled, one) for one in tried)), None
        )
        # Tables are given up for a larger scale if that brings back a label that had no room.
        if found and (best is None or not found.warnings):
            best = found
        if best and (not best.warnings or lowest == _LEGIBLE):
            break
    if best:
        yield best


def _between(first: float, last: float) -> Iterator[float]:
    return takewhile(lambda scale: scale <= last, scales.ruler_scales(first))


def _views(solution: Solution) -> Iterator[_View]:
    alone = [
        with_sides(
            structs.replace(solution, problem=structs.replace(solution.problem, side=side)), {side: result}
        )
        for side, result in sides_of(solution).items()
    ]
    for one in alone:
        if name := construction_figure(one):
            yield _View("construction", subject_for(name, one))
    yield from (
        _View("pressure", subject_of("pressure", one)) for one in alone if FIGURES["pressure"].applies(one)
    )
    if solution.stability:
        yield _View("stability", subject_of("stability", solution))


def _sheet(
    desk: Desk, solution: Solution, border: Box, views: list[_View], tabled: tuple[str, ...], scale: float
) -> Figure | None:
    inside, drawn = border.grown(-_INSIDE_FRAME), []
    width = _NARROW_VIEWS if desk.frame.width < _NARROW_SHEET else _USUAL_VIEWS
    for view in views:
        detail = "full" if view.kind in tabled else "none" if desk.options.notes == "none" else "brief"
        options = structs.replace(desk.options, scale=scale, notes=detail, paper=None, page=None, part=None)
        own, first = next(view.subject.figures(options, Frame(width), desk.hand))
        try:
            drawn.append(Bound(scaled(own, first)))
        except InputError:  # at this scale it is larger than any sheet
            return None
    if sum(bound.scaled.least_area for bound in drawn) > inside.width * inside.height:
        return None
    stamp = title_block.block(desk, solution.problem, scale)
    corner = Box(
        border.right - stamp.box.width, border.bottom, border.right, border.bottom + stamp.box.height
    )
    pieces = [_piece(bound, solution) for bound in drawn]
    placed = packing.packed([*pieces, *_lists(desk, solution)], inside, corner)
    if placed is None:
        return None
    outline = Stroke(((*border.corners, border.corners[0]),), OUTLINE._replace(layer="frame"))
    at_corner = complex(corner.left - stamp.box.left, corner.top - stamp.box.top)
    body = Block(border._replace(left=0), (outline,), (*placed, (at_corner, stamp)))
    described = [bound.figure.heading for bound in drawn]
    # Whether a name or a note has been met is known only of the whole sheet.
    crowded = [
        one for bound in drawn for one in bound.notices if one.code not in ("unknown-label", "note-left-out")
    ]
    if (wall := mm_in_unit() * solution.problem.wall.height / scale) < _LEGIBLE and not desk.options.scale:
        crowded.append(Notice("small-figure", height=wall))
    return Figure(
        desk.words("assignment.heading"),
        [body],
        remarks=described,
        scale=scale,
        framed=True,
        warnings=crowded,
    )


def _piece(bound: Bound, solution: Solution) -> Block:
    """A view under its heading and over its values, without the givens, which the sheet lists once."""
    desk, figure, drawing = bound.desk, bound.figure, blocks.cropped(bound.body)
    width = max(drawing.box.width, _NARROWEST_VIEW)
    parts = [blocks.paragraph(bold(figure.heading), width, _HEADING), drawing]
    if desk.has_notes:
        given = [desk.words(key) for key in ("heading.given", "given.soils", "given.loads")]
        whole = notes.given(desk, as_worked(solution).problem)
        values = [one for one in figure.values if one != whole and getattr(one, "heading", ()) not in given]
        parts += [columns.packed(values, width)] if values else []
    elif desk.options.notes == "brief":
        parts += [blocks.paragraph(line, width, SMALL) for line in figure.brief]
        for one in figure.values:  # the sheet always works out the check against sliding
            if isinstance(one, columns.Column) and one.heading == desk.words("stability.sums"):
                parts.append(columns.column(desk.words("assignment.check"), one.lines, width))
    return blocks.stack(parts, 2)


def _lists(desk: Desk, solution: Solution) -> list[Block]:
    """The givens, the warnings and the author's remarks, as one piece."""
    problem, parts = solution.problem, []
    if desk.options.notes != "none" and desk.options.values:
        given = [*data.given_columns(desk, as_worked(solution).problem), *data.body_columns(desk, problem)]
        parts = [columns.packed([column], _LIST) for column in given]
    # Only those that bear on safety: advice on how to run the program has no place on a sheet to hand in.
    brief = Desk(structs.replace(desk.options, notes="brief"))
    said: list[Text] = cautions(brief, solution, ()) if desk.options.values else []
    parts += [blocks.paragraph(text, _LIST, SMALL) for text in (*said, *map(literal, problem.report.remarks))]
    return [blocks.stack(parts, 2)] if parts else []
