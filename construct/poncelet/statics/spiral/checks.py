"""The published force against a balance of its own, which shares no formula with `surfaces`.

The spiral is traced chord by chord, areas and moments are summed over a polygon, and the stress on DF comes
from Mohr's circle. Angles are in radians.
"""

import cmath
import math
from collections.abc import Iterator
from itertools import pairwise

from poncelet.geometry.plane import crossing
from poncelet.problem.model import Problem
from poncelet.statics.coulomb.formula import coefficient
from poncelet.statics.results import Check, SideResult, compare
from poncelet.statics.spiral.side import angles_of

_CHORDS, _CHORDS_OF_RIVAL = 256, 48
_BALANCE_TOLERANCE = 2e-4  # what the chords cut off the spiral
_RIVAL_TOLERANCE = 3e-3  # the same, with fewer chords
_FORMULA_TOLERANCE = 1e-5  # under ground at its limit the least plane is only approached
_FORCE_FLOOR = 1e-3  # of γh²: a force too near zero to divide an error by
_RIVAL_POLES = (0.5, 0.7, 0.85, 0.95, 1.05, 1.15, 1.4, 2.0)  # their sweeps, as shares of the published one
_RIVAL_PLANES = 60
_RIVAL_SWEEPS = tuple(math.radians(degrees) for degrees in (2, 5, 10, 20, 40))  # against a published plane


def checks(problem: Problem, result: SideResult) -> tuple[Check, ...]:
    statics = _Statics(problem)
    points = {name: complex(*point) for name, point in result.faces[0].points.items()}
    floor = _FORCE_FLOOR * problem.soil.unit_weight * problem.wall.height**2
    if "O" in points:
        pole = points["O"]
        sweep = cmath.phase((points["D"] - pole) / (points["B"] - pole))
        at = problem.wall.at_height(result.height_of_action or 0)
        balanced = sum(statics.moments(pole, sweep, _CHORDS)) / _cross(at - pole, statics.push)
        sweeps = tuple(share * sweep for share in _RIVAL_POLES)
    else:
        rising = cmath.rect(1, math.radians(result.slip_angle or 0))
        exit = crossing(points["B"], rising, 0j, cmath.rect(1, statics.slope))
        balanced, sweeps = statics.on_plane(exit), _RIVAL_SWEEPS
    least = min([balanced, *statics.on_spirals(sweeps), *statics.on_planes()])
    found = [
        compare("free-body", result.force, balanced, _BALANCE_TOLERANCE, floor),
        compare("least", result.force, least, _RIVAL_TOLERANCE, floor),
    ]
    closed = _closed_form(problem) if "O" not in points else None
    if closed:
        found.append(compare(closed[0], result.force, closed[1], _FORMULA_TOLERANCE, floor))
    return tuple(found)


def _closed_form(problem: Problem) -> tuple[str, float] | None:
    """For a plane: Coulomb's without cohesion, or Rankine and Bell's on a smooth upright wall."""
    angles, soil, height = angles_of(problem), problem.soil, problem.wall.height
    batter, slope = math.radians(angles.batter), math.radians(angles.slope)
    surcharge = problem.ground.surcharge / (1 + math.tan(batter) * math.tan(slope))
    load = soil.unit_weight * height**2 / 2 + surcharge * height
    if not soil.cohesive:
        return "coulomb", load * coefficient(angles)
    if angles.wall_friction or batter or slope or problem.wall.adhesion:
        return None
    root = math.tan(math.radians(45 + soil.friction / 2))
    return "rankine", load * root**2 + 2 * soil.cohesions.extremes[1] * height * root


def _cross(first: complex, second: complex) -> float:
    return first.real * second.imag - first.imag * second.real


