"""What makes a note an issued document: its paper, title block, remarks and running header."""

from poncelet.problem.model import Problem, ReportOptions
from poncelet.report.document import Field, Paragraph
from poncelet.words import Words
from poncelet.words.text import Text, bold, literal, printable


def paper_of(problem: Problem) -> str:
    usual = "Letter" if problem.system.in_feet and problem.drawing.paper != "A4" else "A4"
    return problem.report.paper or usual


def rows(words: Words, report: ReportOptions, *, to_sign: bool) -> tuple[tuple[Field, ...], ...]:
    """What is not given is left out, but a note `to_sign` always has room for two people to do so."""

    def field(name: str, value: str = "") -> Field:
        return Field(words(f"title-block.{name}"), _typed(value))

    def given(*names: str) -> tuple[Field, ...]:
        return tuple(field(name, getattr(report, name)) for name in names if getattr(report, name))

    signature = field("signature")
    signing = field("author", report.author), signature, field("checker", report.checker), signature
    people = signing if to_sign else given("author", "checker")
    return tuple(filter(None, (given("project"), given("number", "revision", "date"), people)))


def remarks(words: Words, report: ReportOptions) -> list[Paragraph]:
    if not report.remarks:
        return []
    first, *others = map(_typed, report.remarks)
    return [Paragraph(bold(words("title-block.remarks")) + literal(" ") + first), *map(Paragraph, others)]


def running_header(words: Words, report: ReportOptions, title: str) -> tuple[str, str]:
    """What the note is about, and which issue of it this is."""
    revision = report.revision and words.say("title-block.short-revision") + " " + report.revision
    return _joined(report.project, title), _joined(report.number, revision, report.date)


def _joined(*texts: str) -> str:
    return printable(" · ".join(filter(None, texts)))


def _typed(text: str) -> Text:
    return literal(printable(text)) if text else ()
