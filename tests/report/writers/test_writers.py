import re
import sys
from functools import cache
from html.parser import HTMLParser
from io import BytesIO
from zipfile import ZipFile

import docx
import pytest
from msgspec.structs import replace
from pypdf import PdfReader

from poncelet import InputError
from poncelet.report.document import Document, Figure, Formula, Heading, Items, Paragraph, Quantity, Table
from poncelet.report.writers.formats import EXTENSIONS, encode
from poncelet.sheet.marks import Sheet
from poncelet.words.text import Run, literal

MM = 72 / 25.4
MARKUP = r'#panic("x") \" ]$ *b* <script>a</script> &amp; </w:t> // @c'
QUANTITIES = {
    "phi": Quantity((Run("φ", italic=True),), 32.5, is_angle=True),
    "q": Quantity((Run("q", italic=True),), 1234.56),
}
RANKINE = Formula(
    Quantity((Run("K", italic=True), Run("a", subscript=True)), 0.301, ".3f"),
    "(1 - sin(phi)) / sqrt((1 + sin(phi)) ** 2)",
    QUANTITIES,
)


def figure(width=100, height=50, caption="Wall"):
    return Figure(Sheet(width, height, (), 100, "colour", "en", "Wall", caption), literal(caption))


def note(*parts, lang="en", title="Quay"):
    return Document(lang, literal(title), literal("Note"), parts)


@cache
def sample(extension, lang="en"):
    rows = tuple((literal(f"row {index}"), literal("8" if index else "")) for index in range(60))
    document = note(
        Heading(literal("Data")),
        Heading(literal("Soil"), 2),
        Table((literal("Quantity"), literal("Value")), rows, (0, 1), literal("Given")),
        Heading(literal("Force")),
        Heading(literal("Rankine"), 2),
        RANKINE,
        figure(),
        figure(170, 50, "Wide"),
        lang=lang,
    )
    return encode(document, extension)


class Page(HTMLParser):
    def __init__(self, data):
        super().__init__()
        self.tags, self.attributes, self.text = [], set(), ""
        self.feed(data.decode())

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)
        self.attributes |= {name for name, _ in attributes}

    def handle_data(self, data):
        self.text += data


def text_of(data, extension):
    if extension == ".pdf":
        text = " ".join(page.extract_text() for page in PdfReader(BytesIO(data)).pages)
    elif extension == ".docx":
        text = "".join(docx.Document(BytesIO(data)).element.xpath("//w:t/text() | //m:t/text()"))
    else:
        text = Page(data).text
    return " ".join(text.split())


@pytest.mark.parametrize("extension", EXTENSIONS)
@pytest.mark.parametrize(
    ("lang", "expected"),
    [
        ("en", ["Table 1. Given", "Figure 1. Wall", "Figure 2. Wide", "32.5°", "0.301"]),
        ("ru", ["Таблица 1 — Given", "Рисунок 2 — Wide", "32,5°", "0,301"]),
    ],
)
def test_captions_and_numbers_are_in_the_language(extension, lang, expected):
    text = text_of(sample(extension, lang), extension).replace(" ", "")
    assert [words for words in expected if words.replace(" ", "") not in text] == []


@pytest.mark.parametrize("extension", EXTENSIONS)
def test_markup_stays_text_in_every_part(extension):
    text = literal(MARKUP)
    parts = (
        Heading(text),
        Paragraph(text),
        Paragraph(text, caution=True),
        Items((text,)),
        Table((text,), ((text,),), (0,), text),
        figure(caption=MARKUP),
        replace(RANKINE, label=text),
    )
    found = text_of(encode(note(*parts, title=MARKUP), extension), extension)
    hidden = 2 * (extension == ".html")  # the page's <title> and the figure's <desc>
    assert found.replace(" ", "").count(MARKUP.replace(" ", "")) == 10 + hidden


@pytest.mark.parametrize("extension", EXTENSIONS)
def test_the_same_report_is_the_same_bytes(extension):
    assert sample.__wrapped__(extension) == sample(extension)


def test_no_file_holds_the_time_of_writing():
    assert {entry.date_time[0] for entry in ZipFile(BytesIO(sample(".docx"))).infolist()} == {1980}
    assert PdfReader(BytesIO(sample(".pdf"))).metadata.creation_date is None


