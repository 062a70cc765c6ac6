"""A wall's body: the forces on it, sliding, overturning and the pressure on its base."""

from poncelet.figures.wall.stability_notes import said
from poncelet.problem.model import GravityWall, Problem
from poncelet.report.content import plates
from poncelet.report.content.note import Cell, Note
from poncelet.report.content.wall import forces, ground, section, verdicts
from poncelet.statics.results import Solution
from poncelet.statics.stability.base import Contact
from poncelet.statics.stability.joints import with_courses
from poncelet.statics.stability.verdicts import loading_name, not_judged
from poncelet.statics.stability.working import Balance, StabilityWorking, State
from poncelet.words.text import Text


def write(note: Note, solution: Solution, static: Solution | None) -> None:
    """`static` is the same wall without its earthquake."""
    problem, body, result = solution.problem, solution.problem.stability, solution.stability
    assert body
    assert result
    working = StabilityWorking.of(result)
    note.side = problem.loading_side
    note.heading("report.stability")
    section.write(note, problem, body)
    note.heading("report.wall-forces", 2)
    plates.add(note, solution, "stability", note.words("report.stability-figure"))
    forces.explain(note, problem, working.balance)
    forces.water(note, problem, body, working.active, working.balance)
    if len(working.placings) > 1:
        _shaken(note, problem, body, working)
    else:
        forces.table(note, working.balance, note.words("report.moments"))
        note.heading("report.overturning", 2)
        _overturning(note, working.balance)
        note.heading("stability.sliding", 2)
        _sliding(note, body, working)
    ground.write(note, problem, body, working)
    if static and static.stability:
        _unshaken(note, static.problem, body, StabilityWorking.of(static.stability))
    verdicts.places(note, working)
    if result.joints:
        _joints(note, solution)
    note.heading("report.verdicts", 2)
    verdicts.table(note, result)
    verdicts.trials(note, working)
    verdicts.conclude(note, result)


def sources(solution: Solution) -> list[str]:
    """The keys in `[report-source]` of the methods that this part has used."""
    body, result = solution.problem.stability, solution.stability
    if not (body and result):
        return []
    return ["snip"] * body.snip + [f"bearing-{body.bearing_method}"] * (result.bearing_factor is not None)


def limits(note: Note, solution: Solution) -> list[Text]:
    """Its lines of the note's limits."""
    body, result, words = solution.problem.stability, solution.stability, note.words
    if not (body and result):
        return []
    lines = [said(words, not_judged(result)), words("report.global-factors")]
    lines += [words("report.snip-limits")] if body.snip else []
    return lines + ([words("report.still-water")] if body.front_water and solution.problem.seismic else [])


def _shaken(note: Note, problem: Problem, body: GravityWall, working: StabilityWorking) -> None:
    """Both places of the earth force, and then sliding under the worse."""
    forces.inertia(note, problem, working.balance)
    for balance in working.placings:
        note.heading("report.increment-raised" if balance.is_raised else "report.at-centroid", 2)
        forces.table(note, balance, note.words("report.moments"))
        _overturning(note, balance)
    note.heading("report.sliding-shaken", 2)
    note.say("report.raised-governs" if working.balance.is_raised else "report.centroid-governs")
    _sliding(note, body, working)


def _unshaken(note: Note, problem: Problem, body: GravityWall, working: StabilityWorking) -> None:
    note.heading("report.static-case", 2)
    if problem.flooded_crack:  # the crack, and so the head under the base, may differ
        forces.water(note, problem, body, working.active, working.balance)
    forces.table(note, working.balance, note.words("report.moments"))
    _overturning(note, working.balance)
    _sliding(note, body, working)
    ground.write(note, problem, body, working, static=True)


