"""One panel for each construction: for each side, and each face of a broken back."""

from collections.abc import Callable
from contextlib import suppress
from typing import NamedTuple

from poncelet.figures.coulomb import findings
from poncelet.figures.coulomb.extents import apparent_height, long_stretch, span
from poncelet.figures.coulomb.face import FaceDrawing
from poncelet.figures.layout.composer import Composer
from poncelet.figures.layout.scaling import SPECK, DoesNotFit, smallest_legible
from poncelet.figures.layout.view import mm_in_unit
from poncelet.figures.parts import site
from poncelet.sheet.blocks import Block
from poncelet.sheet.canvas import Canvas
from poncelet.statics.coulomb.poncelet import FaceWorking
from poncelet.statics.results import FaceResult, Solution, sides_of
from poncelet.words import Words
from poncelet.words.text import Text

_SMALLEST_FACE = 33.0  # mm; a fictitious wall that would be lower is enlarged
SMALLEST_READABLE = 15.0  # mm; the same, on a sheet that keeps to one scale as long as it can
_TALLEST_ENLARGED = 100  # mm


class Panel(NamedTuple):
    side: str
    face: FaceResult
    drawing: Block
    own_scale: float | None  # if it is enlarged

    @property
    def working(self) -> FaceWorking:
        return FaceWorking.of(self.face)

    def words(self, composer: Composer) -> Words:
        return findings.face_words(composer, self.working)

    def heading(self, composer: Composer) -> Text:
        words, number = self.words(composer), self.working.number
        name = words(f"{self.side}.name")
        name = words("figure.face", name=name, number=number) if number else name
        if self.own_scale:
            return words("figure.enlarged", name=name, scale=composer.stated(self.own_scale))
        return name

    def is_cut(self, composer: Composer) -> bool:
        return bool(long_stretch(self.working)) and not composer.options.scale

    def remarks(self, composer: Composer) -> list[Text]:
        words = self.words(composer)
        remarks = findings.special_case(words, self.working)
        if self.is_cut(composer):
            remarks.append(words("case.broken-lines"))
        return remarks


def face_panels(
    composer: Composer,
    solution: Solution,
    compose: Callable[[FaceDrawing], Canvas],
    width: float = 0,
    height: float = 0,
    smallest: float = _SMALLEST_FACE,
) -> list[Panel]:
    """All at one scale, but for the faces that would be lower than `smallest` mm."""
    height = height or composer.tallest()
    faces = [(side, face) for side, result in sides_of(solution).items() for face in result.faces]
    workings = [FaceWorking.of(face) for _, face in faces]

    def painted(side: str, face: FaceResult, scale: float, enlarged: float = 1) -> Canvas:
        return compose(FaceDrawing(composer, solution, side, face, scale, enlarged))

    def enlarge(side: str, face: FaceResult, face_height: float) -> tuple[float, Canvas]:
        own, (canvas,) = composer.largest_scale(
            lambda own: [painted(side, face, own, max(shared / own, 1))],
            face_height,
            width,
            min(height, _TALLEST_ENLARGED),
        )
        return own, canvas

    front = min(corner.real for corner in site.wall_section(solution.problem).outline)
    shared, canvases = composer.choose_scale(
        lambda scale: [painted(side, face, scale) for side, face in faces],
        solution.problem.wall.height,
        width,
        height,
        max(span(working, front) for working in workings),
    )
    drawn: list[tuple[float | None, Canvas]] = [(None, canvas) for canvas in canvases]
    may_enlarge = len(faces) > 1 and not composer.options.scale
    for index, working in enumerate(workings):
        if may_enlarge and working.height * mm_in_unit() / shared < smallest:
            own_scale, canvas = enlarge(*faces[index], working.height)
            if own_scale < shared:
                drawn[index] = own_scale, canvas
    blocks = composer.finish([canvas for _, canvas in drawn], width)
    return [Panel(*face, block, own) for face, block, (own, _) in zip(faces, blocks, drawn, strict=True)]


def outline_panels(
    composer: Composer,
    solution: Solution,
    compose: Callable[[FaceDrawing], Canvas],
    outline: Callable[[FaceDrawing], Canvas],
    width: float = 0,
    height: float = 0,
) -> list[Panel]:
    """For a triangle so large that `face_panels` does not fit: each face as large as it will go.

    The widest construction sets the sheet's scale. A face is only outlined if it cannot be drawn legibly.
    """
    if composer.options.scale:
        raise DoesNotFit
    height = height or composer.tallest()
    faces = [(side, face) for side, result in sides_of(solution).items() for face in result.faces]

    def largest(side: str, face: FaceResult, least: float = 0, shared: float = 0) -> tuple[float, Canvas]:
        working, tallest = FaceWorking.of(face), min(height, _TALLEST_ENLARGED)

        def fitted(draw: Callable[[FaceDrawing], Canvas], wall: float) -> tuple[float, Canvas]:
            def paint(own: float) -> list[Canvas]:
                return [draw(FaceDrawing(composer, solution, side, face, own, max(shared / own, 1)))]

            own, (canvas,) = composer.largest_scale(paint, wall, width, tallest, span(working), least)
            return own, canvas

        with suppress(DoesNotFit):
            own, canvas = fitted(compose, working.height)
            if own <= smallest_legible(composer.frame, working.height):
                return own, canvas
        return fitted(outline, apparent_height(working))

    widest = max(faces, key=lambda face: largest(*face)[0])
    shared, widest_canvas = largest(*widest, composer.frame.least_scale)
    wall = solution.problem.wall.height
    if mm_in_unit() * wall / shared < SPECK:
        raise DoesNotFit
    composer.set_scale(shared, wall)
    panels = []
    for face in faces:
        own, canvas = (shared, widest_canvas) if face is widest else largest(*face, shared=shared)
        (block,) = composer.finish([canvas], width)
        panels.append(Panel(*face, block, None if own == shared else own))
    return panels
