"""Mapping a function over a stream on all cores, in order, with little in flight."""

import multiprocessing
import os
import signal
import time
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor
from contextlib import contextmanager
from itertools import islice
from threading import Thread, current_thread, main_thread
from typing import TYPE_CHECKING, TypeVar

from poncelet.errors import InputError

if TYPE_CHECKING:
    from multiprocessing.synchronize import Event

_Item = TypeVar("_Item")
_Result = TypeVar("_Result")
_PARCELS_A_WORKER = 4  # in flight; and with fewer to do, a process does not repay its start
_MOST_WORKERS = 61  # Windows allows no more
_PATIENCE = 3  # seconds to stop tidily, after which another Ctrl-C ends the process at once
_stopping: list["Event"] = []  # in a worker: set when no more results are wanted


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def stopping_tidily() -> Iterator[None]:
    """Only the first Ctrl-C raises. Another would break off the pool's shutdown, which then never ends."""
    if (
        current_thread() is not main_thread()
        or signal.getsignal(signal.SIGINT) is not signal.default_int_handler
    ):
        yield
        return
    pressed: list[float] = []

    def interrupt(*_: object) -> None:
        pressed.append(time.monotonic())
        if len(pressed) == 1:
            raise KeyboardInterrupt
        if pressed[-1] - pressed[0] > _PATIENCE:
            os._exit(128 + signal.SIGINT)

    signal.signal(signal.SIGINT, interrupt)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, signal.default_int_handler)


def in_order(
    work: Callable[[_Item], _Result], items: Iterable[_Item], count: int, parcel: int
) -> Generator[_Result, None, None]:
    """`parcel` items go to a process at a time. Close the generator to stop early."""
    workers = min(cores(), _MOST_WORKERS, count // (parcel * _PARCELS_A_WORKER))
    if workers < 2:
        yield from map(work, items)
        return
    # Spawned on every platform: a fork is unsafe beside the progress bar's thread.
    context = multiprocessing.get_context("spawn")
    stop = context.Event()
    pool = ProcessPoolExecutor(workers, context, _start_worker, (stop,))
    stream, flying = iter(items), deque[Future[list[_Result]]]()
    try:
        while some := list(islice(stream, parcel)):
            with _ctrl_c_held_back():
                flying.append(pool.submit(_do_all, work, some))
            if len(flying) >= workers * _PARCELS_A_WORKER:
                yield from flying.popleft().result()
        while flying:
            yield from flying.popleft().result()
    except BrokenExecutor:
        raise InputError("worker-stopped") from None
    finally:
        stop.set()
        pool.shutdown(cancel_futures=True)


@contextmanager
def _ctrl_c_held_back() -> Iterator[None]:
    """A worker that starts meanwhile inherits this, and so is deaf to Ctrl-C even while it loads."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _do_all(work: Callable[[_Item], _Result], items: list[_Item]) -> list[_Result]:
    return [work(item) for item in items if not _stopping[0].is_set()]


def _start_worker(stop: "Event") -> None:
    # Ctrl-C is the parent's business: a worker finishes the row that it has begun.
    _stopping.append(stop)
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
