"""What every format lays out alike: the page, the numbering, and the sizes of figures and columns."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from msgspec.structs import replace

from poncelet import __version__
from poncelet.report.document import Document, Field, Figure, Heading, Paragraph, Part, Table
from poncelet.report.page import BLOCK
from poncelet.sheet.text.glyphs import set_text
from poncelet.sheet.writers.svg import write_svg
from poncelet.words import Words
from poncelet.words.text import Text, bold, literal, merged, plain

# In mm.
FORMULA_INDENT = 6
CELL_PADDING = 1.8
_ROOM_TO_SIGN, _HEADER_GAP, _LOWEST_FIGURE = 14, 8, 70
# In points.
TYPE_SIZE, SMALL_SIZE, MARGIN_SIZE, LABEL_SIZE = 10.5, 9.5, 8.5, 7.5
POINT = 25.4 / 72
CAUTION_INK, CAUTION_TINT, RULE_INK, LABEL_INK = "B45309", "FDF6EA", "C8C8C8", "555555"
TITLE_COLUMNS = 12  # of the title block's grid, so that a row of up to four boxes is shared evenly
_SHORT_TABLE = 5  # rows that are kept on one page
_FEWEST_ROWS = 3  # of a longer table, on either side of a page's end
_LEAST_SHARE = (
    0.74  # of its size, that a figure keeps when drawn for the room left: one step of a scale ruler
)
_FONT_ALLOWANCE = 1.04  # a reader's font may run wider than the one measured


def numbered(parts: Sequence[Part]) -> Iterator[tuple[str, Part]]:
    """Each part with its number, if it has one: headings, figures and tables with a caption do."""
    counts: Counter[object] = Counter()
    for part in parts:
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
    return (*words("typeset.after-number"), *part.caption)


def figure_svg(figure: Figure, family: str = "") -> str:
    sheet = replace(figure.sheet, source="")
    return write_svg(sheet, family=family) if family else write_svg(sheet)


def drawn_for(figure: Figure, height: float) -> Figure | None:
    """The figure drawn again, at a smaller scale, unless that would make too little of it."""
    if figure.stays and figure.redraw and (sheet := figure.redraw(height)):
        return replace(figure, sheet=sheet)
    if not figure.redraw or height < max(_LEAST_SHARE * figure.sheet.height, _LOWEST_FIGURE):
        return None
    sheet = figure.redraw(height)
    if not sheet or (figure.sheet.scale or 1) < _LEAST_SHARE * (sheet.scale or 1):
        return None
    return replace(figure, sheet=sheet)


def leads_on(part: Part) -> bool:
    """Whether it must stay on one page with the start of the next part."""
    return isinstance(part, Heading) or (isinstance(part, Paragraph) and plain(part.text).endswith(":"))


def start_of_lead(parts: Sequence[Part], index: int) -> int:
    """The first of the parts that lead on to this one; itself, if none does."""
    while index and leads_on(parts[index - 1]):
        index -= 1
    return index


def kept_together(table: Table) -> list[range]:
    """Its rows, in the groups between which a page may break."""
    count = len(table.rows)
    if count <= _SHORT_TABLE:
        return [range(count)] if count else []
    middle = (range(row, row + 1) for row in range(_FEWEST_ROWS, count - _FEWEST_ROWS))
    return [range(_FEWEST_ROWS), *middle, range(count - _FEWEST_ROWS, count)]


def least_height(row: Sequence[Field]) -> float:
    """Of a row of the title block."""
    return 0 if all(field.value for field in row) else _ROOM_TO_SIGN


def program(words: Words) -> str:
    return words.say("typeset.program", version=__version__)


def running_header(document: Document) -> tuple[str, str]:
    """Its two ends, cut short where they would not fit on one line."""
    left, right = document.running_header
    right = _shortened(right, BLOCK / 2)
    return _shortened(left, BLOCK - _HEADER_GAP - advance(literal(right), MARGIN_SIZE)), right


def _shortened(text: str, room: float) -> str:
    shown = text
    while advance(literal(shown), MARGIN_SIZE) * _FONT_ALLOWANCE > room:
        text = text[:-1]
        shown = text.rstrip() + "…"
    return shown


def advance(text: Text, size: float) -> float:
    """Its width in mm on one line, in type of so many points."""
    return set_text(merged(list(text)), size * POINT).advance


def column_widths(table: Table) -> list[float]:
    """They fill the block. Where they are short of room, headings wrap first, but no word breaks."""

    def width(texts: Iterable[Text]) -> float:
        return (
            max((advance(text, SMALL_SIZE) for text in texts), default=0) * _FONT_ALLOWANCE + 2 * CELL_PADDING
        )

    rows = [tuple(map(bold, table.header)), *table.rows] if table.header else table.rows
    columns = list(zip(*rows, strict=True))
    widths = [width(column) for column in columns]
    if sum(widths) <= BLOCK:
        return [one + (BLOCK - sum(widths)) / len(widths) for one in widths]
    longest = (
        max((word for cell in column for word in plain(cell).split(" ")), key=len) for column in columns
    )
    least = [
        min(width([literal(word, bold=True)]), most, BLOCK / 4)
        for word, most in zip(longest, widths, strict=True)
    ]
    of_body = [max(width(column[1:]), low) for column, low in zip(columns, least, strict=True)]
    if sum(of_body) <= BLOCK:
        return _raised(of_body, widths)
    return _raised(least, of_body) if sum(least) <= BLOCK else [one * BLOCK / sum(least) for one in least]


def _raised(least: list[float], most: list[float]) -> list[float]:
    """Each column gets the same share of what it lacks."""
    share = (BLOCK - sum(least)) / (sum(most) - sum(least))
    return [low + share * (high - low) for low, high in zip(least, most, strict=True)]
