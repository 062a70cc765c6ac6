"""The cross-section of a wall's body."""

from collections.abc import Callable

from msgspec import Struct


class Section(Struct, frozen=True):
    """A body between a back and a front, each from the top down, with a level crest and a level base."""

    back: tuple[complex, ...]
    front: tuple[complex, ...]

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

    def mapped(self, place: Callable[[complex], complex]) -> "Section":
        """The same shape in other axes, such as those of the paper."""
        return Section(tuple(map(place, self.back)), tuple(map(place, self.front)))
