"""The values printed under a figure: what was given, the totals, and whether the checks passed."""

from collections.abc import Sequence

from poncelet.figures.layout.desk import Desk
from poncelet.figures.parts import loads
from poncelet.figures.parts.layer_names import layer_name, soil_name
from poncelet.problem.body.virtual_back import VirtualBack, as_given, is_cantilever
from poncelet.problem.hodograph import Hodograph
from poncelet.problem.model import Load, Problem, Soil
from poncelet.problem.model.methods import premises
from poncelet.sheet import blocks
from poncelet.sheet.blocks import Block
from poncelet.statics.results import Check, SideResult, Solution
from poncelet.statics.water import water_unit_weight
from poncelet.words import Words, listed
from poncelet.words.text import Text

_MOST_LISTED = 8  # faces, layers or loads; more are summarised


def given(desk: Desk, problem: Problem) -> Block:
    """`given_columns` as one block."""
    columns = given_columns(desk, problem)
    return columns[0] if len(columns) == 1 else blocks.flow(columns, desk.width)


def given_columns(desk: Desk, problem: Problem) -> list[Block]:
    """All the data of a problem. Long lists are summarised."""
    lines, columns, problem = _wall_lines(desk.words, problem), [], as_given(problem)
    words, soil, ground = desk.words, problem.soil, problem.ground
    rubs = not is_cantilever(problem)  # or else the wall's own friction has no effect
    shared = [words("given.profile" if ground.profile else "value.slope", value=ground.slope)]
    friction_by_layer = rubs and len({layer.wall_friction for layer in problem.soils}) > 1
    if rubs and not friction_by_layer:
        shared.insert(0, wall_friction(words, problem))
    if len(problem.soils) > 1 or soil.anisotropic:
        columns.append(desk.column("given.soils", _layer_lines(words, problem, friction_by_layer)))
    else:
        values = _soil_values(words, problem, soil)
        if soil.name:
            lines.append(soil_name(soil.name))
        lines += [listed(words, *part) for part in (values[:2], values[2:]) if part]
    lines.append(listed(words, *shared))
    if rubs and problem.wall.adhesion:
        lines.append(words("given.adhesion", value=problem.wall.adhesion))
    if not problem.tension_cutoff:
        lines.append(words("given.tension"))
    if problem.all_loads:
        columns.insert(0, desk.column("given.loads", _load_lines(words, problem)))
    else:
        lines += _load_lines(words, problem)
    water, quake = problem.water, problem.seismic
    if water:
        lines.append(words("given.water", depth=water.depth, weight=water.unit_weight))
    if problem.flooded_crack and water:
        lines.append(words("water.given-flooded"))
    elif problem.flooded_crack:
        lines.append(words("water.given-crack", weight=water_unit_weight(problem)))
    if quake:
        lines.append(words("given.seismic", kh=quake.kh, kv=quake.kv, angle=quake.angle))
    return [desk.column("heading.given", lines), *columns]


def wall_friction(words: Words, problem: Problem) -> Text:
    """That of the top layer. Under a slope Rankine's state has its own, and a 0 would mislead."""
    along_ground = premises(problem.method).force_along_ground
    if along_ground and problem.ground.slope and not problem.soil.wall_friction:
        return words("mohr.given-parallel")
    return words("value.wall_friction", value=problem.soil.wall_friction)


def _cantilever_lines(words: Words, problem: Problem) -> list[Text]:
    """Its sizes and, if the problem is that of the virtual back, the height and friction of that."""
    wall, body = as_given(problem).wall, problem.stability
    assert body
    sizes = (
        words("stability.wall-height", value=wall.height),
        words("stability.face-batter", face=words.say("stability.index-wall"), value=wall.faces[0].batter),
    )
    lines = [
        listed(words, *sizes),
        words("stability.given-slab", toe=body.toe, heel=body.heel, slab=body.slab),
    ]
    if isinstance(problem, VirtualBack):
        lines.append(
            words("stability.given-back", height=problem.wall.height, friction=problem.wall.friction)
        )
    return lines


def _wall_lines(words: Words, problem: Problem) -> list[Text]:
    if is_cantilever(problem):
        return _cantilever_lines(words, problem)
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
    if soil.ocr:
        values.append(words("rest.ocr", value=soil.ocr))
    if soil.rest_coefficient:
        values.append(words("rest.given", value=soil.rest_coefficient))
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


def _layer_lines(words: Words, problem: Problem, friction_by_layer: bool) -> list[Text]:
    soils, lines = problem.soils, []
    count = _in_full(len(soils))
    for number, soil in enumerate(soils[:count], 1):
        values = _soil_values(words, problem, soil)
        if friction_by_layer:
            values.append(words("value.wall_friction", value=soil.wall_friction))
        if number < len(soils):
            values.insert(0, words("given.thickness", value=(soil.top - soils[number].top).imag))
        if number > 1 and soil.dip:
            values.append(words("given.dip", value=soil.dip))
        line, name = listed(words, *values), layer_name(words, number, soil)
        lines.append(words("given.named", name=name, values=line) if len(soils) > 1 else line)
    rest = soils[count:]
    if rest:
        ranges = [
            _range(words, "unit_weight", [soil.unit_weight for soil in rest]),
            _range(words, "friction", [value for soil in rest for value in soil.frictions.extremes]),
            _range(words, "cohesion", [value for soil in rest for value in soil.cohesions.extremes]),
        ]
        name = words("given.more_layers", first=count + 1, last=len(soils))
        lines.append(words("given.named", name=name, values=listed(words, *ranges)))
    return lines


def _load_kind(load: Load) -> str:
    if load.force:
        return "line_load"
    return "endless" if load.width is None else "strip"


def _load_lines(words: Words, problem: Problem) -> list[Text]:
    def tilted(text: Text, tilt: float) -> Text:
        return listed(words, text, words("given.tilt", value=tilt)) if tilt else text

    ground, count, lines = problem.ground, _in_full(len(problem.all_loads)), []
    if ground.surcharge:
        lines.append(tilted(words("value.surcharge", value=ground.surcharge), ground.surcharge_tilt))
    for number, load in enumerate(problem.all_loads[:count], 1):
        kind = _load_kind(load)
        value = loads.load_value(words, problem, number)
        lines.append(tilted(words(f"given.{kind}", load=value, start=load.offset, end=load.end), load.tilt))
    offsets = [load.offset for load in problem.all_loads[count:]]
    if offsets:
        lines.append(words("given.more_loads", count=len(offsets), least=min(offsets), most=max(offsets)))
    return lines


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
