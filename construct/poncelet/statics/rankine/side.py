"""One side of a wall: circles down each stretch of its back, and the diagram that they give."""

import cmath
import math
from bisect import bisect
from collections.abc import Callable, Iterator, Sequence
from itertools import groupby, pairwise

from poncelet.errors import Notice
from poncelet.geometry.plane import crossing, distance_along
from poncelet.problem.model import Problem
from poncelet.statics.overburden import Course, courses
from poncelet.statics.rankine import formula, steps
from poncelet.statics.rankine.working import Level, Part, RankineFace, RankineWorking, Stretch
from poncelet.statics.results import FaceResult, LayerResult, SideResult, side_from_faces

_NO_PRESSURE = 1e-12  # of σv + c: what rounding leaves of a pole that lies at O
_NO_CIRCLE = 1e-60  # a smaller stress would vanish when squared
_ALONG = 1e-7  # degrees: a plane so near the ground's direction never comes out
_STRAIGHT = 2e-4  # of the greater end ordinate: how far a curved diagram may stray from a chord
_MOST_HALVINGS = 14


def solve_side(problem: Problem, sign: int, method: str, warnings: Sequence[Notice] = ()) -> SideResult:
    joints = [-corner.imag for corner in problem.wall.corners[1:-1]]
    stretches = tuple(
        _stretch(problem, sign, bisect(joints, (course.top + course.bottom) / 2), course)
        for course in courses(problem, joints)
    )
    parts = tuple(_part(list(own)) for _, own in groupby(stretches, key=lambda one: (one.face, one.layer)))
    faces = [
        _face(problem, [one for one in stretches if one.face == index], parts)
        for index in range(len(problem.wall.faces))
    ]
    diagram = [point for stretch in stretches for point in stretch.ordinates]
    return side_from_faces(
        method,
        faces,
        RankineWorking(tuple(warnings), stretches, parts),
        coefficient=_coefficient(problem, parts),
        diagram=tuple(point for point, _ in groupby(diagram)),
        crack_depth=_crack_depth(stretches) if problem.tension_cutoff else 0.0,
        layers=tuple(
            _layer(problem, list(own), parts) for _, own in groupby(stretches, key=lambda one: one.layer)
        ),
    )


def _stretch(problem: Problem, sign: int, face: int, course: Course) -> Stretch:
    soil, wall, ground = problem.soils[course.layer], problem.wall, problem.ground
    batter = wall.faces[face].batter

    def level(depth: float) -> Level:
        # Over a battered back a slope adds soil, or takes some away.
        more_soil = course.unit_weight * ground.level(wall.at_height(wall.height - depth).real)
        stress = max(course.stress_at(depth) + more_soil, 0.0)
        state = steps.State(sign, stress, soil.friction, soil.cohesions.along, ground.slope, batter)
        return _level(depth, state, cut=problem.tension_cutoff)

    top, bottom = level(course.top), level(course.bottom)
    ends, cracked_to = [top, bottom], bottom.depth if top.pressure < 0 else top.depth
    if top.pressure * bottom.pressure < 0:
        zero = level(_no_pressure_at(top, bottom))
        cracked_to = min(cracked_to, zero.depth)
        ends[1:1] = [zero] if problem.tension_cutoff else []
    is_curved = bool(ground.slope and soil.cohesive)
    stray = _STRAIGHT * max(abs(top.thrust), abs(bottom.thrust)) if is_curved else math.inf
    panels = [panel for pair in pairwise(ends) for panel in _panels(level, *pair, stray)]

    # Simpson's rule. Only the pressure square to the face has a moment about a point of it.
    normal, thrust, moment = cmath.rect(1, math.radians(batter)), 0j, 0.0
    for panel in panels:
        for one, weight in zip(panel, (1, 4, 1), strict=True):
            share = one.thrust * weight * (panel[-1].depth - panel[0].depth) / 6
            thrust += share
            moment += distance_along(share, normal) * (wall.height - one.depth)
    pressing = distance_along(thrust, normal)
    secant = abs(thrust / pressing) if pressing else 1.0
    shown = [top, *(one for panel in panels for one in panel[1:])] if is_curved else ends
    ordinates = tuple((one.depth, secant * distance_along(one.thrust, normal) + 0.0) for one in shown)
    return Stretch(
        face=face,
        layer=course.layer,
        top=top,
        bottom=bottom,
        submerged=course.submerged,
        ordinates=ordinates,
        thrust=thrust,
        force=secant * pressing,
        moment=secant * moment,
        cracked_to=cracked_to,
    )


def _level(depth: float, state: steps.State, *, cut: bool) -> Level:
    size, batter = state.stress + state.cohesion, math.radians(state.batter)
    if size < _NO_CIRCLE:  # unloaded sand has none
        return Level(depth, state, 0.0, 0j)
    drawn = steps.construct(state)
    pressure = steps.pressure(drawn)
    pressure = pressure if abs(pressure) > _NO_PRESSURE * size else 0.0
    if not pressure or (cut and pressure < 0):  # cracked soil pushes nothing sideways, and only weighs
        return Level(depth, state, pressure, 1j * state.stress * math.tan(batter))
    return Level(depth, state, pressure, steps.on_back(drawn) * cmath.rect(1 / math.cos(batter), batter))


