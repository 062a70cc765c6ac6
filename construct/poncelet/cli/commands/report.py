"""`poncelet report`."""

from pathlib import Path
from typing import Annotated

import typer

from poncelet.cli.options import File, Flags, Lang, given, help_for, with_problem_flags
from poncelet.cli.outputs import plan_outputs
from poncelet.cli.request import accept_options, blaming, solve_request
from poncelet.cli.terminal import Terminal
from poncelet.report.writers.formats import EXTENSIONS, writer_for

_OUTPUT_HELP = help_for("report-output", options=", ".join(EXTENSIONS))


@with_problem_flags
def report(
    context: typer.Context,
    file: File = None,
    *,
    output: Annotated[str, typer.Option("-o", "--output", metavar="OUT", help=_OUTPUT_HELP)],
    flags: Flags,
    lang: Lang = None,
    brief: Annotated[bool, typer.Option("--brief", help=help_for("report-brief"))] = False,
) -> int:
    terminal: Terminal = context.obj
    options, source = given(lang=lang), None if file is None else Path(file)
    accept_options(terminal, options)
    (target,) = plan_outputs([source], output, ".pdf")
    writer_for(target.suffix)  # refuses before any work is done
    solution = solve_request(terminal, source, flags, options)
    from poncelet.report.saving import saved

    replaced = target.is_file()
    with blaming(source, flags):
        cautions = saved(solution, target, terminal.lang, brief=brief)
    terminal.warn((*solution.warnings, *cautions))
    terminal.say_saved(target, replaced=replaced)
    return 0
