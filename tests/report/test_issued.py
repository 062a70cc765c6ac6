"""The note as an issued document: the [report] table, `write_report`, and the printed pages."""

import shutil
import subprocess
from datetime import date, datetime
from html import unescape
from io import BytesIO
from zipfile import ZipFile

import docx
import pytest
from pypdf import PdfReader

import poncelet
from poncelet.report.content import compose
from poncelet.report.document import Figure
from poncelet.report.writers.formats import EXTENSIONS
from support.jobs import ISSUE, JOBS, empty_shares, job

WALL = {"wall": {"height": 6}, "soil": {"unit_weight": 18, "friction": 30}}
MM = 72 / 25.4
MARKUP = '#panic("x") \\" ]$ </style><script>a</script> &amp; </w:t>'
needs_poppler = pytest.mark.skipif(not shutil.which("pdftoppm"), reason="needs Poppler")


def written(folder, extension, report, **others):
    path = folder / f"note{extension}"
    poncelet.write_report(WALL | {"report": report} | others, path)
    return path.read_bytes()


def letters_of(data, extension):
    if extension == ".pdf":
        text = PdfReader(BytesIO(data)).pages[0].extract_text()
    elif extension == ".docx":
        text = "".join(docx.Document(BytesIO(data)).element.xpath("//w:t/text()"))
    else:
        text = unescape(data.decode())
    return "".join(text.replace("\N{ZERO WIDTH SPACE}", "").split())


@pytest.mark.parametrize("extension", EXTENSIONS)
def test_the_title_block_holds_what_was_given(tmp_path, extension):
    found = letters_of(written(tmp_path, extension, ISSUE), extension)
    expected = [line for value in ISSUE.values() for line in value.splitlines()]
    assert [line for line in expected if line.replace(" ", "") not in found] == []
    assert found.count("Signature") == 2


@pytest.mark.parametrize("extension", EXTENSIONS)
def test_a_date_is_shown_only_when_given_and_the_bytes_repeat(tmp_path, extension):
    first = written(tmp_path, extension, {"number": 7})
    assert "Date" not in letters_of(first, extension)
    assert written(tmp_path, extension, {"number": 7}) == first


@pytest.mark.parametrize("extension", EXTENSIONS)
def test_markup_in_the_title_block_stays_text(tmp_path, extension):
    data = written(tmp_path, extension, dict.fromkeys(ISSUE, MARKUP))
    assert letters_of(data, extension).count(MARKUP.replace(" ", "")) == len(ISSUE)
    if extension == ".html":
        assert (data.count(b"</style>"), data.count(b"<script")) == (1, 0)


def test_long_values_stay_within_the_margins(tmp_path):
    data = written(tmp_path, ".pdf", dict.fromkeys(ISSUE, "2417-GE-CAL_" * 25))
    starts = []
    for page in PdfReader(BytesIO(data)).pages[:2]:
        page.extract_text(visitor_text=lambda text, cm, tm, *_: text.strip() and starts.append(cm[4] + tm[4]))
    assert max(starts) / MM < 190
    assert letters_of(data, ".pdf").count("2417") == 25 * len(ISSUE)


def test_later_pages_have_the_header_and_every_page_its_number_and_the_version(tmp_path):
    pages = [page.extract_text() for page in PdfReader(BytesIO(written(tmp_path, ".pdf", ISSUE))).pages]
    assert len(pages) > 2
    for number, text in enumerate(pages, 1):
        assert f"Poncelet {poncelet.__version__} Page {number} of {len(pages)}" in text
        assert ("2417-GE-CAL-003 · Rev. B · 2026-03-14" in text) == (number > 1)
    section = docx.Document(BytesIO(written(tmp_path, ".docx", ISSUE))).sections[0]
    assert section.header.paragraphs[0].text.endswith("\t2417-GE-CAL-003 · Rev. B · 2026-03-14")
    assert poncelet.__version__ in section.first_page_footer.paragraphs[0].text


@pytest.mark.parametrize(
    ("units", "report", "width"),
    [("si", {}, 210), ("us", {}, 215.9), ("us", {"paper": "a4"}, 210), ("si", {"paper": "letter"}, 215.9)],
)
def test_the_paper_follows_the_units_unless_it_is_named(tmp_path, units, report, width):
    page = PdfReader(BytesIO(written(tmp_path, ".pdf", report, units=units))).pages[0]
    assert float(page.mediabox.width) / MM == pytest.approx(width, abs=0.01)


