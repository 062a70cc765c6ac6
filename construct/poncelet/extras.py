"""The optional packages, imported when they are needed."""

from importlib import import_module
from typing import Any

from poncelet.errors import InputError


def require(package: str, extra: str) -> Any:
    """The module, or an error that says which extra brings it."""
    try:
        return import_module(package)
    except ModuleNotFoundError as error:
        if error.name != package.partition(".")[0]:
            raise
        raise InputError("missing-extra", package=package, extra=extra) from None
