"""Text set in Source Serif 4: where each glyph stands, its outline, and the box round the ink."""

import re
import unicodedata
from functools import cache, lru_cache
from itertools import groupby
from pathlib import Path
from typing import Any, NamedTuple

import fontpkg
import uharfbuzz as hb

from poncelet.sheet.marks import Box
from poncelet.sheet.style import SMALLEST
from poncelet.words.text import Run, Text

FAMILY = "Source Serif 4"
EM = 1000
SUBSCRIPT_DROP, _SUPERSCRIPT_RISE = 0.13, 0.38  # of the type size
_SUBSCRIPT_SIZE = 0.65  # of the type size, but never under the smallest type
_BROAD_SCRIPTS = re.compile("[\u0b80-\u0dff\u1000-\u109f]")  # Tamil to Sinhala, and Myanmar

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


def font_file(italic: bool = False) -> Path:
    """A variable font: one file holds every weight."""
    return Path(fontpkg.path(FAMILY, style="italic" if italic else "normal"))


@cache
def font(italic: bool, bold: bool) -> Any:
    loaded = hb.Font(hb.Face(hb.Blob.from_file_path(str(font_file(italic)))))
    loaded.set_variations({"opsz": 12, "wght": 600 if bold else 400})
    return loaded


@lru_cache(maxsize=512)
def set_text(text: Text, size: float) -> Setting:
    """One line of text, `size` mm to the em, from the left end of its baseline."""
    pieces, corners, x, overhang = [], [], 0.0, 0.0
    for whole in text:
        for run, placed, advance, ink in _shaped_parts(whole):
            run_size = max(_SUBSCRIPT_SIZE * size, SMALLEST) if run.subscript or run.superscript else size
            drop = (SUBSCRIPT_DROP * run.subscript - _SUPERSCRIPT_RISE * run.superscript) * size
            if not run.italic and not run.subscript:  # the italic correction
                x += overhang
            overhang = max(ink[1].real - advance, 0) * run_size / EM if run.italic and ink else 0.0
            pieces.append(Piece(run, x, run_size, drop, placed))
            for corner in ink:
                corners.append(complex(x, -drop) + corner * run_size / EM)
            x += advance * run_size / EM
    return Setting(tuple(pieces), x, Box.around(corners or [0j]))


class _Shaped(NamedTuple):
    """In thousandths of the type size."""

    run: Run
    glyphs: tuple[Glyph, ...] | None  # None if the font lacks its letters
    advance: int
    ink: tuple[complex, ...]  # two opposite corners, or none if it is blank


@lru_cache(maxsize=512)
def _shaped_parts(whole: Run) -> list[_Shaped]:
    if not whole.text:
        return []
    return [_shape(run) if known else _estimate(run) for run, known in _split_by_coverage(whole)]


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


def _shape(run: Run) -> _Shaped:
    placed, x = _by_harfbuzz(run.text, run.italic, run.bold)
    inked = [
        (box[0] + across, box[1] + up, box[2] + across, box[3] + up)
        for number, across, up in placed
        if (box := _extent(run.italic, run.bold, number))
    ]
    if not inked:
        return _Shaped(run, placed, x, ())
    lefts, bottoms, rights, tops = zip(*inked, strict=True)
    return _Shaped(run, placed, x, (complex(min(lefts), min(bottoms)), complex(max(rights), max(tops))))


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


def _estimate(run: Run) -> _Shaped:
    """Room enough for whichever font the viewer falls back to."""
    advance = sum(map(_room_for, run.text))
    return _Shaped(run, None, advance, (-250j, complex(advance, 900)))


def _room_for(letter: str) -> int:
    if letter == " ":
        return 500
    if _BROAD_SCRIPTS.match(letter) or unicodedata.east_asian_width(letter) in "WF":
        return 1250
    return 900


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
