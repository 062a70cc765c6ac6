"""The `steps` figure: a construction stroke by stroke, as a sheet of panels or as one frame."""

from collections.abc import Callable, Sequence
from itertools import chain
from typing import NamedTuple

from msgspec import structs

from poncelet.errors import InputError
from poncelet.figures.coulomb import equal_diagram, findings
from poncelet.figures.coulomb.extents import span
from poncelet.figures.coulomb.face import FaceDrawing
from poncelet.figures.coulomb.panels import Panel, face_panels, outline_panels
from poncelet.figures.layout import notes
from poncelet.figures.layout.composer import Composer
from poncelet.figures.layout.scaling import DoesNotFit
from poncelet.figures.layout.view import View, mm_in_unit
from poncelet.figures.parts import site
from poncelet.figures.rankine import mohr
from poncelet.figures.spiral import figure as spiral
from poncelet.figures.wedge import culmann
from poncelet.problem.model import DrawingOptions
from poncelet.sheet import blocks
from poncelet.sheet.blocks import Block
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.marks import Arc, Box, Fill, Label, Mark, Sheet, Stroke, polar
from poncelet.sheet.style import BODY, HEAVY, MEDIUM, SMALL
from poncelet.sheet.text.glyphs import set_text
from poncelet.statics.coulomb import sequels
from poncelet.statics.coulomb.poncelet import FaceWorking, PonceletWorking
from poncelet.statics.rankine.working import RankineWorking
from poncelet.statics.results import SideWorking, Solution, sides_of
from poncelet.statics.spiral.method import SpiralWorking
from poncelet.statics.wedge.working import CulmannWorking
from poncelet.words import Words
from poncelet.words.text import Text, plain

# In mm of paper.
_GUTTER = 4.0
_FRAME_HEIGHT = 125
_CULMANN_PANEL_HEIGHT, _PONCELET_PANEL_HEIGHT = 80, 72
_ROOM_FOR_LETTERS = 6  # beside a construction
_NARROWEST_PANEL = 54
_CAPTION_ROOM = 11  # the least that a caption takes from a promised height
_CULMANN_WALL = 32  # on a lower wall its trial lines crowd, so columns are not made for less
_LOWEST_TO_SAVE_A_PAGE = 19  # of the wall
_WIDTH_ROUNDING = 0.01  # two panels of just half the width must still share a row

_MOST_PANELS = 112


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
    faces = _poncelet_faces(solution)
    diagrams = filter(None, (sequels.equal_diagram(solution.problem, face) for face in faces))
    made = [face.construction for face in faces] + [diagram.construction for diagram in diagrams]
    return sum(len(construction.steps) for construction in made)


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
    wall = solution.problem.wall.height

    def paint(scale: float) -> list[Canvas]:
        return [face.paint(scale) for face in faces]

    width = composer.width
    if not composer.options.step:
        smallest = paint(composer.options.scale or mm_in_unit() * wall / _CULMANN_WALL)
        width = _panel_width(composer, max(canvas.bounds().width for canvas in smallest))
    drawings = composer.fit(paint, wall, width, _panel_height(composer, _CULMANN_PANEL_HEIGHT))
    _keep_legible(composer, wall)
    return [
        Staged(block, culmann.heading(composer, face), face.captions())
        for face, block in zip(faces, drawings, strict=True)
    ]


def _by_spiral(composer: Composer, solution: Solution) -> list[Staged]:
    """The search, and then the free body. They are wide, so each step takes a row."""
    _require_room(composer, spiral.step_count(solution))
    panels, heading = spiral.Panels(composer, solution), composer.words("spiral.title")
    height = _panel_height(composer, _CULMANN_PANEL_HEIGHT)
    drawings = composer.fit(panels.paint, solution.problem.wall.height, height=height)
    return [Staged(block, heading, said) for block, said in zip(drawings, panels.captions(), strict=True)]


def _mohr_count(solution: Solution) -> int:
    return sum(len(stage.captions) for stage in mohr.stages(Words("en"), solution))


def _by_mohr(composer: Composer, solution: Solution) -> list[Staged]:
    """Each side's circles, and then its wall."""
    _require_room(composer, count(solution))
    width = composer.width if composer.options.step else _panel_width(composer, mohr.NARROWEST_PANEL)
    drawings = mohr.staged_drawings(
        composer, solution, width, _panel_height(composer, _PONCELET_PANEL_HEIGHT)
    )
    _keep_legible(composer, solution.problem.wall.height)
    stages = mohr.stages(composer.words, solution)
    return [Staged(drawing, *stage) for drawing, stage in zip(drawings, stages, strict=True)]


