"""What is marked on the plane of stresses: the envelopes, the circle of each side, and the result."""

from collections.abc import Iterable
from typing import NamedTuple

from poncelet.figures.ink import Layer, ink
from poncelet.figures.ink.aids import join, place, points, turned
from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.view import View
from poncelet.geometry import Construction, Point
from poncelet.geometry.shapes import Shape
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.marks import bearing, polar
from poncelet.statics.rankine.steps import CONTACTS, circle_of, line_of, slip_envelopes
from poncelet.statics.rankine.working import Part
from poncelet.words import Words

_PAST_CONTACT = 0.45  # of a circle's radius: how far its envelope runs on
_FARTHEST_APEX = 0.8  # of the circles' reach from O: a farther X is left off the plot
_HALF_STROKE = 13  # degrees of the trial circle, each way from Z′
_TRIAL_POINTS, _TRIAL_STROKES = ("V", "N", "X", "Z′"), ("trial", "guide", "trial-chord", "chord")


class Plot(NamedTuple):
    """What stands on one pair of axes: a circle for each of these sides."""

    circles: dict[str, Part]
    with_trial: bool = False  # whether the strokes that found the point of contact are shown

    @property
    def part(self) -> Part:
        return next(iter(self.circles.values()))

    @property
    def reach(self) -> float:
        """The greatest stress that is shown."""
        circles = [circle_of(part.construction) for part in self.circles.values()]
        return max(circle.centre.x + circle.radius for circle in circles)

    def suffix(self, side: str) -> str:
        """Tells the letters of two circles apart."""
        return str(list(self.circles).index(side) + 1) if len(self.circles) > 1 else ""

    def marked(self, words: Words) -> list[Layer]:
        """A record for each circle. Two are followed by one of the points that they have in common."""
        first, *others = records = [_circle(words, part, self.with_trial) for part in self.circles.values()]
        _envelopes(words, first, self)
        layers = [Layer(c, suffix=self.suffix(side)) for c, side in zip(records, self.circles, strict=True)]
        common = Construction() if others else first
        for point, toward in zip(points(first, "OZ"), (225, 45), strict=True):
            common.label(common.point(point.name, point.x, point.y) if others else point, toward=toward)
        for second in others:
            first.style(_those(first, "OZ"), "hidden")
            second.style(_those(second, ("O", "Z", "Q", "upper", "lower", "ray")), "hidden")
        return [*layers, Layer(common)] if others else layers

    def paint(self, desk: Desk, scale: float) -> Canvas:
        canvas, cramped = desk.canvas(), False if self.with_trial else None  # captions name every stroke
        ink(canvas, View(scale), *self.marked(desk.words), size=self.reach / 2, cramped=cramped)
        return canvas


def _those(c: Construction, names: Iterable[str]) -> list[Shape]:
    return [c[name] for name in names if name in c]


def _circle(words: Words, part: Part, with_trial: bool) -> Construction:
    c, state = part.construction.copy(), part.foot.state
    origin, P, C = points(c, "OPC")
    unused = ("axis", "Q′", "XZ", "" if state.slope else "ray", "" if state.cohesion else "Q")
    c.style(_those(c, unused), "hidden")
    c.style(_those(c, _TRIAL_STROKES), "light")
    c.style([] if with_trial else _those(c, (*_TRIAL_POINTS, *_TRIAL_STROKES)), "hidden")
    c.style(c["circle"], "strong", "blue")
    for point in points(c, (name for name in ("T", "T′", "P", "S") if name in c)):
        away = complex(point) - complex(C)
        c.label(point, toward=bearing(away + 1j * abs(away) * (not state.slope and point is P)))
    c.label(C, toward=270, optional=True)
    with c.during(P):
        join(c, "OP", origin, P, "strong" if state.batter else "accent")
    for envelope in slip_envelopes(state.sign):
        with c.during(slip := line_of(c, f"slip-{envelope}")):
            c.style(slip, "black")
            c.mark_parallel(slip)
    if "Z′" in c:
        V, end = map(complex, points(c, ("V", "Z′")))
        c.trim(c["trial"], *(place(V + (end - V) * polar(1, way * _HALF_STROKE)) for way in (-1, 1)))
    elif with_trial and "chord" in c:
        with c.during(chord := line_of(c, "chord")):
            turned(c, chord, 0, state.sign, "", at=c.points["Z"], optional=True)
    if state.batter:
        with c.during(back := c["back"]):
            c.style(back, "green")
            c.label(back, words("mohr.back-line"), along=1)
            join(c, "OS", origin, c.points["S"], "accent")
    return c


def _envelopes(words: Words, c: Construction, plot: Plot) -> None:
    """They run past the last contact of any circle, and the ray past the last pole."""
    state, drawn = plot.part.foot.state, [part.construction for part in plot.circles.values()]
    trial = {name: c.points[name] for name in _TRIAL_POINTS if name in c and plot.with_trial}
    if "X" in trial and -trial["X"].x > _FARTHEST_APEX * plot.reach:
        c.style(trial.pop("X"), "hidden")

    def draw_through(name: str, *ends: Point | None) -> None:
        line = line_of(c, name)
        ordered = sorted(filter(None, (line.origin, *ends)), key=lambda end: end.x)
        c.trim(line, ordered[0], ordered[-1])

    for name, contact in CONTACTS.items():
        past = polar(_PAST_CONTACT, line_of(c, name).angle)
        touches = [(complex(one.points[contact]), circle_of(one).radius) for one in drawn]
        ends = [at + way * past * radius for at, radius in touches for way in (0, 1)]
        N = trial.get("N") if (state.slope > 0) == (name == "lower") else None
        draw_through(name, *map(place, [*ends, past * plot.reach]), trial.get("X"), N)
        c.style(c[name], "strong")
    with c.during(c["upper"]):
        # Below the axis where the ray is above it, so that the two angles keep apart.
        envelope = line_of(c, "lower" if state.slope > 0 else "upper")
        turned(c, 0, envelope, envelope.dy, words("mohr.friction"), at=envelope.origin)
        c.label(c["Q"], words("mohr.cohesion") if state.cohesion else "", toward=135)
    if "guide" in c:
        draw_through("guide", trial.get("Z′"), trial.get("X", c.points["O"]))
    if state.slope:
        on_ray = None if state.cohesion else trial.get("Z′")
        draw_through("ray", on_ray, *(point for one in drawn for point in points(one, "ZP")))
        with c.during(ray := line_of(c, "ray")):
            c.style(ray, "black")
            turned(c, 0, ray, state.slope, words("mohr.slope"), at=c.points["O"])
