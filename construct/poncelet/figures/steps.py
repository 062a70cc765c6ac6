"""The `steps` figure: a construction stroke by stroke, as a sheet of panels or as one frame."""

from collections.abc import Sequence
from itertools import chain
from typing import NamedTuple

from msgspec import structs

from poncelet.errors import InputError
from poncelet.figures.coulomb import findings
from poncelet.figures.coulomb.face import FaceDrawing, span
from poncelet.figures.coulomb.panels import face_panels
from poncelet.figures.layout import notes
from poncelet.figures.layout.composer import LOWEST_WALL, Composer
from poncelet.figures.wedge import culmann
from poncelet.problem.model import DrawingOptions
from poncelet.sheet import blocks
from poncelet.sheet.blocks import Block
from poncelet.sheet.marks import Arc, Box, Fill, Label, Mark, Sheet, Stroke, polar
from poncelet.sheet.style import BODY, HEAVY, MEDIUM, SMALL
from poncelet.sheet.text.glyphs import set_text
from poncelet.statics.coulomb.poncelet import FaceWorking
from poncelet.statics.results import Solution, sides_of
from poncelet.words.text import Text, plain

_GUTTER = 4.0
_MOST_PANELS = 64


class Staged(NamedTuple):
    """A finished drawing, and the caption of each of its steps."""

    drawing: Block
    heading: Text
    captions: list[Text]
    own_scale: float | None = None  # if it is enlarged


def figure(page: Composer, solution: Solution) -> Sheet:
    return _sheet(page, solution, _staged(page, solution), page.options.step)


def frames(page: Composer, solution: Solution) -> list[Sheet]:
    """Every frame, from one layout. The page's options must ask for a frame."""
    if (total := count(solution)) > _MOST_PANELS:
        raise InputError("too-many-panels", "drawing.figure", count=total, limit=_MOST_PANELS)
    sequences = _staged(page, solution)
    return [_sheet(page, solution, sequences, step) for step in range(1, total + 1)]


def _staged(page: Composer, solution: Solution) -> list[Staged]:
    return _by_poncelet(page, solution) if _is_poncelet(solution) else _by_culmann(page, solution)


def count(solution: Solution) -> int:
    """How many frames there are."""
    if _is_poncelet(solution):
        return sum(
            len(FaceWorking.of(face).construction.steps)
            for side in sides_of(solution).values()
            for face in side.faces
        )
    return sum(len(face.captions()) for face in culmann.constructions(Composer(DrawingOptions()), solution))


def _is_poncelet(solution: Solution) -> bool:
    return all(side.method == "poncelet" for side in sides_of(solution).values())


def _require_room(page: Composer, total: int) -> None:
    if page.options.step and page.options.step > total:
        raise InputError("no-such-step", "drawing.step", value=page.options.step, count=total)
    if not page.options.step and total > _MOST_PANELS:
        raise InputError("too-many-panels", "drawing.figure", count=total, limit=_MOST_PANELS)


def _by_culmann(page: Composer, solution: Solution) -> list[Staged]:
    faces = culmann.constructions(page, solution)
    _require_room(page, sum(len(face.captions()) for face in faces))
    height = 125 if page.options.step else 80
    drawings = page.fit(
        lambda scale: [face.paint(scale) for face in faces], solution.problem.wall.height, height=height
    )
    return [
        Staged(block, culmann.heading(page, face), face.captions())
        for face, block in zip(faces, drawings, strict=True)
    ]


def _by_poncelet(page: Composer, solution: Solution) -> list[Staged]:
    _require_room(page, count(solution))
    if page.options.step:
        panels = face_panels(page, solution, FaceDrawing.everything, height=125)
    else:
        widest = max(
            span(FaceWorking.of(face)) for side in sides_of(solution).values() for face in side.faces
        )
        half, height = (page.width - _GUTTER) / 2, solution.problem.wall.height
        scale = page.options.scale or 1000 * height / LOWEST_WALL
        # Two columns if they may fit. Either way the wall is drawn small, to keep the sheet short.
        width = half if widest * 1000 / scale < half - 6 else page.width
        panels = face_panels(page, solution, FaceDrawing.bare, width, 72)
    return [
        Staged(
            panel.drawing,
            panel.heading(page),
            findings.step_captions(panel.words(page), panel.side, FaceWorking.of(panel.face)),
            panel.own_scale,
        )
        for panel in panels
    ]


