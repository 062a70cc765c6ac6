"""The results at a glance, the checks of one road against another, and the warnings."""

from collections.abc import Sequence

from poncelet.errors import phrase_of
from poncelet.report.content.note import Cell, Note
from poncelet.report.summary import summary_in
from poncelet.report.summary.checks import check_rows
from poncelet.report.summary.rows import Row
from poncelet.statics.results import Solution, sides_of
from poncelet.words import Words
from poncelet.words.text import Text, literal

_GRAPHICAL = ("force", "trapezium", "mohr")  # the checks that set a drawing against a formula
_MOST_WARNINGS = 20


def results(note: Note, solution: Solution, static: Solution | None) -> None:
    """`static` is the same wall without its earthquake, and stands in columns of its own."""
    summary, words = summary_in(note.words, solution), note.words
    note.heading("report.results")
    headings, rows = [literal(side) for side in summary.sides], summary.rows
    caption = words("report.silo-results" if solution.silo else "report.wall-results")
    unshaken = summary_in(words, static) if static and sides_of(static) else None
    if unshaken:
        headings = [words("report.shaken", name=side) for side in summary.sides]
        headings += [words("report.unshaken", name=side) for side in unshaken.sides]
        rows = _beside(note, [row for row in rows if row.name != "seismic.static_force"], unshaken.rows)
    if unshaken and len(summary.sides) == 1:
        headings = note.columns("shaken", "unshaken")
        caption = words("report.of-side", name=caption, side=summary.sides[0].lower())
    _table(note, headings, [row for row in rows if not row.name.startswith("faces.")], caption)
    if summary.cell:
        _table(
            note, [literal(name) for name in summary.cell.headings], summary.cell.rows, words("report.cell")
        )
    if summary.stability and solution.stability:
        headings, rows = note.columns("value"), summary.stability.rows
        if unshaken and unshaken.stability:
            headings, rows = note.columns("shaken", "unshaken"), _beside(note, rows, unshaken.stability.rows)
        _table(note, headings, rows, words("report.stability"))
    for remark in summary.remarks:
        note.paragraph(literal(remark))


def _beside(note: Note, rows: Sequence[Row], others: Sequence[Row]) -> tuple[Row, ...]:
    """Each row with the values of its namesake, or with dashes."""
    values = {row.name: row.values for row in others}
    dashes = (note.words.say("summary.none"),) * len(others[0].values)
    return tuple(row._replace(values=row.values + values.get(row.name, dashes)) for row in rows)


def _table(note: Note, headings: list[Text], rows: Sequence[Row], caption: Text) -> None:
    cells = [
        [literal(row.label), *(literal(value.replace("-", "−")) for value in row.values), literal(row.unit)]
        for row in rows
    ]
    header = [*note.columns("quantity"), *headings, *note.columns("unit")]
    note.table(header, cells, caption, left=(0, len(header) - 1))


def checks(note: Note, solution: Solution) -> None:
    made = list(check_rows(note.words, solution))
    if solution.silo:
        made = list(zip(summary_in(note.words, solution).checks, solution.silo.checks, strict=True))
    if not made:
        return
    graphical: list[list[Cell]] = []
    others: list[list[Cell]] = []
    for row, check in made:
        # A pair that disagrees may do so only far down its digits.
        words = note.words if check.passed else Words(note.words.lang)
        values = (literal(words.number(value)) for value in (check.value, check.expected))
        line: list[Cell] = [literal(row.label), *values, literal(row.verdict)]
        (graphical if check.name in _GRAPHICAL else others).append(line)
    note.heading("report.checks")
    failed = sum(not check.passed for _, check in made)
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
    cautions(note, solution)


def cautions(note: Note, solution: Solution) -> None:
    for warning in solution.warnings[:_MOST_WARNINGS]:
        note.paragraph(note.words(phrase_of(warning).key, **phrase_of(warning).values), caution=True)
    if len(solution.warnings) > _MOST_WARNINGS:
        note.say("report.more-warnings", count=len(solution.warnings) - _MOST_WARNINGS)
