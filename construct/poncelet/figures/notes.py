"""The values printed under a figure: what was given, what was found, and how it was checked."""

from collections.abc import Sequence

from poncelet.figures.page import Page
from poncelet.problem.model import Problem
from poncelet.sheet.blocks import Block
from poncelet.statics.poncelet import Working
from poncelet.statics.poncelet_steps import Case
from poncelet.statics.results import Check, FaceResult, SideResult, Solution
from poncelet.words import Words
from poncelet.words.text import Run, Text


_MOST_LISTED = 8


def listed(words: Words, *items: Text) -> Text:
    separator = Run(words.say("language.list_separator"))
    return tuple(run for item in items for run in (separator, *item))[1:]


def given(page: Page, problem: Problem) -> Block:
    words, wall, soil, ground = page.words, problem.wall, problem.soil, problem.ground
    if len(wall.faces) == 1:
        lines = [listed(words, words("value.height", value=wall.height), words("value.batter", value=wall.faces[0].batter))]
    elif len(wall.faces) <= _MOST_LISTED:
        lines = [words("value.face", number=n, height=face.height, batter=face.batter) for n, face in enumerate(wall.faces, 1)]
    else:
        lines = [listed(words, words("value.height", value=wall.height), words("value.faces", value=len(wall.faces)))]
    lines += [
        listed(words, words("value.unit_weight", value=soil.unit_weight), words("value.friction", value=soil.friction)),
        listed(words, words("value.wall_friction", value=wall.friction), words("value.slope", value=ground.slope)),
    ]
    if ground.surcharge:
        lines.append(words("value.surcharge", value=ground.surcharge))
    return page.column("heading.given", lines)


def total(page: Page, side: str, result: SideResult) -> Block:
    words = page.words
    lines = [words(f"{side}.result", value=result.force)]
    if result.height_of_action is not None:
        lines.append(words("found.components", horizontal=result.horizontal, vertical=result.vertical))
        lines.append(words("found.height", value=result.height_of_action))
    return page.column(f"{side}.total", lines)


def approximate(page: Page, solution: Solution) -> list[Text]:
    return [page.words("case.broken-wall")] if len(solution.problem.wall.faces) > 1 else []


def step_captions(words: Words, side: str, working: Working) -> list[Text]:
    """Each with the lengths that it finds, for a reader who follows with a ruler."""
    points = working.construction.points
    values: dict[str, object] = {
        (one + other).replace("′", "1"): points[one].distance(points[other])
        for one, other in (*(("B", name) for name in points), ("C", "E"))
        if one in points and other in points
    }
    values |= {
        "turn": working.angles.friction + working.angles.wall_friction,
        "way": words(f"{side}.turn"),
        "tilt": words(f"{side}.tilt"),
        "friction": working.angles.friction,
        "area": working.constructed_force / working.unit_weight,
        "gamma": working.unit_weight,
        "force": working.constructed_force,
    }
    return [words(f"step.{step.caption}", **values) for step in working.construction.steps]


def checks_column(page: Page, checks: Sequence[Check], lines: Sequence[Text]) -> Block:
    passed = all(check.passed for check in checks)
    return page.column("heading.checks_passed" if passed else "heading.checks_failed", lines)


def found(page: Page, problem: Problem, side: str, face: FaceResult) -> list[Block]:
    """The result of one face's construction, and its checks."""
    working: Working = face._working
    words = Words(page.options.lang, str(working.number or ""))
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
    if working.number:
        own = words(f"{side}.face_symbol", number=working.number)
        result[1:] = [
            words("found.fictitious", gamma=gamma, value=working.constructed_force, angle=face.slip_angle),
            words("found.face_force", symbol=own, value=face.force, height=face.height_of_action),
        ]
    if loaded:
        result.insert(1, words("found.loaded_unit_weight", value=working.unit_weight))
    checks = []
    for check in working.checks:
        values = {"value": check.value, "expected": check.expected}
        if check.name == "force":
            checks.append(words(f"{side}.coulomb", value=working.coefficient))
        checks.append(
            words(f"check.{check.name}", gamma=gamma, coefficient=words(f"{side}.coefficient"), face=words.face, **values)
        )
    return [page.column("heading.construction", result), checks_column(page, working.checks, checks)]


def special_case(words: Words, working: Working) -> list[Text]:
    """What a reader who knows only the usual construction needs to be told."""
    key = f"case.{working.case}"
    if working.case is Case.H_AT_D and working.angles.sign < 0:
        key += "-passive"
    notes = [words(key)] if key in words else []
    return notes + ([words("case.glancing")] if "M" in working.construction else [])
