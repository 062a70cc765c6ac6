"""One face of a wall with Poncelet's construction on it, drawn from the recorded steps."""

from collections.abc import Sequence

from poncelet.figures.coulomb import findings
from poncelet.figures.coulomb.extents import Extents, long_stretch, off_the_sheet
from poncelet.figures.layout.composer import LOWEST_WALL, Composer
from poncelet.figures.layout.view import Cut, View
from poncelet.figures.parts import diagram, site
from poncelet.figures.parts.inking import Inker
from poncelet.figures.parts.paths import longest
from poncelet.sheet import drafting
from poncelet.sheet.canvas import NAMES, Canvas
from poncelet.sheet.hatching import overlap
from poncelet.sheet.labels import spots
from poncelet.sheet.marks import Path, bearing, polar, unit
from poncelet.sheet.style import ACCENT, CONSTRUCTION, FINE, HATCH, SLIP, SMALL, THIN
from poncelet.statics.coulomb.poncelet import FaceWorking
from poncelet.statics.coulomb.steps import Case
from poncelet.statics.results import FaceResult, Solution, sides_of
from poncelet.words.text import Text

_DIAGRAM_WIDTH, _DIAGRAM_GAP = 17.0, 11  # mm
_WALL_UNDER_FOOT = 0.3  # of the face's height: how much of the wall below it an enlarged panel shows
_AT_THE_TOP = 0.01  # mm; a face that ends this near A has no fictitious part to dash
_NOT_PRODUCED = 1e-6  # of the height; ground that passes the wall by less does so by rounding
_NO_ANGLE = 1e-6  # degrees; a base line this near the face has no angle to mark
# On a lower wall, in mm, the lesser angles would bury the construction; their values stand in the notes.
_LOWEST_WITH_ANGLES = LOWEST_WALL - 1

# The radii of angles, in mm. Two series at B interleave, so that overlapping arcs share no radius.
_GIVEN_ANGLE_RADII, _SLIP_ANGLE_RADII = range(10, 43, 4), range(8, 41, 4)
_PSI_RADII = (4, 6, 8, 11, 14, 18)
_LONGEST_PSI_RADIUS = 0.6  # of CE
_SHORTEST_WITH_PSI, _SHORTEST_COMPACT_WITH_PSI = 11, 20  # mm of CE
# Where B is crowded, an inclination moves up its line by steps, in mm, and keeps clear of the far end.
_FIRST_MOVE, _MOVE_STEP, _FARTHEST_MOVE, _CLEAR_OF_END = 22, 12, 70, 15

_ARROW = 0.3  # of AB
_SHORTEST_ARROW, _SHORTEST_CRAMPED_ARROW, _LONGEST_ARROW = 14, 8, 18  # mm


