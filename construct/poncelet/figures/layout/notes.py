"""The values printed under a figure: what was given, what was found, and how it was checked."""

from collections.abc import Sequence

from poncelet.figures.layout.composer import Composer
from poncelet.figures.parts import terrain
from poncelet.problem.hodograph import Hodograph
from poncelet.problem.model import Problem, Soil
from poncelet.sheet import blocks
from poncelet.sheet.blocks import Block
from poncelet.statics.coulomb.poncelet import FaceWorking
from poncelet.statics.coulomb.steps import Case
from poncelet.statics.results import Check, FaceResult, SideResult, Solution
from poncelet.words import Words
from poncelet.words.text import Run, Text

_MOST_LISTED = 8


def listed(words: Words, *items: Text) -> Text:
    separator = Run(words.say("language.list_separator"))
    return tuple(run for item in items for run in (separator, *item))[1:]


def given(page: Composer, problem: Problem) -> Block:
    """`given_columns` as one block."""
    columns = given_columns(page, problem)
    return columns[0] if len(columns) == 1 else blocks.flow(columns, page.width)


def given_columns(page: Composer, problem: Problem) -> list[Block]:
    """All the data of a problem. Long lists are summarised."""
    words, soil, ground = page.words, problem.soil, problem.ground
    lines, columns = _wall_lines(words, problem), []
    shared = [words("given.profile" if ground.profile else "value.slope", value=ground.slope)]
    own_friction = len({layer.wall_friction for layer in problem.soils}) > 1
    if not own_friction:
        shared.insert(0, words("value.wall_friction", value=soil.wall_friction))
    if len(problem.soils) > 1 or soil.anisotropic:
        columns.append(page.column("given.soils", _layer_lines(words, problem, own_friction)))
    else:
        values = _soil_values(words, problem, soil)
        lines += [listed(words, *part) for part in (values[:2], values[2:]) if part]
    lines.append(listed(words, *shared))
    if problem.wall.adhesion:
        lines.append(words("given.adhesion", value=problem.wall.adhesion))
    if not problem.tension_cutoff:
        lines.append(words("given.tension"))
    if problem.loads:
        columns.insert(0, page.column("given.loads", _load_lines(words, problem)))
    else:
        lines += _load_lines(words, problem)
    if water := problem.water:
        lines.append(words("given.water", depth=water.depth, weight=water.unit_weight))
    if quake := problem.seismic:
        lines.append(words("given.seismic", kh=quake.kh, kv=quake.kv, angle=quake.angle))
    return [page.column("heading.given", lines), *columns]


def _wall_lines(words: Words, problem: Problem) -> list[Text]:
    faces, height = problem.wall.faces, words("value.height", value=problem.wall.height)
    if len(faces) == 1:
        return [listed(words, height, words("value.batter", value=faces[0].batter))]
    if len(faces) > _MOST_LISTED:
        return [listed(words, height, words("value.faces", value=len(faces)))]
    return [
        words("value.face", number=n, height=face.height, batter=face.batter)
        for n, face in enumerate(faces, 1)
    ]


def _soil_values(words: Words, problem: Problem, soil: Soil) -> list[Text]:
    values = [
        words("value.unit_weight", value=soil.unit_weight),
        _strength(words, "friction", soil.frictions),
    ]
    if soil.cohesive:
        values.append(_strength(words, "cohesion", soil.cohesions))
    if problem.water and soil.saturated_unit_weight != soil.unit_weight:
        values.append(words("given.saturated", value=soil.saturated_unit_weight))
    return values


def _strength(words: Words, name: str, strength: Hodograph) -> Text:
    if strength.rows:
        return words("given.by_direction", range=_range(words, name, strength.extremes))
    if strength.varies:
        return words(
            f"given.{name}_bedded", along=strength.along, across=strength.across, bedding=strength.bedding
        )
    return _range(words, name, strength.extremes)


def _range(words: Words, name: str, values: Sequence[float]) -> Text:
    if min(values) < max(values):
        return words(f"given.{name}_range", least=min(values), most=max(values))
    return words("given.cohesion" if name == "cohesion" else f"value.{name}", value=values[0])


