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
from poncelet.geometry.plane import distance_left
from poncelet.problem.body.structure import structure_of
from poncelet.problem.model import Problem
from poncelet.sheet import drafting
from poncelet.sheet.canvas import LETTERS, Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.marks import unit
from poncelet.sheet.style import ACCENT, BODY, BOUNDARY, CONSTRUCTION, DIMENSION, FORCE, LETTER, SMALL, THIN
from poncelet.statics.results import StabilityResult
from poncelet.statics.stability.forces import heads
from poncelet.statics.stability.verdicts import loading_name
from poncelet.statics.stability.working import EARTH_FORCES, WEIGHTS, StabilityWorking, WallForce

# Millimetres on the sheet.
_LOWEST_WITH_ARMS = 40  # they would bury a lower wall, and are in the table
_PAST_HEEL = 22  # the least ground behind a virtual back
_GROUND_RISE = 20  # steep ground stops at this height, before it outgrows the wall
_ARROW, _SHORT_ARROW, _SHORTEST_ARROW = 17.0, 10.0, 5.0
_TIP_GAP = 0.25  # keeps an arrow's tip off the outline
_UPLIFT = 6.0  # its greater ordinate
_UNDER_SLAB = 5.5  # the tip of the slab's weight
_DEEPEST_LAYER = 22  # under the base; a deeper one is in the notes alone
_ARM_TEXT = 24.0  # in front of the toe, for the value of an arm too short to hold it
_ARM_SPACING, _OFF_LINE = 6.0, 2.5  # between level arms, and from one to a level line of the site
_CLEAR_OF_RESULTANT = 2.5

_MOST_WEIGHTS, _MOST_ARMS = 7, 4  # past these the layers' weights, and their arms, are in the table only


class Room(NamedTuple):
    """The widths of the ground shown, in mm, and how much is written on the drawing."""

    front: float
    back: float
    has_values: bool = True  # beside the forces' names
    has_arms: bool = True
    has_sizes: bool = True  # the angles, and the dimensions besides the height and the base


