"""How far a construction reaches: its width, the ends of its endless lines, and a stretch to leave out."""

import math
from typing import cast

from poncelet.figures.layout.frame import LOWEST_WALL
from poncelet.figures.layout.view import Cut, View
from poncelet.figures.parts.inking import Inker
from poncelet.figures.parts.site import SIGN_CREST
from poncelet.geometry import Circle
from poncelet.geometry.plane import crossing, distance_along, distance_left
from poncelet.sheet.marks import polar
from poncelet.statics.coulomb.poncelet import FaceWorking
from poncelet.statics.coulomb.steps import Case

# In heights of the face:
_KEPT_AT_WALL, _KEPT_AT_TRIANGLE = 0.9, 0.3  # on either side of a cut
_SHORTEST_CUT = 0.4  # a shorter one saves too little to be worth its break lines
_WIDEST_UNCUT = 100 / LOWEST_WALL  # 100 mm of 170 at the smallest legible scale, and alike at any width
_LONGEST_BARE_GROUND = 1.5  # past the last point that lies on it
_PAST_E = 0.12  # that the lines run on, where D is not there to end them
_FREE_SLOPE_RISE, _FREE_GROUND = 1.2, 0.6  # where the soil stands by itself, and no point ends these lines

_WIDE = 4  # a construction is as hard to read as a wall this many times lower than it is wide

# In lengths of AB:
_BASE_LINE, _NAMED_BASE_LINE, _ARM = 0.8, 1.2, 0.7
_SHORT_BASE_LINE = 0.65
_LONGEST_PASSIVE_BASE = 1.7  # as far as it runs to meet the ground

# In mm:
_GROUND_OVERRUN, _COMPACT_OVERRUN, _LINE_OVERRUN = 7.0, 3.0, 5.0
_ROOM_FOR_BASE_NAME, _BASE_NAME = 38, 20  # from B, and past the ground
_SHORTEST_ARM, _SHORTEST_SMALL_ARM, _LONGEST_ARM, _PAST_ARM = 22, 13, 40, 2


def long_stretch(working: FaceWorking) -> Cut | None:
    """The empty stretch between the wall and a far-off triangle, if the page could not hold it."""
    if working.case is not Case.MEAN_ON_FACE:
        return None
    ground, height = polar(1, working.angles.slope), working.height
    points = working.construction.points
    at_wall = [distance_along(complex(points[name]), ground) for name in ("A", "B", "H", "E′", "J′")]
    triangle = [distance_along(complex(points[name]), ground) for name in "CEF"]
    start = max(at_wall) + _KEPT_AT_WALL * height
    end = min(triangle) - _KEPT_AT_TRIANGLE * height
    too_wide = max(triangle) * ground.real > _WIDEST_UNCUT * height
    return Cut(ground, start, end) if too_wide and end - start > _SHORTEST_CUT * height else None


def span(working: FaceWorking, front: float = 0) -> float:
    """How wide the construction is, in metres, with a wall that reaches to x = `front`; 0 if it is cut."""
    if long_stretch(working):
        return 0.0
    hidden = off_the_sheet(working)
    xs = [point.x for name, point in working.construction.points.items() if name not in hidden]
    if working.case in (Case.CLASSIC, Case.H_BEYOND_D):
        semicircle = cast(Circle, working.construction["semicircle"])
        bulge = working.angles.sign * semicircle.radius if working.angles.friction >= 0 else 0
        xs.append(semicircle.centre.x + bulge)
    return max(xs) - min(*xs, front, -SIGN_CREST * working.height)


def apparent_height(working: FaceWorking) -> float:
    """That of a wall which is as hard to read as the whole of this construction, in metres."""
    hidden = off_the_sheet(working)
    levels = [point.y for name, point in working.construction.points.items() if name not in hidden]
    return max(max(levels) - min(levels), span(working) / _WIDE)


