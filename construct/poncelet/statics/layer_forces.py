"""The force from each soil that the wall meets."""

import cmath
import math
from itertools import groupby

from msgspec import structs

from poncelet.errors import NoEquilibrium
from poncelet.problem.model import Problem
from poncelet.problem.model.methods import premises
from poncelet.statics.coulomb import plain
from poncelet.statics.results import LayerResult, SideResult
from poncelet.statics.wedge.working import stretches_of


def layer_forces(result: SideResult) -> tuple[LayerResult, ...]:
    """From the top down. A layer's stretches add as vectors, and the lowest gives the slip angle."""
    if result.layers or not result.diagram:  # the method has parted the wall itself, or cannot
        return result.layers
    stretches = stretches_of(result)
    if not stretches:  # a method that does not part the wall takes one soil
        return (LayerResult(result.force, result.horizontal, result.vertical, result.slip_angle),)
    layers = []
    for _, group in groupby(stretches, key=lambda stretch: stretch.layer):
        own = list(group)
        total = sum((cmath.rect(stretch.force, math.radians(stretch.lean)) for stretch in own), 0j)
        # At the foot the side knows whether anything slides at all.
        slip_angle = result.slip_angle if own[-1] is stretches[-1] else own[-1].slip_angle
        layers.append(LayerResult(math.copysign(abs(total), total.real), total.real, total.imag, slip_angle))
    return tuple(layers)


def with_coefficients(problem: Problem, sign: int, result: SideResult) -> tuple[LayerResult, ...]:
    """The `layer_forces`, each with its K unless the method has given one, or its wedge is not Coulomb's."""
    layers, method = layer_forces(result), premises(result.method)
    if layers and len(problem.soils) == 1 and result.coefficient is not None:
        return (structs.replace(layers[0], coefficient=result.coefficient),)
    if method.curved_slip or method.force_along_ground:
        return layers
    soils = dict.fromkeys(stretch.layer for stretch in stretches_of(result)) or [0]
    return tuple(
        structs.replace(layer, coefficient=_coefficient(problem, sign, index))
        for layer, index in zip(layers, soils, strict=True)
    )


def _coefficient(problem: Problem, sign: int, layer: int) -> float | None:
    """Coulomb's, or Mononobe–Okabe's, for that soil alone. Broken ground or a broken back has none."""
    soil, ground = problem.soils[layer], problem.ground
    parallel = all(other.dip == ground.slope for other in problem.soils[1 : layer + 1])
    if ground.profile or soil.anisotropic or not parallel:
        return None
    try:
        return plain.coefficients(structs.replace(problem, soils=(soil,)), sign)["coefficient"]
    except NoEquilibrium:
        return None