def _sheet(page: Composer, solution: Solution, sequences: Sequence[Staged], step: int | None) -> Sheet:
    columns = [notes.given(page, solution.problem)]
    captions = [
        page.words("figure.within", name=sequence.heading, caption=text) if len(sequences) > 1 else text
        for sequence in sequences
        for text in sequence.captions
    ]
    if step:
        body = _frame(page, sequences, captions, step)
    else:
        body = _grids(page, sequences)
        columns += [notes.total(page, side, result) for side, result in sides_of(solution).items()]
    scales = [sequence.own_scale for sequence in sequences for _ in sequence.captions]
    heading = page.words(f"{solution.problem.side}.steps")
    sheet = page.sheet(body, heading, columns, bar_scale=scales[step - 1] if step else None)
    return structs.replace(sheet, captions=tuple(map(plain, captions)))


def _grids(page: Composer, sequences: Sequence[Staged]) -> Block:
    parts, done = [], 0
    for sequence in sequences:
        grid = _grid(page, sequence, done)
        parts.append(page.panel(grid, sequence.heading) if len(sequences) > 1 else grid)
        done += len(sequence.captions)
    return blocks.stack(parts, 6)


def _frame(page: Composer, sequences: Sequence[Staged], texts: Sequence[Text], wanted: int) -> Block:
    """Padded to the largest of all frames, so that they can be flipped through."""
    stages = [(sequence, step) for sequence in sequences for step in range(1, len(sequence.captions) + 1)]
    numbered = (
        page.words("figure.step_of", number=n, count=len(texts), caption=text)
        for n, text in enumerate(texts, 1)
    )
    captions = [blocks.paragraph(text, page.width, BODY + 0.3) for text in numbered]
    sequence, step = stages[wanted - 1]
    drawing = _as_at(sequence.drawing, step, wanted - step)
    tallest = max(other.drawing.box.height for other in sequences)
    return blocks.stack(
        [
            _padded(drawing, tallest),
            _padded(captions[wanted - 1], max(caption.box.height for caption in captions)),
        ],
        2,
    )


def _padded(block: Block, height: float) -> Block:
    return structs.replace(block, box=block.box._replace(bottom=block.box.top - height))


def _grid(page: Composer, sequence: Staged, done: int) -> Block:
    width = sequence.drawing.box.width
    columns = 2 if 2 * width + _GUTTER <= page.width + 0.01 else 1
    rows, steps = [], range(1, len(sequence.captions) + 1)
    for start in range(0, len(steps), columns):
        drawings = [_as_at(sequence.drawing, step, done) for step in steps[start : start + columns]]
        # Early steps need less height than the finished drawing.
        used = Box.around([point for mark in drawings[-1].marks for point in _reach(mark)])
        drawings = [
            structs.replace(block, box=block.box._replace(bottom=used.bottom - 1, top=used.top + 1))
            for block in drawings
        ]
        texts = [
            page.words("figure.step", number=done + step, caption=sequence.captions[step - 1])
            for step in steps[start : start + columns]
        ]
        captions = [blocks.paragraph(text, width - 2, SMALL) for text in texts]
        tallest = max(caption.box.height for caption in captions)
        cells = [
            blocks.stack([_padded(caption, tallest), block], 1)
            for caption, block in zip(captions, drawings, strict=True)
        ]
        rows.append(blocks.row(cells, _GUTTER))
    return blocks.stack(rows, 4)


def _reach(mark: Mark) -> Sequence[complex]:
    if isinstance(mark, Label):
        return [
            mark.at + corner * polar(1, mark.angle) for corner in set_text(mark.text, mark.size).ink.corners
        ]
    return list(chain.from_iterable(mark.paths))


def _as_at(drawing: Block, step: int, done: int) -> Block:
    """The drawing after `step`, with that step's strokes strong and the earlier ones grey."""
    marks: list[Mark] = []
    for mark in drawing.marks:
        if mark.step == 0:
            marks.append(mark)
        elif mark.step <= step:
            restyled = _strong(mark) if mark.step == step else _faded(mark)
            marks.append(structs.replace(restyled, step=mark.step + done))
    return Block(drawing.box, tuple(marks))


def _strong(mark: Mark) -> Mark:
    if isinstance(mark, Stroke | Arc) and mark.pen.width == MEDIUM and not mark.pen.dash:
        return structs.replace(mark, pen=mark.pen._replace(width=HEAVY))
    return mark


def _faded(mark: Mark) -> Mark:
    if isinstance(mark, Stroke | Arc):
        return structs.replace(mark, pen=mark.pen._replace(ink="faded"))
    if isinstance(mark, Fill):
        return structs.replace(mark, ink="faded-tint" if mark.layer == "tint" else "faded")
    return structs.replace(mark, ink="grey")
