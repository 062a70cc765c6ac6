"""The summary of a silo, and of its cell."""

from itertools import product

from poncelet.problem.model import Silo
from poncelet.report.summary.rows import FORCE, CellSummary, Row, Summary, compared, decimals_for, formatted
from poncelet.statics.results import CellResult, CellWall, SiloResult
from poncelet.words import Words


def summarise_silo(words: Words, title: str, silo: Silo, result: SiloResult) -> Summary:
    def row(name: str, unit: str, spec: str = "") -> Row:
        value = silo.depth if name == "depth" else getattr(result, name)
        shown = formatted(words, value, spec or decimals_for(value))
        return Row(name, words.say(f"summary.silo-{name}"), (shown,), unit)

    force = words.say(f"summary.{FORCE if silo.shape == 'slot' else 'kilonewtons'}")
    rows = (
        row("depth", words.say("summary.metres"), "g"),
        row("lateral_ratio", "", "4s"),
        *(
            row(name, words.say("summary.kilopascals"))
            for name in ("vertical_stress", "wall_pressure", "wall_shear")
        ),
        *(row(name, force) for name in ("thrust", "friction_force")),
    )
    checks = tuple(
        compared(words, words.say(f"summary.check-{one.name}"), one, force * (one.name == "fill-weight"))
        for one in result.checks
    )
    cell = _cell(words, silo, result.cell) if result.cell else None
    return Summary(title, (words.say("summary.janssen"),), rows, checks, None, cell)


def _cell(words: Words, silo: Silo, result: CellResult) -> CellSummary:
    columns, rows = CellWall.__struct_fields__, []
    for prefix, side in product(("", "pressure_"), ("length", "width")):
        name = f"{prefix}along_{side}"
        wall = getattr(result, name)
        label = words.say(f"summary.cell-{name}", size=formatted(words, getattr(silo, side), "g"))
        values = tuple(formatted(words, getattr(wall, one), decimals_for(wall.janssen)) for one in columns)
        rows.append(Row(f"cell.{name}", label, values, words.say("summary.kilopascals")))
    return CellSummary(tuple(words.say(f"summary.{column}") for column in columns), tuple(rows))
