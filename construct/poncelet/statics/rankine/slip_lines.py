"""The two directions from the pole, carried over to the soil behind the wall.

In clay under a slope every depth has its own circle, so the slip lines curve.
"""

import cmath
import math
from collections.abc import Callable, Iterator

from poncelet.geometry import Construction, Point
from poncelet.problem.model import Problem
from poncelet.statics.rankine import formula, steps
from poncelet.statics.rankine.working import Part, RankineWorking

_STRIDE = 0.1  # of the wall's height, between the circles that a curved line follows
_LONGEST = 60  # strides
_HALVINGS = 40
_ON_EDGE = 1e-9  # of the wall's height
_OFF_THE_WALL = 0.4  # of the ground that is shown: where a layer's plane starts, clear of the forces
_SECOND_AT = 0.68  # of the first line, from its foot: clear of the force, a third of the way up


def carried(problem: Problem, working: RankineWorking, right: float) -> Construction:
    """A line of each family in each layer, as far as x = `right`. In one soil the first leaves the foot."""
    c, lowest = Construction(), {part.layer: part for part in working.parts}
    c.step("carry")
    for number, part in lowest.items():
        foot = problem.wall.at_height(problem.wall.height - part.foot.depth)
        start = foot if len(lowest) == 1 else foot + _OFF_THE_WALL * (right - foot.real)
        first = [start, *_followed(problem, part, start, right, family=0)]
        middle = (
            first[round(_SECOND_AT * len(first))] if first[3:] else start + _SECOND_AT * (first[-1] - start)
        )
        down, up = (list(_followed(problem, part, middle, right, family=1, way=way)) for way in (-1, 1))
        for name, line in ((f"slip {number}", first), (f"other {number}", [*down[::-1], *up])):
            if abs(line[-1] - line[0]) > _HALVINGS * _ON_EDGE * problem.wall.height:
                points = _points(c, name, line)
                (c.curve if points[2:] else c.segment)(name, *points)
        if len(lowest) == 1:
            above = complex(first[-1].real, problem.ground.level(first[-1].real))
            c.polygon("wedge", *_points(c, "wedge", [*problem.wall.corners, *first[1:], above]))
    c.step("diagram")
    return c


def outcrop(problem: Problem, working: RankineWorking, farthest: float) -> complex:
    """Where the slip line from the foot comes out of one soil, or else reaches x = `farthest`."""
    return list(_followed(problem, working.parts[-1], problem.wall.corners[-1], farthest, family=0))[-1]


def _points(c: Construction, name: str, places: list[complex]) -> list[Point]:
    return [c.point(f"_{name} {number}", place.real, place.imag) for number, place in enumerate(places)]


def _followed(
    problem: Problem, part: Part, start: complex, right: float, family: int, way: int = 1
) -> Iterator[complex]:
    """The points of a slip line after `start`, until it leaves the layer or the drawing."""
    wall, ground, state = problem.wall, problem.ground, part.foot.state
    is_curved, edge = bool(state.slope and state.cohesion), _ON_EDGE * wall.height
    top = math.inf if part.layer == 1 else problem.soils[part.layer - 1].top.imag
    # Under falling ground the wedge's plane may dip below the foot.
    bottom = -part.foot.depth + (min(ground.level(right), 0) if family == 0 else 0)

    def inside(at: complex) -> bool:
        back = wall.at_height(min(max(wall.height + at.imag, 0), wall.height)).real
        return back - edge <= at.real <= right and bottom - edge <= at.imag <= min(ground.level(at.real), top)

    def heading(at: complex) -> complex:
        angles = part.slip_angles
        if is_curved:
            stress = ground.surcharge + problem.soil.unit_weight * max(ground.level(at.real) - at.imag, 0)
            greatest = formula.greatest_stress(state.friction, state.cohesion, state.slope)
            there = state._replace(stress=min(stress, greatest))
            angles = steps.slip_angles(steps.construct(there), there)
        # Of the second family, 1° and 179° are neighbours.
        turn = (angles[family] - part.slip_angles[family] + 90) % 180 - 90
        return cmath.rect(way * _STRIDE * wall.height, math.radians(part.slip_angles[family] + turn))

    for _ in range(_LONGEST):
        end = start + heading(start + heading(start) / 2)
        if not inside(end):
            yield _last_inside(inside, start, end)
            return
        if is_curved:
            yield end
        start = end
    yield start


def _last_inside(inside: Callable[[complex], bool], near: complex, far: complex) -> complex:
    for _ in range(_HALVINGS):
        middle = (near + far) / 2
        near, far = (middle, far) if inside(middle) else (near, middle)
    return near
