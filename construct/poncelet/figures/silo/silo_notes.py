"""The values printed under a silo or a cell."""

from poncelet.figures.layout import notes
from poncelet.figures.layout.composer import Composer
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


def columns(composer: Composer, solution: Solution, result: SiloResult) -> list[Block]:
    words, soil, silo = composer.words, solution.problem.soil, SiloWorking.of(result).fill.silo
    unit = words("silo.per_metre" if silo.shape == "slot" else "silo.whole")
    given = [
        words(f"silo.size-{silo.shape}", width=silo.width, length=silo.length, depth=silo.depth),
        listed(
            words,
            words("value.unit_weight", value=soil.unit_weight),
            words("value.friction", value=soil.friction),
        ),
    ]
    extras = [words("silo.batter", value=silo.batter)] if silo.batter else []
    given.append(listed(words, words("value.wall_friction", value=silo.wall_friction), *extras))
    if silo.surcharge:
        given.append(words("value.surcharge", value=silo.surcharge))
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
        composer.column("heading.given", given),
        composer.column("silo.found", found),
        notes.checks_column(composer, result.checks, checks),
    ]
