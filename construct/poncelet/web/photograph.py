"""Checking a photograph: which points to ask for, and the right construction on the student's sheet.

The picture stays in the browser. Places on it come and go as [x, y], with y downward.
"""

import cmath
import math
from collections.abc import Callable, Mapping
from typing import Annotated, Any, Literal, cast

import msgspec
from msgspec import structs

from poncelet.errors import InputError
from poncelet.figures.ink.inker import ink
from poncelet.figures.layout.view import View
from poncelet.geometry import Construction, Line, Record
from poncelet.geometry.construction import replay
from poncelet.geometry.plane import distance_along
from poncelet.problem.measured import Letters
from poncelet.problem.model import SIGNS, Problem
from poncelet.problem.output.notation import spelling_of
from poncelet.problem.schema import read_drawing_options, read_problem
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.marks import Arc, Stroke
from poncelet.statics.coulomb.poncelet import FaceWorking, solve_face
from poncelet.statics.coulomb.steps import Case, carry_out, classify
from poncelet.web.asking import decoded, without_work
from poncelet.words import Words
from poncelet.words.spelling import spelt
from poncelet.words.units import measured_in

_ASKED = ("A", "B", "D", "H", "J", "H′", "J′", "E′", "E", "C", "F")  # in the order in which they are drawn
# A point that may be laid off either way along a line: a point that it is measured from, and the line.
_EITHER_WAY = {"J": ("B", "upright"), "J′": ("B", "upright"), "F": ("E", "slope")}
_SAME_PLACE = 1e-6  # of AB: points nearer than this are one
_FACE_ON_PAPER = 80  # mm: about as a student draws it
_FINE_TAP = 0.5  # mm: no worse than a ruler's reading, which the check allows for already
_MOST_ALLOWED = 10  # mm or degrees: within what [measured] accepts

Place = Callable[[complex], tuple[float, float]]


class Tracing(msgspec.Struct, forbid_unknown_fields=True):
    problem: dict[str, Any]
    lang: str = "en"
    side: Literal["active", "passive"] = "active"
    face: int = 0
    on_face: bool = False  # the semicircle was drawn on the face
    points: dict[str, tuple[float, float]] = {}  # by our letters
    in_mm: bool = False  # the points are in millimetres of the sheet
    doubt: Annotated[float, msgspec.Meta(ge=0, le=1e6)] = 0  # how far a tap may have missed its point


def prompts(body: bytes) -> dict[str, Any]:
    """The points to ask for, each with its prompt, and a sketch of the construction to point at."""
    ask, problem = _read(body)
    case, construction = _construction(ask, problem)
    if "C" not in construction:
        raise InputError("nothing-to-tap")
    words, letters = Words(ask.lang), Letters(problem.drawing)
    points = _distinct(construction)
    with spelt(spelling_of(problem)):
        asked = [
            {
                "name": name,
                "letter": letters.theirs(name),
                "prompt": words.say(f"tap.{_prompt(name, case, ask.face)}"),
                "at": _y_down(at),
            }
            for name, at in points.items()
        ]
    return {
        "points": asked,
        "strokes": _strokes(construction, _y_down),
        "has_choice": case in (Case.CLASSIC, Case.MEAN_ON_FACE),
    }


def registered(body: bytes) -> dict[str, Any]:
    """The [measured] table of the tapped points, and the right construction with its A and B on theirs."""
    ask, problem = _read(body)
    case, construction = _construction(ask, problem)
    letters = Letters(problem.drawing)
    table: dict[str, Any] = {"points": {letters.theirs(name): (x, -y) for name, (x, y) in ask.points.items()}}
    drawing = table | {"side": ask.side, "face": ask.face + 1}
    theirs = read_problem(without_work(ask.problem) | {"measured": [drawing]}).measured[0].points
    tapped = {name: complex(*at) for name, at in ask.points.items() if name in theirs}
    if not {"A", "B"} <= tapped.keys():
        raise InputError("missing-key", "points")

    words, face, notes = Words(ask.lang), abs(tapped["A"] - tapped["B"]), []
    if ask.in_mm:
        true_length = abs(theirs["A"] - theirs["B"]) * problem.system.millimetres
        table["scale"] = float(f"{true_length / face:.3g}")
        notes.append(words.say("tap.scale", scale=table["scale"]))
    if ask.doubt > _FINE_TAP:
        table |= _allowing_for_taps(ask.doubt, face)
        notes.append(words.say("tap.coarse", doubt=ask.doubt))
    construction = _with_their_choices(construction, case, theirs)
    place = _onto_sheet(theirs, tapped)
    right = _distinct(construction)
    return {
        "measured": table,
        "notes": notes,
        "strokes": _strokes(construction, place),
        "points": [
            {"name": name, "letter": letters.theirs(name), "at": place(at)} for name, at in right.items()
        ],
    }


