"""Terzaghi's spiral: the search, and the moments on the critical free body."""

import cmath
import math

from poncelet.figures.spiral import captions
from poncelet.report.content import plates, resultant
from poncelet.report.content.note import Cell, Note
from poncelet.statics.results import SideResult, Solution, sides_of
from poncelet.statics.spiral import steps
from poncelet.statics.spiral.surfaces import UNIFORM_LEVEL, WEIGHT_LEVEL, Load, Plane, Site, Trial
from poncelet.statics.spiral.trials import trials
from poncelet.statics.spiral.working import SpiralWorking


def write(note: Note, solution: Solution, side: str) -> None:
    result, words = sides_of(solution)[side], note.words
    working = SpiralWorking.of(result)
    site, tried = working.site, trials(working)
    note.heading("report.construction", 2)
    records = [
        steps.search(working, tried),
        *([steps.free_body(working)] if captions.has_body(working) else []),
    ]
    note.items((text for record in records for text in captions.steps(words, working, record)), numbered=True)
    plates.add(note, plates.only(solution, side), "spiral", words("spiral.title"))
    for remark in captions.remarks(words, working):
        note.paragraph(remark)
    if tried.shown:
        rows: list[list[Cell]] = [
            [note.number(number), math.degrees(trial.sweep), trial.force]
            for number, trial in enumerate(tried.shown, 1)
        ]
        header = [words(f"spiral.column-{name}") for name in ("trial", "sweep-degrees", "force")]
        note.table(header, rows, words("spiral.trials"))
    problem = solution.problem
    note.let(h=problem.wall.height, eps=problem.wall.faces[0].batter, beta=problem.ground.slope)
    note.let(phi=problem.soil.friction, phi0=problem.soil.wall_friction, gamma=site.unit_weight)
    note.let(q=site.surcharge, c=site.cohesion, ca=site.adhesion)
    note.heading("spiral.found", 2)
    if working.spiral:
        _geometry(note, site, working.spiral)
        _moments(note, site, working.spiral)
        _force(note, result, working.spiral)
    elif working.plane and "C" not in result.faces[0].points:
        note.say("spiral.report-endless", weight=working.plane.weight_part, rest=working.plane.uniform_part)
        note.let(Pg=working.plane.weight_part, Pu=working.plane.uniform_part)
        _force(note, result, working.plane)
    elif working.plane:
        _wedge(note, site, working.plane)
        _force(note, result, working.plane)
    resultant.write(note, solution, side)


def _geometry(note: Note, site: Site, spiral: Trial) -> None:
    sweep, depth = math.degrees(spiral.sweep), (spiral.above_joint - spiral.joint).imag
    note.say("spiral.report-critical", sweep=sweep, dip=math.degrees(site.dip), area=spiral.area, depth=depth)
    note.let(omega=sweep, alpha=math.degrees(site.dip), S=spiral.area, d=depth)
    first, last = abs(site.foot - spiral.pole), abs(spiral.joint - spiral.pole)
    note.formula("r_0", first, "h * cos(eps + alpha) / (cos(eps) * sin(omega))", "m", "spiral-radii")
    note.formula("r_1", last, "r_0 * exp(pi * omega / deg(180) * tan(phi))", "m")
    corners = {"O": spiral.pole, "B": site.foot, "D": spiral.joint, "F": spiral.above_joint}
    note.say("report.spiral-points", **{name: note.points(at) for name, at in corners.items()})
    pole, joint = spiral.pole, spiral.joint
    note.let(xO=pole.real, yO=pole.imag, xB=site.foot.real, xD=joint.real)
    sector = "(r_1**2 - r_0**2) / (4 * tan(phi))" if site.friction else "r_0**2 * pi * omega / deg(360)"
    note.formula("S", spiral.area, f"{sector} + (xO * h + yO * xB) / 2 + xD * d / 2", "m2", "spiral-area")


