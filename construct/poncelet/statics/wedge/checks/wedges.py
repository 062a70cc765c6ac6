"""The force that holds each of many wedges, from the force polygon of every slice.

Arrays have a row for each slip line. Angles are in radians, lengths in metres and forces in kN/m.
"""

import math
from typing import Any, NamedTuple

import numpy as np

from poncelet.statics.wedge.checks.site import Array, Site

_SLIVER = 1e-11  # wall heights: a shorter base neither locks a wedge nor strays from its layer
_UPRIGHT = 1e-13  # the least advance of a unit of line, which stands for a leg that leans back over the face


class Family(NamedTuple):
    """Slip lines from a foot at `depth` in `layer`. Bent ones pass through the layers of `route` in turn."""

    site: Site
    layer: int
    depth: float
    cracked: bool
    route: tuple[int, ...] = ()

    @property
    def cost(self) -> int:
        """Of one line: its slices, times the work on each. A slice costs as much as eight of its strata."""
        site = self.site
        cuts = site.knots.size + max(site.boundaries + 1, 3 * len(self.route))
        return cuts * (1 + self.cracked) * (8 + site.boundaries)


class _Legs(NamedTuple):
    """The straight parts of the lines. On each, y = level + gradient · (reach − start)."""

    start: Array
    level: Array
    gradient: Array
    theta: Array


def forces(family: Family, thetas: Array) -> Array:
    """For lines that leave the foot at these angles. NaN if one never comes out, strays, or is locked."""
    site, legs = family.site, _legs(family, thetas)
    cuts, levels, leg = _cuts(family, legs)
    widths = np.diff(cuts)
    loads, layers = site.slices(cuts, (levels[:, 1:] + levels[:, :-1]) / 2)

    if not site.boundaries:  # all the slices of a line are in one soil, and share its angles
        layers = layers[:, :1]
    theta = _of_leg(legs.theta, leg)
    friction, cohesion = _strength(site, layers, theta)
    advance = np.cos(theta) + site.shear * np.sin(theta)
    # Forces as x + iy. Cohesion acts up the base of an active wedge, and down that of a passive one.
    known = -loads.imag - 1j * loads.real + site.sign * cohesion * widths / advance * np.exp(1j * theta)
    thrusts = _closing(family, known, theta - site.sign * friction)
    possible = advance > 0
    if family.route:
        possible = possible & (layers == np.array(family.route)[leg])
    thrusts = np.where(possible, thrusts, np.nan)
    slivers = widths + np.abs(np.diff(levels)) <= _SLIVER * site.problem.wall.height
    thrusts[np.isnan(thrusts) & slivers] = 0

    soil = site.problem.soils[family.layer]
    up_the_face = site.sign * site.problem.adhesion(soil, site.face) * complex(-site.shear, 1)
    at_foot = thetas - site.sign * np.radians(soil.frictions.at(np.degrees(thetas)))
    adhesion = _closing(family, up_the_face, at_foot)  # for each metre of height in contact
    height = site.top.imag + family.depth
    if not family.cracked:
        return np.asarray(thrusts.sum(axis=1) + adhesion * height)
    sums = np.hstack((np.zeros((thetas.size, 1)), thrusts.cumsum(axis=1)))
    return _worst_crack(sums, height - (site.surface(cuts) - levels), adhesion[:, None], height)


def _closing(family: Family, known: Any, tilt: Array) -> Array:
    """The wall's side of a force polygon. The soil's reaction leans `tilt` from the vertical, to the wall."""
    site = family.site
    lean = site.batter + site.sign * math.radians(site.problem.soils[family.layer].wall_friction)
    across_reaction = np.exp(-1j * tilt)
    of_wall = (across_reaction * complex(math.cos(lean), math.sin(lean))).real
    return np.where(of_wall > 0, -(known * across_reaction).real / of_wall, np.nan)


def _strength(site: Site, layers: Array, theta: Array) -> tuple[Array, Array]:
    soils = site.problem.soils
    friction = np.array([soil.frictions.along for soil in soils], dtype=float)[layers]
    cohesion = np.array([soil.cohesions.along for soil in soils], dtype=float)[layers]
    for index, soil in enumerate(soils):
        if soil.anisotropic:
            inside = layers == index
            degrees = np.degrees(np.broadcast_to(theta, layers.shape)[inside])
            friction[inside], cohesion[inside] = soil.frictions.at(degrees), soil.cohesions.at(degrees)
    return np.radians(friction), cohesion


