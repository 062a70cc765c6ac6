"""`poncelet batch`."""

import itertools
import json
import os
import tempfile
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager, nullcontext
from pathlib import Path
from typing import Annotated

import typer

from poncelet.batch.answers import HANDOUT_NAME, PRINTED_KEY_NAME, Answer, Order, answers
from poncelet.batch.classwork.marking import OUTCOMES, outcome_of
from poncelet.batch.classwork.marks import MARKS_NAMES
from poncelet.batch.columns import read_chosen
from poncelet.batch.key import CSV_NAME, XLSX_NAME, answer_key
from poncelet.batch.names import versions
from poncelet.batch.pool import stopping_tidily
from poncelet.batch.variants import Variants
from poncelet.cli.options import Json, Lang, flag, given, help_for, text_option
from poncelet.cli.progress import bar
from poncelet.cli.request import accept_options
from poncelet.cli.terminal import Terminal, without_infinities
from poncelet.errors import InputError, Notice, phrase_of, within
from poncelet.extras import require
from poncelet.files import MEGABYTE, is_same_file
from poncelet.problem.keys import KEYS
from poncelet.problem.model import SIDE_CHOICES
from poncelet.problem.output.drawing import FIGURES
from poncelet.problem.spelling.choices import read_choice
from poncelet.report.writers.formats import EXTENSIONS as REPORTS
from poncelet.sheet.writers.formats import EXTENSIONS
from poncelet.words import Words
from poncelet.words.units import SYSTEMS, measured_in

_MOST_NAMED = 30  # stale files


def _option(name: str, metavar: str, *aliases: str) -> object:
    return typer.Option(*aliases, flag(name), metavar=metavar, help=help_for(f"batch-{name}"))


def batch(
    context: typer.Context,
    table: Annotated[str, typer.Argument(metavar="TABLE", help=help_for("batch-table"))],
    output: Annotated[str | None, _option("output", "DIR", "-o")] = None,
    side: Annotated[str | None, _option("side", "SIDE")] = None,
    units: Annotated[str, text_option("units", "UNITS")] = "si",
    lang: Lang = None,
    style: Annotated[str | None, text_option("style", "STYLE")] = None,
    figures: Annotated[str | None, _option("format", "FORMAT")] = None,
    report: Annotated[str | None, _option("report", "FORMAT")] = None,
    as_json: Json = False,
    column: Annotated[list[str] | None, _option("column", "HEADING=KEY")] = None,
    figure: Annotated[str | None, _option("figure", "NAME")] = None,
    brief: Annotated[bool, typer.Option("--brief", help=help_for("batch-brief"))] = False,
    paper: Annotated[str | None, _option("paper", "PAPER")] = None,
    scale: Annotated[str | None, _option("scale", "N")] = None,
    letters: Annotated[str | None, _option("letters", "NAME")] = None,
) -> int:
    terminal: Terminal = context.obj
    drawing = given(lang=lang, style=style, figure=figure, paper=paper, scale=scale, letters=letters)
    accept_options(terminal, drawing)
    system = SYSTEMS[read_choice(units, flag("units"), SYSTEMS)]
    context.with_resource(measured_in(system))
    source, folder = Path(table), None
    if output is not None:
        folder = Path(output)
    elif not as_json:
        folder = Path(f"{source.stem}-answers")
    report_flag = "brief" if brief and report is None else "report"
    report = report or ("pdf" if brief else None)
    if not folder and (
        unused := given(style=style, figure=figure, format=figures, paper=paper, **{report_flag: report})
    ):
        raise InputError("needs-other", flag(next(iter(unused))), other="-o")
    if report is not None and (rivals := given(figure=figure, format=figures)):
        raise InputError("both-given", flag(report_flag), other=flag(next(iter(rivals))))
    extension = (
        _extension(report, "report", REPORTS)
        if report
        else _extension(figures or "svg", "format", EXTENSIONS)
    )
    order = Order(folder, extension, report is not None, terminal.lang, drawing, as_json, system, brief=brief)
    if report and paper:
        order = order._replace(
            paper=read_choice(drawing.pop("paper"), flag("paper"), KEYS["report.paper"].options)
        )
    if folder and figure is not None and read_choice(figure, flag("figure"), FIGURES) == "task":
        handout = folder / HANDOUT_NAME if _has(terminal, "typst", "pdf", "no-handout") else None
        order = order._replace(sets_tasks=True, handout=handout)
    side = None if side is None else read_choice(side, flag("side"), SIDE_CHOICES)
    chosen = read_chosen(column or ())
    try:
        variants = Variants(source, side, chosen)
    except InputError as error:
        raise within(error, "file", path=table) from None
    if not variants.is_marked and not folder and (unused := given(scale=scale, letters=letters)):
        raise InputError("needs-other", flag(next(iter(unused))), other="-o")
    if not variants.is_marked and report and scale:
        raise InputError("both-given", flag(report_flag), other=flag("scale"))
    terminal.warn(within(notice, "file", path=table) for notice in variants.warnings)
    try:
        with stopping_tidily(), _in_folder(terminal, folder, source, extension) if folder else nullcontext():
            return _run(terminal, variants, order)
    except OSError as error:  # the files in the folder have their own message
        raise InputError(
            "no-scratch", "output", path=tempfile.tempdir or "TMPDIR", reason=error.strerror
        ) from None


