"""Which file each problem is written to."""

import os
from collections.abc import Sequence
from pathlib import Path

from poncelet.errors import InputError
from poncelet.files import identity
from poncelet.problem.reading import is_drawing

_UNNAMED, _PLATE = "wall", "plate"
_REDRAWN = "-redrawn"


def plan_outputs(sources: Sequence[Path | None], output: str | None, extension: str) -> list[Path]:
    """One target a source, where None is a problem given by flags alone. Refuses a plan that loses a file."""
    if output is None or _is_folder(output):
        targets = [_in_folder(output or "", source, extension) for source in sources]
    elif len(sources) > 1:
        folder = f"{Path(output).with_suffix('')}{os.sep}"
        raise InputError("one-output", "output", path=output, count=len(sources), folder=folder)
    elif _redraws(sources[0], Path(output)):
        return [Path(output)]
    else:
        targets = [Path(output)]

    inputs = {identity(source) for source in sources if source} - {None}
    claimed: dict[str, Path | None] = {}
    for source, target in zip(sources, targets, strict=True):
        # Names that differ only in case are one file on Windows and macOS.
        if (name := target.name.casefold()) in claimed:
            raise InputError("output-clash", "output", first=claimed[name], second=source, path=target)
        if identity(target) in inputs:
            raise InputError("output-is-input", "output", path=target)
        claimed[name] = source
    return targets


def plan_plate(sources: Sequence[Path | None], output: str | None, extension: str) -> Path:
    """The one file for all the sources."""
    target = Path(output) if output and not _is_folder(output) else Path(output or "", _PLATE + extension)
    if identity(target) in {identity(source) for source in sources if source} - {None}:
        raise InputError("output-is-input", "output", path=target)
    return target


def _in_folder(folder: str, source: Path | None, extension: str) -> Path:
    target = Path(folder, (source.stem if source else _UNNAMED) + extension)
    return target.with_stem(target.stem + _REDRAWN) if _redraws(source, target) else target


def _redraws(source: Path | None, target: Path) -> bool:
    """Whether the target is the very drawing that the problem is read from."""
    if not source or target.suffix.lower() != ".svg" or not os.path.isfile(source):  # noqa: PTH113
        return False
    return identity(source) == identity(target) and is_drawing(source)


def _is_folder(output: str) -> bool:
    # Unlike Path's methods, those of os.path never raise for a name that is too long.
    if output.endswith(("/", os.sep)) or os.path.isdir(output):  # noqa: PTH112
        return True
    return "." not in Path(output).name and identity(Path(output)) is None
