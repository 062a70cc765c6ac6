"""The command line: `commands`, and what they share. A command imports what is heavy only when it runs."""

import atexit
import gc
import os
import re
import sys
from collections.abc import Sequence
from importlib import import_module
from itertools import takewhile
from typing import Annotated

import typer

from poncelet import __version__
from poncelet.cli.options import help_for
from poncelet.cli.terminal import Terminal
from poncelet.errors import InputError, Refusal

_COMMANDS = ("solve", "draw", "check", "report", "serve", "batch", "new", "prove")
_DASHED_FLAG = re.compile(r"[\u2010-\u2015\u2212]{1,2}([a-z][a-z-]*(?:=.*)?)")
_OBJECTS_BETWEEN_COLLECTIONS = 100_000  # more than a start makes; Python's own threshold is 700 to 2,000


def _application(first_word: str) -> typer.Typer:
    """With only the command that was asked for, if one was, since each takes time to set up."""
    app = typer.Typer(
        add_completion=False, rich_markup_mode=None, context_settings={"help_option_names": ["-h", "--help"]}
    )
    app.callback(help=help_for("program"), epilog=help_for("program-examples"), invoke_without_command=True)(
        _program
    )
    for name in [first_word] if first_word in _COMMANDS else _COMMANDS:
        command = getattr(import_module(f"poncelet.cli.commands.{name}"), name)
        app.command(help=help_for(name), epilog=help_for(f"{name}-examples"))(command)
    return app


def _program(
    context: typer.Context,
    version: Annotated[bool, typer.Option("--version", help=help_for("version"))] = False,
) -> None:
    if version or not context.invoked_subcommand:
        context.obj.write(f"poncelet {__version__}" if version else context.get_help())
        raise typer.Exit


def main(arguments: Sequence[str] | None = None) -> int:
    """Run one command, and return its exit code."""
    if arguments is not None:
        return _run(arguments)
    # The process is ours. What it imports lives to the end, so searching that for garbage is wasted time.
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    atexit.register(gc.freeze)
    return _run(None)


def _run(arguments: Sequence[str] | None) -> int:
    # Read ahead of the parser, so that its own errors are JSON too.
    typed = list(sys.argv[1:] if arguments is None else arguments)
    words = [_with_plain_dashes(word) for word in typed]
    if words != typed:  # otherwise None stays, for which Typer expands *.toml on Windows
        arguments = words
    options = takewhile(lambda word: word != "--", words)
    app = _application(words[0] if words else "")
    terminal = Terminal(as_json=any(word.partition("=")[0] == "--json" for word in options))
    try:
        return (
            typer.main.get_command(app).main(arguments, "poncelet", standalone_mode=False, obj=terminal) or 0
        )
    except typer.TyperException as error:
        return terminal.refuse(_usage_error(error))
    except Refusal as error:
        return terminal.refuse(error)


def _with_plain_dashes(word: str) -> str:
    """A word processor turns the hyphens before a flag into a dash."""
    flag = _DASHED_FLAG.fullmatch(word)
    if not flag or os.path.exists(word):  # noqa: PTH110
        return word
    return ("-" if len(flag[1]) == 1 else "--") + flag[1]


def _usage_error(error: typer.TyperException) -> InputError:
    context, reason = getattr(error, "ctx", None), error.format_message()
    return InputError(
        "usage",
        getattr(error, "option_name", None),
        reason=reason if reason.endswith((".", "?")) else f"{reason}.",
        command=context.command_path if context else "poncelet",
    )
