"""One face of a wall with Poncelet's construction on it, drawn from the recorded steps."""

from typing import cast

from poncelet.figures.coulomb import findings
from poncelet.figures.layout.composer import LOWEST_WALL, Composer
from poncelet.figures.layout.view import Cut, View
from poncelet.figures.parts import diagram, site
from poncelet.figures.parts.inking import Inker
from poncelet.geometry import Circle
from poncelet.sheet import drafting
from poncelet.sheet.canvas import NAMES, Canvas
from poncelet.sheet.hatching import overlap
from poncelet.sheet.labels import spots
from poncelet.sheet.marks import Path, bearing, polar, unit
from poncelet.sheet.style import ACCENT, CONSTRUCTION, FINE, HATCH, SLIP, SMALL, THIN
from poncelet.statics.coulomb.poncelet import FaceWorking
from poncelet.statics.coulomb.steps import Case
from poncelet.statics.results import FaceResult, Solution, sides_of
from poncelet.words import Words
from poncelet.words.text import Text

_GROUND_OVERRUN, _DIAGRAM_WIDTH = 7.0, 17.0  # mm


def long_stretch(working: FaceWorking) -> Cut | None:
    """The empty stretch between the wall and a far-off triangle, if the page could not hold it."""
    if working.case is not Case.MEAN_ON_FACE:
        return None
    along, height = polar(1, working.angles.slope), working.height
    reach = {name: (complex(point) / along).real for name, point in working.construction.points.items()}
    near = max(reach[name] for name in ("A", "B", "H", "E′", "J′")) + 0.9 * height
    far = min(reach[name] for name in "CEF") - 0.3 * height
    too_wide = max(reach[name] for name in "CEF") * along.real > 100 / LOWEST_WALL * height
    return Cut(along, near, far) if too_wide and far - near > 0.4 * height else None


