"""The `mohr` figure: Rankine's state on the plane of stresses, and beside it the wall."""

from collections.abc import Sequence
from typing import NamedTuple

from poncelet.figures.layout.composer import Composer
from poncelet.figures.layout.view import View
from poncelet.figures.rankine import notes, plot, wall
from poncelet.figures.rankine.plot import Plot
from poncelet.sheet import blocks
from poncelet.sheet.blocks import Block
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.marks import Dot, Sheet
from poncelet.sheet.style import SMALL
from poncelet.statics.results import Solution, sides_of
from poncelet.words import Words
from poncelet.words.text import Text, bold

# In mm:
NARROWEST_PANEL = 74.0
_GUTTER = 4.0
_TALLEST_WALL = 62.0  # with its ground
_ROOM_FOR_TEXT = 19.0  # over and under a plot: its heading, its stresses and the bar of their scale
_ROOM_FOR_BAR = 6.0
_ROOM_FOR_TRIAL_KEY = 200.0  # a lower sheet keeps its height for the drawings
_ROOM_FOR_LABELS = 3.0  # that may stand out of a drawing
_LOWEST_PLOT, _TALLEST_PLOT = 44.0, 110.0
_SMALLEST_SHARED = 9.0  # of the active circle's radius, and between the two centres, on one plot

_PLOT_TO_WALL, _SHARED_PLOT_TO_WALL = 2.0, 2.9  # in height, so that a smaller scale shrinks both
_STEP_PLOT_TO_WALL = 3.0  # a step's plot has a panel to itself
_PLOT_SHARE = 0.54  # of the width, beside one wall


class Stage(NamedTuple):
    """What the `steps` figure says of one drawing."""

    heading: Text
    captions: list[Text]


def figure(composer: Composer, solution: Solution) -> Sheet:
    sides, words = sides_of(solution), composer.words
    in_columns = composer.width >= 2 * NARROWEST_PANEL + _GUTTER
    column = (composer.width - _GUTTER) / 2 if in_columns else composer.width
    alone = len(_plots(solution)) == 1
    wall_width = column
    if in_columns and len(sides) == 1:
        wall_width = (
            (composer.width - _GUTTER) * (1 - _PLOT_SHARE)
            if alone and not _is_wet(solution)
            else composer.width
        )
    elif _is_wet(solution):
        wall_width = composer.width
    wall_width = _widened_for_wedge(composer, solution, wall_width)
    walls = _walls(
        composer, solution, wall_width, min(composer.tallest(), _TALLEST_WALL * composer.frame.enlargement)
    )
    if len(sides) > 1:
        walls = [_headed(words(f"{side}.name"), block) for side, block in zip(sides, walls, strict=True)]

    plot_width = column
    if alone:
        beside = composer.width - _GUTTER - walls[0].box.width
        plot_width = beside if beside >= NARROWEST_PANEL else composer.width
    plots = _shared_plots(composer, solution) or _separate_plots(composer, solution, plot_width)
    if alone and plot_width < composer.width:
        body = blocks.row([*plots, *walls], _GUTTER, 0.5)
    else:
        body = blocks.stack(
            [*_rows(plots, composer.width), *_rows(walls, composer.width, align=1)], _GUTTER, 0.5
        )
    heading = words(f"{solution.problem.side}.mohr")
    with_trial = any(isinstance(mark, Dot) and mark.name == "N" for mark in body.flattened())
    is_tall = not composer.frame.promised or composer.frame.height >= _ROOM_FOR_TRIAL_KEY
    remarks = notes.remarks(words, solution, with_trial=with_trial and is_tall)
    return composer.sheet(body, heading, notes.columns(composer, solution), remarks)


def _widened_for_wedge(composer: Composer, solution: Solution, usual: float) -> float:
    """The width for a single wall: more than `usual`, if that shows its wedge whole."""
    result, *others = sides_of(solution).values()
    needed = wall.width_for_wedge(composer, solution.problem, result)
    if others or not usual < needed <= composer.width:
        return usual
    if composer.frame.height > composer.frame.width:
        return composer.width  # under the plot
    beside_plot = composer.width - _GUTTER - NARROWEST_PANEL
    return needed + _ROOM_FOR_LABELS if needed + 2 * _ROOM_FOR_LABELS <= beside_plot else usual


def _is_wet(solution: Solution) -> bool:
    return any(result.water_force for result in sides_of(solution).values())


def _walls(composer: Composer, solution: Solution, width: float, height: float) -> list[Block]:
    """One a side. They set the sheet's scale."""
    problem = solution.problem

    def paint(scale: float) -> list[Canvas]:
        sides = sides_of(solution).items()
        return [wall.paint(composer, problem, side, result, View(scale), width) for side, result in sides]

    return composer.fit(paint, problem.wall.height, width, height)


