"""The sheet of marks: one line a student, with a mark for each value that was handed in."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from poncelet.batch.answers import Answer
from poncelet.batch.classwork.marking import MARKS, NOT_CHECKED
from poncelet.batch.classwork.readings import FACES, Reading, reading_of
from poncelet.batch.key_formats import Cell, KeyColumn, KeySheet, saved
from poncelet.batch.variants import Variants
from poncelet.errors import say
from poncelet.words import Words

MARKS_NAMES = ("marks.csv", "marks.xlsx")


@contextmanager
def mark_sheet(variants: Variants, folder: Path, words: Words) -> Iterator[Callable[[Answer], object]]:
    """Gives a function that takes each answer. A table without students' work gets no sheet."""
    if not variants.is_marked:
        yield lambda _: None
        return
    columns = _columns(variants, words)
    sheet = KeySheet(words.say("marks.sheet"), list(columns.values()))
    with saved((folder / MARKS_NAMES[0]).with_suffix(""), [sheet], words) as write:
        yield lambda answer: write([*map(_cells(answer, words).get, columns)])


def _columns(variants: Variants, words: Words) -> dict[str, KeyColumn]:
    readings = {name: one for name in variants.meanings if (one := reading_of(name)) and one.is_measurement}
    naming = ("name", "student") if "student" in variants.meanings else ("name",)
    return {
        **{name: KeyColumn(words.say(f"batch.{name}"), text_width=20) for name in naming},
        "outcome": KeyColumn(words.say("marks.outcome"), text_width=18),
        **{name: KeyColumn(words.say(f"marks.{name}"), 0) for name in MARKS},
        "first_wrong": KeyColumn(words.say("marks.first_wrong"), text_width=28),
        **{name: KeyColumn(_heading(one, words), text_width=12) for name, one in readings.items()},
        "advice": KeyColumn(words.say("batch.advice"), text_width=90),
    }


def _cells(answer: Answer, words: Words) -> dict[str, Cell]:
    cells: dict[str, Cell] = {"name": answer.name, "student": answer.student, **answer.marks}
    if answer.error:
        cells |= {
            "outcome": words.say(f"batch.drawing-{NOT_CHECKED}"),
            "advice": say(answer.error, words.lang),
        }
    return cells


def _heading(reading: Reading, words: Words) -> str:
    from poncelet.checking.results import placed

    key = reading.key
    entry = f"answer.{key.rpartition('.')[2]}" if reading.is_answer else f"checking.{key}"
    name = words.say(entry) if entry in words and not key.isupper() else key  # a length keeps its letters
    place = placed(words, reading.side, FACES.index(reading.face) + 1 if reading.face else None)
    name = words.say("answer.at", name=name, place=place) if place else name
    return words.say("marks.answer", name=name) if reading.is_answer else name