@contextmanager
def _in_folder(terminal: Terminal, folder: Path, table: Path, extension: str) -> Iterator[None]:
    """Makes it ready, and afterwards names the files that the run has left as they were."""
    ours = (CSV_NAME, XLSX_NAME, *MARKS_NAMES, HANDOUT_NAME, PRINTED_KEY_NAME)
    for name in ours:
        if is_same_file(table, folder / name):
            raise InputError("output-is-input", "output", path=folder / name)
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError("unwritable-file", "output", path=str(folder), reason=error.strerror) from None
    _has(terminal, "xlsxwriter", "tables", "no-workbook")
    # A folder that has had a key may hold figures of any format.
    endings = (*ours, *EXTENSIONS, ".docx") if os.path.lexists(folder / CSV_NAME) else (extension,)
    before = versions(folder, endings)
    yield
    if stale := sorted(name for name, *_ in before & versions(folder, endings)):
        files = ", ".join(stale[:_MOST_NAMED]) + "…" * (len(stale) > _MOST_NAMED)
        terminal.warn([Notice("stale-files", count=len(stale), path=folder, files=files)])


def _has(terminal: Terminal, package: str, extra: str, warning: str) -> bool:
    try:
        require(package, extra)
    except InputError as missing:
        terminal.warn([Notice(warning, message=phrase_of(missing))])
        return False
    return True


def _extension(word: str, name: str, extensions: Sequence[str]) -> str:
    return "." + read_choice(word.removeprefix("."), flag(name), [one[1:] for one in extensions])


def _run(terminal: Terminal, variants: Variants, order: Order) -> int:
    outputs = (order.folder and order.folder / CSV_NAME, order.handout)
    key_existed, handout_existed = (bool(path and path.is_file()) for path in outputs)
    failed = tasks = 0
    outcomes: Counter[str] = Counter()
    first_warning: dict[str, Notice] = {}  # by code
    rows_warned: Counter[str] = Counter()
    with ExitStack() as stack:
        receivers = [stack.enter_context(_json_list(terminal))] if order.as_json else []
        if order.folder:
            receivers.append(stack.enter_context(answer_key(variants, order.folder, order)))
        if order.handout:
            from poncelet.batch.classwork.handout import handout

            hand_out = stack.enter_context(handout(order.handout, order.lang))
            receivers.append(lambda answer: hand_out(answer.slips))
        receivers.append(stack.enter_context(_progress(variants.count, terminal.lang)))
        # Standard output may be JSON, so a bad row is told of in words by a terminal that is not.
        in_words = Terminal(as_json=False)
        in_words.lang = terminal.lang
        for answer in stack.enter_context(closing(answers(variants, order))):
            for receive in receivers:
                receive(answer)
            tasks += bool(answer.slips)
            outcomes[outcome_of(answer.verdicts)] += 1
            if answer.error:
                failed += 1
                in_words.refuse(answer.error)
            for code, notice in {notice.code: notice for notice in answer.warnings}.items():
                first_warning.setdefault(code, notice)
                rows_warned[code] += 1
    terminal.warn(
        within(notice, "rows-alike", count=rows_warned[code]) if rows_warned[code] > 1 else notice
        for code, notice in first_warning.items()
    )
    if order.folder and not order.as_json:
        if key_existed:
            terminal.say_saved(order.folder / CSV_NAME, replaced=True)
        if handout_existed and tasks:
            terminal.say_saved(order.handout, replaced=True)
        solved = variants.count - failed
        terminal.say("batch.done", solved=solved, count=variants.count, path=order.folder / CSV_NAME)
        if variants.is_marked:
            counts = {outcome.replace("-", "_"): outcomes[outcome] for outcome in OUTCOMES}
            terminal.say("marks.done", path=order.folder / MARKS_NAMES[0], **counts)
        if tasks:
            terminal.say("batch.handed-out", count=tasks, path=order.handout)
            terminal.say("batch.to-print", path=order.folder / PRINTED_KEY_NAME)
    return int(failed > 0)


@contextmanager
def _json_list(terminal: Terminal) -> Iterator[Callable[[Answer], object]]:
    """One row a line, held back on disk so that a late failure prints an error and not half a list."""
    with tempfile.SpooledTemporaryFile(MEGABYTE, "w+", encoding="ascii") as spool:
        separators = itertools.chain(["[\n"], itertools.repeat(",\n"))
        yield lambda answer: spool.write(next(separators) + _json_line(answer))
        spool.write("\n]")
        spool.seek(0)
        while lines := spool.readlines(MEGABYTE):
            terminal.write("".join(lines).removesuffix("\n"))


def _json_line(answer: Answer) -> str:
    row = answer.to_dict()
    try:
        return json.dumps(row, allow_nan=False)
    except ValueError:  # rare, and searching every row for an infinity costs more than writing it
        return json.dumps(without_infinities(row), allow_nan=False)


@contextmanager
def _progress(count: int, lang: str) -> Iterator[Callable[[Answer], object]]:
    with bar(Words(lang).say("batch.progress")) as show:
        done = itertools.count(1)
        show(0, count)
        yield lambda _: show(next(done), count)
