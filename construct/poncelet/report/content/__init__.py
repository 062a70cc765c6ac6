"""What a calculation note says: one module for each kind of problem."""

from msgspec import structs

from poncelet.figures.layout.notes import is_shaken
from poncelet.problem.body.virtual_back import VirtualBack
from poncelet.report.content import elastic, findings, given, premises, silo, strip, title_block
from poncelet.report.content.methods.table import section_for
from poncelet.report.content.note import Note
from poncelet.report.content.wall import cantilever, stability
from poncelet.report.document import Document, Items, Paragraph, Part
from poncelet.statics.results import Solution, elastic_part, sides_of, with_sides, without_elastic
from poncelet.statics.solving import without_earthquake
from poncelet.statics.stability.cantilever import as_worked
from poncelet.statics.stability.working import StabilityWorking
from poncelet.words.spelling import Spelling, spelt
from poncelet.words.text import literal, plain, printable, with_units_attached
from poncelet.words.units import measured_in


def compose(solution: Solution, lang: str = "en", *, brief: bool = False) -> Document:
    """The results first, then the data, the working, the checks and the sources."""
    drawing = solution.problem.drawing
    with spelt(Spelling(drawing.renaming, drawing.terms)), measured_in(solution.problem.system):
        return _composed(as_worked(solution), lang)


def _composed(solution: Solution, lang: str) -> Document:
    note, problem = Note(lang), solution.problem
    # The working of the side that stability rests on is shown, whichever side was asked for.
    worked = solution
    if solution.stability:
        loading = {problem.loading_side: StabilityWorking.of(solution.stability).active}
        worked = with_sides(solution, sides_of(solution) | loading)
    static = without_earthquake(worked) if is_shaken(problem) else None
    findings.results(note, worked, static)
    given.write(note, problem)
    premises.assumptions(note, worked)
    if isinstance(problem, VirtualBack):
        cantilever.virtual_back(note, problem)
    for side in sides_of(worked):
        note.heading(f"{side}.name")
        _side(note, worked, side)
        if static and side in sides_of(static):
            note.heading("report.unshaken", name=note.words(f"{side}.name"))
            note.illustrated = False
            _side(note, static, side)
            note.illustrated = True
    if solution.silo:
        silo.write(note, solution)
    findings.checks(note, worked)
    if solution.stability:
        stability.write(note, solution, static)
    findings.warnings(note, solution)
    premises.limits(note, worked)
    premises.sources(note, worked)

    subject = note.words("report.subject-silo" if solution.silo else "report.subject-wall")
    title = literal(printable(problem.title)) if printable(problem.title) else subject
    subtitle = note.words("report.subtitle" if title is subject else "report.subtitle-on", subject=subject)
    return Document(
        lang,
        title,
        subtitle,
        (*title_block.remarks(note.words, problem.report), *map(_unbroken, note.parts)),
        title_block.paper_of(problem),
        title_block.rows(note.words, problem.report),
        title_block.running_header(note.words, problem.report, plain(title)),
    )


def _side(note: Note, solution: Solution, side: str) -> None:
    result, note.side = sides_of(solution)[side], side
    section_for(result).write(note, without_elastic(solution), side)
    if elastic_part(result):
        elastic.write(note, solution, side)
    if result.zones and note.illustrated:
        strip.write(note, solution)


def _unbroken(part: Part) -> Part:
    """With no line break between a number and its unit."""
    if isinstance(part, Items):
        return structs.replace(part, items=tuple(map(with_units_attached, part.items)))
    if isinstance(part, Paragraph):
        return structs.replace(part, text=with_units_attached(part.text))
    return part
