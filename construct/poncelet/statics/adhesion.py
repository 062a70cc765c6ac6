"""The adhesion's drag along the back: downward under active soil, and upward under passive.

A method's force is that of friction and pressure alone. The drag, ca on each metre of face that the soil
touches, acts on the wall besides, and on a battered face a part of it is horizontal.
"""

import math
from collections.abc import Iterator
from itertools import pairwise

from poncelet.problem.model import Problem
from poncelet.statics.results import Drag, SideResult


def drags(problem: Problem, sign: int, result: SideResult) -> Iterator[Drag]:
    wall = problem.wall
    for face, (upper, lower) in enumerate(pairwise(wall.corners) if wall.adhesion else ()):
        down = moment = 0.0
        for top, bottom in _contacts(problem, sign, result, -upper.imag, -lower.imag):
            force = sign * problem.adhesion(problem.soil_at(bottom), face) * (bottom - top)
            down, moment = down + force, moment + force * (wall.height - (top + bottom) / 2)
        if down:
            yield Drag(
                face, 0.0 - down * math.tan(math.radians(wall.faces[face].batter)), down, moment / down
            )


def _contacts(
    problem: Problem, sign: int, result: SideResult, top: float, bottom: float
) -> Iterator[tuple[float, float]]:
    """Depths between which one soil touches the face. It does not beside a crack, or where tension is cut."""
    may_part = sign > 0 and problem.tension_cutoff
    for (start, upper), (end, lower) in pairwise(result.diagram):
        start, end = max(start, top, result.crack_depth), min(end, bottom)
        if start < end and (upper or lower or not may_part):
            yield start, end
