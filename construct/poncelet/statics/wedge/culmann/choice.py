"""Which trial wedges Culmann's construction shows on one face, and the least scale of their forces."""

import cmath
import math
from collections.abc import Callable, Iterator, Sequence
from itertools import groupby

import numpy as np

from poncelet.geometry.plane import distance_left
from poncelet.statics.wedge.culmann import wedges
from poncelet.statics.wedge.culmann.wedges import Trial
from poncelet.statics.wedge.working import Stretch, Unloaded

Asked = int | list[Trial] | None

_CURVE_POINTS = 60
_MOST_SMOOTH_PIECES = 12  # past this the ground is a survey, and one smooth curve follows it
_LEAST_SHARE_OF_SPACING = 0.45  # a plane nearer than this to another is left out
_CURVE_REACH = 0.88  # of a plane's length, so that the curve stays under the ground

# Of the force on the wall:
_HIGHEST_PASSIVE = 1.35  # the curve goes on to infinity at both ends
_LEAST_NUMBERED, _LEAST_ORDINATE_GAP = 0.4, 0.07  # on cracked wedges, whose curve loops back to the foot
_APART = 0.04  # a curve without the loads that is nowhere so far from the full one cannot be told from it

# In heights of the wall:
_EXIT_MARGIN, _FARTHEST_EXIT = 0.05, 12  # from the end of the ground; and of a plane that is asked for
_LEAST_EXIT_GAP, _LEAST_SWING = 0.06, 0.08  # between two planes, and two cracked lines, for their numbers
_PASSIVE_OVERSHOOT = 0.75  # of the curve's ends, past the ground
_LEAST_CURVE_ROOM = 0.5  # along a line that stops sooner, under its crack

# In degrees:
_CLEAR_OF_LINES = 0.5  # a plane along the slope line or the base line has no ordinate
_CLEAR_OF_AXIS = 12  # a force plotted for a plane closer to the axis would land far off, and dwarf the rest


def planes_at(stretch: Stretch, angles: Sequence[float]) -> dict[float, Trial]:
    """Those of these planes that can be plotted."""
    lowest = wedges.slope_angle(stretch) + _CLEAR_OF_LINES
    highest = wedges.base_angle(stretch) - _CLEAR_OF_LINES
    farthest = _FARTHEST_EXIT * stretch.equation.backfill.problem.wall.height
    found = {angle: wedges.trial_at(stretch, angle) for angle in angles if angle < highest}
    return {
        angle: trial
        for angle, trial in found.items()
        if trial and trial.flattest > lowest and trial.exit.real < farthest and _pushes(stretch, trial)
    }


def _pushes(stretch: Stretch, trial: Trial) -> bool:
    """A cracked wedge has no force at all where nothing slides on its line."""
    return (trial.force > 0 if stretch.equation.cracked else trial.force >= 0) or wedges.stands(stretch)


