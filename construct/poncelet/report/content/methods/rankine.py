"""Rankine's state by Mohr's circle, with the formula for each ordinate beside it."""

import math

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
    captions = notes.captions(words, side, working.parts[-1]) + notes.wall_captions(words, side, result)
    note.items(captions, numbered=True)
    plates.add(note, plates.only(solution, side), "mohr", words(f"{side}.mohr"))

    note.heading("report.by-formula", 2)
    stretches = working.stretches
    if any(face.batter for face in problem.wall.faces):
        note.say("mohr.report-battered")
    chosen = in_full(len(stretches))
    if len(chosen) < len(stretches):
        note.say("mohr.some-stretches", count=len(stretches))
    for index in chosen:
        suffix = f"_{index + 1}" if len(stretches) > 1 else ""
        _ordinates(note, problem, stretches[index], suffix)
        _force(note, problem, stretches[index], suffix)
    _whole(note, problem, result, worked=len(chosen) == len(stretches))
    resultant.write(note, solution, side)


def _ordinates(note: Note, problem: Problem, stretch: Stretch, suffix: str) -> None:
    """They are those that the circles gave, so each line sets the formula against them."""
    top, bottom, state = stretch.top, stretch.bottom, stretch.bottom.state
    plus, minus = "+-" if state.sign > 0 else "-+"
    if suffix:
        note.say("mohr.stretch", number=stretch.layer + 1, top=top.depth, bottom=bottom.depth)
    above = "sigmat" if top.depth else "q"
    note.let(phi=state.friction, beta=state.slope, eps=state.batter, c=state.cohesion)
    note.let(**{above: top.state.stress, f"h{suffix}": bottom.depth - top.depth})
    down = f"{_unit_weight(note, problem, stretch)} * {_vertical(stretch, suffix)}"
    note.formula(
        "sigmab", state.stress, f"{above} + {down}" if top.state.stress else down, "kPa", "rankine-stress"
    )

    if state.slope and state.cohesion:
        frictional = "({0} * cos(beta))**2 * sin(phi + beta) * sin(phi - beta)"
        root = f"sqrt({frictional} + c * {{0}} * cos(beta)**2 * sin(2 * phi) + (c * cos(phi))**2)"
        centre = f"({{0}} * cos(beta)**2 + c * sin(phi) * cos(phi) {minus} {root}) / cos(phi)**2"
        ordinate = f"(2 * {centre} - {{0}}) * cos(beta)"
    else:
        root = "sqrt(sin(phi + beta) * sin(phi - beta))"
        sloping = f"cos(beta) * (cos(beta) {minus} {root}) / (cos(beta) {plus} {root})"
        coefficient = formula.coefficient(state.sign, state.friction, state.slope)
        name = "KR" if state.batter else "K"  # the side's own K is then that of the battered back
        note.formula(
            name, coefficient, sloping if state.slope else f"tan(deg(45) {minus} phi / 2)**2", label="rankine"
        )
        ordinate = f"{name} * {{0}}" + (f" {minus} 2 * c * sqrt({name})" if state.cohesion else "")
    if top.state.stress or state.cohesion:
        note.formula("pt", top.pressure, ordinate.format(above), "kPa", "rankine-top")
    note.formula("pb", bottom.pressure, ordinate.format("sigmab"), "kPa", "rankine-foot")


def _vertical(stretch: Stretch, suffix: str) -> str:
    """How much deeper under the ground its foot lies than its top."""
    state = stretch.bottom.state
    return f"h{suffix} * (1 + tan(eps) * tan(beta))" if state.batter and state.slope else f"h{suffix}"


def _force(note: Note, problem: Problem, stretch: Stretch, suffix: str) -> None:
    top, bottom, state = stretch.top, stretch.bottom, stretch.bottom.state
    slope, height = math.radians(state.slope), _vertical(stretch, suffix)
    name, thrust = "PR" if state.batter else f"P{suffix}", stretch.thrust.real / math.cos(slope)
    area, label = f"pb * {height} / 2", "rankine-area"
    if top.pressure < 0 and problem.tension_cutoff:
        area, label = f"pb**2 / (pb - pt) * {height} / 2" if bottom.pressure > 0 else "0", "rankine-area-cut"
    elif top.state.stress or state.cohesion:
        area = f"(pt + pb) / 2 * {height}"
    if state.slope and state.cohesion:
        note.say("mohr.report-curved", count=len(stretch.ordinates), symbol=note.symbol(name), force=thrust)
        note.let(**{name: thrust})
    else:
        note.formula(name, thrust, area, "kN-m", "rankine-vertical" if state.batter else label)
    note.let(**{f"Ph{suffix}": stretch.thrust.real, f"Pv{suffix}": stretch.thrust.imag})
    if state.batter:
        mean = f"({'sigmat' if top.depth else 'q'} + sigmab)" if top.state.stress else "sigmab"
        weight = stretch.thrust.imag - thrust * math.sin(slope)
        note.formula("W", weight, f"{mean} / 2 * h{suffix} * tan(eps)", "kN-m", "rankine-weight")
        note.formula(f"Ph{suffix}", stretch.thrust.real, "PR * cos(beta)", "kN-m", "components")
        note.formula(f"Pv{suffix}", stretch.thrust.imag, "PR * sin(beta) + W", "kN-m")


def _unit_weight(note: Note, problem: Problem, stretch: Stretch) -> str:
    soil, water = problem.soils[stretch.layer], problem.water
    if water and stretch.submerged:
        note.let(gammasat=soil.saturated_unit_weight, gammaw=water.unit_weight)
        return "(gammasat - gammaw)"
    note.let(gamma=soil.unit_weight)
    return "gamma"


def _whole(note: Note, problem: Problem, result: SideResult, *, worked: bool) -> None:
    """The sum of the stretches, and its components. That of several faces is left to the resultant."""
    stretches, wall = RankineWorking.of(result).stretches, problem.wall
    parts = [
        diagram.Stretch(one.ordinates, one.force, one.moment / one.force if one.force else None)
        for one in stretches
    ]
    note.heading("report.ordinates", 2)
    diagram.write(note, parts, problem, note.words("mohr.stretches"))
    if result.crack_depth:
        note.say(
            "mohr.cracked-on-batter" if wall.faces[0].batter else "pressure.cracked", value=result.crack_depth
        )
    if len(wall.faces) > 1:
        return
    numbers = range(1, len(stretches) + 1) if len(stretches) > 1 and worked else ()
    if wall.faces[0].batter:
        note.let(Ph=result.horizontal, Pv=result.vertical)
        for name, value in (("Ph", result.horizontal), ("Pv", result.vertical)) if numbers else ():
            note.formula(name, value, " + ".join(f"{name}_{n}" for n in numbers), "kN-m")
        resultant.vector_sum(note, result)
        return
    if numbers:
        note.let(**{f"y_{n}": part.height or 0 for n, part in zip(numbers, parts, strict=True)})
        note.formula("P", result.force, " + ".join(f"P_{n}" for n in numbers), "kN-m", "rankine-sum")
        if result.height_of_action is not None:
            moment = " + ".join(f"P_{n} * y_{n}" for n in numbers)
            note.formula("y", result.height_of_action, f"({moment}) / P", "m", "weighted-height")
    if problem.ground.slope:
        note.let(P=result.force)
        note.formula("Ph", result.horizontal, "P * cos(beta)", "kN-m", "components")
        note.formula("Pv", result.vertical, "P * sin(beta)", "kN-m")
