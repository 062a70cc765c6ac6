"""Adding the elastic loads' pressure to a side that was solved without them."""

import math
from collections.abc import Sequence
from itertools import pairwise

from msgspec import structs

from poncelet.problem.model import Problem
from poncelet.statics.elastic.stresses import Thrust, pressure, thrust
from poncelet.statics.layer_forces import layer_forces
from poncelet.statics.results import (
    ElasticPart,
    FaceResult,
    LayerResult,
    SideResult,
    SideWorking,
    side_from_faces,
)

Diagram = Sequence[tuple[float, float]]

_EVEN_STEPS = 80  # of the diagram, down the wall
# Toward the top the steps shrink, as far as a small share of the distance to the nearest edge of a strip.
_GRADED_TOP, _SHRINKING, _SHARE_OF_EDGE, _MOST_GRADED = 0.1, 0.85, 0.05, 60


def superposed(problem: Problem, soil: SideResult) -> SideResult:
    """The loads press horizontally. Each face and each layer takes what falls between its own depths."""
    wall, loads = problem.wall, problem.elastic_loads
    height = wall.height
    on_faces = [thrust(loads, height, -top.imag, -foot.imag) for top, foot in pairwise(wall.corners)]
    faces = [_face(face, added, height) for face, added in zip(soil.faces, on_faces, strict=True)]
    own_layers = layer_forces(soil)
    tops = [-layer.top.imag for layer in problem.soils[: len(own_layers)]]
    layers = [
        _layer(layer, thrust(loads, height, top, bottom).force)
        for layer, (top, bottom) in zip(own_layers, pairwise([*tops, height]), strict=True)
    ]
    whole = thrust(loads, height, 0.0, height)
    summed = side_from_faces(soil.method, faces, SideWorking.of(soil), coefficient=None, diagram=())
    depths = _depths(problem)
    return structs.replace(
        soil,
        force=summed.force,
        horizontal=summed.horizontal,
        height_of_action=summed.height_of_action,
        faces=summed.faces,
        layers=tuple(layers),
        diagram=tuple((z, p + _pressure(problem, z)) for z, p in _resampled(soil.diagram, depths)),
        elastic_force=whole.force,
        _elastic=ElasticPart(
            soil=soil,
            height_of_action=whole.height_above(height),
            diagram=tuple((depth, _pressure(problem, depth)) for depth in depths),
        ),
    )


def _pressure(problem: Problem, depth: float) -> float:
    return math.fsum(pressure(load, problem.wall.height, depth) for load in problem.elastic_loads)


def _size(horizontal: float, vertical: float) -> float:
    return math.copysign(math.hypot(horizontal, vertical), horizontal)


def _face(face: FaceResult, added: Thrust, height: float) -> FaceResult:
    horizontal = face.horizontal + added.force
    moment = face.horizontal * (face.height_of_action or 0) + added.force * height - added.moment
    return structs.replace(
        face,
        force=_size(horizontal, face.vertical),
        horizontal=horizontal,
        height_of_action=moment / horizontal if horizontal else None,
    )


def _layer(layer: LayerResult, added: float) -> LayerResult:
    horizontal = layer.horizontal + added
    return structs.replace(layer, force=_size(horizontal, layer.vertical), horizontal=horizontal)


def _depths(problem: Problem) -> list[float]:
    height = problem.wall.height
    edges = [x for load in problem.elastic_loads if load.pressure for x in (load.offset, load.end) if x]
    least = _SHARE_OF_EDGE * min(edges, default=math.inf)
    graded = (_GRADED_TOP * height * _SHRINKING**n for n in range(1, _MOST_GRADED))
    even = (height * n / _EVEN_STEPS for n in range(_EVEN_STEPS))
    return sorted({*even, *(depth for depth in graded if depth > least), height})


def _resampled(diagram: Diagram, depths: Sequence[float]) -> list[tuple[float, float]]:
    """With its own corners and jumps, and these depths between them."""
    points = [diagram[0]]
    for (top, upper), (bottom, lower) in pairwise(diagram):
        inside = (depth for depth in depths if top < depth < bottom)
        points += [(depth, upper + (lower - upper) * (depth - top) / (bottom - top)) for depth in inside]
        points.append((bottom, lower))
    return points
