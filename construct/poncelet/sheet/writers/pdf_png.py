"""A sheet as PDF or PNG: Typst draws its SVG on a page of the same size, with no font of the system's."""

import json
import math
import re
import struct
import zlib
from collections.abc import Sequence
from functools import lru_cache

from poncelet.errors import InputError
from poncelet.extras import require
from poncelet.sheet.marks import Sheet
from poncelet.sheet.text import glyphs
from poncelet.sheet.writers.svg import write_svg
from poncelet.words.text import literal

MOST_PIXELS = 100_000_000
_INCH = 25.4
_END_OF_HEADER = 33  # the PNG signature and the IHDR chunk
_FALLBACK_FONT = "'Libertinus Serif'"  # built into Typst, which goes on to its other fonts
# Arabic to Myanmar (with the scripts of India), Khmer, Mongolian, and Arabic's extensions and joined forms.
# Typst's fonts have stray letters of these, but cannot join and reorder them, and print one over another.
_UNSHAPED = re.compile("[\u0600-\u109f\u1780-\u18af\ufb50-\ufdff\ufe70-\ufefc]")
# Users' words arrive as inputs, which Typst never reads as markup.
_PAGE = b"""
#let given = sys.inputs
#set document(title: given.title, description: given.description, date: none)
#set text(lang: given.lang)
#for sheet in json(bytes(given.pages)) {
  let picture = image(bytes(sheet.svg), width: 100%, height: 100%, fit: "stretch", alt: given.description)
  page(width: sheet.width * 1mm, height: sheet.height * 1mm, margin: 0pt, fill: white, place(picture))
}
"""


def write_pdf(pages: Sequence[Sheet]) -> bytes:
    return _compile(_PAGE, _inputs(pages), format="pdf")


def write_png(sheet: Sheet, dpi: int) -> bytes:
    square_inches = sheet.width * sheet.height / _INCH**2
    if square_inches * dpi**2 > MOST_PIXELS:
        raise InputError(
            "too-many-pixels",
            "drawing.dpi",
            dpi=dpi,
            count=square_inches * dpi**2 / 1e6,
            limit=MOST_PIXELS / 1e6,
            fitting=math.floor(math.sqrt(MOST_PIXELS / square_inches)),
        )
    image = _compile(_PAGE, _inputs([sheet]), format="png", ppi=dpi)
    return image[:_END_OF_HEADER] + _resolution_chunk(dpi) + image[_END_OF_HEADER:]


@lru_cache(maxsize=4096)
def lacks(letter: str) -> bool:
    """Whether the letter is in neither our font nor Typst's own, or cannot be set properly in those."""
    if all(piece.glyphs is not None for piece in glyphs.set_text(literal(letter), 1).pieces):
        return False
    if _UNSHAPED.match(letter):
        return True
    try:
        # PDF/A forbids the glyph that stands for a missing one, which is the only way Typst tells of it.
        _compile(b"#sys.inputs.letter", {"letter": letter}, pdf_standards="a-2b", timestamp=0)
    except RuntimeError:
        return True
    return False


def _inputs(sheets: Sequence[Sheet]) -> dict[str, str]:
    pages = [
        {"svg": write_svg(sheet, family=_FALLBACK_FONT), "width": sheet.width, "height": sheet.height}
        for sheet in sheets
    ]
    first = sheets[0]
    return {
        "pages": json.dumps(pages),
        "title": first.title,
        "description": first.description,
        "lang": first.lang,
    }


def _compile(source: bytes, inputs: dict[str, str], **options: object) -> bytes:
    typst = require("typst", "pdf")
    output: bytes = typst.compile(source, sys_inputs=inputs, ignore_system_fonts=True, **options)
    return output


def _resolution_chunk(dpi: int) -> bytes:
    per_metre = round(1000 * dpi / _INCH)
    chunk = b"pHYs" + struct.pack(">IIB", per_metre, per_metre, 1)
    return struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk))
