"""What a calculation note says: one module for each kind of problem."""

from msgspec import structs

from poncelet.problem.output.notation import spelling_of
from poncelet.report.content import findings, front_page, given, premises, title_block, working
from poncelet.report.content.brief import write_brief
from poncelet.report.content.note import Note
from poncelet.report.document import Document, Items, Paragraph, Part
from poncelet.statics.results import Solution
from poncelet.words.spelling import spelt
from poncelet.words.text import literal, plain, printable, with_units_attached
from poncelet.words.units import measured_in


def compose(solution: Solution, lang: str = "en", *, brief: bool = False) -> Document:
    """The full note or, if `brief`, a worked solution on two pages."""
    problem, note = solution.problem, Note(lang)
    with spelt(spelling_of(problem)), measured_in(problem.system):
        words, kind = note.words, "brief" if brief else "report"
        subject = words("report.subject-silo" if solution.silo else "report.subject-wall")
        title = literal(printable(problem.title)) if printable(problem.title) else subject
        document = Document(
            lang,
            title,
            words(f"{kind}.subtitle" if title is subject else f"{kind}.subtitle-on", subject=subject),
            tuple(title_block.remarks(words, problem.report)),
            title_block.paper_of(problem),
            title_block.rows(words, problem.report, to_sign=not brief),
            title_block.running_header(words, problem.report, plain(title)),
        )
        if brief:
            write_brief(note, solution, document)
        else:
            _write_in_full(note, solution)
    return structs.replace(document, parts=(*document.parts, *map(_unbroken, note.parts)))


def _write_in_full(note: Note, solution: Solution) -> None:
    """What is decided on comes first; then the data, each case's working, the warnings and the sources."""
    cases = [working.Case.of(case) for case in solution.cases or [solution]]
    front_page.write(note, solution)
    if not solution.cases:
        findings.results(note, cases[0].worked, cases[0].static)
    note.heading("report.given")
    given.write(note, solution.problem)
    premises.assumptions(note, [case.worked for case in cases])
    if not solution.cases:
        working.write(note, cases[0])
    for index, (named, case) in enumerate(zip(solution.cases, cases, strict=False)):
        note.case, note.illustrated = printable(named.name), not index
        if index:
            note.heading("report.given")
            given.differences(note, solution.problem, named.problem)
        findings.results(note, case.worked, case.static)
        working.write(note, case)
    note.case = ""
    findings.warnings(note, solution)
    premises.limits(note, [case.worked for case in cases])
    premises.sources(note, [case.worked for case in cases])


def _unbroken(part: Part) -> Part:
    """With no line break between a number and its unit."""
    if isinstance(part, Items):
        return structs.replace(part, items=tuple(map(with_units_attached, part.items)))
    if isinstance(part, Paragraph):
        return structs.replace(part, text=with_units_attached(part.text))
    return part
