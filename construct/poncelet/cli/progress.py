"""Progress bars on standard error, when that is a terminal."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager

from poncelet.statics import progress
from poncelet.words import Words

_PATIENCE = 0.7  # seconds: a quicker solve shows no bar, and never loads rich


@contextmanager
def bar(title: str) -> Iterator[Callable[[int, int], None]]:
    """Gives a function that takes how many are done, and of how many."""
    if not (sys.stderr and sys.stderr.isatty()):
        yield lambda done, total: None
        return
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    columns = (*Progress.get_default_columns(), MofNCompleteColumn())
    with Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False) as shown:
        task = shown.add_task(title)
        yield lambda done, total: shown.update(task, completed=done, total=total)


@contextmanager
def bar_for_long_solves(lang: str) -> Iterator[None]:
    started, done, total = time.monotonic(), 0, 0
    show: Callable[[int, int], None] | None = None

    def listen(solved: int, expected: int) -> None:
        nonlocal done, total, show
        done, total = done + solved, total + expected
        if show is None and time.monotonic() - started > _PATIENCE:
            show = stack.enter_context(bar(Words(lang).say("cli.solving")))
        if show:
            show(done, total)

    with ExitStack() as stack, progress.reported_to(listen):
        yield
