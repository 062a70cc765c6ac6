"""A cell wall's mean shear over Janssen's, against the ratio of the sides."""

from poncelet.figures.layout.desk import Desk
from poncelet.figures.parts.chart import Axis, Chart
from poncelet.sheet.blocks import Block
from poncelet.sheet.style import CONSTRUCTION, HEAVY
from poncelet.statics.silo import cell

# In mm:
_WIDTH, _HEIGHT, _LOW_HEIGHT = 66, 36, 26  # of the axes
_BESIDE_AXES = 13  # for the numbers

_SEGMENTS = 160  # of the curve, even in the logarithm of the ratio


def block(desk: Desk, ratio: float, room: float) -> Block:
    """With this cell's two walls marked. `ratio` is its length over its width."""
    canvas, words = desk.canvas(), desk.words
    longest = max(5, 1.05 * ratio, 1.05 / ratio)
    highest = max(2, 1.1 * _mean(ratio), 1.1 * _mean(1 / ratio))
    across = Axis(words("cell.ratio_axis"), 0, longest, min(_WIDTH, room - _BESIDE_AXES))
    up = Axis(
        words("cell.mean_axis"), 1, highest, _HEIGHT if room > _WIDTH + 2 * _BESIDE_AXES else _LOW_HEIGHT
    )
    chart = Chart(canvas, words, across, up)
    first = 0.3 / chart.y.high  # at so small a ratio the curve is still above the chart
    ratios = [first * (chart.x.high / first) ** (n / _SEGMENTS) for n in range(_SEGMENTS + 1)]
    chart.curve([(n, _mean(n)) for n in ratios], CONSTRUCTION._replace(width=HEAVY))
    marks = {"cell.square": 1.0} if ratio == 1 else {"cell.on_length": ratio, "cell.on_width": 1 / ratio}
    for key, n in marks.items():
        chart.mark(n, _mean(n), words(key, value=_mean(n)), 1j + 0.5, "accent")
    return canvas.finish(0)


def _mean(ratio: float) -> float:
    return float(cell.mean_over_middle(ratio)) * cell.middle_over_janssen(ratio)
