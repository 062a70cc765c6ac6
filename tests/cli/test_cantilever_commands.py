import csv
import json
import math

import pytest

from poncelet.cli import main


@pytest.mark.parametrize("units", ["si", "us", "tonne"])
def test_the_starting_file_is_a_wall_that_stands(units, tmp_path, capsys):
    main(["new", "cantilever", "--units", units])
    path = tmp_path / "wall.toml"
    path.write_text(capsys.readouterr().out, encoding="utf-8")
    assert main(["solve", str(path), "--json"]) == 0
    result = json.loads(capsys.readouterr().out)
    assert (result["units"], result["stability"]["passed"], result["warnings"]) == (units, True, [])


@pytest.mark.parametrize(
    "headings", ["toe;heel;slab thickness", "передняя консоль;задняя консоль;толщина плиты"]
)
def test_a_row_holds_a_cantilever(headings, tmp_path):
    table = tmp_path / "walls.csv"
    table.write_text(f"h;γ;φ;β;crest width;{headings}\n6;18;30;10;0.5;1;3;0.5\n", encoding="utf-8")
    assert main(["batch", str(table), "-o", str(tmp_path / "key"), "--lang", "en"]) == 0
    (row,) = csv.DictReader((tmp_path / "key" / "answers.csv").read_text(encoding="utf-8-sig").splitlines())
    height = float(row["The force acts on a virtual back of height, m"])
    assert height == pytest.approx(6 + 3 * math.tan(math.radians(10)))
