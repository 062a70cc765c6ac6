"""`check`, and the `Verdict` that it returns."""

from collections.abc import Mapping
from typing import Any

from poncelet.checking.judging import Compared, Judgement, Row, judge
from poncelet.checking.pencil import READ_LENGTHS
from poncelet.errors import InputError, Notice
from poncelet.figures.drawing import Drawing
from poncelet.problem.model import FORMAT, SIGNS, Measured, Problem
from poncelet.problem.model.methods import premises
from poncelet.problem.schema import read_drawing_options, read_problem
from poncelet.statics.coulomb.poncelet import Poncelet
from poncelet.statics.results import Result, Solution
from poncelet.statics.solving import solve
from poncelet.words import Phrase, Words
from poncelet.words.spelling import Spelling, spelt
from poncelet.words.units import current_system, measured_in


class Item(Result, frozen=True):
    """One measurement, in the units in which it was given."""

    name: str
    face: int
    measured: float
    expected: float
    tolerance: float
    passed: bool
    _unit: str


class Verdict(Result, frozen=True):
    """All but `passed` and `items` speak of the first face that has a mistake."""

    passed: bool
    face: int | None
    first_wrong: str | None
    diagnosis: str | None
    candidates: tuple[str, ...]  # every mistake that fits, likeliest first
    later_steps_follow: bool | None
    advice: str
    items: tuple[Item, ...]
    warnings: tuple[Notice, ...]
    _solution: Solution
    _judgements: dict[int, Judgement]
    _lang: str

    def to_dict(self) -> dict[str, Any]:
        return {"format": FORMAT, "units": self._solution.problem.units} | super().to_dict()


def rows_of(verdict: Verdict) -> list[Row]:
    """Each item as text."""
    problem = verdict._solution.problem
    with measured_in(problem.system), spelt(_spelling(problem)):
        return _rows(verdict)


def _spelling(problem: Problem) -> Spelling:
    """The student's own letters."""
    return Spelling(problem.drawing.renaming, problem.drawing.terms)


def _rows(verdict: Verdict) -> list[Row]:
    words, broken = Words(verdict._lang), len(verdict._solution.problem.wall.faces) > 1
    rows = []
    for item in verdict.items:
        name = words.say(f"checking.{item.name}")
        if broken:
            name = words.say("figure.face", name=name, number=item.face)
        spec = {"m": ".2f", "kn": f".{current_system().force_decimals}f"}.get(item._unit, ".1f")
        measured, expected, tolerance = (
            words.number(value, spec) for value in (item.measured, item.expected, item.tolerance)
        )
        unit = words.say(f"checking.{item._unit}")
        outcome = words.say("checking.right" if item.passed else "checking.off")
        rows.append((name, measured, expected, f"±{tolerance}", unit, outcome))
    return rows


def overlay_of(verdict: Verdict, **options: Any) -> Drawing:
    """The student's construction over the right one."""
    from poncelet.checking.overlay import overlay

    judgements, options = list(verdict._judgements.values()), options | {"lang": verdict._lang}
    with measured_in(verdict._solution.problem.system):
        return overlay(verdict._solution, judgements, rows_of(verdict), verdict.advice, options)


def check(problem: Problem | Mapping[str, Any], *, lang: str | None = None) -> Verdict:
    """Check the ``[measured]`` values of a hand construction. `lang` is that of the advice."""
    if not isinstance(problem, Problem):
        problem = read_problem(problem)
    lang = read_drawing_options({"lang": lang}).lang if lang else problem.drawing.lang
    with measured_in(problem.system), spelt(_spelling(problem)):
        return _checked(problem, lang)


def _checked(problem: Problem, lang: str) -> Verdict:
    _require_checkable(problem)
    solution = solve(problem)
    judgements = {
        number: judge(problem, SIGNS[problem.side], number - 1, measured)
        for number, measured in enumerate(problem.measured, 1)
        if measured.values
    }
    items = tuple(
        _item(compared, number, problem.measured[number - 1])
        for number, judgement in judgements.items()
        for compared in judgement.compared
    )
    face, first = next(((n, j) for n, j in judgements.items() if j.first_wrong), (None, None))
    return Verdict(
        passed=first is None,
        face=face,
        first_wrong=first.first_wrong if first else None,
        diagnosis=first.diagnosis if first else None,
        candidates=first.candidates if first else (),
        later_steps_follow=first.follows if first else None,
        advice=_advice(Words(lang), problem, face, first),
        items=items,
        warnings=solution.warnings,
        _solution=solution,
        _judgements=judgements,
        _lang=lang,
    )


def _require_checkable(problem: Problem) -> None:
    obstacles = ["silo"] if problem.silo else Poncelet().obstacles(problem)
    if problem.side == "rest":
        obstacles.insert(0, "rest")
    if problem.elastic_loads:
        obstacles.append("loads")
    if premises(problem.method).curved_slip:  # its force would be judged against the plane's
        obstacles.append("curved-surface")
    if problem.method == "rankine" and problem.ground.slope and not problem.soil.wall_friction:
        obstacles.append("implied-friction")  # it would be judged against a smooth wall's force
    if obstacles:
        raise InputError("cannot-check", "measured", what=Phrase(f"beyond.{obstacles[0]}"))
    if not any(measured.values for measured in problem.measured):
        raise InputError("nothing-measured", "measured")
    if problem.side == "both":
        raise InputError("which-side", "side")


def _unit_of(key: str, measured: Measured) -> tuple[str, float]:
    """The unit that a value was given in, and how many of it make one of the problem's own."""
    if key not in READ_LENGTHS:
        return ("kn" if key == "force" else "degrees"), 1
    if measured.scale:
        return "mm", current_system().millimetres / measured.scale
    return "m", 1


def _item(compared: Compared, face: int, measured: Measured) -> Item:
    unit, times = _unit_of(compared.key, measured)
    return Item(
        compared.key,
        face,
        measured.values.get(compared.key, compared.measured * times),
        compared.expected * times,
        compared.tolerance * times,
        compared.passed,
        unit,
    )


def _advice(words: Words, problem: Problem, face: int | None, first: Judgement | None) -> str:
    if first is None:
        return words.say("advice.passed")
    where = words.say(f"advice.follows-{first.follows}".lower(), name=words(f"checking.{first.first_wrong}"))
    text = f"{where} {_cause(words, first)}"
    return words.say("within.face", number=face, message=text) if len(problem.wall.faces) > 1 else text


def _cause(words: Words, first: Judgement) -> str:
    working = first.right.working
    if first.diagnosis == "midpoint-for-mean" and first.right.on_face and "BE′" in first.values:
        return words.say("advice.midpoint-on-face")
    if first.diagnosis:
        return words.say(
            f"mistake.{first.diagnosis}",
            turn=working.given.friction + working.given.wall_friction,
            friction=working.given.friction,
            wall_friction=working.given.wall_friction,
            slope=working.given.slope,
            psi=working.angles.psi,
            gamma=working.unit_weight,
        )
    if not first.candidates:
        return words.say("advice.none", hint=words(f"hint.{first.first_wrong}"))
    names = "; ".join(words.say(f"mistake_name.{code}") for code in first.candidates)
    several = len(first.candidates) > 1
    offer = words.say("advice.several" if several else "advice.perhaps", names=names)
    if first.to_measure:
        values = ", ".join(words.say(f"checking.{key}") for key in first.to_measure)
        return f"{offer} {words.say('advice.measure', names=values)}"
    return f"{offer} {words.say('advice.alike' if several else 'advice.retrace')}"
