"""Any records played step by step: a grid of panels, or one frame. Sizes are in mm of paper."""

import math
from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

from msgspec import structs

from poncelet.errors import InputError
from poncelet.figures.ink import Scene, units
from poncelet.figures.layout import scales
from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.figure import Drawn, Figure, Panel
from poncelet.figures.layout.view import mm_in_unit
from poncelet.figures.steps.restyling import as_at
from poncelet.sheet import blocks
from poncelet.sheet.blocks import Block
from poncelet.sheet.style import BODY, SMALL
from poncelet.words.text import Text, bold

MOST_PANELS = 112
_GUTTER = 4.0
_FRAME_HEIGHT, _PANEL_HEIGHT = 125, 80
_CAPTION_ROOM = 11  # the least that a caption takes from a promised height
_NARROWEST_PANEL, _NARROWEST_CAPTION = 54, 36
_ROUNDING = 0.01
_FOR_LABELS = 2  # beside a drawing
_NEAR_ENOUGH = 0.93
# How much a drawing may grow past its least size. More would double the sheet where it loses a column.
_GROWTH_IN_COLUMNS, _GROWTH_ALONE = 1.45, 1.25


class _Grid(NamedTuple):
    columns: int
    cell: float  # its width
    drawing: float  # the width of that, which has its caption beside it if it leaves room

    @property
    def has_captions_beside(self) -> bool:
        return self.columns == 1 and self.cell - self.drawing - _GUTTER >= _NARROWEST_CAPTION


class _Step(NamedTuple):
    number: int  # on the sheet
    scene: int
    own: int  # its number in its record
    caption: Text


def played(desk: Desk, heading: Text, scenes: Sequence[Scene], *, named: bool = False) -> Figure:
    """The steps of all the scenes, numbered on. If `named`, each scene has its heading."""
    numbered = [
        (index, own, caption)
        for index, scene in enumerate(scenes)
        for own, caption in enumerate(scene.captions, scene.played + 1)
    ]
    steps = [_Step(number, *step) for number, step in enumerate(numbered, 1)]
    asked = desk.options.step
    if asked and asked > len(steps):
        raise InputError("no-such-step", "drawing.step", value=asked, count=len(steps))
    if not asked:
        require_few(len(steps))
    captions = [
        desk.words("figure.within", name=scenes[step.scene].heading, caption=step.caption)
        if named
        else step.caption
        for step in steps
    ]
    height = desk.tallest(_FRAME_HEIGHT + _CAPTION_ROOM) - _CAPTION_ROOM
    sharing = [scene for scene in scenes if not _has_own_scale(scene)] or scenes
    size = max(scene.size for scene in sharing)
    grid = _Grid(1, desk.width, desk.width) if asked else _grid(desk, sharing, size)
    # A panel may be smaller than a figure by itself, so the fitter is told of a size that much larger.
    allowance = 1 if asked else max(desk.lowest_wall / _least(sharing), 1)
    panels = [
        Panel(
            "",
            scene.paint,
            height if asked else min(height, _PANEL_HEIGHT, scene.tallest),
            grid.drawing,
            size=scene.size * allowance,
            enlarged_under=math.inf
            if _has_own_scale(scene) and sharing is not scenes
            else scene.enlarged_under * allowance,
            closer=scene.closer,
        )
        for scene in scenes
    ]
    return Figure(
        heading,
        panels,
        size * allowance,
        paged=not asked,
        captions=captions,
        arrange=lambda drawn: _sheet(desk, grid, scenes, drawn, steps, named),
        frame=lambda drawn, number: _frame(desk, scenes, drawn, steps[number - 1], captions),
    )


def _least(scenes: Sequence[Scene]) -> float:
    """A little under what they ask, or the scale ruler's next step would often cost a column."""
    return _NEAR_ENOUGH * max(scene.least for scene in scenes)


def _has_own_scale(scene: Scene) -> bool:
    return units.is_stress(scene.record) or scene.enlarged_under == math.inf


def require_few(count: int) -> None:
    if count > MOST_PANELS:
        raise InputError("too-many-panels", "drawing.figure", count=count, limit=MOST_PANELS)


