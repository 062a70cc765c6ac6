"""Mohr's circle of a soil at its limit, by ruler and compass (Rankine 1857, Mohr 1882).

The plane is that of the stresses: x is σ, positive in compression, and y is τ, both in kPa. Z stands for the
stress on a plane parallel to the ground. T and T′ are where the circle touches the upper and the lower
envelope, C is its centre and P its pole. A step's caption is a key of the catalogue's ``[mohr]``.
"""

from typing import Literal, NamedTuple, cast

from poncelet.geometry import Circle, Construction, Line, Point
from poncelet.geometry.plane import distance_along

AT_FRICTION = 1e-9  # degrees by which a slope may miss φ and be meant to equal it
_POINT_CIRCLE = 1e-12  # of the stress: a smaller circle is rounding, and its chords have no direction
CONTACTS = {"upper": "T", "lower": "T′"}


class State(NamedTuple):
    """The soil at one depth. Angles are in degrees. There is no cohesion under a slope."""

    sign: int  # +1 active, −1 passive
    stress: float  # σv: the effective weight of soil and surcharge on a unit of horizontal area
    friction: float
    cohesion: float
    slope: float


def construct(state: State) -> Construction:
    """The circle through Z that touches both envelopes, its pole, and the two slip directions."""
    c = Construction()
    origin = c.point("O", 0, 0)
    c.line_at("axis", through=origin, angle=0)
    c.step("envelopes-cohesive" if state.cohesion else "envelopes")
    c.line_at("upper", through=c.point("Q", 0, state.cohesion), angle=state.friction)
    c.line_at("lower", through=c.point("Q′", 0, -state.cohesion), angle=-state.friction)
    if not state.slope:
        _on_level_ground(c, state)
    elif state.friction - abs(state.slope) <= AT_FRICTION:
        _at_the_steepest_slope(c, state)
    else:
        _under_a_slope(c, state)
    return c


def _on_level_ground(c: Construction, state: State) -> None:
    """Z is an end of the diameter, and the chord from it to the point of contact has a known angle."""
    c.step("level-stress")
    c.parallel("ray", _line(c, "axis"), through=c.points["O"])
    Z = c.point("Z", state.stress, 0)

    c.step("level-contact")
    chord = c.line_at("chord", through=Z, angle=state.friction / 2 - state.sign * 45)
    c.intersect("T", chord, _line(c, "upper"))

    circle = _circle_and_pole(c, state, "upper", "lower")
    if circle.radius > _POINT_CIRCLE * state.stress:
        _slip_lines(c)
        return
    c.step("slips-fluid")
    c.line_at("slip-upper", through=c.points["P"], angle=state.sign * 45)
    c.line_at("slip-lower", through=c.points["P"], angle=-state.sign * 45)


def _under_a_slope(c: Construction, state: State) -> None:
    """All circles that touch the envelopes are alike about O, so a trial one shows the way."""
    V, Z = _ray(c, state)
    _, far = _near_and_far(state)  # the far envelope keeps N clear of the ray

    c.step("trial")
    N = c.intersect("N", c.perpendicular("VN", _line(c, far), through=V), _line(c, far))
    trial = c.circle("trial", V, through=N)
    like_Z = c.intersect("Z′", _line(c, "ray"), trial, side=_end(state.sign))

    c.step("contact")
    chord = c.parallel("chord", c.line("trial-chord", like_Z, N), through=Z)
    c.intersect(CONTACTS[far], chord, _line(c, far))

    _circle_and_pole(c, state, far, _near_and_far(state)[0])
    _slip_lines(c)


def _at_the_steepest_slope(c: Construction, state: State) -> None:
    """β = ±φ. The ray is an envelope, so there is one circle for both sides, and it touches at Z."""
    _, Z = _ray(c, state)
    near, far = _near_and_far(state)

    c.step("steepest-circle")
    C = c.intersect("C", _line(c, "VZ"), _line(c, "axis"))
    c.circle("circle", C, through=Z)
    for envelope in (near, far):
        _contact(c, envelope)

    c.step("steepest-pole")
    P = c.intersect("P", _line(c, "VZ"), _line(c, "ray"))

    c.step("steepest-slips")
    c.parallel(f"slip-{near}", _line(c, near), through=P)
    c.line(f"slip-{far}", P, c.points[CONTACTS[far]])


def _ray(c: Construction, state: State) -> tuple[Point, Point]:
    """OV = σv, and so OZ = σv cos β."""
    c.step("ray")
    ray = c.line_at("ray", through=c.points["O"], angle=state.slope)
    V = c.point("V", state.stress, 0)
    return V, c.intersect("Z", c.perpendicular("VZ", ray, through=V), ray)


def _circle_and_pole(c: Construction, state: State, touched: str, other: str) -> Circle:
    """From the point of contact with one envelope."""
    c.step("circle")
    radius = c.perpendicular(f"radius-{touched}", _line(c, touched), through=c.points[CONTACTS[touched]])
    C = c.intersect("C", radius, _line(c, "axis"))
    circle = c.circle("circle", C, through=c.points["Z"])
    _contact(c, other)

    c.step("pole" if state.slope else "level-pole")
    c.intersect("P", _line(c, "ray"), circle, side=_end(-state.sign))
    return circle


def _contact(c: Construction, envelope: str) -> None:
    radius = c.perpendicular(f"radius-{envelope}", _line(c, envelope), through=c.points["C"])
    c.intersect(CONTACTS[envelope], radius, _line(c, envelope))


def _slip_lines(c: Construction) -> None:
    c.step("slip-lines")
    for envelope, contact in CONTACTS.items():
        c.line(f"slip-{envelope}", c.points["P"], c.points[contact])


def _near_and_far(state: State) -> tuple[str, str]:
    """The envelope on the ray's side of the axis, and the other."""
    return ("upper", "lower") if state.slope > 0 else ("lower", "upper")


def _end(sign: int) -> Literal["ahead", "behind"]:
    return "ahead" if sign > 0 else "behind"


def _line(c: Construction, name: str) -> Line:
    return cast(Line, c[name])


def pressure(drawn: Construction) -> float:
    """OP, the stress on a vertical plane. It is parallel to the ground, and negative in tension."""
    ray = _line(drawn, "ray")
    return distance_along(complex(drawn.points["P"]), complex(ray.dx, ray.dy))


def slip_envelopes(sign: int) -> tuple[str, str]:
    """That whose point of contact gives the plane through the wall's foot, then the other."""
    return ("upper", "lower") if sign > 0 else ("lower", "upper")


def slip_angles(drawn: Construction, state: State) -> tuple[float, float]:
    """From the horizontal: of the planes that cut a wedge off behind the wall, and of the other family."""
    first, second = (_line(drawn, f"slip-{envelope}").angle for envelope in slip_envelopes(state.sign))
    # The first lies between −φ and 90°, so the half turn in which it is sought starts well clear of both.
    lowest = -(90 + state.friction) / 2
    return (first - lowest) % 180 + lowest, second % 180
