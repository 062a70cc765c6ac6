"""The `stability` figure: a gravity wall as a free body, the pressure under it, and the verdicts."""

import math
from collections.abc import Sequence
from itertools import pairwise

from poncelet.figures.layout.composer import Composer
from poncelet.figures.layout.view import View
from poncelet.figures.parts import site, terrain
from poncelet.figures.wall import stability_notes
from poncelet.figures.wall.stability_notes import force_symbol
from poncelet.problem.model import GravityWall, Problem
from poncelet.sheet import blocks, drafting
from poncelet.sheet.canvas import LETTERS, Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.marks import Sheet, polar, unit
from poncelet.sheet.style import ACCENT, BODY, CONSTRUCTION, DIMENSION, FINE, FORCE, LETTER, OUTLINE, SMALL
from poncelet.sheet.text.glyphs import set_text
from poncelet.statics.results import Solution, StabilityResult
from poncelet.statics.stability.gravity_wall import water_pressure
from poncelet.statics.stability.working import StabilityWorking, WallForce
from poncelet.words.text import Text

# Millimetres on the sheet.
_ARROW, _ROW, _FRONT_GROUND, _BACK_GROUND, _ORDINATE, _TALLEST = 17.0, 7.0, 22.0, 47.0, 15.0, 180.0
_UPLIFT, _TALLEST_OVER_LONG_NOTES = 6.0, 150.0
_MOST_DIMENSIONED_FACES = 5  # past this the arms are in the table only


def figure(page: Composer, solution: Solution) -> Sheet:
    problem, result = solution.problem, solution.stability
    body = problem.stability
    assert body
    assert result
    (drawing,) = page.fit(
        lambda scale: [_FreeBody(page, problem, body, result, scale).everything()],
        problem.wall.height,
        height=_TALLEST
        if StabilityWorking.of(result).active.method == "poncelet"
        else _TALLEST_OVER_LONG_NOTES,
    )
    return page.sheet(
        blocks.stack([drawing, stability_notes.moments(page, result)], 4, 0.5),
        page.words("stability.heading"),
        stability_notes.columns(page, problem, body, result),
        stability_notes.remarks(page.words, problem, body, result),
    )


def _measure(canvas: Canvas, start: complex, end: complex, text: Text, feet: Sequence[complex] = ()) -> None:
    """A dimension. One too short for its text runs on past `end`, and carries the text there."""
    needed = set_text(text, SMALL).advance + 3
    if abs(end - start) > set_text(text, BODY).advance + 2:
        drafting.dimension(canvas, start, end, text, feet)
        return
    ahead = unit(end - start) if abs(end - start) > 1e-6 else 1
    onward, slash = end + ahead * (needed + 1), ahead * polar(0.9, -45)
    for foot, mark in zip(feet, (start, end), strict=False):
        canvas.line((foot + unit(mark - foot), mark + 1.5 * unit(mark - foot)), DIMENSION)
    canvas.line((start, onward), DIMENSION)
    if abs(end - start) > 6:
        drafting.arrowhead(canvas, start, -ahead, DIMENSION)
        drafting.arrowhead(canvas, end, ahead, DIMENSION)
    else:
        canvas.lines([(at - slash, at + slash) for at in (start, end)], DIMENSION)
    canvas.label(text, spots.along(end, onward), SMALL)


