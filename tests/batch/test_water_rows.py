import csv

import pytest

from poncelet.cli import main

# With φ = 0 the soil presses with 20z − 60: 90 kN/m under a crack 3 m deep, or nothing with its tension.
TABLE = """h;γ;φ;c;Flooded crack;tension_cutoff
6;20;0;30;yes;-
6;20;0;30;нет;да
6;20;0;30;no;нет
6;20;0;30;TRUE;TRUE
"""


def test_the_key_has_the_whole_load_and_rows_say_yes_or_no(tmp_path):
    (tmp_path / "walls.csv").write_text(TABLE, encoding="utf-8")
    assert main(["batch", str(tmp_path / "walls.csv"), "-o", str(tmp_path / "key")]) == 0
    rows = csv.DictReader((tmp_path / "key" / "answers.csv").read_text("utf-8-sig").splitlines())
    totals = [float(row["Active: soil and water together, horizontal, kN/m"]) for row in rows]
    water = 9.81 * 3**2 / 2
    assert totals == pytest.approx([90 + water, 90, 0, 90 + water], abs=1e-3)
