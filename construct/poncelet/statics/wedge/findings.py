"""What the solved wedges show besides their force: the crack, and what to warn of or refuse."""

import math
from collections.abc import Iterator, Sequence
from itertools import combinations

import shapely
from msgspec import structs

from poncelet.errors import InputError, Notice, Refusal, reworded
from poncelet.problem.body.virtual_back import origin_of
from poncelet.problem.model import Load, Problem
from poncelet.statics.wedge import mechanisms
from poncelet.statics.wedge.force_curve import JUMP_WIDTH, governing
from poncelet.statics.wedge.mechanisms import Search
from poncelet.statics.wedge.polygon import Wedge
from poncelet.statics.wedge.pressure import Band
from poncelet.statics.wedge.working import Stretch
from poncelet.statics.weighing import polygon
from poncelet.words import Phrase

_SAME_FORCE = 1e-4
_PUNCHES = 3  # times its own size: a line load that asks more of the wall is failing the soil in bearing
_MOST_SUSPECTS = 3  # each costs a search without it


def crack_depth(
    problem: Problem, search: Search, stretches: Sequence[Stretch], bands: Sequence[Band]
) -> float:
    """Down to where the soil first presses, or the crack behind the wedge that gives the force, if deeper."""
    if search.sign < 0 or not problem.tension_cutoff or not any(soil.cohesive for soil in problem.soils):
        return 0.0
    height, noise = problem.wall.height, mechanisms.noise(problem)
    pressing = (band for band in bands if band.force > noise or min(band.upper, band.lower) > 0)
    depth = next((band.start.depth for band in pressing), height)
    last, total = stretches[-1], math.fsum(stretch.force for stretch in stretches)
    alone = math.isclose(last.whole_force, total, rel_tol=_SAME_FORCE)
    if last.cracked and last.wedge and alone and not search.own_layers:
        depth = max(depth, min(last.wedge.crack, height))
    return depth if depth > JUMP_WIDTH * height else 0.0


def warnings(
    problem: Problem, search: Search, stretches: Sequence[Stretch], bands: Sequence[Band]
) -> Iterator[Notice]:
    yield from _concentrated(problem, [band for band in bands if band.concentrated])
    if any(soil.cohesive for soil in problem.soils) and not any(stretch.force for stretch in stretches):
        yield Notice("stands-unsupported")
    least_adhesion = min(stretch.equation.adhesion for stretch in stretches)
    if least_adhesion < problem.wall.adhesion:
        yield Notice("adhesion-capped", adhesion=problem.wall.adhesion, least=least_adhesion)
    if search.sign > 0:
        yield from _punching(problem, search, stretches)


def _concentrated(problem: Problem, jumps: Sequence[Band]) -> Iterator[Notice]:
    """One warning, however many there are."""
    if not jumps:
        return
    largest = max(jumps, key=lambda band: abs(band.force))
    depth = largest.start.depth - origin_of(problem).imag  # below the top of the real wall
    values = {"depth": round(depth, 4), "force": math.fsum(band.undrawn for band in jumps)}
    notice = Notice("concentrated-force", **values)
    one_place = all(abs(band.start.depth - largest.start.depth) <= 10 * largest.height for band in jumps)
    yield notice if one_place else reworded(notice, Phrase("wedge.concentrated-forces", values))


def _punching(problem: Problem, search: Search, stretches: Sequence[Stretch]) -> Iterator[Notice]:
    """Each suspect is taken off, to see what it asked of the top stretch and of the whole top face."""
    on_top_face = [stretch for stretch in stretches if stretch.face == 0]
    ends = {0: on_top_face[0], len(on_top_face) - 1: on_top_face[-1]}
    suspects = [load for load in problem.loads if any(_may_punch(problem, load, s) for s in ends.values())]
    for load in sorted(suspects, key=lambda load: load.offset)[:_MOST_SUSPECTS]:
        # Loads that stand on one line act as one.
        together = [other for other in problem.loads if other.force and other.offset == load.offset]
        rest = structs.replace(
            problem, loads=tuple(other for other in problem.loads if other not in together)
        )
        parts = list(mechanisms.parts_of(rest, search, 0))
        try:
            asked = max(stretch.whole_force - _force_at_foot(rest, parts[n]) for n, stretch in ends.items())
        except Refusal:
            continue
        size = sum(other.force for other in together)
        if asked > _PUNCHES * size + mechanisms.noise(problem):
            yield Notice("load-punches", size=size, offset=load.offset + origin_of(problem).real, force=asked)
            return


def _force_at_foot(problem: Problem, part: mechanisms.Part) -> float:
    return governing(
        part.cracked if problem.tension_cutoff else part.mechanisms, part.level + part.bottom
    ).force


def _may_punch(problem: Problem, load: Load, stretch: Stretch) -> bool:
    """Whether the steepest plane under a line load, in the weakest soil, multiplies it that much."""
    if not load.force or stretch.whole_force <= _PUNCHES * load.force:
        return False
    to_load = complex(load.offset, problem.ground.level(load.offset)) - stretch.foot
    u = math.atan2(to_load.imag, to_load.real)
    u -= math.radians(min(soil.frictions.extremes[0] for soil in problem.soils))
    quake = problem.seismic.kh if problem.seismic else 0.0
    pushes = math.sin(u + math.radians(load.tilt)) + quake * math.cos(u)
    return pushes > _PUNCHES * math.cos(u - math.radians(stretch.lean))


def require_ordered_layers(problem: Problem, wedge: Wedge, own_layer: int | None) -> None:
    """With a wedge a layer, the ground that stands on the wedge counts as part of it."""
    points = {}
    for (upper, one), (lower, other) in combinations(enumerate(problem.soils[1:], 2), 2):
        closing = math.tan(math.radians(one.dip)) - math.tan(math.radians(other.dip))
        if closing:
            x = (other.boundary(0.0) - one.boundary(0.0)) / closing
            points[upper, lower] = x, one.boundary(x)
    if not points:
        return
    outline = wedge.outline
    if own_layer is not None:
        ground = problem.ground.between(wedge.top[0].real, wedge.exit.real)
        outline = (wedge.line[0], wedge.top[0], *ground, wedge.exit, wedge.line[-1])
    inside = shapely.contains_xy(polygon(outline), list(points.values()))
    for ((upper, lower), (x, _)), crosses in zip(points.items(), inside, strict=True):
        if crosses:
            raise InputError("boundaries-cross", f"soil[{lower}].dip", upper=upper, lower=lower, x=x)
