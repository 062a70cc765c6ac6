"""Following a student through any construction: which points are off, and what carries each error on."""

import math
from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from poncelet.checking.allowance import Allowance, Steadiness, allowance, linearised
from poncelet.checking.hand import Errors, Hand, Source, tapped, tapping
from poncelet.geometry import Record

_ACCUSED = 0.004  # of honest drawings, by chance alone
_MOST_FAULTS = 4  # that are carried on. Past these a drawing has lost its way
_MOST_SUSPECTS, _MOST_TRIED = 20, 4  # shapes counted back from a wrong point, and those tried in full
_FREE = 100  # times its honest error, that a mistake may be
_ITERATIONS = 8  # of Gauss and Newton's method
_FLOOR = 1e-3  # of the tolerance: the least deviation, so that the matrix can always be inverted
_UNLIKELY_READING = 3

Mistakes = Mapping[Source, float]


class Fault(NamedTuple):
    row: int  # of the point, after the two that fix the drawing
    allowed: Allowance  # with the faults before it
    cause: Source | None = None
    certain: bool = False  # no other cause explains as many of the later points
    shift: float = 0  # of a point that showed itself to be off only by the later ones


class _Account(NamedTuple):
    """One way to explain a fault. The least is the best."""

    missed: int  # points, from the next one that is off
    misfit: float
    cause: Source
    mistakes: Mistakes
    allowed: Allowance


