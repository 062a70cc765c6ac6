"""The first drawing: trial spirals and their poles, the curve of their forces, and the critical surface."""

import math
from typing import cast

from poncelet.figures.ink import area, during, ink, place, unseen
from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.view import View
from poncelet.figures.parts import site as parts
from poncelet.figures.spiral import captions
from poncelet.geometry import Construction, Line, Point
from poncelet.geometry.plane import crossing
from poncelet.problem.model import Problem
from poncelet.sheet import drafting
from poncelet.sheet.canvas import Canvas
from poncelet.statics.spiral import steps
from poncelet.statics.spiral.surfaces import Trial
from poncelet.statics.spiral.trials import Trials
from poncelet.statics.spiral.working import SpiralWorking
from poncelet.words.text import literal, named

# In heights of the wall:
_PAST_THE_EXITS, _TOWARD_FAR_POLE, _SHORTEST_CUT = 0.15, 0.4, 0.25
_CHART_LIFT, _OVER_SURCHARGE, _CHART_HEIGHT, _NARROWEST_CHART, _AXIS_GAP, _TICK = (
    0.25,
    0.2,
    0.5,
    0.65,
    0.15,
    0.03,
)

_FARTHEST_PLANE = 1.35  # of the way to the last spiral's exit: Coulomb's plane is cut off beyond it
_FINEST_TICK = 0.01  # of the force


