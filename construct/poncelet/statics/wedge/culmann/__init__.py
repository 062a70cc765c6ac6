"""Culmann's construction: its trial wedges, the choice of those that are shown, and its steps."""

from poncelet.statics.wedge.culmann.steps import measured_force
from poncelet.statics.wedge.culmann.wedges import Trial, by_weights, critical_trial, trials
from poncelet.statics.wedge.working import Stretch

__all__ = ["Trial", "by_weights", "critical_trial", "measured_force", "trials"]


class Diagram:
    """Until its one caller has moved to `measured_force`."""

    def __init__(self, stretch: Stretch, _: float) -> None:
        self._stretch = stretch

    def ordinate(self, trial: Trial) -> tuple[float, float]:
        return 0, measured_force(self._stretch, trial)
