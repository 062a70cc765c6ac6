"""Asking for limit analysis. The solver loads only now, and a site that was just analysed is remembered."""

from dataclasses import dataclass, field
from functools import lru_cache

from poncelet.problem.model import Problem
from poncelet.statics.limit.mechanism import Effort, NoOpinion, Opinion

SECOND_OPINION = Effort(refinements=3, work=80_000_000, toll=1.5e-4)
AS_METHOD = Effort(refinements=5, work=300_000_000)
_REMEMBERED = 16  # so that a note's figures, and cases that differ only in the wall, share one analysis


@dataclass(frozen=True)
class _Question:
    facts: tuple[object, ...]  # all of the problem that the analysis reads
    sign: int
    effort: Effort
    problem: Problem = field(compare=False)


def opinion(problem: Problem, sign: int, effort: Effort) -> Opinion:
    """Raises `NoOpinion`."""
    try:
        import highspy  # noqa: F401
    except ImportError:
        raise NoOpinion("no-solver") from None
    site = problem.wall, problem.ground, problem.soils, problem.loads, problem.water, problem.seismic
    answer = _answer(_Question((*site, problem.tension_cutoff), sign, effort, problem))
    if isinstance(answer, str):
        raise NoOpinion(answer)
    return answer


@lru_cache(_REMEMBERED)
def _answer(question: _Question) -> Opinion | str:
    from poncelet.statics.limit.analysis import analyse

    try:
        return analyse(question.problem, question.sign, question.effort)
    except NoOpinion as none:
        return none.reason
