"""The main results and the checks as plain text, for a terminal or a page to lay out."""

from typing import NamedTuple

from poncelet.statics.results import Check, SideResult, Solution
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


class Summary(NamedTuple):
    title: str
    sides: tuple[str, ...]
    rows: tuple[Row, ...]
    checks: tuple[CheckRow, ...]


def summarise(solution: Solution, lang: str = "en") -> Summary:
    """A quantity that no side has gets no row."""
    words, sides = Words(lang), solution._sides
    rows = tuple(
        Row(
            name,
            words.say(f"summary.{name}"),
            tuple(_value(words, side, name, spec) for side in sides.values()),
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
        solution.problem.title, tuple(words.say(f"summary.{name}") for name in sides), rows, checks
    )


def _value(words: Words, side: SideResult, name: str, spec: str | None) -> str:
    value = getattr(side, name)
    if value is None:
        return words.say("summary.none")
    return words.number(value, spec or _decimals_for(side.force)).replace("−", "-")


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
    label = words.say("summary.check", side=words(f"summary.{side}"), name=words(key))
    return CheckRow(
        label, comparison, words.say(f"summary.{'passed' if check.passed else 'failed'}"), check.passed
    )
