"""Gathering what the overlay figure shows of a verdict."""

from collections.abc import Sequence
from typing import Any

from poncelet.checking.faces.judging import Judgement
from poncelet.checking.results import Verdict, judgement_of, placed
from poncelet.figures.coulomb.overlay import Pair, figure
from poncelet.figures.drawing import Drawing, drawing_of
from poncelet.figures.layout.frame import LOWEST_WALL
from poncelet.figures.layout.subject import Subject
from poncelet.geometry import Construction, GeometryError
from poncelet.problem.model import ALL_LENGTHS, Problem
from poncelet.problem.output.drawing import as_table
from poncelet.problem.schema import read_drawing_options
from poncelet.statics.results import Solution
from poncelet.words import Words
from poncelet.words.text import literal

_FARTHEST_POINT = 300  # mm from B
_KEPT = ("style", "scale", "letters", "symbols")  # of the problem's own [drawing]


def overlay(
    solution: Solution, verdict: Verdict, rows: Sequence[Sequence[str]], options: dict[str, Any]
) -> Drawing:
    problem, pairs = solution.problem, []
    for part in verdict.parts:
        if judgement := judgement_of(part):
            side = part.section if len(problem.sides) > 1 else None
            place = placed(Words(options["lang"]), side, judgement.right.working.number)
            right, heading = judgement.right.draw().construction, literal(place.capitalize()) if place else ()
            name, theirs = f"{part.section}-{part.face}", _theirs(judgement, right)
            pairs.append(Pair(name, heading, right, theirs, judgement.right.working))
    kept = {key: value for key, value in as_table(problem.drawing).items() if key in _KEPT}
    if scale := _student_scale(problem, pairs):
        kept.setdefault("scale", scale)
    subject = Subject(lambda desk: figure(desk, problem, pairs, rows, verdict.advice), solution)
    return drawing_of(subject, read_drawing_options(kept | options))


def _student_scale(problem: Problem, pairs: Sequence[Pair]) -> float | None:
    """So that the figure can be laid over the drawing. None if it would be illegible, or outgrow a paper."""
    scale = next((measured.scale for measured in problem.measured if measured.values), None)
    if not scale:
        return None
    reach = max(
        point.distance(pair.right.points["B"]) for pair in pairs for point in pair.right.points.values()
    )
    mm = problem.system.millimetres / scale
    return scale if problem.wall.height * mm >= LOWEST_WALL and reach * mm < _FARTHEST_POINT else None


def _theirs(judgement: Judgement, right: Construction) -> Construction:
    """From their own lengths, as far as those make a construction at all."""
    given = {key: value for key, value in judgement.values.items() if key in ALL_LENGTHS and value}
    foot = complex(right.points["B"])
    while given:
        try:
            return judgement.theirs.draw(given, foot).construction
        except (GeometryError, ZeroDivisionError):
            given.popitem()
    return judgement.theirs.draw(foot=foot).construction
