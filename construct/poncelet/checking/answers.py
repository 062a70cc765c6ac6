"""Judging a student's own results: which are right, and which at least follow from a wrong one."""

import re
from collections.abc import Iterator, Mapping, Sequence
from difflib import SequenceMatcher
from itertools import groupby

from poncelet.checking.carrying import Drawn, Worksheet
from poncelet.checking.results import FAILED, PASSED, Item, Part, cells_of, first_wrong, placed, sequel
from poncelet.checking.wall_sums import flattened
from poncelet.errors import InputError
from poncelet.problem.measured_answers import field_of, unit_of
from poncelet.problem.model import SIDES
from poncelet.problem.model.measurements import Answer, Answers
from poncelet.statics.results import Solution
from poncelet.words import Words
from poncelet.words.units import measured_in

_SECTIONS = (*SIDES, "stability", "silo", "cases")
_PARTS = ("horizontal", "vertical")
_ARITHMETIC = 0.01  # of a value: what rounding may add in working it out from the student's earlier ones
_ANGLES = 50  # degrees, of which the tolerance is taken for any angle
_ASKED = re.compile(r"\w+\.(faces\.\d+\.(force|height_of_action|slip_angle)|\w+)")
_NOT_ASKED = re.compile(r"total_|snip_|base_width|passed")


def askable(solution: Solution, lang: str) -> list[tuple[str, str, str]]:
    """The results that a student usually works out, in that order: each one's path, name and unit."""
    words, sheet = Words(lang), Worksheet(solution, {}, lambda _, carried: carried)
    paths = [path for path, value in sheet.carried.items() if value and _ASKED.fullmatch(path)]
    paths = [
        path for path in paths if f"answer.{path.rpartition('.')[2]}" in words and not _NOT_ASKED.search(path)
    ]
    if not any(".faces.1." in path for path in paths):  # a plane back's one face is the whole side
        paths = [path for path in paths if ".faces." not in path]
    with measured_in(solution.problem.system):
        return [(path, label(words, path), _unit(words, path)) for path in paths]


def parts_of(
    solution: Solution, answers: Answers, drawn: Drawn, spoilt: Sequence[str], words: Words
) -> Iterator[Part]:
    """One for each section of the result. `spoilt` are the sides with a wrong drawing."""
    items = list(_items(solution, answers, drawn, spoilt, words))
    for section, grouped in groupby(items, lambda item: item.name.partition(".")[0]):
        own = tuple(grouped)
        wrong, follow = first_wrong(own)
        yield Part(
            section=section,
            outcome=FAILED if wrong else PASSED,
            first_wrong=wrong,
            later_steps_follow=follow,
            advice=_advice(words, own),
            _items=own,
        )


def _items(
    solution: Solution, answers: Answers, drawn: Drawn, spoilt: Sequence[str], words: Words
) -> Iterator[Item]:
    given, right = answers.values, dict(flattened(solution.to_dict()))
    for path in given:
        _require_known(path, right)
    against: dict[str, tuple[Answer, float]] = {}

    def reach(path: str, value: Answer, share: float = answers.tolerance) -> float:
        return 0.0 if isinstance(value, bool | str) else share * _size(path, value, right)

    def if_right(path: str, carried: Answer) -> Answer:
        """A value is right too if it comes exactly from earlier ones that were near enough."""
        if path not in given:
            return carried
        ways = [
            (right[path], reach(path, right[path])),
            (carried, reach(path, carried, min(_ARITHMETIC, answers.tolerance))),
        ]
        against[path] = next((way for way in ways if _near(given[path], *way)), ways[0])
        return given[path] if _near(given[path], *against[path]) else carried

    drawn_well = {path: ratio for path, ratio in drawn.items() if not path.startswith(tuple(spoilt))}
    Worksheet(solution, drawn_well, if_right)
    # A force that was drawn at a wrong lean may since have been resolved at either.
    ways = [drawn, {path: ratio for path, ratio in drawn.items() if not path.endswith(_PARTS)}]
    sheets = [Worksheet(solution, way, given.get).carried for way in ways[: 1 + (ways[0] != ways[1])]]
    best = max(sheets, key=lambda own: sum(_near(given[at], own[at], reach(at, own[at])) for at in given))
    after_a_mistake = False
    for path, carried in best.items():
        after_a_mistake |= path.startswith(tuple(spoilt))
        if path in given:
            follows = _near(given[path], carried, reach(path, carried)) if after_a_mistake else None
            item = _item(words, path, given[path], *against[path], follows)
            after_a_mistake |= not item.passed
            yield item


