"""The pressure at rest on a vertical back: σ_h = K₀·σ′, with σ′ the effective vertical stress, in kPa.

Under rising ground the force is parallel to the surface, and K₀ gives its horizontal part (EN 1997-1).
"""

import math
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from poncelet.errors import InputError, NoEquilibrium, Notice
from poncelet.problem.body.structure import structure_of
from poncelet.problem.model import Problem
from poncelet.statics.method import Method
from poncelet.statics.overburden import Course, courses
from poncelet.statics.rest.checks import checks
from poncelet.statics.rest.coefficient import Coefficient, coefficient, passive_limit
from poncelet.statics.results import (
    Check,
    FaceResult,
    LayerResult,
    SideResult,
    SideWorking,
    Working,
    side_from_faces,
)
from poncelet.words import Phrase

# Relative. A coefficient that is typed as the active or the passive value does not pass it by rounding.
_ROUNDING = 1e-9


class Trapezoid(NamedTuple):
    """The horizontal pressure on one course."""

    course: Course
    coefficient: float

    @property
    def upper(self) -> float:
        return self.coefficient * self.course.top_stress

    @property
    def lower(self) -> float:
        return self.coefficient * self.course.bottom_stress

    @property
    def force(self) -> float:
        return (self.upper + self.lower) / 2 * self.course.thickness

    @property
    def rise(self) -> float:
        """Of its centroid above its own foot."""
        return self.course.thickness * (2 * self.upper + self.lower) / (3 * (self.upper + self.lower))


class RestWorking(SideWorking, frozen=True):
    coefficients: tuple[Coefficient, ...]  # of each layer that meets the wall
    trapezoids: tuple[Trapezoid, ...]  # from the top down


class AtRest(Method):
    """No wedge slides, so `side = "rest"` chooses it and `method` cannot."""

    name = "rest"
    working = RestWorking

    def obstacles(self, problem: Problem) -> list[str]:
        ground, quake = problem.ground, problem.seismic
        parts = {
            "earthquake": quake and (quake.kh or quake.kv),
            "broken-back": not problem.wall.is_plane,
            "batter": problem.wall.faces[0].batter,
            "profile": ground.profile,
            "falling": ground.slope < 0,
            "dip": any(soil.dip not in (0, ground.slope) for soil in problem.soils[1:]),
            "anisotropy": any(soil.anisotropic for soil in problem.soils),
            "tilt": ground.surcharge_tilt,
            "loads": problem.loads,
        }
        return [name for name, present in parts.items() if present]

    def require_suitable(self, problem: Problem) -> None:
        if problem.method != "auto":
            raise InputError("rest-has-no-method", "method", method=problem.method)
        obstacles = self.obstacles(problem)
        if obstacles == ["loads"]:
            number = problem.loads[0].number
            field = f"load[{number}].model" if len(problem.all_loads) > 1 else "load.model"
            raise InputError("rest-has-no-wedge", field, number=number)
        if obstacles:
            raise InputError("rest-cannot", "side", what=Phrase(f"rest-beyond.{obstacles[0]}"))

    def solve(self, problem: Problem, side: str) -> SideResult:
        wall, slope = problem.wall, problem.ground.slope
        found = courses(problem, also_at=(-corner.imag for corner in wall.corners))
        soils = problem.soils[: found[-1].layer + 1]
        _require_possible(problem, len(soils))
        coefficients = tuple(coefficient(soil, slope) for soil in soils)
        trapezoids = tuple(Trapezoid(course, coefficients[course.layer].value) for course in found)
        cosine = math.cos(math.radians(slope))
        diagram = [
            ordinate
            for part in trapezoids
            for ordinate in (
                (part.course.top, part.upper / cosine),
                (part.course.bottom, part.lower / cosine),
            )
        ]
        by_layer = groupby(trapezoids, key=lambda part: part.course.layer)
        return side_from_faces(
            self.name,
            [_face(problem, trapezoids, -top.imag, -foot.imag) for top, foot in pairwise(wall.corners)],
            RestWorking(tuple(_warnings(problem, coefficients)), coefficients, trapezoids),
            coefficient=coefficients[0].value if len(coefficients) == 1 else None,
            diagram=tuple(dict.fromkeys(diagram)),
            layers=tuple(
                LayerResult(*_resultant(list(own), slope), None, coefficients[layer].value)
                for layer, own in by_layer
            ),
        )

    def verify(self, problem: Problem, side: str, result: SideResult) -> tuple[Check, ...]:
        return checks(problem, result)


METHOD = AtRest()


def _resultant(trapezoids: Sequence[Trapezoid], slope: float) -> tuple[float, float, float]:
    """The force, and its horizontal and vertical parts."""
    horizontal = math.fsum(part.force for part in trapezoids)
    vertical = horizontal * math.tan(math.radians(slope))
    return math.hypot(horizontal, vertical), horizontal, vertical


def _face(problem: Problem, trapezoids: Sequence[Trapezoid], top: float, bottom: float) -> FaceResult:
    own = [part for part in trapezoids if top < (part.course.top + part.course.bottom) / 2 < bottom]
    force, horizontal, vertical = _resultant(own, problem.ground.slope)
    moment = math.fsum(part.force * (problem.wall.height - part.course.bottom + part.rise) for part in own)
    height = moment / horizontal if horizontal else None
    return FaceResult(force, horizontal, vertical, height, None, {}, None, None, Working())


def _require_possible(problem: Problem, layers: int) -> None:
    """The ground must stand by its friction, and a coefficient that is given must be one that it can have."""
    slope = problem.ground.slope
    for number, soil in enumerate(problem.soils[:layers], 1):
        reaches_slope = number == 1 or soil.dip
        if reaches_slope and slope > soil.friction:
            raise NoEquilibrium("rest-slope-too-steep", "ground.slope", value=slope, friction=soil.friction)
        limit = passive_limit(soil.friction)
        if soil.rest_coefficient and soil.rest_coefficient > limit * (1 + _ROUNDING):
            table = f"soil[{number}]" if len(problem.soils) > 1 else "soil"
            field = f"{table}.rest_coefficient"
            raise NoEquilibrium("rest-above-passive", field, value=soil.rest_coefficient, limit=limit)


def _warnings(problem: Problem, coefficients: Sequence[Coefficient]) -> Iterator[Notice]:
    soils = problem.soils[: len(coefficients)]
    for number, (soil, own) in enumerate(zip(soils, coefficients, strict=True), 1):
        active = 1 / passive_limit(soil.friction)
        if soil.ocr and own.is_capped:
            yield Notice("rest-capped", number=number, value=own.found, limit=own.level)
        if own.level < active * (1 - _ROUNDING):
            yield Notice("rest-below-active", number=number, value=own.level, limit=active)
    unused = {
        "friction": any(soil.wall_friction for soil in soils) and structure_of(problem).rubs,
        "adhesion": problem.wall.adhesion,
        "cohesion": any(soil.cohesive for soil in soils),
        "tension": not problem.tension_cutoff,
    }
    for name, is_given in unused.items():
        if is_given:
            yield Notice("rest-ignores", what=Phrase(f"rest.unused-{name}"))
