"""The handles on the page's figure: where they stand, and what moving one does to the problem.

Places are in the wall's axes and the problem's unit of length. Angles are in degrees.
"""

import copy
import math
from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import Any, Literal, NamedTuple

import msgspec

from poncelet.errors import InputError, Refusal
from poncelet.problem.model import SIGNS, Problem
from poncelet.problem.numbers import Range, read_number
from poncelet.sheet.drafting import round_number
from poncelet.sheet.marks import Box, Dot, Fill, Sheet, Stroke, bearing, polar
from poncelet.words import Words
from poncelet.words.text import plain
from poncelet.words.units import measured_in

_STEPS_IN_HEIGHT = 50  # at least; a length snaps to a round share of the wall's height
_MOST_CORNERS = 16  # of a back, a section or the ground; more handles would hide the figure
_HALVINGS = 8  # of a move that has no answer, in search of the last place that has one
_ON_THE_LINE = 0.02  # mm by which a drawn stroke may stray from the line that it shows
_SHORTEST_LINE = 5.0  # mm; a shorter one cannot be turned by hand
_ALONG_LINE = (0.8, 0.95, 0.65, 0.5, 0.35)  # of a drawn line: places for its handle, the best first
_CLEAR = 4.0  # mm from a named point, at which a handle is not taken for it
_LONGEST_ARM = 1.5  # of the wall's height: what counts of a longer line
_DECIMALS = 9  # sums of round lengths are round again at this many
_LISTS = {"profile": "ground", "outline": "stability"}  # of corners, each with its table
_ANYWHERE = Range(-math.inf, math.inf, "m")
_WITH_SLOPE_LINE = ("poncelet", "steps", "rebhann", "culmann")

Table = dict[str, Any]


class Grip(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    """A corner of the `back`, `profile` or `outline`; or the `ground` or `slope` line, which turn."""

    kind: Literal["back", "profile", "outline", "ground", "slope"]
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


def axes_of(sheet: Sheet) -> Axes | None:
    """Of the wall that is drawn highest, and of several such the first."""
    walls = [mark for mark in sheet.marks if isinstance(mark, Fill) and mark.axes]
    if not walls:
        return None
    wall = max(walls, key=lambda wall: round(Box.around(wall.points).height, 1))
    origin, along = wall.axes
    return Axes(origin, abs(along - origin), origin.imag - Box.around(wall.points).bottom)


def dragged(
    table: Table, problem: Problem, drag: Drag, attempt: Callable[[Table], object]
) -> tuple[Table, Refusal | None]:
    """The table after the move. One that `attempt` refuses stops at the last place that it takes."""
    _require_handle(table, problem, drag.grip)

    def refusal_at(rise: float, turn: float) -> Refusal | None:
        try:
            attempt(_moved(table, problem, drag, rise, turn))
        except Refusal as refusal:
            return refusal
        return None

    reason = refusal_at(1, 1)
    if reason is None:
        return _moved(table, problem, drag, 1, 1), None
    # A corner that may not go sideways still goes up and down.
    rises = drag.grip.kind in ("back", *_LISTS) and refusal_at(1, 0) is None
    good, bad = 0.0, 1.0
    for _ in range(_HALVINGS):
        share = (good + bad) / 2
        if refusal := refusal_at(1 if rises else share, share):
            reason, bad = refusal, share
        else:
            good = share
    return _moved(table, problem, drag, 1 if rises else good, good) if rises or good else table, reason


def _require_handle(table: Table, problem: Problem, grip: Grip) -> None:
    corners = _corners(table, problem, grip.kind) if grip.kind in _LISTS else problem.wall.corners
    lacks_line = grip.kind == "slope" and not _has_one_friction(problem)
    if problem.silo or lacks_line or not 0 <= grip.number < len(corners):
        raise InputError("bad-request", reason=f"drag.grip: {grip.kind} {grip.number}")


def _corners(table: Table, problem: Problem, name: str) -> list[complex]:
    """As they were typed. The problem's own leave out those that lie in line."""
    rows = table.get(_LISTS[name], {}).get(name, ())
    with measured_in(problem.system):
        return [complex(*(read_number(value, name, _ANYWHERE) for value in row)) for row in rows]


def _origin(problem: Problem, name: str) -> complex:
    """Of a list's corners: the top of the back, or the toe."""
    return problem.stability.shape.toe if problem.stability and name == "outline" else 0j


def anchor(problem: Problem) -> complex:
    """The point of the wall that stays still on the screen while the rest changes."""
    return _origin(problem, "outline") if _is_outlined(problem) else problem.wall.corners[-1]


def _is_outlined(problem: Problem) -> bool:
    return problem.stability is not None and problem.stability.is_outlined


def _has_one_friction(problem: Problem) -> bool:
    return len(problem.soils) == 1 and not problem.soil.anisotropic


def _moved(table: Table, problem: Problem, drag: Drag, rise: float, turn: float) -> Table:
    """The table after a share of the move: `rise` of a corner's way up or down, and `turn` of the rest."""
    table, grip = copy.deepcopy(table), drag.grip
    start = complex(*drag.start)
    way = None if drag.to is None else complex(*drag.to) - start
    to = None if way is None else start + complex(turn * way.real, rise * way.imag)
    across, up = round(turn * drag.by[0]), round(rise * drag.by[1])
    if grip.kind == "back" and to is not None:
        _place_corner(problem, table, grip.number, to, turns=turn > 0)
    elif grip.kind == "back":
        _nudge_corner(problem, table, grip.number, across, up)
    elif grip.kind in _LISTS:
        step, corner = _length_step(problem), _corners(table, problem, grip.kind)[grip.number]
        if to is not None:
            across, up = (round(shift / step) for shift in pair(to - start))
        place = [_stepped(corner.real, across, step), _stepped(corner.imag, up, step)]
        table[_LISTS[grip.kind]][grip.kind][grip.number] = place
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


def _place_corner(problem: Problem, table: Table, number: int, to: complex, *, turns: bool) -> None:
    """The corners next to it stay where they are, unless the faces are to keep their batters."""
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
        if turns:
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


def handles(table: Table, problem: Problem, figure: str, sheet: Sheet) -> list[Table]:
    axes = axes_of(sheet)
    if axes is None or "limit" in (figure, problem.method):  # a limit analysis is too slow to follow a hand
        return []
    with measured_in(problem.system):
        return _handles(table, problem, figure, sheet, axes)


def _handles(table: Table, problem: Problem, figure: str, sheet: Sheet, axes: Axes) -> list[Table]:
    """A line has a handle only if the sheet shows it."""
    words, lowest = Words(sheet.lang), -(axes.depth + _ON_THE_LINE) / axes.unit
    of_wall = (
        _listed(table, problem, "outline", words) if _is_outlined(problem) else _back_handles(problem, words)
    )
    found = [handle for handle in of_wall if handle["at"][1] >= lowest]
    found += _listed(table, problem, "profile", words)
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


def _listed(
    table: Table, problem: Problem, kind: Literal["profile", "outline"], words: Words
) -> Iterator[Table]:
    corners = _corners(table, problem, kind)
    for number, corner in enumerate(corners if len(corners) <= _MOST_CORNERS else ()):
        name = f"{words.say(f'page.handle_{kind}')} {number + 1}"
        said = plain(words("value.place", x=corner.real, y=corner.imag))
        at = corner + _origin(problem, kind)
        yield _handle(f"{kind}-{number + 1}", Grip(kind, number), at, name, corner.imag, said)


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
