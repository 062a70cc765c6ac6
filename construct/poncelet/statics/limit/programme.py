"""The linear programme that picks the cheapest mechanism from the slips between some nodes.

At each buried node the jumps of the slips add to nothing, and at the foot to the wall's velocity. It starts
with few slips, and takes in those that the forces at the nodes, which are its duals, would make yield.
"""

from typing import NamedTuple

import highspy
import numpy as np

from poncelet.statics.limit.mechanism import NoOpinion
from poncelet.statics.limit.site import TOUCHING, Array, Site
from poncelet.statics.limit.slips import SOIL, Slips, work

# One thread of the primal simplex method: it goes on well from the last answer, and always the same way.
_OPTIONS: dict[str, int | str] = {
    "output_flag": False,
    "threads": 1,
    "presolve": "off",
    "simplex_strategy": 4,
}
_NEIGHBOURS = 6  # to which each node is joined at the start
_TAKEN_A_NODE = 2  # slips, in each round
_YIELDS = 1e-4  # a slip that would gain less, for each unit of its length, is not taken in
_FASTEST = 1e3  # times the wall's speed. A slip that gains by running so fast needs no wall to move
_FORCING = 1e6  # the cost of moving the wall with no mechanism at all
_CRUMBLING = 0.15  # of the wall's height: ground that fails by itself no deeper than this is held in place
_STEPS_A_ROUND = 20  # what it costs to weigh all the slips against the forces, in steps of the solver


class Budget:
    """Work is counted in the solver's steps, each times the slips that it had to choose from."""

    def __init__(self, work: int) -> None:
        self.left = work

    def spend(self, work: int) -> None:
        self.left -= work
        if self.left <= 0:
            raise NoOpinion("budget")


class Optimum(NamedTuple):
    amounts: Array  # of each slip
    force: complex  # that the wall adds to what its back carries


class Programme:
    def __init__(self, site: Site, nodes: Array, slips: Slips, budget: Budget, toll: float) -> None:
        self._site, self._nodes, self._slips, self._budget = site, nodes, slips, budget
        buried = np.append(~site.on_ground(nodes), False)  # the last stands for the top of a crack
        self._rows = np.where(buried, 2 * np.cumsum(buried) - 2, -1)
        self._foot = self._rows[np.abs(nodes - site.foot).argmin()]
        self._lengths = np.maximum(np.abs(nodes[slips.end] - nodes[slips.start]), TOUCHING)
        self._costs = slips.cost + toll
        self._taken = np.empty(
            0, dtype=int
        )  # in the order of the columns, after the one that forces the wall
        self._solver = solver = highspy.Highs()  # type: ignore[no-untyped-call]
        for option, value in _OPTIONS.items():
            solver.setOptionValue(option, value)
        sums = np.zeros(2 * buried.sum())
        sums[self._foot] = -site.sign
        solver.addRows(sums.size, sums, sums, 0, [], [], [])
        solver.addCol(_FORCING, 0, highspy.kHighsInf, 1, [self._foot], [-site.sign])

    def solve(self, likely: Array) -> Optimum:
        """The slips between the `likely` nodes are tried first."""
        slips = self._slips
        new = np.flatnonzero(likely[slips.start] & likely[slips.end] | (slips.kind != SOIL) | self._short())
        while new.size:
            self._take(new)
            forced, amounts, forces = self._run()
            while amounts.max() > _FASTEST / 2 and amounts @ self._costs[self._taken] < 0:
                self._hold_in_place(amounts)
                forced, amounts, forces = self._run()
            new = self._yielding(forces)
        if forced > TOUCHING:
            raise NoOpinion("locked")
        every = np.zeros(slips.cost.size)
        every[self._taken] = amounts
        horizontal, vertical = (
            -self._site.sign * (every @ slips.cost),
            forces[self._rows == self._foot][0].imag,
        )
        return Optimum(every, complex(horizontal, vertical))

    def _short(self) -> Array:
        distances = np.sort(np.abs(self._nodes - self._nodes[:, None]), axis=1)
        reach = distances[:, : _NEIGHBOURS + 1].max(axis=1) + TOUCHING
        return np.asarray(self._lengths <= np.maximum(reach[self._slips.start], reach[self._slips.end]))

    def _take(self, new: Array) -> None:
        slips = self._slips.only(new)
        start, end = self._rows[slips.start], self._rows[slips.end]
        rows = np.stack((start, start + 1, end, end + 1), axis=1)
        values = np.stack((slips.jump.real, slips.jump.imag, -slips.jump.real, -slips.jump.imag), axis=1)
        used = (np.stack((start, start, end, end), axis=1) >= 0) & (np.abs(values) > TOUCHING)
        firsts = np.append(0, np.cumsum(used.sum(axis=1))[:-1])
        bounds = np.zeros(new.size), np.full(new.size, _FASTEST)
        self._solver.addCols(
            new.size, self._costs[new], *bounds, used.sum(), firsts, rows[used], values[used]
        )
        self._taken = np.append(self._taken, new)

    def _run(self) -> tuple[float, Array, Array]:
        """How far the wall is forced, the amount of each slip that is taken, and the force at each node."""
        solver, size = self._solver, self._taken.size
        solver.setOptionValue("simplex_iteration_limit", self._budget.left // size + 1)
        solver.run()
        self._budget.spend((solver.getInfo().simplex_iteration_count + _STEPS_A_ROUND) * size)
        if solver.getModelStatus() != highspy.HighsModelStatus.kOptimal:
            raise NoOpinion("solver")
        solution = solver.getSolution()
        values, duals = np.array(solution.col_value), np.array(solution.row_dual)
        return (
            values[0],
            values[1:],
            np.where(self._rows < 0, 0, duals[self._rows] + 1j * duals[self._rows + 1]),
        )

    def _yielding(self, forces: Array) -> Array:
        slips = self._slips
        gains = (work(forces[slips.start] - forces[slips.end], slips.jump) - self._costs) / self._lengths
        gains[self._taken] = 0
        found = np.flatnonzero(gains > _YIELDS)
        return np.asarray(found[np.argsort(-gains[found], kind="stable")[: _TAKEN_A_NODE * self._nodes.size]])

    def _hold_in_place(self, amounts: Array) -> None:
        """Sand gives way at the very edge of any load, and on any steep step. That is not the wall's affair.

        To forbid a slip leaves fewer mechanisms, each as true as before.
        """
        columns = np.flatnonzero(amounts > _FASTEST / 20)
        slips = self._slips.only(self._taken[columns])
        points = self._nodes[np.append(slips.start, slips.end[slips.end >= 0])]
        if (self._site.ground.level(points.real) - points.imag).max() > _CRUMBLING:
            raise NoOpinion("ground")
        none = np.zeros(columns.size)
        self._solver.changeColsBounds(columns.size, columns + 1, none, none)
