"""Where the file is silent on something that could sink the wall, it is tried."""

import math
from collections.abc import Iterator, Sequence

from msgspec import structs

from poncelet.errors import NoEquilibrium, Notice
from poncelet.problem.body.virtual_back import as_given, on_virtual_back, origin_of
from poncelet.problem.model import GravityWall, Load, Problem
from poncelet.statics.findings import BeyondWedge, WorseMechanism
from poncelet.statics.results import SideResult, StabilityVerdict
from poncelet.statics.stability.assessment import assess
from poncelet.statics.stability.front import table_height
from poncelet.statics.stability.ground import solved_again
from poncelet.statics.stability.working import Trial

_NEAR_THE_END = 0.2  # of the wall's height: a load so near the heel's end may well stand behind it


def verdicts_of(altered: Problem) -> tuple[StabilityVerdict, ...]:
    """Of a problem as a file would give it."""
    worked = on_virtual_back(altered)
    try:
        return assess(worked, solved_again(worked)).verdicts
    except NoEquilibrium:
        return (StabilityVerdict("equilibrium", None, None, passed=False),)


def with_loads(problem: Problem, loads: Sequence[Load]) -> Problem:
    """With these in place of those that have their numbers."""
    every = ({load.number: load for load in (*problem.all_loads, *loads)}).values()
    wedge, elastic = (tuple(load for load in every if load.elastic is kind) for kind in (False, True))
    return structs.replace(problem, loads=wedge, elastic_loads=elastic)


def trials(
    problem: Problem, body: GravityWall, loading: SideResult, findings: Sequence[Notice]
) -> Iterator[Trial]:
    """Each doubt alone. `problem` is as the methods see it."""
    real = as_given(problem)
    if loading.crack_depth and not (real.crack_stated or real.flooded_crack):
        flooded = structs.replace(real, flooded_crack=True)
        yield Trial("dry-crack", {"depth": loading.crack_depth}, verdicts_of(flooded))
    if body.front_water is None and (level := min(table_height(real), body.embedment)) > 0:
        wet = structs.replace(problem, stability=structs.replace(body, front_water=level))
        yield Trial("dry-front", {"level": level}, assess(wet, loading).verdicts)
    unstated = {load.number: load for load in real.loads if not load.model_stated}
    for finding in findings:
        if isinstance(finding, WorseMechanism):
            verdicts = assess(problem, loading, finding.excess).verdicts
            yield Trial("worse-mechanism", {"force": finding.horizontal}, verdicts)
        elif isinstance(finding, BeyondWedge):
            beyond = [unstated[load.number] for load in finding.loads if load.number in unstated]
            yield from _with_others("load-beyond-wedge", real, [_elastic(load) for load in beyond])
    end, reach = origin_of(problem).real, _NEAR_THE_END * real.wall.height
    near = [
        structs.replace(load, offset=end)
        for load in unstated.values()
        if load.offset < end and end - reach <= load.end < math.inf and not load.offset_range
    ]
    yield from _with_others("load-over-heel", real, near)


def _elastic(load: Load) -> Load:
    """The elastic formulas take the vertical part alone."""
    down = math.cos(math.radians(load.tilt))
    return structs.replace(
        load, elastic=True, tilt=0.0, force=down * load.force, pressure=down * load.pressure
    )


def _with_others(code: str, real: Problem, loads: Sequence[Load]) -> Iterator[Trial]:
    if loads:
        names = ", ".join(load.name or str(load.number) for load in loads)
        yield Trial(code, {"loads": names}, verdicts_of(with_loads(real, loads)))
