"""The top of the wedges behind one face: the ground or, for a wedge kept in one layer, that layer's top.

Points are complex numbers in the wall's axes, in metres.
"""

import math
from itertools import combinations
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from poncelet.errors import InputError
from poncelet.problem.model import Ground, Problem

Array = NDArray[Any]
FAR = 1e5  # wall heights; lines that meet farther off are as good as parallel
_ON_THE_TOP = 1e-12  # wall heights; a point this little under the top is on it


class Interface(NamedTuple):
    """A boundary between layers, or the water table."""

    level: float  # at x = 0
    gradient: float


def interfaces(problem: Problem) -> list[Interface]:
    """The boundaries from the top down, then the water table."""
    found = [Interface(soil.boundary(0.0), math.tan(math.radians(soil.dip))) for soil in problem.soils[1:]]
    if problem.water:
        found.append(Interface(-problem.water.depth, 0.0))
    return found


def crossings(problem: Problem) -> list[complex]:
    """Where any two interfaces meet."""
    points, farthest = [], FAR * problem.wall.height
    for one, other in combinations(interfaces(problem), 2):
        gap, closing = other.level - one.level, one.gradient - other.gradient
        if abs(gap) < farthest * abs(closing):
            x = gap / closing
            points.append(complex(x, one.level + one.gradient * x))
    return points


def ground_levels(ground: Ground, xs: Array) -> Array:
    """The ground, produced backward along its first stretch and onward at its slope."""
    points = np.array([0j, *ground.profile])
    before = np.minimum(xs, 0) * math.tan(math.radians(ground.first_slope))
    beyond = np.maximum(xs - points[-1].real, 0) * math.tan(math.radians(ground.slope))
    return np.asarray(np.interp(xs, points.real, points.imag) + before + beyond)


class Surface:
    """The ground, or the top of `own_layer`. `origin` is A, where the face, produced upward, meets it."""

    def __init__(self, problem: Problem, face: int, on_face: complex, own_layer: int | None) -> None:
        self._problem, self._face, self._own_layer = problem, face, own_layer
        self._shear = math.tan(math.radians(problem.wall.faces[face].batter))
        corners = self._corners(on_face)
        self.origin = self._meet_face(corners, on_face)
        self.xs = self._knots(corners)

    def levels(self, xs: Array) -> Array:
        levels = ground_levels(self._problem.ground, xs)
        for soil in self._problem.soils[1 : (self._own_layer or 0) + 1]:
            levels = np.minimum(levels, soil.boundary(xs))
        return levels

    def _corners(self, on_face: complex) -> Array:
        """Every x at which the top bends or an interface crops out, and one more on either side."""
        problem, margin = self._problem, self._problem.wall.height
        bends = [point.real for point in problem.ground.profile]
        xs = np.array([min(on_face.real, 0) - margin, 0.0, *bends])
        xs = np.append(xs, xs[-1] + margin)
        levels = ground_levels(problem.ground, xs)
        found = [xs, *(_outcrops(xs, levels, interface) for interface in interfaces(problem))]
        if self._own_layer is not None:
            found.append(np.array([point.real for point in crossings(problem)]))
        xs = np.unique(np.concatenate(found))
        return np.concatenate(([xs[0] - margin], xs, [xs[-1] + margin]))

    def _meet_face(self, xs: Array, on_face: complex) -> complex:
        """The first point of the top that the face meets, going up from a point of it."""
        wall = self._problem.wall
        if on_face.imag >= float(self.levels(np.array(on_face.real))) - _ON_THE_TOP * wall.height:
            return on_face
        points = xs + 1j * self.levels(xs) - on_face
        beside_face = points.real + self._shear * points.imag
        with np.errstate(all="ignore"):
            shares = beside_face[:-1] / -np.diff(beside_face)
            meets = (shares >= 0) & (shares <= 1)
            # The first and the last span go on without end.
            meets[0] |= shares[0] < 0
            meets[-1] |= shares[-1] > 1
            rises = (points[:-1].imag + shares * np.diff(points.imag))[meets]
        rises = rises[np.isfinite(rises) & (rises > 0)]
        if not rises.size:
            raise InputError("face-misses-ground", wall.face_field(self._face + 1, "batter"))
        return on_face + float(rises.min()) * complex(-self._shear, 1)

    def _knots(self, corners: Array) -> Array:
        """From A on, every x at which the load on a wedge stops being smooth; the last is arbitrary."""
        problem, margin = self._problem, self._problem.wall.height
        edges = [edge for load in problem.loads for edge in (load.offset, load.end) if edge < math.inf]
        xs = np.unique([*corners[1:-1], *edges])
        xs = np.append(self.origin.real, xs[xs > self.origin.real])
        crossed = crossings(problem) if self._own_layer is None else []
        if crossed:
            # Where two interfaces cross, the load bends at the point over the crossing, along a cut.
            xs = np.append(xs, xs[-1] + 10 * FAR * margin)
            reach = np.maximum.accumulate(xs + self._shear * self.levels(xs))
            over = np.interp([point.real + self._shear * point.imag for point in crossed], reach, xs)
            xs = np.union1d(xs[:-1], over[over < xs[-1]])
        return np.append(xs, xs[-1] + max(margin, abs(xs[-1])))


def _outcrops(xs: Array, levels: Array, interface: Interface) -> Array:
    """Where an interface meets the ground, whose first and last span go on without end."""
    cover = levels - interface.level - interface.gradient * xs
    with np.errstate(all="ignore"):
        shares = cover[:-1] / -np.diff(cover)
    low, high = np.zeros(shares.size), np.ones(shares.size)
    low[0], high[-1] = -FAR, FAR
    meets = (shares > low) & (shares < high)
    return np.asarray(xs[:-1][meets] + shares[meets] * np.diff(xs)[meets])
