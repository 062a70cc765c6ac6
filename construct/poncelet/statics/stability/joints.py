"""The forces on a wall's level joints. The part above each is solved as a wall of its own."""

from itertools import pairwise

from msgspec import structs

from poncelet.problem.body.outline import faces_of
from poncelet.problem.body.virtual_back import as_given, on_virtual_back
from poncelet.problem.model import GravityWall, Problem, Soil, Wall
from poncelet.problem.section import Section
from poncelet.statics.results import JointResult, Solution
from poncelet.statics.stability.balance import least_stable, placings
from poncelet.statics.stability.cases import governing_case
from poncelet.statics.stability.ground import solved_again
from poncelet.statics.stability.working import EARTH_FORCES, Balance, Course, StabilityWorking

_SAME_LEVEL = 1e-5  # of the wall's height: a joint so near a corner passes through it
_COURSES = 4  # of about equal height, where the file names no joints
_THINNEST = 0.4  # of such a course
_CORRECTIONS = 4  # that bring a dipping boundary's end onto a new back


def usual_joints(body: GravityWall) -> tuple[float, ...]:
    """Heights that part a wall into a few courses, at its corners where it has any near."""
    base = body.shape.toe.imag
    top = body.shape.summit.imag - base
    step = top / _COURSES
    breaks = [0.0, *filter(None, [body.slab]), top]
    for height in sorted({corner.imag - base for corner in body.shape.outline}):
        if all(abs(height - other) >= _THINNEST * step for other in breaks):
            breaks.append(height)
    heights = []
    for low, high in pairwise(sorted(breaks)):
        count = max(round((high - low) / step), 1)
        heights += [low + (high - low) * number / count for number in range(count)]
    return tuple(heights[1:])


def with_courses(solution: Solution) -> Solution:
    """The case that governs, with courses from its top to its base: at the file's joints, or the usual."""
    case = governing_case(solution)
    problem, result = as_given(case.problem), case.stability
    assert problem.stability
    assert result
    body, working = problem.stability, StabilityWorking.of(result)
    courses = working.courses or [course_above(problem, body, height) for height in usual_joints(body)]
    by_level = {one.section.toe.imag: one for one in (*courses, course_of(body.shape, working.balance))}
    working = structs.replace(
        working, courses=tuple(by_level[level] for level in sorted(by_level, reverse=True))
    )
    return structs.replace(case, stability=structs.replace(result, _working=working))


def course_above(problem: Problem, body: GravityWall, height: float) -> Course:
    """`problem` is as the file gives it."""
    level = body.shape.toe.imag + height
    near = (at.imag for at in body.shape.outline if abs(at.imag - level) <= _SAME_LEVEL * problem.wall.height)
    section = body.shape.above(next(near, level))
    part = structs.replace(problem, stability=_body_above(body, section, height))
    assert part.stability
    if section.heel.imag >= 0:  # above the fill
        return course_of(section, placings(part, part.stability, None)[0])
    wall = structs.replace(problem.wall, faces=faces_of(section, carries_soil=part.stability.carries_soil))
    soils = (problem.soil, *(_ending_on(wall, soil) for soil in problem.soils[1:]))
    worked = on_virtual_back(structs.replace(part, wall=wall, soils=soils))
    return course_of(section, least_stable(placings(worked, part.stability, solved_again(worked))))


def course_of(section: Section, balance: Balance) -> Course:
    state, through_back = balance.remotest, (*EARTH_FORCES, "water", "adhesion")
    loads = (force for force in (*balance.forces, *state.chosen) if force.name not in through_back)
    return Course(section, tuple(loads), state)


def _body_above(body: GravityWall, section: Section, height: float) -> GravityWall:
    shift = section.toe - body.shape.toe
    return structs.replace(
        body,
        shape=section,
        carries_soil=body.carries_soil and (section.has_treads or height < body.slab),
        slab=0.0,
        embedment=max(body.embedment - height, 0.0),
        front_water=max((body.front_water or 0.0) - height, 0.0),
        forces=tuple(
            structs.replace(one, at=one.at - shift)
            for one in body.forces
            if one.at.imag > height or not height
        ),
    )


def _ending_on(wall: Wall, soil: Soil) -> Soil:
    """The same boundary, given by the point where it meets this wall or passes under its foot."""
    top = soil.top
    for _ in range(_CORRECTIONS):
        x = wall.at_height(max(wall.height + top.imag, 0.0)).real
        top = complex(x, soil.boundary(x))
    return structs.replace(soil, top=top)


def joint_of(course: Course, height: float) -> JointResult:
    width, state = course.section.base_width, course.state
    return JointResult(
        height, width, state.vertical, state.horizontal, state.bearing.eccentricity, course.moment
    )
