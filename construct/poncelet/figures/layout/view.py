"""From lengths in the ground to millimetres on paper."""

from typing import NamedTuple

from poncelet.geometry.plane import distance_along
from poncelet.sheet.labels.segments import coordinates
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
        """A line or, if `closed`, an area, in as many pieces as the cut leaves."""
        if not self.cut:
            return [self.path(*points)]
        import shapely  # only a cut drawing needs it, and it is slow to load

        along, start, end = self.cut
        # Turned so that the cut is an upright band, on each side of which a rectangle clips.
        turned = coordinates([point / along for point in points])
        shape = shapely.polygons(turned) if closed else shapely.linestrings(turned)
        far = 2 * float(abs(turned).max()) + abs(end)
        sides = [
            shapely.clip_by_rect(shape, low, -far, high, far) for low, high in ((-far, start), (end, far))
        ]
        return [
            self.path(*(complex(x, y) * along for x, y in shapely.get_coordinates(side).tolist()))
            for side in sides
            if not side.is_empty
        ]


class _Shifted(View):
    def __init__(self, view: View, origin: complex) -> None:
        super().__init__(view.scale)
        self._view, self._origin = view, origin

    def __call__(self, point: complex) -> complex:
        return self._view(point - self._origin)
