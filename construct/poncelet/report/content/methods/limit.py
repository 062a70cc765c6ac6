"""Limit analysis: as a side's own method, and as a second opinion on its construction."""

from poncelet.report.content import plates, resultant
from poncelet.report.content.note import Note
from poncelet.report.summary.wall import opinions
from poncelet.statics.limit.mechanism import LimitWorking, Opinion
from poncelet.statics.results import SideWorking, Solution, sides_of


def write(note: Note, solution: Solution, side: str) -> None:
    result = sides_of(solution)[side]
    note.heading("report.mechanism", 2)
    _mechanism(note, solution, side)
    note.let(Ph=result.horizontal, Pv=result.vertical)
    note.say("report.limit-parts", horizontal=result.horizontal, vertical=result.vertical)
    resultant.vector_sum(note, result)
    resultant.write(note, solution, side)


def second_opinion(note: Note, solution: Solution, side: str) -> None:
    result = sides_of(solution)[side]
    if Opinion.on(result) and not isinstance(SideWorking.of(result), LimitWorking):
        note.heading("report.second-opinion", 2)
        _mechanism(note, solution, side)


def _mechanism(note: Note, solution: Solution, side: str) -> None:
    shown, opinion = plates.only(solution, side), Opinion.on(sides_of(solution)[side])
    assert opinion
    lines = sum(line.kind == "soil" for line in opinion.mechanism.lines)
    note.say("report.limit-search", nodes=opinion.nodes, candidates=opinion.candidates, lines=lines)
    for said in opinions(shown):
        note.say(said.key, **said.values)
    plates.add(note, shown, "limit", note.words("report.mechanism-figure"))
