"""What a cantilever (L or T) wall has that a gravity wall has not: its heel, and the virtual back."""

import math
from itertools import groupby, pairwise

from msgspec import structs

from poncelet.errors import Notice
from poncelet.problem.body.structure import carried_pieces
from poncelet.problem.body.virtual_back import VirtualBack, is_on_heel, on_virtual_back
from poncelet.problem.model import GravityWall, Ground, Load, Seismic
from poncelet.statics.results import SideResult, Solution, sides_of
from poncelet.statics.stability.working import StabilityWorking, WallForce

FIRST_SOIL = 3  # the number of the first weight of soil, after the stem's and the slab's
_ROUNDING_UP = 1.005  # so that a least heel is still enough when it is printed to three figures
_SAME_ANGLE = 1e-9  # degrees
_GRAZES = 1e-9  # of the wall's height: a plane that cuts no deeper into the stem clears it


def weights(back: VirtualBack, body: GravityWall) -> list[WallForce]:
    """The stem, the slab and each layer's soil on the heel, in kN/m, numbered in that order."""
    import shapely  # slow to load, and every solve imports this module

    section = body.section(back.real.wall)
    stem = shapely.Polygon([(at.real, at.imag) for at in body.stem(back.real.wall).outline])
    parts = [
        (body.unit_weight * stem.area, complex(stem.centroid.x, stem.centroid.y)),
        (
            body.unit_weight * section.base_width * body.slab,
            (section.toe + section.heel + 1j * body.slab) / 2,
        ),
    ]
    for _, pieces in groupby(carried_pieces(back), key=lambda piece: piece.layer):
        parts.append(combined([(piece.unit_weight * piece.area, piece.centroid) for piece in pieces]))
    return [
        WallForce("part", 0.0, weight, at, at - section.toe, number)
        for number, (weight, at) in enumerate(parts, 1)
    ]


def combined(parts: list[tuple[float, complex]]) -> tuple[float, complex]:
    """The sum of parallel forces, each with its point, and the point at which it acts."""
    total = math.fsum(size for size, _ in parts)
    return total, sum(size * at for size, at in parts) / total


def heel_loads(back: VirtualBack, toe: complex) -> tuple[WallForce, ...]:
    """The surcharge and each load, as far as they stand over the heel. An earthquake shakes them too."""
    ground, end, quake = back.real.ground, back.origin.real, back.seismic or Seismic()
    found = []
    for load in (Load(0.0, ground.surcharge_tilt, ground.surcharge), *back.real.all_loads):
        if load.force and is_on_heel(load, end, back.wall.height):
            size, at = load.force, complex(load.offset, ground.level(load.offset))
        elif load.pressure and load.offset < end:
            size, at = _strip(ground, load, min(load.end, end))
        else:
            continue
        down, across = (size * part(math.radians(load.tilt)) for part in (math.cos, math.sin))
        found.append(WallForce("load", across + quake.kh * down, (1 - quake.kv) * down, at, at - toe))
    if len(found) == 1:
        return tuple(found)
    return tuple(structs.replace(force, face=number) for number, force in enumerate(found, 1))


def _strip(ground: Ground, load: Load, end: float) -> tuple[float, complex]:
    stretches = pairwise(ground.between(load.offset, end))
    return combined([(load.pressure * (right - left).real, (left + right) / 2) for left, right in stretches])


def warnings(back: VirtualBack, body: GravityWall) -> tuple[Notice, ...]:
    return (*_unused_friction(back), *_short_heel(back, body))


def _unused_friction(back: VirtualBack) -> list[Notice]:
    """One for each strength that is given between the concrete and the soil, which do not slide there."""
    real, given = back.real, back.to_dict()
    soils = given["soil"] if isinstance(given["soil"], list) else [given["soil"]]
    fields = []
    if real.wall.friction and abs(real.wall.friction - back.wall.friction) > _SAME_ANGLE:
        fields.append("wall.friction")
    for number, (table, own, used) in enumerate(zip(soils, real.soils, back.soils, strict=True), 1):
        if "wall_friction" in table and abs(own.wall_friction - used.wall_friction) > _SAME_ANGLE:
            fields.append(f"soil[{number}].wall_friction" if len(soils) > 1 else "soil.wall_friction")
    if real.wall.adhesion:
        fields.append("wall.adhesion")
    return [Notice("friction-unused", field=field, angle=back.wall.friction) for field in fields]


def _short_heel(back: VirtualBack, body: GravityWall) -> list[Notice]:
    """Rankine's second slip plane rises from the heel's end toward the stem, at η from the vertical:

    η = 45° − φ/2 − (Δ − β)/2, with sin Δ = sin β / sin φ. Of several layers the flattest plane counts.
    """
    if back.side == "rest":  # nothing slips
        return []
    leans = []
    for soil in back.soils[: back.layer_at(back.wall.height) + 1]:
        friction, slope = math.radians(soil.frictions.extremes[0]), math.radians(soil.wall_friction)
        ratio = math.sin(slope) / math.sin(friction) if friction else 0.0
        turn = math.asin(max(min(ratio, 1), -1))
        leans.append(math.pi / 4 - friction / 2 - (turn - slope) / 2)
    wall = back.real.wall
    end = body.section(wall).heel
    lacking = max(at.real - end.real + (at - end).imag * math.tan(max(leans)) for at in body.stem(wall).back)
    if lacking <= _GRAZES * wall.height:
        return []
    return [Notice("short-heel", angle=math.degrees(max(leans)), heel=_ROUNDING_UP * (body.heel + lacking))]


def published(solution: Solution) -> Solution:
    """The solution of a virtual back as that of the real wall, with points and depths in its axes."""
    back = solution.problem
    if not isinstance(back, VirtualBack):
        return solution
    sides = {name: _moved(side, back.origin) for name, side in sides_of(solution).items()}
    return structs.replace(solution, problem=back.real, **sides)


def _moved(side: SideResult, by: complex) -> SideResult:
    faces = tuple(
        structs.replace(
            face, points={name: (x + by.real, y + by.imag) for name, (x, y) in face.points.items()}
        )
        for face in side.faces
    )
    diagram = tuple((depth - by.imag, pressure) for depth, pressure in side.diagram)
    return structs.replace(side, faces=faces, diagram=diagram)


def as_worked(solution: Solution) -> Solution:
    """`published` undone: a cantilever's solution as its method left it, for figures and reports."""
    back = on_virtual_back(solution.problem)
    if back is solution.problem or solution.stability is None:
        return solution
    sides = dict.fromkeys(sides_of(solution), StabilityWorking.of(solution.stability).active)
    return structs.replace(solution, problem=back, **sides)
