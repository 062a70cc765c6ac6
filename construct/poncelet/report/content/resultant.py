"""What every method ends with: the sum over the faces, the water, the earthquake and the diagram."""

from collections.abc import Sequence

from poncelet.figures.layout.notes import is_shaken
from poncelet.problem.model import Problem
from poncelet.report.content import plates
from poncelet.report.content.note import MOST_WORKED, Cell, Note
from poncelet.statics.results import Drag, SideResult, Solution, drags_of, elastic_part, sides_of, static_side
from poncelet.statics.sides import INCREMENT_HEIGHT
from poncelet.statics.stability.working import WallForce
from poncelet.statics.water import flooded_depth, water_thrust, water_unit_weight


def earthquake(note: Note, problem: Problem, result: SideResult) -> None:
    if problem.seismic and result.seismic and is_shaken(problem):
        note.let(kh=problem.seismic.kh, kv=problem.seismic.kv)
        note.formula("omega", result.seismic.angle, "atan(kh / (1 - kv))", label="omega")


def write(note: Note, solution: Solution, side: str) -> None:
    problem, result = solution.problem, sides_of(solution)[side]
    if problem.elastic_loads and side == problem.loading_side and not elastic_part(result):
        _soil_alone(note, result)
        return
    note.heading("report.resultant", 2)
    water = water_thrust(problem, result)
    if water and result.total_height_of_action is not None:
        note.say("water.report-total", force=result.total_horizontal, height=result.total_height_of_action)
    if len(result.faces) > 1 and result.diagram:
        _faces(note, result)
    if result.force and result.height_of_action is None:
        note.say("report.total-unplaced", symbol=note.symbol("P"), force=result.force)
    elif result.height_of_action is None:
        note.say("water.report-no-soil" if water else "report.no-force")
    else:
        of_soil = "elastic.report-with-soil" if result.elastic_force else "water.report-soil"
        key = of_soil if water else "report.total"
        note.say(key, symbol=note.symbol("P"), force=result.force, height=result.height_of_action)
    if result.curved_coefficient is not None and result.coefficient is not None:
        note.say("report.curved", curved=result.curved_coefficient, plane=result.coefficient)
    quake = result.seismic
    if quake and quake.static_force is not None and is_shaken(problem):
        note.say("report.static", force=quake.static_force, change=result.force - quake.static_force)
        _raised(note, problem, result)
    if water:
        _water(note, problem, result, water)
    elif _dragging(result):
        _whole_load(note, result, None)
    if result.diagram:
        plates.add(note, plates.only(solution, side), "pressure", note.words(f"{side}.pressure"))


def _raised(note: Note, problem: Problem, result: SideResult) -> None:
    """The earthquake's increment, and the height of the whole force with that at 0.6 h."""
    quake = result.seismic
    static = quake and static_side(quake)
    if not quake or not static:
        return
    note.let(Ph=result.horizontal, Pv=result.vertical, Phst=static.horizontal, Pvst=static.vertical)
    note.let(yst=static.height_of_action or 0, h=problem.wall.height)
    note.formula("dPh", result.horizontal - static.horizontal, "Ph - Phst", "kN-m", "increment")
    if problem.stability and note.side == problem.loading_side:
        note.formula("dPv", result.vertical - static.vertical, "Pv - Pvst", "kN-m")
    if quake.height_of_action is not None:
        level = f"(Phst * yst + dPh * ({INCREMENT_HEIGHT} * h)) / Ph"
        note.formula("yraised", quake.height_of_action, level, "m", "raised")


def _soil_alone(note: Note, result: SideResult) -> None:
    """The rest waits until the elastic loads are added."""
    note.heading("elastic.without", 2)
    if result.height_of_action is None:
        note.say("water.report-no-soil")
    else:
        note.say(
            "elastic.report-soil",
            force=result.force,
            horizontal=result.horizontal,
            height=result.height_of_action,
        )


