"""Every cell of a sheet is used or quoted. Forces are from Coulomb's formula."""

import io
import json
from pathlib import Path

import pytest
import xlsxwriter

from poncelet.cli import main
from support.class_tables import FOOT, PLAIN, book, coulomb, forces, key, ods, one_cell

EN = "Variant,Height,Unit weight,Friction,Wall friction,Slope\n"
RU = "Вариант;h, м;γ, кН/м3;φ, °;φ0, °;β, °\n"
ONE, TWO = "1,6,18,30,15,10\n", "2,7,19,32,16,0\n"
RU_ONE, RU_TWO = ONE.replace(",", ";"), TWO.replace(",", ";")
ENGLISH, RUSSIAN = EN + ONE + TWO, RU + RU_ONE + RU_TWO
BOTH = {"1": 111.18, "2": 129.48}
LOADED = {"1": coulomb(6, 18, 30, 15, 10, q=10), "2": coulomb(7, 19, 32, 16, q=10)}
PAIRS = [f"{letter}{row}:{letter}{row + 1}" for letter in "ABCDEF" for row in (2, 4)]


def workbook(write):
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as whole:
        sheet = whole.add_worksheet()
        sheet.write_row(0, 0, PLAIN)
        sheet.write_row(1, 0, [1, 6, 18, 30])
        write(whole, sheet)
    return file.getvalue()


