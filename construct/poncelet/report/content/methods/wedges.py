"""What the wedge methods share: each critical wedge in equilibrium, then the forces down the wall."""

import cmath
import math
from itertools import pairwise

from poncelet.figures.layout.notes import is_shaken
from poncelet.figures.wedge import captions, slip_line
from poncelet.problem.model import Problem
from poncelet.report.content import plates, resultant
from poncelet.report.content.note import MOST_WORKED, Cell, Note, in_full
from poncelet.statics.results import SideResult, SideWorking, Solution, sides_of
from poncelet.statics.wedge.polygon import Slice, Wedge
from poncelet.statics.wedge.working import CulmannWorking, Stretch, stretches_of
from poncelet.words.text import Text

_CARRIED = ("weight", "overburden", "loads", "inertia")
_MOST_HODOGRAPHS = 2  # on a page
_NO_SIDEWAYS_FORCE = 1e-12  # of a slice's load: less is rounding, and gets no term in the formula
_SAME_DEPTH = 1e-5  # relative: the solver finds the crack's depth as a root, and no closer
_CRACKED_THROUGH = 1 - 1e-9  # of the first stretch: a crack so deep ends at its foot, not at Rankine's depth


def write(note: Note, solution: Solution, side: str, worked: list[Stretch], out_of: int) -> None:
    """`worked` are the stretches whose wedges are written out, `out_of` so many that could have been."""
    problem, result, words = solution.problem, sides_of(solution)[side], note.words
    if 0 < sum(soil.anisotropic for soil in problem.soils) <= _MOST_HODOGRAPHS:
        plates.add(note, plates.only(solution, side), "hodograph", words("hodograph.title"), remarks=True)
    if len(worked) < out_of:
        note.say("report.some-wedges")
    note.say("report.wedge-symbols")
    for stretch in worked:
        note.heading("report.wedge", 2, depth=stretch.bottom)
        if stretch.wedge:
            _wedge(note, problem, stretch, stretch.wedge)
        else:
            note.say("report.no-wedge", force=stretch.whole_force)
    _down_the_wall(note, problem, result, stretches_of(result))
    resultant.write(note, solution, side)


def _wedge(note: Note, problem: Problem, stretch: Stretch, wedge: Wedge) -> None:
    length = sum(abs(far - near) for near, far in pairwise(wedge.line))
    if wedge.bent:
        note.say("report.critical-bent", angle=stretch.slip_angle, length=length, area=wedge.area)
    else:
        note.say("report.critical", angle=stretch.slip_angle, length=length, area=wedge.area)
    if slip_line.is_cracked(wedge):
        note.say("report.wedge-crack", depth=wedge.crack)
    count = len(wedge.slices)
    if count > 1:
        note.say("report.slices")
    rows: list[list[Cell]] = []
    for number, piece in enumerate(wedge.slices, 1):
        down = (-piece.known[name].imag if name in piece.known else None for name in _CARRIED)
        total = _carried(piece)
        names = _ordinal(note, number - 1, count), _ordinal(note, piece.layer, len(problem.soils))
        across = -total.real if _acts_sideways(total) else None
        angle = note.number(piece.angle, ".2f") if wedge.bent else None
        rows.append([*names, angle, *down, -total.imag, across, _thrust(stretch, piece)])
    header = note.columns("slice", "layer", "base-angle", *_CARRIED, "down", "across", "thrust")
    note.table(header, rows, note.words("report.wedge-forces"), left=(0, 1))
    note.let(phi0=stretch.equation.soil.wall_friction, ca=stretch.equation.adhesion)
    note.let(eps=problem.wall.faces[stretch.face].batter, Lw=_contact(stretch, wedge))
    for index in in_full(count):
        _slice(note, problem, stretch, wedge.slices[index], f"_{index + 1}" if count > 1 else "")
    if count > MOST_WORKED:
        note.say("report.slices-sum", force=wedge.force)
    elif count > 1:
        note.formula("Pz", wedge.force, " + ".join(f"Ps_{n + 1}" for n in range(count)), "kN-m", "slices")
    if captions.stands(stretch):
        note.say("report.wedge-stands")


def _contact(stretch: Stretch, wedge: Wedge) -> float:
    """The length of the face that adhesion acts on: all of it below the depth of the crack."""
    face = stretch.top_of_wedge - stretch.foot
    return abs(face) * max(1 - wedge.crack / face.imag, 0)


def _ordinal(note: Note, index: int, count: int) -> Text:
    """Empty where there is only one, so that the table leaves the column out."""
    return note.number(index + 1) if count > 1 else ()


