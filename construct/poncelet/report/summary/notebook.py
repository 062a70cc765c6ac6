"""A solution's summary as HTML tables, for Jupyter."""

from collections.abc import Iterable, Iterator, Sequence
from html import escape

from poncelet.errors import say
from poncelet.report.summary import CheckRow, Row, Summary, summarise
from poncelet.report.summary.rows import Overview
from poncelet.statics.results import Solution
from poncelet.words import Words

_FAILED = "color: #d32f2f; font-weight: bold"  # legible on a light theme and on a dark one


def as_html(solution: Solution) -> str:
    """What `poncelet solve` prints, in the language of the problem's drawings."""
    lang = solution.problem.drawing.lang
    summary = summarise(solution, lang)
    parts = [] if not summary.cases else [f"<p><b>{escape(summary.title)}</b></p>"]
    parts += (part for one in summary.cases or [summary] for part in _of_case(one))
    if summary.overview:
        parts += [
            _overview(summary.overview),
            *_sentences([summary.overview.legend, *summary.overview.outcome]),
        ]
    for warning in solution.warnings:
        parts.append(f"<p>{escape(Words(lang).say('cli.warning', message=say(warning, lang)))}</p>")
    # The classes keep MathJax from reading a user's dollar signs as mathematics.
    return f'<div class="tex2jax_ignore mathjax_ignore" lang="{lang}">{"".join(parts)}</div>'


def _of_case(summary: Summary) -> Iterator[str]:
    if summary.title:
        yield f"<p><b>{escape(summary.title)}</b></p>"
    yield _values(("", *summary.sides), summary.rows)
    yield from _sentences(summary.remarks)
    if summary.cell:
        yield _values(summary.cell.headings, summary.cell.rows)
    yield _verdicts(summary.checks)
    if summary.stability:
        yield _values((summary.stability.heading,), summary.stability.rows)
        yield _verdicts(summary.stability.verdicts)
        yield from _sentences(summary.stability.remarks)


def _sentences(texts: Iterable[str]) -> list[str]:
    return [f"<p>{escape(text)}</p>" for text in texts]


def _overview(overview: Overview) -> str:
    head = [_cell(name, "right", "th") for name in ("", *overview.names)]
    body = (
        [_cell(label), *(_cell(one.marked, "right", style="" if one.passed else _FAILED) for one in entries)]
        for label, entries in overview.rows
    )
    return f"<table><thead>{_rows([head])}</thead><tbody>{_rows(body)}</tbody></table>"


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
