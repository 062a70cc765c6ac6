"""The last steps on one face: the diagram of equal area, its cut, its centroid, and the force."""

from poncelet.figures.coulomb import findings
from poncelet.figures.layout.composer import Composer
from poncelet.figures.layout.view import View
from poncelet.figures.parts import site
from poncelet.problem.model import Problem
from poncelet.sheet import drafting
from poncelet.sheet.canvas import LETTERS, Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.marks import Box
from poncelet.sheet.style import ACCENT, BODY, CONSTRUCTION, DIMENSION, OUTLINE, SMALL, THIN
from poncelet.statics.coulomb.poncelet import FaceWorking
from poncelet.statics.coulomb.sequels import EqualDiagram
from poncelet.words.text import Text, point_letter

# In mm:
LEAST_BESIDE_WALL = 44.0  # for the force, the narrowest diagram and its values
_FORCE_ROOM, _ARROW, _VALUE_ROOM, _LETTER_ROOM = 17.0, 10.5, 9.0, 4.0
_NARROWEST, _WIDEST = 11.0, 38.0  # of the diagram
_TRIANGLE_GAP, _AT_THE_TOP = 5.0, 0.01
_TALLEST_LOAD = 14.0  # a higher apex is left off
_LOWEST_WITH_LINES = 9.0  # a lower diagram has no room for the lines that find its centroid

_WIDTH = 0.5  # of the diagram, in heights of the face
_WALL_UNDER_FOOT = 0.3  # of the face's height, in an enlarged panel


def captions(composer: Composer, side: str, working: FaceWorking, diagram: EqualDiagram) -> list[Text]:
    words = findings.face_words(composer, working)
    values = {
        "whole": working.constructed_force,
        "height": working.height,
        "load_height": diagram.load_height,
        "base": diagram.pressure("base"),
        "edge": diagram.pressure("edge"),
        "kept": diagram.height,
        "force": diagram.force,
        "arm": diagram.arm,
        "symbol": _symbol(composer, side, working),
        "friction": words("value.wall_friction", value=working.given.wall_friction),
    }
    return [words(f"equal_diagram.{step.caption}", **values) for step in diagram.construction.steps]


def _symbol(composer: Composer, side: str, working: FaceWorking) -> Text:
    key = "face_symbol" if working.number else "symbol"
    return composer.words(f"{side}.{key}", number=working.number)


