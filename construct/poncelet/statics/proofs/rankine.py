"""The steps of Mohr's circle give a circle that touches both envelopes, and OP is Rankine's stress."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, cast

from msgspec import structs
from sympy import cos, sqrt, symbols

from poncelet.geometry import Circle, Construction, GeometryError, Record
from poncelet.geometry.construction import replay
from poncelet.problem.model import SIGNS
from poncelet.statics.proofs.exact import Angle, Exact, ExactArithmetic
from poncelet.statics.proofs.proof import Proof
from poncelet.statics.rankine import formula
from poncelet.statics.rankine.steps import CONTACTS, State, construct
from poncelet.words import Phrase

_FRICTION, _SLOPE = symbols("phi beta")
# The soil whose steps are recorded. Its numbers only choose the case: the replay puts symbols in their place.
_SAMPLE = State(sign=1, stress=1, friction=30, cohesion=0, slope=0)
_SAMPLE_SLOPE, _SAMPLE_COHESION = 20, 0.1
_WITNESS = {"friction": 0.6, "slope": 0.3, "half": 0.25, "stress": 1.0, "cohesion": 0.1}

Givens = Mapping[str, tuple[Any, ...]]
"""The exact arguments of each record that has numbers, by its name."""


def prove() -> Iterator[Proof]:
    for name, sign in SIGNS.items():
        side, sample = {"side": Phrase(f"proof.{name}")}, _SAMPLE._replace(sign=sign)
        sloping = all(
            holds_under_a_slope(construct(sample._replace(slope=way * _SAMPLE_SLOPE)).records, sign, way)
            for way in (1, -1)
        )
        steepest = all(
            holds_at_the_steepest(construct(sample._replace(slope=way * sample.friction)).records, way)
            for way in (1, -1)
        )
        level = holds_on_level_ground(construct(sample._replace(cohesion=_SAMPLE_COHESION)).records, sign)
        yield Proof(Phrase("proof.mohr-slope", side), sloping)
        yield Proof(Phrase("proof.mohr-steepest", side), steepest)
        yield Proof(Phrase("proof.mohr-level", side), level)


def holds_under_a_slope(records: Sequence[Record], sign: int, way: int) -> bool:
    """For 0 < |β| < φ, with ground that rises (`way` 1) or falls. The checking formula is proved with it."""
    numbers = _numbers("friction", "slope")
    friction, slope = numbers.symbols["friction"], way * numbers.symbols["slope"]
    root = sqrt(cos(_SLOPE) ** 2 - cos(_FRICTION) ** 2)
    textbook = cos(_SLOPE) * (cos(_SLOPE) - sign * root) / (cos(_SLOPE) + sign * root)
    normal = numbers.evaluate(textbook * cos(_SLOPE), {_FRICTION: friction, _SLOPE: slope})
    in_use = formula.ratio(sign, friction, slope, numbers.sqrt) / (1 + slope**2)
    never_zero = [friction, slope, friction - slope, friction + slope, 1 + friction**2, 1 + slope**2]
    return (
        normal == in_use
        and _gives(numbers, records, _sand(numbers, friction, slope), normal)
        and numbers.signs_follow_from(never_zero)
    )


def holds_at_the_steepest(records: Sequence[Record], way: int) -> bool:
    """For β = ±φ, where K = cos φ on both sides."""
    numbers = _numbers("friction")
    friction = numbers.symbols["friction"]
    return _gives(numbers, records, _sand(numbers, friction, way * friction), (1 + friction**2) ** -1)


def holds_on_level_ground(records: Sequence[Record], sign: int) -> bool:
    """Bell's p = Kσ − 2s·c√K with √K = tan(45° − sφ/2), for φ = 0 too. The symbol is tan(φ/2)."""
    numbers = _numbers("half", "stress", "cohesion")
    half, stress, cohesion = numbers.symbols.values()
    zero = numbers.number(0)
    givens = {
        "O": (zero, zero),
        "axis": (Angle(),),
        "Q": (zero, cohesion),
        "Q′": (zero, -cohesion),
        "upper": (Angle(half, half),),
        "lower": (Angle(-half, -half),),
        "Z": (stress, zero),
        "chord": (Angle(half, numbers.number(-sign)),),
    }
    root = (1 - sign * half) / (1 + sign * half)
    bell = root**2 * stress - 2 * sign * cohesion * root
    strength = 2 * half * stress + (1 - half**2) * cohesion  # zero only in a fluid, whose circle is a point
    return _gives(numbers, records, givens, bell) and numbers.signs_follow_from(
        [strength, 1 - half, 1 + half]
    )


def _numbers(*names: str) -> ExactArithmetic:
    return ExactArithmetic({name: _WITNESS[name] for name in names})


def _sand(numbers: ExactArithmetic, friction: Exact, slope: Exact) -> Givens:
    """The vertical stress is the unit."""
    zero = numbers.number(0)
    return {
        **dict.fromkeys(("O", "Q", "Q′"), (zero, zero)),
        "axis": (Angle(),),
        "upper": (Angle(friction),),
        "lower": (Angle(-friction),),
        "ray": (Angle(slope),),
        "V": (numbers.number(1), zero),
    }


def _gives(numbers: ExactArithmetic, records: Sequence[Record], givens: Givens, normal: Exact) -> bool:
    """Whether the circle touches both envelopes, and the pole's σ is `normal`."""
    exact = (structs.replace(one, arguments=givens.get(one.name, one.arguments)) for one in records)
    try:
        drawn = replay(exact, numbers)
    except GeometryError:
        return False
    # The compass leaves a nested root in P. Squaring its distance from the chord's middle removes that.
    middle = (normal + cast(Exact, drawn.points["Z"].x)) / 2
    found, expected = cast(Exact, drawn.points["P"].x) - middle, normal - middle
    return _touches(drawn) and found * found == expected * expected and float(found) * float(expected) >= 0


def _touches(drawn: Construction) -> bool:
    """Each point of contact is on the circle and on its envelope, where the radius is square to that."""
    circle = cast(Circle, drawn["circle"])
    for name, contact in CONTACTS.items():
        envelope, point = cast(Any, drawn[name]), drawn.points[contact]
        dx, dy = point.x - circle.centre.x, point.y - circle.centre.y
        on_envelope = (point.x - envelope.origin.x) * envelope.dy == (
            point.y - envelope.origin.y
        ) * envelope.dx
        square = dx * envelope.dx + dy * envelope.dy == 0
        if not (on_envelope and square and dx * dx + dy * dy == circle.radius_squared):
            return False
    return True