def test_pdf_pages_are_numbered_a4_and_repeat_the_table_header():
    pages = PdfReader(BytesIO(sample(".pdf"))).pages
    assert [float(side) / MM for side in pages[0].mediabox[2:]] == pytest.approx([210, 297], abs=0.01)
    for number, page in enumerate(pages[:2], 1):
        assert "Quantity" in page.extract_text()
        assert f"Page {number} of {len(pages)}" in page.extract_text()
    assert not any(page.images for page in pages)
    assert b"SourceSerif4" in sample(".pdf")


@pytest.mark.parametrize("extension", [".pdf", ".html"])
def test_headings_are_numbered(extension):
    assert re.search("1 ?Data 1.1 ?Soil.*2 ?Force 2.1 ?Rankine", text_of(sample(extension), extension))


def test_a_long_formula_stays_within_the_pdf_margins():
    terms = " + ".join(["q * cos(phi)"] * 20)
    (page,) = PdfReader(BytesIO(encode(note(replace(RANKINE, expression=f"({terms}) / q")), ".pdf"))).pages
    starts = []
    page.extract_text(
        visitor_operand_before=lambda op, _, cm, tm: op in (b"Tj", b"TJ") and starts.append(cm[4] + tm[4])
    )
    assert 120 < max(starts) / MM < 190
    assert page.extract_text().count("1234.56") == 21


def test_word_has_real_styles_equations_and_vector_figures():
    file = docx.Document(BytesIO(sample(".docx")))
    styles = [paragraph.style.name for paragraph in file.paragraphs]
    assert [styles.count(name) for name in ("Title", "Heading 1", "Heading 2", "Caption")] == [1, 2, 2, 3]
    assert file.styles["Heading 2"].element.xpath("w:pPr/w:numPr/w:ilvl/@w:val") == ["1"]
    assert len(file.element.xpath("//m:oMath//m:f/m:den/m:rad")) == 2
    assert len(file.element.xpath("//w:tblHeader")) == 1
    assert [(shape.width.mm, shape.height.mm) for shape in file.inline_shapes] == [(100, 50), (170, 50)]
    for blip in file.element.xpath("//a:blip"):
        linked = [
            file.part.related_parts[key] for node in blip.iter() for key in node.values() if "rId" in key
        ]
        assert [part.content_type for part in linked] == ["image/png", "image/svg+xml"]


def test_html_is_self_contained():
    page = Page(sample(".html"))
    assert [page.tags.count(tag) for tag in ("svg", "mfrac", "msqrt", "thead")] == [2, 2, 2, 1]
    assert not {"script", "link", "img", "iframe"} & set(page.tags)
    assert not {"src", "href"} & page.attributes
    assert "url(" not in page.text


@pytest.mark.parametrize(
    ("extension", "package", "extra"), [(".pdf", "typst", "pdf"), (".docx", "docx", "word")]
)
def test_a_missing_extra_is_named(monkeypatch, extension, package, extra):
    monkeypatch.setitem(sys.modules, package, None)
    with pytest.raises(InputError, match=rf"\[{extra}\]"):
        encode(note(), extension)


def rows_by_page(data):
    pages = (page.extract_text() for page in PdfReader(BytesIO(data)).pages)
    return [(text.count("row "), "Closing" in text, "Quantity" in text) for text in pages]


@pytest.mark.parametrize("height", range(150, 235, 7))
def test_no_row_or_heading_is_stranded(height):
    rows = tuple((literal(f"row {index}"),) for index in range(10))
    table = Table((literal("Quantity"),), rows, (0,), literal("Given"))
    pages = rows_by_page(
        encode(note(figure(height=min(height, 215)), Heading(literal("Closing")), table), ".pdf")
    )
    assert sum(count for count, _, _ in pages) == 10
    for count, has_heading, has_header in pages:
        assert count >= 3 or not (count or has_heading)
        assert has_header == bool(count)


def test_a_figure_that_misses_the_page_lets_the_text_fill_it():
    after = Paragraph(literal("Afterwards"))
    document = note(figure(height=100), figure(height=150, caption="Tall"), after)
    first, second = (page.extract_text() for page in PdfReader(BytesIO(encode(document, ".pdf"))).pages)
    assert "Afterwards" in first
    assert "Figure 2. Tall" in second
    assert re.search("Afterwards.*Tall", text_of(encode(document, ".docx"), ".docx"))
