"""The `culmann` figure: the construction on each face, with its trial wedges and its force polygon."""

import math

from poncelet.figures.layout import notes
from poncelet.figures.layout.composer import Composer
from poncelet.figures.wedge import captions, room, slip_line
from poncelet.figures.wedge.force_polygon import ROOM, force_polygon
from poncelet.figures.wedge.trial_wedges import TrialWedges
from poncelet.sheet import blocks
from poncelet.sheet.blocks import Block
from poncelet.sheet.marks import Sheet
from poncelet.sheet.style import SMALL
from poncelet.statics.results import Solution, sides_of
from poncelet.statics.wedge.unloaded import unloaded
from poncelet.statics.wedge.working import WedgeFace
from poncelet.words import listed
from poncelet.words.text import Text, literal

_LEAST_LISTED_CRACK = 0.005  # a shallower one prints as 0.00
# In mm.
_TALLEST = 120
_NARROWEST_POLYGON, _BESIDE_POLYGON = 50, 4


def figure(composer: Composer, solution: Solution) -> Sheet:
    problem, words = solution.problem, composer.words
    faces = constructions(composer, solution, compared=True)
    drawings = composer.fit(
        lambda scale: [face.paint(scale) for face in faces],
        problem.wall.height,
        height=composer.tallest(_TALLEST),
    )
    totals = [notes.total(composer, side, result) for side, result in sides_of(solution).items()]
    columns = [*notes.given_columns(composer, problem), *totals]
    remarks = _remarks(composer, solution, faces)
    if len(faces) == 1 and faces[0].limit:
        limit = words("culmann.limit", value=faces[0].limit.plane.exit.real)
        force = words(f"{faces[0].side}.force", value=sides_of(solution)[faces[0].side].force)
        composer.brief = listed(words, force, limit)

    def sheet(body: Block) -> Sheet:
        return composer.sheet(body, words(f"{problem.side}.culmann"), columns, remarks)

    if len(faces) == 1:
        under = room.affordable(composer, _under(composer, solution, faces[0]), sheet)
        return sheet(blocks.stack([*drawings, *under], room.GAP))
    panels = [
        composer.panel(
            blocks.stack([drawing, *_under(composer, solution, face)[0]], room.GAP), heading(composer, face)
        )
        for face, drawing in zip(faces, drawings, strict=True)
    ]
    return sheet(blocks.stack(panels, 6))


def constructions(composer: Composer, solution: Solution, *, compared: bool = False) -> list[TrialWedges]:
    """One a face, on the wedge through its foot; if `compared`, with the curve without the loads."""
    return [
        TrialWedges(
            composer,
            solution.problem,
            side,
            WedgeFace.of(face).stretches[-1],
            unloaded(result, index) if compared else None,
        )
        for side, result in sides_of(solution).items()
        for index, face in enumerate(result.faces)
    ]


def _under(composer: Composer, solution: Solution, face: TrialWedges) -> list[list[Block]]:
    """What may stand under a drawing, from the most to the least: the polygon goes first, the result last."""
    if not composer.shows_values:
        scale = [blocks.text_line(line, SMALL) for line in _force_scale(composer, face)]
        return [_working(composer, face, scale) if composer.is_plate else scale]
    width, table, found = composer.width, _table(composer, face), _found(composer, solution, face)
    choices = [
        [blocks.flow(parts, width, _BESIDE_POLYGON)] if parts else [] for parts in (table + found, found)
    ]
    if room.is_short(composer):
        choices.append(found[:1])
    wedge, values = face.stretch.wedge, blocks.stack([*table, *found], 2)
    if not wedge:
        return choices
    if width - _BESIDE_POLYGON - values.box.width >= _NARROWEST_POLYGON:
        beside, below = values, []
    else:
        beside, below = blocks.stack(table), choices[1]
    across = max(width - _BESIDE_POLYGON - beside.box.width, _NARROWEST_POLYGON)
    polygon = force_polygon(composer, face.side, wedge, min(math.floor(across), ROOM))
    return [[blocks.flow([polygon, beside], width, _BESIDE_POLYGON), *below], *choices]


