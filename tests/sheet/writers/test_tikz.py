"""The TikZ file's named points, and the file compiled by itself, in an article and in Beamer."""

import math
import re
import shutil
import subprocess
from pathlib import Path

import pypdf
import pytest
from msgspec import structs

import poncelet
from poncelet.figures.drawing import encoded, sheet_of
from poncelet.sheet.marks import Dot
from poncelet.sheet.writers.formats import encode

ROOT = Path(__file__).parents[3]
WALL = {"wall": {"height": 8, "batter": 15, "friction": 10}, "soil": {"unit_weight": 20, "friction": 25}}
MARKUP = r"#1 50% {a} $x$ \fi \end{document} ^^M ~_&"
MM = 25.4 / 72.27  # in one of TeX's points


def tex(problem=WALL, **options):
    return encoded(poncelet.draw(problem, **options), ".tex").decode()


def coordinates(source):
    found = re.findall(r"\\coordinate \((.+?)\) at \((.+?),(.+?)\);", source)
    assert len({name for name, *_ in found}) == len(found)
    return {name: complex(float(x), float(y)) for name, x, y in found}


def compiled(folder, main, *needs, **inputs):
    """The PDF's pages and the log."""
    if not (shutil.which("pdflatex") and shutil.which("kpsewhich")):
        pytest.skip("LaTeX is not installed")
    for name in ("tikz.sty", *needs):
        if subprocess.run(["kpsewhich", name], capture_output=True, check=False).returncode:
            pytest.skip(f"LaTeX lacks {name}")
    for name, source in (inputs | {"main": main}).items():
        (folder / f"{name}.tex").write_text(source, encoding="utf-8")
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "main.tex"]
    run = subprocess.run(command, cwd=folder, capture_output=True, timeout=300, check=False)
    log = run.stdout.decode(errors="replace")
    assert run.returncode == 0 and "end occurred" not in log, log[-1500:]
    return pypdf.PdfReader(folder / "main.pdf").pages, log


def test_points_are_coordinates_at_true_size():
    points = coordinates(tex(scale=100))
    assert set("ABCDEFHJ") <= set(points)
    assert points["B"] - points["A"] == pytest.approx(80 * math.tan(math.radians(15)) - 80j, abs=0.002)


def test_faces_and_sides_have_names_of_their_own():
    points = coordinates(tex(poncelet.load(ROOT / "figures" / "assignment.toml"), scale=200))
    assert points["B2/2"] - points["A1/2"] == pytest.approx(points["B2"] - points["A1"], abs=0.002)
    assert (points["C2"] - points["A1"]).real < (points["C2/2"] - points["A1/2"]).real  # passive is flatter


def test_any_name_of_a_point_can_be_drawn_to(tmp_path):
    dots = tuple(Dot(complex(n, n), name) for n, name in enumerate(["T′", "T″", "Ж", r"a.b) \x"]))
    source = encode(structs.replace(sheet_of(poncelet.draw(WALL)), marks=dots), ".tex").decode()
    assert list(coordinates(source)) == ["T'", "T''", "u0416", "au002Ebu0029u0020u005Cx"]
    route = " -- ".join(f"({name})" for name in coordinates(source))
    main = rf"""\documentclass{{article}}\usepackage{{tikz}}\begin{{document}}
        \tikzset{{poncelet/.style={{execute at end picture={{\draw {route};}}}}}}
        \input{{dots}}\end{{document}}"""
    assert compiled(tmp_path, main, dots=source)[0]


@pytest.mark.parametrize(("lang", "needs"), [("en", ()), ("ru", ("t2aenc.def", "sfrm1000.pfb"))])
def test_the_file_compiles_by_itself_to_one_page_of_its_size(lang, needs, tmp_path):
    (page,), _ = compiled(tmp_path, tex(WALL | {"title": MARKUP}, lang=lang, paper="A4"), *needs)
    assert sorted(side * 25.4 / 72 for side in page.mediabox.upper_right) == pytest.approx(
        [210, 297], abs=0.01
    )
    assert r"\end{document}" in page.extract_text()


def test_an_article_takes_it_twice_and_nothing_leaks(tmp_path):
    main = r"""\documentclass{article}\usepackage[T1]{fontenc}\usepackage{tikz}
        \newcommand\room{mine}
        \begin{document}
        \tikzset{poncelet/.style={name prefix=left-}}\sbox2{\input{wall}}\typeout{width \the\wd2}\usebox2

        \tikzset{poncelet/.style={}}\input{wall}
        \tikz{\path (left-A) -- (C/2);}
        \typeout{room is \room}
        \ifdefined\centred\errmessage{macro}\fi \ifdefined\ponceletpage\errmessage{macro}\fi
        \ifcsname\string\color @ink-black\endcsname\errmessage{colour}\fi
        \ifcsname\string\color @red\endcsname\else\errmessage{colours are kept elsewhere}\fi
        The end.\end{document}"""
    drawing = poncelet.draw(WALL | {"side": "both"})
    pages, log = compiled(tmp_path, main, wall=encoded(drawing, ".tex").decode())
    assert "room is mine" in log and "The end." in pages[-1].extract_text()
    width = float(re.search(r"width ([\d.]+)pt", log)[1]) * MM
    assert width == pytest.approx(sheet_of(drawing).width, abs=0.01)  # no stray space


def test_a_russian_picture_goes_into_an_english_document(tmp_path):
    main = r"""\documentclass{article}\usepackage[T2A,T1]{fontenc}\usepackage{tikz}
        \begin{document}\input{wall}\end{document}"""
    pages, _ = compiled(tmp_path, main, "t2aenc.def", "sfrm1000.pfb", wall=tex(lang="ru"))
    assert "Понселе" in pages[-1].extract_text()


def test_the_manuals_beamer_frame_compiles_and_so_does_a_pasted_picture(tmp_path):
    source = tex(WALL | {"title": MARKUP}, paper="slide")
    manual = re.search(r"```latex\n(.*?)```", (ROOT / "docs" / "exports.md").read_text("utf-8"), re.DOTALL)[1]
    picture = source[source.index(r"\begin{tikzpicture}") : source.index(r"\ifdefined\ponceletpage")]
    main = manual.replace(r"\end{document}", rf"\begin{{frame}}{picture}\end{{frame}}\end{{document}}")
    pages, _ = compiled(tmp_path, main, "beamer.cls", wall=source)
    assert ["315.1" in page.extract_text() for page in pages] == [True, True]