# The table, each variant's force, and the texts that must be shown back.
TABLES = {
    "water-note": (ENGLISH + "\nThe water table is 2 m below the top for all variants", BOTH, "table is 2 m"),
    "surcharge-note": (RUSSIAN + "Пригрузка для всех вариантов 2 т/м2;;;;;", BOTH, "2 т/м2"),
    "feet-note": ("Variant,Height,γ,Friction\n1,6,18,30\nAll heights are in feet", {"1": 108}, "in feet"),
    "numbered-notes": (
        ENGLISH + "\nNotes:\n1. All walls are vertical.\n2,No water",
        BOTH,
        "vertical",
        "No water",
    ),
    "chinese-note": (ENGLISH + "地下水位在墙顶以下两米", BOTH, "地下水位在墙顶以下两米"),
    "long-note": (ENGLISH + "So it is. " * 40 + "Use feet", BOTH, "Use feet"),
    "note-with-commas": (
        EN + ONE + "Group B, second year, 12 students\n" + TWO,
        BOTH,
        "Group B, second year",
    ),
    "note-under-headings": (EN + ",all walls are upright\n" + ONE + TWO, BOTH, "all walls are upright"),
    "note-over-a-heading": (",en pieds\n" + ENGLISH, BOTH, "en pieds"),
    "note-in-a-heading": (ENGLISH.replace("Variant", "Variant (use feet)"), BOTH, "use feet"),
    "note-beside": (EN + ONE.replace("\n", ",,flooded\n") + TWO, BOTH, "flooded"),
    "column-of-notes": ("No;h;γ;φ;Bemerkung\n1;6;18;30;nass", {"1": 108}, "Bemerkung", "nass"),
    "two-units": ("No;h, cm;γ;φ\n;m;;\n1;6;18;30", {"1": 108}, "h, cm"),
    "legend": (RUSSIAN + ";;;;;\nгде;h – высота стены;γ – удельный вес;;;", BOTH, "высота стены"),
    "whole-legend-between": (
        RU + RU_ONE + "где;φ – угол трения;h – высота;γ – удельный вес\n" + RU_TWO,
        BOTH,
        "φ – угол трения",
    ),
    "legend-above": ("h;высота стены\nγ;удельный вес\n\n" + RUSSIAN, BOTH, "высота стены", "удельный вес"),
    "legend-under-headings": (RU + "h – высота;γ – вес;φ – угол трения\n" + RU_ONE + RU_TWO, BOTH, "γ – вес"),
    "groups": (RU + "ПГС-21;;;;;\n" + RU_ONE + "22;;;;;\n" + RU_TWO, BOTH, "ПГС-21", "22"),
    "signature": (RUSSIAN + "Дата;12.03.2024", BOTH, "12.03.2024"),
    "summary-rows": (ENGLISH + "Min,6,18,30,15,0\nMax,7,19,32,16,10", BOTH, "Min", "Max, 7, 19"),
    "summaries-in-german": (
        EN + "Mittel,6.5,18.5,31,15.5,5\n" + ONE + TWO + "Summe,13,37,62,,",
        BOTH,
        "Summe",
    ),
    "range": (ENGLISH + "Range,6-7,18-19,30-32,15-16,0-10", BOTH, "18-19"),
    "unlabelled-sum": (ENGLISH + ",13,37,62,31,10", BOTH, "13, 37"),
    "note-with-numbers": (ENGLISH + "Water table,2,m below the top,9.81", BOTH, "m below the top"),
    "merged-group": (book(PLAIN, ["2 курс"], [1, 6, 18, 30], merges=["A2:D2"]), {"1": 108}, "2 курс"),
    "spaced-thousands": ("No;h, mm;γ;φ\n1;6\N{NO-BREAK SPACE}000;18;30", {"1": 108}),
    "bold-in-markdown": ("| No | h | γ | φ |\n|--|--|--|--|\n| **a** | **6** | 18 | 30 |", {"a": 108}),
    "total": (RUSSIAN + "Итого:;14;40;55;1;1", BOTH, "Итого"),
    "a-student-called-max": (
        "Name,h,γ,φ\nAnna,7,18,30\nBoris,8,18,30\nMax,6,18,30",
        {"Anna": 147, "Boris": 192, "Max": 108},
    ),
    "another-table": (RUSSIAN + "\nСлой;Мощность;Пористость;Влажность\n1;2;0,6;12", BOTH, "Мощность", "0,6"),
    "rules": (EN + "-----,---,---,---,---,---\n" + ONE + TWO + "==========", BOTH),
    "markdown": (
        "".join(
            f"| {line.replace(',', ' | ')} |\n"
            for line in (EN + "---," * 5 + "---:\n" + ONE + TWO).splitlines()
        ),
        BOTH,
    ),
    "across-with-units": (
        "Variant,1,2\nHeight (m),6,7\nUnit weight (kN/m3),18,19\nFriction (deg),30,32\n"
        "Wall friction (deg),15,16\nSlope (deg),10,0",
        BOTH,
    ),
    "across-with-text": (
        "Group A; spring\nVariant,1,2,Max\n"
        "h,6,7,7\nγ,18,19,19\nφ,30,32,32\nφ0,15,16,16\nβ,10,0,10\n\nDry fill",
        BOTH,
        "spring",
        "Max",
        "Dry fill",
    ),
    "programmers-headings": ("name,height_m,unit_weight_kn_m3,FrictionAngle\n1,6,18,30", {"1": 108}),
    "camel-case": (
        "id,wallHeightFt,UnitWeightKnM3,phi_deg,slope_pct,surcharge_kPa\n1,20,18,30,0,10",
        {"1": coulomb(20 * FOOT, 18, 30, q=10)},
    ),
    "rows-merged-in-pairs": (
        book([*PLAIN, "φ0", "β"], [1, 6, 18, 30, 15, 10], [], [2, 7, 19, 32, 16, 0], merges=PAIRS),
        BOTH,
    ),
    "unit-of-a-group": ("No;Wall, ft;;Soil;\n;h1;h;γ;φ\n1;-;20;18;30", {"1": coulomb(20 * FOOT, 18, 30)}),
    "constant-above": ("Surcharge (kPa),10\n\n" + ENGLISH, LOADED, "Surcharge (kPa), 10", "every variant"),
    "constant-below": (RUSSIAN + "q = 10 кПа", LOADED, "q = 10 кПа", "every variant"),
    "constant-that-a-wall-needs": ("Task\nγ;18;kN/m3\nNo;h;φ\n1;6;30", {"1": 108}, "every variant"),
    "constant-of-a-group": (EN + ONE + "q = 10\n" + TWO, BOTH, "q = 10"),
    "constant-under-a-condition": (ENGLISH + "For odd variants\nq = 10", BOTH, "odd", "q = 10"),
    "constant-given-twice": ("q = 10\n" + ENGLISH + "q = 20", BOTH, "q = 10", "q = 20"),
    "constant-against-a-column": ("Slope,5\n" + ENGLISH, BOTH, "Slope, 5"),
    "units-last": ("Variant,Height,γ,Friction,Slope\n1,6,18,30,10\n,m,kN/m3,deg,%", {"1": 114.84}, "%"),
    "units-last-with-a-label": ("No;h;γ;φ\n1;600;18;30\nEinheit;cm;kN/m3;°", {"1": 108}, "Einheit"),
    "units-last-against-a-heading": ("No;h, m;γ;φ\n1;6;18;30\n;ft;;", {"1": 108}, "not used", "“ft”"),
    "comment": (workbook(lambda _, sheet: sheet.write_comment("B2", "in feet")), {"1": 108}, "in feet"),
    "text-box": (workbook(lambda _, sheet: sheet.insert_textbox("G2", "Flooded")), {"1": 108}, "Flooded"),
    "sheet-of-notes": (
        workbook(lambda whole, _: whole.add_worksheet().write("B3", "Wet")),
        {"1": 108},
        "Wet",
    ),
    "comment-in-ods": (
        ods(
            PLAIN,
            [1, 6, 18, 30],
            ["x</text:p><office:annotation><text:p>wet</text:p></office:annotation><text:p>"],
        ),
        {"1": 108},
        "wet",
    ),
    "rounded": (book(PLAIN, [1, 6.25, 18, 30], B2="0.0"), {"1": coulomb(6.25, 18, 30)}, "B2"),
}


