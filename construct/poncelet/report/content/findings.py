"""The results at a glance, the checks of one road against another, and the warnings."""

from collections.abc import Sequence

from poncelet.errors import phrase_of
from poncelet.report.content.note import Cell, Note
from poncelet.report.summary import Row, summarise
from poncelet.statics.results import Solution, sides_of
from poncelet.words.text import Text, literal

_GRAPHICAL = ("force", "mohr")  # the checks that set a drawing against a formula
_MOST_WARNINGS = 20


def results(note: Note, solution: Solution) -> None:
    summary, words = summarise(solution, note.words.lang), note.words
    note.heading("report.results")
    rows = [row for row in summary.rows if not row.name.startswith("faces.")]
    caption = words("report.silo-results" if solution.silo else "report.wall-results")
    _table(note, [literal(side) for side in summary.sides], rows, caption)
    if summary.cell:
        _table(
            note, [literal(name) for name in summary.cell.headings], summary.cell.rows, words("report.cell")
        )
    stability = summary.stability
    if stability:
        _table(note, note.columns("value"), stability.rows, words("report.stability"))
        for row in stability.verdicts:
            said = words("report.verdict", name=row.label, comparison=row.comparison, verdict=row.verdict)
            note.paragraph(said, caution=not row.passed)
    if solution.warnings:
        note.paragraph(words("report.see-warnings", count=len(solution.warnings)), caution=True)


def _table(note: Note, headings: list[Text], rows: Sequence[Row], caption: Text) -> None:
    cells = [
        [literal(row.label), *(literal(value.replace("-", "−")) for value in row.values), literal(row.unit)]
        for row in rows
    ]
    header = [*note.columns("quantity"), *headings, *note.columns("unit")]
    note.table(header, cells, caption, left=(0, len(header) - 1))


def checks(note: Note, solution: Solution) -> None:
    made = (
        solution.silo.checks
        if solution.silo
        else [c for side in sides_of(solution).values() for c in side.checks]
    )
    if not made:
        return
    graphical: list[list[Cell]] = []
    others: list[list[Cell]] = []
    for check, row in zip(made, summarise(solution, note.words.lang).checks, strict=True):
        # The strip's label names the closed form first.
        pair = (check.expected, check.value) if check.name == "strip" else (check.value, check.expected)
        values = (note.number(value, "6s") for value in pair)
        line: list[Cell] = [literal(row.label), *values, literal(row.verdict)]
        (graphical if check.name in _GRAPHICAL else others).append(line)
    note.heading("report.checks")
    failed = sum(not check.passed for check in made)
    if failed:
        note.paragraph(note.words("report.checks-failed", count=failed), caution=True)
    else:
        note.say("report.checks-passed")
    if graphical:
        header = note.columns("check", "graphical", "analytic", "verdict")
        note.table(header, graphical, note.words("report.graphical"))
    if others:
        caption = note.words("report.identities")
        note.table(note.columns("check", "left", "right", "verdict"), others, caption)


def warnings(note: Note, solution: Solution) -> None:
    if solution.warnings:
        note.heading("report.warnings")
    for warning in solution.warnings[:_MOST_WARNINGS]:
        note.paragraph(note.words(phrase_of(warning).key, **phrase_of(warning).values), caution=True)
    if len(solution.warnings) > _MOST_WARNINGS:
        note.say("report.more-warnings", count=len(solution.warnings) - _MOST_WARNINGS)
