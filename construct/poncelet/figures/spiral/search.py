"""The first drawing: trial spirals and their poles, the curve of their forces, and the critical surface."""

import cmath
import math

from poncelet.figures.layout.composer import Composer
from poncelet.figures.layout.view import View
from poncelet.figures.parts import site as parts
from poncelet.figures.spiral import captions, marks
from poncelet.figures.spiral.chart import ForceChart
from poncelet.geometry.plane import crossing
from poncelet.problem.model import Problem
from poncelet.sheet import drafting
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.marks import bearing
from poncelet.sheet.style import CONSTRUCTION, DIMENSION, FINE, SLIP, SMALL, THIN
from poncelet.statics.spiral.surfaces import Plane, Trial
from poncelet.statics.spiral.trials import Trials
from poncelet.statics.spiral.working import SpiralWorking
from poncelet.words.text import named

# In mm.
_PAST_THE_EXITS = 5  # of ground
_TOWARD_FAR_POLE = 12
_LEAST_WALL_FOR_ANGLES = 22
_DIP_RADII, _SWEEP_RADII = (10, 13, 16, 20, 24), (8, 6, 11, 14)
_SHORTEST_CUT = 8  # DF, that is worth drawing

_FARTHEST_PLANE = 1.35  # of the way to the last spiral's exit: Coulomb's plane is cut off beyond it
_TRIAL = CONSTRUCTION._replace(width=FINE)
_COULOMB = THIN._replace(ink="green", dash=(4.0, 1.0, 0.6, 1.0))


