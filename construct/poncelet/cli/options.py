"""The options that commands share. All are text: the problem reader parses and validates them."""

import inspect
from collections.abc import Callable
from functools import wraps
from typing import Annotated, Any

import typer

from poncelet.problem.reading import FLAG_KEYS
from poncelet.words import Words, languages

Flags = dict[str, str]
_METAVARS = {
    "units": "UNITS",
    "side": "SIDE",
    "height": "LENGTH",
    "batter": "DEG",
    "back_angle": "DEG",
    "wall_friction": "DEG",
    "slope": "DEG",
    "unit_weight": "WEIGHT",
    "friction": "DEG",
    "cohesion": "PRESSURE",
    "surcharge": "PRESSURE",
}


def help_for(name: str, /, **values: object) -> str:
    return Words("en").say(f"help.{name}", **values)


def flag(name: str) -> str:
    return "--" + name.replace("_", "-")


def text_option(name: str, metavar: str, /, **values: object) -> Any:
    return typer.Option(flag(name), metavar=metavar, help=help_for(name, **values))


def given(**options: str | None) -> Flags:
    return {name: value for name, value in options.items() if value is not None}


File = Annotated[str | None, typer.Argument(metavar="[FILE]", help=help_for("file"))]
Json = Annotated[bool, typer.Option("--json", help=help_for("json"))]
Lang = Annotated[str | None, text_option("lang", "LANG", options=", ".join(languages()))]


def with_problem_flags(command: Callable[..., int]) -> Callable[..., int]:
    """Put --height and its fellows in place of a command's keyword `flags`, which gets those given."""

    @wraps(command)
    def gathering(**arguments: Any) -> int:
        flags = given(**{name: arguments.pop(name) for name in FLAG_KEYS})
        return command(**arguments, flags=flags)

    parameters = list(inspect.signature(command).parameters.values())
    at = [parameter.name for parameter in parameters].index("flags")
    parameters[at : at + 1] = [
        parameters[at].replace(
            name=name, default=None, annotation=Annotated[str | None, text_option(name, metavar)]
        )
        for name, metavar in _METAVARS.items()
    ]
    gathering.__signature__ = inspect.Signature(parameters)  # type: ignore[attr-defined]
    return gathering
