from itertools import accumulate
from random import Random

import pytest
import uharfbuzz as hb

from poncelet.sheet.text.glyphs import font, set_text
from poncelet.words.text import Run


def shaped_whole(text, italic, bold):
    buffer = hb.Buffer()
    buffer.add_str(text)
    buffer.guess_segment_properties()
    buffer.language = "en"
    hb.shape(font(italic, bold), buffer)
    lefts = accumulate((position.x_advance for position in buffer.glyph_positions), initial=0)
    return [(info.codepoint, left) for info, left in zip(buffer.glyph_infos, lefts, strict=False)]


@pytest.mark.parametrize("bold", [False, True])
@pytest.mark.parametrize("italic", [False, True])
def test_digits_stand_where_harfbuzz_puts_them(italic, bold):
    random = Random(1)
    for _ in range(200):
        text = "".join(random.choices("0123456789 .,:/⁄−°²()AVfiкНмφ", k=12))
        (piece,) = set_text((Run(text, italic, bold),), 3).pieces
        assert [glyph[:2] for glyph in piece.glyphs] == shaped_whole(text, italic, bold)
