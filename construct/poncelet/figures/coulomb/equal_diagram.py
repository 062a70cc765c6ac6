"""The last steps on one face: the diagram of equal area, its cut, its centroid, and the force."""

from functools import partial

from poncelet.figures.coulomb import marking
from poncelet.figures.coulomb.face import Face
from poncelet.figures.ink import Layer, Scene, ink, join, unseen
from poncelet.figures.layout.view import View
from poncelet.figures.parts import site
from poncelet.geometry import Construction, Point
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.marks import Box
from poncelet.statics.coulomb.sequels import EqualDiagram, equal_diagram
from poncelet.words.text import Text, point_letter

# In mm:
_FORCE_ROOM, _VALUE_ROOM = 17.0, 9.0  # on either side of the diagram
_NARROWEST, _WIDEST = 11.0, 38.0  # of the diagram
_ROUND_TRIANGLE = 9.0
# In heights of the face:
_WIDTH = 0.5  # of the diagram
_TALLEST_LOAD = 0.5  # a higher apex is left off


def scene(face: Face) -> Scene | None:
    diagram = equal_diagram(face.problem, face.working)
    if diagram is None:
        return None
    heading, paint = face.words("equal_diagram.heading", name=face.heading), partial(_paint, face)
    return Scene(
        diagram.construction, heading, _captions(face, diagram), paint, face.working.height, closer=paint
    )


def _captions(face: Face, diagram: EqualDiagram) -> list[Text]:
    words, working = face.words, face.working
    values = {
        "whole": working.constructed_force,
        "height": working.height,
        "load_height": diagram.load_height,
        "base": diagram.pressure("base"),
        "edge": diagram.pressure("edge"),
        "kept": diagram.height,
        "force": diagram.force,
        "arm": diagram.arm,
        "symbol": marking.force_symbol(words, face.side, working),
        "friction": words("value.wall_friction", value=working.given.wall_friction),
    }
    return [words(f"equal_diagram.{step.caption}", **values) for step in diagram.construction.steps]


def _paint(face: Face, scale: float, enlarged: float = 1) -> Canvas:
    """The wall, the diagram level with it and, in the width of the construction, the triangle."""
    canvas, view, height = face.desk.canvas(), View(scale, enlarged=enlarged), face.working.height
    site.name_back(canvas, face.words, face.wall(canvas, view))
    wall, width = canvas.bounds(), min(max(_WIDTH * height * view.mm, _NARROWEST), _WIDEST)
    diagram = equal_diagram(face.problem, face.working, (wall.right + _FORCE_ROOM) / view.mm, width / view.mm)
    assert diagram
    c = _marked(face, diagram)
    right = wall.right + _FORCE_ROOM + width + _VALUE_ROOM
    canvas.make_room(complex(right, wall.bottom))
    own = Box.around([face.points[name] for name in "CEF"])
    room = min(face.span * view.mm + _ROUND_TRIANGLE, face.desk.width) - (right - wall.left) - _ROUND_TRIANGLE
    if own.width * view.mm <= room and own.height * view.mm <= wall.height:
        middle = (face.points["A"] + face.points["B"]).imag / 2
        _triangle(
            c, face, complex((right + _ROUND_TRIANGLE / 2) / view.mm - own.left, middle - own.centre.imag)
        )
    ink(canvas, view, Layer(c, suffix=face.words.face), size=height, cramped=True)
    return canvas


def _marked(face: Face, diagram: EqualDiagram) -> Construction:
    c, P = diagram.construction.copy(), diagram.construction.points
    for record in diagram.construction.records:
        if record.name not in ("A", "B", "G", "G1", "G2"):
            c.style(c[record.name], "hidden")
    with c.during(P["A"]):
        c.label(P["A"], toward=90)
        c.label(P["B"], toward=315)
    with c.during(P["base"]):
        _whole_diagram(c, face, diagram)
    if diagram.is_cut:
        with c.during(P["edge"]):
            _carried(c, P["corner"], P["top"])
            _kept(c, face, diagram, "edge", P["top"], P["foot"], P["base"], P["edge"])
        c.style(c.segment("diagonal", P["edge"], P["foot"]), "black", "light", "dashed")
    lines = (
        [("G1", "G2"), ("upper middle", "middle")]
        if diagram.is_cut
        else [("apex", "G middle"), ("base", "G middle′")]
    )
    for one, other in lines:
        join(c, f"from {one}", P[one], P[other], "black", "light")
    for name in {"G", "G1", "G2"} & P.keys():
        c.label(P[name], "")
    c.style(P["G"], "hidden")
    centroid = c.point("centroid", P["G"].x, P["G"].y)
    c.style(centroid, "accent")
    c.label(centroid, "")
    c.style(c.segment("level of force", centroid, P["action"]), "black", "dashed")
    marking.thrust(c, face.words, face.side, face.working, angled=False)
    return c


def _whole_diagram(c: Construction, face: Face, diagram: EqualDiagram) -> None:
    """As far as A. Under a load it goes on, dashed, toward its apex."""
    A, B, apex, foot, base = (c.points[name] for name in ("A", "B", "apex", "foot", "base"))
    _carried(c, B, foot)
    if not diagram.is_cut:
        _carried(c, A, apex)
        _kept(c, face, diagram, "base", apex, foot, base)
        return

    def across(name: str, level: float) -> list[Point]:
        share = (level - foot.y) / (apex.y - foot.y)
        ends = (complex(end) + share * (complex(apex) - complex(end)) for end in (foot, base))
        return [unseen(c, f"{name} {side}", end) for side, end in zip("12", ends, strict=True)]

    at_a = across("at A", A.y)
    _carried(c, A, at_a[0])
    c.polygon("whole diagram", at_a[0], foot, base, at_a[1])
    _ordinate(c, face, diagram, "base")
    highest = across("highest", min(apex.y, A.y + _TALLEST_LOAD * face.working.height))
    for start, end in zip(at_a, highest, strict=True) if diagram.load_height else ():
        join(c, f"to {end.name}", start, end, "dashed")


def _carried(c: Construction, start: Point, end: Point) -> None:
    join(c, f"level of {start.name}", start, end, "black", "light", "dashed")


def _kept(c: Construction, face: Face, diagram: EqualDiagram, ordinate: str, *corners: Point) -> None:
    c.style(c.polygon("equal-diagram", *corners), "blue", "tint")
    c.polygon("kept", *corners)
    _ordinate(c, face, diagram, ordinate)


def _ordinate(c: Construction, face: Face, diagram: EqualDiagram, name: str) -> None:
    text = face.words("equal_diagram.ordinate", value=diagram.pressure(name))
    c.label(c[name], text, toward=0)


def _triangle(c: Construction, face: Face, shift: complex) -> None:
    """Rebhann's, at true size, moved beside the diagram."""
    with c.during(c["base"]):
        corners = [unseen(c, f"moved {name}", face.points[name] + shift) for name in "CEF"]
        c.style(c.polygon("moved-triangle", *corners), "accent")
        for name, corner in zip("CEF", corners, strict=True):
            c.label(corner, point_letter(name, face.words.face))
