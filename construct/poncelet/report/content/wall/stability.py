"""A wall's body: the forces on it, sliding, overturning and the pressure on its base."""

from poncelet.figures.layout.notes import is_shaken
from poncelet.problem.body.virtual_back import VirtualBack, as_given
from poncelet.problem.foundation import unit_weight_in_front
from poncelet.problem.model import GravityWall, Problem
from poncelet.report.content import plates
from poncelet.report.content.note import Cell, Note
from poncelet.report.content.wall import cantilever, forces, section, verdicts
from poncelet.statics.results import Solution, StabilityResult
from poncelet.statics.stability.base import Contact
from poncelet.statics.stability.working import Balance, StabilityWorking
from poncelet.words import listed


def write(note: Note, solution: Solution, static: Solution | None) -> None:
    """`static` is the same wall without its earthquake."""
    problem, body, result = solution.problem, solution.problem.stability, solution.stability
    assert body
    assert result
    working = StabilityWorking.of(result)
    note.side = problem.loading_side
    note.heading("report.stability")
    note.heading("report.own-weight", 2)
    note.say("report.from-toe")
    if isinstance(problem, VirtualBack):
        cantilever.weigh(note, problem, body)
    else:
        section.gravity_wall(note, problem, body)
    note.heading("report.wall-forces", 2)
    plates.add(note, solution, "stability", note.words("report.stability-figure"))
    forces.explain(note, problem, working.balance)
    forces.uplift(note, problem, working.active, working.balance)
    if is_shaken(problem):
        _shaken(note, problem, body, result)
    else:
        forces.table(note, working.balance, note.words("report.moments"))
        note.heading("report.overturning", 2)
        _overturning(note, working.balance)
        note.heading("stability.sliding", 2)
        _sliding(note, as_given(problem), body, result)
    if static and static.stability:
        _unshaken(note, static.problem, body, static.stability)
    note.heading("report.verdicts", 2)
    verdicts.table(note, result)
    verdicts.conclude(note, result)


def _shaken(note: Note, problem: Problem, body: GravityWall, result: StabilityResult) -> None:
    """Both places of the earth force, and then sliding under the worse."""
    working = StabilityWorking.of(result)
    forces.inertia(note, problem, working.balance)
    for balance in working.placings:
        name = "report.increment-raised" if balance.is_raised else "report.at-centroid"
        note.heading(name, 2)
        forces.table(note, balance, note.words("report.moments"))
        _overturning(note, balance)
    note.heading("report.sliding-shaken", 2)
    note.say("report.raised-governs" if working.balance.is_raised else "report.centroid-governs")
    _sliding(note, as_given(problem), body, result)


def _unshaken(note: Note, problem: Problem, body: GravityWall, result: StabilityResult) -> None:
    working = StabilityWorking.of(result)
    note.heading("report.static-case", 2)
    if problem.flooded_crack:  # the crack, and so the head under the base, may differ
        forces.uplift(note, problem, working.active, working.balance)
    forces.table(note, working.balance, note.words("report.moments"))
    _overturning(note, working.balance)
    _sliding(note, as_given(problem), body, result)


def _sliding(note: Note, problem: Problem, body: GravityWall, result: StabilityResult) -> None:
    working = StabilityWorking.of(result)
    capped, front, bearing = working.balance.capped, working.front, working.balance.remotest
    note.let(phib=body.base_friction, cb=body.base_cohesion, phic=capped.friction, cc=capped.cohesion)
    note.let(gammac=body.condition_factor, gamman=body.reliability_factor)
    note.let(V=working.balance.vertical, T=result.driving)
    note.let(e=working.balance.bearing.eccentricity or 0, eworst=bearing.eccentricity or 0)
    if front:
        unit_weight = unit_weight_in_front(problem.soils, problem.wall.height, body.embedment)
        if unit_weight not in (soil.unit_weight for soil in problem.soils) and len(problem.soils) > 1:
            note.say("report.front-layers")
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
        note.formula("ks", result.sliding_factor, "F / T", label="sliding-factor")
    credited = "F"
    if capped.resisting != result.resisting:
        credited = "Fc"
        note.formula("Fc", capped.resisting, resistance("tan(phic)", "cc", "b"), "kN-m", "capped")
    note.formula("Tu", result.snip_allowed, f"gammac * {credited} / gamman", "kN-m", "allowed")


def _overturning(note: Note, balance: Balance) -> None:
    if balance.overturning_factor is not None:
        note.formula("ko", balance.overturning_factor, "Mh / Mt", label="overturning-factor")
    bearing, width = balance.bearing, balance.width
    vertical, moment = ("(V + Qheel)", "Mh - Mt + MQ") if balance.loads else ("V", "Mh - Mt")
    if bearing.eccentricity is not None:
        note.formula("e", bearing.eccentricity, f"b / 2 - ({moment}) / {vertical}", "m", "eccentricity")
    said = note.words(f"report.contact-{bearing.contact}", sixth=width / 6, half=width / 2)
    note.paragraph(said, caution=not bearing.stands)
    if bearing.stands:
        toe, heel = bearing.pressure[0][1], bearing.pressure[-1][1]
        if bearing.contact is Contact.FULL:
            note.formula("sigma_1", toe, f"{vertical} / b * (1 + 6 * e / b)", "kPa", "toe")
            note.formula("sigma_2", heel, f"{vertical} / b * (1 - 6 * e / b)", "kPa", "heel")
        else:
            name, label = ("sigma_1", "toe") if toe else ("sigma_2", "heel")
            note.formula(name, toe or heel, f"2 * {vertical} / (3 * (b / 2 - abs(e)))", "kPa", label)
    if balance.loads:
        _choices(note, balance)
    worst = balance.remotest.eccentricity
    if worst is not None:
        name = "e" if balance.remotest is bearing else "eworst"
        note.let(**{name: worst})
        if name != "e":
            note.say("report.worst-eccentricity", value=worst)
        note.formula("offset", abs(worst) / width, f"abs({name}) / b", label="offset")


def _choices(note: Note, balance: Balance) -> None:
    """The base under each choice of the loads over the heel. A load that is taken away takes its push."""
    words, rows = note.words, []
    always = [force for force in balance.forces if force.name != "push"]
    for chosen, bearing in zip(balance.choices, balance.bearings, strict=True):
        names = (words("stability.load", face=str(load.face or "")) for load in chosen)
        acting = (*always, *chosen)
        row: list[Cell] = [
            listed(words, *names) or None,
            sum(force.vertical for force in acting),
            sum(force.net_moment for force in acting),
            bearing.eccentricity,
            max((pressure for _, pressure in bearing.pressure), default=None),
        ]
        rows.append(row)
    header = note.columns("in-place", "all-vertical", "net-moment", "eccentricity", "peak")
    note.table(header, rows, words("report.choices"))
