"""All the task sheets in one PDF, several to a page, with lines to cut along. Sizes are in mm."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryFile

from poncelet.figures.drawing import Drawing, draw, sheet_of
from poncelet.files import write_atomically
from poncelet.problem.model import Problem
from poncelet.problem.output.drawing import PAPERS
from poncelet.sheet.marks import Mark, Sheet, Stroke, depth
from poncelet.sheet.style import RULE
from poncelet.sheet.writers.formats import encode_pages
from poncelet.sheet.writers.pdf_joiner import PdfJoiner
from poncelet.words import Words
from poncelet.words.units import current_system

_BORDER = 6.0  # which printers leave blank
_CLEAR, _MOST_CLEAR = 3.0, 14.0  # over and under a task, for the scissors
_PAGES_AT_A_TIME = 4


def _paper() -> tuple[float, float]:
    return PAPERS["Letter" if current_system().in_feet else "A4"]


def slips_of(drawing: Drawing, problem: Problem) -> tuple[Sheet, ...]:
    """A task as it goes into the handout. Without a paper of its own, it is made to fit a page."""
    if problem.drawing.paper:
        return tuple(sheet_of(draw(problem, page=page + 1)) for page in range(drawing.page_count))
    width, height = (size - 2 * (_BORDER + _CLEAR) for size in _paper())
    sheet = sheet_of(drawing)
    if sheet.width <= width and sheet.height <= height and drawing.page_count == 1:
        return (sheet,)
    pages = range(1, draw(problem, width=width, height=height).page_count + 1)
    return tuple(sheet_of(draw(problem, width=width, height=height, page=page)) for page in pages)


@contextmanager
def handout(path: Path, lang: str) -> Iterator[Callable[[Sequence[Sheet]], None]]:
    """Gives a function that takes each row's slips. Only a few pages are in memory at a time."""
    room, title = _paper()[1] - 2 * _BORDER, Words(lang).say("batch.handout")
    waiting: list[list[Sheet]] = []  # the slips of each page

    def taken(slip: Sheet) -> float:
        return room if _is_page(slip) else slip.height + 2 * _CLEAR

    def flush() -> None:
        if waiting:
            joiner.add(encode_pages([_page(slips, title) for slips in waiting]))
        waiting.clear()

    def add(slips: Sequence[Sheet]) -> None:
        for slip in slips:
            if not waiting or sum(map(taken, (*waiting[-1], slip))) > room:
                if len(waiting) == _PAGES_AT_A_TIME:
                    flush()
                waiting.append([])
            waiting[-1].append(slip)

    with TemporaryFile() as scratch:
        joiner = PdfJoiner(scratch)
        yield add
        flush()
        if joiner.page_count:
            joiner.finish(title)
            scratch.seek(0)
            write_atomically(path, scratch.read())


def _is_page(slip: Sheet) -> bool:
    return slip.width > _paper()[0] - 2 * _BORDER


def _page(slips: Sequence[Sheet], title: str) -> Sheet:
    if _is_page(slips[0]):
        return slips[0]
    width, height = _paper()
    spare = height - 2 * _BORDER - sum(slip.height for slip in slips)
    clear = min(spare / (2 * len(slips)), _MOST_CLEAR)
    marks: list[Mark] = []
    level = height - _BORDER
    for slip in slips:
        corner = complex((width - slip.width) / 2, level - clear - slip.height)
        marks += [mark.moved(corner) for mark in slip.marks]
        level = corner.imag - clear
        if level > _BORDER + _CLEAR:
            marks.append(Stroke(((complex(_BORDER, level), complex(width - _BORDER, level)),), RULE.dashed))
    first = slips[0]
    return Sheet(width, height, tuple(sorted(marks, key=depth)), None, first.style, first.lang, title, title)
