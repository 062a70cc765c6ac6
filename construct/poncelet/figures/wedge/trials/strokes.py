"""The strokes of Culmann's construction, in the order of its steps."""

from collections.abc import Iterator
from itertools import pairwise

from poncelet.figures.parts import site
from poncelet.figures.wedge import room, slip_line
from poncelet.figures.wedge.trials.choice import CLEAR_OF_LINES
from poncelet.figures.wedge.trials.plot import SMOOTHING, Plot
from poncelet.sheet import drafting
from poncelet.sheet.canvas import LETTERS, NAMES, Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.marks import Path, bearing, polar, unit
from poncelet.sheet.style import ACCENT, CONSTRUCTION, DIMENSION, LETTER, MEDIUM, SLIP, SMALL
from poncelet.statics.wedge.culmann import Trial
from poncelet.words.text import literal, point_letter

_TRIAL_CRACK = DIMENSION._replace(ink="grey", dash=(0.6, 0.6))

# In wall heights.
_SHORTEST_LINE = 0.6  # the slope line and the base line

# In degrees.
_SAME_DIRECTION = 1e-6  # a level slope line has no angle to mark, and a jump has one plane

# In mm of paper.
_ROOM_FOR_NAME = 22  # at the end of the slope line
_SHORTEST_BASE = 30
_SHORTER_LINES = 0.72  # of those two, on a narrow sheet
_SHORTEST_MARKED = 7  # an ordinate with room for the mark of a parallel
_CRACK_STUB, _ROOM_FOR_CRACK = 3, 12
_TICK = 1.3
_BASE_ARCS = (12, 16, 20, 9, 24)
_HALF_TANGENT, _TANGENT_SHARE = 17, 0.35  # and no more than this share of the wall


def lines(canvas: Canvas, plot: Plot) -> None:
    choice = plot.choice
    canvas.step = choice.steps["lines"]
    words, B, size = choice.composer.words, plot.foot, choice.problem.wall.height * plot.view.mm
    starts = [start for start, _ in plot.numbered()]
    if choice.critical and choice.peak:
        starts.append(plot.placed(choice.critical, choice.peak)[0])
    reaches = [((start - B) / polar(1, choice.slope)).real for start in starts]
    short = _SHORTER_LINES if choice.composer.width < room.NARROW else 1.0
    slope = (
        B + polar(min([0, *reaches]), choice.slope),
        B + polar(max([_SHORTEST_LINE * size, *reaches]) + short * _ROOM_FOR_NAME, choice.slope),
    )
    base = B + polar(max(_SHORTEST_LINE * size, short * _SHORTEST_BASE), choice.base)
    canvas.lines([slope, (B, base)], CONSTRUCTION)
    roomy = choice.composer.width >= room.NARROW
    name = words("line.slope" if choice.by_weights else "culmann.axis")
    canvas.label(name, spots.along(*slope, 0.95, -1, leader=roomy), SMALL, "blue", NAMES)
    canvas.label(words("line.base"), spots.along(B, base, 0.8, -1, leader=roomy), SMALL, "blue", NAMES)
    drafting.parallel_mark(canvas, (B + base) / 2, base - B, 1, CONSTRUCTION)
    if choice.by_weights:
        _base_turn(canvas, plot)
    if choice.by_weights and abs(choice.slope) > _SAME_DIRECTION:
        sign = choice.stretch.equation.sign
        key = (
            "culmann.shaken_friction"
            if choice.problem.seismic and choice.problem.seismic.kh
            else "value.friction"
        )
        drafting.angle(
            canvas,
            B,
            0,
            choice.slope,
            words(key, value=sign * choice.slope),
            (11, 15, 19, 23, 27, 31),
            arm=0,
            beside=True,
            elsewhere=[B + share * (slope[1] - B) for share in (0.75, 0.6, 0.45)],
        )


def _base_turn(canvas: Canvas, plot: Plot) -> None:
    """The angle from the face to the base line, without which that line cannot be drawn."""
    choice = plot.choice
    face = bearing(choice.stretch.top_of_wedge - choice.stretch.foot)
    if abs(choice.base - face) > CLEAR_OF_LINES:
        text = choice.composer.words("culmann.base_turn")
        drafting.angle(canvas, plot.foot, face, choice.base, text, _BASE_ARCS, optional=True)


def planes(canvas: Canvas, plot: Plot) -> None:
    choice = plot.choice
    canvas.step = choice.steps["planes"]
    for number, trial in enumerate(choice.trials, 1):
        line = plot.view.path(*trial.line)
        canvas.line(line, DIMENSION)
        if trial.crack:
            _trial_crack(canvas, plot, line[-1], plot.view(trial.exit))
        canvas.dot(line[-1])
        canvas.label(literal(str(number)), spots.around(line[-1], polar(1, trial.theta), is_dot=True), SMALL)
    for trial, (_, end) in zip(choice.plotted, plot.numbered(), strict=True):
        _produce(canvas, plot, trial, end)


def _trial_crack(canvas: Canvas, plot: Plot, tip: complex, mouth: complex) -> None:
    """Only begun, if it would run into the critical crack or its dimension."""
    choice = plot.choice
    if choice.critical and choice.critical.crack:
        behind = (mouth - plot.view(choice.critical.exit)).real
        if -_TICK < behind < _ROOM_FOR_CRACK:
            mouth = tip + unit(mouth - tip) * min(_CRACK_STUB, abs(mouth - tip))
    canvas.line((tip, mouth), _TRIAL_CRACK)


