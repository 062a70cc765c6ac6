"""The values under the `stability` figure: the table of moments, the data and the verdicts."""

from poncelet.figures.layout import data, tables
from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.notes import whole_load
from poncelet.problem.body.virtual_back import as_given
from poncelet.problem.givens import givens
from poncelet.problem.model import GravityWall, Problem
from poncelet.sheet import blocks
from poncelet.sheet.blocks import Block
from poncelet.sheet.style import BODY
from poncelet.statics.results import StabilityResult, StabilityVerdict
from poncelet.statics.stability.base import Contact
from poncelet.statics.stability.verdicts import (
    NO_STATIC_ANSWER,
    STATIC,
    circumstance,
    conclusion,
    doubts_the_force,
    failure_of,
    is_factor,
    kind_of,
    loading_name,
    soil_name,
    usage,
    value_and_limit,
)
from poncelet.statics.stability.working import StabilityWorking, State, WallForce
from poncelet.words import Phrase, Words, listed
from poncelet.words.text import Text, literal
from poncelet.words.units import current_system

_COLUMNS = ("force", "vertical", "x", "holding", "horizontal", "y", "turning")
_MOST_CORNERS = 12  # that are listed


def said(words: Words, phrase: Phrase) -> Text:
    return words(phrase.key, **phrase.values)


def force_symbol(words: Words, force: WallForce, *, in_full: bool = True) -> Text:
    symbol = words(f"stability.{force.name}", face=str(force.face or ""))
    return words("stability.lightened", symbol=symbol) if force.lightened and in_full else symbol


def named(words: Words, key: str, verdict: StabilityVerdict) -> Text:
    """A verdict's name, with the loading or the layer that it is of."""
    when = circumstance(verdict)
    return words("verdict.when", name=words(key), when=when) if when else words(key)


def drawn_state(result: StabilityResult) -> State:
    """That which governs: the remotest resultant, unless the pressure comes nearer to its limit."""
    working, used = StabilityWorking.of(result), {verdict.name: usage(verdict) for verdict in result.verdicts}
    if used.get("pressure", 0) > used["eccentricity"]:
        return max(working.balance.states, key=lambda state: state.bearing.peak)
    return working.balance.remotest


def moments(desk: Desk, result: StabilityResult, width: float) -> Block:
    """Each force's parts, with their arms and moments about the toe."""
    words, balance = desk.words, StabilityWorking.of(result).balance
    of_force = f".{current_system().force_decimals}f"

    def cell(value: float, spec: str, acting: float) -> Text:
        """A dash where the part of the force that it belongs to, `acting`, is zero."""
        return literal(words.result(value, spec)) if acting else words("summary.none")

    rows = [[words(f"stability.column-{name}") for name in _COLUMNS]]

    def row(force: WallForce) -> list[Text]:
        return [
            force_symbol(words, force),
            cell(force.vertical, of_force, force.vertical),
            cell(force.arm.real, ".2f", force.vertical),
            cell(force.holding_moment, of_force, force.holding_moment),
            cell(force.horizontal, of_force, force.horizontal),
            cell(force.arm.imag, ".2f", force.horizontal),
            cell(force.turning_moment, of_force, force.turning_moment),
        ]

    rows += map(row, balance.forces)
    rows.append(
        [
            words("stability.sum"),
            words("stability.sum-vertical", value=balance.vertical),
            (),
            words("stability.sum-holding", value=balance.holding_moment),
            words("stability.sum-horizontal", value=balance.driving),
            (),
            words("stability.sum-turning", value=balance.turning_moment),
        ]
    )
    table = tables.ruled(rows, width, total=True)
    if not balance.loads:
        return table
    loads = [[words("stability.column-load"), *rows[0][1:]], *map(row, balance.loads)]
    if not any(load.horizontal for load in balance.loads):
        loads = [cells[: _COLUMNS.index("horizontal")] for cells in loads]
    return blocks.stack([table, tables.ruled(loads, width)], 2, 0.5)


