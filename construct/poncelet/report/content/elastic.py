"""The elastic loads: the force of each, and their sum with the soil's."""

from poncelet.problem.model import Load
from poncelet.report.content import resultant
from poncelet.report.content.note import Cell, Note, in_full
from poncelet.statics.elastic.stresses import FAR_FACTOR, NEAR_FACTOR, NEAREST, is_near, thrust
from poncelet.statics.results import Solution, elastic_part, sides_of


def write(note: Note, solution: Solution, side: str) -> None:
    problem, result = solution.problem, sides_of(solution)[side]
    elastic, loads, height = elastic_part(result), problem.elastic_loads, problem.wall.height
    assert elastic
    note.heading("elastic.heading", 2)
    note.say("elastic.doubled")
    if any(load.force for load in loads):
        note.say("elastic.report-line")
    if any(load.pressure for load in loads):
        note.say("elastic.report-strip")
    thrusts = [thrust([load], height, 0.0, height) for load in loads]
    note.let(h=height)
    for index in in_full(len(loads)):
        name = f"Pe_{loads[index].number}" if len(loads) > 1 else "Pe"
        _force(note, name, loads[index], height, thrusts[index].force)
        level = thrusts[index].height_above(height)
        if level is not None:
            note.formula(
                name.replace("P", "y"), level, _level(name, loads[index], height), "m", "weighted-height"
            )
    rows: list[list[Cell]] = [
        [note.number(load.number), own.force, own.height_above(height)]
        for load, own in zip(loads, thrusts, strict=True)
    ]
    if len(rows) > 1:
        rows.append([note.words("stability.sum"), result.elastic_force, elastic.height_of_action])
    note.table(note.columns("load", "elastic-force", "elastic-height"), rows, note.words("elastic.heading"))

    soil = elastic.soil
    note.let(Phs=soil.horizontal, ysoil=soil.height_of_action or 0, Pv=result.vertical)
    note.let(Pe=result.elastic_force, ye=elastic.height_of_action or 0)
    note.formula("Ph", result.horizontal, "Phs + Pe", "kN-m", "soil-and-elastic")
    if result.vertical:
        resultant.vector_sum(note, result)
    if result.height_of_action is not None:
        note.formula("y", result.height_of_action, "(Phs * ysoil + Pe * ye) / Ph", "m", "weighted-height")
    resultant.write(note, solution, side)


def _force(note: Note, name: str, load: Load, height: float, force: float) -> None:
    """The area of its diagram."""
    note.let(Q=load.force, q=load.pressure, x=load.offset, x_1=load.offset, x_2=load.end)
    if load.force and is_near(load, height):
        label, area = (
            "elastic-near",
            f"{NEAR_FACTOR / 2:g} * Q * (1 / {NEAREST**2:g} - 1 / {1 + NEAREST**2:g})",
        )
    elif load.force:
        label, area = "elastic-line", f"{FAR_FACTOR / 2:g} * Q / ((x / h)**2 + 1)"
    elif load.width is None:
        label, area = "elastic-strip", "q * h * (1 - atan(x / h) / deg(90))"
    else:
        label, area = "elastic-strip", "q * h * (atan(x_2 / h) - atan(x_1 / h)) / deg(90)"
    note.formula(name, force, area, "kN-m", label)


def _level(force: str, load: Load, height: float) -> str:
    """The height of the diagram's centroid: h, less its moment about the top over its area."""
    if load.force and is_near(load, height):
        integral = f"pi * atan(1 / {NEAREST:g}) / (deg(180) * {NEAREST:g}) - 1 / {1 + NEAREST**2:g}"
        return f"h - {NEAR_FACTOR / 2:g} * Q * h / {force} * ({integral})"
    if load.force:
        integral = "pi * (deg(90) - atan(x / h)) / deg(180) - x * h / (x**2 + h**2)"
        return f"h - {FAR_FACTOR / 2:g} * Q * x / {force} * ({integral})"
    if load.width is None:
        return f"h - q / {force} * ((h**2 - x**2) * (deg(90) - atan(x / h)) / deg(180) + h * x / pi)"
    near, far = (f"(h**2 - {x}**2) * (deg(90) - atan({x} / h)) / deg(180)" for x in ("x_1", "x_2"))
    return f"h - q / {force} * ({near} - {far} - h * (x_2 - x_1) / pi)"
