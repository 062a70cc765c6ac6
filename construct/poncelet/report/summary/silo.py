"""The summary of a silo, and of its cell."""

from poncelet.problem.model import Silo
from poncelet.report.summary.rows import (
    FORCE,
    CellSummary,
    Row,
    Summary,
    compared,
    decimals_for,
    formatted,
)
from poncelet.statics.results import (
    CellResult,
    CellWall,
    SiloResult,
)
from poncelet.words import Words

_SILO_STRESSES = ("vertical_stress", "wall_pressure", "wall_shear")


def summarise_silo(words: Words, title: str, silo: Silo, result: SiloResult) -> Summary:
    force = words.say(f"summary.{FORCE if silo.shape == 'slot' else 'kilonewtons'}")
    stress = words.say("summary.kilopascals")

    def row(name: str, unit: str, spec: str = "") -> Row:
        value = getattr(result, name)
        shown = formatted(words, value, spec or decimals_for(value))
        return Row(name, words.say(f"summary.silo-{name}"), (shown,), unit)

    rows = (
        Row(
            "depth",
            words.say("summary.silo-depth"),
            (formatted(words, silo.depth, "g"),),
            words.say("summary.metres"),
        ),
        row("lateral_ratio", "", "4s"),
        *(row(name, stress) for name in _SILO_STRESSES),
        row("thrust", force),
        row("friction_force", force),
    )
    checks = tuple(
        compared(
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
                    words.say(f"summary.cell-{name}", size=formatted(words, getattr(silo, side), "g")),
                    tuple(
                        formatted(words, getattr(wall, column), decimals_for(wall.janssen))
                        for column in columns
                    ),
                    words.say("summary.kilopascals"),
                )
            )
    return CellSummary(tuple(words.say(f"summary.{column}") for column in columns), tuple(rows))
