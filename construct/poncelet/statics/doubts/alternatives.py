"""What another method would have found, where the one that was asked for is known to fall short."""

from collections.abc import Iterator

from msgspec import structs

from poncelet.errors import M, Refusal, within
from poncelet.problem.model import SIGNS, Problem
from poncelet.statics import methods
from poncelet.statics.findings import Outdone
from poncelet.statics.results import SideResult
from poncelet.statics.wedge.methods import layers_are_exact
from poncelet.words import Phrase

_BENT_MATTERS = 0.02  # of the planes' force


def findings(problem: Problem, side: str, result: SideResult) -> Iterator[Outdone]:
    if problem.method == "layers" and not layers_are_exact(problem):
        bent = _by_bent_lines(problem, side)
        other = Phrase("value.no_answer") if bent is None else Phrase("value.force", {"value": bent})
        yield Outdone("layers-unsafe", layers=result.force, culmann=other)
    if problem.method == "culmann" and len({soil.mean_friction for soil in problem.soils}) > 1:
        bent = _by_bent_lines(problem, side)
        if bent is not None and SIGNS[side] * (bent - result.force) > _BENT_MATTERS * abs(result.force):
            yield Outdone("bent-line", straight=result.force, bent=bent)


def _by_bent_lines(problem: Problem, side: str) -> float | None:
    try:
        return methods.named("culmann").solve(structs.replace(problem, method="auto"), side).force
    except Refusal:
        return None


def offering_spiral(message: M, problem: Problem) -> M:
    """A warning or a refusal about the plane, with the spiral offered if it would do better."""
    if problem.method == "spiral" or methods.named("spiral").obstacles(
        structs.replace(problem, side="passive")
    ):
        return message
    from poncelet.statics.spiral.surfaces import Site

    site = Site.of(problem)
    if site.fan <= 0 and not site.cohesion:  # it would give the plane's answer again
        return message
    return within(message, "spiral" if problem.side == "passive" else "spiral-alone")
