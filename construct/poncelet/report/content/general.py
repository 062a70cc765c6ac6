"""General ground: the critical wedge by Culmann's construction, or a wedge for each layer."""

import cmath
import math

from poncelet.figures.layout.notes import is_shaken
from poncelet.problem.model import Problem
from poncelet.report.content import plates, resultant
from poncelet.report.content.note import MOST_WORKED, Cell, Note, in_full
from poncelet.statics.results import SideResult, Solution, sides_of
from poncelet.statics.wedge.culmann import by_weights
from poncelet.statics.wedge.polygon import Slice, Wedge
from poncelet.statics.wedge.working import Stretch, WedgeFace, stretches_of

_CARRIED = ("weight", "overburden", "loads", "inertia")
_MOST_HODOGRAPHS = 2  # on a page


def write(note: Note, solution: Solution, side: str) -> None:
    problem, result, words = solution.problem, sides_of(solution)[side], note.words
    note.side = side
    note.heading(f"{side}.name")
    note.heading("report.construction", 2)
    resultant.earthquake(note, problem, result)
    stretches, broken = stretches_of(result), len(result.faces) > 1
    if result.method == "layers":
        note.items(
            (words(f"report.{key}") for key in ("layer-load", f"layer-{side}", "layer-force")), numbered=True
        )
        plates.add(note, plates.only(solution, side), "layers", words(f"{side}.layers"))
        worked = [stretches[index] for index in in_full(len(stretches))]
    else:
        ordinates = (
            ("report.weights", "culmann.step-ordinates") if by_weights(problem) else ("report.polygons",)
        )
        steps = ("culmann.step-lines", "culmann.step-planes", *ordinates, "culmann.step-curve")
        note.items(map(words, (*steps, f"culmann.step-tangent-{side}")), numbered=True)
        worked = [WedgeFace.of(result.faces[index]).stretches[-1] for index in in_full(len(result.faces))]
        for stretch in worked:
            caption = words(f"{side}.culmann")
            caption = words("figure.face", name=caption, number=stretch.face + 1) if broken else caption
            plates.add(note, plates.only(solution, side, [stretch.face]), "culmann", caption)
    if 0 < sum(soil.anisotropic for soil in problem.soils) <= _MOST_HODOGRAPHS:
        plates.add(note, plates.only(solution, side), "hodograph", words("hodograph.title"), remarks=True)
    if len(worked) < len(stretches if result.method == "layers" else result.faces):
        note.say("report.some-wedges")
    note.say("report.wedge-symbols")
    for stretch in worked:
        note.heading("report.wedge", 2, depth=stretch.bottom)
        if stretch.wedge:
            _wedge(note, problem, stretch, stretch.wedge)
        else:
            note.say("report.no-wedge", force=stretch.whole_force)
    _down_the_wall(note, problem, result, stretches)
    resultant.write(note, solution, side)


def _wedge(note: Note, problem: Problem, stretch: Stretch, wedge: Wedge) -> None:
    length = abs(wedge.outline[-1] - stretch.foot)
    note.say("report.critical", angle=stretch.slip_angle, length=length, area=wedge.area)
    count = len(wedge.slices)
    if count > 1:
        note.say("report.slices")
    rows: list[list[Cell]] = []
    for number, piece in enumerate(wedge.slices, 1):
        down = (-piece.known[name].imag if name in piece.known else None for name in _CARRIED)
        total = _carried(piece)
        names = (
            note.number(number) if count > 1 else (),
            note.number(piece.layer + 1) * (len(problem.soils) > 1),
        )
        across = -total.real if abs(total.real) > 1e-12 * abs(total) else None
        rows.append([*names, *down, -total.imag, across, _thrust(stretch, piece)])
    header = note.columns("slice", "layer", *_CARRIED, "down", "across", "thrust")
    note.table(header, rows, note.words("report.wedge-forces"), left=(0, 1))
    note.let(theta=stretch.slip_angle, phi0=stretch.equation.soil.wall_friction, ca=problem.wall.adhesion)
    note.let(eps=problem.wall.faces[stretch.face].batter, Lw=abs(stretch.top_of_wedge - stretch.foot))
    for index in in_full(count):
        _slice(note, problem, stretch, wedge.slices[index], f"_{index + 1}" if count > 1 else "")
    if count > MOST_WORKED:
        note.say("report.slices-sum", force=wedge.force)
    elif count > 1:
        note.formula("Pz", wedge.force, " + ".join(f"Ps_{n + 1}" for n in range(count)), "kN-m", "slices")


