"""What the page asks for, as plain functions from a request to the reply."""

from collections.abc import Callable
from functools import cache
from typing import Any

from poncelet.errors import Refusal
from poncelet.figures.drawing import sheet_of
from poncelet.problem.measured import Letters, relettered
from poncelet.problem.model import ALL_LENGTHS, Problem
from poncelet.problem.reading import parse_bytes
from poncelet.problem.schema import read_drawing_options, read_problem
from poncelet.problem.section import Section
from poncelet.problem.spelling.choices import read_choice
from poncelet.report.summary import summarise
from poncelet.statics.results import Solution, StabilityResult
from poncelet.statics.solving import awaits_opinion, solve, solve_at_once
from poncelet.statics.stability.verdicts import conclusion
from poncelet.web import form, marking
from poncelet.web.asking import Ask, Table, as_text, as_typed, read
from poncelet.web.conversion import converted
from poncelet.web.downloads import FIGURE_FORMATS, REPORT_FORMATS
from poncelet.web.examples import examples
from poncelet.web.handles import dragged, handles, pair
from poncelet.web.messages import in_labels, refusal_for_page, worded
from poncelet.web.view import drawn, possible_figures, solution_or_task
from poncelet.words import Words, catalogue, languages
from poncelet.words.units import SYSTEMS, System, measured_in

_DECIMALS = 4  # of a section's corners


@cache
def wording(lang: str) -> Table:
    """The page's own words, its form, and the menu of examples."""
    words = Words(read_drawing_options({"lang": lang}).lang)
    texts = _page_words(words, SYSTEMS["si"])
    return {
        "lang": words.lang,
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


def solved(ask: Ask) -> Table:
    """All that the page shows of its state. A refusal comes with as much of the problem as was read."""
    table, told = ask.table(), Table()
    at_once = _remembering(solve_at_once)
    try:
        if ask.drag:
            table, stopped = dragged(table, read(table)[0], ask.drag, lambda moved: at_once(read(moved)[0]))
            told["stopped"] = stopped and worded(stopped, ask.lang)
        problem, slip = read(table)
        told |= _problem(table, problem)
        is_task = (ask.figure or problem.drawing.figure) == "task"
        solving = at_once if ask.at_once else solve
        solution, refusal = solution_or_task(problem, solving, anyway=is_task or ask.pane is not None)
        told |= _results(ask, solution, refusal) | _work(ask, table, solution, slip)
        return told | _figure(ask, told["typed"], solution)
    except Refusal as error:
        return {"text": as_text(table)} | told | {"error": error}


def _remembering(solving: Callable[[Problem], Solution]) -> Callable[[Problem], Solution]:
    """A drag has solved the problem in trying its move."""
    found: list[Solution] = []

    def solved_once(problem: Problem) -> Solution:
        if not found or found[-1].problem != problem:
            found.append(solving(problem))
        return found[-1]

    return solved_once


def _results(ask: Ask, solution: Solution, refusal: Refusal | None) -> Table:
    return {
        "figures": possible_figures(solution),
        "summary": None if refusal else _plain(summarise(solution, ask.lang)),
        "outcome": solution.stability and _outcome(solution.stability, solution.problem, Words(ask.lang)),
        "warnings": [worded(warning, ask.lang) for warning in solution.warnings],
        "refusal": refusal and refusal_for_page(refusal, ask.lang),
        "awaits_opinion": ask.at_once and not refusal and awaits_opinion(solution),
    }


def _outcome(stability: StabilityResult, problem: Problem, words: Words) -> Table:
    said = conclusion(stability)
    with measured_in(problem.system):
        return {"kind": stability.outcome, "text": in_labels(words.say(said.key, **said.values), words)}


def _figure(ask: Ask, table: Table, solution: Solution) -> Table:
    drawing, figure, step, pane = drawn(ask, solution)
    sheet = sheet_of(drawing)
    if pane:
        pane["handles"] = handles(table, solution.problem, figure, sheet)
    cautions = () if ask.pane and ask.pane.bare else drawing.warnings
    return {
        "pane": pane,
        "svg": drawing.svg(),
        "figure": figure,
        "style": sheet.style,
        "step": step,
        "captions": list(sheet.captions),
        "warnings": [worded(warning, ask.lang) for warning in (*solution.warnings, *cautions)],
    }


def _work(ask: Ask, table: Table, solution: Solution, slip: Refusal | None) -> Table:
    """The fields of the check, and its verdict or what stands in the way of one."""
    told = {"marking": marking.fields(solution, ask.lang)} if ask.checking else {}
    if ask.check:
        table, slip = marking.chosen_work(ask, table), None
        try:
            told["verdict"] = marking.judged(ask, table)
        except Refusal as error:
            slip = error
    return told | {"slip": slip and marking.slip_for_page(slip, table, ask.lang)}


def checked(ask: Ask) -> Table:
    return marking.judged(ask, marking.chosen_work(ask, ask.table()))


def restated(ask: Ask) -> Table:
    """The same problem in other units, or under other letters."""
    table = ask.table()
    if ask.letters is None:
        table = converted(table, SYSTEMS[read_choice(ask.units, "units", SYSTEMS)])
        return _problem(table, read_problem(table))
    before = read(table)[0].drawing
    table = table | {"drawing": table.get("drawing", {}) | {"letters": ask.letters}}
    if "measured" in table:
        table["measured"] = relettered(table["measured"], before, read_drawing_options(table["drawing"]))
    return _problem(table, read(table)[0])


def uploaded(data: bytes) -> Table:
    table = parse_bytes(data)
    return _problem(table, read_problem(table))


def _problem(table: Table, problem: Problem) -> Table:
    typed = as_typed(table, problem)
    keys = {name: Letters(problem.drawing).key(name) for name in ALL_LENGTHS}
    return {
        "problem": problem.to_dict(),
        "typed": typed,
        "text": as_text(typed),
        "section": problem.stability and _outline(problem.stability.shape),
        "letters": {"points": dict(problem.drawing.renaming), "keys": keys},
    }


def _outline(section: Section) -> list[list[float]]:
    """The corners from which to go on, for a user who gave the section by its sizes."""
    return [
        [round(part, _DECIMALS) + 0.0 for part in pair(corner - section.toe)] for corner in section.from_toe
    ]


def _plain(value: Any) -> Any:
    if hasattr(value, "_asdict"):
        return {key: _plain(item) for key, item in value._asdict().items()}
    return [_plain(item) for item in value] if isinstance(value, tuple) else value