def _in_full(count: int) -> int:
    """How many of a list are given one by one."""
    return count if count <= _MOST_LISTED else _MOST_LISTED // 2


def _layer_lines(words: Words, problem: Problem, own_friction: bool) -> list[Text]:
    soils, lines = problem.soils, []
    count = _in_full(len(soils))
    for number, soil in enumerate(soils[:count], 1):
        values = _soil_values(words, problem, soil)
        if own_friction:
            values.append(words("value.wall_friction", value=soil.wall_friction))
        if number < len(soils):
            values.insert(0, words("given.thickness", value=(soil.top - soils[number].top).imag))
        if number > 1 and soil.dip:
            values.append(words("given.dip", value=soil.dip))
        line, name = listed(words, *values), terrain.layer_name(words, number, soil)
        lines.append(words("given.named", name=name, values=line) if len(soils) > 1 else line)
    if rest := soils[count:]:
        ranges = [
            _range(words, "unit_weight", [soil.unit_weight for soil in rest]),
            _range(words, "friction", [value for soil in rest for value in soil.frictions.extremes]),
            _range(words, "cohesion", [value for soil in rest for value in soil.cohesions.extremes]),
        ]
        name = words("given.more_layers", first=count + 1, last=len(soils))
        lines.append(words("given.named", name=name, values=listed(words, *ranges)))
    return lines


def _load_lines(words: Words, problem: Problem) -> list[Text]:
    def tilted(text: Text, tilt: float) -> Text:
        return listed(words, text, words("given.tilt", value=tilt)) if tilt else text

    ground, count, lines = problem.ground, _in_full(len(problem.loads)), []
    if ground.surcharge:
        lines.append(tilted(words("value.surcharge", value=ground.surcharge), ground.surcharge_tilt))
    for number, load in enumerate(problem.loads[:count], 1):
        kind = "line_load" if load.force else "endless" if load.width is None else "strip"
        value = terrain.load_value(words, problem, number)
        lines.append(tilted(words(f"given.{kind}", load=value, start=load.offset, end=load.end), load.tilt))
    if offsets := [load.offset for load in problem.loads[count:]]:
        lines.append(words("given.more_loads", count=len(offsets), least=min(offsets), most=max(offsets)))
    return lines


def total(page: Composer, side: str, result: SideResult) -> Block:
    words = page.words
    lines = [words(f"{side}.result", value=result.force)]
    if result.height_of_action is not None:
        lines.append(words("found.components", horizontal=result.horizontal, vertical=result.vertical))
        lines.append(words("found.height", value=result.height_of_action))
    if result.water_force:
        lines.append(words("found.water", value=result.water_force))
    return page.column(f"{side}.total", lines)


def approximate(page: Composer, solution: Solution) -> list[Text]:
    return [page.words("case.broken-wall")] if len(solution.problem.wall.faces) > 1 else []


def is_shaken(problem: Problem) -> bool:
    return bool(problem.seismic and (problem.seismic.kh or problem.seismic.kv))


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


def checks_column(page: Composer, checks: Sequence[Check], lines: Sequence[Text]) -> Block:
    passed = all(check.passed for check in checks)
    return page.column("heading.checks_passed" if passed else "heading.checks_failed", lines)


def found(page: Composer, problem: Problem, side: str, face: FaceResult) -> list[Block]:
    """The result of one face's construction, and its checks."""
    working = FaceWorking.of(face)
    words = Words(page.options.lang, str(working.number or ""))
    if working.case is Case.SELF_SUPPORTING:
        return [page.column("heading.construction", [words(f"{side}.result", value=0)])]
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
    return [page.column("heading.construction", result), checks_column(page, working.checks, checks)]


def special_case(words: Words, working: FaceWorking) -> list[Text]:
    """What a reader who knows only the usual construction needs to be told."""
    key = f"case.{working.case}"
    if working.case is Case.H_AT_D and working.angles.sign < 0:
        key += "-passive"
    notes = turned_weight(words, working) + ([words(key)] if key in words else [])
    return notes + ([words("case.glancing")] if "M" in working.construction else [])
