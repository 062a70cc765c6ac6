"""A wall's body: the forces on it, sliding, overturning and the pressure on its base."""

from poncelet.figures.wall.stability_notes import cantilever_remarks
from poncelet.problem.body.virtual_back import VirtualBack, as_given
from poncelet.problem.foundation import unit_weight_in_front
from poncelet.problem.model import GravityWall, Problem
from poncelet.report.content import cantilever, plates
from poncelet.report.content.note import MOST_WORKED, Note
from poncelet.statics.results import Solution, StabilityResult
from poncelet.statics.stability.base import Contact
from poncelet.statics.stability.verdicts import comparison, label, overall
from poncelet.statics.stability.working import StabilityWorking
from poncelet.statics.water import flooded_depth, water_unit_weight


def write(note: Note, solution: Solution) -> None:
    problem, body, result = solution.problem, solution.problem.stability, solution.stability
    assert body
    assert result
    note.side = problem.loading_side
    note.heading("report.stability")
    note.heading("report.wall-forces", 2)
    _forces(note, problem, body, result)
    plates.add(note, solution, "stability", note.words("report.stability-figure"))
    balance = StabilityWorking.of(result).balance
    sums = {
        "V": balance.vertical,
        "T": result.driving,
        "Mh": balance.holding_moment,
        "Mt": balance.turning_moment,
    }
    note.let(**sums)
    note.say("report.sums", **sums)
    for remark in cantilever_remarks(note.words, balance):
        note.paragraph(remark)
    _overturning(note, result)
    _sliding(note, as_given(problem), body, result)
    _verdicts(note, result)


def _section(note: Note, problem: Problem, body: GravityWall, result: StabilityResult) -> None:
    wall = problem.wall
    section = body.section(wall)
    toe, crest = section.toe, section.crest
    note.let(b_0=body.crest_width, h=wall.height, alpha=body.front_batter, gammab=body.unit_weight)
    note.let(xB=wall.corners[-1].real)
    note.formula("b", result.base_width, "b_0 + h * tan(alpha) + xB", "m", "base-width")
    count = len(wall.faces)
    if count <= MOST_WORKED:
        widths = [*(f"b_{n}" for n in range(count)), "b"]
        heights = [f"h_{n + 1}" for n in range(count)] if count > 1 else ["h"]
        for n, (corner, face) in enumerate(zip(wall.corners, wall.faces, strict=False)):
            front = crest.real + (toe - crest).real * -corner.imag / wall.height
            note.let(**{widths[n]: corner.real - front, heights[n]: face.height})
        area = " + ".join(f"({widths[n]} + {widths[n + 1]}) / 2 * {heights[n]}" for n in range(count))
        note.formula("W", result.weight, f"gammab * ({area})", "kN-m", "wall-weight")


def _forces(note: Note, problem: Problem, body: GravityWall, result: StabilityResult) -> None:
    wall, weight = problem.wall, result.weight
    if isinstance(problem, VirtualBack):
        weight = cantilever.section(note, problem, body, result)
    else:
        _section(note, problem, body, result)
    note.let(h=wall.height)
    for force in StabilityWorking.of(result).balance.forces:
        if (
            force.name == "uplift"
            and flooded_depth(problem, StabilityWorking.of(result).active) == wall.height
        ):
            note.let(gammaw=water_unit_weight(problem))
            note.formula("U", -force.vertical, "gammaw * h * b / 2", "kN-m", "uplift")
        elif force.name == "uplift" and problem.water:
            note.let(gammaw=problem.water.unit_weight, zw=problem.water.depth)
            note.formula("U", -force.vertical, "gammaw * (h - zw) * b / 2", "kN-m", "uplift")
        elif force.name == "inertia" and problem.seismic:
            note.let(kh=problem.seismic.kh, W=weight)
            note.formula("Fi", force.horizontal, "kh * W", "kN-m", "inertia")


