"""How far a long solve has come, for whoever cares to show it."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

Listener = Callable[[int, int], None]
"""Takes the stretches of wall newly solved, and those newly found to need solving."""

_listener: ContextVar[Listener | None] = ContextVar("progress", default=None)


@contextmanager
def reported_to(listener: Listener) -> Iterator[None]:
    token = _listener.set(listener)
    try:
        yield
    finally:
        _listener.reset(token)


def expect(count: int) -> None:
    _tell(0, count)


def advance(count: int) -> None:
    _tell(count, 0)


def _tell(solved: int, expected: int) -> None:
    listener = _listener.get()
    if listener:
        listener(solved, expected)
