"""Culmann's construction: force triangles turned so that the soil's reaction lies along the trial plane.

After Culmann, Die graphische Statik (1866). A wedge's weight W is laid off from the foot B along the slope
line; the ordinate from there to the wedge's plane, parallel to the base line, is its force P on the wall.
Where the weight alone does not fix P, as with cohesion, a crack or a bent line, the slope line is only an
axis, and P is plotted from it to the wedge's slip line. The curve is farthest from it where P is largest.
A step's caption is a key of the catalogue's ``[culmann]``, after "step-".
"""

from collections.abc import Sequence
from itertools import pairwise
from typing import cast

from poncelet.geometry import Construction, Line, Point, Segment
from poncelet.geometry.plane import distance_left
from poncelet.statics.wedge.culmann.choice import Choice
from poncelet.statics.wedge.culmann.wedges import (
    NO_PIECE,
    Trial,
    base_angle,
    by_weights,
    critical_trial,
    slope_angle,
)
from poncelet.statics.wedge.polygon import Wedge
from poncelet.statics.wedge.working import Stretch, Unloaded

_SAME_PLANE = 1e-6  # degrees: the two ends of a jump have one plane
_SAME_FORCE = 1e-4  # of itself: the load is off the critical wedge, and one ordinate serves both curves
_HAIRLINE = 1e-4  # of a wedge's size: a shallower crack is the search's rounding
_MOST_CORNERS = 12  # of the ground over a wedge that is measured in the record


def construct(choice: Choice, force_scale: float) -> Construction:
    """The trials are numbered from 1. The greatest force, or the least, is GK, and is the search's."""
    stretch, numbered = choice.stretch, dict(enumerate(choice.trials, 1))
    c = _begin(stretch, force_scale)

    c.step("planes")
    lines = {n: slip_line(c, f"plane {n}", trial.line, end=f"E{n}") for n, trial in numbered.items()}

    if choice.plotted and choice.by_weights:
        c.step("weights")
        weights = {
            n: _lay_off_weight(c, f"W{n}", _weighed(c, stretch, trial, n)) for n, trial in numbered.items()
        }
        c.step("ordinates")
        for n, weight in weights.items():
            c.intersect(f"P{n}", c.parallel(f"ordinate {n}", _line(c, "base"), through=weight), lines[n][0])
    elif choice.plotted:
        c.step("polygons")
        for n, trial in numbered.items():
            end = _carry_force(c, f"P{n}", trial.force, lines[n])
            c.intersect(
                f"W{n}", c.parallel(f"ordinate {n}", _line(c, "base"), through=end), _line(c, "slope")
            )

    if choice.plotted:
        c.step("curve")
        _curve(c, "curve", stretch, choice.curve)

    if choice.peak:
        c.step("tangent-active" if stretch.equation.sign > 0 else "tangent-passive")
        K = _curve_point(c, "K", stretch, choice.peak)
        c.turn("tangent", _line(c, "slope"), through=K, angle=0)  # a parallel, too short to carry its sign

    if stretch.wedge:
        c.step("critical")
        critical_wedge(c, stretch.wedge)
    if choice.peak:
        _ordinate(c, "force", "G", c.points["K"])
    if choice.unloaded and choice.plotted:
        with c.unlettered():
            _without_loads(c, choice, choice.unloaded)
    return c


def measured_force(stretch: Stretch, trial: Trial) -> float:
    """The length of one wedge's ordinate."""
    c = _begin(stretch, 1.0)
    return float(_ordinate(c, "force", "G", _curve_point(c, "K", stretch, trial)).length)


def _begin(stretch: Stretch, force_scale: float) -> Construction:
    c = Construction(force_scale=force_scale)
    _at(c, "A", stretch.top_of_wedge)
    B = _at(c, "B", stretch.foot)
    c.step("lines")
    c.line_at("slope", through=B, angle=slope_angle(stretch))
    c.line_at("base", through=B, angle=base_angle(stretch))
    return c


def slip_line(
    c: Construction, name: str, corners: Sequence[complex], end: str, start: str = "B"
) -> list[Segment]:
    """Its straight pieces, from a point of the construction to a new one. Later pieces are numbered."""
    inner = [
        near
        for before, near, far in zip(corners, corners[1:], corners[2:], strict=False)
        if min(abs(near - before), abs(far - near)) > NO_PIECE
    ]
    with c.unlettered():
        bends = [_at(c, f"{name}, bend {n}", bend) for n, bend in enumerate(inner, 1)]
    points = pairwise([cast(Point, c[start]), *bends, _at(c, end, corners[-1])])
    return [c.segment(f"{name}.{n}" if n > 1 else name, *ends) for n, ends in enumerate(points, 1)]


def _weighed(c: Construction, stretch: Stretch, trial: Trial, number: int) -> float:
    """Its soil is weighed by its area. The loads, and what water or an earthquake add, are given."""
    problem = stretch.equation.backfill.problem
    corners = problem.ground.between(stretch.top_of_wedge.real, trial.exit.real)[1:-1]
    if len(corners) > _MOST_CORNERS:
        return trial.weight
    with c.unlettered():
        ground = [_at(c, f"wedge {number}, corner {n}", corner) for n, corner in enumerate(corners, 1)]
    wedge = c.polygon(f"wedge {number}", c.points["B"], c.points["A"], *ground, c.points[f"E{number}"])
    soil = problem.soil.unit_weight * wedge.area
    return soil + (trial.weight - float(soil))