def _water(note: Note, problem: Problem, result: SideResult, water: WallForce) -> None:
    """The water's thrust and its height, then their sum with the soil's."""
    crack, table, height = flooded_depth(problem, result), problem.water, problem.wall.height
    note.let(gammaw=water_unit_weight(problem), h=height, zc=crack, zw=table.depth if table else height)
    in_crack, crack_moment = "zc**2 / 2", "zc**2 / 2 * (h - 2 * zc / 3)"
    if not crack:
        label, force, level = "water", "gammaw * (h - zw)**2 / 2", "(h - zw) / 3"
    elif not table or max(table.depth, crack) >= height:
        label, force, level = "water-crack", f"gammaw * {in_crack}", "h - 2 * zc / 3"
    elif table.depth >= crack:
        label, force = "water-crack-and-table", f"gammaw * ({in_crack} + (h - zw)**2 / 2)"
        level = f"gammaw * ({crack_moment} + (h - zw)**3 / 6) / Pw"
    else:
        label, force = "water-crack-and-table", f"gammaw * ({in_crack} + (h - zc) * (h + zc - 2 * zw) / 2)"
        level = f"gammaw * ({crack_moment} + (h - zc)**2 * (h + 2 * zc - 3 * zw) / 6) / Pw"
    note.formula("Pw", water.horizontal, force, "kN-m", label)
    note.formula("yw", water.arm.imag, level, "m", "water-height")
    _whole_load(note, result, water)


def _dragging(result: SideResult) -> list[Drag]:
    return [drag for drag in drags_of(result) if drag.horizontal]


def _whole_load(note: Note, result: SideResult, water: WallForce | None) -> None:
    """The soil's force with the water's thrust, and with the adhesion along any battered face."""
    note.let(Ph=result.horizontal, y=result.height_of_action or 0)
    terms = {"Ph": "y", **({"Pw": "yw"} if water else {})}
    for drag in _dragging(result):
        number = drag.face + 1
        note.say("report.drag", number=number, force=drag.horizontal, height=drag.height)
        note.let(**{f"Ch_{number}": drag.horizontal, f"yC_{number}": drag.height})
        terms[f"Ch_{number}"] = f"yC_{number}"
    label = "whole-load" if _dragging(result) else "soil-and-water"
    note.formula("Ptot", result.total_horizontal, " + ".join(terms), "kN-m", label)
    if result.total_height_of_action is not None:
        moment = " + ".join(f"{force} * {height}" for force, height in terms.items())
        note.formula(
            "ytot", result.total_height_of_action, f"({moment}) / Ptot", "m", "soil-and-water-height"
        )


def vector_sum(note: Note, result: SideResult) -> None:
    sign = "-" if result.force < 0 else ""
    note.formula("P", result.force, f"{sign}sqrt(Ph**2 + Pv**2)", "kN-m", "vector-sum")


def _faces(note: Note, result: SideResult) -> None:
    rows: list[list[Cell]] = [
        [note.number(number), face.force, face.horizontal, face.vertical, face.height_of_action]
        for number, face in enumerate(result.faces, 1)
    ]
    total = result.force, result.horizontal, result.vertical, result.height_of_action
    header = note.columns("face", "force", "horizontal", "vertical", "height")
    note.table(header, [*rows, [note.words("report.whole-wall"), *total]], note.words("report.face-forces"))
    add_up(note, result, [(face.horizontal, face.vertical, face.height_of_action) for face in result.faces])


def add_up(note: Note, result: SideResult, parts: Sequence[tuple[float, float, float | None]]) -> None:
    """Each part is its horizontal force, its vertical force and its height. A table sums up many."""
    note.let(Ph=result.horizontal, Pv=result.vertical)
    numbers = range(1, len(parts) + 1) if len(parts) <= MOST_WORKED else ()
    for n, (horizontal, vertical, height) in zip(numbers, parts, strict=False):
        note.let(**{f"Ph_{n}": horizontal, f"Pv_{n}": vertical, f"y_{n}": height or 0})
    if numbers:
        note.formula("Ph", result.horizontal, " + ".join(f"Ph_{n}" for n in numbers), "kN-m", "sums")
    if numbers and any(vertical for _, vertical, _ in parts):
        note.formula("Pv", result.vertical, " + ".join(f"Pv_{n}" for n in numbers), "kN-m")
    if any(vertical for _, vertical, _ in parts):
        vector_sum(note, result)
    if numbers and result.height_of_action is not None:
        moment = " + ".join(f"Ph_{n} * y_{n}" for n in numbers)
        note.formula("y", result.height_of_action, f"({moment}) / Ph", "m", "weighted-height")
