"""Checking the drawings of one row."""

import math
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from poncelet.batch.classwork.readings import measured_tables
from poncelet.batch.variant import Variant
from poncelet.errors import Notice
from poncelet.problem.model import Problem

if TYPE_CHECKING:
    from poncelet.checking.verdict import Verdict

Verdicts = Mapping[str, "Verdict | None"]  # by side; None where nothing was handed in
PASSED, FAILED, NOT_HANDED_IN, NOT_CHECKED = "passed", "failed", "not-handed-in", "not-checked"
# No ruler or protractor gives four figures, and the key shows at least as many.
_RULER_FIGURES, _SAME_AS_KEY = 3, 5e-4


def mark(variant: Variant, problem: Problem, lang: str) -> Verdicts:
    """Nothing for a table without measured columns."""
    if not variant.is_marked:
        return {}
    from poncelet.checking.verdict import check

    tables = measured_tables(variant.readings(), problem.sides, len(problem.wall.faces))
    verdicts: dict[str, Verdict | None] = dict.fromkeys(problem.sides)
    for side, of_side in tables.items():
        measured = of_side if len(of_side) > 1 else of_side[0]
        verdicts[side] = check(problem.to_dict() | {"side": side, "measured": measured}, lang=lang)
    return verdicts


def described(verdict: "Verdict | None") -> dict[str, Any]:
    if verdict is None:
        return {"outcome": NOT_HANDED_IN, "passed": None}
    return {"outcome": PASSED if verdict.passed else FAILED} | verdict.to_dict()


def doubts(variant: Variant, verdicts: Verdicts) -> list[Notice]:
    """What a teacher should know before trusting a verdict."""
    given = [verdict for verdict in verdicts.values() if verdict]
    notices = [Notice("same-as-key")] if any(map(_is_too_exact, given)) else []
    if given and (empty := variant.unmeasured()):
        notices.append(Notice("partly-measured", columns="; ".join(empty)))
    return notices


def _is_too_exact(verdict: "Verdict") -> bool:
    items = verdict.items
    finer_than_ruler = any(float(f"{item.measured:.{_RULER_FIGURES}g}") != item.measured for item in items)
    exact = all(math.isclose(item.measured, item.expected, rel_tol=_SAME_AS_KEY) for item in items)
    return finer_than_ruler and exact
