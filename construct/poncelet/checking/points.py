"""Checking a student's points against any construction."""

import math
from collections.abc import Mapping
from contextlib import suppress
from typing import Any, NamedTuple

from msgspec import structs

from poncelet.checking.allowance import Allowance, Steadiness
from poncelet.checking.hand import Hand
from poncelet.checking.results import FAILED, PASSED, TOO_COARSE, Item, Part, cells_of, first_wrong, sequel
from poncelet.checking.tracing import Fault, Tracing, needed
from poncelet.errors import InputError
from poncelet.figures.ink.reading import Reading
from poncelet.figures.ink.units import mm_to_unit
from poncelet.geometry import Circle, Construction, GeometryError, Point, Record
from poncelet.geometry.operations import OPERATIONS, Arithmetic
from poncelet.problem.measured import matching, read_place
from poncelet.problem.numbers import SCALE, read_number, shown
from poncelet.words import Phrase, Words
from poncelet.words.text import plain, printable, with_symbols

MOST_SHAPES = 1000  # that lead to the points; the repeats of a locus do not count
_USUAL_SIZE = 150  # mm across its points, of a drawing whose scale is not given
_SHORTEST_BASE = 8  # mm between the two points that fix the drawing
_AS_IF_EXACT = 0.01  # of that distance: points so near their places are right at any scale
_COINCIDE = 1e-6  # of a drawing's size
_MOST_LISTED = 30
_OTHER_SIDE = {"ahead": "behind", "behind": "ahead", "left": "right", "right": "left"}


class _Traced(NamedTuple):
    tracing: Tracing
    honest: Allowance
    faults: list[Fault]


def part_of(construction: Construction, points: object, scale: object, words: Words) -> Part:
    """A drawing is taken as a mirror image if fewer of its points are then wrong."""
    records = _with_parts(construction, points)
    theirs = _read(construction, records, points)
    right = {name: complex(construction[name]) for name in theirs}  # type: ignore[arg-type]
    size = max(abs(at - next(iter(right.values()))) for at in right.values())
    mm = _USUAL_SIZE / size if scale is None else mm_to_unit(construction, read_number(scale, "scale", SCALE))
    records = needed(records, list(theirs))
    if (count := sum(not record.locus for record in records)) > MOST_SHAPES:
        raise InputError("too-many", "points", count=count, limit=MOST_SHAPES)

    ways = [_laid_on(right, theirs), _laid_on(right, {name: at.conjugate() for name, at in theirs.items()})]
    # The nearer way round is tried first, and the other only if it comes close.
    far = [sum(math.log1p(mm * abs(way[name] - right[name])) for name in right) for way in ways]
    nearer, other = ways[::-1] if far[1] < far[0] else ways
    traced = _traced(records, nearer, mm)
    if traced.faults and max(far) < 2 * min(far):
        traced = min(traced, _traced(records, other, mm), key=lambda each: len(each.faults))

    letters = _letters(construction, words)
    items = [_item(words, traced, row, mm, letters) for row in range(len(traced.tracing.names))]
    wrong, follow = first_wrong(items)
    first, second = list(right)[:2]
    base = mm * abs(right[first] - right[second])
    outcome, advice = PASSED, words.say("advice.points-right")
    if wrong:
        outcome, advice = FAILED, _advice(words, construction, traced, items)
    elif base < _SHORTEST_BASE and max(float(item.measured) for item in items) > _AS_IF_EXACT * base:
        outcome, advice = TOO_COARSE, words.say("advice.short-base", first=first, second=second, length=base)
    return Part(
        outcome=outcome, first_wrong=wrong, later_steps_follow=follow, advice=advice, _items=tuple(items)
    )


def _with_parts(construction: Construction, points: object) -> list[Record]:
    """A force's end or a centroid may be given, though nothing was built on it."""
    if not isinstance(points, Mapping):
        raise InputError("points-needed", "points")
    records = []
    for record in construction.records:
        records.append(_unless_touching(construction, record))
        for part in ("start", "end", "centroid"):
            name = f"{record.name}.{part}"
            if name in points and name not in construction and hasattr(construction[record.name], part):
                records.append(Record(name, "part", (record.name,), (part,), record.step))
    return records


def _unless_touching(construction: Construction, record: Record) -> Record:
    """Shapes that only touch leave nothing to choose, and a hand does not go by the choice."""
    shapes = [construction[name] for name in record.parents[:2]]
    if record.operation in ("intersect", "tangent") and any(isinstance(shape, Circle) for shape in shapes):
        with suppress(GeometryError):
            OPERATIONS[record.operation](Arithmetic(), *shapes)
            on_circle = (
                (*record.arguments, False) if record.operation == "tangent" and record.arguments else ()
            )
            return structs.replace(record, parents=record.parents[:2], arguments=on_circle)
    return record


