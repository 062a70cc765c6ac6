"""A critical wedge on the paper: its tint, its slip line with the angle of each piece, and its crack."""

from itertools import groupby

from poncelet.figures.layout.view import View
from poncelet.figures.parts import site
from poncelet.sheet import drafting
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.marks import unit
from poncelet.sheet.style import MEDIUM, SLIP
from poncelet.statics.wedge.polygon import Wedge
from poncelet.words import Words

_HAIRLINE = 1e-4  # of a wedge's size: a shallower crack is the search's rounding
_MOST_ANGLES = 4  # on one bent line
# In mm of paper.
_SMOOTHING = 0.02
_WIDEST_CRACK = 1.6
_DIMENSION_GAP = 5.5
_ROOM_FOR_ARC = 11
_SHORTEST_MARKED = 5  # a piece with room for the arc of its angle


def is_cracked(wedge: Wedge | None) -> bool:
    return wedge is not None and wedge.crack > _HAIRLINE * abs(wedge.exit - wedge.line[0])


def pieces(wedge: Wedge) -> list[tuple[complex, complex, float]]:
    """The two ends and the angle of each straight piece of the slip line, from the foot."""
    runs = (list(run) for _, run in groupby(enumerate(wedge.slices), lambda item: item[1].angle))
    return [(wedge.line[run[0][0]], wedge.line[run[-1][0] + 1], run[0][1].angle) for run in runs]


def body(canvas: Canvas, view: View, wedge: Wedge, tint: str, *, slides: bool) -> None:
    """A wedge that stands by itself has a dashed line, and no tint."""
    line = view.path(wedge.line[0], *(far for _, far, _ in pieces(wedge)))
    if slides:
        canvas.fill(site.smoothed(view.path(*wedge.outline), _SMOOTHING), tint)
    canvas.line(line, SLIP if slides else SLIP.dashed)
    if is_cracked(wedge):
        _crack(canvas, line[-1], view(wedge.exit), unit(wedge.exit - wedge.top[-2]))


def _crack(canvas: Canvas, tip: complex, mouth: complex, ground: complex) -> None:
    """A narrow V, which opens into the soil that stays behind."""
    behind = mouth + ground * min(_WIDEST_CRACK, abs(mouth - tip) / 3)
    if ((behind - mouth) / (mouth - tip)).imag >= 0:
        behind = mouth + _WIDEST_CRACK
    canvas.fill((mouth, tip, behind), "white", name="crack")
    canvas.line((mouth, tip), SLIP)
    canvas.line((tip, behind), SLIP._replace(width=MEDIUM))


def crack_depth(canvas: Canvas, view: View, words: Words, wedge: Wedge) -> None:
    """The crack's name and its depth, which is measured vertically."""
    if not is_cracked(wedge):
        return
    tip, mouth = view.path(wedge.line[-1], wedge.exit)
    x = max(tip.real, mouth.real) + _DIMENSION_GAP
    text = words("culmann.crack", value=wedge.crack)
    drafting.dimension(canvas, complex(x, tip.imag), complex(x, mouth.imag), text, (tip, mouth), side=-1)


def angles(canvas: Canvas, view: View, words: Words, wedge: Wedge, shares: tuple[float, ...]) -> None:
    """Each at the start of its piece or, if that is crowded, at one of these `shares` of its length."""
    straight = pieces(wedge)
    for number, (start, end, angle) in enumerate(straight[:_MOST_ANGLES], 1):
        near, far = view.path(start, end)
        if number > 1 and abs(far - near) < _SHORTEST_MARKED:
            continue
        text = words("value.slip_angle", value=angle)
        if len(straight) > 1:
            text = words("culmann.piece_angle", number=number, value=angle)
        radii = [radius for radius in (8, 13, 17, 21) if radius < abs(far - near)] or [_SHORTEST_MARKED]
        farther = [near + share * (far - near) for share in shares]
        if wedge.bent:  # an arc that passed the next corner would seem to be another piece's
            farther = [point for point in farther if abs(far - point) > _ROOM_FOR_ARC]
        drafting.angle(canvas, near, 0, angle, text, radii, arm=0, elsewhere=farther)
