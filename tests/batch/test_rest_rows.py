import csv

import pytest

from poncelet.cli import main

TABLE = """side;h;γ;φ;OCR;K0;load.offset;load.force;load.model
rest;3;20;30;4;;;;
покой;3;20;30;;0,6;3;100;elastic
active;3;20;30;;;3;100;elastic
"""


def test_rows_at_rest_and_with_elastic_loads(tmp_path):
    (tmp_path / "walls.csv").write_text(TABLE, encoding="utf-8")
    assert main(["batch", str(tmp_path / "walls.csv"), "-o", str(tmp_path / "key")]) == 0
    rows = list(csv.DictReader((tmp_path / "key" / "answers.csv").read_text("utf-8-sig").splitlines()))
    assert [float(row["At rest: force, kN/m"]) for row in rows[:2]] == pytest.approx([90, 54 + 32])
    assert float(rows[2]["Active: elastic force, kN/m"]) == pytest.approx(32)