def _legs(family: Family, thetas: Array) -> _Legs:
    """A bent line turns by half the change of φ at each boundary."""
    site, route = family.site, family.route or (family.layer,)
    frictions = np.radians([site.problem.soils[layer].mean_friction for layer in route])
    theta = thetas[:, None] + site.sign * (frictions - frictions[0]) / 2
    gradient = np.sin(theta) / np.maximum(np.cos(theta) + site.shear * np.sin(theta), _UPRIGHT)
    start, level = np.zeros(theta.shape), np.full(theta.shape, -family.depth)
    for n in range(len(route) - 1):
        boundary, upward = min(route[n : n + 2]), route[n] - route[n + 1]
        gap = site.line_levels[boundary] + site.line_gradients[boundary] * start[:, n] - level[:, n]
        closing = gradient[:, n] - site.line_gradients[boundary]
        run = np.where(upward * closing > 0, gap / closing, np.inf).clip(0, site.knots[-1])
        start[:, n + 1], level[:, n + 1] = start[:, n] + run, level[:, n] + run * gradient[:, n]
    return _Legs(start, level, gradient, theta)


def _of_leg(values: Array, leg: Array) -> Array:
    return values if values.shape[1] == 1 else np.take_along_axis(values, leg, axis=1)


def _crossings(family: Family, legs: _Legs) -> Array:
    """Where the legs, produced, meet the water table and the boundaries that they can reach."""
    site = family.site
    water = [site.line_levels.size - 1] if site.problem.water else []
    pairs = [(0, line) for line in (*range(site.boundaries), *water)]
    if family.route:
        # A bent line has a corner on the boundary that it should cross; by the other one it strays.
        strays = [layer - (family.route[0] < family.route[-1]) for layer in family.route]
        pairs = [(leg, line) for leg, line in enumerate(strays) if 0 <= line < site.boundaries]
        pairs += [(leg, line) for leg in range(len(strays)) for line in water]
    if not pairs:
        return np.empty((len(legs.start), 0))
    leg, line = np.array(pairs).T
    gap = site.line_levels[line] - (legs.level - legs.gradient * legs.start)[:, leg]
    return np.asarray(np.nan_to_num(gap / (legs.gradient[:, leg] - site.line_gradients[line])))


def _cuts(family: Family, legs: _Legs) -> tuple[Array, Array, Array]:
    """The reach and level of each cut, up to where the line first comes out, and the leg of each slice."""
    site, count = family.site, len(legs.start)
    knots = np.broadcast_to(site.knots[1:], (count, site.knots.size - 1))
    places = np.hstack((legs.start, knots, _crossings(family, legs)))
    places = places.clip(0, site.knots[-1])
    if family.route:
        order = np.argsort(places, axis=1, kind="stable")
        cuts = np.take_along_axis(places, order, axis=1)
        leg = np.cumsum(order < legs.start.shape[1], axis=1) - 1
    else:  # a plane is all one leg
        cuts, leg = np.sort(places, axis=1), np.zeros(places.shape, dtype=int)
    start, level, gradient = (_of_leg(values, leg) for values in legs[:3])
    levels = level + gradient * (cuts - start)

    cover = site.surface(cuts) - levels
    out = (cover <= 0) & (cuts > 0) & (start < site.knots[-1])
    each, after = np.arange(count), out.argmax(axis=1)
    share = cover[each, after - 1] / (cover[each, after - 1] - cover[each, after])
    share[after == 0] = np.nan
    kept = max(after.max(), 1) + 1
    beyond = np.arange(kept) >= after[:, None]

    def ended(values: Array) -> Array:
        end = values[each, after - 1] + share * (values[each, after] - values[each, after - 1])
        values = np.where(beyond, end[:, None], values[:, :kept])
        return _halved(values) if family.cracked else values

    return ended(cuts), ended(levels), leg[:, : kept - 1].repeat(1 + family.cracked, axis=1)


def _halved(values: Array) -> Array:
    doubled = values.repeat(2, axis=1)
    return np.asarray((doubled[:, 1:] + doubled[:, :-1]) / 2)


def _worst_crack(sums: Array, contact: Array, adhesion: Array, height: float) -> Array:
    """The greatest running sum, with the adhesion on the `contact` that a crack there leaves.

    The slices come in halves. Over each pair the sum is a parabola, and the contact is straight.
    """
    near, middle, far = sums[:, :-1:2], sums[:, 1::2], sums[:, 2::2]
    square = 2 * (near - 2 * middle + far)
    linear = far - near - square
    first, change = contact[:, :-1:2], np.diff(contact[:, ::2])
    peaks = (-linear / (2 * square), -(linear + adhesion * change) / (2 * square), -first / change)
    shares = np.nan_to_num(np.stack((np.ones(near.shape), *peaks))).clip(0, 1)
    totals = near + shares * (linear + shares * square) + adhesion * (first + shares * change).clip(0, height)
    return np.asarray(np.fmax.reduce(totals, axis=(0, 2), initial=0.0))
