"""One face by the general wedge: the mechanisms of each stretch, and the diagram that governs."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from itertools import pairwise
from typing import NamedTuple

from poncelet.errors import Refusal, within
from poncelet.problem.model import Problem
from poncelet.statics import progress
from poncelet.statics.wedge import pressure
from poncelet.statics.wedge.force_curve import NOISE, Curve, Governing, force_curve, governing
from poncelet.statics.wedge.pressure import Band, Place
from poncelet.statics.wedge.trials.backfill import Backfill
from poncelet.statics.wedge.trials.equation import Equation
from poncelet.statics.wedge.trials.slip_lines import Straight, bent_families

_THINNEST_STRETCH = 1e-9  # wall heights; a boundary nearer than this to a corner of the wall is at it
_WORSE = 1e-6  # of the force: by less, a cracked wedge only repeats the cut diagram
_WORSE_THAN_CLASSICAL = 5e-3  # the layer method keeps the books' answer unless a crack adds more than this
# The diagram is sampled less closely as the stretches, each times the slices of a wedge, pass this many.
_FULL_DETAIL = 120
_LOADS_A_SLICE, _POINTS_THAT_DOUBLE = 4, 500  # what loads and points of the ground add to that cost


class Search(NamedTuple):
    """Which wedges are tried."""

    sign: int  # +1 on the active side
    own_layers: bool  # each stretch has a wedge that stays in its layer
    bends: bool
    rough: bool = False  # the diagram is not refined


class Part(NamedTuple):
    """The part of a face within one layer. `top` and `bottom` are depths."""

    layer: int
    top: float
    bottom: float
    mechanisms: list[Equation]  # uncracked, the plane first

    @property
    def plane(self) -> Equation:
        return self.mechanisms[0]

    @property
    def level(self) -> float:
        """Of A, where the face meets the top of this part's wedges."""
        return self.plane.backfill.top.imag

    @property
    def cracked(self) -> list[Equation]:
        return [Equation(whole.lines, whole.soil, cracked=True) for whole in self.mechanisms]


class SolvedFace(NamedTuple):
    parts: list[Part]
    criticals: list[Governing]  # at the bottom of each part
    bands: list[Band]  # with tension already cut, where it is to be
    cracked: bool  # whether the bands are those of cracked wedges
    least_force: float  # of any E on the face


def noise(problem: Problem) -> float:
    """A force, in kN/m, that is only rounding."""
    return NOISE * problem.soil.unit_weight * problem.wall.height**2


def most_stretches(problem: Problem) -> int:
    """As if every boundary met the wall."""
    return len(problem.wall.faces) + len(problem.soils) - 1


def depths(problem: Problem, face: int) -> list[float]:
    """Of the top of a face, the boundaries that meet it, and its foot."""
    upper, lower = (0.0 - corner.imag for corner in problem.wall.corners[face : face + 2])
    margin = _THINNEST_STRETCH * problem.wall.height
    boundaries = (-soil.top.imag for soil in problem.soils)
    return [upper, *(depth for depth in boundaries if upper + margin < depth < lower - margin), lower]


def parts_of(problem: Problem, search: Search, face: int) -> Iterator[Part]:
    wall = problem.wall
    shared = None if search.own_layers else Backfill(problem, search.sign, face, wall.corners[face])
    upper, lower = wall.corners[face : face + 2]
    for top, bottom in pairwise(depths(problem, face)):
        layer = problem.layer_at(bottom)
        on_face = upper + (lower - upper) * (top + upper.imag) / (upper - lower).imag
        fill = shared or Backfill(problem, search.sign, face, on_face, layer)
        families = [Straight(fill)]
        if shared and search.bends:
            families += bent_families(fill, layer, fill.top.imag + bottom)
        yield Part(layer, top, bottom, [Equation(lines, problem.soils[layer]) for lines in families])


