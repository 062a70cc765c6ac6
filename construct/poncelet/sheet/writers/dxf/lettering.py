"""Styled text as MTEXT, in which none of a user's letters can act as a code."""

import re
from typing import Any

from poncelet.sheet.text import glyphs
from poncelet.words.text import Run, Text

# Every CAD program has this font or its double, and it is narrower than the one the labels are placed for.
STYLE, _FAMILY, _FONT_FILE = "PONCELET", "Times New Roman", "times.ttf"
CAP_HEIGHT = 0.66  # CAD sizes type by its capitals
# A brace after a backslash or a percent sign keeps it from starting \U+0041, %%c or a field.
_ESCAPES = str.maketrans({"\\": r"{\\}", "{": r"\{", "}": r"\}", "^": "^ ", "%": "{%}"})


def add_style(document: Any) -> None:
    document.styles.add(STYLE, font=_FONT_FILE).set_extended_font_data(_FAMILY)


def mtext(text: Text, size: float) -> str:
    pieces = glyphs.set_text(text, size).pieces
    return r"\A1;" + "".join(_formatted(piece.run, piece.size / size) for piece in pieces)


def _formatted(run: Run, ratio: float) -> str:
    codes = rf"\f{_FAMILY}|b{run.bold:d}|i{run.italic:d};" if run.bold or run.italic else ""
    if run.subscript or run.superscript:
        # Either is one half of a stack, which has escapes of its own.
        half = re.sub(r"[\\{};/#%]", r"\\\g<0>", run.text).replace("^", r"\^ ")
        stack = f"^ {half}" if run.subscript else f"{half}^ "
        return rf"{{{codes}\H{ratio:.2f}x;\S{stack};}}"
    words = run.text.translate(_ESCAPES)
    return f"{{{codes}{words}}}" if codes else words
