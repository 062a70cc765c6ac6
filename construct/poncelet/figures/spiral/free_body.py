"""The second drawing: the forces on the body over the critical surface, and their arms about the pole."""

import math

from poncelet.figures.layout.composer import Composer
from poncelet.figures.layout.view import View
from poncelet.figures.parts import site as parts
from poncelet.figures.parts.site import wall_axes
from poncelet.figures.spiral import captions, marks
from poncelet.geometry.plane import distance_along
from poncelet.problem.model import Problem
from poncelet.sheet import drafting
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.marks import Path, bearing, unit
from poncelet.sheet.style import (
    ACCENT,
    BODY,
    CONSTRUCTION,
    DIMENSION,
    FINE,
    FORCE,
    LOAD,
    OUTLINE,
    SLIP,
    SMALL,
    THIN,
)
from poncelet.statics.spiral import trials
from poncelet.statics.spiral.surfaces import Load, Plane, Trial, wall_load
from poncelet.statics.spiral.working import SpiralWorking
from poncelet.words.text import named

# In mm.
_ARROWS = (6.5, 13)  # the shortest and the longest
_SHEAR_ARROW, _SHEAR_GAP = 5, 1.3
_OVER_THE_BODY, _BETWEEN_ARMS = 6.5, 5.5
_LEAST_ARM = 1.5
_SHORTEST_ARROW_WITH_ANGLE = 8

_LEAST_LEAN = 5  # degrees; a smaller angle is lost in the arrow
_ARROW_SHARE = 0.36  # of the back's length
_COHESION_AT = (0.3, 0.85)  # shares of the way along the slip surface
_ARM = CONSTRUCTION
_LINE_OF_ACTION = CONSTRUCTION._replace(width=FINE).dashed