def _moments(note: Note, site: Site, spiral: Trial) -> None:
    """The weight's part of the force, and then the part from everything else."""
    pole = spiral.pole
    note.formula("W", spiral.weight.size, "gamma * S", "kN-m", "spiral-weight")
    root = "sqrt(cos(beta)**2 - cos(phi)**2)"
    if not site.slope:
        rankine = "tan(deg(45) + phi / 2)**2"
    elif math.isclose(abs(site.slope), site.friction):
        rankine = "cos(beta)"
    else:
        rankine = f"cos(beta) * (cos(beta) + {root}) / (cos(beta) - {root})"
    note.formula("KR", site.rankine_coefficient, rankine, label="spiral-rankine")
    note.formula("PR_1", spiral.weight_thrust.size, "gamma * d**2 * KR / 2", "kN-m")
    uniform = _uniform_loads(note, site, spiral)
    loads = {"W": spiral.weight, "PR_1": spiral.weight_thrust, **uniform}
    pushes = {"Pg": Load(1, site.push, site.on_wall(WEIGHT_LEVEL))}
    if uniform:
        pushes["Pu"] = Load(1, site.push, site.on_wall(UNIFORM_LEVEL))
    arms = {name: -push.arm(pole) for name, push in pushes.items()}
    arms |= {name: load.arm(pole) for name, load in loads.items()}
    # The figure numbers the arms of whole forces, so those of their parts take another letter.
    arm_of = {name: f"a_{number}" for number, name in enumerate(arms, 1)}
    note.let(**{arm_of[name]: arm for name, arm in arms.items()})
    rows: list[list[Cell]] = [
        [
            note.symbol(name),
            note.points(load.at),
            math.degrees(cmath.phase(load.direction)),
            note.symbol(arm_of[name]),
            arms[name],
        ]
        for name, load in (pushes | loads).items()
    ]
    force, arm, length = (note.words(f"spiral.column-{name}") for name in ("load", "arm", "length"))
    note.say("report.spiral-arms")
    header = [force, *note.columns("through", "direction"), arm, length]
    note.table(header, rows, note.words("spiral.arms"), left=(0, 1, 3))

    of_weight = f"(W * {arm_of['W']} + PR_1 * {arm_of['PR_1']}) / {arm_of['Pg']}"
    note.formula("Pg", spiral.weight_part, of_weight, "kN-m", "spiral-of-weight")
    terms = [f"{name} * {arm_of[name]}" for name in uniform]
    if site.cohesion:
        moment = "c * (r_1**2 - r_0**2) / (2 * tan(phi))"
        if not site.friction:
            moment = "c * r_0**2 * pi * omega / deg(180)"
        note.formula("Mc", spiral.cohesion_moment, moment, "moment", "spiral-cohesion")
        terms.append("Mc")
    if terms:
        note.formula(
            "Pu", spiral.uniform_part, f"({' + '.join(terms)}) / {arm_of['Pu']}", "kN-m", "spiral-of-rest"
        )


def _uniform_loads(note: Note, site: Site, spiral: Trial) -> dict[str, Load]:
    """Those that do not come from the soil's weight, by their names in formulas."""
    loads = {}
    if site.cohesion and site.slope:
        note.say("spiral.report-thrust", value=spiral.uniform_thrust.size)
        note.let(PR_2=spiral.uniform_thrust.size)
    elif site.cohesion or site.surcharge:
        terms = {"q * d * KR": site.surcharge, "2 * c * d * sqrt(KR)": site.cohesion}
        thrust = " + ".join(term for term, present in terms.items() if present)
        note.formula("PR_2", spiral.uniform_thrust.size, thrust, "kN-m")
    if site.cohesion or site.surcharge:
        loads["PR_2"] = spiral.uniform_thrust
    if site.surcharge:
        note.let(b=spiral.above_joint.real)
        note.formula("Q", spiral.surcharge.size, "q * b", "kN-m", "spiral-surcharge")
        loads["Q"] = spiral.surcharge
    if site.adhesion:
        note.formula("Ca", spiral.adhesion.size, "ca * h / cos(eps)", "kN-m", "spiral-adhesion")
        loads["Ca"] = spiral.adhesion
    return loads


def _wedge(note: Note, site: Site, plane: Plane) -> None:
    length = abs(plane.exit - site.foot)
    note.say("report.critical", angle=math.degrees(plane.angle), length=length, area=plane.area)
    note.let(theta=math.degrees(plane.angle), S=plane.area, L=length, b=plane.exit.real)
    driving = "cos(theta + phi + phi0 - eps)"
    note.formula(
        "Pg", plane.weight_part, f"gamma * S * sin(theta + phi) / {driving}", "kN-m", "spiral-of-weight"
    )
    terms = {
        "q * b * sin(theta + phi)": site.surcharge,
        "c * L * cos(phi)": site.cohesion,
        "ca * h * sin(theta + phi - eps) / cos(eps)": site.adhesion,
    }
    if rest := " + ".join(term for term, present in terms.items() if present):
        note.formula("Pu", plane.uniform_part, f"({rest}) / {driving}", "kN-m", "spiral-of-rest")


def _force(note: Note, result: SideResult, surface: Trial | Plane) -> None:
    note.formula("P", result.force, "Pg + Pu" if surface.uniform_part else "Pg", "kN-m", "spiral-force")
    if result.height_of_action is not None:
        level = "h * (Pg / 3 + Pu / 2) / P" if surface.uniform_part else "h / 3"
        note.formula("y", result.height_of_action, level, "m", "spiral-height")
    if result.coefficient is not None:
        note.formula("K", result.coefficient, "2 * Pg / (gamma * h**2)", label="spiral-coefficient")
