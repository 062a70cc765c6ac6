"""Tables as teachers make them. Forces are from Coulomb's formula, worked apart from the package."""

import datetime
from math import atan, degrees, radians, tan

import openpyxl
import pytest

from poncelet.batch.headings import read_heading
from support.class_tables import FOOT, PCF, PLAIN, TONNE, book, coulomb, forces, key, ods, one_cell

TABLES = {
    "words-en": (
        "No,Wall height (m),Unit wt (kN/m3),Friction angle (deg),Wall friction angle (deg),"
        "Backfill slope (deg),Surcharge load (kPa)\n1,6,18,30,20,10,15",
        {"1": 140.77},
    ),
    "words-ru": (
        "№ варианта;Высота стены h, м;Удельный вес грунта γ, кН/м3;Угол внутреннего трения φ, град;"
        "Угол трения грунта о стену φ0, град;Угол наклона засыпки β, град\n1;6;18;30;10;5",
        {"1": 105.93},
    ),
    "words-over-symbols": (
        "Вариант;Высота стены;Удельный вес;Угол трения;Уклон\n;h, м;γ, кН/м3;φ, °;β, °\n1;6;18;30;10",
        {"1": 121.07},
    ),
    "column-numbers": ("Вариант;h, м;γ, кН/м3;φ0, °;φ, °\n1;2;3;4;5\n1;6;18;10;30", {"1": 99.94}),
    "second-header": (
        "No;H;γ;φ;β;φ0\n1;6;18;30;10;5\n\nNo;H;γ;φ;φ0;β\n2;6;18;30;10;5",
        {"1": 116.47, "2": 105.93},
    ),
    "across": ("Вариант;1;2\nh, м;6;7\nγ, кН/м3;18;19\nφ, град;30;32", {"1": 108.0, "2": 143.03}),
    "dash-and-minutes": ("No;H;γ;φ;β\n1;6;18;30;12°30'\n2;7;18;30;—", {"1": 125.33, "2": 147.0}),
    "cohesion": ("No,H,γ,φ,c\n1,6,18,0,20", {"1": 128.44}),
    "western": ("No;Height (m);Unit weight (kN/m³);Friction (°)\n1;6;18,5;30".encode("cp1252"), {"1": 111}),
    "percent": (one_cell("slope", 0.1, "0%"), {"1": 114.84}),
    "merged-values": (
        book([*PLAIN, "β", "q"], [1, 6, 18, 30, 10, 20], [2, 7, 18, 30], merges=["E2:E3", "F2:F3"]),
        {"1": 165.91, "2": 217.11},
    ),
    "merged-header": (
        book(
            ["Вариант", "Стена", None, "Грунт", None, "q, кПа"],
            [None, "h, м", "ε, °", "γ, кН/м3", "φ, °"],
            [11, 6, 10, 18, 30, 20],
            merges=["B1:C1", "A1:A2", "D1:E1", "F1:F2"],
        ),
        {"11": 180.58},
    ),
    "fraction": (one_cell("wall friction", 2 / 3, "# ?/?"), {"1": coulomb(6, 18, 30, 20)}),
    "quarters": (one_cell("φ0", 0.75, "# ?/4"), {"1": coulomb(6, 18, 30, 22.5)}),
    "date": (one_cell("φ0", datetime.date(2025, 2, 3), "d-mmm"), {"1": coulomb(6, 18, 30, 20)}),
    "date-as-text": ("No;H;γ;φ;φ0\n1;6;18;30;01.фев", {"1": coulomb(6, 18, 30, 15)}),
    "share": (one_cell("δ/φ", 0.5), {"1": coulomb(6, 18, 30, 15)}),
    "degrees-format": (one_cell("β", 12.5, '0.0"°"'), {"1": 125.33}),
    "minutes-format": (one_cell("β", 1230, "0\\°00\\'"), {"1": 125.33}),
    "time-format": (one_cell("β", 12.5 / 24, '[h]"°"mm"\'"'), {"1": 125.33}),
    "accounting-format": (
        one_cell("β", 12.5, '_-* #,##0.00_-;\\-* #,##0.00_-;_-* "-"??_-;_-@_-'),
        {"1": 125.33},
    ),
    "unit-format": (book(PLAIN, [1, 20, 18, 30], B2='0" ft"'), {"1": coulomb(20 * FOOT, 18, 30)}),
    "mixed-fraction": (book(PLAIN, [1, 6.5, 18, 30], B2="# ?/?"), {"1": coulomb(6.5, 18, 30)}),
    "percent-heading": ("No;H;γ;φ;Уклон засыпки i, %\n1;6;18;30;10", {"1": 114.84}),
    "ratio-heading": (
        "No,H,γ,φ,Slope (H:V)\n1,6,18,30,3:1",
        {"1": coulomb(6, 18, 30, slope=degrees(atan(1 / 3)))},
    ),
    "one-to-m": (one_cell("Откос, 1:m", 3), {"1": coulomb(6, 18, 30, slope=degrees(atan(1 / 3)))}),
    "spaced-unit": ("H;Unit weight (k N/m³);φ;q, k Pa\n6;18;30;10", {"1": 128}),
    "tonnes": ("№;h, см;γ, т/м³;φ;q, т/м2\n1;600;1,8;30;2", {"1": coulomb(6, 1.8 * TONNE, 30, q=2 * TONNE)}),
    "row-of-units": ("h;γ;φ\nft;pcf;deg\n20;120;30", {"1": coulomb(20 * FOOT, 120 * PCF, 30)}),
    "four-rows-of-headings": (
        book(
            ["Таблица 2. Исходные данные"],
            ["Номер варианта", "Высота стены", "Удельный вес грунта", "Угол трения"],
            [None, None, None, "грунта", "о стену"],
            [None, "H", "γ", "φ", "δ"],
            [None, "м", "кН/м3", "град", "град"],
            ["А", 1, 2, 3, 4],
            ["Группа 1"],
            [7, 6, 18, 30, 10],
            merges=["A1:E1", "A2:A5", "D2:E2", "B2:B3", "C2:C3", "A7:E7"],
        ),
        {"7": 99.94},
    ),
    "group-in-csv": ("№;h;γ;Угол трения, град;\n;;;грунта;о стену\n1;6;18;30;10", {"1": 99.94}),
    "across-in-blocks": (
        "Исходные данные;;;;\nВеличина;Обозначение;Ед. изм.;1;2\n"
        "Высота стены;H;м;6;7\nУдельный вес;γ;кН/м3;18;19\n"
        "Угол трения;φ;град;30;32\n;;;;\nВеличина;Обозначение;Ед. изм.;3;\nВысота стены;H;м;8;\n"
        "Удельный вес;γ;кН/м3;18;\nУгол трения;φ;град;30;",
        {"1": 108.0, "2": 143.03, "3": 192},
    ),
    "across-under-a-merged-heading": (
        book(
            ["Параметр", "Вариант"],
            [None, 11, 12, 13],
            ["h, м", 6, 7, 8],
            ["γ", 18],
            ["φ", 30, 30, 30],
            merges=["B1:D1", "A1:A2", "B4:D4"],
        ),
        {"11": 108, "12": 147, "13": 192},
    ),
    "wide-cells": (book([*PLAIN], [1, 6, 18, 30], merges=["D1:E1", "D2:E2"]), {"1": 108}),
    "second-header-adds-a-column": ("No;H;γ;φ\n1;6;18;30\nNo;H;γ;φ;q\n2;6;18;30;10", {"1": 108, "2": 128}),
    "second-row-of-units": ("No;H;γ;φ\n;m;;\n1;6;18;30\n;cm;;\n2;600;18;30", {"1": 108, "2": 108}),
    "western-accents": ("Name;H;gamma;Ø;ß\nMüller;6;18;30;10".encode("cp1252"), {"Müller": 121.07}),
    "cyrillic": ("Имя;h;gamma;phi\nЯн;6;18;30".encode("cp1251"), {"Ян": 108}),
    "ods": (
        ods(
            [*PLAIN, "β"],
            [
                1,
                6,
                18,
                30,
                ('table:number-rows-spanned="2" office:value-type="percentage" office:value="0.1"', "10%"),
            ],
            [2, 6, 18, 30, None],
        ),
        {"1": 114.84, "2": 114.84},
    ),
}


