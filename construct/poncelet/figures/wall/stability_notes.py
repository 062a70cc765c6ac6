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
from poncelet.statics.results import CaseResult, Solution, StabilityResult, StabilityVerdict
from poncelet.statics.stability import verdicts as judging
from poncelet.statics.stability.base import Contact
from poncelet.statics.stability.working import StabilityWorking, State, WallForce
from poncelet.words import Phrase, Words, listed
from poncelet.words.text import Text, literal
from poncelet.words.units import current_system

COLUMNS = ("force", "vertical", "x", "holding", "horizontal", "y", "turning")
_DIMENSIONED = ("crest", "front-batter", "embedment", "front-water")  # of the givens, by their names
_LISTED_ALREADY = ("toe", "heel", "slab")
_MOST_CORNERS = 12  # that are listed
_NO_FORCE = 1e-12  # of a force: a smaller component is rounding


def said(words: Words, phrase: Phrase) -> Text:
    return words(phrase.key, **phrase.values)


def of_case(words: Words, heading: Text, case: Solution) -> Text:
    return (
        words("stability.governing-case", heading=heading, name=case.name)
        if isinstance(case, CaseResult)
        else heading
    )


def force_symbol(words: Words, force: WallForce, *, in_full: bool = True) -> Text:
    symbol = words(f"stability.{force.name}", face=str(force.face or ""))
    return words("stability.lightened", symbol=symbol) if force.lightened and in_full else symbol


def parts_of(force: WallForce) -> list[float | None]:
    """For the `COLUMNS` after its name. None where it has no such part."""
    least = _NO_FORCE * abs(complex(force.horizontal, force.vertical))
    down = [force.vertical, force.arm.real] if abs(force.vertical) > least else [None, None]
    across = [force.horizontal, force.arm.imag] if abs(force.horizontal) > least else [None, None]
    return [*down, (down[0] and force.holding_moment) or None, *across, force.turning_moment or None]


def named(words: Words, key: str, verdict: StabilityVerdict) -> Text:
    """A verdict's name, with the loading or the layer that it is of."""
    when = judging.circumstance(verdict)
    return words("verdict.when", name=words(key), when=when) if when else words(key)


def drawn_state(result: StabilityResult) -> State:
    """That which governs: the remotest resultant, unless the pressure comes nearer to its limit."""
    balance, used = (
        StabilityWorking.of(result).balance,
        {one.name: judging.usage(one) for one in result.verdicts},
    )
    return balance.hardest if used.get("pressure", 0) > used["eccentricity"] else balance.remotest


def moments(words: Words, result: StabilityResult, width: float) -> Block:
    """Each force's parts, with their arms and moments about the toe. The loads over the heel come last."""
    balance, of_force = StabilityWorking.of(result).balance, f".{current_system().force_decimals}f"

    def row(force: WallForce) -> list[Text]:
        cells = zip(parts_of(force), (of_force, ".2f", of_force) * 2, strict=True)
        values = (
            words("summary.none") if value is None else literal(words.result(value, spec))
            for value, spec in cells
        )
        return [force_symbol(words, force), *values]

    totals = {"vertical": balance.vertical, "holding": balance.holding_moment}
    totals |= {"horizontal": balance.driving, "turning": balance.turning_moment}
    total = [
        words(f"stability.sum-{name}", value=totals[name]) if name in totals else () for name in COLUMNS[1:]
    ]
    rows = [[words(f"stability.column-{name}") for name in COLUMNS], *map(row, balance.forces)]
    rows += [[words("stability.sum"), *total], *map(row, balance.loads)]
    return tables.ruled(rows, width, total=not balance.loads)


def verdicts(words: Words, result: StabilityResult, whole: StabilityResult, width: float) -> Block:
    """Each value beside its limit, with and without any earthquake, and the outcome of the `whole`."""
    pairs = judging.paired(result)
    cases = ("shaken", "static") if len(pairs[0]) > 1 else ("value",)
    rows = [[words("report-column.check")]]
    rows[0] += [words(f"stability.column-{name}") for case in cases for name in (case, "limit", "met")]
    for pair in pairs:
        rows.append([named(words, f"stability.check-{pair[0].name}", pair[0])])
        rows[-1] += [cell for verdict in pair for cell in _judged(words, verdict)]
    lines = [*also_missed(words, result), said(words, judging.conclusion(whole))]
    return blocks.stack(
        [tables.ruled(rows, width), *(blocks.paragraph(line, width, BODY) for line in lines)], 1.3
    )


def also_missed(words: Words, result: StabilityResult) -> list[Text]:
    missed = filter(judging.doubts_the_force, result.verdicts)
    return [words("stability.also-missed", failure=judging.failure_of(one)) for one in missed]


def brief(words: Words, whole: StabilityResult) -> Text:
    """The outcome and, of one case, the factors against sliding and overturning."""
    factors = {"sliding": whole.sliding_factor, "overturning": whole.overturning_factor}
    found = [words(f"stability.brief-{name}", value=one) for name, one in factors.items() if one is not None]
    found = [] if StabilityWorking.of(whole).cases else found
    return (*said(words, judging.conclusion(whole)), *literal(" "), *listed(words, *found))


