"""What is decided on: the outcome, the cases against the checks, and the wall's section.

Its numbers are as short as the terminal's. The working has them in full.
"""

from poncelet.report.content import plates
from poncelet.report.content.note import Cell, Note
from poncelet.report.document import Document
from poncelet.report.heights import room_left
from poncelet.report.summary.cases import overview
from poncelet.report.summary.rows import Entry
from poncelet.statics.results import Solution
from poncelet.statics.stability.verdicts import conclusion
from poncelet.words import Words
from poncelet.words.text import Text, literal

_TALLEST_SECTION = 110  # mm


def write(note: Note, solution: Solution, document: Document) -> None:
    """Earth pressure alone has no such page: its results come first anyway."""
    if solution.stability or solution.cases:
        note.heading("report.outcome")
        outcome(note, solution)
    if solution.warnings:
        note.paragraph(
            note.words("report.see-warnings", count=len(solution.warnings)), caution=not solution.stability
        )
    if solution.stability:
        room = min(room_left(document, note.parts, pages=1), _TALLEST_SECTION)
        plates.within(note, solution, plates.SECTION, note.words("report.section"), room)


def outcome(note: Note, solution: Solution) -> None:
    words = Words(note.words.lang)
    whole = overview(words, solution)
    if solution.stability:
        said = conclusion(solution.stability)
        note.paragraph(words(said.key, **said.values), caution=not whole.passed)
    for some in whole.in_groups():
        header = [
            *note.columns("check"),
            *(map(literal, some.names) if some.names else note.columns("against-limit")),
        ]
        rows: list[list[Cell]] = [
            [literal(label), *(_entry(words, one) for one in entries)] for label, entries in some.rows
        ]
        note.table(header, rows, words("report.cases" if some.names else "report.in-short"))
    if whole.legend:
        note.paragraph(literal(whole.legend))


def _entry(words: Words, entry: Entry) -> Text:
    is_number = any(map(str.isdigit, entry.text))
    marked = entry.marked.replace("* ", "*\N{NO-BREAK SPACE}").replace("-", "−" if is_number else "-")
    text = literal(marked, bold=entry.governs or not entry.passed)
    return words("report.missed", value=text) if is_number and not entry.passed else text
