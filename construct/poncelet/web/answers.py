"""What the page asks for, as plain functions from a request's JSON to the reply."""

import re
from functools import cache
from typing import Any, NamedTuple

import msgspec

from poncelet import extras
from poncelet.checking.verdict import check, overlay_of, rows_of
from poncelet.errors import InputError, NoEquilibrium
from poncelet.figures.drawing import Drawing, draw, encoded, sheet_of
from poncelet.figures.steps import figure as steps
from poncelet.figures.table import figures_for
from poncelet.problem.measured import Letters
from poncelet.problem.model import ALL_LENGTHS, Problem
from poncelet.problem.reading import parse_bytes, parse_document
from poncelet.problem.schema import read_drawing_options, read_problem
from poncelet.problem.spelling.choices import read_choice
from poncelet.report.summary import summarise
from poncelet.statics.results import Solution
from poncelet.statics.solving import solve
from poncelet.web import form
from poncelet.web.conversion import converted
from poncelet.web.examples import examples
from poncelet.web.handles import Drag, dragged
from poncelet.web.messages import refusal_for_page, worded
from poncelet.web.pane import Pane, drawn_for
from poncelet.words import Words, catalogue, languages
from poncelet.words.units import SYSTEMS, System, measured_in

FIGURE_FORMATS, REPORT_FORMATS = ("svg", "pdf", "png", "dxf", "tex"), ("pdf", "docx", "html")
_LONGEST_STEM = 60  # letters of the title, in the name of a download


class Ask(msgspec.Struct, forbid_unknown_fields=True):
    """The problem comes as the `text` of a file or as its table, and never as a path."""

    problem: dict[str, Any] | None = None
    text: str | None = None
    lang: str = "en"
    style: str | None = None
    figure: str | None = None
    step: int | None = None  # 0 is all the steps on one sheet
    kind: str = "figure"
    format: str = "svg"
    side: str | None = None  # the one to check, of a problem that has both
    measured: list[dict[str, Any]] | None = None  # to stay with a problem that is edited without it
    units: str = "si"  # to convert to
    pane: Pane | None = None  # the figure is for the screen
    drag: Drag | None = None  # to be made in the problem before it is solved

    def read(self) -> Problem:
        read_drawing_options({"lang": self.lang})
        return read_problem(self.problem if self.text is None else parse_document(self.text))

    def read_for_check(self) -> Problem:
        problem = self.read()
        if problem.side != "both" or self.side is None:
            return problem
        table = {key: value for key, value in problem.to_dict().items() if key != "stability"}
        return read_problem(table | {"side": self.side})


class Download(NamedTuple):
    name: str
    data: bytes


@cache
def wording(lang: str) -> dict[str, Any]:
    """The page's own words, its form, and the menu of examples."""
    words = Words(read_drawing_options({"lang": lang}).lang)
    texts = _page_words(words, SYSTEMS["si"])
    return {
        "words": texts,
        "units": {  # the words that each system says otherwise
            name: {key: text for key, text in _page_words(words, system).items() if text != texts[key]}
            for name, system in SYSTEMS.items()
        },
        "languages": {code: Words(code).say("language.name") for code in languages()},
        "form": {name: measured_in(system)(form.described)(words) for name, system in SYSTEMS.items()},
        "examples": examples(words),
        "formats": {"figure": FIGURE_FORMATS, "report": REPORT_FORMATS},
    }


def _page_words(words: Words, system: System) -> dict[str, str]:
    keys = [key for key in catalogue(words.lang) if key.startswith("page.")]
    with measured_in(system):
        return {key.removeprefix("page."): words.say(key) for key in keys}


def solved(ask: Ask) -> dict[str, Any]:
    if ask.drag:
        (solution, stopped), refusal = dragged(ask.read(), ask.drag), None
    else:
        (solution, refusal), stopped = _solution(ask), None
    drawing, figure, step, pane = _drawn(ask, solution)
    warnings = (*solution.warnings, *(() if ask.pane and ask.pane.bare else drawing.warnings))
    return _problem(_with_measured(solution.problem, ask.measured)) | {
        "pane": pane,
        "stopped": stopped and worded(stopped, ask.lang),
        "svg": drawing.svg(),
        "figure": figure,
        "figures": [figure] if refusal else figures_for(solution),
        "style": sheet_of(drawing).style,
        "step": step,
        "captions": list(sheet_of(drawing).captions),
        "summary": None if refusal else _plain(summarise(solution, ask.lang)),
        "warnings": [worded(warning, ask.lang) for warning in warnings],
        "refusal": refusal and refusal_for_page(refusal, ask.lang),
    }


