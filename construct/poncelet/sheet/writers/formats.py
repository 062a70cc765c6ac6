"""Which writer serves which file extension, and what each can honour."""

from collections.abc import Callable, Sequence
from importlib import import_module
from typing import Any, NamedTuple

from msgspec import structs

from poncelet.errors import InputError, Notice
from poncelet.sheet.marks import Label, Mark, Sheet

DEFAULT_DPI = 300
_STAND_IN = "?"
_LETTERS_NAMED = 12


class Format(NamedTuple):
    text: tuple[str, ...]  # the kinds of text that it can hold
    fonts: str = ""  # the writer whose `lacks` says which letters cannot be set; none if the viewer sets them


FORMATS = {
    ".svg": Format(("outlines", "live")),
    ".pdf": Format(("outlines",), "writers.pdf_png"),
    ".png": Format(("outlines",), "writers.pdf_png"),
    ".dxf": Format(("live",)),
    ".tex": Format(("live",), "text.latex"),
    ".html": Format(("outlines",)),  # the step player, which takes frames in place of a sheet
}
EXTENSIONS = tuple(FORMATS)


def format_of(extension: str) -> Format:
    if extension.lower() not in FORMATS:
        raise InputError("unknown-extension", "output", value=extension, options=", ".join(EXTENSIONS))
    return FORMATS[extension.lower()]


def encode(sheet: Sheet, extension: str, *, dpi: int | None = None, live_text: bool = False) -> bytes:
    """`dpi` is for PNG and `live_text` for SVG. See `cautions` for what the file cannot show."""
    if missing := _missing_letters(sheet, extension):
        sheet = _with_stand_ins(sheet, missing)
    # Each writer is imported only when it is needed, so that a command starts quickly.
    match extension.lower():
        case ".pdf":
            from poncelet.sheet.writers.pdf_png import write_pdf

            return write_pdf([sheet])
        case ".png":
            from poncelet.sheet.writers.pdf_png import write_png

            return write_png(sheet, dpi or DEFAULT_DPI)
        case ".dxf":
            from poncelet.sheet.writers.dxf.document import write_dxf

            return write_dxf(sheet)
        case ".tex":
            from poncelet.sheet.writers.tikz import write_tikz

            return write_tikz(sheet).encode()
    from poncelet.sheet.writers.svg import encode_svg

    return encode_svg(sheet, live_text=live_text)


def encode_pages(pages: Sequence[Sheet]) -> bytes:
    """As one PDF."""
    from poncelet.sheet.writers.pdf_png import write_pdf

    return write_pdf([_with_stand_ins(page, _missing_letters(page, ".pdf")) for page in pages])


def editable_svg(sheet: Sheet, *, live_text: bool = False) -> Any:
    """The `svgwrite.Drawing` that `encode` writes as SVG. svgwrite has no type annotations."""
    from poncelet.sheet.writers.svg import svg_drawing

    return svg_drawing(sheet, live_text=live_text)


def encode_frames(frames: list[Sheet]) -> bytes:
    from poncelet.sheet.writers.player import write_player

    return write_player(frames).encode()


def cautions(sheet: Sheet, extension: str) -> tuple[Notice, ...]:
    """What a user should know of the file that `encode` gives."""
    if not (missing := _missing_letters(sheet, extension)):
        return ()
    named = [letter if letter.isprintable() else f"U+{ord(letter):04X}" for letter in missing]
    letters = " ".join(named[:_LETTERS_NAMED])
    if len(named) > _LETTERS_NAMED:
        letters += " …"
    return (Notice("missing-letters", letters=letters, extension=extension.lower(), stand_in=_STAND_IN),)


def _missing_letters(sheet: Sheet, extension: str) -> list[str]:
    if not (writer := format_of(extension).fonts):
        return []
    lacks: Callable[[str], bool] = import_module(f"poncelet.sheet.{writer}").lacks
    words = "".join(run.text for mark in sheet.marks if isinstance(mark, Label) for run in mark.text)
    return [letter for letter in dict.fromkeys(words) if lacks(letter)]


def _with_stand_ins(sheet: Sheet, missing: list[str]) -> Sheet:
    table = dict.fromkeys(map(ord, missing), _STAND_IN)

    def legible(mark: Mark) -> Mark:
        if not isinstance(mark, Label):
            return mark
        runs = [run._replace(text=run.text.translate(table)) for run in mark.text]
        return structs.replace(mark, text=tuple(runs))

    return structs.replace(sheet, marks=tuple(map(legible, sheet.marks)))