class _FreeBody:
    """Forces and face heights stand on the soil's side, arms on the open side, the base pressure below."""

    def __init__(
        self, page: Composer, problem: Problem, body: GravityWall, result: StabilityResult, scale: float
    ) -> None:
        self.problem, self.body, self.result = problem, body, result
        self.words, self.canvas, self.view = page.words, page.canvas(), View(scale)
        self.section = site.wall(self.canvas, self.view, problem)
        self.back, self.toe, self.crest = self.section.back, self.section.toe, self.section.crest
        self.heel = self.back[-1]
        self.right = max(corner.real for corner in self.back) + _BACK_GROUND
        self.detailed = len(problem.wall.faces) <= _MOST_DIMENSIONED_FACES
        # The uplift stands between the base and its dimensions.
        self.drop = 2 * _UPLIFT if self._named("uplift") else 0.0

    def _named(self, name: str) -> list[WallForce]:
        """The forces of one kind that meet the wall; with tension in the soil one may pass clear of it."""
        height = self.problem.wall.height
        return [
            force
            for force in StabilityWorking.of(self.result).forces
            if force.name == name and 0 <= force.arm.imag <= height
        ]

    def everything(self) -> Canvas:
        drafting.point(self.canvas, self.toe, "O", self.words("stability.toe"), -1 - 1j)
        self._ground()
        self._faces()
        self._forces()
        self._arms_and_height(min(self._resultant(), self._front_soil()))
        self._base()
        return self.canvas

    def _ground(self) -> None:
        problem, mm = self.problem, self.view.mm
        # Steep ground stops short, before it outgrows the wall.
        end = terrain.within_reach(problem, (self.right - 4) / mm, 20 / mm)
        terrain.draw(self.canvas, self.view, self.words, problem, end, -problem.wall.height)
        if not problem.ground.profile:
            site.slope_angle(
                self.canvas, self.words, problem, abs(complex(end, problem.ground.level(end))) * mm
            )
        if self.body.crest_width:
            text = self.words("stability.crest", value=self.body.crest_width)
            drafting.dimension(self.canvas, self.crest + 8j, 8j, text, (self.crest, 0j))

    def _faces(self) -> None:
        faces = self.problem.wall.faces
        if front := self.body.front_batter:
            text = self.words("stability.front-batter", value=front)
            drafting.angle(
                self.canvas, self.crest, 270, 270 - front, text, (14, 17, 20, 11), arm=270, beside=True
            )
        if not self.detailed:
            return
        for number, (face, (top, foot)) in enumerate(zip(faces, pairwise(self.back), strict=True), 1):
            index = str(number) if len(faces) > 1 else ""
            self._batter(top, foot, face.batter, index)
            if index:
                text = self.words("stability.face-height", face=index, value=face.height)
                ends = complex(self.right, foot.imag), complex(self.right, top.imag)
                feet = (foot,) if number > 1 or self._level_ground() else (foot, top)
                drafting.dimension(self.canvas, *ends, text, feet, side=-1)
                self.canvas.make_room(ends[0] + 6)
        if len(faces) > 1 and self._level_ground():
            self.canvas.line((complex(self.right - 3), complex(self.right + 1.5)), DIMENSION)

    def _level_ground(self) -> bool:
        return not (self.problem.ground.slope or self.problem.ground.profile)

    def _batter(self, top: complex, foot: complex, batter: float, index: str) -> None:
        if batter:
            radii: list[float] = [radius for radius in (14, 17, 20, 11, 8) if radius < 0.6 * abs(foot - top)]
            text = self.words("stability.face-batter", face=index, value=batter)
            radii = radii or [0.6 * abs(foot - top)]
            drafting.angle(self.canvas, top, 270, 270 + batter, text, radii, arm=270, beside=True)

    def _forces(self) -> None:
        weight = StabilityWorking.of(self.result).forces[0]
        centroid = self.view(weight.at)
        tip = centroid - 1j * min(_ARROW, max(0.55 * (centroid - self.toe).imag, 5))
        drafting.arrow(self.canvas, centroid, tip, FORCE)
        self.canvas.dot(centroid, "centroid")
        wish = spots.around(tip + 2j, 1, 0.8)
        self.canvas.label(
            force_symbol(self.words, weight), wish, LETTER if weight.name == "weight" else BODY, rank=LETTERS
        )
        for force in self._named("earth"):
            self._thrust(force)
        for force in self._named("water"):
            self._water(force, 11)
        for force in self._named("inertia"):
            drafting.arrow(self.canvas, centroid, centroid - 10, FORCE)
            self.canvas.label(
                force_symbol(self.words, force), spots.around(centroid - 7, -1j, 1), BODY, rank=LETTERS
            )
        for force in self._named("uplift"):
            self._uplift(force)

    def _water(self, force: WallForce, length: float) -> None:
        at, backward = self.view(force.at), unit(complex(force.horizontal, force.vertical))
        tail = at + length * backward
        drafting.arrow(self.canvas, tail, at + 0.25 * backward, FORCE._replace(ink="blue"))
        if self.detailed or force.name == "uplift":
            wish = spots.around(tail, backward, 0.8)
            self.canvas.label(force_symbol(self.words, force), wish, LETTER, "blue", LETTERS)

    def _uplift(self, force: WallForce) -> None:
        corners = self.toe, self.heel - 1j * _UPLIFT, self.heel
        self.canvas.fill(corners, "blue-tint", name="uplift")
        self.canvas.line(corners, CONSTRUCTION)
        self._water(force, _UPLIFT + 5)
        text = self.words("stability.head", value=water_pressure(self.problem, -self.problem.wall.height))
        self.canvas.label(text, spots.around(self.heel - 0.6j * _UPLIFT, 1, 2), SMALL, "blue")

    def _thrust(self, force: WallForce) -> None:
        at, backward = self.view(force.at), unit(complex(force.horizontal, force.vertical))
        front = force is StabilityWorking.of(self.result).front
        tail = at + backward * (11 if front else _ARROW)
        drafting.arrow(self.canvas, tail, at + 0.25 * backward, FORCE)
        text = force_symbol(self.words, force)
        if self.detailed and not front:
            size = math.hypot(force.horizontal, force.vertical)
            text = self.words("stability.force", symbol=text, value=size)
        self.canvas.label(text, spots.around(tail, backward, 0.8), LETTER if front else BODY, rank=LETTERS)

    def _resultant(self) -> float:
        """Returns the x at which it meets the level of the base, or the toe's if it is not drawn."""
        result, middle = self.result, (self.toe + self.heel) / 2
        # A resultant that lands far from the wall is left to the verdict.
        if (
            result.eccentricity is None
            or abs(result.eccentricity) > (result.base_width + self.problem.wall.height) / 2
        ):
            return self.toe.real
        at = middle - result.eccentricity * self.view.mm
        backward = unit(complex(result.driving, StabilityWorking.of(result).vertical))
        tail = at + backward * min(_ARROW, max(0.2 * -self.toe.imag, 8))
        drafting.arrow(self.canvas, tail, at + 0.6 * backward, ACCENT)
        self.canvas.dot(at, "R", "accent")
        wish = spots.around((at + 2 * tail) / 3, 1j * backward, 0.8)
        self.canvas.label(self.words("stability.resultant"), wish, LETTER, "accent", LETTERS)
        if not self.toe.real <= at.real <= self.heel.real:
            self.canvas.line((at, self.toe if at.real < self.toe.real else self.heel), DIMENSION.dashed)
        text = self.words("stability.eccentricity", value=result.eccentricity)
        below = -1j * (_ROW + self.drop)
        _measure(self.canvas, at + below, middle + below, text, (at, middle))
        return at.real

    def _front_soil(self) -> float:
        """Returns the x from which the open side is free."""
        left = min(self.toe.real, self.crest.real)
        if not (depth := self.body.embedment):
            return left - 2
        start = self.toe + (self.crest - self.toe) * depth / self.problem.wall.height
        end = complex(left - _FRONT_GROUND, start.imag)
        site.earth(self.canvas, (end, start))
        front = StabilityWorking.of(self.result).front
        if front:
            self._thrust(front)
        x, text = end.real - 3, self.words("stability.embedment", value=depth)
        ends = complex(x, self.toe.imag), complex(x, end.imag)
        _measure(self.canvas, *ends, text)
        self.canvas.line((end - 1, ends[1] - 1.5), DIMENSION)
        return x

    def _arms_and_height(self, left: float) -> None:
        weight = StabilityWorking.of(self.result).forces[0]
        others = sorted(self._named("earth"), key=lambda force: force.arm.imag) if self.detailed else []
        levels = [self.view(force.at).imag for force in others]
        self._weight_arm(weight, levels + [self.view(force.at).imag for force in self._named("inertia")])
        for force, level in zip(others, levels, strict=True):
            left -= _ROW
            at, over_toe = self.view(force.at), complex(self.toe.real, level)
            self._arm(force, "x", over_toe, at)
            self.canvas.line(
                (complex(min(at.real, over_toe.real), level), complex(left - 1.5, level)), DIMENSION
            )
            self._arm(force, "y", complex(left, self.toe.imag), complex(left, level))
        left -= _ROW
        text = self.words("value.height", value=self.problem.wall.height)
        ends = complex(left, self.toe.imag), complex(left)
        drafting.dimension(self.canvas, *ends, text, (self.toe, self.crest))
        if self.body.front_batter:
            highest = max([*levels, self.view(weight.at).imag + _ROW])
            self.canvas.line((self.toe, complex(self.toe.real, highest + 1.5)), DIMENSION)

    def _weight_arm(self, weight: WallForce, taken: Sequence[float]) -> None:
        """At the level of the centroid, or as near to it as the other arms allow."""
        centroid = self.view(weight.at)
        rise = max(
            (0, 2, -2, 4, -4, _ROW),
            key=lambda rise: min([6.0, *(abs(centroid.imag + rise - level) for level in taken)]),
        )
        end = centroid + 1j * rise
        if rise > 0:
            self.canvas.line((centroid + 1j, end + 1.5j), DIMENSION)
        self._arm(weight, "x", complex(self.toe.real, end.imag), end)

    def _arm(self, force: WallForce, axis: str, start: complex, end: complex) -> None:
        kind = "earth" if force.name == "earth" else "weight"
        index = str(force.face or self.words.say(f"stability.index-{kind}"))
        value = force.arm.real if axis == "x" else force.arm.imag
        text = self.words(f"stability.arm-{axis}", index=index, value=value)
        if axis == "x":
            _measure(self.canvas, end, start, text)
        else:
            _measure(self.canvas, start, end, text)

    def _base(self) -> None:
        below, text = -1j * (2 * _ROW + self.drop), self.words("stability.base", value=self.result.base_width)
        drafting.dimension(self.canvas, self.toe + below, self.heel + below, text, (self.toe, self.heel))
        if StabilityWorking.of(self.result).pressure:
            self._pressure(self.toe + below - 4j)

    def _pressure(self, origin: complex) -> None:
        canvas, ordinates = self.canvas, StabilityWorking.of(self.result).pressure
        peak = max(pressure for _, pressure in ordinates)
        edge = [origin + complex(x * self.view.mm, -_ORDINATE * p / peak) for x, p in ordinates]
        end = complex(self.heel.real, origin.imag)
        canvas.fill((origin, *edge, end), "blue-tint", name="base-pressure")
        canvas.line((origin, *edge, end), CONSTRUCTION)
        canvas.line((origin, end), OUTLINE)
        for one, other in pairwise(edge):
            count = max(round((other - one).real / 4), 1)
            for n in range(1, count):
                tail = one + (other - one) * n / count
                if origin.imag - tail.imag > 2.5:
                    tip = complex(tail.real, origin.imag - 0.25)
                    drafting.arrow(canvas, tail, tip, CONSTRUCTION._replace(width=FINE))
        for index, outward in ((0, -1), (-1, 1)):
            pressure, corner = ordinates[index][1], edge[index]
            text = self.words("stability.pressure" if pressure else "stability.no-pressure", value=pressure)
            middle = complex(corner.real, (corner.imag + origin.imag) / 2)
            canvas.label(text, spots.around(middle, outward, 2), BODY, "blue", LETTERS)
        if len(edge) == 3:
            start, stop = edge[:2] if ordinates[0][1] else edge[1:]
            level = origin.imag - _ORDINATE - _ROW
            text = self.words("stability.bearing", value=(stop - start).real / self.view.mm)
            drafting.dimension(
                canvas, complex(start.real, level), complex(stop.real, level), text, (start, stop)
            )
