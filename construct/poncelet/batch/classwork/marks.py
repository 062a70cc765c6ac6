"""The sheet of marks: one line a student, with a mark for each value that was handed in."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from tempfile import TemporaryDirectory

from poncelet.batch.answers import Answer
from poncelet.batch.classwork.marking import MARKS, NOT_CHECKED
from poncelet.batch.classwork.readings import FACES, Reading, reading_of
from poncelet.batch.key_formats import Cell, KeyColumn, KeySheet, csv_lines, xlsx_lines
from poncelet.batch.variants import Variants
from poncelet.errors import InputError, say
from poncelet.files import write_atomically
from poncelet.words import Words

MARKS_NAMES = ("marks.csv", "marks.xlsx")


@contextmanager
def mark_sheet(variants: Variants, folder: Path, words: Words) -> Iterator[Callable[[Answer], object]]:
    """Gives a function that takes each answer. A table without students' work gets no sheet."""
    if not variants.is_marked:
        yield lambda _: None
        return
    columns, lines = _columns(variants, words), list[list[Cell]]()
    yield lambda answer: lines.append([*map(_cells(answer, words).get, columns)])
    sheet = KeySheet(words.say("marks.sheet"), list(columns.values()))
    with TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        as_text, as_book = (Path(scratch, name) for name in MARKS_NAMES)
        with csv_lines(as_text, sheet.columns, words) as write:
            for line in lines:
                write(line)
        with (
            suppress(InputError),
            xlsx_lines(as_book, [sheet]) as (write,),
        ):  # the key tells of a missing extra
            for line in lines:
                write(line)
        for path in filter(Path.exists, (as_text, as_book)):
            write_atomically(folder / path.name, path.read_bytes())


def _columns(variants: Variants, words: Words) -> dict[str, KeyColumn]:
    readings = {name: one for name in variants.meanings if (one := reading_of(name)) and one.is_measurement}
    return {
        **{
            name: KeyColumn(words.say(f"batch.{name}"), text_width=20)
            for name in ("name", "student")
            if name == "name" or name in variants.meanings
        },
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
