"""Loads that may stand anywhere in a range: the search for their worst places."""

import math
from collections.abc import Callable, Sequence

from msgspec import structs

from poncelet.errors import InputError, NoEquilibrium
from poncelet.problem.body.virtual_back import on_virtual_back, origin_of
from poncelet.problem.model import Load, Problem
from poncelet.statics.elastic.stresses import NEAREST
from poncelet.statics.results import Solution, StabilityResult
from poncelet.statics.sides import solve_side
from poncelet.statics.stability import cautions
from poncelet.statics.stability.joints import course_above, joint_of
from poncelet.statics.stability.trials import verdicts_of, with_loads
from poncelet.statics.stability.verdicts import severity, usage, with_verdicts
from poncelet.statics.stability.working import StabilityWorking

Offsets = tuple[float, ...]
_MOST_MOVING = 4
_STEPS, _HALVINGS = 8, 5  # of the first scan, and of its step round the worst place
_REACH = 2.5  # heights of the back behind it, beyond which only the range's end is tried
_HAIR = 1e-4  # of that height
_AS_BAD = 1e-6  # relative
# The fields of a result that go with each verdict.
_FIELDS = {
    "sliding": ("driving", "resisting", "sliding_factor"),
    "overturning": ("overturning_factor",),
    "snip": ("snip_allowed", "snip_passed"),
    "bearing": ("bearing_capacity", "bearing_factor"),
    "deep-sliding": ("deep_sliding_factor",),
}


def at_worst_places(problem: Problem, solve: Callable[[Problem], Solution]) -> Solution:
    """Solved with the loads where the wall is nearest to failing. Each verdict is of its own worst place.

    Without `[stability]` they stand where the force is worst.
    """
    moving = [load for load in problem.all_loads if load.offset_range]
    if len(moving) > _MOST_MOVING:
        raise InputError("too-many", "load.offset_range", count=len(moving), limit=_MOST_MOVING)
    if len(problem.sides) > 1:
        raise InputError("range-on-both-sides", "side")
    places = _search(problem, moving)
    quick = structs.replace(problem, second_opinion=False)
    solution, *others = (solve(_placed(quick if n else problem, moving, at)) for n, at in enumerate(places))
    if solution.stability is None:
        return solution
    whole = _worst_of(
        {at: one.stability for at, one in zip(places, (solution, *others), strict=True) if one.stability}
    )
    doubts = {one.code: one for other in others for one in other.warnings if one.code in whole.reservations}
    replaced = {warning.code for warning in cautions.of_failure(problem, solution.stability)} | doubts.keys()
    kept = (warning for warning in solution.warnings if warning.code not in replaced)
    warnings = (*kept, *doubts.values(), *cautions.of_failure(problem, whole))
    return structs.replace(solution, stability=whole, warnings=warnings)


def _placed(problem: Problem, moving: Sequence[Load], offsets: Offsets) -> Problem:
    return with_loads(
        problem, [structs.replace(one, offset=x) for one, x in zip(moving, offsets, strict=True)]
    )


def _measures(problem: Problem) -> dict[str | float, float]:
    """Each is the greater the worse. A verdict's goes by its name, and a joint's by its height."""
    if body := problem.stability:
        moments: dict[str | float, float]
        moments = {height: abs(course_above(problem, body, height).moment) for height in body.joints}
        return {**{verdict.name: usage(verdict) for verdict in verdicts_of(problem)}, **moments}
    try:
        side = solve_side(structs.replace(problem, method="auto"), problem.side, checked=False)
    except NoEquilibrium:
        return {"force": math.inf}
    return {"force": -side.total_horizontal if problem.side == "passive" else side.total_horizontal}


def _search(problem: Problem, moving: Sequence[Load]) -> list[Offsets]:
    """The places that are worst for some measure, the worst of all first. The loads are moved in turn."""
    worked = on_virtual_back(problem)
    end, height = origin_of(worked).real, worked.wall.height
    ranges = [load.offset_range for load in moving if load.offset_range]
    found: dict[Offsets, dict[str | float, float]] = {}

    def visit(offsets: Sequence[float]) -> None:
        within = tuple(min(max(x, low), high) for x, (low, high) in zip(offsets, ranges, strict=True))
        found[within] = found.get(within) or _measures(_placed(problem, moving, within))

    visit([end] * len(moving))
    for index, (load, (low, high)) in enumerate(zip(moving, ranges, strict=True)):
        step = (min(high, max(low, end) + _REACH * height) - low) / _STEPS
        # A load's effect jumps where it leaves the heel, and where the elastic formula changes.
        jumps = end - (load.width or _HAIR * height), end, end + load.elastic * (NEAREST + _HAIR) * height
        for offsets in _worst(found):
            for x in (*jumps, high, *(low + step * count for count in range(_STEPS + 1))):
                visit((*offsets[:index], x, *offsets[index + 1 :]))
        for halving in range(1, _HALVINGS + 1):
            for offsets in _worst(found):
                for way in (-1, 1):
                    visit((*offsets[:index], offsets[index] + way * step / 2**halving, *offsets[index + 1 :]))
    return _worst(found)


def _worst(found: dict[Offsets, dict[str | float, float]]) -> list[Offsets]:
    """One place serves every measure for which it is as bad as any. The joints come last."""
    names = dict.fromkeys(name for measures in found.values() for name in measures)
    greatest = {name: max(measures.get(name, -math.inf) for measures in found.values()) for name in names}
    places: list[Offsets] = []
    for name in sorted(names, key=lambda name: (not isinstance(name, str), -greatest[name])):
        least = greatest[name] * (1 - math.copysign(_AS_BAD, greatest[name]))
        places.append(next(at for at in (*places, *found) if found[at].get(name, -math.inf) >= least))
    return list(dict.fromkeys(places))


def _worst_of(places: dict[Offsets, StabilityResult]) -> StabilityResult:
    """The first place's result, with each verdict, its values, and each joint from where that is worst."""
    every = [structs.replace(one, offsets=at) for at, result in places.items() for one in result.verdicts]
    names = dict.fromkeys(verdict.name for verdict in every)
    verdicts = [max((one for one in every if one.name == name), key=usage) for name in names]
    values = {key: getattr(places[one.offsets], key) for one in verdicts for key in _FIELDS.get(one.name, ())}
    first, worst = next(iter(places.values())), max(places.values(), key=severity)
    at_joints = zip(*(StabilityWorking.of(result).courses for result in places.values()), strict=True)
    courses = tuple(max(each, key=lambda course: abs(course.moment)) for each in at_joints)
    joints = tuple(map(joint_of, courses, (joint.height for joint in first.joints)))
    trials = StabilityWorking.of(worst).trials
    working = structs.replace(StabilityWorking.of(first), places=places, trials=trials, courses=courses)
    whole = structs.replace(first, **values, joints=joints, _working=working)
    return with_verdicts(whole, verdicts, worst.reservations)
