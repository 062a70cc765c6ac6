"""The force that holds a trial wedge, for many slip lines at once. Angles are in radians, forces in kN/m."""

import math
from typing import NamedTuple

import numpy as np

from poncelet.problem.model import Soil
from poncelet.statics.wedge.trials import cracks, slices
from poncelet.statics.wedge.trials.slip_lines import Bent, Straight
from poncelet.statics.wedge.trials.surface import Array


class Trials(NamedTuple):
    force: Array  # NaN where friction locks the wedge
    load: Array  # all that weighs on the wedge, were it uncracked: down, and toward the wall
    length: Array  # of the slip line, as far as it slides
    crack: Array  # the depth of the crack at its end; 0 if it comes out
    end: Array  # where the line, were it uncracked, comes out
    denominator: Array  # the smallest of its slices'; at zero the two reactions are parallel


class Equation:
    """One mechanism, for a foot in `soil`, whose wall friction and adhesion act on the whole face.

    If it is `cracked`, each line stops where that asks most of the wall, and never asks less than nothing.
    """

    def __init__(self, lines: Straight, soil: Soil, *, cracked: bool = False) -> None:
        self.lines, self.soil, self.cracked = lines, soil, cracked
        self.backfill = fill = lines.backfill
        self.sign = fill.sign
        self.lean = fill.batter + self.sign * math.radians(soil.wall_friction)
        self.adhesion = fill.problem.adhesion(soil, fill.face)

    @property
    def bent(self) -> bool:
        return isinstance(self.lines, Bent)

    def __call__(self, height: Array, theta: Array, span: Array) -> Trials:
        """Lines from `height` under A, each coming out on a known `span` of the top."""
        fill = self.backfill
        # The slice at the wall is in the foot's soil, however thin it is, and takes all the adhesion.
        at_wall = slices.rates(self.sign, self.lean, theta, *slices.strength(self.soil, theta))

        def adhesion(crack: Array) -> Array:
            return self._adhesion(at_wall, np.clip(height - crack, 0, height))

        none = np.zeros(theta.size)
        if not (fill.lines.size or self.cracked):
            load, length, end = self._one_slice(height, theta, span)
            force = at_wall.force(load, length)
            if self.adhesion:
                force += adhesion(none)
            return Trials(force, load, length, none, end, at_wall.denominator)

        path = self.lines.path(height, theta, span)
        cut = slices.cut(fill, self.lean, path, span)
        whole = Trials(
            cut.forces.sum(axis=0) + adhesion(none),
            cut.loads.sum(axis=0),
            path.stations[-1],
            none,
            fill.knots[span] + path.share * fill.spans[span],
            np.minimum(cut.rates.denominator.min(axis=0), at_wall.denominator),
        )
        return _cracked(whole, cracks.worst_stop(fill, path, cut, adhesion)) if self.cracked else whole

    def _one_slice(self, height: Array, theta: Array, span: Array) -> tuple[Array, Array, Array]:
        """The load on planes in one dry soil, their lengths and their ends."""
        fill = self.backfill
        length, share, rise, advance = self.lines.comes_out(height, theta, span)
        mean_level, width = length * rise / 2 - height, length * advance
        load = fill.carried(0, span, share) - fill.densities[0] * mean_level * width
        return load, length, fill.knots[span] + share * fill.spans[span]

    def _adhesion(self, at_wall: slices.Rates, contact: Array) -> Array:
        """−s·ca·Lw·sin(u − ε) / cos(u − ε − sφ₀), on a `contact` height Lw·cos ε. NaN if the slice locks."""
        along_face = at_wall.down - self.backfill.shear * at_wall.across
        return np.asarray(-self.sign * self.adhesion * contact * along_face)


def _cracked(whole: Trials, stop: cracks.Stop) -> Trials:
    """The worse of the whole wedge and the cracked one. Where both would pull, nothing slides."""
    stops = (stop.force > whole.force) | np.isnan(whole.force)
    force = np.where(stops, stop.force, whole.force)
    return whole._replace(
        force=np.maximum(force, 0),
        length=np.where(stops, stop.station, whole.length),
        crack=np.where(stops, np.maximum(stop.depth, 0), 0),
    )
