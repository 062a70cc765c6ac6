"""The values printed under a figure: what was given, what was found, and how it was checked."""

from collections.abc import Sequence

from poncelet.figures.page import Page
from poncelet.problem.model import Problem
from poncelet.sheet.blocks import Block
from poncelet.statics.poncelet import Working
from poncelet.statics.poncelet_steps import Case
from poncelet.statics.results import Check, FaceResult
from poncelet.words import Words
from poncelet.words.text import Run, Text


def listed(words: Words, *items: Text) -> Text:
    separator = Run(words.say("language.list_separator"))
    return tuple(run for item in items for run in (separator, *item))[1:]


def given(page: Page, problem: Problem) -> Block:
    words, wall, soil, ground = page.words, problem.wall, problem.soil, problem.ground
    lines = [
        listed(
            words, words("value.height", value=wall.height), words("value.batter", value=wall.faces[0].batter)
        ),
        listed(
            words,
            words("value.unit_weight", value=soil.unit_weight),
            words("value.friction", value=soil.friction),
        ),
        listed(
            words, words("value.wall_friction", value=wall.friction), words("value.slope", value=ground.slope)
        ),
    ]
    if ground.surcharge:
        lines.append(words("value.surcharge", value=ground.surcharge))
    return page.column("heading.given", lines)


def checks_column(page: Page, checks: Sequence[Check], lines: Sequence[Text]) -> Block:
    passed = all(check.passed for check in checks)
    return page.column("heading.checks_passed" if passed else "heading.checks_failed", lines)


def found(page: Page, problem: Problem, side: str, face: FaceResult) -> list[Block]:
    """The result of one face's construction, and its checks."""
    working: Working = face._working
    words = page.words
    if working.case is Case.SELF_SUPPORTING:
        return [page.column("heading.construction", [words(f"{side}.result", value=0)])]
    loaded = working.unit_weight != problem.soil.unit_weight
    gamma = words("symbol.loaded_unit_weight" if loaded else "symbol.unit_weight")
    points, symbol = working.construction.points, words(f"{side}.symbol")
    result = [
        words("found.triangle", side=points["C"].distance(points["E"]), area=face.rebhann_area),
        words("found.force", symbol=symbol, gamma=gamma, value=working.constructed_force),
        words("found.slip_angle", value=face.slip_angle, height=face.height_of_action),
    ]
    if loaded:
        result.insert(1, words("found.loaded_unit_weight", value=working.unit_weight))
    checks = []
    for check in working.checks:
        values = {"value": check.value, "expected": check.expected}
        if check.name == "force":
            checks.append(words(f"{side}.coulomb", value=working.coefficient))
        checks.append(
            words(f"check.{check.name}", gamma=gamma, coefficient=words(f"{side}.coefficient"), **values)
        )
    return [page.column("heading.construction", result), checks_column(page, working.checks, checks)]


def special_case(words: Words, working: Working) -> list[Text]:
    """What a reader who knows only the usual construction needs to be told."""
    key = f"case.{working.case}"
    if working.case is Case.H_AT_D and working.angles.sign < 0:
        key += "-passive"
    notes = [words(key)] if key in words else []
    return notes + ([words("case.glancing")] if "M" in working.construction else [])
