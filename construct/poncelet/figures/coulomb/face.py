"""One face of a wall with Poncelet's construction on it, drawn from the recorded steps."""

from collections.abc import Collection, Sequence

from poncelet.figures.coulomb import findings
from poncelet.figures.coulomb.extents import Extents, long_stretch, off_the_sheet
from poncelet.figures.layout.composer import Composer
from poncelet.figures.layout.frame import LOWEST_WALL
from poncelet.figures.layout.view import Cut, View
from poncelet.figures.parts import diagram, loads, site
from poncelet.figures.parts.inking import Inker, Spans
from poncelet.figures.parts.paths import longest
from poncelet.geometry.plane import distance_along
from poncelet.sheet import drafting
from poncelet.sheet.canvas import NAMES, Canvas
from poncelet.sheet.hatching import overlap
from poncelet.sheet.labels import spots
from poncelet.sheet.marks import Path, bearing, polar, unit
from poncelet.sheet.style import ACCENT, CONSTRUCTION, FINE, HATCH, MEDIUM, SLIP, SMALL, THIN
from poncelet.statics.coulomb.poncelet import FaceWorking
from poncelet.statics.coulomb.steps import Case
from poncelet.statics.results import FaceResult, Solution, sides_of
from poncelet.words.text import Text

_DIAGRAM_WIDTH, _DIAGRAM_GAP = 17.0, 11  # mm
_WALL_UNDER_FOOT = 0.3  # of the face's height: how much of the wall below it an enlarged panel shows
_AT_THE_TOP = 0.01  # mm; a face that ends this near A has no fictitious part to dash
_NOT_PRODUCED = 1e-6  # of the height; ground that passes the wall by less does so by rounding
_NO_ANGLE = 1e-6  # degrees; a base line this near the face has no angle to mark
# Type keeps its size on any sheet, so these go by the wall's height on the paper, in mm. On a lower wall:
_LOWEST_WITH_ANGLES = LOWEST_WALL - 1  # the lesser angles and the lines' names would bury the construction
_COLUMN, _LOWEST_IN_COLUMN = 100, 42  # the same in a narrow frame, whose width is better spent on the scale
_LOWEST_WITH_LEADERS = 20  # an angle that has no room is left out
_LOWEST_WITH_BASE_ANGLE = 15  # the same for φ + δ in the steps, where it is the whole of the first
_LOWEST_WITH_LETTERS, _BLUR = 3, 3  # the points within this blur of B go unlettered
_LOWEST_WITH_VALUES = 30  # without the lesser angles, the others have room only for their symbols
_LOWEST_PASSIVE_WITH_VALUE = 60  # so has the wall friction, among the lines that cross a passive wedge

# The radii of angles, in mm. Two series at B interleave, so that overlapping arcs share no radius.
_GIVEN_ANGLE_RADII, _SLIP_ANGLE_RADII = range(10, 43, 4), range(8, 41, 4)
_SMALL_GIVEN_RADII, _SMALL_SLIP_RADII = (5, 7, 9, 11, 13), (6, 8, 10, 12)
_OVER_THE_FORCE = (
    0.62,
    0.7,
    0.78,
    0.54,
)  # of AB: the radii of a passive φ + δ, which has the wedge's top to itself
_PSI_RADII = (4, 6, 8, 11, 14, 18)
_LONGEST_PSI_RADIUS = 0.6  # of CE
_SHORTEST_WITH_PSI, _SHORTEST_COMPACT_WITH_PSI = 11, 20  # mm of CE
# Where B is crowded, an inclination moves up its line by steps, in mm, and keeps clear of the far end.
_FIRST_MOVE, _MOVE_STEP, _FARTHEST_MOVE, _CLEAR_OF_END = 22, 12, 70, 15

