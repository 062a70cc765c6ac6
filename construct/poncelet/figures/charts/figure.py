"""The `chart` figure: a family of curves on a grid, each named where it stands clear of the rest."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import pairwise

from msgspec import structs

from poncelet.figures.charts import wording
from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.figure import Figure, Sketch, Space
from poncelet.figures.parts.chart import Axis, Chart
from poncelet.sheet.blocks import Block
from poncelet.sheet.canvas import LETTERS
from poncelet.sheet.labels import spots
from poncelet.sheet.marks import Box, Path, bearing, reading_direction
from poncelet.sheet.style import SMALL, Pen
from poncelet.statics.sweep import Sweep
from poncelet.words import listed
from poncelet.words.spelling import current, spelt

# In mm:
_FOR_NUMBERS, _FOR_TITLES = 13, 17  # across and down, round the grid
_LOWEST = 22
_CURVE = 0.4
_OFF_CURVE, _NEARER_BY = 0.9, 1.2  # a name's gap from its curve, and how much farther any other must be

_SHAPES = (0.72, 0.6, 0.5, 0.4, 0.3)  # of the grid: height over width
_SQUAREST = 0.95  # in a narrow column
_NARROW = 100
_INKS = ("black", "blue", "accent", "green", "earth", "grey")
_DASHES = (
    (),
    (2.6, 1.0),
    (0.8, 0.8),
    (3.2, 0.8, 0.6, 0.8),
    (5.0, 1.2),
    (3.2, 0.7, 0.5, 0.7, 0.5, 0.7),
)  # in their place, in mono
_STATIONS = [n / 40 for n in range(2, 39)]
_BEST_STATION = 0.72


def figure(desk: Desk, sweep: Sweep) -> Iterator[Figure]:
    problem, words = sweep.problem, desk.words
    fixed = wording.fixed(words, sweep)
    values = [desk.column("heading.given", fixed)] if fixed else []
    remarks = wording.remarks(words, sweep)
    brief = [listed(words, *fixed)]
    across = desk.width - _FOR_NUMBERS
    shapes = [_SQUAREST, *_SHAPES] if desk.width < _NARROW else _SHAPES
    heights = [min(shape * across, desk.tallest() - _FOR_TITLES) for shape in shapes]
    for height in dict.fromkeys(max(height, _LOWEST) for height in heights):
        sketch = Sketch("chart", partial(_chart, desk, sweep, height))
        yield Figure(
            wording.heading(words, problem), [sketch], 0, values, remarks, brief, warnings=sweep.warnings
        )


def _chart(desk: Desk, sweep: Sweep, height: float, space: Space) -> Block:
    """It is nothing without its numbers, so it keeps them among figures of symbols. Long ones narrow it."""
    with spelt(current()._replace(values=True)):
        chart = _plotted(desk, sweep, space.width - _FOR_NUMBERS, height)
        if (excess := chart.canvas.bounds().width - space.width) > 0:
            chart = _plotted(desk, sweep, chart.x.length - excess - 1, height)
    block = chart.canvas.finish(space.width)
    return structs.replace(block, marks=(chart.grid(block.marks), *block.marks))


def _plotted(desk: Desk, sweep: Sweep, width: float, height: float) -> Chart:
    problem, words, canvas = sweep.problem, desk.words, desk.canvas()
    assert problem.chart
    x = Axis(wording.x_title(words, problem), *problem.chart.range, width)
    chart = Chart(
        canvas, words, x, Axis(wording.y_title(words, problem), *sweep.y_range, height), framed=True
    )
    pens = [_pen(number, mono=canvas.mono) for number in range(len(sweep.curves))]
    drawn = [
        [path for piece in curve.pieces for path in chart.curve(piece, pen)]
        for curve, pen in zip(sweep.curves, pens, strict=True)
    ]
    for number, (curve, paths, pen) in enumerate(zip(sweep.curves, drawn, pens, strict=True), 1):
        if paths and curve.value is not None:
            others = [path for other in drawn if other is not paths for path in other]
            wish = _along(max(paths, key=_length), others, chart.box)
            canvas.label(
                wording.curve_name(words, problem, number, curve.value), wish, SMALL, pen.ink, LETTERS
            )
    return chart


def _pen(number: int, *, mono: bool) -> Pen:
    kind = number % len(_INKS)
    return Pen(_CURVE, _INKS[kind], "curves", _DASHES[kind] if mono else ())


def _length(path: Path) -> float:
    return abs(path[-1] - path[0])


def _along(curve: Path, others: Sequence[Path], frame: Box) -> spots.Wish:
    """Beside the curve where no other could be meant; failing that, on a leader from its clearest point."""

    def is_framed(point: complex) -> bool:
        return frame.left < point.real < frame.right and frame.bottom < point.imag < frame.top

    def wish(half: complex, near: spots.Surroundings) -> Iterator[spots.Spots]:
        for share in sorted(_STATIONS, key=lambda share: abs(share - _BEST_STATION)):
            at, ahead = spots.station(curve, share)
            reading, lift = reading_direction(ahead), half.imag + _OFF_CURVE
            for centre in (at + side * 1j * reading * lift for side in (1, -1)):
                axis = [centre + along * half.real * reading for along in (-1, 0, 1)]
                corners = (end + side * 1j * reading * half.imag for end in axis for side in (1, -1))
                if all(map(is_framed, corners)) and all(_gap(p, others) > lift + _NEARER_BY for p in axis):
                    yield spots.Spots([(centre, 0.0, at)], bearing(reading))
        clearest = max(
            (spots.station(curve, share)[0] for share in _STATIONS), key=lambda at: _gap(at, others)
        )
        yield from spots.pointing_at(clearest, is_dot=False)(half, near)

    return wish


def _gap(point: complex, paths: Sequence[Path]) -> float:
    """To the nearest of them."""
    nearest = float("inf")
    for path in paths:
        for start, end in pairwise(path):
            share = ((point - start) / (end - start)).real if end != start else 0
            nearest = min(nearest, abs(start + min(max(share, 0), 1) * (end - start) - point))
    return nearest
