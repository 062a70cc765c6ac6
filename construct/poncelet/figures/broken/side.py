"""One side of a broken wall: the wall and the ground once, and each face's construction on them."""

from collections.abc import Iterator

from poncelet.figures.broken.diagrams import diagrams
from poncelet.figures.broken.pens import face_pen, face_tint
from poncelet.figures.coulomb import findings
from poncelet.figures.coulomb.extents import Extents, off_the_sheet
from poncelet.figures.layout.composer import Composer
from poncelet.figures.layout.view import View
from poncelet.figures.parts import loads, site
from poncelet.figures.parts.inking import Inker
from poncelet.sheet import drafting
from poncelet.sheet.canvas import LETTERS, NAMES, Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.marks import polar, unit
from poncelet.sheet.style import BODY, FINE, FORCE, HEAVY, MEDIUM, SLIP, SMALL, THIN
from poncelet.statics.coulomb.poncelet import FaceWorking
from poncelet.statics.coulomb.steps import Case
from poncelet.statics.results import Solution, sides_of
from poncelet.words.text import Run, Text, named, point_letter

# In mm:
_SAME_POINT = 0.05  # points this near share a label, and a line this short is not drawn
_ARROW, _INTO_WALL, _LETTER_ROOM = 8.0, 0.4, 3.0
_SOIL_SHOWN = 25.0  # behind a wall without its constructions
_LOWEST_ROOMY = 20.0  # with a lower face, lines are finer and letters smaller
_LOWEST_WITH_ANGLES = 45.0  # on a lower wall the angles would bury the construction
_ANGLE_RADII = range(7, 24, 3)

_SHORT_BASE_LINE = 0.45  # of AB, where a longer line would cross the other constructions
_NO_ANGLE = 1e-6  # degrees; a base line this near the face has no angle to mark
_LETTER_SIDES = {"A": 1j, "B": -1 - 1j, "C": 1j, "D": 1j}


def _at_either_end(tail: complex, tip: complex) -> spots.Wish:
    """A force's symbol: by its arrow's tail, or else in the wall behind its tip, before any leader."""
    outward = unit(tail - tip)

    def wish(half: complex, near: spots.Surroundings) -> Iterator[spots.Spots]:
        by_tail = spots.around(tail, outward, 0.8)(half, near)
        yield next(by_tail)
        yield next(spots.around(tip - _INTO_WALL * outward, -outward, 2)(half, near))
        yield from by_tail

    return wish


class _Face:
    """One face's construction, in its own pen."""

    def __init__(self, canvas: Canvas, view: View, index: int, working: FaceWorking, *, roomy: bool) -> None:
        self.canvas, self.view, self.index, self.working = canvas, view, index, working
        self.roomy = roomy
        self.pen = face_pen(index, mono=canvas.mono)
        if not roomy and not self.pen.dash:  # a fine line of dots would not print
            self.pen = self.pen._replace(width=FINE)
        hidden = {"face", "ground", "slip"} | off_the_sheet(working)
        self.inker = Inker(canvas, view, working.construction, hidden, self.pen)
        self.points = self.inker.points
        self.extents = Extents(working, self.inker, view, small=not roomy)
        self.extents.compact = True

    def base_end(self) -> complex:
        if self.roomy and self.working.angles.sign > 0:
            return self.extents.base_end()
        A, B = self.points["A"], self.points["B"]
        return B + self.inker.direction("base") * _SHORT_BASE_LINE * abs(A - B)

    def construction(self) -> None:
        canvas, view, extents = self.canvas, self.view, self.extents
        A, B = self.points["A"], self.points["B"]
        canvas.step = 0
        if abs(A - self.working.top) * view.mm > _SAME_POINT:
            fictitious = SLIP._replace(layer="wall", ink=self.pen.ink).dashed
            canvas.line(view.path(self.working.top, A), fictitious)
        spans = {"slope": extents.slope_ends(), "ground": (0j, extents.ground_ends()[1]), "face": (B, A)}
        if "base" in self.working.construction:
            spans["base"] = (B, self.base_end())
        self.inker.strokes(spans)
        if "E′" in self.points and self.working.angles.sign < 0:  # on the face produced downward
            canvas.step = self.inker.step_of("E′")
            canvas.line(view.path(B, self.points["E′"]), self.pen.dashed)

    def slip_plane(self) -> None:
        if "C" not in self.points:
            return
        endless = self.working.case is Case.PARALLEL_GROUND
        end = self.extents.slope_ends()[1] if endless else self.points["C"]
        self.canvas.step = self.inker.step_of("C")
        pen = SLIP if self.roomy else SLIP._replace(width=MEDIUM)
        self.canvas.line(self.view.path(self.points["B"], end), pen)

    def triangle(self) -> None:
        if "F" not in self.points:
            return
        self.canvas.step = self.inker.step_of("F")
        corners = self.view.path(*(self.points[name] for name in "CEF"))
        self.canvas.fill(corners, face_tint(self.index), name="rebhann-triangle")
        self.canvas.outline(corners, self.pen._replace(width=HEAVY, layer="result"))


