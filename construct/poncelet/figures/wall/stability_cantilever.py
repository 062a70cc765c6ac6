"""A cantilever as a free body: its stem, slab and the soil on the heel, cut off along the virtual back."""

from poncelet.figures.parts import site
from poncelet.figures.wall.dimensions import ROW, measure
from poncelet.figures.wall.stability_body import FreeBody
from poncelet.geometry.plane import distance_left
from poncelet.problem.body.virtual_back import VirtualBack, on_virtual_back
from poncelet.sheet import drafting
from poncelet.sheet.canvas import LETTERS, Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.style import BODY, DIMENSION, FORCE
from poncelet.statics.stability.working import WallForce

# Millimetres on the sheet.
_WEIGHT_ARROW, _SHORTEST_WEIGHT_ARROW = 10.0, 5.0
_UNDER_SLAB = 5.5  # the tip of the slab's weight
_ARM_TEXT = 24.0  # in front of the toe, for the value of an arm too short to hold it
_THRUST_ARM = 8.0  # from the virtual back to the first thrust's height
_ARM_SPACING = 6.0  # between the weights' arms
_OFF_LINE = 2.5  # between an arm and a level line of the ground
_OVER_SLAB = 9.0  # kept free of arms, for the resultant
_CLEAR_OF_RESULTANT = 2.5
_ARROW_SHARE = 0.14  # of the wall's height

_MOST_WEIGHTS = 6  # past this the layers' weights are in the table only
_MOST_ARMS = 4


