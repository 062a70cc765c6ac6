"""The summary of the earth pressure on a wall: a column for each side."""

from collections.abc import Collection, Iterable

from poncelet.problem.body.virtual_back import VirtualBack
from poncelet.problem.model import Problem
from poncelet.problem.model.methods import premises
from poncelet.report.summary.rows import (
    FORCE,
    CheckRow,
    Row,
    Summary,
    compared,
    decimals_for,
    formatted,
)
from poncelet.report.summary.stability import summarise_stability
from poncelet.statics.results import (
    Check,
    SideResult,
    Solution,
    checked_face,
    sides_of,
)
from poncelet.statics.water import water_thrust
from poncelet.words import Words

# A result's name, its unit and its format. Forces have none: they all follow the size of the whole force.
_QUANTITIES = (
    ("force", FORCE, None),
    ("horizontal", FORCE, None),
    ("vertical", FORCE, None),
    ("height_of_action", "metres", "3s"),
    ("elastic_force", FORCE, None),
    ("slip_angle", "degrees", ".1f"),
    ("coefficient", None, "4s"),
    ("curved_coefficient", None, "4s"),
    ("crack_depth", "metres", "3s"),
    ("critical_width", "metres", "3s"),
)
_ABSENT_AT_ZERO = ("crack_depth", "elastic_force")
_SOIL_ONLY = ("force", "horizontal", "vertical", "height_of_action")  # named so, where there is water too
_FIRST = (*_SOIL_ONLY, "elastic_force")  # these stand before the water
_SEISMIC = (("angle", "degrees", ".1f"), ("static_force", FORCE, None), ("height_of_action", "metres", "3s"))
_CHECK_UNITS = {
    "equal-areas": "square-metres",
    "force": FORCE,
    "polygon": FORCE,
    "culmann": FORCE,
    "free-body": FORCE,
    "least": FORCE,
    "strip": FORCE,
    "coulomb": FORCE,
    "rankine": FORCE,
    "mohr": FORCE,
    "diagram": FORCE,
    "rest": FORCE,
    "elastic": FORCE,
    "plane": FORCE,
}


def summarise_wall(words: Words, solution: Solution) -> Summary:
    sides = sides_of(solution)
    results = list(sides.values())
    methods = tuple(words.say(f"summary.method-{side.method}") for side in results)
    rows = (
        *_total_rows(words, results),
        *_main_rows(words, results, _SOIL_ONLY),
        *_main_rows(words, results, ["elastic_force"]),
        *_water_rows(words, solution.problem, results),
        *_main_rows(words, results, [name for name, _, _ in _QUANTITIES if name not in _FIRST]),
        *_seismic_rows(words, results),
        *_zone_rows(words, results),
        *_layer_rows(words, results),
        *_face_rows(words, results),
        *_virtual_back_rows(words, solution.problem),
        Row("method", words.say("summary.method"), methods, ""),
    )
    variant = _check_variant(solution.problem)
    checks = tuple(
        _check_row(words, name, check, variant) for name, side in sides.items() for check in side.checks
    )
    headings = tuple(words.say(f"summary.{name}") for name in sides)
    if isinstance(solution.problem, VirtualBack):
        headings = tuple(words.say("summary.on-virtual-back", side=side) for side in headings)
    stability = summarise_stability(words, solution.stability) if solution.stability else None
    return Summary(solution.problem.title, headings, rows, checks, stability)


def _virtual_back_rows(words: Words, problem: Problem) -> list[Row]:
    if not isinstance(problem, VirtualBack):
        return []
    found = (
        ("back_height", problem.wall.height, "metres"),
        ("back_friction", problem.wall.friction, "degrees"),
    )
    return [
        Row(
            name,
            words.say(f"summary.{name}"),
            (formatted(words, value, ".2f"),),
            words.say(f"summary.{unit}"),
        )
        for name, value, unit in found
    ]


def _check_variant(problem: Problem) -> str:
    """A check may be worded differently in an earthquake, or under a surcharge."""
    quake = problem.seismic
    if quake and (quake.kh or quake.kv):
        return "shaken"
    return "surcharged" if problem.ground.surcharge else ""


def _is_wet(sides: list[SideResult]) -> bool:
    return any(side.water_force for side in sides)


def _row(words: Words, name: str, values: Iterable[float | None], spec: str, unit: str) -> Row:
    cells = tuple(formatted(words, value, spec) for value in values)
    return Row(name, words.say(f"summary.{name}"), cells, words.say(f"summary.{unit}"))