def _plots(solution: Solution) -> list[Plot]:
    """One for each side of each layer."""
    sides = sides_of(solution).items()
    return [Plot({side: layer}, True) for side, result in sides for layer in notes.shown_layers(result)]


def _plot_height(composer: Composer, times: float) -> float:
    usual = min(max(times * composer.wall_height, _LOWEST_PLOT), _TALLEST_PLOT * composer.frame.enlargement)
    return min(usual, composer.tallest() - _ROOM_FOR_TEXT)


def _shared_plots(composer: Composer, solution: Solution) -> list[Block]:
    """Both sides' circles on one pair of axes, if there are two and the smaller can be read there."""
    if not (solution.active and solution.passive):
        return []
    pairs = zip(notes.shown_layers(solution.active), notes.shown_layers(solution.passive), strict=True)
    plots = [Plot({"active": active, "passive": passive}, False) for active, passive in pairs]
    height = _plot_height(composer, _SHARED_PLOT_TO_WALL if len(plots) == 1 else _PLOT_TO_WALL)
    mm = [plot.largest_scale(composer, [one], composer.width, height) for one in plots]
    for one, scale in zip(plots, mm, strict=True):
        active, passive = (layer.construction.points["C"] for layer in one.circles.values())
        if min(plot.radius_of(one.layer), active.distance(passive)) * scale < _SMALLEST_SHARED:
            return []
    return [
        _plot_panel(composer, solution, one, scale, composer.width)
        for one, scale in zip(plots, mm, strict=True)
    ]


def _separate_plots(composer: Composer, solution: Solution, width: float) -> list[Block]:
    """Each at a scale of its own, for the stresses differ many times over."""
    height = _plot_height(composer, _PLOT_TO_WALL)
    return [
        _plot_panel(composer, solution, one, plot.largest_scale(composer, [one], width, height), width)
        for one in _plots(solution)
    ]


def _plot_panel(composer: Composer, solution: Solution, one: Plot, mm: float, width: float) -> Block:
    stresses = blocks.paragraph(notes.stresses(composer.words, one), width, SMALL)
    drawing = blocks.stack([plot.drawing(composer, one, mm, width), stresses], 1, 0.5)
    return _headed(_heading(composer.words, solution, one), drawing)


def _heading(words: Words, solution: Solution, one: Plot) -> Text:
    sides = sides_of(solution)
    place = notes.place(words, one.layer, layered=any(len(result.layers) > 1 for result in sides.values()))
    if len(one.circles) == len(sides):
        return place
    (side,) = one.circles
    return words("figure.within", name=words(f"{side}.name"), caption=place)


def _headed(heading: Text, drawing: Block) -> Block:
    """As one piece, so that no page parts the two."""
    whole = blocks.stack([blocks.paragraph(bold(heading), drawing.box.width, SMALL), drawing], 1, 0.5)
    return Block(whole.box, tuple(whole.flattened()))


def _rows(panels: Sequence[Block], width: float, align: float = 0) -> list[Block]:
    """Two to a row, if they fit."""
    count = 2 if 2 * max(panel.box.width for panel in panels) + _GUTTER / 2 < width else 1
    gap = min(_GUTTER, max(width - 2 * max(panel.box.width for panel in panels), 0))
    return [blocks.row(panels[first : first + count], gap, align) for first in range(0, len(panels), count)]


def stages(words: Words, solution: Solution) -> list[Stage]:
    """For each side, its circles and then its wall."""
    found = []
    for side, result in sides_of(solution).items():
        for layer in notes.shown_layers(result):
            heading = _heading(words, solution, Plot({side: layer}, True))
            found.append(Stage(heading, notes.captions(words, side, layer)))
        found.append(Stage(words(f"{side}.name"), notes.wall_captions(words, side, result)))
    return found


def staged_drawings(composer: Composer, solution: Solution, width: float, height: float) -> list[Block]:
    """One for each of the `stages`. Each mark knows its step."""
    walls, drawings = _walls(composer, solution, width, height), []
    tallest = min(height - _ROOM_FOR_BAR, _plot_height(composer, _STEP_PLOT_TO_WALL))
    for (side, result), own_wall in zip(sides_of(solution).items(), walls, strict=True):
        for layer in notes.shown_layers(result):
            one = Plot({side: layer}, True, in_steps=True)
            drawings.append(
                plot.drawing(composer, one, plot.largest_scale(composer, [one], width, tallest), width)
            )
        drawings.append(own_wall)
    return drawings