def _by_poncelet(composer: Composer, solution: Solution) -> list[Staged]:
    """Every face's construction, and then every face's diagram."""
    _require_room(composer, count(solution))
    problem, width = solution.problem, composer.width
    body = Box.around(site.wall_section(problem).outline)

    def compose(face: FaceDrawing) -> Canvas:
        return widened(face, face.everything() if composer.options.step else face.bare())

    def outline(face: FaceDrawing) -> Canvas:
        return widened(face, face.outline())

    def widened(face: FaceDrawing, canvas: Canvas) -> Canvas:
        # The diagram is drawn at this scale too, so the panel must be wide enough for it.
        needed = Box.around([*face.section.outline, face.A]).width + equal_diagram.LEAST_BESIDE_WALL
        canvas.make_room(complex(canvas.bounds().left + needed, face.B.imag))
        return canvas

    if not composer.options.step:
        lowest = max(composer.lowest_wall, _LOWEST_TO_SAVE_A_PAGE)
        mm = mm_in_unit() / composer.options.scale if composer.options.scale else lowest / problem.wall.height
        widest = max(map(span, _poncelet_faces(solution))) * mm + _ROOM_FOR_LETTERS
        width = _panel_width(composer, max(widest, body.width * mm + equal_diagram.LEAST_BESIDE_WALL))
    height = _panel_height(composer, _PONCELET_PANEL_HEIGHT)
    too_large = False
    try:
        panels = face_panels(composer, solution, compose, width, height)
    except DoesNotFit:
        panels = outline_panels(composer, solution, compose, outline, width, height)
        too_large = True
    _keep_legible(composer, problem.wall.height)
    constructions = [
        Staged(
            panel.drawing,
            panel.heading(composer),
            findings.step_captions(panel.words(composer), panel.side, panel.working),
            panel.own_scale,
        )
        for panel in panels
    ]
    if too_large and len(panels) == 1:
        constructions = _starting_close_up(composer, solution, panels[0], constructions[0], width, height)
    return [*constructions, *filter(None, (_diagram(composer, solution, panel) for panel in panels))]


def _starting_close_up(
    composer: Composer, solution: Solution, panel: Panel, whole: Staged, width: float, height: float
) -> list[Staged]:
    """The steps before C stay near the wall, so they are enlarged where the triangle leaves it a speck."""
    records = panel.working.construction.records
    early = next((record.step for record in records if record.name == "C"), 0) - 1
    later = [record.name for record in records if record.step > early]

    def paint(scale: float) -> list[Canvas]:
        return [FaceDrawing(composer, solution, panel.side, panel.face, scale, leave_out=later).bare()]

    if early < 1 or not composer.scale:
        return [whole]
    try:
        scale, canvases = composer.largest_scale(paint, panel.working.height, width, height)
    except DoesNotFit:
        return [whole]
    if scale >= composer.scale:
        return [whole]
    (close_up,) = composer.finish(canvases, width)
    rest = tuple(
        structs.replace(_faded(mark) if 0 < mark.step <= early else mark, step=max(mark.step - early, 0))
        for mark in whole.drawing.marks
    )
    return [
        Staged(close_up, whole.heading, whole.captions[:early], scale),
        Staged(Block(whole.drawing.box, rest), whole.heading, whole.captions[early:]),
    ]


def _diagram(composer: Composer, solution: Solution, panel: Panel) -> Staged | None:
    diagram = sequels.equal_diagram(solution.problem, panel.working)
    scale, width = panel.own_scale or composer.scale, panel.drawing.box.width
    if not diagram or not scale:
        return None
    drawing = equal_diagram.DiagramDrawing(composer, panel.working, diagram, View(scale), width)
    block = drawing.paint(solution.problem, panel.side, bool(panel.own_scale)).finish(width)
    heading = composer.words("equal_diagram.heading", name=panel.heading(composer))
    captions = equal_diagram.captions(composer, panel.side, panel.working, diagram)
    return Staged(block, heading, captions, panel.own_scale)


def _panel_width(composer: Composer, needed: float) -> float:
    """That of as many columns as can each be `needed` mm wide."""
    columns = max(int((composer.width + _GUTTER) / (max(needed, _NARROWEST_PANEL) + _GUTTER)), 1)
    return (composer.width + _GUTTER) / columns - _GUTTER


def _panel_height(composer: Composer, usual: float) -> float:
    """A frame takes all of a size that is asked for."""
    room = composer.tallest(_FRAME_HEIGHT + _CAPTION_ROOM) - _CAPTION_ROOM
    return room if composer.options.step else min(usual, room)