def _total_rows(words: Words, sides: list[SideResult]) -> list[Row]:
    """Without water they would only repeat the soil's."""
    if not _is_wet(sides):
        return []
    forces, heights = (
        [side.total_horizontal for side in sides],
        [side.total_height_of_action for side in sides],
    )
    return [
        _row(words, "total_horizontal", forces, "4s", FORCE),
        _row(words, "total_height_of_action", heights, "3s", "metres"),
    ]


def _water_rows(words: Words, problem: Problem, sides: list[SideResult]) -> list[Row]:
    if not _is_wet(sides):
        return []
    thrusts = [water_thrust(problem, side) for side in sides]
    return [
        _row(words, "water_force", [side.water_force for side in sides], "4s", FORCE),
        _row(words, "water_height", [one.arm.imag if one else None for one in thrusts], "3s", "metres"),
    ]


def _layer_rows(words: Words, sides: list[SideResult]) -> list[Row]:
    count = len(sides[0].layers)
    return [
        Row(
            f"layers.{index}.force",
            words.say("summary.layer-force", number=index + 1),
            tuple(formatted(words, side.layers[index].force, decimals_for(side.force)) for side in sides),
            words.say(f"summary.{FORCE}"),
        )
        for index in range(count if count > 1 else 0)
    ]


def _main_rows(words: Words, sides: list[SideResult], names: Collection[str]) -> list[Row]:
    """A quantity that no side has gets no row."""
    rows = []
    for name, unit, spec in _QUANTITIES:
        absent = (None, 0) if name in _ABSENT_AT_ZERO else (None,)
        if name not in names or all(getattr(side, name) in absent for side in sides):
            continue
        values = tuple(
            formatted(words, getattr(side, name), spec or decimals_for(side.force)) for side in sides
        )
        label = f"summary.soil-{name}" if name in _SOIL_ONLY and _is_wet(sides) else f"summary.{name}"
        if name == "slip_angle" and premises(sides[-1].method).curved_slip:
            label = "summary.slip-at-foot"
        rows.append(Row(name, words.say(label), values, words.say(f"summary.{unit}") if unit else ""))
    return rows


def _seismic_rows(words: Words, sides: list[SideResult]) -> list[Row]:
    rows = []
    for name, unit, spec in _SEISMIC:
        values = [getattr(side.seismic, name) if side.seismic else None for side in sides]
        if any(value is not None for value in values):
            cells = tuple(
                formatted(words, value, spec or decimals_for(side.force))
                for value, side in zip(values, sides, strict=True)
            )
            rows.append(
                Row(
                    f"seismic.{name}",
                    words.say(f"summary.seismic-{name}"),
                    cells,
                    words.say(f"summary.{unit}"),
                )
            )
    return rows


def _zone_rows(words: Words, sides: list[SideResult]) -> list[Row]:
    """Only the passive side has zones."""
    return [
        Row(
            f"zones.{index}",
            words.say("summary.zone", number=zone.zone),
            tuple(
                words.say("summary.depths", top=zone.top, bottom=zone.bottom)
                if other is side
                else words.say("summary.none")
                for other in sides
            ),
            words.say("summary.metres"),
        )
        for side in sides
        for index, zone in enumerate(side.zones or ())
    ]


def _face_rows(words: Words, sides: list[SideResult]) -> tuple[Row, ...]:
    count = len(sides[0].faces)
    return tuple(
        Row(
            f"faces.{index}.{name}",
            words.say(f"summary.face-{name}", number=index + 1),
            tuple(
                formatted(words, getattr(side.faces[index], name), spec or decimals_for(side.force))
                for side in sides
            ),
            words.say(f"summary.{unit}"),
        )
        for index in range(count if count > 1 else 0)
        for name, unit, spec in _QUANTITIES
        if name in ("force", "height_of_action")
    )


def _check_row(words: Words, side: str, check: Check, variant: str) -> CheckRow:
    key = f"summary.check-{check.name}"
    if f"{key}-{variant}" in words:
        key += f"-{variant}"
    pattern = "summary.check-on-face" if checked_face(check) else "summary.check"
    label = words.say(pattern, side=words(f"summary.{side}"), name=words(key), number=checked_face(check))
    return compared(words, label, check, words.say(f"summary.{_CHECK_UNITS[check.name]}"))
