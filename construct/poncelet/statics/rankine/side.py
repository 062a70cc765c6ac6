"""One side of a vertical wall: a circle at each end of each stretch, and the diagram that they give."""

import cmath
import math
from collections.abc import Sequence
from itertools import groupby, pairwise

from poncelet.geometry.plane import crossing
from poncelet.problem.model import Problem
from poncelet.statics.overburden import Course, courses
from poncelet.statics.rankine import steps
from poncelet.statics.rankine.working import Layer, Level, RankineFace, RankineWorking, Stretch
from poncelet.statics.results import FaceResult, LayerResult, SideResult, side_from_faces

_NO_PRESSURE = 1e-12  # of σv + c: what rounding leaves of a pole that lies at O
_ALONG = 1e-7  # degrees: a plane so near the ground's direction never comes out


def solve_side(problem: Problem, sign: int, method: str) -> SideResult:
    stretches = tuple(_stretch(problem, sign, course) for course in courses(problem))
    layers = tuple(_layer(list(own)) for _, own in groupby(stretches, key=lambda stretch: stretch.layer))
    diagram = [point for stretch in stretches for point in stretch.ordinates]
    lean, foot = cmath.rect(1, math.radians(problem.ground.slope)), layers[-1].foot
    one_coefficient = len(layers) == 1 and not foot.state.cohesion
    return side_from_faces(
        method,
        [_face(problem, stretches, layers, lean)],
        RankineWorking((), stretches, layers),
        coefficient=foot.pressure / foot.state.stress if one_coefficient else None,
        diagram=tuple(point for point, _ in groupby(diagram)),
        crack_depth=_crack_depth(stretches) if problem.tension_cutoff else 0.0,
        layers=tuple(
            LayerResult(one.force, one.force * lean.real, one.force * lean.imag + 0.0, one.slip_angles[0])
            for one in layers
        ),
    )


def _stretch(problem: Problem, sign: int, course: Course) -> Stretch:
    soil = problem.soils[course.layer]
    state = steps.State(sign, course.top_stress, soil.friction, soil.cohesions.along, problem.ground.slope)
    top = _level(course.top, state)
    bottom = _level(course.bottom, state._replace(stress=course.bottom_stress))
    ordinates = _ordinates(top, bottom, cut=problem.tension_cutoff)
    force, moment = _area_and_moment(ordinates, problem.wall.height)
    return Stretch(course.layer, top, bottom, course.submerged, ordinates, force, moment)


def _level(depth: float, state: steps.State) -> Level:
    size = state.stress + state.cohesion
    pressure = steps.pressure(steps.construct(state)) if size else 0.0  # unloaded sand has no circle
    return Level(depth, state, pressure if abs(pressure) > _NO_PRESSURE * size else 0.0)


def _ordinates(top: Level, bottom: Level, *, cut: bool) -> tuple[tuple[float, float], ...]:
    """The pressure grows downward, so any tension that is `cut` off is at the top."""
    if top.pressure >= 0 or not cut:
        return (top.depth, top.pressure), (bottom.depth, bottom.pressure)
    if bottom.pressure <= 0:
        return (top.depth, 0.0), (bottom.depth, 0.0)
    upper, lower = complex(top.pressure, top.depth), complex(bottom.pressure, bottom.depth)
    zero = crossing(upper, lower - upper, 0j, 1j).imag
    return (top.depth, 0.0), (zero, 0.0), (bottom.depth, bottom.pressure)


def _area_and_moment(ordinates: Sequence[tuple[float, float]], height: float) -> tuple[float, float]:
    """Each trapezium is two triangles, whose centroids are a third of the way from their bases."""
    area = moment = 0.0
    for (top, upper), (bottom, lower) in pairwise(ordinates):
        length = bottom - top
        area += (upper + lower) * length / 2
        moment += upper * length / 2 * (height - top - length / 3)
        moment += lower * length / 2 * (height - bottom + length / 3)
    return area, moment


def _crack_depth(stretches: Sequence[Stretch]) -> float:
    """A crack opens from the surface, as far down as the soil would pull on the wall."""
    depth = 0.0
    for stretch in stretches:
        if stretch.top.pressure >= 0:
            break
        if stretch.bottom.pressure > 0:
            return stretch.ordinates[1][0]
        depth = stretch.bottom.depth
    return depth


def _layer(stretches: Sequence[Stretch]) -> Layer:
    first, foot = stretches[0], stretches[-1].bottom
    drawn = steps.construct(foot.state)
    force = math.fsum(stretch.force for stretch in stretches)
    return Layer(first.layer + 1, first.top.depth, foot, drawn, steps.slip_angles(drawn, foot.state), force)


def _face(
    problem: Problem, stretches: Sequence[Stretch], layers: Sequence[Layer], lean: complex
) -> FaceResult:
    """In one soil, ABC is the wedge that the slip plane through the foot cuts off."""
    height, slip_angle = problem.wall.height, layers[-1].slip_angles[0]
    force = math.fsum(stretch.force for stretch in stretches)
    moment = math.fsum(stretch.moment for stretch in stretches)
    points, area = {"A": (0.0, 0.0), "B": (0.0, -height)}, None
    if len(layers) == 1 and slip_angle - problem.ground.slope > _ALONG:
        outcrop = crossing(0j, lean, -1j * height, cmath.rect(1, math.radians(slip_angle)))
        points["C"], area = (outcrop.real + 0.0, outcrop.imag + 0.0), height * abs(outcrop.real) / 2
    return FaceResult(
        force=force,
        horizontal=force * lean.real,
        vertical=force * lean.imag + 0.0,
        height_of_action=moment / force if force else None,
        slip_angle=slip_angle,
        points=points,
        wedge_area=area,
        rebhann_area=None,
        _working=RankineFace(),
    )
