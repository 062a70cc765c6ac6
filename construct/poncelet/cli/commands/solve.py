"""`poncelet solve`."""

from pathlib import Path

import typer

from poncelet.cli.options import File, Flags, Json, Lang, given, with_problem_flags
from poncelet.cli.request import accept_options, solve_request
from poncelet.cli.terminal import Terminal


@with_problem_flags
def solve(
    context: typer.Context, file: File = None, *, flags: Flags, lang: Lang = None, as_json: Json = False
) -> int:
    terminal: Terminal = context.obj
    options = given(lang=lang)
    accept_options(terminal, options)
    solution = solve_request(terminal, None if file is None else Path(file), flags, options)
    if as_json:
        terminal.write_json(solution.to_dict())
    else:
        from poncelet.cli.tables import write_summary
        from poncelet.report.summary import summarise

        write_summary(terminal, summarise(solution, terminal.lang))
    terminal.warn(solution.warnings)
    return 0
