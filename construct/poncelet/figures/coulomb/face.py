"""One face of a wall with Poncelet's construction on it, drawn from the recorded steps."""

from collections.abc import Collection

from poncelet.figures.coulomb import findings
from poncelet.figures.coulomb.extents import Extents, long_stretch, off_the_sheet
from poncelet.figures.coulomb.face_marking import FaceMarking
from poncelet.figures.layout.composer import Composer
from poncelet.figures.layout.frame import LOWEST_WALL
from poncelet.figures.layout.view import Cut, View
from poncelet.figures.parts import diagram, loads, site
from poncelet.figures.parts.inking import Inker, Spans
from poncelet.geometry.plane import distance_along
from poncelet.sheet import drafting
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.hatching import overlap
from poncelet.sheet.marks import Path, bearing, polar, unit
from poncelet.sheet.style import ACCENT, CONSTRUCTION, FINE, HATCH, MEDIUM, SLIP, THIN
from poncelet.statics.coulomb.poncelet import FaceWorking
from poncelet.statics.coulomb.steps import Case
from poncelet.statics.results import FaceResult, Solution, sides_of

_DIAGRAM_WIDTH, _DIAGRAM_GAP = 17.0, 11  # mm
_WALL_UNDER_FOOT = 0.3  # of the face's height: how much of the wall below it an enlarged panel shows
_AT_THE_TOP = 0.01  # mm; a face that ends this near A has no fictitious part to dash
_NOT_PRODUCED = 1e-6  # of the height; ground that passes the wall by less does so by rounding
# Type keeps its size on any sheet, so these go by the wall's height on the paper, in mm. On a lower wall:
_LOWEST_WITH_ANGLES = LOWEST_WALL - 1  # the lesser angles and the lines' names would bury the construction
_COLUMN, _LOWEST_IN_COLUMN = 100, 42  # the same in a narrow frame, whose width is better spent on the scale
_LOWEST_WITH_LETTERS, _BLUR = 3, 3  # the points within this blur of B go unlettered
_LOWEST_PASSIVE_WITH_VALUE = 60  # the wall friction has only its symbol, among a passive wedge's lines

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
        self._marking = FaceMarking(
            self.canvas, self.view, self.inker, self.words, self.working, self._extents, roomy=self._roomy
        )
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
            self._marking.base_line(*spans["base"])
        self._marking.slope_line(*spans["slope"])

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
        self.inker.strokes(spans, self._lines_to_come(), site.height_line(self.section))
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
        if pieces:
            self._marking.slip_plane(pieces, self.face.slip_angle)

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
        self._marking.psi(C, E)

    def _hatch_triangle(self, corners: Path, angle: float) -> None:
        if not self._passive:
            self.canvas.hatch(corners, angle, _ACTIVE_HATCH, HATCH)
            return
        for part in site.clear_of_wall(corners, self.section):
            self.canvas.hatch(part, angle, _PASSIVE_HATCH, HATCH)

    def _arrow_length(self) -> float:
        shortest = _SHORTEST_ARROW if self._roomy else _SHORTEST_CRAMPED_ARROW
        return min(max(_ARROW * self.size, shortest), _LONGEST_ARROW * self._marking.grown)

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

    def _compass_radius(self) -> None:
        """The length that the compass carries round B."""
        canvas, view, B = self.canvas, self.view, self.points["B"]
        canvas.step = self.inker.step_of("arc JE")
        canvas.line(view.path(B, self.inker.points_on("arc JE")[0]), CONSTRUCTION._replace(width=FINE).dashed)
        if "E′" in self.points and self.angles.sign < 0:
            canvas.line(view.path(B, self.points["E′"]), THIN.dashed)

    def _break_lines(self, cut: Cut) -> None:
        load = site.LOAD_HEIGHT if self.problem.ground.surcharge else 0
        for edge in self._extents.cut_edges(cut):
            top, bottom = self.view.path(*edge)
            drafting.break_line(self.canvas, bottom, top + unit(top - bottom) * load)
