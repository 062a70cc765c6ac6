"""Scenes of the methods whose figures are not yet drawn from their records."""

from functools import partial

from poncelet.figures.ink import Scene
from poncelet.figures.layout.composer import Composer
from poncelet.figures.layout.desk import Desk
from poncelet.geometry import Construction
from poncelet.sheet.blocks import Block
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.marks import Box
from poncelet.statics.results import Solution


class _Ready(Canvas):
    def __init__(self, block: Block, _: float) -> None:
        self._block = block

    def bounds(self) -> Box:
        return self._block.box

    def finish(self, width: float) -> Block:
        return self._block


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
    from poncelet.figures.rankine import mohr

    drawings = mohr.staged_drawings(composer, solution, min(desk.width, 76), 72)
    stages = mohr.stages(desk.words, solution)
    return [Scene(c, *stage, partial(_Ready, block), wall) for block, stage in zip(drawings, stages, strict=True)]
