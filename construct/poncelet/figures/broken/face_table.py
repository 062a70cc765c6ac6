"""What the constructions of a broken back found, as a table with a row for each face."""

import math
from collections.abc import Sequence

from poncelet.figures.broken.pens import face_pen
from poncelet.figures.coulomb import findings
from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.notes import is_shaken
from poncelet.problem.model import Problem
from poncelet.sheet import blocks
from poncelet.sheet.blocks import Block
from poncelet.sheet.marks import Box, Stroke
from poncelet.sheet.style import HEAVY, SMALL
from poncelet.statics.coulomb.poncelet import FaceWorking
from poncelet.statics.results import FaceResult, SideResult
from poncelet.words.text import Text, bold, literal

_NARROWEST_GAP, _WIDEST_GAP, _SAMPLE = 1.8, 7.0, 7.0  # mm
_MOST_ROWS = 12  # in one piece, so that a long table can break into pages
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


def face_table(
    desk: Desk, problem: Problem, side: str, result: SideResult, width: float, *, pens: bool
) -> Block:
    """No wider than `width`. With `pens`, each row starts with a sample of its face's line."""
    words, workings = desk.words, [FaceWorking.of(face) for face in result.faces]
    reduced = bool(findings.reduced_unit_weight(words, problem, workings[0]))
    symbols = {
        "gamma": words("symbol.loaded_unit_weight" if reduced else "symbol.unit_weight"),
        "coefficient": words(f"{side}.coefficient"),
        "force": words(f"{side}.symbol"),
    }
    heads = {
        name: [words(f"faces.{name}", **symbols), words(f"faces.{unit}") if unit else ()]
        for name, (unit, _) in _COLUMNS.items()
        if reduced or name != "unit_weight"
    }
    if is_shaken(problem):
        heads["formula"][0] = words("faces.shaken_formula", **symbols)
    passed = all(check.passed for working in workings for check in working.checks)
    verdict = words("heading.checks_passed" if passed else "heading.checks_failed")
    pieces = [blocks.paragraph(words("faces.heading", verdict=verdict), width, SMALL, "grey")]
    for first in range(0, len(workings), _MOST_ROWS):
        faces = result.faces[first : first + _MOST_ROWS]
        rows = [_cells(desk, face) for face in faces]
        columns = [_column([*head, *(row[name] for row in rows)]) for name, head in heads.items()]
        pieces += _wrapped(_numbers(desk, range(first, first + len(faces)), pens=pens), columns, width)
    return blocks.stack(pieces, 0.6)


def _cells(desk: Desk, face: FaceResult) -> dict[str, Text]:
    working, words = FaceWorking.of(face), desk.words
    points = working.construction.points
    values = {
        "height": working.height,
        "side": points["C"].distance(points["E"]) if "C" in points else None,
        "area": face.rebhann_area,
        "unit_weight": working.unit_weight,
        "constructed": working.constructed_force,
        "coefficient": working.coefficient,
        "formula": working.formula_force,
        "slip_angle": face.slip_angle,
        "force": face.force,
        "level": face.height_of_action,
    }
    cells = {
        name: words("value.none") if value is None else literal(words.result(value, _COLUMNS[name][1]))
        for name, value in values.items()
    }
    return cells | {"force": bold(cells["force"])}


def _column(cells: Sequence[Text]) -> Block:
    """Every row is as high as a line of plain type, so that the columns stay level."""
    return blocks.stack([_cell(text) for text in cells], align=1)


def _cell(text: Text) -> Block:
    line, plain_line = blocks.text_line(text, SMALL), blocks.text_line((), SMALL)
    return Block(plain_line.box._replace(right=line.box.right), line.marks)


def _numbers(desk: Desk, indices: range, *, pens: bool) -> Block:
    rows = [_cell(desk.words("faces.face")), _cell(())]
    for index in indices:
        parts = [_cell(literal(str(index + 1)))]
        if pens:
            pen = face_pen(index, mono=desk.options.style == "mono")._replace(width=HEAVY, layer="notes")
            parts.append(Block(Box(0, -1, _SAMPLE, 1), (Stroke(((0j, complex(_SAMPLE)),), pen),)))
        rows.append(blocks.row(parts, 1.5, 0.5))
    return blocks.stack(rows)


def _wrapped(numbers: Block, columns: Sequence[Block], width: float) -> list[Block]:
    """Columns that are too many go on underneath, in equal bands, after the faces' numbers again."""
    for count in range(1, len(columns) + 1):
        size = math.ceil(len(columns) / count)
        bands = [[numbers, *columns[first : first + size]] for first in range(0, len(columns), size)]
        gaps = [(width - sum(block.box.width for block in band)) / (len(band) - 1) for band in bands]
        if min(gaps) >= _NARROWEST_GAP:
            break
    return [blocks.row(band, min(gap, _WIDEST_GAP)) for band, gap in zip(bands, gaps, strict=True)]