_LARGE_WALL = 75  # mm of AB, past which arrows and arcs grow with the wall, as on a poster
_ARROW = 0.3  # of AB
_SHORTEST_ARROW, _SHORTEST_CRAMPED_ARROW, _LONGEST_ARROW = 14, 7, 18  # mm
_PASSIVE_HATCH, _ACTIVE_HATCH = 2.2, 1.1  # mm apart, in mono; the larger triangle has labels and lines in it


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
        leave_out: Collection[str] = (),
    ) -> None:
        """`enlarged` is how many times larger this panel is drawn than the rest of its sheet."""
        self.problem, self.side, self.face, self._enlarged = solution.problem, side, face, enlarged
        self._result = sides_of(solution)[side]
        self.working = FaceWorking.of(face)
        self.angles, self.case = self.working.angles, self.working.case
        self.words = findings.face_words(composer, self.working)
        self.canvas = composer.canvas()
        self.view = View(scale, None if composer.options.scale else long_stretch(self.working))
        hidden = {"face", "ground", "slip", *leave_out} | off_the_sheet(self.working)
        self.inker = Inker(self.canvas, self.view, self.working.construction, hidden)
        self.points = self.inker.points
        self.A, self.B = self.view(self.points["A"]), self.view(self.points["B"])
        self.size = abs(self.A - self.B)
        self._wedge: list[Path] = []
        lowest = _LOWEST_IN_COLUMN if composer.width < _COLUMN else _LOWEST_WITH_ANGLES
        self._roomy = self.working.height * self.view.mm > lowest
        self._extents = Extents(self.working, self.inker, self.view, small=not self._roomy)
        self._grown = max(self.size / _LARGE_WALL, 1)
        self._passive, self._values_in_notes = self.angles.sign < 0, composer.shows_values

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
        site.name_back(self.canvas, self.words, self.section)
        self.construction()
        self.wedge()
        self.triangle()
        self.letters()
        return self.canvas

    def outline(self) -> Canvas:
        """The lines and letters with no angles, where an enlarged view of the wall gives those."""
        self._extents.compact, self._extents.angled = True, False
        self.given(loaded=False)
        self._strokes()
        self._slip_plane()
        self.triangle()
        if self.size > _LOWEST_WITH_LETTERS:
            self.letters()
        else:
            self.inker.letters(self.words.face, silent=self._at_the_wall())
        return self.canvas

    def _at_the_wall(self) -> list[str]:
        """The points that a very small drawing cannot tell from B."""
        near = (name for name, point in self.points.items() if abs(self.view(point) - self.B) < _BLUR)
        return [name for name in near if name not in ("B", "E")]

    def given(self, *, loaded: bool = True) -> None:
        """The wall and the ground, with the face and the ground line produced where they are needed."""
        canvas, view, height = self.canvas, self.view, self.working.height
        canvas.step = 0
        lowest = self.points["B"].imag - _WALL_UNDER_FOOT * height if self._enlarged > 1 else None
        self.section = site.wall(canvas, view, self.problem, lowest)
        top = view(self.working.top)
        if abs(self.A - top) > _AT_THE_TOP:
            canvas.line((top, self.A), SLIP._replace(layer="wall").dashed)
        produced, end = self._extents.ground_ends()
        loads.plane_ground(canvas, view, self.words, self.problem, end, loaded=loaded)
        if produced.real < -_NOT_PRODUCED * height:
            canvas.step = self.inker.step_of("D") if self.angles.sign < 0 and "D" in self.points else 0
            canvas.line(view.path(0j, produced), THIN.dashed)
        if view.cut:
            self._break_lines(view.cut)

    def given_angles(self) -> None:
        canvas, words = self.canvas, self.words
        canvas.step = 0
        site.batter_angle(canvas, words, self.A, self.angles.batter, small=not self._roomy)
        ground = abs(self.view(self._extents.ground_ends()[1]))
        site.slope_angle(canvas, words, self.problem, min(ground, self.size))

    def construction(self) -> None:
        """The recorded strokes, with the names and the angles of the base line and the slope line."""
        spans = self._strokes()
        if "base" in spans:
            self._mark_base_line(*spans["base"])
        self._mark_slope_line(*spans["slope"])

    def _strokes(self) -> Spans:
        B, made, extents = self.points["B"], self.working.construction, self._extents
        produced, ground_end = extents.ground_ends()
        spans = {
            "slope": extents.slope_ends(),
            "ground": (produced, ground_end),
            "face": (B, self.points["A"]),
        }
        if "base" in made:
            spans["base"] = (B, extents.base_end())
        self.inker.strokes(spans, self._lines_to_come())
        if "arc JE" in made:
            self._compass_radius()
        return spans

    def _lines_to_come(self) -> list[Path]:
        """What the construction's marks must miss besides its own lines: the wall's front, CF, the force."""
        lines: list[Path] = [(self.section.crest, self.section.toe)]
        if "F" in self.points:
            lines.append(self.view.path(self.points["C"], self.points["F"]))
        if self.face.height_of_action is not None:
            at = self.view(self.working.point_of_action)
            lines.append((at, at + polar(self._arrow_length(), self.working.given.lean)))
        return lines

    def wedge(self) -> None:
        """The sliding wedge and the slip plane, with its name and angle."""
        pieces = self._slip_plane()
        if not pieces:
            return
        if self.case is not Case.H_AT_B:
            self._name_line("slip", pieces, share=0.68, side=1, ink="black")
        theta = self.face.slip_angle
        if theta and self.case is not Case.PARALLEL_GROUND:
            text = self.words("value.slip_angle", value=theta)
            radii = _SLIP_ANGLE_RADII if self._roomy else _SMALL_SLIP_RADII
            self._inclination(theta, text, radii, pieces[0][-1])

    def _slip_plane(self) -> list[Path]:
        canvas, view = self.canvas, self.view
        if "C" not in self.points:
            return []
        canvas.step = self.inker.step_of("C")
        A, B, end = (self.points[name] for name in "ABC")
        corners = [A, B, end]
        if self.case is Case.PARALLEL_GROUND:
            end, ground_end = self._extents.slope_ends()[1], self._extents.ground_ends()[1]
            corners = [A, B, end, ground_end]
            drafting.break_line(canvas, view(end), view(ground_end))
        self._wedge = view.pieces(*corners, closed=True)
        for piece in self._wedge:
            canvas.fill(piece, "wedge-tint")
        pieces = view.pieces(B, end)
        canvas.lines(pieces, SLIP)
        return pieces

    def triangle(self) -> None:
        """Rebhann's triangle CEF, with ψ where there is room for it."""
        if "F" not in self.points:
            return
        canvas = self.canvas
        canvas.step = self.inker.step_of("F")
        C, E, F = corners = self.view.path(*(self.points[name] for name in "CEF"))
        # A passive triangle is large, and lies over wall and wedge: it is drawn lightly.
        pale = "pale-" if self._passive else ""
        canvas.fill(corners, f"{pale}accent-tint", name="rebhann-triangle", enlarged=self._enlarged)
        for piece in self._wedge:
            canvas.fill(overlap(piece, corners), f"{pale}overlap-tint")
        canvas.outline(corners, ACCENT._replace(width=MEDIUM) if self._passive else ACCENT)
        if distance_along(F - self.B, self.inker.direction("slope")) < 0:
            canvas.fill(
                self.section.outline, "wall-tint"
            )  # the wall stays a solid body, in front of the tint
        if canvas.mono:
            self._hatch_triangle(corners, bearing(C - F) + 90)
        shortest = _SHORTEST_COMPACT_WITH_PSI if self._extents.compact else _SHORTEST_WITH_PSI
        if abs(C - E) > shortest:
            first = bearing(C - E)
            radii = [radius for radius in _PSI_RADII if radius < _LONGEST_PSI_RADIUS * abs(C - E)]
            text = self._shortened(self.words("value.psi", value=self.angles.psi))
            drafting.angle(canvas, E, first, first + self.angles.psi, text, radii, optional=not self._roomy)

    def _hatch_triangle(self, corners: Path, angle: float) -> None:
        if not self._passive:
            self.canvas.hatch(corners, angle, _ACTIVE_HATCH, HATCH)
            return
        for part in site.clear_of_wall(corners, self.section):
            self.canvas.hatch(part, angle, _PASSIVE_HATCH, HATCH)

    def _arrow_length(self) -> float:
        shortest = _SHORTEST_ARROW if self._roomy else _SHORTEST_CRAMPED_ARROW
        return min(max(_ARROW * self.size, shortest), _LONGEST_ARROW * self._grown)

    def thrust(self) -> None:
        if self.face.height_of_action is None:
            return
        canvas, words, working = self.canvas, self.words, self.working
        canvas.step = len(working.construction.steps)
        at, lean = self.view(working.point_of_action), working.given.lean
        length = self._arrow_length()
        key = "face_symbol" if working.number else "symbol"
        site.thrust(canvas, at, lean, words(f"{self.side}.{key}", number=working.number), length)
        if self._roomy:
            crowded = self._passive and self.size < _LOWEST_PASSIVE_WITH_VALUE
            valued = not (crowded and self._values_in_notes)
            site.wall_friction_angle(
                canvas, words, at, self.angles.batter, lean, self.angles.sign, length - 1, valued=valued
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
            site.wall_height(self.canvas, self.words, self.section, self.problem.wall.height, shorten=True)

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
        named_end = self._extents.named_base_end()
        if named_end != end:
            canvas.line(self.view.path(end, named_end), CONSTRUCTION)
        self._name_line(
            "base", [self.view.path(start, named_end)], share=1 if self._passive else 0.9, side=-1
        )
        turn = angles.friction + angles.wall_friction
        if turn > _NO_ANGLE:
            face = 90 + angles.batter
            text, radii = self.words("symbol.base_angle"), self._within_arm(self._given_radii())
            if self._passive:
                radii = [share * self.size for share in _OVER_THE_FORCE]
            drafting.angle(
                canvas,
                self.B,
                face,
                face + angles.sign * turn,
                text,
                radii,
                ink="blue",
                optional=not self._roomy and not self._is_step_panel(),
            )

    def _is_step_panel(self) -> bool:
        """Large enough for the angle that its first step sets off, which a small drawing may leave out."""
        return self._extents.compact and self.size > _LOWEST_WITH_BASE_ANGLE

    def _mark_slope_line(self, start: complex, end: complex) -> None:
        view, angles = self.view, self.angles
        self.canvas.step = self.inker.step_of("slope")
        if self.case is not Case.PARALLEL_GROUND:
            self._name_line("slope", view.pieces(start, end), share=0.78 if angles.sign > 0 else 0.2, side=1)
        if angles.friction:
            text = findings.slope_line_angle(self.words, self.working)
            before_cut = view.pieces(self.points["B"], end)[0]
            self._inclination(angles.sign * angles.friction, text, self._given_radii(), before_cut[-1])

    def _compass_radius(self) -> None:
        """The length that the compass carries round B."""
        canvas, view, B = self.canvas, self.view, self.points["B"]
        canvas.step = self.inker.step_of("arc JE")
        canvas.line(view.path(B, self.inker.points_on("arc JE")[0]), CONSTRUCTION._replace(width=FINE).dashed)
        if "E′" in self.points and self.angles.sign < 0:
            canvas.line(view.path(B, self.points["E′"]), THIN.dashed)

    def _shortened(self, value: Text) -> Text:
        crowded = not self._roomy and self.size < _LOWEST_WITH_VALUES and self._extents.angled
        return site.symbol_of(value) if crowded else value

    def _given_radii(self) -> Sequence[float]:
        return _GIVEN_ANGLE_RADII if self._roomy else _SMALL_GIVEN_RADII

    def _within_arm(self, radii: Sequence[float]) -> list[float]:
        return [radius * self._grown for radius in radii if radius <= self._extents.arm]

    def _inclination(self, angle: float, text: Text, radii: Sequence[float], end: complex) -> None:
        """The angle of the line from B to `end`: at B or, where that is crowded, farther along."""
        text = self._shortened(text)
        farthest = min(int(abs(end - self.B)) - _CLEAR_OF_END, _FARTHEST_MOVE)
        farther = [self.B + polar(reach, angle) for reach in range(_FIRST_MOVE, farthest, _MOVE_STEP)]
        drafting.angle(
            self.canvas,
            self.B,
            0,
            angle,
            text,
            self._within_arm(radii),
            arm=0,
            elsewhere=farther,
            optional=self.size < _LOWEST_WITH_LEADERS,
        )

    def _name_line(self, name: str, pieces: list[Path], share: float, side: int, ink: str = "blue") -> None:
        """Best at a `share` of the longest piece, on its left (1) or right (−1)."""
        if not self._roomy:
            return
        start, end = longest(pieces)
        wish = spots.along(start, end, share, side, leader=False)
        self.canvas.label(self.words(f"line.{name}"), wish, SMALL, ink, NAMES)

    def _break_lines(self, cut: Cut) -> None:
        load = site.LOAD_HEIGHT if self.problem.ground.surcharge else 0
        for edge in self._extents.cut_edges(cut):
            top, bottom = self.view.path(*edge)
            drafting.break_line(self.canvas, bottom, top + unit(top - bottom) * load)
