"""The classic mistakes, each as the attempts that a student who made it would produce."""

import math
from collections.abc import Iterator
from statistics import fmean

from msgspec import structs

from poncelet.checking.attempt import Attempt, Values
from poncelet.errors import Refusal
from poncelet.problem.model import LENGTHS, Problem

_USUAL_SLIPS_OF_SCALE = (2, 0.5, 10, 0.1)
_LEAST_SLIP_OF_SCALE = math.log(1.1)  # a smaller factor cannot be told from unsteady drafting


def mistakes(
    problem: Problem, sign: int, index: int, right: Attempt, measured: Values
) -> Iterator[tuple[str, Attempt]]:
    for code, (misread, its_sign) in _misreadings(problem, sign, index).items():
        if (misread, its_sign) != (problem, sign):
            try:
                yield code, Attempt.on(misread, its_sign, index)
            except Refusal:
                continue  # that mistake gives no drawing at all
    misplaced = ("E", "JE") if "BJ" in measured else ("E",)
    for points in misplaced:
        yield "midpoint-for-mean", structs.replace(right, midpoint_at=points)
    yield "side-for-height", structs.replace(right, side_for_height=True)
    yield "unit-weight-omitted", structs.replace(right, force_factor=1 / right.working.unit_weight)
    for attempt in _at_wrong_scales(right, measured):
        yield "wrong-scale", attempt


def _misreadings(problem: Problem, sign: int, index: int) -> dict[str, tuple[Problem, int]]:
    faces = list(problem.wall.faces)
    faces[index] = structs.replace(faces[index], batter=-faces[index].batter)
    return {
        "wall-friction-omitted": (
            structs.replace(problem, soils=(structs.replace(problem.soil, wall_friction=0.0),)),
            sign,
        ),
        "batter-reversed": (
            structs.replace(problem, wall=structs.replace(problem.wall, faces=tuple(faces))),
            sign,
        ),
        "slope-ignored": (structs.replace(problem, ground=structs.replace(problem.ground, slope=0.0)), sign),
        "signs-not-reversed": (problem, 1),
    }


def _at_wrong_scales(right: Attempt, measured: Values) -> Iterator[Attempt]:
    """Any factor would explain one number, so a free factor needs two lengths that agree on it."""
    true = right.draw().values
    lengths = [key for key in LENGTHS if measured.get(key) and true.get(key)]
    sizes = list(_USUAL_SLIPS_OF_SCALE) if lengths else []
    if len(lengths) > 1:
        logarithm = fmean(
            [math.log(measured[key] / true[key]) for key in lengths], [true[key] for key in lengths]
        )
        sizes = [math.exp(logarithm)] if abs(logarithm) > _LEAST_SLIP_OF_SCALE else []
    for size in sizes:
        # The force was worked out at the stated scale, or at the one that was really used.
        yield structs.replace(right, size=size)
        yield structs.replace(right, size=size, force_factor=size**-2)
    if "force" in measured:
        yield from (structs.replace(right, force_factor=slip**2) for slip in _USUAL_SLIPS_OF_SCALE)
