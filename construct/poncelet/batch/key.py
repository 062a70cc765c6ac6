"""The answer key: its columns, and a line for each answer."""

import math
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from itertools import product
from operator import attrgetter
from pathlib import Path
from typing import Any

from poncelet.batch.answers import PRINTED_KEY_NAME, Answer, Order
from poncelet.batch.classwork.marking import NOT_CHECKED
from poncelet.batch.classwork.marks import mark_sheet
from poncelet.batch.classwork.printed_key import PrintedKey, diagrams
from poncelet.batch.classwork.readings import FACES, reading_of
from poncelet.batch.key_formats import Cell, KeyColumn, KeySheet, saved
from poncelet.batch.quantities import LABELS, field_of
from poncelet.batch.variants import Variants
from poncelet.errors import say
from poncelet.files import write_atomically
from poncelet.problem.model import SIDE_CHOICES, SIDES
from poncelet.problem.output.notation import spelling_of
from poncelet.problem.schema import read_drawing_options
from poncelet.statics.coulomb.poncelet import Poncelet
from poncelet.words import Phrase, Words
from poncelet.words.spelling import current, spelt

CSV_NAME, XLSX_NAME = "answers.csv", "answers.xlsx"
_Entry = tuple[KeyColumn, Callable[[Answer], Cell]]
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
_OF_A_SIDE = ("force", "horizontal", "vertical", "height_of_action", "slip_angle")
_LENGTHS = ("BD", "BH", "BE", "CE")  # of the construction, to mark a drawing with a ruler
_DECIMALS = {"coefficient": 4, "height_of_action": 3, "total_height_of_action": 3}  # others have two
_VERDICT_WIDTHS = {"outcome": 18, "diagnosis": 26, "advice": 70}


@contextmanager
def answer_key(variants: Variants, folder: Path, order: Order) -> Iterator[Callable[[Answer], object]]:
    """Gives a function that takes each answer. The key's files change only once all have come."""
    words = Words(order.lang)
    with spelt(spelling_of(None, read_drawing_options(order.drawing))):  # for the letters of the lengths
        columns, values = zip(*_entries(variants, words), strict=True)
    printed = PrintedKey(variants, words, as_pdf=order.handout is not None)
    sheets = KeySheet(words.say("batch.sheet"), columns), printed.sheet

    def add(answer: Answer) -> None:
        write([value(answer) for value in values])
        for line in printed.lines(answer):
            write(line, 1)
        mark(answer)

    with (
        saved(folder / Path(CSV_NAME).stem, sheets, words) as write,
        mark_sheet(variants, folder, words) as mark,
    ):
        yield add
    if order.handout:
        write_atomically(folder / PRINTED_KEY_NAME, printed.pdf(order.drawing.get("paper")))