class FreeBody:
    def __init__(self, composer: Composer, problem: Problem, working: SpiralWorking) -> None:
        self._composer, self._words, self._problem = composer, composer.words, problem
        self._working, self._site = working, working.site

    def paint(self, scale: float) -> Canvas:
        canvas, view = self._composer.canvas(), View(scale)
        canvas.view, canvas.axes = view, wall_axes(view, self._problem)
        foot = view(self._site.foot)
        canvas.line((0j, foot), OUTLINE)
        marks.letter(canvas, self._words, "A", 0j, 1j)
        marks.letter(canvas, self._words, "B", foot, -1j)
        if self._working.spiral:
            self._over_spiral(canvas, view, self._working.spiral)
        elif self._working.plane:
            self._over_plane(canvas, view, self._working.plane)
        return canvas

    def _over_spiral(self, canvas: Canvas, view: View, spiral: Trial) -> None:
        arc = marks.arc(view, self._site, spiral)
        joint, above = arc[-1], view(spiral.above_joint)
        canvas.fill((0j, *arc, above), "wedge-tint")
        canvas.line(arc, SLIP)
        canvas.line((0j, above, joint), OUTLINE)
        marks.letter(canvas, self._words, "D", joint, 1 - 1j)
        if abs(above - joint) > marks.SAME_POINT:
            marks.letter(canvas, self._words, "F", above, 1 + 1j)
        canvas.step = 1
        loads, reaction = captions.loads(self._working), trials.reaction(self._site, spiral)
        self._forces(canvas, view, loads | {"reaction": reaction}, arc)
        canvas.step = 2
        pole = view(spiral.pole)
        if not captions.is_near(self._working, spiral.pole):
            self._toward_pole(canvas, view(reaction.at), pole, abs(arc[0]))
            return
        canvas.lines([(pole, arc[0]), (pole, joint)], DIMENSION)
        canvas.line((pole, view(reaction.at)), DIMENSION.dashed)
        marks.letter(canvas, self._words, "O", pole, -1 + 0.3j)
        level = max(pole.imag, above.imag / 2, 0) + _OVER_THE_BODY
        if self._site.surcharge:
            level = max(level, above.imag / 2 + self._arrow(view) + _OVER_THE_BODY)
        for number, (name, load) in enumerate(loads.items(), 1):
            at = view(load.at)
            if name in ("weight", "load-resultant"):
                self._level_arm(canvas, pole, at, level, number)
                level += _BETWEEN_ARMS
            else:
                self._arm(canvas, pole, at, load.direction, number)

    def _over_plane(self, canvas: Canvas, view: View, plane: Plane) -> None:
        foot, exit = view.path(self._site.foot, plane.exit)
        canvas.fill((0j, foot, exit), "wedge-tint")
        canvas.line((0j, exit, foot), THIN._replace(width=OUTLINE.width))
        marks.letter(canvas, self._words, "C", exit, 1)
        canvas.step = 1
        loads = {"force": wall_load(self._site, plane), **trials.on_plane(self._site, plane)}
        base = tuple(foot + (exit - foot) * n / 20 for n in range(21))
        self._forces(canvas, view, {name: load for name, load in loads.items() if load.size}, base)

    def _arrow(self, view: View) -> float:
        shortest, longest = _ARROWS
        return min(max(_ARROW_SHARE * abs(view(self._site.foot)), shortest), longest)

    def _forces(self, canvas: Canvas, view: View, loads: dict[str, Load], base: Path) -> None:
        """Arrows show where each force acts and which way, and not how large it is."""
        length = self._arrow(view)
        for name, load in loads.items():
            at, ahead, text = view(load.at), load.direction, self._words(f"spiral.{name}")
            if name == "adhesion":
                self._shear(canvas, at / 2, ahead, name)
            elif name == "weight":
                tip = at + 0.65 * length * ahead
                canvas.dot(at)
                drafting.arrow(canvas, at, tip, FORCE)
                canvas.label(text, spots.around((at + tip) / 2, 1), BODY)
            else:
                pen, tail = ACCENT if name == "force" else FORCE, at - length * ahead
                drafting.arrow(canvas, tail, at - parts.TIP_GAP * ahead, pen)
                toward = -1 + 1j if name == "force" else -ahead
                canvas.label(text, spots.around(tail, toward, 0.8), BODY, pen.ink)
                canvas.make_room(tail - 4 * ahead)
        self._lean(canvas, view(loads["force"].at), length)
        if self._site.cohesion:
            for share in _COHESION_AT:
                index = round(share * (len(base) - 1))
                backward = unit(base[index - 1] - base[index + 1])
                self._shear(
                    canvas, base[index], backward, "cohesion" if share == _COHESION_AT[-1] else "", 1j
                )

    def _lean(self, canvas: Canvas, at: complex, length: float) -> None:
        """The angle of wall friction, between the wall's force and the normal to the back."""
        friction = self._problem.soil.wall_friction
        if abs(friction) < _LEAST_LEAN or length < _SHORTEST_ARROW_WITH_ANGLE:
            return
        normal = bearing(-1j * self._site.foot) % 360
        text = parts.symbol_of(self._words("value.wall_friction", value=friction))
        radii = (0.75 * length, 0.9 * length, 0.6 * length)
        drafting.angle(
            canvas, at, normal, normal - friction, text, radii, arm=normal, beside=True, optional=True
        )

    def _shear(self, canvas: Canvas, at: complex, ahead: complex, name: str, side: complex = -1j) -> None:
        """A small arrow along a face, outside the body."""
        outward = side * ahead
        middle, half = at + _SHEAR_GAP * outward, _SHEAR_ARROW * ahead / 2
        drafting.arrow(canvas, middle - half, middle + half, LOAD)
        if name:
            canvas.label(self._words(f"spiral.{name}"), spots.around(middle, outward), SMALL)

    def _arm(self, canvas: Canvas, pole: complex, at: complex, ahead: complex, number: int) -> None:
        """The perpendicular from the pole to a force's line."""
        corner = at + distance_along(pole - at, ahead) * ahead
        canvas.line((at, corner), _LINE_OF_ACTION)
        if abs(corner - pole) > _LEAST_ARM:
            canvas.line((pole, corner), _ARM)
            drafting.right_angle(canvas, corner, pole - corner, at - corner, _ARM)
            text = named(self._words("spiral.arm", number=number), "arm", str(number))
            outward = math.copysign(1, (corner - at).real) * abs(ahead.real)
            toward: complex = outward if number == 1 else -outward
            if abs(ahead.imag) > abs(ahead.real):  # a steep force has a level arm
                toward = 1j
            place = pole + 0.62 * (corner - pole)
            canvas.label(text, spots.around(place, toward), SMALL, "blue")
            canvas.make_room(place - 5)

    def _level_arm(self, canvas: Canvas, pole: complex, at: complex, level: float, number: int) -> None:
        """That of an upright force, as a dimension over the drawing."""
        ends = complex(pole.real, level), complex(at.real, level)
        canvas.lines([(pole, ends[0] + 1j), (at, ends[1] + 1j)], _LINE_OF_ACTION)
        with canvas.dimensioning(*ends):
            canvas.line(ends, _ARM._replace(width=FINE))
            if abs(ends[1] - ends[0]) > _SHEAR_ARROW:
                for end, other in (ends, ends[::-1]):
                    drafting.arrowhead(canvas, end, end - other, _ARM)
            text = named(self._words("spiral.arm", number=number), "arm", str(number))
            middle = (ends[0] + ends[1]) / 2
            canvas.label(text, spots.around(middle, 1j), SMALL, "blue")
        canvas.make_room(middle + 4j)

    def _toward_pole(self, canvas: Canvas, start: complex, pole: complex, length: float) -> None:
        """The reaction's line, as far as the sheet allows."""
        end = start + (abs(start) + length / 3) * unit(pole - start)
        canvas.line((start, end), DIMENSION.dashed)
        drafting.arrowhead(canvas, end, pole - start, DIMENSION)
        canvas.label(self._words("spiral.to-pole"), spots.around(end, 1j), SMALL)
        canvas.make_room(end - 4, end + 4j)
