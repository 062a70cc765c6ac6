"""What is marked on the plane of stresses: the envelopes, the circle of each side, and the result."""

import cmath
from typing import NamedTuple

from poncelet.figures.ink import Layer, ink
from poncelet.figures.ink.reading import direction
from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.view import View
from poncelet.geometry import Construction, Point
from poncelet.geometry.plane import crossing
from poncelet.sheet.canvas import Canvas
from poncelet.statics.rankine.steps import CONTACTS, circle_of, line_of, slip_envelopes
from poncelet.statics.rankine.working import Part
from poncelet.words import Words

_PAST_CONTACT = 0.45  # of a circle's radius: how far its envelope runs on
_FARTHEST_APEX = 0.8  # of the circles' reach from O: a farther X is left off the plot
_HALF_STROKE = 0.22  # radians of the trial circle, each way from Z′
_TRIAL = ("V", "N", "trial", "guide", "X", "Z′", "trial-chord", "chord")
_SHARED = ("O", "Z", "Q", "upper", "lower", "ray")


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


def paint(
    desk: Desk, plot: Plot, records: list[Construction], scale: float, *, cramped: bool | None = None
) -> Canvas:
    canvas = desk.canvas()
    suffixes = [*map(plot.suffix, plot.circles), ""]
    layers = [Layer(record, suffix=suffix) for record, suffix in zip(records, suffixes, strict=False)]
    ink(canvas, View(scale), *layers, size=plot.reach / 2, cramped=cramped)
    return canvas


def marked(words: Words, plot: Plot) -> list[Construction]:
    """A record for each circle. Two are followed by one of the points that they have in common."""
    first, *others = records = [_circle(words, part, plot.with_trial) for part in plot.circles.values()]
    _envelopes(words, first, plot)
    common = Construction() if others else first
    for name, toward in (("O", 225), ("Z", 45)):
        point = first.points[name]
        common.label(common.point(name, point.x, point.y) if others else point, toward=toward)
    for c in records if others else ():
        for name in ("O", "Z") if c is first else _SHARED:
            c.style(c[name], "hidden")
    return [*records, common] if others else records


def _circle(words: Words, part: Part, with_trial: bool) -> Construction:
    c, state = part.construction.copy(), part.foot.state
    O, P, C = (c.points[name] for name in "OPC")  # noqa: E741
    for name in ("axis", "Q′", "XZ", *(() if state.slope else ("ray",)), *(() if state.cohesion else ("Q",))):
        if name in c:
            c.style(c[name], "hidden")
    for name in _TRIAL:
        if name in c and not (with_trial and isinstance(c[name], Point)):
            c.style(c[name], "light" if with_trial else "hidden")
    c.style(c["circle"], "strong", "blue")
    for name in ("T", "T′", "P", "S"):
        if name in c:
            _outward(c, c.points[name], C)
    c.label(C, toward=270, optional=True)
    if part.foot.pressure:
        with c.during(P):
            c.style(c.segment("OP", O, P), "accent" if "S" not in c else "strong")
    for envelope in slip_envelopes(state.sign):
        with c.during(slip := c[f"slip-{envelope}"]):
            c.style(slip, "black")
            c.mark_parallel(slip)
    if "Z′" in c:
        V, radius = complex(c.points["V"]), complex(c.points["Z′"]) - complex(c.points["V"])
        c.trim(c["trial"], *(_at(V + radius * cmath.rect(1, turn)) for turn in (-_HALF_STROKE, _HALF_STROKE)))
    elif with_trial and "chord" in c:
        with c.during(chord := c["chord"]):
            c.mark_angle(*((chord, 0) if state.sign > 0 else (0, chord)), at=c.points["Z"], optional=True)
    if "S" in c:
        with c.during(S := c.points["S"]):
            c.style(c["back"], "green")
            c.label(c["back"], words("mohr.back-line"), along=1, optional=True)
            c.style(c.segment("OS", O, S), "accent")
    return c


def _outward(c: Construction, point: Point, centre: Point) -> None:
    away = complex(point) - complex(centre)
    on_axis = abs(away.imag) < abs(away.real) / 10
    c.label(point, toward=cmath.phase(away + 1j * abs(away) * on_axis) * 180 / cmath.pi)


def _envelopes(words: Words, c: Construction, plot: Plot) -> None:
    """They run past the last contact of any circle, and the ray past the last pole."""
    state, drawn = plot.part.foot.state, [part.construction for part in plot.circles.values()]
    near_apex = plot.with_trial and "X" in c and -c.points["X"].x <= _FARTHEST_APEX * plot.reach
    if "X" in c and not near_apex:
        c.style(c["X"], "hidden")
    if "guide" in c:
        start = (
            c.points["X"]
            if near_apex
            else _at(crossing(complex(c.points["Z"]), direction(line_of(c, "guide")), 0j, 1j))
        )
        c.trim(c["guide"], start, max(c.points["Z"], c.points["Z′"], key=lambda point: point.x))
    for name, contact in CONTACTS.items():
        line = line_of(c, name)
        way = _PAST_CONTACT * complex(line.dx, line.dy)
        ends = [
            complex(one.points[contact]) + k * way * circle_of(one).radius for one in drawn for k in (0, 1)
        ]
        ends += [complex(line.origin), complex(line.origin) + way * plot.reach]
        ends += [complex(c.points["X"])] if near_apex else []
        ends += (
            [complex(c.points["N"]) + way * plot.reach / 10]
            if "N" in c and plot.with_trial and (c.points["N"].y > 0) == (name == "upper")
            else []
        )
        c.trim(line, *(_at(end(ends, key=lambda z: z.real)) for end in (min, max)))
        c.style(line, "strong")
    with c.during(c["upper"]):
        # Below the axis where the ray is above it, so that the two angles keep apart.
        sides, vertex = ((c["lower"], 0), "Q′") if state.slope > 0 else ((0, c["upper"]), "Q")
        c.mark_angle(*sides, words("mohr.friction"), at=c.points[vertex])
        c.label(c["Q"], words("mohr.cohesion") if state.cohesion else "", toward=135)
    if state.slope:
        ends = [complex(one.points[name]) for one in drawn for name in "OZP"]
        ends += [complex(c.points["Z′"])] if "Z′" in c and plot.with_trial and not state.cohesion else []
        c.trim(c["ray"], *(_at(end(ends, key=lambda z: z.real)) for end in (min, max)))
        c.style(c["ray"], "black")
        with c.during(c["ray"]):
            c.mark_angle(
                *((0, c["ray"]) if state.slope > 0 else (c["ray"], 0)), words("mohr.slope"), at=c.points["O"]
            )


def _at(place: complex) -> Point:
    return Point(place.real, place.imag)
