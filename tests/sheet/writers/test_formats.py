"""Each format, read back."""

import io
import math
import os
import re
import subprocess
import sys
from pathlib import Path

import ezdxf.recover
import numpy as np
import pypdf
import pytest
from msgspec import structs
from PIL import Image

import poncelet
from poncelet.sheet.text.latex import lacks, typeset
from poncelet.sheet.writers.formats import encode
from poncelet.words import catalogue, languages
from poncelet.words.text import Run, literal

# The handbook's wall: 315.1 kN/m, so its Rebhann triangle holds 315.1 / 20 m².
WALL = {"wall": {"height": 8, "batter": 15, "friction": 10}, "soil": {"unit_weight": 20, "friction": 25}}
MARKUP = r'\P %%c \U+0041 {a} ^J #read("a") $x$ \end'
MM = 25.4 / 72


def sheet(title="", **options):
    return poncelet.draw(WALL | {"title": title}, **options)._sheet


def pdf(figure):
    return pypdf.PdfReader(io.BytesIO(encode(figure, ".pdf")))


def dxf(figure):
    document, auditor = ezdxf.recover.read(io.BytesIO(encode(figure, ".dxf")))
    assert not auditor.errors and not auditor.fixes
    return document


def stroked_paths(page):
    """Each stroked path's points, in mm on the page."""
    matrix, saved, path = np.eye(3), [], []
    for operands, operator in page.get_contents().operations:
        if operator == b"q":
            saved.append(matrix)
        elif operator == b"Q":
            matrix = saved.pop()
        elif operator == b"cm":
            matrix = np.column_stack([np.array(operands, float).reshape(3, 2), [0, 0, 1]]) @ matrix
        elif operator in (b"m", b"l"):
            path.append((np.array([*operands, 1], float) @ matrix)[:2] * MM)
        elif operator in (b"S", b"B", b"f", b"f*", b"n"):
            if operator == b"S" and path:
                yield np.array(path)
            path = []


@pytest.mark.parametrize(("paper", "size"), [("A4", (210, 297)), ("Letter", (215.9, 279.4))])
def test_control_bar_is_100_mm_on_the_finished_pdf(paper, size):
    (page,) = pdf(sheet(paper=paper)).pages
    assert sorted(side * MM for side in page.mediabox.upper_right) == pytest.approx(size, abs=0.01)
    assert not page.images
    bars = [path for path in stroked_paths(page) if len(path) >= 4 and 1 < np.ptp(path[:, 1]) < 1.2]
    lowest = min(bars, key=lambda path: path[:, 1].min())
    assert np.ptp(lowest[:, 0]) == pytest.approx(100, abs=0.1)


def test_pdf_has_its_title_as_text_and_no_date():
    facts = pdf(sheet(MARKUP)).metadata
    assert facts.title == MARKUP
    assert facts.creation_date is None


def test_pdf_sets_a_sign_that_our_font_lacks_in_another():
    assert "∠" in pdf(sheet("∠ABC")).pages[0].extract_text()


@pytest.mark.parametrize("extension", [".pdf", ".png", ".tex"])
def test_letter_that_no_font_has_is_marked_and_named(extension, tmp_path):
    drawing = poncelet.draw(WALL | {"title": "Wall 墙"}, dpi=30)
    drawing.save(tmp_path / f"wall{extension}")
    (warning,) = drawing.warnings
    assert warning.code == "missing-letters" and "墙" in warning.message
    if extension != ".pdf":  # whose metadata keeps the true title
        assert (tmp_path / f"wall{extension}").read_bytes() == encode(sheet("Wall ?"), extension, dpi=30)
    drawing.save(tmp_path / "wall.svg")
    assert drawing.warnings == ()


@pytest.mark.parametrize(("dpi", "expected"), [(None, 300), (72, 72)])
def test_png_has_its_size_and_resolution(dpi, expected):
    figure = sheet()
    image = Image.open(io.BytesIO(encode(figure, ".png", dpi=dpi)))
    assert image.info["dpi"] == pytest.approx((expected, expected), abs=0.02)
    assert image.size == pytest.approx(np.array([figure.width, figure.height]) / 25.4 * expected, abs=1)
    assert image.convert("RGBA").getpixel((0, 0)) == (255, 255, 255, 255)
    assert 0.01 < (np.asarray(image.convert("L")) < 160).mean() < 0.2


def test_png_of_too_many_pixels_is_refused():
    with pytest.raises(poncelet.InputError) as caught:
        encode(sheet(paper="A4"), ".png", dpi=4800)
    assert caught.value.code == "too-many-pixels"
    assert "1017" in caught.value.message  # √(10⁸ / (8.268 × 11.693))