def _sliding(note: Note, body: GravityWall, working: StabilityWorking) -> None:
    balance = working.balance
    capped, bearing = balance.capped, balance.remotest.bearing
    if working.front:
        forces.in_front(note, working.bands, "Pf", rankine=body.front_coefficient is None)
    note.let(phib=body.base_friction, cb=body.base_cohesion, phic=capped.friction, cc=capped.cohesion)
    note.let(gammac=body.condition_factor, gamman=body.reliability_factor, mu=body.base_coefficient or 0)
    note.let(V=balance.vertical, T=balance.driving, e=bearing.eccentricity or 0)
    in_contact = "b"
    if body.base_cohesion and bearing.contact in (Contact.PARTIAL, Contact.OVERTURNS):
        in_contact = "bc"
        note.formula("bc", bearing.length, "3 * (b / 2 - abs(e))" if bearing.stands else "0", "m", "contact")

    def resistance(friction: str, cohesion: str, length: str) -> str:
        terms = [f"V * {friction} + {length} * {cohesion}"] if balance.vertical > 0 else []
        return " + ".join([*terms, "Pf"] if working.front else terms) or "0"

    coefficient = "tan(phib)" if body.base_coefficient is None else "mu"
    note.formula("F", balance.resisting, resistance(coefficient, "cb", in_contact), "kN-m", "resisting")
    if balance.sliding_factor is not None:
        note.formula("ks", balance.sliding_factor, "F / T", label="sliding-factor")
    if not body.snip:
        return
    credited = "F"
    if capped.resisting != balance.resisting:
        credited = "Fc"
        note.formula("Fc", capped.resisting, resistance("tan(phic)", "cc", "b"), "kN-m", "capped")
    note.formula("Tu", balance.snip_allowed, f"gammac * {credited} / gamman", "kN-m", "allowed")


def _overturning(note: Note, balance: Balance) -> None:
    """The base with every load in place, and then under each other choice that is the worst in some way."""
    if balance.overturning_factor is not None:
        note.formula("ko", balance.overturning_factor, "Mh / Mt", label="overturning-factor")
    if balance.loads:
        _choices(note, balance)
    for state in balance.telling:
        _on_the_base(note, balance, state)


def _on_the_base(note: Note, balance: Balance, state: State) -> None:
    bearing, width, vertical, moment = state.bearing, balance.width, "V", "(Mh - Mt)"
    if name := loading_name(balance, state):
        vertical, moment = "Vall", "Mnet"
        note.let(Vall=state.vertical, Mnet=state.moment)
        governs = "-governs" if state is balance.remotest else ""
        note.say(f"report.on-the-base{governs}", loading=name, vertical=state.vertical, moment=state.moment)
    if bearing.eccentricity is not None:
        note.formula("e", bearing.eccentricity, f"b / 2 - {moment} / {vertical}", "m", "eccentricity")
    contact = note.words(f"report.contact-{bearing.contact}", sixth=width / 6, half=width / 2)
    note.paragraph(contact, caution=not bearing.stands)
    if bearing.stands:
        toe, heel = bearing.pressure[0][1], bearing.pressure[-1][1]
        if bearing.contact is Contact.FULL:
            note.formula("sigma_1", toe, f"{vertical} / b * (1 + 6 * e / b)", "kPa", "toe")
            note.formula("sigma_2", heel, f"{vertical} / b * (1 - 6 * e / b)", "kPa", "heel")
        else:
            symbol, label = ("sigma_1", "toe") if toe else ("sigma_2", "heel")
            note.formula(symbol, toe or heel, f"2 * {vertical} / (3 * (b / 2 - abs(e)))", "kPa", label)
    if bearing.eccentricity is not None and state is balance.remotest:
        note.formula("offset", abs(bearing.eccentricity) / width, "abs(e) / b", label="offset")


def _choices(note: Note, balance: Balance) -> None:
    """The base under each choice of the loads over the heel."""
    rows: list[list[Cell]] = []
    for state in balance.states:
        name, bearing = loading_name(balance, state), state.bearing
        assert name
        peak = bearing.peak if bearing.stands else None
        rows.append([said(note.words, name), state.vertical, state.moment, bearing.eccentricity, peak])
    header = note.columns("in-place", "all-vertical", "net-moment", "eccentricity", "peak")
    note.table(header, rows, note.words("report.choices"))


def _joints(note: Note, solution: Solution) -> None:
    assert solution.stability
    note.heading("report.joints", 2)
    note.say("report.joints-said")
    plates.add(note, with_courses(solution), "thrust", note.words("thrust.heading"))
    rows: list[list[Cell]] = []
    courses = StabilityWorking.of(solution.stability).courses
    for joint, course in zip(solution.stability.joints, courses, strict=True):
        rows.append([joint.height, joint.width, joint.vertical, joint.horizontal])
        rows[-1] += [joint.moment, joint.eccentricity, note.words(f"thrust.{course.state.bearing.contact}")]
    header = [note.words(f"thrust.column-{name}") for name in ("y", "b", "V", "T", "M", "e", "state")]
    note.table(header, rows, note.words("report.joints-table"), left=(0, 6))
