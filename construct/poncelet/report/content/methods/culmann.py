"""Culmann's construction on each face, and the critical wedge that it finds."""

from poncelet.report.content import plates, resultant
from poncelet.report.content.methods import wedges
from poncelet.report.content.note import Note, in_full
from poncelet.statics.results import Solution, sides_of
from poncelet.statics.wedge.culmann import by_weights
from poncelet.statics.wedge.working import WedgeFace


def write(note: Note, solution: Solution, side: str) -> None:
    problem, result, words = solution.problem, sides_of(solution)[side], note.words
    note.heading("report.construction", 2)
    resultant.earthquake(note, problem, result)
    ordinates = ("report.weights", "culmann.step-ordinates") if by_weights(problem) else ("report.polygons",)
    steps = ("culmann.step-lines", "culmann.step-planes", *ordinates, "culmann.step-curve")
    note.items(map(words, (*steps, f"culmann.step-tangent-{side}")), numbered=True)
    worked = [WedgeFace.of(result.faces[index]).stretches[-1] for index in in_full(len(result.faces))]
    for stretch in worked:
        caption = words(f"{side}.culmann")
        if len(result.faces) > 1:
            caption = words("figure.face", name=caption, number=stretch.face + 1)
        plates.add(note, plates.only(solution, side, [stretch.face]), "culmann", caption)
    wedges.write(note, solution, side, worked, out_of=len(result.faces))