class Search:
    def __init__(self, desk: Desk, problem: Problem, working: SpiralWorking, trials: Trials) -> None:
        self._desk, self._problem, self._working, self._trials = desk, problem, working, trials
        self._words, self._height, self._is_whole = (
            desk.words,
            problem.wall.height,
            captions.comes_out(working),
        )
        self._reach = max(surface.exit.real for surface in (working.critical, *trials.shown))
        if not self._is_whole:
            self._reach = max([captions.cut_off(working), *(trial.joint.real for trial in trials.shown)])
        elif working.plane and working.plane.exit.real <= _FARTHEST_PLANE * self._reach:
            self._reach = max(self._reach, working.plane.exit.real)
        c = self.record = steps.search(working, trials)
        c.style([c[name] for name in ("ground", "curve") if name in c], "hidden")
        c.label(c["A"], toward=90)
        c.label(c["B"], toward=270)
        self._mark_trials(c)
        if trials.shown:
            with c.during(c["curve"]):
                self._plot_forces(c)
        self._mark_critical(c)

    def paint(self, scale: float) -> Canvas:
        canvas, view, problem = self._desk.canvas(), View(scale), self._problem
        section, end = (
            parts.wall(canvas, view, problem),
            self._on_ground(self._reach + _PAST_THE_EXITS * self._height),
        )
        parts.plane_ground(canvas, view, self._words, problem, end)
        if self._height * view.mm >= self._desk.lowest_wall:
            parts.slope_angle(canvas, self._words, problem, abs(view(end)))
        ink(canvas, view, self.record, size=self._height)
        if not self._is_whole:
            with during(canvas, self.record, "C"):
                cut = self._shown(self.record, "slip line" if self._working.spiral else "slip plane")
                drafting.break_line(canvas, *view.path(cut, self._on_ground(cut.real)))
        parts.wall_height(canvas, self._words, section, self._height, shorten=True)
        return canvas

    def _on_ground(self, x: float) -> complex:
        return complex(x, self._problem.ground.level(x))

    def _shown(self, c: Construction, name: str) -> complex:
        """The end of a straight slip line: on the ground, or where it leaves the drawing."""
        line = cast(Line, c[name])
        start, ahead = complex(line.origin), complex(line.dx, line.dy)
        exit_ = crossing(start, ahead, 0j, self._on_ground(1))
        return exit_ if exit_.real <= self._reach else crossing(start, ahead, self._reach, 1j)

    def _mark_trials(self, c: Construction) -> None:
        numbers = [*map(str, range(1, len(self._trials.shown) + 1)), *([""] if self._working.spiral else [])]
        ends = [0j]
        for n in numbers:
            pole, joint = c.points[f"O{n}"], c.points[f"D{n}"]
            c.trim(c[f"slip line{n}"], joint, place(self._shown(c, f"slip line{n}")))
            c.style(c[f"radius{n}"], "light", "dashed" if n else "black")
            if n:
                c.style([joint, c[f"C{n}"]], "hidden")
                c.style(c[f"slip spiral{n}"], "light")
                c.style(pole, "light", "blue")
            c.label(pole, toward=90)
            is_near = captions.is_near(self._working, complex(pole))
            c.style([] if is_near else [pole, c[f"radius{n}"]], "hidden")
            ends += [
                complex(joint),
                complex(pole) * (1 if is_near else _TOWARD_FAR_POLE * self._height / abs(complex(pole))),
            ]
        if numbers:
            with c.during(rankine := c["rankine"]):
                c.trim(rankine, *(place(end(ends, key=lambda z: z.real)) for end in (min, max)))
                if self._working.site.slope >= 0 < (dip := math.degrees(self._working.site.dip)):
                    c.mark_angle(
                        rankine, 0, self._words("spiral.dip", value=dip), at=c.points["A"], optional=True
                    )

    def _plot_forces(self, c: Construction) -> None:
        """Each over its surface, or spread out if those crowd. The axis does not start from 0."""
        words, height, trials, least = self._words, self._height, self._trials, self._working.spiral
        plotted = [*trials.curve, *trials.shown, *filter(None, [least])]
        station = {trial: trial.exit if self._is_whole else trial.joint for trial in plotted}
        forces, xs, sweeps = zip(
            *((trial.force, station[trial].real, trial.sweep) for trial in plotted), strict=True
        )
        tick = drafting.round_number(max(max(forces) - min(forces), _FINEST_TICK * min(forces)))
        low, high = (min(forces) // tick) * tick, (max(forces) // tick + 1) * tick
        is_spread = max(xs) - min(xs) < _NARROWEST_CHART * height
        right = max(*xs, (_NARROWEST_CHART + _CHART_LIFT) * height)
        lift = _CHART_LIFT + _OVER_SURCHARGE * bool(self._working.site.surcharge)
        base = (
            max(
                self._on_ground(x).imag
                for x in (right - _NARROWEST_CHART * height, min(xs), right + height / 3)
            )
            + lift * height
        )

        def at(trial: Trial) -> complex:
            spread = right - _NARROWEST_CHART * height * (max(sweeps) - trial.sweep) / (
                max(sweeps) - min(sweeps)
            )
            return complex(
                spread if is_spread else station[trial].real,
                base + _CHART_HEIGHT * height * (trial.force - low) / (high - low),
            )

        c.style(c.locus("forces", lambda trial: unseen(c, "P", at(trial)), trials.curve), "accent", "light")
        foot = complex(right + _AXIS_GAP * height, base)
        corners = (
            foot + _TICK * height,
            foot,
            foot + 1j * _CHART_HEIGHT * height,
            foot + (_TICK + 1j * _CHART_HEIGHT) * height,
        )
        axis = [unseen(c, f"axis {n}", corner) for n, corner in enumerate(corners)]
        c.style([c.segment(f"axis part {n}", *axis[n : n + 2]) for n in range(3)], "black", "light")
        c.label(axis[0], words("spiral.tick", value=low), toward=0)
        c.label(axis[3], words("spiral.tick", value=high), toward=0)
        c.label(
            unseen(c, "axis title", corners[2] + 1j * _AXIS_GAP * height), words("spiral.axis"), toward=90
        )
        for name, trial in (*enumerate(trials.shown, 1), *([("least", least)] if least else [])):
            with c.during(c["O" if trial is least else "curve"]):
                colour, point = (
                    "accent" if trial is least else "blue",
                    c.point(f"_force {name}", at(trial).real, at(trial).imag),
                )
                c.style(point, colour, "light")
                text = (
                    words("spiral.least") if trial is least else named(literal(str(name)), "trial", str(name))
                )
                c.label(point, text, toward=135 if trial is not least else 270 if is_spread else 90)
                if not is_spread:
                    riser = c.segment(f"riser {name}", unseen(c, f"station {name}", station[trial]), point)
                    c.style(riser, colour, "light", "dashed")

    def _mark_critical(self, c: Construction) -> None:
        words, spiral, A = self._words, self._working.spiral, c.points["A"]
        straight = "slip line" if spiral else "slip plane"
        end = self._shown(c, straight)
        with c.during(c["C"]):
            c.style(c[straight], "strong")
            c.style([] if self._is_whole else c["C"], "hidden")
            c.label(c["C"], toward=-45)
            wedge = area(
                c, "wedge", (0j, complex(cast(Line, c[straight]).origin), end, self._on_ground(end.real))
            )
            c.style(wedge, "tint", *(("accent", "light") if spiral else ()))
            if spiral:
                c.style(area(c, "fan", map(complex, (A, *steps.arc_of(c)))), "tint")
                c.style(c["slip spiral"], "strong")
                c.label(c["D"], toward=270)
                c.label(c["F"], toward=90)
                is_deep = c.points["F"].distance(c.points["D"]) > _SHORTEST_CUT * self._height
                c.style([c["cut"], c["F"]], "black" if is_deep else "hidden", optional=True)
                c.style(c["cut"], "light", "dashed")
                if captions.is_near(self._working, spiral.pole):
                    c.mark_angle(
                        c["radius"],
                        c["rankine"],
                        words("spiral.sweep-symbol"),
                        at=c.points["O"],
                        optional=True,
                    )
        if self._working.plane:
            with c.during(plane := c["slip plane"]):
                c.trim(plane, cast(Point, c["B"]), place(self._shown(c, "slip plane")))
                c.style(plane, *(("green", "dashed") if spiral else ()))
                c.label(plane, words("spiral.coulomb"), along=0.25)
