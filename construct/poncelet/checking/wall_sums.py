"""A wall's results, worked out again under the force and the weights that a student found."""

import math
from collections.abc import Iterator
from typing import Any

from msgspec import structs

from poncelet.errors import Refusal
from poncelet.problem.body.virtual_back import on_virtual_back
from poncelet.problem.model import Problem
from poncelet.problem.model.structures import GivenForce
from poncelet.statics.results import SideResult, StabilityResult, elastic_part, soil_part
from poncelet.statics.stability import forces
from poncelet.statics.stability.assessment import assess
from poncelet.statics.stability.working import StabilityWorking

_NOT_WORKED_OUT = (
    "format",
    "units",
    "warnings",
    "checks",
    "verdicts",
    "method",
    "name",
    "reservations",
    "not_judged",
)


def flattened(tree: Any, path: str = "") -> Iterator[tuple[str, Any]]:
    """Each value of a result's dict, with its path in small letters."""
    if not isinstance(tree, dict | list):
        yield path.casefold(), tree
        return
    for name, branch in tree.items() if isinstance(tree, dict) else enumerate(tree):
        if name not in _NOT_WORKED_OUT:
            yield from flattened(branch, f"{path}.{name}".lstrip("."))


def over(value: Any, other: Any) -> float:
    return float(value / other) if other else 1.0


def pressures(offset: float) -> tuple[float, float]:
    """Under the toe and the heel, over the mean. The resultant is `offset` of the base toward the toe."""
    if abs(offset) <= 1 / 6:
        return 1 + 6 * offset, 1 - 6 * offset
    peak = 2 / (3 * (1 / 2 - abs(offset))) if abs(offset) < 1 / 2 else math.inf
    return (peak, 0.0) if offset > 0 else (0.0, peak)


def reassessed(
    problem: Problem,
    right: StabilityResult,
    pushed: complex,
    turned: float,
    weight: float,
    soil_weight: float,
) -> dict[str, Any]:
    """The wall's results under a force with `pushed` more, across and down, and `turned` more moment.

    `weight` and `soil_weight` are factors on the wall's own weight, and on that of the soil that it carries.
    """
    results = dict(flattened(right.to_dict()))
    if (pushed, turned, weight, soil_weight) == (0, 0, 1, 1):
        return results
    worked, loading = on_virtual_back(problem), StabilityWorking.of(right).active
    assert worked.stability
    body = structs.replace(worked.stability, unit_weight=worked.stability.unit_weight * weight)
    parts = [one for one in forces.weights(worked, worked.stability) if one.name == "part"]
    more = [
        GivenForce((soil_weight - 1) * one.vertical, 0.0, one.arm) for one in parts[2 if body.slab else 1 :]
    ]
    body = structs.replace(body, forces=(*body.forces, *more))
    try:
        before = assess(worked, loading)
        after = assess(structs.replace(worked, stability=body), _loaded(loading, pushed, turned))
    except (Refusal, ArithmeticError):
        return results
    # Only the change is taken, since the published results may be the worst of several loadings.
    for (name, old), (_, new) in zip(flattened(before.to_dict()), flattened(after.to_dict()), strict=True):
        if new != old and name in results:
            numbers = all(isinstance(one, float) for one in (old, new, results[name]))
            results[name] = results[name] + new - old if numbers else new
    return results


def _loaded(loading: SideResult, pushed: complex, turned: float) -> SideResult:
    """With the force on each face changed in one proportion."""
    soil = soil_part(loading)
    across = over(soil.horizontal + pushed.real, soil.horizontal)
    down = over(soil.vertical + pushed.imag, soil.vertical)
    moment = soil.horizontal * (soil.height_of_action or 0)
    higher = over(over(moment + turned, moment), across)
    faces = tuple(
        structs.replace(
            face,
            horizontal=face.horizontal * across,
            vertical=face.vertical * down,
            height_of_action=face.height_of_action and face.height_of_action * higher,
        )
        for face in soil.faces
    )
    soil = structs.replace(
        soil, faces=faces, horizontal=soil.horizontal * across, vertical=soil.vertical * down
    )
    elastic = elastic_part(loading)
    return structs.replace(loading, _elastic=structs.replace(elastic, soil=soil)) if elastic else soil
