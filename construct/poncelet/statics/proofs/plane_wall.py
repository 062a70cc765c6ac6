"""Poncelet's construction gives Coulomb's formula, and Rebhann's equal areas mark the extreme force."""

from collections.abc import Iterator
from typing import Any, cast

from msgspec import structs
from sympy import cos, sin, sqrt

from poncelet.geometry import Construction, GeometryError, Line, Point, Record
from poncelet.problem.model import SIGNS
from poncelet.statics.coulomb import formula as coulomb
from poncelet.statics.coulomb.steps import Case
from poncelet.statics.proofs.exact import Angle, Exact
from poncelet.statics.proofs.proof import Proof
from poncelet.statics.proofs.symbolic_wall import (
    BATTER,
    FRICTION,
    PLANE,
    SAMPLES,
    SLOPE,
    WALL_FRICTION,
    Sample,
    SymbolicWall,
)
from poncelet.words import Phrase

_GIVENS = ("A", "B", "face", "ground", "base", "slope")


def prove() -> Iterator[Proof]:
    for name, sign in SIGNS.items():
        side = {"side": Phrase(f"proof.{name}")}
        samples = [sample for sample in SAMPLES if sample.angles.sign == sign]
        yield Proof(Phrase("proof.formula", side), formula_is_coulombs(samples[0]))
        yield Proof(Phrase("proof.extremum", side), equal_areas_mark_the_extremum(samples[0]))
        for sample in samples:
            yield _prove_steps(sample, side)


def textbook_coefficient(sign: int) -> Any:
    """Coulomb's K, as the textbooks print it."""
    lean = BATTER + sign * WALL_FRICTION
    root = sqrt(
        sin(FRICTION + WALL_FRICTION) * sin(FRICTION - sign * SLOPE) / (cos(lean) * cos(BATTER - SLOPE))
    )
    return cos(FRICTION - sign * BATTER) ** 2 / (cos(BATTER) ** 2 * cos(lean) * (1 + sign * root) ** 2)


def formula_is_coulombs(sample: Sample) -> bool:
    """The formula that checks every solve, and fills the arrays, is the textbook's."""
    wall = SymbolicWall(sample)
    same = _own_coefficient(wall) == wall.evaluate(textbook_coefficient(wall.sign))
    return same and wall.signs_hold(whole_side=True)


def equal_areas_mark_the_extremum(sample: Sample) -> bool:
    """On any plane, dE/dθ is ABC − BCE times a factor that is positive wherever ψ is."""
    wall = SymbolicWall(sample)
    givens = [record for record in sample.record().records if record.name in _GIVENS]
    trial = [
        Record("plane", "line_at", ("B",), (Angle(wall.free),), 0),
        Record("C", "intersect", ("plane", "ground"), (), 0),
        Record("CE", "parallel", ("base", "C"), (), 0),
        Record("E", "intersect", ("CE", "slope"), (), 0),
    ]
    try:
        drawn = wall.replay(givens, then=trial)
    except GeometryError:
        return False
    lean, rise = BATTER + wall.sign * WALL_FRICTION, PLANE - wall.sign * FRICTION
    force = _area(drawn, "ABC") * wall.evaluate(sin(rise) / cos(rise - lean))  # from the force triangle
    rate = force.derivative("free") * (1 + wall.free**2)  # `free` is tan θ
    factor = wall.evaluate(cos(lean) / cos(rise - lean) ** 2)
    return rate == factor * (_area(drawn, "ABC") - _area(drawn, "BEC"))


def _prove_steps(sample: Sample, side: dict[str, Phrase]) -> Proof:
    recorded = sample.record()
    case = Phrase(f"proof.case-{sample.case}")
    if "M" in recorded:
        case = Phrase("proof.through-m", {"case": case})
    key = "proof.triangle" if sample.case is Case.PARALLEL_GROUND else "proof.triangle-and-areas"
    return Proof(Phrase(key, {"case": case, **side}), steps_hold(sample, recorded))


def steps_hold(sample: Sample, recorded: Construction) -> bool:
    """For every wall of the sample's case, CEF is ½K and, where the wedge is bounded, ABC is BCE."""
    wall = SymbolicWall(sample, free=recorded.points["E"].x)
    try:
        drawn = wall.replay(recorded.records)
    except GeometryError:
        return False
    incidences = [("ground", "A"), ("ground", "C"), ("slope", "B"), ("slope", "E"), ("slope", "F")]
    C, E = drawn.points["C"], drawn.points["E"]
    bounded = sample.case is not Case.PARALLEL_GROUND
    if bounded:
        incidences += [("slip", "B"), ("slip", "C")]
    return (
        all(_lies_on(cast(Line, drawn[line]), drawn.points[point]) for line, point in incidences)
        and _lies_on(structs.replace(cast(Line, drawn["base"]), origin=E), C)
        and (not bounded or _area(drawn, "ABC") == _area(drawn, "BEC"))
        and _triangle_gives_coulomb(wall, _area(drawn, "ECF"))
        and wall.signs_hold()
    )


def _triangle_gives_coulomb(wall: SymbolicWall, area: Exact) -> bool:
    if wall.case is Case.H_AT_D and wall.sign < 0:
        # The textbook has 0/0 here. Its limit is the formula that `formula_is_coulombs` shows equal to it.
        coefficient = _own_coefficient(wall)
    else:
        coefficient = wall.evaluate(textbook_coefficient(wall.sign))
    # The compass leaves one nested root in F, which squaring removes. K has no zero, so one sign settles all.
    return float(area) > 0 and float(coefficient) > 0 and (2 * area) ** 2 == coefficient**2


def _own_coefficient(wall: SymbolicWall) -> Exact:
    return cast(Exact, coulomb.from_tangents(wall.sign, *wall.tangents, wall.numbers.sqrt))


def _lies_on(line: Line, point: Point) -> bool:
    return (point.x - line.origin.x) * line.dy == (point.y - line.origin.y) * line.dx


def _area(drawn: Construction, corners: str) -> Exact:
    """Positive when the corners run anticlockwise."""
    p, q, r = (drawn.points[name] for name in corners)
    return cast(Exact, ((q.x - p.x) * (r.y - p.y) - (q.y - p.y) * (r.x - p.x)) / 2)