class DiagramDrawing:
    """The wall, the diagram level with it and, if `width` allows, the triangle that it stands for."""

    def __init__(
        self, composer: Composer, working: FaceWorking, diagram: EqualDiagram, view: View, width: float
    ) -> None:
        self._composer, self._working, self._diagram = composer, working, diagram
        self._view, self._width = view, width
        self._canvas, self._words = composer.canvas(), findings.face_words(composer, working)
        self._points = {name: view(complex(point)) for name, point in diagram.construction.points.items()}

    def paint(self, problem: Problem, side: str, enlarged: bool) -> Canvas:
        self._wall(problem, enlarged)
        self._place_diagram()
        self._area()
        self._triangle()
        self._centroid()
        self._force(side)
        return self._canvas

    def _wall(self, problem: Problem, enlarged: bool) -> None:
        canvas, view, working = self._canvas, self._view, self._working
        A, B, top = self._points["A"], self._points["B"], view(working.top)
        lowest = B.imag / view.mm - _WALL_UNDER_FOOT * working.height if enlarged else None
        site.name_back(canvas, self._words, site.wall(canvas, view, problem, lowest))
        if abs(A - top) > _AT_THE_TOP:
            canvas.line((top, A), OUTLINE.dashed)
        for name, toward in (("A", 1j), ("B", 1 - 1j)):
            letter = point_letter(name, self._words.face)
            drafting.point(canvas, self._points[name], name + self._words.face, letter, toward)
        canvas.make_room(A + _LETTER_ROOM * 1j, B - _LETTER_ROOM * 1j)

    def _place_diagram(self) -> None:
        """Stretches it across, which moves no level, to the width that there is beside the wall."""
        box, points = self._canvas.bounds(), self._points
        axis = box.right + _FORCE_ROOM
        room = box.left + self._width - axis - _VALUE_ROOM
        across = min(max(_WIDTH * self._working.height * self._view.mm, _NARROWEST), _WIDEST, room)
        stretch = max(across, _NARROWEST) / points["base"].real
        for name in points.keys() - {"A", "B", "corner", "action"}:
            points[name] = complex(axis + stretch * points[name].real, points[name].imag)

    def _area(self) -> None:
        canvas, points = self._canvas, self._points
        apex, foot, base, top, edge = (points[name] for name in ("apex", "foot", "base", "top", "edge"))
        canvas.step = 1
        canvas.line((points["B"], foot), DIMENSION.dashed)
        self._ordinate("base")
        if not self._diagram.is_cut:
            canvas.line((points["A"], apex), DIMENSION.dashed)
            canvas.fill((apex, foot, base), "blue-tint", name="equal-diagram")
            canvas.outline((apex, foot, base), CONSTRUCTION)
            return

        def across(level: float) -> tuple[complex, complex]:
            share = (level - foot.imag) / (apex - foot).imag
            return foot + share * (apex - foot), base + share * (apex - base)

        at_a = across(points["A"].imag)
        canvas.line((points["A"], at_a[0]), DIMENSION.dashed)
        canvas.outline((at_a[0], foot, base, at_a[1]), CONSTRUCTION)
        if self._diagram.load_height:
            highest = across(min(apex.imag, points["A"].imag + _TALLEST_LOAD))
            canvas.lines(zip(at_a, highest, strict=True), CONSTRUCTION.dashed)
        canvas.step = 2
        canvas.line((points["corner"], top), DIMENSION.dashed)
        canvas.fill((top, foot, base, edge), "blue-tint", name="equal-diagram")
        canvas.outline((top, foot, base, edge), CONSTRUCTION)
        self._ordinate("edge")

    def _ordinate(self, name: str) -> None:
        at, text = (
            self._points[name],
            self._words("equal_diagram.ordinate", value=self._diagram.pressure(name)),
        )
        self._canvas.label(text, spots.around(at, 1, 1.2), SMALL)
        self._canvas.make_room(at + _VALUE_ROOM)

    def _triangle(self) -> None:
        """Rebhann's, at true size, moved beside the diagram."""
        canvas, made = self._canvas, self._working.construction.points
        corners = [self._view(complex(made[name])) for name in "CEF"]
        own, drawn = Box.around(corners), canvas.bounds()
        too_wide = drawn.width + _TRIANGLE_GAP + own.width + _LETTER_ROOM > self._width
        if too_wide or own.height > drawn.height:
            return
        middle = (self._points["A"] + self._points["B"]).imag / 2
        shift = complex(drawn.right + _TRIANGLE_GAP - own.left, middle - own.centre.imag)
        canvas.step = 1
        canvas.fill([corner + shift for corner in corners], "accent-tint")
        canvas.outline([corner + shift for corner in corners], ACCENT)
        for name, corner in zip("CEF", corners, strict=True):
            outward = spots.around(corner + shift, corner - sum(corners) / 3, 1.5)
            canvas.label(point_letter(name, self._words.face), outward, BODY, rank=LETTERS)
            canvas.make_room(corner + shift + _LETTER_ROOM)

    def _centroid(self) -> None:
        canvas, points = self._canvas, self._points
        canvas.step = len(self._diagram.construction.steps)
        if (points["top"] - points["foot"]).imag > _LOWEST_WITH_LINES:
            pairs = [("apex", "G middle"), ("base", "G middle′")]
            if self._diagram.is_cut:
                pairs = [("G1", "G2"), ("upper middle", "middle")]
                canvas.line((points["edge"], points["foot"]), DIMENSION.dashed)
                canvas.dot(points["G1"])
                canvas.dot(points["G2"])
            canvas.lines([(points[one], points[other]) for one, other in pairs], DIMENSION)
        canvas.dot(points["G"], "centroid" + self._words.face, "accent")
        canvas.line((points["G"], points["action"]), THIN.dashed)

    def _force(self, side: str) -> None:
        symbol = _symbol(self._composer, side, self._working)
        site.thrust(self._canvas, self._points["action"], self._working.given.lean, symbol, _ARROW)
