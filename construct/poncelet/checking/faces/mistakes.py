"""The classic mistakes, each as the attempts that a student who made it would produce."""

import math
from collections.abc import Iterator
from dataclasses import replace
from statistics import fmean
from typing import NamedTuple

from msgspec import structs

from poncelet.checking.faces.attempt import Attempt
from poncelet.checking.faces.evidence import READ_LENGTHS, Evidence, readings
from poncelet.errors import Refusal
from poncelet.geometry import GeometryError
from poncelet.problem.hodograph import Hodograph
from poncelet.problem.model import Problem

_SLIPS_OF_AREA = (2, 0.5, 10, 0.1)  # of the scale, in working out the force alone
_RATIOS_OF_SCALES = (1.25, 4 / 3, 1.5, 2, 2.5, 3, 4, 5, 10)
_LEAST_SLIP_OF_SCALE = math.log(1.1)  # a smaller factor cannot be told from unsteady drafting
# How common each is, beside another mistake. A factor chosen to fit is paid for by being rare.
_USUAL_RATIO, _ANY_RATIO = 0.3, 0.03
_ROUNDED = 0.005  # of a force: what rounding to three figures can hide
_TELLING = 10  # how much likelier a mistake is for giving the force to the last figure


class Mistake(NamedTuple):
    code: str
    attempt: Attempt
    force_factors: tuple[float, ...]  # each way to the force, over the weight of the attempt's triangle
    frequency: float = 1.0


def mistakes(
    problem: Problem, sign: int, index: int, right: Attempt, evidence: Evidence
) -> Iterator[Mistake]:
    for code, (misread, its_sign) in _misreadings(problem, sign, index).items():
        if (misread, its_sign) == (problem, sign):
            continue
        try:
            attempt = Attempt.on(misread, its_sign, index, right.on_face)
        except (Refusal, GeometryError):
            continue  # that mistake gives no drawing at all
        if attempt.working.constructed_force:
            # The altitude was read off the sheet, or worked out from the true ψ.
            yield Mistake(code, attempt, attempt.shares() + attempt.shares(right.sine / attempt.sine))
    misplaced = ("E", "JE") if {"BJ", "BJ′"} & set(evidence.keys) else ("E",)
    for points in misplaced:
        yield Mistake("midpoint-for-mean", replace(right, midpoint_at=points), right.shares())
    yield from _at_wrong_scales(right, evidence)
    if "force" in evidence.keys:
        yield from _in_the_arithmetic(right, evidence)


def squares_the_side(right: Attempt, evidence: Evidence) -> bool:
    """Whether the force is ½γ′·CE² of the student's own CE, to the figures that one writes down."""
    side, force = evidence.values.get("CE"), evidence.values.get("force")
    if not (side and force):
        return False
    weights = right.shares(right.working.unit_weight)
    return any(math.isclose(force, weight * side**2 / 2, rel_tol=_ROUNDED) for weight in weights)


def _in_the_arithmetic(right: Attempt, evidence: Evidence) -> Iterator[Mistake]:
    frequency = _TELLING if squares_the_side(right, evidence) else 1
    yield Mistake("side-for-height", right, right.shares(1 / right.sine), frequency)
    yield Mistake("half-omitted", right, right.shares(2))
    yield Mistake("unit-weight-omitted", right, right.shares(1 / right.working.unit_weight))
    for slip in _SLIPS_OF_AREA:
        yield Mistake("wrong-scale", right, right.shares(slip**2), _USUAL_RATIO)


def _misreadings(problem: Problem, sign: int, index: int) -> dict[str, tuple[Problem, int]]:
    """For each mistake, the problem and the side whose right drawing it is."""
    friction, wall_friction = problem.soil.friction, problem.soil.wall_friction
    faces = list(problem.wall.faces)
    batter, slope = faces[index].batter, problem.ground.slope
    faces[index] = structs.replace(faces[index], batter=-batter)

    def with_frictions(of_soil: float, on_wall: float) -> tuple[Problem, int]:
        soil = structs.replace(problem.soil, frictions=Hodograph.constant(of_soil), wall_friction=on_wall)
        return structs.replace(problem, soils=(soil,)), sign

    def with_ground(**changes: float) -> tuple[Problem, int]:
        return structs.replace(problem, ground=structs.replace(problem.ground, **changes)), sign

    leant = structs.replace(problem, wall=structs.replace(problem.wall, faces=tuple(faces)))
    return {
        "wall-friction-omitted": with_frictions(friction, 0.0),
        "batter-reversed": (leant, sign),
        "slope-ignored": with_ground(slope=0.0),
        "signs-not-reversed": (problem, 1),
        # The slope line turns with the ground, and the base line stays.
        "slope-line-from-ground": with_frictions(friction + sign * slope, wall_friction - sign * slope),
        "base-line-from-vertical": with_frictions(friction, wall_friction - sign * batter),
        "frictions-swapped": with_frictions(wall_friction, friction),
        "surcharge-omitted": with_ground(surcharge=0.0),
    }


def _at_wrong_scales(right: Attempt, evidence: Evidence) -> Iterator[Mistake]:
    """The ratio of two usual scales that is nearest to the lengths, and the very factor that they give."""
    true, measured = readings(right, {}), evidence.values
    lengths = [key for key in READ_LENGTHS if measured.get(key) and true.get(key)]
    if not lengths or evidence.pinned is not None:
        return
    logarithm = fmean(math.log(measured[key] / true[key]) for key in lengths)
    if abs(logarithm) < _LEAST_SLIP_OF_SCALE:
        return
    nearest = min(_RATIOS_OF_SCALES, key=lambda ratio: abs(math.log(ratio) - abs(logarithm)))
    sizes = {nearest ** math.copysign(1, logarithm): _USUAL_RATIO}
    if len(lengths) > 1:  # any factor would explain one length
        sizes.setdefault(math.exp(logarithm), _ANY_RATIO)
    for size, frequency in sizes.items():
        # The force was worked out at the stated scale, or at the one that was really used.
        factors = right.shares() + right.shares(size**-2)
        yield Mistake("wrong-scale", replace(right, size=size), factors, frequency)
