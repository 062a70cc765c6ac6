"""Reading the [report] table."""

from datetime import date, datetime

from poncelet.problem.model import ReportOptions
from poncelet.problem.table import Table

PAPERS = ("A4", "Letter")


def read_report(table: Table) -> ReportOptions:
    return ReportOptions(
        project=table.text("project"),
        number=table.text("number"),
        revision=table.text("revision"),
        date=_date(table),
        author=table.text("author"),
        checker=table.text("checker"),
        remarks=table.lines("remarks"),
        paper=table.choice("paper") if "paper" in table else None,
    )


def _date(table: Table) -> str:
    """TOML's own dates are kept as text, which JSON and an SVG can hold too."""
    if "date" not in table or not isinstance(given := table.raw("date"), date):
        return table.text("date")
    text = given.isoformat(" ", "minutes") if isinstance(given, datetime) else given.isoformat()
    table.clean["date"] = text
    return text
