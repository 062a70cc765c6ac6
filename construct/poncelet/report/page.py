"""The page of a note, in mm: figures are drawn for it, and the writers set it."""

from typing import NamedTuple


class Page(NamedTuple):
    width: float
    height: float
    side_margin: float
    margin: float  # above and below; the running header and the footer stand in it

    @property
    def text_height(self) -> float:
        return self.height - 2 * self.margin


BLOCK = 170
PAGES = {"A4": Page(210, 297, 20, 21), "Letter": Page(215.9, 279.4, 22.95, 20)}
