"""The curve of the trial spirals' forces, over the ground."""

import math
from collections.abc import Callable

from poncelet.figures.parts.site import LOAD_HEIGHT
from poncelet.sheet import drafting
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.style import ACCENT, DIMENSION, MEDIUM, SMALL, SMALLEST
from poncelet.statics.spiral.surfaces import Trial
from poncelet.statics.spiral.trials import Trials
from poncelet.statics.spiral.working import SpiralWorking
from poncelet.words import Words
from poncelet.words.text import literal, named

# In mm.
_LIFT = 7  # over the ground or its load
_LOWEST, _HIGHEST, _NARROWEST = 9, 17, 14
_CLEAR_OF_WALL = 8
_AXIS_GAP, _AXIS_WIDTH, _TICK, _TEXT_GAP, _UNDER_TITLE = 4, 6, 1, 0.8, 2.4

_HEIGHT_SHARE = 0.5  # of the wall's height
_FINEST_TICK = 0.01  # of the force


class ForceChart:
    """The forces differ little, so the axis does not start from zero.

    Each stands over its trial's `station` on the paper. If those crowd, the forces are spread out by sweep.
    """

    def __init__(
        self, working: SpiralWorking, trials: Trials, station: Callable[[Trial], complex], wall: float
    ) -> None:
        self._trials, self._critical, self._station = trials, working.spiral, station
        plotted = [*trials.curve, *trials.shown, *filter(None, [working.spiral])]
        forces, stations = [trial.force for trial in plotted], [station(trial).real for trial in plotted]
        self._tick = drafting.round_number(max(max(forces) - min(forces), _FINEST_TICK * min(forces)))
        self._ticks = range(math.floor(min(forces) / self._tick), math.floor(max(forces) / self._tick) + 2)
        self._sweeps = min(trial.sweep for trial in plotted), trials.shown[-1].sweep
        width = max(stations) - min(stations)
        self._is_spread = width < _NARROWEST
        self._left = max(max(stations) - _NARROWEST, _CLEAR_OF_WALL) if self._is_spread else min(stations)
        self._axis = self._left + max(width, _NARROWEST) + _AXIS_GAP
        ground = max(x * math.tan(working.site.slope) for x in (self._left, self._axis + _AXIS_WIDTH))
        self._base = ground + _LIFT + (LOAD_HEIGHT if working.site.surcharge else 0)
        self._height = min(max(_HEIGHT_SHARE * wall, _LOWEST), _HIGHEST)

    def _level(self, force: float) -> float:
        return self._base + self._height * (force / self._tick - self._ticks[0]) / (len(self._ticks) - 1)

    def _place(self, trial: Trial) -> complex:
        first, last = self._sweeps
        spread = self._left + _NARROWEST * (trial.sweep - first) / (last - first)
        return complex(spread if self._is_spread else self._station(trial).real, self._level(trial.force))

    def draw(self, canvas: Canvas, words: Words) -> None:
        marks = [complex(self._axis, self._level(count * self._tick)) for count in self._ticks]
        canvas.lines([(marks[0], marks[-1]), *((at, at + _TICK) for at in marks)], DIMENSION)
        for end in (0, -1):
            text = words("spiral.tick", value=self._ticks[end] * self._tick)
            canvas.text(text, marks[end] + _TICK + _TEXT_GAP, SMALLEST, -1)
        canvas.text(words("spiral.axis"), marks[-1] + complex(_TICK, _UNDER_TITLE), SMALLEST, -1j)
        canvas.line(map(self._place, self._trials.curve), ACCENT._replace(width=MEDIUM))
        for number, trial in enumerate(self._trials.shown, 1):
            at = self._dot(canvas, trial, "blue")
            text = named(literal(str(number)), "trial", str(number))
            canvas.label(text, spots.around(at, -1 + 1j, is_dot=True), SMALL, "blue")

    def mark_least(self, canvas: Canvas, words: Words) -> None:
        if self._critical:
            at = self._dot(canvas, self._critical, "accent")
            toward = -1j if self._is_spread else 1j
            canvas.label(words("spiral.least"), spots.around(at, toward, is_dot=True), SMALL, "accent")

    def _dot(self, canvas: Canvas, trial: Trial, ink: str) -> complex:
        at, pen = self._place(trial), DIMENSION._replace(ink=ink)
        if not self._is_spread:
            canvas.line((self._station(trial), at), pen if trial is self._critical else pen.dashed)
        canvas.dot(at, ink=ink)
        return at