def _near(value: Answer, expected: Answer, reach: float) -> bool:
    if isinstance(value, bool | str) or isinstance(expected, bool | str):
        return value == expected
    return abs(value - expected) <= reach * (1 + 1e-9)


def _size(path: str, value: float, right: Mapping[str, object]) -> float:
    """Of which the tolerance is a share. A small difference of large numbers is only as good as they."""
    table, _, name = path.rpartition(".")
    if unit_of(path) == "°":
        return _ANGLES
    beside, share = {
        "eccentricity": ("width" if "joints" in table else "base_width", 1 / 6),
        "heel_pressure": ("toe_pressure", 1 / 2),
        "toe_pressure": ("heel_pressure", 1 / 2),
        "vertical": ("force", 1 / 10),
    }.get(name, (name, 0))
    other = right.get(f"{table}.{beside}")
    return max(abs(value), share * abs(other) if isinstance(other, float) else 0)


def _require_known(path: str, right: Mapping[str, object]) -> None:
    field, section = field_of(path), path.partition(".")[0]
    if right.get(path) is not None:
        return
    if path in right or any(path.startswith(f"{known}.") for known, value in right.items() if value is None):
        raise InputError("no-such-answer", field)
    if section in _SECTIONS and not any(known.startswith(f"{section}.") for known in right):
        raise InputError("not-solved", f"answers.{section}", section=section)

    def likeness(known: str) -> float:
        typed, name = (whole.rpartition(".")[2] for whole in (path, known))
        alike = max(SequenceMatcher(None, typed, part).ratio() for part in (name, name[: len(typed)]))
        return 2 * alike + SequenceMatcher(None, path, known).ratio()

    known = [name for name, value in right.items() if value is not None and ".diagram." not in name]
    raise InputError("unknown-answer", field, nearest=field_of(max([*known, "tolerance"], key=likeness)))


def _item(
    words: Words, path: str, given: Answer, expected: Answer, reach: float, follows: bool | None
) -> Item:
    def shown(value: Answer, spec: str) -> str:
        if isinstance(value, bool | str):
            return words.say(f"answer.is-{value}".lower())
        return words.number(value, spec)

    side, face = _place(path)
    allowed = f"±{words.number(reach, '2s')}" if reach else ""
    return Item(
        name=path,
        face=face,
        measured=given,
        expected=expected,
        tolerance=reach,
        passed=_near(given, expected, reach),
        side=side,
        follows=follows,
        _cells=(label(words, path), shown(given, ".6g"), shown(expected, "4s"), allowed, _unit(words, path)),
    )


def _place(path: str) -> tuple[str | None, int | None]:
    face = re.search(r"\.faces\.(\d+)", path)
    return next((name for name in path.split(".") if name in SIDES), None), int(face[1]) + 1 if face else None


def _unit(words: Words, path: str) -> str:
    return words.say(f"answer-unit.{unit}") if (unit := unit_of(path)) else ""


def label(words: Words, path: str) -> str:
    """In words, where the catalogue has them, and else as it is typed."""
    found = re.fullmatch(r"\w+(?:\.faces\.\d+|\.virtual_back)?\.(\w+)", path)
    if not found or f"answer.{found[1]}" not in words:
        return field_of(path).removeprefix("answers.")
    name, place = words.say(f"answer.{found[1]}"), placed(words, *_place(path))
    return words.say("answer.at", name=name, place=place) if place else name


def _advice(words: Words, items: Sequence[Item]) -> str:
    wrong = [item for item in items if not item.passed]
    if not wrong:
        return words.say("advice.answers-right")
    name, given, expected, _, unit = cells_of(wrong[0])
    if wrong[0].follows:
        inherited = "; ".join(cells_of(item)[0] for item in wrong if item.follows)
        another = next((cells_of(item)[0] for item in wrong if not item.follows), None)
        said = [
            words.say("advice.inherited", names=inherited),
            another and words.say("advice.another", name=another),
        ]
        return " ".join(filter(None, said))
    unit = unit if unit in ("", "°") else f" {unit}"
    key = "advice.first-answer" if wrong[0].follows is None else "advice.further-answer"
    said = [words.say(key, name=name, given=given + unit, expected=expected + unit)]
    if isinstance(value := wrong[0].measured, float) and _near(-value, wrong[0].expected, wrong[0].tolerance):
        said.append(words.say("advice.sign"))
    return " ".join(filter(None, (*said, sequel(words, items))))
