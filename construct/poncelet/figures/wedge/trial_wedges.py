"""Culmann's construction on one face: trial planes, their ordinates, the curve and its tangent."""

import math
from itertools import groupby, pairwise

from poncelet.figures.layout.composer import Composer
from poncelet.figures.layout.view import View
from poncelet.figures.parts import site, terrain
from poncelet.sheet import drafting
from poncelet.sheet.canvas import NAMES, Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.marks import polar
from poncelet.sheet.style import ACCENT, CONSTRUCTION, DIMENSION, LETTER, MEDIUM, SLIP, SMALL
from poncelet.statics.wedge import culmann
from poncelet.statics.wedge.culmann import Trial
from poncelet.statics.wedge.working import Stretch
from poncelet.words.text import Text, literal, point_letter

_TRIALS = {"active": 6, "passive": 4}
_CURVE_POINTS = 240
_HIGHEST_PASSIVE = 1.35  # of the least force; the curve goes on to infinity at both ends
_FORCE_SCALES = (1, 2, 2.5, 4, 5)


class TrialWedges:
    """Chooses the planes once; `paint` then draws them at any scale."""

    def __init__(self, composer: Composer, side: str, stretch: Stretch) -> None:
        self.composer, self.side, self.stretch = composer, side, stretch
        self.problem = problem = stretch.equation.backfill.problem
        self.by_weights = culmann.by_weights(problem)
        self.critical = culmann.critical_trial(stretch)
        self.force_scale = 1.0  # kN/m to a centimetre, set by `paint`
        self._slope, self._base = culmann.slope_angle(stretch), culmann.base_angle(stretch)
        self._diagram = culmann.Diagram(stretch, 1.0)

        height, foot = problem.wall.height, stretch.foot
        exit_x = self.critical.exit.real if self.critical else 1.2 * height
        wanted = max(exit_x + (0.9 if side == "active" else 1.2) * height, foot.real + 1.3 * height)
        self.right = max(terrain.within_reach(problem, wanted, 1.2 * height), exit_x + 0.2 * height)
        runs = [
            list(run)
            for whole in culmann.trials(stretch)
            for shown, run in groupby(whole, self._shown)
            if shown
        ]
        stride = 1 + sum(map(len, runs)) // _CURVE_POINTS
        self._runs = [[*run[:-1:stride], run[-1]] for run in runs]
        self._curve = [[self._ordinate(trial)[1] for trial in run] for run in self._runs]
        self.trials = self._spread([trial for run in runs for trial in run])
        self._ordinates = [self._ordinate(trial) for trial in self.trials]
        self._peak = self._ordinate(self.critical) if self.critical and self._shown(self.critical) else None

    def captions(self) -> list[Text]:
        words, peak = self.composer.words, self.critical
        keys = ["lines", "planes"]
        if self.trials:
            keys += [*(["weights", "ordinates"] if self.by_weights else ["polygons"]), "curve"]
        keys += [f"tangent-{self.side}"] * bool(self._peak) + ["critical"] * bool(peak)
        values = {
            "scale": self.force_scale,
            "angle": self.stretch.slip_angle,
            "force": self.stretch.whole_force,
        }
        return [words(f"culmann.step-{key}", **values) for key in keys]

    def paint(self, scale: float) -> Canvas:
        canvas, view, stretch, words = self.composer.canvas(), View(scale), self.stretch, self.composer.words
        self._foot = B = view(stretch.foot)
        self._choose_force_scale(view)
        section = site.wall(canvas, view, self.problem)
        terrain.draw(canvas, view, words, self.problem, self.right)
        upper, A = view(self.problem.wall.corners[stretch.face]), view(stretch.top_of_wedge)
        if abs(A - upper) > 0.01:
            canvas.line((upper, A), SLIP._replace(layer="wall").dashed)
        if A.real < -0.01:
            canvas.line((A, 0j), DIMENSION.dashed)
        face = str(stretch.face + 1) * (len(self.problem.wall.faces) > 1)
        drafting.point(canvas, A, "A" + face, point_letter("A", face), -1 + 1j)
        drafting.point(canvas, B, "B" + face, point_letter("B", face), -1j)

        self._lines(canvas, view)
        self._planes(canvas, view)
        if self.trials:
            self._ordinates_and_curve(canvas)
        self._result(canvas, view, face)
        canvas.step = 0
        site.wall_height(canvas, words, section, self.problem.wall.height)
        return canvas

    def _shown(self, trial: Trial) -> bool:
        # A force plotted for a plane close to the axis would land far off, and dwarf the rest.
        between_the_lines = self._slope + (0.5 if self.by_weights else 12) < trial.theta < self._base - 0.5
        limit = _HIGHEST_PASSIVE * self.stretch.whole_force if self.side == "passive" else math.inf
        return (
            between_the_lines
            and 0 <= trial.force <= limit
            and trial.exit.real <= self.right - 0.05 * self.problem.wall.height
        )

    def _ordinate(self, trial: Trial) -> tuple[complex, complex]:
        """From B, in kN/m."""
        start, end = self._diagram.ordinate(trial)
        return start - self.stretch.foot, end - self.stretch.foot

    def _spread(self, trials: list[Trial]) -> list[Trial]:
        """Planes that come out at even distances, clear of the face and of the critical plane."""
        if not trials:
            return []
        near, far = trials[0].exit.real, trials[-1].exit.real
        count = _TRIALS[self.side]
        step, first = (far - near) / count, 1 if self.side == "active" else 0
        taken = [self.critical.exit.real] if self.critical else []
        chosen = []
        for x in (near + step * n for n in range(first, count + 1)):
            trial = min(trials, key=lambda trial: abs(trial.exit.real - x))
            if all(
                abs(trial.exit.real - other) > max(0.45 * step, 0.06 * self.problem.wall.height)
                for other in taken
            ):
                chosen.append(trial)
                taken.append(trial.exit.real)
        return chosen

    def _choose_force_scale(self, view: View) -> None:
        """The largest round one that keeps the curve under the ground, but for the passive one's ends."""
        spare = 0.75 * self.problem.wall.height * (self.side == "passive")
        marked = [
            *zip(self.trials, self._ordinates, strict=True),
            *([(self.critical, self._peak)] if self.critical and self._peak else []),
        ]
        needed = [
            abs(end) / (0.88 * abs(trial.exit - self.stretch.foot) + spare * (trial is not self.critical))
            for trial, (_, end) in marked
        ]
        needed += [abs(start) / (self.right - self.stretch.foot.real) for _, (start, _) in marked]
        per_cm = (max(needed, default=0) or 1.0) * 10 / view.mm
        power = 10.0 ** math.floor(math.log10(per_cm))
        self.force_scale = float(f"{min(m * power for m in (*_FORCE_SCALES, 10) if m * power >= per_cm):.6g}")

    def _at(self, forces: complex) -> complex:
        return self._foot + forces * 10 / self.force_scale

    def _lines(self, canvas: Canvas, view: View) -> None:
        canvas.step += 1
        words, B, size = self.composer.words, self._foot, self.problem.wall.height * view.mm
        starts = [start for start, _ in (*self._ordinates, *filter(None, [self._peak]))]
        reaches = [((self._at(start) - B) / polar(1, self._slope)).real for start in starts]
        slope = (
            B + polar(min([0, *reaches]), self._slope),
            B + polar(max([0.6 * size, *reaches]) + 22, self._slope),
        )
        base = B + polar(max(0.6 * size, 30), self._base)
        canvas.lines([slope, (B, base)], CONSTRUCTION)
        name = words("line.slope" if self.by_weights else "culmann.axis")
        canvas.label(name, spots.along(*slope, 1, -1, leader=False), SMALL, "blue", NAMES)
        canvas.label(words("line.base"), spots.along(B, base, 0.8, -1, leader=False), SMALL, "blue", NAMES)
        drafting.chevrons(canvas, B + 0.93 * (base - B), base - B, 1, CONSTRUCTION)
        if self.by_weights and abs(self._slope) > 1e-6:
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
            )

    def _planes(self, canvas: Canvas, view: View) -> None:
        canvas.step += 1
        for number, (trial, (_, end)) in enumerate(zip(self.trials, self._ordinates, strict=True), 1):
            farthest = max(view(trial.exit), self._at(end), key=lambda point: abs(point - self._foot))
            canvas.line((self._foot, farthest), DIMENSION)
            canvas.dot(view(trial.exit))
            canvas.label(
                literal(str(number)),
                spots.around(view(trial.exit), polar(1, trial.theta), is_dot=True),
                SMALL,
            )

    def _ordinates_and_curve(self, canvas: Canvas) -> None:
        canvas.step += 1
        under = polar(1, self._slope - 90)
        ordinates = [(self._at(start), self._at(end)) for start, end in self._ordinates]
        for number, (start, _) in enumerate(ordinates, 1) if self.by_weights else ():
            canvas.line((start, start + 1.3 * under), CONSTRUCTION)
            name = self.composer.words("culmann.weight", number=number)
            canvas.label(name, spots.around(start + 1.3 * under, under, 2), SMALL, "blue")
        canvas.step += self.by_weights
        canvas.lines(ordinates, CONSTRUCTION)
        for _, end in ordinates:
            canvas.dot(end, ink="blue")
        start, end = max(ordinates, key=lambda ends: abs(ends[1] - ends[0]))
        if abs(end - start) > 7:
            drafting.chevrons(canvas, (start + end) / 2, end - start, 1, CONSTRUCTION)

        canvas.step += 1
        curve = [site.smoothed(tuple(map(self._at, run)), 0.02) for run in self._curve if len(run) > 1]
        canvas.lines(curve, CONSTRUCTION._replace(width=SLIP.width))
        jumps = [
            (self._at(one[-1]), self._at(other[0]))
            for (one, other), (before, after) in zip(pairwise(self._curve), pairwise(self._runs), strict=True)
            if before[-1].theta - after[0].theta < 1e-6
        ]
        canvas.lines(jumps, CONSTRUCTION._replace(width=SLIP.width).dashed)

    def _result(self, canvas: Canvas, view: View, face: str) -> None:
        words, stretch = self.composer.words, self.stretch
        if self._peak:
            canvas.step += 1
            start, end = map(self._at, self._peak)
            tangent = end - polar(17, self._slope), end + polar(17, self._slope)
            canvas.line(tangent, ACCENT._replace(width=MEDIUM))
            canvas.label(
                words("culmann.tangent"), spots.along(*tangent, 1, leader=False), SMALL, "accent", NAMES
            )
        if not stretch.wedge:
            return
        canvas.step += 1
        outline = view.path(*stretch.wedge.outline)
        canvas.fill(site.smoothed(outline, 0.02), "wedge-tint")
        canvas.line((self._foot, outline[-1]), SLIP)
        canvas.lines([view.path(*piece.outline[:2]) for piece in stretch.wedge.slices[1:]], DIMENSION.dashed)
        drafting.point(canvas, outline[-1], "C" + face, point_letter("C", face), 1j)
        if self._peak:
            canvas.line((start, end), ACCENT)
            canvas.dot(start, "G" + face, "accent")
            canvas.dot(end, "K" + face, "accent")
            beside = [
                start + share * (end - start) + polar(gap, self._slope)
                for share in (0.3, 0.5, 0.15, 0.7)
                for gap in (4, -4)
            ]
            canvas.label(words(f"{self.side}.symbol"), spots.among(beside), LETTER, "accent")
        farther = [self._foot + share * (outline[-1] - self._foot) for share in (0.8, 0.7, 0.6)]
        text = words("value.slip_angle", value=stretch.slip_angle)
        drafting.angle(
            canvas, self._foot, 0, stretch.slip_angle, text, (8, 13, 17, 21), arm=0, elsewhere=farther
        )
