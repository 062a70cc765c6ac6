"""Culmann's construction: force triangles turned so that the soil's reaction lies along the trial plane."""

import math
from typing import NamedTuple, cast

import numpy as np

from poncelet.geometry import Construction, Line
from poncelet.problem.model import Problem, Seismic
from poncelet.statics.wedge.search import parts
from poncelet.statics.wedge.working import Stretch

_CURVE_STEP = math.radians(0.5)


class Trial(NamedTuple):
    theta: float  # degrees
    exit: complex
    weight: float  # with the loads and, in an earthquake, the inertia
    force: float


def by_weights(problem: Problem) -> bool:
    """Whether a wedge's weight alone fixes its force, as Culmann's own construction needs."""
    soils, quake = problem.soils, problem.seismic
    one_friction = len({soil.friction for soil in soils}) == 1 and not any(soil.anisotropic for soil in soils)
    sticks = problem.wall.adhesion or any(soil.cohesive for soil in soils)
    leans = problem.ground.surcharge_tilt or any(load.tilt for load in problem.loads)
    return one_friction and not (sticks or leans or (quake and quake.kh and problem.water))


def slope_angle(stretch: Stretch) -> float:
    """Without weights to lay off, the slope line is only an axis, and is kept under the slip plane."""
    fill = stretch.equation.backfill
    friction = float(stretch.equation.soil.frictions.at(stretch.slip_angle))
    angle = fill.sign * (friction - (fill.problem.seismic or Seismic()).angle)
    return angle if by_weights(fill.problem) else min(angle, stretch.slip_angle - 28)


def base_angle(stretch: Stretch) -> float:
    equation = stretch.equation
    return (
        90
        + math.degrees(equation.lean)
        + equation.sign * float(equation.soil.frictions.at(stretch.slip_angle))
    )


class Diagram:
    """The construction at `length` metres to the kN/m. Each trial plane gives a point of the curve."""

    def __init__(self, stretch: Stretch, length: float) -> None:
        self.construction = c = Construction()
        self._length, self._by_weights = length, by_weights(stretch.equation.backfill.problem)
        self._foot = c.point("B", stretch.foot.real, stretch.foot.imag)
        self.slope = c.line_at("slope", through=self._foot, angle=slope_angle(stretch))
        self.base = c.line_at("base", through=self._foot, angle=base_angle(stretch))

    def ordinate(self, trial: Trial) -> tuple[complex, complex]:
        """From the slope line to the trial plane, parallel to the base line. Its length is the force."""
        c, B, n = self.construction, self._foot, len(self.construction.records)
        plane = c.line_at(f"plane {n}", through=B, angle=trial.theta)
        if self._by_weights:
            start = c.point(f"weight {n}", *self._laid_off(self.slope, trial.weight))
            end = c.intersect(f"force {n}", c.parallel(f"ordinate {n}", self.base, through=start), plane)
        else:
            # The force is known from its polygon; carry it along the slope line until it meets its plane.
            level = c.point(f"level {n}", *self._laid_off(self.base, trial.force))
            end = c.intersect(f"force {n}", c.parallel(f"carry {n}", self.slope, through=level), plane)
            start = c.intersect(
                f"weight {n}", c.parallel(f"ordinate {n}", self.base, through=end), self.slope
            )
        return complex(start), complex(end)

    def _laid_off(self, line: Line, force: float) -> tuple[float, float]:
        return self._foot.x + line.dx * force * self._length, self._foot.y + line.dy * force * self._length


def trials(stretch: Stretch) -> list[list[Trial]]:
    """Planes in fine steps from the face down, in runs between which the force jumps."""
    equation, height = stretch.equation, np.array([(stretch.top_of_wedge - stretch.foot).imag])
    found = parts(equation, height)
    counts = 2 + ((found.high - found.low) // _CURVE_STEP).astype(int)
    thetas = np.concatenate(
        [
            np.linspace(high, low, count)
            for low, high, count in zip(found.low, found.high, counts, strict=True)
        ]
    )
    with np.errstate(all="ignore"):
        solved = equation(height.repeat(thetas.size), thetas, found.span.repeat(counts))
    exits = stretch.foot + solved.length * np.exp(1j * thetas)
    runs: list[list[Trial]] = [[]]
    for values in zip(
        np.degrees(thetas).tolist(),
        exits.tolist(),
        np.abs(solved.load).tolist(),
        solved.force.tolist(),
        strict=True,
    ):
        trial, last = Trial(*values), runs[-1][-1] if runs[-1] else None
        same_plane = last is not None and last.theta - trial.theta < 1e-7
        if math.isnan(trial.force) or (
            same_plane and abs(trial.force - cast(Trial, last).force) > 1e-3 * abs(stretch.whole_force)
        ):
            runs.append([])
        elif same_plane:
            continue
        if not math.isnan(trial.force):
            runs[-1].append(trial)
    return [run for run in runs if run]


def critical_trial(stretch: Stretch) -> Trial | None:
    """With the weight that shapely measured, not the equation's."""
    if stretch.wedge is None:
        return None
    forces = (
        force
        for piece in stretch.wedge.slices
        for name, force in piece.known.items()
        if name not in ("cohesion", "adhesion")
    )
    return Trial(stretch.slip_angle, stretch.wedge.outline[-1], abs(sum(forces)), stretch.wedge.force)
