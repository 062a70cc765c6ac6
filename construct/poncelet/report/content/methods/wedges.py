"""What the wedge methods share: each critical wedge in equilibrium, then the forces down the wall."""

import cmath
import math
from itertools import pairwise

from poncelet.figures.layout.notes import is_shaken
from poncelet.figures.wedge import captions
from poncelet.problem.model import Problem
from poncelet.report.content import diagram, plates, resultant
from poncelet.report.content.methods import slices
from poncelet.report.content.note import Cell, Note
from poncelet.statics.results import SideResult, SideWorking, Solution, sides_of
from poncelet.statics.wedge.culmann.steps import is_cracked
from poncelet.statics.wedge.culmann.wedges import stands
from poncelet.statics.wedge.polygon import Wedge
from poncelet.statics.wedge.working import CulmannWorking, Stretch, stretches_of

_MOST_HODOGRAPHS = 2  # on a page
_SAME_DEPTH = 1e-5  # relative: the solver finds the crack's depth as a root, and no closer
_SAME_FORCE = 1e-5  # relative: less does not show in five figures
_CRACKED_THROUGH = 1 - 1e-9  # of the first stretch: a crack so deep ends at its foot, not at Rankine's depth


def write(note: Note, solution: Solution, side: str, worked: list[Stretch], out_of: int) -> None:
    """`worked` are the stretches whose wedges are written out, `out_of` so many that could have been."""
    problem, result, words = solution.problem, sides_of(solution)[side], note.words
    if note.illustrated and 0 < sum(soil.anisotropic for soil in problem.soils) <= _MOST_HODOGRAPHS:
        plates.add(note, plates.only(solution, side), "hodograph", words("hodograph.title"), remarks=True)
    if len(worked) < out_of:
        note.say("report.some-wedges")
    if note.illustrated:
        _explain(note, problem)
    for stretch in worked:
        note.heading("report.wedge", 2, depth=stretch.bottom)
        if stretch.wedge:
            _wedge(note, problem, stretch, stretch.wedge)
        else:
            note.say("report.no-wedge", force=stretch.whole_force)
        _bridge(note, result, stretch)
    _down_the_wall(note, problem, result, stretches_of(result))
    resultant.write(note, solution, side)


def _explain(note: Note, problem: Problem) -> None:
    note.heading("report.weighing", 2)
    note.say("report.wedge-pieces")
    if problem.water:
        note.say("report.wedge-wet-shaken" if is_shaken(problem) else "report.wedge-wet")
    note.say("report.wedge-symbols")


def _wedge(note: Note, problem: Problem, stretch: Stretch, wedge: Wedge) -> None:
    length = sum(abs(far - near) for near, far in pairwise(wedge.line))
    if wedge.bent:
        note.say("report.critical-bent", angle=stretch.slip_angle, length=length, area=wedge.area)
    else:
        note.say("report.critical", angle=stretch.slip_angle, length=length, area=wedge.area)
    if is_cracked(wedge):
        note.say("report.wedge-crack", depth=wedge.crack)
    if len(wedge.slices) > 1 and note.illustrated:
        note.say("report.slices")
    slices.write(note, problem, stretch, wedge)
    if stands(stretch):
        note.say("report.wedge-stands")


def _bridge(note: Note, result: SideResult, stretch: Stretch) -> None:
    """From a worked wedge to the force that the tables use, if that is another."""
    if isinstance(SideWorking.of(result), CulmannWorking) and len(result.faces) == 1:
        return  # said of the whole wall, with its ordinates
    used, wedge = stretch.force, stretch.whole_force
    if not math.isclose(used, wedge, rel_tol=_SAME_FORCE) and (used or not stands(stretch)):
        key = "report.wedge-cut" if used > wedge and stretch.equation.sign > 0 else "report.wedge-part"
        note.say(key, used=used, wedge=wedge, top=stretch.top, bottom=stretch.bottom)


def _down_the_wall(note: Note, problem: Problem, result: SideResult, stretches: list[Stretch]) -> None:
    note.heading("report.ordinates", 2)
    if note.illustrated:
        note.say("report.stretches")
    if stretches[-1].cracked:
        note.say("report.cracked-diagram")
    if isinstance(SideWorking.of(result), CulmannWorking):
        for remark in captions.against_the_wall(note.words, result):
            note.paragraph(remark)
    if result.crack_depth:
        note.say("report.crack", depth=result.crack_depth)
        _crack(note, problem, stretches[0], result.crack_depth)
    wall = problem.wall.height
    heights = [None if one.depth_of_action is None else wall - one.depth_of_action for one in stretches]
    parts = [
        diagram.Stretch(one.ordinates, one.force, height, one.jumps)
        for one, height in zip(stretches, heights, strict=True)
    ]
    diagram.write(note, parts, problem, note.words("report.diagram"))
    forces = [cmath.rect(one.force, math.radians(one.lean)) for one in stretches]
    if len(stretches) == 1 and result.force:
        note.let(P=result.force, lean=stretches[0].lean)
        note.formula("Ph", result.horizontal, "P * cos(lean)", "kN-m", "components")
        note.formula("Pv", result.vertical, "P * sin(lean)", "kN-m")
    elif len(stretches) > 1:
        _forces(note, problem, stretches, forces, heights)
        if len(result.faces) == 1 and result.force:
            resultant.add_up(
                note, result, [(one.real, one.imag, y) for one, y in zip(forces, heights, strict=True)]
            )


def _forces(
    note: Note, problem: Problem, stretches: list[Stretch], forces: list[complex], heights: list[float | None]
) -> None:
    rows: list[list[Cell]] = []
    for number, (one, force, height) in enumerate(zip(stretches, forces, heights, strict=True), 1):
        place = note.ordinal(one.face, len(problem.wall.faces)), note.ordinal(one.layer, len(problem.soils))
        rows.append([number, *place, one.force, one.lean, force.real, force.imag, height])
    header = note.columns("stretch", "face", "layer", "force", "lean", "horizontal", "vertical", "height")
    note.table(header, rows, note.words("report.stretch-forces"))


def _crack(note: Note, problem: Problem, first: Stretch, depth: float) -> None:
    """Rankine's depth, where it applies. Elsewhere the depth is a root that the solver finds."""
    ground, soil, wall = problem.ground, problem.soil, problem.wall
    rough = soil.wall_friction or wall.adhesion or wall.faces[0].batter
    uneven = ground.slope or ground.profile or ground.surcharge_tilt or problem.loads
    mixed = soil.anisotropic or any(layer.dip for layer in problem.soils)
    wet = problem.water and problem.water.depth < depth
    if rough or uneven or mixed or wet or is_shaken(problem) or depth >= first.bottom * _CRACKED_THROUGH:
        return
    unconfined = 2 * soil.cohesions.along * math.tan(math.radians(45 + soil.friction / 2))
    rankine = (unconfined - ground.surcharge) / soil.unit_weight
    if not math.isclose(depth, rankine, rel_tol=_SAME_DEPTH):  # the crack behind the wedge is deeper
        return
    note.let(c=soil.cohesions.along, phi=soil.friction, gamma=soil.unit_weight, q=ground.surcharge)
    strength = "2 * c * tan(deg(45) + phi / 2)"
    if ground.surcharge:
        strength += " - q"
    note.formula("zc", rankine, f"({strength}) / gamma", "m", "crack")
