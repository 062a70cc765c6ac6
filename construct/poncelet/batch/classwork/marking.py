"""Checking the drawings and the answers of one row."""

import math
from collections import Counter
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, NamedTuple

from msgspec import structs

from poncelet.batch.classwork.readings import Work, work_of
from poncelet.batch.key_formats import Cell
from poncelet.batch.variant import Variant
from poncelet.errors import Notice
from poncelet.problem.schema import read_problem
from poncelet.statics.results import Solution
from poncelet.words import Words

if TYPE_CHECKING:
    from poncelet.checking.results import Verdict

Verdicts = Mapping[str, "Verdict | None"]  # by side or other section; None where nothing was handed in
NOT_HANDED_IN, NOT_CHECKED = "not-handed-in", "not-checked"
OUTCOMES = ("failed", "too-coarse", "passed", NOT_HANDED_IN, NOT_CHECKED)
MARKS = ("right", "follows", "off", "missing")
# No ruler or protractor gives four figures, and the key shows at least as many.
_RULER_FIGURES, _SAME_AS_KEY = 3, 5e-4


class Marked(NamedTuple):
    verdicts: Verdicts
    marks: Mapping[str, Cell]  # the student's line in the sheet of marks, by column


def marked(variant: Variant, stated: Mapping[str, Any], solution: Solution, lang: str) -> Marked:
    """`solution` is of the problem `stated`. Nothing for a table without columns of students' work."""
    if not variant.is_marked:
        return Marked({}, {})
    from poncelet.checking.results import by_section
    from poncelet.checking.verdict import can_measure, checked

    problem = solution.problem
    work, words = work_of(variant.readings(), problem, is_drawn=can_measure(problem)), Words(lang)
    verdicts: dict[str, Verdict | None] = dict.fromkeys(problem.sides)
    if not work.measured and not work.answers.keys() - {"tolerance"}:
        return Marked(verdicts, {"outcome": words.say(f"batch.drawing-{NOT_HANDED_IN}")})
    handed_in = {"measured": work.measured, "answers": work.answers}
    problem = read_problem({**stated, **{name: part for name, part in handed_in.items() if part}})
    verdict = checked(problem, lang, structs.replace(solution, problem=problem))
    return Marked(verdicts | by_section(verdict), _line(verdict, work, variant, words))


def _line(verdict: "Verdict", work: Work, variant: Variant, words: Words) -> dict[str, Cell]:
    from poncelet.checking.results import cells_of, mark_of

    by_column = dict.fromkeys(variant.unmeasured(), "missing")
    for item in verdict.items:
        column = work.columns.get((item.side, item.face, item.name)) or work.columns[None, None, item.name]
        by_column[column] = mark_of(item)
    counts = Counter(by_column.values())
    return {
        "outcome": words.say(f"batch.drawing-{verdict.outcome}"),
        **{name: counts[name] for name in MARKS},
        "first_wrong": next((cells_of(item)[0] for item in verdict.items if not item.passed), None),
        "advice": " ".join(verdict.advice.splitlines()),
        **{column: words.say(f"checking.{name}") for column, name in by_column.items() if name != "missing"},
    }


def drawn(verdicts: Verdicts) -> list["Verdict"]:
    """Those that have a drawing to lay over the right one."""
    given = [verdict for verdict in verdicts.values() if verdict]
    if not given:
        return []
    from poncelet.checking.verdict import has_drawings

    return [verdict for verdict in given if has_drawings(verdict)]


def described(verdict: "Verdict | None") -> dict[str, Any]:
    return verdict.to_dict() if verdict else {"outcome": NOT_HANDED_IN, "passed": None}


def outcome_of(verdicts: Mapping[str, Mapping[str, Any]]) -> str:
    """Of a student, from the `described` verdicts."""
    return min((verdict["outcome"] for verdict in verdicts.values()), key=OUTCOMES.index, default=NOT_CHECKED)


def doubts(variant: Variant, verdicts: Verdicts) -> list[Notice]:
    """What a teacher should know before trusting a verdict."""
    notices = [Notice("same-as-key")] if any(map(_is_too_exact, drawn(verdicts))) else []
    if any(verdicts.values()) and (empty := variant.unmeasured()):
        notices.append(Notice("partly-measured", columns="; ".join(empty)))
    return notices


def _is_too_exact(verdict: "Verdict") -> bool:
    """Of the measurements. An answer, which has a path for its name, may well be exact."""
    pairs = [(float(item.measured), float(item.expected)) for item in verdict.items if "." not in item.name]
    finer_than_ruler = any(float(f"{given:.{_RULER_FIGURES}g}") != given for given, _ in pairs)
    return finer_than_ruler and all(math.isclose(*pair, rel_tol=_SAME_AS_KEY) for pair in pairs)
