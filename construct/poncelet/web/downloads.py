"""The files that the page hands out. Each is of what the screen shows."""

import re
from typing import NamedTuple

from msgspec import structs

from poncelet.figures.drawing import encoded
from poncelet.figures.table import default_figure
from poncelet.problem.schema import read_problem
from poncelet.problem.spelling.choices import read_choice
from poncelet.statics.results import Solution
from poncelet.statics.solving import solve, solve_at_once
from poncelet.web.asking import Ask, Table, as_text, as_typed, read
from poncelet.web.marking import chosen_work
from poncelet.web.view import OF_ONE_FIGURE, chosen_figure, drawn, solution_or_task

FIGURE_FORMATS, REPORT_FORMATS = ("svg", "pdf", "png", "dxf", "tex"), ("pdf", "docx", "html")
_LONGEST_STEM = 60  # letters of the title, in the name of a download


class Download(NamedTuple):
    name: str
    data: bytes


def download(ask: Ask) -> Download:
    table = ask.table()
    problem = read(table)[0]
    stem = re.sub(r"[^\w-]+", "-", problem.title).strip("-")[:_LONGEST_STEM] or "poncelet"
    kind = read_choice(ask.kind, "kind", ("figure", "overlay", "player", "report", "problem"))
    if kind == "problem":
        solution = solution_or_task(problem, solve_at_once, anyway=True)[0]
        return Download(f"{stem}.toml", as_text(_as_shown(ask, as_typed(table, problem), solution)).encode())
    if kind == "report":
        from poncelet.report.content import compose
        from poncelet.report.writers.formats import encode

        extension = "." + read_choice(ask.format, "format", REPORT_FORMATS)
        return Download(f"{stem}-report{extension}", encode(compose(solve(problem), ask.lang), extension))
    if kind == "player":
        player = drawn(structs.replace(ask, figure="steps", step=1), solve(problem))[0]
        return Download(f"{stem}-steps.html", encoded(player, ".html"))
    extension = "." + read_choice(ask.format, "format", FIGURE_FORMATS)
    if kind == "overlay":
        from poncelet.checking.verdict import check, overlay_of

        overlay = overlay_of(check(read_problem(chosen_work(ask, table)), lang=ask.lang), **ask.styled())
        return Download(f"{stem}-check{extension}", encoded(overlay, extension))
    solution = solution_or_task(problem, solve, anyway=(ask.figure or problem.drawing.figure) == "task")[0]
    drawing, figure, step, _ = drawn(ask, solution)
    return Download(f"{stem}-{figure}{step or ''}{extension}", encoded(drawing, extension))


def _as_shown(ask: Ask, table: Table, solution: Solution) -> Table:
    """The problem's table with the screen's figure, step, style and language in its [drawing]."""
    figure, step = chosen_figure(ask, solution)
    saved, usual = solution.problem.drawing, default_figure(solution)
    shown = {"figure": figure, "step": step, "style": ask.style or saved.style, "lang": ask.lang}
    unsaid = {"figure": None if saved.figure else usual, "step": 0, "style": "colour", "lang": "en"}
    dropped = (*shown, *(() if figure == (saved.figure or usual) else OF_ONE_FIGURE))
    options = {key: value for key, value in table.get("drawing", {}).items() if key not in dropped}
    options |= {key: value for key, value in shown.items() if value != unsaid[key]}
    return {key: value for key, value in (table | {"drawing": options}).items() if value != {}}
