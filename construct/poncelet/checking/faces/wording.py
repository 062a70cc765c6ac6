"""The judgement of one face, in the student's own units and in words."""

from collections.abc import Sequence

from poncelet.checking.faces.evidence import READ_LENGTHS
from poncelet.checking.faces.judging import Compared, Judgement
from poncelet.checking.faces.naming import WrongAngle
from poncelet.checking.faces.slips import WRONG_ANGLES
from poncelet.checking.results import FAILED, PASSED, TOO_COARSE, Item, Part, first_wrong, placed, sequel
from poncelet.problem.model import Measured, Problem
from poncelet.words import Words
from poncelet.words.units import current_system

_MOST_OFFERED = 3  # mistakes, in one sentence


def part_of(judgement: Judgement, measured: Measured, problem: Problem, words: Words) -> Part:
    side = measured.side if len(problem.sides) > 1 else None
    face = measured.face if len(problem.wall.faces) > 1 else None
    items = [_item(compared, measured, words, placed(words, side, face)) for compared in judgement.compared]
    wrong, follow = first_wrong(items)
    outcome = FAILED if wrong else TOO_COARSE if judgement.candidates else PASSED
    advice = _advice(words, judgement, items, wrong)
    if outcome != PASSED and (place := placed(words, side, face)):
        advice = words.say("advice.at", place=place[0].upper() + place[1:], message=advice)
    return Part(
        section=measured.side,
        face=measured.face,
        outcome=outcome,
        first_wrong=wrong,
        diagnosis=judgement.diagnosis,
        candidates=judgement.candidates,
        later_steps_follow=follow,
        drawn_angle=round(_angles(judgement, judgement.angle)[0], 1) if judgement.angle else None,
        to_measure=next(iter(judgement.to_measure), None),
        advice=advice,
        _items=tuple(items),
        _judgement=judgement,
    )


def _item(compared: Compared, measured: Measured, words: Words, place: str) -> Item:
    unit, times, spec = "degrees", 1.0, ".1f"
    if compared.key == "force":
        unit, spec = "kn", f".{current_system().force_decimals}f"
    elif compared.key in READ_LENGTHS and measured.scale:
        unit, times = "mm", current_system().millimetres / measured.scale
    elif compared.key in READ_LENGTHS:
        unit, spec = "m", ".2f"
    given = measured.values.get(compared.key, compared.measured * times)
    expected, tolerance = compared.expected * times, compared.tolerance * times
    return Item(
        name=compared.key,
        face=measured.face,
        measured=given,
        expected=expected,
        tolerance=tolerance,
        passed=compared.passed,
        side=measured.side,
        follows=compared.follows,
        _cells=(
            ", ".join(filter(None, (words.say(f"checking.{compared.key}"), place))),
            words.number(given, spec),
            words.number(expected, spec),
            f"±{words.number(tolerance, spec)}",
            words.say(f"checking.{unit}"),
        ),
    )


def _advice(words: Words, judgement: Judgement, items: Sequence[Item], wrong: str | None) -> str:
    names = "; ".join(words.say(f"mistake_name.{code}") for code in judgement.candidates[:_MOST_OFFERED])
    values = ", ".join(words.say(f"checking.{key}") for key in judgement.to_measure)
    if not wrong:
        return words.say("advice.too-coarse" if names else "advice.passed", names=names, name=values)
    said = [words.say("advice.first", name=words(f"checking.{wrong}"))]
    if judgement.angle:
        drawn, right = _angles(judgement, judgement.angle)
        said.append(words.say(f"mistake.{judgement.angle.code}", drawn=round(drawn), right=right))
    if judgement.diagnosis and judgement.diagnosis not in WRONG_ANGLES:
        said.append(_classic(words, judgement))
    if not names:
        said.append(words.say("advice.none", hint=words(f"hint.{wrong}")))
    elif not judgement.diagnosis:
        several = len(judgement.candidates) > 1
        said.append(words.say("advice.several" if several else "advice.perhaps", names=names))
        next_step = "measure" if values else "alike" if several else "retrace"
        said.append(words.say(f"advice.{next_step}", names=values))
    return " ".join(filter(None, (*said, sequel(words, items))))


def _angles(judgement: Judgement, angle: WrongAngle) -> tuple[float, float]:
    """At which the line was set off, and at which it should have been."""
    right = judgement.right.angles
    should = {
        "slope-line-angle": right.friction,
        "base-line-angle": right.friction + right.wall_friction,
        "ground-angle": right.slope,
        "friction-misread": judgement.right.working.given.friction,  # before an earthquake's turn
    }[angle.code]
    return should + angle.turn * (1 if angle.code == "ground-angle" else right.sign), should


def _classic(words: Words, judgement: Judgement) -> str:
    working = judgement.right.working
    if judgement.diagnosis == "midpoint-for-mean" and judgement.right.on_face and "BE′" in judgement.values:
        return words.say("advice.midpoint-on-face")
    return words.say(
        f"mistake.{judgement.diagnosis}",
        turn=working.given.friction + working.given.wall_friction,
        friction=working.given.friction,
        wall_friction=working.given.wall_friction,
        slope=working.given.slope,
        psi=working.angles.psi,
        gamma=working.unit_weight,
    )