def _sliding(note: Note, problem: Problem, body: GravityWall, result: StabilityResult) -> None:
    note.heading("stability.sliding", 2)
    working = StabilityWorking.of(result)
    capped, front, bearing = working.balance.capped, working.front, working.balance.remotest
    note.let(phib=body.base_friction, cb=body.base_cohesion, phic=capped.friction, cc=capped.cohesion)
    note.let(gammac=body.condition_factor, gamman=body.reliability_factor)
    if front:
        unit_weight = unit_weight_in_front(problem.soils, problem.wall.height, body.embedment)
        note.let(gamma=unit_weight, d=body.embedment, Kf=body.front_coefficient)
        note.formula("Pf", -front.horizontal, "gamma * d**2 * Kf / 2", "kN-m", "front")
    in_contact = "b"
    if body.base_cohesion and bearing.contact in (Contact.PARTIAL, Contact.OVERTURNS):
        in_contact = "bc"
        e = "e" if bearing is working.balance.bearing else "eworst"
        note.formula(
            "bc", bearing.length, f"3 * (b / 2 - abs({e}))" if bearing.stands else "0", "m", "contact"
        )

    def resistance(friction: str, cohesion: str, length: str) -> str:
        terms = [f"V * {friction} + {length} * {cohesion}"] if working.balance.vertical > 0 else []
        if front:
            terms.append("Pf")
        return " + ".join(terms) or "0"

    coefficient = "tan(phib)"
    if body.base_coefficient is not None:
        coefficient = "mu"
        note.let(mu=body.base_coefficient)
    note.formula("F", result.resisting, resistance(coefficient, "cb", in_contact), "kN-m", "resisting")
    if result.sliding_factor is not None:
        note.formula("ks", result.sliding_factor, "F / T", label="sliding-factor", spec=".2f")
    credited = "F"
    if capped.resisting != result.resisting:
        credited = "Fc"
        note.formula("Fc", capped.resisting, resistance("tan(phic)", "cc", "b"), "kN-m", "capped")
    note.formula("Tu", result.snip_allowed, f"gammac * {credited} / gamman", "kN-m", "allowed")


def _overturning(note: Note, result: StabilityResult) -> None:
    note.heading("report.overturning", 2)
    working = StabilityWorking.of(result)
    balance, vertical, moment = working.balance, "V", "Mh - Mt"
    if balance.loads:
        note.let(Qheel=balance.load_vertical, MQ=balance.load_moment)
        vertical, moment = "(V + Qheel)", "Mh - Mt + MQ"
    if result.eccentricity is not None:
        note.formula("e", result.eccentricity, f"b / 2 - ({moment}) / {vertical}", "m", "eccentricity", ".3f")
    contact, width = working.balance.bearing.contact, result.base_width
    said = note.words(f"report.contact-{contact}", sixth=width / 6, half=width / 2)
    note.paragraph(said, caution=contact in (Contact.OVERTURNS, Contact.LIFTS))
    toe, heel = result.toe_pressure or 0.0, result.heel_pressure or 0.0
    if contact is Contact.FULL:
        note.formula("sigma_1", toe, f"{vertical} / b * (1 + 6 * e / b)", "kPa", "toe")
        note.formula("sigma_2", heel, f"{vertical} / b * (1 - 6 * e / b)", "kPa", "heel")
    elif contact is Contact.PARTIAL:
        name, label = ("sigma_1", "toe") if toe else ("sigma_2", "heel")
        note.formula(name, toe or heel, f"2 * {vertical} / (3 * (b / 2 - abs(e)))", "kPa", label)
    if balance.remotest is not balance.bearing and balance.remotest.eccentricity is not None:
        note.let(eworst=balance.remotest.eccentricity)
        note.say("report.worst-eccentricity", value=balance.remotest.eccentricity)
    if working.tipping is not working.balance:
        holding, turning = working.tipping.holding_moment, working.tipping.turning_moment
        note.let(Mh=holding, Mt=turning)
        note.say("stability.note-other-height", holding=holding, turning=turning)
    if result.overturning_factor is not None:
        note.formula("ko", result.overturning_factor, "Mh / Mt", label="overturning-factor", spec=".2f")


def _verdicts(note: Note, result: StabilityResult) -> None:
    words = note.words
    note.heading("report.verdicts", 2)
    rows = []
    for verdict in result.verdicts:
        cells = (words(phrase.key, **phrase.values) for phrase in (label(verdict), comparison(verdict)))
        rows.append([*cells, words("verdict.met" if verdict.passed else "verdict.missed")])
    note.table(note.columns("check", "against-limit", "verdict"), rows, words("report.limits"), left=(0, 1))
    conclusion = words(
        "verdict.stable" if result.passed else "verdict.unstable", count=overall(result.verdicts)
    )
    note.paragraph(conclusion, caution=not result.passed)
