"""Poncelet's construction by an unsteady hand: many drawings at once, each with its own errors.

The recorded steps change with the case, and stop where an error carries H past D. A hand goes on, so the mean
proportional is taken here by its length. Points are complex arrays, in metres from the foot B.
"""

from collections.abc import Mapping
from typing import Any

import numpy as np

from poncelet.checking.attempt import Attempt
from poncelet.problem.model import ALL_LENGTHS
from poncelet.statics.coulomb.steps import Case

Errors = Mapping[str, Any]
"""By source, in metres or degrees: a number, or an array with one for each drawing."""
_Line = tuple[Any, Any]  # a point, and a direction of unit length

_LINES = ("ground", "slope", "AH", "upright", "HH′", "E′E", "EC")
_POINTS = ("A", "B", "D", "H", "H′", "J", "J′", "E′", "E", "C", "F")
READ_LENGTHS = (*ALL_LENGTHS, "EF")
DIRECTIONS = {
    "ground_angle": ("A", "C"),
    "slope_angle": ("B", "E"),
    "AH_angle": ("A", "H"),
    "EC_angle": ("E", "C"),
}
"""What only points can tell: the angle of each line to the horizontal, by two points on it."""

# Each source's standard deviation, as a share of the tolerance. At 1 mm and 1° that is a rough hand.
TURNS = dict.fromkeys(("face", "base", *_LINES, "slip_angle"), 0.44) | {"psi": 0.4}
SHIFTS = {
    **dict.fromkeys(("AB", "semicircle", "compass", "arc CF"), 0.35),
    **{f"{line} aside": 0.27 for line in _LINES},
    **{f"{point} {axis}": 0.2 for point in _POINTS for axis in "xy"},
    **{f"{point} tapped {axis}": 0.25 for point in _POINTS for axis in "xy"},  # if given as coordinates
    **dict.fromkeys(READ_LENGTHS, 0.38),
    "altitude": 0.6,  # also stands for the base, which may be read a second time as EF
}
NO_ERRORS: Errors = dict.fromkeys((*TURNS, *SHIFTS), 0.0)

_GLANCING = 3.0  # degrees between the base line and the ground, under which C is found by halving AE
_GLANCING_C = 6  # times the usual error of a point, with which C is then known
_FREE_E = 1.9  # in lengths of the face, where any E will do


def readings(attempt: Attempt, errors: Errors, pinned: complex | None = None) -> dict[str, Any]:
    """All that can be measured. Given points were turned and scaled to bring A to `pinned`; so are these."""
    with np.errstate(all="ignore"):
        points = _points(attempt, errors)
        force = _force(attempt, points, errors)
        if pinned is not None:
            points = {name: _pricked(errors, f"{name} tapped", at) for name, at in points.items()}
            onto_wall = pinned / (points["A"] - points["B"])
            points = {name: at * onto_wall for name, at in points.items()}
        values = {"force": force}
        for key in READ_LENGTHS:
            if key[0] in points and key[1:] in points:
                values[key] = abs(points[key[1:]] - points[key[0]]) + errors[key]
        slip = points["E" if attempt.case is Case.PARALLEL_GROUND else "C"] - points["B"]
        values["slip_angle"] = np.angle(slip, deg=True) + errors["slip_angle"]
        return values | directions(points) if pinned is not None else values


def directions(points: Mapping[str, Any]) -> dict[str, Any]:
    """Of the lines in `DIRECTIONS`: the parallels from 0° to 180°, the others from −90° to 90°."""
    found = {}
    for key, (start, end) in DIRECTIONS.items():
        if start in points and end in points:
            least = 0 if key in ("AH_angle", "EC_angle") else -90
            found[key] = (np.angle(points[end] - points[start], deg=True) - least) % 180 + least
    return found


def _towards(degrees: Any) -> Any:
    return np.exp(1j * np.radians(degrees))


def _meet(line: _Line, other: _Line) -> Any:
    """The kernel's crossing of two lines, for arrays."""
    (start, direction), (other_start, other_direction) = line, other
    return (
        start
        + direction * ((other_start - start) / other_direction).imag / (direction / other_direction).imag
    )


def _stroke(errors: Errors, name: str, through: Any, degrees: Any) -> _Line:
    direction = _towards(degrees + errors[name])
    return through + 1j * direction * errors[f"{name} aside"], direction


