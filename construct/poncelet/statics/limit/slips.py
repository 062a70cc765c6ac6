"""Every way in which the soil may part between the nodes, and the work that each takes."""

import math
from typing import Any, NamedTuple

import numpy as np

from poncelet.statics.limit.site import TOUCHING, Array, Site

SOIL, WALL, CRACK = range(3)
GROUND = -1  # in place of the node at the top of a crack
_ASIDE = 10 * TOUCHING  # a line along a boundary is tried this far into either soil
# Of a crack, for each unit of its slip. Rankine's wedge needs 1 at least; a much tighter crack grips.
_LEAST_OPENING = 0.7
_CRACK_SAMPLES = np.linspace(0, 1, 8, endpoint=False)
_PROBE = 1e-5  # the width of the column that is weighed for a vertical stress


class Slips(NamedTuple):
    """Each may happen by any amount that is not negative. `jump` and `cost` are those of a unit of it.

    The jump is the velocity on the left of the line from `start` to `end`, less that on its right.
    The cost is the `dissipation` by cohesion, less the work done by all that stands over the line.
    """

    start: Array
    end: Array
    jump: Array
    cost: Array
    dissipation: Array
    kind: Array

    def only(self, keep: Array) -> "Slips":
        return Slips(*(field[keep] for field in self))


def between(site: Site, nodes: Array) -> Slips:
    """`nodes` are in order of x."""
    found = [_on_wall(site, nodes), *_in_soil(site, nodes)]
    if site.opens and any(soil.cohesive for soil in site.problem.soils):
        found.append(_cracks(site, nodes))
    slips = Slips(*map(np.concatenate, zip(*found, strict=True)))
    return slips.only(np.isfinite(slips.cost))


def ends(site: Site, nodes: Array, slips: Slips) -> tuple[Array, Array]:
    start = nodes[slips.start]
    return start, np.where(
        slips.end == GROUND, start.real + 1j * site.ground.level(start.real), nodes[slips.end]
    )


def work(force: Any, velocity: Any) -> Any:
    return (force * velocity.conjugate()).real


def _either_way(
    start: Array, end: Array, along: Array, dilation: Array, cohesion: Array, load: Array, kind: int
) -> Slips:
    along = along / np.abs(along)
    jumps = np.append(along * (1 + 1j * dilation), along * (-1 + 1j * dilation))
    cohesion = np.tile(cohesion, 2)
    costs = cohesion - work(np.tile(load, 2), jumps)
    return Slips(np.tile(start, 2), np.tile(end, 2), jumps, costs, cohesion, np.full(jumps.size, kind))


def _in_soil(site: Site, nodes: Array) -> list[Slips]:
    under_ground = _clear(nodes, site.ground.xs + 1j * site.ground.ys)
    behind_back = _clear(_turned(nodes), _turned(site.back))
    start, end = np.nonzero(np.triu(under_ground & behind_back, 1))
    buried = ~site.on_ground((nodes[start] + nodes[end]) / 2) | ~site.on_ground(nodes[start])
    start, end = start[buried], end[buried]
    on_boundary = np.zeros(start.size, dtype=bool)
    for boundary in site.changes_of_strength():
        on_it = np.abs(boundary.level(nodes.real) - nodes.imag) < _ASIDE
        on_boundary |= on_it[start] & on_it[end]
    found = []
    for first, last, aside in (
        (start, end, 1j * _ASIDE),
        (start[on_boundary], end[on_boundary], -1j * _ASIDE),
    ):
        near, far = nodes[first], nodes[last]
        strength = site.strength(near + aside, far + aside)
        found.append(_either_way(first, last, far - near, *strength, site.load(near, far), SOIL))
    return found


def _turned(points: Array) -> Array:
    """So that the back is over the soil, as the ground is."""
    return np.asarray(-1j * points)


