"""Gathering what the overlay figure shows of a verdict."""

from collections.abc import Sequence
from typing import Any

from poncelet.checking.judging import Judgement, Row
from poncelet.figures.coulomb import overlay as figure
from poncelet.figures.drawing import Drawing
from poncelet.figures.layout.composer import Composer
from poncelet.figures.layout.frame import LOWEST_WALL
from poncelet.geometry import Construction, GeometryError
from poncelet.problem.model import ALL_LENGTHS
from poncelet.problem.schema import read_drawing_options
from poncelet.statics.results import Solution

_FARTHEST_POINT = 300  # mm from B


def overlay(
    solution: Solution, judgements: Sequence[Judgement], rows: list[Row], advice: str, options: dict[str, Any]
) -> Drawing:
    saved = solution.problem.to_dict().get("drawing", {})
    kept = {key: saved[key] for key in ("style", "scale", "letters") if key in saved}
    scale = _student_scale(solution, judgements)
    if scale:
        kept.setdefault("scale", scale)
    composer = Composer(read_drawing_options(kept | options), solution)
    pairs = [
        figure.Pair(
            judgement.right.draw().construction,
            _theirs(judgement),
            judgement.theirs.size,
            judgement.right.working,
        )
        for judgement in judgements
    ]
    sheet = figure.figure(composer, solution, pairs, rows, advice)
    return Drawing(sheet, tuple(composer.warnings))


def _student_scale(solution: Solution, judgements: Sequence[Judgement]) -> float | None:
    """So that the figure can be laid over the drawing. None if it would be illegible, or outgrow a paper."""
    scale = next((measured.scale for measured in solution.problem.measured if measured.values), None)
    if not scale:
        return None
    reach = max(abs(point) for judgement in judgements for point in _from_foot(judgement))
    legible = solution.problem.wall.height * solution.problem.system.millimetres / scale >= LOWEST_WALL
    fits = reach * solution.problem.system.millimetres / scale < _FARTHEST_POINT
    return scale if legible and fits else None


def _from_foot(judgement: Judgement) -> list[complex]:
    points = judgement.right.draw().construction.points
    return [complex(point) - complex(points["B"]) for point in points.values()]


def _theirs(judgement: Judgement) -> Construction:
    """From their own lengths, as far as those make a construction at all."""
    given = {key: value for key, value in judgement.values.items() if key in ALL_LENGTHS and value}
    while given:
        try:
            return judgement.theirs.draw(given=given).construction
        except (GeometryError, ZeroDivisionError):
            given.popitem()
    return judgement.theirs.draw().construction
