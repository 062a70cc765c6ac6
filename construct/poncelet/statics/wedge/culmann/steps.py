"""Culmann's construction: force triangles turned so that the soil's reaction lies along the trial plane.

After Culmann, Die graphische Statik (1866). A wedge's weight W is laid off from the foot B along the slope
line; the ordinate from there to the wedge's plane, parallel to the base line, is its force P on the wall.
Where the weight alone does not fix P, as with cohesion, a crack or a bent line, the slope line is only an
axis, and P is plotted from it to the wedge's slip line. The curve is farthest from it where P is largest.
A step's caption is a key of the catalogue's ``[culmann]``, after "step-".
"""

from collections.abc import Sequence
from itertools import pairwise

from poncelet.geometry import Construction, Line, Point, Segment
from poncelet.geometry.plane import distance_left
from poncelet.statics.wedge.culmann import wedges
from poncelet.statics.wedge.culmann.choice import Choice
from poncelet.statics.wedge.culmann.wedges import NO_PIECE, Trial
from poncelet.statics.wedge.polygon import Outline, Wedge
from poncelet.statics.wedge.working import Stretch

_SAME_PLANE = 1e-6  # degrees: the two ends of a jump have one plane
_SAME_FORCE = 1e-4  # of itself: the load is off the critical wedge, and one ordinate serves both curves
_HAIRLINE = 1e-4  # of a wedge's size: a shallower crack is the search's rounding
_MOST_CORNERS = 12  # of the ground over a wedge that is measured in the record


def construct(choice: Choice, force_scale: float) -> Construction:
    """The trials are numbered from 1. The greatest force, or the least, is GK, and is the search's."""
    stretch, numbered = choice.stretch, dict(enumerate(choice.trials, 1))
    diagram = _Diagram(stretch, force_scale)
    c, slope, base = diagram.c, diagram.slope, diagram.base

    c.step("planes")
    lines = {n: _slip_line(c, f"plane {n}", diagram.B, one.line, f"E{n}") for n, one in numbered.items()}

    if choice.plotted and choice.by_weights:
        c.step("weights")
        weights = {n: diagram.lay_off(f"W{n}", slope, diagram.weigh(one, n)) for n, one in numbered.items()}
        c.step("ordinates")
        for n, weight in weights.items():
            c.intersect(f"P{n}", c.parallel(f"ordinate {n}", base, through=weight), lines[n][0])
    elif choice.plotted:
        c.step("polygons")
        for n, trial in numbered.items():
            end = diagram.carry(f"P{n}", trial.force, lines[n])
            c.intersect(f"W{n}", c.parallel(f"ordinate {n}", base, through=end), slope)

    if choice.plotted:
        c.step("curve")
        diagram.curve("curve", choice.curve)

    if choice.peak:
        c.step("tangent-active" if stretch.equation.sign > 0 else "tangent-passive")
        K = diagram.curve_point("K", choice.peak)
        c.turn("tangent", slope, through=K, angle=0)  # a parallel, too short to carry its sign

    if stretch.wedge:
        c.step("critical")
        critical_wedge(c, stretch.wedge, diagram.B)
    if choice.peak:
        diagram.ordinate("force", "G", K)
    if choice.unloaded and choice.plotted:
        with c.unlettered():
            _without_loads(diagram, choice, wedges.critical_trial(choice.unloaded.stretch))
    return c


def measured_force(stretch: Stretch, trial: Trial) -> float:
    """The length of one wedge's ordinate."""
    diagram = _Diagram(stretch, 1.0)
    return float(diagram.ordinate("force", "G", diagram.curve_point("K", trial)).length)