def _clear(points: Array, roof: Array) -> Array:
    """For each two points under a polyline, whether the line between them passes under all its corners."""
    roof = np.sort(roof)
    ahead, to_corner = points - points[:, None], roof - points[:, None]
    with np.errstate(all="ignore"):
        gradients = np.where(to_corner.real > TOUCHING, (to_corner.imag + TOUCHING) / to_corner.real, np.inf)
        steepest = np.minimum.accumulate(np.pad(gradients, ((0, 0), (1, 0)), constant_values=np.inf), axis=1)
        passed = np.searchsorted(roof.real, points.real - TOUCHING)
        blocked = (ahead.real > TOUCHING) & (ahead.imag / ahead.real > steepest[:, passed])
    return np.asarray(~(blocked | blocked.T))


def _on_wall(site: Site, nodes: Array) -> Slips:
    """Between neighbouring nodes of the back, from the top down, so that the soil is on the left."""
    problem, chain = site.problem, np.flatnonzero(site.on_back(nodes))
    chain = chain[np.argsort(-nodes[chain].imag)]
    upper, lower = nodes[chain[:-1]], nodes[chain[1:]]
    down, middles = lower - upper, (upper + lower) / 2
    soils = [problem.soil_at(-middle.imag * site.height) for middle in middles]
    dilation = np.array([math.tan(math.radians(soil.wall_friction)) for soil in soils])
    cohesions = [
        soil.cohesions.at(math.degrees(np.angle(way))) for soil, way in zip(soils, down, strict=True)
    ]
    adhesion = np.minimum(problem.wall.adhesion, cohesions) / site.stress * np.abs(down)
    if site.opens:
        adhesion *= ~_may_crack(site, middles)
    load, count = site.load(upper, lower), down.size
    slips = _either_way(chain[:-1], chain[1:], down, dilation, adhesion, load, WALL)

    # A negative wall friction is no strength: it sets the force's lean, whichever way the soil slips.
    usual, unusual = np.arange(count) + count * (site.sign < 0), np.arange(count) + count * (site.sign > 0)
    usual, unusual = usual[dilation < 0], unusual[dilation < 0]
    for values in (slips.jump, slips.cost, slips.dissipation):
        values[unusual] = -values[usual]
    if not site.opens:
        return slips
    away = 1j * down / np.abs(down)
    parting = Slips(chain[:-1], chain[1:], away, -work(load, away), np.zeros(count), np.full(count, WALL))
    return Slips(*map(np.append, slips, parting))


def _cracks(site: Site, nodes: Array) -> Slips:
    """Straight up to the ground, from each node over which the cohesive soil is all in tension."""
    overhung = (
        (site.back.imag > nodes.imag[:, None]) & (site.back.real > nodes.real[:, None] + TOUCHING)
    ).any(axis=1)
    start = np.flatnonzero(~site.on_ground(nodes) & ~overhung)
    up = 1j * (site.ground.level(nodes[start].real) - nodes[start].imag)
    samples = nodes[start, None] + up[:, None] * _CRACK_SAMPLES + 1j * _ASIDE
    opens = _may_crack(site, samples.ravel()).reshape(samples.shape).all(axis=1)
    start, up = start[opens], up[opens]
    dilation = np.maximum(site.strength(nodes[start], nodes[start] + up).dilation, _LEAST_OPENING)
    free = np.zeros(start.size)
    return _either_way(start, np.full(start.size, GROUND), up, dilation, free, free, CRACK)


def _may_crack(site: Site, points: Array) -> Array:
    """Where there is no cohesion to lose, or Rankine's active stress is a tension: σ′ < 2c·tan(45° + φ/2).

    The local loads are left out of σ′, for the crack may be older than they are.
    """
    stress = -site.weight(points, points + _PROBE).imag / _PROBE
    tangent, cohesion = site.strength(points, points + 1j * _PROBE)
    return np.asarray((cohesion == 0) | (stress < 2 * cohesion / _PROBE * (tangent + np.hypot(1, tangent))))
