"""Several named cases of one problem, as one solution."""

from collections.abc import Sequence

from msgspec import structs

from poncelet.statics.results import CaseResult, Solution
from poncelet.statics.stability.verdicts import severity
from poncelet.statics.stability.working import StabilityWorking


def with_cases(solved: Sequence[tuple[str, Solution]]) -> Solution:
    """The first solution, with all as its `cases`. The outcome of its wall is the worst of them."""
    cases = tuple(CaseResult(**structs.asdict(solution), name=name) for name, solution in solved)
    first = structs.replace(solved[0][1], cases=cases)
    walls = [(case.name, case.stability) for case in cases if case.stability]
    if first.stability is None:
        return first
    worst = max((wall for _, wall in walls), key=severity)
    whole = structs.replace(
        first.stability,
        passed=worst.passed,
        outcome=worst.outcome,
        reservations=tuple(dict.fromkeys(code for _, wall in walls for code in wall.reservations)),
        not_judged=max((wall.not_judged for _, wall in walls), key=len),
        _working=structs.replace(StabilityWorking.of(first.stability), cases=tuple(walls)),
    )
    return structs.replace(first, stability=whole)


def governing_case(solution: Solution) -> Solution:
    """That whose wall is nearest to failing, or fails by the most. Without cases, the solution itself."""
    walls = [(case, case.stability) for case in solution.cases if case.stability]
    return max(walls, key=lambda pair: severity(pair[1]))[0] if walls else solution
