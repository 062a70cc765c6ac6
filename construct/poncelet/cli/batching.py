"""What `poncelet batch` does with its flags, and says of its run."""

import itertools
import json
import os
import tempfile
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager, nullcontext
from pathlib import Path

from poncelet.batch.answers import HANDOUT_NAME, PRINTED_KEY_NAME, Answer, Order, answers
from poncelet.batch.classwork.marking import OUTCOMES, outcome_of
from poncelet.batch.classwork.marks import MARKS_NAMES
from poncelet.batch.columns import read_chosen
from poncelet.batch.key import CSV_NAME, XLSX_NAME, answer_key
from poncelet.batch.names import versions
from poncelet.batch.pool import stopping_tidily
from poncelet.batch.variants import Variants
from poncelet.cli.options import Flags, flag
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


def run(terminal: Terminal, table: str, drawing: Flags, flags: Flags, columns: Sequence[str]) -> int:
    """`drawing` holds the flags that `draw` has too, and `flags` the rest."""
    accept_options(terminal, drawing)
    source, asked = Path(table), drawing | flags
    order = _order(terminal, source, drawing, flags)
    side = read_choice(flags["side"], flag("side"), SIDE_CHOICES) if "side" in flags else None
    chosen = read_chosen(columns)
    with measured_in(order.system):
        try:
            variants = Variants(source, side, chosen)
        except InputError as error:
            raise within(error, "file", path=table) from None
        if not variants.is_marked:  # or else they say how the students drew
            _refuse(asked, ("scale", "letters") * (not order.folder), "needs-other", "-o")
            _refuse(asked, ("scale",) * order.report, "both-given", flag("report"))
        terminal.warn(within(notice, "file", path=table) for notice in variants.warnings)
        ready = _in_folder(terminal, order.folder, source, order.extension) if order.folder else nullcontext()
        try:
            with stopping_tidily(), ready:
                return _run(terminal, variants, order)
        except OSError as error:  # the files in the folder have their own message
            scratch = tempfile.tempdir or "TMPDIR"
            raise InputError("no-scratch", "output", path=scratch, reason=error.strerror) from None


def _order(terminal: Terminal, table: Path, drawing: Flags, flags: Flags) -> Order:
    asked, system = drawing | flags, SYSTEMS[read_choice(flags["units"], flag("units"), SYSTEMS)]
    order = Order(None, ".svg", terminal.lang, drawing, system, brief="brief" in flags)
    if terminal.as_json and "output" not in flags:
        _refuse(asked, ("style", "figure", "format", "report", "brief", "paper"), "needs-other", "-o")
        return order
    folder = Path(flags.get("output", f"{table.stem}-answers"))
    if "report" in flags or order.brief:
        _refuse(asked, ("figure", "format"), "both-given", flag("report" if "report" in flags else "brief"))
        papers = KEYS["report.paper"].options
        paper = read_choice(drawing.pop("paper"), flag("paper"), papers) if "paper" in drawing else None
        extension = _extension(flags.get("report", "pdf"), "report", REPORTS)
        return order._replace(folder=folder, extension=extension, report=True, paper=paper)
    order = order._replace(
        folder=folder, extension=_extension(flags.get("format", "svg"), "format", EXTENSIONS)
    )
    if "figure" in drawing and read_choice(drawing["figure"], flag("figure"), FIGURES) == "task":
        handout = folder / HANDOUT_NAME if _has(terminal, "typst", "pdf", "no-handout") else None
        return order._replace(sets_tasks=True, handout=handout)
    return order


def _refuse(asked: Flags, names: Sequence[str], code: str, other: str) -> None:
    for name in names:
        if name in asked:
            raise InputError(code, flag(name), other=other)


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
        receivers = [stack.enter_context(_json_list(terminal))] if terminal.as_json else []
        if order.folder:
            receivers.append(stack.enter_context(answer_key(variants, order.folder, order)))
        if order.handout:
            from poncelet.batch.classwork.handout import handout

            hand_out = stack.enter_context(handout(order.handout, order.lang))
            receivers.append(lambda answer: hand_out(answer.slips))
        show = stack.enter_context(bar(Words(terminal.lang).say("batch.progress")))
        show(0, variants.count)
        # Standard output may be JSON, so a bad row is told of in words by a terminal that is not.
        in_words = Terminal(as_json=False)
        in_words.lang = terminal.lang
        for done, answer in enumerate(stack.enter_context(closing(answers(variants, order))), 1):
            show(done, variants.count)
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
    if order.folder and not terminal.as_json:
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
