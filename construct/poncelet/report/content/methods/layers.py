"""A wedge for each layer, with the soil above as its load."""

from poncelet.report.content import plates, resultant
from poncelet.report.content.methods import wedges
from poncelet.report.content.note import Note, in_full
from poncelet.statics.results import Solution, sides_of
from poncelet.statics.wedge.working import stretches_of


def write(note: Note, solution: Solution, side: str) -> None:
    result, words = sides_of(solution)[side], note.words
    if note.illustrated:
        note.heading("report.construction", 2)
        resultant.earthquake(note, solution.problem, result)
        steps = ("report.layer-load", f"report.layer-{side}", "report.layer-force")
        note.items(map(words, steps), numbered=True)
        plates.add(note, plates.only(solution, side), "layers", words(f"{side}.layers"))
    stretches = stretches_of(result)
    worked = [stretches[index] for index in in_full(len(stretches))]
    wedges.write(note, solution, side, worked, out_of=len(stretches))
