"""Mohr's circle of a soil at its limit, by ruler and compass (Rankine 1857, Mohr 1882).

The plane is that of the stresses: x is σ, positive in compression, and y is τ, both in kPa. Z stands for the
stress on a plane parallel to the ground. T and T′ are where the circle touches the upper and the lower
envelope, C is its centre and P its pole. S stands for the stress on a back that is not vertical.
A step's caption is a key of the catalogue's ``[mohr]``.
"""

from typing import NamedTuple, cast

from poncelet.geometry import Circle, Construction, Line, Point
from poncelet.geometry.plane import distance_along
from poncelet.words import Words
from poncelet.words.units import current_system

AT_FRICTION = 1e-9  # degrees by which a slope may miss φ and be meant to equal it
_NO_FRICTION = 1e-7  # degrees: with less, the envelopes meet farther off than a float can follow them
_POINT_CIRCLE = 1e-9  # of the stress: a smaller circle is rounding, and its chords have no direction
CONTACTS = {"upper": "T", "lower": "T′"}


class State(NamedTuple):
    """The soil at one depth, and the face that it presses on. Angles are in degrees."""

    sign: int  # +1 active, −1 passive
    stress: float  # σv: the effective weight of soil and surcharge on a unit of horizontal area
    friction: float
    cohesion: float
    slope: float
    batter: float = 0.0


def construct(state: State) -> Construction:
    """The circle through Z that touches both envelopes, its pole, and the two slip directions."""
    c = Construction(unit=Words("en").say(f"units-{current_system().name}.pressure"))
    origin = c.point("O", 0, 0)
    c.line_at("axis", through=origin, angle=0)
    c.step("envelopes-cohesive" if state.cohesion else "envelopes")
    c.line_at("upper", through=c.point("Q", 0, state.cohesion), angle=state.friction)
    c.line_at("lower", through=c.point("Q′", 0, -state.cohesion), angle=-state.friction)
    if not state.slope:
        _on_level_ground(c, state)
    elif not state.cohesion and state.friction - abs(state.slope) <= AT_FRICTION:
        _at_the_steepest_slope(c, state)
    else:
        _under_a_slope(c, state)
    if state.batter:
        c.step("back")
        back = c.line_at("back", through=c.points["P"], angle=90 + state.batter)
        c.intersect("S", back, circle_of(c), other=c.points["P"])
    return c


def _on_level_ground(c: Construction, state: State) -> None:
    """Z is an end of the diameter, and the chord from it to the point of contact has a known angle."""
    c.step("level-stress")
    c.parallel("ray", line_of(c, "axis"), through=c.points["O"])
    Z = c.point("Z", state.stress, 0)

    c.step("level-contact")
    chord = c.line_at("chord", through=Z, angle=state.friction / 2 - state.sign * 45)
    c.intersect("T", chord, line_of(c, "upper"))

    _circle_and_pole(c, state, "upper", "lower")


def _under_a_slope(c: Construction, state: State) -> None:
    """All circles that touch the envelopes are alike about the point where those meet."""
    V, Z = _ray(c, state)
    near, far = _near_and_far(state)  # the far envelope keeps N clear of the ray

    guide = _toward_apex(c, state) if state.cohesion else line_of(c, "ray")

    c.step("trial-cohesive" if state.cohesion else "trial")
    N = c.foot("N", V, line_of(c, far))
    trial = c.circle("trial", V, through=N)
    like_Z = c.intersect("Z′", guide, trial, side="ahead" if state.sign > 0 else "behind")

    c.step("contact")
    chord = c.parallel("chord", c.line("trial-chord", like_Z, N), through=Z)
    c.intersect(CONTACTS[far], chord, line_of(c, far))

    _circle_and_pole(c, state, far, near)


def _toward_apex(c: Construction, state: State) -> Line:
    """The line through Z from X, where the envelopes meet. Without friction X is at infinity."""
    axis, Z = line_of(c, "axis"), c.points["Z"]
    if state.friction < _NO_FRICTION:
        c.step("guide-parallel")
        return c.parallel("guide", axis, through=Z)
    c.step("guide")
    X = c.intersect("X", axis, line_of(c, "upper"))
    return c.parallel("guide", c.line("XZ", X, Z), through=Z)  # from Z, which keeps its digits if X is far


