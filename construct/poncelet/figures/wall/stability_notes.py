"""The values under the `stability` figure: the table of moments, the data and the verdicts."""

from poncelet.figures.layout.composer import Composer
from poncelet.figures.layout.notes import given_columns, is_shaken, listed
from poncelet.problem.model import GravityWall, Problem
from poncelet.sheet import blocks
from poncelet.sheet.blocks import Block
from poncelet.sheet.style import SMALL
from poncelet.statics.coulomb.poncelet import PonceletWorking
from poncelet.statics.results import SideWorking, StabilityResult
from poncelet.statics.stability.working import Contact, StabilityWorking, WallForce
from poncelet.words import Words
from poncelet.words.text import Text, literal

_COLUMNS = ("force", "vertical", "x", "holding", "horizontal", "y", "turning")
_NARROWEST_GAP, _WIDEST_GAP = 1, 10  # mm between them


def has_simple_ground(working: StabilityWorking) -> bool:
    """One dry soil under a plane surface, as Poncelet's construction needs: its data take few lines."""
    return isinstance(SideWorking.of(working.active), PonceletWorking)


def force_symbol(words: Words, force: WallForce) -> Text:
    return words(f"stability.{force.name}", face=str(force.face or ""))


def moments(composer: Composer, result: StabilityResult) -> Block:
    """Each force's parts, with their arms and moments about the toe."""
    words, working = composer.words, StabilityWorking.of(result)

    def cell(value: float, spec: str, acting: float) -> Text:
        """A dash where the part of the force that it belongs to, `acting`, is zero."""
        return literal(words.number(value, spec)) if acting else words("summary.none")

    rows = [[words(f"stability.column-{name}") for name in _COLUMNS]]
    rows += [
        [
            force_symbol(words, force),
            cell(force.vertical, ".1f", force.vertical),
            cell(force.arm.real, ".2f", force.vertical),
            cell(force.holding_moment, ".1f", force.holding_moment),
            cell(force.horizontal, ".1f", force.horizontal),
            cell(force.arm.imag, ".2f", force.horizontal),
            cell(force.turning_moment, ".1f", force.turning_moment),
        ]
        for force in working.forces
    ]
    rows.append(
        [
            words("stability.sum"),
            words("stability.sum-vertical", value=working.vertical),
            (),
            words("stability.sum-holding", value=working.holding_moment),
            words("stability.sum-horizontal", value=result.driving),
            (),
            words("stability.sum-turning", value=working.turning_moment),
        ]
    )
    cells = [[blocks.text_line(cell, SMALL) for cell in row] for row in rows]
    widths = [max(cell.box.width for cell in column) for column in zip(*cells, strict=True)]
    gap = max(min((composer.width - sum(widths)) / (len(widths) - 1), _WIDEST_GAP), _NARROWEST_GAP)
    head, *forces, total = (_table_row(row, widths, gap) for row in cells)
    rule = blocks.rule(head.box.width)
    return blocks.stack([head, rule, *forces, rule, total], 0.5)


def _table_row(cells: list[Block], widths: list[float], gap: float) -> Block:
    """The first cell flush left, the numbers flush right."""
    padded = [
        blocks.stack([blocks.space(width), cell], align=min(index, 1))
        for index, (cell, width) in enumerate(zip(cells, widths, strict=True))
    ]
    return blocks.row(padded, gap)


def columns(composer: Composer, problem: Problem, body: GravityWall, result: StabilityResult) -> list[Block]:
    words, working = composer.words, StabilityWorking.of(result)
    weight, base = words("stability.wall-weight", value=body.unit_weight), _base(words, body)
    if has_simple_ground(working) and not problem.seismic:
        soil = problem.soil
        lines = [
            listed(
                words,
                words("value.unit_weight", value=soil.unit_weight),
                words("value.friction", value=soil.friction),
            ),
            listed(words, words("value.wall_friction", value=soil.wall_friction), weight),
        ]
        given = [composer.column("heading.given", lines + base)]
    else:
        given = [*given_columns(composer, problem), composer.column("stability.body", [weight, *base])]
    return [
        *given,
        composer.column("stability.sliding", _sliding(words, body, result)),
        composer.column("stability.overturning", _overturning(words, result)),
    ]


def _base(words: Words, body: GravityWall) -> list[Text]:
    return [
        words("stability.base-strength", friction=body.base_friction, cohesion=body.base_cohesion),
        words("stability.factors", condition=body.condition_factor, reliability=body.reliability_factor),
    ]


def _is_capped(body: GravityWall, working: StabilityWorking) -> bool:
    """Whether the code of practice credits the base with less strength than was given."""
    return (working.capped.friction, working.capped.cohesion) != (body.base_friction, body.base_cohesion)


def _resistance_key(working: StabilityWorking) -> str:
    if working.contact is Contact.LIFTS:
        return "stability.resisting-lifted"
    return "stability.resisting-front" if working.front else "stability.resisting"


def _sliding(words: Words, body: GravityWall, result: StabilityResult) -> list[Text]:
    working = StabilityWorking.of(result)
    symbol = words("stability.capped-symbol" if _is_capped(body, working) else "stability.resisting-symbol")
    return [
        words(_resistance_key(working), value=result.resisting),
        _factor(words, "stability.sliding-factor", result.sliding_factor),
        words("stability.allowed", symbol=symbol, value=result.snip_allowed),
        words(f"stability.sliding-{'passed' if result.snip_passed else 'failed'}", value=result.snip_allowed),
    ]


def _overturning(words: Words, result: StabilityResult) -> list[Text]:
    working = StabilityWorking.of(result)
    lines = [_factor(words, "stability.overturning-factor", result.overturning_factor)]
    if result.eccentricity is not None:
        lines.append(words("stability.eccentricity-found", value=result.eccentricity))
    return [
        *lines,
        words(f"contact.{working.contact}"),
        words(f"stability.verdict-{working.contact}"),
    ]


def _factor(words: Words, key: str, factor: float | None) -> Text:
    return words("stability.nothing-drives") if factor is None else words(key, value=factor)


def remarks(words: Words, problem: Problem, body: GravityWall, result: StabilityResult) -> list[Text]:
    working = StabilityWorking.of(result)
    notes, capped, front = [], working.capped, working.front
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
    if any(force.name == "uplift" for force in working.forces):
        notes.append(words("stability.note-water"))
    if is_shaken(problem):
        notes.append(words("stability.note-seismic"))
    if not problem.wall.is_plane:
        notes.append(words("stability.note-broken"))
    return notes
