"""A wall's results, worked out again under the forces and the weights that a student found."""

from collections.abc import Iterator, Mapping
from typing import Any

from msgspec import structs

from poncelet.problem.body.virtual_back import on_virtual_back, origin_of
from poncelet.problem.model import Problem, Seismic
from poncelet.problem.model.structures import GivenForce
from poncelet.statics.results import StabilityResult
from poncelet.statics.stability import forces
from poncelet.statics.stability.assessment import assess
from poncelet.statics.stability.working import StabilityWorking

_ABOUT_THE_RUN = ("format", "units", "method", "name", "warnings")
_ABOUT_THE_CHECKS = ("checks", "verdicts", "reservations", "not_judged")


def flattened(tree: Any, path: str = "") -> Iterator[tuple[str, Any]]:
    """Each value of a result's dict, with its path in small letters."""
    if not isinstance(tree, dict | list):
        yield path.casefold(), tree
        return
    for name, branch in tree.items() if isinstance(tree, dict) else enumerate(tree):
        if name not in _ABOUT_THE_RUN + _ABOUT_THE_CHECKS:
            yield from flattened(branch, f"{path}.{name}".lstrip("."))


class WallSums:
    """Each way in which the student departs from the right values is one more force on the wall."""

    def __init__(self, problem: Problem, right: StabilityResult) -> None:
        self._worked, self._right, self._more = on_virtual_back(problem), right, list[GivenForce]()
        assert self._worked.stability
        self._body = self._worked.stability

    def weigh(self, own: float, of_soil: float) -> None:
        """With the wall, and the soil that it carries, so many times as heavy."""
        quake = self._worked.seismic or Seismic()
        for weight in filter(lambda one: one.part, forces.weights(self._worked, self._body)):
            more = ((of_soil if weight.part == "soil" else own) - 1) * weight.vertical
            self._more.append(GivenForce((1 - quake.kv) * more, quake.kh * more, weight.arm))

    def load(self, values: Mapping[str, Any], side: str, times: float) -> None:
        """With the force of the soil and the water on the back, as these `values` have it."""
        wall, toe = self._worked.wall, self._body.shape.toe - origin_of(self._worked)
        height = min(max(values.get(f"{side}height_of_action", 0), 0), wall.height)
        self._more.append(
            GivenForce(times * values.get(f"{side}vertical", 0), 0, wall.at_height(height) - toe)
        )
        self.push(
            times * values.get(f"{side}total_horizontal", 0), values.get(f"{side}total_height_of_action", 0)
        )

    def push(self, force: float, height: float) -> None:
        self._more.append(GivenForce(0.0, force, 1j * height))

    def shift(self, offset: float) -> None:
        """Moves the resultant toward the toe, by a couple."""
        moment = offset * StabilityWorking.of(self._assessed(self._more)).balance.states[0].vertical
        self.push(moment, 1)
        self.push(-moment, 0)

    def results(self) -> dict[str, Any]:
        """Only the change is taken, since the published results may be the worst of several loadings."""
        results = dict(flattened(self._right.to_dict()))
        before, after = (dict(flattened(self._assessed(more).to_dict())) for more in ([], self._more))
        for name, new in after.items():
            if all(isinstance(one.get(name), float) for one in (before, after, results)):
                results[name] += new - before[name]
            elif new != before[name]:
                results[name] = new
        return results

    def _assessed(self, more: list[GivenForce]) -> StabilityResult:
        body = structs.replace(self._body, forces=(*self._body.forces, *more))
        return assess(structs.replace(self._worked, stability=body), StabilityWorking.of(self._right).active)
