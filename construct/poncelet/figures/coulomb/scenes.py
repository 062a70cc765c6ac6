"""Poncelet's construction as it is played: every face's steps, then every face's diagram of equal area."""

import math
from collections.abc import Iterator
from functools import partial

from poncelet.figures.coulomb import equal_diagram, findings
from poncelet.figures.coulomb.extents import apparent_height
from poncelet.figures.coulomb.face import Detail, Face, faces_of
from poncelet.figures.ink import Scene
from poncelet.figures.layout.desk import Desk
from poncelet.problem.body.structure import structure_of
from poncelet.statics.results import Solution

# In mm:
_SMALLEST_FACE = 33.0  # one of several that would be lower is enlarged
_SMALLEST_DIAGRAM, _TALLEST_DIAGRAM = 15.0, 48.0
_TALLEST_START = 60.0


def scenes(desk: Desk, solution: Solution) -> list[Scene]:
    faces, wall = faces_of(desk, solution), solution.problem.wall.height
    detail: Detail = "frame" if desk.options.step else "bare"
    widest = max(faces, key=lambda face: apparent_height(face.working))
    if desk.options.scale or not widest.is_huge("bare", wall):
        under = _SMALLEST_FACE if len(faces) > 1 else 0
        shown = [_scene(face, detail)._replace(enlarged_under=under) for face in faces]
    else:
        shown = [scene for face in faces for scene in _far_reaching(face, detail, sets_scale=face is widest)]
    diagrams = filter(None, map(equal_diagram.scene, faces))
    return shown + [
        scene._replace(enlarged_under=_SMALLEST_DIAGRAM, tallest=_TALLEST_DIAGRAM) for scene in diagrams
    ]


def _scene(face: Face, detail: Detail) -> Scene:
    """The first caption says what a virtual back is, for a small panel has no room to name it."""
    captions = findings.step_captions(face.words, face.side, face.working)
    if structure_of(face.problem).virtual_back:
        captions[0] = face.words("stability.virtual-back-step", step=captions[0])
    paint, record, size = partial(face.paint, detail=detail), face.record(detail), face.working.height
    return Scene(record, face.heading, captions, paint, size, closer=paint, side=face.side, face=face.number)


def _far_reaching(face: Face, detail: Detail, *, sets_scale: bool) -> Iterator[Scene]:
    """The steps before C stay near the wall, so they are enlarged where the triangle leaves it a speck."""
    paint = partial(face.paint_legibly, detail=detail)
    size, under = apparent_height(face.working), 0 if sets_scale else math.inf
    whole = _scene(face, detail)._replace(paint=paint, closer=paint, size=size, enlarged_under=under)
    steps = face.working.construction.steps
    early = next((step.number - 1 for step in steps if any(made.name == "C" for made in step.records)), 0)
    start = partial(face.paint, detail="bare", until=early)
    if sets_scale and early and not face.is_huge("bare", face.working.height, early):
        yield _scene(face, detail)._replace(
            captions=whole.captions[:early],
            paint=start,
            closer=None,
            enlarged_under=math.inf,
            tallest=_TALLEST_START,
        )
        whole = whole._replace(captions=whole.captions[early:], played=early)
    yield whole
