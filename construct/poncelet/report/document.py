"""A calculation note, as every format's writer receives it. All text is literal: none of it is markup."""

from collections.abc import Callable

from msgspec import Struct

from poncelet.sheet.marks import Sheet
from poncelet.words.text import Text


class Heading(Struct, frozen=True):
    text: Text
    level: int = 1  # or 2; the writers number them


class Paragraph(Struct, frozen=True):
    text: Text
    caution: bool = False


class Items(Struct, frozen=True):
    items: tuple[Text, ...]
    numbered: bool = False


class Table(Struct, frozen=True):
    header: tuple[Text, ...]
    rows: tuple[tuple[Text, ...], ...]
    aligns: tuple[float, ...]  # 0 left, 0.5 centre, 1 right
    caption: Text = ()


class Figure(Struct, frozen=True):
    """It must fit a page: it is set at the sheet's own size, so that its scale is true on paper."""

    sheet: Sheet
    caption: Text
    remarks: tuple[Text, ...] = ()
    redraw: Callable[[float], Sheet | None] | None = None  # for a height in mm; None if it would be illegible
    stays: bool = False  # on its page, however much smaller it must be drawn


class Quantity(Struct, frozen=True):
    symbol: Text
    value: float
    spec: str = ".6g"  # as `Words.number` takes it
    is_angle: bool = False  # in degrees


class Formula(Struct, frozen=True):
    """Set in symbols, then with the numbers put in, then as its result.

    `expression` is Python arithmetic on the names in `quantities`: + - * / **, brackets, pi, deg(90) for a
    constant angle, and sin, cos, tan (of degrees), atan (to degrees), sqrt, exp, ln, asinh, abs, min, max.
    It is typeset in the order written; a / b is a built-up fraction. `result` is the solver's own value.
    """

    result: Quantity
    expression: str
    quantities: dict[str, Quantity]
    unit: Text = ()
    label: Text = ()  # a few words on what it gives, set before it


Part = Heading | Paragraph | Items | Table | Figure | Formula


class Field(Struct, frozen=True):
    """A box of the title block. One with no value is filled in by hand."""

    label: Text
    value: Text


class Document(Struct, frozen=True):
    lang: str
    title: Text
    subtitle: Text
    parts: tuple[Part, ...]
    paper: str = "A4"
    title_block: tuple[tuple[Field, ...], ...] = ()  # rows of up to four
    running_header: tuple[str, str] = ("", "")  # left and right
