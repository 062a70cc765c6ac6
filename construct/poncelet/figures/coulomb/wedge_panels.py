"""What the figures of a wedge share: one face taken by itself, and a sheet with a panel for each face."""

from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

from poncelet.figures.coulomb import findings
from poncelet.figures.layout import notes
from poncelet.figures.layout.composer import Composer
from poncelet.figures.layout.scaling import Painter
from poncelet.figures.layout.view import View
from poncelet.figures.parts import site
from poncelet.figures.parts.inking import Inker
from poncelet.geometry import Construction
from poncelet.problem.model import Problem
from poncelet.sheet import blocks, drafting
from poncelet.sheet.blocks import Block
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.marks import Sheet
from poncelet.sheet.style import OUTLINE, SMALL
from poncelet.statics.coulomb.poncelet import FaceWorking
from poncelet.statics.results import FaceResult, Solution, sides_of
from poncelet.words.text import Text

NARROWEST_COLUMN = 56.0  # mm; drawings that would be narrower side by side are stacked
_TALLEST, _CAPTION_ROOM = 78.0, 6.0  # mm
_LONGEST_WEDGE = 6  # heights of the wall
_AT_THE_TOP = 0.1  # mm; a face that ends this near A has no fictitious part to dash
_ROUNDING = 1e-6  # mm; a drawing that just fills its column is not laid out again
_OVER_VALUES = 2  # mm between a drawing and its values


class FaceSubject:
    """One face on one side. On a broken back it is the fictitious wall, and its letters carry its number."""

    def __init__(self, composer: Composer, problem: Problem, side: str, result: FaceResult) -> None:
        self.problem, self.side, self.result = problem, side, result
        self.working = FaceWorking.of(result)
        self.words = findings.face_words(composer, self.working)
        self.points = {name: complex(*point) for name, point in result.points.items()}
        self.symbol = self.words(f"{side}.symbol")

    def span(self, names: str) -> float:
        """How wide these points stand, in metres."""
        xs = [self.points[name].real for name in names if name in self.points]
        return max(xs) - min(xs)

    def back(self, canvas: Canvas, view: View) -> None:
        """AB, dashed where it is fictitious."""
        canvas.axes = site.wall_axes(view, self.problem)
        A, top, B = view.path(self.points["A"], self.working.top, self.points["B"])
        canvas.line((B, top), OUTLINE)
        if abs(A - top) > _AT_THE_TOP:
            canvas.line((top, A), OUTLINE.dashed)

    def ground(self, canvas: Canvas, start: complex, end: complex, beyond: complex = 0j) -> None:
        """The ground, which runs on by `beyond`, and the load from `start` to `end`."""
        site.earth(canvas, (start, end + beyond))
        if surcharge := self.problem.ground.surcharge:
            first, last = site.distributed_load(canvas, (start, end))
            canvas.label(self.words("value.surcharge", value=surcharge), spots.along(first, last), SMALL)
            canvas.make_room((first + last) / 2 + 4j)

    def height(self, canvas: Canvas, x: float, foot: complex, top: complex) -> None:
        text = self.words("lone.height", number=self.words.face, value=self.working.height)
        drafting.dimension(canvas, complex(x, foot.imag), complex(x, top.imag), text, (foot, top))

    def letters(
        self,
        canvas: Canvas,
        view: View,
        names: Collection[str],
        toward: Mapping[str, complex],
        made: Construction | None = None,
    ) -> None:
        made = made or self.working.construction
        hidden = {name for name in made.points if name not in set(names)}
        Inker(canvas, view, made, hidden).letters(self.words.face, toward)

    def share(self) -> list[Text]:
        """What a fictitious wall leaves to the real face."""
        produced = (self.working.number or 1) > 1
        return [self.words("lone.share", value=self.result.force)] if produced else []

    def heading(self) -> Text:
        side = self.words(f"lone.{self.side}")
        return self.words("lone.face", side=side, number=self.words.face) if self.working.number else side


class Part(NamedTuple):
    """What a figure shows of one face."""

    face: FaceSubject
    drawing: Block
    columns: Sequence[Block] = ()
    remarks: Sequence[Text] = ()


def faces_of(composer: Composer, solution: Solution) -> list[FaceSubject]:
    sides = sides_of(solution).items()
    return [
        FaceSubject(composer, solution.problem, side, face) for side, result in sides for face in result.faces
    ]


def fit(
    composer: Composer,
    paint: Painter,
    faces: Collection[FaceSubject],
    span: float,
    column: float,
    slender: float,
) -> list[Block]:
    """The drawings at one scale, each `column` mm wide if it can be, and otherwise across the page.

    The scale is chosen for the column where the `span` is under `slender` heights.
    """
    painted: list[Canvas] = []

    def paint_and_keep(scale: float) -> list[Canvas]:
        painted[:] = paint(scale)
        return painted

    tallest = max(face.working.height for face in faces)
    in_column = span < slender * tallest and column >= NARROWEST_COLUMN
    if composer.frame.promised:  # the wall of a very long wedge may be as low as it must
        tallest = max(tallest, span / _LONGEST_WEDGE)
    height = composer.tallest(_TALLEST + _CAPTION_ROOM) - _CAPTION_ROOM
    drawings = composer.fit(paint_and_keep, tallest, column if in_column else 0, height, span)
    if column < NARROWEST_COLUMN:
        return drawings
    return [
        canvas.finish(column) if canvas.bounds().width <= column < drawing.box.width - _ROUNDING else drawing
        for canvas, drawing in zip(painted, drawings, strict=True)
    ]


def captioned(caption: Text, drawing: Block) -> Block:
    """A drawing with its caption centred under it."""
    whole = blocks.stack([drawing, blocks.paragraph(caption, drawing.box.width, SMALL, "grey")], 1.5, 0.5)
    return Block(whole.box, tuple(whole.flattened()))  # in one piece, so that no page parts the two


def sheet(composer: Composer, parts: Sequence[Part], heading: Text) -> Sheet:
    """One face has its values under the rule; of several, each keeps its own in its panel."""
    first = parts[0]
    problem = first.face.problem
    given = notes.given_columns(composer, problem)
    if len(parts) == 1:
        return composer.sheet(first.drawing, heading, [*given, *first.columns], first.remarks)
    common = [remark for remark in first.remarks if all(remark in part.remarks for part in parts)]
    panels = [
        composer.panel(
            blocks.stack([part.drawing, blocks.space(height=_OVER_VALUES if part.columns else 0)]),
            part.face.heading(),
            part.columns,
            [remark for remark in part.remarks if remark not in common],
        )
        for part in parts
    ]
    broken = [composer.words("lone.fictitious")] if first.face.working.number else []
    return composer.sheet(blocks.stack(panels, 6), heading, given, [*common, *broken])
