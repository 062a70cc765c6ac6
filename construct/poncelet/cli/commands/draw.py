"""`poncelet draw`."""

import os
from collections.abc import Sequence
from pathlib import Path
from typing import Annotated

import typer

import poncelet
from poncelet.cli.options import Flags, Lang, given, help_for, text_option, with_problem_flags
from poncelet.cli.outputs import plan_outputs, plan_plate
from poncelet.cli.progress import bar_for_long_solves
from poncelet.cli.request import accept_options, blaming, read_request
from poncelet.cli.terminal import Terminal
from poncelet.errors import InputError, Notice, Refusal, within
from poncelet.problem.output.drawing import FIGURES, NOTES, PAPERS
from poncelet.problem.schema import read_drawing_options
from poncelet.problem.spelling.choices import read_choice
from poncelet.sheet.writers.formats import DEFAULT_DPI, EXTENSIONS, format_of

_FORMATS = [extension[1:] for extension in EXTENSIONS]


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
    text: Annotated[str | None, text_option("text", "TEXT")] = None,
    dpi: Annotated[str | None, text_option("dpi", "N", default=DEFAULT_DPI)] = None,
    width: Annotated[str | None, text_option("width", "MM")] = None,
    sheet_height: Annotated[str | None, text_option("sheet_height", "MM")] = None,
    notes: Annotated[str | None, text_option("notes", "NOTES", options=", ".join(NOTES))] = None,
    page: Annotated[str | None, text_option("page", "N")] = None,
    letters: Annotated[str | None, text_option("letters", "LETTERS")] = None,
    digits: Annotated[str | None, text_option("digits", "N")] = None,
    panels: Annotated[bool | None, typer.Option("--panels/--no-panels", help=help_for("panels"))] = None,
    values: Annotated[bool | None, typer.Option("--values/--no-values", help=help_for("values"))] = None,
    part: Annotated[str | None, text_option("part", "NAME")] = None,
    trials: Annotated[str | None, text_option("trials", "N")] = None,
    find: Annotated[str | None, text_option("find", "TEXT")] = None,
    symbols: Annotated[str | None, text_option("symbols", "SYMBOLS")] = None,
    plate: Annotated[bool, typer.Option("--plate", help=help_for("plate"))] = False,
    columns: Annotated[str | None, text_option("columns", "N")] = None,
    file_format: Annotated[str | None, text_option("format", "FORMAT", options=", ".join(_FORMATS))] = None,
) -> int:
    terminal: Terminal = context.obj
    options = given(
        figure=figure, lang=lang, style=style, scale=scale, paper=paper, step=step, text=text, dpi=dpi
    )
    doubts = []
    if sheet_height is None and _is_sheet_height(flags.get("height")):
        if files and width:
            sheet_height = flags.pop("height")
        elif files or width:
            doubts.append(Notice("height-of-wall", height=flags["height"]))
    options |= given(width=width, height=sheet_height, notes=notes, page=page)
    options |= given(letters=letters, digits=digits, part=part, trials=trials, find=find, symbols=symbols)
    switches = {"panels": panels, "values": values}
    options |= {key: str(value).lower() for key, value in switches.items() if value is not None}
    accept_options(terminal, options)
    sources: list[Path | None] = [Path(file) for file in files] if files else [None]
    chosen = None if file_format is None else "." + read_choice(file_format.lstrip("."), "--format", _FORMATS)
    if columns and not plate:
        raise InputError("columns-need-plate", "--columns")
    extension = chosen or ".svg"
    targets = [plan_plate(sources, output, extension)] if plate else plan_outputs(sources, output, extension)
    _require_honoured(targets[0], chosen, options)
    terminal.warn(doubts)
    if plate:
        _draw_plate(terminal, sources, targets[0], flags, options, columns)
        return 0
    failures = []
    for source, target in zip(sources, targets, strict=True):
        try:
            _save(terminal, *_drawn(terminal, source, flags, options), target, source)
        except Refusal as error:
            failures.append(terminal.refuse(error))
    return min(failures, default=0)


def _is_sheet_height(height: str | None) -> bool:
    """--height is the wall's, but beside a file and --width a value that suits a sheet is the sheet's."""
    try:
        return bool(read_drawing_options(given(height=height)).height)
    except Refusal:
        return False


def _require_honoured(target: Path, chosen: str | None, options: Flags) -> None:
    """Flags only: the keys of [drawing] serve every format that the file is ever drawn in."""
    extension = target.suffix.lower()
    kinds_of_text = format_of(target.suffix).text
    if chosen not in (None, extension):
        raise InputError("format-clash", "output", path=target, extension=chosen)
    for key in ("step", "width", "height", "page"):
        if key in options and extension == ".html":
            raise InputError("player-needs-steps", f"drawing.{key}")
    if "dpi" in options and extension != ".png":
        raise InputError("dpi-needs-png", "drawing.dpi", extension=extension)
    if "text" in options and (text := read_drawing_options(options).text) not in kinds_of_text:
        raise InputError("text-needs-svg", "drawing.text", value=text, extension=extension)


def _drawn(
    terminal: Terminal, source: Path | None, flags: Flags, options: Flags
) -> tuple["poncelet.Drawing", Sequence[Notice]]:
    """With the warnings of its solution."""
    from poncelet.figures.request import solution_for

    problem = read_request(terminal, source, flags, options)
    with blaming(source, flags), bar_for_long_solves(terminal.lang):
        solution = solution_for(problem, options.get("figure"), options.get("step"))
    with blaming(source, flags | options):
        drawing = poncelet.draw(solution, labels=None, note=None, chart=None, **options)
    return drawing, _in_file(
        [notice for notice in solution.warnings if notice not in drawing.warnings], source
    )


def _draw_plate(
    terminal: Terminal,
    sources: Sequence[Path | None],
    target: Path,
    flags: Flags,
    options: Flags,
    columns: str | None,
) -> None:
    """The size is the plate's, and every other option each drawing's."""
    if "page" in options:
        raise InputError("both-given", "--page", other="--plate")
    size = {key: value for key, value in options.items() if key in ("width", "height", "paper")}
    own = {key: value for key, value in options.items() if key not in size}
    drawings, notices = zip(*(_drawn(terminal, source, flags, own) for source in sources), strict=True)
    with blaming(None, size):
        whole = poncelet.plate(drawings, columns or 2, **size)
    _save(terminal, whole, [notice for some in notices for notice in some], target, None)


def _save(
    terminal: Terminal,
    drawing: "poncelet.Drawing",
    notices: Sequence[Notice],
    target: Path,
    source: Path | None,
) -> None:
    replaced = os.path.isfile(target)  # noqa: PTH113 (Path.is_file raises on a name that is too long)
    drawing.save(target)
    terminal.warn([*notices, *_in_file(drawing.warnings, source)])
    terminal.say_saved(target, replaced=replaced)


def _in_file(notices: Sequence[Notice], source: Path | None) -> list[Notice]:
    return [within(notice, "file", path=str(source)) if source else notice for notice in notices]