def _carried(piece: Slice) -> complex:
    return sum((piece.known.get(name, 0j) for name in _CARRIED), 0j)


def _thrust(stretch: Stretch, piece: Slice) -> float:
    return (piece.thrust / cmath.rect(1, math.radians(stretch.lean))).real


def _slice(note: Note, problem: Problem, stretch: Stretch, piece: Slice, n: str) -> None:
    minus = "-" if note.side == "active" else "+"
    total, cohesion = _carried(piece), float(problem.soils[piece.layer].cohesions.at(stretch.slip_angle))
    note.let(phi=piece.friction, c=cohesion, L=abs(piece.outline[-1] - piece.outline[0]))
    note.let(Fv=-total.imag, Fh=-total.real)
    if n:
        note.say("report.slice", number=n[1:], layer=piece.layer + 1)
    u = f"theta {minus} phi"
    terms = {
        f"Fv * sin({u})": True,
        f" + Fh * cos({u})": abs(total.real) > 1e-12 * abs(total),
        f" {minus} c * L * cos(phi)": "cohesion" in piece.known,
        f" {minus} ca * Lw * sin({u} - eps)": "adhesion" in piece.known,
    }
    equation = f"({''.join(term for term, acts in terms.items() if acts)}) / cos({u} - eps {minus} phi0)"
    note.formula(f"Ps{n}" if n else "Pz", _thrust(stretch, piece), equation, "kN-m", "" if n else "wedge")


def _down_the_wall(note: Note, problem: Problem, result: SideResult, stretches: list[Stretch]) -> None:
    note.heading("report.ordinates", 2)
    note.say("report.stretches")
    if result.crack_depth:
        note.say("report.crack", depth=result.crack_depth)
        _crack(note, problem, stretches[0], result.crack_depth)
    rows: list[list[Cell]] = [
        [
            note.words("report.range", top=stretch.top, bottom=stretch.bottom),
            note.number(stretch.face + 1) * (len(result.faces) > 1),
            note.number(stretch.layer + 1) * (len(problem.soils) > 1),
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
    if len(result.faces) > 1 or not result.force:
        return
    if len(stretches) > MOST_WORKED:
        note.let(Ph=result.horizontal, Pv=result.vertical)
    else:
        indices = [f"_{n + 1}" * (len(stretches) > 1) for n in range(len(stretches))]
        for n, stretch in zip(indices, stretches, strict=True):
            note.let(**{f"P{n}": stretch.force, f"lean{n}": stretch.lean})
        horizontal, vertical = (" + ".join(f"P{n} * {f}(lean{n})" for n in indices) for f in ("cos", "sin"))
        note.formula("Ph", result.horizontal, horizontal, "kN-m", "components")
        note.formula("Pv", result.vertical, vertical, "kN-m")
    if len(stretches) > 1:
        note.formula(
            "P", result.force, "-" * (result.force < 0) + "sqrt(Ph**2 + Pv**2)", "kN-m", "vector-sum"
        )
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
    if rough or uneven or mixed or wet or is_shaken(problem) or depth >= first.bottom * (1 - 1e-9):
        return
    note.let(c=soil.cohesions.along, phi=soil.friction, gamma=soil.unit_weight, q=ground.surcharge)
    strength = "2 * c * tan(deg(45) + phi / 2)" + " - q" * bool(ground.surcharge)
    note.formula("zc", depth, f"({strength}) / gamma", "m", "crack")
