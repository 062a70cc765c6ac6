"""Culmann's construction on one face: trial planes, their ordinates, the curve and its tangent."""

import math
from collections.abc import Iterator
from itertools import groupby, pairwise

import shapely

from poncelet.figures.layout.composer import Composer
from poncelet.figures.layout.scales import round_scales
from poncelet.figures.layout.view import View
from poncelet.figures.parts import site, terrain
from poncelet.figures.parts.loads import elastic_reach
from poncelet.figures.wedge import captions, room, slip_line
from poncelet.problem.model import Problem
from poncelet.sheet import drafting
from poncelet.sheet.canvas import LETTERS, NAMES, Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.labels.segments import coordinates
from poncelet.sheet.marks import Path, bearing, polar, unit
from poncelet.sheet.style import ACCENT, CONSTRUCTION, DIMENSION, LETTER, MEDIUM, SLIP, SMALL
from poncelet.statics.wedge import culmann
from poncelet.statics.wedge.culmann import Trial
from poncelet.statics.wedge.unloaded import Limit, Unloaded
from poncelet.statics.wedge.working import Stretch
from poncelet.words import listed
from poncelet.words.text import Text, literal, point_letter

_TRIALS = {"active": 6, "passive": 4}
_FEWER_TRIALS = {"active": 5, "passive": 3}
_UNLOADED = CONSTRUCTION._replace(width=MEDIUM, ink="black", dash=(1.6, 0.9))
_TRIAL_CRACK = DIMENSION._replace(ink="grey", dash=(0.6, 0.6))
_CURVE_POINTS = 240
_HIGHEST_PASSIVE = 1.35  # of the least force; the curve goes on to infinity at both ends
_LEAST_NUMBERED = 0.4  # of the greatest force on cracked wedges, whose curve loops back to the foot
_LEAST_ORDINATE_GAP = 0.07  # of that force, along the axis, where the loop brings ordinates together
_FORCE_SCALES = (1, 2, 2.5, 4, 5)
_SAME_FORCE = 1e-4  # of itself: the load is off the critical wedge, and one ordinate serves both curves

# In wall heights.
_GROUND_PAST_EXIT = {"active": 0.9, "passive": 1.2}
_LEAST_GROUND_PAST_EXIT, _LEAST_GROUND_PAST_FOOT = 0.2, 1.3
_USUAL_REACH = 1.2  # of a wedge
_FARTHEST_LIMIT = 2.5  # of a line load; a farther one is left to the notes
_EXIT_MARGIN = 0.05  # between the last trial plane and the end of the ground
_LEAST_EXIT_GAP = 0.06  # between two planes, for their numbers
_LEAST_SWING = 0.08  # between two cracked lines, whose numbers stand nearer the foot
_PASSIVE_OVERSHOOT = 0.75  # of the curve's ends, past the ground
_LEAST_CURVE_ROOM = 0.5  # along a line that stops sooner, under its crack
_SHORTEST_LINE = 0.6  # the slope line and the base line

_LESS_GROUND = 0.6  # of the ground past the wedge, on a narrow sheet
_LEAST_SHARE_OF_SPACING = 0.45  # a plane nearer than this to another is left out
_CURVE_REACH = 0.88  # of a plane's length, so that the curve stays under the ground

# In degrees.
_PARTING = 35  # of the names of two ordinates, from square to the axis
_CLEAR_OF_LINES = 0.5  # a plane along the slope line or the base line has no ordinate
_CLEAR_OF_AXIS = 12  # a force plotted for a plane closer to the axis would land far off, and dwarf the rest
_SAME_DIRECTION = 1e-6  # a level slope line has no angle to mark, and a jump has one plane

