"""The soil that stands on a cantilever's heel, in the real wall's axes."""

from typing import NamedTuple

from poncelet.problem.body.virtual_back import VirtualBack

Outline = tuple[complex, ...]
_SLIVER = 1e-12  # of the wall's height squared: a smaller area is the rounding of a cut


class Piece(NamedTuple):
    """One layer's soil, wholly above the water table or wholly under it."""

    layer: int  # from 0
    wet: bool
    unit_weight: float
    area: float
    centroid: complex


def heel_outline(back: VirtualBack) -> Outline:
    """Along the ground, down the virtual back, and along the slab to the stem's foot."""
    real = back.real
    assert real.stability
    foot = real.wall.at_height(real.stability.slab)
    return (*real.ground.between(0, back.origin.real), complex(back.origin.real, foot.imag), foot)


def heel_pieces(back: VirtualBack) -> list[Piece]:
    """From the top layer down. Under the water table the soil has its saturated weight."""
    import shapely  # slow to load, and every solve imports this module

    real = back.real
    rest = shapely.make_valid(shapely.Polygon([(at.real, at.imag) for at in heel_outline(back)]))
    if not rest.area:
        return []
    left, bottom, right, _ = rest.bounds

    def under(at_left: float, at_right: float) -> shapely.Polygon:
        deep = min(at_left, at_right, bottom) - real.wall.height
        return shapely.Polygon([(left, at_left), (right, at_right), (right, deep), (left, deep)])

    flooded = under(-real.water.depth, -real.water.depth) if real.water else shapely.Polygon()
    pieces = []
    for number, soil in reversed(list(enumerate(real.soils))):
        layer = rest & under(soil.boundary(left), soil.boundary(right)) if number else rest
        rest -= layer
        for wet, shape in ((True, layer & flooded), (False, layer - flooded)):
            if shape.area > _SLIVER * real.wall.height**2:
                weight = soil.saturated_unit_weight if wet else soil.unit_weight
                centroid = complex(shape.centroid.x, shape.centroid.y)
                pieces.append(Piece(number, wet, weight, shape.area, centroid))
    return pieces[::-1]
