"""A note being written, and the quantities that its formulas know so far."""

import re
from collections.abc import Callable, Iterable, Sequence

from poncelet.report.content.rounding import NoteWords, rounding
from poncelet.report.document import Formula, Heading, Items, Paragraph, Part, Quantity, Table
from poncelet.words import Words
from poncelet.words.text import Run, Text, literal, merged, plain

MOST_WORKED = 4  # faces, layers or slices whose working is written out
MOST_ROWS = 90
_ANGLES = frozenset(
    ("phi", "phi0", "phib", "phic", "eps", "epsw", "beta", "omega", "psi", "theta", "lean", "alpha", "rho")
)
_FIRST_ROWS, _LAST_ROWS = 20, 5  # kept of a longer table

Cell = Text | float | None


def in_full(count: int) -> list[int]:
    """Which of so many like parts are worked through: all of a few, or else the first and the last."""
    return list(range(count)) if count <= MOST_WORKED else [0, count - 1]


class Note:
    """A name in a formula is a key of ``[report-symbol]``; ``Ph_2`` is ``Ph`` with the index 2."""

    def __init__(self, lang: str) -> None:
        self.words: Words = NoteWords(lang)
        self.parts: list[Part] = []
        self.side = "active"
        self.illustrated = True  # whether a working has its construction drawn, and the steps that this shows
        self.case = ""  # the name of the case being worked, where there are several
        self.with_figures = True
        self._values: dict[str, float] = {}

    def heading(self, key: str, level: int = 1, **values: object) -> None:
        text = self.words(key, **values)
        if self.case and level == 1:
            text = self.words("report.in-case", case=self.case, heading=text)
        self.parts.append(Heading(text, level))

    def aside(self, write: Callable[[], object]) -> list[Part]:
        """What `write` adds, taken out of the note."""
        start = len(self.parts)
        write()
        written, self.parts = self.parts[start:], self.parts[:start]
        return written

    def joined(self, texts: Iterable[Text], between: str = "; ") -> Text:
        return tuple(run for text in texts for run in (Run(between), *text))[1:]

    def say(self, key: str, **values: object) -> None:
        self.paragraph(self.words(key, **values))

    def paragraph(self, text: Text, *, caution: bool = False) -> None:
        self.parts.append(Paragraph(text, caution))

    def items(self, texts: Iterable[Text], *, numbered: bool = False) -> None:
        self.parts.append(Items(tuple(texts), numbered))

    def table(
        self,
        header: Sequence[Text],
        rows: Sequence[Sequence[Cell]],
        caption: Text = (),
        left: Sequence[int] = (0,),
    ) -> None:
        """Columns with nothing in them are left out, and so is the middle of a very long table."""
        kept = [n for n in range(len(header)) if any(row[n] not in (None, ()) for row in rows)]
        shown = rows
        if len(rows) > MOST_ROWS + 1:
            shown = [*rows[:_FIRST_ROWS], [literal("…")] * len(header), *rows[-_LAST_ROWS:]]
        cells = tuple(tuple(self._cell(row[n]) for n in kept) for row in shown)
        aligns = tuple(0.0 if n in left else 1.0 for n in kept)
        self.parts.append(Table(tuple(header[n] for n in kept), cells, aligns, caption))
        if shown is not rows:
            self.say("report.shortened", count=len(rows))

    def _cell(self, cell: Cell) -> Text:
        if cell is None:
            return self.words("summary.none")
        return cell if isinstance(cell, tuple) else self.number(cell)

    def number(self, value: float) -> Text:
        return literal(self.words.number(value))

    def ordinal(self, index: int, count: int) -> Text:
        """Empty where there is only one, so that a table leaves the column out."""
        return self.number(index + 1) if count > 1 else ()

    def points(self, *points: complex) -> Text:
        return literal(" ".join(plain(self.words("report.point", x=at.real, y=at.imag)) for at in points))

    def columns(self, *names: str) -> list[Text]:
        return [self.words(f"report-column.{name}", force=self.symbol("P")) for name in names]

    def unit(self, name: str) -> Text:
        return self.words(f"report-unit.{name}") if name else ()

    def symbol(self, name: str) -> Text:
        base, _, index = name.partition("_")
        of_side = {"P": f"{self.side}.symbol", "K": f"{self.side}.coefficient"}
        text = self.words(of_side.get(base, f"report-symbol.{base}"))
        return merged([*text, Run(index, subscript=True)])

    def let(self, **values: float) -> None:
        self._values |= values

    def formula(self, name: str, value: float, expression: str, unit: str = "", label: str = "") -> None:
        """`value` is the solver's. Later formulas know it by `name`."""
        known = {
            word: self._quantity(word, self._values[word])
            for word in re.findall(r"\b[A-Za-z]\w*\b(?!\()", expression)
            if word != "pi"
        }
        said = self.words(f"report-formula.{label}") if label else ()
        self.parts.append(Formula(self._quantity(name, value), expression, known, self.unit(unit), said))
        self._values[name] = value

    def _quantity(self, name: str, value: float) -> Quantity:
        return Quantity(self.symbol(name), *rounding(value), is_angle=name.partition("_")[0] in _ANGLES)