def verdicts(desk: Desk, result: StabilityResult, whole: StabilityResult, width: float) -> Block:
    """Each value beside its limit, with and without any earthquake, and the outcome of the `whole`."""
    words = desk.words

    def headings(value: str) -> list[Text]:
        return [words(f"stability.column-{name}") for name in (value, "limit", "met")]

    static = {kind_of(one): one for one in result.verdicts if one.name.startswith(STATIC)}
    own = [one for one in result.verdicts if not (one.name.startswith(STATIC) or doubts_the_force(one))]
    rows = [[words("report-column.check"), *headings("shaken" if static else "value")]]
    rows += [[named(words, f"stability.check-{one.name}", one), *_judged(words, one)] for one in own]
    if static:
        rows[0] += headings("static")
        for row, one in zip(rows[1:], own, strict=True):
            row += _judged(words, static.get(one.name, NO_STATIC_ANSWER))
    outcome = blocks.paragraph(said(words, conclusion(whole)), width, BODY)
    doubts = [failure_of(one) for one in result.verdicts if doubts_the_force(one)]
    lines = [blocks.paragraph(words("stability.also-missed", failure=one), width, BODY) for one in doubts]
    return blocks.stack([tables.ruled(rows, width), *lines, outcome], 1.3)


def brief(words: Words, result: StabilityResult, whole: StabilityResult) -> Text:
    """The outcome, and the factors against sliding and overturning."""
    factors = {"sliding": result.sliding_factor, "overturning": result.overturning_factor}
    found = [words(f"stability.brief-{name}", value=one) for name, one in factors.items() if one is not None]
    return (*said(words, conclusion(whole)), *literal(" "), *listed(words, *found))


def _judged(words: Words, verdict: StabilityVerdict) -> list[Text]:
    value, limit = (said(words, phrase) for phrase in value_and_limit(verdict))
    if verdict.limit is not None:
        limit = words("stability.at-least" if is_factor(verdict) else "stability.at-most", limit=limit)
    if verdict.value is None:  # the lines below say why
        value = words("summary.none")
    return [value, limit, words("stability.met" if verdict.passed else "stability.missed")]


def columns(
    desk: Desk, problem: Problem, body: GravityWall, result: StabilityResult, *, dimensioned: bool
) -> list[Block]:
    """They give the wall's sizes too, unless the drawing is `dimensioned`."""
    words, working = desk.words, StabilityWorking.of(result)
    found = [
        *data.given_columns(desk, problem),
        desk.column("stability.body", _body(words, problem, body, dimensioned)),
    ]
    if working.active.water_force:
        found.insert(0, desk.column(f"{problem.loading_side}.total", whole_load(words, working.active)))
    found.append(desk.column("stability.sliding", _sliding(words, body, working)))
    found.append(desk.column("stability.overturning", _overturning(words, result)))
    return found + [
        desk.column("stability.ground", lines) for lines in [_ground(words, body, working)] if lines
    ]


def cases(desk: Desk, whole: StabilityResult) -> list[Block]:
    outcomes = [
        desk.words("given.named", name=name, values=desk.words(f"outcome.{case.outcome}"))
        for name, case in StabilityWorking.of(whole).cases
    ]
    return [desk.column("stability.cases", outcomes)] if outcomes else []


def _body(words: Words, problem: Problem, body: GravityWall, dimensioned: bool) -> list[Text]:
    lines, corners = [], [corner - body.shape.toe for corner in body.shape.from_toe]
    if not dimensioned and not body.is_outlined:
        lines.append(words("stability.given-crest", crest=body.crest_width, batter=body.front_batter))
    elif not dimensioned and len(corners) <= _MOST_CORNERS:
        lines.append(listed(words, *(words("task.corner", x=at.real, y=at.imag) for at in corners)))
    depths = {} if dimensioned else {"embedment": body.embedment, "water-height": body.front_water}
    lines.append(
        listed(words, *(words(f"stability.{name}", value=depth) for name, depth in depths.items() if depth))
    )
    lines.append(words("stability.wall-weight", value=body.unit_weight))
    strength = "strength" if body.base_coefficient is None else "coefficient"
    values = {"friction": body.base_friction, "mu": body.base_coefficient, "cohesion": body.base_cohesion}
    lines.append(words(f"stability.base-{strength}", **values))
    if body.snip:
        lines.append(
            words("stability.factors", condition=body.condition_factor, reliability=body.reliability_factor)
        )
    for part in (part for part in givens(as_given(problem)) if part.table == "foundation"):
        lines.append(
            words("given.named", name=part.name or words("report.foundation"), values=data.line(words, part))
        )
    return [line for line in lines if line]


