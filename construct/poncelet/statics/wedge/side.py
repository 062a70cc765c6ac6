"""One side of a wall by the general wedge: its faces' diagrams, gathered into a result."""

import cmath
import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import takewhile

from msgspec import structs

from poncelet.errors import NoEquilibrium, Notice, Refusal
from poncelet.problem.model import Problem
from poncelet.statics.results import FaceResult, SideResult, side_from_faces
from poncelet.statics.wedge import findings, mechanisms, pressure
from poncelet.statics.wedge.force_curve import Governing
from poncelet.statics.wedge.mechanisms import Part, Search, SolvedFace
from poncelet.statics.wedge.polygon import Wedge
from poncelet.statics.wedge.pressure import Band, Place
from poncelet.statics.wedge.trials.surface import FAR
from poncelet.statics.wedge.working import Reading, Stretch, WedgeFace, WedgeWorking

_ON_THE_FACE = 1e-7  # radians: a slip line so near the face leaves no wedge
_CANCELLED = 1e-12  # what is left of a reading that one band adds and the next takes off
_FAR_OFF = 1e9  # m: where the soil at the surface is that of the endless slope
_LONG_WEDGE = 10  # wall heights
_HEAVES = 1.05  # times the passive force, which at the limit of a slope is the active one too
_AT_FRICTION = 1e-9  # degrees by which a slope may pass φ and be meant to equal it


def solve_side(problem: Problem, search: Search, method: str, working: type[WedgeWorking]) -> SideResult:
    if search.sign > 0 and problem.ground.profile:
        _require_far_slope_to_stand(problem)
    faces = mechanisms.solve_faces(problem, search)
    if search.sign > 0:
        _require_layers_to_stand(problem, search, faces)
    wedges = [wedge for number, face in enumerate(faces) for wedge in _wedges(problem, search, number, face)]
    parts = [part for face in faces for part in face.parts]
    found = bands = [band for face in faces for band in face.bands]
    warnings = []
    if search.sign < 0:
        warnings += _shallow_slide(problem, faces, found)
        bands = pressure.never_falling(found)

    stretches = list(_stretches(problem, faces, wedges, bands))
    results = [_face(problem, [s for s in stretches if s.face == face]) for face in range(len(faces))]
    warnings += findings.warnings(problem, search, stretches, bands)
    readings = _readings(parts, _counted(found, search.sign, len(parts)))
    return side_from_faces(
        method,
        results,
        working(tuple(warnings), problem, search.bends, readings),
        coefficient=None,
        diagram=tuple(point for stretch in stretches for point in stretch.ordinates),
        crack_depth=findings.crack_depth(problem, search, stretches, bands),
    )


def _require_far_slope_to_stand(problem: Problem) -> None:
    """The search cannot tell, if every plane comes out before the endless slope begins."""
    ground = problem.ground
    cropping_out = takewhile(lambda soil: soil.boundary(_FAR_OFF) > ground.level(_FAR_OFF), problem.soils[1:])
    soil = [problem.soil, *cropping_out][-1]
    shaken = problem.seismic.angle if problem.seismic else 0.0
    if not soil.cohesive and ground.slope + shaken > soil.frictions.at(ground.slope) + _AT_FRICTION:
        raise NoEquilibrium("endless-slope-slides", "ground.slope", value=ground.slope)


def _require_layers_to_stand(problem: Problem, search: Search, faces: Sequence[SolvedFace]) -> None:
    """Far ground may slide on a weak layer with any force at all, until the soil at the wall heaves.

    So the force of a very long wedge is no answer if it is more than the same soil's passive force.
    """
    lowest = faces[-1].criticals[-1]
    if len(problem.soils) == 1 or lowest.length < _LONG_WEDGE * problem.wall.height:
        return
    try:
        passive = mechanisms.solve_faces(
            structs.replace(problem, seismic=None), search._replace(sign=-1, rough=True)
        )
    except Refusal:
        return
    if mechanisms.total(faces) > mechanisms.total(passive) * _HEAVES:
        raise NoEquilibrium("layer-slides", "soil", length=lowest.length)


def _wedges(problem: Problem, search: Search, face: int, solved: SolvedFace) -> list[Wedge | None]:
    """The critical wedge of each stretch that has one to show."""
    with mechanisms.naming_face(problem, face):
        return [
            _wedge(problem, part, critical) if search.own_layers or part is solved.parts[-1] else None
            for part, critical in zip(solved.parts, solved.criticals, strict=True)
        ]


