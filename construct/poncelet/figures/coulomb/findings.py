"""What Poncelet's construction found on one face, in words: its steps, result, checks and special cases."""

from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.notes import checks_column, is_shaken
from poncelet.problem.model import Problem
from poncelet.sheet.blocks import Block
from poncelet.statics.coulomb.poncelet import FaceWorking
from poncelet.statics.coulomb.steps import Case
from poncelet.statics.results import FaceResult
from poncelet.words import Words
from poncelet.words.text import Text


def face_words(desk: Desk, working: FaceWorking) -> Words:
    """The words of one face, whose letters carry its number if the back is broken."""
    return Words(desk.options.lang, str(working.number or ""))


def _is_turned(working: FaceWorking) -> bool:
    """Whether an earthquake has turned the weight, and the construction's angles with it."""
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
    segments = [("B", name) for name in points] + [("C", "E")]
    values: dict[str, object] = {
        (one + other).replace("′", "1"): points[one].distance(points[other])
        for one, other in segments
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
    return [words(_step_key(words, working, step.caption), **values) for step in working.construction.steps]


def _step_key(words: Words, working: FaceWorking, name: str) -> str:
    """Only some steps are worded differently in an earthquake."""
    shaken = f"shaken.{name}"
    return shaken if _is_turned(working) and shaken in words else f"step.{name}"


def found(desk: Desk, problem: Problem, side: str, face: FaceResult) -> list[Block]:
    """The result of one face's construction, and its checks."""
    working = FaceWorking.of(face)
    words = face_words(desk, working)
    if working.case is Case.SELF_SUPPORTING:
        return [desk.column("heading.construction", [words(f"{side}.result", value=0)])]
    reduced = reduced_unit_weight(words, problem, working)
    gamma = words("symbol.loaded_unit_weight" if reduced else "symbol.unit_weight")
    points, force = working.construction.points, working.constructed_force
    lines = [
        words("found.triangle", side=points["C"].distance(points["E"]), area=face.rebhann_area),
        *reduced,
    ]
    if working.number:
        symbol = words(f"{side}.face_symbol", number=working.number)
        lines += [
            words("found.fictitious", gamma=gamma, value=force, angle=face.slip_angle),
            words("found.face_force", symbol=symbol, value=face.force, height=face.height_of_action),
        ]
    else:
        lines += [
            words("found.force", symbol=words(f"{side}.symbol"), gamma=gamma, value=force),
            words("found.slip_angle", value=face.slip_angle, height=face.height_of_action),
        ]
    checks = _check_lines(words, problem, side, working, gamma)
    return [desk.column("heading.construction", lines), checks_column(desk, working.checks, checks)]


def _check_lines(words: Words, problem: Problem, side: str, working: FaceWorking, gamma: Text) -> list[Text]:
    """A line for each check. That of the force follows the formula's coefficient."""
    checks, coefficient = [], words(f"{side}.coefficient")
    for check in working.checks:
        key = f"check.{check.name}"
        if check.name == "force" and is_shaken(problem):
            key = "shaken.force"
            checks.append(words("shaken.coefficient", symbol=coefficient, value=working.coefficient))
        elif check.name == "force":
            checks.append(words(f"{side}.coulomb", value=working.coefficient))
        # The line is of the construction, which on a broken back is that of the whole produced face.
        expected = working.formula_force if check.name == "force" else check.expected
        checks.append(words(key, gamma=gamma, coefficient=coefficient, value=check.value, expected=expected))
    return checks


def special_case(words: Words, working: FaceWorking) -> list[Text]:
    """What a reader who knows only the usual construction needs to be told."""
    key = f"case.{working.case}"
    if working.case is Case.H_AT_D and working.angles.sign < 0:
        key += "-passive"
    remarks = turned_weight(words, working)
    if key in words:
        remarks.append(words(key))
    if "M" in working.construction:
        remarks.append(words("case.glancing"))
    return remarks