def _grid(desk: Desk, scenes: Sequence[Scene], size: float) -> _Grid:
    """As many columns as can hold the drawings at their least size."""
    scale = desk.options.scale or scales.ruler_scale_within(mm_in_unit() * size / _least(scenes))
    needed = max(_NARROWEST_PANEL, *(scene.paint(scale).bounds().width + _FOR_LABELS for scene in scenes))
    columns = max(int((desk.width + _GUTTER) / (needed + _GUTTER)), 1)
    cell = (desk.width + _GUTTER) / columns - _GUTTER
    if columns > 1:
        return _Grid(columns, cell, min(cell, _GROWTH_IN_COLUMNS * needed))
    beside = _Grid(1, cell, needed)
    return beside if beside.has_captions_beside else _Grid(1, cell, min(cell, _GROWTH_ALONE * needed))


def _drawing(desk: Desk, scene: Scene, drawn: Drawn, step: _Step) -> Block:
    """As it stands after a step. A plot of stress has its own bar under it."""
    block = as_at(drawn.block, step.own, step.number - step.own)
    if not (drawn.own_scale and units.is_stress(scene.record) and desk.options.values):
        return block
    bar = units.unit_bar(desk, scene.record, drawn.own_scale)
    whole = blocks.stack([block, bar], 1, 0.5)
    return Block(whole.box, tuple(whole.flattened()))


def _frame(
    desk: Desk, scenes: Sequence[Scene], drawn: Sequence[Drawn], step: _Step, texts: Sequence[Text]
) -> Block:
    """Padded to the largest of all frames, so that they can be flipped through."""
    numbered = (
        desk.words("figure.step_of", number=number, count=len(texts), caption=text)
        for number, text in enumerate(texts, 1)
    )
    captions = [blocks.paragraph(text, desk.width, BODY + 0.3) for text in numbered]
    tallest = max(_drawing(desk, *pair, step).box.height for pair in zip(scenes, drawn, strict=True))
    drawing = _padded(_drawing(desk, scenes[step.scene], drawn[step.scene], step), tallest, 0.5)
    caption = _padded(captions[step.number - 1], max(caption.box.height for caption in captions))
    return blocks.stack([drawing, caption], 2)


def _padded(block: Block, height: float, share_above: float = 0) -> Block:
    top = block.box.top + share_above * (height - block.box.height)
    return structs.replace(block, box=block.box._replace(top=top, bottom=top - height))


def _sheet(
    desk: Desk,
    grid: _Grid,
    scenes: Sequence[Scene],
    drawn: Sequence[Drawn],
    steps: Sequence[_Step],
    named: bool,
) -> Block:
    """One stack of rows, so that a page may end after any. A heading is part of the first row under it."""
    rows = []
    for heading, run in groupby(steps, key=lambda step: scenes[step.scene].heading if named else ()):
        cells = []
        for step in run:
            scene, own_scale = scenes[step.scene], drawn[step.scene].own_scale
            caption = desk.words("figure.step", number=step.number, caption=step.caption)
            if own_scale and not units.is_stress(scene.record):  # it may stand over another scale bar
                caption = desk.words("figure.step_scale", caption=caption, scale=desk.stated(own_scale))
            cells.append((caption, _drawing(desk, scene, drawn[step.scene], step)))
        # A drawing that must be wider to be legible has a row to itself.
        widest = max(drawing.box.width for _, drawing in cells)
        own = grid if widest <= grid.drawing + _ROUNDING else _Grid(1, max(desk.width, widest), widest)
        first, *rest = (_row(own, cells[n : n + own.columns]) for n in range(0, len(cells), own.columns))
        rows += [
            blocks.stack([blocks.paragraph(bold(heading), desk.width), first], 1) if heading else first,
            *rest,
        ]
    return blocks.stack(rows, _GUTTER)


def _row(grid: _Grid, cells: Sequence[tuple[Text, Block]]) -> Block:
    """Early steps need less height than the finished drawing. Walls stand level with one another."""
    used = blocks.inked([mark for _, drawing in cells for mark in drawing.marks]).grown(1)
    beside = grid.has_captions_beside
    across = grid.cell - grid.drawing - _GUTTER if beside else grid.cell - 2
    captions = [blocks.paragraph(caption, across, SMALL) for caption, _ in cells]
    tallest = max(caption.box.height for caption in captions)
    panels = []
    for caption, (_, drawing) in zip(captions, cells, strict=True):
        width = grid.drawing if beside else grid.cell
        left = drawing.box.centre.real - width / 2
        cropped = structs.replace(drawing, box=used._replace(left=left, right=left + width))
        if beside:
            panel = blocks.row([blocks.stack([blocks.space(across), caption]), cropped], _GUTTER)
        else:
            panel = blocks.stack([_padded(caption, tallest), cropped], 1)
        panels.append(Block(panel.box, tuple(panel.flattened())))  # so that no page parts the two
    return blocks.row(panels, _GUTTER)
