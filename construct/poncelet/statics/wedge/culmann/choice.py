"""Which trial wedges Culmann's construction shows on one face, and the least scale of their forces."""

import math
from collections.abc import Iterator, Sequence
from itertools import groupby

from poncelet.statics.wedge.culmann import wedges
from poncelet.statics.wedge.culmann.wedges import Trial
from poncelet.statics.wedge.working import Stretch, Unloaded

_CURVE_POINTS = 60
_MOST_SMOOTH_PIECES = 12  # past this the ground is a survey, and one smooth curve follows it
_HIGHEST_PASSIVE = 1.35  # of the least force; the curve goes on to infinity at both ends
_LEAST_NUMBERED = 0.4  # of the greatest force on cracked wedges, whose curve loops back to the foot
_LEAST_ORDINATE_GAP = 0.07  # of that force, along the axis, where the loop brings ordinates together
_LEAST_SHARE_OF_SPACING = 0.45  # a plane nearer than this to another is left out
_CURVE_REACH = 0.88  # of a plane's length, so that the curve stays under the ground

# In heights of the wall:
_EXIT_MARGIN = 0.05  # between the last trial plane and the end of the ground
_LEAST_EXIT_GAP, _LEAST_SWING = 0.06, 0.08  # between two planes, and two cracked lines, for their numbers
_PASSIVE_OVERSHOOT = 0.75  # of the curve's ends, past the ground
_LEAST_CURVE_ROOM = 0.5  # along a line that stops sooner, under its crack

# In degrees:
CLEAR_OF_LINES = 0.5  # a plane along the slope line or the base line has no ordinate
_CLEAR_OF_AXIS = 12  # a force plotted for a plane closer to the axis would land far off, and dwarf the rest


def can_plot(stretch: Stretch, trial: Trial, clear: float = CLEAR_OF_LINES) -> bool:
    # A cracked wedge has no force at all where nothing slides on its line.
    pushes = trial.force > 0 if stretch.equation.cracked else trial.force >= 0
    between = wedges.slope_angle(stretch) + clear < trial.flattest
    return (
        between
        and trial.theta < wedges.base_angle(stretch) - CLEAR_OF_LINES
        and (pushes or wedges.stands(stretch))
    )


