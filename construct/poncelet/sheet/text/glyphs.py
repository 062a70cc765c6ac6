"""Text set in Source Serif 4: where each glyph stands, its outline, and the box round the ink."""

import re
import unicodedata
from functools import cache, lru_cache
from itertools import groupby
from pathlib import Path
from typing import Any, NamedTuple

import fontpkg_source_serif_4
import uharfbuzz as hb

from poncelet.sheet.marks import Box
from poncelet.sheet.style import SMALLEST
from poncelet.words.text import Run, Text

FAMILY = "Source Serif 4"
FONT_FOLDER = Path(fontpkg_source_serif_4.ROOT) / "files"
EM = 1000
SUBSCRIPT_DROP = 0.2  # of the type size
_DIGIT = re.compile("[0-9]")

Glyph = tuple[int, int, int]
"""A glyph's number, x and y, in thousandths of its type size."""


class Piece(NamedTuple):
    """A run at `x` mm from the start of its label. Where the font lacks its letters it has no glyphs."""

    run: Run
    x: float
    size: float
    drop: float
    glyphs: tuple[Glyph, ...] | None


class Setting(NamedTuple):
    pieces: tuple[Piece, ...]
    advance: float
    ink: Box


@cache
def font(italic: bool, bold: bool) -> Any:
    name = "SourceSerif4-Italic[opsz,wght].ttf" if italic else "SourceSerif4[opsz,wght].ttf"
    loaded = hb.Font(hb.Face(hb.Blob.from_file_path(str(FONT_FOLDER / name))))
    loaded.set_variations({"opsz": 12, "wght": 600 if bold else 400})
    return loaded


@lru_cache(maxsize=512)
def set_text(text: Text, size: float) -> Setting:
    pieces, corners, x = [], [], 0.0
    for whole in (run for run in text if run.text):
        for run, known in _split_by_coverage(whole):
            run_size = max(0.7 * size, SMALLEST) if run.subscript else size
            drop = SUBSCRIPT_DROP * size if run.subscript else 0.0
            placed, advance, ink = _shape(run.text, run.italic, run.bold) if known else _estimate(run.text)
            pieces.append(Piece(run, x, run_size, drop, placed if known else None))
            corners += [complex(x, -drop) + corner * run_size / EM for corner in ink]
            x += advance * run_size / EM
    return Setting(tuple(pieces), x, Box.around(corners or [0j]))


@lru_cache(maxsize=256)
def _split_by_coverage(run: Run) -> list[tuple[Run, bool]]:
    if run.text.isascii() or all(_has(letter, run.italic) for letter in set(run.text)):
        return [(run, True)]
    known: list[bool] = []
    for letter in run.text:
        # A space stays with the foreign words before it, which may run from right to left.
        joins_foreign = letter == " " and known and not known[-1]
        known.append(not joins_foreign and _has(letter, run.italic))
    groups = groupby(zip(run.text, known, strict=True), key=lambda pair: pair[1])
    return [(run._replace(text="".join(letter for letter, _ in group)), has) for has, group in groups]


@cache
def _has(letter: str, italic: bool) -> bool:
    return bool(font(italic, False).get_nominal_glyph(ord(letter)))


_Shaped = tuple[tuple[Glyph, ...], int, tuple[complex, ...]]


@lru_cache(maxsize=512)
def _shape(text: str, italic: bool, bold: bool) -> _Shaped:
    placed, x = _by_form(text, italic, bold)
    inked = [
        (box[0] + across, box[1] + up, box[2] + across, box[3] + up)
        for number, across, up in placed
        if (box := _extent(italic, bold, number))
    ]
    if not inked:
        return placed, x, ()
    lefts, bottoms, rights, tops = zip(*inked, strict=True)
    return placed, x, (complex(min(lefts), min(bottoms)), complex(max(rights), max(tops)))


def _by_form(text: str, italic: bool, bold: bool) -> tuple[tuple[Glyph, ...], int]:
    """The font's plain digits are of one width and never kerned, so numbers of one form are shaped once."""
    placed, x = _by_harfbuzz(_DIGIT.sub("0", text), italic, bold)
    digits, numbers = _DIGIT.findall(text), _digits(italic, bold)
    zeros = [index for index, glyph in enumerate(placed) if glyph[0] == numbers["0"]]
    if len(zeros) != len(digits):  # the font chose other digits, as it does in a fraction
        return _by_harfbuzz(text, italic, bold)
    filled = list(placed)
    for index, digit in zip(zeros, digits, strict=True):
        filled[index] = (numbers[digit], *placed[index][1:])
    return tuple(filled), x


@lru_cache(maxsize=512)
def _by_harfbuzz(text: str, italic: bool, bold: bool) -> tuple[tuple[Glyph, ...], int]:
    buffer = hb.Buffer()
    buffer.add_str(text)
    buffer.guess_segment_properties()
    buffer.language = "en"  # not the machine's locale, which would choose other letter forms
    hb.shape(font(italic, bold), buffer)
    placed, x = [], 0
    for info, position in zip(buffer.glyph_infos, buffer.glyph_positions, strict=True):
        placed.append((info.codepoint, x + position.x_offset, position.y_offset))
        x += position.x_advance
    return tuple(placed), x


@cache
def _digits(italic: bool, bold: bool) -> dict[str, int]:
    return {digit: _by_harfbuzz(digit, italic, bold)[0][0][0] for digit in "0123456789"}


def _estimate(text: str) -> _Shaped:
    """Room enough for whichever font the viewer falls back to."""
    advance = sum(1250 if unicodedata.east_asian_width(letter) in "WF" else 900 for letter in text)
    return (), advance, (-250j, complex(advance, 900))


@cache
def _extent(italic: bool, bold: bool, number: int) -> tuple[int, int, int, int] | None:
    ink = font(italic, bold).get_glyph_extents(number)
    left, top = ink.x_bearing, ink.y_bearing
    return (left, top + ink.height, left + ink.width, top) if ink.width else None


def outline(italic: bool, bold: bool, index: int) -> list[list[tuple[complex, ...]]]:
    """Contours, each a start point and then segments: (end,) for a line, (control, end) for a parabola."""
    contours: list[list[tuple[complex, ...]]] = []
    pen = hb.DrawFuncs()
    pen.set_move_to_func(lambda x, y, _: contours.append([(complex(x, y),)]))
    pen.set_line_to_func(lambda x, y, _: contours[-1].append((complex(x, y),)))
    pen.set_quadratic_to_func(lambda cx, cy, x, y, _: contours[-1].append((complex(cx, cy), complex(x, y))))
    font(italic, bold).draw_glyph(index, pen, None)
    return contours