def _carried(piece: Slice) -> complex:
    """The slice's weight, loads and inertia as one vector, in kN/m."""
    return sum((piece.known.get(name, 0j) for name in _CARRIED), 0j)


def _acts_sideways(load: complex) -> bool:
    return abs(load.real) > _NO_SIDEWAYS_FORCE * abs(load)


def _thrust(stretch: Stretch, piece: Slice) -> float:
    """The slice's share of the force on the wall, in kN/m; negative if it pulls."""
    return (piece.thrust / cmath.rect(1, math.radians(stretch.lean))).real


def _slice(note: Note, problem: Problem, stretch: Stretch, piece: Slice, suffix: str) -> None:
    """Equilibrium across the reaction of the slip plane, which thus drops out."""
    minus = "-" if note.side == "active" else "+"
    total, cohesion = _carried(piece), float(problem.soils[piece.layer].cohesions.at(piece.angle))
    note.let(theta=piece.angle, phi=piece.friction, c=cohesion, L=abs(piece.outline[-1] - piece.outline[0]))
    note.let(Fv=-total.imag, Fh=-total.real)
    if suffix:
        note.say("report.slice", number=suffix.removeprefix("_"), layer=piece.layer + 1)
    reaction = f"theta {minus} phi"
    terms = {
        f"Fv * sin({reaction})": True,
        f" + Fh * cos({reaction})": _acts_sideways(total),
        f" {minus} c * L * cos(phi)": "cohesion" in piece.known,
        f" {minus} ca * Lw * sin({reaction} - eps)": "adhesion" in piece.known,
    }
    equation = (
        f"({''.join(term for term, acts in terms.items() if acts)}) / cos({reaction} - eps {minus} phi0)"
    )
    name, label = (f"Ps{suffix}", "") if suffix else ("Pz", "wedge")
    note.formula(name, _thrust(stretch, piece), equation, "kN-m", label)


def _down_the_wall(note: Note, problem: Problem, result: SideResult, stretches: list[Stretch]) -> None:
    note.heading("report.ordinates", 2)
    note.say("report.stretches")
    if stretches[-1].cracked:
        note.say("report.cracked-diagram")
    if isinstance(SideWorking.of(result), CulmannWorking):
        for remark in captions.against_the_wall(note.words, result):
            note.paragraph(remark)
    if result.crack_depth:
        note.say("report.crack", depth=result.crack_depth)
        _crack(note, problem, stretches[0], result.crack_depth)
    rows: list[list[Cell]] = [
        [
            note.words("report.range", top=stretch.top, bottom=stretch.bottom),
            _ordinal(note, stretch.face, len(result.faces)),
            _ordinal(note, stretch.layer, len(problem.soils)),
            stretch.ordinates[0][1],
            stretch.ordinates[-1][1],
            stretch.force,
            note.number(stretch.lean, ".4g"),
            None if stretch.depth_of_action is None else problem.wall.height - stretch.depth_of_action,
        ]
        for stretch in stretches
    ]
    header = note.columns(
        "depths", "face", "layer", "top-ordinate", "foot-ordinate", "force", "lean", "height"
    )
    note.table(header, rows, note.words("report.stretch-forces"))
    if len(result.faces) == 1 and result.force:
        _sum_of_stretches(note, problem, result, stretches)


def _sum_of_stretches(note: Note, problem: Problem, result: SideResult, stretches: list[Stretch]) -> None:
    if len(stretches) > MOST_WORKED:
        note.let(Ph=result.horizontal, Pv=result.vertical)
    else:
        indices = [f"_{n + 1}" if len(stretches) > 1 else "" for n in range(len(stretches))]
        for n, stretch in zip(indices, stretches, strict=True):
            note.let(**{f"P{n}": stretch.force, f"lean{n}": stretch.lean})
        horizontal, vertical = (" + ".join(f"P{n} * {f}(lean{n})" for n in indices) for f in ("cos", "sin"))
        note.formula("Ph", result.horizontal, horizontal, "kN-m", "components")
        note.formula("Pv", result.vertical, vertical, "kN-m")
    if len(stretches) > 1:
        resultant.vector_sum(note, result)
    if 1 < len(stretches) <= MOST_WORKED and result.height_of_action is not None:
        for number, stretch in enumerate(stretches, 1):
            note.let(**{f"y_{number}": problem.wall.height - (stretch.depth_of_action or 0)})
        acting = (n for n, stretch in enumerate(stretches, 1) if stretch.force)
        moment = " + ".join(f"P_{n} * y_{n} * cos(lean_{n})" for n in acting)
        note.formula("y", result.height_of_action, f"({moment}) / Ph", "m", "weighted-height")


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
