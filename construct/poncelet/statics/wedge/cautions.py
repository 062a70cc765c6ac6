"""Where the general wedge's result is not to be trusted as it stands."""

from collections.abc import Sequence

from poncelet.errors import Notice
from poncelet.problem.model import Problem
from poncelet.statics.coulomb import formula as coulomb
from poncelet.statics.wedge.working import Stretch


def cautions(problem: Problem, stretches: Sequence[Stretch]) -> list[Notice]:
    """The warnings for one side, from all its stretches."""
    return [warning for stretch in stretches for warning in _cautions(problem, stretch)]


def _cautions(problem: Problem, stretch: Stretch) -> list[Notice]:
    """Coulomb's, for this stretch's soil and the ground at the wall."""
    soil, ground = stretch.equation.soil, problem.ground
    friction, batter = float(soil.frictions.at(stretch.slip_angle)), problem.wall.faces[stretch.face].batter
    angles = coulomb.Angles(stretch.equation.sign, friction, soil.wall_friction, batter, ground.first_slope)
    applies = {
        "steep-ground": not (ground.profile or soil.cohesive or stretch.layer),
        "self-supporting": not stretch.force,
    }
    return [
        warning
        for warning in coulomb.cautions(angles, compare_curved=False)
        if applies.get(warning.code, True)
    ]