def _allowing_for_taps(doubt: float, face: float) -> dict[str, float]:
    """A tap's miss, in mm, comes on top of the pencil's 1 mm and 1°. At A or B it also turns the drawing."""
    length, angle = math.hypot(1, doubt), math.hypot(1, math.degrees(doubt / face))
    return {
        "length_tolerance": round(min(length, _MOST_ALLOWED), 1),
        "angle_tolerance": round(min(angle, _MOST_ALLOWED), 1),
    }


def _read(body: bytes) -> tuple[Tracing, Problem]:
    from poncelet.checking.verdict import require_measurable  # which loads numpy

    ask = decoded(body, Tracing)
    ask.lang = read_drawing_options({"lang": ask.lang}).lang
    problem = read_problem(without_work(ask.problem))
    require_measurable(problem)
    if not 0 <= ask.face < len(problem.wall.faces):
        raise InputError("bad-request", reason=f"face = {ask.face}")
    return ask, problem


def _construction(ask: Tracing, problem: Problem) -> tuple[Case, Construction]:
    with measured_in(problem.system):
        working = FaceWorking.of(solve_face(problem, SIGNS[ask.side], ask.face))
    case, points = classify(working.angles), working.construction.points
    if ask.on_face and case is Case.CLASSIC:
        case = Case.MEAN_ON_FACE
    records = carry_out(case, complex(points["A"]), complex(points["B"]), working.angles).records
    # The semicircle goes on the face in order to do without D, which may lie far off the sheet.
    return case, replay(each for each in records if (case, each.name) != (Case.MEAN_ON_FACE, "D"))


def _prompt(name: str, case: Case, face: int) -> str:
    if name == "A" and face:
        return "A-produced"
    if name == "E" and case is Case.MEAN_ON_FACE:
        return "E-carried"
    if name == "E" and case not in (Case.CLASSIC, Case.H_BEYOND_D):
        return "E-plain"
    return name.replace("′", "-on-face")


def _points(construction: Construction) -> dict[str, complex]:
    return {name: complex(point) for name, point in construction.points.items()}


def _distinct(construction: Construction) -> dict[str, complex]:
    """The points to ask for. Of several at one place, the first."""
    points = _points(construction)
    near = _SAME_PLACE * abs(points["A"] - points["B"])
    found: dict[str, complex] = {}
    for name in filter(points.__contains__, _ASKED):
        if all(abs(points[name] - other) > near for other in found.values()):
            found[name] = points[name]
    return found


def _with_their_choices(
    construction: Construction, case: Case, theirs: Mapping[str, complex]
) -> Construction:
    """What is free is taken as the student took it: the side of J and of F, and E under parallel ground."""

    def chosen(record: Record) -> Record:
        name = record.name
        if name == "E" and case is Case.PARALLEL_GROUND and theirs.get("E", theirs["B"]) != theirs["B"]:
            return structs.replace(record, arguments=(abs(theirs["E"] - theirs["B"]),))
        if name not in _EITHER_WAY:
            return record
        start, line = _EITHER_WAY[name]
        if not {name, start} <= theirs.keys():
            return record
        reach = distance_along(theirs[name] - theirs[start], _direction(construction, line))
        return structs.replace(record, arguments=("ahead" if reach > 0 else "behind",))

    return replay(map(chosen, construction.records))


def _onto_sheet(on_wall: Mapping[str, complex], tapped: Mapping[str, complex]) -> Place:
    """Undoes what the reader of [measured] did to the points, so that picture and verdict mirror alike."""

    def along_face(at: complex, points: Mapping[str, complex]) -> complex:
        return (at - points["B"]) / (points["A"] - points["B"])

    agreement = sum(
        along_face(at, tapped).imag * along_face(on_wall[name], on_wall).imag for name, at in tapped.items()
    )

    def place(at: complex) -> tuple[float, float]:
        share = along_face(at, on_wall)
        if agreement <= 0:  # as for any drawing that is not mirrored, since y runs down the picture
            share = share.conjugate()
        on_sheet = tapped["B"] + share * (tapped["A"] - tapped["B"])
        return on_sheet.real, on_sheet.imag

    return place


def _y_down(at: complex) -> tuple[float, float]:
    return at.real, -at.imag


def _direction(construction: Construction, line: str) -> complex:
    return cmath.rect(1, math.radians(cast(Line, construction[line]).angle))


def _strokes(construction: Construction, place: Place) -> list[dict[str, Any]]:
    """The lines and arcs that the inker draws, and Rebhann's triangle."""
    points, canvas = _points(construction), Canvas()
    face = abs(points["A"] - points["B"])
    view = View.at(_FACE_ON_PAPER / face)
    ink(canvas, view, construction, size=face)
    inked = (path for mark in canvas.finish(0).marks if isinstance(mark, Stroke | Arc) for path in mark.paths)
    paths = [("line", [at / view.mm for at in path]) for path in inked]
    paths += [("triangle", [points[name] for name in "CEFC"])] if "F" in points else []
    paths += [("given", [points["A"], points["B"]])]
    return [{"kind": kind, "path": [place(at) for at in path]} for kind, path in paths]
