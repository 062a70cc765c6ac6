"""The values under the `stability` figure: the table of moments, the data and the verdicts."""

from poncelet.figures.layout import tables
from poncelet.figures.layout.composer import Composer
from poncelet.figures.layout.notes import given_columns, is_shaken, wall_friction
from poncelet.problem.model import GravityWall, Problem
from poncelet.sheet import blocks
from poncelet.sheet.blocks import Block
from poncelet.sheet.style import BODY
from poncelet.statics.coulomb.poncelet import PonceletWorking
from poncelet.statics.results import SideWorking, StabilityResult, StabilityVerdict
from poncelet.statics.stability.base import Contact
from poncelet.statics.stability.cantilever import FIRST_SOIL
from poncelet.statics.stability.verdicts import (
    NO_STATIC_ANSWER,
    STATIC,
    conclusion,
    doubts_the_force,
    failure_of,
    is_factor,
    kind_of,
    value_and_limit,
)
from poncelet.statics.stability.working import Balance, StabilityWorking, WallForce
from poncelet.words import Words, listed
from poncelet.words.text import Text, literal
from poncelet.words.units import current_system

_COLUMNS = ("force", "vertical", "x", "holding", "horizontal", "y", "turning")


def has_simple_ground(working: StabilityWorking) -> bool:
    """One dry soil under a plane surface, as Poncelet's construction needs: its data take few lines."""
    return isinstance(SideWorking.of(working.active), PonceletWorking)


def force_symbol(words: Words, force: WallForce) -> Text:
    return words(f"stability.{force.name}", face=str(force.face or ""))


def moments(composer: Composer, result: StabilityResult, width: float) -> Block:
    """Each force's parts, with their arms and moments about the toe."""
    words, balance = composer.words, StabilityWorking.of(result).balance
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
            words("stability.sum-horizontal", value=result.driving),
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


def verdicts(composer: Composer, result: StabilityResult, width: float) -> Block:
    """Each value beside its limit, with and without any earthquake, and the verdict on the whole wall."""
    words = composer.words

    def headings(value: str) -> list[Text]:
        return [words(f"stability.column-{name}") for name in (value, "limit", "met")]

    static = {kind_of(one): one for one in result.verdicts if one.name.startswith(STATIC)}
    own = [one for one in result.verdicts if not (one.name.startswith(STATIC) or doubts_the_force(one))]
    rows = [[words("report-column.check"), *headings("shaken" if static else "value")]]
    rows += [[words(f"stability.check-{one.name}"), *_judged(words, one)] for one in own]
    if static:
        rows[0] += headings("static")
        for row, one in zip(rows[1:], own, strict=True):
            row += _judged(words, static.get(one.name, NO_STATIC_ANSWER))
    whole = blocks.paragraph(_conclusion(words, result), width, BODY)
    doubts = [failure_of(one) for one in result.verdicts if doubts_the_force(one)]
    lines = [blocks.paragraph(words("stability.also-missed", failure=one), width, BODY) for one in doubts]
    return blocks.stack([tables.ruled(rows, width), *lines, whole], 1.3)


def _conclusion(words: Words, result: StabilityResult) -> Text:
    said = conclusion(result)
    return words(said.key, **said.values)


def brief(words: Words, result: StabilityResult) -> Text:
    """The verdict on the whole wall, and the factors against sliding and overturning."""
    factors = {"sliding": result.sliding_factor, "overturning": result.overturning_factor}
    found = [words(f"stability.brief-{name}", value=one) for name, one in factors.items() if one is not None]
    return (*_conclusion(words, result), *literal(" "), *listed(words, *found))


def _judged(words: Words, verdict: StabilityVerdict) -> list[Text]:
    value, limit = (words(phrase.key, **phrase.values) for phrase in value_and_limit(verdict))
    if verdict.limit is not None:
        limit = words("stability.at-least" if is_factor(verdict) else "stability.at-most", limit=limit)
    if verdict.value is None:  # the lines below say why
        value = words("summary.none")
    return [value, limit, words("stability.met" if verdict.passed else "stability.missed")]


def columns(
    composer: Composer, problem: Problem, body: GravityWall, result: StabilityResult, *, dimensioned: bool
) -> list[Block]:
    """They give the wall's sizes too, unless the drawing is `dimensioned`."""
    words, working = composer.words, StabilityWorking.of(result)
    weight, base = words("stability.wall-weight", value=body.unit_weight), _base(words, body)
    if dimensioned and has_simple_ground(working) and not problem.seismic and not body.slab:
        soil = problem.soil
        lines = [
            listed(
                words,
                words("value.unit_weight", value=soil.unit_weight),
                words("value.friction", value=soil.friction),
            ),
            listed(words, wall_friction(words, problem), weight),
        ]
        given = [composer.column("heading.given", lines + base)]
    else:
        lines = [weight, *base] if dimensioned else [*_sizes(words, body), weight, *base]
        given = [*given_columns(composer, problem), composer.column("stability.body", lines)]
    return [
        *given,
        composer.column("stability.sliding", _sliding(words, body, result)),
        composer.column("stability.overturning", _overturning(words, result)),
    ]


