"""How far a construction reaches: its width, the ends of its endless lines, and a stretch to leave out."""

from typing import cast

from poncelet.figures.layout.frame import LOWEST_WALL
from poncelet.figures.layout.view import Cut
from poncelet.figures.parts.site import SIGN_CREST
from poncelet.geometry import Circle
from poncelet.geometry.plane import crossing, distance_along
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

_WIDE = 3  # a construction is as hard to read as a wall this many times lower than it is wide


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