def solve_faces(problem: Problem, search: Search) -> list[SolvedFace]:
    """With the cut diagram of whole wedges, or that of cracked ones if it gives the wall the greater force.

    The choice is made once for the whole back. Face by face it would depend on where the faces are parted.
    """
    whole: list[SolvedFace] = []
    cracked: list[SolvedFace] = []
    count = len(problem.wall.faces)
    progress.expect(sum(len(depths(problem, face)) - 1 for face in range(count)))
    for face in range(count):
        first_stretch = sum(len(solved.parts) for solved in whole)
        with naming_face(problem, face):
            whole.append(_whole(problem, search, face, first_stretch))
            cracked.append(_cracked(problem, search, whole[-1], first_stretch))
        for equation in (equation for part in whole[-1].parts for equation in part.mechanisms):
            equation.lines.release()
        progress.advance(len(whole[-1].parts))
    margin = _WORSE_THAN_CLASSICAL if search.own_layers else _WORSE
    if total(cracked) > total(whole) * (1 + margin) + noise(problem):
        return cracked
    if search.own_layers:
        return whole
    return [cut._replace(criticals=other.criticals) for cut, other in zip(whole, cracked, strict=True)]


@contextmanager
def naming_face(problem: Problem, face: int) -> Iterator[None]:
    """In a refusal, if the back is broken."""
    try:
        yield
    except Refusal as error:
        raise (within(error, "face", number=face + 1) if len(problem.wall.faces) > 1 else error) from None


def total(faces: Sequence[SolvedFace]) -> float:
    return pressure.total(band for face in faces for band in face.bands)


def _whole(problem: Problem, search: Search, face: int, first_stretch: int) -> SolvedFace:
    """`first_stretch` is the number of stretches on the faces above."""
    parts = list(parts_of(problem, search, face))
    curves = [_curve(problem, search, part, part.mechanisms) for part in parts]
    bands = _bands(problem, parts, curves, first_stretch)
    if search.sign > 0 and problem.tension_cutoff:
        bands = pressure.without_tension(bands, noise(problem))
    least = min(node.force for curve in curves for node in curve.nodes)
    return SolvedFace(parts, [curve.at_bottom for curve in curves], bands, False, least)


def _cracked(problem: Problem, search: Search, whole: SolvedFace, first_stretch: int) -> SolvedFace:
    """The same face by cracked wedges; as it is, if none can crack."""
    parts = whole.parts
    if (
        search.sign < 0
        or not problem.tension_cutoff
        or not _may_crack(problem, parts[-1], whole.criticals[-1])
    ):
        return whole
    curves = [_curve(problem, search, part, part.cracked) for part in parts]
    bands = pressure.without_tension(_bands(problem, parts, curves, first_stretch), noise(problem))
    # Where nothing slides, the uncracked wedge shows by how much the soil holds itself.
    criticals = [
        curve.at_bottom if curve.at_bottom.force > noise(problem) else uncracked
        for curve, uncracked in zip(curves, whole.criticals, strict=True)
    ]
    return SolvedFace(parts, criticals, bands, True, whole.least_force)


def _may_crack(problem: Problem, lowest: Part, whole: Governing) -> bool:
    """Without cohesion a slice pulls only on a base flatter than φ, or under a load tilted away."""
    soils = lowest.plane.backfill.soils
    if any(soil.cohesive for soil in problem.soils):
        return True
    if len(soils) == 1 and all(load.tilt >= 0 for load in problem.loads):
        return False
    return governing(lowest.cracked, lowest.level + lowest.bottom).force > whole.force * (1 + _WORSE)


def _curve(problem: Problem, search: Search, part: Part, mechanisms: list[Equation]) -> Curve:
    slices = 1.0 if search.own_layers else len(problem.soils) + len(problem.loads) / _LOADS_A_SLICE
    slices *= 1 + len(problem.ground.profile) / _POINTS_THAT_DOUBLE
    detail = 0 if search.rough else min(_FULL_DETAIL / (most_stretches(problem) * slices), 1)
    return force_curve(mechanisms, part.level + part.top, part.level + part.bottom, detail=detail)


def _bands(
    problem: Problem, parts: Sequence[Part], curves: Sequence[Curve], first_stretch: int
) -> list[Band]:
    found: list[Band] = []
    for index, (part, curve) in enumerate(zip(parts, curves, strict=True)):
        above: tuple[Place, float] | None = None
        if index and _goes_on(parts[index - 1].plane, part.plane):
            above = found[-1].end, curves[index - 1].nodes[-1].force
        found += pressure.bands(first_stretch + index, curve.nodes, part.level, problem.wall.height, above)
    return found


def _goes_on(upper: Equation, lower: Equation) -> bool:
    """Whether two stretches meet the wall alike, so that they share one curve E(z), jumps and all."""
    sticks = upper.adhesion or lower.adhesion
    return upper.backfill is lower.backfill and upper.lean == lower.lean and not sticks
