"""One face of a wall with Poncelet's construction on it: the site, and the marked record inked over it."""

import math
from functools import cache
from typing import Literal

from poncelet.figures.coulomb import diagrams, extents, findings, inset, marking
from poncelet.figures.ink import Layer, during, ink
from poncelet.figures.ink.extents import CRAMPED_GROUND_OVERRUN, GROUND_OVERRUN
from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.frame import LOWEST_WALL
from poncelet.figures.layout.scaling import smallest_legible
from poncelet.figures.layout.view import View
from poncelet.figures.parts import loads, quake, site
from poncelet.geometry import Construction
from poncelet.problem.section import Section
from poncelet.sheet import drafting
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.marks import polar, unit
from poncelet.sheet.style import OUTLINE, THIN
from poncelet.statics.coulomb.poncelet import FaceWorking
from poncelet.statics.coulomb.steps import Case
from poncelet.statics.results import FaceResult, Solution, sides_of
from poncelet.words.text import Text

Detail = Literal["finished", "frame", "bare", "outline"]
"""All of it, as printed or as played; the construction alone; or its lines and letters, with no angles."""

_WALL_UNDER_FOOT = 0.3  # of the face's height: how much of the wall below it an enlarged panel shows
# In mm:
_DIAGRAM_WIDTH = 17.0
_UNSEEN = 0.01  # a line this short is not drawn
# In a narrow frame a lower wall is cramped and a face has no diagram: the width goes to the scale.
_COLUMN, _LOWEST_IN_COLUMN = 100, 42


