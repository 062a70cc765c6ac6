"""The main results and the checks as plain text, for a terminal or a page to lay out."""

from typing import NamedTuple

from poncelet.problem.model import Silo
from poncelet.statics.results import (
    CellResult,
    CellWall,
    Check,
    SideResult,
    SiloResult,
    Solution,
    StabilityResult,
    checked_face,
    sides_of,
)
from poncelet.statics.stability.working import Contact, StabilityWorking
from poncelet.words import Words

_FORCE = "kilonewtons-per-metre"
# A result's name, its unit and its format. Forces have none: they all follow the size of the whole force.
_QUANTITIES = (
    ("force", _FORCE, None),
    ("horizontal", _FORCE, None),
    ("vertical", _FORCE, None),
    ("height_of_action", "metres", "3s"),
    ("slip_angle", "degrees", ".1f"),
    ("coefficient", None, "4s"),
    ("curved_coefficient", None, "4s"),
    ("water_force", _FORCE, "4s"),
    ("crack_depth", "metres", "3s"),
    ("critical_width", "metres", "3s"),
)
_ABSENT_AT_ZERO = ("water_force", "crack_depth")
_SEISMIC = (("angle", "degrees", ".1f"), ("static_force", _FORCE, None), ("height_of_action", "metres", "3s"))
_STABILITY = (
    ("weight", _FORCE, "4s"),
    ("base_width", "metres", "3s"),
    ("driving", _FORCE, "4s"),
    ("resisting", _FORCE, "4s"),
    ("sliding_factor", None, ".2f"),
    ("overturning_factor", None, ".2f"),
    ("eccentricity", "metres", ".3f"),
    ("toe_pressure", "kilopascals", "4s"),
    ("heel_pressure", "kilopascals", "4s"),
)
_SILO_STRESSES = ("vertical_stress", "wall_pressure", "wall_shear")
_CHECK_UNITS = {
    "equal-areas": "square-metres",
    "force": _FORCE,
    "polygon": _FORCE,
    "culmann": _FORCE,
    "strip": _FORCE,
}


class Row(NamedTuple):
    name: str
    label: str
    values: tuple[str, ...]  # one a side
    unit: str


class CheckRow(NamedTuple):
    label: str
    comparison: str
    verdict: str
    passed: bool


class StabilitySummary(NamedTuple):
    heading: str
    rows: tuple[Row, ...]
    verdicts: tuple[CheckRow, ...]


class CellSummary(NamedTuple):
    headings: tuple[str, ...]
    rows: tuple[Row, ...]


class Summary(NamedTuple):
    title: str
    sides: tuple[str, ...]
    rows: tuple[Row, ...]
    checks: tuple[CheckRow, ...]
    stability: StabilitySummary | None
    cell: CellSummary | None = None


def summarise(solution: Solution, lang: str = "en") -> Summary:
    """A quantity that no side has gets no row."""
    words, sides = Words(lang), sides_of(solution)
    if solution.silo and solution.problem.silo:
        return _silo(words, solution.problem.title, solution.problem.silo, solution.silo)
    rows = tuple(
        Row(
            name,
            words.say(f"summary.{name}"),
            tuple(
                _value(words, getattr(side, name), spec or _decimals_for(side.force))
                for side in sides.values()
            ),
            words.say(f"summary.{unit}") if unit else "",
        )
        for name, unit, spec in _QUANTITIES
        if any(
            getattr(side, name) not in (None, 0 if name in _ABSENT_AT_ZERO else None)
            for side in sides.values()
        )
    )
    methods = tuple(words.say(f"summary.method-{side.method}") for side in sides.values())
    results, quake = list(sides.values()), solution.problem.seismic
    variant = (
        "shaken"
        if quake and (quake.kh or quake.kv)
        else "surcharged" * bool(solution.problem.ground.surcharge)
    )
    checks = tuple(
        _check_row(words, name, check, variant) for name, side in sides.items() for check in side.checks
    )
    return Summary(
        solution.problem.title,
        tuple(words.say(f"summary.{name}") for name in sides),
        (
            *rows,
            *_seismic_rows(words, results),
            *_zone_rows(words, results),
            *_face_rows(words, results),
            Row("method", words.say("summary.method"), methods, ""),
        ),
        checks,
        _stability(words, solution.stability) if solution.stability else None,
    )


def _seismic_rows(words: Words, sides: list[SideResult]) -> list[Row]:
    rows = []
    for name, unit, spec in _SEISMIC:
        values = [getattr(side.seismic, name) if side.seismic else None for side in sides]
        if any(value is not None for value in values):
            cells = tuple(
                _value(words, value, spec or _decimals_for(side.force))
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
                _value(words, getattr(side.faces[index], name), spec or _decimals_for(side.force))
                for side in sides
            ),
            words.say(f"summary.{unit}"),
        )
        for index in range(count if count > 1 else 0)
        for name, unit, spec in _QUANTITIES
        if name in ("force", "height_of_action")
    )


