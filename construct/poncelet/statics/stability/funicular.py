"""The line of thrust, drawn as the funicular polygon of the courses' weights and earth forces."""

import cmath
import math
from collections.abc import Sequence
from functools import reduce
from itertools import pairwise
from typing import NamedTuple

from poncelet.geometry import Construction, Force, Line, Point
from poncelet.geometry.plane import crossing
from poncelet.statics.stability.working import Course

_NO_FORCE = 1e-6  # of the weight on a joint
_FARTHEST = 1.5  # heights of the wall: a crossing farther from the joint is off any sheet
_PARALLEL, _NEARLY_PARALLEL = 1e-3, 0.3  # radians


class Acting(NamedTuple):
    """One force on a course: W, its weight with all else that is vertical, or P, the rest."""

    kind: str
    course: int  # from 1, at the top
    vector: complex
    at: complex  # on its line of action

    @property
    def name(self) -> str:
        return f"{self.kind}{self.course}"


class Funicular(NamedTuple):
    record: Construction
    acting: list[Acting]
    sides: list[tuple[Line, list[Point]]]  # of the funicular polygon, each with the points on it
    cuts: dict[int, Point]  # where the line of thrust cuts each joint, by the course above that


class _Sum(NamedTuple):
    """A force, and its moment about the origin, anticlockwise."""

    force: complex = 0j
    moment: float = 0.0

    @classmethod
    def of(cls, force: complex, at: complex) -> "_Sum":
        return cls(force, (at.conjugate() * force).imag)

    def less(self, other: "_Sum") -> "_Sum":
        return _Sum(self.force - other.force, self.moment - other.moment)

    def crossing(self, point: complex, along: complex) -> complex:
        """Where its line meets another. If the two are nearly parallel, its point nearest to `point`."""
        if abs(math.sin(cmath.phase(self.force / along))) < _NEARLY_PARALLEL:
            along = 1j * self.force
        return crossing(-1j * self.moment / self.force.conjugate(), self.force, point, along)


def forces_on(courses: Sequence[Course]) -> list[Acting]:
    """What each course adds to those above it. P stands where its line meets the back."""
    acting, above, weight_above = [], _Sum(), _Sum()
    ceiling = courses[-1].section.summit.imag
    for number, course in enumerate(courses, 1):
        state, section = course.state, course.section
        whole = _Sum.of(complex(-state.horizontal, -state.vertical), section.toe).less(_Sum(0j, state.moment))
        weight = reduce(_Sum.less, (_Sum.of(1j * one.vertical, one.at) for one in course.loads), _Sum())
        own, rest = weight.less(weight_above), whole.less(above).less(weight.less(weight_above))
        pushes = abs(rest.force.real) > _NO_FORCE * abs(weight.force)
        own = own if pushes else whole.less(above)
        if abs(own.force.imag) > _NO_FORCE * abs(weight.force):
            at = complex(own.moment / own.force.imag, (3 * ceiling + section.toe.imag) / 4)
            acting.append(Acting("W", number, own.force, at))
        if pushes:
            back = section.back[-2] - section.heel if len(section.back) > 1 else 1j
            acting.append(Acting("P", number, rest.force, rest.crossing(section.heel, back)))
        above, weight_above, ceiling = whole, weight, section.toe.imag
    return acting


def construct(courses: Sequence[Course], pole: complex, force_scale: float) -> Funicular:
    """`courses` run from the top down to the base. The polygon of forces starts at `pole`."""
    c, acting = Construction(force_scale=force_scale), forces_on(courses)
    height = (courses[-1].section.summit - courses[-1].section.toe).imag

    def given(name: str, at: complex) -> Point:
        return c.point(name, at.real, at.imag)

    c.step("joints")
    joints = [
        c.segment(f"joint {n}", given(f"front {n}", one.section.toe), given(f"back {n}", one.section.heel))
        for n, one in enumerate(courses, 1)
    ]

    c.step("forces")
    lines = [
        c.line_at(f"line of {one.name}", through=given(f"at {one.name}", one.at), angle=_degrees(one.vector))
        for one in acting
    ]

    c.step("polygon")
    O = end = given("O", pole)  # noqa: E741
    forces: list[Force] = []
    for one in acting:
        forces.append(c.force(one.name, end, size=abs(one.vector), angle=_degrees(one.vector)))
        end = forces[-1].end

    c.step("rays")
    rays = [c.segment(f"ray to {one.name}", O, force.end) for one, force in zip(acting, forces, strict=True)]

    c.step("funicular")
    side, cuts, so_far = lines[0], {}, _Sum()
    sides: list[tuple[Line, list[Point]]] = [(side, [])]
    for index, (one, line, ray) in enumerate(zip(acting, lines, rays, strict=True)):
        joint, so_far = joints[one.course - 1], so_far.less(_Sum.of(-one.vector, one.at))
        if index:
            if _meet(side, line, one.at, height):
                sides[-1][1].append(corner := c.intersect(f"on {one.name}", side, line))
            else:  # parallel forces: their resultant is placed by moments
                corner = given(f"on {one.name}", so_far.crossing(one.at, 1))
            side = c.parallel(f"side after {one.name}", ray, through=corner)
            sides.append((side, [corner]))
        ends_course = index + 1 == len(acting) or acting[index + 1].course != one.course
        if ends_course and side.dy < 0 and _meet(side, joint, complex(joint.start), height):
            cuts[one.course] = c.intersect(f"S{one.course}", side, joint)
            sides[-1][1].append(cuts[one.course])

    c.step("thrust")
    for number, (upper, lower) in enumerate(pairwise(cuts.values()), 1):
        c.segment(f"thrust {number}", upper, lower)
    return Funicular(c, acting, sides[1:], cuts)


def _degrees(vector: complex) -> float:
    return math.degrees(cmath.phase(vector))


def _meet(first: Line, second: Line, near: complex, height: float) -> bool:
    """On the sheet."""
    one, other = complex(first.dx, first.dy), complex(second.dx, second.dy)
    if abs(math.sin(cmath.phase(one / other))) < _PARALLEL:
        return False
    return (
        abs(crossing(complex(first.origin), one, complex(second.origin), other) - near) <= _FARTHEST * height
    )
