"""A worked solution on two pages: the data, the figure, each step with its numbers, and the answer.

The steps are those of the full note, set along the line and cut down until they fit.
"""

import math
from collections.abc import Callable, Sequence
from enum import IntEnum
from functools import partial

from poncelet.figures.table import default_figure
from poncelet.report.content import findings, front_page, given, plates, silo, working
from poncelet.report.content.note import MOST_WORKED, Cell, Note
from poncelet.report.content.wall import stability
from poncelet.report.document import Document, Formula, Heading, Items, Paragraph, Part
from poncelet.report.formulas.nodes import inline
from poncelet.report.formulas.typeset import stages
from poncelet.report.heights import room_left
from poncelet.report.ordinates import thinned
from poncelet.report.summary.wall import opinions
from poncelet.statics.coulomb.poncelet import FaceWorking, PonceletWorking
from poncelet.statics.results import FaceResult, SideWorking, Solution, sides_of, soil_part
from poncelet.words.text import Text, bold, literal, plain

_FOR_A_SIDE, _FOR_BOTH, _AT_THE_TURN = (
    105,
    125,
    10,
)  # mm: the least for the figure, and what a page's end wastes
_TALLEST = 165
_MOST_ORDINATES = 8


class _Detail(IntEnum):
    SYMBOLS = 3  # each formula in symbols, in numbers and as its result
    NUMBERS = 2
    RESULTS = 1
    WALL = 0  # only those of stability, and the table of the constructions
    STEPS = -1


def write_brief(note: Note, solution: Solution, document: Document) -> None:
    first = solution.cases[0] if solution.cases else solution
    case = working.Case.of(first)
    note.heading("brief.given")
    given.in_a_paragraph(note, solution.problem)
    if solution.cases:
        note.say("brief.first-case", name=solution.cases[0].name)
    answer = note.aside(lambda: _answer(note, solution, case.worked))
    note.with_figures = False
    full = {
        name: note.aside(partial(working.side, note, case.worked, name)) for name in sides_of(case.worked)
    }
    if first.silo:
        full["fill"] = note.aside(lambda: silo.write(note, first))
    if first.stability:
        full["stability"] = note.aside(lambda: stability.write(note, case.asked, None))
    needed = _FOR_BOTH if len(sides_of(first)) > 1 else _FOR_A_SIDE
    for detail in _Detail:
        steps = note.aside(partial(_steps, note, case.worked, full, detail))
        room = room_left(document, [*note.parts, *steps, *answer], pages=2) - _AT_THE_TURN
        if room >= needed:
            break
    on_first_page = room_left(document, note.parts, pages=1)
    name, caption = default_figure(first), note.words("brief.figure")
    heights = (min(max(room, _FOR_A_SIDE), _TALLEST, on_first_page), on_first_page)
    if not any(plates.within(note, first, name, caption, height) for height in heights):
        note.paragraph(note.words("typeset.no-room", name=caption), caution=True)
    note.parts += [*steps, *answer]


def _steps(note: Note, solution: Solution, full: dict[str, list[Part]], detail: _Detail) -> None:
    sides = sides_of(solution)
    faces = [
        (name, face)
        for name, side in sides.items()
        if isinstance(SideWorking.of(side), PonceletWorking)
        for face in soil_part(side).faces
    ]
    tabled = dict(faces) if detail <= _Detail.RESULTS and 1 < len(faces) <= MOST_WORKED else {}
    for name, parts in full.items():
        strokes = next((part.items for part in parts if isinstance(part, Items) and part.numbered), ())
        lines = _lines(note, parts, max(detail, _Detail.RESULTS))
        if name in tabled or detail < (_Detail.WALL if name == "stability" else _Detail.RESULTS):
            lines = []
        if strokes or lines:
            note.heading(f"{name}.name" if name in sides else f"report.{name}")
        if strokes and detail > _Detail.RESULTS:
            note.items(strokes, numbered=True)
        elif strokes:
            numbered = (
                (*literal(f"{n}.\N{NO-BREAK SPACE}", bold=True), *one) for n, one in enumerate(strokes, 1)
            )
            note.paragraph(note.joined(numbered, " "))
        if lines and detail > _Detail.RESULTS:
            note.items(lines)
        elif lines:
            note.paragraph(note.joined(lines, " "))
        if tabled and name == faces[-1][0]:
            _constructions(note, faces)


