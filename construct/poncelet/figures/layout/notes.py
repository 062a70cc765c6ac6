"""The values printed under a figure: its totals in full or in a line, and whether the checks passed."""

from collections.abc import Sequence

from poncelet.figures.layout.data import given_columns as given_columns
from poncelet.figures.layout.desk import Desk
from poncelet.problem.model import Problem
from poncelet.sheet import blocks
from poncelet.sheet.blocks import Block
from poncelet.statics.results import Check, SideResult, Solution, elastic_part, sides_of
from poncelet.words import Words, listed
from poncelet.words.text import Text, plain


def given(desk: Desk, problem: Problem) -> Block:
    """`given_columns` as one block."""
    columns = given_columns(desk, problem)
    return columns[0] if len(columns) == 1 else blocks.flow(columns, desk.width)


def whole_load(words: Words, result: SideResult) -> list[Text]:
    lines = [words("water.total", value=result.total_horizontal)]
    if result.total_height_of_action is not None:
        lines.append(words("water.total-height", value=result.total_height_of_action))
    return lines


def total(desk: Desk, side: str, result: SideResult, more: Sequence[Text] = ()) -> Block:
    """The resultant on one side, with its components and its height. With water, the whole load is first."""
    words = desk.words
    lines = [words(f"{side}.result", value=result.force)]
    if result.water_force:
        lines = [
            *whole_load(words, result),
            words("water.soil", force=words(f"{side}.force", value=result.force)),
        ]
    if result.height_of_action is not None:
        lines.append(words("found.components", horizontal=result.horizontal, vertical=result.vertical))
        lines.append(words("found.height", value=result.height_of_action))
    if result.water_force:
        lines.append(words("found.water", value=result.water_force))
    is_part = desk.soil_only and side != "passive"
    return desk.column("elastic.without" if is_part else f"{side}.total", [*lines, *more])


def approximate(desk: Desk, solution: Solution) -> list[Text]:
    """The remark that a broken back is solved only approximately."""
    return [desk.words("case.broken-wall")] if len(solution.problem.wall.faces) > 1 else []


def is_shaken(problem: Problem) -> bool:
    return bool(problem.seismic and (problem.seismic.kh or problem.seismic.kv))


def checks_column(desk: Desk, checks: Sequence[Check], lines: Sequence[Text] | None = None) -> Block:
    """By default each check has a line with its two values."""
    if lines is None:
        lines = [desk.words(f"check.{one.name}", value=one.value, expected=one.expected) for one in checks]
    passed = all(check.passed for check in checks)
    return desk.column("heading.checks_passed" if passed else "heading.checks_failed", lines)


def results(words: Words, solution: Solution) -> Text:
    """Each side's force, and where it acts."""
    return listed(words, *(of_side(words, side, result) for side, result in sides_of(solution).items()))


def of_side(words: Words, side: str, result: SideResult) -> Text:
    if result.height_of_action is None or result.water_force:
        return _force(words, side, result)
    return listed(words, _force(words, side, result), words("found.height", value=result.height_of_action))


def forces(words: Words, solution: Solution) -> str:
    """A sentence for each side's force."""
    return "".join(f" {plain(_force(words, side, result))}." for side, result in sides_of(solution).items())


def _force(words: Words, side: str, result: SideResult) -> Text:
    soil = words(f"{side}.force", value=result.force)
    if not result.water_force or result.total_height_of_action is None:
        return soil
    total, height = result.total_horizontal, result.total_height_of_action
    return words("water.description", total=total, height=height, soil=soil, water=result.water_force)


def elastic_sum(words: Words, solution: Solution) -> list[Text]:
    """The soil's part, the elastic part and their sum. Nothing if there are no elastic loads."""
    found = []
    for result in sides_of(solution).values():
        elastic = elastic_part(result)
        if not elastic:
            continue
        found.append(words("elastic.soil", value=elastic.soil.force))
        found.append(words("elastic.added", value=result.elastic_force))
        found.append(words("elastic.sum", value=result.force))
        if result.vertical:
            found.append(words("found.components", horizontal=result.horizontal, vertical=result.vertical))
        if result.height_of_action is not None:
            found.append(words("found.height", value=result.height_of_action))
        if result.water_force:
            found.append(words("elastic.with-water", value=result.total_horizontal))
    return found
