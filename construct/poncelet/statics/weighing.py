"""The weight of the soil in a region, through its layers and the water."""

from itertools import pairwise
from typing import Any

import shapely

from poncelet.problem.model import Problem, Soil

Outline = tuple[complex, ...]


def polygon(outline: Outline) -> Any:
    if len(outline) < 3:
        return shapely.Polygon()
    return shapely.make_valid(shapely.Polygon([(point.real, point.imag) for point in outline]))


def soil_weight(problem: Problem, region: Any, soils: tuple[Soil, ...]) -> tuple[float, float]:
    """Of the soils in a region: less the buoyancy, and whole."""
    if not region.area:
        return 0.0, 0.0
    left, bottom, right, _ = region.bounds
    left, right = left - 1, right + 1

    def under(level_left: float, level_right: float) -> Any:
        floor = min(bottom, level_left, level_right) - 1
        return shapely.Polygon([(left, level_left), (right, level_right), (right, floor), (left, floor)])

    water, areas = problem.water, []  # under the top of each soil: in all, and under water
    for index, soil in enumerate(soils):
        if index:
            region = region.intersection(under(soil.boundary(left), soil.boundary(right)))
        if not region.area:
            break
        wet = region.intersection(under(-water.depth, -water.depth)).area if water else 0.0
        areas.append((region.area, wet))
    total = 0.0
    for soil, ((area, wet), (lower, lower_wet)) in zip(soils, pairwise([*areas, (0.0, 0.0)]), strict=False):
        total += soil.unit_weight * (area - lower)
        total += (soil.saturated_unit_weight - soil.unit_weight) * (wet - lower_wet)
    buoyancy = water.unit_weight * areas[0][1] if water else 0.0
    return total - buoyancy, total
