"""Several named cases of one problem, as one solution."""

from collections.abc import Sequence

from msgspec import structs

from poncelet.statics.results import CaseResult, Solution


def with_cases(solved: Sequence[tuple[str, Solution]]) -> Solution:
    """The first solution, with all as its `cases`. Its wall passes only if that of every case does."""
    cases = tuple(CaseResult(**structs.asdict(solution), name=name) for name, solution in solved)
    first = solved[0][1]
    walls = [case.stability for case in cases if case.stability]
    whole = first.stability and structs.replace(first.stability, passed=all(wall.passed for wall in walls))
    return structs.replace(first, stability=whole, cases=cases)