def _with_measured(problem: Problem, measured: list[dict[str, Any]] | None) -> Problem:
    """Measurements that cannot be read stay in their fields, and are refused when they are checked."""
    try:
        return read_problem(problem.to_dict() | {"measured": measured}) if measured else problem
    except InputError:
        return problem


def _solution(ask: Ask) -> tuple[Solution, NoEquilibrium | None]:
    """A task needs no answer, so it has a blank one where there is none, with the reason."""
    problem = ask.read()
    try:
        return solve(problem), None
    except NoEquilibrium as refusal:
        if problem.silo or (ask.figure or problem.drawing.figure) != "task":
            raise
        return Solution(problem, ()), refusal


def in_units(ask: Ask) -> dict[str, Any]:
    system = SYSTEMS[read_choice(ask.units, "units", SYSTEMS)]
    return _problem(read_problem(converted(ask.read(), system)))


def checked(ask: Ask) -> dict[str, Any]:
    verdict = check(ask.read_for_check(), lang=ask.lang)
    rows = [
        {"cells": cells, "passed": item.passed}
        for cells, item in zip(rows_of(verdict), verdict.items, strict=True)
    ]
    return {
        "passed": verdict.passed,
        "advice": verdict.advice,
        "rows": rows,
        "svg": overlay_of(verdict, **_style(ask)).svg(),
    }


def uploaded(data: bytes) -> dict[str, Any]:
    return _problem(read_problem(parse_bytes(data)))


def download(ask: Ask) -> Download:
    problem = ask.read()
    stem = re.sub(r"[^\w-]+", "-", problem.title).strip("-")[:_LONGEST_STEM] or "poncelet"
    kind = read_choice(ask.kind, "kind", ("figure", "overlay", "player", "report", "problem"))
    if kind == "problem":
        return Download(f"{stem}.toml", _problem(problem)["text"].encode())
    if kind == "report":
        from poncelet.report.content import compose
        from poncelet.report.writers.formats import encode

        extension = "." + read_choice(ask.format, "format", REPORT_FORMATS)
        return Download(f"{stem}-report{extension}", encode(compose(solve(problem), ask.lang), extension))
    if kind == "player":
        player = draw(problem, figure="steps", step=1, lang=ask.lang, **_style(ask))
        return Download(f"{stem}-steps.html", encoded(player, ".html"))
    extension = "." + read_choice(ask.format, "format", FIGURE_FORMATS)
    if kind == "overlay":
        overlay = overlay_of(check(ask.read_for_check(), lang=ask.lang), **_style(ask))
        return Download(f"{stem}-check{extension}", encoded(overlay, extension))
    drawing, figure, step, _ = _drawn(ask, _solution(ask)[0])
    return Download(f"{stem}-{figure}{step or ''}{extension}", encoded(drawing, extension))


def _style(ask: Ask) -> dict[str, Any]:
    return {"style": ask.style} if ask.style else {}


def _drawn(ask: Ask, solution: Solution) -> tuple[Drawing, str, int, dict[str, Any] | None]:
    """A figure or step that the edited problem no longer has gives way to one that it has."""
    possible, saved = figures_for(solution), solution.problem.drawing
    wanted = ask.figure or saved.figure or ("steps" if saved.step else None)
    figure = wanted if wanted is not None and wanted in possible else possible[0]
    if figure != "steps":
        drawing, pane = drawn_for(ask.pane, solution, figure=figure, lang=ask.lang, **_style(ask))
        return drawing, figure, 0, pane
    count = steps.count(solution)
    wanted_step = (saved.step or 1) if ask.step is None else ask.step
    step = min(max(wanted_step, 0), count)
    drawing, pane = drawn_for(
        ask.pane, solution, figure=figure, step=step or None, lang=ask.lang, **_style(ask)
    )
    return drawing, figure, step, pane


def _problem(problem: Problem) -> dict[str, Any]:
    table = problem.to_dict()
    text = extras.require("tomli_w", "web").dumps(table)
    keys = {name: Letters(problem.drawing).key(name) for name in ALL_LENGTHS}
    return {
        "problem": table,
        "text": text,
        "letters": {"points": dict(problem.drawing.renaming), "keys": keys},
    }


def _plain(value: Any) -> Any:
    if hasattr(value, "_asdict"):
        return {key: _plain(item) for key, item in value._asdict().items()}
    return [_plain(item) for item in value] if isinstance(value, tuple) else value


def parse(body: bytes) -> Ask:
    try:
        return msgspec.json.decode(body, type=Ask)
    except (msgspec.MsgspecError, RecursionError, UnicodeError) as error:
        raise InputError("bad-request", reason=str(error)) from None
