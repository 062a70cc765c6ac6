"""The wall by itself, enlarged over a construction that is too large to show it."""

import math
from collections.abc import Sequence
from functools import partial

from poncelet.figures.coulomb import diagrams, marking
from poncelet.figures.coulomb.face import Face
from poncelet.figures.coulomb.findings import slope_line_angle
from poncelet.figures.ink import Layer, incline, ink, points, turned, unseen
from poncelet.figures.layout.figure import Panel
from poncelet.figures.layout.view import View
from poncelet.figures.parts import loads, quake, site
from poncelet.geometry import Construction
from poncelet.geometry.plane import crossing, distance_along, distance_left
from poncelet.sheet import drafting
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.marks import polar

_OVER_THE_FORCE = 0.65  # of the height: the radius of φ + δ
_SOIL_SHOWN = 1.2  # heights of the wall, past the face
_DIAGRAM_WIDTH = 17  # mm
_TALLEST, _SHARE, _SHARE_OVER_NOTES = 52, 0.45, 0.25  # mm, and of the sheet's height


def panel(faces: Sequence[Face]) -> Panel:
    """Of the faces of one side."""
    desk, size = faces[0].desk, faces[0].problem.wall.height
    share = _SHARE_OVER_NOTES if desk.has_notes and not desk.frame.side_notes else _SHARE
    height = min(_TALLEST, share * desk.frame.drawing_height)
    return Panel("wall", partial(_paint, faces), height, size=size, enlarged_under=math.inf)


def _paint(faces: Sequence[Face], scale: float) -> Canvas:
    """With the force on each face. A plane wall has its angles too, and a broken one its diagrams."""
    lowest, view = faces[-1], View(scale)
    canvas, words, problem = lowest.desk.canvas(), lowest.desk.words, lowest.problem
    ground, height = polar(1, problem.ground.slope), problem.wall.height
    end = ground * (max(distance_along(lowest.points["B"], ground), 0) + _SOIL_SHOWN * height)
    section = site.wall(canvas, view, problem)
    loads.plane_ground(canvas, view, words, problem, end)
    site.slope_angle(canvas, words, problem, abs(view(end)))
    for face in faces:
        c = Construction() if face.working.number else _angles(face, end)
        if face.result.height_of_action is not None:
            marking.thrust(c, face.words, face.side, face.working, angled=False)
        if "_far ground" in c:
            drafting.break_line(canvas, view(complex(points(c, ["_far slip"])[0])), view(end))
        ink(canvas, view, Layer(c, is_inset=True), size=height, cramped=False)
    if not lowest.working.number:
        site.batter_angle(canvas, words, 0j, problem.wall.faces[0], small=True)
        site.wall_height(canvas, words, section, height, shorten=True)
    elif peak := max(face.working.ordinates[-1] for face in faces):
        diagrams.draw(canvas, words, view, [face.working for face in faces], _DIAGRAM_WIDTH / peak)
    if not lowest.desk.has_notes:  # which give the earthquake, and need the height
        quake.draw(canvas, words, problem, lowest.side)
    return canvas


def _angles(face: Face, end: complex) -> Construction:
    """The start of each line that leaves B. The wedge is shown as far as the ground's `end`."""
    c, words, working, angles = Construction(), face.words, face.working, face.working.angles
    A, B = (c.point(name, face.points[name].real, face.points[name].imag) for name in "AB")
    c.label(A, toward=135)
    c.label(B, toward=270)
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
    return c
