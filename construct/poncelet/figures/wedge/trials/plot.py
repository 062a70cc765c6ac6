"""Where the forces of Culmann's construction fall on the paper, at one scale."""

import math

from poncelet.figures.layout.scales import round_scales
from poncelet.figures.layout.view import View
from poncelet.figures.wedge.trials.choice import Choice
from poncelet.sheet.marks import polar
from poncelet.statics.wedge import culmann
from poncelet.statics.wedge.culmann import Trial

_FORCE_SCALES = (1, 2, 2.5, 4, 5)

# In wall heights.
_PASSIVE_OVERSHOOT = 0.75  # of the curve's ends, past the ground
_LEAST_CURVE_ROOM = 0.5  # along a line that stops sooner, under its crack

_CURVE_REACH = 0.88  # of a plane's length, so that the curve stays under the ground

# In degrees.
_PARTING = 35  # of the names of two ordinates, from square to the axis

# In mm of paper.
SMOOTHING = 0.02


class Plot:
    def __init__(self, choice: Choice, view: View) -> None:
        self.choice, self.view, self.foot = choice, view, view(choice.stretch.foot)
        self.force_scale = self._force_scale()  # to a centimetre or an inch

    def _force_scale(self) -> float:
        """The largest round one that keeps the curve under the ground, but for the passive one's ends."""
        choice = self.choice
        foot = choice.stretch.foot
        overshoot = _PASSIVE_OVERSHOOT * choice.problem.wall.height if choice.side == "passive" else 0.0
        marked = [
            (trial, ends, overshoot) for trial, ends in zip(choice.plotted, choice.ordinates, strict=True)
        ]
        if choice.critical and choice.peak:
            marked.append((choice.critical, choice.peak, 0.0))
        per_length = []
        for trial, (start, end), spare in marked:
            per_length.append(abs(end) / (_CURVE_REACH * self._room(trial) + spare))
            per_length.append(abs(start) / (choice.right - foot.real))
        mm = self.view.mm * choice.composer.frame.zoom
        paper_unit = choice.problem.system.paper_unit / mm  # on the ground
        per_paper_unit = (max(per_length, default=0) or 1.0) * paper_unit
        return next(round_scales(per_paper_unit, _FORCE_SCALES))

    def _room(self, trial: Trial) -> float:
        """The length of the plane at θ that gets as far from the axis as the slip line does, in metres."""
        choice = self.choice
        off_axis = ((trial.line[-1] - choice.stretch.foot) / polar(1, choice.slope)).imag
        length = off_axis / math.sin(math.radians(trial.theta - choice.slope))
        return max(length, _LEAST_CURVE_ROOM * choice.problem.wall.height) if trial.crack else length

    def at(self, forces: complex) -> complex:
        """On the paper."""
        paper_unit = self.choice.problem.system.paper_unit
        return self.foot + forces * paper_unit / (self.force_scale * self.choice.composer.frame.zoom)

    def placed(self, trial: Trial, ordinate: tuple[complex, complex]) -> tuple[complex, complex]:
        """An ordinate on the paper, ending on its own slip line."""
        start, end = map(self.at, ordinate)
        return culmann.onto_line((start, end), self.view.path(*trial.line), self.choice.slope)

    def numbered(self) -> list[tuple[complex, complex]]:
        return [self.placed(*pair) for pair in zip(self.choice.plotted, self.choice.ordinates, strict=True)]

    def parting(self) -> float:
        """The turn, in degrees, that takes the critical ordinate's name away from the unloaded one's."""
        choice = self.choice
        bare = culmann.critical_trial(choice.unloaded.stretch) if choice.unloaded else None
        if not (bare and choice.peak and choice.shown(bare)):
            return 0.0
        start = culmann.Diagram(choice.stretch, 1.0).ordinate(bare)[0] - choice.stretch.foot
        return math.copysign(_PARTING, ((choice.peak[0] - start) / polar(1, choice.slope)).real)
