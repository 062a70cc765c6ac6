import datetime
import io

import openpyxl
import pytest

from poncelet.batch import limits
from poncelet.batch.quantities import QUANTITIES
from poncelet.batch.variants import Variants
from poncelet.errors import InputError, say
from poncelet.problem.numbers import read_number
from support.archives import zipped

# The assignment in the appendix of Tsimbelman's handbook (2010).
HEADINGS, ROW = "Вариант; h, м; h1, м; γ, кН/м3; δ, °; β, °; φ, °; φ0, °", "1;6,2;3,2;19,5;10;5;30;6"
NUMBERS = {
    "height": 6.2,
    "upper_height": 3.2,
    "unit_weight": 19.5,
    "batter": 10,
    "slope": 5,
    "friction": 30,
    "wall_friction": 6,
}
PLAIN = ["height", "unit weight", "friction"]


@pytest.fixture
def read(tmp_path):
    def reading(content):
        (tmp_path / "table").write_bytes(content.encode() if isinstance(content, str) else content)
        return Variants(tmp_path / "table")

    return reading


def xlsx(**sheets):
    book, file = openpyxl.Workbook(), io.BytesIO()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(file)
    return file.getvalue()


def ods(repeat_rows=1, repeat_columns=1):
    cell = '<table:table-cell office:value-type="string"><text:p>{}</text:p></table:table-cell>'
    number = (
        '<table:table-cell table:number-columns-repeated="{}" office:value-type="float" office:value="{}"/>'
    )
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text")
    )
    content = (
        f'<office:document-content {spaces}><office:body><office:spreadsheet><table:table table:name="a">'
        f"<table:table-row>{''.join(map(cell.format, PLAIN))}</table:table-row>"
        f'<table:table-row table:number-rows-repeated="{repeat_rows}">'
        f"{number.format(1, 8)}{number.format(1, 20)}{number.format(repeat_columns, 25)}</table:table-row>"
        '<table:table-row table:number-rows-repeated="1000000">'
        '<table:table-cell table:number-columns-repeated="1024"/></table:table-row>'
        "</table:table></office:spreadsheet></office:body></office:document-content>"
    )
    kind = "application/vnd.oasis.opendocument.spreadsheet"
    return zipped({"mimetype": kind, "META-INF/manifest.xml": "<manifest/>", "content.xml": content})


@pytest.mark.parametrize(
    "content",
    [
        f"{HEADINGS}\n{ROW}",
        f"{HEADINGS}\r\n{ROW}\r\n".encode("utf-8-sig"),
        f"{HEADINGS}\n{ROW}".replace(";", "\t").encode("utf-16"),
        f"sep=;\nЗадание, 2 курс\n\n{HEADINGS}\n;;;\n{ROW}\n\n{HEADINGS}\n",
        f"Bариант;Н (м);h₁ [м];γ, кH/м³;δ, ⁰;ß, град.;ϕ°;φ₀, 0\n{ROW}",
        f"№;h;h1;γ;δ;β;φ;φ0\n;м;м;кН/м3;°;°;°;°\n{ROW}",
        f"Вариант;Высота стены h, м;h1;Удельный вес;batter;уклон;ф;ф0\n{ROW}".encode("cp1251"),
        'NAME,Height_m,h1,Unit-Weight,batter,slope,friction,δ\n1,"6,2",3.2 m,\'19.5,10°,5⁰,30,6',
        xlsx(
            notes=[["Read me"]],
            walls=[[], [None, *HEADINGS.split(";")], [None, 1, "6,2", 3.2, 19.5, 10, 5, 30, 6]],
        ),
    ],
    ids=range(9),
)
def test_the_assignment_is_read_however_it_is_saved(read, content):
    [variant] = read(content)
    numbers = {
        name: read_number(value, name, QUANTITIES[name].allowed) for name, value in variant.values().items()
    }
    assert (variant.name, numbers) == ("1", NUMBERS)


def test_repeated_rows_of_an_ods_are_each_a_variant(read):
    walls = [variant.values() for variant in read(ods(repeat_rows=2))]
    assert walls == [{"height": 8, "unit_weight": 20, "friction": 25}] * 2


