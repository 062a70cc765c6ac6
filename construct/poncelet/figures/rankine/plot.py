"""The plane of stresses: the envelopes, and the circle of each side at one depth, stroke by stroke."""

from collections.abc import Sequence
from typing import NamedTuple, cast

from poncelet.figures.layout import scales
from poncelet.figures.layout.composer import Composer
from poncelet.figures.layout.scaling import DoesNotFit
from poncelet.geometry import Circle, Line
from poncelet.geometry.plane import distance_along
from poncelet.sheet import blocks, drafting
from poncelet.sheet.blocks import Block
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.marks import bearing, polar, unit
from poncelet.sheet.style import ACCENT, CONSTRUCTION, DIMENSION, HEAVY, LETTER, SMALL, THIN
from poncelet.statics.rankine.steps import CONTACTS, slip_envelopes
from poncelet.statics.rankine.working import Layer
from poncelet.words.text import Run, Text, point_letter

# In mm:
_AXIS_OVERRUN, _LINE_OVERRUN, _HALF_STROKE = 7.0, 4.0, 6.0
_LETTER_ROOM = 5.0  # round the drawing
_SHORTEST_TAU_AXIS, _SHORTEST_ENVELOPE = 12.0, 12.0
_LONGEST_BARS = (25.0, 12.0)  # the second is for units with long names
_SHORTEST_WITH_MARK, _SHORTEST_TRIAL_WITH_MARK = 9.0, 18.0
_SAME_POINT = 0.3  # points this near share a dot and a label
_BARE_DIRECTION = 12.0  # each way, of a slip line that has no chord
_SMALLEST_LETTERED = 9.0  # the radius of a circle that has room for the letters of its working
_SMALLEST_PLOT = 12.0
_ANGLE_RADII = (11, 14, 8, 17, 21, 25, 30)
_FAR_ANGLE_RADII = (35, 40, 45, 50, 55, 60, 70)
_ANGLE_LETTER = 3.6  # the arc that has room for a letter
_SMALLEST_WITH_CHORD_ANGLE = 14.0  # a circle's radius

_RADIAN = 57.3  # degrees, near enough for the length of a stroke
_WIDEST_HALF_STROKE = 25  # degrees, on a small trial circle
_MM_IN_CM = 10
_STRESSES_TO_CM = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8)  # times a power of ten
_PAST_CONTACT = 0.3  # of a circle's radius: how far its envelope runs on
_MARK_SHARE = 0.45  # of a chord from the pole: at its middle a radius may cross
_TRIAL_MARK_SHARE = 0.27  # of a chord from the ray: short of the axis
_ENVELOPE = THIN._replace(width=HEAVY)
_CIRCLE = CONSTRUCTION._replace(width=HEAVY)
_AUXILIARY = DIMENSION._replace(ink="blue", layer="construction")
_MAIN_POINTS = ("O", "Z", "P", "T", "T′")
_SHARED_POINTS = ("O", "Z", "V")


class Plot(NamedTuple):
    """What stands on one pair of axes: a layer's circle on each of these sides."""

    circles: dict[str, Layer]
    with_trial: bool  # whether the strokes that found the point of contact are shown
    in_steps: bool = False  # captions name every stroke, so a small circle keeps them all

    @property
    def layer(self) -> Layer:
        return next(iter(self.circles.values()))

    def suffix(self, side: str) -> str:
        """Tells the letters of two circles apart."""
        return str(list(self.circles).index(side) + 1) if len(self.circles) > 1 else ""


def radius_of(layer: Layer) -> float:
    return cast(Circle, layer.construction["circle"]).radius


def largest_scale(composer: Composer, plots: Sequence[Plot], width: float, height: float) -> float:
    """The most mm to a unit of stress at which each plot fits, with a round stress to the centimetre."""
    if min(width, height) < _SMALLEST_PLOT:
        raise DoesNotFit
    zoom = composer.frame.zoom
    reach = max(abs(complex(one.construction.points["Z"])) for plot in plots for one in plot.circles.values())
    for per_cm in scales.round_scales(_MM_IN_CM * reach / width / zoom, _STRESSES_TO_CM):
        mm = _MM_IN_CM / per_cm / zoom
        boxes = [_Painter(composer, plot, mm).paint().bounds() for plot in plots]
        if all(box.width <= width and box.height <= height for box in boxes):
            return mm
        if reach * mm < _SAME_POINT:
            break
    raise DoesNotFit


