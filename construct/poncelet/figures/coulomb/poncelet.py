"""The `poncelet` figure: the whole construction, with its result and checks."""

from collections.abc import Iterator
from functools import partial

from msgspec import structs

from poncelet.figures.coulomb import findings
from poncelet.figures.coulomb.extents import apparent_height
from poncelet.figures.coulomb.face import Face, faces_of
from poncelet.figures.layout import notes
from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.figure import Figure, Panel
from poncelet.statics.results import Solution

_BESIDE_ACTIVE = 7  # mm, that its height and its ground add at least, besides its letters


def figure(desk: Desk, solution: Solution) -> Iterator[Figure]:
    faces = faces_of(desk, solution)
    if len(solution.problem.sides) * len(solution.problem.wall.faces) == 1:
        return _plane_wall(desk, faces[0])
    from poncelet.figures.broken.figure import figures  # here, so that a plane wall starts without it

    return figures(desk, solution, faces)


def _plane_wall(desk: Desk, face: Face) -> Iterator[Figure]:
    """One drawing or, if the sheet cannot hold it with the wall legible, two."""
    problem = face.problem
    # Saying how wide it must be spares the fitter a drawing at too large a scale.
    span = face.span / (1 - _BESIDE_ACTIVE / desk.width) if face.side == "active" else face.span
    whole = Figure(
        desk.words(f"{problem.side}.poncelet"),
        [Panel("construction", face.paint, span=span)],
        problem.wall.height,
        [notes.given(desk, problem), *findings.found(desk, problem, face.side, face.result)],
        face.remarks,
    )
    yield whole
    if not desk.options.scale:
        from poncelet.figures.coulomb import near_wall

        outline = Panel("construction", partial(face.paint, detail="outline"), span=face.span)
        yield structs.replace(
            whole, items=[near_wall.panel([face]), outline], size=apparent_height(face.working)
        )
