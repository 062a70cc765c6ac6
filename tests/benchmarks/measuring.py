"""Timing two things side by side, and judging the result."""

import os
from statistics import median
from time import perf_counter
from typing import NamedTuple

# Users' Pythons keep compiled modules, so a timed process must too.
USERS_ENVIRONMENT = os.environ | {"PYTHONDONTWRITEBYTECODE": ""}


class Measurement(NamedTuple):
    name: str
    detail: str
    value: float
    target: float
    unit: str = "×"

    @property
    def met(self):
        return self.value <= self.target

    def __str__(self):
        value, target = f"{self.value:.2f} {self.unit}", f"{self.target:g} {self.unit}"
        return (
            f"{self.name:<26}{value:>9}  target {target:<7}{'met' if self.met else 'MISSED':<8}{self.detail}"
        )


def side_by_side(name, ours, baseline, *, against, target, rounds):
    """The ratio of median times. The two take turns, so that a busy machine slows both alike."""
    times = {ours: [], baseline: []}
    for _ in range(rounds + 1):
        for action, taken in times.items():
            start = perf_counter()
            action()
            taken.append(perf_counter() - start)
    # The first round only fills the disk's and the interpreter's caches.
    mine, theirs = (1000 * median(taken[1:]) for taken in times.values())
    return Measurement(name, f"{mine:.1f} ms against {theirs:.1f} ms for {against}", mine / theirs, target)