def _pricked(errors: Errors, name: str, at: Any) -> Any:
    return at + errors[f"{name} x"] + 1j * errors[f"{name} y"]


def _mean(errors: Errors, one: Any, other: Any) -> Any:
    """The chord from B to where the perpendicular meets the semicircle."""
    near, far = np.minimum(abs(one), abs(other)), np.maximum(abs(one), abs(other))
    foot = near + errors["upright aside"] + np.sqrt(near * (far - near)) * np.radians(errors["upright"])
    return np.sqrt(abs(far * (foot + errors["semicircle"])))


def _points(attempt: Attempt, errors: Errors) -> dict[str, Any]:
    angles, case = attempt.working.angles, attempt.case
    sign, length = angles.sign, abs(attempt.face) * attempt.size
    face_angle = 90 + angles.batter + errors["face"]
    face = _towards(face_angle)
    A = _pricked(errors, "A", face * (length + errors["AB"]))
    ground = _stroke(errors, "ground", A, angles.slope)
    slope = _stroke(errors, "slope", 0, sign * angles.friction)
    base = face_angle + sign * (angles.friction + angles.wall_friction) + errors["base"]
    points = {"A": A, "B": _pricked(errors, "B", 0)}

    if case in (Case.PARALLEL_GROUND, Case.FLUID):
        reach = length * (_FREE_E if case is Case.PARALLEL_GROUND else 1) + errors["compass"]
    elif case is Case.H_AT_B:
        points["D"] = _pricked(errors, "D", _meet(slope, ground))
        reach = errors["compass"]
    else:
        D = points["D"] = _pricked(errors, "D", _meet(slope, ground))
        H = points["H"] = _pricked(errors, "H", _meet(slope, _stroke(errors, "AH", A, base)))
        mean = (abs(D) + abs(H)) / 2 if "J" in attempt.midpoint_at else _mean(errors, D, H)
        points["J"] = _pricked(errors, "J", mean)  # only its distance from B is ever used
        reach = abs(points["J"]) + errors["compass"]
        if attempt.on_face:
            reach = _by_the_face(attempt, errors, points, face, slope)
        elif attempt.midpoint_at:
            reach = (abs(D) + abs(H)) / 2 + errors["compass"]
    E = points["E"] = _pricked(errors, "E", slope[0] + slope[1] * reach)

    if sign > 0 and abs(angles.base_to_ground) < _GLANCING and "H" in points:
        C = _meet(ground, (0, (A + E) / abs(A + E))) + _GLANCING_C * ground[1] * errors["EC aside"]
    else:
        C = _meet(ground, _stroke(errors, "EC", E, base))
    points["C"] = _pricked(errors, "C", C)
    points["F"] = _pricked(errors, "F", E - slope[1] * (abs(points["C"] - E) + errors["arc CF"]))
    return points


def _by_the_face(attempt: Attempt, errors: Errors, points: dict[str, Any], face: Any, slope: _Line) -> Any:
    """Adds H′, J′ and E′ to `points`, and gives BE."""
    angles, A = attempt.working.angles, points["A"]
    ground = angles.slope + errors["ground"]
    H1 = points["H′"] = _pricked(errors, "H′", _meet((0, face), _stroke(errors, "HH′", points["H"], ground)))
    average = (abs(A) + abs(H1)) / 2
    points["J′"] = _pricked(errors, "J′", average if "J" in attempt.midpoint_at else _mean(errors, A, H1))
    reach = average if attempt.midpoint_at else abs(points["J′"])
    E1 = points["E′"] = _pricked(errors, "E′", angles.sign * face * (reach + errors["compass"]))
    return abs(_meet(slope, _stroke(errors, "E′E", E1, ground)) - slope[0])


def _force(attempt: Attempt, points: dict[str, Any], errors: Errors) -> Any:
    """γ′ · ½ · base · altitude. The altitude may be read off the sheet or worked out from the given ψ."""
    side = abs(points["C"] - points["E"])
    drawn_turn = errors["face"] + errors["base"] + errors["EC"] - errors["slope"]
    psi = attempt.working.angles.psi - drawn_turn / 2 + errors["psi"]
    altitude = side * np.sin(np.radians(psi)) + errors["altitude"]
    return attempt.working.unit_weight * (side + errors["CE"]) * altitude / 2
