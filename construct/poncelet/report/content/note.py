"""A note being written, and the quantities that its formulas know so far."""

import math
import re
from collections.abc import Iterable, Sequence
from contextlib import suppress

from msgspec import structs

from poncelet.report.document import Formula, Heading, Items, Paragraph, Part, Quantity, Table
from poncelet.report.formulas.arithmetic import evaluate
from poncelet.words import Words
from poncelet.words.text import Run, Text, literal, merged
from poncelet.words.units import current_system

MOST_WORKED = 4  # faces, layers or slices whose working is written out
MOST_ROWS = 50
_ANGLES = frozenset(("phi", "phi0", "phib", "phic", "eps", "beta", "omega", "psi", "theta", "lean", "alpha"))
_FIRST_ROWS, _LAST_ROWS = 20, 5  # kept of a longer table
_NOISE = 1e-11  # a smaller value is rounding, and is printed as 0
_WITHOUT_EXPONENT = (1e-4, 1e9)  # values between these are printed in full
_AS_TYPED = 1e-12  # a value so near, relatively, to its six figures is printed as just those
_FIGURES = range(4, 13)  # tried in turn for the numbers put into a formula
_FIGURES_AT_A_TIE = 7

Cell = Text | float | None


def in_full(count: int) -> list[int]:
    """Which of so many like parts are worked through: all of a few, or else the first and the last."""
    return list(range(count)) if count <= MOST_WORKED else [0, count - 1]


class Note:
    """A name in a formula is a key of ``[report-symbol]``; ``Ph_2`` is ``Ph`` with the index 2."""

    def __init__(self, lang: str) -> None:
        self.words = Words(lang)
        self.parts: list[Part] = []
        self.side = "active"
        self._values: dict[str, float] = {}

    def heading(self, key: str, level: int = 1, **values: object) -> None:
        self.parts.append(Heading(self.words(key, **values), level))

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
        return cell if isinstance(cell, tuple) else self.number(cell, _spec(cell, 4))

    def number(self, value: float, spec: str = ".10g") -> Text:
        """By default as it was typed."""
        return literal(self.words.number(value, spec))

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

    def formula(
        self, name: str, value: float, expression: str, unit: str = "", label: str = "", spec: str = ""
    ) -> None:
        """`value` is the solver's. Later formulas know it by `name`."""
        is_angle = name in _ANGLES
        usual_spec = ".2f" if is_angle else _spec(value, 4)
        result = Quantity(self.symbol(name), value, spec or usual_spec, is_angle)
        known = {
            word: Quantity(self.symbol(word), self._values[word], is_angle=word.partition("_")[0] in _ANGLES)
            for word in re.findall(r"\b[A-Za-z]\w*\b(?!\()", expression)
            if word != "pi"
        }
        said = self.words(f"report-formula.{label}") if label else ()
        self.parts.append(_reproducible(Formula(result, expression, known, self.unit(unit), said)))
        self._values[name] = value


def _spec(value: float, figures: int) -> str:
    if abs(value) < _NOISE:
        return ".0f"
    least, most = _WITHOUT_EXPONENT
    if not current_system().least_decimals and 10 ** (figures - 1) <= abs(value) < most:
        return ".0f"  # spelt out, since the writers know nothing of units
    return f"{figures}s" if least < abs(value) < most else f".{figures}g"


def _reproducible(formula: Formula) -> Formula:
    """With the fewest figures from which a calculator gets the printed result."""
    english = Words("en")

    def printed(quantity: Quantity) -> float:
        return float(english.number(quantity.value, quantity.spec).replace("−", "-"))

    def rounded(figures: int, quantity: Quantity) -> Quantity:
        short = abs(quantity.value) >= _NOISE and math.isclose(
            float(f"{quantity.value:.6g}"), quantity.value, rel_tol=_AS_TYPED
        )
        return structs.replace(quantity, spec=".6g" if short else _spec(quantity.value, figures))

    for figures in _FIGURES:
        shown = {name: rounded(figures, quantity) for name, quantity in formula.quantities.items()}
        keyed = {name: structs.replace(one, value=printed(one)) for name, one in shown.items()}
        # Too few figures may put a root or a divisor out of range.
        with suppress(ArithmeticError, ValueError):
            got = evaluate(structs.replace(formula, quantities=keyed))
            if printed(structs.replace(formula.result, value=got)) == printed(formula.result):
                return structs.replace(formula, quantities=shown)
    # The result lies halfway between two roundings, and more figures would not settle it.
    return structs.replace(
        formula,
        quantities={name: rounded(_FIGURES_AT_A_TIE, one) for name, one in formula.quantities.items()},
    )
