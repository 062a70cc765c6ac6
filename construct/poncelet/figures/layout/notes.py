"""The values printed under a figure: what was given, the totals, and whether the checks passed."""

from collections.abc import Sequence

from poncelet.figures.layout.data import given_columns as given_columns
from poncelet.figures.layout.data import wall_friction as wall_friction
from poncelet.figures.layout.desk import Desk
from poncelet.problem.model import Problem
from poncelet.sheet import blocks
from poncelet.sheet.blocks import Block
from poncelet.statics.results import Check, SideResult, Solution
from poncelet.words import Words
from poncelet.words.text import Text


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


def checks_column(desk: Desk, checks: Sequence[Check], lines: Sequence[Text]) -> Block:
    passed = all(check.passed for check in checks)
    return desk.column("heading.checks_passed" if passed else "heading.checks_failed", lines)
