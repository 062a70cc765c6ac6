"""Culmann's construction: its trial wedges, the choice of those that are shown, and its steps."""

from poncelet.statics.wedge.culmann.steps import measured_force
from poncelet.statics.wedge.culmann.wedges import Trial, by_weights, critical_trial, trials

__all__ = ["Trial", "by_weights", "critical_trial", "measured_force", "trials"]