def _sizes(words: Words, body: GravityWall) -> list[Text]:
    sizes = [words("stability.given-crest", crest=body.crest_width, batter=body.front_batter)]
    return [*sizes, words("stability.embedment", value=body.embedment)] if body.embedment else sizes


def _base(words: Words, body: GravityWall) -> list[Text]:
    strength = words("stability.base-strength", friction=body.base_friction, cohesion=body.base_cohesion)
    if body.base_coefficient is not None:
        strength = words("stability.base-coefficient", mu=body.base_coefficient, cohesion=body.base_cohesion)
    return [
        strength,
        words("stability.factors", condition=body.condition_factor, reliability=body.reliability_factor),
    ]


def _is_capped(body: GravityWall, working: StabilityWorking) -> bool:
    """Whether the code of practice credits the base with less strength than was given."""
    capped = working.balance.capped
    return (capped.friction, capped.cohesion) != (body.base_friction, body.base_cohesion)


def _resistance(words: Words, body: GravityWall, result: StabilityResult) -> Text:
    working = StabilityWorking.of(result)
    contact = working.balance.remotest.contact
    if contact is Contact.LIFTS:
        return words("stability.resisting-lifted", value=result.resisting)
    whole = contact is Contact.FULL or not body.base_cohesion
    length = words("report-symbol.b" if whole else "report-symbol.bc")
    key = "stability.resisting-front" if working.front else "stability.resisting"
    friction = words("stability.base-tangent" if body.base_coefficient is None else "report-symbol.mu")
    return words(key, friction=friction, length=length, value=result.resisting)


def _sliding(words: Words, body: GravityWall, result: StabilityResult) -> list[Text]:
    same = StabilityWorking.of(result).balance.capped.resisting == result.resisting
    symbol = words("stability.resisting-symbol" if same else "stability.capped-symbol")
    allowed = words("stability.allowed", symbol=symbol, value=result.snip_allowed)
    lines = [_resistance(words, body, result), allowed]
    if result.sliding_factor is None:
        lines.append(words("verdict.nothing-drives"))
    return lines


def _overturning(words: Words, result: StabilityResult) -> list[Text]:
    balance = StabilityWorking.of(result).balance
    bearing, found = balance.bearing, "loaded" if balance.loads else "found"
    lines = [words(f"contact.{bearing.contact}")]
    if result.eccentricity is not None:
        lines.insert(0, words(f"stability.eccentricity-{found}", value=result.eccentricity))
    if not balance.remotest.stands:
        lines.append(words(f"stability.verdict-{balance.remotest.contact}"))
    return lines


def cantilever_remarks(words: Words, balance: Balance) -> list[Text]:
    """What the numbered weights are, and how the loads over the heel count. None for a gravity wall."""
    count = sum(force.name.endswith("part") for force in balance.forces)
    if not count:
        return []
    key = {FIRST_SOIL - 1: "parts", FIRST_SOIL: "parts-soil"}.get(count, "parts-layers")
    notes = [words(f"stability.note-{key}")]
    if balance.loads:
        notes.append(words("stability.note-loads", value=balance.load_vertical, moment=balance.load_moment))
    if any(force.name == "push" for force in balance.forces):
        notes.append(words("stability.note-push"))
    if any(force.name == "inertia" for force in balance.forces):
        notes.append(words("stability.note-inertia"))
    return notes


def remarks(words: Words, problem: Problem, body: GravityWall, result: StabilityResult) -> list[Text]:
    working = StabilityWorking.of(result)
    balance, tipping = working.balance, working.tipping
    notes, capped, front = cantilever_remarks(words, balance), balance.capped, working.front
    if front:
        notes.append(
            words("stability.note-front", coefficient=body.front_coefficient, value=-front.horizontal)
        )
    if _is_capped(body, working):
        notes.append(
            words(
                "stability.note-capped",
                friction=capped.friction,
                cohesion=capped.cohesion,
                value=capped.resisting,
            )
        )
    if body.base_cohesion and balance.remotest.contact in (Contact.PARTIAL, Contact.OVERTURNS):
        notes.append(words("stability.note-contact", length=balance.remotest.length, value=capped.resisting))
    if any(force.name == "uplift" for force in balance.forces):
        notes.append(words("stability.note-water"))
    if is_shaken(problem):
        notes.append(words("stability.note-raised" if balance.is_raised else "stability.note-seismic"))
    if tipping is not balance:
        notes.append(
            words(
                "stability.note-other-height", holding=tipping.holding_moment, turning=tipping.turning_moment
            )
        )
    if NO_STATIC_ANSWER in result.verdicts:
        notes.append(words("stability.note-no-static"))
    if not problem.wall.is_plane:
        notes.append(words("stability.note-broken"))
    return notes