def _stability(words: Words, result: StabilityResult) -> StabilitySummary:
    rows = tuple(
        Row(
            name,
            words.say(f"summary.{name}"),
            (_value(words, getattr(result, name), spec),),
            words.say(f"summary.{unit}") if unit else "",
        )
        for name, unit, spec in _STABILITY
    )
    sliding = words.say("summary.sliding-compared", driving=result.driving, allowed=result.snip_allowed)
    stands = StabilityWorking.of(result).contact in (Contact.FULL, Contact.PARTIAL)
    verdicts = (
        _judged(words, words.say("summary.sliding"), sliding, result.snip_passed),
        _judged(
            words,
            words.say("summary.overturning"),
            words.say(f"contact.{StabilityWorking.of(result).contact}"),
            stands,
        ),
    )
    return StabilitySummary(words.say("summary.stability"), rows, verdicts)


def _silo(words: Words, title: str, silo: Silo, result: SiloResult) -> Summary:
    force = words.say(f"summary.{_FORCE if silo.shape == 'slot' else 'kilonewtons'}")
    stress = words.say("summary.kilopascals")

    def row(name: str, unit: str, spec: str = "") -> Row:
        value = getattr(result, name)
        shown = _value(words, value, spec or _decimals_for(value))
        return Row(name, words.say(f"summary.silo-{name}"), (shown,), unit)

    rows = (
        Row(
            "depth",
            words.say("summary.silo-depth"),
            (_value(words, silo.depth, "g"),),
            words.say("summary.metres"),
        ),
        row("lateral_ratio", "", "4s"),
        *(row(name, stress) for name in _SILO_STRESSES),
        row("thrust", force),
        row("friction_force", force),
    )
    checks = tuple(
        _compared(
            words,
            words.say(f"summary.check-{check.name}"),
            check,
            force if check.name == "fill-weight" else "",
        )
        for check in result.checks
    )
    cell = _cell(words, silo, result.cell) if result.cell else None
    return Summary(title, (words.say("summary.janssen"),), rows, checks, None, cell)


def _cell(words: Words, silo: Silo, result: CellResult) -> CellSummary:
    columns, rows = CellWall.__struct_fields__, []
    for prefix in ("", "pressure_"):
        for side in ("length", "width"):
            name = f"{prefix}along_{side}"
            wall = getattr(result, name)
            rows.append(
                Row(
                    f"cell.{name}",
                    words.say(f"summary.cell-{name}", size=_value(words, getattr(silo, side), "g")),
                    tuple(
                        _value(words, getattr(wall, column), _decimals_for(wall.janssen))
                        for column in columns
                    ),
                    words.say("summary.kilopascals"),
                )
            )
    return CellSummary(tuple(words.say(f"summary.{column}") for column in columns), tuple(rows))


def _judged(words: Words, label: str, comparison: str, passed: bool) -> CheckRow:
    return CheckRow(label, comparison, words.say(f"summary.{'safe' if passed else 'unsafe'}"), passed)


def _value(words: Words, value: float | None, spec: str) -> str:
    if value is None:
        return words.say("summary.none")
    return words.number(value, spec).replace("−", "-")


def _decimals_for(size: float) -> str:
    """Four significant figures, and never fewer than one decimal."""
    exponent = int(f"{size:.3e}".partition("e")[2]) if size else 2
    return f".{min(max(3 - exponent, 1), 12)}f"


def _check_row(words: Words, side: str, check: Check, variant: str) -> CheckRow:
    key = f"summary.check-{check.name}"
    if f"{key}-{variant}" in words:
        key += f"-{variant}"
    pattern = "summary.check-on-face" if checked_face(check) else "summary.check"
    label = words.say(pattern, side=words(f"summary.{side}"), name=words(key), number=checked_face(check))
    return _compared(words, label, check, words.say(f"summary.{_CHECK_UNITS[check.name]}"))


def _compared(words: Words, label: str, check: Check, unit: str) -> CheckRow:
    # A failed check may differ only far down its digits.
    spec = _decimals_for(check.expected) if check.passed else ""
    comparison = words.say(
        "summary.compared",
        value=words.number(check.value, spec),
        expected=words.number(check.expected, spec),
        unit=unit,
    ).rstrip()
    return CheckRow(
        label, comparison, words.say(f"summary.{'passed' if check.passed else 'failed'}"), check.passed
    )
