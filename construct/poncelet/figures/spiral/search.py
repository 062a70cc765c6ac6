"""The first drawing: trial spirals and their poles, the curve of their forces, and the critical surface."""

import math

from poncelet.figures.ink import during, ink
from poncelet.figures.ink.aids import area, line_of, place, points
from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.view import View
from poncelet.figures.parts import site as parts
from poncelet.figures.spiral import captions
from poncelet.figures.spiral.chart import plot_forces
from poncelet.geometry.plane import crossing
from poncelet.problem.model import Problem
from poncelet.sheet import drafting
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.marks import unit
from poncelet.statics.spiral import steps
from poncelet.statics.spiral.trials import Trials
from poncelet.statics.spiral.working import SpiralWorking

_PAST_THE_EXITS, _TOWARD_FAR_POLE, _SHORTEST_CUT = 0.15, 0.4, 0.25  # in heights of the wall
_FARTHEST_PLANE = 1.35  # of the way to the last spiral's exit: Coulomb's plane is cut off beyond it


class Search:
    def __init__(self, desk: Desk, problem: Problem, working: SpiralWorking, trials: Trials) -> None:
        self._desk, self._problem, self._working, self._height = desk, problem, working, problem.wall.height
        self._reach = max(surface.exit.real for surface in (working.critical, *trials.shown))
        if not captions.comes_out(working):
            self._reach = max([captions.cut_off(working), *(trial.joint.real for trial in trials.shown)])
        elif working.plane and working.plane.exit.real <= _FARTHEST_PLANE * self._reach:
            self._reach = max(self._reach, working.plane.exit.real)
        self._straight = "slip line" if working.spiral else "slip plane"
        c = self.record = steps.search(working, trials)
        c.style([c[name] for name in ("ground", "curve") if name in c], "hidden")
        c.label(c["A"], toward=90)
        c.label(c["B"], toward=270)
        if "rankine" in c:
            self._spirals([n for n in ("", "1", "2", "3") if f"O{n}" in c])
        if trials.shown:
            with c.during(c["curve"]):
                plot_forces(c, desk.words, problem, working, trials)
        with c.during(c["C"]):
            self._critical()
        if working.plane:
            with c.during(plane := c["slip plane"]):
                c.trim(plane, c.points["B"], place(self._end_of(plane.name)))
                c.style(plane, *(("green", "dashed") if working.spiral else ()))
                c.label(plane, desk.words("spiral.coulomb"), along=0.25)

    def paint(self, scale: float) -> Canvas:
        canvas, view, words, problem = self._desk.canvas(), View(scale), self._desk.words, self._problem
        section = parts.wall(canvas, view, problem)
        end = self._over(self._reach + _PAST_THE_EXITS * self._height)
        parts.plane_ground(canvas, view, words, problem, end)
        if self._height * view.mm >= self._desk.lowest_wall:
            parts.slope_angle(canvas, words, problem, abs(view(end)))
        ink(canvas, view, self.record, size=self._height)
        if not captions.comes_out(self._working):
            with during(canvas, self.record, "C"):
                cut = self._end_of(self._straight)
                drafting.break_line(canvas, *view.path(cut, self._over(cut.real)))
        parts.wall_height(canvas, words, section, self._height, shorten=True)
        return canvas

    def _over(self, x: float) -> complex:
        return complex(x, self._problem.ground.level(x))

    def _end_of(self, name: str) -> complex:
        """A straight slip line ends on the ground, or where it leaves the drawing."""
        line = line_of(self.record, name)
        start, ahead = complex(line.origin), complex(line.dx, line.dy)
        exit_ = crossing(start, ahead, 0j, self._over(1))
        return exit_ if exit_.real <= self._reach else crossing(start, ahead, self._reach, 1j)

    def _spirals(self, numbers: list[str]) -> None:
        """Rankine's line runs through every pole that is near enough to be drawn."""
        c, site, ends = self.record, self._working.site, [0j]
        for n in numbers:
            pole, joint, exit_ = points(c, (f"O{n}", f"D{n}", f"C{n}"))
            c.trim(c[f"slip line{n}"], joint, place(self._end_of(f"slip line{n}")))
            c.style(c[f"radius{n}"], "light", "dashed" if n else "black")
            c.style([joint, exit_] if n else [], "hidden")
            c.style([pole, c[f"slip spiral{n}"]] if n else [], "light", "blue")
            c.label(pole, toward=90)
            at, is_near = complex(pole), captions.is_near(self._working, complex(pole))
            c.style([] if is_near else [pole, c[f"radius{n}"]], "hidden")
            ends += [complex(joint), at if is_near else _TOWARD_FAR_POLE * self._height * unit(at)]
        with c.during(rankine := line_of(c, "rankine")):
            c.trim(rankine, *(place(end(ends, key=lambda z: z.real)) for end in (min, max)))
            if site.slope >= 0 and site.dip > 0:  # falling ground would run through the angle
                text = self._desk.words("spiral.dip", value=math.degrees(site.dip))
                c.mark_angle(rankine, 0, text, at=c.points["A"], optional=True)

    def _critical(self) -> None:
        c, spiral, end = self.record, self._working.spiral, self._end_of(self._straight)
        c.style(straight := line_of(c, self._straight), "strong")
        c.style([] if captions.comes_out(self._working) else c["C"], "hidden")
        c.label(c["C"], toward=-45)
        wedge = area(c, "wedge", (0j, complex(straight.origin), end, self._over(end.real)))
        c.style(wedge, "tint", *(("accent", "light") if spiral else ()))
        if not spiral:
            return
        D, F = points(c, "DF")
        c.style(area(c, "fan", (0j, *map(complex, steps.arc_of(c)))), "tint")
        c.style(c["slip spiral"], "strong")
        c.label(D, toward=270)
        c.label(F, toward=90)
        is_deep = F.distance(D) > _SHORTEST_CUT * self._height
        c.style([c["cut"], F], "black" if is_deep else "hidden", optional=True)
        c.style(c["cut"], "light", "dashed")
        if captions.is_near(self._working, spiral.pole):
            text = self._desk.words("spiral.sweep-symbol")
            c.mark_angle(line_of(c, "radius"), line_of(c, "rankine"), text, at=c.points["O"], optional=True)
