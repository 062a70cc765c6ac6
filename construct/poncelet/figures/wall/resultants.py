"""Where the resultants of soil and water meet a wall."""

from poncelet.problem.model import Problem
from poncelet.statics.stability.gravity_wall import water_thrusts
from poncelet.statics.stability.working import WallForce


def on_wall(level: float | None, height: float) -> float | None:
    """Where soil takes tension, the resultant may miss the wall. Then only the table has it."""
    return level if level is not None and 0 <= level <= height else None


def water_thrust(problem: Problem) -> WallForce | None:
    """On the whole back. The imaginary part of its arm is its height above the base."""
    foot = problem.wall.corners[-1]
    parts = water_thrusts(problem, foot)
    if not parts:
        return None
    horizontal, vertical = sum(part.horizontal for part in parts), sum(part.vertical for part in parts)
    at = problem.wall.at_height(sum(part.turning_moment for part in parts) / horizontal)
    return WallForce("water", horizontal, vertical, at, at - foot)
