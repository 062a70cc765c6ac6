"""The angles and the names of the lines in one face's construction."""

from collections.abc import Sequence

from poncelet.figures.coulomb import findings
from poncelet.figures.coulomb.extents import Extents
from poncelet.figures.layout.view import View
from poncelet.figures.parts import site
from poncelet.figures.parts.inking import Inker
from poncelet.figures.parts.paths import longest
from poncelet.sheet import drafting
from poncelet.sheet.canvas import NAMES, Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.marks import Path, bearing, polar
from poncelet.sheet.style import CONSTRUCTION, SMALL
from poncelet.statics.coulomb.poncelet import FaceWorking
from poncelet.statics.coulomb.steps import Case
from poncelet.words import Words
from poncelet.words.text import Text

_NO_ANGLE = 1e-6  # degrees; a base line this near the face has no angle to mark

# Type keeps its size on any sheet, so these go by the length of AB on the paper, in mm. On a lower wall:
_LOWEST_WITH_LEADERS = 20  # an angle that has no room is left out
_LOWEST_WITH_BASE_ANGLE = 15  # the same for φ + δ in the steps, where it is the whole of the first
_LOWEST_WITH_VALUES = 30  # without the lesser angles, the others have room only for their symbols

# The radii of angles, in mm. Two series at B interleave, so that overlapping arcs share no radius.
_GIVEN_ANGLE_RADII, _SLIP_ANGLE_RADII = range(10, 43, 4), range(8, 41, 4)
_SMALL_GIVEN_RADII, _SMALL_SLIP_RADII = (5, 7, 9, 11, 13), (6, 8, 10, 12)
# Of AB: the radii of a passive φ + δ, which has the wedge's top to itself.
_OVER_THE_FORCE = (0.62, 0.7, 0.78, 0.54)
# Of an active θ: a leader from the middle of its arc would have to cross the slope line and φ's arc.
_BY_THE_ARM = (0.12, 0.12)
_PSI_RADII = (4, 6, 8, 11, 14, 18)
_LONGEST_PSI_RADIUS = 0.6  # of CE
_SHORTEST_WITH_PSI, _SHORTEST_COMPACT_WITH_PSI = 11, 20  # mm of CE
# Where B is crowded, an inclination moves up its line by steps, in mm, and keeps clear of the far end.
_FIRST_MOVE, _MOVE_STEP, _FARTHEST_MOVE, _CLEAR_OF_END = 22, 12, 70, 15

_LARGE_WALL = 75  # mm of AB, past which arrows and arcs grow with the wall, as on a poster


class FaceMarking:
    """Angles and names give way as the wall gets lower on the paper."""

    def __init__(
        self,
        canvas: Canvas,
        view: View,
        inker: Inker,
        words: Words,
        working: FaceWorking,
        extents: Extents,
        *,
        roomy: bool,
    ) -> None:
        self.canvas, self.view, self.inker, self.words = canvas, view, inker, words
        self.working, self.points = working, inker.points
        self.angles, self.case = working.angles, working.case
        self.B = self.view(self.points["B"])
        self.size = abs(self.view(self.points["A"]) - self.B)
        self.grown = max(self.size / _LARGE_WALL, 1)
        self._extents, self._roomy, self._passive = extents, roomy, working.angles.sign < 0

    def base_line(self, start: complex, end: complex) -> None:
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

    def slope_line(self, start: complex, end: complex) -> None:
        view, angles = self.view, self.angles
        self.canvas.step = self.inker.step_of("slope")
        if self.case is not Case.PARALLEL_GROUND:
            self._name_line("slope", view.pieces(start, end), share=0.78 if angles.sign > 0 else 0.2, side=1)
        if angles.friction:
            text = findings.slope_line_angle(self.words, self.working)
            before_cut = view.pieces(self.points["B"], end)[0]
            self._inclination(angles.sign * angles.friction, text, self._given_radii(), before_cut[-1])

    def slip_plane(self, pieces: list[Path], theta: float | None) -> None:
        if self.case is not Case.H_AT_B:
            self._name_line("slip", pieces, share=0.68, side=1, ink="black")
        if theta and self.case is not Case.PARALLEL_GROUND:
            text = self.words("value.slip_angle", value=theta)
            radii = _SLIP_ANGLE_RADII if self._roomy else _SMALL_SLIP_RADII
            self._inclination(
                theta, text, radii, pieces[0][-1], spots.MID_ARC if self._passive else _BY_THE_ARM
            )

    def psi(self, C: complex, E: complex) -> None:
        """In Rebhann's triangle, where there is room for it."""
        shortest = _SHORTEST_COMPACT_WITH_PSI if self._extents.compact else _SHORTEST_WITH_PSI
        if abs(C - E) > shortest:
            first = bearing(C - E)
            radii = [radius for radius in _PSI_RADII if radius < _LONGEST_PSI_RADIUS * abs(C - E)]
            text = self._shortened(self.words("value.psi", value=self.angles.psi))
            drafting.angle(
                self.canvas, E, first, first + self.angles.psi, text, radii, optional=not self._roomy
            )

    def _is_step_panel(self) -> bool:
        """Large enough for the angle that its first step sets off, which a small drawing may leave out."""
        return self._extents.compact and self.size > _LOWEST_WITH_BASE_ANGLE

    def _shortened(self, value: Text) -> Text:
        crowded = not self._roomy and self.size < _LOWEST_WITH_VALUES and self._extents.angled
        return site.symbol_of(value) if crowded else value

    def _given_radii(self) -> Sequence[float]:
        return _GIVEN_ANGLE_RADII if self._roomy else _SMALL_GIVEN_RADII

    def _within_arm(self, radii: Sequence[float]) -> list[float]:
        return [radius * self.grown for radius in radii if radius <= self._extents.arm]

    def _inclination(
        self,
        angle: float,
        text: Text,
        radii: Sequence[float],
        end: complex,
        leader_shares: Sequence[float] = spots.MID_ARC,
    ) -> None:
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
            leader_shares=leader_shares,
        )

    def _name_line(self, name: str, pieces: list[Path], share: float, side: int, ink: str = "blue") -> None:
        """Best at a `share` of the longest piece, on its left (1) or right (−1)."""
        if not self._roomy:
            return
        start, end = longest(pieces)
        wish = spots.along(start, end, share, side, leader=False)
        self.canvas.label(self.words(f"line.{name}"), wish, SMALL, ink, NAMES)
