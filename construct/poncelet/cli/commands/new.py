"""`poncelet new`. Each file in cli/templates is a kind."""

from pathlib import Path
from typing import Annotated

import typer

from poncelet.cli.options import help_for, text_option
from poncelet.cli.starter import in_units
from poncelet.problem.spelling.choices import read_choice
from poncelet.words.units import SYSTEMS

TEMPLATES = {path.stem: path for path in sorted(Path(__file__).parent.with_name("templates").glob("*.toml"))}


def new(
    context: typer.Context,
    kind: Annotated[
        str, typer.Argument(metavar="[KIND]", help=help_for("kind", options=", ".join(TEMPLATES)))
    ] = "wall",
    units: Annotated[str, text_option("units", "UNITS")] = "si",
) -> int:
    template = TEMPLATES[read_choice(kind, "KIND", TEMPLATES)]
    system = SYSTEMS[read_choice(units, "--units", SYSTEMS)]
    context.obj.write(in_units(template.read_text(encoding="utf-8"), system).rstrip())
    return 0
