"""A finished drawing as it stood after one of its steps."""

from msgspec import structs

from poncelet.sheet.blocks import Block
from poncelet.sheet.marks import Arc, Fill, Mark, Stroke
from poncelet.sheet.style import HEAVY, MEDIUM

_LONGEST_IN_SIGN = 2.5  # mm
_PALER = {"accent": "faded-accent", "accent-tint": "pale-accent-tint"}
_UNFADED = ("wall-tint", "pale-accent-tint")


def as_at(drawing: Block, step: int, done: int) -> Block:
    """The drawing after `step`, with that step's strokes strong and the earlier ones grey."""
    marks: list[Mark] = []
    for mark in drawing.marks:
        if mark.step == 0:
            marks.append(mark)
        elif mark.step <= step:
            restyled = _strong(mark) if mark.step == step else _faded(mark)
            marks.append(structs.replace(restyled, step=max(mark.step + done, 0)))
    return Block(drawing.box, tuple(marks))


def _is_sign(mark: Mark) -> bool:
    """Short strokes side by side, as in the mark of parallels. Drawn heavy they would run into a blot."""
    if not isinstance(mark, Stroke) or len(mark.paths) < 2:
        return False
    return all(len(path) == 2 and abs(path[1] - path[0]) < _LONGEST_IN_SIGN for path in mark.paths)


def _strong(mark: Mark) -> Mark:
    if _is_sign(mark):
        return mark
    if isinstance(mark, Stroke | Arc) and mark.pen.width == MEDIUM and not mark.pen.dash:
        return structs.replace(mark, pen=mark.pen._replace(width=HEAVY))
    return mark


def _faded(mark: Mark) -> Mark:
    """A result keeps its colour, paler, so that the last step still shows it."""
    if isinstance(mark, Stroke | Arc):
        return structs.replace(mark, pen=mark.pen._replace(ink=_PALER.get(mark.pen.ink, "faded")))
    if isinstance(mark, Fill) and mark.ink not in _UNFADED:
        return structs.replace(
            mark, ink=_PALER.get(mark.ink, "faded-tint" if mark.layer == "tint" else "faded")
        )
    return mark if isinstance(mark, Fill) else structs.replace(mark, ink=_PALER.get(mark.ink, "grey"))