@pytest.mark.parametrize("name", TABLES)
def test_a_table_is_read_as_its_author_sees_it(batch, name):
    content, expected = TABLES[name]
    code, rows = batch(content)
    assert code == 0, rows
    assert forces(rows) == pytest.approx(expected, abs=0.006)


@pytest.mark.parametrize(
    ("heading", "meaning"),
    [
        ("Angle of internal friction, φ' (degrees)", "friction"),
        ("Friction angle δ", "wall_friction"),
        ("Angle of wall friction (δ)", "wall_friction"),
        ("Backfill inclination α, °", "slope"),
        ("Height of the wall H in m", "height"),
        ("Угол наклона задней грани стены α, град", "batter"),
        ("Angle of the back with the horizontal", "back_angle"),
        ("Удельное сцепление с, кПа", "cohesion"),
        ("Объёмный вес засыпки", "unit_weight"),
        ("Удельный вес бетона γ", "wall_unit_weight"),
        ("Интенсивность нагрузки на поверхности q", "surcharge"),
        ("Наклон нижней грани", "lower_batter"),
        ("Ширина стены поверху b, м", "crest_width"),
        ("Height of action", None),
        ("Water height h", None),
        ("Line load", None),
        ("Weight of wall, W", None),
        ("tg φ", None),
    ],
)
def test_words_name_a_quantity_only_if_all_of_them_do(heading, meaning):
    found = read_heading(heading)
    assert (found and found.meaning) == meaning


def test_a_symbol_under_another_matter_is_left_unread(batch):
    [row] = batch("H;Backfill;;Water\n;γ;φ;q\n6;18;30;20")[1]
    assert row["result"]["active"]["force"] == pytest.approx(108)
    assert "D (Water q)" in row["result"]["warnings"][0]["message"]