class Choice:
    """Of the wedges that come out before x = `right`: those `given`, or else about `count`, or `exactly`."""

    def __init__(
        self,
        stretch: Stretch,
        unloaded: Unloaded | None,
        right: float,
        count: int,
        *,
        exactly: bool = False,
        given: Sequence[Trial] = (),
    ) -> None:
        problem = stretch.equation.backfill.problem
        self.stretch, self.right, self._given, self._height = stretch, right, given, problem.wall.height
        self.by_weights, self.stands = wedges.by_weights(problem), wedges.stands(stretch)
        self.slope, self.base = wedges.slope_angle(stretch), wedges.base_angle(stretch)
        self.unloaded = None if self.stands else unloaded
        critical, limit = wedges.critical_trial(stretch), self.unloaded and self.unloaded.limit
        self.peak = critical if critical and self.shows(critical) and not self.stands else None
        self._runs = self._shown_runs(stretch)
        chosen = sorted(given, key=lambda trial: -trial.theta) or self._spread(
            count, [trial for trial in (critical, limit and limit.plane) if trial], exactly
        )
        self.trials = [wedges.weighed(stretch, trial) for trial in chosen]
        self.plotted = [] if self.stands else self.trials  # where every force is negative there is no curve
        self.curve = list(_in_pieces(self._runs))
        self.bare_curve = (
            list(_in_pieces(self._bare_runs(self.unloaded))) if self.unloaded and self.plotted else []
        )

    def shows(self, trial: Trial) -> bool:
        is_passive = self.stretch.equation.sign < 0
        highest = max([_HIGHEST_PASSIVE * self.stretch.whole_force, *(one.force for one in self._given)])
        clear = min([_CLEAR_OF_AXIS, *(one.flattest - self.slope for one in self._given)])
        return (
            can_plot(self.stretch, trial, CLEAR_OF_LINES if self.by_weights else clear)
            and (trial.force <= highest or not is_passive)
            and trial.exit.real <= self.right - _EXIT_MARGIN * self._height
        )

    def plot(self, trial: Trial) -> tuple[float, float]:
        """How far from the foot its ordinate starts and ends, in kN/m: by the sine rule."""
        slope, base, theta = map(math.radians, (self.slope, self.base, trial.theta))
        diameter = trial.force / math.sin(theta - slope)
        return diameter * math.sin(base - theta), diameter * math.sin(base - slope)

    @property
    def least_scale(self) -> float:
        """The kN/m to a metre that keep the curve under the ground, but for the ends of a passive one."""
        foot, scales = self.stretch.foot, []
        overshoot = _PASSIVE_OVERSHOOT * self._height if self.stretch.equation.sign < 0 else 0.0
        for trial in (*self.plotted, *filter(None, [self.peak])):
            start, end = self.plot(trial)
            rise, tip = math.radians(self.slope), trial.line[-1] - foot
            room = (tip.imag * math.cos(rise) - tip.real * math.sin(rise)) / math.sin(
                math.radians(trial.theta) - rise
            )
            room = max(room, _LEAST_CURVE_ROOM * self._height) if trial.crack else room
            scales.append(abs(end) / (_CURVE_REACH * room + (0 if trial is self.peak else overshoot)))
            scales.append(abs(start) / (self.right - foot.real))
        return max(scales, default=0) or 1.0

    def _shown_runs(self, stretch: Stretch) -> list[list[Trial]]:
        groups = (group for whole in wedges.trials(stretch) for group in groupby(whole, self.shows))
        return [list(run) for shown, run in groups if shown]

    def _bare_runs(self, unloaded: Unloaded) -> list[list[Trial]]:
        """No farther from the foot than the ordinates of the loaded wedges end."""
        longest = max(self.plot(trial)[1] for trial in (*self.plotted, *filter(None, [self.peak])))
        runs = self._shown_runs(unloaded.stretch)
        groups = (
            group for run in runs for group in groupby(run, lambda trial: self.plot(trial)[1] <= longest)
        )
        return [list(run) for near, run in groups if near]

    def _place(self, trial: Trial) -> float:
        """In metres: where it comes out; or, since lines may share a crack, how far it has swung."""
        return -math.radians(trial.theta) * self._height if self.stretch.equation.cracked else trial.exit.real

    def _spread(self, count: int, drawn: list[Trial], exactly: bool) -> list[Trial]:
        """Planes that come out at even distances, clear of the face and of those that are `drawn` anyway."""
        stretch, pool = self.stretch, [trial for run in self._runs for trial in run]
        if stretch.equation.cracked:
            pool = [trial for trial in pool if trial.force >= _LEAST_NUMBERED * stretch.whole_force]
        if not pool:
            return []
        first = 1 if stretch.equation.sign > 0 else 0  # the nearest active plane is the face itself
        last = count + first if exactly else count
        near, spacing = self._place(pool[0]), (self._place(pool[-1]) - self._place(pool[0])) / last
        least = (_LEAST_SWING if stretch.equation.cracked else _LEAST_EXIT_GAP) * self._height
        least = max(least, _LEAST_SHARE_OF_SPACING * spacing)
        chosen: list[Trial] = []
        for x in (near + spacing * n for n in range(first, last + 1)):
            trial = min(
                (one for one in pool if one not in chosen),
                key=lambda one: abs(self._place(one) - x),
                default=None,
            )
            if trial and (
                exactly or not any(self._crowds(trial, other, least) for other in (*chosen, *drawn))
            ):
                chosen.append(trial)
        if exactly and len(chosen) > count:
            chosen.remove(min(chosen, key=lambda trial: abs(trial.theta - stretch.slip_angle)))
        return sorted(chosen, key=lambda trial: -trial.theta)

    def _crowds(self, trial: Trial, other: Trial, least: float) -> bool:
        if abs(self._place(trial) - self._place(other)) <= least:
            return True
        loops = self.stretch.equation.cracked and not self.stands and can_plot(self.stretch, other)
        return (
            loops
            and abs(self.plot(trial)[0] - self.plot(other)[0])
            < _LEAST_ORDINATE_GAP * self.stretch.whole_force
        )


def _in_pieces(runs: Sequence[list[Trial]]) -> Iterator[list[Trial]]:
    """The smooth pieces of a curve, thinned. It bends at each corner and at the edge of a load."""
    stride = 1 + sum(map(len, runs)) // _CURVE_POINTS
    for run in runs:
        pieces = [list(piece) for _, piece in groupby(run, lambda trial: trial.span)]
        corner: list[Trial] = []
        for piece in pieces if len(pieces) <= _MOST_SMOOTH_PIECES else [run]:
            whole = corner + piece
            if len(whole) > 1:
                yield [whole[0], *whole[stride : -1 - stride // 2 : stride], whole[-1]]
            corner = piece[-1:]
