"""The wall by itself, enlarged over a construction that is too large to show it."""

import math
from functools import partial

from poncelet.figures.coulomb import marking
from poncelet.figures.coulomb.face import Face
from poncelet.figures.coulomb.findings import slope_line_angle
from poncelet.figures.ink import incline, ink, turned, unseen
from poncelet.figures.layout.figure import Panel
from poncelet.figures.layout.view import View
from poncelet.figures.parts import loads, quake, site
from poncelet.geometry import Construction, Segment
from poncelet.geometry.plane import crossing, distance_along, distance_left
from poncelet.sheet import drafting
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.marks import polar
from poncelet.words.text import point_letter

_OVER_THE_FORCE = 0.65  # of the height: the radius of φ + δ
_SOIL_SHOWN = 1.2  # heights of the wall, past the face
_TALLEST, _SHARE, _SHARE_OVER_NOTES = 52, 0.45, 0.25  # mm, and of the sheet's height


def panel(face: Face) -> Panel:
    desk = face.desk
    share = _SHARE_OVER_NOTES if desk.has_notes and not desk.frame.side_notes else _SHARE
    height = min(_TALLEST, share * desk.frame.drawing_height)
    return Panel("wall", partial(_paint, face), height, size=face.working.height, enlarged_under=math.inf)


def _paint(face: Face, scale: float) -> Canvas:
    canvas, view, words, problem = face.desk.canvas(), View(scale), face.words, face.problem
    ground = polar(1, face.working.angles.slope)
    end = ground * (max(distance_along(face.points["B"], ground), 0) + _SOIL_SHOWN * face.working.height)
    section = site.wall(canvas, view, problem)
    loads.plane_ground(canvas, view, words, problem, end)
    site.batter_angle(canvas, words, view(face.points["A"]), problem.wall.faces[0], small=True)
    site.slope_angle(canvas, words, problem, abs(view(end)))
    record = _record(face, end)
    if "_far ground" in record and isinstance(slip := record["slip"], Segment):
        drafting.break_line(canvas, view(complex(slip.end)), view(end))
    ink(canvas, view, record, size=face.working.height, cramped=False)
    site.wall_height(canvas, words, section, problem.wall.height, shorten=True)
    quake.draw(canvas, words, problem, face.side)
    return canvas


def _record(face: Face, end: complex) -> Construction:
    """The force, and the start of each line that leaves B. The names A and B belong to the whole."""
    c, words, working, angles = Construction(), face.words, face.working, face.working.angles
    A, B = (
        c.point(name, at.real, at.imag)
        for name, at in (("top", face.points["A"]), ("foot", face.points["B"]))
    )
    c.label(A, point_letter("A"), toward=135)
    c.label(B, point_letter("B"), toward=270)
    slope = c.line_at("slope", through=B, angle=angles.sign * angles.friction)
    incline(c, slope, slope_line_angle(words, working))
    if "base" in working.construction:
        turn, back = angles.sign * (angles.friction + angles.wall_friction), 90 + angles.batter
        base = c.line_at("base", through=B, angle=back + turn)
        turned(
            c,
            back,
            base,
            turn,
            words("symbol.base_angle"),
            at=B,
            radius=_OVER_THE_FORCE * working.height,
            optional=True,
        )
    if (theta := face.result.slip_angle) is not None:
        ground, way, foot = polar(1, angles.slope), polar(1, theta), complex(B)
        last = crossing(foot, way, end, 1j * ground)
        comes_out = distance_left(last, ground) >= 0
        corners = [unseen(c, "far slip", crossing(foot, way, 0j, ground) if comes_out else last)]
        corners += [] if comes_out else [unseen(c, "far ground", end)]
        c.style(c.polygon("near-wedge", A, B, *corners), "tint")
        slip = c.segment("slip", B, corners[0])
        c.style(slip, "strong")
        incline(c, slip, words("value.slip_angle", value=theta))
    if working.constructed_force:
        marking.thrust(c, words, face.side, working, angled=False)
    return c