# In mm of paper.
_SAME_POINT = 0.01
_SMOOTHING = 0.02
_ROOM_FOR_NAME = 22  # at the end of the slope line
_LOWEST_FOR_TWO_CURVES = 24  # of the wall; on a lower one they run together
_SHORTEST_BASE = 30
_SHORTER_LINES = 0.72  # of those two, on a narrow sheet
_SHORTEST_MARKED = 7  # an ordinate with room for the mark of a parallel
_CRACK_STUB, _ROOM_FOR_CRACK = 3, 12
_TICK = 1.3
_APART = 1.0  # a dashed curve that is nowhere so far from the full one cannot be seen, and gets no name
_FEET_APART, _LEADER_SHARE = 4, 0.25  # of the two extreme ordinates; and how far up one a leader ends
_BASE_ARCS = (12, 16, 20, 9, 24)
_HALF_TANGENT, _TANGENT_SHARE = 17, 0.35  # and no more than this share of the wall
_OVER_LOADS = 3  # from the top of the drawing to the dimension of a line load's limit


class TrialWedges:
    """Chooses the planes once; `paint` then draws them at any scale."""

    def __init__(
        self,
        composer: Composer,
        problem: Problem,
        side: str,
        stretch: Stretch,
        unloaded: Unloaded | None = None,
    ) -> None:
        """`problem` is the user's, with any loads that the wedges leave out."""
        self.composer, self.problem, self.side, self.stretch = composer, problem, side, stretch
        self.by_weights = culmann.by_weights(stretch.equation.backfill.problem)
        self.stands = captions.stands(stretch)
        self.critical = culmann.critical_trial(stretch)
        self._full_curve: list[Path] = []  # on the paper, set by `paint`
        self.force_scale = 1.0  # to a centimetre or an inch, set by `paint`
        self._slope, self._base = culmann.slope_angle(stretch), culmann.base_angle(stretch)

        self.unloaded = None if self.stands else unloaded
        self.limit = self.unloaded.limit if self.unloaded else None
        self.right = self._end_of_ground()
        runs = self._shown_runs(stretch)
        stride = 1 + sum(map(len, runs)) // _CURVE_POINTS
        self._runs = [[*run[:-1:stride], run[-1]] for run in runs]
        chosen = self._spread([trial for run in runs for trial in run])
        self.trials = [culmann.weighed(stretch, trial) for trial in chosen]
        # Where every force is negative there is no curve to draw.
        self.plotted = [] if self.stands else self.trials
        peak = self.critical if self.critical and self._shown(self.critical) and not self.stands else None
        construction, self._ordinates, self._curve, self._peak = culmann.construct(
            stretch, side, self.plotted, self._runs, peak
        )
        self._steps = {step.caption: step.number for step in construction.steps}

    @property
    def directions(self) -> tuple[float, float]:
        """Of the axis and the base line, in degrees from the horizontal."""
        return self._slope, self._base

    def _shown_runs(self, stretch: Stretch) -> list[list[Trial]]:
        groups = (group for whole in culmann.trials(stretch) for group in groupby(whole, self._shown))
        return [list(run) for shown, run in groups if shown]

    def captions(self) -> list[Text]:
        values = {
            "scale": self.force_scale,
            "angle": self.stretch.slip_angle,
            "force": self.stretch.whole_force,
        }
        words = self.composer.words
        return [
            captions.step(words, self.stretch, name, **values) + self._laid_off(name) for name in self._steps
        ]

    def _laid_off(self, step: str) -> Text:
        """The lengths that a step lays off, which its frame has no table to give."""
        if step not in ("weights", "polygons") or not self.plotted:
            return ()
        words = self.composer.words
        sizes = [trial.weight if step == "weights" else trial.force for trial in self.plotted]
        numbers = listed(words, *(words("value.number", value=size) for size in sizes))
        return literal(" ") + words("culmann.laid_off", values=numbers)

    def paint(self, scale: float) -> Canvas:
        canvas, view, stretch, words = self.composer.canvas(), View(scale), self.stretch, self.composer.words
        self._view = view
        self._foot = B = view(stretch.foot)
        self._choose_force_scale(view)
        section = site.wall(canvas, view, self.problem)
        terrain.draw(canvas, view, words, self.problem, self.right)
        upper, A = view(self.problem.wall.corners[stretch.face]), view(stretch.top_of_wedge)
        if abs(A - upper) > _SAME_POINT:
            canvas.line((upper, A), SLIP._replace(layer="wall").dashed)
        if A.real < -_SAME_POINT:
            canvas.line((A, 0j), DIMENSION.dashed)
        face = str(stretch.face + 1) if len(self.problem.wall.faces) > 1 else ""
        drafting.point(canvas, A, "A" + face, point_letter("A", face), -1 + 1j)
        drafting.point(canvas, B, "B" + face, point_letter("B", face), -1j)

        self._lines(canvas, view)
        self._planes(canvas, view)
        if self.plotted:
            self._forces(canvas)
            self._join(canvas)
        self._result(canvas, view, face)
        has_room = self.problem.wall.height * view.mm >= _LOWEST_FOR_TWO_CURVES
        if self.plotted and self.unloaded and (has_room or self.limit):
            self._without_load(canvas, self.unloaded)
        canvas.step = 0
        site.wall_height(canvas, words, section, self.problem.wall.height)
        return canvas

    def _end_of_ground(self) -> float:
        """How far to the right the ground is drawn, in metres."""
        height = self.problem.wall.height
        exit_x = self.critical.exit.real if self.critical else _USUAL_REACH * height
        spare = _LESS_GROUND if self.composer.width < room.NARROW else 1.0
        wanted = max(
            exit_x + spare * _GROUND_PAST_EXIT[self.side] * height,
            self.stretch.foot.real + spare * _LEAST_GROUND_PAST_FOOT * height,
            elastic_reach(self.problem),
        )
        if self.limit and self.limit.plane.exit.real < _FARTHEST_LIMIT * height:
            wanted = max(wanted, self.limit.plane.exit.real + _LEAST_GROUND_PAST_EXIT * height)
        reach = terrain.within_reach(self.problem, wanted, _USUAL_REACH * height)
        return max(reach, exit_x + _LEAST_GROUND_PAST_EXIT * height)

    def _shown(self, trial: Trial) -> bool:
        flattest = self._slope + (_CLEAR_OF_LINES if self.by_weights else _CLEAR_OF_AXIS)
        limit = _HIGHEST_PASSIVE * self.stretch.whole_force if self.side == "passive" else math.inf
        # A cracked wedge has no force at all where nothing slides on its line.
        pushes = trial.force > 0 if self.stretch.equation.cracked else trial.force >= 0
        return (
            flattest < trial.flattest
            and trial.theta < self._base - _CLEAR_OF_LINES
            and (pushes or self.stands)
            and trial.force <= limit
            and trial.exit.real <= self.right - _EXIT_MARGIN * self.problem.wall.height
        )

    @property
    def _is_small(self) -> bool:
        return min(self.composer.width, self.composer.frame.height) < room.NARROW

    def _place(self, trial: Trial) -> float:
        """In metres: where it comes out; or, since lines may share a crack, how far it has swung."""
        if self.stretch.equation.cracked:
            return -math.radians(trial.theta) * self.problem.wall.height
        return trial.exit.real

    def _spread(self, trials: list[Trial]) -> list[Trial]:
        """Planes that come out at even distances, clear of the face and of the critical plane."""
        if self.stretch.equation.cracked:
            trials = [trial for trial in trials if trial.force >= _LEAST_NUMBERED * self.stretch.whole_force]
        if not trials:
            return []
        near, far = self._place(trials[0]), self._place(trials[-1])
        count = (_FEWER_TRIALS if self._is_small else _TRIALS)[self.side]
        spacing = (far - near) / count
        least_gap = max(_LEAST_SHARE_OF_SPACING * spacing, _LEAST_EXIT_GAP * self.problem.wall.height)
        if self.stretch.equation.cracked:
            least_gap = max(least_gap, _LEAST_SWING * self.problem.wall.height)
        first = 1 if self.side == "active" else 0  # the nearest active plane is the face itself
        drawn = [self.critical, self.limit.plane if self.limit else None]
        taken = [self._place(trial) for trial in drawn if trial]
        chosen: list[Trial] = []
        for x in (near + spacing * n for n in range(first, count + 1)):
            trial = min(trials, key=lambda trial: abs(self._place(trial) - x))
            is_apart = all(abs(self._place(trial) - other) > least_gap for other in taken)
            if is_apart and not self._crowds(trial, [*chosen, *filter(None, drawn)]):
                chosen.append(trial)
                taken.append(self._place(trial))
        return chosen

    def _crowds(self, trial: Trial, others: list[Trial]) -> bool:
        """Whether its ordinate would run into another's, on a cracked curve that loops back."""
        if self.stands or not self.stretch.equation.cracked:
            return False
        diagram, least = culmann.Diagram(self.stretch, 1.0), _LEAST_ORDINATE_GAP * self.stretch.whole_force
        start, _ = diagram.ordinate(trial)
        return any(abs(start - diagram.ordinate(other)[0]) < least for other in others)

    def _choose_force_scale(self, view: View) -> None:
        """The largest round one that keeps the curve under the ground, but for the passive one's ends."""
        foot = self.stretch.foot
        overshoot = _PASSIVE_OVERSHOOT * self.problem.wall.height if self.side == "passive" else 0.0
        marked = [(trial, ends, overshoot) for trial, ends in zip(self.plotted, self._ordinates, strict=True)]
        if self.critical and self._peak:
            marked.append((self.critical, self._peak, 0.0))
        per_length = []
        for trial, (start, end), spare in marked:
            per_length.append(abs(end) / (_CURVE_REACH * self._room(trial) + spare))
            per_length.append(abs(start) / (self.right - foot.real))
        paper_unit = self.problem.system.paper_unit / (view.mm * self.composer.frame.zoom)  # on the ground
        per_paper_unit = (max(per_length, default=0) or 1.0) * paper_unit
        self.force_scale = next(round_scales(per_paper_unit, _FORCE_SCALES))

    def _room(self, trial: Trial) -> float:
        """The length of the plane at θ that gets as far from the axis as the slip line does, in metres."""
        off_axis = ((trial.line[-1] - self.stretch.foot) / polar(1, self._slope)).imag
        length = off_axis / math.sin(math.radians(trial.theta - self._slope))
        return max(length, _LEAST_CURVE_ROOM * self.problem.wall.height) if trial.crack else length

    def _placed(self, trial: Trial, ordinate: tuple[complex, complex]) -> tuple[complex, complex]:
        """An ordinate on the paper, ending on its own slip line."""
        start, end = map(self._at, ordinate)
        return culmann.onto_line((start, end), self._view.path(*trial.line), self._slope)

    def _numbered(self) -> list[tuple[complex, complex]]:
        return [self._placed(*pair) for pair in zip(self.plotted, self._ordinates, strict=True)]

    def _produce(self, canvas: Canvas, trial: Trial, end: complex) -> None:
        """A slip line that stops short of its ordinate is produced to it."""
        stop = self._view(trial.line[-1])
        if ((end - stop) / polar(1, self._slope)).imag > 0:
            canvas.line((stop, end), DIMENSION.dashed if trial.crack else DIMENSION)

    def _at(self, forces: complex) -> complex:
        """On the paper."""
        paper_unit = self.problem.system.paper_unit
        return self._foot + forces * paper_unit / (self.force_scale * self.composer.frame.zoom)

    def _lines(self, canvas: Canvas, view: View) -> None:
        canvas.step = self._steps["lines"]
        words, B, size = self.composer.words, self._foot, self.problem.wall.height * view.mm
        starts = [start for start, _ in self._numbered()]
        if self.critical and self._peak:
            starts.append(self._placed(self.critical, self._peak)[0])
        reaches = [((start - B) / polar(1, self._slope)).real for start in starts]
        short = _SHORTER_LINES if self.composer.width < room.NARROW else 1.0
        slope = (
            B + polar(min([0, *reaches]), self._slope),
            B + polar(max([_SHORTEST_LINE * size, *reaches]) + short * _ROOM_FOR_NAME, self._slope),
        )
        base = B + polar(max(_SHORTEST_LINE * size, short * _SHORTEST_BASE), self._base)
        canvas.lines([slope, (B, base)], CONSTRUCTION)
        roomy = self.composer.width >= room.NARROW
        name = words("line.slope" if self.by_weights else "culmann.axis")
        canvas.label(name, spots.along(*slope, 0.95, -1, leader=roomy), SMALL, "blue", NAMES)
        canvas.label(words("line.base"), spots.along(B, base, 0.8, -1, leader=roomy), SMALL, "blue", NAMES)
        drafting.parallel_mark(canvas, (B + base) / 2, base - B, 1, CONSTRUCTION)
        if self.by_weights:
            self._base_turn(canvas)
        if self.by_weights and abs(self._slope) > _SAME_DIRECTION:
            sign = self.stretch.equation.sign
            key = (
                "culmann.shaken_friction"
                if self.problem.seismic and self.problem.seismic.kh
                else "value.friction"
            )
            drafting.angle(
                canvas,
                B,
                0,
                self._slope,
                words(key, value=sign * self._slope),
                (11, 15, 19, 23, 27, 31),
                arm=0,
                beside=True,
                elsewhere=[B + share * (slope[1] - B) for share in (0.75, 0.6, 0.45)],
            )

    def _base_turn(self, canvas: Canvas) -> None:
        """The angle from the face to the base line, without which that line cannot be drawn."""
        face = bearing(self.stretch.top_of_wedge - self.stretch.foot)
        if abs(self._base - face) > _CLEAR_OF_LINES:
            text = self.composer.words("culmann.base_turn")
            drafting.angle(canvas, self._foot, face, self._base, text, _BASE_ARCS, optional=True)

    def _planes(self, canvas: Canvas, view: View) -> None:
        canvas.step = self._steps["planes"]
        for number, trial in enumerate(self.trials, 1):
            line = view.path(*trial.line)
            canvas.line(line, DIMENSION)
            if trial.crack:
                self._trial_crack(canvas, line[-1], view(trial.exit))
            canvas.dot(line[-1])
            canvas.label(
                literal(str(number)), spots.around(line[-1], polar(1, trial.theta), is_dot=True), SMALL
            )
        for trial, (_, end) in zip(self.plotted, self._numbered(), strict=True):
            self._produce(canvas, trial, end)

    def _trial_crack(self, canvas: Canvas, tip: complex, mouth: complex) -> None:
        """Only begun, if it would run into the critical crack or its dimension."""
        if self.critical and self.critical.crack:
            behind = (mouth - self._view(self.critical.exit)).real
            if -_TICK < behind < _ROOM_FOR_CRACK:
                mouth = tip + unit(mouth - tip) * min(_CRACK_STUB, abs(mouth - tip))
        canvas.line((tip, mouth), _TRIAL_CRACK)

    def _weights(self, canvas: Canvas) -> None:
        canvas.step = self._steps["weights"]
        under = polar(1, self._slope - 90)
        for number, (weight, _) in enumerate(self._ordinates, 1):
            start = self._at(weight)
            canvas.line((start, start + _TICK * under), CONSTRUCTION)
            name = self.composer.words("culmann.weight", number=number)
            canvas.label(name, spots.around(start + _TICK * under, under, 2), SMALL, "blue")

    def _forces(self, canvas: Canvas) -> None:
        if self.by_weights:
            self._weights(canvas)
        canvas.step = self._steps["ordinates" if self.by_weights else "polygons"]
        ordinates = self._numbered()
        canvas.lines(ordinates, CONSTRUCTION)
        for _, end in ordinates:
            canvas.dot(end, ink="blue")
        start, end = max(ordinates, key=lambda ends: abs(ends[1] - ends[0]))
        if abs(end - start) > _SHORTEST_MARKED:
            drafting.parallel_mark(canvas, (start + end) / 2, end - start, 1, CONSTRUCTION)

    def _join(self, canvas: Canvas) -> None:
        canvas.step = self._steps["curve"]
        runs = [
            tuple(self._placed(trial, (point, point))[1] for trial, point in zip(*pair, strict=True))
            for pair in zip(self._runs, self._curve, strict=True)
        ]
        curve = [site.smoothed(run, _SMOOTHING) for run in runs if len(run) > 1]
        canvas.lines(curve, CONSTRUCTION._replace(width=SLIP.width))
        self._full_curve = curve
        jumps = [
            (one[-1], other[0])
            for (one, other), (before, after) in zip(pairwise(runs), pairwise(self._runs), strict=True)
            if before[-1].theta - after[0].theta < _SAME_DIRECTION
        ]
        canvas.lines(jumps, CONSTRUCTION._replace(width=SLIP.width).dashed)

    def _result(self, canvas: Canvas, view: View, face: str) -> None:
        words, stretch = self.composer.words, self.stretch
        if self.critical and self._peak:
            canvas.step = self._steps[f"tangent-{self.side}"]
            start, end = self._placed(self.critical, self._peak)
            longest = _HALF_TANGENT * self.composer.frame.enlargement
            half = min(longest, _TANGENT_SHARE * self.problem.wall.height * view.mm)
            tangent = end - polar(half, self._slope), end + polar(half, self._slope)
            canvas.line(tangent, ACCENT._replace(width=MEDIUM))
            canvas.label(
                words("culmann.tangent"), spots.along(*tangent, 1, leader=False), SMALL, "accent", NAMES
            )
        if not stretch.wedge:
            return
        canvas.step = self._steps["critical"]
        wedge = stretch.wedge
        slip_line.body(canvas, view, wedge, "wedge-tint", slides=not self.stands)
        canvas.lines([view.path(*piece.outline[:2]) for piece in wedge.slices[1:]], DIMENSION.dashed)
        drafting.point(canvas, view(wedge.exit), "C" + face, point_letter("C", face), 1j)
        if slip_line.is_cracked(wedge):
            drafting.point(canvas, view(wedge.line[-1]), "D" + face, point_letter("D", face), 1 - 1j)
        slip_line.crack_depth(canvas, view, words, wedge)
        if self.critical and self._peak:
            self._produce(canvas, self.critical, end)
            canvas.line((start, end), ACCENT)
            canvas.dot(start, "G" + face, "accent")
            canvas.dot(end, "K" + face, "accent")
            canvas.label(words(f"{self.side}.symbol"), self._beside(start, end), LETTER, "accent", LETTERS)
        # Under a crack the curve fills the room beside the slip line, and an arc there would cross it.
        shares = () if slip_line.is_cracked(wedge) else (0.8, 0.7, 0.6)
        slip_line.angles(canvas, view, words, wedge, shares)

    def _beside(self, start: complex, end: complex) -> spots.Wish:
        """Next to an ordinate, or on a leader that ends on it."""
        places = [
            start + share * (end - start) + polar(gap, self._slope)
            for share in (0.3, 0.5, 0.15, 0.7)
            for gap in (4, -4)
        ]
        under = polar(1, self._slope - 90 + self._parting())

        def wish(half: complex, near: spots.Surroundings) -> Iterator[spots.Spots]:
            yield next(spots.among(places)(half, near))  # without its leaders, which start in the open
            yield from spots.around(start, under, 2)(half, near)

        return wish

    def _parting(self) -> float:
        """The turn, in degrees, that takes the critical ordinate's name away from the unloaded one's."""
        bare = culmann.critical_trial(self.unloaded.stretch) if self.unloaded else None
        if not (bare and self._peak and self._shown(bare)):
            return 0.0
        start = culmann.Diagram(self.stretch, 1.0).ordinate(bare)[0] - self.stretch.foot
        return math.copysign(_PARTING, ((self._peak[0] - start) / polar(1, self._slope)).real)

    def _without_load(self, canvas: Canvas, unloaded: Unloaded) -> None:
        """The dashed curve, with the ordinate of its own extreme."""
        words, diagram = self.composer.words, culmann.Diagram(self.stretch, 1.0)

        def ordinate(trial: Trial) -> tuple[complex, complex]:
            start, end = diagram.ordinate(trial)
            return self._placed(trial, (start - self.stretch.foot, end - self.stretch.foot))

        longest = max(abs(end - self._foot) for _, end in self._numbered())
        if self._peak:
            longest = max(longest, abs(self._at(self._peak[1]) - self._foot))
        curve = []
        for run in self._shown_runs(unloaded.stretch):
            points = [ordinate(trial)[1] for trial in run[:: 1 + len(run) // _CURVE_POINTS]]
            pieces = groupby(points, lambda point: abs(point - self._foot) <= longest)
            curve += [tuple(piece) for near, piece in pieces if near]
        curve = [site.smoothed(piece, _SMOOTHING) for piece in curve if len(piece) > 1]
        canvas.lines(curve, _UNLOADED)
        critical = culmann.critical_trial(unloaded.stretch)
        if not (critical and self._shown(critical)):
            return
        start, peak = ordinate(critical)
        if abs(critical.force - self.stretch.whole_force) > _SAME_FORCE * critical.force:
            canvas.line((start, peak), _UNLOADED)
            canvas.dot(peak)
            canvas.label(
                words("culmann.unloaded_symbol"), self._by_unloaded(start, peak), LETTER, rank=LETTERS
            )
        self._name_unloaded(canvas, curve, unloaded)
        if self.limit and self._shown(self.limit.plane):
            carrying = [ordinate(trial)[1] for trial in self.limit.carrying if self._shown(trial)]
            self._limit(canvas, self.limit, peak, carrying)

    def _by_unloaded(self, start: complex, peak: complex) -> spots.Wish:
        """Under its ordinate's foot; but on a leader if it would seem to name the critical one's foot."""
        if self.critical and self._peak:
            critical, _ = self._placed(self.critical, self._peak)
            if abs(critical - start) < _FEET_APART:
                return spots.pointing_at(start + _LEADER_SHARE * (peak - start), is_dot=False)
        return spots.around(start, polar(1, self._slope - 90 - self._parting()), 2)

    def _name_unloaded(self, canvas: Canvas, curve: list[Path], unloaded: Unloaded) -> None:
        """As far along the axis as the dashed curve stands apart, or the name would seem the full one's."""
        full = shapely.MultiLineString([coordinates(piece) for piece in self._full_curve])
        points = (point for piece in curve for point in piece)
        apart = [point for point in points if full.distance(shapely.Point(point.real, point.imag)) > _APART]
        if not apart:
            return
        ahead = polar(1, self._slope)
        farthest = max(apart, key=lambda point: (point / ahead).real)
        key = "culmann.without_line_load" if unloaded.line_load else "culmann.without_loads"
        canvas.label(self.composer.words(key), spots.around(farthest, ahead), SMALL, rank=NAMES)

    def _limit(self, canvas: Canvas, limit: Limit, peak: complex, carrying: list[complex]) -> None:
        """The unloaded curve's tangent, to the loaded curve; the plane through that point; its distance."""
        pen, exit_ = _UNLOADED._replace(width=DIMENSION.width, dash=()), self._view(limit.plane.exit)
        if carrying:
            canvas.line((peak, carrying[0]), pen)
            canvas.line(carrying, CONSTRUCTION.dashed)
            canvas.dot(carrying[0])
        canvas.line((self._foot, exit_), pen._replace(dash=(4.0, 1.0, 0.6, 1.0)))
        canvas.dot(exit_, "limit")
        level = 1j * (canvas.bounds().top + _OVER_LOADS)
        text = self.composer.words("culmann.limit", value=exit_.real / self._view.mm)
        drafting.dimension(canvas, level, level + exit_.real, text, (0j, exit_))
        canvas.make_room(level + 1j * _OVER_LOADS)