def _wedge(problem: Problem, part: Part, critical: Governing) -> Wedge | None:
    """None if it is endless or empty."""
    fill, height = part.plane.backfill, part.level + part.bottom
    if critical.length >= FAR * height or critical.theta >= math.pi / 2 + fill.batter - _ON_THE_FACE:
        return None
    wedge = Wedge(critical, height)
    findings.require_ordered_layers(problem, wedge, fill.own_layer)
    return wedge


def _shallow_slide(problem: Problem, faces: Sequence[SolvedFace], bands: Sequence[Band]) -> list[Notice]:
    """Passive: E is negative where the ground slides away by itself. If it does so to the foot, refuse."""
    pulls = min(face.least_force for face in faces) < -mechanisms.noise(problem)
    total = pressure.total(bands)
    if total < -mechanisms.noise(problem) or (pulls and min(faces[-1].criticals[-1].force, total) <= 0):
        raise NoEquilibrium(
            "ground-slides-away", "ground.profile" if problem.ground.profile else "ground.slope"
        )
    return [Notice("shallow-slide")] if pulls else []


def _stretches(
    problem: Problem, faces: Sequence[SolvedFace], wedges: Sequence[Wedge | None], bands: Sequence[Band]
) -> Iterator[Stretch]:
    own_bands: dict[int, list[Band]] = defaultdict(list)
    for band in bands:
        own_bands[band.end.stretch].append(band)
    solved = [(face, *pair) for face in faces for pair in zip(face.parts, face.criticals, strict=True)]
    for index, (face, part, critical) in enumerate(solved):
        fill = part.plane.backfill
        found = pressure.pressure(problem, own_bands[index], part.top, part.bottom, mechanisms.noise(problem))
        jumps = tuple(
            (band.start.depth + band.height / 2, band.undrawn)
            for band in own_bands[index]
            if band.concentrated
        )
        yield Stretch(
            face=fill.face,
            layer=part.layer,
            top=part.top,
            bottom=part.bottom,
            lean=math.degrees(part.plane.lean),
            force=found.force,
            concentrated=math.fsum(force for _, force in jumps),
            jumps=jumps,
            depth_of_action=found.depth_of_action,
            ordinates=found.ordinates,
            slip_angle=math.degrees(critical.theta),
            whole_force=critical.force,
            top_of_wedge=fill.top,
            foot=fill.top + fill.foot(part.level + part.bottom),
            wedge=wedges[index],
            equation=critical.equation,
            cracked=face.cracked,
        )


def _counted(bands: Sequence[Band], sign: int, stretches: int) -> list[Sequence[Band]]:
    """For each stretch, the bands of the curves E(z) whose forces add up to its own."""
    if sign > 0:
        return [[b for b in bands if b.end.stretch == index and not b.empty] for index in range(stretches)]
    least = pressure.least_below(bands)
    ends = [sum(band.end.stretch < index for band in bands) for index in range(stretches + 1)]
    return [bands[least[ends[index]] : least[ends[index + 1]]] for index in range(stretches)]


def _readings(parts: Sequence[Part], counted: Sequence[Sequence[Band]]) -> tuple[Reading, ...]:
    factors: dict[Place, complex] = defaultdict(complex)
    for part, bands in zip(parts, counted, strict=True):
        for band in bands:
            factors[band.end] += cmath.rect(1, part.plane.lean)
            factors[band.start] -= cmath.rect(1, part.plane.lean)
    return tuple(
        Reading(place.stretch, place.depth, factor)
        for place, factor in sorted(factors.items(), key=lambda item: item[0])
        if abs(factor) > _CANCELLED and parts[place.stretch].level + place.depth > 0
    )


def _face(problem: Problem, stretches: Sequence[Stretch]) -> FaceResult:
    forces = [cmath.rect(stretch.force, math.radians(stretch.lean)) for stretch in stretches]
    depths = [stretch.depth_of_action or 0 for stretch in stretches]
    total, last = sum(forces, 0j), stretches[-1]
    moment = sum(force.real * depth for force, depth in zip(forces, depths, strict=True))
    points = {"A": last.top_of_wedge, "B": last.foot}
    if last.wedge:
        points["C"] = last.wedge.exit
    off_the_face = 90 + problem.wall.faces[last.face].batter - last.slip_angle
    slides = last.force or math.radians(off_the_face) > _ON_THE_FACE
    return FaceResult(
        force=math.copysign(abs(total), total.real),
        horizontal=total.real,
        vertical=total.imag + 0.0,
        height_of_action=problem.wall.height - moment / total.real if total.real else None,
        slip_angle=last.slip_angle if slides else None,
        points={name: (point.real + 0.0, point.imag + 0.0) for name, point in points.items()},
        wedge_area=last.wedge.area if last.wedge else None,
        rebhann_area=None,
        _working=WedgeFace(tuple(stretches)),
    )