def off_the_sheet(working: FaceWorking) -> set[str]:
    """The points that are too far away to draw."""
    return {"D"} if working.case is Case.MEAN_ON_FACE else set()


class Extents:
    """Where the endless lines of one face's construction stop, in metres."""

    def __init__(self, working: FaceWorking, inker: Inker, view: View, *, small: bool = False) -> None:
        self._working, self._inker, self._points, self._mm = working, inker, inker.points, view.mm
        self._face_length = abs(view(self._points["A"]) - view(self._points["B"]))  # mm
        self._small = small  # a wall too low to carry the names of its lines
        self.angled = True  # the slope line is long enough to carry its angle
        self.compact = False  # in a small panel the lines stop sooner

    @property
    def arm(self) -> float:
        """The largest radius of an angle at B, in mm."""
        shortest = _SHORTEST_SMALL_ARM if self._small else _SHORTEST_ARM
        return min(max(_ARM * self._face_length, shortest), _LONGEST_ARM)

    def base_end(self) -> complex:
        """The far end of the base line, which starts at B."""
        length = _BASE_LINE * self._face_length
        if self._working.angles.sign < 0:
            length = self._to_ground()
        elif self._small:
            length = _SHORT_BASE_LINE * self._face_length
        elif not self.compact:  # it carries its name beyond the wall
            length = max(length, min(_ROOM_FOR_BASE_NAME, _NAMED_BASE_LINE * self._face_length))
        return self._points["B"] + self._inker.direction("base") * length / self._mm

    def named_base_end(self) -> complex:
        """A passive base line runs on to carry its name in the open: over the ground, and off the arc CF."""
        start, ahead = self.base_end(), self._inker.direction("base")
        if self._working.angles.sign > 0 or self.compact or self._small:
            return start
        room = _BASE_NAME / self._mm
        if "arc CF" in self._working.construction:
            centre, radius = self._points["E"], abs(self._points["C"] - self._points["E"])
            # The line is parallel to the radius EC, and leaves the circle half a chord past the foot of E.
            half_chord = math.sqrt(max(radius**2 - distance_left(centre - start, ahead) ** 2, 0))
            to_arc = distance_along(centre - start, ahead) + half_chord
            if 0 < to_arc < room:
                room += to_arc
        return start + ahead * room

    def _to_ground(self) -> float:
        """Along the base line from B to the ground, in mm, or as far as is worth drawing."""
        ground, longest = self._inker.direction("ground"), _LONGEST_PASSIVE_BASE * self._face_length
        depth = -distance_left(self._points["B"], ground) * self._mm
        rise = distance_left(self._inker.direction("base"), ground)
        return depth / rise if depth < rise * longest else _BASE_LINE * self._face_length

    def slope_ends(self) -> tuple[complex, complex]:
        case = self._working.case
        start, end = self._inker.ends("slope")
        ahead, B = self._inker.direction("slope"), self._points["B"]
        if case is Case.PARALLEL_GROUND:
            return start, B + ahead * distance_along(self.ground_ends()[1] - B, ahead)
        if case is Case.SELF_SUPPORTING:
            return start, crossing(B, ahead, B + 1j * _FREE_SLOPE_RISE * self._working.height, 1)
        shortest = (self.arm + _PAST_ARM) / self._mm if self.angled else 0
        overrun = _LINE_OVERRUN / self._mm if case is Case.MEAN_ON_FACE else 0
        return start, B + ahead * max(distance_along(end - B, ahead) + overrun, shortest)

    def ground_ends(self) -> tuple[complex, complex]:
        """How far the ground line is produced past the top of the wall, and where it ends over the soil."""
        points, case, height = self._points, self._working.case, self._working.height
        ahead = self._inker.direction("ground")
        used = [distance_along(points[name], ahead) for name in "ACD" if name in points]
        to_cover = [points[name].real / ahead.real for name in "BE" if name in points]
        if case is Case.PARALLEL_GROUND:
            to_cover.append(distance_along(points["E"], ahead) + _LINE_OVERRUN / self._mm)
        if case is Case.SELF_SUPPORTING:
            to_cover.append(_FREE_GROUND * height)
        covered = min(max(to_cover), max(used) + _LONGEST_BARE_GROUND * height)
        overrun = (_COMPACT_OVERRUN if self.compact or self._small else _GROUND_OVERRUN) / self._mm
        return ahead * min(*used, 0.0), ahead * (max(*used, covered, 0.0) + overrun)

    def cut_edges(self, cut: Cut) -> list[tuple[complex, complex]]:
        """Each edge of the cut, square to the ground and down to the lowest line that runs to E."""
        E, upward = self._points["E"], 1j * cut.along
        starts = [self._points["B"]]
        if self._working.angles.sign < 0:
            starts.append(self._points["E′"])
        edges = []
        for reach in (cut.start, cut.end):
            on_ground = reach * cut.along
            crossings = [crossing(on_ground, upward, start, E - start) for start in starts]
            edges.append((on_ground, min(crossings, key=lambda point: point.imag)))
        return edges


