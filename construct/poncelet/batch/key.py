"""The answer key: its columns, and a line for each answer."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

from poncelet.batch.answers import Answer
from poncelet.batch.headings import QUANTITIES
from poncelet.batch.key_formats import Cell, KeyColumn, csv_lines, xlsx_lines
from poncelet.batch.variants import Variants
from poncelet.errors import InputError, Notice, phrase_of, say
from poncelet.files import is_same_file, write_atomically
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
_FACES = ("upper", "lower")


class _Output(NamedTuple):
    side: str
    name: str
    face: int | None = None

    def column(self, words: Words) -> KeyColumn:
        quantity = Phrase(f"batch.{self.name}")
        if self.face is not None:
            quantity = Phrase(f"batch.{_FACES[self.face]}", {"quantity": quantity})
        heading = words.say("batch.on-side", side=Phrase(f"summary.{self.side}"), quantity=quantity)
        return KeyColumn(heading, decimals=_DECIMALS[self.name])

    def value(self, result: dict[str, Any] | None) -> Cell:
        part = (result or {}).get(self.side)
        if part and self.face is not None:
            part = part["faces"][self.face] if len(part["faces"]) == len(_FACES) else None
        return part[self.name] if part else None


@contextmanager
def answer_key(
    variants: Variants, folder: Path, lang: str, warn: Callable[[Iterable[Notice]], None]
) -> Iterator[Callable[[Answer], object]]:
    """Gives a function that takes each answer. The key's files change only once all have come."""
    _prepare(folder, variants.path)
    words = Words(lang)
    inputs, outputs = [name for name in QUANTITIES if name in variants.columns], list(_outputs(variants))
    columns = [
        KeyColumn(words.say("batch.name"), text_width=18),
        *(KeyColumn(words.say(f"batch.{name}")) for name in inputs),
        *(output.column(words) for output in outputs),
        KeyColumn(words.say("batch.file"), text_width=20),
        KeyColumn(words.say("batch.remarks"), text_width=60),
    ]

    def add(answer: Answer) -> None:
        remarks = [answer.error] if answer.error else answer.warnings
        line = [
            answer.name,
            *(answer.given.get(name) for name in inputs),
            *(output.value(answer.result) for output in outputs),
            answer.file,
            " ".join(say(remark, lang) for remark in remarks),
        ]
        for write in writers.values():
            write(line)

    with TemporaryDirectory() as scratch:
        with ExitStack() as stack:
            writers = {CSV_NAME: stack.enter_context(csv_lines(Path(scratch, CSV_NAME), columns, words))}
            try:
                writers[XLSX_NAME] = stack.enter_context(xlsx_lines(Path(scratch, XLSX_NAME), columns, words))
            except InputError as missing:
                warn([Notice("no-workbook", message=phrase_of(missing))])
            yield add
        for name in writers:
            write_atomically(folder / name, Path(scratch, name).read_bytes())


def _prepare(folder: Path, table: Path) -> None:
    for name in (CSV_NAME, XLSX_NAME):
        if is_same_file(table, folder / name):
            raise InputError("output-is-input", "output", path=folder / name)
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError("unwritable-file", "output", path=str(folder), reason=error.strerror) from None


def _outputs(variants: Variants) -> Iterator[_Output]:
    broken = "upper_height" in variants.columns
    for side in ("active", "passive"):
        if variants.sides & {side, "both"}:
            # A broken back has no single coefficient.
            yield from (_Output(side, name) for name in _DECIMALS if not (broken and name == "coefficient"))
            for face in range(len(_FACES) if broken else 0):
                yield from (_Output(side, name, face) for name in ("force", "height_of_action"))
