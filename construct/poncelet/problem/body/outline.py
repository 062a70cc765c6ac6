"""A section that is given by its corners: what they must satisfy, and the back that they make."""

import math
from itertools import pairwise

from poncelet.errors import InputError
from poncelet.problem.keys import KEYS
from poncelet.problem.model import Face
from poncelet.problem.section import STEEPEST_TREAD, Outline, Section, area_and_centroid, edges

_MOST_FACES = KEYS["wall.face"].most
_FIELD = "stability.outline"
_ROUNDING = 1e-5  # of the section's size: corners so near are one, and a corner so near a line is on it


class Corners:
    """As they were typed, so that a message can name one."""

    def __init__(self, typed: list[complex]) -> None:
        self.typed = typed
        self.slack = _ROUNDING * max(abs(corner - typed[0]) for corner in typed)

    def refusal(self, code: str, corner: complex, **values: object) -> InputError:
        number = self.number(corner)
        at = self.typed[number - 1]
        return InputError(code, f"{_FIELD}[{number}]", number=number, x=at.real, y=at.imag, **values)

    def number(self, corner: complex) -> int:
        return min(range(len(self.typed)), key=lambda index: abs(self.typed[index] - corner)) + 1

    def section(self, fill: float) -> Section:
        """In the problem's axes, whose origin is where ground `fill` high meets the back."""
        ring = [self._on_level(corner, fill) for corner in self.typed]
        ring = [start for start, end in edges(ring) if abs(end - start) > self.slack]
        self._require_simple(ring)
        if area_and_centroid(ring)[0] < 0:
            ring.reverse()
        from_toe = self._from_toe(self._true_corners(ring))
        summit = max(from_toe, key=lambda corner: corner.imag)
        if summit.imag < fill:
            raise self.refusal("outline-below-fill", summit, height=fill)
        section = Section.of(from_toe, fill)
        if section.has_treads and (rear := max(section.back, key=lambda at: at.real)).real > (
            section.heel.real + self.slack
        ):
            raise self.refusal("outline-behind-heel", rear, heel=section.heel.real)
        return section.mapped(lambda corner: corner - section.top)

    def _on_level(self, corner: complex, fill: float) -> complex:
        level = next((level for level in (0.0, fill) if abs(corner.imag - level) <= self.slack), corner.imag)
        return complex(corner.real, level)

    def _require_simple(self, ring: list[complex]) -> None:
        if len(ring) < 3:
            raise InputError("outline-no-area", _FIELD)
        import shapely  # slow to load, and only an outline needs it

        sides = edges(ring)
        lines = [shapely.LineString([(end.real, end.imag) for end in side]) for side in sides]
        for one, other in sorted(shapely.STRtree(lines).query(lines, "dwithin", self.slack).T.tolist()):
            if 1 < other - one < len(sides) - 1:
                after, start, end = (self.number(corner) for corner in (sides[one][1], *sides[other]))
                raise self.refusal("outline-crosses", ring[one], next=after, start=start, end=end)
        if abs(area_and_centroid(ring)[0]) <= self.slack**2 / _ROUNDING:
            raise InputError("outline-no-area", _FIELD)

    def _true_corners(self, ring: list[complex]) -> list[complex]:
        """Without those at which the outline goes straight on."""
        kept = list(ring)
        for corner in ring:
            index = kept.index(corner)
            if _distance(corner, (kept[index - 1], kept[(index + 1) % len(kept)])) <= self.slack:
                kept.remove(corner)
        return kept

    def _from_toe(self, ring: list[complex]) -> Outline:
        """Clockwise from the toe to the heel. The base must be one level edge that starts at (0, 0)."""
        lowest = min(ring, key=lambda corner: (corner.imag, corner.real))
        if lowest.imag < 0:
            raise self.refusal("outline-base", lowest)
        if abs(lowest) > self.slack:
            raise self.refusal("outline-toe", lowest)
        start = ring.index(lowest)
        toe, *between, heel = ring[start:] + ring[:start]
        flattest = math.tan(math.radians(STEEPEST_TREAD))
        faults = [heel] if heel.imag else [corner for corner in between if not corner.imag]
        # An edge that leaves the base outward at a shallow angle is more of the base, and tilted.
        faults += [at for at in between[:1] if at.imag < flattest * (toe - at).real]
        faults += [at for at in between[-1:] if at.imag < flattest * (at - heel).real]
        if faults:
            raise self.refusal("outline-base", faults[0])
        return (toe, *between, heel)


def _distance(point: complex, edge: tuple[complex, complex]) -> float:
    start, end = edge
    share = ((point - start) / (end - start)).real
    return abs(point - start - min(max(share, 0), 1) * (end - start))


def faces_of(section: Section, *, carries_soil: bool) -> tuple[Face, ...]:
    """Of a back with treads, one face of the whole height. Only the layers' depths are measured on it."""
    faces = tuple(
        Face((upper - lower).imag, math.degrees(math.atan2((lower - upper).real, (upper - lower).imag)))
        for upper, lower in pairwise(section.back)
    )
    if carries_soil:
        height = (section.top - section.heel).imag
        return (Face(height, faces[0].batter if faces[0].height >= height / 2 else 0.0),)
    if len(faces) > _MOST_FACES:
        raise InputError("outline-faces", _FIELD, count=len(faces), limit=_MOST_FACES)
    return faces