class Cantilever(FreeBody):
    """The weights' arms run from the vertical over the toe; the thrust's height stands on the soil's side."""

    def everything(self) -> Canvas:
        back = on_virtual_back(self.problem)
        assert isinstance(back, VirtualBack)
        self.back_height, self.top = back.wall.height, self.view(back.origin)
        self.stem = self.body.stem(self.problem.wall).mapped(self.view)
        self.weights = [force for force in self.balance.forces if force.name.endswith("part")]
        site.soil_on_heel(self.canvas, self.view, back)
        self.under_room = max(self.under_room, _UNDER_SLAB)
        if self.room.has_sizes:
            site.name_virtual_back(self.canvas, self.words, self.top, self.heel)
            self.under_room += ROW  # the toe and the heel take the first row under the base
        self.sizes_level = self.toe.imag - self.under_room
        return super().everything()

    def _faces(self) -> None:
        self._front_batter()
        index = self.words.say("stability.index-wall")
        self._batter(self.stem.top, self.stem.heel, self.problem.wall.faces[0].batter, index)

    def _weights(self) -> None:
        length = min(max(_ARROW_SHARE * -self.toe.imag, _SHORTEST_WEIGHT_ARROW), _WEIGHT_ARROW)
        shown = self.weights if len(self.weights) <= _MOST_WEIGHTS else self.weights[:2]
        for weight in shown:
            centroid = self.view(weight.at)
            tip = centroid - 1j * length
            if weight is self.weights[1]:  # the slab's comes out under the base, clear of the resultant
                tip = complex(centroid.real, self.toe.imag - _UNDER_SLAB)
            if weight is self.weights[1] and self._resultant_passes(centroid):
                drafting.arrow(self.canvas, complex(centroid.real, self.toe.imag), tip, FORCE)
            else:
                drafting.arrow(self.canvas, centroid, tip, FORCE)
                self.canvas.dot(centroid, f"centroid-{weight.face}")
            symbol = self.words("stability.part", face=str(weight.face))
            self.canvas.label(symbol, spots.around(tip + 2j, 1, 0.8), BODY, rank=LETTERS)

    def _resultant_passes(self, point: complex) -> bool:
        """So near that the two would merge. A weight is then slid down its line, to hang from the base."""
        if self.result.eccentricity is None:
            return False
        at = (self.toe + self.heel) / 2 - self.result.eccentricity * self.view.mm
        return abs(distance_left(point - at, self._resultant_line())) < _CLEAR_OF_RESULTANT

    def _arms_and_height(self, left: float) -> None:
        if self.has_arms:
            self._weight_arms()
            self._thrust_heights()
        left -= ROW
        if self.room.has_sizes:
            slab = self.toe + 1j * self.body.slab * self.view.mm
            start, end = complex(left, self.toe.imag), complex(left, slab.imag)
            size = self.words("stability.size", value=self.body.slab)
            measure(self.canvas, start, end, size, (self.toe, slab))
            left -= ROW
        if self.has_arms and self.weights[0].arm.real * self.view.mm < _ARM_TEXT:
            left = min(left, self.toe.real - _ARM_TEXT)
        text = self.words("stability.wall-height", value=self.problem.wall.height)
        drafting.dimension(
            self.canvas, complex(left, self.toe.imag), complex(left), text, (self.toe, self.crest)
        )

    def _weight_arms(self) -> None:
        """Each at its centroid's level, or raised clear of the others. The slab's is under the base."""
        stem, _, *soils = self.weights
        lowest = self.stem.toe.imag + _OVER_SLAB
        levels = [self.view(force.at).imag for force in self._forces_of_kind("inertia")]
        for weight in sorted(
            [stem, *soils] if len(soils) < _MOST_ARMS else [stem], key=lambda one: one.at.imag
        ):
            centroid = self.view(weight.at)
            level = max(centroid.imag, lowest)
            lines = [(taken, _ARM_SPACING) for taken in levels]
            lines += [(taken, _OFF_LINE) for taken in self._level_lines()]
            for taken, spacing in sorted(lines):
                if abs(level - taken) < spacing:
                    level = taken + spacing
            levels.append(level)
            end = complex(centroid.real, level)
            if level > centroid.imag:
                self.canvas.line((centroid + 1j, end + 1.5j), DIMENSION)
            self._part_arm(weight, complex(self.toe.real, level), end)
        self.canvas.line((self.toe, complex(self.toe.real, max(levels) + 1.5)), DIMENSION)

    def _level_lines(self) -> list[float]:
        """The water table and the layers' boundaries, along which an arm would be lost."""
        depths = [-soil.top.imag for soil in self.problem.soils[1:]]
        if self.problem.water:
            depths.append(self.problem.water.depth)
        return [-depth * self.view.mm for depth in depths] if len(depths) <= _MOST_ARMS else []

    def _part_arm(self, weight: WallForce, start: complex, end: complex) -> None:
        text = self.words("stability.arm-x", index=str(weight.face), value=weight.arm.real)
        measure(self.canvas, end, start, text)

    def _thrust_heights(self) -> None:
        x = self.heel.real + _THRUST_ARM
        thrusts = self._earth_forces()
        for force in sorted(thrusts, key=lambda force: force.arm.imag):
            at = self.view(force.at)
            self.canvas.line((at, complex(x + 1.5, at.imag)), DIMENSION)
            self._arm(force, "y", complex(x, self.heel.imag), complex(x, at.imag))
            x += ROW
        x = max(x, self.right + 1)
        text = self.words("stability.back-height", value=self.back_height)
        ends = complex(x, self.heel.imag), complex(x, self.top.imag)
        drafting.dimension(self.canvas, *ends, text, (self.heel, self.top), side=-1)

    def _base(self, row: int = 2) -> None:
        if self.has_arms:
            below = self._under_base(row)
            self._part_arm(self.weights[1], self.toe + below, (self.toe + self.heel) / 2 + below)
            self.canvas.line(
                ((self.toe + self.heel) / 2 - 1j, (self.toe + self.heel) / 2 + below - 1.5j), DIMENSION
            )
            row += 1
        level = self.sizes_level
        for size, foot, edge in (
            (self.body.toe, self.stem.toe, self.toe),
            (self.body.heel, self.stem.heel, self.heel),
        ):
            if size and self.room.has_sizes:
                start, end = complex(foot.real, level), complex(edge.real, level)
                feet = complex(foot.real, edge.imag), edge
                measure(self.canvas, start, end, self.words("stability.size", value=size), feet)
        super()._base(row)