def drawing(composer: Composer, plot: Plot, mm: float, width: float) -> Block:
    """The plot over the bar of its scale, at `mm` to a unit of stress."""
    bars = [_stress_bar(composer, mm, longest) for longest in _LONGEST_BARS]
    bar = next((bar for bar in bars if bar.box.width <= width), bars[-1])
    whole = blocks.stack([_Painter(composer, plot, mm).paint().finish(width), bar], 1.5, 0.5)
    return Block(whole.box, tuple(whole.flattened()))


def _stress_bar(composer: Composer, mm: float, longest: float) -> Block:
    stress = drafting.round_number(longest / mm)
    before = composer.words("mohr.stress-scale", value=_MM_IN_CM / mm / composer.frame.zoom)
    after = composer.words("mohr.stress", value=stress)
    return drafting.graduated_bar(stress * mm, scales.bar_divisions(stress), before, after)


class _Circle:
    """One side's construction, on the paper."""

    def __init__(self, layer: Layer, mm: float) -> None:
        drawn = self.construction = layer.construction
        self.at = {name: complex(point) * mm for name, point in drawn.points.items()}
        self.step = {record.name: record.step for record in drawn.records}
        self.radius, self.sign = radius_of(layer) * mm, layer.foot.state.sign

    def direction(self, name: str) -> complex:
        line = cast(Line, self.construction[name])
        return unit(complex(line.dx, line.dy))


