"""The `mohr` figure: Rankine's state on the plane of stresses, and beside it the wall."""

from collections.abc import Iterator, Sequence
from functools import partial

from poncelet.figures.ink import Scene
from poncelet.figures.ink.units import unit_bar
from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.figure import Figure, Item, Panel, Row, Sketch, Space
from poncelet.figures.layout.scales import round_scales
from poncelet.figures.layout.view import mm_in_unit
from poncelet.figures.rankine import notes
from poncelet.figures.rankine.plot import Plot
from poncelet.figures.rankine.wall import LEAST_GROUND, SOME_GROUND, WHOLE_WEDGE, Wall
from poncelet.sheet import blocks
from poncelet.sheet.blocks import Block
from poncelet.sheet.style import SMALL
from poncelet.statics.rankine.steps import circle_of
from poncelet.statics.results import Solution, sides_of

# In mm:
_NARROWEST_PLOT, _LOWEST_PLOT, _TALLEST_PLOT, _TALLEST_WALL, _GAP = 72.0, 44.0, 110.0, 62.0, 4.0
_BESIDE_PLOT = 35.0  # a lower wall would rather stand under its circle
_UNDER_PLOT = 19.0  # its heading, its stresses and the bar of their scale
_SMALLEST_RADIUS = 9.0  # of a circle that shares a plot, or shows the strokes that found it

_PLOT_SHARE = 0.75  # of its width, that the axes and the letters leave
_PLOT_TO_WALL, _SHARED_PLOT_TO_WALL = 2.0, 2.9  # in height, so that a smaller scale shrinks both
_MM_IN_CM = 10
_STRESSES_TO_CM = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8)  # times a power of ten


def figure(desk: Desk, solution: Solution) -> Iterator[Figure]:
    """With the wedge whole if that leaves the wall legible, and else with less and less ground."""
    problem, words, sides, plots = solution.problem, desk.words, sides_of(solution), _plots(desk, solution)
    headings = [notes.heading(words, solution, plot) for plot in plots]
    if not (desk.options.values or plots[1:]):  # it would say nothing without its depth
        headings = [()]
    circles = [
        Sketch("circle", partial(_drawn, desk, plot), min(_NARROWEST_PLOT, desk.width), heading=heading)
        for plot, heading in zip(plots, headings, strict=True)
    ]
    said = notes.columns(desk, solution), notes.remarks(desk, solution, plots)
    sheet = partial(Figure, words(f"{problem.side}.mohr"))
    tallest = min(desk.tallest(), _TALLEST_WALL * desk.frame.enlargement)
    for ground in (WHOLE_WEDGE, SOME_GROUND, LEAST_GROUND):
        walls = []
        for side, result in sides.items():
            name, heading = (f"{side}-wall", words(f"{side}.name")) if len(sides) > 1 else ("wall", ())
            wall = Wall(desk, problem, side, result, ground)
            walls.append(Panel(name, wall.paint, tallest, heading=heading))
        if desk.frame.promised and desk.frame.width > desk.frame.height:
            yield sheet([Row([*circles, *walls], gap=_GAP)], problem.wall.height, *said, least=_BESIDE_PLOT)
        rows = [*_rows(desk, circles, 0), *_rows(desk, walls, 1)]
        yield sheet(rows, problem.wall.height, *said, least=desk.lowest_wall)


def _rows(desk: Desk, items: Sequence[Item], align: float) -> list[Row]:
    across = max(int((desk.width + _GAP) // (_NARROWEST_PLOT + _GAP)), 1)
    return [Row(items[first : first + across], align, _GAP) for first in range(0, len(items), across)]


def _plots(desk: Desk, solution: Solution) -> list[Plot]:
    """Both sides' circles on one pair of axes, if the smaller can be read there. Or else one on each."""
    shown = {side: notes.shown(result) for side, result in sides_of(solution).items()}
    shared = [Plot(dict(zip(shown, parts, strict=True))) for parts in zip(*shown.values(), strict=True)]
    width = min(_PLOT_SHARE * desk.width, _TALLEST_PLOT)
    if len(shown) > 1 and all(_can_share(plot, width) for plot in shared):
        return shared
    apart = [Plot({side: part}) for side, parts in shown.items() for part in parts]
    width = _PLOT_SHARE * (_NARROWEST_PLOT if apart[1:] else min(desk.width, _TALLEST_PLOT))
    return [plot._replace(with_trial=_has_room_for_trial(plot, width)) for plot in apart]


def _can_share(plot: Plot, width: float) -> bool:
    small, large = (circle_of(part.construction) for part in plot.circles.values())
    least = min(small.radius, small.centre.distance(large.centre))
    return least * width >= _SMALLEST_RADIUS * plot.reach and not plot.part.foot.state.batter


def _has_room_for_trial(plot: Plot, width: float) -> bool:
    places = [point.x for name, point in plot.part.construction.points.items() if name != "X"]
    return circle_of(plot.part.construction).radius * width >= _SMALLEST_RADIUS * (max(places) - min(places))


def _drawn(desk: Desk, plot: Plot, space: Space) -> Block:
    """At the largest round stress to the centimetre that fits, over its bar and what is read from it."""
    times, zoom = _PLOT_TO_WALL if len(plot.circles) == 1 else _SHARED_PLOT_TO_WALL, desk.frame.zoom
    height = min(max(times * space.wall, _LOWEST_PLOT), _TALLEST_PLOT * desk.frame.enlargement)
    height = max(min(height, desk.tallest() - _UNDER_PLOT), _LOWEST_PLOT / 2)
    for per_cm in round_scales(_MM_IN_CM * plot.reach / space.width / zoom, _STRESSES_TO_CM):
        scale = mm_in_unit() * per_cm * zoom / _MM_IN_CM
        box = (canvas := plot.paint(desk, scale)).bounds()
        if (box.width <= space.width and box.height <= height) or plot.reach < per_cm:
            break
    read = blocks.paragraph(notes.stresses(desk.words, plot), space.width, SMALL)
    under = [unit_bar(desk, plot.part.construction, scale), read] if desk.options.values else []
    return blocks.stack([canvas.finish(space.width), *under], 1.2, 0.5)


def scenes(desk: Desk, solution: Solution) -> list[Scene]:
    """For each side, its circles and then its wall."""
    problem, words, found = solution.problem, desk.words, []
    for side, result in sides_of(solution).items():
        for part in notes.shown(result):
            plot = Plot({side: part}, with_trial=True)
            record, said = plot.marked(words)[0].record, notes.captions(words, side, part)
            heading, paint = notes.heading(words, solution, plot), partial(plot.paint, desk)
            found.append(Scene(record, heading, said, paint, plot.reach, side=side, face=part.face))
        wall, said = Wall(desk, problem, side, result, SOME_GROUND), notes.wall_captions(words, side, result)
        found.append(Scene(wall.record, words(f"{side}.name"), said, wall.paint, problem.wall.height))
    return found
