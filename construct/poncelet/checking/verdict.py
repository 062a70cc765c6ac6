"""`check`, of a problem's drawings and answers, or of any construction."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

from msgspec import structs

from poncelet.checking import answers
from poncelet.checking.faces import wording
from poncelet.checking.faces.judging import judge
from poncelet.checking.results import (
    FAILED,
    Part,
    Verdict,
    cells_of,
    gathered,
    judgement_of,
    mark_of,
    setting_of,
)
from poncelet.errors import InputError
from poncelet.figures.drawing import Drawing
from poncelet.geometry import Construction
from poncelet.problem.body.reading import require_virtual_back
from poncelet.problem.body.virtual_back import on_virtual_back
from poncelet.problem.model import SIDES, Measured, Problem
from poncelet.problem.model.measurements import Answers
from poncelet.problem.model.methods import premises
from poncelet.problem.output.notation import spelling_of
from poncelet.problem.schema import read_drawing_options, read_problem
from poncelet.statics.coulomb.poncelet import Poncelet
from poncelet.statics.results import Solution
from poncelet.statics.solving import solve
from poncelet.words import Phrase, Words
from poncelet.words.spelling import spelt
from poncelet.words.units import measured_in


def check(
    problem: Problem | Mapping[str, Any] | Construction,
    *,
    lang: str | None = None,
    points: Mapping[str, Any] | None = None,
    scale: float | str | None = None,
) -> Verdict:
    """Check a problem's ``[measured]`` and ``[answers]``, or a student's `points` of any `Construction`.

    The first two given points fix the drawing's place, turn and size, and it may be a mirror image. `scale`
    says how large it was, and so how far a pencil may be out; by default it is 150 mm across. `lang` is that
    of the advice.
    """
    lang = read_drawing_options({"lang": lang}).lang if lang else None
    if isinstance(problem, Construction):
        from poncelet.checking.points import part_of
        from poncelet.figures.ink.units import system_of

        with measured_in(system_of(problem)):
            return gathered([part_of(problem, points, scale, Words(lang or "en"))], None, lang or "en")
    if points is not None or scale is not None:
        raise InputError("for-a-construction", "scale" if points is None else "points")
    if not isinstance(problem, Problem):
        problem = read_problem(problem)
    return checked(problem, lang or problem.drawing.lang)


def checked(problem: Problem, lang: str, solution: Solution | None = None) -> Verdict:
    """With the problem's `solution`, if that is at hand."""
    drawings = [measured for measured in problem.measured if measured.values]
    answered = problem.answers if problem.answers and problem.answers.values else None
    if drawings or (problem.measured and not answered):
        require_measurable(problem)
    if not drawings and not answered:
        raise InputError("nothing-measured", "measured")
    with measured_in(problem.system), spelt(spelling_of(problem)):
        return _judged(solution or solve(problem), drawings, answered, Words(lang))


def _judged(solution: Solution, drawings: list[Measured], answered: Answers | None, words: Words) -> Verdict:
    problem = solution.problem
    parts = sorted(_drawn(problem, drawings, words), key=lambda part: part.face or 0)
    if answered:
        spoilt = [str(part.section) for part in parts if part.outcome == FAILED]
        drawn = {path: ratio for part in parts for path, ratio in _ratios(part)}
        parts += answers.parts_of(solution, answered, drawn, spoilt, words)
    parts.sort(key=lambda part: (*SIDES, part.section).index(part.section))
    return gathered(parts, solution, words.lang)


def _drawn(problem: Problem, drawings: list[Measured], words: Words) -> Iterator[Part]:
    for measured in drawings:
        if not measured.side:
            raise InputError("which-side", "side")
        if measured.side not in problem.sides:
            raise InputError("not-solved", "measured.side", section=measured.side)
        judgement = judge(structs.replace(problem, side=measured.side), measured)
        yield wording.part_of(judgement, measured, problem, words)


def _ratios(part: Part) -> Iterator[tuple[str, float]]:
    """What a drawing gives the answers to go on from, over the right values."""
    judgement = judgement_of(part)
    assert judgement and part.face
    face, right = f"{part.section}.faces.{part.face - 1}", judgement.right.draw().values
    values = judgement.values
    if "CE" in values and right["CE"]:
        yield f"{face}.rebhann_area", (values["CE"] / right["CE"]) ** 2
    if "slip_angle" in values and right["slip_angle"]:
        yield f"{face}.slip_angle", values["slip_angle"] / right["slip_angle"]
    lean, their_lean = (math.radians(one.working.given.lean) for one in (judgement.right, judgement.theirs))
    if lean != their_lean:  # as where the wall friction was left out
        yield f"{face}.horizontal", math.cos(their_lean) / math.cos(lean)
        yield f"{face}.vertical", math.sin(their_lean) / math.sin(lean) if lean else 1
    if "force" in values and right["force"]:
        ratios = (values["force"] / (share * right["force"]) for share in judgement.right.shares())
        yield f"{face}.force", min(ratios, key=lambda ratio: abs(ratio - 1))


def _obstacle(problem: Problem) -> str | None:
    """What keeps Poncelet's construction from giving the force that the problem asks for."""
    if problem.silo or problem.side == "rest":
        return "silo" if problem.silo else "rest"
    leans = problem.ground.slope or any(face.batter for face in problem.wall.faces)
    further = {
        "loads": problem.elastic_loads,
        "curved-surface": premises(problem.method).curved_slip,
        # It would be judged against a smooth wall's force.
        "implied-friction": problem.method == "rankine" and leans and not problem.soil.wall_friction,
    }
    return next(iter([*Poncelet().obstacles(problem), *(name for name in further if further[name])]), None)


def can_measure(problem: Problem) -> bool:
    """Whether it may have [measured] tables."""
    return _obstacle(problem) is None and on_virtual_back(problem) is problem


def require_measurable(problem: Problem) -> None:
    require_virtual_back(problem, measured=True)
    if obstacle := _obstacle(problem):
        raise InputError("cannot-check", "measured", what=Phrase(f"beyond.{obstacle}"))


def has_drawings(verdict: Verdict) -> bool:
    return any(map(judgement_of, verdict.parts))


def rows_of(verdict: Verdict) -> list[tuple[str, ...]]:
    """Each item as text: its name, the two values, the tolerance, the unit and the mark."""
    _, words = setting_of(verdict)
    return [(*cells_of(item), words.say(f"checking.{mark_of(item)}")) for item in verdict.items]


def overlay_of(verdict: Verdict, **options: Any) -> Drawing:
    """The student's constructions over the right ones."""
    from poncelet.checking.faces.overlay import overlay

    solution, words = setting_of(verdict)
    if not solution or not has_drawings(verdict):
        raise InputError("nothing-to-overlay", "output")
    with measured_in(solution.problem.system):
        return overlay(solution, verdict, rows_of(verdict), options | {"lang": words.lang})
