"""What Poncelet's construction found on one face, in words: its steps, result, checks and special cases."""

from poncelet.figures.layout.composer import Composer
from poncelet.figures.layout.notes import checks_column, is_shaken
from poncelet.problem.model import Problem
from poncelet.sheet.blocks import Block
from poncelet.statics.coulomb.poncelet import FaceWorking
from poncelet.statics.coulomb.steps import Case
from poncelet.statics.results import FaceResult
from poncelet.words import Words
from poncelet.words.text import Text


def _is_turned(working: FaceWorking) -> bool:
    return working.angles != working.given


def slope_line_angle(words: Words, working: FaceWorking) -> Text:
    return words(
        "shaken.friction" if _is_turned(working) else "value.friction", value=working.angles.friction
    )


def reduced_unit_weight(words: Words, problem: Problem, working: FaceWorking) -> list[Text]:
    """The line that gives γ′, where it is not γ."""
    loaded = "loaded_" if problem.ground.surcharge else ""
    if is_shaken(problem):
        return [words(f"shaken.{loaded}unit_weight", value=working.unit_weight)]
    return [words("found.loaded_unit_weight", value=working.unit_weight)] if loaded else []


def by_formula(words: Words, problem: Problem, working: FaceWorking) -> Text:
    return words(
        "shaken.by_formula" if is_shaken(problem) else "forces.by_formula", value=working.formula_force
    )


def turned_weight(words: Words, working: FaceWorking) -> list[Text]:
    return [words("shaken.note")] if _is_turned(working) else []


def step_captions(words: Words, side: str, working: FaceWorking) -> list[Text]:
    """Each with the lengths that it finds, for a reader who follows with a ruler."""
    points = working.construction.points
    values: dict[str, object] = {
        (one + other).replace("′", "1"): points[one].distance(points[other])
        for one, other in (*(("B", name) for name in points), ("C", "E"))
        if one in points and other in points
    }
    rises = (working.angles.friction >= 0) == (side == "active")
    values |= {
        "turn": working.angles.friction + working.angles.wall_friction,
        "way": words(f"{side}.turn"),
        "tilt": words("active.tilt" if rises else "passive.tilt"),
        "angle": abs(working.angles.friction),
        "friction": working.angles.friction,
        "area": working.constructed_force / working.unit_weight,
        "gamma": working.unit_weight,
        "force": working.constructed_force,
    }
    captions = (step.caption for step in working.construction.steps)
    return [
        words(
            f"shaken.{name}" if _is_turned(working) and f"shaken.{name}" in words else f"step.{name}",
            **values,
        )
        for name in captions
    ]


def found(composer: Composer, problem: Problem, side: str, face: FaceResult) -> list[Block]:
    """The result of one face's construction, and its checks."""
    working = FaceWorking.of(face)
    words = Words(composer.options.lang, str(working.number or ""))
    if working.case is Case.SELF_SUPPORTING:
        return [composer.column("heading.construction", [words(f"{side}.result", value=0)])]
    loaded = reduced_unit_weight(words, problem, working)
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
    result[1:1] = loaded
    checks, coefficient = [], words(f"{side}.coefficient")
    for check in working.checks:
        key = f"check.{check.name}"
        if check.name == "force" and is_shaken(problem):
            key = "shaken.force"
            checks.append(words("shaken.coefficient", symbol=coefficient, value=working.coefficient))
        elif check.name == "force":
            checks.append(words(f"{side}.coulomb", value=working.coefficient))
        checks.append(
            words(key, gamma=gamma, coefficient=coefficient, value=check.value, expected=check.expected)
        )
    return [composer.column("heading.construction", result), checks_column(composer, working.checks, checks)]


def special_case(words: Words, working: FaceWorking) -> list[Text]:
    """What a reader who knows only the usual construction needs to be told."""
    key = f"case.{working.case}"
    if working.case is Case.H_AT_D and working.angles.sign < 0:
        key += "-passive"
    notes = turned_weight(words, working) + ([words(key)] if key in words else [])
    return notes + ([words("case.glancing")] if "M" in working.construction else [])
