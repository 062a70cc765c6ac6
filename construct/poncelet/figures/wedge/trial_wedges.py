"""Culmann's construction on one face: trial planes, their ordinates, the curve and its tangent."""

from poncelet.figures.layout.view import View
from poncelet.figures.parts import site, terrain
from poncelet.figures.wedge import captions
from poncelet.figures.wedge.trials import strokes, unloaded_curve
from poncelet.figures.wedge.trials.choice import Choice
from poncelet.figures.wedge.trials.plot import Plot
from poncelet.sheet import drafting
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.marks import Path
from poncelet.sheet.style import DIMENSION, SLIP
from poncelet.words import listed
from poncelet.words.text import Text, literal, point_letter

# In mm of paper.
_SAME_POINT = 0.01
_LOWEST_FOR_TWO_CURVES = 24  # of the wall; on a lower one they run together


class TrialWedges(Choice):
    """Chooses the planes once; `paint` then draws them at any scale."""

    force_scale = 1.0  # to a centimetre or an inch, set by `paint`

    @property
    def directions(self) -> tuple[float, float]:
        """Of the axis and the base line, in degrees from the horizontal."""
        return self.slope, self.base

    def captions(self) -> list[Text]:
        values = {
            "scale": self.force_scale,
            "angle": self.stretch.slip_angle,
            "force": self.stretch.whole_force,
        }
        words = self.composer.words
        return [
            captions.step(words, self.stretch, name, **values) + self._laid_off(name) for name in self.steps
        ]

    def _laid_off(self, step: str) -> Text:
        """The lengths that a step lays off, which its frame has no table to give."""
        if step not in ("weights", "polygons") or not self.plotted:
            return ()
        words = self.composer.words
        sizes = [trial.weight if step == "weights" else trial.force for trial in self.plotted]
        numbers = listed(words, *(words("value.number", value=size) for size in sizes))
        return literal(" ") + words("culmann.laid_off", values=numbers)

    def paint(self, scale: float) -> Canvas:
        canvas, view, stretch, words = self.composer.canvas(), View(scale), self.stretch, self.composer.words
        plot = Plot(self, view)
        B, self.force_scale = plot.foot, plot.force_scale
        section = site.wall(canvas, view, self.problem)
        terrain.draw(canvas, view, words, self.problem, self.right)
        upper, A = view(self.problem.wall.corners[stretch.face]), view(stretch.top_of_wedge)
        if abs(A - upper) > _SAME_POINT:
            canvas.line((upper, A), SLIP._replace(layer="wall").dashed)
        if A.real < -_SAME_POINT:
            canvas.line((A, 0j), DIMENSION.dashed)
        face = str(stretch.face + 1) if len(self.problem.wall.faces) > 1 else ""
        drafting.point(canvas, A, "A" + face, point_letter("A", face), -1 + 1j)
        drafting.point(canvas, B, "B" + face, point_letter("B", face), -1j)

        strokes.lines(canvas, plot)
        strokes.planes(canvas, plot)
        curve: list[Path] = []
        if self.plotted:
            strokes.forces(canvas, plot)
            curve = strokes.join(canvas, plot)
        strokes.result(canvas, plot, face)
        has_room = self.problem.wall.height * view.mm >= _LOWEST_FOR_TWO_CURVES
        if self.plotted and self.unloaded and (has_room or self.limit):
            unloaded_curve.draw(canvas, plot, self.unloaded, curve)
        canvas.step = 0
        site.wall_height(canvas, words, section, self.problem.wall.height)
        return canvas
