"""The sheet of several constructions: one drawing a side, or else one panel a face."""

import math
from collections.abc import Callable, Iterator, Sequence
from functools import partial

from msgspec import structs

from poncelet.figures.broken import together
from poncelet.figures.broken.face_table import face_table
from poncelet.figures.broken.pens import DISTINCT_FACES
from poncelet.figures.coulomb import findings, near_wall
from poncelet.figures.coulomb.extents import apparent_height
from poncelet.figures.coulomb.face import Face
from poncelet.figures.layout import notes
from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.figure import Figure, Panel, Section
from poncelet.sheet.blocks import Block
from poncelet.sheet.canvas import Canvas
from poncelet.statics.results import Solution, sides_of
from poncelet.words.text import Text

# In mm:
_LOWEST_FACE = 6.0  # produced to the ground; the letters of a lower one cannot stand by their points
_SMALLEST_READABLE = 15.0  # a face that would be lower in its panel is enlarged
_LOWEST_BESIDE_PASSIVE = 24.0  # and so is an active side with a lower face, at the passive side's scale
_TALLEST_TOGETHER, _TALLEST_OF_SEVERAL = 150.0, 125.0

_ONE_SHEET_SHARE = 0.36  # of its height, for outlines that are shrunk to keep to one sheet
_LOWER_WALL = 1.45  # one drawing with a wall this many times under the usual least is better than panels


def figures(desk: Desk, solution: Solution, faces: Sequence[Face]) -> Iterator[Figure]:
    wall, panels = solution.problem.wall, desk.options.panels
    sides = {side: [face for face in faces if face.side == side] for side in sides_of(solution)}
    count = len(faces) // len(sides)
    if count > 1 and (panels is False or (panels is None and count <= DISTINCT_FACES)):
        usual = _together(desk, solution, sides)
        yield usual
        yield structs.replace(usual, size=wall.height * _LOWER_WALL, least=usual.least * _LOWER_WALL)
        if panels is False:
            return
    if desk.options.scale or not any(face.is_huge("finished", wall.height) for face in faces):
        whole = [_panel(face, face.paint, face.working.height, _SMALLEST_READABLE) for face in faces]
        yield _in_panels(desk, solution, faces, whole, wall.height)
        return
    # The widest construction sets the scale, and each of the others is as large as it will go.
    walls = [Section(side, [near_wall.panel(own)]) for side, own in sides.items()]
    for shrinking, height in (
        (1, desk.tallest(_TALLEST_OF_SEVERAL)),
        (2, _ONE_SHEET_SHARE * desk.frame.height / len(faces)),
    ):
        sizes = [shrinking * apparent_height(face.working) for face in faces]
        largest = [
            _panel(face, face.paint_legibly, size, math.inf if size < max(sizes) else 0)
            for face, size in zip(faces, sizes, strict=True)
        ]
        outlined = _in_panels(
            desk, solution, faces, [structs.replace(panel, height=height) for panel in largest], max(sizes)
        )
        yield structs.replace(outlined, items=[*walls, *outlined.items])


def _panel(face: Face, paint: Callable[..., Canvas], size: float, enlarged_under: float) -> Panel:
    panel = Panel("", paint, face.desk.tallest(_TALLEST_OF_SEVERAL), span=face.span, heading=face.heading)
    return structs.replace(panel, size=size, enlarged_under=enlarged_under, closer=paint)


def _together(desk: Desk, solution: Solution, sides: dict[str, list[Face]]) -> Figure:
    """With both sides, each keeps its values under it, so that a page can break between them."""
    problem, words = solution.problem, desk.words
    lowest = min(face.working.height for faces in sides.values() for face in faces)
    is_alone, sections = len(sides) == 1, []
    for side, faces in sides.items():
        heading = () if is_alone or desk.in_report else words(f"{side}.name")
        paint = partial(together.paint, faces)
        panel = Panel("construction", paint, desk.tallest(_TALLEST_TOGETHER), heading=heading, closer=paint)
        if side == "active" and not is_alone and not desk.options.scale:
            panel = structs.replace(panel, size=lowest, enlarged_under=_LOWEST_BESIDE_PASSIVE)
        table = face_table(faces, desk.notes_width if is_alone else desk.width)
        sections.append(Section(side, [panel], (), [table], _special_cases(desk, faces)))
    first = sections[0]
    return Figure(
        words(f"{problem.side}.poncelet"),
        [Section(first.name, first.items)] if is_alone else sections,
        problem.wall.height,
        [*_values(desk, solution), *(first.values if is_alone else ())],
        [*(first.remarks if is_alone else ()), *notes.approximate(desk, solution), *_key(desk)],
        least=_LOWEST_FACE * problem.wall.height / lowest if desk.options.panels is None else 0,
        paged=not is_alone,
    )


def _in_panels(
    desk: Desk, solution: Solution, faces: Sequence[Face], panels: Sequence[Panel], size: float
) -> Figure:
    """A few faces of one side share a table; more keep their values under each panel."""
    values, remarks = _values(desk, solution), notes.approximate(desk, solution)
    is_tabled = len(sides_of(solution)) == 1 and 1 < len(faces) <= DISTINCT_FACES
    if is_tabled:
        values.append(face_table(faces, desk.notes_width))
        broken = [desk.words("case.broken-lines")] if any(face.cut for face in faces) else []
        remarks = [*_special_cases(desk, faces), *broken, *remarks, *_key(desk)]
    elif desk.in_report:
        remarks = [remark for face in faces for remark in face.remarks]
    sections = []
    for face, panel in zip(faces, panels, strict=True):
        found = () if is_tabled else findings.found(desk, face.problem, face.side, face.result)
        own = Section(f"face-{face.number}", [panel], (), found, () if is_tabled else face.remarks)
        sections.append(Section(face.side, [own]))
    return Figure(desk.words(f"{solution.problem.side}.poncelet"), sections, size, values, remarks, gap=3)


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