def _entries(variants: Variants, words: Words) -> Iterator[_Entry]:
    """Programs read the columns by their places, so a new one comes last."""

    def text(key: str, width: int, value: Callable[[Answer], Cell]) -> _Entry:
        return KeyColumn(words.say(key), text_width=width), value

    def of_side(side: str, name: str, face: int | None = None) -> _Entry:
        heading = _heading(words, side, face, Phrase(f"batch.{name}"))
        return KeyColumn(heading, _DECIMALS.get(name, 2)), lambda answer: _part(answer, side, face).get(name)

    def of_wall(key: str, *path: str) -> _Entry:
        return KeyColumn(words.say(key), 1 + len(path)), lambda answer: _at(answer.result, "stability", *path)

    asked = {side for choice in variants.sides for side in SIDE_CHOICES.get(choice, ())}
    sides = [side for side in SIDES if side in asked]
    faces = range(len(FACES) if "upper_height" in variants.meanings else 0)
    others = [
        name for name in variants.meanings if name not in (*_FIRST_INPUTS, *LABELS) and not reading_of(name)
    ]
    fields = [field_of(name) for name in others]

    yield text("batch.name", 18, attrgetter("name"))
    yield from (_input(name, variants, words) for name in _FIRST_INPUTS if name in variants.meanings)
    for side in sides:
        yield from (of_side(side, name) for name in _OF_A_SIDE)
        yield from (of_side(side, name, face) for face in faces for name in ("force", "height_of_action"))
        if not faces:  # a broken back has no single coefficient
            yield of_side(side, "coefficient")
    yield text("batch.file", 20, attrgetter("file"))
    yield text("batch.remarks", 60, partial(_remarks, words))
    yield from (_input(name, variants, words) for name in others)
    if any(field.endswith(".model") for field in fields):
        yield from (of_side(side, "elastic_force") for side in sides if side != "passive")
    if variants.has_water:
        yield from (
            of_side(side, name) for side in sides for name in ("total_horizontal", "total_height_of_action")
        )
    if variants.has_walls:
        yield from (of_wall(f"batch.{name}", name) for name in ("driving", "snip_allowed"))
        yield text("batch.snip_passed", 18, partial(_judged, words, "snip_passed"))
        yield of_wall("batch.sliding_factor", "sliding_factor")
        yield text("batch.passed", 18, partial(_judged, words, "passed"))
    if "stability.slab" in fields or "stability.outline" in fields:
        yield from (
            of_wall(f"batch.virtual-{name}", "virtual_back", name) for name in ("height", "wall_friction")
        )
    for side, face, name in product(sides, [None] * variants.has_one_face + [*faces], _LENGTHS):
        if side != "rest":
            heading = _heading(words, side, face, Phrase("batch.length", {"name": _lettered(name)}))
            yield KeyColumn(heading, 3), partial(_length, side, face, name)
    if "student" in variants.meanings:
        yield text("batch.student", 24, attrgetter("student"))
    for side, (name, width) in product(sides if variants.is_marked else (), _VERDICT_WIDTHS.items()):
        heading = words.say(f"batch.{name}")
        if len(sides) > 1:
            heading = _heading(words, side, None, Phrase(f"batch.{name}-of-side"))
        yield KeyColumn(heading, text_width=width), partial(_verdict, words, side, name)
    if variants.has_walls:
        yield of_wall("summary.overturning_factor", "overturning_factor")
        if any(field.startswith(("foundation.", "soil[")) for field in fields):
            yield from (
                of_wall(f"summary.{name}", name) for name in ("bearing_factor", "deep_sliding_factor")
            )
        yield text("summary.outcome", 60, attrgetter("outcome"))
    yield text("batch.printed-diagram", 60, diagrams)


def _heading(words: Words, side: str, face: int | None, quantity: Phrase) -> str:
    if face is not None:
        quantity = Phrase(f"batch.{FACES[face]}", {"quantity": quantity})
    return words.say("batch.on-side", side=Phrase(f"summary.{side}"), quantity=quantity)


def _lettered(name: str) -> str:
    return "".join(map(current().letter, name))


def _input(name: str, variants: Variants, words: Words) -> _Entry:
    key = f"batch.{name}" + "-alone" * (name == "upper_height" and "lower_batter" in variants.meanings)
    return KeyColumn(words.say(key) if key in words else field_of(name)), lambda answer: answer.given.get(
        name
    )


def _remarks(words: Words, answer: Answer) -> str:
    remarks = [*([answer.error] if answer.error else answer.warnings), *answer.left_out]
    return " ".join(say(remark, words.lang) for remark in remarks)


def _verdict(words: Words, side: str, name: str, answer: Answer) -> Cell:
    verdict = {"outcome": NOT_CHECKED} if answer.error else answer.verdicts.get(side, {})
    text: str | None = verdict.get(name)
    return words.say(f"batch.drawing-{text}") if text and name == "outcome" else text


def _judged(words: Words, name: str, answer: Answer) -> Cell:
    """No check is said simply to pass on a wall that fails another, or is in doubt."""
    passed, outcome = (_at(answer.result, "stability", key) for key in (name, "outcome"))
    if not passed:
        return None if passed is None else words.say("batch.fails")
    doubted = "holds-with-reservation" if name == "snip_passed" else "passes-with-reservation"
    return words.say(
        "batch." + {"passed": "passes", "doubtful": doubted, "failed": "holds-but-fails"}[outcome]
    )


def _length(side: str, face: int | None, name: str, answer: Answer) -> Cell:
    whole = _part(answer, side, None)
    # Other methods give these letters to other points.
    if whole.get("method") != Poncelet.name or len(whole["faces"]) != (1 if face is None else len(FACES)):
        return None
    start, end = map(whole["faces"][face or 0]["points"].get, name)
    return math.dist(start, end) if start and end else None


def _part(answer: Answer, side: str, face: int | None) -> Any:
    part = _at(answer.result, side) or {}
    if face is None or not part:
        return part
    return part["faces"][face] if len(part["faces"]) == len(FACES) else {}


def _at(result: Any, *path: str) -> Any:
    for name in path:
        result = result.get(name) if result else None
    return result
