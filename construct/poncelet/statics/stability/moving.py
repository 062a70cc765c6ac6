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
from poncelet.statics.stability.working import Place, StabilityWorking

Offsets = tuple[float, ...]
MOST_MOVING = 4
_STEPS, _HALVINGS = 8, 5  # of the first scan, and of its step round the worst place
_REACH = 2.5  # heights of the wall behind the heel, beyond which only the range's end is tried
_JUST_BEFORE = 1e-4  # of the wall's height
_JOINT = "joint"  # begins the name of the moment on one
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
    if len(moving) > MOST_MOVING:
        raise InputError("too-many", "load.offset_range", count=len(moving), limit=MOST_MOVING)
    if len(problem.sides) > 1:
        raise InputError("range-on-both-sides", "side")

    def placed(offsets: Offsets) -> Problem:
        return with_loads(
            problem, [structs.replace(load, offset=x) for load, x in zip(moving, offsets, strict=True)]
        )

    first, *others = _search(problem, moving, lambda offsets: _measures(placed(offsets)))
    solution = solve(placed(first))
    if solution.stability is None:
        return solution
    quick = (solve(structs.replace(placed(offsets), second_opinion=False)).stability for offsets in others)
    results = [solution.stability, *filter(None, quick)]
    whole = _worst_of([Place(*pair) for pair in zip((first, *others), results, strict=True)])
    replaced = {warning.message for warning in cautions.of_failure(solution.stability)}
    kept = [warning for warning in solution.warnings if warning.message not in replaced]
    more = (warning for result in results[1:] for warning in StabilityWorking.of(result).warnings)
    known = {warning.code for warning in kept}
    kept += {
        one.code: one for one in more if one.code in whole.reservations and one.code not in known
    }.values()
    return structs.replace(solution, stability=whole, warnings=(*kept, *cautions.of_failure(whole)))


def _measures(problem: Problem) -> dict[str, float]:
    """By name, each the greater the worse."""
    if body := problem.stability:
        moments = {f"{_JOINT} {y}": abs(course_above(problem, body, y).moment) for y in body.joints}
        return {verdict.name: usage(verdict) for verdict in verdicts_of(problem)} | moments
    (side,) = problem.sides
    try:
        force = solve_side(structs.replace(problem, method="auto"), side, checked=False).total_horizontal
    except NoEquilibrium:
        return {"force": math.inf}
    return {"force": -force if side == "passive" else force}


def _search(
    problem: Problem, moving: Sequence[Load], measure: Callable[[Offsets], dict[str, float]]
) -> list[Offsets]:
    """The places that are worst for some measure, the worst of all first. The loads are moved in turn."""
    worked, height = on_virtual_back(problem), problem.wall.height
    end, back = origin_of(worked).real, worked.wall.height
    found: dict[Offsets, dict[str, float]] = {}

    def visit(offsets: Offsets, index: int, x: float) -> None:
        low, high = moving[index].offset_range or (x, x)
        moved = (*offsets[:index], min(max(x, low), high), *offsets[index + 1 :])
        if moved not in found:
            found[moved] = measure(moved)

    def worst() -> list[Offsets]:
        """One place serves every measure for which it is as bad as any."""
        names = dict.fromkeys(name for measures in found.values() for name in measures)
        greatest = {name: max(measures.get(name, -math.inf) for measures in found.values()) for name in names}
        places: list[Offsets] = []
        for name in sorted(names, key=lambda name: (name.startswith(_JOINT), -greatest[name])):
            least = greatest[name] * (1 - math.copysign(_AS_BAD, greatest[name]))
            places.append(next(at for at in (*places, *found) if found[at].get(name, -math.inf) >= least))
        return list(dict.fromkeys(places))

    ranges = [load.offset_range or (load.offset, load.offset) for load in moving]
    visit(tuple(min(max(end, low), high) for low, high in ranges), 0, end)
    for index, (load, (low, high)) in enumerate(zip(moving, ranges, strict=True)):
        step = (min(high, max(low, end) + _REACH * height) - low) / _STEPS
        on_heel = end - (load.width or _JUST_BEFORE * height)
        nearest = end + (NEAREST + _JUST_BEFORE) * back if load.elastic else end  # its formula changes there
        for offsets in worst():
            for x in (end, on_heel, nearest, high, *(low + step * count for count in range(_STEPS + 1))):
                visit(offsets, index, x)
        for _ in range(_HALVINGS):
            step /= 2
            for offsets in worst():
                visit(offsets, index, offsets[index] - step)
                visit(offsets, index, offsets[index] + step)
    return worst()


def _worst_of(places: list[Place]) -> StabilityResult:
    """The first place's result, with each verdict, its values, and each joint from where that is worst."""
    verdicts, values = {}, dict[str, object]()
    judged = [(verdict, place) for place in places for verdict in place.result.verdicts]
    for name in dict.fromkeys(verdict.name for verdict, _ in judged):
        verdict, place = max(
            (pair for pair in judged if pair[0].name == name), key=lambda pair: usage(pair[0])
        )
        verdicts[name] = structs.replace(verdict, offsets=place.offsets)
        values |= {field: getattr(place.result, field) for field in _FIELDS.get(name, ())}
    results = [place.result for place in places]
    worst, workings = max(results, key=severity), [StabilityWorking.of(result) for result in results]
    at_joints = zip(*(working.courses for working in workings), strict=True)
    courses = tuple(max(each, key=lambda course: abs(course.moment)) for each in at_joints)
    joints = tuple(
        joint_of(course, joint.height) for course, joint in zip(courses, worst.joints, strict=True)
    )
    trials = StabilityWorking.of(worst).trials
    working = structs.replace(workings[0], places=tuple(places), trials=trials, courses=courses)
    whole = structs.replace(results[0], **values, joints=joints, _working=working)
    return with_verdicts(whole, list(verdicts.values()), worst.reservations)
