"""From lengths in the ground to millimetres on paper."""

from typing import NamedTuple

from poncelet.geometry.plane import distance_along
from poncelet.problem.section import clipped
from poncelet.sheet.marks import Path
from poncelet.words.units import current_system

BREAK_GAP = 2.5  # mm of paper that stand for a cut


def mm_in_unit() -> float:
    """In the problem's unit of length, so that 1:N is a true ratio in feet too."""
    return current_system().millimetres


class Cut(NamedTuple):
    """The stretch from `start` to `end` along the unit vector `along`, left out of the drawing."""

    along: complex
    start: float
    end: float


class View:
    """A scale of 1:`scale`. Whatever lies beyond a `cut` is slid back along it, whole and at true size."""

    def __init__(self, scale: float, cut: Cut | None = None, enlarged: float = 1) -> None:
        """`enlarged` is how many times larger this drawing is than the rest of its sheet."""
        self.scale, self.cut, self.enlarged = scale, cut, enlarged
        self.mm = mm_in_unit() / scale  # of paper, a unit of length

    @classmethod
    def at(cls, mm: float) -> "View":
        """With `mm` of paper to a unit, of stress or of force as well as of length."""
        return cls(mm_in_unit() / mm)

    def __call__(self, point: complex) -> complex:
        cut = self.cut
        if cut and distance_along(point, cut.along) > (cut.start + cut.end) / 2:
            return (point - (cut.end - cut.start) * cut.along) * self.mm + BREAK_GAP * cut.along
        return point * self.mm

    def showing(self, point: complex, at: complex) -> "View":
        """The same scale, with a point at a place on the paper."""
        return self.about(point - at / self.mm)

    def about(self, origin: complex) -> "View":
        """The same view of points that are given in other axes, in which this one's start at `origin`."""
        return _Shifted(self, origin) if origin else self

    def path(self, *points: complex) -> Path:
        return tuple([self(point) for point in points])

    def pieces(self, *points: complex, closed: bool = False) -> list[Path]:
        """A straight line or, if `closed`, an area, in as many pieces as the cut leaves."""
        if not self.cut:
            return [self.path(*points)]
        along, start, end = self.cut
        sides = (lambda at: start - distance_along(at, along), lambda at: distance_along(at, along) - end)
        # A straight line is clipped as an area with no width, whose corners repeat.
        kept = (clipped(points, side) for side in sides)
        return [
            self.path(*(part if closed else _ends(part, points[-1] - points[0]))) for part in kept if part
        ]


def _ends(points: Path, ahead: complex) -> Path:
    ordered = sorted(points, key=lambda point: (point * ahead.conjugate()).real)
    return ordered[0], ordered[-1]


class _Shifted(View):
    def __init__(self, view: View, origin: complex) -> None:
        super().__init__(view.scale)
        self._view, self._origin = view, origin

    def __call__(self, point: complex) -> complex:
        return self._view(point - self._origin)