@pytest.fixture
def shown(tmp_path, monkeypatch, capsys):
    """The exit code, the rows, and what the terminal, the JSON and the key say."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("poncelet.batch.answers._write", lambda *_: None)

    def running(content):
        Path("table").write_bytes(content.encode() if isinstance(content, str) else content)
        code = main(["batch", "table", "--json", "-o", "out"])
        out, err = capsys.readouterr()
        rows = json.loads(out)
        in_key = " ".join(line["Errors and warnings"] for line in key())
        return code, rows, (err, json.dumps(rows, ensure_ascii=False), in_key)

    return running


@pytest.mark.parametrize("name", TABLES)
def test_every_cell_is_used_or_quoted(shown, name):
    content, expected, *quoted = TABLES[name]
    code, rows, places = shown(content)
    assert (code, forces(rows)) == (0, pytest.approx(expected, abs=0.006))
    for place in places:
        assert [text for text in quoted if text not in place] == []
        assert quoted or "not used" not in place


def test_much_text_is_all_quoted_but_not_on_every_line(shown):
    notes = [f"Gruppe {number}x" for number in range(1, 100)]
    _, rows, places = shown(EN + "".join(f"{note}\n{at},6,18,30,15,10\n" for at, note in enumerate(notes)))
    assert all(note in place for place in places for note in notes)
    assert len(json.dumps(rows[0]["result"]["warnings"])) < 2500


def test_a_row_that_fails_still_quotes_the_text(shown):
    code, _, places = shown(EN + "1,6,heavy,30,15,10\nUse feet")
    assert code == 1
    assert all("Use feet" in place for place in places)


@pytest.mark.parametrize("row", ["3,,,,,", "3,six,n/a,n/a,,", "3,#REF!,#REF!,#REF!,,", "9,6,,30,,"])
def test_a_spoilt_variant_fails_and_does_not_pass_for_text(batch, row):
    code, rows = batch(ENGLISH + row)
    assert (code, "error" in rows[2]) == (1, True)


def test_variants_under_unknown_headings_are_not_read_in_the_old_order(batch):
    table = "No;h;γ;φ\n1;6;18;30\n{}\n2;18;6;30"
    assert batch(table.format("Nr.;Wichte;Höhe;Winkel"))[1][1]["error"]["code"] == "unknown-headings"
    assert forces(batch(table.format("No;γ;h;φ"))[1]) == pytest.approx({"1": 108, "2": 108})


@pytest.mark.parametrize(
    ("heading", "value", "code", "force"),
    [
        ("q", 10000, '0," kPa"', coulomb(6, 18, 30, q=10)),
        ("q", 10000, "#,##0,", coulomb(6, 18, 30, q=10)),
        ("q", 1000, "#,##0", coulomb(6, 18, 30, q=1000)),
        ("q", 0.01, "0.00 [$MPa-409]", coulomb(6, 18, 30, q=10)),
        ("q", 10000, '[>=1000]0," kPa";0" Pa"', coulomb(6, 18, 30, q=10)),
        ("q", 500, '[>=1000]0," kPa";0" Pa"', coulomb(6, 18, 30, q=0.5)),
        ("q", "500", '@" Pa"', coulomb(6, 18, 30, q=0.5)),
        ("q", 0, '0;-0;"-"', 108),
        ("q", 6.3, "# ?/2", coulomb(6, 18, 30, q=6.5)),
        ("q", 6.5, '# ?/10" kPa"', coulomb(6, 18, 30, q=6.5)),
        ("φ0", 0.7, "?/4", coulomb(6, 18, 30, 22.5)),
        ("φ0", 0.6, "?/4", coulomb(6, 18, 30, 15)),
        ("β", -10, "0;(0)", coulomb(6, 18, 30, slope=-10)),
        ("β", -10, '0"°";[Red]-0"°"', coulomb(6, 18, 30, slope=-10)),
        ("β", 0.1, '[<1]0%;0"°"', 114.84),
        ("β", 10, '[<1]0%;0"°"', coulomb(6, 18, 30, slope=10)),
    ],
)
def test_a_cell_is_read_as_it_shows(batch, heading, value, code, force):
    assert forces(batch(one_cell(heading, value, code))[1]) == pytest.approx({"1": force}, abs=0.006)


def test_a_unit_may_be_given_as_a_currency_and_an_ods_cell_may_be_scaled(batch):
    in_feet = ('office:value-type="currency" office:value="20"', "20 ft")
    scaled = ('office:value-type="float" office:value="18000"', "18")
    for table in (book(PLAIN, [1, 20, 18, 30], B2="0 [$ft]"), ods(PLAIN, [1, in_feet, scaled, 30])):
        assert forces(batch(table)[1]) == pytest.approx({"1": coulomb(20 * FOOT, 18, 30)})


@pytest.mark.parametrize(("value", "code"), [(10, ";;;"), (-10, "0;0"), (10, '[>5]"steep";0')])
def test_a_cell_that_shows_something_else_is_refused_until_its_format_is_general(batch, value, code):
    assert batch(one_cell("β", value, code))[1][0]["error"]["code"] == "unclear-format"
    assert forces(batch(one_cell("β", value))[1]) == pytest.approx({"1": coulomb(6, 18, 30, slope=value)})