class FaceDrawing:
    """Each method adds one part to `canvas`; `everything` adds them all."""

    def __init__(
        self,
        composer: Composer,
        solution: Solution,
        side: str,
        face: FaceResult,
        scale: float,
        enlarged: float = 1,
    ) -> None:
        """`enlarged` is how many times larger this panel is drawn than the rest of its sheet."""
        self.problem, self.side, self.face, self._enlarged = solution.problem, side, face, enlarged
        self._result = sides_of(solution)[side]
        self.working = FaceWorking.of(face)
        self.angles, self.case = self.working.angles, self.working.case
        self.words = findings.face_words(composer, self.working)
        self.canvas = composer.canvas()
        self.view = View(scale, None if composer.options.scale else long_stretch(self.working))
        hidden = {"face", "ground", "slip"} | off_the_sheet(self.working)
        self.inker = Inker(self.canvas, self.view, self.working.construction, hidden)
        self.points = self.inker.points
        self.A, self.B = self.view(self.points["A"]), self.view(self.points["B"])
        self.size = abs(self.A - self.B)
        self._wedge: list[Path] = []
        self._extents = Extents(self.working, self.inker, self.view)
        self._roomy = self.working.height * self.view.mm > _LOWEST_WITH_ANGLES

    def everything(self) -> Canvas:
        self.given()
        self.given_angles()
        self.construction()
        self.wedge()
        self.triangle()
        self.thrust()
        self.letters()
        self.height()
        if self.working.number and self.face.force:
            self.diagram()
        return self.canvas

    def bare(self) -> Canvas:
        """The construction alone, for a small panel."""
        self._extents.compact = True
        self.given()
        self.construction()
        self.wedge()
        self.triangle()
        self.letters()
        return self.canvas

    def given(self) -> None:
        """The wall and the ground, with the face and the ground line produced where they are needed."""
        canvas, view, height = self.canvas, self.view, self.working.height
        canvas.step = 0
        lowest = self.points["B"].imag - _WALL_UNDER_FOOT * height if self._enlarged > 1 else None
        self.section = site.wall(canvas, view, self.problem, lowest)
        top = view(self.working.top)
        if abs(self.A - top) > _AT_THE_TOP:
            canvas.line((top, self.A), SLIP._replace(layer="wall").dashed)
        produced, end = self._extents.ground_ends()
        site.plane_ground(canvas, view, self.words, self.problem, end)
        if produced.real < -_NOT_PRODUCED * height:
            canvas.step = self.inker.step_of("D") if self.angles.sign < 0 and "D" in self.points else 0
            canvas.line(view.path(0j, produced), THIN.dashed)
        if view.cut:
            self._break_lines(view.cut)

    def given_angles(self) -> None:
        canvas, words = self.canvas, self.words
        canvas.step = 0
        site.batter_angle(canvas, words, self.A, self.angles.batter)
        ground = abs(self.view(self._extents.ground_ends()[1]))
        site.slope_angle(canvas, words, self.problem, min(ground, self.size))

    def construction(self) -> None:
        """The recorded strokes, with the names and the angles of the base line and the slope line."""
        B, made, extents = self.points["B"], self.working.construction, self._extents
        spans = {
            "slope": extents.slope_ends(),
            "ground": (0j, extents.ground_ends()[1]),
            "face": (B, self.points["A"]),
        }
        if "base" in made:
            spans["base"] = (B, extents.base_end())
        self.inker.strokes(spans)
        if "base" in made:
            self._mark_base_line(*spans["base"])
        self._mark_slope_line(*spans["slope"])
        if "arc JE" in made:
            self._compass_radius()

    def wedge(self) -> None:
        """The sliding wedge and the slip plane."""
        canvas, view = self.canvas, self.view
        if "C" not in self.points:
            return
        canvas.step = self.inker.step_of("C")
        A, B, end = (self.points[name] for name in "ABC")
        corners = [A, B, end]
        endless = self.case is Case.PARALLEL_GROUND
        if endless:
            end, ground_end = self._extents.slope_ends()[1], self._extents.ground_ends()[1]
            corners = [A, B, end, ground_end]
            drafting.break_line(canvas, view(end), view(ground_end))
        self._wedge = view.pieces(*corners, closed=True)
        for piece in self._wedge:
            canvas.fill(piece, "wedge-tint")
        pieces = view.pieces(B, end)
        canvas.lines(pieces, SLIP)
        if self.case is not Case.H_AT_B:
            self._name_line("slip", pieces, share=0.68, side=1, ink="black")
        theta = self.face.slip_angle
        if theta and not endless:
            text = self.words("value.slip_angle", value=theta)
            self._inclination(theta, text, _SLIP_ANGLE_RADII, pieces[0][-1])

    def triangle(self) -> None:
        """Rebhann's triangle CEF, with ψ where there is room for it."""
        if "F" not in self.points:
            return
        canvas = self.canvas
        canvas.step = self.inker.step_of("F")
        C, E, F = corners = self.view.path(*(self.points[name] for name in "CEF"))
        canvas.fill(corners, "accent-tint", name="rebhann-triangle", enlarged=self._enlarged)
        for piece in self._wedge:
            canvas.fill(overlap(piece, corners), "overlap-tint")
        canvas.outline(corners, ACCENT)
        if canvas.mono:
            canvas.hatch(corners, bearing(C - F) + 90, 1.1, HATCH)
        shortest = _SHORTEST_COMPACT_WITH_PSI if self._extents.compact else _SHORTEST_WITH_PSI
        if abs(C - E) > shortest:
            first = bearing(C - E)
            radii = [radius for radius in _PSI_RADII if radius < _LONGEST_PSI_RADIUS * abs(C - E)]
            text = self.words("value.psi", value=self.angles.psi)
            drafting.angle(canvas, E, first, first + self.angles.psi, text, radii)

    def thrust(self) -> None:
        if self.face.height_of_action is None:
            return
        canvas, words, working = self.canvas, self.words, self.working
        canvas.step = len(working.construction.steps)
        at, lean = self.view(working.point_of_action), working.given.lean
        shortest = _SHORTEST_ARROW if self._roomy else _SHORTEST_CRAMPED_ARROW
        length = min(max(_ARROW * self.size, shortest), _LONGEST_ARROW)
        key = "face_symbol" if working.number else "symbol"
        site.thrust(canvas, at, lean, words(f"{self.side}.{key}", number=working.number), length)
        if self._roomy:
            site.wall_friction_angle(
                canvas, words, at, self.angles.batter, lean, self.angles.sign, length - 1
            )

    def letters(self) -> None:
        self.inker.letters(
            self.words.face, toward={"A": -1 + 1j if self.angles.batter <= 0 else 1 + 1j, "B": -1j, "C": 1j}
        )

    def height(self) -> None:
        self.canvas.step = 0
        if self.working.number:
            key = "value.face_height" if self.working.number == 1 else "value.fictitious_height"
            text = self.words(key, number=self.working.number, value=self.working.height)
            site.face_height(self.canvas, text, self.A, self.B, self.section)
        else:
            site.wall_height(self.canvas, self.words, self.section, self.problem.wall.height)

    def diagram(self) -> None:
        """Left of everything and level with the face. The part on the fictitious face is dashed."""
        canvas, (at_a, upper, lower) = self.canvas, self.working.ordinates
        canvas.step = len(self.working.construction.steps)
        largest = lower if self._enlarged > 1 else max(pressure for _, pressure in self._result.diagram)
        per_kpa, level = _DIAGRAM_WIDTH / largest, self.view(self.working.top).imag
        axis = canvas.bounds().left - lower * per_kpa - _DIAGRAM_GAP
        diagram.diagram(canvas, self.words, axis, [(level, upper), (self.B.imag, lower)], per_kpa)
        if self.A.imag - level > _AT_THE_TOP:
            top, cut = complex(axis, self.A.imag), complex(axis, level)
            canvas.line((cut, top, top + at_a * per_kpa, cut + upper * per_kpa), CONSTRUCTION.dashed)
        diagram.caption(canvas, self.words("figure.pressure_axis"), axis, self.A.imag)

    def _mark_base_line(self, start: complex, end: complex) -> None:
        canvas, angles = self.canvas, self.angles
        canvas.step = self.inker.step_of("base")
        self._name_line("base", [self.view.path(start, end)], share=0.8, side=-1)
        turn = angles.friction + angles.wall_friction
        if turn > _NO_ANGLE:
            face = 90 + angles.batter
            text, radii = self.words("symbol.base_angle"), self._within_arm(_GIVEN_ANGLE_RADII)
            drafting.angle(canvas, self.B, face, face + angles.sign * turn, text, radii, ink="blue")

    def _mark_slope_line(self, start: complex, end: complex) -> None:
        view, angles = self.view, self.angles
        self.canvas.step = self.inker.step_of("slope")
        if self.case is not Case.PARALLEL_GROUND:
            self._name_line("slope", view.pieces(start, end), share=0.78 if angles.sign > 0 else 0.2, side=1)
        if angles.friction:
            text = findings.slope_line_angle(self.words, self.working)
            before_cut = view.pieces(self.points["B"], end)[0]
            self._inclination(angles.sign * angles.friction, text, _GIVEN_ANGLE_RADII, before_cut[-1])

    def _compass_radius(self) -> None:
        """The length that the compass carries round B."""
        canvas, view, B = self.canvas, self.view, self.points["B"]
        canvas.step = self.inker.step_of("arc JE")
        canvas.line(view.path(B, self.inker.points_on("arc JE")[0]), CONSTRUCTION._replace(width=FINE).dashed)
        if "E′" in self.points and self.angles.sign < 0:
            canvas.line(view.path(B, self.points["E′"]), THIN.dashed)

    def _within_arm(self, radii: Sequence[float]) -> list[float]:
        return [radius for radius in radii if radius <= self._extents.arm]

    def _inclination(self, angle: float, text: Text, radii: Sequence[float], end: complex) -> None:
        """The angle of the line from B to `end`: at B or, where that is crowded, farther along."""
        farthest = min(int(abs(end - self.B)) - _CLEAR_OF_END, _FARTHEST_MOVE)
        farther = [self.B + polar(reach, angle) for reach in range(_FIRST_MOVE, farthest, _MOVE_STEP)]
        drafting.angle(self.canvas, self.B, 0, angle, text, self._within_arm(radii), arm=0, elsewhere=farther)

    def _name_line(self, name: str, pieces: list[Path], share: float, side: int, ink: str = "blue") -> None:
        """Best at a `share` of the longest piece, on its left (1) or right (−1)."""
        start, end = longest(pieces)
        wish = spots.along(start, end, share, side, leader=False)
        self.canvas.label(self.words(f"line.{name}"), wish, SMALL, ink, NAMES)

    def _break_lines(self, cut: Cut) -> None:
        load = site.LOAD_HEIGHT if self.problem.ground.surcharge else 0
        for edge in self._extents.cut_edges(cut):
            top, bottom = self.view.path(*edge)
            drafting.break_line(self.canvas, bottom, top + unit(top - bottom) * load)
