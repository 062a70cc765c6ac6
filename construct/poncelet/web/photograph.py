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
from poncelet.geometry import Circle, Construction, Line, Record
from poncelet.geometry.construction import replay
from poncelet.geometry.plane import distance_along, distance_left
from poncelet.problem.measured import Letters
from poncelet.problem.model import SIGNS, Problem
from poncelet.problem.output.notation import spelling_of
from poncelet.problem.schema import read_drawing_options, read_problem
from poncelet.statics.coulomb.poncelet import FaceWorking, solve_face
from poncelet.statics.coulomb.steps import Case, carry_out, classify
from poncelet.web.asking import decoded, without_work
from poncelet.words import Phrase, Words
from poncelet.words.spelling import spelt
from poncelet.words.units import measured_in

_ASKED = ("A", "B", "D", "H", "J", "H′", "J′", "E′", "E", "C", "F")  # in the order in which they are drawn
# A point that may be laid off either way along a line: a point that it is measured from, and the line.
_EITHER_WAY = {"J": ("B", "upright"), "J′": ("B", "upright"), "F": ("E", "slope")}
_KINDS = {"face": "given", "ground": "given", "slip": "slip"}
# In lengths of AB.
_SAME_PLACE = 1e-6  # points nearer than this are one, and a point this near a line is on it
_BASE_LINE = 0.6
_ARC_STEP = math.radians(1)  # a chord this short strays 0.004 mm from an arc of 100 mm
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


def require_construction(problem: Problem) -> None:
    from poncelet.checking.verdict import can_measure

    if not can_measure(problem):
        raise InputError("cannot-check", "measured", what=Phrase("beyond.curved-surface"))


def _read(body: bytes) -> tuple[Tracing, Problem]:
    ask = decoded(body, Tracing)
    ask.lang = read_drawing_options({"lang": ask.lang}).lang
    problem = read_problem(without_work(ask.problem))
    require_construction(problem)
    if not 0 <= ask.face < len(problem.wall.faces):
        raise InputError("bad-request", reason=f"face = {ask.face}")
    return ask, problem


def _construction(ask: Tracing, problem: Problem) -> tuple[Case, Construction]:
    with measured_in(problem.system):
        working = FaceWorking.of(solve_face(problem, SIGNS[ask.side], ask.face))
    case, points = classify(working.angles), working.construction.points
    if ask.on_face and case is Case.CLASSIC:
        case = Case.MEAN_ON_FACE
    return case, carry_out(case, complex(points["A"]), complex(points["B"]), working.angles)


def _prompt(name: str, case: Case, face: int) -> str:
    if name == "A" and face:
        return "A-produced"
    if name == "E" and case is Case.MEAN_ON_FACE:
        return "E-carried"
    if name == "E" and case not in (Case.CLASSIC, Case.H_BEYOND_D):
        return "E-plain"
    return name.replace("′", "-on-face")


def _drawn_points(construction: Construction) -> dict[str, complex]:
    """The semicircle goes on the face in order to do without D, which may lie far off the sheet."""
    unused = "D" if "J′" in construction else None
    return {name: complex(point) for name, point in construction.points.items() if name != unused}


def _distinct(construction: Construction) -> dict[str, complex]:
    """The points to ask for. Of several at one place, the first."""
    points = _drawn_points(construction)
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
    ours = {name: complex(point) for name, point in construction.points.items()}

    def chosen(record: Record) -> Record:
        name = record.name
        if name == "E" and case is Case.PARALLEL_GROUND and theirs.get("E", theirs["B"]) != theirs["B"]:
            E = ours["B"] + abs(theirs["E"] - theirs["B"]) * _direction(construction, "slope")
            return structs.replace(record, arguments=(E.real, E.imag))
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
    """Each recorded line and circle, as far as a pencil draws it, and Rebhann's triangle."""
    points = _drawn_points(construction)
    paths = [("triangle", [points[name] for name in "CEFC"])] if "F" in points else []
    for record in construction.records:
        shape = construction[record.name]
        if isinstance(shape, Line):
            paths.append((_KINDS.get(record.name, "line"), _segment(shape, points)))
        elif isinstance(shape, Circle):
            made = next(each.name for each in construction.records if record.name in each.parents)
            paths.append(("arc", _arc(record, complex(shape.centre), points, points[made])))
    return [{"kind": kind, "path": [place(at) for at in path]} for kind, path in paths]


def _segment(line: Line, points: Mapping[str, complex]) -> list[complex]:
    """Between the outermost points on the line."""
    origin, direction, face = (
        complex(line.origin),
        cmath.rect(1, math.radians(line.angle)),
        abs(points["A"] - points["B"]),
    )
    if line.name == "base":
        return [origin, origin + _BASE_LINE * face * direction]
    on_line = [
        at for at in points.values() if abs(distance_left(at - origin, direction)) < _SAME_PLACE * face
    ]
    on_line.sort(key=lambda at: distance_along(at - origin, direction))
    return [on_line[0], on_line[-1]]


def _arc(record: Record, centre: complex, points: Mapping[str, complex], made: complex) -> list[complex]:
    """From where the compass was set to the point `made`; a semicircle goes on through it."""
    radius = points[record.parents[-1]] - centre
    sweep = cmath.phase((made - centre) * radius.conjugate())
    if record.operation == "circle_on":
        sweep = math.copysign(math.pi, sweep)
    count = math.ceil(abs(sweep) / _ARC_STEP) or 1
    return [centre + radius * cmath.rect(1, sweep * n / count) for n in range(count + 1)]
