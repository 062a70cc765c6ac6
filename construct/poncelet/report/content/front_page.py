"""What is decided on: the outcome, the cases against the checks, and the wall's section."""

from poncelet.report.content import plates
from poncelet.report.content.note import Cell, Note
from poncelet.report.document import Document
from poncelet.report.heights import room_left
from poncelet.report.summary.cases import outcome_of, overview
from poncelet.report.summary.rows import Entry
from poncelet.statics.results import Solution
from poncelet.words.text import Text, literal

_TALLEST_SECTION = 110  # mm


def write(note: Note, solution: Solution, document: Document) -> None:
    """Nothing for earth pressure alone, whose results come first anyway."""
    if solution.stability or solution.cases:
        note.heading("report.outcome")
        outcome(note, solution)
    if solution.stability:
        room = room_left(document, note.parts, pages=1)
        plates.within(note, solution, "task", note.words("report.section"), min(room, _TALLEST_SECTION))


def outcome(note: Note, solution: Solution) -> None:
    words = note.words
    whole = overview(words, solution)
    if lines := [words(line.key, **line.values) for line in outcome_of(solution)]:
        note.paragraph(note.joined(lines, " "), caution=not whole.passed)
    for some in whole.in_groups():
        header = [
            *note.columns("check"),
            *(map(literal, some.names) if some.names else note.columns("against-limit")),
        ]
        rows: list[list[Cell]] = [
            [literal(label), *(_entry(note, one) for one in entries)] for label, entries in some.rows
        ]
        note.table(header, rows, words("report.cases" if some.names else "report.in-short"))


def _entry(note: Note, entry: Entry) -> Text:
    text = literal(
        entry.marked.replace("-", "−") if entry.text[1:2].isdigit() else entry.marked,
        bold=entry.governs or not entry.passed,
    )
    return (
        text
        if entry.passed or not any(map(str.isdigit, entry.text))
        else note.words("report.missed", value=text)
    )
