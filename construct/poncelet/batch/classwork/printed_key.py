"""The key that answers just what a task asks, on a page's width: a line for each side, and for each face."""

from collections.abc import Sequence
from itertools import compress
from typing import TYPE_CHECKING

from poncelet.batch.key_formats import Cell, KeyColumn, KeySheet
from poncelet.batch.variants import Variants
from poncelet.errors import say
from poncelet.problem.model import Problem
from poncelet.report.ordinates import Ordinate, of_faces, thinned
from poncelet.statics.results import SideResult, Solution, sides_of
from poncelet.statics.stability.axes import as_worked
from poncelet.statics.stability.verdicts import kind_of, usage, value_and_limit
from poncelet.words import Words
from poncelet.words.text import Text, literal
from poncelet.words.units import current_system

if TYPE_CHECKING:
    from poncelet.batch.answers import Answer

# Each column's decimals, or else its width as text.
_COLUMNS = {
    "part": (None, 22),
    "force": (1, 0),
    "height": (2, 0),
    "diagram": (None, 36),
    "water": (1, 0),
    "sliding": (None, 22),
    "overturning": (None, 22),
}
_CHECKS = ("sliding", "overturning")
_MOST_ORDINATES, _MOST_IN_PDF, _MOST_NAMED = 8, 3000, 100


def lines_of(solution: Solution, lang: str) -> list[list[Cell]]:
    """With a cell for each of `_COLUMNS`."""
    words, worked = Words(lang), as_worked(solution)
    lines = [
        line for name, side in sides_of(worked).items() for line in _side(words, worked.problem, name, side)
    ]
    verdicts = [_verdict(words, solution, kind) for kind in _CHECKS]
    return [[*line, *(verdicts if line is lines[0] else [None] * len(_CHECKS))] for line in lines]


def _side(words: Words, problem: Problem, name: str, side: SideResult) -> list[list[Cell]]:
    def diagram(points: Sequence[Ordinate]) -> str:
        few = thinned(points, problem, _MOST_ORDINATES)
        return "; ".join(words.say("batch.printed-ordinate", depth=z, pressure=p) for z, p in few)

    is_broken = len(side.faces) > 1
    whole = None if is_broken else diagram(side.diagram)
    lines: list[list[Cell]] = [
        [words.say(f"summary.{name}"), side.force, side.height_of_action, whole, side.water_force or None]
    ]
    for number, (face, own) in enumerate(zip(side.faces, of_faces(side.diagram, problem), strict=False), 1):
        if is_broken:
            part = words.say("figure.face", name=words(f"summary.{name}"), number=number)
            lines.append([part, face.force, face.height_of_action, diagram(own), None])
    return lines


def _verdict(words: Words, solution: Solution, kind: str) -> str | None:
    """The worst of its kind, as where the wall is checked with an earthquake and without."""
    walls = [case.stability for case in solution.cases or [solution] if case.stability]
    worst = max(
        (one for wall in walls for one in wall.verdicts if kind_of(one) == kind), key=usage, default=None
    )
    if worst is None:
        return None
    value, limit = value_and_limit(worst)
    wording = (
        "unsafe" if not worst.passed else "doubtful" if any(wall.reservations for wall in walls) else "safe"
    )
    return words.say(
        f"batch.printed-{'no-factor' if worst.value is None else wording}", value=value, limit=limit
    )


def diagrams(answer: "Answer") -> str:
    """Those of one variant, for a cell of the full table."""
    return ". ".join(f"{part}: {diagram}" for part, _, _, diagram, *_ in answer.printed if diagram)


class PrintedKey:
    def __init__(self, variants: Variants, words: Words, *, as_pdf: bool) -> None:
        absent = {"water": not variants.has_water, **dict.fromkeys(_CHECKS, not variants.has_walls)}
        self._shown = [not absent.get(name) for name in _COLUMNS]
        columns = [KeyColumn(words.say(f"batch.printed-{name}"), *size) for name, size in _COLUMNS.items()]
        columns = [KeyColumn(words.say("batch.name"), text_width=14), *compress(columns, self._shown)]
        self._words, self._of_all = words, [say(notice, words.lang) for notice in variants.of_all]
        note = " ".join([words.say("batch.printed-note"), *self._of_all])
        self.sheet = KeySheet(words.say("batch.printed-sheet"), columns, note)
        self._room = _MOST_IN_PDF if as_pdf else 0
        self._kept: list[list[Cell]] = []
        self._warned: list[str] = []

    def lines(self, answer: "Answer") -> list[list[Cell]]:
        """Those of one variant. They are also kept for the PDF."""
        failed = [self._words.say("batch.printed-error") if name == "diagram" else None for name in _COLUMNS]
        name = f"{answer.name} {answer.student}".strip()
        lines: list[list[Cell]] = [
            [name, *compress(line, self._shown)] for line in answer.printed or [failed]
        ]
        if len(self._kept) <= self._room:
            self._kept += lines
            has_own = answer.warnings or len(answer.left_out) > len(self._of_all)
            self._warned += [answer.name] if has_own else []
        return lines

    def pdf(self, paper: str | None) -> bytes:
        from poncelet.report.document import Document, Paragraph, Part, Table
        from poncelet.report.writers.formats import encode

        words, columns = self._words, self.sheet.columns

        def typed(cell: Cell, column: KeyColumn) -> Text:
            text = words.number(cell, f".{column.decimals}f") if isinstance(cell, int | float) else cell or ""
            return literal(text, bold=column is columns[0])

        def table(shown: Sequence[int]) -> Table:
            lines = (line for line in self._kept[: self._room] if any(line[at] for at in shown[1:]))
            rows = tuple(tuple(typed(line[at], columns[at]) for at in shown) for line in lines)
            header = tuple(literal(columns[at].heading) for at in shown)
            return Table(header, rows, tuple(0.0 if columns[at].text_width else 1.0 for at in shown))

        of_wall = len(columns) - len(_CHECKS) * self._shown[-1]
        tables = [table(range(of_wall)), table([0, *range(of_wall, len(columns))])]
        cautions = [literal(text[0].upper() + text[1:]) for text in self._of_all]
        if self._warned:
            cautions.append(words("batch.printed-remarks", names=", ".join(self._warned[:_MOST_NAMED])))
        if len(self._kept) > self._room:
            cautions.append(words("batch.printed-cut", count=self._room))
        parts: tuple[Part, ...] = (
            *(one for one in tables if one.rows),
            *(Paragraph(text, caution=True) for text in cautions),
        )
        is_letter = paper == "Letter" or (current_system().in_feet and paper != "A4")
        title, note = words("batch.printed-title"), words("batch.printed-note")
        return encode(
            Document(words.lang, title, (), (Paragraph(note), *parts), "Letter" if is_letter else "A4"),
            ".pdf",
        )
