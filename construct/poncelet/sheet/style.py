"""The drawing standard: three line weights, the type sizes, and each ink in each style. Sizes are in mm."""

from typing import NamedTuple

HEAVY, MEDIUM, FINE = 0.5, 0.25, 0.15
LETTER, BODY, SMALL, SMALLEST = 3.8, 3.1, 2.8, 2.5
DOT_RADIUS, DOT_RIM = 0.55, 0.25


class Pen(NamedTuple):
    width: float
    ink: str
    layer: str
    dash: tuple[float, ...] = ()

    def magnified(self, times: float) -> "Pen":
        if times == 1:
            return self
        dash = tuple(round(length * times, 3) for length in self.dash)
        return self._replace(width=round(self.width * times, 3), dash=dash)

    @property
    def dashed(self) -> "Pen":
        return self._replace(dash=(1.8, 1.1))


OUTLINE = Pen(HEAVY, "black", "wall")
GROUND = Pen(HEAVY, "black", "ground")
SLIP = Pen(HEAVY, "black", "slip-plane")
ACCENT = Pen(HEAVY, "accent", "result")
FORCE = Pen(HEAVY, "black", "forces")
LOAD = Pen(MEDIUM, "black", "loads")
THIN = Pen(MEDIUM, "black", "construction")
CONSTRUCTION = Pen(MEDIUM, "blue", "construction")
DIMENSION = Pen(FINE, "black", "dimensions")
HATCH = Pen(FINE, "grey", "hatch")
EARTH = Pen(FINE, "earth", "hatch")
BOUNDARY = Pen(MEDIUM, "earth", "ground")
WATER = Pen(MEDIUM, "blue", "ground", (4.0, 1.0))
RULE = Pen(FINE, "black", "notes")

#                 colour     mono
_INKS = {
    "black": ("#161616", "#000000"),
    "grey": ("#666666", "#000000"),
    "faded": ("#a0a0a0", "#8c8c8c"),
    "faded-accent": ("#cf7a69", "#6e6e6e"),
    "blue": ("#1f5596", "#000000"),
    "accent": ("#b5311a", "#000000"),
    "green": ("#1d6b3c", "#000000"),
    "earth": ("#6b5632", "#000000"),
    "white": ("#ffffff", "#ffffff"),
    "wall-tint": ("#eeeeec", "#ffffff"),
    "wedge-tint": ("#f8efd6", "#f0f0f0"),
    "accent-tint": ("#f7cdbd", "#e0e0e0"),
    "pale-accent-tint": ("#fbe2d8", "#ffffff"),
    "pale-overlap-tint": ("#f6d8ba", "#f0f0f0"),
    "overlap-tint": ("#f2bfa0", "#d4d4d4"),
    "blue-tint": ("#dfeaf6", "#e4e4e4"),
    "pale-blue": ("#dfeaf6", "#dcdcdc"),
    "pale-accent": ("#fbe6dd", "#ebebeb"),
    "pale-green": ("#e6f2e4", "#f6f6f6"),
    "faded-tint": ("#f3f3f3", "#f3f3f3"),
}


def colour(ink: str, style: str) -> str:
    in_colour, in_mono = _INKS[ink]
    return in_mono if style == "mono" else in_colour