def test_the_flags_that_a_refusal_shows_settle_a_letter(batch):
    table, flags = "No,H,γ,φ,δ,β,α\n1,10,15,36,18,10,75", []
    for choice in ("δ=wall_friction", "α=back_angle"):
        code, refusal = batch(table, *flags)
        assert code == 2
        assert f'--column "{choice}"' in refusal["error"]["message"]
        flags += ["--column", choice]
    assert forces(batch(table, *flags)[1]) == pytest.approx({"1": 306.28}, abs=0.006)


def test_a_column_can_give_any_key_or_be_ignored(batch):
    flags = ["--column=h=water.depth", "--column=q=ignore", "--column=E=soil.saturated_unit_weight"]
    code, [row] = batch("H;γ;φ;h, cm;x;q\n6;18;30;200;20;5", *flags)
    assert (code, row["result"]["warnings"]) == (0, [])
    assert row["result"]["active"]["water_force"] == pytest.approx(9.81 * 4**2 / 2)


@pytest.mark.parametrize(
    ("flag", "code"), [("δ", "column-flag"), ("H=hieght", "column-key"), ("z=slope", "no-such-column")]
)
def test_a_flag_that_cannot_apply_is_refused(batch, flag, code):
    assert batch("H;γ;φ\n6;18;30", "--column", flag)[1]["error"]["code"] == code


@pytest.mark.parametrize(
    ("content", "code"),
    [
        (one_cell("β", "#DIV/0!"), "failed-formula"),
        (one_cell("β", "=B2+4"), "unsaved-formula"),
        ("H;γ;φ;β\n6;18;30;#ДЕЛ/0!", "failed-formula"),
        (one_cell("φ0", datetime.date(2025, 5, 10), "d-mmm"), "date-for-number"),
        (one_cell("β", 0.25, "# ?/?"), "ambiguous-ratio"),
        ("H;γ;φ;q\n6,5;18;30;1.200", "ambiguous-number"),
        ("H;γ;φ;ε2\n6;18;30;5", "lower-face-alone"),
    ],
    ids=range(7),
)
def test_a_cell_without_a_sure_value_is_named_for_what_it_is(batch, content, code):
    status, [row] = batch(content)
    assert (status, row["error"]["code"]) == (1, code)


def test_a_fault_in_a_table_that_runs_across_is_placed_on_the_sheet(batch):
    rows = batch("No;1;2\nh;6;7\nγ;18;heavy\nφ;30;32")[1]
    assert rows[1]["error"]["message"].startswith("row 3, column C (γ)")


def test_what_is_left_out_or_assumed_is_named_in_every_key(batch):
    [row] = batch("For all variants q = 10 kPa\nH;γ;φ;β;z;Answer\n6;18;30;;4;?", "-o", "out")[1]
    in_workbook = " ".join(str(cell.value) for cell in openpyxl.load_workbook("out/answers.xlsx").active[2])
    in_json = " ".join(warning["message"] for warning in row["result"]["warnings"])
    for text in (key()[0]["Errors and warnings"], in_workbook, in_json):
        assert "column D (β): the cell is empty" in text
        assert "not used: E (z) “4”; F (Answer) “?”" in text
        assert "q = 10 kPa" in text


def test_the_key_is_in_the_units_asked_for(batch):
    batch("H (m),γ,φ,wall friction\n6.096,120,30,0φ", "-o", "out", "--units", "us")
    [line] = key()
    assert (float(line["Height h, ft"]), float(line["Active: force, lb/ft"])) == pytest.approx((20, 8000))


def test_the_key_gives_the_lengths_to_mark_with_a_ruler(batch):
    batch("h;h1;γ;φ;ε2\n6;—;18;30;0\n6;3;18;30;10", "-o", "out")
    plain, broken = key()
    # A smooth upright wall under level ground: BD = h / sin φ, BH = h sin φ, and BE = CE / tan 30° = h.
    lengths = [float(plain[f"Active: {name}, m"]) for name in ("BD", "BH", "BE", "CE")]
    assert lengths == pytest.approx([12, 3, 6, 6 * tan(radians(30))])
    assert float(broken["Active: upper face, BD, m"]) == pytest.approx(6)
    lower = coulomb(6, 18, 30, batter=10) - coulomb(3, 18, 30, batter=10)
    assert float(broken["Active: lower face, force, kN/m"]) == pytest.approx(lower)


def test_the_key_never_passes_an_unsafe_wall(batch):
    # 108 kN/m at 2 m, on blocks of 150 kN/m a metre of width. At 2 m wide e/b = 0.36; at 1 m it slides.
    batch("h;γ;φ;crest width;base friction\n6;18;30;4;30\n6;18;30;2;30\n6;18;30;1;30", "-o", "out")
    assert [(line["Sliding check by SNiP"], line["All stability checks"]) for line in key()] == [
        ("passes", "passes"),
        ("holds, but the wall fails another check", "fails"),
        ("fails", "fails"),
    ]
