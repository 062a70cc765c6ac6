"""Rankine's state by Mohr's circle, with the formula for each ordinate beside it."""

from poncelet.figures.rankine import notes
from poncelet.problem.model import Problem
from poncelet.report.content import diagram, plates, resultant
from poncelet.report.content.note import Note, in_full
from poncelet.statics.rankine import formula
from poncelet.statics.rankine.working import RankineWorking, Stretch
from poncelet.statics.results import SideResult, Solution, sides_of


def write(note: Note, solution: Solution, side: str) -> None:
    problem, result, words = solution.problem, sides_of(solution)[side], note.words
    working = RankineWorking.of(result)
    note.heading("report.construction", 2)
    for remark in notes.own_friction(words, solution):
        note.paragraph(remark)
    captions = notes.captions(words, side, working.layers[-1]) + notes.wall_captions(words, side, result)
    note.items(captions, numbered=True)
    plates.add(note, plates.only(solution, side), "mohr", words(f"{side}.mohr"))

    note.heading("report.by-formula", 2)
    stretches = working.stretches
    chosen = in_full(len(stretches))
    if len(chosen) < len(stretches):
        note.say("mohr.some-stretches", count=len(stretches))
    for index in chosen:
        _stretch(note, problem, stretches[index], f"_{index + 1}" if len(stretches) > 1 else "")
    _whole(note, problem, result, worked=len(chosen) == len(stretches))
    resultant.write(note, solution, side)


def _stretch(note: Note, problem: Problem, stretch: Stretch, suffix: str) -> None:
    """Its ordinates are those that the circles gave, so each line sets the formula against them."""
    top, bottom, state = stretch.top, stretch.bottom, stretch.bottom.state
    plus, minus = "+-" if state.sign > 0 else "-+"
    h = f"h{suffix}"
    if suffix:
        note.say("mohr.stretch", number=stretch.layer + 1, top=top.depth, bottom=bottom.depth)
    note.let(phi=state.friction, beta=state.slope, c=state.cohesion, **{h: bottom.depth - top.depth})
    expression = f"tan(deg(45) {minus} phi / 2)**2"
    if state.slope:
        root = "sqrt(sin(phi + beta) * sin(phi - beta))"
        expression = f"cos(beta) * (cos(beta) {minus} {root}) / (cos(beta) {plus} {root})"
    coefficient = formula.coefficient(state.sign, state.friction, state.slope)
    note.formula("K", coefficient, expression, label="rankine")

    above = "sigmat" if top.depth else "q"
    note.let(**{above: top.state.stress})
    down = f"{_unit_weight(note, problem, stretch)} * {h}"
    note.formula(
        "sigmab", state.stress, f"{above} + {down}" if top.state.stress else down, "kPa", "rankine-stress"
    )
    cohesion = f" {minus} 2 * c * sqrt(K)" if state.cohesion else ""
    loaded = bool(top.state.stress or state.cohesion)
    if loaded:
        note.formula("pt", top.pressure, f"K * {above}{cohesion}", "kPa", "rankine-top")
    note.formula("pb", bottom.pressure, f"K * sigmab{cohesion}", "kPa", "rankine-foot")

    area, label = f"(pt + pb) / 2 * {h}" if loaded else f"pb * {h} / 2", "rankine-area"
    if top.pressure < 0 and problem.tension_cutoff:
        area, label = f"pb**2 / (pb - pt) * {h} / 2" if bottom.pressure > 0 else "0", "rankine-area-cut"
    note.formula(f"P{suffix}", stretch.force, area, "kN-m", label)


def _unit_weight(note: Note, problem: Problem, stretch: Stretch) -> str:
    soil, water = problem.soils[stretch.layer], problem.water
    if water and stretch.submerged:
        note.let(gammasat=soil.saturated_unit_weight, gammaw=water.unit_weight)
        return "(gammasat - gammaw)"
    note.let(gamma=soil.unit_weight)
    return "gamma"


def _whole(note: Note, problem: Problem, result: SideResult, *, worked: bool) -> None:
    """The sum of the stretches, and its components."""
    stretches = RankineWorking.of(result).stretches
    parts = [
        diagram.Stretch(one.ordinates, one.force, one.moment / one.force if one.force else None)
        for one in stretches
    ]
    note.heading("report.ordinates", 2)
    diagram.write(note, parts, problem, note.words("mohr.stretches"))
    if len(stretches) > 1 and worked:
        numbers = range(1, len(stretches) + 1)
        note.let(**{f"y_{n}": part.height or 0 for n, part in zip(numbers, parts, strict=True)})
        note.formula("P", result.force, " + ".join(f"P_{n}" for n in numbers), "kN-m", "rankine-sum")
        if result.height_of_action is not None:
            moment = " + ".join(f"P_{n} * y_{n}" for n in numbers)
            note.formula("y", result.height_of_action, f"({moment}) / P", "m", "weighted-height")
    if result.crack_depth:
        note.say("pressure.cracked", value=result.crack_depth)
    if problem.ground.slope:
        note.let(P=result.force)
        note.formula("Ph", result.horizontal, "P * cos(beta)", "kN-m", "components")
        note.formula("Pv", result.vertical, "P * sin(beta)", "kN-m")
