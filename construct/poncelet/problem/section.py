"""The cross-section of a wall's body."""

from collections.abc import Callable
from itertools import pairwise

from msgspec import Struct


class Section(Struct, frozen=True):
    """A body between a back and a front, each from the top down, with a level crest and a level base."""

    back: tuple[complex, ...]
    front: tuple[complex, ...]
    virtual_top: complex | None = None  # of a cantilever's virtual back, if a figure shows it

    @property
    def top(self) -> complex:
        """The back edge of the crest."""
        return self.back[0]

    @property
    def crest(self) -> complex:
        """The front edge of the crest."""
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
    def outline(self) -> tuple[complex, ...]:
        """Down the back and up the front."""
        return (*self.back, *reversed(self.front))

    def on_slab(self, toe: float, heel: float, thickness: float) -> "Section":
        """This as the stem of a cantilever."""

        def continued(side: tuple[complex, ...], reach: float) -> tuple[complex, ...]:
            end = side[-1] + reach
            return tuple(dict.fromkeys((*side, end, end - 1j * thickness)))

        return Section(continued(self.back, heel), continued(self.front, -toe))

    def on_front(self, level: float) -> complex:
        """The point of the front at a level; at that of a ledge, its outer edge."""
        rising = [(foot, top) for foot, top in pairwise(reversed(self.front)) if top.imag > foot.imag]
        foot, top = next((ends for ends in rising if level <= ends[1].imag), rising[-1])
        return foot + (top - foot) * (level - foot.imag) / (top - foot).imag

    def mapped(self, place: Callable[[complex], complex]) -> "Section":
        """The same shape in other axes, such as those of the paper."""
        top = None if self.virtual_top is None else place(self.virtual_top)
        return Section(tuple(map(place, self.back)), tuple(map(place, self.front)), top)
