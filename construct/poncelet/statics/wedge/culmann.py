"""Culmann's construction: force triangles turned so that the soil's reaction lies along the trial plane.

After Culmann, Die graphische Statik (1866). A wedge's weight W is laid off from the foot B along the slope
line; the ordinate from there to the wedge's plane, parallel to the base line, is its force P on the wall.
Where the weight alone does not fix P, as with cohesion, a crack or a bent line, the slope line is only an
axis, and P is plotted from it to the wedge's slip line. The curve is farthest from it where P is largest.
Forces are in kN/m, lengths in metres, and angles in degrees from the horizontal.
"""

import cmath
import math
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from poncelet.geometry import Construction, Line, Point
from poncelet.geometry.plane import crossing
from poncelet.problem.model import Problem, Seismic
from poncelet.statics.wedge.force_curve import Governing
from poncelet.statics.wedge.polygon import Outline, Wedge
from poncelet.statics.wedge.trials.parts import parts
from poncelet.statics.wedge.trials.surface import Array
from poncelet.statics.wedge.working import Stretch

_CURVE_STEP = math.radians(0.5)
_AXIS_CLEARANCE = 28  # degrees under the slip plane, so that the ordinates meet their planes squarely enough
_SAME_PLANE = 1e-7  # degrees: the last plane of one part of the search and the first of the next
_NO_PIECE = 1e-6  # m: a shorter piece of a slip line has no direction to speak of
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
        pieces = (far - near for near, far in pairwise(self.line) if abs(far - near) > _NO_PIECE)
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


class Diagram:
    """The construction at `length` metres to the kN/m. Each trial plane gives a point of the curve."""

    def __init__(self, stretch: Stretch, length: float) -> None:
        self.construction = c = Construction()
        self._length, self._by_weights = length, by_weights(stretch.equation.backfill.problem)
        self._slip_angle = stretch.slip_angle
        self._foot = c.point("B", stretch.foot.real, stretch.foot.imag)
        c.step("lines")
        self.slope = c.line_at("slope", through=self._foot, angle=slope_angle(stretch))
        self.base = c.line_at("base", through=self._foot, angle=base_angle(stretch))

    def ordinate(self, trial: Trial) -> tuple[complex, complex]:
        """From the slope line to the trial plane, parallel to the base line. Its length is the force."""
        name = f"at {len(self.construction.records)}"
        return self._ordinate(name, self._plane(name, trial), self._lay_off(name, trial))

    def numbered_ordinates(self, wedges: Sequence[Trial]) -> list[tuple[complex, complex]]:
        """In the order of a hand: all the planes, then all the weights, then all the ordinates."""
        c = self.construction
        named = {str(number): trial for number, trial in enumerate(wedges, 1)}
        c.step("planes")
        planes = {name: self._plane(name, trial) for name, trial in named.items()}
        if not wedges:
            return []
        c.step("weights" if self._by_weights else "polygons")
        marks = {name: self._lay_off(name, trial) for name, trial in named.items()}
        if self._by_weights:
            c.step("ordinates")
        return [self._ordinate(name, planes[name], marks[name]) for name in named]

    def curve(self, runs: Iterable[Sequence[Trial]]) -> list[list[complex]]:
        self.construction.step("curve")
        return [[self.ordinate(trial)[1] for trial in run] for run in runs]

    def tangent(self, side: str, critical: Trial) -> tuple[complex, complex]:
        """Parallel to the slope line. Returns the ordinate of the point where it touches the curve."""
        c = self.construction
        c.step(f"tangent-{side}")
        ends = self._ordinate("peak", self._plane("peak", critical), self._lay_off("peak", critical))
        c.parallel("tangent", self.slope, through=c.points["force peak"])
        return ends

    def slip_plane(self) -> None:
        self.construction.step("critical")
        self.construction.line_at("slip", through=self._foot, angle=self._slip_angle)

    def _plane(self, name: str, trial: Trial) -> Line:
        return self.construction.line_at(f"plane {name}", through=self._foot, angle=trial.theta)

    def _lay_off(self, name: str, trial: Trial) -> Point:
        """The weight along the slope line; or else the force from its polygon, along the base line."""
        if self._by_weights:
            return self._from_foot(f"weight {name}", self.slope, trial.weight)
        return self._from_foot(f"level {name}", self.base, trial.force)

    def _from_foot(self, name: str, line: Line, force: float) -> Point:
        x, y = self._foot.x + line.dx * force * self._length, self._foot.y + line.dy * force * self._length
        return self.construction.point(name, x, y)

    def _ordinate(self, name: str, plane: Line, mark: Point) -> tuple[complex, complex]:
        c = self.construction
        if self._by_weights:
            ordinate = c.parallel(f"ordinate {name}", self.base, through=mark)
            return complex(mark), complex(c.intersect(f"force {name}", ordinate, plane))
        # Carry the force along the slope line until it meets its plane.
        end = c.intersect(f"force {name}", c.parallel(f"carry {name}", self.slope, through=mark), plane)
        ordinate = c.parallel(f"ordinate {name}", self.base, through=end)
        return complex(c.intersect(f"weight {name}", ordinate, self.slope)), complex(end)


