"""One panel for each construction: for each side, and each face of a broken back."""

from collections.abc import Callable
from typing import NamedTuple

from poncelet.figures.coulomb import findings
from poncelet.figures.coulomb.face import FaceDrawing, long_stretch, span
from poncelet.figures.layout.composer import TALLEST_DRAWING, Composer
from poncelet.figures.parts import site
from poncelet.sheet.blocks import Block
from poncelet.sheet.canvas import Canvas
from poncelet.statics.coulomb.poncelet import FaceWorking
from poncelet.statics.results import FaceResult, Solution, sides_of
from poncelet.words import Words
from poncelet.words.text import Text

_SMALLEST_FACE = 33.0  # mm; a fictitious wall that would be lower is enlarged


class Panel(NamedTuple):
    side: str
    face: FaceResult
    drawing: Block
    own_scale: float | None  # if it is enlarged

    def words(self, composer: Composer) -> Words:
        return Words(composer.options.lang, str(FaceWorking.of(self.face).number or ""))

    def heading(self, composer: Composer) -> Text:
        words, number = self.words(composer), FaceWorking.of(self.face).number
        name = words(f"{self.side}.name")
        name = words("figure.face", name=name, number=number) if number else name
        return words("figure.enlarged", name=name, scale=self.own_scale) if self.own_scale else name

    def remarks(self, composer: Composer) -> list[Text]:
        words, working = self.words(composer), FaceWorking.of(self.face)
        broken = long_stretch(working) and not composer.options.scale
        return findings.special_case(words, working) + ([words("case.broken-lines")] if broken else [])


def face_panels(
    composer: Composer,
    solution: Solution,
    compose: Callable[[FaceDrawing], Canvas],
    width: float = 0,
    height: float = TALLEST_DRAWING,
) -> list[Panel]:
    faces = [(side, face) for side, result in sides_of(solution).items() for face in result.faces]

    def painted(side: str, face: FaceResult, scale: float, enlarged: float = 1) -> Canvas:
        return compose(FaceDrawing(composer, solution, side, face, scale, enlarged))

    def enlarge(side: str, face: FaceResult) -> tuple[float, Canvas]:
        own, (canvas,) = composer.largest_scale(
            lambda own: [painted(side, face, own, max(shared / own, 1))],
            FaceWorking.of(face).height,
            width,
            min(height, 100),
        )
        return own, canvas

    front = min(corner.real for corner in site.wall_section(solution.problem).outline)
    shared, canvases = composer.choose_scale(
        lambda scale: [painted(side, face, scale) for side, face in faces],
        solution.problem.wall.height,
        width,
        height,
        max(span(FaceWorking.of(face), front) for _, face in faces),
    )
    drawn: list[tuple[float | None, Canvas]] = [(None, canvas) for canvas in canvases]
    for index, (side, face) in enumerate(faces):
        too_small = len(faces) > 1 and FaceWorking.of(face).height * 1000 / shared < _SMALLEST_FACE
        if too_small and not composer.options.scale and (larger := enlarge(side, face))[0] < shared:
            drawn[index] = larger
    blocks = composer.finish([canvas for _, canvas in drawn], width)
    return [Panel(*face, block, own) for face, block, (own, _) in zip(faces, blocks, drawn, strict=True)]
