"""`poncelet new`. Each file in templates/ is a kind."""

from pathlib import Path
from typing import Annotated

import typer

from poncelet.cli.options import help_for
from poncelet.problem.table import read_choice

TEMPLATES = {path.stem: path for path in sorted(Path(__file__).with_name("templates").glob("*.toml"))}


def new(
    context: typer.Context,
    kind: Annotated[
        str, typer.Argument(metavar="[KIND]", help=help_for("kind", options=", ".join(TEMPLATES)))
    ] = "wall",
) -> int:
    template = TEMPLATES[read_choice(kind, "KIND", TEMPLATES)]
    context.obj.write(template.read_text(encoding="utf-8").rstrip())
    return 0
