"""The critical wedge as a free body, and the triangle of the three forces on it."""

from poncelet.figures.coulomb import wedge_panels
from poncelet.figures.coulomb.face import Face
from poncelet.figures.ink import incline, join, line_of, turned, unseen
from poncelet.geometry import Construction, Line, Point
from poncelet.geometry.plane import crossing
from poncelet.sheet.marks import bearing
from poncelet.statics.coulomb.trial_planes import Force, Wedge
from poncelet.words.text import Text

# Of AB:
_LONGEST_WEIGHT, _SHORTEST_WEIGHT, _INERTIA = 0.28, 0.1, 0.15
_OF_HEADROOM = 0.85  # the weight stops short of BC, where it would run into the soil's reaction


def has_inertia(wedge: Wedge) -> bool:
    return bool(wedge.weight.vector.real)


def weight_symbol(face: Face) -> Text:
    quake = face.problem.seismic
    return face.words("shaken.weight_symbol" if quake and quake.kv else "forces.weight_symbol")


def tilt_name(face: Face, wedge: Wedge) -> Text:
    """The angle between the weight, with its inertia if it has any, and the soil's reaction."""
    table = "shaken" if has_inertia(wedge) else "forces"
    return face.words(f"{table}.{face.side}_tilt")


def body(face: Face, wedge: Wedge) -> Construction:
    c, words, given = Construction(), face.words, face.working.given
    A, B, C = (c.point(name, face.points[name].real, face.points[name].imag) for name in "ABC")
    for point, toward in ((A, 135), (B, 225), (C, 45)):
        c.label(point, toward=toward)
    c.style(c.polygon("wedge", A, B, C), "tint")
    back, slip = c.line("back", A, B), c.segment("slip", B, C)
    c.style(back, "hidden")  # the site draws it, dashed where it is fictitious
    c.trim(back, A, B)
    c.style(slip, "strong")
    wall_friction, friction = (
        words("value.wall_friction", value=given.wall_friction),
        words("value.friction", value=given.friction),
    )
    _reaction(c, "accent", wedge.wall, back, words(f"{face.side}.symbol"), wall_friction)
    _reaction(c, "blue", wedge.soil, slip, words("forces.reaction_symbol"), friction)
    _weight(c, face, wedge)
    incline(c, slip, words("value.slip_angle", value=wedge.slip_angle))
    c.mark_length(B, A, wedge_panels.height(face), angle=90, side="left")
    return c


def _reaction(c: Construction, colour: str, force: Force, side: Line, name: Text, angle: Text) -> None:
    """A force from outside on one `side` of the wedge, taken anticlockwise, and its angle to the normal."""
    at, normal = unseen(c, f"on {side.name}", force.at), side.angle - 90
    arrow = c.line_at(f"against {side.name}", through=at, angle=bearing(force.vector))
    c.style(arrow, "push", colour)
    c.label(arrow, name)
    turn = (arrow.angle - normal) % 360 - 180
    turned(
        c, normal, side.angle + 180 * (turn > 0), -turn or 1, "", at=at
    )  # the right angle, on the free side
    turned(c, normal, arrow, turn, angle, at=at, radius=abs(complex(side.dx, side.dy)))


def _weight(c: Construction, face: Face, wedge: Wedge) -> None:
    """At its centre, with the three lines of action carried to their common point."""
    A, B, C = (face.points[name] for name in "ABC")
    at, size = wedge.weight.at, abs(A - B)
    centre = c.point("centre", at.real, at.imag)
    c.label(centre, "")
    headroom = (at - crossing(at, 1j, B, C - B)).imag if C.real > B.real else size
    length = min(_LONGEST_WEIGHT * size, max(_OF_HEADROOM * headroom, _SHORTEST_WEIGHT * size))
    arrows = [("weight", -1j * length, weight_symbol(face), 180 * (wedge.weight.vector.real > 0))]
    if has_inertia(wedge):
        across = _INERTIA * size * (1 if wedge.weight.vector.real > 0 else -1)
        arrows.append(("inertia", across, face.words("shaken.inertia_symbol"), 90))
    for name, vector, text, toward in arrows:
        arrow = c.force(name, centre, size=abs(vector), angle=bearing(vector))
        c.label(arrow, text, along=0.3 if name == "weight" else 0.6, toward=toward)
    if wedge.meeting is not None:
        meeting = unseen(c, "meeting", wedge.meeting)
        for start in (*(line_of(c, f"against {side}").origin for side in ("back", "slip")), centre):
            join(c, f"from {start.name}", start, meeting, "black", "light", "dashed")


def triangle(face: Face, wedge: Wedge) -> Construction:
    """Head to tail: the weight, the wall's reaction, the soil's. A unit of length is one of force."""
    c, words, weight = Construction(), face.words, wedge.weight.vector
    places = {"top": 0j, "foot": weight, "tip": weight + wedge.wall.vector}
    top, foot, tip = (unseen(c, name, at) for name, at in places.items())
    c.style(c.polygon("force-triangle", top, foot, tip), "tint", "grey")
    down = _shaken_weight(c, face, top, foot) if has_inertia(wedge) else c.force("weight", top, end=foot)
    if not has_inertia(wedge):
        c.label(down, words("shaken.part", symbol=weight_symbol(face), value=abs(weight)), toward=180)
    wall, soil = c.force("wall", foot, end=tip), c.force("soil", tip, end=top)
    c.style(wall, "accent")
    c.label(wall, words(f"{face.side}.force", value=abs(wedge.wall.vector)), toward=wall.angle - 90)
    c.style(soil, "blue")
    c.label(soil, words("forces.reaction", value=abs(wedge.soil.vector)), toward=soil.angle - 90)
    c.mark_angle(down, soil, tilt_name(face, wedge))
    c.mark_angle(wall, down, words("forces.psi"))
    return c


def _shaken_weight(c: Construction, face: Face, top: Point, foot: Point) -> Line:
    """The weight and its inertia go round outside the triangle. Returns their resultant, which closes it."""
    is_inertia_first = foot.x < 0
    knee = unseen(c, "knee", complex(foot.x) if is_inertia_first else 1j * foot.y)
    first, second = c.force("first", top, end=knee), c.force("second", knee, end=foot)
    inertia, weight = (first, second) if is_inertia_first else (second, first)
    c.label(weight, weight_symbol(face), toward=180)
    c.label(inertia, face.words("shaken.inertia_symbol"), toward=90 if is_inertia_first else 270)
    resultant = c.segment("resultant", top, foot)
    c.style(resultant, "black", "dashed")
    c.label(resultant, face.words("shaken.resultant_symbol"), toward=0)
    return resultant
