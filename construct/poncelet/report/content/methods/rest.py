"""The pressure at rest: K₀ for each layer, then the diagram, trapezoid by trapezoid."""

from poncelet.problem.model import Problem
from poncelet.report.content import resultant
from poncelet.report.content.note import Cell, Note, in_full
from poncelet.statics.rest.method import RestWorking, Trapezoid
from poncelet.statics.results import SideResult, Solution, sides_of


def write(note: Note, solution: Solution, side: str) -> None:
    problem, result = solution.problem, sides_of(solution)[side]
    working = RestWorking.of(result)
    note.heading("rest.report-coefficient", 2)
    note.let(beta=problem.ground.slope, h=problem.wall.height)
    for layer in in_full(len(working.coefficients)):
        _coefficient(note, problem, working, layer)
    note.heading("report.ordinates", 2)
    _table(note, problem, working)
    for index in in_full(len(working.trapezoids)):
        _trapezoid(note, problem, working.trapezoids[index], index + 1)
    _sum(note, problem, working, result)
    resultant.write(note, solution, side)


def _coefficient(note: Note, problem: Problem, working: RestWorking, layer: int) -> None:
    soil, own = problem.soils[layer], working.coefficients[layer]
    if len(working.coefficients) > 1:
        note.say("rest.report-layer", number=layer + 1)
    note.let(phi=soil.friction, OCR=soil.ocr or 1, K=own.level)
    formula = "(1 - sin(phi)) * OCR**sin(phi)" if soil.ocr else "1 - sin(phi)"
    if soil.rest_coefficient:
        note.say("rest.report-given", value=soil.rest_coefficient)
    elif own.is_capped:
        note.formula("K", own.level, f"min({formula}, (1 + sin(phi)) / (1 - sin(phi)))", label="rest-capped")
    else:
        note.formula("K", own.level, formula, label="rest")
    if problem.ground.slope:
        note.formula("Kbeta", own.value, "K * (1 + sin(beta))", label="rest-slope")


def _level(problem: Problem, part: Trapezoid) -> float:
    """Of its centroid, above the base."""
    return problem.wall.height - part.course.bottom + part.rise


def _table(note: Note, problem: Problem, working: RestWorking) -> None:
    rows: list[list[Cell]] = [
        [
            note.words("summary.depths", top=part.course.top, bottom=part.course.bottom),
            part.coefficient,
            part.course.bottom_stress,
            part.upper,
            part.lower,
            part.force,
            _level(problem, part),
        ]
        for part in working.trapezoids
    ]
    coefficient = note.symbol("Kbeta" if problem.ground.slope else "K")
    values = note.columns("foot-stress", "top-ordinate", "foot-ordinate", "horizontal", "height")
    note.table([*note.columns("depths"), coefficient, *values], rows, note.words("rest.report-table"))


def _trapezoid(note: Note, problem: Problem, part: Trapezoid, number: int) -> None:
    course, K = part.course, "Kbeta" if problem.ground.slope else "K"
    soil, weight = problem.soils[course.layer], "gamma"
    note.say("rest.report-course", top=course.top, bottom=course.bottom)
    note.let(gamma=soil.unit_weight, t=course.thickness, sigmat=course.top_stress, zb=course.bottom)
    note.let(**{K: part.coefficient})
    if problem.water and course.submerged:
        note.let(gammasat=soil.saturated_unit_weight, gammaw=problem.water.unit_weight)
        weight = "(gammasat - gammaw)"
    note.formula("sigmab", course.bottom_stress, f"sigmat + {weight} * t", "kPa", "effective-stress")
    note.formula(f"Ph_{number}", part.force, f"{K} * (sigmat + sigmab) / 2 * t", "kN-m", "rest-force")
    centroid = "h - zb + t * (2 * sigmat + sigmab) / (3 * (sigmat + sigmab))"
    note.formula(f"y_{number}", _level(problem, part), centroid, "m", "rest-height")


def _sum(note: Note, problem: Problem, working: RestWorking, result: SideResult) -> None:
    note.let(Ph=result.horizontal)
    if len(working.trapezoids) > 1:
        resultant.add_up(
            note, result, [(part.force, 0, _level(problem, part)) for part in working.trapezoids]
        )
    if problem.ground.slope:
        note.formula("P", result.force, "Ph / cos(beta)", "kN-m", "rest-parallel")
        note.formula("Pv", result.vertical, "Ph * tan(beta)", "kN-m")
