"""The values printed under a silo or a cell."""

from poncelet.figures.layout import data, notes
from poncelet.figures.layout.desk import Desk
from poncelet.problem.givens import givens
from poncelet.sheet.blocks import Block
from poncelet.statics.results import SiloResult, Solution
from poncelet.statics.silo.fill import SiloWorking
from poncelet.words import Words, listed
from poncelet.words.text import Text


def brief(words: Words, result: SiloResult) -> Text:
    on_wall = words("silo.on_wall", pressure=result.wall_pressure, shear=result.wall_shear)
    return listed(
        words, on_wall, words("silo.stress", ratio=result.lateral_ratio, value=result.vertical_stress)
    )


def columns(desk: Desk, solution: Solution, result: SiloResult) -> list[Block]:
    words, silo = desk.words, SiloWorking.of(result).fill.silo
    unit = words("silo.per_metre" if silo.shape == "slot" else "silo.whole")
    given = [data.statement(words, one) for part in givens(solution.problem) for one in part.givens]
    found = [
        words("silo.stress", ratio=result.lateral_ratio, value=result.vertical_stress),
        words("silo.on_wall", pressure=result.wall_pressure, shear=result.wall_shear),
        words("silo.forces", thrust=result.thrust, friction=result.friction_force, unit=unit),
    ]
    balance, *of_cell = result.checks
    checks = [
        words("silo.carried", value=balance.value, unit=unit),
        words("silo.load", value=balance.expected, unit=unit),
    ]
    if result.cell and all(check.passed for check in of_cell):
        checks.append(words("silo.mean_checked"))
    return [
        desk.column("heading.given", [listed(words, *given[n : n + 2]) for n in range(0, len(given), 2)]),
        desk.column("silo.found", found),
        notes.checks_column(desk, result.checks, checks),
    ]
