"""Whether a construction needs a second opinion. Every wall asks, so nothing of limit analysis loads here."""

from poncelet.problem.model import SIGNS, Problem
from poncelet.problem.model.methods import premises
from poncelet.statics.coulomb.plain import complications, in_rankines_state

_HARMLESS_OVERHANG = 5  # degrees
_UNEVEN = {"profile", "loads", "tilt", "anisotropy"}  # of the `complications`


def is_due(problem: Problem, side: str) -> bool:
    """Whether the construction is in doubt. It is not where it is exact, or has been measured to be close.

    On uniform ground the passive plane has its own measure, in the warning `curved-surface`.
    """
    own_premises = problem.method == "limit" or premises(problem.method).force_along_ground
    if not problem.second_opinion or side not in SIGNS or own_premises:
        return False
    if problem.wall.adhesion or _UNEVEN.intersection(complications(problem)):
        return True
    batters = [face.batter for face in problem.wall.faces]
    # Cracked clay that lies on a battered back can slide down it, which no wedge through the foot does.
    cracks_over_back = problem.tension_cutoff and problem.soil.cohesive and max(batters) > 0
    if side == "active" and (min(batters) < -_HARMLESS_OVERHANG or cracks_over_back):
        return True
    strengths = {(soil.frictions, soil.cohesions, soil.wall_friction) for soil in problem.soils}
    return len(strengths) > 1 and not in_rankines_state(problem)
