"""The force from each soil that the wall meets."""

import cmath
import math
from itertools import groupby

from poncelet.statics.results import LayerResult, SideResult
from poncelet.statics.wedge.working import stretches_of


def layer_forces(result: SideResult) -> tuple[LayerResult, ...]:
    """From the top down. A layer's stretches add as vectors, and the lowest gives the slip angle."""
    if result.layers:  # the method has parted the wall itself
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
