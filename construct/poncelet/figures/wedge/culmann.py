"""The `culmann` figure: the construction on each face, with its trial wedges and its force polygon."""

from collections.abc import Iterator

from poncelet.figures.ink import Scene
from poncelet.figures.layout import notes, tables
from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.figure import Figure
from poncelet.figures.wedge import captions, sheet
from poncelet.figures.wedge.face import Face, faces
from poncelet.figures.wedge.force_polygon import force_polygon
from poncelet.sheet import blocks
from poncelet.sheet.blocks import Block
from poncelet.sheet.style import SMALL
from poncelet.statics.results import Solution, sides_of
from poncelet.statics.wedge.culmann.steps import is_cracked
from poncelet.words.text import Text, literal

_LEAST_LISTED_CRACK = 0.005  # a shallower one prints as 0.00


def figure(desk: Desk, solution: Solution) -> Iterator[Figure]:
    words, drawn, drawings, brief = desk.words, faces(desk, solution, compared=True), [], []
    for face in drawn:
        values = blocks.stack([*_table(desk, face), *_found(desk, solution, face)], 2)
        wedge, beside = face.stretch.wedge, desk.width - values.box.width - sheet.GAP
        polygons = [force_polygon(desk, face.side, wedge, beside)] if wedge else []
        drawings.append(sheet.Drawing(face.side, face.number, face.heading, face.paint, polygons, [values]))
    if len(drawn) == 1 and (limit := face.choice.limit):
        force = words(f"{face.side}.force", value=sides_of(solution)[face.side].force)
        brief = [force, words("culmann.limit", value=limit.plane.exit.real)]
    heading = words(f"{solution.problem.side}.culmann")
    return sheet.figures(desk, solution, heading, drawings, _remarks(desk, solution, drawn), brief)


def scenes(desk: Desk, solution: Solution) -> list[Scene]:
    return [face.scene() for face in faces(desk, solution)]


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
    return [tables.within(rows, (0.5, *(1 for _ in names[1:])), desk.width)] if trials else []


def _found(desk: Desk, solution: Solution, face: Face) -> Iterator[Block]:
    words, stretch, choice, lines = desk.words, face.stretch, face.choice, []
    if choice.plotted and not choice.by_weights:
        lines.append(words("culmann.directions", axis=choice.slope, base=choice.base))
    if stretch.wedge:
        key = "culmann.found_bent" if stretch.wedge.bent else "culmann.found"
        symbol = words(f"{face.side}.symbol")
        lines.append(words(key, symbol=symbol, value=stretch.whole_force, angle=stretch.slip_angle))
    if bare := choice.unloaded:
        symbol, name = words("culmann.unloaded_symbol"), captions.unloaded(words, bare)
        lines.append(words("culmann.unloaded", symbol=symbol, value=bare.stretch.whole_force, name=name))
    yield blocks.stack([blocks.text_line(line, SMALL) for line in lines if line])
    # The checks are of the whole side, and stand once, under its lowest face.
    checks = sides_of(solution)[face.side].checks
    if checks and desk.has_notes and face.number == len(solution.problem.wall.faces):
        yield notes.checks_column(desk, checks)


def _remarks(desk: Desk, solution: Solution, drawn: list[Face]) -> list[Text]:
    words, explains = desk.words, not sheet.is_short(desk)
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
    limits = {face.side: face.choice.limit.plane.exit.real for face in drawn if face.choice.limit}
    remarks += [words(f"culmann.limit_{side}", value=distance) for side, distance in limits.items()]
    for result in sides_of(solution).values():
        remarks += captions.against_the_wall(words, result)
    return remarks
