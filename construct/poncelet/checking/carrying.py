"""The order in which results are worked out, and each as it follows from a student's earlier ones."""

import math
from collections.abc import Callable, Mapping
from typing import Any

from msgspec import structs

from poncelet.checking.wall_sums import WallSums, flattened
from poncelet.errors import Refusal
from poncelet.problem.model import SIDES, Problem
from poncelet.problem.model.measurements import Answer
from poncelet.statics.results import Solution, StabilityResult
from poncelet.statics.solving import solve

Drawn = Mapping[str, float]
"""By path, what a student's drawings gave, over the right value."""

_BEFORE_THE_FORCE = (
    *("seismic.angle", "seismic.static_force", "coefficient", "curved_coefficient"),
    *("crack_depth", "critical_width", "zones"),
)


class Worksheet:
    """A solution's values, worked through again with those of a student that `taken` accepts."""

    def __init__(self, solution: Solution, drawn: Drawn, taken: Callable[[str, Answer], Answer]) -> None:
        self.right = {path: value for path, value in flattened(solution.to_dict()) if value is not None}
        self.carried: dict[str, Any] = {}  # in the order of working
        self._theirs: dict[str, Any] = {}
        self._drawn, self._taken = drawn, taken
        self._solution("", solution)
        for number, case in enumerate(solution.cases):
            self._solution(f"cases.{number}.", case)
        self._rest("")

    def _put(self, path: str, carried: Any = None) -> None:
        """Without a value to carry, it depends on nothing that came before."""
        if path in self.right and path not in self.carried:
            usable = carried is not None and (not isinstance(carried, float) or math.isfinite(carried))
            self.carried[path] = carried if usable else self.right[path]
            self._theirs[path] = self._taken(path, self.carried[path])

    def _scale(self, path: str, factor: float) -> None:
        self._put(path, self.right.get(path, 0) * factor)

    def _rest(self, start: str) -> None:
        for path in self.right:
            if path.startswith(start):
                self._put(path)

    def _ratio(self, path: str) -> float:
        """Of their value to the right one."""
        return _over(self._theirs.get(path, 0), self.right.get(path, 0))

    def _departure(self, path: str) -> float:
        """Of their value to that which their earlier ones give."""
        return _over(self._theirs.get(path, 0), self.carried.get(path, 0))

    def _excess(self, path: str) -> float:
        return float(self._theirs.get(path, 0) - self.right.get(path, 0))

    def _solution(self, at: str, solution: Solution) -> None:
        for side in SIDES:
            if result := getattr(solution, side):
                faces = [f"{at}{side}.faces.{index}." for index in range(len(result.faces))]
                layers = [f"{at}{side}.layers.{index}." for index in range(len(result.layers))]
                self._side(f"{at}{side}.", faces, layers)
        if solution.stability:
            self._stability(at, solution.problem, solution.stability)
        if solution.problem.silo:
            self._silo(f"{at}silo.", solution.problem)

    def _side(self, at: str, faces: list[str], layers: list[str]) -> None:
        for name in _BEFORE_THE_FORCE:
            self._rest(at + name)
        for face in faces:
            self._rest(f"{face}points")
            self._scale(f"{face}slip_angle", self._drawn.get(f"{face}slip_angle", 1))
            self._put(f"{face}wedge_area")
            self._scale(f"{face}rebhann_area", self._drawn.get(f"{face}rebhann_area", 1))
        self._scale(f"{at}slip_angle", self._ratio(f"{faces[-1]}slip_angle"))
        factor = self._ratio(f"{at}coefficient")
        for path in self.right:
            if path.startswith(f"{at}diagram."):  # a depth, then a pressure
                self._scale(path, factor if path.endswith(".1") else 1)
        for layer in layers:
            self._scale(f"{layer}coefficient", factor)
            own = f"{layer}coefficient" in self.right
            self._force(layer, self._ratio(f"{layer}coefficient") if own else factor)
        if (total := self._resultant(at, layers)) != 1:
            factor = total
        for face in faces:
            by_area = self._ratio(f"{face}rebhann_area")
            self._force(face, self._drawn.get(f"{face}force", factor if by_area == 1 else by_area))
            self._put(f"{face}height_of_action")
        self._put(f"{at}elastic_force")
        self._scale(f"{at}force", self._resultant(at, faces))
        for name in ("horizontal", "vertical"):
            added = sum(self._excess(face + name) for face in faces)
            added += self._excess(f"{at}elastic_force") if name == "horizontal" else 0
            self._put(at + name, (self.right[at + name] + added) * self._departure(f"{at}force"))
        self._scale(f"{at}height_of_action", _over(_height(self._theirs, faces), _height(self.right, faces)))
        self._with_water(at)
        self._rest(at)

    def _force(self, at: str, factor: float) -> None:
        self._scale(f"{at}force", factor)
        for name in ("horizontal", "vertical"):
            self._scale(at + name, self._ratio(f"{at}force") * self._drawn.get(at + name, 1))

    def _resultant(self, at: str, parts: list[str]) -> float:
        """Of their forces on these parts of a side, over the right one."""
        right = complex(self.right[f"{at}horizontal"], self.right[f"{at}vertical"])
        across, down = (
            sum(self._excess(part + name) for part in parts) for name in ("horizontal", "vertical")
        )
        added = complex(across + self._excess(f"{at}elastic_force"), down)
        return _over(abs(right + added), abs(right))

    def _with_water(self, at: str) -> None:
        self._put(f"{at}water_force")
        added = self._excess(f"{at}horizontal") + self._excess(f"{at}water_force")
        total = self.right[f"{at}total_horizontal"] + added
        self._put(f"{at}total_horizontal", total)
        of_water = _moment(self.right, f"{at}total_") - _moment(self.right, at)
        moment = _moment(self._theirs, at) + of_water * self._ratio(f"{at}water_force")
        self._put(f"{at}total_height_of_action", moment / total if total else None)

    def _stability(self, case: str, problem: Problem, right: StabilityResult) -> None:
        at, side = f"{case}stability.", f"{case}{problem.loading_side}."
        for name in ("base_width", "virtual_back", "weight"):
            self._rest(at + name)
        wall = WallSums(problem, right)
        wall.weigh(self._ratio(f"{at}weight"), self._ratio(f"{at}virtual_back.soil_weight"))
        wall.load(self._theirs, side, 1)
        wall.load(self.right, side, -1)
        redone = wall.results()

        def put(name: str, factor: float = 1) -> float:
            """Gives how far their value is from that which is carried."""
            self._put(at + name, redone.get(name) and redone[name] * factor)
            return float(self._theirs.get(at + name, 0) - self.carried.get(at + name, 0))

        if more := put("driving"):
            wall.push(more, self._theirs.get(f"{side}total_height_of_action", 0))
            redone = wall.results()
        put("resisting")
        put("sliding_factor", self._departure(f"{at}resisting"))
        put("snip_allowed", self._departure(f"{at}resisting"))
        put("overturning_factor")
        if more := put("eccentricity"):
            wall.shift(more)
            redone = wall.results()
        for name in ("toe_pressure", "heel_pressure", "bearing_capacity", "deep_sliding_factor"):
            put(name)
        put("bearing_factor", self._departure(f"{at}bearing_capacity"))
        self._rest(f"{at}joints")
        # Their verdict follows from their own factors.
        factors = [(self._theirs.get(f"{at}{one.name}_factor"), one) for one in right.verdicts]
        short = any(factor is not None and one.limit and factor < one.limit for factor, one in factors)
        otherwise = redone["passed"] or all(one.passed or factor is not None for factor, one in factors)
        stands = otherwise and not short
        allowed = self._theirs.get(f"{at}snip_allowed", math.inf)
        self._put(f"{at}snip_passed", self._theirs[f"{at}driving"] <= allowed)
        self._put(f"{at}passed", stands)
        self._put(f"{at}outcome", None if stands == right.passed else "passed" if stands else "failed")
        self._rest(at)

    def _silo(self, at: str, problem: Problem) -> None:
        self._put(f"{at}lateral_ratio")
        assert problem.silo
        silo = structs.replace(problem.silo, lateral_ratio=self._theirs[f"{at}lateral_ratio"])
        try:
            redone = dict(flattened(solve(structs.replace(problem, silo=silo)).to_dict()["silo"]))
        except (Refusal, ArithmeticError):
            redone = {}
        factor = 1.0
        for name, value in redone.items():
            chained = name in ("vertical_stress", "wall_pressure", "wall_shear")
            self._put(at + name, value * factor if chained else value)
            factor *= self._departure(at + name) if chained else 1


def _over(value: Any, other: Any) -> float:
    return float(value / other) if other else 1.0


def _moment(values: Mapping[str, Any], at: str) -> float:
    """Of a horizontal force about the base."""
    return float(values.get(f"{at}horizontal", 0) * values.get(f"{at}height_of_action", 0))


def _height(values: Mapping[str, Any], faces: list[str]) -> float:
    force = sum(values[f"{face}horizontal"] for face in faces)
    return _over(sum(_moment(values, face) for face in faces), force)
