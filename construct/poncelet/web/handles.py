"""The handles on the page's figure: where they stand, and what moving one does to the problem.

Places are in the wall's axes and the problem's unit of length. Angles are in degrees.
"""

import math
from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import Any, Literal, NamedTuple

import msgspec

from poncelet.errors import InputError, Refusal
from poncelet.problem.model import SIGNS, Problem
from poncelet.problem.schema import read_problem
from poncelet.sheet.drafting import round_number
from poncelet.sheet.marks import Dot, Sheet, Stroke, bearing, polar
from poncelet.statics.results import Solution
from poncelet.statics.solving import solve
from poncelet.words import Words
from poncelet.words.text import plain

_STEPS_IN_HEIGHT = 50  # at least; a length snaps to a round share of the wall's height
_MOST_CORNERS = 12  # of a back or of the ground; more handles would hide the figure
_HALVINGS = 8  # of a move that has no answer, in search of the last place that has one
_ON_THE_LINE = 0.02  # mm by which a drawn stroke may stray from the line that it shows
_SHORTEST_LINE = 5.0  # mm; a shorter one cannot be turned by hand
_ALONG_LINE = (0.8, 0.95, 0.65, 0.5, 0.35)  # of a drawn line: places for its handle, the best first
_CLEAR = 4.0  # mm from a named point, at which a handle is not taken for it
_LONGEST_ARM = 1.5  # of the wall's height: what counts of a longer line
_DECIMALS = 9  # sums of round lengths are round again at this many
_WITH_SLOPE_LINE = ("poncelet", "steps", "rebhann", "culmann")

Table = dict[str, Any]


