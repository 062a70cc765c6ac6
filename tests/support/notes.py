"""A calculation note as plain text."""

from poncelet.report.document import Figure, Formula, Heading, Items, Paragraph, Table
from poncelet.report.formulas.typeset import stages
from poncelet.words import Words
from poncelet.words.text import plain
from support.linear import linear


def wording(document):
    words, lines = Words(document.lang), [plain(document.title)]
    for part in document.parts:
        match part:
            case Heading(text) | Paragraph(text) | Figure(caption=text):
                lines.append(plain(text))
            case Items(items):
                lines += map(plain, items)
            case Table(header, rows):
                lines += (" | ".join(map(plain, row)) for row in (header, *rows))
            case Formula():
                lines.append(" = ".join(map(linear, stages(part, words))))
    return "\n".join(lines).replace("\N{NO-BREAK SPACE}", " ")
