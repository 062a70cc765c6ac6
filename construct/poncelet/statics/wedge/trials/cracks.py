"""The cracked wedge: its slip line stops short of the top, under a crack that carries no force.

The crack is a cut parallel to the face, so the wedge's force is the sum of its slices from the foot to there.
Between two knots of the top or corners of the line that sum is a parabola in the place of the crack.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from poncelet.statics.wedge.trials.backfill import Backfill
from poncelet.statics.wedge.trials.slices import Rates, Slices
from poncelet.statics.wedge.trials.slip_lines import Path
from poncelet.statics.wedge.trials.surface import Array

_PAST_KNOT = 1e-11  # wall heights: a crack so far behind a line load leaves the load on the wedge
_MOST_PARABOLAS = 24  # with more pieces than this, the corners alone are close enough together


class Stop(NamedTuple):
    force: Array  # NaN if no part of the line can slide
    station: Array  # along the line
    depth: Array  # of the crack, measured vertically


class _Pieces:
    """The piece of the slip line under each of some places. `adhesion` gives its force by crack depth."""

    def __init__(
        self, fill: Backfill, path: Path, slices: Slices, piece: Array, adhesion: Callable[[Array], Array]
    ) -> None:
        count = piece.shape[-1]
        index = piece * count + np.arange(count)

        def of_piece(values: Array) -> Array:
            return np.asarray(np.broadcast_to(values, slices.forces.shape).ravel()[index])

        advances = np.diff(path.reaches, axis=0)
        stretch, gradient = (
            np.where(advances > 0, np.diff(values, axis=0) / advances, 0)
            for values in (path.stations, path.levels)
        )
        earlier = np.vstack((np.zeros(count), np.cumsum(slices.forces[:-1], axis=0)))
        self._fill, self._adhesion = fill, adhesion
        self._station, self._reach, self._level = (of_piece(values[:-1]) for values in path[:3])
        self._stretch, self._gradient, self._earlier = map(of_piece, (stretch, gradient, earlier))
        self._cell, self._before = of_piece(slices.cells), of_piece(slices.before)
        self._rates = Rates(*map(of_piece, slices.rates))

    def stop_at(self, reach: Array) -> Stop:
        fill, advance = self._fill, reach - self._reach
        level, length = self._level + advance * self._gradient, advance * self._stretch
        span, share = fill.locate(reach)
        load = fill.carried(self._cell, span, share) - self._before
        load -= fill.densities[self._cell] * ((self._level + level) / 2 * advance)
        depth = fill.knots.imag[span] + share * fill.spans.imag[span] - level
        force = self._earlier + self._rates.force(load, length) + self._adhesion(depth)
        return Stop(np.where(advance > 0, force, np.nan), self._station + length, depth)


def worst_stop(fill: Backfill, path: Path, slices: Slices, adhesion: Callable[[Array], Array]) -> Stop:
    """The crack that leaves the greatest force, on each line."""
    corners = np.maximum.accumulate(path.reaches)  # an impossible piece may run backward
    end = corners[-1]
    knots = fill.crack_knots[fill.crack_knots < end.max()]
    places = np.vstack((corners[:-1], np.minimum(knots[:, None], end), end))
    order = np.argsort(places, axis=0, kind="stable")
    places = np.take_along_axis(places, order, axis=0)
    piece = np.maximum(np.cumsum(order[:-1] < len(slices.forces), axis=0) - 1, 0)

    far = places[1:]
    near = np.minimum(places[:-1] + _PAST_KNOT * fill.problem.wall.height, far)
    pieces = _Pieces(fill, path, slices, piece, adhesion)
    first = pieces.stop_at(near)
    if len(slices.forces) > _MOST_PARABOLAS:
        return _greatest(first)
    middle, last = pieces.stop_at((near + far) / 2).force, pieces.stop_at(far).force
    bend = 2 * middle - first.force - last
    vertex = np.where(bend > 0, 0.5 + (last - first.force) / (4 * bend), last > first.force)
    peak = pieces.stop_at(near + np.nan_to_num(vertex).clip(0, 1) * (far - near))
    return _greatest(Stop(*map(np.vstack, zip(first, peak, strict=True))))


def _greatest(stops: Stop) -> Stop:
    best = np.where(np.isnan(stops.force), -np.inf, stops.force).argmax(axis=0)
    return Stop(*(values[best, np.arange(best.size)] for values in stops))
