"""One side of a wall by the general wedge: stretch by stretch, and face by face."""

import cmath
import math
from collections.abc import Iterator
from itertools import combinations, pairwise, takewhile

import shapely

from poncelet.errors import InputError, NoEquilibrium, Notice, Refusal, within
from poncelet.problem.model import SIGNS, Problem
from poncelet.statics.results import FaceResult, SideResult, side_from_faces
from poncelet.statics.wedge.cautions import cautions
from poncelet.statics.wedge.polygon import Wedge, polygon, weigh
from poncelet.statics.wedge.pressure import Pressure, pressure
from poncelet.statics.wedge.trials.backfill import Backfill
from poncelet.statics.wedge.trials.equation import Equation
from poncelet.statics.wedge.working import CulmannWorking, Stretch, WedgeFace, WedgeWorking

_LONGEST_WEDGE = 1e5  # in heights; a longer one is endless


def solve_side(problem: Problem, side: str, method: str, working: type[WedgeWorking]) -> SideResult:
    if side == "active" and problem.ground.profile:
        _require_far_slope_to_stand(problem)
    faces, warnings, crack, pulls = [], [], 0.0, False
    for index in range(len(problem.wall.faces)):
        try:
            solved = list(_stretches(problem, SIGNS[side], index, working))
        except Refusal as error:
            raise (
                within(error, "face", number=index + 1) if len(problem.wall.faces) > 1 else error
            ) from None
        faces.append(_face(problem, tuple(stretch for stretch, _ in solved)))
        for stretch, found in solved:
            level = stretch.top_of_wedge.imag
            pulls |= found.least_force < -1e-7 * stretch.equation.soil.unit_weight * stretch.bottom**2
            if stretch.top <= crack + 1e-9 * problem.wall.height:
                crack = (
                    max(found.cracked - level, crack)
                    if found.cracked - level > stretch.top + 1e-12
                    else crack
                )
            warnings += [
                Notice("concentrated-force", depth=z - level, force=leap) for z, leap in found.concentrated
            ]
    stretches: list[Stretch] = [stretch for face in faces for stretch in WedgeFace.of(face).stretches]
    if pulls and side == "passive":
        if min(stretches[-1].whole_force, sum(face.horizontal for face in faces)) <= 0:
            field = "ground.profile" if problem.ground.profile else "ground.slope"
            raise NoEquilibrium("ground-slides-away", field)
        warnings.append(Notice("shallow-slide"))
    if not any(face.force for face in faces) and any(soil.cohesive for soil in problem.soils):
        warnings.append(Notice("stands-unsupported"))
    return side_from_faces(
        method,
        faces,
        working((*warnings, *cautions(problem, stretches))),
        coefficient=None,
        diagram=_diagram(stretches),
        crack_depth=crack,
    )


def _require_far_slope_to_stand(problem: Problem) -> None:
    """The search cannot tell, if every plane comes out before the endless slope begins."""
    ground, far = problem.ground, 1e9
    covering = takewhile(lambda soil: soil.boundary(far) > ground.level(far), problem.soils[1:])
    soil, shaken = [problem.soil, *covering][-1], problem.seismic.angle if problem.seismic else 0.0
    if not soil.cohesive and ground.slope + shaken > soil.frictions.at(ground.slope) + 1e-9:
        raise NoEquilibrium("endless-slope-slides", "ground.slope", value=ground.slope)


def _stretches(
    problem: Problem, sign: int, face: int, working: type[WedgeWorking]
) -> Iterator[tuple[Stretch, Pressure]]:
    upper, lower = problem.wall.corners[face : face + 2]
    too_thin = 1e-9 * problem.wall.height
    inner = [
        -soil.top.imag
        for soil in problem.soils
        if lower.imag + too_thin < soil.top.imag < upper.imag - too_thin
    ]
    depths = [0.0 - upper.imag, *inner, -lower.imag]
    shared = Backfill(problem, sign, face, upper) if working is CulmannWorking else None
    sticks = problem.wall.adhesion or any(soil.cohesive for soil in problem.soils)
    for top, bottom in pairwise(depths):
        soil = problem.soil_at(bottom)
        layer = problem.soils.index(soil)
        start = upper + (lower - upper) * (top + upper.imag) / (upper - lower).imag
        fill = shared or Backfill(problem, sign, face, start, layer)
        equation, level = Equation(fill, soil), fill.top.imag
        found = pressure(
            equation,
            level + top,
            level + bottom,
            cut_tension=bool(sign > 0 and sticks and problem.tension_cutoff),
        )
        height = level + bottom
        wanted = shared is None or bottom == depths[-1]
        has_wedge = found.length < _LONGEST_WEDGE * height and found.theta < math.pi / 2 + fill.batter - 1e-7
        wedge = weigh(equation, height, found.theta, found.length) if wanted and has_wedge else None
        if wedge:
            _require_ordered_layers(problem, wedge, fill.own_layer)
        yield (
            Stretch(
                face=face,
                layer=layer,
                top=top,
                bottom=bottom,
                lean=math.degrees(equation.lean),
                force=found.force,
                depth_of_action=found.moment / found.force - level if found.force else None,
                ordinates=tuple((min(max(z - level, top), bottom), p) for z, p in found.ordinates),
                slip_angle=math.degrees(found.theta),
                whole_force=found.whole_force,
                top_of_wedge=fill.top,
                foot=fill.top + equation.foot(height),
                wedge=wedge,
                equation=equation,
            ),
            found,
        )


def _require_ordered_layers(problem: Problem, wedge: Wedge, own_layer: int | None) -> None:
    """With a wedge a layer, the ground that stands on the wedge counts as part of it."""
    left, right = wedge.outline[1].real, wedge.outline[-1].real
    outline = (
        wedge.outline
        if own_layer is None
        else (*wedge.outline[:2], *problem.ground.between(left, right), wedge.outline[-1])
    )
    region = None
    for (upper, one), (lower, other) in combinations(enumerate(problem.soils[1:], 2), 2):
        if closing := math.tan(math.radians(one.dip)) - math.tan(math.radians(other.dip)):
            x, region = (other.boundary(0.0) - one.boundary(0.0)) / closing, region or polygon(outline)
            if shapely.contains_xy(region, x, one.boundary(x)):
                raise InputError("boundaries-cross", f"soil[{lower}].dip", upper=upper, lower=lower, x=x)


def _face(problem: Problem, stretches: tuple[Stretch, ...]) -> FaceResult:
    forces = [cmath.rect(stretch.force, math.radians(stretch.lean)) for stretch in stretches]
    total, last = sum(forces, 0j), stretches[-1]
    moment = sum(
        force.real * (stretch.depth_of_action or 0) for force, stretch in zip(forces, stretches, strict=True)
    )
    points = {"A": last.top_of_wedge, "B": last.foot} | ({"C": last.wedge.outline[-1]} if last.wedge else {})
    slides = last.slip_angle < 90 + problem.wall.faces[last.face].batter - 1e-5 or last.force
    return FaceResult(
        math.copysign(abs(total), total.real),
        total.real,
        total.imag + 0.0,
        problem.wall.height - moment / total.real if total.real else None,
        last.slip_angle if slides else None,
        {name: (point.real + 0.0, point.imag + 0.0) for name, point in points.items()},
        last.wedge.area if last.wedge else None,
        None,
        WedgeFace(stretches),
    )


def _diagram(stretches: list[Stretch]) -> tuple[tuple[float, float], ...]:
    return tuple(point for stretch in stretches for point in stretch.ordinates)
