"""Scenes of the methods whose figures are not yet drawn from their records."""

from functools import partial

from poncelet.figures.ink import Scene
from poncelet.figures.layout.composer import Composer
from poncelet.figures.layout.desk import Desk
from poncelet.geometry import Construction
from poncelet.statics.results import Solution


def scenes(name: str, desk: Desk, solution: Solution) -> list[Scene]:
    composer, wall, c = Composer(desk.options, solution), solution.problem.wall.height, Construction()
    vars(composer).update(vars(desk))
    if name == "wedge.culmann":
        from poncelet.figures.wedge import culmann

        faces = culmann.constructions(composer, solution)
        return [Scene(c, culmann.heading(composer, f), f.captions(), f.paint, wall, 32) for f in faces]
    if name == "spiral.figure":
        from poncelet.figures.spiral.figure import Panels

        panels, heading = Panels(composer, solution), composer.words("spiral.title")
        return [
            Scene(c, heading, said, partial(lambda n, scale: panels.paint(scale)[n], n), wall, 30)
            for n, said in enumerate(panels.captions())
        ]
    return []
