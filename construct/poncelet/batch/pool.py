"""Mapping a function over a stream on all cores, in order, with little in flight."""

import multiprocessing
import os
import signal
from collections import deque
from collections.abc import Callable, Generator, Iterable
from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor
from itertools import islice
from threading import Thread
from typing import TypeVar

from poncelet.errors import InputError

_Item = TypeVar("_Item")
_Result = TypeVar("_Result")
_PARCELS_A_WORKER = 4  # in flight; and with fewer to do, a process does not repay its start
_MOST_WORKERS = 61  # Windows allows no more


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def in_order(
    work: Callable[[_Item], _Result], items: Iterable[_Item], count: int, parcel: int
) -> Generator[_Result, None, None]:
    """`parcel` items go to a process at a time. Close the generator to stop early."""
    workers = min(cores(), _MOST_WORKERS, count // (parcel * _PARCELS_A_WORKER))
    if workers < 2:
        yield from map(work, items)
        return
    # Spawned on every platform: a fork is unsafe beside the progress bar's thread.
    pool = ProcessPoolExecutor(workers, multiprocessing.get_context("spawn"), _start_worker)
    stream, flying = iter(items), deque[Future[list[_Result]]]()
    try:
        while some := list(islice(stream, parcel)):
            flying.append(pool.submit(_do_all, work, some))
            if len(flying) >= workers * _PARCELS_A_WORKER:
                yield from flying.popleft().result()
        while flying:
            yield from flying.popleft().result()
    except BrokenExecutor:
        raise InputError("worker-stopped") from None
    finally:
        pool.shutdown(cancel_futures=True)


def _do_all(work: Callable[[_Item], _Result], items: list[_Item]) -> list[_Result]:
    return [work(item) for item in items]


def _start_worker() -> None:
    # Ctrl-C is the parent's business: a worker finishes the files that it has begun.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
