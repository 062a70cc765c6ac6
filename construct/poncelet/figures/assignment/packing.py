"""Rectangles in a frame: each as high, and then as far left, as it will go; then all spread to fill it."""

from collections.abc import Iterable, Sequence

from poncelet.sheet.blocks import Block
from poncelet.sheet.marks import Box

_GAP = 7  # mm between pieces
_WIDEST_SPREAD = 1.3
_ROUNDING = 1e-6


def packed(pieces: Sequence[Block], room: Box, taken: Box) -> list[tuple[complex, Block]] | None:
    """Each piece with its offset, clear of what is `taken`, and in their order if that can be."""
    boxes = _boxes(dict(enumerate(pieces)), room, {-1: taken})
    if boxes is None:
        return None
    spread = _spread([boxes[index] for index in range(len(pieces))], room, taken)
    return [
        (complex(box.left - piece.box.left, box.top - piece.box.top), piece)
        for piece, box in zip(pieces, spread, strict=True)
    ]


def _boxes(waiting: dict[int, Block], room: Box, placed: dict[int, Box]) -> dict[int, Box] | None:
    """Each that is waiting is tried next in turn. One that has no place now will have none later."""
    lefts = sorted({room.left, *(box.right + _GAP for box in placed.values())})
    tops = sorted({room.top, *(box.bottom - _GAP for box in placed.values())}, reverse=True)
    best = {}
    for index, piece in waiting.items():
        places = (Box(x, y - piece.box.height, x + piece.box.width, y) for y in tops for x in lefts)
        if not (place := next((box for box in places if _is_free(box, room, placed.values())), None)):
            return None
        best[index] = place
    for index, place in best.items():
        rest = {other: piece for other, piece in waiting.items() if other != index}
        if found := _boxes(rest, room, placed | {index: place}):
            return found
    return None if waiting else placed


def _is_free(box: Box, room: Box, others: Iterable[Box]) -> bool:
    near = box.grown(_GAP - _ROUNDING)
    return (box.right <= room.right + _ROUNDING and box.bottom >= room.bottom - _ROUNDING) and not any(
        near.left < other.right
        and other.left < near.right
        and near.bottom < other.top
        and other.bottom < near.top
        for other in others
    )


def _spread(boxes: list[Box], room: Box, taken: Box) -> list[Box]:
    """Moved apart from the top left corner, down and then across, as far as the room allows."""
    for way in (1j, 1):
        for times in (1 + (_WIDEST_SPREAD - 1) * n / 30 for n in range(30, 0, -1)):
            moved = [_moved(box, room, times, way) for box in boxes]
            if all(_is_free(box, room, [taken]) for box in moved):
                boxes = moved
                break
    return boxes


def _moved(box: Box, room: Box, times: float, way: complex) -> Box:
    across = (times - 1) * (box.left - room.left) * way.real
    down = (times - 1) * (room.top - box.top) * way.imag
    return Box(box.left + across, box.bottom - down, box.right + across, box.top - down)
