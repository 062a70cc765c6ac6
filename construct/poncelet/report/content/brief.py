"""A worked solution on two pages: the data, the figure, each step with its numbers, and the answer.

The steps are those of the full note, set along the line and cut down until they fit.
"""

import math
import re
from collections.abc import Callable, Sequence
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from poncelet.figures.table import default_figure
from poncelet.report.content import findings, front_page, given, plates, silo, working
from poncelet.report.content.note import MOST_WORKED, Cell, Note
from poncelet.report.content.wall import back, stability
from poncelet.report.document import Document, Formula, Heading, Items, Paragraph, Part
from poncelet.report.formulas.nodes import inline
from poncelet.report.formulas.typeset import stages
from poncelet.report.heights import room_left
from poncelet.report.ordinates import thinned
from poncelet.report.summary.stability import summarise_stability
from poncelet.report.summary.wall import opinions
from poncelet.statics.coulomb.poncelet import FaceWorking, PonceletWorking
from poncelet.statics.results import FaceResult, SideWorking, Solution, sides_of, soil_part
from poncelet.statics.stability.verdicts import conclusion, failure_of
from poncelet.words import Words
from poncelet.words.text import Text, bold, literal, plain

_FOR_ONE_SIDE, _FOR_EACH_OF_TWO, _TALLEST = 110, 88, 165  # mm for a figure, with its caption
_AT_THE_TURN = 10  # mm that a page's end may waste
_MOST_ORDINATES = 8
_OF_THE_WALL = 4  # of the rows of its summary, where there is no room for its working


class _Detail(NamedTuple):
    """How many of a formula's stages are shown: its symbols, its numbers and its result, from the last."""

    of_pressure: int
    of_wall: int
    run_in: bool  # set in paragraphs, and not as a list


_DETAILS = (
    _Detail(3, 3, run_in=False),
    _Detail(3, 2, run_in=True),
    _Detail(2, 2, run_in=True),
    _Detail(1, 2, run_in=True),
    _Detail(1, 1, run_in=True),
    _Detail(0, 1, run_in=True),
    _Detail(0, 0, run_in=True),
)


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
    else:
        full = {"virtual-back": note.aside(lambda: back.write(note, case.asked.problem))} | full
    if first.stability:
        full["stability"] = note.aside(lambda: stability.write(note, case.asked, None))
    shown = [plates.only(case.asked, name) for name in sides_of(first)] or [first]
    least = _FOR_ONE_SIDE if len(shown) == 1 else _FOR_EACH_OF_TWO
    for detail in _DETAILS:
        steps = note.aside(partial(_steps, note, case.worked, full, detail))
        room = (room_left(document, [*note.parts, *steps, *answer], pages=2) - _AT_THE_TURN) / len(shown)
        if room >= least:
            break
    room = min(max(room, least), _TALLEST, room_left(document, note.parts, pages=1) / len(shown))
    note.with_figures = True
    for one in shown:
        caption = note.words("brief.figure" if len(shown) == 1 else f"{one.problem.side}.name")
        plates.add(note, one, default_figure(one), caption, room=room)
    note.parts += [*steps, *answer]


def _steps(note: Note, solution: Solution, full: dict[str, list[Part]], detail: _Detail) -> None:
    sides = sides_of(solution)
    faces = [
        (name, face)
        for name, side in sides.items()
        if isinstance(SideWorking.of(side), PonceletWorking)
        for face in soil_part(side).faces
    ]
    tabled = dict(faces) if detail.of_pressure < 2 and 1 < len(faces) <= MOST_WORKED else {}
    for name, parts in full.items():
        strokes = next((part.items for part in parts if isinstance(part, Items) and part.numbered), ())
        depth = detail.of_wall if name == "stability" else detail.of_pressure
        groups = _lines(note, parts, depth) if depth and name not in tabled else []
        if name == "stability" and solution.stability and not depth:
            rows = summarise_stability(note.words, solution.stability).rows
            lines = [literal(f"{row.label}: {row.values[0]} {row.unit}.") for row in rows[:_OF_THE_WALL]]
            groups = [((), lines)]
        if strokes or groups:
            note.heading(f"{name}.name" if name in sides else f"report.{name}")
        if strokes and detail.run_in:
            numbered = (
                (*literal(f"{n}.\N{NO-BREAK SPACE}", bold=True), *one) for n, one in enumerate(strokes, 1)
            )
            note.paragraph(note.joined(numbered, " "))
        elif strokes:
            note.items(strokes, numbered=True)
        for heading, lines in groups:
            if detail.run_in:
                note.paragraph(note.joined(filter(None, [heading, *lines]), " "))
            else:
                note.parts += [Paragraph(heading)] * bool(heading) + [Items(tuple(lines))]
        if tabled and name == faces[-1][0]:
            _constructions(note, faces)


def _lines(note: Note, parts: Sequence[Part], depth: int) -> list[tuple[Text, list[Text]]]:
    """Under each heading, a line for each formula that has a label, with those that follow it without one."""
    groups: list[tuple[Text, list[Text]]] = [((), [])]
    for before, part in pairwise([None, *parts]):
        lines = groups[-1][1]
        if isinstance(part, Heading) and part.level > 1:
            groups.append((bold((*part.text, *literal(":"))), []))
        elif isinstance(part, Paragraph) and depth > 1 and _states_a_value(part.text):
            lines.append(part.text)
        elif isinstance(part, Formula):
            chain = stages(part, note.words)
            said = (
                *note.joined(map(inline, dict.fromkeys([chain[0], *chain[-depth:]])), " = "),
                *literal("."),
            )
            if part.label:
                said = (*part.label, *literal(": "), *said)
            elif isinstance(before, Formula):
                said = (*lines.pop()[:-1], *literal("; "), *said)
            lines.append(said)
    return [group for group in groups if group[1]]


def _states_a_value(text: Text) -> bool:
    """Unlike an explanation, which the full note has room for. One in bold is part of the answer."""
    return bool(re.search(r"= −?\d", plain(text))) and not any(run.bold for run in text)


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
        sizes = {"force": side.force, "horizontal": side.horizontal, "vertical": side.vertical}
        said = [words("brief.force-is", side=words(f"summary.{name}"), symbol=note.symbol("P"), **sizes)]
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
    if solution.cases:
        front_page.outcome(note, solution)
    elif wall := solution.stability:
        short = Words(words.lang)  # as the terminal has them
        checks = (short("brief.givens", givens=failure_of(one)) for one in wall.verdicts)
        said = [*checks, short(conclusion(wall).key, **conclusion(wall).values)]
        note.paragraph(note.joined(said, " "), caution=wall.outcome != "passed")
    findings.cautions(note, solution)