def _no_pressure_at(top: Level, bottom: Level) -> float:
    """The circle through O is that of simple compression, at σv = 2c·tan(45° + φ/2) under any slope."""
    state = top.state
    strength = 2 * state.cohesion * math.tan(math.radians(45 + state.friction / 2))
    share = (strength - state.stress) / (bottom.state.stress - state.stress)
    return top.depth + min(max(share, 0), 1) * (bottom.depth - top.depth)


def _panels(
    level: Callable[[float], Level], top: Level, bottom: Level, stray: float, halvings: int = 0
) -> Iterator[tuple[Level, Level, Level]]:
    """Each with its middle, halved until the diagram is straight within it."""
    depth, on_chord = (top.depth + bottom.depth) / 2, (top.thrust + bottom.thrust) / 2
    middle = level(depth) if math.isfinite(stray) else top._replace(depth=depth, thrust=on_chord)
    if abs(middle.thrust - on_chord) <= stray or halvings == _MOST_HALVINGS:
        yield top, middle, bottom
        return
    yield from _panels(level, top, middle, stray, halvings + 1)
    yield from _panels(level, middle, bottom, stray, halvings + 1)


def _crack_depth(stretches: Sequence[Stretch]) -> float:
    """A crack opens from the surface, as far down as the soil would pull on the wall."""
    return next((one for one in stretches if one.cracked_to < one.bottom.depth), stretches[-1]).cracked_to


def _part(stretches: Sequence[Stretch]) -> Part:
    first, foot = stretches[0], stretches[-1].bottom
    drawn, state = steps.construct(foot.state), foot.state
    on_face = sum(stretch.thrust for stretch in stretches) / cmath.rect(1, math.radians(state.batter))
    friction = state.sign * math.degrees(cmath.phase(on_face)) + 0.0 if on_face.real > 0 else None
    angles = steps.slip_angles(drawn, state)
    return Part(first.face + 1, first.layer + 1, first.top.depth, foot, drawn, angles, friction)


def _coefficient(problem: Problem, parts: Sequence[Part]) -> float | None:
    """K in P = Kγh²/2, which only one soil without cohesion on a plane back has."""
    foot = parts[-1].foot
    if parts[-1].layer > 1 or foot.state.cohesion or not problem.wall.is_plane:
        return None
    deeper = 1 + problem.ground.level(problem.wall.corners[-1].real) / problem.wall.height
    return abs(foot.thrust) / foot.state.stress * deeper


def _sum(stretches: Sequence[Stretch]) -> tuple[float, float, float]:
    """The force, and its horizontal and vertical parts."""
    thrust = sum(stretch.thrust for stretch in stretches)
    pressing = math.fsum(stretch.force for stretch in stretches)
    return math.copysign(abs(thrust), pressing), thrust.real + 0.0, thrust.imag + 0.0


def _layer(problem: Problem, stretches: Sequence[Stretch], parts: Sequence[Part]) -> LayerResult:
    lowest = next(part for part in reversed(parts) if part.layer == stretches[0].layer + 1)
    state = lowest.foot.state
    # Under a slope there is one soil, whose K is the side's; in clay there it changes with depth.
    is_constant = problem.wall.is_plane and not (state.slope or state.batter)
    ratio = formula.coefficient(state.sign, state.friction, 0) if is_constant else None
    return LayerResult(*_sum(stretches), lowest.slip_angles[0], ratio)


def _face(problem: Problem, stretches: Sequence[Stretch], parts: Sequence[Part]) -> FaceResult:
    """Where the slip planes are straight, ABC is the wedge that the one through the foot cuts off."""
    index, slope = stretches[0].face, problem.ground.slope
    A, B = problem.wall.corners[index : index + 2]
    lowest = next(part for part in reversed(parts) if part.face == index + 1)
    normal = cmath.rect(1, math.radians(lowest.foot.state.batter))
    pressing = [distance_along(one.thrust, normal) for one in stretches]
    moment = sum(
        one.moment * (part / one.force if one.force else 1)
        for one, part in zip(stretches, pressing, strict=True)
    )
    points, area, slip_angle = {"A": A, "B": B}, None, lowest.slip_angles[0]
    is_straight = lowest.layer == 1 and not (slope and problem.soil.cohesive)
    comes_out = slope + _ALONG < slip_angle <= 90 + lowest.foot.state.batter + _ALONG
    if is_straight and comes_out and problem.wall.is_plane:
        C = crossing(0j, cmath.rect(1, math.radians(slope)), B, cmath.rect(1, math.radians(slip_angle)))
        points["C"], area = C, abs((B.conjugate() * C).imag) / 2
    force, horizontal, vertical = _sum(stretches)
    return FaceResult(
        force=force,
        horizontal=horizontal,
        vertical=vertical,
        height_of_action=moment / sum(pressing) if sum(pressing) else None,
        slip_angle=slip_angle,
        points={name: (point.real + 0.0, point.imag + 0.0) for name, point in points.items()},
        wedge_area=area,
        rebhann_area=None,
        _working=RankineFace(),
    )
