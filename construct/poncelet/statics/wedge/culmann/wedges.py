"""The trial wedges of Culmann's construction, and the two lines along which their forces are plotted.

Forces are in kN/m, lengths in metres, and angles in degrees from the horizontal.
"""

import cmath
import math
from collections.abc import Iterable
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from poncelet.problem.model import Problem, Seismic
from poncelet.statics.wedge.force_curve import Governing
from poncelet.statics.wedge.polygon import Outline, Wedge
from poncelet.statics.wedge.trials.parts import parts
from poncelet.statics.wedge.trials.surface import Array
from poncelet.statics.wedge.working import Stretch

_CURVE_STEP = math.radians(0.5)
_AXIS_CLEARANCE = 28  # degrees under the slip plane, so that the ordinates meet their planes squarely enough
_SAME_PLANE = 1e-7  # degrees: the last plane of one part of the search and the first of the next
NO_PIECE = 1e-6  # m: a shorter piece of a slip line has no direction to speak of
_LEAST_JUMP = 1e-3  # of the force: a smaller step on one plane is rounding, and does not break the curve


class Trial(NamedTuple):
    """One trial wedge."""

    theta: float  # of its slip line at the foot
    exit: complex  # where the line, or its crack, meets the ground
    weight: float  # with the loads and, in an earthquake, the inertia; see `weighed` if it is cracked
    force: float
    line: Outline  # the corners of the slip line, from B
    crack: float  # the depth of the crack at the end of the line
    span: int = 0  # of the ground, on which the line would come out

    @property
    def flattest(self) -> float:
        """The angle of the flattest piece of its line."""
        pieces = (far - near for near, far in pairwise(self.line) if abs(far - near) > NO_PIECE)
        return min((math.degrees(cmath.phase(piece)) for piece in pieces), default=self.theta)


def by_weights(problem: Problem) -> bool:
    """Whether a wedge's weight alone fixes its force, as Culmann's own construction needs."""
    soils, quake = problem.soils, problem.seismic
    one_friction = len({soil.friction for soil in soils}) == 1 and not any(soil.anisotropic for soil in soils)
    sticks = any(soil.cohesive for soil in soils)
    leans = problem.ground.surcharge_tilt or any(load.tilt for load in problem.loads)
    return one_friction and not (sticks or leans or (quake and quake.kh and problem.water))


def slope_angle(stretch: Stretch) -> float:
    """Without weights to lay off, the slope line is only an axis, and is kept under the slip plane."""
    fill = stretch.equation.backfill
    friction = float(stretch.equation.soil.frictions.at(stretch.slip_angle))
    angle = fill.sign * (friction - (fill.problem.seismic or Seismic()).angle)
    if by_weights(fill.problem):
        return angle
    pieces = [piece.angle for piece in stretch.wedge.slices] if stretch.wedge else []
    return min(angle, min([stretch.slip_angle, *pieces]) - _AXIS_CLEARANCE)


def base_angle(stretch: Stretch) -> float:
    """The base line is turned φ + δ from the face: it is 90° ± φ from the force on the wall."""
    equation = stretch.equation
    friction = float(equation.soil.frictions.at(stretch.slip_angle))
    return 90 + math.degrees(equation.lean) + equation.sign * friction


def stands(stretch: Stretch) -> bool:
    """Whether even the worst wedge through the foot would have to be pulled."""
    return stretch.wedge is not None and stretch.equation.sign > 0 and stretch.whole_force <= 0


