"""Culmann's construction on each face, and the critical wedge that it finds."""

from poncelet.figures.wedge import captions
from poncelet.report.content import plates, resultant
from poncelet.report.content.methods import wedges
from poncelet.report.content.note import Note, in_full
from poncelet.statics.results import Solution, sides_of
from poncelet.statics.wedge.culmann import by_weights
from poncelet.statics.wedge.working import Stretch, WedgeFace
from poncelet.words.text import Text


def write(note: Note, solution: Solution, side: str) -> None:
    result = sides_of(solution)[side]
    worked = [WedgeFace.of(result.faces[index]).stretches[-1] for index in in_full(len(result.faces))]
    if note.illustrated:
        _construction(note, solution, side, worked)
    wedges.write(note, solution, side, worked, out_of=len(result.faces))


def _construction(note: Note, solution: Solution, side: str, worked: list[Stretch]) -> None:
    result, words = sides_of(solution)[side], note.words
    note.heading("report.construction", 2)
    resultant.earthquake(note, solution.problem, result)
    note.items(_steps(note, worked[-1], side), numbered=True)
    for stretch in worked:
        caption = words(f"{side}.culmann")
        if len(result.faces) > 1:
            caption = words("figure.face", name=caption, number=stretch.face + 1)
        plates.add(note, plates.only(solution, side, [stretch.face]), "culmann", caption, tall=True)


def _steps(note: Note, stretch: Stretch, side: str) -> list[Text]:
    """Those of the figure, but for its force scale."""
    words = note.words
    steps = [captions.step(words, stretch, name) for name in ("lines", "planes")]
    if by_weights(stretch.equation.backfill.problem):
        steps += [words("report.weights"), captions.step(words, stretch, "ordinates")]
    else:
        steps.append(words("report.polygons"))
    return steps + [captions.step(words, stretch, name) for name in ("curve", f"tangent-{side}")]
