"""The record of a construction: its shapes, and how each came from the ones before it."""

import copy
import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any, Self

from msgspec import Struct, structs

from poncelet.geometry.arithmetic import Arithmetic
from poncelet.geometry.marks import Marking
from poncelet.geometry.measure import Measure
from poncelet.geometry.operations import OPERATIONS
from poncelet.geometry.shapes import GeometryError, Point, Shape

_LARGEST = 1e60  # so that the fourth power of a length is still a float
_PARTS = ("start", "end", "centroid")
_NAMED_IN_ERROR = 6

Parent = tuple[Any, Any]
"""What was given, and the kind or kinds of shape that it must be."""


class Record(Struct, frozen=True):
    """How one shape was made: `operation` on the shapes named `parents`, then on `arguments`."""

    name: str
    operation: str
    parents: tuple[str, ...]
    arguments: tuple[Any, ...]
    step: int
    locus: str = ""  # the curve that it only helps to trace. Such a shape is never drawn
    lettered: bool = True  # if it is a point, whether it has a letter and a dot without asking

    @property
    def measured_on(self) -> tuple[str, ...]:
        """The shapes from whose lengths, areas, sizes or angles its arguments were worked out."""
        measures = (argument for argument in self.arguments if isinstance(argument, Measure))
        return tuple(dict.fromkeys(shape.name for measure in measures for shape in measure.shapes))


class Step(Struct, frozen=True):
    """A numbered group of records. What is made before the first step is given, and has the number 0."""

    number: int
    caption: str
    records: tuple[Record, ...]


class Recorder(Marking):
    """All of a `Construction` but its operations."""

    def __init__(self) -> None:
        super().__init__()
        self._arithmetic = Arithmetic()
        self._shapes: dict[str, Shape] = {}
        self._records: list[Record] = []
        self._captions: list[str] = []
        self._is_lettering = True
        self._quiet: dict[str, None] = {}  # the user's names that start with an underscore
        self._locus = self._prefix = ""  # while a locus is traced: its name, and that of this round

    def __getitem__(self, name: str) -> Shape:
        shape = self._shapes.get(self._prefix + name) or self._shapes.get(name) or self._part(name)
        if shape is None:
            raise KeyError(name)
        return shape

    def __contains__(self, name: str) -> bool:
        return name in self._shapes

    @property
    def records(self) -> tuple[Record, ...]:
        return tuple(self._records)

    @property
    def steps(self) -> tuple[Step, ...]:
        made = defaultdict(list)
        for record in self._records:
            made[record.step].append(record)
        return tuple(
            Step(number, caption, tuple(made[number])) for number, caption in enumerate(self._captions, 1)
        )

    @property
    def points(self) -> dict[str, Point]:
        """Those that were made by name, outside `unlettered` and any locus."""
        named = (self._shapes[one.name] for one in self._records if one.lettered or one.name in self._quiet)
        return {shape.name: shape for shape in named if isinstance(shape, Point)}

    def step(self, caption: str) -> None:
        """Begin the next step. What is made from here on belongs to it."""
        if not isinstance(caption, str):
            raise self._error(f"a step takes its caption as a text, not {caption!r}")
        if not self._locus:
            self._captions.append(caption)

    @contextmanager
    def unlettered(self) -> Iterator[None]:
        """Points made within only serve other shapes. They have no letter or dot unless they are labelled.

        Nor has a point whose name starts with an underscore.
        """
        before, self._is_lettering = self._is_lettering, False
        try:
            yield
        finally:
            self._is_lettering = before

    def copy(self) -> Self:
        """The same construction, which can be added to without changing this one."""
        twin = copy.copy(self)
        vars(twin).update(
            {name: held.copy() for name, held in vars(self).items() if isinstance(held, list | dict)}
        )
        return twin

    def _make(self, name: str, operation: str, parents: Iterable[Parent], *arguments: Any) -> Any:
        if not isinstance(name, str) or not name.strip() or self._prefix + name in self._shapes:
            raise self._error(f"each shape needs a name of its own, and {name!r} is not one")
        before = len(self._records)
        try:
            names = tuple(self._known(name, shape, kind) for shape, kind in parents)
            lettered = self._is_lettering and not self._locus
            if lettered and name.startswith("_"):
                lettered, self._quiet[name] = False, None
            made = Record(self._prefix + name, operation, names, arguments, self._step, self._locus, lettered)
            return self._carry_out(made)
        except GeometryError:
            self._forget(before)
            raise

    def _forget(self, kept: int) -> None:
        while len(self._records) > kept:
            del self._shapes[self._records.pop().name]

    def _known(self, user: str, shape: Any, kind: Any = Shape) -> str:
        """The name of a shape that `user` builds on. A part of another shape is recorded at its first use."""
        if not isinstance(shape, kind):
            wanted = " or a ".join(each.__name__ for each in getattr(kind, "__args__", [kind]))
            given = f"{type(shape).__name__} ({getattr(shape, 'name', None) or repr(shape)[:40]})"
            raise self._error(f"{user} cannot take a {given} where it needs a {wanted}")
        name: str = shape.name
        if name not in self._shapes and self._part(name) == shape:
            whole, _, attribute = name.rpartition(".")
            locus = self._locus if whole.startswith(self._prefix) else ""
            self._carry_out(Record(name, "part", (whole,), (attribute,), self._step, locus, False))
        if not self._holds(shape):
            raise self._error(f"{user}: {name or shape} is not part of this construction")
        return name

    def _holds(self, shape: Shape) -> bool:
        held = self._shapes.get(shape.name)
        return held is shape or held == shape

    def _part(self, name: str) -> Point | None:
        whole, _, attribute = name.rpartition(".")
        return getattr(self._shapes.get(whole), attribute, None) if attribute in _PARTS else None

    def _numbers(self, user: str, **given: Any) -> list[float]:
        """A measure keeps its parents, if they are shapes of this construction."""
        numbers = []
        for key, value in given.items():
            if isinstance(value, bool | complex) or not hasattr(value, "__float__"):
                raise self._error(f"{user}: {key} must be a number, not {value!r:.40}")
            if not abs(value) < _LARGEST or math.isnan(value):
                raise self._error(f"{user}: {key} must be finite, and under {_LARGEST:g} in size")
            own = isinstance(value, Measure) and all(map(self._holds, value.shapes))
            numbers.append(value if own else float(value))
        return numbers

    def _carry_out(self, record: Record) -> Shape:
        parents = [self._shapes[name] for name in record.parents]
        try:
            arguments = [a.again(self._shapes) if isinstance(a, Measure) else a for a in record.arguments]
            shape = OPERATIONS[record.operation](self._arithmetic, *parents, *arguments)
        except GeometryError as error:
            raise self._failure(record, str(error)) from None
        except ArithmeticError:
            raise self._failure(record, "its numbers are too large or too small to work with") from None
        shape = self._shapes[record.name] = structs.replace(shape, name=record.name)
        self._records.append(record)
        return shape

    def _failure(self, record: Record, reason: str) -> GeometryError:
        many = len(record.parents) > _NAMED_IN_ERROR
        parents = f"{record.parents[0]} to {record.parents[-1]}" if many else " and ".join(record.parents)
        return self._error(f"{record.name}, from {parents}: {reason}")

    def _error(self, message: str) -> GeometryError:
        step = f" (in step {self._step}: {self._captions[self._step - 1]})" if self._step else ""
        return GeometryError(message + step)
