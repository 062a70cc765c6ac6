"""The answer key: its columns, and a line for each answer."""

import math
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager
from functools import partial
from itertools import product
from operator import attrgetter
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

from poncelet.batch.answers import PRINTED_KEY_NAME, Answer, Order
from poncelet.batch.classwork.marking import NOT_CHECKED
from poncelet.batch.classwork.marks import MARKS_NAMES, mark_sheet
from poncelet.batch.classwork.printed_key import PrintedKey
from poncelet.batch.classwork.readings import FACES, reading_of
from poncelet.batch.key_formats import Cell, KeyColumn, KeySheet, WriteLine, csv_lines, xlsx_lines
from poncelet.batch.quantities import LABELS, QUANTITIES, field_of
from poncelet.batch.variants import Variants
from poncelet.errors import InputError, Notice, phrase_of, say
from poncelet.files import is_same_file, write_atomically
from poncelet.problem.model import SIDE_CHOICES, SIDES
from poncelet.statics.coulomb.poncelet import Poncelet
from poncelet.words import Phrase, Words

CSV_NAME, XLSX_NAME = "answers.csv", "answers.xlsx"
_DECIMALS = {
    "force": 2,
    "horizontal": 2,
    "vertical": 2,
    "height_of_action": 3,
    "slip_angle": 2,
    "coefficient": 4,
}
_WITH_WATER = {"total_horizontal": 2, "total_height_of_action": 3}
_FIRST_INPUTS = (
    "height",
    "upper_height",
    "unit_weight",
    "batter",
    "slope",
    "friction",
    "wall_friction",
    "surcharge",
)
_LENGTHS = ("BD", "BH", "BE", "CE")  # of the construction, to mark a drawing with a ruler
_LENGTH_DECIMALS = 3
_VERDICT_WIDTHS = {"outcome": 18, "diagnosis": 26, "advice": 70}
_STABILITY_DECIMALS = {
    "driving": 2,
    "snip_allowed": 2,
    "snip_passed": None,
    "sliding_factor": 2,
    "passed": None,
}


_ON_THE_GROUND = ("bearing_factor", "deep_sliding_factor")


class _Entry(NamedTuple):
    column: KeyColumn
    value: Callable[[Answer], Cell]


@contextmanager
def answer_key(
    variants: Variants, folder: Path, order: Order, warn: Callable[[Iterable[Notice]], None]
) -> Iterator[Callable[[Answer], object]]:
    """Gives a function that takes each answer. The key's files change only once all have come."""
    _prepare(folder, variants.path)
    words = Words(order.lang)
    entries = list(_entries(variants, words))
    printed = PrintedKey(variants, words, as_pdf=order.handout is not None)
    full = KeySheet(words.say("batch.sheet"), [entry.column for entry in entries])
    of_printed: list[WriteLine] = []

    def add(answer: Answer) -> None:
        line = [entry.value(answer) for entry in entries]
        for write in of_full:
            write(line)
        for write, short in product(of_printed, printed.lines(answer)):
            write(short)
        mark(answer)

    with TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        with ExitStack() as stack:
            of_full = [stack.enter_context(csv_lines(Path(scratch, CSV_NAME), full.columns, words))]
            try:
                in_book, *of_printed = stack.enter_context(
                    xlsx_lines(Path(scratch, XLSX_NAME), [full, printed.sheet])
                )
                of_full.append(in_book)
            except InputError as missing:
                warn([Notice("no-workbook", message=phrase_of(missing))])
            mark = stack.enter_context(mark_sheet(variants, folder, words))
            yield add
        for name in (CSV_NAME, XLSX_NAME)[: len(of_full)]:
            write_atomically(folder / name, Path(scratch, name).read_bytes())
    if order.handout:
        write_atomically(folder / PRINTED_KEY_NAME, printed.pdf(order.drawing.get("paper")))


def _prepare(folder: Path, table: Path) -> None:
    for name in (CSV_NAME, XLSX_NAME, *MARKS_NAMES):
        if is_same_file(table, folder / name):
            raise InputError("output-is-input", "output", path=folder / name)
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError("unwritable-file", "output", path=str(folder), reason=error.strerror) from None