class Constructed(NamedTuple):
    """The whole construction on a face. Its points are given from B, in kN/m."""

    construction: Construction  # each step's caption is a key of the catalogue's ``[culmann]``, after "step-"
    ordinates: list[tuple[complex, complex]]
    curve: list[list[complex]]
    peak: tuple[complex, complex] | None


def construct(
    stretch: Stretch, side: str, wedges: Sequence[Trial], runs: Sequence[Sequence[Trial]], peak: Trial | None
) -> Constructed:
    """Step by step, with `wedges` numbered, the curve through `runs`, and the tangent at `peak`."""
    diagram, B = Diagram(stretch, 1.0), stretch.foot
    ordinates = [(start - B, end - B) for start, end in diagram.numbered_ordinates(wedges)]
    curve = [[point - B for point in run] for run in diagram.curve(runs)] if wedges else []
    touching = None
    if peak:
        start, end = diagram.tangent(side, peak)
        touching = start - B, end - B
    if stretch.wedge:
        diagram.slip_plane()
    return Constructed(diagram.construction, ordinates, curve, touching)


def onto_line(ordinate: tuple[complex, complex], line: Outline, axis: float) -> tuple[complex, complex]:
    """Carry an ordinate along the axis until it ends on a slip line, or on the last piece of it produced."""
    start, end = ordinate
    along = cmath.rect(1, math.radians(axis))
    pieces = [(near, far) for near, far in pairwise(line) if abs(far - near) > _NO_PIECE]
    if len(pieces) < 2:
        return ordinate
    near, far = next((piece for piece in pieces if ((piece[1] - end) / along).imag >= 0), pieces[-1])
    shift = crossing(end, along, near, far - near) - end
    return start + shift, end + shift


def trials(stretch: Stretch) -> list[list[Trial]]:
    """Slip lines in fine steps from the face down, in runs between which the force jumps."""
    equation, height = stretch.equation, np.array([(stretch.top_of_wedge - stretch.foot).imag])
    found = parts(equation, height)
    counts = 2 + ((found.high - found.low) // _CURVE_STEP).astype(int)
    thetas = np.concatenate(
        [
            np.linspace(high, low, count)
            for low, high, count in zip(found.low, found.high, counts, strict=True)
        ]
    )
    heights, spans = height.repeat(thetas.size), found.span.repeat(counts)
    with np.errstate(all="ignore"):
        solved = equation(heights, thetas, spans)
        corners = _corners(stretch, heights, thetas, spans, solved.length)
    exits = corners[-1] + solved.crack * complex(-equation.backfill.shear, 1)
    lines = [tuple(dict.fromkeys(line)) for line in corners.T.tolist()]
    columns = np.degrees(thetas), exits, np.abs(solved.load), solved.force
    numbers = (column.tolist() for column in columns)
    rows = zip(*numbers, lines, solved.crack.tolist(), spans.tolist(), strict=True)
    return _in_runs((Trial(*row) for row in rows), _LEAST_JUMP * abs(stretch.whole_force))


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
