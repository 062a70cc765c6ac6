"""What the constructions of a broken back found, as a table with a row for each face."""

from collections.abc import Sequence
from operator import itemgetter

from poncelet.figures.coulomb import findings
from poncelet.figures.coulomb.face import Face
from poncelet.figures.layout import tables
from poncelet.figures.layout.notes import is_shaken
from poncelet.sheet import blocks
from poncelet.sheet.blocks import Block
from poncelet.sheet.style import SMALL
from poncelet.words.text import Text, bold, literal

_COLUMNS = {  # the unit and the format of each
    "height": ("m", "3s"),
    "side": ("m", "3s"),
    "area": ("m2", "4s"),
    "unit_weight": ("kn_m3", "4s"),
    "constructed": ("kn_m", "4s"),
    "coefficient": ("", ".4f"),
    "formula": ("kn_m", "4s"),
    "slip_angle": ("degrees", ".1f"),
    "force": ("kn_m", "4s"),
    "level": ("m", "3s"),
}


def face_table(faces: Sequence[Face], width: float) -> Block:
    words, problem, side = faces[0].desk.words, faces[0].problem, faces[0].side
    reduced = bool(findings.reduced_unit_weight(words, problem, faces[0].working))
    symbols = {
        "gamma": words("symbol.loaded_unit_weight" if reduced else "symbol.unit_weight"),
        "coefficient": words(f"{side}.coefficient"),
        "force": words(f"{side}.symbol"),
    }
    names = [name for name in _COLUMNS if reduced or name != "unit_weight"]
    keys = ["shaken_formula" if name == "formula" and is_shaken(problem) else name for name in names]
    heads = [words("faces.face"), *(words(f"faces.{key}", **symbols) for key in keys)]
    units = [(), *(words(f"faces.{unit}") if (unit := _COLUMNS[name][0]) else () for name in names)]
    rows = [[literal(str(face.number)), *itemgetter(*names)(_cells(face))] for face in faces]
    passed = all(check.passed for face in faces for check in face.working.checks)
    heading = words(
        "faces.heading", verdict=words("heading.checks_passed" if passed else "heading.checks_failed")
    )
    return blocks.stack(
        [blocks.paragraph(heading, width, SMALL, "grey"), tables.ruled([heads, units, *rows], width)]
    )


def _cells(face: Face) -> dict[str, Text]:
    working, result, words = face.working, face.result, face.words
    values = {
        "height": working.height,
        "side": abs(face.points["C"] - face.points["E"]) if "C" in face.points else None,
        "area": result.rebhann_area,
        "unit_weight": working.unit_weight,
        "constructed": working.constructed_force,
        "coefficient": working.coefficient,
        "formula": working.formula_force,
        "slip_angle": result.slip_angle,
        "force": result.force,
        "level": result.height_of_action,
    }
    cells = {
        name: words("value.none") if value is None else literal(words.result(value, _COLUMNS[name][1]))
        for name, value in values.items()
    }
    return cells | {"force": bold(cells["force"])}
