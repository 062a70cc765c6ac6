"""Every force on a wall's body, in the file's axes. `problem` is as the methods see it."""

import math
from collections.abc import Iterable, Sequence
from itertools import groupby, pairwise

from msgspec import structs

from poncelet.problem.body.structure import Piece, carried_pieces
from poncelet.problem.body.virtual_back import as_given, is_on_heel, origin_of
from poncelet.problem.model import GravityWall, Ground, Load, Problem, Seismic
from poncelet.problem.section import area_and_centroid
from poncelet.statics.results import SideResult, drags_of, elastic_part, soil_part
from poncelet.statics.sides import INCREMENT_HEIGHT
from poncelet.statics.stability import front
from poncelet.statics.stability.working import WallForce
from poncelet.statics.water import pressure_at_heel, water_thrusts, water_unit_weight


def combined(parts: Sequence[tuple[float, complex]]) -> tuple[float, complex]:
    """The sum of parallel forces, each with its point, and the point at which it acts."""
    total = math.fsum(size for size, _ in parts)
    return total, sum(size * at for size, at in parts) / total


def _weighed(pieces: Iterable[Piece]) -> tuple[float, complex]:
    return combined([(piece.unit_weight * piece.area, piece.centroid) for piece in pieces])


def weights(problem: Problem, body: GravityWall) -> list[WallForce]:
    """The wall's own, or its stem's and its slab's; each layer's behind it; and the soil's on its toe."""
    toe, measured = body.shape.toe, {part: area_and_centroid(own) for part, own in body.parts.items()}
    parts = [(part, body.unit_weight * area, at) for part, (area, at) in measured.items()]
    layers = groupby(carried_pieces(problem), key=lambda piece: piece.layer)
    parts += [("soil", *_weighed(own)) for _, own in layers]
    found = [
        WallForce("part", 0.0, size, at, at - toe, n, part) for n, (part, size, at) in enumerate(parts, 1)
    ]
    if len(found) == 1:
        found = [structs.replace(found[0], name="weight", face=None)]
    if pieces := front.toe_pieces(as_given(problem), body):
        size, at = _weighed(pieces)
        found.append(WallForce("toe-soil", 0.0, size, at, at - toe))
    return found


def shaken(problem: Problem, weights: list[WallForce]) -> tuple[list[WallForce], list[WallForce]]:
    """The weights as the earthquake leaves them, and the inertia of them all toward the toe."""
    quake, toe = problem.seismic or Seismic(), weights[0].at - weights[0].arm
    total, at = combined([(weight.vertical, weight.at) for weight in weights])
    if quake.kv:
        weights = [
            structs.replace(one, vertical=(1 - quake.kv) * one.vertical, lightened=True) for one in weights
        ]
    return weights, [WallForce("inertia", quake.kh * total, 0.0, at, at - toe)] if quake.kh else []


def earth(problem: Problem, active: SideResult, toe: complex) -> list[WallForce]:
    """Each on its own face, at its height of action, in the axes of `problem`. No force, no entry."""
    wall, forces = problem.wall, []
    corners, name = wall.corners, "rest" if problem.side == "rest" else "earth"
    for number, face in enumerate(soil_part(active).faces, 1):
        if face.height_of_action is not None:
            foot, top, level = corners[number], corners[number - 1], toe.imag + face.height_of_action
            at = foot + (top - foot) * (level - foot.imag) / (top - foot).imag
            named = number if len(wall.faces) > 1 else None
            forces.append(WallForce(name, face.horizontal, face.vertical, at, at - toe, named))
    elastic = elastic_part(active)
    if elastic and elastic.height_of_action is not None:
        at = wall.at_height(elastic.height_of_action)
        forces.append(WallForce("elastic", active.elastic_force, 0.0, at, at - toe))
    return forces


def raised(problem: Problem, shaken: SideResult, static: SideResult | None, toe: complex) -> list[WallForce]:
    """The static force on each face, and what the earthquake adds to them all, on the back at 0.6 h.

    Without a static answer the whole force counts as added.
    """
    forces = earth(problem, static, toe) if static else []
    horizontal = shaken.horizontal - math.fsum(force.horizontal for force in forces)
    vertical = shaken.vertical - math.fsum(force.vertical for force in forces)
    if horizontal or vertical:
        at = problem.wall.at_height(INCREMENT_HEIGHT * problem.wall.height)
        forces.append(WallForce("increment", horizontal, vertical, at, at - toe))
    return forces


def adhesion_and_water(problem: Problem, active: SideResult, toe: complex) -> list[WallForce]:
    """On the back, in the axes of `problem`."""
    forces = []
    for drag in drags_of(active):
        at, number = (
            problem.wall.at_height(drag.height),
            drag.face + 1 if len(problem.wall.faces) > 1 else None,
        )
        forces.append(WallForce("adhesion", drag.horizontal, drag.vertical, at, at - toe, number))
    return forces + water_thrusts(problem, active, toe)


def heads(problem: Problem, body: GravityWall, active: SideResult | None) -> tuple[float, float]:
    """The water's pressure under the toe and under the heel."""
    at_heel = pressure_at_heel(problem, active) if active else 0.0
    return water_unit_weight(problem) * (body.front_water or 0.0), at_heel


def uplift(body: GravityWall, at_toe: float, at_heel: float) -> list[WallForce]:
    """The pressure changes evenly along the base."""
    toe, width, both = body.shape.toe, body.shape.base_width, at_toe + at_heel
    if not both:
        return []
    arm = complex(width * (at_toe + 2 * at_heel) / (3 * both))
    return [WallForce("uplift", 0.0, -both * width / 2, toe + arm, arm)]


def given(body: GravityWall) -> list[WallForce]:
    return _numbered(
        [
            WallForce("given", one.horizontal, one.vertical, body.shape.toe + one.at, one.at)
            for one in body.forces
        ]
    )


def heel_loads(problem: Problem, toe: complex) -> list[WallForce]:
    """The surcharge and each load, as far as they stand over the heel. An earthquake shakes them too."""
    real, end, quake = as_given(problem), origin_of(problem).real, problem.seismic or Seismic()
    ground, found = real.ground, []
    for load in (Load(0.0, ground.surcharge_tilt, ground.surcharge), *real.all_loads):
        if load.force and is_on_heel(load, end, problem.wall.height):
            size, at = load.force, complex(load.offset, ground.level(load.offset))
        elif load.pressure and load.offset < end:
            size, at = _strip(ground, load, min(load.end, end))
        else:
            continue
        down, across = (size * part(math.radians(load.tilt)) for part in (math.cos, math.sin))
        found.append(WallForce("load", across + quake.kh * down, (1 - quake.kv) * down, at, at - toe))
    return _numbered(found)


def _strip(ground: Ground, load: Load, end: float) -> tuple[float, complex]:
    stretches = pairwise(ground.between(load.offset, end))
    width, at = combined([((right - left).real, (left + right) / 2) for left, right in stretches])
    return load.pressure * width, at


def _numbered(forces: list[WallForce]) -> list[WallForce]:
    if len(forces) == 1:
        return forces
    return [structs.replace(force, face=number) for number, force in enumerate(forces, 1)]
