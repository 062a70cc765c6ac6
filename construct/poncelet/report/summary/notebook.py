"""A solution's summary as HTML tables, for Jupyter."""

from collections.abc import Iterable, Sequence
from html import escape

from poncelet.errors import say
from poncelet.report.summary import CheckRow, Row, summarise
from poncelet.statics.results import Solution
from poncelet.words import Words

_FAILED = "color: #d32f2f; font-weight: bold"  # legible on a light theme and on a dark one


def as_html(solution: Solution) -> str:
    """What `poncelet solve` prints, in the language of the problem's drawings."""
    lang = solution.problem.drawing.lang
    summary = summarise(solution, lang)
    parts = [f"<p><b>{escape(summary.title)}</b></p>"] if summary.title else []
    parts.append(_values(("", *summary.sides), summary.rows))
    if summary.cell:
        parts.append(_values(summary.cell.headings, summary.cell.rows))
    parts.append(_verdicts(summary.checks))
    if summary.stability:
        parts.append(_values((summary.stability.heading,), summary.stability.rows))
        parts.append(_verdicts(summary.stability.verdicts))
    for warning in solution.warnings:
        parts.append(f"<p>{escape(Words(lang).say('cli.warning', message=say(warning, lang)))}</p>")
    # The classes keep MathJax from reading a user's dollar signs as mathematics.
    return f'<div class="tex2jax_ignore mathjax_ignore" lang="{lang}">{"".join(parts)}</div>'


def _values(headings: Sequence[str], rows: Sequence[Row]) -> str:
    head = [_cell(heading, "right" if column else "left", "th") for column, heading in enumerate(headings)]
    body = (
        [_cell(row.label), *(_cell(value, "right") for value in row.values), _cell(row.unit)] for row in rows
    )
    return f"<table><thead>{_rows([head])}</thead><tbody>{_rows(body)}</tbody></table>"


def _verdicts(checks: Sequence[CheckRow]) -> str:
    body = (
        [
            _cell(check.label),
            _cell(check.comparison),
            _cell(check.verdict, style="" if check.passed else _FAILED),
        ]
        for check in checks
    )
    return f"<table><tbody>{_rows(body)}</tbody></table>" if checks else ""


def _rows(rows: Iterable[list[str]]) -> str:
    return "".join(f"<tr>{''.join(cells)}</tr>" for cells in rows)


def _cell(text: str, align: str = "left", tag: str = "td", style: str = "") -> str:
    return f'<{tag} style="text-align: {align}; {style}">{escape(text)}</{tag}>'