class FreeBody:
    """Drawn in the file's axes. The thrusts stand on the soil's side, and the base pressure below."""

    def __init__(
        self, desk: Desk, worked: Problem, result: StabilityResult, scale: float, room: Room
    ) -> None:
        wall = structure_of(worked)
        assert wall.given.stability
        self.worked, self.problem, self.body, self.room = worked, wall.given, wall.given.stability, room
        self.working, self.state = StabilityWorking.of(result), drawn_state(result)
        self.balance, self.weights = self.working.balance, self.working.balance.named(*WEIGHTS)
        self.words, self.canvas, self.view = desk.words, desk.canvas(), View(scale)
        self.section = site.wall(self.canvas, self.view, self.problem)
        self.toe, self.heel = self.section.toe, self.section.heel
        self.virtual_back = self.view.about(wall.origin).path(*wall.virtual_back)
        self.canvas.fill(self.view.about(wall.origin).path(*wall.carried), "pale-green", name="soil-on-heel")
        self.detailed = len(worked.wall.faces) <= dimensions.MOST_FACES
        self.has_arms = room.has_arms and self.detailed and -self.toe.imag >= _LOWEST_WITH_ARMS
        self.right = max(corner.real for corner in self.section.back) + room.back
        self.lowest = self.toe.imag  # that anything has reached so far

    def everything(self) -> Canvas:
        drafting.point(self.canvas, self.toe, "O", self.words("stability.toe"), -1 - 1j)
        left = front.draw(
            self.canvas, self.view, self.words, self.problem, self.room.front, valued=self.room.has_values
        )
        self._ground(left)
        if self.room.has_sizes:
            dimensions.crest(self.canvas, self.view, self.words, self.body)
            dimensions.batters(self.canvas, self.view, self.words, self.problem, self.body)
        self._weights()
        self._forces()
        landing = self._resultant()
        left = min(left, landing.real if landing else left)
        if self.room.has_sizes:
            left = front.depths(self.canvas, self.view, self.words, self.problem, left)
        if self.has_arms:
            left = self._arms(left)
        self._heights(left - ROW)
        self._base(landing)
        return self.canvas

    def _ground(self, left: float) -> None:
        problem, mm = self.problem, self.view.mm
        end = terrain.within_reach(problem, (self.right - 4) / mm, _GROUND_RISE / mm)
        if self.virtual_back:  # however steep, it must cover the heel, and it has risen there already
            end = terrain.within_reach(problem, end, _GROUND_RISE / 2 / mm)
            end = max(end, min(self.heel.real + _PAST_HEEL, self.right - 4) / mm)
            self.canvas.line(self.virtual_back, THIN._replace(layer="wall").dashed)
            if self.room.has_sizes:
                site.name_virtual_back(self.canvas, self.words, *self.virtual_back)
        terrain.draw(self.canvas, self.view, self.words, problem, end, -problem.wall.height)
        if self.room.has_sizes and not problem.ground.profile:
            site.slope_angle(
                self.canvas, self.words, problem, abs(complex(end, problem.ground.level(end))) * mm
            )
        for slide in self.working.slides[:_MOST_ARMS]:
            if slide.depth * mm <= _DEEPEST_LAYER:
                level = self.lowest = self.toe.imag - slide.depth * mm
                start, stop = complex(min(left, self.toe.real - ROW), level), complex(end * mm, level)
                self.canvas.line((start, stop), BOUNDARY)
                name = self.words("terrain.layer", number=slide.soil.layer)
                self.canvas.label(
                    name, spots.along(complex(self.heel.real, level), stop, 0.9, side=-1), SMALL, "earth"
                )

    def _weights(self) -> None:
        """A slab's comes out under the base, clear of the resultant."""
        shown = (
            self.weights if len(self.weights) <= _MOST_WEIGHTS else self.weights[: 1 + bool(self.body.slab)]
        )
        longest = (
            _ARROW if len(self.weights) == 1 else min(max(-self.toe.imag / 7, _SHORTEST_ARROW), _SHORT_ARROW)
        )
        for weight in (*shown, *self.balance.named("water-weight")):
            tail = centroid = self.view(weight.at)
            tip = centroid - 1j * min(longest, max(0.55 * (centroid - self.toe).imag, _SHORTEST_ARROW))
            if self._is_slab(weight):
                tip = complex(centroid.real, self.toe.imag - _UNDER_SLAB)
                tail = complex(centroid.real, self.toe.imag) if self._resultant_passes(centroid) else centroid
                self.lowest = min(self.lowest, tip.imag)
            ink = "blue" if weight.name == "water-weight" else "black"
            drafting.arrow(self.canvas, tail, tip, FORCE._replace(ink=ink))
            if tail == centroid:
                index = {"weight": "", "part": f"-{weight.face}"}.get(weight.name, f"-{weight.name}")
                self.canvas.dot(centroid, f"centroid{index}", ink)
            symbol = force_symbol(self.words, weight, in_full=len(self.weights) == 1)
            size = LETTER if weight.name == "weight" and not weight.lightened else BODY
            self.canvas.label(symbol, spots.around(tip + 2j, 1, 0.8), size, ink, LETTERS)

    def _is_slab(self, weight: WallForce) -> bool:
        return bool(self.body.slab) and weight is self.weights[1]

    def _forces(self) -> None:
        long = _ARROW if self.room.has_sizes else _SHORT_ARROW
        for force in self.balance.named(*EARTH_FORCES):
            self._push(force, long, valued=self.detailed and self.room.has_values)
        for force in (*self.balance.named("adhesion"), *filter(None, [self.working.front])):
            self._push(force, _SHORT_ARROW)
        for force in self.balance.named("water", "front-water"):
            self._push(force, _SHORT_ARROW, "blue")
        for force in self.balance.named("inertia"):
            centroid = self.view(force.at)
            drafting.arrow(self.canvas, centroid, centroid - _SHORT_ARROW, FORCE)
            self.canvas.label(
                force_symbol(self.words, force), spots.around(centroid - 7, -1j, 1), BODY, rank=LETTERS
            )
        for force in self.balance.named("uplift"):
            self._uplift(force)

    def _push(self, force: WallForce, length: float, ink: str = "black", *, valued: bool = False) -> None:
        """An arrow that ends where the force acts. One that runs along its face stands beside that."""
        at, backward = self.view(force.at), unit(complex(force.horizontal, force.vertical))
        at += 1.5 if force.name == "adhesion" else 0
        tail, text = at + length * backward, force_symbol(self.words, force)
        drafting.arrow(self.canvas, tail, at + _TIP_GAP * backward, FORCE._replace(ink=ink))
        if valued:
            text = self.words(
                "stability.force", symbol=text, value=math.hypot(force.horizontal, force.vertical)
            )
        if self.detailed or not force.face or force.name in EARTH_FORCES:
            self.canvas.label(text, spots.around(tail, backward, 0.8), BODY, ink, LETTERS)

    def _uplift(self, force: WallForce) -> None:
        pressures = heads(self.worked, self.body, self.working.active)
        at_toe, at_heel = (-1j * _UPLIFT * pressure / max(pressures) for pressure in pressures)
        corners = tuple(dict.fromkeys((self.toe, self.toe + at_toe, self.heel + at_heel, self.heel)))
        self.canvas.fill(corners, "blue-tint", name="uplift")
        self.canvas.line(corners, CONSTRUCTION)
        self._push(force, _UPLIFT + 5, "blue")
        for pressure, at, way in zip(
            pressures, (self.toe + at_toe, self.heel + 0.6 * at_heel), (-1, 1), strict=True
        ):
            if pressure:
                self.canvas.label(
                    self.words("stability.head", value=pressure), spots.around(at, way, 2), SMALL, "blue"
                )
        self.lowest = min(self.lowest, self.toe.imag - 2 * _UPLIFT)

    def _landing(self) -> complex | None:
        """Where the resultant meets the level of the base. One that lands far away is left to the verdict."""
        eccentricity = self.state.bearing.eccentricity
        if eccentricity is None or abs(eccentricity) > (self.balance.width + self.problem.wall.height) / 2:
            return None
        return (self.toe + self.heel) / 2 - eccentricity * self.view.mm

    def _resultant_passes(self, point: complex) -> bool:
        """So near that the two would merge. A weight is then slid down its line, to hang from the base."""
        at, upward = self._landing(), unit(complex(self.state.horizontal, self.state.vertical))
        return at is not None and abs(distance_left(point - at, upward)) < _CLEAR_OF_RESULTANT

    def _resultant(self) -> complex | None:
        at, backward = self._landing(), unit(complex(self.state.horizontal, self.state.vertical))
        if at is None:
            return None
        tail = at + backward * min(_ARROW, max(0.2 * -self.toe.imag, 8))
        drafting.arrow(self.canvas, tail, at + 0.6 * backward, ACCENT)
        self.canvas.dot(at, "R", "accent")
        places = spots.around((at + 2 * tail) / 3, 1j * backward, 0.8)
        self.canvas.label(self.words("stability.resultant"), places, LETTER, "accent", LETTERS)
        if not self.toe.real <= at.real <= self.heel.real:
            self.canvas.line((at, self.toe if at.real < self.toe.real else self.heel), DIMENSION.dashed)
        return at

    def _arms(self, left: float) -> float:
        """The level arms run from the vertical over the toe, and the heights stand outside the wall."""
        thrusts = sorted(self.balance.named(*EARTH_FORCES), key=lambda force: force.arm.imag)
        x, levels = self.heel.real + 1, [self.view(force.at).imag for force in self.balance.named("inertia")]
        for force in thrusts:
            at = self.view(force.at)
            x, left = (x + ROW, left) if self.virtual_back else (left - ROW, left - ROW)
            if not self.virtual_back:
                levels.append(at.imag)
                self._arm(force, "x", at, complex(self.toe.real, at.imag))
                at = complex(min(at.real, self.toe.real), at.imag)
            self.canvas.line((at, complex(x + math.copysign(1.5, x - at.real), at.imag)), DIMENSION)
            self._arm(force, "y", complex(x, self.toe.imag), complex(x, at.imag))
        self.right = max(self.right, x + ROW - 1)
        weights = [
            weight for weight in self.weights if not self._is_slab(weight) and weight.name != "toe-soil"
        ]
        for weight in sorted(
            weights if len(weights) <= _MOST_ARMS else weights[:1], key=lambda one: one.at.imag
        ):
            levels.append(self._weight_arm(weight, levels))
        self.canvas.line((self.toe, complex(self.toe.real, max(levels) + 1.5)), DIMENSION)
        return (
            min(left, self.toe.real - _ARM_TEXT + ROW)
            if weights[0].arm.real * self.view.mm < _ARM_TEXT
            else left
        )

    def _weight_arm(self, weight: WallForce, taken: list[float]) -> float:
        """At the level of its centroid, or raised clear of the other arms. Returns that level."""
        centroid, problem = self.view(weight.at), self.problem
        depths = [-soil.top.imag for soil in problem.soils[1:]] + (
            [problem.water.depth] if problem.water else []
        )
        depths = depths if self.virtual_back and len(depths) <= _MOST_ARMS else []
        depths += [
            problem.wall.height - height for height in (self.body.embedment, self.body.front_water) if height
        ]
        lines = [(level, _ARM_SPACING) for level in taken] + [
            (-depth * self.view.mm, _OFF_LINE) for depth in depths
        ]
        level = max(
            centroid.imag, self.toe.imag + (self.body.slab * self.view.mm + 9 if self.body.slab else 0)
        )
        for other, spacing in sorted(lines):
            level = other + spacing if abs(level - other) < spacing else level
        end = complex(centroid.real, level)
        if level > centroid.imag:
            self.canvas.line((centroid + 1j, end + 1.5j), DIMENSION)
        self._arm(weight, "x", end, complex(self.toe.real, level))
        return level

    def _arm(self, force: WallForce, axis: str, start: complex, end: complex) -> None:
        index = str(force.face or self.words.say(f"stability.index-{force.name}"))
        if force.face and force.name in EARTH_FORCES and len(self.weights) > 1:
            index = self.words.say(f"stability.index-{force.name}") + index
        value = force.arm.real if axis == "x" else force.arm.imag
        measure(self.canvas, start, end, self.words(f"stability.arm-{axis}", index=index, value=value))

    def _heights(self, left: float) -> None:
        """The wall's on the open side; on the soil's, the virtual back's or else each face's."""
        canvas, words, faces = self.canvas, self.words, self.problem.wall.faces
        if self.room.has_sizes and dimensions.levels(canvas, self.view, words, self.body, left):
            left -= ROW
        text = words(
            "stability.wall-height" if self.virtual_back else "value.height", value=self.problem.wall.height
        )
        drafting.dimension(
            canvas, complex(left, self.toe.imag), complex(left), text, (self.toe, self.section.crest)
        )
        if self.virtual_back and self.room.has_arms:
            text, feet = (
                words("stability.back-height", value=self.worked.wall.height),
                self.virtual_back[::-1],
            )
            drafting.dimension(
                canvas, *(complex(self.right + 1, foot.imag) for foot in feet), text, feet, side=-1
            )
        elif len(faces) > 1 and self.detailed and self.room.has_sizes and not self.body.is_outlined:
            for number, (face, (top, foot)) in enumerate(
                zip(faces, pairwise(self.section.back), strict=True), 1
            ):
                text = words("stability.face-height", face=str(number), value=face.height)
                ends = complex(self.right, foot.imag), complex(self.right, top.imag)
                drafting.dimension(canvas, *ends, text, (foot, top) if number == 1 else (foot,), side=-1)
                canvas.make_room(ends[0] + 6)

    def _next_row(self) -> complex:
        """From the base down to it."""
        self.lowest -= ROW
        return 1j * (self.lowest - self.toe.imag)

    def _base(self, landing: complex | None) -> None:
        canvas, words, toe, heel, bearing = self.canvas, self.words, self.toe, self.heel, self.state.bearing
        middle, sized = (toe + heel) / 2, self.room.has_sizes
        if sized and dimensions.widths(canvas, self.view, words, self.body, self.lowest - ROW):
            self._next_row()
        if sized and landing is not None:
            below, text = self._next_row(), words("stability.eccentricity", value=bearing.eccentricity)
            measure(canvas, landing + below, middle + below, text, (landing, middle))
        below = self._next_row()
        drafting.dimension(
            canvas, toe + below, heel + below, words("stability.base", value=self.balance.width), (toe, heel)
        )
        if not bearing.pressure:
            return
        origin = toe + below - 4j
        self.lowest = base_pressure.draw(
            canvas, self.view, words, bearing.pressure, origin, heel.real, small=not sized
        )
        if sized and any(one.state == self.state for one in self.working.capacities):
            width, below = self.balance.width - 2 * abs(bearing.eccentricity or 0), self._next_row()
            start = below + (toe if (bearing.eccentricity or 0) >= 0 else heel - width * self.view.mm)
            ends = start, start + width * self.view.mm
            drafting.dimension(
                canvas, *ends, words("stability.effective", value=width), [end + 5j for end in ends]
            )
        if name := loading_name(self.balance, self.state):
            at = complex(middle.real, self.lowest - 3.5)
            canvas.label(
                words(name.key, **name.values), spots.among([at, at - 2j], leader=False), SMALL, "blue"
            )
            canvas.make_room(at - 2j)
