"""The foot of the face enlarged, where the mean is taken so near B that its points would run together."""

from poncelet.figures.ink import Layer, during, ink, place
from poncelet.figures.layout.view import View
from poncelet.figures.parts.corners import corner_or_over
from poncelet.geometry import Construction
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.marks import polar
from poncelet.sheet.style import DIMENSION, SMALL
from poncelet.statics.coulomb.poncelet import FaceWorking
from poncelet.statics.coulomb.steps import Case
from poncelet.words import Words
from poncelet.words.text import named, point_letter

# In mm:
_LEAST_CLEAR = 2.5  # of BH′
_RADIUS, _CAPTION = 23.0, 5.0

_WINDOW = 1.35  # times BE′


def is_needed(working: FaceWorking, view: View) -> bool:
    P = working.construction.points
    is_alone = not working.number  # among several faces it would cost a page
    return (
        is_alone and working.case is Case.MEAN_ON_FACE and P["B"].distance(P["H′"]) * view.mm < _LEAST_CLEAR
    )


def leave_out(c: Construction) -> None:
    """What the inset shows in its stead."""
    for name in ("H′", "J′", "E′"):
        c.label(c[name], "")
    for name in ("HH′", "upright", "radius"):
        if name in c:
            c.style(c[name], "hidden")


def draw(canvas: Canvas, view: View, words: Words, working: FaceWorking) -> None:
    P = working.construction.points
    window = _WINDOW * P["B"].distance(P["E′"])
    centre = corner_or_over(canvas, complex(_RADIUS, _RADIUS + _CAPTION / 2)) + 0.5j * _CAPTION
    with during(canvas, working.construction, "E′"):
        canvas.arc(centre, _RADIUS, 0, 360, DIMENSION)
        caption = words("case.inset", times=round(_RADIUS / window / view.mm, 1))
        canvas.text(caption, centre - 1j * (_RADIUS + 1.5), SMALL, 1j, "grey")
        near = View.at(_RADIUS / window).showing(complex(P["B"]), centre)
        ink(
            canvas,
            near,
            Layer(_record(words, working, window), suffix=words.face, is_inset=True),
            size=2 * window,
        )


def _record(words: Words, working: FaceWorking, window: float) -> Construction:
    """The same steps, each line cut off at the rim."""
    c, made, angles = Construction(), working.construction.points, working.angles
    B, H, J, E = (c.point(name, made[name].x, made[name].y) for name in ("B", "H′", "J′", "E′"))
    c.label(B, named(point_letter("B", words.face), "inset-B"))
    rim = c.circle("rim", B, radius=window)
    face = c.line_at("face", through=B, angle=90 + angles.batter)
    ways = {"face": face, "slope": c.line_at("slope", through=B, angle=angles.sign * angles.friction)}
    ways |= {point.name: c.line_at(f"to {point.name}", through=point, angle=angles.slope) for point in (H, E)}
    for name, line in ways.items():
        c.style(c.intersect(f"end of {name}", line, rim, side="ahead"), "hidden")
    c.trim(face, E if angles.sign < 0 else B, place(complex(B) + polar(window, face.angle)))
    c.style(face, "strong")
    c.trim(c.perpendicular("upright", face, through=H), H, J)
    semicircle = c.circle_on("semicircle", B, c.point("A", made["A"].x, made["A"].y))
    c.trim(semicircle, c.intersect("end of arc", semicircle, rim, near=J), B)
    c.trim(c.circle("arc", B, through=J), *((E, J) if angles.sign > 0 else (J, E)))
    for name in ("rim", "A", "end of arc"):
        c.style(c[name], "hidden")
    return c
