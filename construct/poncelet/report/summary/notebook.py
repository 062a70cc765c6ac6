"""A solution's summary as HTML tables, for Jupyter."""

from html import escape

from poncelet.errors import say
from poncelet.report.summary import summarise
from poncelet.report.summary.blocks import Grid, blocks
from poncelet.statics.results import Solution
from poncelet.words import Words

_FAILED = "color: #d32f2f; font-weight: bold"  # legible on a light theme and on a dark one


def as_html(solution: Solution) -> str:
    """What `poncelet solve` prints, in the language of the problem's drawings."""
    words = Words(solution.problem.drawing.lang)
    warnings = (words.say("cli.warning", message=say(one, words.lang)) for one in solution.warnings)
    shown = filter(None, (*blocks(summarise(solution, words.lang), words), *warnings))
    parts = (_table(one) if isinstance(one, Grid) else f"<p>{escape(one)}</p>" for one in shown)
    # The classes keep MathJax from reading a user's dollar signs as mathematics.
    return f'<div class="tex2jax_ignore mathjax_ignore" lang="{words.lang}">{"".join(parts)}</div>'


def _table(grid: Grid) -> str:
    def cell(row: int, column: int) -> str:
        tag, align = "th" if grid.numeric and not row else "td", "right" if column in grid.numeric else "left"
        style = f"text-align: {align}; {_FAILED if row in grid.failed else ''}"
        return f'<{tag} style="{style}">{escape(grid.rows[row][column])}</{tag}>'

    rows = ("".join(cell(at, column) for column in range(len(row))) for at, row in enumerate(grid.rows))
    return f"<table>{''.join(f'<tr>{row}</tr>' for row in rows)}</table>"
