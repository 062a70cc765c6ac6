"""Gathering what the overlay figure shows of a verdict."""

from typing import TYPE_CHECKING, Any

from poncelet.checking.judging import Judgement
from poncelet.figures import overlay as figure
from poncelet.figures.drawing import Drawing
from poncelet.figures.page import Page
from poncelet.geometry import Construction, GeometryError
from poncelet.problem.model import LENGTHS
from poncelet.problem.schema import read_drawing_options

if TYPE_CHECKING:
    from poncelet.checking.verdict import Verdict


def overlay(verdict: "Verdict", options: dict[str, Any]) -> Drawing:
    solution = verdict._solution
    saved = solution.problem.to_dict().get("drawing", {})
    kept = {key: saved[key] for key in ("style", "scale") if key in saved}
    page = Page(read_drawing_options(kept | options | {"lang": verdict._lang}), solution)
    pairs = [
        figure.Pair(
            judgement.right.draw().construction,
            _theirs(judgement),
            judgement.theirs.size,
            judgement.right.working,
        )
        for judgement in verdict._judgements.values()
    ]
    return Drawing(
        figure.figure(page, solution, pairs, verdict._rows(), verdict.advice), tuple(page.warnings)
    )


def _theirs(judgement: Judgement) -> Construction:
    """From their own lengths, as far as those make a construction at all."""
    given = {key: value for key, value in judgement.values.items() if key in LENGTHS and value}
    while given:
        try:
            return judgement.theirs.draw(given=given).construction
        except (GeometryError, ZeroDivisionError):
            given.popitem()
    return judgement.theirs.draw().construction
