"""Any record, replayed by an unsteady hand: many drawings at once, each with its own errors."""

from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

import numpy as np

from poncelet.checking.strokes import ON_ARRAYS, Arc, Stroke, one_by_one, towards
from poncelet.geometry import Record
from poncelet.geometry.measure import Measure

Source = tuple[str, str]
"""A shape or a reading, and one kind of error in it."""
Errors = Mapping[Source, Any]
"""In degrees if the kind is "turn", else lengths: a number, or an array with one for each drawing."""
Deviations = Mapping[Source, float]
"""Standard deviations, as shares of the tolerance. At 1 mm and 1° they are those of a rough hand."""

TURN, _ASIDE, _COMPASS, _PRICK, _TAP = 0.44, 0.27, 0.35, 0.2, 0.25
_BY_EYE = 6  # times the usual error, for a point that is only where two shapes seem to touch

_PRICKED = {"x": _PRICK, "y": _PRICK}
_SET_OFF = {"turn": TURN, "aside": _ASIDE}
_HALVED, _OPENED = {"x": _COMPASS, "y": _COMPASS}, {"length": _COMPASS}
_JOINED = {"aside": _ASIDE, "far end": _ASIDE}
_ERRORS: dict[str, dict[str, float]] = {
    "point": {"turn": TURN, "length": _COMPASS} | _PRICKED,  # set out from the first given point
    "lay_off": {"length": _COMPASS} | _PRICKED,
    "foot": {"turn": TURN, "length": _ASIDE} | _PRICKED,
    "intersect": _PRICKED,
    "touch": {"turn": _BY_EYE * TURN, "length": _BY_EYE * _PRICK} | _PRICKED,
    "force": {"turn": TURN, "length": _COMPASS},
    "line": _JOINED,
    **dict.fromkeys(("midpoint", "part"), _HALVED),
    **dict.fromkeys(("line_at", "turn", "parallel", "perpendicular", "tangent"), _SET_OFF),
    **dict.fromkeys(("circle", "circle_of", "circle_on"), _OPENED),
}
_ON_CURVE = {"x": 2 * _PRICK, "y": 2 * _PRICK}  # the curve itself is drawn by eye
_TOUCHING = {"length": 2 * _BY_EYE * _PRICK} | _PRICKED


class Hand:
    """The repeats that trace a locus have no errors of their own, since a hand smooths them out."""

    def __init__(self, records: Iterable[Record]) -> None:
        self.records = list(records)
        self._origin = next((record for record in self.records if record.operation == "point"), None)
        self._operations = {record.name: record.operation for record in self.records}
        self._with_curve = {record.name for record in self.records if self._has_curve(record)}
        self._kinds = {record.name: self._errors_of(record) for record in self.records}
        self.deviations: Deviations = {
            (name, kind): share for name, kinds in self._kinds.items() for kind, share in kinds.items()
        }

    def _has_curve(self, record: Record) -> bool:
        names = (record.name, *record.parents)
        return any(self._operations[name] not in ON_ARRAYS for name in names)

    def _errors_of(self, record: Record) -> dict[str, float]:
        if record.locus or record.operation not in _ERRORS:
            return {}
        if self._origin and (record.operation, record.arguments) == ("point", self._origin.arguments):
            return _PRICKED
        if record.name in self._with_curve:
            return _ERRORS[record.operation] | _ON_CURVE
        round_ones = [name for name in record.parents if self._operations[name].startswith("circle")]
        if record.operation == "intersect" and round_ones and len(record.parents + record.arguments) == 2:
            return _TOUCHING
        return _ERRORS[record.operation]

    def draw(self, errors: Errors) -> dict[str, Any]:
        """Each shape, by its name. A source that is left out makes no error."""
        shapes: dict[str, Any] = {}
        with np.errstate(all="ignore"):
            for record in self.records:
                name = record.name
                out = {kind: errors[name, kind] for kind in self._kinds[name] if (name, kind) in errors}
                shapes[name] = self._drawn(record, shapes, out)
        return shapes

    def _drawn(self, record: Record, shapes: dict[str, Any], out: dict[str, Any]) -> Any:
        operation, inputs = record.operation, [shapes[name] for name in record.parents]
        inputs += [_measured(one, shapes) if isinstance(one, Measure) else one for one in record.arguments]
        if operation == "touch" and "turn" in out:
            inputs[1] = Stroke(inputs[1].start, inputs[1].vector * towards(out["turn"]))
        curved = record.name in self._with_curve
        shape = one_by_one(operation, inputs) if curved else ON_ARRAYS[operation](*inputs)
        if not out:
            return shape
        length = out.get("length", 0)
        if isinstance(shape, Arc):
            return Arc(shape.centre, shape.radius + length)
        if isinstance(shape, Stroke):
            return _unsteady(shape, out)
        if operation == "point" and self._origin and out.keys() - _PRICKED:
            origin = shapes[self._origin.name]
            shape = _unsteady(Stroke(origin, shape - origin), out).end
        elif operation == "foot":
            across = abs(shape - inputs[0]) * np.radians(out.get("turn", 0))
            shape = shape + inputs[1].way * (across + length)
        elif "length" in out:
            shape = shape + _way_at(shape, inputs) * length
        return shape + (out.get("x", 0) + 1j * out.get("y", 0))


def tapping(names: Iterable[str]) -> Deviations:
    """In taking the coordinates of points from the sheet."""
    return {(name, f"tapped {axis}"): _TAP for name in names for axis in "xy"}


def tapped(name: str, point: Any, errors: Errors) -> Any:
    return point + (errors.get((name, "tapped x"), 0) + 1j * errors.get((name, "tapped y"), 0))


def _unsteady(line: Stroke, out: Mapping[str, Any]) -> Stroke:
    start, vector, way = line.start, line.vector, line.way
    if "length" in out:
        vector = vector + way * out["length"]
    if "far end" in out:
        vector = vector + 1j * way * (out["far end"] - out.get("aside", 0))
    if "turn" in out:
        vector = vector * towards(out["turn"])
    if "aside" in out:
        start = start + 1j * way * out["aside"]
    return Stroke(start, vector, line.force_scale)


def _way_at(point: Any, parents: list[Any]) -> Any:
    """The direction along which a point was laid off, or along which two shapes touch."""
    line = next((parent for parent in parents if isinstance(parent, Stroke)), None)
    return line.way if line else Stroke(point, 1j * (point - parents[0].centre)).way


class _Read(NamedTuple):
    """A stroke whose angle is read in the same turn of the protractor as that of the exact one."""

    angle: Any
    length: Any
    size: Any


def _measured(number: Measure, shapes: Mapping[str, Any]) -> Any:
    """Measured again on the hand's own shapes."""
    read = {}
    for exact in number.shapes:
        shape = read[exact.name] = shapes[exact.name]
        if isinstance(shape, Stroke):
            angle = (shape.angle - float(exact.angle) + 180) % 360 - 180 + float(exact.angle)
            read[exact.name] = _Read(angle, shape.length, shape.length * shape.force_scale)
    return number.again(read)