def _judged(words: Words, verdict: StabilityVerdict) -> list[Text]:
    value, limit = (said(words, phrase) for phrase in judging.value_and_limit(verdict))
    if verdict.limit is not None:
        limit = words(
            "stability.at-least" if judging.is_factor(verdict) else "stability.at-most", limit=limit
        )
    return [value, limit, words("stability.met" if verdict.passed else "stability.missed")]


def given(
    desk: Desk, problem: Problem, body: GravityWall, whole: StabilityResult, *, dimensioned: bool
) -> list[Block]:
    """They give the wall's sizes too, unless the drawing is `dimensioned`."""
    words, lines, corners = desk.words, [], [corner - body.shape.toe for corner in body.shape.corners]
    if body.is_outlined and not dimensioned and len(corners) <= _MOST_CORNERS:
        lines.append(listed(words, *(data.place(words, corner) for corner in corners)))
    left_out = _LISTED_ALREADY + _DIMENSIONED * dimensioned
    for part in givens(as_given(problem)):
        values = [data.statement(words, one) for one in part.givens if one.name not in left_out]
        if part.table == "stability":
            lines += [listed(words, *values[start : start + 2]) for start in range(0, len(values), 2)]
        elif part.table == "foundation":
            lines += [
                words(
                    "given.named", name=part.name or words("report.foundation"), values=listed(words, *values)
                )
            ]
    cases = StabilityWorking.of(whole).cases
    outcomes = [
        words("given.named", name=name, values=words(f"outcome.{case.outcome}")) for name, case in cases
    ]
    found = [*data.given_columns(desk, problem), desk.column("stability.body", lines)]
    return [*found, desk.column("stability.cases", outcomes)] if cases else found


def sums(desk: Desk, body: GravityWall, result: StabilityResult, *, totals: bool) -> Block:
    """What the verdicts are made of. With loads over the heel, each loading that one is of, by its name."""
    words, working = desk.words, StabilityWorking.of(result)
    balance, contact = working.balance, working.balance.remotest.bearing.contact
    length = words(f"report-symbol.{'b' if contact is Contact.FULL or not body.base_cohesion else 'bc'}")
    friction = words("stability.base-tangent" if body.base_coefficient is None else "report-symbol.mu")
    kind = "-lifted" if balance.vertical <= 0 else "-front" if working.front else ""
    lines = whole_load(words, working.active) if working.active.water_force else []
    if totals:  # in place of the table of moments
        lines.append(words("stability.forces", vertical=balance.vertical, driving=balance.driving))
        lines.append(
            words("stability.moments", holding=balance.holding_moment, turning=balance.turning_moment)
        )
    lines.append(
        words(f"stability.resisting{kind}", friction=friction, length=length, value=balance.resisting)
    )
    for state in balance.telling:
        bearing, name = state.bearing, judging.loading_name(balance, state)
        if name and bearing.stands:
            lines.append(words("stability.loading", name=name, value=bearing.eccentricity, peak=bearing.peak))
        elif not name and bearing.eccentricity is not None:
            lines.append(words("stability.eccentricity-found", value=bearing.eccentricity))
    lines.append(words(f"contact.{contact}"))
    for one in working.capacities[:1]:
        lines.append(
            words(f"stability.by-{body.bearing_method}", capacity=one.capacity, pressure=one.pressure)
        )
    for slide in (slide for slide in working.slides[:1] if slide.factor):
        lines.append(words("stability.deep", resisting=slide.resisting, driving=slide.driving))
    return desk.column("stability.sums", lines)


def remarks(
    words: Words, problem: Problem, body: GravityWall, result: StabilityResult, *, worked: bool
) -> list[Text]:
    """One paragraph: what the symbols mean and, if it is `worked`, the rules that the sums follow."""
    working = StabilityWorking.of(result)
    balance, tipping, capped = working.balance, working.tipping, working.balance.capped
    bearing, soils = balance.remotest.bearing, balance.weighing("soil")
    is_capped = capped.resisting != balance.resisting
    meanings = {
        f"verdict-{bearing.contact}": not bearing.stands,
        f"note-{balance.forces[0].part}": balance.named("part"),
        "note-soil" if len(soils) == 1 else "note-layers": soils,
        "note-toe-soil": balance.named("toe-soil"),
        "note-loads": balance.loads,
        "note-places": working.places,
        "note-no-static": judging.NO_STATIC_ANSWER in result.verdicts,
        "note-broken": not problem.wall.is_plane,
    }
    rules = {
        "note-push": balance.named("push"),
        "note-inertia": soils and balance.named("inertia"),
        "note-front-rankine" if body.front_coefficient is None else "note-front": working.front,
        "note-capped" if is_capped else "note-snip": body.snip,
        "note-contact": body.base_cohesion and bearing.contact in (Contact.PARTIAL, Contact.OVERTURNS),
        "note-raised" if balance.is_raised else "note-seismic": len(working.placings) > 1,
        "note-other-height": tipping is not balance,
    }
    values = {
        "face": str(len(body.parts) + 1),
        "front": working.front and -working.front.horizontal,
        "length": bearing.length,
    }
    values |= {"holding": tipping.holding_moment, "turning": tipping.turning_moment}
    values |= {"friction": capped.friction, "cohesion": capped.cohesion, "value": capped.resisting}
    holding = [key for key, holds in (meanings | rules if worked else meanings).items() if holds]
    sentences = filter(None, (words(f"stability.{key}", **values) for key in holding))
    return [tuple(run for sentence in sentences for run in (*literal(" "), *sentence))[1:]] if holding else []
