"""The values and remarks under the `pressure` figure."""

import math

from poncelet.figures.layout import notes, tables
from poncelet.figures.layout.desk import Desk
from poncelet.figures.wall.pressure import coefficients
from poncelet.figures.wall.resultants import on_wall
from poncelet.problem.model import Problem
from poncelet.sheet import blocks
from poncelet.statics.results import FaceResult, SideResult, Solution, elastic_part, sides_of
from poncelet.statics.stability.working import WallForce
from poncelet.statics.water import flooded_depth, water_thrust
from poncelet.words.text import Text, bold


def columns(desk: Desk, problem: Problem, side: str, result: SideResult, width: float) -> list[blocks.Block]:
    table = _table(desk, side, result, water_thrust(problem, result), width)
    return [table, *_earthquake(desk, result), *coefficients.columns(desk, problem, side, result)]


def remarks(desk: Desk, solution: Solution) -> list[Text]:
    problem, words, sides = solution.problem, desk.words, sides_of(solution)
    lines = [words("elastic.ordinates" if problem.elastic_loads else "figure.ordinates")]
    lines += notes.approximate(desk, solution)
    if problem.elastic_loads:
        lines.append(words("elastic.doubled"))
    if problem.side == "rest":
        applies = {
            "stress": True,
            "formula": not all(soil.rest_coefficient for soil in problem.soils),
            "ocr": any(soil.ocr for soil in problem.soils),
            "slope": problem.ground.slope,
        }
        lines += [words(f"rest.remark-{name}") for name, holds in applies.items() if holds]
    lines += [
        words("pressure.cracked", value=result.crack_depth) for result in sides.values() if result.crack_depth
    ]
    if any(flooded_depth(problem, result) for result in sides.values()):
        lines.append(words("water.flooded"))
    if any(result.water_force for result in sides.values()):
        lines.append(words("pressure.water"))
    heights = (face.height_of_action for result in sides.values() for face in result.faces)
    if any(level and on_wall(level, problem.wall.height) is None for level in heights):
        lines.append(words("pressure.misses"))
    return lines


def _earthquake(desk: Desk, result: SideResult) -> list[blocks.Block]:
    if not result.seismic or result.seismic.static_force is None:
        return []
    lines = [desk.words("pressure.seismic", static=result.seismic.static_force)]
    if result.seismic.height_of_action is not None:
        lines.append(desk.words("pressure.seismic_acts", value=result.seismic.height_of_action))
    return [desk.column("pressure.earthquake", lines)]


def _table(desk: Desk, side: str, result: SideResult, water: WallForce | None, width: float) -> blocks.Block:
    words = desk.words

    def row(name: Text, force: float, horizontal: float, vertical: float, height: float | None) -> list[Text]:
        forces = [words("value.number", value=value) for value in (force, horizontal, vertical)]
        return [name, *forces, words("value.none") if height is None else words("value.length", value=height)]

    named: list[tuple[Text, FaceResult | SideResult]] = [
        (words(f"{side}.face_symbol", number=n), face) for n, face in enumerate(result.faces, 1)
    ]
    rows = [[(), *(words(f"column.{name}") for name in ("force", "horizontal", "vertical", "height"))]]
    faces = named if len(named) > 1 else []
    parts = [*faces, (words(f"{side}.total_symbol"), result)]
    if water:
        whole = complex(result.total_horizontal, result.vertical + water.vertical)
        size, height = math.copysign(abs(whole), whole.real), result.total_height_of_action
        rows.append(
            [bold(cell) for cell in row(words("water.total-row"), size, whole.real, whole.imag, height)]
        )
        parts = [(words("water.soil-row", symbol=words(f"{side}.symbol")), result), *faces]
    for name, part in parts:
        rows.append(row(name, part.force, part.horizontal, part.vertical, part.height_of_action))
    elastic = elastic_part(result)
    if elastic:
        soil, added = elastic.soil, result.elastic_force
        rows.append(
            row(words("elastic.soil-row"), soil.force, soil.horizontal, soil.vertical, soil.height_of_action)
        )
        rows.append(row(words("elastic.row"), added, added, 0.0, elastic.height_of_action))
    if water:
        size = math.hypot(water.horizontal, water.vertical)
        rows.append(row(words("pressure.water_row"), size, water.horizontal, water.vertical, water.arm.imag))
    return tables.within(rows, (0, 1, 1, 1, 1), width)
