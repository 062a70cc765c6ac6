"""`poncelet batch`."""

from typing import Annotated

import typer

from poncelet.cli.options import Json, Lang, flag, given, help_for, text_option


def _option(name: str, metavar: str, *aliases: str) -> object:
    return typer.Option(*aliases, flag(name), metavar=metavar, help=help_for(f"batch-{name}"))


def batch(
    context: typer.Context,
    table: Annotated[str, typer.Argument(metavar="TABLE", help=help_for("batch-table"))],
    output: Annotated[str | None, _option("output", "DIR", "-o")] = None,
    side: Annotated[str | None, _option("side", "SIDE")] = None,
    units: Annotated[str, text_option("units", "UNITS")] = "si",
    lang: Lang = None,
    style: Annotated[str | None, text_option("style", "STYLE")] = None,
    figures: Annotated[str | None, _option("format", "FORMAT")] = None,
    report: Annotated[str | None, _option("report", "FORMAT")] = None,
    as_json: Json = False,
    column: Annotated[list[str] | None, _option("column", "HEADING=KEY")] = None,
    figure: Annotated[str | None, _option("figure", "NAME")] = None,
    brief: Annotated[bool, typer.Option("--brief", help=help_for("batch-brief"))] = False,
    paper: Annotated[str | None, _option("paper", "PAPER")] = None,
    scale: Annotated[str | None, _option("scale", "N")] = None,
    letters: Annotated[str | None, _option("letters", "NAME")] = None,
) -> int:
    from poncelet.cli.batching import run

    drawing = given(lang=lang, style=style, figure=figure, paper=paper, scale=scale, letters=letters)
    others = given(
        output=output, side=side, units=units, format=figures, report=report, brief="" if brief else None
    )
    return run(context.obj, table, drawing, others, column or ())
