"""The `culmann` figure: the construction on each face, with its trial wedges and its force polygon."""

from poncelet.figures.layout import notes
from poncelet.figures.layout.composer import Composer
from poncelet.figures.wedge import captions, slip_line
from poncelet.figures.wedge.force_polygon import force_polygon
from poncelet.figures.wedge.trial_wedges import TrialWedges
from poncelet.sheet import blocks
from poncelet.sheet.blocks import Block
from poncelet.sheet.marks import Sheet
from poncelet.sheet.style import SMALL
from poncelet.statics.results import Solution, sides_of
from poncelet.statics.wedge.working import WedgeFace
from poncelet.words.text import Text, literal

_TALLEST = 120  # mm


def figure(composer: Composer, solution: Solution) -> Sheet:
    problem, words = solution.problem, composer.words
    faces = constructions(composer, solution)
    drawings = composer.fit(
        lambda scale: [face.paint(scale) for face in faces],
        problem.wall.height,
        height=composer.tallest(_TALLEST),
    )
    panels = []
    for face, drawing in zip(faces, drawings, strict=True):
        polygon = [force_polygon(composer, face.side, face.stretch.wedge)] if face.stretch.wedge else []
        values = blocks.stack([*_table(composer, face), *_found(composer, solution, face)], 2)
        panel = blocks.stack([drawing, blocks.flow([*polygon, values], composer.width, 4)], 3)
        panels.append(composer.panel(panel, heading(composer, face)) if len(faces) > 1 else panel)
    totals = [notes.total(composer, side, result) for side, result in sides_of(solution).items()]
    columns = [*notes.given_columns(composer, problem), *totals]
    return composer.sheet(
        blocks.stack(panels, 6),
        words(f"{problem.side}.culmann"),
        columns,
        _remarks(composer, solution, faces),
    )


def constructions(composer: Composer, solution: Solution) -> list[TrialWedges]:
    """One a face, on the wedge through its foot."""
    return [
        TrialWedges(composer, solution.problem, side, WedgeFace.of(face).stretches[-1])
        for side, result in sides_of(solution).items()
        for face in result.faces
    ]


def heading(composer: Composer, face: TrialWedges) -> Text:
    name = composer.words(f"{face.side}.name")
    if len(face.problem.wall.faces) == 1:
        return name
    return composer.words("figure.face", name=name, number=face.stretch.face + 1)


def _table(composer: Composer, face: TrialWedges) -> list[Block]:
    if not face.trials:
        return []
    words = composer.words
    bent, cracks = face.stretch.equation.bent, any(trial.crack for trial in face.trials)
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
    lines = [words("culmann.force_scale", value=face.force_scale)] if face.plotted else []
    if stretch.wedge:
        lines.append(
            words(
                "culmann.found_bent" if stretch.wedge.bent else "culmann.found",
                symbol=words(f"{face.side}.symbol"),
                value=stretch.whole_force,
                angle=stretch.slip_angle,
            )
        )
    compared = [words(f"check.{check.name}", value=check.value, expected=check.expected) for check in checks]
    found = [blocks.stack([blocks.text_line(line, SMALL) for line in lines])] if lines else []
    return found + ([notes.checks_column(composer, checks, compared)] if checks else [])


def _remarks(composer: Composer, solution: Solution, faces: list[TrialWedges]) -> list[Text]:
    words = composer.words
    applies = {
        "by_polygons": any(face.plotted and not face.by_weights for face in faces),
        "cracked": any(slip_line.is_cracked(face.stretch.wedge) for face in faces),
        "bent": any(face.stretch.equation.bent for face in faces),
        "stands": any(face.stands for face in faces),
        "no_wedge": any(face.stretch.wedge is None for face in faces),
    }
    remarks = [words(f"culmann.{key}") for key, holds in applies.items() if holds]
    for result in sides_of(solution).values():
        remarks += captions.against_the_wall(words, result)
    return remarks + notes.approximate(composer, solution)
