"""What is decided on: the outcome, the cases against the checks, and the wall's section.

Its numbers are as short as the terminal's. The working has them in full.
"""

from poncelet.report.content import given, plates
from poncelet.report.content.note import Cell, Note
from poncelet.report.summary.cases import overview
from poncelet.report.summary.rows import Entry, Overview
from poncelet.statics.results import Solution
from poncelet.statics.stability.verdicts import conclusion, not_judged
from poncelet.words import Words
from poncelet.words.text import Text, literal, printable


def write(note: Note, solution: Solution) -> None:
    """Earth pressure alone has no such page: its results come first anyway."""
    warned = note.words("report.see-warnings", count=len(solution.warnings)) if solution.warnings else ()
    if warned and not solution.stability:
        note.paragraph(warned, caution=True)
    if solution.stability or solution.cases:
        if solution.stability and not solution.stability.passed:  # a pass says this itself
            left = not_judged(solution.stability)
            warned = note.joined(filter(None, [note.words(left.key, **left.values), warned]), " ")
        further = outcome(note, solution, warned)
        if not further:  # or else they would push the section off the page
            _changes(note, solution)
        if solution.stability:
            plates.section(note, solution)
        for some in further:
            _table(note, some, note.words("report.cases"))
        if further:
            _changes(note, solution)


def _changes(note: Note, solution: Solution) -> None:
    said = [
        note.words("report.case-changes", name=printable(case.name), changes=changes)
        for case in solution.cases[1:]
        if (changes := given.in_a_few_words(note, solution.problem, case.problem))
    ]
    if said:
        note.say("report.cases-differ")
        note.items(said)


def outcome(note: Note, solution: Solution, more: Text = ()) -> list[Overview]:
    """Of cases too many for one table it shows those that govern, and returns them all, in groups."""
    words = Words(note.words.lang)
    whole = overview(words, solution)
    if solution.stability:
        said = conclusion(solution.stability)
        note.paragraph(
            note.joined(filter(None, [words(said.key, **said.values), more]), " "), caution=not whole.passed
        )
    groups = whole.in_groups()
    kind = "in-short" if not whole.names else "cases" if len(groups) == 1 else "governing-cases"
    caption = note.joined(filter(None, [words(f"report.{kind}"), literal(whole.legend)]), ". ")
    _table(note, whole if len(groups) == 1 else whole.governing(), caption)
    return groups if len(groups) > 1 else []


def _table(note: Note, some: Overview, caption: Text) -> None:
    header = [
        *note.columns("check"),
        *(map(literal, some.names) if some.names else note.columns("against-limit")),
    ]
    rows: list[list[Cell]] = [
        [literal(label), *(_entry(note.words, one) for one in entries)] for label, entries in some.rows
    ]
    note.table(header, rows, caption)


def _entry(words: Words, entry: Entry) -> Text:
    is_number = any(map(str.isdigit, entry.text))
    marked = entry.marked.replace(" ", "\N{NO-BREAK SPACE}").replace("-", "−") if is_number else entry.marked
    text = literal(marked, bold=entry.governs or not entry.passed)
    return words("report.missed", value=text) if is_number and not entry.passed else text