def test_what_is_not_used_is_named(read):
    rows = [[*PLAIN, "Ea, кН/м", "height of action"], [8, 20, 25, "?", "?", "stray"]]
    columns, sheets = read(xlsx(first=rows, second=rows)).warnings
    assert "D (Ea, кН/м) “?”; E (height of action) “?”; F “stray”" in columns.message
    assert "“second” (A1 “height; unit weight" in sheets.message


@pytest.mark.parametrize(
    ("content", "code"),
    [
        ("", "no-header"),
        ("h;γ;φ\n", "no-variants"),
        ("h;γ\n8;20", "missing-column"),
        ("h;γ;φ;δ\n8;20;25;10", "delta-column"),
        ("h;γ;φ;friction\n8;20;25;30", "duplicate-column"),
        ("h;γ;φ;δ;φ0;batter\n8;20;25;1;2;3", "duplicate-column"),
        ("h, кПа;γ;φ\n800;20;25", "column-unit"),
        ("h;γ, пуд;φ\n8;2;25", "column-unit"),
        ("h;γ;φ\nft;psf;deg\n8;120;25", "column-unit"),
        (f"{HEADINGS}\n{ROW}".encode("cp1251", "replace"), "lost-letters"),
        ("h, м,γ, кН/м3,φ, °\n8,20,25", "comma-in-heading"),
        ('name,h,γ,φ\n"one,8,20,25\ntwo,8,20,25', "open-quote"),
        (xlsx(walls=[PLAIN])[:900], "bad-workbook"),
        (zipped({"word/document.xml": "<a/>"}), "bad-workbook"),
        (ods(repeat_rows=1_000_000, repeat_columns=1000), "workbook-too-large"),
        (xlsx(walls=[PLAIN, *[[]] * 500, {"XFD": 1}]), "workbook-too-large"),
        ("h;γ;φ\n" + "8;20;25\n" * 100_001, "table-too-long"),
    ],
    ids=lambda value: value if isinstance(value, str) and value.isascii() and len(value) < 20 else "",
)
def test_a_fault_of_the_whole_table_is_refused(read, content, code):
    with pytest.raises(InputError) as caught:
        read(content)
    assert caught.value.code == code
    assert say(caught.value, "ru") != caught.value.message


def test_a_workbook_is_measured_by_what_it_unpacks_to_whatever_it_declares(read, monkeypatch):
    monkeypatch.setattr(limits, "UNPACKED_SIZE", 10_000)
    honest = zipped({"content.xml": " " * 50_000})
    lying = honest.replace((50_000).to_bytes(4, "little"), (5).to_bytes(4, "little"))
    for content in (honest, lying):
        with pytest.raises(InputError, match="unpacked"):
            read(content)


@pytest.mark.parametrize(
    ("content", "code", "place"),
    [
        ("h,γ,φ\n8,19,5,30", "ambiguous-comma", "row 2:"),
        ("h,γ,φ,β\n8,19,5,30,\n8,19,30,", "ambiguous-comma", "row 2:"),
        ("h;γ;φ;β\n8;30;5", "short-row", "row 2:"),
        ("Title\nh;γ;φ\n\n8;;25", "missing-key", "row 4, column B (γ):"),
        ("h;γ;φ\n06.фев;20;25", "date-for-number", "row 2, column A (h):"),
        (
            xlsx(a=[[], [None, *PLAIN], [None, datetime.date(2024, 2, 6), 20, 25]]),
            "date-for-number",
            "row 3, column B",
        ),
        ("h;h1;γ;φ\n6;6;20;25", "upper-face-too-high", "row 2, column B (h1):"),
    ],
    ids=range(7),
)
def test_a_bad_row_says_where_it_is(read, content, code, place):
    variant = next(iter(read(content)))
    with pytest.raises(InputError) as caught:
        variant.problem(variant.values(), "en")
    assert caught.value.code == code
    assert variant.locate(caught.value).message.startswith(place)
