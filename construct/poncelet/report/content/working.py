"""The working of one case: each side, the checks of the arithmetic, and the wall's stability."""

from typing import NamedTuple

from poncelet.figures.layout.notes import is_shaken
from poncelet.report.content import elastic, findings, silo, strip
from poncelet.report.content.methods import limit
from poncelet.report.content.methods.table import section_for
from poncelet.report.content.note import Note
from poncelet.report.content.wall import back, stability
from poncelet.statics.results import Solution, elastic_part, sides_of, with_sides, without_elastic
from poncelet.statics.solving import without_earthquake
from poncelet.statics.stability.axes import as_worked
from poncelet.statics.stability.working import StabilityWorking


class Case(NamedTuple):
    asked: Solution  # with the sides that were asked for
    worked: Solution  # and with the side that stability rests on, whichever they were
    static: Solution | None  # without the earthquake, if there is one

    @classmethod
    def of(cls, solution: Solution) -> "Case":
        asked = worked = as_worked(solution)
        if asked.stability:
            loading = {asked.problem.loading_side: StabilityWorking.of(asked.stability).active}
            worked = with_sides(asked, sides_of(asked) | loading)
        return cls(asked, worked, without_earthquake(worked) if is_shaken(asked.problem) else None)


def write(note: Note, case: Case) -> None:
    asked, worked, static = case
    if not asked.silo:
        back.write(note, asked.problem)
    for name in sides_of(worked):
        note.heading(f"{name}.name")
        side(note, worked, name)
        limit.second_opinion(note, worked, name)
        if static and name in sides_of(static):
            note.heading("report.unshaken", name=note.words(f"{name}.name"))
            shown, note.illustrated, note.with_figures = note.illustrated, False, False
            side(note, static, name)
            note.illustrated, note.with_figures = shown, True
    if asked.silo:
        silo.write(note, asked)
    findings.checks(note, worked)
    if asked.stability:
        stability.write(note, asked, static)


def side(note: Note, solution: Solution, name: str) -> None:
    result, note.side = sides_of(solution)[name], name
    section_for(result).write(note, without_elastic(solution), name)
    if elastic_part(result):
        elastic.write(note, solution, name)
    if result.zones and note.illustrated:
        strip.write(note, solution)
