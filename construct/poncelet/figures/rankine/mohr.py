"""The `mohr` figure: Rankine's state on the plane of stresses, and beside it the wall."""

from collections.abc import Iterator
from functools import partial

from poncelet.figures.ink import Scene
from poncelet.figures.ink.units import unit_bar
from poncelet.figures.layout import scales
from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.figure import Figure, Panel, Row, Sketch, Space
from poncelet.figures.layout.view import mm_in_unit
from poncelet.figures.rankine import notes, plot
from poncelet.figures.rankine.plot import Plot
from poncelet.figures.rankine.wall import LEAST_GROUND, SOME_GROUND, WHOLE_WEDGE, Wall
from poncelet.sheet import blocks
from poncelet.sheet.blocks import Block
from poncelet.sheet.style import SMALL
from poncelet.statics.rankine.steps import circle_of
from poncelet.statics.rankine.working import Part
from poncelet.statics.results import Solution, sides_of

# In mm:
_NARROWEST_PLOT, _LOWEST_PLOT, _TALLEST_PLOT, _TALLEST_WALL = 72.0, 44.0, 110.0, 62.0
_BESIDE_PLOT = 35.0  # a lower wall would rather stand under its circle
_UNDER_PLOT = 19.0  # its heading, its stresses and the bar of their scale
_SMALLEST_SHARED = 9.0  # of the active circle's radius, and between the two centres, on one plot
_SMALLEST_WITH_TRIAL = 9.0  # a smaller circle would be blotted by the strokes that found it

_PLOT_SHARE = 0.75  # of its width, that the axes and the letters leave
_PLOT_TO_WALL, _SHARED_PLOT_TO_WALL = 2.0, 2.9  # in height, so that a smaller scale shrinks both
_MM_IN_CM = 10
_STRESSES_TO_CM = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8)  # times a power of ten


def figure(desk: Desk, solution: Solution) -> Iterator[Figure]:
    """With the wedge whole if that leaves the wall legible, and else with less and less ground."""
    problem, words, sides = solution.problem, desk.words, sides_of(solution)
    plots = _shared_plots(desk, solution) or _plots(desk, solution)
    circles = [
        Sketch(
            "circle",
            partial(_drawn, desk, one),
            min(_NARROWEST_PLOT, desk.width),
            heading=notes.heading(words, solution, one),
        )
        for one in plots
    ]
    values, remarks = notes.columns(desk, solution), notes.remarks(desk, solution, plots)
    is_landscape = desk.frame.promised and desk.frame.width > desk.frame.height
    tallest = min(desk.tallest(), _TALLEST_WALL * desk.frame.enlargement)
    for ground in (WHOLE_WEDGE, SOME_GROUND, LEAST_GROUND):
        walls = [
            Panel(
                f"{side}-wall" if len(sides) > 1 else "wall",
                Wall(desk, problem, side, result, ground).paint,
                tallest,
                heading=words(f"{side}.name") if len(sides) > 1 else (),
            )
            for side, result in sides.items()
        ]
        across = max(int((desk.width + 4) // (_NARROWEST_PLOT + 4)), 1)
        rows = [
            Row(drawings[n : n + across], level, 4)
            for drawings, level in ((circles, 0), (walls, 1))
            for n in range(0, len(drawings), across)
        ]
        for items in ([Row([*circles, *walls], gap=4)], rows) if is_landscape else (rows,):
            yield Figure(
                words(f"{problem.side}.mohr"),
                items,
                problem.wall.height,
                values,
                remarks,
                least=desk.lowest_wall if items is rows else _BESIDE_PLOT,
            )


def _plots(desk: Desk, solution: Solution) -> list[Plot]:
    """Each at a scale of its own, for the stresses differ many times over."""
    parts = [(side, part) for side, result in sides_of(solution).items() for part in notes.shown(result)]
    width = min(desk.width, _TALLEST_PLOT) if len(parts) == 1 else _NARROWEST_PLOT
    return [Plot({side: part}, _radius(part, width) >= _SMALLEST_WITH_TRIAL) for side, part in parts]


def _radius(part: Part, width: float) -> float:
    """Of a circle, in mm, if all its construction is shown in this width."""
    drawn = part.construction
    places = [point.x for name, point in drawn.points.items() if name != "X"]
    return circle_of(drawn).radius * _PLOT_SHARE * width / (max(places) - min(places))


def _shared_plots(desk: Desk, solution: Solution) -> list[Plot]:
    """Both sides' circles on one pair of axes, if there are two and the smaller can be read there."""
    if not (solution.active and solution.passive):
        return []
    pairs = zip(notes.shown(solution.active), notes.shown(solution.passive), strict=True)
    plots = [Plot({"active": active, "passive": passive}) for active, passive in pairs]
    for one in plots:
        small, large = (circle_of(part.construction) for part in one.circles.values())
        share = min(small.radius, small.centre.distance(large.centre)) / one.reach
        if (
            share * min(_PLOT_SHARE * desk.width, _TALLEST_PLOT) < _SMALLEST_SHARED
            or one.part.foot.state.batter
        ):
            return []
    return plots


def _drawn(desk: Desk, one: Plot, space: Space) -> Block:
    """At the largest round stress to the centimetre that fits, over its bar and what is read from it."""
    times = _PLOT_TO_WALL if len(one.circles) == 1 else _SHARED_PLOT_TO_WALL
    height = min(max(times * space.wall, _LOWEST_PLOT), _TALLEST_PLOT * desk.frame.enlargement)
    height = max(min(height, desk.tallest() - _UNDER_PLOT), _LOWEST_PLOT / 2)
    records, zoom = plot.marked(desk.words, one), desk.frame.zoom
    for per_cm in scales.round_scales(_MM_IN_CM * one.reach / space.width / zoom, _STRESSES_TO_CM):
        scale = mm_in_unit() * per_cm * zoom / _MM_IN_CM
        canvas = plot.paint(desk, one, records, scale)
        box = canvas.bounds()
        if (box.width <= space.width and box.height <= height) or one.reach / per_cm < 1:
            break
    if not desk.options.values:
        return canvas.finish(space.width)
    stresses = blocks.paragraph(notes.stresses(desk.words, one), space.width, SMALL)
    return blocks.stack([canvas.finish(space.width), unit_bar(desk, records[0], scale), stresses], 1.2, 0.5)


def scenes(desk: Desk, solution: Solution) -> list[Scene]:
    """For each side, its circles and then its wall."""
    problem, words, found = solution.problem, desk.words, []
    for side, result in sides_of(solution).items():
        for part in notes.shown(result):
            one = Plot({side: part}, with_trial=True)
            records = plot.marked(words, one)
            paint = partial(plot.paint, desk, one, records, cramped=False)  # a caption names every stroke
            found.append(
                Scene(
                    records[0],
                    notes.heading(words, solution, one),
                    notes.captions(words, side, part),
                    paint,
                    one.reach,
                    side=side,
                    face=part.face,
                )
            )
        wall = Wall(desk, problem, side, result, SOME_GROUND)
        found.append(
            Scene(
                wall.record,
                words(f"{side}.name"),
                notes.wall_captions(words, side, result),
                wall.paint,
                problem.wall.height,
            )
        )
    return found