def _read(construction: Construction, records: list[Record], points: Any) -> dict[str, complex]:
    """In the construction's order, after the two that fix the drawing: given ones, if there are two."""
    known = [one for one in records if not one.locus and isinstance(construction[one.name], Point)]
    names, theirs = {one.name: one.name for one in known}, {}
    for typed, place in points.items():
        if (name := names.get(typed) or matching(typed, names.items())) is None:
            listed = ", ".join([*map(printable, list(names)[:_MOST_LISTED]), "…"][: len(names)])
            raise InputError("unknown-point", "points", value=shown(typed), known=listed)
        if name in theirs:
            raise InputError("duplicate-key", f"points.{name}")
        theirs[name] = read_place([place.x, place.y] if isinstance(place, Point) else place, f"points.{name}")
    order = [one.name for one in known if one.name in theirs]
    given = {one.name for one in known if one.operation == "point"}
    right = {name: complex(construction[name]) for name in order}  # type: ignore[arg-type]
    first, *others = sorted(order, key=lambda name: name not in given) or [""]
    apart = {name: abs(right[name] - right[first]) for name in others}
    if len(order) < 3 or not any(apart.values()):
        raise InputError("points-needed", "points")
    second = next(name for name in others if apart[name] > _COINCIDE * max(apart.values()))
    size = max(abs(at - theirs[first]) for at in theirs.values())
    if abs(theirs[second] - theirs[first]) <= _COINCIDE * size:
        raise InputError("anchors-coincide", "points", first=first, second=second)
    return {name: theirs[name] for name in (first, second, *order)}


def _laid_on(right: Mapping[str, complex], theirs: Mapping[str, complex]) -> dict[str, complex]:
    (start, end, *_), (own_start, own_end, *_) = right.values(), theirs.values()
    return {
        name: start + (at - own_start) * (end - start) / (own_end - own_start) for name, at in theirs.items()
    }


def _traced(records: list[Record], points: Mapping[str, complex], mm: float) -> _Traced:
    tracing = Tracing(_with_their_choices(records, points, 1 / mm), points, Steadiness(1 / mm, 1))
    honest, faults = tracing.faults()
    if honest is None:
        raise InputError("cannot-replay", "points")
    return _Traced(tracing, honest, faults)


def _with_their_choices(records: list[Record], points: Mapping[str, complex], near: float) -> list[Record]:
    """Of two intersections either will do, where the points that are built on it come out the same."""
    right = Hand(records).draw({})
    for index, record in enumerate(records):
        sided = record.operation == "intersect" and record.arguments and record.arguments[0] in _OTHER_SIDE
        if not sided or record.name not in points or abs(points[record.name] - right[record.name]) < near:
            continue
        others = [name for name in points if name != record.name]
        flipped = records.copy()
        flipped[index] = structs.replace(record, arguments=(_OTHER_SIDE[record.arguments[0]],))
        drawn = Hand(flipped).draw({})
        nearer = abs(drawn[record.name] - points[record.name]) < abs(right[record.name] - points[record.name])
        harmless = all(abs(drawn[name] - right[name]) < _COINCIDE * near for name in others)
        if nearer and harmless and record in needed(records, others):
            records = flipped
    return records


def _letters(construction: Construction, words: Words) -> dict[str, str]:
    """What the figure calls the shapes that have a label, without any value in it."""
    letters = {}
    for name, mark in Reading(construction).labels.items():
        text = with_symbols(mark.text) if isinstance(mark.text, str) else mark.text or ()
        text = words(text.key, **text.values) if isinstance(text, Phrase) else text
        letters[name] = plain(text).partition("=")[0].strip()
    return letters


def _item(words: Words, traced: _Traced, row: int, mm: float, letters: Mapping[str, str]) -> Item:
    tracing, honest, faults = traced
    before = [fault for fault in faults if fault.row < row]
    fault = next((fault for fault in faults if fault.row == row), None)
    gap = tracing.gap(fault.allowed if fault else honest, row, outright=bool(before and not fault))
    off, allowed = (mm * fault.shift, 1.0) if fault and fault.shift else (mm * length for length in gap)
    # Nothing follows from a point that was only misread, or whose fault could not be carried on.
    carried = all(one.cause and not one.cause[1].startswith("tapped") for one in before)
    letter = letters.get(tracing.names[row]) or printable(tracing.names[row])
    shown_off, shown_allowed = words.number(off, ".1f"), words.number(allowed, ".1f")
    return Item(
        name=tracing.names[row],
        measured=off,
        expected=0.0,
        tolerance=allowed,
        passed=off <= allowed and not fault,
        follows=carried and not fault if before else None,
        _cells=(letter, shown_off, "0", shown_allowed, words.say("checking.mm")),
    )


def _advice(words: Words, construction: Construction, traced: _Traced, items: list[Item]) -> str:
    fault = traced.faults[0]
    item, records = items[fault.row], {record.name: record for record in traced.tracing.hand.records}
    said = [
        words.say("advice.first-point", name=cells_of(item)[0], off=item.measured, allowed=item.tolerance)
    ]
    record = records[fault.cause[0] if fault.cause and fault.certain else item.name]
    if record.name != item.name:
        said.append(words.say("advice.cause", name=printable(record.name)))
    if record.step and (caption := with_symbols(construction.steps[record.step - 1].caption)):
        said.append(words.say("advice.step", number=record.step, caption=caption).rstrip(".") + ".")
    elif not record.step:
        said.append(words.say("advice.given"))
    return " ".join(filter(None, (*said, sequel(words, items))))