class _Statics:
    """Free bodies of one problem."""

    def __init__(self, problem: Problem) -> None:
        soil, angles = problem.soil, angles_of(problem)
        self.foot, self.push = problem.wall.corners[-1], cmath.rect(1, math.radians(angles.lean))
        self.friction, self.slope = math.radians(soil.friction), math.radians(angles.slope)
        self.unit_weight, self.surcharge = soil.unit_weight, problem.ground.surcharge
        self.cohesion, self.adhesion = soil.cohesions.extremes[1], problem.adhesion(soil, 0)

    def _circle(self, load: float, cohesion: float) -> float:
        """The centre of the passive Mohr circle, where the vertical load on a unit of level area is `load`.

        It passes through the stress on a plane parallel to the ground, and touches Coulomb's line.
        """
        sine, cosine = math.sin(self.friction), math.cos(self.friction)
        stress = cmath.rect(load * math.cos(self.slope), self.slope)
        half_sum = stress.real + cohesion * sine * cosine
        product = abs(stress) ** 2 - (cohesion * cosine) ** 2
        return (half_sum + math.sqrt(max(half_sum**2 - cosine**2 * product, 0.0))) / cosine**2

    def _conjugate_stress(self, load: float, cohesion: float) -> float:
        """On a vertical plane: the other end of the chord that the ground's obliquity cuts off the circle."""
        return (2 * self._circle(load, cohesion) - load) * math.cos(self.slope)

    def _rankine_line(self) -> complex:
        """From A, 45° − φ/2 below the major principal stress."""
        on_vertical = cmath.rect(self._conjugate_stress(1, 0), self.slope) - self._circle(1, 0)
        major = cmath.phase(on_vertical) / 2 if self.friction else 0.0
        return cmath.rect(1, major - math.pi / 4 + self.friction / 2)

    def moments(self, pole: complex, sweep: float, chords: int) -> tuple[float, float]:
        """Clockwise about the pole: of the soil's weight, and of everything else but the wall's force."""
        chords = round(chords * max(sweep * math.tan(self.friction), 1))  # more where the radius grows fast
        turn = sweep / chords
        lean = math.tan(self.friction) * math.tan(turn / 2)  # each chord leans φ from square to its radius
        step = cmath.rect((1 + lean) / (1 - lean), turn)
        arc = [self.foot - pole]
        for _ in range(chords):
            arc.append(arc[-1] * step)
        joint = pole + arc[-1]
        above = complex(joint.real, joint.real * math.tan(self.slope))
        outline = [-pole, *arc, above - pole, -pole]
        of_weight = self.unit_weight * sum(_cross(a, b) * (a + b).real for a, b in pairwise(outline)) / 6
        of_rest = self.surcharge * above.real * (above / 2 - pole).real
        of_rest -= self.adhesion * _cross(-pole, self.foot)
        if self.cohesion:
            of_rest += self.cohesion * sum(_cross(a, b) for a, b in pairwise(arc))
        strip, ground = (above - joint).imag / chords, cmath.rect(1, self.slope)
        per_depth = self._conjugate_stress(self.unit_weight, 0)
        for n in range(chords):
            depth = (n + 0.5) * strip
            lever = strip * _cross(above - 1j * depth - pole, ground)
            whole = self._conjugate_stress(self.surcharge + self.unit_weight * depth, self.cohesion)
            of_weight += lever * per_depth * depth
            of_rest += lever * (whole - per_depth * depth)
        return of_weight, of_rest

    def on_spirals(self, sweeps: tuple[float, ...]) -> Iterator[float]:
        """The forces for those of the sweeps whose bodies the wall can turn."""
        line = self._rankine_line()
        opening = cmath.phase(line / self.foot)
        widest = min(opening + math.pi / 2 - self.friction, math.pi) if opening > 0 else 0.0
        for sweep in (sweep for sweep in sweeps if 0 < sweep < widest):
            pole = line * abs(self.foot) * math.sin(sweep - opening) / math.sin(sweep)
            arms = [_cross(share * self.foot - pole, self.push) for share in (2 / 3, 1 / 2)]
            of_weight, of_rest = self.moments(pole, sweep, _CHORDS_OF_RIVAL)
            if min(*arms, of_weight) > 0:
                yield of_weight / arms[0] + max(of_rest, 0.0) / arms[1]

    def on_plane(self, exit: complex) -> float:
        """The polygon of forces on the wedge ABC. Infinite if the wedge is locked."""
        base = exit - self.foot
        reaction = base * cmath.rect(1, math.pi / 2 + self.friction)
        down = self.unit_weight * _cross(self.foot, exit) / 2 + self.surcharge * exit.real
        known = -1j * down - self.cohesion * base + self.adhesion * self.foot
        driving = _cross(self.push, reaction)
        return -_cross(known, reaction) / driving if driving > 0 else math.inf

    def on_planes(self) -> Iterator[float]:
        """Through exits from near the wall to far off."""
        for n in range(1, _RIVAL_PLANES):
            yield self.on_plane(cmath.rect(abs(self.foot) * 2 * n / (_RIVAL_PLANES - n), self.slope))
