"""Which method a problem gets, and what each method cannot do."""

from poncelet.errors import InputError
from poncelet.problem.model import Problem
from poncelet.words import Phrase


def choose(problem: Problem) -> str:
    """A method that is asked for by name is refused if it would have to ignore part of the problem."""
    beyond = beyond_poncelet(problem)
    if problem.method == "auto":
        return (
            "poncelet"
            if not beyond
            else "layers"
            if len(problem.soils) > 1 and layers_are_exact(problem)
            else "culmann"
        )
    cannot = {
        "poncelet": beyond,
        "layers": [part for part in beyond if part in ("profile", "loads")],
        "culmann": [],
    }
    if cannot[problem.method]:
        raise InputError(
            "method-cannot",
            "method",
            method=problem.method,
            what=Phrase(f"beyond.{cannot[problem.method][0]}"),
        )
    return problem.method


def beyond_poncelet(problem: Problem) -> list[str]:
    """The parts of a problem that Poncelet's construction has no place for."""
    ground, water = problem.ground, problem.water
    parts = {
        "layers": len(problem.soils) > 1,
        "profile": ground.profile,
        "loads": problem.loads,
        "tilt": ground.surcharge_tilt,
        "cohesion": problem.wall.adhesion or any(soil.cohesive for soil in problem.soils),
        "anisotropy": any(soil.anisotropic for soil in problem.soils),
        # Under falling ground a plane may dip below the foot.
        "water": water and (water.depth < problem.wall.height or ground.slope < 0),
    }
    return [name for name, present in parts.items() if present]


def layers_are_exact(problem: Problem) -> bool:
    """Whether a wedge a layer is the classical answer: all planes parallel, and the load uniform."""
    ground = problem.ground
    uniform = all(load.offset == 0 and load.width is None and problem.wall.is_plane for load in problem.loads)
    parallel = not ground.profile and all(soil.dip == ground.slope for soil in problem.soils[1:])
    return uniform and parallel and not (problem.water and ground.slope)