class _Diagram:
    """The two lines through the foot, and the operations that every wedge repeats on them."""

    def __init__(self, stretch: Stretch, force_scale: float) -> None:
        c = self.c = Construction(force_scale=force_scale)
        self.A, self.B = _at(c, "A", stretch.top_of_wedge), _at(c, "B", stretch.foot)
        c.step("lines")
        self.slope = c.line_at("slope", through=self.B, angle=wedges.slope_angle(stretch))
        self.base = c.line_at("base", through=self.B, angle=wedges.base_angle(stretch))
        self._problem = stretch.equation.backfill.problem
        self._by_weights = wedges.by_weights(self._problem)

    def weigh(self, trial: Trial, number: int) -> float:
        """Its soil is weighed by its area. The loads, and what water or an earthquake add, are given."""
        c, corners = self.c, self._problem.ground.between(self.A.x, trial.exit.real)[1:-1]
        if len(corners) > _MOST_CORNERS:
            return trial.weight
        ground = [_at(c, f"_corner {n} of {number}", corner) for n, corner in enumerate(corners, 1)]
        wedge = c.polygon(f"wedge {number}", self.B, self.A, *ground, c.points[f"E{number}"])
        soil = self._problem.soil.unit_weight * wedge.area
        return soil + (trial.weight - float(soil))

    def lay_off(self, name: str, line: Line, force: float) -> Point:
        return self.c.lay_off(name, line, start=self.B, length=force / self.c.force_scale)

    def carry(self, name: str, force: float, pieces: Sequence[Line]) -> Point:
        """From the base line along the axis, to a slip line or to its last piece produced."""
        level, axis = self.lay_off(f"_level {name}", self.base, force), complex(self.slope.dx, self.slope.dy)
        below = [piece for piece in pieces if distance_left(complex(level) - complex(piece.origin), axis) > 0]
        along = self.c.parallel(f"carry {name}", self.slope, through=level)
        return self.c.intersect(name, along, below[-1] if below else pieces[0])

    def curve_point(self, name: str, trial: Trial) -> Point:
        """All the steps for one wedge."""
        c, plane = self.c, f"plane {name}"
        is_bent = len(trial.line) > 2
        bent = _slip_line(c, plane, self.B, trial.line, f"_end {name}") if is_bent else None
        pieces: Sequence[Line] = bent or [c.line_at(plane, through=self.B, angle=trial.theta)]
        if not self._by_weights:
            return self.carry(name, trial.force, pieces)
        weight = self.lay_off(f"_weight {name}", self.slope, trial.weight)
        return c.intersect(name, c.parallel(f"carry {name}", self.base, through=weight), pieces[0])

    def ordinate(self, name: str, foot: str, end: Point) -> Segment:
        down = self.c.parallel(f"carry {foot}", self.base, through=end)
        return self.c.segment(name, self.c.intersect(foot, down, self.slope), end)

    def curve(self, name: str, pieces: Sequence[Sequence[Trial]]) -> None:
        """With a segment across each jump."""
        found: dict[Trial, Point] = {}

        def trace(trial: Trial | None) -> Point | None:
            return found.setdefault(trial, self.curve_point("P", trial)) if trial else None

        if pieces:
            self.c.locus(name, trace, [trial for piece in pieces for trial in (*piece, None)])
        for number, ((*_, last), (first, *_)) in enumerate(pairwise(pieces), 1):
            if first != last and last.theta - first.theta < _SAME_PLANE:
                self.c.segment(f"jump in {name} {number}", found[last], found[first])


def _without_loads(diagram: _Diagram, choice: Choice, peak: Trial | None) -> None:
    """After Terzaghi (1943): its own extreme, and the plane past which a line load adds nothing."""
    c, limit = diagram.c, choice.limit
    diagram.curve("bare curve", choice.bare_curve)
    if choice.clearest_bare:
        diagram.curve_point("_bare", choice.clearest_bare)
    if not (peak and choice.shows(peak)):
        return
    K = diagram.curve_point("K0", peak)
    if abs(peak.force - choice.stretch.whole_force) > _SAME_FORCE * peak.force:
        diagram.ordinate("bare force", "G0", K)
    if limit and choice.shows(limit.plane):
        c.segment("limit plane", diagram.B, _at(c, "limit", limit.plane.exit))
        if carrying := [trial for trial in limit.carrying if choice.shows(trial)]:
            c.segment("bare tangent", K, diagram.curve_point("K1", carrying[0]))
            diagram.curve("carrying curve", [[*carrying[:-1:4], carrying[-1]]] if carrying[2:] else [])


def is_cracked(wedge: Wedge | None) -> bool:
    return wedge is not None and wedge.crack > _HAIRLINE * abs(wedge.exit - wedge.line[0])


def critical_wedge(c: Construction, wedge: Wedge, foot: Point, number: str = "") -> None:
    """Its slip line to C on the ground, or to D under a crack; its outline, and its slices."""
    bends = [n for n, (one, other) in enumerate(pairwise(wedge.slices), 1) if one.angle != other.angle]
    corners, end = tuple(wedge.line[n] for n in (0, *bends, -1)), "D" if is_cracked(wedge) else "C"
    *_, last = _slip_line(c, f"slip{number}", foot, corners, end + number)
    if is_cracked(wedge):
        c.segment(f"slip crack{number}", last.end, _at(c, f"C{number}", wedge.exit))
    c.polygon(f"wedge{number}", *(_at(c, f"_wedge{number} {n}", at) for n, at in enumerate(wedge.outline)))
    for n, (lower, upper, *_) in enumerate((piece.outline for piece in wedge.slices[1:]), 1):
        if abs(upper - lower) > NO_PIECE:
            name = f"slice{number} {n}"
            c.segment(name, _at(c, f"_foot of {name}", lower), _at(c, f"_top of {name}", upper))


def _slip_line(c: Construction, name: str, start: Point, corners: Outline, end: str) -> list[Segment]:
    """Its straight pieces, of which the later ones are numbered."""
    turns = zip(corners, corners[1:], corners[2:], strict=False)
    inner = [at for before, at, after in turns if min(abs(at - before), abs(after - at)) > NO_PIECE]
    bends = [_at(c, f"_bend {n} of {name}", bend) for n, bend in enumerate(inner, 1)]
    pieces = pairwise([start, *bends, _at(c, end, corners[-1])])
    return [c.segment(f"{name}.{n}" if n > 1 else name, *ends) for n, ends in enumerate(pieces, 1)]


def _at(c: Construction, name: str, place: complex) -> Point:
    return c.point(name, place.real, place.imag)
