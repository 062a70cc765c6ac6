"""Following a student through any construction: which points are off, and what carries each error on."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from poncelet.checking.allowance import Allowance, Steadiness, allowance, linearised
from poncelet.checking.hand import TAPPED, Errors, Hand, Source, tapped
from poncelet.geometry import Record

_ACCUSED = 0.004  # of honest drawings, by chance alone
_MOST_FAULTS = 4  # that are carried on. Past these a drawing has lost its way
_MOST_SUSPECTS = 20  # shapes, counted back from a wrong point
_FREE = 100  # times its honest error, that a mistake may be
_ITERATIONS, _LONGEST_STEP = 8, 1.0  # of Gauss and Newton's method; the step is in mistakes of that size
_FLOOR = 1e-3  # of the tolerance: the least deviation, so that the matrix can always be inverted
_UNLIKELY_READING = 3  # χ²: a point is more often misplaced than misread


class Fault(NamedTuple):
    row: int  # of the point, after the two that fix the drawing
    allowed: Allowance  # with the faults before it
    cause: Source | None = None
    certain: bool = False  # no other cause explains as many of the later points


class Tracing:
    """`points` are in the construction's own axes and order, after the two that fixed the drawing there."""

    def __init__(
        self, records: Sequence[Record], points: Mapping[str, complex], steadiness: Steadiness
    ) -> None:
        self.hand, self.names = Hand(records), list(points)[2:]
        self._points = points
        self._values = np.array([[points[name].real, points[name].imag] for name in self.names]).ravel()
        shares = {(name, f"tapped {axis}"): TAPPED for name in points for axis in "xy"}
        self._deviations = steadiness.of({**self.hand.deviations, **shares})
        self._floors = np.full(len(self._values), _FLOOR * steadiness.length)
        self.limit = 2 * math.log(len(self.names) / _ACCUSED)  # χ² of two coordinates

    def faults(self) -> tuple[Allowance | None, list[Fault]]:
        """What an honest hand would draw, and each point that is off after allowing for those before it."""
        mistakes: dict[Source, float] = {}
        honest, row = self._first_off(mistakes, 0)
        allowed, found = honest, list[Fault]()
        while allowed and row < len(self.names):
            fault = Fault(row, allowed)
            tried = (
                sorted(self._explained(fault, mistakes), key=lambda each: each[0])
                if len(found) < _MOST_FAULTS
                else []
            )
            if not tried:
                return honest, [*found, fault]
            (missed, _), cause, mistakes, allowed = tried[0]
            rivals = [score for score, other, *_ in tried if other[0] != cause[0] and score[0] == missed]
            found.append(fault._replace(cause=cause, certain=not rivals))
            row = len(self.names) - missed
        return honest, found

    def gap(self, allowed: Allowance, row: int, *, outright: bool) -> tuple[float, float]:
        """How far a point is from its right place, or else from where the points before it put it.

        And how far it may be, in that direction.
        """
        rows = slice(2 * row, 2 * row + 2)
        spread = allowed.lower[rows] if outright else allowed.lower[rows, rows]
        off = (
            (self._values - allowed.centre)[rows]
            if outright
            else spread @ allowed.surprises(self._values)[rows]
        )
        way = off / np.hypot(*off) if np.any(off) else np.array([1.0, 0.0])
        return float(np.hypot(*off)), math.sqrt(self.limit / (way @ np.linalg.solve(spread @ spread.T, way)))

    def _drawn(self, mistakes: Mapping[Source, float], errors: Errors) -> Any:
        errors = {**errors, **{source: size + errors.get(source, 0) for source, size in mistakes.items()}}
        shapes = self.hand.draw(errors)
        first, second, *others = (tapped(name, shapes[name], errors) for name in self._points)
        start, end, *_ = self._points.values()
        with np.errstate(all="ignore"):
            placed = [start + (at - first) * ((end - start) / (second - first)) for at in others]
        columns = next(iter(errors.values()))
        return np.array(
            np.broadcast_arrays(columns, *(part for at in placed for part in (np.real(at), np.imag(at))))[1:]
        )

    def _first_off(self, mistakes: Mapping[Source, float], row: int) -> tuple[Allowance | None, int]:
        """From `row` on. A point is accused only once the model is fitted to it and those before it."""
        deviations = {
            source: size * (_FREE if source in mistakes else 1) for source, size in self._deviations.items()
        }
        start, fitted, allowed = row, 0, None
        while fitted <= row < len(self.names) or not allowed:
            fitted = row + 1 if allowed else 0
            allowed = allowance(
                lambda errors: self._drawn(mistakes, errors),
                deviations,
                self._values,
                self._floors,
                2 * fitted,
            )
            if not allowed:
                break
            misfits = np.sum(allowed.surprises(self._values).reshape(-1, 2) ** 2, axis=1)
            row = next((at for at in range(start, len(misfits)) if misfits[at] > self.limit), len(misfits))
        return allowed, row

    def _explained(
        self, fault: Fault, mistakes: Mapping[Source, float]
    ) -> Iterator[tuple[tuple[int, float], Source, dict[Source, float], Allowance]]:
        """Each mistake that would account for the fault, after the points it leaves unexplained and χ²."""
        for sources in self._suspects(self.names[fault.row]):
            more = self._sized(sources, mistakes, fault)
            allowed, row = self._first_off(more, fault.row) if more else (None, 0)
            if more and allowed and row > fault.row:
                misfit = allowed.misfit(self._values, 2 * row) + len(sources)
                misfit += _UNLIKELY_READING * sources[0][1].startswith("tapped")
                yield (len(self.names) - row, misfit), sources[0], more, allowed

    def _suspects(self, name: str) -> Iterator[list[Source]]:
        yield [(name, "tapped x"), (name, "tapped y")]
        leading = [record for record in needed(self.hand.records, [name]) if not record.locus]
        for record in leading[: -_MOST_SUSPECTS - 1 : -1]:
            own = [source for source in self.hand.deviations if source[0] == record.name]
            yield from ([source] for source in own if source[1] not in ("x", "y"))
            if (record.name, "x") in own:
                yield [(record.name, "x"), (record.name, "y")]

    def _sized(
        self, sources: list[Source], mistakes: Mapping[Source, float], fault: Fault
    ) -> dict[Source, float] | None:
        """The `mistakes`, and these with the sizes that best explain the points up to the fault."""
        count, sizes = 2 * fault.row + 2, np.zeros(len(sources))
        weights = np.linalg.inv(fault.allowed.lower[:count, :count])
        curvature = (fault.allowed.centre - fault.allowed.exact)[:count]
        deviations = {source: _FREE * self._deviations[source] for source in sources}
        for _ in range(_ITERATIONS):
            if not (linear := linearised(lambda errors: self._drawn(mistakes, errors), deviations, sizes)):
                return None
            gaps, slopes = (
                weights @ (self._values[:count] - linear[0][:count] - curvature),
                weights @ linear[1][:count],
            )
            step = np.linalg.lstsq(slopes, gaps, rcond=None)[0]
            left = np.sum((gaps - slopes @ step) ** 2)
            if left > max(gaps @ gaps / 2, self.limit + 2 * count):
                return None  # it moves the point some other way
            longest = max(
                (abs(size) for size, source in zip(step, sources, strict=True) if source[1] == "turn"),
                default=0,
            )
            sizes += step / max(1, longest / _LONGEST_STEP)
            if gaps @ gaps - left < 1:
                break
        return {
            **mistakes,
            **{
                source: mistakes.get(source, 0) + size * deviations[source]
                for source, size in zip(sources, sizes, strict=True)
            },
        }


def needed(records: Sequence[Record], names: Sequence[str]) -> list[Record]:
    """Those that lead to the shapes of these names."""
    wanted, found = set(names), []
    for record in reversed(records):
        if record.name in wanted:
            wanted.update(record.parents, record.measured_on)
            found.append(record)
    return found[::-1]