def _sliding(words: Words, body: GravityWall, working: StabilityWorking) -> list[Text]:
    balance = working.balance
    contact = balance.remotest.bearing.contact
    length = words(
        "report-symbol.b" if contact is Contact.FULL or not body.base_cohesion else "report-symbol.bc"
    )
    friction = words("stability.base-tangent" if body.base_coefficient is None else "report-symbol.mu")
    kind = "-lifted" if balance.vertical <= 0 else "-front" if working.front else ""
    lines = [words(f"stability.resisting{kind}", friction=friction, length=length, value=balance.resisting)]
    if body.snip:
        same = balance.capped.resisting == balance.resisting
        symbol = words("stability.resisting-symbol" if same else "stability.capped-symbol")
        lines.append(words("stability.allowed", symbol=symbol, value=balance.snip_allowed))
    return lines + [words("verdict.nothing-drives")] * (balance.sliding_factor is None)


def _overturning(words: Words, result: StabilityResult) -> list[Text]:
    """With loads over the heel, each loading that a result or a verdict is of, by its name."""
    balance, drawn = StabilityWorking.of(result).balance, drawn_state(result)
    hardest, lines = max(balance.states, key=lambda state: state.bearing.peak), []
    for state in dict.fromkeys((drawn, balance.remotest, hardest, balance.states[0])):
        bearing, name = state.bearing, loading_name(balance, state)
        if name and bearing.stands:
            lines.append(words("stability.loading", name=name, value=bearing.eccentricity, peak=bearing.peak))
        elif not name and bearing.eccentricity is not None:
            lines.append(words("stability.eccentricity-found", value=bearing.eccentricity))
    contact = balance.remotest.bearing.contact
    lines.append(words(f"contact.{contact}"))
    return lines if balance.remotest.bearing.stands else [*lines, words(f"stability.verdict-{contact}")]


def _ground(words: Words, body: GravityWall, working: StabilityWorking) -> list[Text]:
    """The soil that bears least, and the layer on which the wall slides soonest."""
    lines = []
    if one := min(working.capacities, key=lambda one: one.factor, default=None):
        lines.append(words(f"stability.by-{body.bearing_method}"))
        text = words("stability.capacity", capacity=one.capacity, pressure=one.pressure)
        lines.append(words("given.named", name=name, values=text) if (name := soil_name(one.soil)) else text)
    if slide := min(
        (one for one in working.slides if one.factor), key=lambda one: one.factor or 0, default=None
    ):
        text = words("stability.deep", resisting=slide.resisting, driving=slide.driving)
        lines.append(words("given.named", name=soil_name(slide.soil), values=text))
    return lines


def remarks(words: Words, problem: Problem, body: GravityWall, result: StabilityResult) -> list[Text]:
    working = StabilityWorking.of(result)
    balance, tipping, capped = working.balance, working.tipping, working.balance.capped
    own, contact = 2 if body.slab else 1, balance.remotest.bearing
    soils, shaken = len(balance.named("part")) - own, len(working.placings) > 1
    is_capped = (capped.friction, capped.cohesion) != (body.base_friction, body.base_cohesion)
    holding = {
        "note-stem" if body.slab else "note-wall": soils >= 0 and balance.named("part"),
        "note-soil" if soils == 1 else "note-layers": soils > 0,
        "note-virtual": body.carries_soil,
        "note-toe-soil" if body.toe_soil else "note-no-toe-soil": body.embedment
        and (body.toe or body.toe_soil),
        "note-loads": balance.loads,
        "note-push": balance.named("push"),
        "note-places": working.places,
        "note-inertia": soils > 0 and balance.named("inertia"),
        "note-front-rankine" if body.front_coefficient is None else "note-front": working.front,
        "note-capped": body.snip and is_capped,
        "note-contact": body.base_cohesion and contact.contact in (Contact.PARTIAL, Contact.OVERTURNS),
        "note-front-water" if body.front_water else "note-water": balance.named("uplift"),
        "note-raised" if balance.is_raised else "note-seismic": shaken,
        "note-other-height": tipping is not balance,
        "note-no-static": NO_STATIC_ANSWER in result.verdicts,
        "note-broken": not problem.wall.is_plane,
    }
    values = {
        "face": str(own + 1),
        "coefficient": body.front_coefficient,
        "front": -working.front.horizontal if working.front else 0,
        "length": contact.length,
        "holding": tipping.holding_moment,
        "turning": tipping.turning_moment,
        **{"friction": capped.friction, "cohesion": capped.cohesion, "value": capped.resisting},
    }
    sentences = [words(f"stability.{key}", **values) for key, holds in holding.items() if holds]
    return (
        [tuple(run for sentence in sentences if sentence for run in (*literal(" "), *sentence))[1:]]
        if sentences
        else []
    )