class SideDrawing:
    """What the faces share is drawn, named and measured once, on the lowest of them."""

    def __init__(self, composer: Composer, solution: Solution, side: str, scale: float) -> None:
        self._problem, self._side, self._words = solution.problem, side, composer.words
        self._result = sides_of(solution)[side]
        self._canvas, self._view = composer.canvas(), View(scale)
        workings = [FaceWorking.of(face) for face in self._result.faces]
        roomy = min(working.height for working in workings) * self._view.mm >= _LOWEST_ROOMY
        self._width, self._letter_size = composer.width, BODY if roomy else SMALL
        self._faces = [
            _Face(self._canvas, self._view, index, working, roomy=roomy)
            for index, working in enumerate(workings)
        ]

    def everything(self) -> Canvas:
        section = site.wall(self._canvas, self._view, self._problem)
        self._ground()
        for face in reversed(self._faces):  # the smaller triangles lie on the larger
            face.construction()
            face.slip_plane()
            face.triangle()
        self._canvas.step = max(len(face.working.construction.steps) for face in self._faces)
        self._canvas.fill(section.outline, "wall-tint")  # again, so that no triangle buries the wall
        self._forces()
        self._letters()
        self._name_lines()
        if self._problem.wall.height * self._view.mm > _LOWEST_WITH_ANGLES:
            self._angles()
        workings = [face.working for face in self._faces]
        diagrams(self._canvas, self._words, self._view, workings, self._width)
        return self._canvas

    def wall_alone(self) -> Canvas:
        """With its forces and diagrams, but no construction."""
        canvas, view, problem = self._canvas, self._view, self._problem
        site.wall(canvas, view, problem)
        workings = [face.working for face in self._faces]
        end = polar(_SOIL_SHOWN / view.mm, workings[0].angles.slope)
        loads.plane_ground(canvas, view, self._words, problem, end)
        self._forces()
        diagrams(canvas, self._words, view, workings, self._width)
        return canvas

    def _ground(self) -> None:
        canvas, view = self._canvas, self._view
        starts, ends = zip(*(face.extents.ground_ends() for face in self._faces), strict=True)
        produced, end = min(starts, key=lambda point: point.real), max(ends, key=lambda point: point.real)
        loads.plane_ground(canvas, view, self._words, self._problem, end)
        if abs(view(produced)) > _SAME_POINT:
            canvas.line(view.path(0j, produced), THIN.dashed)

    def _forces(self) -> None:
        canvas = self._canvas
        for face, result in zip(self._faces, self._result.faces, strict=True):
            if result.height_of_action is None:
                continue
            working = face.working
            canvas.step = len(working.construction.steps)
            at, outward = self._view(working.point_of_action), polar(1, working.given.lean)
            tail = at + _ARROW * outward
            drafting.arrow(canvas, tail, at + site.TIP_GAP * outward, FORCE)
            text = self._words(f"{self._side}.face_symbol", number=working.number)
            canvas.label(text, _at_either_end(tail, at), self._letter_size)

    def _letters(self) -> None:
        """Points that coincide share one label, whichever faces they belong to."""
        canvas = self._canvas
        groups: dict[complex, list[tuple[_Face, str]]] = {}
        for face in self._faces:
            for name, point in face.points.items():
                at = self._view(point)
                place = next((other for other in groups if abs(other - at) < _SAME_POINT), at)
                groups.setdefault(place, []).append((face, name))
                canvas.step = face.inker.step_of(name)
                canvas.dot(at, f"{name}{face.working.number}", face.pen.ink)
        for at, members in groups.items():
            text: Text = ()
            for face, name in members:
                text += (Run(" = "), *point_letter(name, str(face.working.number)))
            first, name = members[0]
            ink = first.pen.ink if all(face is first for face, _ in members) else "black"
            canvas.step = first.inker.step_of(name)
            wish = spots.around(at, _LETTER_SIDES.get(name, 0j), is_dot=True)
            label = named(text[1:], name, str(first.working.number))
            canvas.label(label, wish, self._letter_size, ink, LETTERS)
            canvas.make_room(at - _LETTER_ROOM, at + _LETTER_ROOM)

    def _name_lines(self) -> None:
        """A name is left out where its line has no room for it."""
        face = self._faces[-1]
        B, working = face.points["B"], face.working
        lines = {"slope": (face.extents.slope_ends(), 0.8 if working.angles.sign > 0 else 0.2, "slope")}
        if "base" in working.construction:
            lines["base"] = ((B, face.base_end()), 0.7, "base")
        if "slip" in working.construction:
            lines["slip"] = ((B, face.points["C"]), 0.7, "C")
        for name, (ends, share, made_with) in lines.items():
            start, end = self._view.path(*ends)
            if abs(end - start) > _SAME_POINT:
                self._canvas.step = face.inker.step_of(made_with)
                wish = spots.along(start, end, share, leader=False)
                ink = "black" if name == "slip" else face.pen.ink
                self._canvas.label(self._words(f"line.{name}"), wish, SMALL, ink, NAMES)

    def _angles(self) -> None:
        """The two that every face's construction sets off from its foot."""
        canvas, face = self._canvas, self._faces[-1]
        angles, B = face.working.angles, self._view(face.points["B"])
        radii = [radius for radius in _ANGLE_RADII if radius <= face.extents.arm]
        if angles.friction:
            canvas.step = face.inker.step_of("slope")
            text = findings.slope_line_angle(self._words, face.working)
            drafting.angle(canvas, B, 0, angles.sign * angles.friction, text, radii, arm=0, beside=True)
        turn = angles.friction + angles.wall_friction
        if "base" in face.working.construction and turn > _NO_ANGLE:
            canvas.step = face.inker.step_of("base")
            back, text = 90 + angles.batter, self._words("symbol.base_angle")
            length = abs(self._view(face.base_end()) - B)
            within = [radius for radius in radii if radius < length] or radii[:1]
            drafting.angle(canvas, B, back, back + angles.sign * turn, text, within, ink=face.pen.ink)
