"""The `steps` figure: a construction stroke by stroke, as a sheet of panels or as one frame."""

from collections.abc import Callable, Sequence
from itertools import chain
from typing import NamedTuple

from msgspec import structs

from poncelet.errors import InputError
from poncelet.figures.coulomb import findings
from poncelet.figures.coulomb.extents import span
from poncelet.figures.coulomb.face import FaceDrawing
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
from poncelet.statics.coulomb.poncelet import FaceWorking, PonceletWorking
from poncelet.statics.results import SideWorking, Solution, sides_of
from poncelet.statics.wedge.working import CulmannWorking
from poncelet.words.text import Text, plain

# In mm of paper.
_GUTTER = 4.0
_FRAME_HEIGHT = 125
_CULMANN_PANEL_HEIGHT, _PONCELET_PANEL_HEIGHT = 80, 72
_ROOM_FOR_LETTERS = 6  # beside a construction
_WIDTH_ROUNDING = 0.01  # two panels of just half the width must still share a row

_MOST_PANELS = 64


class Staged(NamedTuple):
    """A finished drawing, and the caption of each of its steps."""

    drawing: Block
    heading: Text
    captions: list[Text]
    own_scale: float | None = None  # if it is enlarged


class _Staging(NamedTuple):
    """How one method's construction is shown in steps."""

    frame_count: Callable[[Solution], int]
    stage: Callable[[Composer, Solution], list[Staged]]


def figure(composer: Composer, solution: Solution) -> Sheet:
    return _sheet(composer, solution, _staged(composer, solution), composer.options.step)


def frames(composer: Composer, solution: Solution) -> list[Sheet]:
    """Every frame, from one layout. The composer's options must ask for a frame."""
    total = count(solution)
    if total > _MOST_PANELS:
        raise InputError("too-many-panels", "drawing.figure", count=total, limit=_MOST_PANELS)
    sequences = _staged(composer, solution)
    return [_sheet(composer, solution, sequences, step) for step in range(1, total + 1)]


def count(solution: Solution) -> int:
    """How many frames there are."""
    return _staging(solution).frame_count(solution)


def _staged(composer: Composer, solution: Solution) -> list[Staged]:
    return _staging(solution).stage(composer, solution)


def _staging(solution: Solution) -> _Staging:
    """One method solves both sides."""
    side = next(iter(sides_of(solution).values()))
    return _STAGINGS[type(SideWorking.of(side))]


def _poncelet_faces(solution: Solution) -> list[FaceWorking]:
    return [FaceWorking.of(face) for side in sides_of(solution).values() for face in side.faces]


def _poncelet_count(solution: Solution) -> int:
    return sum(len(face.construction.steps) for face in _poncelet_faces(solution))


def _culmann_count(solution: Solution) -> int:
    return sum(len(face.captions()) for face in culmann.constructions(Composer(DrawingOptions()), solution))


def _require_room(composer: Composer, total: int) -> None:
    if composer.options.step and composer.options.step > total:
        raise InputError("no-such-step", "drawing.step", value=composer.options.step, count=total)
    if not composer.options.step and total > _MOST_PANELS:
        raise InputError("too-many-panels", "drawing.figure", count=total, limit=_MOST_PANELS)


def _by_culmann(composer: Composer, solution: Solution) -> list[Staged]:
    faces = culmann.constructions(composer, solution)
    _require_room(composer, sum(len(face.captions()) for face in faces))
    height = _FRAME_HEIGHT if composer.options.step else _CULMANN_PANEL_HEIGHT
    drawings = composer.fit(
        lambda scale: [face.paint(scale) for face in faces], solution.problem.wall.height, height=height
    )
    return [
        Staged(block, culmann.heading(composer, face), face.captions())
        for face, block in zip(faces, drawings, strict=True)
    ]


def _by_poncelet(composer: Composer, solution: Solution) -> list[Staged]:
    _require_room(composer, count(solution))
    if composer.options.step:
        panels = face_panels(composer, solution, FaceDrawing.everything, height=_FRAME_HEIGHT)
    else:
        widest = max(map(span, _poncelet_faces(solution)))
        half, height = (composer.width - _GUTTER) / 2, solution.problem.wall.height
        scale = composer.options.scale or 1000 * height / LOWEST_WALL
        # Two columns if they may fit. Either way the wall is drawn small, to keep the sheet short.
        width = half if widest * 1000 / scale < half - _ROOM_FOR_LETTERS else composer.width
        panels = face_panels(composer, solution, FaceDrawing.bare, width, _PONCELET_PANEL_HEIGHT)
    return [
        Staged(
            panel.drawing,
            panel.heading(composer),
            findings.step_captions(panel.words(composer), panel.side, FaceWorking.of(panel.face)),
            panel.own_scale,
        )
        for panel in panels
    ]


_STAGINGS: dict[type[SideWorking], _Staging] = {
    PonceletWorking: _Staging(_poncelet_count, _by_poncelet),
    CulmannWorking: _Staging(_culmann_count, _by_culmann),
}


def _sheet(composer: Composer, solution: Solution, sequences: Sequence[Staged], step: int | None) -> Sheet:
    columns = [notes.given(composer, solution.problem)]
    captions = [
        composer.words("figure.within", name=sequence.heading, caption=text) if len(sequences) > 1 else text
        for sequence in sequences
        for text in sequence.captions
    ]
    if step:
        body = _frame(composer, sequences, captions, step)
    else:
        body = _grids(composer, sequences)
        columns += [notes.total(composer, side, result) for side, result in sides_of(solution).items()]
    scales = [sequence.own_scale for sequence in sequences for _ in sequence.captions]
    heading = composer.words(f"{solution.problem.side}.steps")
    sheet = composer.sheet(body, heading, columns, bar_scale=scales[step - 1] if step else None)
    return structs.replace(sheet, captions=tuple(map(plain, captions)))


def _grids(composer: Composer, sequences: Sequence[Staged]) -> Block:
    parts, done = [], 0
    for sequence in sequences:
        grid = _grid(composer, sequence, done)
        parts.append(composer.panel(grid, sequence.heading) if len(sequences) > 1 else grid)
        done += len(sequence.captions)
    return blocks.stack(parts, 6)


def _frame(composer: Composer, sequences: Sequence[Staged], texts: Sequence[Text], wanted: int) -> Block:
    """Padded to the largest of all frames, so that they can be flipped through."""
    stages = [(sequence, step) for sequence in sequences for step in range(1, len(sequence.captions) + 1)]
    numbered = (
        composer.words("figure.step_of", number=n, count=len(texts), caption=text)
        for n, text in enumerate(texts, 1)
    )
    captions = [blocks.paragraph(text, composer.width, BODY + 0.3) for text in numbered]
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


def _grid(composer: Composer, sequence: Staged, done: int) -> Block:
    width = sequence.drawing.box.width
    columns = 2 if 2 * width + _GUTTER <= composer.width + _WIDTH_ROUNDING else 1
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
            composer.words("figure.step", number=done + step, caption=sequence.captions[step - 1])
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
