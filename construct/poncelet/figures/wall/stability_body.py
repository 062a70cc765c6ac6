"""A wall as a free body, with its forces, their arms and the pressure under it."""

import math
from itertools import pairwise
from typing import NamedTuple

from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.view import View
from poncelet.figures.parts import site, terrain
from poncelet.figures.wall import base_pressure, dimensions, front
from poncelet.figures.wall.dimensions import ROW, measure
from poncelet.figures.wall.stability_notes import drawn_state, force_symbol
from poncelet.problem.body.structure import structure_of
from poncelet.problem.model import Problem
from poncelet.sheet import drafting
from poncelet.sheet.canvas import LETTERS, NAMES, Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.marks import unit
from poncelet.sheet.style import ACCENT, BODY, BOUNDARY, DIMENSION, FORCE, LETTER, SMALL, THIN
from poncelet.statics.results import StabilityResult
from poncelet.statics.stability.forces import heads
from poncelet.statics.stability.working import EARTH_FORCES, WEIGHTS, StabilityWorking, WallForce

# Millimetres on the sheet.
_LOWEST_WITH_ARMS = 44  # they would bury a lower wall, and are in the table
_PAST_HEEL, _GROUND_RISE = 18, 14  # the least ground behind the wall, and where steep ground stops
_ARROW, _SHORT_ARROW, _SHORTEST_ARROW = 17.0, 10.0, 5.0
_UNDER_BASE = 5.0  # the tip of a slab's weight, and the greater ordinate of the uplift
_DEEPEST_LAYER = 22  # under the base; a deeper one is in the notes alone
_ARM_TEXT = 17.0  # in front of the toe, for the value of an arm too short to hold it
_ARM_SPACING = 5.5  # between an arm and any other level line

_MOST_WEIGHTS, _MOST_ARMS = 7, 4  # past these the layers' weights, and their arms, are in the table only
_OF_WATER = ("water", "front-water", "water-weight", "uplift")


class Room(NamedTuple):
    """The widths of the ground shown, in mm, and how much is written on the drawing."""

    front: float
    back: float
    has_values: bool = True  # beside the forces' names
    has_arms: bool = True
    has_sizes: bool = True  # the angles, and the dimensions besides the height and the base


