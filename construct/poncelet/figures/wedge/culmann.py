"""The `culmann` figure: the construction on each face, with its trial wedges and its force polygon."""

from collections.abc import Iterator

from poncelet.figures.ink import Scene
from poncelet.figures.layout import notes, tables
from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.figure import Figure, Item, Panel, Row, Section, Sketch
from poncelet.figures.wedge import captions, room
from poncelet.figures.wedge.face import Face, faces
from poncelet.figures.wedge.force_polygon import NARROWEST, ROOM, force_polygon
from poncelet.sheet import blocks
from poncelet.sheet.blocks import Block
from poncelet.sheet.style import SMALL
from poncelet.statics.results import Solution, sides_of
from poncelet.statics.wedge.culmann.steps import is_cracked
from poncelet.words.text import Text, literal

_LEAST_LISTED_CRACK = 0.005  # a shallower one prints as 0.00
_TALLEST = 135  # mm
_WORTH_ITS_WORKING = 36  # mm of wall; on a lower one the polygon and then the table give way


def figure(desk: Desk, solution: Solution) -> Iterator[Figure]:
    """With the polygon and the table under the drawing; or on a small sheet with less."""
    problem, words, sides = solution.problem, desk.words, sides_of(solution)
    drawn = faces(desk, solution, compared=True)
    values = [*notes.given_columns(desk, problem), *(notes.total(desk, *side) for side in sides.items())]
    brief, unloaded = [], drawn[0].choice.unloaded
    if len(drawn) == 1 and unloaded and unloaded.limit:
        force = words(f"{drawn[0].side}.force", value=sides[drawn[0].side].force)
        brief = [force, words("culmann.limit", value=unloaded.limit.plane.exit.real)]
    panels = [Panel("construction", face.paint, desk.tallest(_TALLEST)) for face in drawn]
    ways = list(zip(*(_under(desk, solution, face) for face in drawn), strict=True))
    for way in ways if desk.frame.promised and len(drawn) == 1 else ways[:1]:
        items = [
            Section(
                face.side,
                [
                    Section(
                        f"face-{face.stretch.face + 1}", [panel, *under], face.heading if drawn[1:] else ()
                    )
                ],
            )
            for face, panel, under in zip(drawn, panels, way, strict=True)
        ]
        least = 0 if way is ways[-1] or drawn[1:] else min(_WORTH_ITS_WORKING, 1.2 * desk.lowest_wall)
        heading, remarks = words(f"{problem.side}.culmann"), _remarks(desk, solution, drawn)
        yield Figure(heading, items, problem.wall.height, values, remarks, brief, gap=6, least=least)


def scenes(desk: Desk, solution: Solution) -> list[Scene]:
    return [face.scene() for face in faces(desk, solution)]


def _under(desk: Desk, solution: Solution, face: Face) -> list[list[Item]]:
    """What may stand under a drawing, from the most to the least: the polygon goes first, the result last."""
    wedge, polygons = face.stretch.wedge, []
    if wedge and (desk.has_notes or desk.in_report or desk.options.part):
        polygons = [
            Sketch(
                "polygon", lambda space: force_polygon(desk, face.side, wedge, space.width), NARROWEST, ROOM
            )
        ]
    if not desk.options.values or not (desk.has_notes or desk.in_report):
        return [[*polygons], []]
    table, found = _table(desk, face), _found(desk, solution, face) if desk.has_notes else []
    beside = [blocks.stack([*table, *found], 2)] if table or found else []
    whole: list[Item] = [*polygons, *beside]
    return [
        whole if desk.width < room.NARROW else [Row(whole, 0, 4)],
        [blocks.flow([*table, *found], desk.width, 4)] if beside else [],
        [*found[:1]],
    ]


def _table(desk: Desk, face: Face) -> list[Block]:
    words, trials = desk.words, face.choice.trials
    bent, cracks = face.stretch.equation.bent, any(trial.crack >= _LEAST_LISTED_CRACK for trial in trials)
    names = ["line" if bent or cracks else "plane", "first-angle" if bent else "angle"]
    names += ["crack", "weight", "force"] if cracks else ["weight", "force"]
    rows = [[words(f"culmann.column-{name}") for name in names]]
    for number, trial in enumerate(trials, 1):
        depth = [words("culmann.depth", value=trial.crack)] if cracks else []
        forces = (words("value.number", value=value) for value in (trial.weight, trial.force))
        rows.append([literal(str(number)), words("value.degrees", value=trial.theta), *depth, *forces])
    return [tables.within(rows, (0.5, *(1 for _ in names[1:])), desk.width, 4)] if trials else []


def _found(desk: Desk, solution: Solution, face: Face) -> list[Block]:
    words, stretch, choice, lines = desk.words, face.stretch, face.choice, []
    if choice.plotted and not choice.by_weights:
        lines.append(words("culmann.directions", axis=choice.slope, base=choice.base))
    if stretch.wedge:
        key, symbol = (
            "culmann.found_bent" if stretch.wedge.bent else "culmann.found",
            words(f"{face.side}.symbol"),
        )
        lines.append(words(key, symbol=symbol, value=stretch.whole_force, angle=stretch.slip_angle))
    if bare := choice.unloaded:
        name = words("culmann.without_line_load" if bare.line_load else "culmann.without_loads")
        symbol = words("culmann.unloaded_symbol")
        lines.append(words("culmann.unloaded", symbol=symbol, value=bare.stretch.whole_force, name=name))
    # The checks are of the whole side, and stand once, under its lowest face.
    is_lowest = stretch.face == len(solution.problem.wall.faces) - 1
    checks = sides_of(solution)[face.side].checks if is_lowest else ()
    compared = [words(f"check.{check.name}", value=check.value, expected=check.expected) for check in checks]
    found = [blocks.stack([blocks.text_line(line, SMALL) for line in lines])] if lines else []
    return found + ([notes.checks_column(desk, checks, compared)] if checks else [])


def _remarks(desk: Desk, solution: Solution, drawn: list[Face]) -> list[Text]:
    words, explains = desk.words, not room.is_short(desk)
    plotted = [face.choice for face in drawn if face.choice.plotted]
    applies = {
        "by_weights": explains and any(choice.by_weights for choice in plotted),
        "by_polygons": explains and any(not choice.by_weights for choice in plotted),
        "cracked": explains and any(is_cracked(face.stretch.wedge) for face in drawn),
        "bent": explains and any(face.stretch.equation.bent for face in drawn),
        "stands": any(face.choice.stands for face in drawn),
        "no_wedge": any(face.stretch.wedge is None for face in drawn),
    }
    remarks = [words(f"culmann.{key}") for key, holds in applies.items() if holds]
    for face in drawn:
        if face.choice.unloaded and (limit := face.choice.unloaded.limit):
            remarks.append(words(f"culmann.limit_{face.side}", value=limit.plane.exit.real))
    for result in sides_of(solution).values():
        remarks += captions.against_the_wall(words, result)
    return remarks + notes.approximate(desk, solution)
