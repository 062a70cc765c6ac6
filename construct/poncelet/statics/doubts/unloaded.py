"""What a load adds to Culmann's curve: the curve without it, and how far from the wall a line load acts.

After Terzaghi, Theoretical Soil Mechanics (1943). On the active side the tangent to the unloaded curve cuts
the curve of the wedges that carry the load. The plane through that point meets the ground where the load
stops adding to the force. On the passive side it stops once it is off the unloaded critical wedge.
Only figures ask for this, so a solve does not pay for it.
"""

import cmath
import math
from collections.abc import Sequence

import numpy as np
from msgspec import structs

from poncelet.errors import Refusal
from poncelet.problem.model import Load
from poncelet.statics.results import SideResult, SideWorking, Solution, elastic_part, sides_of, with_sides
from poncelet.statics.wedge import culmann
from poncelet.statics.wedge.culmann import Trial
from poncelet.statics.wedge.mechanisms import Search
from poncelet.statics.wedge.side import solve_side
from poncelet.statics.wedge.working import CulmannWorking, Limit, Stretch, Unloaded, WedgeFace, stretches_of

_FINE_PLANES = 200  # between two trial planes; the crossing is then interpolated to about 1e-8 of its angle


def with_unloaded(solution: Solution) -> Solution:
    """Culmann's sides, each with its faces solved again without the loads."""
    return with_sides(solution, {name: _with_unloaded(side) for name, side in sides_of(solution).items()})


def _with_unloaded(result: SideResult) -> SideResult:
    """Without the line load, if there is just one, or else without any local load."""
    working = SideWorking.of(result)
    if not isinstance(working, CulmannWorking) or not working.problem.loads:
        return result
    problem = working.problem
    lines = [load for load in problem.loads if load.force]
    line_load = lines[0] if len(lines) == 1 else None
    others = tuple(load for load in problem.loads if line_load and load is not line_load)
    faces = tuple(_face(result, bare, line_load, others) for bare in _under(result, others))
    working = structs.replace(working, unloaded=faces)
    elastic = elastic_part(result)
    soil = elastic and structs.replace(elastic, soil=structs.replace(elastic.soil, _working=working))
    return structs.replace(result, _working=working, _elastic=soil)


def _face(
    result: SideResult, bare: Stretch | None, line_load: Load | None, others: tuple[Load, ...]
) -> Unloaded | None:
    problem = CulmannWorking.of(result).problem
    if bare is None or bare.wedge is None or bare.whole_force <= 0:
        return None
    # Elsewhere the wedge through the foot is not the whole of the wall's force, or has no plane to follow.
    one_wedge = len(problem.wall.faces) == 1 and len({soil.wall_friction for soil in problem.soils}) == 1
    if not (line_load and one_wedge and culmann.by_weights(problem)) or bare.equation.cracked:
        return Unloaded(bare, line_load, None)
    if bare.equation.sign < 0:
        critical = culmann.critical_trial(bare)
        return Unloaded(bare, line_load, critical and Limit(critical, []))
    (carrying,) = _under(result, (*others, structs.replace(line_load, offset=0.0)))
    return Unloaded(
        bare, line_load, _limit(carrying, bare.whole_force, line_load.offset) if carrying else None
    )


def _under(result: SideResult, loads: tuple[Load, ...]) -> Sequence[Stretch | None]:
    """The lowest stretch of each face under other loads. None if there is then no equilibrium."""
    working = CulmannWorking.of(result)
    search = Search(stretches_of(result)[0].equation.sign, False, working.bends, rough=True)
    try:
        other = solve_side(structs.replace(working.problem, loads=loads), search, "culmann", CulmannWorking)
    except Refusal:
        return [None] * len(result.faces)
    return [WedgeFace.of(face).stretches[-1] for face in other.faces]


def _limit(carrying: Stretch, force: float, offset: float) -> Limit | None:
    """The flattest plane on which a wedge with the load still pushes with `force`."""
    trials = [trial for run in culmann.trials(carrying) for trial in run]
    steeper = min([carrying.slip_angle, *(trial.theta for trial in trials if trial.force > force)])
    flatter = [trial for trial in trials if trial.theta < steeper]
    if not flatter or carrying.equation.cracked:
        return None
    span, B = flatter[0].span, carrying.foot
    thetas = np.radians(np.linspace(flatter[0].theta, steeper, _FINE_PLANES))
    heights = np.full(_FINE_PLANES, (carrying.top_of_wedge - B).imag)
    with np.errstate(all="ignore"):
        wedges = carrying.equation(heights, thetas, np.full(_FINE_PLANES, span))
    theta, length, weight = (
        float(np.interp(force, wedges.force, values))
        for values in (thetas, wedges.length, np.abs(wedges.load))
    )
    if not math.isfinite(length):
        return None
    exit_ = B + cmath.rect(length, theta)
    plane = Trial(math.degrees(theta), exit_, weight, force, (B, exit_), 0.0, span)
    return Limit(plane, [plane, *(trial for trial in flatter if trial.exit.real < offset)])