class Grip(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    """A corner of the `back` or of the `profile`, or a line that turns: the `ground` or the `slope` line."""

    kind: Literal["back", "profile", "ground", "slope"]
    number: int = 0  # of the corner, from 0; a slope line turns about that corner of the back
    side: Literal["active", "passive"] = "active"
    backward: bool = False  # the line is held on the wall's side of its pivot


class Drag(msgspec.Struct, forbid_unknown_fields=True):
    """A handle taken from `start` to `to`, or else moved `by` so many round steps, rightward and upward."""

    grip: Grip
    start: tuple[float, float] = (0, 0)
    to: tuple[float, float] | None = None
    by: tuple[int, int] = (0, 0)


class Axes(NamedTuple):
    """Where the wall's origin lies on a sheet, and the mm of paper in a unit of length."""

    origin: complex
    unit: float
    depth: float  # mm of the wall that are drawn; a panel may show only its upper part


def dragged(problem: Problem, drag: Drag) -> tuple[Solution, Refusal | None]:
    """The problem after the move. One that has no answer stops at the last that has, and gives the reason."""
    _require_handle(problem, drag.grip)

    def solved_at(share: float) -> Solution:
        return solve(read_problem(_moved(problem, drag, share)))

    try:
        return solved_at(1), None
    except Refusal as refusal:
        return _at_the_edge(problem, solved_at, refusal)


def _at_the_edge(
    problem: Problem, solved_at: Callable[[float], Solution], reason: Refusal
) -> tuple[Solution, Refusal]:
    reached, good, bad = None, 0.0, 1.0
    for _ in range(_HALVINGS):
        share = (good + bad) / 2
        try:
            reached, good = solved_at(share), share
        except Refusal as refusal:
            reason, bad = refusal, share
    return reached or solve(problem), reason


def _require_handle(problem: Problem, grip: Grip) -> None:
    corners = problem.ground.profile if grip.kind == "profile" else problem.wall.corners
    lacks_line = grip.kind == "slope" and not _has_one_friction(problem)
    if problem.silo or lacks_line or not 0 <= grip.number < len(corners):
        raise InputError("bad-request", reason=f"drag.grip: {grip.kind} {grip.number}")


def _has_one_friction(problem: Problem) -> bool:
    return len(problem.soils) == 1 and not problem.soil.anisotropic


def _moved(problem: Problem, drag: Drag, share: float) -> Table:
    """The problem's table after a share of the move."""
    table, grip = problem.to_dict(), drag.grip
    start = complex(*drag.start)
    to = None if drag.to is None else start + share * (complex(*drag.to) - start)
    across, up = (round(share * count) for count in drag.by)
    if grip.kind == "back" and to is not None:
        _place_corner(problem, table, grip.number, to)
    elif grip.kind == "back":
        _nudge_corner(problem, table, grip.number, across, up)
    elif grip.kind == "profile":
        step, corner = _length_step(problem), problem.ground.profile[grip.number]
        place = [_stepped(corner.real, across, step), _stepped(corner.imag, up, step)]
        if to is not None:
            place = [_snapped(to.real, step), _snapped(to.imag, step)]
        table["ground"]["profile"][grip.number] = place
    else:
        _turn(problem, table, grip, to, across + up)
    return table


def _length_step(problem: Problem) -> float:
    return round_number(problem.wall.height / _STEPS_IN_HEIGHT, (1, 2, 5))


def _snapped(value: float, step: float) -> float:
    return round(round(value / step) * step, _DECIMALS) + 0.0


def _stepped(value: float, count: int, step: float = 1) -> float:
    """So many steps on, at a round number. With no step to take, a value stays as it was given."""
    return _snapped(value + count * step, step) if count else value


def _faces(table: Table) -> list[Table]:
    faces = table["wall"].get("face", table["wall"])
    return faces if isinstance(faces, list) else [faces]


def _set_batter(face: Table, batter: float) -> None:
    """In the terms in which the problem gives it."""
    if "back_angle" in face:
        face["back_angle"] = 90 - batter
    else:
        face["batter"] = batter


def _place_corner(problem: Problem, table: Table, number: int, to: complex) -> None:
    """The corners next to it stay where they are."""
    corners, faces, step = problem.wall.corners, _faces(table), _length_step(problem)
    spans = {}  # of the faces that meet there, each from its top to its foot
    if number > 0:
        spans[number - 1] = to - corners[number - 1]
    if number < len(faces):
        spans[number] = corners[number + 1] - to
    heights = [max(_snapped(-span.imag, step), step) for span in spans.values()]
    if len(spans) == 2:
        both = (corners[number - 1] - corners[number + 1]).imag
        heights[1] = round(both - heights[0], _DECIMALS)
    for (face, span), height in zip(spans.items(), heights, strict=True):
        faces[face]["height"] = height
        _set_batter(faces[face], round(math.degrees(math.atan2(span.real, height))))


def _nudge_corner(problem: Problem, table: Table, number: int, across: int, up: int) -> None:
    """Up and down change a face's height, and left and right its batter: the face above, or the top one."""
    faces, own = _faces(table), max(number - 1, 0)
    face, sign = problem.wall.faces[own], 1 if number else -1
    height = _stepped(face.height, -sign * up, _length_step(problem))
    faces[own]["height"] = height
    if across:
        _set_batter(faces[own], _stepped(face.batter, sign * across))
    if 0 < number < len(faces):
        faces[number]["height"] = round(problem.wall.faces[number].height + face.height - height, _DECIMALS)


def _turn(problem: Problem, table: Table, grip: Grip, to: complex | None, steps: int) -> None:
    pivot, heading = _line(problem, grip)
    value = _angle(problem, grip)
    if to is None:
        value = _stepped(value, steps)
    else:
        sign = SIGNS[grip.side] if grip.kind == "slope" else 1
        value = round(value + sign * bearing((to - pivot) / heading))
    if grip.kind == "ground":
        table.setdefault("ground", {})["slope"] = value
    else:
        soil = table["soil"]
        (soil[0] if isinstance(soil, list) else soil)["friction"] = value


def _angle(problem: Problem, grip: Grip) -> float:
    return problem.ground.slope if grip.kind == "ground" else problem.soil.friction


def _line(problem: Problem, grip: Grip) -> tuple[complex, complex]:
    """Its pivot and direction. The slope line rises at φ − ω, or falls at that on the passive side."""
    if grip.kind == "ground":
        return (0j, *problem.ground.profile)[-1], polar(1, problem.ground.slope)
    shaken = problem.seismic.angle if problem.seismic else 0
    heading = polar(1, SIGNS[grip.side] * (problem.soil.friction - shaken))
    return problem.wall.corners[grip.number], -heading if grip.backward else heading


def handles(problem: Problem, figure: str, sheet: Sheet, axes: Axes, words: Words) -> list[Table]:
    """A line has a handle only if the sheet shows it."""
    lowest = -(axes.depth + _ON_THE_LINE) / axes.unit
    found = [handle for handle in _back_handles(problem, words) if handle["at"][1] >= lowest]
    found += _profile_handles(problem, words)
    lines = {} if figure == "zones" else {"ground": [Grip("ground")]}  # the zones need level ground
    if figure in _WITH_SLOPE_LINE and _has_one_friction(problem):
        lines["slope"] = [
            Grip("slope", number, "active" if side == "active" else "passive", backward)
            for side in problem.sides
            for number in sorted({len(problem.wall.faces), 1}, reverse=True)
            for backward in (False, True)
        ]
    for kind, grips in lines.items():
        for grip in grips:
            pivot, heading = _line(problem, grip)
            drawn = _drawn_length(sheet, axes.origin + axes.unit * pivot, heading)
            if drawn < _SHORTEST_LINE:
                continue
            arm = heading * min(drawn / axes.unit, _LONGEST_ARM * problem.wall.height)
            at = _clear_of_points([pivot + share * arm for share in _ALONG_LINE], sheet, axes)
            value = _angle(problem, grip)
            said = plain(words("value.slope" if kind == "ground" else "value.friction", value=value))
            name = words.say(f"page.handle_{kind}")
            found.append(_handle(kind, grip, at, name, value, said) | {"pivot": pair(pivot)})
            break
    return found


def _clear_of_points(places: list[complex], sheet: Sheet, axes: Axes) -> complex:
    dots = [(mark.at - axes.origin) / axes.unit for mark in sheet.marks if isinstance(mark, Dot)]
    return max(places, key=lambda place: min([_CLEAR, *(abs(place - dot) * axes.unit for dot in dots)]))


def _back_handles(problem: Problem, words: Words) -> Iterator[Table]:
    faces = problem.wall.faces
    ends = {0: "top", len(faces): "foot"}
    for number, corner in enumerate(problem.wall.corners):
        if number not in ends and len(faces) > _MOST_CORNERS:
            continue
        face, which = faces[max(number - 1, 0)], ends.get(number, "corner")
        sizes = words("value.height", value=face.height), words("value.batter", value=face.batter)
        name = words.say(f"page.handle_{which}") + ("" if number in ends else f" {number}")
        key = ends.get(number, f"corner-{number}")
        yield _handle(key, Grip("back", number), corner, name, face.height, "; ".join(map(plain, sizes)))


def _profile_handles(problem: Problem, words: Words) -> Iterator[Table]:
    if len(problem.ground.profile) > _MOST_CORNERS:
        return
    for number, corner in enumerate(problem.ground.profile):
        name = f"{words.say('page.handle_profile')} {number + 1}"
        said = plain(words("value.place", x=corner.real, y=corner.imag))
        yield _handle(f"profile-{number + 1}", Grip("profile", number), corner, name, corner.imag, said)


def _handle(key: str, grip: Grip, at: complex, name: str, value: float, said: str) -> Table:
    return {"key": key, "grip": grip, "at": pair(at), "name": name, "value": value, "said": said}


def pair(point: complex) -> tuple[float, float]:
    return point.real, point.imag


def _drawn_length(sheet: Sheet, start: complex, heading: complex) -> float:
    """How far, in mm, a stroke that passes through `start` runs on along `heading`."""
    longest = 0.0
    for mark in sheet.marks:
        if not isinstance(mark, Stroke) or mark.pen.layer == "hatch":
            continue
        for path in mark.paths:
            for one, other in pairwise([(point - start) / heading for point in path]):
                in_line = abs(one.imag) < _ON_THE_LINE and abs(other.imag) < _ON_THE_LINE
                if in_line and min(one.real, other.real) < _ON_THE_LINE:
                    longest = max(longest, one.real, other.real)
    return longest
