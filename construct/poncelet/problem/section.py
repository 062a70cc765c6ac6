"""The cross-section of a wall's body, and the polygons that it is made of."""

import math
from collections.abc import Callable, Sequence
from itertools import pairwise

from msgspec import Struct

Outline = tuple[complex, ...]
STEEPEST_TREAD = 30.0  # degrees from the horizontal; a steeper stretch of the back is a face
_STRAIGHT = 1e-9  # radians


def edges(outline: Sequence[complex]) -> list[tuple[complex, complex]]:
    return list(pairwise((*outline, *outline[:1])))


def area_and_centroid(outline: Sequence[complex]) -> tuple[float, complex]:
    """The area is positive if the corners run clockwise, as a section's do. It may be nothing."""
    start = outline[0] if outline else 0j  # so that a small polygon far from the origin keeps its digits
    sides = edges([corner - start for corner in outline])
    triangles = [((end.conjugate() * begin).imag / 2, (begin + end) / 3) for begin, end in sides]
    area = math.fsum(part for part, _ in triangles)
    return area, start + (sum(part * middle for part, middle in triangles) / area if area else 0)


def clipped(outline: Sequence[complex], inside: Callable[[complex], float]) -> Outline:
    """The part where a linear function is not negative. Parts that lie apart stay joined along the cut."""
    kept = []
    for start, end in edges(outline):
        here, there = inside(start), inside(end)
        if here >= 0:
            kept.append(start)
        if here * there < 0:
            kept.append(start + (end - start) * here / (here - there))
    return tuple(kept)


def parted_at(outline: Sequence[complex], level: float) -> tuple[Outline, Outline]:
    """The parts above a level and below it."""
    return clipped(outline, lambda at: at.imag - level), clipped(outline, lambda at: level - at.imag)


def up_to(side: Sequence[complex], level: float) -> Outline:
    """A chain of corners as far as it first reaches a level, from below or from above."""
    for count, (start, end) in enumerate(pairwise(side), 1):
        if start.imag == level:
            return tuple(side[:count])
        if (start.imag - level) * (end.imag - level) < 0:
            x = start.real + (end - start).real * (level - start.imag) / (end - start).imag
            return (*side[:count], complex(x, level))
    return tuple(side)


class Section(Struct, frozen=True):
    """A body on a level base. Its back and its front run down from the level of the fill."""

    back: Outline
    front: Outline
    virtual_top: complex | None = None  # of the virtual back, if a figure shows it
    crown: Outline = ()  # the corners between the tops of the front and the back, where the crest is higher

    @classmethod
    def of(cls, outline: Sequence[complex], fill: float) -> "Section":
        """`outline` runs clockwise from the toe to the heel. `fill` is the level of the ground behind it."""
        front, back = up_to(outline, fill), up_to(outline[::-1], fill)
        crown = (corner for corner in outline if corner not in front and corner not in back)
        return cls(back[::-1], front[::-1], crown=tuple(crown))

    @property
    def top(self) -> complex:
        """Where the ground meets the back."""
        return self.back[0]

    @property
    def crest(self) -> complex:
        """The point of the front at that level."""
        return self.front[0]

    @property
    def heel(self) -> complex:
        return self.back[-1]

    @property
    def toe(self) -> complex:
        return self.front[-1]

    @property
    def base_width(self) -> float:
        return (self.heel - self.toe).real

    @property
    def outline(self) -> Outline:
        """Down the back, up the front and over the crown."""
        return (*self.back, *reversed(self.front), *self.crown)

    @property
    def from_toe(self) -> Outline:
        """Up the front, over the crown and down the back."""
        return tuple(dict.fromkeys((*reversed(self.front), *self.crown, *self.back)))

    @property
    def corners(self) -> Outline:
        """Those of `from_toe` at which the outline turns."""
        ring = self.from_toe
        turns = [
            (after - at) / (at - before) for before, at, after in zip(ring, ring[1:], ring[2:], strict=False)
        ]
        inner = (
            at for at, turn in zip(ring[1:], turns, strict=False) if abs(turn.imag) > _STRAIGHT * abs(turn)
        )
        return (ring[0], *inner, ring[-1])

    @property
    def summit(self) -> complex:
        """The highest corner."""
        return max(self.outline, key=lambda corner: corner.imag)

    @property
    def has_treads(self) -> bool:
        """Whether soil can stand on some stretch of the back, or under it."""
        flattest = math.tan(math.radians(STEEPEST_TREAD))
        steps = (lower - upper for upper, lower in pairwise(self.back))
        return any(step.imag >= 0 or -step.imag < flattest * step.real for step in steps)

    def on_front(self, level: float) -> complex:
        """The point of the front at a level; at that of a ledge, its outer edge."""
        return up_to(self.from_toe, min(level, self.summit.imag))[-1]

    def above(self, level: float) -> "Section":
        """The part that stands on a level joint. Above the fill its back and front are single points."""
        ring = self.from_toe
        peak = ring.index(self.summit)
        front, back = up_to(ring[peak::-1], level), up_to(ring[peak:], level)
        part = Section.of((*front[::-1], *back[1:]), max(self.top.imag, level))
        return Section(part.back, part.front, self.virtual_top, part.crown)

    def mapped(self, place: Callable[[complex], complex]) -> "Section":
        """The same shape in other axes, such as those of the paper."""
        top = None if self.virtual_top is None else place(self.virtual_top)
        back, front, crown = (tuple(map(place, side)) for side in (self.back, self.front, self.crown))
        return Section(back, front, top, crown)
