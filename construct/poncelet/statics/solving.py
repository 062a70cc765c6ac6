"""Choosing the method, and gathering its results into a `Solution`."""

from collections.abc import Mapping
from typing import Any

from poncelet.errors import Notice
from poncelet.problem.model import Problem
from poncelet.problem.schema import read_problem
from poncelet.statics import poncelet
from poncelet.statics.results import Solution
from poncelet.statics.stability import assess


def solve(problem: Problem | Mapping[str, Any]) -> Solution:
    """Solve a `Problem`, or a dict shaped like the problem file. Raises `InputError` or `NoEquilibrium`."""
    if not isinstance(problem, Problem):
        problem = read_problem(problem)
    # Stability rests on the active force, whichever side is asked for.
    needed = dict.fromkeys(problem.sides + (("active",) if problem.stability else ()))
    sides = {side: poncelet.solve_side(problem, side) for side in needed}
    stability = assess(problem, problem.stability, sides["active"]) if problem.stability else None
    warnings = [warning for result in sides.values() for warning in result._warnings]
    warnings += [
        Notice("check-failed", name=check.name, value=check.value, expected=check.expected)
        for result in sides.values()
        for check in result.checks
        if not check.passed
    ]
    warnings += stability._warnings if stability else ()
    distinct = tuple({warning.message: warning for warning in warnings}.values())
    return Solution(problem, distinct, stability=stability, **{side: sides[side] for side in problem.sides})
