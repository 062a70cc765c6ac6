"""`poncelet check`."""

from pathlib import Path
from typing import Annotated

import typer

import poncelet
from poncelet.cli.options import File, Flags, Json, Lang, given, help_for, with_problem_flags
from poncelet.cli.request import accept_options, blaming, read_request
from poncelet.cli.terminal import Terminal
from poncelet.errors import InputError
from poncelet.files import is_same_file


@with_problem_flags
def check(
    context: typer.Context,
    file: File = None,
    *,
    output: Annotated[
        str | None, typer.Option("-o", "--output", metavar="OUT", help=help_for("overlay"))
    ] = None,
    flags: Flags,
    lang: Lang = None,
    as_json: Json = False,
) -> int:
    from poncelet.checking.verdict import overlay_of, rows_of

    terminal: Terminal = context.obj
    options, source = given(lang=lang), None if file is None else Path(file)
    accept_options(terminal, options)
    problem = read_request(terminal, source, flags, options)
    with blaming(source, flags):
        verdict = poncelet.check(problem, lang=terminal.lang)
    replaced = bool(output and Path(output).is_file())
    if output:
        if source and is_same_file(Path(output), source):
            raise InputError("output-is-input", "output", path=output)
        overlay_of(verdict).save(output)
    if as_json:
        terminal.write_json(verdict.to_dict())
    else:
        from poncelet.cli.tables import write_verdict

        write_verdict(terminal, rows_of(verdict), verdict.advice)
        if output:
            terminal.say_saved(output, replaced=replaced)
    terminal.warn(verdict.warnings)
    return int(not verdict.passed)
