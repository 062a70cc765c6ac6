"""The sheet of several constructions: one drawing a side, or else one panel a face."""

import math
from collections.abc import Iterator, Sequence
from functools import partial

from msgspec import structs

from poncelet.figures.broken import together
from poncelet.figures.broken.face_table import face_table
from poncelet.figures.broken.pens import DISTINCT_FACES
from poncelet.figures.coulomb import findings
from poncelet.figures.coulomb.extents import apparent_height
from poncelet.figures.coulomb.face import Face
from poncelet.figures.layout import notes
from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.figure import Figure, Panel, Section
from poncelet.figures.layout.frame import LOWEST_WALL
from poncelet.sheet.blocks import Block
from poncelet.statics.results import Solution, sides_of
from poncelet.words.text import Text

# In mm:
_LOWEST_FACE = 6.0  # produced to the ground; the letters of a lower one cannot stand by their points
_SMALLEST_READABLE = 15.0  # a face that would be lower in its panel is enlarged
_LOWEST_BESIDE_PASSIVE = 24.0  # and so is an active side with a lower face, at the passive side's scale
_TALLEST_TOGETHER, _TALLEST_OF_SEVERAL, _TALLEST_CLOSE_UP = 150.0, 125.0, 55.0

_LOWER_WALL = 1.45  # one drawing with a wall this many times under the usual least is better than panels


def figures(desk: Desk, solution: Solution, faces: Sequence[Face]) -> Iterator[Figure]:
    wall, panels = solution.problem.wall, desk.options.panels
    sides = {side: [face for face in faces if face.side == side] for side in sides_of(solution)}
    if is_one_drawing(desk, len(faces) // len(sides)):
        usual = _together(desk, solution, sides)
        yield usual
        yield structs.replace(usual, size=wall.height * _LOWER_WALL, least=usual.least * _LOWER_WALL)
        if panels is False:
            return
    height = desk.tallest(_TALLEST_OF_SEVERAL)
    whole = [
        Panel(
            "",
            face.paint,
            height,
            0,
            face.span,
            face.heading,
            (),
            face.working.height,
            _SMALLEST_READABLE,
            face.paint,
        )
        for face in faces
    ]
    if desk.options.scale or not any(face.is_huge("finished", wall.height) for face in faces):
        yield _in_panels(desk, solution, faces, whole, wall.height)
        return
    widest = max(faces, key=lambda face: apparent_height(face.working))
    outlines = [_as_large_as_it_goes(face, height, sets_scale=face is widest) for face in faces]
    walls = [_close_up(desk, own, wall.height) for own in sides.values()]
    yield _in_panels(desk, solution, faces, outlines, apparent_height(widest.working), walls)


def is_one_drawing(desk: Desk, count: int) -> bool:
    """Whether so many faces of a side are tried on one drawing."""
    return count > 1 and (
        desk.options.panels is False or (not desk.options.panels and count <= DISTINCT_FACES)
    )


def _together(desk: Desk, solution: Solution, sides: dict[str, list[Face]]) -> Figure:
    """With both sides, each keeps its values under it, so that a page can break between them."""
    problem, words, results = solution.problem, desk.words, sides_of(solution)
    lowest = min(face.working.height for faces in sides.values() for face in faces)
    is_alone, sections = len(sides) == 1, []
    for side, faces in sides.items():
        heading = () if is_alone or desk.in_report else words(f"{side}.name")
        paint = partial(together.paint, faces)
        panel = Panel("construction", paint, desk.tallest(_TALLEST_TOGETHER), heading=heading, closer=paint)
        if side == "active" and not is_alone and not desk.options.scale:
            panel = structs.replace(panel, size=lowest, enlarged_under=_LOWEST_BESIDE_PASSIVE)
        table = face_table(
            desk, problem, side, results[side], desk.notes_width if is_alone else desk.width, pens=True
        )
        sections.append(Section(side, [panel], (), [table], _special_cases(desk, faces)))
    first, readable = sections[0], _LOWEST_FACE * desk.lowest_wall / LOWEST_WALL
    return Figure(
        words(f"{problem.side}.poncelet"),
        [Section(first.name, first.items)] if is_alone else sections,
        problem.wall.height,
        [*_values(desk, solution), *(first.values if is_alone else ())],
        [*(first.remarks if is_alone else ()), *notes.approximate(desk, solution), *_key(desk)],
        least=readable * problem.wall.height / lowest if desk.options.panels is None else 0,
        paged=not is_alone,
    )


def _in_panels(
    desk: Desk,
    solution: Solution,
    faces: Sequence[Face],
    panels: Sequence[Panel],
    size: float,
    walls: Sequence[Section] = (),
) -> Figure:
    """A few faces of one side share a table; more keep their values under each panel."""
    problem, results = solution.problem, sides_of(solution)
    values, remarks = _values(desk, solution), notes.approximate(desk, solution)
    is_tabled = len(results) == 1 and 1 < len(faces) <= DISTINCT_FACES
    if is_tabled:
        values.append(
            face_table(desk, problem, faces[0].side, results[faces[0].side], desk.notes_width, pens=False)
        )
        broken = [desk.words("case.broken-lines")] if any(face.cut for face in faces) else []
        remarks = [*_special_cases(desk, faces), *broken, *remarks, *_key(desk)]
    elif desk.in_report:
        remarks = [remark for face in faces for remark in face.remarks]
    sections = [*walls]
    for face, panel in zip(faces, panels, strict=True):
        own = Section(f"face-{face.working.number or 1}", [panel])
        if not is_tabled:
            own = Section(
                own.name, [panel], (), findings.found(desk, problem, face.side, face.result), face.remarks
            )
        sections.append(Section(face.side, [own]))
    return Figure(desk.words(f"{problem.side}.poncelet"), sections, size, values, remarks, gap=3)


def _as_large_as_it_goes(face: Face, height: float, *, sets_scale: bool) -> Panel:
    paint = face.paint_legibly
    size, under = apparent_height(face.working), 0 if sets_scale else math.inf
    return Panel(
        "", paint, height, span=face.span, heading=face.heading, size=size, enlarged_under=under, closer=paint
    )


def _close_up(desk: Desk, faces: Sequence[Face], wall: float) -> Section:
    """A side's wall with its forces and diagrams, over constructions that are too large to show them."""
    paint, height = partial(together.wall_alone, faces), min(_TALLEST_CLOSE_UP, desk.tallest())
    return Section(faces[0].side, [Panel("wall", paint, height, size=wall, enlarged_under=math.inf)])


def _values(desk: Desk, solution: Solution) -> list[Block]:
    totals = (notes.total(desk, side, result) for side, result in sides_of(solution).items())
    return [notes.given(desk, solution.problem), *totals]


def _key(desk: Desk) -> list[Text]:
    """To the table, where there is one."""
    return [desk.words("faces.key")] if desk.options.values and not desk.in_report else []


def _special_cases(desk: Desk, faces: Sequence[Face]) -> list[Text]:
    """Each remark once. Its letters carry a face's number only if it holds for that face alone."""
    holders: dict[Text, list[Text]] = {}
    for face in faces:
        general, own = (findings.special_case(words, face.working) for words in (desk.words, face.words))
        for remark, with_number in zip(general, own, strict=True):
            holders.setdefault(remark, []).append(with_number)
    return [numbered[0] if len(numbered) == 1 else remark for remark, numbered in holders.items()]