def _at_the_steepest_slope(c: Construction, state: State) -> None:
    """β = ±φ. The ray is an envelope, so there is one circle for both sides, and it touches at Z."""
    V, Z = _ray(c, state)
    near, far = _near_and_far(state)

    c.step("steepest-circle")
    C = c.foot("C", V, line_of(c, "axis"))
    c.circle("circle", C, through=Z)
    for envelope in (near, far):
        c.foot(CONTACTS[envelope], C, line_of(c, envelope))

    c.step("steepest-pole")
    P = c.foot("P", C, line_of(c, "ray"))

    c.step("steepest-slips")
    c.parallel(f"slip-{near}", line_of(c, near), through=P)
    c.line(f"slip-{far}", P, c.points[CONTACTS[far]])


def _ray(c: Construction, state: State) -> tuple[Point, Point]:
    """OV = σv, and so OZ = σv cos β."""
    c.step("ray")
    ray = c.line_at("ray", through=c.points["O"], angle=state.slope)
    V = c.point("V", state.stress, 0)
    return V, c.foot("Z", V, ray)


def _circle_and_pole(c: Construction, state: State, touched: str, other: str) -> None:
    """From the point of contact with one envelope."""
    c.step("circle")
    radius = c.perpendicular("radius", line_of(c, touched), through=c.points[CONTACTS[touched]])
    C = c.intersect("C", line_of(c, "axis"), radius)
    circle = c.circle("circle", C, through=c.points["Z"])
    c.foot(CONTACTS[other], C, line_of(c, other))

    c.step("pole" if state.slope else "level-pole")
    P = c.intersect("P", line_of(c, "ray"), circle, other=c.points["Z"])

    if circle.radius <= _POINT_CIRCLE * state.stress:
        c.step("slips-fluid")
        c.line_at("slip-upper", through=P, angle=state.sign * 45)
        c.line_at("slip-lower", through=P, angle=-state.sign * 45)
        return
    c.step("slip-lines")
    for envelope, contact in CONTACTS.items():
        if P.distance(c.points[contact]) > _POINT_CIRCLE * circle.radius:
            c.line(f"slip-{envelope}", P, c.points[contact])
        else:  # the chord has shrunk to the tangent
            c.parallel(f"slip-{envelope}", line_of(c, envelope), through=P)


def _near_and_far(state: State) -> tuple[str, str]:
    """The envelope on the ray's side of the axis, and the other."""
    return ("upper", "lower") if state.slope > 0 else ("lower", "upper")


def line_of(c: Construction, name: str) -> Line:
    return cast(Line, c[name])


def circle_of(c: Construction) -> Circle:
    return cast(Circle, c["circle"])


def pressure(drawn: Construction) -> float:
    """OP, the stress on a vertical plane. It is parallel to the ground, and negative in tension."""
    ray = line_of(drawn, "ray")
    return distance_along(complex(drawn.points["P"]), complex(ray.dx, ray.dy))


def on_back(drawn: Construction) -> complex:
    """The stress on the back: its pressure + i × its downward shear."""
    return complex(drawn.points["S"]).conjugate() if "S" in drawn else complex(drawn.points["P"])


def slip_envelopes(sign: int) -> tuple[str, str]:
    """That whose point of contact gives the plane through the wall's foot, then the other."""
    return ("upper", "lower") if sign > 0 else ("lower", "upper")


def slip_angles(drawn: Construction, state: State) -> tuple[float, float]:
    """From the horizontal: of the planes that cut a wedge off behind the wall, and of the other family."""
    first, second = (line_of(drawn, f"slip-{envelope}").angle for envelope in slip_envelopes(state.sign))
    # The first is never flatter than the ground, so its half turn starts a little below that.
    lowest = state.slope - (90 - state.friction) / 2
    return (first - lowest) % 180 + lowest, second % 180
