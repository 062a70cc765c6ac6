"""Which trial planes Culmann's construction shows on one face, and how much ground it needs for them."""

import math
from itertools import groupby

from poncelet.figures.layout.composer import Composer
from poncelet.figures.parts import terrain
from poncelet.figures.parts.loads import elastic_reach
from poncelet.figures.wedge import captions, room
from poncelet.problem.model import Problem
from poncelet.statics.wedge import culmann
from poncelet.statics.wedge.culmann import Trial
from poncelet.statics.wedge.unloaded import Unloaded
from poncelet.statics.wedge.working import Stretch

_TRIALS = {"active": 6, "passive": 4}
_FEWER_TRIALS = {"active": 5, "passive": 3}
CURVE_POINTS = 240
_HIGHEST_PASSIVE = 1.35  # of the least force; the curve goes on to infinity at both ends
_LEAST_NUMBERED = 0.4  # of the greatest force on cracked wedges, whose curve loops back to the foot
_LEAST_ORDINATE_GAP = 0.07  # of that force, along the axis, where the loop brings ordinates together

# In wall heights.
_GROUND_PAST_EXIT = {"active": 0.9, "passive": 1.2}
_LEAST_GROUND_PAST_EXIT, _LEAST_GROUND_PAST_FOOT = 0.2, 1.3
_USUAL_REACH = 1.2  # of a wedge
_FARTHEST_LIMIT = 2.5  # of a line load; a farther one is left to the notes
_EXIT_MARGIN = 0.05  # between the last trial plane and the end of the ground
_LEAST_EXIT_GAP = 0.06  # between two planes, for their numbers
_LEAST_SWING = 0.08  # between two cracked lines, whose numbers stand nearer the foot

_LESS_GROUND = 0.6  # of the ground past the wedge, on a narrow sheet
_LEAST_SHARE_OF_SPACING = 0.45  # a plane nearer than this to another is left out

# In degrees.
CLEAR_OF_LINES = 0.5  # a plane along the slope line or the base line has no ordinate
_CLEAR_OF_AXIS = 12  # a force plotted for a plane closer to the axis would land far off, and dwarf the rest