def ground_ends(working: FaceWorking) -> tuple[complex, complex]:
    """How far the ground line is produced past the top of the wall, and where it ends over the soil."""
    hidden, height, ahead = off_the_sheet(working), working.height, polar(1, working.angles.slope)
    points = {
        name: complex(point) for name, point in working.construction.points.items() if name not in hidden
    }
    used = [distance_along(points[name], ahead) for name in "ACD" if name in points]
    to_cover = [points[name].real / ahead.real for name in "BE" if name in points]
    if working.case is Case.PARALLEL_GROUND:
        to_cover.append(distance_along(points["E"], ahead) + _PAST_E * height)
    if working.case is Case.SELF_SUPPORTING:
        to_cover.append(_FREE_GROUND * height)
    covered = min(max(to_cover), max(used) + _LONGEST_BARE_GROUND * height)
    return ahead * min(*used, 0.0), ahead * max(*used, covered, 0.0)


def slope_end(working: FaceWorking) -> complex | None:
    """Where the slope line stops, if no point on the sheet ends it."""
    points, ahead = working.construction.points, polar(1, working.angles.sign * working.angles.friction)
    B = complex(points["B"])
    match working.case:
        case Case.PARALLEL_GROUND:
            return B + ahead * distance_along(ground_ends(working)[1] - B, ahead)
        case Case.SELF_SUPPORTING:
            return crossing(B, ahead, B + 1j * _FREE_SLOPE_RISE * working.height, 1)
        case Case.MEAN_ON_FACE:
            return complex(points["E"]) + ahead * _PAST_E * working.height
    return None


def base_on_ground(working: FaceWorking) -> complex | None:
    """Where a passive base line comes out, if that is near enough to draw."""
    A, B = (complex(working.construction.points[name]) for name in "AB")
    angles = working.angles
    ground, base = (
        polar(1, angles.slope),
        polar(1, 90 + angles.batter - angles.friction - angles.wall_friction),
    )
    depth, rise = -distance_left(B, ground), distance_left(base, ground)
    return B + base * depth / rise if depth < rise * _LONGEST_PASSIVE_BASE * abs(A - B) else None


def cut_edges(working: FaceWorking, cut: Cut) -> list[tuple[complex, complex]]:
    """Each edge of the cut, square to the ground and down to the lowest line that runs to E."""
    points = {name: complex(point) for name, point in working.construction.points.items()}
    starts = [points["B"]] if working.angles.sign > 0 else [points["B"], points["E′"]]
    edges = []
    for reach in (cut.start, cut.end):
        on_ground = reach * cut.along
        crossings = [crossing(on_ground, 1j * cut.along, start, points["E"] - start) for start in starts]
        edges.append((on_ground, min(crossings, key=lambda point: point.imag)))
    return edges
