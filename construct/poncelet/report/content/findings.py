"""The results at a glance, the checks of one road against another, and the warnings."""

from collections.abc import Sequence

from poncelet.errors import phrase_of
from poncelet.report.content.note import Note
from poncelet.report.summary import summary_in
from poncelet.report.summary.rows import Row
from poncelet.statics.results import Solution, sides_of
from poncelet.words.text import Text, literal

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
    made = summary_in(note.words, solution).checks
    if made:
        failed = sum(not row.passed for row in made)
        note.heading("report.checks")
        note.paragraph(
            note.words(f"report.checks-{'failed' if failed else 'passed'}", count=failed),
            caution=bool(failed),
        )
        rows = [
            [literal(row.label), literal(row.comparison.replace("-", "−")), literal(row.verdict)]
            for row in made
        ]
        note.table(note.columns("check", "both-sides", "verdict"), rows, note.words("report.identities"))


def warnings(note: Note, solution: Solution) -> None:
    if solution.warnings:
        note.heading("report.warnings")
    cautions(note, solution)


def cautions(note: Note, solution: Solution) -> None:
    for warning in solution.warnings[:_MOST_WARNINGS]:
        note.paragraph(note.words(phrase_of(warning).key, **phrase_of(warning).values), caution=True)
    if len(solution.warnings) > _MOST_WARNINGS:
        note.say("report.more-warnings", count=len(solution.warnings) - _MOST_WARNINGS)