class _Painter:
    def __init__(self, composer: Composer, plot: Plot, mm: float) -> None:
        self.smallest_lettered = _SAME_POINT if plot.in_steps else _SMALLEST_LETTERED
        if radius_of(plot.layer) * mm < self.smallest_lettered:  # the trial's strokes would blot it
            plot = plot._replace(with_trial=False)
        self.canvas, self.words, self.plot = composer.canvas(), composer.words, plot
        self.circles = {side: _Circle(layer, mm) for side, layer in plot.circles.items()}
        self.first, self.state = next(iter(self.circles.values())), plot.layer.foot.state

    def paint(self) -> Canvas:
        for circle in self.circles.values():
            if self.plot.with_trial:
                self._trial(circle)
            self._circle(circle)
            self._slip_lines(circle)
        self._ray()
        self._envelopes()
        self._axes()
        self._letters()
        box = self.canvas.bounds()
        self.canvas.make_room(complex(box.left - 1, box.bottom), complex(box.right + 1, box.top))
        return self.canvas

    def _axes(self) -> None:
        canvas = self.canvas
        box = canvas.bounds()
        canvas.step = self.first.step["upper"]
        farthest = max(one.at["C"].real + one.radius for one in self.circles.values())
        right = complex(max(box.right, farthest + _AXIS_OVERRUN + 2))
        top = 1j * max(_SHORTEST_TAU_AXIS, box.top / 2, self.first.at["Q"].imag + _AXIS_OVERRUN + 2)
        for start, end, name in ((complex(min(box.left, 0)), right, "sigma"), (-0.7 * top, top, "tau")):
            drafting.arrow(canvas, start, end, DIMENSION._replace(layer="construction"))
            canvas.label(self.words(f"mohr.{name}"), spots.around(end, -1 + 0j if end.imag else -1j), LETTER)
        canvas.make_room(complex(-_LETTER_ROOM), top + 2j)

    def _envelopes(self) -> None:
        """From the axis of τ, or from as far into tension as a circle goes, to past the last contact."""
        canvas, circles, state = self.canvas, self.circles.values(), self.state
        canvas.step = self.first.step["upper"]
        for name, start in (("upper", self.first.at["Q"]), ("lower", self.first.at["Q′"])):
            ahead = self.first.direction(name)
            contacts = [(distance_along(one.at[CONTACTS[name]] - start, ahead), one) for one in circles]
            first = min(0, *(along - _LINE_OVERRUN for along, _ in contacts)) if state.cohesion else 0
            last = max(_SHORTEST_ENVELOPE, *(along + _PAST_CONTACT * one.radius for along, one in contacts))
            if self.plot.with_trial and "N" in self.first.at:
                last = max(last, abs(self.first.at["N"]))
            canvas.line((start + first * ahead, start + (last + _LINE_OVERRUN) * ahead), _ENVELOPE)
        if state.friction:
            # Below the axis where the ray is above it, so that the two angles keep apart.
            vertex, turn = (self.first.at["Q′"], -1) if state.slope > 0 else (self.first.at["Q"], 1)
            arm = 0 if state.cohesion else None
            text = self.words("mohr.friction")
            drafting.angle(canvas, vertex, 0, turn * state.friction, text, _ANGLE_RADII, arm=arm, beside=True)
        if state.cohesion:
            canvas.label(self.words("mohr.cohesion"), spots.around(self.first.at["Q"], -1 + 1j), SMALL)

    def _ray(self) -> None:
        """With OP, the result, over it."""
        canvas, first, ahead = self.canvas, self.first, self.first.direction("ray")
        if self.state.slope:
            canvas.step = first.step["ray"]
            names = ("Z", "P", "Z′") if self.plot.with_trial else ("Z", "P")
            far = max(abs(one.at[name]) for one in self.circles.values() for name in names if name in one.at)
            canvas.line((0j, (far + _LINE_OVERRUN) * ahead), THIN)
            self._slope_angle(far)
            if self.plot.with_trial:
                V, Z = first.at["V"], first.at["Z"]
                canvas.line((V, Z), _AUXILIARY)
                drafting.right_angle(canvas, Z, V - Z, -Z, _AUXILIARY)
        for circle in self.circles.values():
            canvas.step = circle.step["P"]
            canvas.line((0j, circle.at["P"]), ACCENT)

    def _slope_angle(self, ray: float) -> None:
        """Where the angle is wide enough for its letter, which beside it would be taken for another's."""
        slope = self.state.slope
        nearest = _ANGLE_LETTER * _RADIAN / abs(slope)
        radii = [radius for radius in (*_ANGLE_RADII, *_FAR_ANGLE_RADII) if nearest <= radius <= ray]
        drafting.angle(
            self.canvas,
            0j,
            0,
            slope,
            self.words("mohr.slope"),
            radii or [ray - _LINE_OVERRUN],
            beside=not radii,
        )

    def _trial(self, circle: _Circle) -> None:
        """The strokes that lead to the first point of contact."""
        canvas, at = self.canvas, circle.at
        if "chord" not in circle.step:
            return
        contact = min(CONTACTS.values(), key=circle.step.__getitem__)
        canvas.step = circle.step["chord"]
        canvas.line((at["Z"], at[contact]), _AUXILIARY)
        if "N" not in at:
            self._chord_angle(circle, at[contact])
            return
        V, N, like_Z = at["V"], at["N"], at["Z′"]
        canvas.line((like_Z, N), _AUXILIARY)
        for start, end in ((at["Z"], at[contact]), (like_Z, N)):
            if abs(end - start) >= _SHORTEST_TRIAL_WITH_MARK:
                drafting.parallel_mark(
                    canvas, start + (end - start) * _TRIAL_MARK_SHARE, end - start, 3, _AUXILIARY
                )
        canvas.step = circle.step["trial"]
        canvas.line((V, N), _AUXILIARY)
        drafting.right_angle(canvas, N, V - N, -N, _AUXILIARY)
        # Only the ends of the compass stroke: the whole would take room from the true circle.
        half = min(_RADIAN * _HALF_STROKE / abs(N - V), _WIDEST_HALF_STROKE)
        for end in (N, like_Z):
            canvas.arc(V, abs(N - V), bearing(end - V) - half, 2 * half, CONSTRUCTION)

    def _chord_angle(self, circle: _Circle, contact: complex) -> None:
        """45° ∓ φ/2, at which the chord leaves Z on level ground."""
        if circle.radius < _SMALLEST_WITH_CHORD_ANGLE:
            return
        Z = circle.at["Z"]
        axis = 180 if circle.sign > 0 else 0
        chord = bearing(contact - Z) % 360
        text = self.words("value.degrees", value=abs(chord - axis))
        drafting.angle(self.canvas, Z, axis, chord, text, (7, 9, 11), ink="blue", optional=True)

    def _circle(self, circle: _Circle) -> None:
        canvas, C = self.canvas, circle.at["C"]
        canvas.step = circle.step["circle"]
        canvas.arc(C, circle.radius, 0, 360, _CIRCLE)
        if circle.radius >= self.smallest_lettered:
            for envelope, name in CONTACTS.items():
                contact = circle.at[name]
                canvas.line((C, contact), _AUXILIARY)
                drafting.right_angle(canvas, contact, C - contact, 4 * circle.direction(envelope), _AUXILIARY)
        canvas.make_room(*(C + polar(circle.radius + 1, angle) for angle in (0, 90, 180, 270)))

    def _slip_lines(self, circle: _Circle) -> None:
        """Each has the mark of its parallel behind the wall."""
        canvas, P = self.canvas, circle.at["P"]
        for family, envelope in enumerate(slip_envelopes(circle.sign), 1):
            canvas.step = circle.step[f"slip-{envelope}"]
            ahead, start, end = circle.direction(f"slip-{envelope}"), P, circle.at[CONTACTS[envelope]]
            if abs(end - start) < _SHORTEST_WITH_MARK <= circle.radius or circle.radius < _SAME_POINT:
                start, end = P - _BARE_DIRECTION * ahead, P + _BARE_DIRECTION * ahead
                mark = end - 3 * ahead
            else:
                mark = start + (end - start) * _MARK_SHARE
            canvas.line((start, end), THIN)
            if abs(end - start) >= _SHORTEST_WITH_MARK:
                drafting.parallel_mark(canvas, mark, ahead, family, THIN)

    def _letters(self) -> None:
        """Points that coincide share one label, such as Z = P."""
        labels: dict[complex, tuple[str, Text, int, complex]] = {}
        for name, suffix, circle in self._points():
            at, text = circle.at[name], point_letter(name, suffix)
            twin = next((other for other in labels if abs(other - at) < _SAME_POINT), None)
            step = max(circle.step[name], circle.step["upper"])
            if twin is None:
                labels[at] = name + suffix, text, step, self._outward(name, circle)
            elif name in _MAIN_POINTS or self.plot.with_trial:
                first, before, step, toward = labels[twin]
                labels[twin] = first, (*before, Run(" = "), *text), step, toward
        for at, (name, text, step, toward) in labels.items():
            self.canvas.step = step
            drafting.point(self.canvas, at, name, text, toward)
            self.canvas.make_room(at + _LETTER_ROOM * toward)

    def _points(self) -> list[tuple[str, str, _Circle]]:
        """Those that are lettered, each with its suffix. A small circle has room for few."""
        found = []
        for side, circle in self.circles.items():
            names = [*_MAIN_POINTS]
            if circle.radius < _SAME_POINT:
                names = ["O", "Z", "P"]
            elif circle.radius >= self.smallest_lettered:
                names.append("C")
            if self.plot.with_trial:
                names += [name for name in ("V", "N", "Z′") if name in circle.at]
            for name in names:
                if name not in _SHARED_POINTS:
                    found.append((name, self.plot.suffix(side), circle))
                elif circle is self.first:
                    found.append((name, "", circle))
        return found

    def _outward(self, name: str, circle: _Circle) -> complex:
        """The side of its point on which a letter would rather stand."""
        away = circle.at[name] - circle.at["V" if name in ("N", "Z′") else "C"]
        if name == "O":
            return unit(-1 - 1j)
        if name in ("Z", "P") and not self.state.slope:  # clear of the axis
            return unit(unit(away) + 1j) if abs(away) > _SAME_POINT else 1j
        return unit(away) if name not in ("C", "V") and abs(away) > _SAME_POINT else -1j