@pytest.mark.parametrize("scale", [100, 250])
def test_dxf_is_in_metres_from_the_top_of_the_wall(scale):
    document = dxf(sheet(scale=scale))
    space = document.modelspace()
    assert document.units == ezdxf.units.M
    dots = [complex(*circle.dxf.center.vec2) for circle in space.query('CIRCLE[layer=="POINTS"]')]
    heel = complex(8 * math.tan(math.radians(15)), -8)
    assert 0 in dots and min(abs(dot - heel) for dot in dots) < 1e-6
    (triangle,) = space.query('HATCH[layer=="REBHANN-TRIANGLE"]')
    corners = [vertex[:2] for vertex in triangle.paths[0].vertices]
    assert ezdxf.math.area(corners) == pytest.approx(315.1 / 20, abs=0.005)
    # The semicircle stands on BD, which rises 8 m at the angle of friction.
    diameter = 8 / math.sin(math.radians(25))
    (arc,) = [arc for arc in space.query("ARC") if abs(2 * arc.dxf.radius - diameter) < 1e-6]
    assert complex(*arc.start_point.vec2) == pytest.approx(heel, abs=1e-6)


def test_dxf_layers_carry_weights_and_dashes():
    document = dxf(sheet())
    weights = {layer.dxf.name: layer.dxf.lineweight for layer in document.layers}
    assert (weights["WALL"], weights["CONSTRUCTION"], weights["HATCH"]) == (50, 25, 15)
    assert {"TINT", "TEXT"} < set(weights)
    dashes = document.linetypes.get(document.layers.get("CONSTRUCTION-DASHED").dxf.linetype)
    assert len(dashes.simplified_line_pattern()) == 2


def test_dxf_text_is_styled_and_a_title_stays_text():
    labels = dxf(sheet(MARKUP, lang="ru")).modelspace().query("MTEXT")
    words = [label.plain_text(fast=False) for label in labels]
    assert MARKUP in words and "линия естественного откоса" in words
    assert any(re.search(r"i1;E\}.*\\S\^ а;", label.text) for label in labels)


def test_tikz_is_at_true_size_and_a_title_stays_text():
    source = encode(sheet(MARKUP, scale=100), ".tex").decode()
    dots = [complex(float(x), float(y)) for x, y in re.findall(r"\(([\d.]+),([\d.]+)\) circle", source)]
    face = complex(80 * math.tan(math.radians(15)), -80)
    assert min(abs(b - a - face) for a in dots for b in dots) < 0.002
    assert r"\textbackslash{}P \%\%c" in source and r"\#read" in source and r"\$x\$" in source
    assert re.findall(r"\\end\b.{0,4}", source) == [r"\end{doc", r"\end{sco", r"\end{tik"]
    assert "T2A" not in source and "T2A" in encode(sheet(lang="ru"), ".tex").decode()


def test_symbols_are_set_as_mathematics():
    text = (Run("φ", italic=True), Run("0", subscript=True), Run(" = −5°"))
    assert typeset(text, 5) == r"$\varphi _{\scalebox{0.65}{0}}$ = ${-}$5\textdegree{}"
    assert typeset(literal("a--b  c"), 5) == r"a-\kern0pt{}-b ~c"


@pytest.mark.parametrize("lang", languages())
def test_latex_can_set_the_whole_catalogue(lang):
    letters = set("".join(catalogue(lang).values())) - set("\n\b")
    assert not set(filter(lacks, letters))


def test_sheet_beyond_the_lengths_of_tex_is_refused():
    with pytest.raises(poncelet.InputError) as caught:
        encode(structs.replace(sheet(), width=6000), ".tex")
    assert caught.value.code == "too-large-for-tex"


def test_every_run_gives_the_same_bytes_and_svg_loads_no_other_writer(tmp_path):
    script = f"""
import sys, poncelet
drawing = poncelet.draw({WALL}, dpi=30)
drawing.save(sys.argv[1] + "/wall.svg")
assert not [name for name in sys.modules if name.endswith(("typst", "dxf", "tikz", "latex", "pdf_png"))]
for extension in ("pdf", "png", "dxf", "tex"):
    drawing.save(sys.argv[1] + "/wall." + extension)
"""
    subprocess.run(
        [sys.executable, "-c", script, tmp_path], check=True, env=os.environ | {"PYTHONHASHSEED": "7"}
    )
    for extension in (".svg", ".pdf", ".png", ".dxf", ".tex"):
        same = Path(tmp_path, "wall" + extension).read_bytes() == encode(sheet(dpi=30), extension, dpi=30)
        assert same, extension


@pytest.mark.parametrize(
    ("extension", "package", "extra"), [(".pdf", "typst", "pdf"), (".dxf", "ezdxf", "dxf")]
)
def test_missing_extra_is_named(extension, package, extra, monkeypatch):
    monkeypatch.setitem(sys.modules, package, None)
    with pytest.raises(poncelet.InputError, match=rf"\[{extra}\]"):
        encode(sheet(), extension)
