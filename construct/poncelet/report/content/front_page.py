"""What is decided on: the outcome, the cases against the checks, and the wall's section.

Its numbers are as short as the terminal's. The working has them in full.
"""

from poncelet.report.content import plates
from poncelet.report.content.note import Cell, Note
from poncelet.report.summary.cases import overview
from poncelet.report.summary.rows import Entry
from poncelet.statics.results import Solution
from poncelet.statics.stability.verdicts import conclusion
from poncelet.words import Words
from poncelet.words.text import Text, literal


def write(note: Note, solution: Solution) -> None:
    """Earth pressure alone has no such page: its results come first anyway."""
    warned = note.words("report.see-warnings", count=len(solution.warnings)) if solution.warnings else ()
    if warned and not solution.stability:
        note.paragraph(warned, caution=True)
    if solution.stability or solution.cases:
        outcome(note, solution, warned)
    if solution.stability:
        plates.section(note, solution)


def outcome(note: Note, solution: Solution, more: Text = ()) -> None:
    words = Words(note.words.lang)
    whole = overview(words, solution)
    if solution.stability:
        said = conclusion(solution.stability)
        note.paragraph(
            note.joined(filter(None, [words(said.key, **said.values), more]), " "), caution=not whole.passed
        )
    legend = literal(f". {whole.legend}" if whole.legend else "")
    for some in whole.in_groups():
        header = [
            *note.columns("check"),
            *(map(literal, some.names) if some.names else note.columns("against-limit")),
        ]
        rows: list[list[Cell]] = [
            [literal(label), *(_entry(words, one) for one in entries)] for label, entries in some.rows
        ]
        note.table(header, rows, (*words("report.cases" if some.names else "report.in-short"), *legend))
        legend = ()


def _entry(words: Words, entry: Entry) -> Text:
    is_number = any(map(str.isdigit, entry.text))
    marked = entry.marked.replace(" ", "\N{NO-BREAK SPACE}").replace("-", "−") if is_number else entry.marked
    text = literal(marked, bold=entry.governs or not entry.passed)
    return words("report.missed", value=text) if is_number and not entry.passed else text
