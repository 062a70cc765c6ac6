"""The main results and the checks as plain text, for a terminal or a page to lay out."""

from typing import NamedTuple

from poncelet.statics.results import Check, Contact, SideResult, Solution, StabilityResult
from poncelet.words import Words

_FORCE = "kilonewtons-per-metre"
# A result's name, its unit and its format. Forces have none: they all follow the size of the whole force.
_QUANTITIES = (
    ("force", _FORCE, None),
    ("horizontal", _FORCE, None),
    ("vertical", _FORCE, None),
    ("height_of_action", "metres", "3s"),
    ("slip_angle", "degrees", ".1f"),
    ("coefficient", None, "4s"),
    ("curved_coefficient", None, "4s"),
)
_STABILITY = (
    ("weight", _FORCE, "4s"),
    ("base_width", "metres", "3s"),
    ("driving", _FORCE, "4s"),
    ("resisting", _FORCE, "4s"),
    ("sliding_factor", None, ".2f"),
    ("overturning_factor", None, ".2f"),
    ("eccentricity", "metres", ".3f"),
    ("toe_pressure", "kilopascals", "4s"),
    ("heel_pressure", "kilopascals", "4s"),
)
_CHECK_UNITS = {"equal-areas": "square-metres", "force": _FORCE}


class Row(NamedTuple):
    name: str
    label: str
    values: tuple[str, ...]  # one a side
    unit: str


class CheckRow(NamedTuple):
    label: str
    comparison: str
    verdict: str
    passed: bool


class StabilitySummary(NamedTuple):
    heading: str
    rows: tuple[Row, ...]
    verdicts: tuple[CheckRow, ...]


class Summary(NamedTuple):
    title: str
    sides: tuple[str, ...]
    rows: tuple[Row, ...]
    checks: tuple[CheckRow, ...]
    stability: StabilitySummary | None


def summarise(solution: Solution, lang: str = "en") -> Summary:
    """A quantity that no side has gets no row."""
    words, sides = Words(lang), solution._sides
    rows = tuple(
        Row(
            name,
            words.say(f"summary.{name}"),
            tuple(
                _value(words, getattr(side, name), spec or _decimals_for(side.force))
                for side in sides.values()
            ),
            words.say(f"summary.{unit}") if unit else "",
        )
        for name, unit, spec in _QUANTITIES
        if any(getattr(side, name) is not None for side in sides.values())
    )
    checks = tuple(
        _check_row(words, name, check, surcharged=solution.problem.ground.surcharge > 0)
        for name, side in sides.items()
        for check in side.checks
    )
    return Summary(
        solution.problem.title,
        tuple(words.say(f"summary.{name}") for name in sides),
        rows + _face_rows(words, list(sides.values())),
        checks,
        _stability(words, solution.stability) if solution.stability else None,
    )


def _face_rows(words: Words, sides: list[SideResult]) -> tuple[Row, ...]:
    count = len(sides[0].faces)
    return tuple(
        Row(
            f"faces.{index}.{name}",
            words.say(f"summary.face-{name}", number=index + 1),
            tuple(
                _value(words, getattr(side.faces[index], name), spec or _decimals_for(side.force))
                for side in sides
            ),
            words.say(f"summary.{unit}"),
        )
        for index in range(count if count > 1 else 0)
        for name, unit, spec in _QUANTITIES
        if name in ("force", "height_of_action")
    )


def _stability(words: Words, result: StabilityResult) -> StabilitySummary:
    rows = tuple(
        Row(
            name,
            words.say(f"summary.{name}"),
            (_value(words, getattr(result, name), spec),),
            words.say(f"summary.{unit}") if unit else "",
        )
        for name, unit, spec in _STABILITY
    )
    sliding = words.say("summary.sliding-compared", driving=result.driving, allowed=result.snip_allowed)
    stands = result._contact in (Contact.FULL, Contact.PARTIAL)
    verdicts = (
        _judged(words, words.say("summary.sliding"), sliding, result.snip_passed),
        _judged(words, words.say("summary.overturning"), words.say(f"contact.{result._contact}"), stands),
    )
    return StabilitySummary(words.say("summary.stability"), rows, verdicts)


def _judged(words: Words, label: str, comparison: str, passed: bool) -> CheckRow:
    return CheckRow(label, comparison, words.say(f"summary.{'safe' if passed else 'unsafe'}"), passed)


def _value(words: Words, value: float | None, spec: str) -> str:
    if value is None:
        return words.say("summary.none")
    return words.number(value, spec).replace("−", "-")


def _decimals_for(size: float) -> str:
    """Four significant figures, and never fewer than one decimal."""
    exponent = int(f"{size:.3e}".partition("e")[2]) if size else 2
    return f".{min(max(3 - exponent, 1), 12)}f"


def _check_row(words: Words, side: str, check: Check, *, surcharged: bool) -> CheckRow:
    key = f"summary.check-{check.name}"
    if surcharged and f"{key}-surcharged" in words:
        key += "-surcharged"
    # A failed check may differ only far down its digits.
    spec = _decimals_for(check.expected) if check.passed else ""
    comparison = words.say(
        "summary.compared",
        value=words.number(check.value, spec),
        expected=words.number(check.expected, spec),
        unit=words(f"summary.{_CHECK_UNITS[check.name]}"),
    )
    pattern = "summary.check-on-face" if check._face else "summary.check"
    label = words.say(pattern, side=words(f"summary.{side}"), name=words(key), number=check._face)
    return CheckRow(
        label, comparison, words.say(f"summary.{'passed' if check.passed else 'failed'}"), check.passed
    )
