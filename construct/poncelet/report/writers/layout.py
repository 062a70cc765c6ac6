"""What every format lays out alike: the page, the numbering, and the sizes of figures and columns."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from msgspec.structs import replace

from poncelet.report.document import Document, Figure, Heading, Part, Table
from poncelet.sheet.text.glyphs import set_text
from poncelet.sheet.writers.svg import write_svg
from poncelet.words import Words
from poncelet.words.text import Text, bold, merged, plain
from poncelet.words.units import SYSTEMS


class Page(NamedTuple):
    width: float
    height: float
    side_margin: float
    margin: float  # above and below


# In mm.
BLOCK = 170
PAGES = {"A4": Page(210, 297, 20, 20), "Letter": Page(215.9, 279.4, 22.95, 16)}
_HEADING_AND_CAPTION = 25  # that the tallest figure leaves room for
FORMULA_INDENT = 6
CELL_PADDING = 1.8
# In points.
TYPE_SIZE, SMALL_SIZE = 10.5, 9.5
POINT = 25.4 / 72
CAUTION_INK, CAUTION_TINT, RULE_INK = "B45309", "FDF6EA", "C8C8C8"
SHORT_TABLE = 12  # rows that are kept on one page
_FITS = 1 - 1e-6  # a figure that is too large only by rounding keeps its true scale
_FONT_ALLOWANCE = 1.04  # a reader's font may run wider than the one measured


def numbered(document: Document) -> Iterator[tuple[str, Part]]:
    """Each part with its number, if it has one: headings, figures and tables with a caption do."""
    counts: Counter[object] = Counter()
    for part in document.parts:
        if isinstance(part, Heading):
            counts[part.level] += 1
            counts[part.level + 1] = 0
            yield ".".join(str(counts[level + 1]) for level in range(part.level)), part
        elif isinstance(part, Figure) or (isinstance(part, Table) and part.caption):
            counts[type(part)] += 1
            yield str(counts[type(part)]), part
        else:
            yield "", part


def caption_name(part: Figure | Table, words: Words) -> str:
    return plain(words("typeset.figure" if isinstance(part, Figure) else "typeset.table"))


def caption_text(part: Figure | Table, words: Words) -> Text:
    """All that follows the number."""
    ratio = _reduction(part) if isinstance(part, Figure) else 1
    note = words("typeset.reduced", percent=min(100 * ratio, 99)) if ratio < 1 else ()
    return (*words("typeset.after-number"), *part.caption, *note)


def printed_size(figure: Figure) -> tuple[float, float]:
    ratio = _reduction(figure)
    return figure.sheet.width * ratio, figure.sheet.height * ratio


def figure_svg(figure: Figure, family: str = "") -> str:
    sheet = replace(figure.sheet, source="")
    return write_svg(sheet, family=family) if family else write_svg(sheet)


def _reduction(figure: Figure) -> float:
    page = PAGES["Letter" if SYSTEMS[figure.sheet.units].in_feet else "A4"]
    tallest = page.height - 2 * page.margin - _HEADING_AND_CAPTION
    ratio = min(BLOCK / figure.sheet.width, tallest / figure.sheet.height)
    return 1 if ratio > _FITS else ratio


def column_widths(table: Table) -> list[float]:
    """They fill the block. Where the cells do not fit on one line, only the widest columns give way."""
    rows = [tuple(map(bold, table.header)), *table.rows] if table.header else table.rows
    wanted = [
        max(set_text(merged(list(cell)), SMALL_SIZE * POINT).advance for cell in column) * _FONT_ALLOWANCE
        + 2 * CELL_PADDING
        for column in zip(*rows, strict=True)
    ]
    spare = BLOCK - sum(wanted)
    if spare >= 0:
        return [width + spare / len(wanted) for width in wanted]
    widths, left = list(wanted), float(BLOCK)
    for done, column in enumerate(sorted(range(len(wanted)), key=wanted.__getitem__)):
        widths[column] = min(wanted[column], left / (len(wanted) - done))
        left -= widths[column]
    return widths
