"""The gallery looks the same in Chromium as in resvg, which shares no code with it."""

import io
import re
from pathlib import Path

import numpy as np
import pytest
import resvg_py
from PIL import Image, ImageFilter

GALLERY = sorted((Path(__file__).parents[2] / "gallery").glob("*.svg"))
PIXELS_A_MM = 4


def largest_difference(page, in_chromium, in_resvg):
    """In grey levels, after a blur that hides how each renderer smooths its edges."""
    width, height = (
        round(PIXELS_A_MM * float(mm)) for mm in re.search(r'viewBox="0 0 (\S+) (\S+)"', in_resvg).groups()
    )
    pixels = {"width": width, "height": height}
    one, other = (
        re.sub(r'(width|height)="\S+mm"', lambda size: f'{size[1]}="{pixels[size[1]]}"', svg, count=2)
        for svg in (in_chromium, in_resvg)
    )
    page.set_viewport_size(pixels)
    page.set_content(f"<style>body {{ margin: 0 }} svg {{ display: block }}</style>{one}")
    pictures = (
        Image.open(io.BytesIO(bytes(png)))
        for png in (page.screenshot(), resvg_py.svg_to_bytes(svg_string=other))
    )
    first, second = (
        np.asarray(picture.convert("L").filter(ImageFilter.GaussianBlur(1)), float) for picture in pictures
    )
    return np.abs(first - second).max()


@pytest.mark.parametrize("path", GALLERY, ids=lambda path: path.stem)
def test_same_picture(blank_page, path):
    svg = path.read_text(encoding="utf-8")
    assert largest_difference(blank_page, svg, svg) < 48


def test_one_lost_letter_would_be_seen(blank_page):
    svg = (GALLERY[0].parent / "handbook-active.svg").read_text(encoding="utf-8")
    assert largest_difference(blank_page, svg, re.sub('<g aria-label="J".*', "", svg)) > 48