class Search:
    def __init__(self, composer: Composer, problem: Problem, working: SpiralWorking, trials: Trials) -> None:
        self._composer, self._words, self._problem = composer, composer.words, problem
        self._working, self._site, self._trials = working, working.site, trials
        critical = working.spiral or working.plane
        assert critical
        self._critical: Trial | Plane = critical
        self._is_whole = captions.comes_out(working)
        self._reach = max(
            surface.exit.real for surface in (critical, *trials.shown)
        )  # the x of the right edge
        if not self._is_whole:
            self._reach = max([captions.cut_off(working), *(trial.joint.real for trial in trials.shown)])
        elif working.plane and working.plane.exit.real <= _FARTHEST_PLANE * self._reach:
            self._reach = max(self._reach, working.plane.exit.real)

    def paint(self, scale: float) -> Canvas:
        canvas, view = self._composer.canvas(), View(scale)
        section = parts.wall(canvas, view, self._problem)
        end = self._on_ground(self._reach + _PAST_THE_EXITS / view.mm)
        parts.plane_ground(canvas, view, self._words, self._problem, end)
        marks.letter(canvas, self._words, "A", 0j, 1j)
        marks.letter(canvas, self._words, "B", view(self._site.foot), -1j)
        if self._is_roomy(view):
            parts.slope_angle(canvas, self._words, self._problem, abs(view(end)))
        draw = {
            "line": self._rankine_line,
            "spiral": self._first_spiral,
            "wedge": self._first_wedge,
            "trials": self._other_trials,
            "curve": self._curve,
            "critical": self._critical_spiral,
            "coulomb": self._coulomb,
            "plane": self._critical_plane,
        }
        for step, name in enumerate(captions.search_steps(self._working, self._trials), 1):
            canvas.step = step
            draw[name](canvas, view)
        canvas.step = 0
        parts.wall_height(canvas, self._words, section, self._problem.wall.height, shorten=True)
        return canvas

    def _on_ground(self, x: float) -> complex:
        return complex(x, x * math.tan(self._site.slope))

    def _shown(self, start: complex, exit: complex) -> complex:
        """The end of a straight slip line: its exit, or where it leaves the drawing."""
        return exit if exit.real <= self._reach else crossing(start, exit - start, self._reach, 1j)

    def _station(self, trial: Trial) -> complex:
        """The point over which a trial's force is plotted."""
        return trial.exit if self._is_whole else trial.joint

    def _is_roomy(self, view: View) -> bool:
        return view.mm * self._problem.wall.height >= _LEAST_WALL_FOR_ANGLES

    def _rankine_line(self, canvas: Canvas, view: View) -> None:
        """Through every pole that is drawn, and on to the last D."""
        spirals = [*self._trials.shown, *filter(None, [self._working.spiral])]
        line = cmath.rect(1, -self._site.dip)
        poles = [view(trial.pole) for trial in spirals if captions.is_near(self._working, trial.pole)]
        ends = [0j, *poles] if len(poles) == len(spirals) else [-_TOWARD_FAR_POLE * line, *poles]
        first = min(ends, key=lambda point: (point / line).real)
        canvas.line((first, view(max((trial.joint for trial in spirals), key=abs))), CONSTRUCTION)
        if self._is_roomy(view):
            dip = math.degrees(self._site.dip)
            text = self._words("spiral.dip", value=dip)
            arm = 0 if self._site.slope else None
            if self._site.slope >= 0:  # falling ground would run through the angle
                drafting.angle(canvas, 0j, -dip, 0, text, _DIP_RADII, arm=arm, ink="blue", optional=True)

    def _spiral(self, canvas: Canvas, view: View, number: int) -> None:
        trial = self._trials.shown[number - 1]
        canvas.line(marks.arc(view, self._site, trial), CONSTRUCTION)
        if captions.is_near(self._working, trial.pole):
            pole = view(trial.pole)
            canvas.line((pole, view(self._site.foot)), _TRIAL.dashed)
            canvas.dot(pole, f"O{number}", "blue")
            text = named(self._words("spiral.trial-pole", number=number), "O", str(number))
            canvas.label(text, spots.around(pole, 1j, is_dot=True), SMALL, "blue")
            canvas.make_room(pole - 3, pole + 4j)

    def _wedge(self, canvas: Canvas, view: View, trial: Trial) -> None:
        canvas.line(view.path(trial.joint, self._shown(trial.joint, trial.exit)), CONSTRUCTION)

    def _first_spiral(self, canvas: Canvas, view: View) -> None:
        self._spiral(canvas, view, 1)

    def _first_wedge(self, canvas: Canvas, view: View) -> None:
        self._wedge(canvas, view, self._trials.shown[0])

    def _other_trials(self, canvas: Canvas, view: View) -> None:
        for number, trial in enumerate(self._trials.shown[1:], 2):
            self._spiral(canvas, view, number)
            self._wedge(canvas, view, trial)

    def _curve(self, canvas: Canvas, view: View) -> None:
        height = view.mm * self._problem.wall.height
        chart = ForceChart(self._working, self._trials, lambda trial: view(self._station(trial)), height)
        chart.draw(canvas, self._words)
        canvas.step += 1  # the least belongs with the critical surface
        chart.mark_least(canvas, self._words)

    def _critical_spiral(self, canvas: Canvas, view: View) -> None:
        spiral, words = self._working.spiral, self._words
        assert spiral
        arc, joint = marks.arc(view, self._site, spiral), view(spiral.joint)
        canvas.fill((0j, *arc), "wedge-tint")
        exit = self._wedge_on(canvas, view, spiral.joint, "pale-accent-tint")
        canvas.line((*arc, exit), SLIP)
        if abs(exit - joint) > marks.SAME_POINT:
            marks.letter(canvas, words, "D", joint, -1j)
        if captions.is_near(self._working, spiral.pole):
            canvas.line((view(spiral.pole), arc[0]), DIMENSION)
            marks.letter(canvas, words, "O", view(spiral.pole), 1j)
            if self._is_roomy(view):
                start = bearing(arc[0] - view(spiral.pole))
                end, text = start + math.degrees(spiral.sweep), words("spiral.sweep-symbol")
                drafting.angle(canvas, view(spiral.pole), start, end, text, _SWEEP_RADII, optional=True)
        above = view(spiral.above_joint)
        if self._is_roomy(view) and abs(above - joint) > _SHORTEST_CUT:  # where the free body is cut off
            canvas.line((joint, above), DIMENSION.dashed)
            marks.letter(canvas, words, "F", above, 1j)

    def _wedge_on(self, canvas: Canvas, view: View, start: complex, tint: str) -> complex:
        """Between A, the start of the straight slip line and C. Returns the line's end on the paper."""
        end = self._shown(start, self._critical.exit)
        corners = view.path(0j, start, end, self._on_ground(end.real))
        canvas.fill(corners, tint)
        if self._is_whole:
            marks.letter(canvas, self._words, "C", view(end), 1 - 1j)
        else:
            drafting.break_line(canvas, *corners[2:])
        return view(end)

    def _coulomb(self, canvas: Canvas, view: View) -> None:
        plane, foot = self._working.plane, self._site.foot
        assert plane
        start, end = view.path(foot, self._shown(foot, plane.exit))
        canvas.line((start, end), _COULOMB)
        canvas.label(self._words("spiral.coulomb"), spots.along(start, end, 0.25), SMALL, "green")

    def _critical_plane(self, canvas: Canvas, view: View) -> None:
        foot, exit = view(self._site.foot), self._wedge_on(canvas, view, self._site.foot, "wedge-tint")
        canvas.line((foot, exit), SLIP)
        canvas.label(self._words("spiral.coulomb"), spots.along(foot, exit, 0.35), SMALL)
