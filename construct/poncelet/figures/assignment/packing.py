"""Rectangles in a frame: each as high, and then as far left, as it will go; then all spread to fill it."""

from collections.abc import Sequence

from poncelet.sheet.blocks import Block
from poncelet.sheet.marks import Box

_GAP = 7  # mm between pieces
_WIDEST_SPREAD = 1.6
_ROUNDING = 1e-6


def packed(pieces: Sequence[Block], room: Box, taken: Box) -> list[tuple[complex, Block]] | None:
    """Each piece with its offset, clear of what is `taken`, and in their order if that can be."""
    tallest_first = sorted(pieces, key=lambda piece: -piece.box.height)
    widest_first = sorted(pieces, key=lambda piece: -piece.box.width)
    for order in (pieces, [*pieces[1:], pieces[0]], tallest_first, widest_first):
        for by_columns in (False, True):
            if boxes := _boxes(order, room, taken, by_columns=by_columns):
                return [
                    (complex(box.left - piece.box.left, box.top - piece.box.top), piece)
                    for piece, box in zip(order, _spread(boxes, room, taken), strict=True)
                ]
    return None


def _boxes(pieces: Sequence[Block], room: Box, taken: Box, *, by_columns: bool) -> list[Box] | None:
    boxes: list[Box] = []
    for piece in pieces:
        lefts = [room.left, *(box.right + _GAP for box in boxes)]
        tops = [room.top, *(box.bottom - _GAP for box in boxes)]
        places = [Box(x, y - piece.box.height, x + piece.box.width, y) for y in tops for x in lefts]
        free = [place for place in places if _is_free(place, room, [taken, *boxes])]
        if not free:
            return None
        boxes.append(min(free, key=lambda box: (box.left, -box.top) if by_columns else (-box.top, box.left)))
    return boxes


def _is_free(box: Box, room: Box, others: Sequence[Box]) -> bool:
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