class Face:
    """One face on one side."""

    def __init__(self, desk: Desk, solution: Solution, side: str, result: FaceResult) -> None:
        self.desk, self.problem, self.side, self.result = desk, solution.problem, side, result
        self.working = FaceWorking.of(result)
        self.words = findings.face_words(desk, self.working)
        self.points = {name: complex(point) for name, point in self.working.construction.points.items()}
        self.number = self.working.number or 1
        self.cut = None if desk.options.scale else extents.long_stretch(self.working)
        self.record = cache(self._marked)
        self._peak = max(pressure for _, pressure in sides_of(solution)[side].diagram)

    @property
    def heading(self) -> Text:
        name, number = self.words(f"{self.side}.name"), self.working.number
        return self.words("figure.face", name=name, number=number) if number else name

    @property
    def remarks(self) -> list[Text]:
        broken = [self.words("case.broken-lines")] if self.cut else []
        return findings.special_case(self.words, self.working) + broken

    @property
    def span(self) -> float:
        front = min(corner.real for corner in site.wall_section(self.problem).outline)
        return extents.span(self.working, front)

    def is_huge(self, detail: Detail, wall: float, until: float = math.inf) -> bool:
        """Whether no sheet of this size can hold it with a wall of that height legible."""
        box = self.paint(smallest_legible(self.desk.frame, wall), 1, detail, until).bounds()
        return box.width > self.desk.width or box.height > self.desk.frame.drawing_height

    def _marked(self, detail: Detail, has_inset: bool = False) -> Construction:
        words, working, passive = self.words, self.working, self.working.angles.sign < 0
        c = marking.strokes(working)
        if detail == "outline":
            for name in set(working.construction.points) - set("BCEF") - extents.off_the_sheet(working):
                c.label(c[name], optional=True)
        else:
            marking.names(c, words, working)
            marking.set_off(c, words, working, downward=detail == "finished", optional=detail != "bare")
            marking.found(c, words, working, self.result.slip_angle)
        if detail == "bare" and "base" in c:  # a small panel cannot spare the width for its name
            c.label(c["base"], "")
        if has_inset:
            inset.leave_out(c)
        marking.wedge(c, working)
        marking.triangle(c, "accent", *["light"] * passive)  # a passive one is large, and lies over the wedge
        if detail in ("finished", "frame") and self.result.height_of_action is not None:
            marking.thrust(c, words, self.side, working)
        return c

    def paint(
        self, scale: float, enlarged: float = 1, detail: Detail = "finished", until: float = math.inf
    ) -> Canvas:
        canvas, view, working = self.desk.canvas(), View(scale, self.cut, enlarged), self.working
        lowest = _LOWEST_IN_COLUMN if self.desk.width < _COLUMN else LOWEST_WALL - 1
        cramped, is_whole = working.height * view.mm <= lowest, detail in ("finished", "frame")
        overrun = GROUND_OVERRUN if is_whole and not cramped else CRAMPED_GROUND_OVERRUN
        section = self.wall(canvas, view)
        reach = self._ground(canvas, view, overrun, loaded=detail != "outline", whole=until == math.inf)
        A, B = view.path(self.points["A"], self.points["B"])
        if is_whole:
            site.batter_angle(canvas, self.words, A, self.problem.wall.faces[self.number - 1], small=cramped)
            site.slope_angle(canvas, self.words, self.problem, min(reach, abs(A - B)))
        elif detail == "bare":
            site.name_back(canvas, self.words, section)
        has_inset = detail == "finished" and not cramped and inset.is_needed(working, view)
        layer = Layer(self.record(detail, has_inset), suffix=self.words.face, until=until)
        ink(canvas, view, layer, size=abs(self.points["A"] - self.points["B"]), cramped=cramped)
        if is_whole:
            self._height(canvas, view, section)
            if working.number and self.result.force and self.desk.width >= _COLUMN:
                peak = working.ordinates[-1] if enlarged > 1 else self._peak
                with during(canvas, working.construction, "F"):
                    diagrams.draw(canvas, self.words, view, [working], _DIAGRAM_WIDTH / peak)
            if self.number == 1 or self.desk.options.step or self.desk.options.part or self.desk.in_report:
                quake.draw(canvas, self.words, self.problem, self.side)  # once on a sheet of several faces
        if has_inset:
            inset.draw(canvas, view, self.words, working)
        return canvas

    def paint_legibly(self, scale: float, enlarged: float = 1, detail: Detail = "finished") -> Canvas:
        """Only outlined, where its wall is too low for more."""
        is_legible = self.working.height * View(scale).mm >= self.desk.lowest_wall
        return self.paint(scale, enlarged, detail if is_legible else "outline")

    def wall(self, canvas: Canvas, view: View) -> Section:
        """With the face produced to the ground. Enlarged, it is broken off under the face."""
        lowest = self.points["B"].imag - _WALL_UNDER_FOOT * self.working.height
        section = site.wall(canvas, view, self.problem, lowest if view.enlarged > 1 else None)
        top, A = view.path(self.working.top, self.points["A"])
        if abs(A - top) > _UNSEEN:
            canvas.line((top, A), OUTLINE.dashed)
        return section

    def back(self, canvas: Canvas, view: View) -> None:
        """AB with no wall behind it, dashed where it is fictitious."""
        canvas.axes = site.wall_axes(view, self.problem)
        A, top, B = view.path(self.points["A"], self.working.top, self.points["B"])
        canvas.line((B, top), OUTLINE)
        if abs(A - top) > _UNSEEN:
            canvas.line((top, A), OUTLINE.dashed)

    def _ground(self, canvas: Canvas, view: View, overrun: float, *, loaded: bool, whole: bool) -> float:
        """Produced where it is needed, and broken where the drawing is. Returns its length on the paper."""
        working, ahead = self.working, polar(1, self.working.angles.slope)
        produced, end = extents.ground_ends(working)
        end = end if whole else ahead * min(abs(end), working.height)
        if working.case is Case.PARALLEL_GROUND and (far := extents.slope_end(working)):
            with during(canvas, working.construction, "C"):
                drafting.break_line(canvas, view(far), view(end))
        else:
            end += ahead * overrun / view.mm
        loads.plane_ground(canvas, view, self.words, self.problem, end, loaded=loaded)
        if view(produced).real < -_UNSEEN:
            needed_by = "D" if working.angles.sign < 0 and "D" in self.points else "A"
            with during(canvas, working.construction, needed_by):
                canvas.line(view.path(0j, produced), THIN.dashed)
        load = site.LOAD_HEIGHT if self.problem.ground.surcharge else 0
        for edge in extents.cut_edges(working, view.cut) if view.cut and whole else ():
            top, bottom = view.path(*edge)
            drafting.break_line(canvas, bottom, top + unit(top - bottom) * load)
        return abs(view(end))

    def _height(self, canvas: Canvas, view: View, section: Section) -> None:
        number = self.working.number
        if not number:
            site.wall_height(canvas, self.words, section, self.problem.wall.height, shorten=True)
            return
        key = "value.face_height" if number == 1 else "value.fictitious_height"
        text = self.words(key, number=number, value=self.working.height)
        A, B = view.path(self.points["A"], self.points["B"])
        site.upright(canvas, text, B, A, (*section.outline, A))


def faces_of(desk: Desk, solution: Solution) -> list[Face]:
    sides = sides_of(solution).items()
    return [Face(desk, solution, side, face) for side, result in sides for face in result.faces]
