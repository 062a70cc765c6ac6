"""What is read off Poncelet's construction with a ruler and a protractor, and how well."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from poncelet.checking.allowance import Allowance, Steadiness, allowance
from poncelet.checking.faces.attempt import Attempt, Values
from poncelet.checking.hand import TURN, Errors, tapped, tapping
from poncelet.problem.model import ALL_LENGTHS
from poncelet.statics.coulomb.steps import Case

READ_LENGTHS = (*ALL_LENGTHS, "EF")
DIRECTIONS = {"ground_angle": "AC", "slope_angle": "BE", "AH_angle": "AH", "EC_angle": "EC"}
"""What only points can tell: the angle of each line to the horizontal, by two points on it."""

_POINTS = ("A", "B", "D", "H", "H′", "J", "J′", "E′", "E", "C", "F")
_READING = {
    **{(key, "read"): 0.38 for key in READ_LENGTHS},
    ("altitude", "read"): 0.6,  # also stands for the base, which may be read a second time as EF
    ("slip_angle", "turn"): TURN,
    ("psi", "turn"): 0.4,
}
# A photograph's warp is a sum of z^m·z̄^n: a stretch, a curl and a lens. Each is the angle by which it bends
# the edge of the drawing.
_WARPS = ((0, 1), (2, 0), (1, 1), (0, 2), (2, 1))
_TAPPING = {**tapping(_POINTS), **{(f"{term} {axis}", "turn"): 0.2 for term in _WARPS for axis in "xy"}}
# The record halves AE where the base line glances along the ground. A student may not, and finds C badly.
_GLANCING = {("M", axis): 0.8 for axis in "xy"}

_SHORT = 10  # length tolerances. The error of a length under this does not shrink with it.
_LEAST_FORCE = 1e-9  # keeps the logarithm of a zero force finite
_FORCE_ROUNDING = 0.003  # of the force: three figures, in γ′, sin ψ and the result
_COARSEST_ROUNDING = 0.015  # of the force: the most that a whole number is taken to hide
_FLOOR = 1e-4  # the least deviation of any value, so that the matrix can always be inverted


def readings(attempt: Attempt, errors: Errors, pinned: complex | None = None) -> dict[str, Any]:
    """All that can be measured. Given points were turned and scaled to bring A to `pinned`; so are these."""
    shapes = attempt.hand.draw(errors)
    if "F" not in shapes:
        return {}
    points = {name: shapes[name] for name in _POINTS if name in shapes}
    if "J′" in points:  # a mean on the slope line, if that was taken too, is as far from B as E is
        points["J"] = points["E"]
    with np.errstate(all="ignore"):
        values = {"force": _force(attempt, shapes, errors)}
        if pinned is not None:
            points = {name: tapped(name, at, errors) for name, at in _warped(points, errors).items()}
            onto_wall = pinned / (points["A"] - points["B"])
            points = {name: at * onto_wall for name, at in points.items()}
        for key in READ_LENGTHS:
            if key[0] in points and key[1:] in points:
                values[key] = abs(points[key[1:]] - points[key[0]]) + errors.get((key, "read"), 0)
        slip = points["E" if attempt.case is Case.PARALLEL_GROUND else "C"] - points["B"]
        values["slip_angle"] = np.angle(slip, deg=True) + errors.get(("slip_angle", "turn"), 0)
        return values | directions(points) if pinned is not None else values


def _warped(points: Mapping[str, Any], errors: Errors) -> dict[str, Any]:
    places = np.array(np.broadcast_arrays(*map(np.atleast_1d, points.values())))
    about = places - places.mean(axis=0)
    radius = abs(about).max(axis=0)
    for m, n in _WARPS:
        x, y = (np.radians(errors.get((f"{m, n} {axis}", "turn"), 0)) for axis in "xy")
        places = places + radius * (x + 1j * y) * (about / radius) ** m * np.conj(about / radius) ** n
    return dict(zip(points, places, strict=True))


def directions(points: Mapping[str, Any]) -> dict[str, Any]:
    """Of the lines in `DIRECTIONS`: the parallels from 0° to 180°, the others from −90° to 90°."""
    found = {}
    for key, ends in DIRECTIONS.items():
        if set(ends) <= points.keys():
            least = 0 if key in ("AH_angle", "EC_angle") else -90
            found[key] = (np.angle(points[ends[1]] - points[ends[0]], deg=True) - least) % 180 + least
    return found


def _force(attempt: Attempt, shapes: Mapping[str, Any], errors: Errors) -> Any:
    """γ′ · ½ · base · altitude. The altitude may be read off the sheet or worked out from the given ψ."""
    side = abs(shapes["C"] - shapes["E"])
    on_sheet = abs((shapes.get("EC", shapes["base"]).way / shapes["slope"].way).imag)
    worked_out = np.sin(np.radians(attempt.angles.psi + 2 * errors.get(("psi", "turn"), 0)))
    altitude = side * (on_sheet + worked_out) / 2 + errors.get(("altitude", "read"), 0)
    return attempt.working.unit_weight * (side + errors.get(("CE", "read"), 0)) * altitude / 2


class Evidence:
    """One face's measurements, in metres and degrees, and the steadiness that is asked of the hand."""

    def __init__(self, values: Values, steadiness: Steadiness, pinned: complex | None) -> None:
        self.values, self.keys, self.steadiness, self.pinned = values, list(values), steadiness, pinned
        self.numbers = np.array([self.levelled(key, value) for key, value in values.items()])
        self.on_paper = len(values) - ("force" in values)  # how many were measured; the force comes last

    def levelled(self, key: str, value: Any) -> Any:
        """Lengths and forces as logarithms, in which the construction is nearly linear."""
        if key == "force":
            return np.log(np.maximum(value, _LEAST_FORCE))
        if key in DIRECTIONS:  # a line at 179° is next to one at 1°
            return (value - self.values[key] + 90) % 180 - 90 + self.values[key]
        return np.arcsinh(value / (_SHORT * self.steadiness.length)) if key in READ_LENGTHS else value

    def plain(self, key: str, levelled: float) -> float:
        if key == "force":
            return float(np.exp(levelled))
        return float(np.sinh(levelled) * _SHORT * self.steadiness.length if key in READ_LENGTHS else levelled)

    def drawn(self, attempt: Attempt, errors: Errors) -> Any:
        """A row for each key, and a column for each drawing. None if the attempt lacks a key."""
        values = readings(attempt, errors, self.pinned)
        if not values.keys() >= set(self.keys):
            return None
        return np.array(np.broadcast_arrays(*(self.levelled(key, values[key]) for key in self.keys)))

    def with_force(self, allowed: Allowance, factor: float) -> Allowance:
        """The same drawing, with the force worked out `factor` times as large."""
        shift = np.array([math.log(factor) if key == "force" else 0 for key in self.keys])
        return Allowance(allowed.exact + shift, allowed.centre + shift, allowed.lower)

    def allowance(self, attempt: Attempt) -> Allowance | None:
        """The force has no say in the likeliest errors, so this serves every way of working it out."""
        shares = {**attempt.hand.deviations, **_READING, **_GLANCING, **(_TAPPING if self.pinned else {})}
        floors = np.array([self._floor(key) for key in self.keys])
        return allowance(
            lambda errors: self.drawn(attempt, errors),
            self.steadiness.of(shares),
            self.numbers,
            floors,
            self.on_paper,
        )

    def _floor(self, key: str) -> float:
        if key != "force":
            return _FLOOR
        force = self.values[key]
        whole = min(0.3 / force, _COARSEST_ROUNDING) if force and force == round(force) else 0
        return float(np.hypot(_FORCE_ROUNDING, whole))
