"""The sign of an earthquake: a weight, its inertia, and the angle by which their resultant leans."""

from poncelet.figures.parts.corners import corner_or_over
from poncelet.problem.model import SIGNS, Problem
from poncelet.sheet import drafting
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.marks import polar
from poncelet.sheet.style import DIMENSION, LOAD, SMALL
from poncelet.words import Words
from poncelet.words.spelling import current

# In mm:
_WEIGHT, _INERTIA, _ARC = 12.0, 7.0, 9.0
_LINE = 4.2  # of text


def draw(canvas: Canvas, words: Words, problem: Problem, side: str) -> None:
    """In a free corner of the drawing, or else over it. Draw it last."""
    quake = problem.seismic
    if not quake or not (quake.kh or quake.kv):
        return
    trial = Canvas()
    _sign(trial, words, problem, side, 0j)
    box = trial.bounds()
    _sign(
        canvas, words, problem, side, corner_or_over(canvas, complex(box.width, box.height) / 2) - box.centre
    )


def _sign(canvas: Canvas, words: Words, problem: Problem, side: str, at: complex) -> None:
    """The inertia pushes an active wedge at the wall, and draws a passive one away from it."""
    quake, way = problem.seismic, -SIGNS.get(side, 1)
    assert quake
    drafting.arrow(canvas, at, at - 1j * _WEIGHT, LOAD)
    weight = words("quake.lightened-weight" if quake.kv else "quake.weight")
    canvas.text(weight, at - 1.5 * way - 0.7j * _WEIGHT, SMALL, way)
    lines = [
        words(f"quake.{key}", value=value) for key, value in (("kh", quake.kh), ("kv", quake.kv)) if value
    ]
    for row, line in enumerate(lines if current().values else ()):
        canvas.text(line, at - 2 * way + 1j * _LINE * (len(lines) - row - 1.6), SMALL, way)
    if not quake.kh:
        return
    drafting.arrow(canvas, at, at + way * _INERTIA, LOAD)
    canvas.text(words("quake.inertia"), at + 2 * way + 1.3j, SMALL, -way - 1j)
    lean = 270 + way * quake.angle
    canvas.line((at, at + polar(_WEIGHT, lean)), DIMENSION.dashed)
    canvas.arc(at, _ARC, 270, way * quake.angle, DIMENSION)
    beside_arc = at + polar(_ARC, lean) + 1.5 * way + 0.03j * quake.angle
    canvas.text(words("quake.angle", value=quake.angle), beside_arc, SMALL, -way)