def _entries(variants: Variants, words: Words) -> Iterator[_Entry]:
    """Programs read the columns up to the remarks by their places, so any other comes after those."""
    asked = {side for choice in variants.sides for side in SIDE_CHOICES.get(choice, ())}
    sides = [side for side in SIDES if side in asked]
    broken = "upper_height" in variants.meanings
    yield _Entry(KeyColumn(words.say("batch.name"), text_width=18), attrgetter("name"))
    yield from (_input(name, variants, words) for name in _FIRST_INPUTS if name in variants.meanings)
    for side in sides:
        # A broken back has no single coefficient.
        names = [name for name in _DECIMALS if not (broken and name == "coefficient")]
        yield from (_output(side, None, name, words) for name in names)
        for face in range(len(FACES) if broken else 0):
            yield from (_output(side, face, name, words) for name in ("force", "height_of_action"))
    yield _Entry(KeyColumn(words.say("batch.file"), text_width=20), attrgetter("file"))
    yield _Entry(KeyColumn(words.say("batch.remarks"), text_width=60), partial(_remarks, words))
    others = [name for name in variants.meanings if name not in (*_FIRST_INPUTS, *LABELS)]
    others = [name for name in others if not reading_of(name)]
    yield from (_input(name, variants, words) for name in others)
    if any(field_of(name).endswith(".model") for name in others):
        yield from (_elastic_force(side, words) for side in sides if side != "passive")
    if variants.has_water:
        yield from (_output(side, None, name, words) for side in sides for name in _WITH_WATER)
    if variants.has_walls:
        for name, decimals in _STABILITY_DECIMALS.items():
            column = KeyColumn(words.say(f"batch.{name}"), decimals, text_width=0 if decimals else 18)
            yield _Entry(column, partial(_stability, words, name))
    if "slab" in others or "outline" in others:
        yield from (_virtual_back(name, words) for name in ("height", "wall_friction"))
    faces = (None, *range(len(FACES) if broken else 0))
    for side, face in product(sides, faces):
        if side != "rest" and (face is not None or variants.has_one_face):
            yield from (_length(side, face, name, words) for name in _LENGTHS)
    if "student" in variants.meanings:
        yield _Entry(KeyColumn(words.say("batch.student"), text_width=24), attrgetter("student"))
    for side, (name, width) in product(sides if variants.is_marked else (), _VERDICT_WIDTHS.items()):
        heading = words.say(f"batch.{name}")
        if len(sides) > 1:
            heading = _heading(side, None, Phrase(f"batch.{name}-of-side"), words)
        yield _Entry(KeyColumn(heading, text_width=width), partial(_verdict, words, side, name))
    if variants.has_walls:
        on_known_ground = any(field_of(name).startswith(("foundation.", "soil[")) for name in others)
        for name in ("overturning_factor", *(_ON_THE_GROUND if on_known_ground else ())):
            yield _Entry(KeyColumn(words.say(f"summary.{name}"), 2), partial(_stability, words, name))
        yield _Entry(KeyColumn(words.say("summary.outcome"), text_width=60), attrgetter("outcome"))


def _verdict(words: Words, side: str, name: str, answer: Answer) -> Cell:
    verdict = {"outcome": NOT_CHECKED} if answer.error else answer.verdicts.get(side, {})
    text: str | None = verdict.get(name)
    return words.say(f"batch.drawing-{text}") if text and name == "outcome" else text


def _input(name: str, variants: Variants, words: Words) -> _Entry:
    heading = words.say(f"batch.{name}") if name in QUANTITIES and f"batch.{name}" in words else name
    if name == "upper_height" and "lower_batter" in variants.meanings:
        heading = words.say("batch.upper_height-alone")
    return _Entry(KeyColumn(heading), lambda answer: answer.given.get(name))


def _remarks(words: Words, answer: Answer) -> str:
    remarks = [*([answer.error] if answer.error else answer.warnings), *answer.left_out]
    return " ".join(say(remark, words.lang) for remark in remarks)


def _output(side: str, face: int | None, name: str, words: Words) -> _Entry:
    def value(answer: Answer) -> Cell:
        part = _part(answer, side, face)
        return part[name] if part else None

    heading = _heading(side, face, Phrase(f"batch.{name}"), words)
    return _Entry(KeyColumn(heading, (_DECIMALS | _WITH_WATER)[name]), value)


def _elastic_force(side: str, words: Words) -> _Entry:
    def value(answer: Answer) -> Cell:
        part = _part(answer, side, None)
        return part["elastic_force"] if part else None

    heading = _heading(side, None, Phrase("batch.elastic_force"), words)
    return _Entry(KeyColumn(heading, _DECIMALS["force"]), value)


def _length(side: str, face: int | None, name: str, words: Words) -> _Entry:
    def value(answer: Answer) -> Cell:
        whole = _part(answer, side, None)
        if not whole or whole["method"] != Poncelet.name:  # other methods give these letters to other points
            return None
        part = _part(answer, side, face)
        if part and face is None:
            part = part["faces"][0] if len(part["faces"]) == 1 else None
        start, end = (part["points"].get(letter) if part else None for letter in name)
        return math.dist(start, end) if start and end else None

    quantity = Phrase("batch.length", {"name": name})
    return _Entry(KeyColumn(_heading(side, face, quantity, words), _LENGTH_DECIMALS), value)


def _virtual_back(name: str, words: Words) -> _Entry:
    def value(answer: Answer) -> Cell:
        back = (_part(answer, "stability", None) or {}).get("virtual_back")
        return back[name] if back else None

    return _Entry(KeyColumn(words.say(f"batch.virtual-{name}"), _LENGTH_DECIMALS), value)


def _stability(words: Words, name: str, answer: Answer) -> Cell:
    stability = _part(answer, "stability", None)
    if not stability:
        return None
    value: Cell = stability[name]
    if name == "snip_passed" and value and not stability["passed"]:
        return words.say("batch.holds-but-fails")
    if name in ("passed", "snip_passed") and value and stability["outcome"] == "doubtful":
        return words.say(
            "batch.holds-with-reservation" if name == "snip_passed" else "batch.passes-with-reservation"
        )
    if isinstance(value, bool):
        return words.say("batch.passes" if value else "batch.fails")
    return value


def _heading(side: str, face: int | None, quantity: Phrase, words: Words) -> str:
    if face is not None:
        quantity = Phrase(f"batch.{FACES[face]}", {"quantity": quantity})
    return words.say("batch.on-side", side=Phrase(f"summary.{side}"), quantity=quantity)


def _part(answer: Answer, name: str, face: int | None) -> Any:
    part = (answer.result or {}).get(name)
    if part and face is not None:
        return part["faces"][face] if len(part["faces"]) == len(FACES) else None
    return part