def trials(stretch: Stretch) -> list[list[Trial]]:
    """Slip lines in fine steps from the face down, in runs between which the force jumps."""
    found = parts(stretch.equation, _height(stretch))
    counts = 2 + ((found.high - found.low) // _CURVE_STEP).astype(int)
    thetas = np.concatenate([np.linspace(*part) for part in zip(found.high, found.low, counts, strict=True)])
    return _in_runs(
        _solved(stretch, thetas, found.span.repeat(counts)), _LEAST_JUMP * abs(stretch.whole_force)
    )


def trial_at(stretch: Stretch, angle: float) -> Trial | None:
    """None if no wedge slides on a line that leaves the foot at this angle."""
    found, theta = parts(stretch.equation, _height(stretch)), math.radians(angle)
    spans = found.span[(found.low - _SAME_PLANE <= theta) & (theta <= found.high + _SAME_PLANE)]
    solved = _solved(stretch, np.full(spans.size, theta), spans) if spans.size else []
    sliding = [trial for trial in solved if math.isfinite(trial.force)]
    return max(sliding, key=lambda trial: stretch.equation.sign * trial.force, default=None)


def _height(stretch: Stretch) -> Array:
    return np.array([(stretch.top_of_wedge - stretch.foot).imag])


def _solved(stretch: Stretch, thetas: Array, spans: Array) -> list[Trial]:
    equation, heights = stretch.equation, _height(stretch).repeat(thetas.size)
    with np.errstate(all="ignore"):
        solved = equation(heights, thetas, spans)
        corners = _corners(stretch, heights, thetas, spans, solved.length)
    exits = corners[-1] + solved.crack * complex(-equation.backfill.shear, 1)
    lines = [tuple(dict.fromkeys(line)) for line in corners.T.tolist()]
    columns = np.degrees(thetas), exits, np.abs(solved.load), solved.force
    numbers = (column.tolist() for column in columns)
    rows = zip(*numbers, lines, solved.crack.tolist(), spans.tolist(), strict=True)
    return [Trial(*row) for row in rows]


def _corners(stretch: Stretch, heights: Array, thetas: Array, spans: Array, lengths: Array) -> Array:
    """Of each slip line as far as it slides, by corner and then by line."""
    if stretch.equation.bent:
        path = stretch.equation.lines.path(heights, thetas, spans)
        pieces = np.diff(np.minimum(path.stations, lengths), axis=0) * np.exp(1j * path.thetas)
    else:
        pieces = (lengths * np.exp(1j * thetas))[None]
    return np.asarray(stretch.foot + np.vstack((np.zeros(thetas.size), np.cumsum(pieces, axis=0))))


def weighed(stretch: Stretch, trial: Trial) -> Trial:
    """With the weight of what slides, which a crack makes less than that of the whole wedge."""
    if not trial.crack:
        return trial
    sliding = Governing(
        force=trial.force,
        theta=math.radians(trial.theta),
        span=trial.span,
        length=sum(abs(far - near) for near, far in pairwise(trial.line)),
        crack=trial.crack,
        equation=stretch.equation,
    )
    return trial._replace(weight=_weight(Wedge(sliding, (stretch.top_of_wedge - stretch.foot).imag)))


def _in_runs(wedges: Iterable[Trial], least_jump: float) -> list[list[Trial]]:
    """A run ends at a plane that has no force, or that has two."""
    runs: list[list[Trial]] = [[]]
    for trial in wedges:
        run = runs[-1]
        same_plane = bool(run) and run[-1].theta - trial.theta < _SAME_PLANE
        if math.isnan(trial.force):
            runs.append([])
        elif not same_plane:
            run.append(trial)
        elif abs(trial.force - run[-1].force) > least_jump:
            runs.append([trial])
    return [run for run in runs if run]


def critical_trial(stretch: Stretch) -> Trial | None:
    """With the weight that shapely measured, not the equation's."""
    wedge = stretch.wedge
    if wedge is None:
        return None
    return Trial(stretch.slip_angle, wedge.exit, _weight(wedge), wedge.force, wedge.line, wedge.crack)


def _weight(wedge: Wedge) -> float:
    forces = (
        force
        for piece in wedge.slices
        for name, force in piece.known.items()
        if name not in ("cohesion", "adhesion")
    )
    return abs(sum(forces))
