"""A mechanism for people: its slip lines, and the rigid blocks between them."""

from collections.abc import Iterator

import numpy as np
import shapely
from shapely.ops import polygonize

from poncelet.statics.limit import slips
from poncelet.statics.limit.mechanism import KINDS, Block, Mechanism, SlipLine
from poncelet.statics.limit.site import Array, Site
from poncelet.statics.limit.slips import Slips

_SAME = 1e-6  # of the wall's speed, or of its height


def mechanism(site: Site, nodes: Array, happening: Slips, force: complex) -> Mechanism:
    """In the problem's own units. `force` is the wall's on the soil."""
    start, end = slips.ends(site, nodes, happening)
    lines = []
    for near, far, kind in dict.fromkeys(
        zip(start.tolist(), end.tolist(), happening.kind.tolist(), strict=True)
    ):
        own = happening.only((start == near) & (end == far) & (happening.kind == kind))
        jump, dissipation = complex(own.jump.sum()), float(own.dissipation.sum()) * site.stress * site.height
        lines.append(SlipLine(near * site.height, far * site.height, jump, KINDS[kind], dissipation))
    blocks = [
        Block(tuple((outline * site.height).tolist()), velocity)
        for outline, inside in _pieces(site, start, end)
        if abs(velocity := _velocity(site, inside, start, end, happening.jump)) > _SAME
    ]
    return Mechanism(force.real + 0.0, force.imag + 0.0, tuple(lines), tuple(blocks))


def _pieces(site: Site, start: Array, end: Array) -> Iterator[tuple[Array, complex]]:
    """The outline of each piece into which the lines cut the soil, and a point inside it."""
    ends = np.append(start, end)
    xs = np.union1d(site.ground.xs, ends.real[site.on_ground(ends)])
    xs = xs[(xs >= 0) & (xs <= ends.real.max())]
    ys = np.union1d(site.back.imag, ends.imag[site.on_back(ends)])
    edge = np.append(site.back_at(ys) + 1j * ys, xs + 1j * site.ground.level(xs))
    lines = [shapely.LineString(np.c_[path.real, path.imag]) for path in (edge, *np.c_[start, end])]
    noded = shapely.union_all(lines, grid_size=_SAME / 10)
    for piece in polygonize(noded):
        if piece.area > _SAME:
            outline, inside = (
                shapely.get_coordinates(piece.exterior.simplify(_SAME)),
                piece.representative_point(),
            )
            yield outline[:-1] @ [1, 1j], complex(inside.x, inside.y)


def _velocity(site: Site, point: complex, start: Array, end: Array, jumps: Array) -> complex:
    """The sum of the jumps on the way up from the still soil. The back adds the wall's own."""
    start, end = np.append(start, site.back[:-1]), np.append(end, site.back[1:])
    jumps = np.append(jumps, np.full(site.back.size - 1, -site.sign))
    rightward = (start.real <= point.real).astype(int) - (end.real <= point.real)
    under = rightward * ((point - start) * (end - start).conjugate()).imag > 0
    return complex((rightward * jumps)[under].sum())