def _lines(note: Note, parts: Sequence[Part], detail: _Detail) -> list[Text]:
    """A line for each formula that has a label, and for those that follow it without one."""
    lines: list[Text] = []
    heading: Text = ()
    follows_formula = False
    for part in parts:
        said: Text = ()
        if isinstance(part, Heading) and part.level > 1:
            heading = bold((*part.text, *literal(". ")))
        elif isinstance(part, Paragraph) and detail > _Detail.RESULTS and _states_a_value(part.text):
            said = part.text
        elif isinstance(part, Formula):
            chain = stages(part, note.words)
            kept = chain if detail is _Detail.SYMBOLS else dict.fromkeys([chain[0], *chain[-detail:]])
            said = (*note.joined(map(inline, kept), " = "), *literal("."))
            if follows_formula and not part.label:
                said = (*lines.pop()[:-1], *literal("; "), *said)
            elif part.label:
                said = (*part.label, *literal(": "), *said)
        if said:
            lines.append((*heading, *said))
            heading = ()
        follows_formula = isinstance(part, Formula)
    return lines


def _states_a_value(text: Text) -> bool:
    """Unlike an explanation, which the full note has room for."""
    return any(after.lstrip("−")[:1].isdigit() for after in plain(text).split("= ")[1:])


def _length(name: str) -> Callable[[FaceResult], float | None]:
    def value(face: FaceResult) -> float | None:
        start, end = (face.points.get(letter) for letter in name)
        return math.dist(start, end) if start and end else None

    return value


_OF_A_FACE: dict[str, Callable[[FaceResult], float | None]] = {
    "height": lambda face: FaceWorking.of(face).height,
    **{name: _length(name) for name in ("BD", "BH", "BE", "CE")},
    "area": lambda face: face.rebhann_area,
    "by-triangle": lambda face: FaceWorking.of(face).constructed_force,
    "coefficient": lambda face: FaceWorking.of(face).coefficient,
    "by-formula": lambda face: FaceWorking.of(face).formula_force,
    "force": lambda face: face.force,
    "level": lambda face: face.height_of_action,
}


def _constructions(note: Note, faces: Sequence[tuple[str, FaceResult]]) -> None:
    header = note.columns("quantity")
    for name, face in faces:
        side, number = note.words(f"summary.{name}"), FaceWorking.of(face).number
        header.append(note.words("figure.face", name=side, number=number) if number else side)
    rows: list[list[Cell]] = [
        [note.words(f"brief.{name}"), *(value(face) for _, face in faces)]
        for name, value in _OF_A_FACE.items()
    ]
    if any(FaceWorking.of(face).number for _, face in faces):
        note.say("brief.lower-faces")
    note.table(header, rows)


def _answer(note: Note, solution: Solution, worked: Solution) -> None:
    words = note.words
    note.heading("brief.answer")
    for name, side in sides_of(worked).items():
        note.side = name
        parts = {"horizontal": side.horizontal, "vertical": side.vertical}
        said = [
            words(
                "brief.force-is",
                side=words(f"summary.{name}"),
                symbol=note.symbol("P"),
                force=side.force,
                **parts,
            )
        ]
        if side.height_of_action is not None:
            said.append(words("brief.acts-at", height=side.height_of_action))
        if points := thinned(side.diagram, worked.problem, _MOST_ORDINATES):
            ordinates = (words("batch.printed-ordinate", depth=z, pressure=p) for z, p in points)
            said.append(words("brief.diagram", ordinates=note.joined(ordinates)))
        if side.water_force:
            said.append(words("brief.water", force=side.water_force, whole=side.total_horizontal))
        note.paragraph(note.joined(said, " "))
    for opinion in opinions(worked):
        note.say(opinion.key, **opinion.values)
    if worked.silo:
        fill = worked.silo
        note.say(
            "brief.silo", stress=fill.vertical_stress, pressure=fill.wall_pressure, shear=fill.wall_shear
        )
    if solution.stability or solution.cases:
        front_page.outcome(note, solution)
    findings.cautions(note, solution)
