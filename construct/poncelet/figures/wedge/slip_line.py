"""The marks of a critical wedge: its tint, its slip line with the angle of each piece, and its crack."""

from poncelet.figures.ink import during
from poncelet.figures.ink.aids import line_of, place, points, turned
from poncelet.figures.layout.view import View
from poncelet.geometry import Construction, Line, Point
from poncelet.geometry.shapes import Shape
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.marks import unit
from poncelet.sheet.style import MEDIUM, SLIP
from poncelet.statics.wedge.culmann.steps import is_cracked
from poncelet.statics.wedge.polygon import Wedge
from poncelet.words import Words

_MOST_ANGLES = 4  # on one bent line
_WIDEST_CRACK = 1.6  # mm


def named(c: Construction, *starts: str) -> list[Shape]:
    """The shapes that are drawn and are not points, by how their names start."""
    shapes = (c[made.name] for made in c.records if made.name.startswith(starts) and not made.locus)
    return [shape for shape in shapes if not isinstance(shape, Point)]


def pieces(c: Construction, name: str) -> list[Line]:
    return [line_of(c, line.name) for line in named(c, name) if line.name.partition(".")[0] == name]


def mark(c: Construction, wedge: Wedge, number: str = "", *tint: str, slides: bool) -> None:
    """A wedge that stands by itself has a dashed line, and no tint."""
    c.style(c[f"wedge{number}"], *(("tint", *tint) if slides else ("hidden",)))
    c.style(pieces(c, f"slip{number}"), "strong", *(() if slides else ("dashed",)))
    c.style([c[f"slip crack{number}"]] if is_cracked(wedge) else [], "strong")
    c.style(named(c, f"slice{number} "), "black", "light", "dashed")


def measure(c: Construction, words: Words, wedge: Wedge, number: str = "", at: complex | None = None) -> None:
    """The angle of each piece, and the depth of the crack, which is taken vertically."""
    straight, vertex = pieces(c, f"slip{number}"), None if at is None else place(at)
    for n, piece in enumerate(straight[:_MOST_ANGLES], 1):
        key = "culmann.piece_angle" if straight[1:] else "value.slip_angle"
        turned(c, 0, piece, piece.dy, words(key, number=n, value=piece.angle), at=vertex, optional=n > 1)
    if is_cracked(wedge):
        tip, mouth = points(c, (f"D{number}", f"C{number}"))
        c.mark_length(tip, mouth, words("culmann.crack", value=wedge.crack), angle=90, side="right")


def open_crack(canvas: Canvas, view: View, c: Construction, wedge: Wedge | None, number: str = "") -> None:
    """A narrow V, which opens into the soil that stays behind."""
    if not (wedge and is_cracked(wedge)):
        return
    tip, mouth = view.path(wedge.line[-1], wedge.exit)
    behind = mouth + unit(wedge.exit - wedge.top[-2]) * min(_WIDEST_CRACK, abs(mouth - tip) / 3)
    if ((behind - mouth) / (mouth - tip)).imag >= 0:
        behind = mouth + _WIDEST_CRACK
    with during(canvas, c, f"wedge{number}"):
        canvas.fill((mouth, tip, behind), "white", name="crack")
        canvas.line((tip, behind), SLIP._replace(width=MEDIUM))
