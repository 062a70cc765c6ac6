"""Where the elastic formulas are stretched, and where a load on the wedge calls for them."""

import math
from collections.abc import Iterator

from poncelet.errors import Notice
from poncelet.problem.model import Problem
from poncelet.statics.elastic.stresses import thrust
from poncelet.statics.findings import BeyondWedge
from poncelet.statics.results import SideResult
from poncelet.statics.wedge.working import stretches_of

_NEGLIGIBLE = 0.02  # of the whole horizontal force
_AT_THE_EXIT = 1e-4  # of the wall's height: a critical plane that comes out at a line load carries it


def findings(problem: Problem, side: str, result: SideResult) -> Iterator[Notice]:
    if side == "active":
        yield from _beyond_the_wedge(problem, result)
    if not problem.elastic_loads:
        return
    ground, quake = problem.ground, problem.seismic
    if ground.slope or ground.profile or any(face.batter for face in problem.wall.faces):
        yield Notice("elastic-approximate")
    if quake and (quake.kh or quake.kv):
        yield Notice("elastic-unshaken")
    if side == "passive":
        yield Notice("elastic-not-passive")


def _beyond_the_wedge(problem: Problem, active: SideResult) -> Iterator[Notice]:
    """One warning for all the loads that no critical wedge reaches, if they would matter to a rigid wall."""
    stretches, height = stretches_of(active), problem.wall.height
    if not stretches or (stretches[-1].wedge is None and stretches[-1].whole_force):  # an endless wedge
        return
    reach = max((stretch.wedge.exit.real for stretch in stretches if stretch.wedge), default=0.0)
    beyond = [load for load in problem.loads if load.offset > reach + _AT_THE_EXIT * height]
    force = sum(
        thrust([load], height, 0.0, height).force * math.cos(math.radians(load.tilt)) for load in beyond
    )
    if force > _NEGLIGIBLE * abs(active.total_horizontal):
        yield BeyondWedge(beyond, force)