class Choice:
    """Of the wedges that come out before x = `right`: about the `usual` count, or those `asked` for."""

    def __init__(
        self, stretch: Stretch, bare: Unloaded | None, right: float, usual: int, asked: Asked
    ) -> None:
        problem, given = stretch.equation.backfill.problem, asked if isinstance(asked, list) else []
        self.stretch, self.right, self._height = stretch, right, problem.wall.height
        self.by_weights, self.stands = wedges.by_weights(problem), wedges.stands(stretch)
        self.slope, self.base = wedges.slope_angle(stretch), wedges.base_angle(stretch)
        self.unloaded = None if self.stands else bare
        self.limit = self.unloaded.limit if self.unloaded else None
        flattest = self.slope + (_CLEAR_OF_LINES if self.by_weights else _CLEAR_OF_AXIS)
        highest = _HIGHEST_PASSIVE * stretch.whole_force if stretch.equation.sign < 0 else math.inf
        self._flattest = min([flattest, *(trial.flattest for trial in given)])
        self._highest = max([highest, *(trial.force for trial in given)])

        critical, runs = wedges.critical_trial(stretch), _runs(stretch, self.shows)
        self.peak = critical if critical and self.shows(critical) and not self.stands else None
        drawn = [trial for trial in (critical, self.limit and self.limit.plane) if trial]
        count, pool = asked if isinstance(asked, int) else usual, [trial for run in runs for trial in run]
        chosen = given or self._spread(pool, count, drawn, exactly=asked is not None)
        self.trials = [wedges.weighed(stretch, one) for one in sorted(chosen, key=lambda one: -one.theta)]
        self.plotted = [] if self.stands else self.trials  # where every force is negative there is no curve
        self._ordinates = [*self.plotted, *filter(None, [self.peak])]
        self.curve = list(_in_pieces(runs))
        self.bare_curve: list[list[Trial]] = []
        if self.unloaded and self.plotted:  # no farther from the foot than the loaded wedges' ordinates end
            longest = max(self._plot(trial)[1] for trial in self._ordinates)
            near = _runs(self.unloaded.stretch, lambda one: self.shows(one) and self._plot(one)[1] <= longest)
            self.bare_curve = list(_in_pieces(near))

    def shows(self, trial: Trial) -> bool:
        between = self._flattest <= trial.flattest and trial.theta < self.base - _CLEAR_OF_LINES
        comes_out = trial.exit.real <= self.right - _EXIT_MARGIN * self._height
        return between and comes_out and trial.force <= self._highest and _pushes(self.stretch, trial)

    @property
    def clearest_bare(self) -> Trial | None:
        """The wedge without loads that is plotted farthest along the axis, if the two curves ever part."""
        loaded, bare = ([one for piece in curve for one in piece] for curve in (self.curve, self.bare_curve))
        if not (loaded and bare):
            return None
        known = np.array([(trial.theta, trial.force) for trial in reversed(loaded)]).T
        gap = max(abs(np.interp(trial.theta, *known) - trial.force) for trial in bare)
        return max(bare, key=self._plot) if gap > _APART * self.stretch.whole_force else None

    @property
    def least_scale(self) -> float:
        """The kN/m to a metre that keep the curve under the ground, but for the ends of a passive one."""
        foot, axis, scales = self.stretch.foot, cmath.rect(1, math.radians(self.slope)), [0.0]
        overshoot = _PASSIVE_OVERSHOOT * self._height if self.stretch.equation.sign < 0 else 0.0
        for trial in self._ordinates:
            start, end = self._plot(trial)
            height = distance_left(trial.line[-1] - foot, axis)
            room = height / math.sin(math.radians(trial.theta - self.slope))
            room = max(room, _LEAST_CURVE_ROOM * self._height) if trial.crack else room
            scales.append(abs(end) / (_CURVE_REACH * room + (0 if trial is self.peak else overshoot)))
            scales.append(abs(start) / (self.right - foot.real))
        return max(scales) or 1.0

    def _plot(self, trial: Trial) -> tuple[float, float]:
        """How far from the foot its ordinate starts and ends, in kN/m: by the sine rule."""
        slope, base, theta = map(math.radians, (self.slope, self.base, trial.theta))
        diameter = trial.force / (math.sin(theta - slope) or math.inf)
        return diameter * math.sin(base - theta), diameter * math.sin(base - slope)

    def _spread(self, pool: list[Trial], count: int, drawn: list[Trial], *, exactly: bool) -> list[Trial]:
        """Planes that come out at even distances, clear of the face and of those that are `drawn` anyway."""
        cracked, force, height = self.stretch.equation.cracked, self.stretch.whole_force, self._height

        def place(trial: Trial) -> float:
            """In metres: where it comes out; or, since lines may share a crack, how far it has swung."""
            return -math.radians(trial.theta) * height if cracked else trial.exit.real

        def crowds(one: Trial, other: Trial) -> bool:
            loops = cracked and abs(self._plot(one)[0] - self._plot(other)[0]) < _LEAST_ORDINATE_GAP * force
            return loops or abs(place(one) - place(other)) <= least

        pool = [trial for trial in pool if not cracked or trial.force >= _LEAST_NUMBERED * force]
        if not pool:
            return []
        first = 1 if self.stretch.equation.sign > 0 else 0  # the nearest active plane is the face itself
        last = count + first if exactly else count
        near, spacing = place(pool[0]), (place(pool[-1]) - place(pool[0])) / last
        gap = (_LEAST_SWING if cracked else _LEAST_EXIT_GAP) * height
        least = max(gap, _LEAST_SHARE_OF_SPACING * spacing)
        chosen: list[Trial] = []
        for x in (near + spacing * n for n in range(first, last + 1)):
            left = [one for one in pool if one not in chosen]
            trial = min(left, key=lambda one: abs(place(one) - x), default=None)
            if trial and (exactly or not any(crowds(trial, other) for other in (*chosen, *drawn))):
                chosen.append(trial)
        if exactly and len(chosen) > count:
            chosen.remove(min(chosen, key=lambda trial: abs(trial.theta - self.stretch.slip_angle)))
        return chosen


def _runs(stretch: Stretch, shows: Callable[[Trial], bool]) -> list[list[Trial]]:
    return [list(run) for whole in wedges.trials(stretch) for shown, run in groupby(whole, shows) if shown]


def _in_pieces(runs: Sequence[list[Trial]]) -> Iterator[list[Trial]]:
    """The smooth pieces of a curve, thinned. It bends at each corner and at the edge of a load."""
    stride = 1 + sum(map(len, runs)) // _CURVE_POINTS
    for run in runs:
        pieces = [list(piece) for _, piece in groupby(run, lambda trial: trial.span)]
        corner: list[Trial] = []
        for piece in pieces if len(pieces) <= _MOST_SMOOTH_PIECES else [run]:
            whole, corner = corner + piece, piece[-1:]
            if len(whole) > 1:
                yield [whole[0], *whole[stride : -1 - stride // 2 : stride], whole[-1]]