@pytest.mark.parametrize(
    ("given", "shown"),
    [
        (date(2026, 3, 14), "2026-03-14"),
        (datetime(2026, 3, 14, 9, 30), "2026-03-14 09:30"),
        (2026, "2026"),
        ("14 March", "14 March"),
    ],
)
def test_the_table_comes_back_from_an_svg(tmp_path, given, shown):
    report = {"project": MARKUP, "revision": 0, "date": given, "remarks": ["One.", "Two.\n\nThree."]}
    poncelet.draw(WALL | {"report": report}).save(tmp_path / "wall.svg")
    read = poncelet.load(tmp_path / "wall.svg").report
    assert (read.project, read.revision, read.date) == (MARKUP, "0", shown)
    assert read.remarks == ("One.", "Two.", "Three.")


@pytest.mark.parametrize(
    ("report", "code"),
    [
        ({"author": True}, "not-text"),
        ({"remarks": [{}]}, "not-text"),
        ({"remarks": "x" * 5001}, "text-too-long"),
        ({"autor": "x"}, "unknown-key"),
    ],
)
def test_a_bad_table_is_refused_and_the_file_is_kept(tmp_path, report, code):
    before = written(tmp_path, ".html", {})
    with pytest.raises(poncelet.InputError) as refusal:
        written(tmp_path, ".html", report)
    assert refusal.value.code == code
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [before]


def test_any_subject_gives_the_same_note_in_the_language_asked_for(tmp_path):
    solution, path, notes = poncelet.solve(WALL | {"drawing": {"lang": "ru"}}), tmp_path / "note.html", set()
    for subject in (solution, solution.problem, solution.problem.to_dict()):
        poncelet.write_report(subject, str(path))
        notes.add(path.read_text("utf-8"))
    (note,) = notes
    assert "Расчётная записка" in note
    poncelet.write_report(solution, path, lang="en")
    assert "Calculation note" in path.read_text("utf-8")


def test_letters_that_a_pdf_lacks_are_named(tmp_path):
    with pytest.warns(UserWarning, match="擁"):
        written(tmp_path, ".pdf", {"project": "擁壁"})


def test_a_figure_is_drawn_again_for_less_room_and_states_its_new_scale():
    document = compose(poncelet.solve(job("cantilever")))
    figure = [part for part in document.parts if isinstance(part, Figure)][-1]
    lower = figure.redraw(figure.sheet.height - 5)
    assert lower.height <= figure.sheet.height - 5
    assert lower.width == figure.sheet.width == 170
    assert lower.scale > figure.sheet.scale
    assert figure.redraw(20) is None


def test_word_sets_each_figure_at_its_own_size(tmp_path):
    poncelet.write_report(job("quay"), tmp_path / "note.docx")
    shapes = docx.Document(tmp_path / "note.docx").inline_shapes
    assert len(shapes) >= 3
    with ZipFile(tmp_path / "note.docx") as archive:
        for number, shape in enumerate(shapes, 1):
            svg = archive.read(f"word/media/figure{number}.svg").decode()
            assert f'width="{shape.width.mm:g}mm"' in svg
            assert f'height="{shape.height.mm:g}mm"' in svg


@needs_poppler
@pytest.mark.parametrize("lang", ["en", "ru"])
@pytest.mark.parametrize("name", JOBS)
def test_no_pdf_page_but_the_last_is_a_third_empty(tmp_path, name, lang):
    poncelet.write_report(job(name), tmp_path / "note.pdf", lang=lang)
    assert max(empty_shares(tmp_path / "note.pdf")[:-1]) < 1 / 3


def sets_as_word_does():
    """LibreOffice, with its equations and a font as wide as Times New Roman."""
    if not (shutil.which("soffice") and shutil.which("lomath") and shutil.which("fc-match")):
        return False
    font = subprocess.check_output(["fc-match", "Times New Roman"], text=True)
    return "Liberation Serif" in font or "Times New Roman" in font


@needs_poppler
def test_no_word_page_but_the_last_is_a_third_empty(tmp_path):
    if not sets_as_word_does():
        pytest.skip("needs LibreOffice with Math, and Liberation Serif")
    notes = [tmp_path / f"{name}.docx" for name in ("assignment", "quay", "cantilever")]
    for path in notes:
        poncelet.write_report(job(path.stem), path)
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    subprocess.run(
        ["soffice", profile, "--headless", "--convert-to", "pdf", *notes], cwd=tmp_path, check=True
    )
    assert max(share for path in notes for share in empty_shares(path.with_suffix(".pdf"))[:-1]) < 1 / 3


def test_a_very_long_wedge_keeps_its_figure_within_the_page():
    problem = {
        "side": "passive",
        "wall": {"height": 5, "batter": 0.6, "friction": 12.35},
        "ground": {"slope": 36.15},
        "soil": {"unit_weight": 18, "friction": 40.92},
    }
    figures = [part for part in compose(poncelet.solve(problem)).parts if isinstance(part, Figure)]
    assert "construction" in figures[0].sheet.title
    assert all(figure.sheet.width <= 170 and figure.sheet.height <= 210 for figure in figures)