def _keep_legible(composer: Composer, wall: float) -> None:
    """A narrow sheet allows a low wall, but the steps would rather take another page."""
    if composer.frame.least_scale and not composer.options.step:
        composer.smallest_legible = min(
            composer.smallest_legible, mm_in_unit() * wall / _LOWEST_TO_SAVE_A_PAGE
        )


_STAGINGS: dict[type[SideWorking], _Staging] = {
    PonceletWorking: _Staging(_poncelet_count, _by_poncelet),
    SpiralWorking: _Staging(spiral.step_count, _by_spiral),
    CulmannWorking: _Staging(_culmann_count, _by_culmann),
    RankineWorking: _Staging(_mohr_count, _by_mohr),
}


def _sheet(composer: Composer, solution: Solution, sequences: Sequence[Staged], step: int | None) -> Sheet:
    columns = notes.given_columns(composer, solution.problem)
    named = sum(len(side.faces) for side in sides_of(solution).values()) > 1
    captions = [
        composer.words("figure.within", name=sequence.heading, caption=text) if named else text
        for sequence in sequences
        for text in sequence.captions
    ]
    if step:
        body = _frame(composer, sequences, captions, step)
    else:
        body = _grid(composer, sequences, named)
        columns += [notes.total(composer, side, result) for side, result in sides_of(solution).items()]
    scales = [sequence.own_scale for sequence in sequences for _ in sequence.captions]
    heading = composer.words(f"{solution.problem.side}.steps")
    sheet = composer.sheet(body, heading, columns, bar_scale=scales[step - 1] if step else None)
    return structs.replace(sheet, captions=tuple(map(plain, captions)))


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
            _padded(drawing, tallest, 0.5),
            _padded(captions[wanted - 1], max(caption.box.height for caption in captions)),
        ],
        2,
    )


def _padded(block: Block, height: float, share_above: float = 0) -> Block:
    top = block.box.top + share_above * (height - block.box.height)
    return structs.replace(block, box=block.box._replace(top=top, bottom=top - height))


class _Cell(NamedTuple):
    caption: Text
    drawing: Block


def _grid(composer: Composer, sequences: Sequence[Staged], named: bool) -> Block:
    """One stack of rows, so that a page may end after any. A heading is part of the first row under it."""
    runs: list[list[_Cell]] = []
    done = 0
    for sequence in sequences:
        if named or not runs:
            runs.append([])
        across = _inked([sequence.drawing])
        drawing = structs.replace(
            sequence.drawing, box=sequence.drawing.box._replace(left=across.left, right=across.right)
        )
        for step, caption in enumerate(sequence.captions, 1):
            text = composer.words("figure.step", number=done + step, caption=caption)
            if sequence.own_scale:  # its heading may stand on another page, over another scale bar
                text = composer.words(
                    "figure.step_scale", caption=text, scale=composer.stated(sequence.own_scale)
                )
            runs[-1].append(_Cell(text, _as_at(drawing, step, done)))
        done += len(sequence.captions)
    rows = []
    for sequence, cells in zip(sequences, runs, strict=False):
        width = _panel_width(composer, max(cell.drawing.box.width for cell in cells) - _WIDTH_ROUNDING)
        columns = round((composer.width + _GUTTER) / (width + _GUTTER))
        first, *rest = (
            _row(cells[start : start + columns], width) for start in range(0, len(cells), columns)
        )
        rows += [composer.panel(first, sequence.heading) if named else first, *rest]
    return blocks.stack(rows, _GUTTER)


def _row(cells: Sequence[_Cell], width: float) -> Block:
    """Early steps need less height than the finished drawing. Walls stand level with one another."""
    used = _inked([cell.drawing for cell in cells])
    captions = [blocks.paragraph(cell.caption, width - 2, SMALL) for cell in cells]
    tallest = max(caption.box.height for caption in captions)
    panels = []
    for caption, (_, drawing) in zip(captions, cells, strict=True):
        left = drawing.box.centre.real - width / 2
        cropped = structs.replace(drawing, box=Box(left, used.bottom - 1, left + width, used.top + 1))
        panel = blocks.stack([_padded(caption, tallest), cropped], 1)
        panels.append(Block(panel.box, tuple(panel.flattened())))  # so that no page parts the two
    return blocks.row(panels, _GUTTER)


def _inked(drawings: Sequence[Block]) -> Box:
    return Box.around([point for drawing in drawings for mark in drawing.marks for point in _reach(mark)])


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