def _working(composer: Composer, face: TrialWedges, scale: list[Block]) -> list[Block]:
    """The polygon, and beside it the table of the planes that the drawing numbers."""
    parts = [blocks.stack([*scale, *_table(composer, face)], 2)]
    if face.stretch.wedge:
        parts.append(force_polygon(composer, face.side, face.stretch.wedge))
    return [blocks.flow(parts, composer.width, _BESIDE_POLYGON)]


def _force_scale(composer: Composer, face: TrialWedges) -> list[Text]:
    return [composer.words("culmann.force_scale", value=face.force_scale)] if face.plotted else []


def heading(composer: Composer, face: TrialWedges) -> Text:
    name = composer.words(f"{face.side}.name")
    if len(face.problem.wall.faces) == 1:
        return name
    return composer.words("figure.face", name=name, number=face.stretch.face + 1)


def _table(composer: Composer, face: TrialWedges) -> list[Block]:
    if not face.trials:
        return []
    words = composer.words
    bent, cracks = (
        face.stretch.equation.bent,
        any(trial.crack >= _LEAST_LISTED_CRACK for trial in face.trials),
    )
    names = ["line" if bent or cracks else "plane", "first-angle" if bent else "angle"]
    names += ["crack", "weight", "force"] if cracks else ["weight", "force"]
    rows = [[words(f"culmann.column-{name}") for name in names]]
    for number, trial in enumerate(face.trials, 1):
        depth = [words("culmann.depth", value=trial.crack)] if cracks else []
        forces = (words("value.number", value=value) for value in (trial.weight, trial.force))
        rows.append([literal(str(number)), words("value.degrees", value=trial.theta), *depth, *forces])
    return [blocks.table(rows, (0.5, *(1 for _ in names[1:])), SMALL, 3 if cracks else 5)]


def _found(composer: Composer, solution: Solution, face: TrialWedges) -> list[Block]:
    words, stretch = composer.words, face.stretch
    # The checks are of the whole side, and stand once, under its lowest face.
    lowest = stretch.face == len(solution.problem.wall.faces) - 1
    checks = sides_of(solution)[face.side].checks if lowest else ()
    lines = _force_scale(composer, face)
    if face.plotted and not face.by_weights:
        lines.append(words("culmann.directions", axis=face.directions[0], base=face.directions[1]))
    if stretch.wedge:
        lines.append(
            words(
                "culmann.found_bent" if stretch.wedge.bent else "culmann.found",
                symbol=words(f"{face.side}.symbol"),
                value=stretch.whole_force,
                angle=stretch.slip_angle,
            )
        )
    if face.unloaded:
        bare = face.unloaded.stretch
        name = words("culmann.without_line_load" if face.unloaded.line_load else "culmann.without_loads")
        lines.append(
            words(
                "culmann.unloaded", symbol=words("culmann.unloaded_symbol"), value=bare.whole_force, name=name
            )
        )
    compared = [words(f"check.{check.name}", value=check.value, expected=check.expected) for check in checks]
    found = [blocks.stack([blocks.text_line(line, SMALL) for line in lines])] if lines else []
    return found + ([notes.checks_column(composer, checks, compared)] if checks else [])


def _remarks(composer: Composer, solution: Solution, faces: list[TrialWedges]) -> list[Text]:
    words, explains = composer.words, not room.is_short(composer)
    applies = {
        "by_polygons": explains and any(face.plotted and not face.by_weights for face in faces),
        "cracked": explains and any(slip_line.is_cracked(face.stretch.wedge) for face in faces),
        "bent": explains and any(face.stretch.equation.bent for face in faces),
        "stands": any(face.stands for face in faces),
        "no_wedge": any(face.stretch.wedge is None for face in faces),
    }
    remarks = [words(f"culmann.{key}") for key, holds in applies.items() if holds]
    remarks += [
        words(f"culmann.limit_{face.side}", value=face.limit.plane.exit.real) for face in faces if face.limit
    ]
    for result in sides_of(solution).values():
        remarks += captions.against_the_wall(words, result)
    return remarks + notes.approximate(composer, solution)
