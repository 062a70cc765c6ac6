"""The plain problem, which Coulomb's formula solves: one dry soil without cohesion, under plane ground."""

import math

from poncelet.errors import NoEquilibrium, within
from poncelet.problem.model import Problem, Seismic
from poncelet.statics.coulomb import formula
from poncelet.statics.coulomb.formula import Angles


def complications(problem: Problem) -> list[str]:
    """What keeps a problem from being plain, as keys of the catalogue's ``[beyond]``."""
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


def in_rankines_state(problem: Problem) -> bool:
    """Level layers behind a smooth vertical wall. Their stresses are known, and no mechanism is worse."""
    wall, ground, soils = problem.wall, problem.ground, problem.soils
    rough = wall.adhesion or any(soil.wall_friction or soil.anisotropic for soil in soils)
    leaning = ground.surcharge_tilt or any(face.batter for face in wall.faces)
    uneven = ground.slope or ground.profile or any(soil.dip for soil in soils) or problem.loads
    shaken = problem.seismic and (problem.seismic.kh or problem.seismic.kv)
    return not (rough or leaning or uneven or shaken)


def face_angles(problem: Problem, sign: int, index: int) -> Angles:
    """Of a face in equilibrium. On a broken back a refusal names the face, unless the ground is at fault."""
    wall, soil = problem.wall, problem.soil
    given = Angles(sign, soil.friction, soil.wall_friction, wall.faces[index].batter, problem.ground.slope)
    try:
        formula.require_equilibrium(given, wall.face_field(index + 1, "batter"))
        formula.require_equilibrium_when_shaken(given, problem.seismic or Seismic())
    except NoEquilibrium as error:
        if len(wall.faces) > 1 and error.field != "ground.slope":
            raise within(error, "face", number=index + 1) from None
        raise
    return given


def coefficients(problem: Problem, sign: int) -> dict[str, float | None]:
    """The two coefficients of a side, which a broken back has not. Refuses any face without equilibrium."""
    *_, given = (face_angles(problem, sign, index) for index in range(len(problem.wall.faces)))
    if not problem.wall.is_plane:
        return {"coefficient": None, "curved_coefficient": None}
    quake = problem.seismic or Seismic()
    return {
        "coefficient": formula.coefficient(given.shaken(quake.angle)) / math.cos(math.radians(quake.angle)),
        "curved_coefficient": None if quake.kh else formula.curved_coefficient(given),
    }