class Choice:
    """Made once, for any scale. Its ordinates and its curve are forces, measured from the foot."""

    def __init__(
        self,
        composer: Composer,
        problem: Problem,
        side: str,
        stretch: Stretch,
        unloaded: Unloaded | None = None,
    ) -> None:
        """`problem` is the user's, with any loads that the wedges leave out."""
        self.composer, self.problem, self.side, self.stretch = composer, problem, side, stretch
        self.by_weights = culmann.by_weights(stretch.equation.backfill.problem)
        self.stands = captions.stands(stretch)
        self.critical = culmann.critical_trial(stretch)
        self.slope, self.base = culmann.slope_angle(stretch), culmann.base_angle(stretch)

        self.unloaded = None if self.stands else unloaded
        self.limit = self.unloaded.limit if self.unloaded else None
        self.right = self._end_of_ground()
        runs = self.shown_runs(stretch)
        stride = 1 + sum(map(len, runs)) // CURVE_POINTS
        self.runs = [[*run[:-1:stride], run[-1]] for run in runs]
        chosen = self._spread([trial for run in runs for trial in run])
        self.trials = [culmann.weighed(stretch, trial) for trial in chosen]
        # Where every force is negative there is no curve to draw.
        self.plotted = [] if self.stands else self.trials
        peak = self.critical if self.critical and self.shown(self.critical) and not self.stands else None
        construction, self.ordinates, self.curve, self.peak = culmann.construct(
            stretch, side, self.plotted, self.runs, peak
        )
        self.steps = {step.caption: step.number for step in construction.steps}

    def shown_runs(self, stretch: Stretch) -> list[list[Trial]]:
        groups = (group for whole in culmann.trials(stretch) for group in groupby(whole, self.shown))
        return [list(run) for shown, run in groups if shown]

    def shown(self, trial: Trial) -> bool:
        flattest = self.slope + (CLEAR_OF_LINES if self.by_weights else _CLEAR_OF_AXIS)
        limit = _HIGHEST_PASSIVE * self.stretch.whole_force if self.side == "passive" else math.inf
        # A cracked wedge has no force at all where nothing slides on its line.
        pushes = trial.force > 0 if self.stretch.equation.cracked else trial.force >= 0
        return (
            flattest < trial.flattest
            and trial.theta < self.base - CLEAR_OF_LINES
            and (pushes or self.stands)
            and trial.force <= limit
            and trial.exit.real <= self.right - _EXIT_MARGIN * self.problem.wall.height
        )

    def _end_of_ground(self) -> float:
        """How far to the right the ground is drawn, in metres."""
        height = self.problem.wall.height
        exit_x = self.critical.exit.real if self.critical else _USUAL_REACH * height
        spare = _LESS_GROUND if self.composer.width < room.NARROW else 1.0
        wanted = max(
            exit_x + spare * _GROUND_PAST_EXIT[self.side] * height,
            self.stretch.foot.real + spare * _LEAST_GROUND_PAST_FOOT * height,
            elastic_reach(self.problem),
        )
        if self.limit and self.limit.plane.exit.real < _FARTHEST_LIMIT * height:
            wanted = max(wanted, self.limit.plane.exit.real + _LEAST_GROUND_PAST_EXIT * height)
        reach = terrain.within_reach(self.problem, wanted, _USUAL_REACH * height)
        return max(reach, exit_x + _LEAST_GROUND_PAST_EXIT * height)

    @property
    def _is_small(self) -> bool:
        return min(self.composer.width, self.composer.frame.height) < room.NARROW

    def _place(self, trial: Trial) -> float:
        """In metres: where it comes out; or, since lines may share a crack, how far it has swung."""
        if self.stretch.equation.cracked:
            return -math.radians(trial.theta) * self.problem.wall.height
        return trial.exit.real

    def _spread(self, trials: list[Trial]) -> list[Trial]:
        """Planes that come out at even distances, clear of the face and of the critical plane."""
        if self.stretch.equation.cracked:
            trials = [trial for trial in trials if trial.force >= _LEAST_NUMBERED * self.stretch.whole_force]
        if not trials:
            return []
        near, far = self._place(trials[0]), self._place(trials[-1])
        count = (_FEWER_TRIALS if self._is_small else _TRIALS)[self.side]
        spacing = (far - near) / count
        least_gap = max(_LEAST_SHARE_OF_SPACING * spacing, _LEAST_EXIT_GAP * self.problem.wall.height)
        if self.stretch.equation.cracked:
            least_gap = max(least_gap, _LEAST_SWING * self.problem.wall.height)
        first = 1 if self.side == "active" else 0  # the nearest active plane is the face itself
        drawn = [self.critical, self.limit.plane if self.limit else None]
        taken = [self._place(trial) for trial in drawn if trial]
        chosen: list[Trial] = []
        for x in (near + spacing * n for n in range(first, count + 1)):
            trial = min(trials, key=lambda trial: abs(self._place(trial) - x))
            is_apart = all(abs(self._place(trial) - other) > least_gap for other in taken)
            if is_apart and not self._crowds(trial, [*chosen, *filter(None, drawn)]):
                chosen.append(trial)
                taken.append(self._place(trial))
        return chosen

    def _crowds(self, trial: Trial, others: list[Trial]) -> bool:
        """Whether its ordinate would run into another's, on a cracked curve that loops back."""
        if self.stands or not self.stretch.equation.cracked:
            return False
        diagram, least = culmann.Diagram(self.stretch, 1.0), _LEAST_ORDINATE_GAP * self.stretch.whole_force
        start, _ = diagram.ordinate(trial)
        return any(abs(start - diagram.ordinate(other)[0]) < least for other in others)