def _lay_off_weight(c: Construction, name: str, weight: float) -> Point:
    return c.lay_off(name, _line(c, "slope"), start=cast(Point, c["B"]), length=weight / c.force_scale)


def _carry_force(c: Construction, name: str, force: float, pieces: Sequence[Line]) -> Point:
    """Lay it off along the base line, and carry it along the axis to the slip line, produced if need be."""
    slope = _line(c, "slope")
    with c.unlettered():
        level = c.lay_off(
            f"level {name}", _line(c, "base"), start=cast(Point, c["B"]), length=force / c.force_scale
        )
    below = [
        piece
        for piece in pieces
        if distance_left(complex(level) - complex(piece.origin), complex(slope.dx, slope.dy)) > 0
    ]
    return c.intersect(name, c.parallel(f"carry {name}", slope, through=level), (below or pieces[:1])[-1])


def _curve_point(c: Construction, name: str, stretch: Stretch, trial: Trial) -> Point:
    """All the steps for one wedge."""
    with c.unlettered():
        is_plane = len(trial.line) < 3
        pieces = (
            [c.line_at(f"plane {name}", through=cast(Point, c["B"]), angle=trial.theta)]
            if is_plane
            else slip_line(c, f"plane {name}", trial.line, end=f"end {name}")
        )
        weight = by_weights(stretch.equation.backfill.problem) and _lay_off_weight(
            c, f"weight {name}", trial.weight
        )
    if not weight:
        return _carry_force(c, name, trial.force, pieces)
    return c.intersect(name, c.parallel(f"carry {name}", _line(c, "base"), through=weight), pieces[0])


def _ordinate(c: Construction, name: str, foot: str, end: Point) -> Segment:
    down = c.parallel(f"carry {foot}", _line(c, "base"), through=end)
    return c.segment(name, c.intersect(foot, down, _line(c, "slope")), end)


def _curve(c: Construction, name: str, stretch: Stretch, pieces: Sequence[Sequence[Trial]]) -> None:
    """With a segment across each jump."""
    found: dict[Trial, Point] = {}

    def trace(trial: Trial | None) -> Point | None:
        return found.setdefault(trial, _curve_point(c, "P", stretch, trial)) if trial else None

    if pieces:
        c.locus(name, trace, [trial for piece in pieces for trial in (*piece, None)])
    for number, ((*_, last), (first, *_)) in enumerate(pairwise(pieces), 1):
        if first != last and last.theta - first.theta < _SAME_PLANE:
            c.segment(f"jump {number} of {name}", found[last], found[first])


def _without_loads(c: Construction, choice: Choice, unloaded: Unloaded) -> None:
    """After Terzaghi (1943): its own extreme, and the plane past which a line load adds nothing."""
    stretch, peak, limit = choice.stretch, critical_trial(unloaded.stretch), unloaded.limit
    _curve(c, "bare curve", stretch, choice.bare_curve)
    if not (peak and choice.shows(peak)):
        return
    K = _curve_point(c, "K0", stretch, peak)
    if abs(peak.force - stretch.whole_force) > _SAME_FORCE * peak.force:
        _ordinate(c, "bare force", "G0", K)
    if limit and choice.shows(limit.plane):
        c.segment("limit plane", c.points["B"], _at(c, "limit", limit.plane.exit))
        carrying = [trial for trial in limit.carrying if choice.shows(trial)]
        if carrying:
            c.segment("bare tangent", K, _curve_point(c, "K1", stretch, carrying[0]))
        if len(carrying) > 2:
            _curve(c, "carrying curve", stretch, [[*carrying[:-1:4], carrying[-1]]])


def is_cracked(wedge: Wedge | None) -> bool:
    return wedge is not None and wedge.crack > _HAIRLINE * abs(wedge.exit - wedge.line[0])


def critical_wedge(c: Construction, wedge: Wedge, number: str = "") -> None:
    """Its slip line from B to C on the ground, or to D under a crack; its slices, and its outline."""
    bends = [n for n, (one, other) in enumerate(pairwise(wedge.slices), 1) if one.angle != other.angle]
    corners = [wedge.line[n] for n in (0, *bends, -1)]
    slip_line(c, f"slip{number}", corners, ("D" if is_cracked(wedge) else "C") + number, start=f"B{number}")
    if is_cracked(wedge):
        c.segment(f"slip crack{number}", cast(Point, c[f"D{number}"]), _at(c, f"C{number}", wedge.exit))
    with c.unlettered():
        c.polygon(f"wedge{number}", *(_at(c, f"wedge{number}.{n}", at) for n, at in enumerate(wedge.outline)))
        for n, piece in enumerate(wedge.slices[1:], 1):
            lower, upper = piece.outline[:2]
            if abs(upper - lower) > NO_PIECE:
                c.segment(
                    f"slice{number} {n}",
                    _at(c, f"foot{number} {n}", lower),
                    _at(c, f"top{number} {n}", upper),
                )


def _at(c: Construction, name: str, place: complex) -> Point:
    return c.point(name, place.real, place.imag)


def _line(c: Construction, name: str) -> Line:
    return cast(Line, c[name])