def span(working: FaceWorking, front: float = 0) -> float:
    """How wide the construction is, in metres, with a wall that reaches to x = `front`."""
    hidden = working.case is Case.MEAN_ON_FACE
    xs = [point.x for name, point in working.construction.points.items() if not (hidden and name == "D")]
    if working.case in (Case.CLASSIC, Case.H_BEYOND_D):
        semicircle = cast(Circle, working.construction["semicircle"])
        xs.append(
            semicircle.centre.x + working.angles.sign * semicircle.radius * (working.angles.friction >= 0)
        )
    return 0.0 if long_stretch(working) else max(xs) - min(*xs, front, -0.1 * working.height)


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
        self.words = Words(composer.options.lang, str(self.working.number or ""))
        self.canvas = composer.canvas()
        self.view = View(scale, None if composer.options.scale else long_stretch(self.working))
        hidden = {"face", "ground", "slip"} | ({"D"} if self.case is Case.MEAN_ON_FACE else set())
        self.inker = Inker(self.canvas, self.view, self.working.construction, hidden)
        self.points = self.inker.points
        self.A, self.B = self.view(self.points["A"]), self.view(self.points["B"])
        self.size = abs(self.A - self.B)
        self._wedge: list[Path] = []
        self._compact = False
        # On a smaller wall the lesser angles would bury the construction; their values stand in the notes.
        self._roomy = self.working.height * self.view.mm > LOWEST_WALL - 1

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
        self._compact = True
        self.given()
        self.construction()
        self.wedge()
        self.triangle()
        self.letters()
        return self.canvas

    def given(self) -> None:
        canvas, view = self.canvas, self.view
        canvas.step = 0
        lowest = self.points["B"].imag - 0.3 * self.working.height if self._enlarged > 1 else None
        self.section = site.wall(canvas, view, self.problem, lowest)
        if abs(self.A - (top := view(self.working.top))) > 0.01:
            canvas.line((top, self.A), SLIP._replace(layer="wall").dashed)
        behind, end = self._ground_ends()
        site.plane_ground(canvas, view, self.words, self.problem, end)
        if behind.real < -1e-6 * self.working.height:
            canvas.step = self.inker.step_of("D") if self.angles.sign < 0 and "D" in self.points else 0
            canvas.line(view.path(0j, behind), THIN.dashed)
        if view.cut:
            self._break_lines(view.cut)

    def given_angles(self) -> None:
        canvas, words = self.canvas, self.words
        canvas.step = 0
        site.batter_angle(canvas, words, self.A, self.angles.batter)
        site.slope_angle(canvas, words, self.problem, min(abs(self.view(self._ground_ends()[1])), self.size))

    def construction(self) -> None:
        canvas, view, inker, words = self.canvas, self.view, self.inker, self.words
        B, made = self.points["B"], self.working.construction
        slope = self._slope_ends()
        spans = {"slope": slope, "ground": (0j, self._ground_ends()[1]), "face": (B, self.points["A"])}
        if "base" in made:
            spans["base"] = (B, self._base_end())
        inker.strokes(spans)

        if "base" in made:
            canvas.step = inker.step_of("base")
            self._name_line("base", [(self.B, view(self._base_end()))], 0.8, -1)
            if (turn := self.angles.friction + self.angles.wall_friction) > 1e-6:
                face = 90 + self.angles.batter
                text = words("symbol.base_angle")
                drafting.angle(
                    canvas, self.B, face, face + self.angles.sign * turn, text, self._radii(10), ink="blue"
                )
        canvas.step = inker.step_of("slope")
        if self.case is not Case.PARALLEL_GROUND:
            self._name_line(
                "slope",
                view.pieces(*slope),
                0.78 if self.angles.sign > 0 else 0.2,
                1,
            )
        if self.angles.friction:
            text = findings.slope_line_angle(words, self.working)
            self._inclination(
                self.angles.sign * self.angles.friction, text, 10, view.pieces(B, slope[1])[0][-1]
            )
        if "arc JE" in made:
            canvas.step = inker.step_of("arc JE")
            radius = view.path(B, inker.points_on("arc JE")[0])
            canvas.line(radius, CONSTRUCTION._replace(width=FINE).dashed)
            if "E′" in self.points and self.angles.sign < 0:
                canvas.line(view.path(B, self.points["E′"]), THIN.dashed)

    def wedge(self) -> None:
        """The sliding wedge and the slip plane."""
        canvas, view = self.canvas, self.view
        if "C" not in self.points:
            return
        canvas.step = self.inker.step_of("C")
        A, B, C = (self.points[name] for name in "ABC")
        corners, end = (A, B, C), C
        if self.case is Case.PARALLEL_GROUND:
            end, ground_end = self._slope_ends()[1], self._ground_ends()[1]
            corners = (A, B, end, ground_end)  # type: ignore[assignment]
            drafting.break_line(canvas, view(end), view(ground_end))
        self._wedge = view.pieces(*corners, closed=True)
        for piece in self._wedge:
            canvas.fill(piece, "wedge-tint")
        pieces = view.pieces(B, end)
        canvas.lines(pieces, SLIP)
        if self.case is not Case.H_AT_B:
            self._name_line("slip", pieces, 0.68, 1, "black")
        if self.case is not Case.PARALLEL_GROUND and (theta := self.face.slip_angle):
            self._inclination(theta, self.words("value.slip_angle", value=theta), 8, pieces[0][-1])

    def triangle(self) -> None:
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
        if abs(C - E) > (20 if self._compact else 11):
            first = bearing(C - E)
            radii = [radius for radius in (4, 6, 8, 11, 14, 18) if radius < 0.6 * abs(C - E)]
            text = self.words("value.psi", value=self.angles.psi)
            drafting.angle(canvas, E, first, first + self.angles.psi, text, radii)

    def thrust(self) -> None:
        if self.face.height_of_action is None:
            return
        self.canvas.step = len(self.working.construction.steps)
        at, number = self.view(self.working.point_of_action), self.working.number
        length = min(max(0.3 * self.size, 14 if self._roomy else 8), 18)
        site.thrust(
            self.canvas,
            at,
            self.working.given.lean,
            self.words(f"{self.side}.face_symbol" if number else f"{self.side}.symbol", number=number),
            length,
        )
        if self._roomy:
            batter, lean = self.angles.batter, self.working.given.lean
            site.wall_friction_angle(self.canvas, self.words, at, batter, lean, self.angles.sign, length - 1)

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
        axis = canvas.bounds().left - lower * per_kpa - 11
        diagram.diagram(canvas, self.words, axis, [(level, upper), (self.B.imag, lower)], per_kpa)
        if self.A.imag - level > 0.01:
            top, cut = complex(axis, self.A.imag), complex(axis, level)
            canvas.line((cut, top, top + at_a * per_kpa, cut + upper * per_kpa), CONSTRUCTION.dashed)
        diagram.caption(canvas, self.words("figure.pressure_axis"), axis, self.A.imag)

    def _arm(self) -> float:
        return min(max(0.7 * self.size, 22), 40)

    def _radii(self, first: float) -> list[float]:
        """Each angle at B has its own `first`, so that no two arcs share a radius."""
        return [first + 4 * n for n in range(9) if first + 4 * n <= self._arm()]

    def _inclination(self, angle: float, text: Text, first_radius: float, end: complex) -> None:
        """The angle of the line from B to `end`: at B or, where that is crowded, farther along."""
        length = abs(end - self.B)
        farther = [self.B + polar(reach, angle) for reach in range(22, min(int(length) - 15, 70), 12)]
        drafting.angle(
            self.canvas, self.B, 0, angle, text, self._radii(first_radius), arm=0, elsewhere=farther
        )

    def _name_line(self, name: str, pieces: list[Path], best: float, side: int, ink: str = "blue") -> None:
        start, end = max(pieces, key=lambda ends: abs(ends[1] - ends[0]))
        wish = spots.along(start, end, best, side, leader=False)
        self.canvas.label(self.words(f"line.{name}"), wish, SMALL, ink, NAMES)

    def _base_end(self) -> complex:
        if "base" not in self.working.construction:
            return self.points["B"]
        length = 0.8 * self.size
        if self.angles.sign > 0 and not self._compact:  # long enough to carry its name beyond the wall
            length = max(length, min(38, 1.2 * self.size))
        return self.points["B"] + self.inker.direction("base") * length / self.view.mm

    def _slope_ends(self) -> tuple[complex, complex]:
        start, end = self.inker.ends("slope")
        ahead, B = self.inker.direction("slope"), self.points["B"]
        if self.case is Case.PARALLEL_GROUND:
            return start, B + ahead * ((self._ground_ends()[1] - B) / ahead).real
        if self.case is Case.SELF_SUPPORTING:
            return start, B + ahead * 1.2 * self.working.height / ahead.imag
        shortest = (self._arm() + 2) / self.view.mm
        overrun = 5 / self.view.mm if self.case is Case.MEAN_ON_FACE else 0
        return start, B + ahead * max(((end - B) / ahead).real + overrun, shortest)

    def _ground_ends(self) -> tuple[complex, complex]:
        """How far the ground line is needed behind the wall, and how far it is drawn before it."""
        ahead = self.inker.direction("ground")
        used = [(self.points[name] / ahead).real for name in "ACD" if name in self.points]
        under = [point.real / ahead.real for name, point in self.points.items() if name in ("B", "E")]
        if self.case is Case.PARALLEL_GROUND:
            under.append((self.points["E"] / ahead).real + 5 / self.view.mm)
        if self.case is Case.SELF_SUPPORTING:
            under.append(0.6 * self.working.height)
        farthest = max(*used, min(max(under), max(used) + 1.5 * self.working.height), 0.0)
        return ahead * min(*used, 0.0), ahead * (
            farthest + (3 if self._compact else _GROUND_OVERRUN) / self.view.mm
        )

    def _break_lines(self, cut: Cut) -> None:
        start, end = self.points["B"], self.points["E"]
        if self.angles.sign < 0:
            start = self.points["E′"]
        for reach in (cut.start, cut.end):
            on_ground = reach * cut.along
            depth = min(
                (
                    (
                        origin
                        + (end - origin)
                        * (reach - (origin / cut.along).real)
                        / ((end - origin) / cut.along).real
                    )
                    / cut.along
                ).imag
                for origin in (start, self.points["B"])
            )
            top, bottom = self.view.path(on_ground, on_ground + 1j * depth * cut.along)
            drafting.break_line(
                self.canvas,
                bottom,
                top + unit(top - bottom) * site.LOAD_HEIGHT * bool(self.problem.ground.surcharge),
            )
