"""`poncelet draw`."""

from pathlib import Path
from typing import Annotated

import typer

import poncelet
from poncelet.cli.options import Flags, Lang, given, help_for, text_option, with_problem_flags
from poncelet.cli.outputs import plan_outputs
from poncelet.cli.request import accept_options, blaming, solve_request
from poncelet.cli.terminal import Terminal
from poncelet.errors import Refusal
from poncelet.problem.schema import FIGURES, PAPERS


@with_problem_flags
def draw(
    context: typer.Context,
    files: Annotated[list[str] | None, typer.Argument(metavar="[FILE]...", help=help_for("files"))] = None,
    *,
    output: Annotated[
        str | None, typer.Option("-o", "--output", metavar="OUT", help=help_for("output"))
    ] = None,
    flags: Flags,
    figure: Annotated[str | None, text_option("figure", "NAME", options=", ".join(FIGURES))] = None,
    lang: Lang = None,
    style: Annotated[str | None, text_option("style", "STYLE")] = None,
    scale: Annotated[str | None, text_option("scale", "N")] = None,
    paper: Annotated[str | None, text_option("paper", "PAPER", options=", ".join(PAPERS))] = None,
    step: Annotated[str | None, text_option("step", "N")] = None,
) -> int:
    terminal: Terminal = context.obj
    options = given(figure=figure, lang=lang, style=style, scale=scale, paper=paper, step=step)
    accept_options(terminal, options)
    sources: list[Path | None] = [Path(file) for file in files] if files else [None]
    failures = []
    for source, target in zip(sources, plan_outputs(sources, output, ".svg"), strict=True):
        try:
            _draw_one(terminal, source, target, flags, options)
        except Refusal as error:
            failures.append(terminal.refuse(error))
    return min(failures, default=0)


def _draw_one(terminal: Terminal, source: Path | None, target: Path, flags: Flags, options: Flags) -> None:
    solution = solve_request(terminal, source, flags, options)
    with blaming(source, flags | options):
        drawing = poncelet.draw(solution, **options)
    notices = (*solution.warnings, *drawing.warnings)
    terminal.warn(notice._within("file", path=str(source)) if source else notice for notice in notices)
    drawing.save(target)
    terminal.say("cli.wrote", path=target)
