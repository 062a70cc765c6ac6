"""The command line: one module a command. A command imports what is heavy only when it runs."""

import sys
from collections.abc import Sequence
from itertools import takewhile
from typing import Annotated

import typer

from poncelet import __version__
from poncelet.cli import batch, check, draw, new, prove, report, serve, solve
from poncelet.cli.options import help_for
from poncelet.cli.terminal import Terminal
from poncelet.errors import InputError, Refusal

_COMMANDS = (
    solve.solve,
    draw.draw,
    check.check,
    report.report,
    serve.serve,
    batch.batch,
    new.new,
    prove.prove,
)

app = typer.Typer(
    add_completion=False, rich_markup_mode=None, context_settings={"help_option_names": ["-h", "--help"]}
)
for _command in _COMMANDS:
    app.command(help=help_for(_command.__name__), epilog=help_for(f"{_command.__name__}-examples"))(_command)


@app.callback(help=help_for("program"), epilog=help_for("program-examples"), invoke_without_command=True)
def _program(
    context: typer.Context,
    version: Annotated[bool, typer.Option("--version", help=help_for("version"))] = False,
) -> None:
    if version or not context.invoked_subcommand:
        context.obj.write(f"poncelet {__version__}" if version else context.get_help())
        raise typer.Exit


def main(arguments: Sequence[str] | None = None) -> int:
    """Run one command, and return its exit code."""
    # Read ahead of the parser, so that its own errors are JSON too.
    options = takewhile(lambda word: word != "--", sys.argv[1:] if arguments is None else arguments)
    terminal = Terminal(as_json=any(word.partition("=")[0] == "--json" for word in options))
    try:
        return (
            typer.main.get_command(app).main(arguments, "poncelet", standalone_mode=False, obj=terminal) or 0
        )
    except typer.TyperException as error:
        return terminal.refuse(_usage_error(error))
    except Refusal as error:
        return terminal.refuse(error)


def _usage_error(error: typer.TyperException) -> InputError:
    context, reason = getattr(error, "ctx", None), error.format_message()
    return InputError(
        "usage",
        getattr(error, "option_name", None),
        reason=reason if reason.endswith((".", "?")) else f"{reason}.",
        command=context.command_path if context else "poncelet",
    )
