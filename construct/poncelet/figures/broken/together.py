"""One side of a broken wall: the wall and the ground once, and each face's construction on them."""

from collections.abc import Sequence

from poncelet.figures.broken.pens import face_pen
from poncelet.figures.coulomb import diagrams, extents, marking
from poncelet.figures.coulomb.face import Face
from poncelet.figures.ink import Layer, ink, line_of, place, unseen
from poncelet.figures.ink.extents import CRAMPED_GROUND_OVERRUN
from poncelet.figures.layout import scales
from poncelet.figures.layout.view import View, mm_in_unit
from poncelet.figures.parts import loads, quake, site
from poncelet.figures.parts.corners import free_place
from poncelet.geometry import Construction
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.marks import polar
from poncelet.sheet.style import FINE, OUTLINE, SMALL, THIN
from poncelet.words.text import named, point_letter

# In mm:
_UNSEEN = 0.05  # a line this short is not drawn
_LOWEST_LETTERED, _LOWEST_INSET, _LETTER_ROOM = 15.0, 19.0, 4.0
_DEEPER = (0, 10, 20, 30)  # that the drawing may grow for an inset
_NOTES = 92  # that the values and the table take of the sheet
_NARROWEST, _WIDEST, _ROUND_DIAGRAM = 10.0, 22.0, 18.5  # the diagram, and what its values and heights take
_LOWEST_ROOMY = 20.0  # with a lower face, lines are finer
_LOWEST_WITH_ANGLES = 45.0  # on a lower wall the angles would bury the construction

_BASE_LINE = 0.45  # of AB, where a longer line would cross the other constructions


def paint(faces: Sequence[Face], scale: float, enlarged: float = 1) -> Canvas:
    """A top face that is too small to letter is shown again in a free corner, if there is one."""
    view, top = View(scale, enlarged=enlarged), faces[0]
    if top.working.height * view.mm < _LOWEST_LETTERED and "F" in top.points and not top.desk.options.scale:
        canvas = _all_faces(faces, view, with_inset=True)
        own = scales.ruler_scale_within(mm_in_unit() * top.working.height / _LOWEST_INSET)
        if _inset(canvas, top, View(own)):
            return canvas
    return _all_faces(faces, view, with_inset=False)


def _inset(canvas: Canvas, face: Face, view: View) -> bool:
    """Whether it found room."""
    record, pen = marking.strokes(face.working), face_pen(face.number, mono=canvas.mono)
    P = record.points
    marking.triangle(record, pen.ink, "tint", "strong")
    record.style(record.segment("back", P["B"], P["A"]), "wall")
    ends = (unseen(record, f"ground {end}", end) for end in extents.ground_ends(face.working))
    record.style(record.segment("surface", *ends), "ground")
    record.style(record["base"], optional=True)
    for name in "AB":
        record.label(P[name], named(point_letter(name, face.words.face), f"inset-{name}"))
    layer = Layer(record, pen, face.words.face, pen.ink, is_inset=True, size=face.working.height)
    trial = face.desk.canvas()
    ink(trial, view, layer)
    box = trial.bounds()
    box = box._replace(bottom=box.bottom - 2 * _LETTER_ROOM, top=box.top + _LETTER_ROOM)
    desk = face.desk
    spare = max(desk.frame.drawing_height - _NOTES * desk.has_notes - canvas.bounds().height, 0)
    places = (
        free_place(canvas, complex(box.width, box.height) / 2, deeper)
        for deeper in _DEEPER
        if deeper <= spare
    )
    centre = next((place for place in places if place is not None), None)
    if centre is not None:
        ink(canvas, view.showing(0j, centre - box.centre), layer)
        caption = face.words("case.face-inset", scale=desk.stated(view.scale))
        canvas.text(caption, centre - 0.5j * box.height, SMALL, -1j, "grey")
    return centre is not None


def _all_faces(faces: Sequence[Face], view: View, *, with_inset: bool) -> Canvas:
    """What the faces share is named and measured once, on the lowest of them."""
    lowest = faces[-1]
    starts, ends = zip(*(extents.ground_ends(face.working) for face in faces), strict=True)
    overrun = polar(CRAMPED_GROUND_OVERRUN / view.mm, lowest.working.angles.slope)
    end = max(ends, key=lambda point: point.real) + overrun
    canvas = lowest.desk.canvas()
    site.wall(canvas, view, lowest.problem)
    loads.plane_ground(canvas, view, lowest.desk.words, lowest.problem, end)
    produced = view(min(starts, key=lambda point: point.real))
    if abs(produced) > _UNSEEN:
        canvas.line((0j, produced), THIN.dashed)
    is_fine = min(face.working.height for face in faces) * view.mm < _LOWEST_ROOMY
    angled = lowest.problem.wall.height * view.mm > _LOWEST_WITH_ANGLES
    layers = []
    for face in faces:
        pen = face_pen(face.number, mono=canvas.mono)
        top, A = view.path(face.working.top, face.points["A"])
        if abs(A - top) > _UNSEEN:
            canvas.line((top, A), OUTLINE._replace(ink=pen.ink).dashed)
        if is_fine and not pen.dash:  # a fine line of dots would not print
            pen = pen._replace(width=FINE)
        record = _marked(face, pen.ink, is_lowest=face is lowest, angled=angled, is_fine=is_fine)
        if with_inset and face is faces[0]:
            for name in set(face.points) - {"A", "B", *extents.off_the_sheet(face.working)}:
                record.label(record[name], "")
        layers.append(Layer(record, pen, face.words.face, pen.ink, size=face.working.height))
    ink(canvas, view, *layers)
    return _with_diagrams(canvas, view, faces)


def _with_diagrams(canvas: Canvas, view: View, faces: Sequence[Face]) -> Canvas:
    """They take the width that the drawing leaves."""
    first, workings = faces[0], [face.working for face in faces]
    breadth = min(max(first.desk.width - canvas.bounds().width - _ROUND_DIAGRAM, _NARROWEST), _WIDEST)
    if largest := max(working.ordinates[-1] for working in workings):
        diagrams.draw(canvas, first.desk.words, view, workings, breadth / largest)
    quake.draw(canvas, first.desk.words, first.problem, first.side)
    return canvas


def _marked(face: Face, colour: str, *, is_lowest: bool, angled: bool, is_fine: bool) -> Construction:
    working, words = face.working, face.desk.words
    c = marking.strokes(working)
    if "slip" in c and is_fine:
        c.style(c["slip"], "light")
    if is_lowest:
        marking.names(c, words, working)
        if angled:
            marking.set_off(c, words, working, downward=True)
    if "base" in c:
        base, B = line_of(c, "base"), face.points["B"]
        way = polar(working.angles.sign * _BASE_LINE * abs(face.points["A"] - B), base.angle)
        c.trim(base, c.points["B"], place(B + way))
        c.label(base, words("line.base") if is_lowest else "", along=0.7, optional=True)
        c.style(base, optional=not is_lowest)
    if working.angles.sign > 0:
        c.label(c["B"], toward=225)
    marking.triangle(c, colour, "tint", "strong", *["light"] * (working.angles.sign < 0))
    if face.result.height_of_action is not None:
        marking.thrust(c, words, face.side, working, angled=False)
    return c
