"""A wall as a free body, with its forces, their arms and the pressure under it."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from poncelet.figures.layout.composer import Composer
from poncelet.figures.layout.view import View
from poncelet.figures.parts import site, terrain
from poncelet.figures.wall import base_pressure
from poncelet.figures.wall.dimensions import ROW, measure
from poncelet.figures.wall.stability_notes import force_symbol
from poncelet.problem.model import GravityWall, Problem
from poncelet.sheet import drafting
from poncelet.sheet.canvas import LETTERS, Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.marks import unit
from poncelet.sheet.style import ACCENT, BODY, CONSTRUCTION, DIMENSION, FORCE, LETTER, SMALL
from poncelet.statics.results import StabilityResult
from poncelet.statics.stability.working import EARTH_FORCES, StabilityWorking, WallForce
from poncelet.statics.water import pressure_at_heel

# Millimetres on the sheet.
_LOWEST_WITH_ARMS = 45  # they would bury a lower wall, and are in the table
_LOWEST_WITH_FEW_ARMS, _FEW_FORCES = 40, 2  # the weight and one thrust
_PAST_HEEL = 22  # the least ground behind a virtual back
_GROUND_RISE = 20  # steep ground stops at this height, before it outgrows the wall
_ARROW, _SHORT_ARROW, _INERTIA_ARROW = 17.0, 11, 10
_SHORTEST_WEIGHT_ARROW, _SHORTEST_RESULTANT_ARROW = 5, 8
_TIP_GAP = 0.25  # keeps an arrow's tip off the outline
_UPLIFT = 6.0  # the ordinate of the uplift at the heel
_ARC_RADII = (14, 17, 20, 11)  # for an angle, best first
_SMALLEST_ARC = 8
_ARM_SHIFTS = (0, 2, -2, 4, -4, ROW)  # of the weight's arm from the centroid's level, best first
_ARM_CLEARANCE = 6.0  # two arms so far apart do not crowd each other

_DOWN = 270  # degrees
_ARC_SHARE = 0.6  # of a face's length, the most that its angle's arc may take
_MOST_DIMENSIONED_FACES = 5  # past this the arms are in the table only


class Room(NamedTuple):
    """The widths of the ground shown, in mm, and how much is written on the drawing."""

    front: float
    back: float
    has_values: bool = True  # beside the forces' names
    has_arms: bool = True
    has_sizes: bool = True  # the angles, and the dimensions besides the height and the base


class FreeBody:
    """Forces and face heights stand on the soil's side, arms on the open side, the base pressure below."""

    def __init__(
        self,
        composer: Composer,
        problem: Problem,
        body: GravityWall,
        result: StabilityResult,
        scale: float,
        room: Room,
    ) -> None:
        self.problem, self.body, self.result, self.room = problem, body, result, room
        self.working = StabilityWorking.of(result)
        self.balance = self.working.balance
        self.words, self.canvas, self.view = composer.words, composer.canvas(), View(scale)
        self.section = site.wall(self.canvas, self.view, problem)
        self.back, self.toe, self.crest = self.section.back, self.section.toe, self.section.crest
        self.heel = self.back[-1]
        lowest = _LOWEST_WITH_FEW_ARMS if len(self.balance.forces) <= _FEW_FORCES else _LOWEST_WITH_ARMS
        self.has_arms = room.has_arms and problem.wall.height * self.view.mm >= lowest
        self.right = max(corner.real for corner in self.back) + room.back
        self.detailed = len(problem.wall.faces) <= _MOST_DIMENSIONED_FACES
        # The uplift stands between the base and its dimensions.
        self.under_room = 2 * _UPLIFT if self._forces_of_kind("uplift") else 0.0

    def _forces_of_kind(self, name: str) -> list[WallForce]:
        """The forces of one kind that meet the wall; with tension in the soil one may pass clear of it."""
        back = self.result.virtual_back
        height = max(back.height if back else 0, self.problem.wall.height)
        return [
            force for force in self.balance.forces if force.name == name and 0 <= force.arm.imag <= height
        ]

    def everything(self) -> Canvas:
        drafting.point(self.canvas, self.toe, "O", self.words("stability.toe"), -1 - 1j)
        self._ground()
        if self.room.has_sizes:
            self._faces()
        self._forces()
        self._arms_and_height(min(self._resultant(), self._front_soil()))
        self._base()
        return self.canvas

    def _ground(self) -> None:
        problem, mm = self.problem, self.view.mm
        end = terrain.within_reach(problem, (self.right - 4) / mm, _GROUND_RISE / mm)
        if self.body.slab:  # however steep, it must cover the heel, and it has risen there already
            end = terrain.within_reach(problem, end, _GROUND_RISE / 2 / mm)
            end = max(end, min(self.heel.real + _PAST_HEEL, self.right - 4) / mm)
        terrain.draw(self.canvas, self.view, self.words, problem, end, -problem.wall.height)
        if self.room.has_sizes and not problem.ground.profile:
            site.slope_angle(
                self.canvas, self.words, problem, abs(complex(end, problem.ground.level(end))) * mm
            )
        if self.body.crest_width and self.room.has_sizes:
            text = self.words("stability.crest", value=self.body.crest_width)
            drafting.dimension(self.canvas, self.crest + 8j, 8j, text, (self.crest, 0j))

    def _front_batter(self) -> None:
        front = self.body.front_batter
        if front:
            text = self.words("stability.front-batter", value=front)
            drafting.angle(
                self.canvas, self.crest, _DOWN, _DOWN - front, text, _ARC_RADII, arm=_DOWN, beside=True
            )

    def _faces(self) -> None:
        faces = self.problem.wall.faces
        self._front_batter()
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
            largest = _ARC_SHARE * abs(foot - top)
            fitting = [radius for radius in (*_ARC_RADII, _SMALLEST_ARC) if radius < largest]
            radii: Sequence[float] = fitting or [largest]
            text = self.words("stability.face-batter", face=index, value=batter)
            drafting.angle(self.canvas, top, _DOWN, _DOWN + batter, text, radii, arm=_DOWN, beside=True)

    def _weights(self) -> None:
        weight = self.balance.forces[0]
        centroid = self.view(weight.at)
        tip = centroid - 1j * min(_ARROW, max(0.55 * (centroid - self.toe).imag, _SHORTEST_WEIGHT_ARROW))
        drafting.arrow(self.canvas, centroid, tip, FORCE)
        self.canvas.dot(centroid, "centroid")
        places = spots.around(tip + 2j, 1, 0.8)
        self.canvas.label(
            force_symbol(self.words, weight),
            places,
            LETTER if weight.name == "weight" else BODY,
            rank=LETTERS,
        )

    def _forces(self) -> None:
        self._weights()
        for force in self._earth_forces():
            self._thrust(force)
        for force in self._forces_of_kind("water"):
            self._water(force, _SHORT_ARROW)
        for force in self._forces_of_kind("inertia"):
            centroid = self.view(force.at)
            drafting.arrow(self.canvas, centroid, centroid - _INERTIA_ARROW, FORCE)
            self.canvas.label(
                force_symbol(self.words, force), spots.around(centroid - 7, -1j, 1), BODY, rank=LETTERS
            )
        for force in self._forces_of_kind("uplift"):
            self._uplift(force)

    def _earth_forces(self) -> list[WallForce]:
        return [force for force in self.balance.forces if force.name in EARTH_FORCES]

    def _water(self, force: WallForce, length: float) -> None:
        at, backward = self.view(force.at), unit(complex(force.horizontal, force.vertical))
        tail = at + length * backward
        drafting.arrow(self.canvas, tail, at + _TIP_GAP * backward, FORCE._replace(ink="blue"))
        if self.detailed or force.name == "uplift":
            places = spots.around(tail, backward, 0.8)
            self.canvas.label(force_symbol(self.words, force), places, LETTER, "blue", LETTERS)

    def _uplift(self, force: WallForce) -> None:
        corners = self.toe, self.heel - 1j * _UPLIFT, self.heel
        self.canvas.fill(corners, "blue-tint", name="uplift")
        self.canvas.line(corners, CONSTRUCTION)
        self._water(force, _UPLIFT + 5)
        text = self.words("stability.head", value=pressure_at_heel(self.problem, self.working.active))
        self.canvas.label(text, spots.around(self.heel - 0.6j * _UPLIFT, 1, 2), SMALL, "blue")

    def _thrust(self, force: WallForce) -> None:
        at, backward = self.view(force.at), unit(complex(force.horizontal, force.vertical))
        front = force is self.working.front
        tail = at + backward * (_SHORT_ARROW if front or not self.room.has_sizes else _ARROW)
        drafting.arrow(self.canvas, tail, at + _TIP_GAP * backward, FORCE)
        text = force_symbol(self.words, force)
        if self.detailed and self.room.has_values and not front:
            size = math.hypot(force.horizontal, force.vertical)
            text = self.words("stability.force", symbol=text, value=size)
        self.canvas.label(text, spots.around(tail, backward, 0.8), LETTER if front else BODY, rank=LETTERS)

    def _resultant_line(self) -> complex:
        """Its direction, from the base upward."""
        return unit(complex(self.result.driving, self.balance.vertical + self.balance.load_vertical))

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
        backward = self._resultant_line()
        tail = at + backward * min(_ARROW, max(0.2 * -self.toe.imag, _SHORTEST_RESULTANT_ARROW))
        drafting.arrow(self.canvas, tail, at + 0.6 * backward, ACCENT)
        self.canvas.dot(at, "R", "accent")
        places = spots.around((at + 2 * tail) / 3, 1j * backward, 0.8)
        self.canvas.label(self.words("stability.resultant"), places, LETTER, "accent", LETTERS)
        if not self.toe.real <= at.real <= self.heel.real:
            self.canvas.line((at, self.toe if at.real < self.toe.real else self.heel), DIMENSION.dashed)
        if self.room.has_sizes:
            text = self.words("stability.eccentricity", value=result.eccentricity)
            below = -1j * (ROW + self.under_room)
            measure(self.canvas, at + below, middle + below, text, (at, middle))
        return at.real

    def _front_soil(self) -> float:
        """Returns the x from which the open side is free."""
        left = min(self.toe.real, self.crest.real)
        depth = self.body.embedment
        if not depth:
            return left - 2
        start = self.section.on_front(self.toe.imag + depth * self.view.mm)
        end = complex(left - self.room.front, start.imag)
        site.earth(self.canvas, (end, start))
        front = self.working.front
        if front:
            self._thrust(front)
        if not self.room.has_sizes:
            return end.real
        x, text = end.real - 3, self.words("stability.embedment", value=depth)
        ends = complex(x, self.toe.imag), complex(x, end.imag)
        measure(self.canvas, *ends, text)
        self.canvas.line((end - 1, ends[1] - 1.5), DIMENSION)
        return x

    def _arms_and_height(self, left: float) -> None:
        """Each force's arms about the toe, and the wall's height, in rows outward from the x `left`."""
        weight = self.balance.forces[0]
        earth = self._earth_forces()
        thrusts = sorted(earth, key=lambda force: force.arm.imag) if self.detailed and self.has_arms else []
        levels = [self.view(force.at).imag for force in thrusts]
        if self.has_arms:
            inertia = [self.view(force.at).imag for force in self._forces_of_kind("inertia")]
            self._weight_arm(weight, levels + inertia)
        for force, level in zip(thrusts, levels, strict=True):
            left -= ROW
            at, over_toe = self.view(force.at), complex(self.toe.real, level)
            self._arm(force, "x", over_toe, at)
            self.canvas.line(
                (complex(min(at.real, over_toe.real), level), complex(left - 1.5, level)), DIMENSION
            )
            self._arm(force, "y", complex(left, self.toe.imag), complex(left, level))
        left -= ROW
        text = self.words("value.height", value=self.problem.wall.height)
        ends = complex(left, self.toe.imag), complex(left)
        drafting.dimension(self.canvas, *ends, text, (self.toe, self.crest))
        if self.body.front_batter and self.has_arms:
            highest = max([*levels, self.view(weight.at).imag + ROW])
            self.canvas.line((self.toe, complex(self.toe.real, highest + 1.5)), DIMENSION)

    def _weight_arm(self, weight: WallForce, taken: Sequence[float]) -> None:
        """At the level of the centroid, or as near to it as the other arms allow."""
        centroid = self.view(weight.at)

        def clearance(rise: float) -> float:
            return min([_ARM_CLEARANCE, *(abs(centroid.imag + rise - level) for level in taken)])

        rise = max(_ARM_SHIFTS, key=clearance)
        end = centroid + 1j * rise
        if rise > 0:
            self.canvas.line((centroid + 1j, end + 1.5j), DIMENSION)
        self._arm(weight, "x", complex(self.toe.real, end.imag), end)

    def _arm(self, force: WallForce, axis: str, start: complex, end: complex) -> None:
        kind = force.name if force.name in EARTH_FORCES else "weight"
        index = str(force.face or self.words.say(f"stability.index-{kind}"))
        value = force.arm.real if axis == "x" else force.arm.imag
        text = self.words(f"stability.arm-{axis}", index=index, value=value)
        if axis == "x":
            measure(self.canvas, end, start, text)
        else:
            measure(self.canvas, start, end, text)

    def _under_base(self, row: int) -> complex:
        return -1j * (row * ROW + self.under_room)

    def _base(self, row: int = 2) -> None:
        row = row if self.room.has_sizes else 1
        below, text = self._under_base(row), self.words("stability.base", value=self.result.base_width)
        drafting.dimension(self.canvas, self.toe + below, self.heel + below, text, (self.toe, self.heel))
        if self.balance.bearing.pressure:
            origin, pressure = self.toe + below - 4j, self.balance.bearing.pressure
            base_pressure.draw(
                self.canvas,
                self.view,
                self.words,
                pressure,
                origin,
                self.heel.real,
                small=not self.room.has_sizes,
            )