class FreeBody:
    """Drawn in the file's axes. The thrusts stand on the soil's side, and the base pressure below."""

    def __init__(self, desk: Desk, worked: Problem, result: StabilityResult, scale: float, room: Room):
        wall, self.view = structure_of(worked), View(scale)
        assert wall.given.stability
        self.worked, self.problem, self.body, self.room = worked, wall.given, wall.given.stability, room
        self.working, self.state = StabilityWorking.of(result), drawn_state(result)
        self.balance, self.words, self.canvas = self.working.balance, desk.words, desk.canvas()
        self.tools = self.canvas, self.view, self.words
        self.section = site.wall(self.canvas, self.view, self.problem)
        self.toe, self.heel = self.section.toe, self.section.heel
        self.virtual_back = self.view.about(wall.origin).path(*wall.virtual_back)
        self.canvas.fill(self.view.about(wall.origin).path(*wall.carried), "pale-green", name="soil-on-heel")
        self.detailed = len(worked.wall.faces) <= dimensions.MOST_FACES
        self.rear = max(corner.real for corner in self.section.back)
        self.lowest = self.toe.imag  # that anything has reached so far

    def everything(self) -> Canvas:
        room, canvas = self.room, self.canvas
        drafting.point(canvas, self.toe, "O", self.words("stability.toe"), -1 - 1j)
        left = front.draw(*self.tools, self.problem, room.front, valued=room.has_values)
        self._ground(left)
        self._forces()
        landing = self._resultant()
        left = min(left, landing.real if landing else left)
        if room.has_sizes:
            dimensions.crest(*self.tools, self.body)
            dimensions.batters(*self.tools, self.problem, self.body)
            left = front.depths(*self.tools, self.problem, left)
        if room.has_arms and self.detailed and -self.toe.imag >= _LOWEST_WITH_ARMS:
            left = self._arms(left)
        self._heights(left - ROW)
        self._base(landing)
        return canvas

    def _ground(self, left: float) -> None:
        problem, mm, canvas = self.problem, self.view.mm, self.canvas
        end = terrain.within_reach(problem, (self.rear + self.room.back - 4) / mm, _GROUND_RISE / mm)
        if self.virtual_back:  # however steep, the ground must cover the heel
            end = max(end, (self.rear + min(_PAST_HEEL, self.room.back - 4)) / mm)
            canvas.line(self.virtual_back, THIN._replace(layer="wall").dashed)
        terrain.draw(*self.tools, problem, end, -problem.wall.height)
        if self.room.has_sizes and self.virtual_back:
            wish = spots.along(self.heel, self.virtual_back[0], 0.75, side=-1, leader=False)
            canvas.label(self.words("stability.virtual-back"), wish, SMALL, rank=NAMES)
        if self.room.has_sizes and not problem.ground.profile:
            site.slope_angle(canvas, self.words, problem, abs(complex(end, problem.ground.level(end))) * mm)
        for slide in [one for one in self.working.slides[:_MOST_ARMS] if one.depth * mm <= _DEEPEST_LAYER]:
            self.lowest = self.toe.imag - slide.depth * mm
            start, stop = (complex(x, self.lowest) for x in (min(left, self.toe.real - ROW), end * mm))
            canvas.line((start, stop), BOUNDARY)
            name = self.words("terrain.layer", number=slide.soil.layer)
            canvas.label(name, spots.along(start, stop, 1, side=-1), SMALL, "earth")

    def _forces(self) -> None:
        """The weights and the inertia start at their points, and the rest end there."""
        weights, height = self.balance.named(*WEIGHTS), -self.toe.imag
        longest = _ARROW if len(weights) == 1 else min(max(height / 7, _SHORTEST_ARROW), _SHORT_ARROW)
        for weight in (
            *weights[: 2 if len(weights) > _MOST_WEIGHTS else None],
            *self.balance.named("water-weight"),
        ):
            length = min(longest, max(0.55 * weight.arm.imag * self.view.mm, _SHORTEST_ARROW))
            if weight.part == "slab":  # it comes out under the base
                length = weight.arm.imag * self.view.mm + _UNDER_BASE
                self.lowest = min(self.lowest, self.toe.imag - _UNDER_BASE + 2)
            self._arrow(weight, -length, in_full=len(weights) == 1)
            index = {"weight": "", "part": f"-{weight.face}"}.get(weight.name, f"-{weight.name}")
            self.canvas.dot(self.view(weight.at), f"centroid{index}")
        for force in self.balance.named(*EARTH_FORCES):
            self._arrow(force, _ARROW if self.room.has_sizes else _SHORT_ARROW)
        for force in filter(None, [*self.balance.named("water", "adhesion"), self.working.front]):
            self._arrow(force, _SHORT_ARROW, shift=1.5 * (force.name == "adhesion"))
        for force in self.balance.named("front-water"):
            self._arrow(force, 0.7 * self.room.front)
        for force in self.balance.named("inertia"):
            self._arrow(force, -_SHORT_ARROW)
        for force in self.balance.named("uplift"):
            pressures = heads(self.worked, self.body, self.working.active)
            base_pressure.uplift(self.canvas, self.words, (self.toe, self.heel), pressures, _UNDER_BASE)
            clear = _UNDER_BASE if self.balance.weighing("slab") else 0  # of that weight's arrow
            self._arrow(force, ROW + (_UNDER_BASE - clear) / 2, shift=-1j * clear)
            self.lowest = min(self.lowest, self.toe.imag - _UNDER_BASE - 4)

    def _arrow(self, force: WallForce, length: float, shift: complex = 0, *, in_full: bool = True) -> None:
        """With a negative `length` it starts at its point."""
        at, backward = self.view(force.at) + shift, unit(complex(force.horizontal, force.vertical))
        free, ink = at + length * backward, "blue" if force.name in _OF_WATER else "black"
        ends = (free, at + site.TIP_GAP * backward) if length > 0 else (at, free)
        drafting.arrow(self.canvas, *ends, FORCE._replace(ink=ink))
        text, is_earth = force_symbol(self.words, force, in_full=in_full), force.name in EARTH_FORCES
        if is_earth and self.detailed and self.room.has_values:
            size = math.hypot(force.horizontal, force.vertical)
            text = self.words("stability.force", symbol=text, value=size)
        beside = 1j * backward * (1 if force.name == "water-weight" else -1)
        wish = (
            spots.around(free, backward, 0.8)
            if length > 0
            else spots.around(free + 2 * backward, beside, 0.8)
        )
        if self.detailed or is_earth or not force.face:
            self.canvas.label(text, wish, LETTER if force.name == "weight" else BODY, ink, LETTERS)

    def _resultant(self) -> complex | None:
        """Returns where it meets the level of the base. One that lands far away is left to the verdict."""
        eccentricity = self.state.bearing.eccentricity
        if eccentricity is None or abs(eccentricity) > (self.balance.width + self.problem.wall.height) / 2:
            return None
        at = (self.toe + self.heel) / 2 - eccentricity * self.view.mm
        backward = unit(complex(self.state.horizontal, self.state.vertical))
        tail = at + backward * min(_ARROW, max(0.2 * -self.toe.imag, 8))
        drafting.arrow(self.canvas, tail, at + 0.6 * backward, ACCENT)
        self.canvas.dot(at, "R", "accent")
        places = spots.around((at + 2 * tail) / 3, 1j * backward, 0.8)
        self.canvas.label(self.words("stability.resultant"), places, LETTER, "accent", LETTERS)
        if not self.toe.real <= at.real <= self.heel.real:
            self.canvas.line((at, self.toe if at.real < self.toe.real else self.heel), DIMENSION.dashed)
        return at

    def _arms(self, left: float) -> float:
        """The thrusts' heights stand on the side that is the freer. Returns the x of the last in front."""
        body, right = self.body, self.rear + 1
        behind = bool(self.virtual_back or body.embedment or body.front_water)
        taken = [self.view(force.at).imag for force in self.balance.named("inertia")]
        for force in sorted(self.balance.named(*EARTH_FORCES), key=lambda force: force.arm.imag):
            at = self.view(force.at)
            left, right = (left, right + ROW) if behind else (left - ROW, right)
            x = right if behind else left
            ends = complex(x, self.toe.imag), complex(x, at.imag)
            self._arm(
                force, "y", *ends, (self.heel, at) if behind else (self.toe, complex(self.toe.real, at.imag))
            )
            if not behind:
                taken.append(at.imag)
                self._arm(force, "x", at, complex(self.toe.real, at.imag))
        weights = self.balance.weighing("wall", "stem", "soil")
        levels = [soil.top.imag for soil in self.problem.soils[1:_MOST_ARMS] if self.virtual_back]
        levels += [-self.problem.water.depth] if self.problem.water and self.virtual_back else []
        levels += [body.shape.toe.imag + one for one in (body.slab, body.embedment, body.front_water) if one]
        for weight in sorted(
            weights[: 1 if len(weights) > _MOST_ARMS else None], key=lambda one: one.at.imag
        ):
            centroid = self.view(weight.at)
            level = centroid.imag
            for other in sorted([*taken, *(one * self.view.mm for one in levels)]):
                level = other + _ARM_SPACING if abs(level - other) < _ARM_SPACING else level
            taken.append(level)
            ends = complex(centroid.real, level), complex(self.toe.real, level)
            self._arm(weight, "x", *ends, (centroid,) if level > centroid.imag else ())
        self.canvas.line((self.toe, complex(self.toe.real, max(taken) + 1.5)), DIMENSION)
        is_short = weights[0].arm.real * self.view.mm < _ARM_TEXT + ROW
        return min(left, self.toe.real - _ARM_TEXT) if is_short else left

    def _arm(
        self, force: WallForce, axis: str, start: complex, end: complex, feet: tuple[complex, ...] = ()
    ) -> None:
        index = str(force.face or self.words.say(f"stability.index-{force.name}"))
        value = force.arm.real if axis == "x" else force.arm.imag
        measure(self.canvas, start, end, self.words(f"stability.arm-{axis}", index=index, value=value), feet)

    def _heights(self, left: float) -> None:
        """The wall's on the open side; on the soil's, the virtual back's or else each face's."""
        canvas, words, wall = self.canvas, self.words, self.problem.wall
        if self.room.has_sizes and dimensions.levels(*self.tools, self.body, left):
            left -= ROW
        text = words("stability.wall-height" if self.virtual_back else "value.height", value=wall.height)
        feet = self.toe, self.section.crest
        drafting.dimension(canvas, complex(left, self.toe.imag), complex(left), text, feet)
        spans = []
        if self.virtual_back and self.room.has_arms and self.virtual_back[0].imag:
            spans = [(words("stability.back-height", value=self.worked.wall.height), self.virtual_back)]
        elif len(wall.faces) > 1 and self.detailed and self.room.has_sizes and not self.body.is_outlined:
            for number, (face, ends) in enumerate(
                zip(wall.faces, pairwise(self.section.back), strict=True), 1
            ):
                spans.append((words("stability.face-height", face=str(number), value=face.height), ends))
        for text, (top, foot) in spans:
            start, end = (complex(self.rear + self.room.back, one.imag) for one in (foot, top))
            drafting.dimension(canvas, start, end, text, (foot, top), side=-1)

    def _base(self, landing: complex | None) -> None:
        canvas, words, toe, heel, sized = self.canvas, self.words, self.toe, self.heel, self.room.has_sizes
        below, middle = 1j * (self.lowest - toe.imag - ROW), (toe + heel) / 2
        if sized and dimensions.widths(*self.tools, self.body, (toe + below).imag):
            below -= 1j * (ROW - 1)
        if sized and landing is not None:
            text = words("stability.eccentricity", value=self.state.bearing.eccentricity)
            measure(canvas, landing + below, middle + below, text, (landing, middle), (heel - middle).real)
            below -= 1j * ROW
        text = words("stability.base", value=self.balance.width)
        drafting.dimension(canvas, toe + below, heel + below, text, (toe, heel))
        if self.state.bearing.pressure:
            base_pressure.draw(*self.tools, self.working, self.state, toe + below - 3j, small=not sized)