class Tracing:
    """`points` are in the construction's own axes and order, after the two that fixed the drawing there."""

    def __init__(
        self, records: Sequence[Record], points: Mapping[str, complex], steadiness: Steadiness
    ) -> None:
        self.hand, self.names = Hand(records), list(points)[2:]
        self._points = points
        self._values = np.array([[points[name].real, points[name].imag] for name in self.names]).ravel()
        self._deviations = steadiness.of({**self.hand.deviations, **tapping(points)})
        self._floors = np.full(len(self._values), _FLOOR * steadiness.length)
        self.limit = 2 * math.log(len(self.names) / _ACCUSED)  # χ² of two coordinates

    def faults(self) -> tuple[Allowance | None, list[Fault]]:
        """What an honest hand would draw, and each point that is off after allowing for those before it."""
        mistakes: Mistakes = {}
        honest, row = self._first_off(mistakes, 0)
        allowed, found = honest, list[Fault]()
        while allowed and row < len(self.names):
            fault = Fault(row, allowed)
            tried = sorted(self._explained(fault, mistakes)) if len(found) < _MOST_FAULTS else []
            if not tried:
                return honest, [*found, fault]
            best = tried[0]
            rivals = [one for one in tried if one.cause[0] != best.cause[0] and one.missed == best.missed]
            fault, (name, kind) = fault._replace(cause=best.cause, certain=not rivals), best.cause
            if kind.endswith("x") and name in self.names[found[-1].row + 1 if found else 0 : row]:
                shift = math.hypot(best.mistakes[best.cause], best.mistakes[name, kind[:-1] + "y"])
                fault = fault._replace(row=self.names.index(name), shift=shift)
            found.append(fault)
            mistakes, allowed, row = best.mistakes, best.allowed, len(self.names) - best.missed
        return honest, found

    def gap(self, allowed: Allowance, row: int, *, outright: bool) -> tuple[float, float]:
        """How far a point is from its right place, or else from where the points before it put it.

        And how far it may be, in that direction.
        """
        rows = slice(2 * row, 2 * row + 2)
        spread = allowed.lower[rows] if outright else allowed.lower[rows, rows]
        off = (self._values - allowed.centre)[rows]
        if not outright:
            off = spread @ allowed.surprises(self._values)[rows]
        way = off / np.hypot(*off) if np.any(off) else np.array([1.0, 0.0])
        return float(np.hypot(*off)), math.sqrt(self.limit / (way @ np.linalg.solve(spread @ spread.T, way)))

    def _drawn(self, mistakes: Mistakes, errors: Errors) -> Any:
        errors = {**errors, **{source: size + errors.get(source, 0) for source, size in mistakes.items()}}
        shapes = self.hand.draw(errors)
        first, second, *others = (tapped(name, shapes[name], errors) for name in self._points)
        start, end, *_ = self._points.values()
        with np.errstate(all="ignore"):
            placed = [start + (at - first) * ((end - start) / (second - first)) for at in others]
        parts = (part(at) for at in placed for part in (np.real, np.imag))
        return np.array(np.broadcast_arrays(next(iter(errors.values())), *parts)[1:])

    def _first_off(self, mistakes: Mistakes, row: int) -> tuple[Allowance | None, int]:
        """From `row` on. A point is accused only once the model is fitted to it and those before it."""
        deviations = self._deviations | {source: _FREE * self._deviations[source] for source in mistakes}
        model, start, fitted, allowed = partial(self._drawn, mistakes), row, 0, None
        while fitted <= row < len(self.names) or not allowed:
            fitted = row + 1 if allowed else 0
            allowed = allowance(model, deviations, self._values, self._floors, 2 * fitted)
            if not allowed:
                break
            misfits = np.sum(allowed.surprises(self._values).reshape(-1, 2) ** 2, axis=1)
            row = next((at for at in range(start, len(misfits)) if misfits[at] > self.limit), len(misfits))
        return allowed, row

    def _explained(self, fault: Fault, mistakes: Mistakes) -> Iterator[_Account]:
        suspects = self._suspects(self.names[fault.row])
        sized = [(more, sources) for sources in suspects if (more := self._sized(sources, mistakes, fault))]
        sized.sort(key=lambda each: self._roughly(each[0], each[1], fault))
        for more, sources in sized[:_MOST_TRIED]:
            allowed, row = self._first_off(more, fault.row)
            if allowed and row > fault.row:
                misfit = allowed.misfit(self._values, 2 * row) + _rarity(sources)
                yield _Account(len(self.names) - row, misfit, sources[0], more, allowed)

    def _roughly(self, mistakes: Mistakes, sources: list[Source], fault: Fault) -> float:
        """The misfit of all the points, by one replay. One that is still far off counts for less."""
        moved = np.nan_to_num(self._drawn(mistakes, {sources[0]: np.zeros(1)})[:, 0]) - fault.allowed.exact
        misfits = np.sum(fault.allowed.surprises(self._values - moved).reshape(-1, 2) ** 2, axis=1)
        return float(np.sum(np.log1p(misfits / self.limit)) * self.limit) + _rarity(sources)

    def _suspects(self, name: str) -> Iterator[list[Source]]:
        for read in self.names[: self.names.index(name) + 1][-_MOST_SUSPECTS:]:
            yield [(read, "tapped x"), (read, "tapped y")]
        leading = [record for record in needed(self.hand.records, [name]) if not record.locus]
        for record in leading[: -_MOST_SUSPECTS - 1 : -1]:
            own = [source for source in self.hand.deviations if source[0] == record.name]
            yield from ([source] for source in own if source[1] not in ("x", "y"))
            if (record.name, "x") in own:
                yield [(record.name, "x"), (record.name, "y")]

    def _sized(self, sources: list[Source], mistakes: Mistakes, fault: Fault) -> Mistakes | None:
        """The `mistakes`, and these with the sizes that best explain the points up to the fault."""
        count, sizes = 2 * fault.row + 2, np.zeros(len(sources))
        weights = np.linalg.inv(fault.allowed.lower[:count, :count])
        target = (self._values - fault.allowed.centre + fault.allowed.exact)[:count]
        deviations = {source: _FREE * self._deviations[source] for source in sources}
        for _ in range(_ITERATIONS):
            if not (linear := linearised(partial(self._drawn, mistakes), deviations, sizes)):
                return None
            gaps, slopes = weights @ (target - linear[0][:count]), weights @ linear[1][:count]
            step = np.linalg.lstsq(slopes, gaps, rcond=None)[0]
            left = np.sum((gaps - slopes @ step) ** 2)
            if left > max(gaps @ gaps / 2, self.limit + 2 * count):
                return None  # it moves the point some other way
            sizes += np.clip(step, -1, 1) if sources[0][1] == "turn" else step
            if gaps @ gaps - left < 1:
                break
        added = zip(sources, sizes, strict=True)
        return {**mistakes, **{one: mistakes.get(one, 0) + size * deviations[one] for one, size in added}}


def _rarity(sources: list[Source]) -> float:
    """As χ². One wrong angle or length is likelier than a misplaced point, and that than a misread one."""
    return len(sources) + _UNLIKELY_READING * sources[0][1].startswith("tapped")


def needed(records: Sequence[Record], names: Sequence[str]) -> list[Record]:
    """Those that lead to the shapes of these names."""
    wanted, found = set(names), []
    for record in reversed(records):
        if record.name in wanted:
            wanted.update(record.parents, record.measured_on)
            found.append(record)
    return found[::-1]
