"""The main results and the checks as plain text, for a terminal or a page to lay out."""

from poncelet.problem.output.notation import spelling_of
from poncelet.report.summary.cases import overview
from poncelet.report.summary.rows import Summary
from poncelet.report.summary.silo import summarise_silo
from poncelet.report.summary.wall import summarise_wall
from poncelet.statics.results import Solution
from poncelet.statics.stability.axes import as_worked
from poncelet.words import Words
from poncelet.words.spelling import spelt
from poncelet.words.units import measured_in

__all__ = ["Summary", "summarise"]


def summarise(solution: Solution, lang: str = "en") -> Summary:
    return summary_in(Words(lang), solution)


def summary_in(words: Words, solution: Solution) -> Summary:
    """With its numbers as `words` writes them."""
    problem = solution.problem
    with spelt(spelling_of(problem)), measured_in(problem.system):
        if solution.cases:
            each = tuple(summary_in(words, case)._replace(title=case.name) for case in solution.cases)
            return each[0]._replace(title=problem.title, cases=each, overview=overview(words, solution))
        if solution.silo and problem.silo:
            return summarise_silo(words, problem.title, problem.silo, solution.silo)
        return summarise_wall(words, as_worked(solution))