def _produce(canvas: Canvas, plot: Plot, trial: Trial, end: complex) -> None:
    """A slip line that stops short of its ordinate is produced to it."""
    stop = plot.view(trial.line[-1])
    if ((end - stop) / polar(1, plot.choice.slope)).imag > 0:
        canvas.line((stop, end), DIMENSION.dashed if trial.crack else DIMENSION)


def _weights(canvas: Canvas, plot: Plot) -> None:
    choice = plot.choice
    canvas.step = choice.steps["weights"]
    under = polar(1, choice.slope - 90)
    for number, (weight, _) in enumerate(choice.ordinates, 1):
        start = plot.at(weight)
        canvas.line((start, start + _TICK * under), CONSTRUCTION)
        name = choice.composer.words("culmann.weight", number=number)
        canvas.label(name, spots.around(start + _TICK * under, under, 2), SMALL, "blue")


def forces(canvas: Canvas, plot: Plot) -> None:
    choice = plot.choice
    if choice.by_weights:
        _weights(canvas, plot)
    canvas.step = choice.steps["ordinates" if choice.by_weights else "polygons"]
    ordinates = plot.numbered()
    canvas.lines(ordinates, CONSTRUCTION)
    for _, end in ordinates:
        canvas.dot(end, ink="blue")
    start, end = max(ordinates, key=lambda ends: abs(ends[1] - ends[0]))
    if abs(end - start) > _SHORTEST_MARKED:
        drafting.parallel_mark(canvas, (start + end) / 2, end - start, 1, CONSTRUCTION)


def join(canvas: Canvas, plot: Plot) -> list[Path]:
    """Returns the pieces of the curve, on the paper."""
    choice = plot.choice
    canvas.step = choice.steps["curve"]
    runs = [
        tuple(plot.placed(trial, (point, point))[1] for trial, point in zip(*pair, strict=True))
        for pair in zip(choice.runs, choice.curve, strict=True)
    ]
    curve = [site.smoothed(run, SMOOTHING) for run in runs if len(run) > 1]
    canvas.lines(curve, CONSTRUCTION._replace(width=SLIP.width))
    jumps = [
        (one[-1], other[0])
        for (one, other), (before, after) in zip(pairwise(runs), pairwise(choice.runs), strict=True)
        if before[-1].theta - after[0].theta < _SAME_DIRECTION
    ]
    canvas.lines(jumps, CONSTRUCTION._replace(width=SLIP.width).dashed)
    return curve


def result(canvas: Canvas, plot: Plot, face: str) -> None:
    choice = plot.choice
    words, stretch = choice.composer.words, choice.stretch
    if choice.critical and choice.peak:
        canvas.step = choice.steps[f"tangent-{choice.side}"]
        start, end = plot.placed(choice.critical, choice.peak)
        longest = _HALF_TANGENT * choice.composer.frame.enlargement
        half = min(longest, _TANGENT_SHARE * choice.problem.wall.height * plot.view.mm)
        tangent = end - polar(half, choice.slope), end + polar(half, choice.slope)
        canvas.line(tangent, ACCENT._replace(width=MEDIUM))
        canvas.label(words("culmann.tangent"), spots.along(*tangent, 1, leader=False), SMALL, "accent", NAMES)
    if not stretch.wedge:
        return
    canvas.step = choice.steps["critical"]
    wedge = stretch.wedge
    slip_line.body(canvas, plot.view, wedge, "wedge-tint", slides=not choice.stands)
    canvas.lines([plot.view.path(*piece.outline[:2]) for piece in wedge.slices[1:]], DIMENSION.dashed)
    drafting.point(canvas, plot.view(wedge.exit), "C" + face, point_letter("C", face), 1j)
    if slip_line.is_cracked(wedge):
        drafting.point(canvas, plot.view(wedge.line[-1]), "D" + face, point_letter("D", face), 1 - 1j)
    slip_line.crack_depth(canvas, plot.view, words, wedge)
    if choice.critical and choice.peak:
        _produce(canvas, plot, choice.critical, end)
        canvas.line((start, end), ACCENT)
        canvas.dot(start, "G" + face, "accent")
        canvas.dot(end, "K" + face, "accent")
        canvas.label(words(f"{choice.side}.symbol"), _beside(plot, start, end), LETTER, "accent", LETTERS)
    # Under a crack the curve fills the room beside the slip line, and an arc there would cross it.
    shares = () if slip_line.is_cracked(wedge) else (0.8, 0.7, 0.6)
    slip_line.angles(canvas, plot.view, words, wedge, shares)


def _beside(plot: Plot, start: complex, end: complex) -> spots.Wish:
    """Next to an ordinate, or on a leader that ends on it."""
    choice = plot.choice
    places = [
        start + share * (end - start) + polar(gap, choice.slope)
        for share in (0.3, 0.5, 0.15, 0.7)
        for gap in (4, -4)
    ]
    under = polar(1, choice.slope - 90 + plot.parting())

    def wish(half: complex, near: spots.Surroundings) -> Iterator[spots.Spots]:
        yield next(spots.among(places)(half, near))  # without its leaders, which start in the open
        yield from spots.around(start, under, 2)(half, near)

    return wish
