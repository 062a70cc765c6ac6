"""The forces on a wall's level joints. The part above each is solved as a wall of its own."""

from msgspec import structs

from poncelet.problem.body.outline import faces_of
from poncelet.problem.body.virtual_back import on_virtual_back
from poncelet.problem.model import GravityWall, Problem, Soil, Wall
from poncelet.problem.section import Section
from poncelet.statics.results import JointResult
from poncelet.statics.stability.balance import least_stable, placings
from poncelet.statics.stability.forces import combined
from poncelet.statics.stability.ground import solved_again
from poncelet.statics.stability.working import WEIGHTS, Balance, Course, WallForce

_SAME_LEVEL = 1e-5  # of the wall's height: a joint so near a corner passes through it
_COURSES = 5  # of about equal height, where the file names no joints
_THINNEST = 0.4  # of such a course
_CORRECTIONS = 4  # that bring a dipping boundary's end onto a new back


def usual_joints(body: GravityWall) -> tuple[float, ...]:
    """Heights that part a wall into a few courses, at its corners where it has any near."""
    base = body.shape.toe.imag
    top = body.shape.summit.imag - base
    step = top / _COURSES
    corners = {corner.imag - base for corner in body.shape.outline}
    heights = [0.0, top]
    for height in (*sorted(corners), *(step * number for number in range(1, _COURSES))):
        if all(abs(height - other) >= _THINNEST * step for other in heights):
            heights.append(height)
    return tuple(sorted(heights[2:]))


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
    size, at = combined([(weight.vertical, weight.at) for weight in balance.named(*WEIGHTS)])
    return Course(section, WallForce("weight", 0.0, size, at, at - section.toe), balance.remotest)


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
    moment = state.vertical * width / 2 - state.moment
    return JointResult(height, width, state.vertical, state.horizontal, state.bearing.eccentricity, moment)
