"""Culmann's curve without the loads, and the distance past which a line load does not matter."""

from itertools import groupby

import shapely

from poncelet.figures.parts import site
from poncelet.figures.wedge.trials.choice import CURVE_POINTS
from poncelet.figures.wedge.trials.plot import SMOOTHING, Plot
from poncelet.sheet import drafting
from poncelet.sheet.canvas import LETTERS, NAMES, Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.labels.segments import coordinates
from poncelet.sheet.marks import Path, polar
from poncelet.sheet.style import CONSTRUCTION, DIMENSION, LETTER, MEDIUM, SMALL
from poncelet.statics.wedge import culmann
from poncelet.statics.wedge.culmann import Trial
from poncelet.statics.wedge.unloaded import Limit, Unloaded

_UNLOADED = CONSTRUCTION._replace(width=MEDIUM, ink="black", dash=(1.6, 0.9))
_SAME_FORCE = 1e-4  # of itself: the load is off the critical wedge, and one ordinate serves both curves

# In mm of paper.
_APART = 1.0  # a dashed curve that is nowhere so far from the full one cannot be seen, and gets no name
_FEET_APART, _LEADER_SHARE = 4, 0.25  # of the two extreme ordinates; and how far up one a leader ends
_OVER_LOADS = 3  # from the top of the drawing to the dimension of a line load's limit


def draw(canvas: Canvas, plot: Plot, unloaded: Unloaded, full_curve: list[Path]) -> None:
    """The dashed curve, with the ordinate of its own extreme."""
    choice = plot.choice
    words, diagram = choice.composer.words, culmann.Diagram(choice.stretch, 1.0)

    def ordinate(trial: Trial) -> tuple[complex, complex]:
        start, end = diagram.ordinate(trial)
        return plot.placed(trial, (start - choice.stretch.foot, end - choice.stretch.foot))

    longest = max(abs(end - plot.foot) for _, end in plot.numbered())
    if choice.peak:
        longest = max(longest, abs(plot.at(choice.peak[1]) - plot.foot))
    curve = []
    for run in choice.shown_runs(unloaded.stretch):
        points = [ordinate(trial)[1] for trial in run[:: 1 + len(run) // CURVE_POINTS]]
        pieces = groupby(points, lambda point: abs(point - plot.foot) <= longest)
        curve += [tuple(piece) for near, piece in pieces if near]
    curve = [site.smoothed(piece, SMOOTHING) for piece in curve if len(piece) > 1]
    canvas.lines(curve, _UNLOADED)
    critical = culmann.critical_trial(unloaded.stretch)
    if not (critical and choice.shown(critical)):
        return
    start, peak = ordinate(critical)
    if abs(critical.force - choice.stretch.whole_force) > _SAME_FORCE * critical.force:
        canvas.line((start, peak), _UNLOADED)
        canvas.dot(peak)
        canvas.label(words("culmann.unloaded_symbol"), _by_unloaded(plot, start, peak), LETTER, rank=LETTERS)
    _name_unloaded(canvas, plot, curve, full_curve, unloaded)
    if choice.limit and choice.shown(choice.limit.plane):
        carrying = [ordinate(trial)[1] for trial in choice.limit.carrying if choice.shown(trial)]
        _limit(canvas, plot, choice.limit, peak, carrying)


def _by_unloaded(plot: Plot, start: complex, peak: complex) -> spots.Wish:
    """Under its ordinate's foot; but on a leader if it would seem to name the critical one's foot."""
    choice = plot.choice
    if choice.critical and choice.peak:
        critical, _ = plot.placed(choice.critical, choice.peak)
        if abs(critical - start) < _FEET_APART:
            return spots.pointing_at(start + _LEADER_SHARE * (peak - start), is_dot=False)
    return spots.around(start, polar(1, choice.slope - 90 - plot.parting()), 2)


def _name_unloaded(
    canvas: Canvas, plot: Plot, curve: list[Path], full_curve: list[Path], unloaded: Unloaded
) -> None:
    """As far along the axis as the dashed curve stands apart, or the name would seem the full one's."""
    choice = plot.choice
    full = shapely.MultiLineString([coordinates(piece) for piece in full_curve])
    points = (point for piece in curve for point in piece)
    apart = [point for point in points if full.distance(shapely.Point(point.real, point.imag)) > _APART]
    if not apart:
        return
    ahead = polar(1, choice.slope)
    farthest = max(apart, key=lambda point: (point / ahead).real)
    key = "culmann.without_line_load" if unloaded.line_load else "culmann.without_loads"
    canvas.label(choice.composer.words(key), spots.around(farthest, ahead), SMALL, rank=NAMES)


def _limit(canvas: Canvas, plot: Plot, limit: Limit, peak: complex, carrying: list[complex]) -> None:
    """The unloaded curve's tangent, to the loaded curve; the plane through that point; its distance."""
    pen, exit_ = _UNLOADED._replace(width=DIMENSION.width, dash=()), plot.view(limit.plane.exit)
    if carrying:
        canvas.line((peak, carrying[0]), pen)
        canvas.line(carrying, CONSTRUCTION.dashed)
        canvas.dot(carrying[0])
    canvas.line((plot.foot, exit_), pen._replace(dash=(4.0, 1.0, 0.6, 1.0)))
    canvas.dot(exit_, "limit")
    level = 1j * (canvas.bounds().top + _OVER_LOADS)
    text = plot.choice.composer.words("culmann.limit", value=exit_.real / plot.view.mm)
    drafting.dimension(canvas, level, level + exit_.real, text, (0j, exit_))
    canvas.make_room(level + 1j * _OVER_LOADS)
