"""Gathering what the overlay figure shows of a verdict."""

from typing import TYPE_CHECKING, Any

from poncelet.checking.judging import Judgement
from poncelet.figures.coulomb import overlay as figure
from poncelet.figures.drawing import Drawing
from poncelet.figures.layout.composer import LOWEST_WALL, Composer
from poncelet.geometry import Construction, GeometryError
from poncelet.problem.model import LENGTHS
from poncelet.problem.schema import read_drawing_options

if TYPE_CHECKING:
    from poncelet.checking.verdict import Verdict

_FARTHEST_POINT = 300  # mm from B


def overlay(verdict: "Verdict", options: dict[str, Any]) -> Drawing:
    solution = verdict._solution
    saved = solution.problem.to_dict().get("drawing", {})
    kept = {key: saved[key] for key in ("style", "scale") if key in saved}
    # At the student's own scale, so that it can be laid over the drawing, if that is of a paper's size.
    scale = next((measured.scale for measured in solution.problem.measured if measured.values), None)
    reach = max(max(map(abs, points)) for points in map(_from_foot, verdict._judgements.values()))
    if (
        scale
        and solution.problem.wall.height * 1000 / scale >= LOWEST_WALL
        and reach * 1000 / scale < _FARTHEST_POINT
    ):
        kept.setdefault("scale", scale)
    page = Composer(read_drawing_options(kept | options | {"lang": verdict._lang}), solution)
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


def _from_foot(judgement: Judgement) -> list[complex]:
    points = judgement.right.draw().construction.points
    return [complex(point) - complex(points["B"]) for point in points.values()]


def _theirs(judgement: Judgement) -> Construction:
    """From their own lengths, as far as those make a construction at all."""
    given = {key: value for key, value in judgement.values.items() if key in LENGTHS and value}
    while given:
        try:
            return judgement.theirs.draw(given=given).construction
        except (GeometryError, ZeroDivisionError):
            given.popitem()
    return judgement.theirs.draw().construction
