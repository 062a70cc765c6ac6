"""What a note's figures hold besides the bare drawing."""

from pathlib import Path

import poncelet
from poncelet.report.content import compose
from poncelet.report.document import Figure, Table
from poncelet.sheet.marks import Label
from poncelet.words.text import plain

PROBLEMS = Path(__file__).parents[3] / "figures"


def parts(name, kind):
    note = compose(poncelet.solve(poncelet.load(PROBLEMS / f"{name}.toml")), "en")
    return [part for part in note.parts if isinstance(part, kind)]


def test_culmanns_figure_has_its_polygon_and_its_table_of_planes():
    (figure,) = (part for part in parts("culmann", Figure) if "Culmann" in plain(part.caption))
    texts = {plain(mark.text) for mark in figure.sheet.marks if isinstance(mark, Label)}
    assert {"plane", "W with loads"} <= texts
    assert "force-polygon" in {getattr(mark, "name", "") for mark in figure.sheet.marks}


def test_the_cells_working_ends_with_its_table():
    (table,) = (part for part in parts("cell", Table) if plain(part.caption).startswith("Shear and pressure"))
    assert [plain(row[0]) for row in table.rows] == ["τ, length", "τ, width", "p, length", "p, width"]
