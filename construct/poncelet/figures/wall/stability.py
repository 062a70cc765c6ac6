"""The `stability` figure: a wall as a free body, the pressure under it, and the verdicts."""

from collections.abc import Callable
from functools import partial

from poncelet.figures.layout.arranging import roomiest
from poncelet.figures.layout.composer import Composer
from poncelet.figures.layout.notes import whole_load
from poncelet.figures.layout.scaling import extent, smallest_legible
from poncelet.figures.layout.view import mm_in_unit
from poncelet.figures.wall import stability_notes
from poncelet.figures.wall.stability_body import FreeBody, Room
from poncelet.figures.wall.stability_cantilever import Cantilever
from poncelet.problem.body.virtual_back import as_given
from poncelet.sheet import blocks
from poncelet.sheet.blocks import Block
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.marks import Sheet
from poncelet.statics.results import Solution
from poncelet.statics.stability.working import StabilityWorking

# Millimetres on the sheet.
_TALLEST, _TALLEST_OVER_LONG_NOTES = 160.0, 130.0
_TALLEST_CANTILEVER = 145.0  # it has more rows of dimensions, and a longer table
_LOWEST_WITH_SIZES = 30  # a lower wall is lost among its dimensions
_GAP, _SCALE_BAR = 4, 2  # under the drawing, and what its bar adds to the notes
_NARROWEST_TABLES = 100  # of notes beside the drawing that take in the tables too

_ROOMS = (
    (Room(22, 47), 55),
    (Room(13, 30, has_values=False), 55),
    (Room(12, 25, has_values=False, has_arms=False), 0),
)
_BARE = Room(8, 20, has_values=False, has_arms=False, has_sizes=False)


def figure(composer: Composer, solution: Solution) -> Sheet:
    problem, result = solution.problem, solution.stability
    body = problem.stability
    assert body
    assert result
    simple = stability_notes.has_simple_ground(StabilityWorking.of(result)) and not problem.seismic
    composer.shown_otherwise.add("unstable")  # by the table of verdicts
    drawn = Cantilever if body.slab else FreeBody

    def paint(room: Room, scale: float) -> list[Canvas]:
        return [drawn(composer, as_given(problem), body, result, scale, room).everything()]

    active = StabilityWorking.of(result).active
    load = (
        [composer.column(f"{problem.loading_side}.total", whole_load(composer.words, active))]
        if active.water_force
        else []
    )
    aside: list[Block] = []
    under: list[Block] = []
    if composer.shows_values:
        beside = composer.frame.side_notes >= _NARROWEST_TABLES
        width = composer.notes_width if beside else composer.width
        tables = [
            stability_notes.moments(composer, result, width),
            stability_notes.verdicts(composer, result, width),
        ]
        (aside if beside else under).extend(tables)
    else:
        composer.brief = stability_notes.brief(composer.words, result)
        if result.passed:
            composer.shown_otherwise.update(result.reservations)
    heading = "rest.stability" if problem.side == "rest" else "stability.heading"
    if body.slab:
        heading += "-cantilever"
    remarks = stability_notes.remarks(composer.words, problem, body, result)

    def sheet(drawings: list[Block], room: Room) -> Sheet:
        columns = stability_notes.columns(composer, problem, body, result, dimensioned=room.has_sizes)
        values = [*load, *columns, *aside]
        return composer.sheet(
            blocks.stack([*drawings, *under], _GAP, 0.5), composer.words(heading), values, remarks
        )

    def left_by_notes(room: Room) -> float:
        notes = 0.0 if composer.frame.side_notes else sheet([], room).height + _GAP + _SCALE_BAR
        return min(composer.frame.height - notes, composer.frame.drawing_height)

    wall = problem.wall.height
    room = roomiest(composer, _ROOMS, paint, wall)
    usual = _TALLEST if simple else _TALLEST_OVER_LONG_NOTES
    tallest = composer.tallest(_TALLEST_CANTILEVER if body.slab else usual)
    if not composer.options.scale and (composer.frame.promised or not simple):
        room, tallest = _for_one_page(composer, paint, wall, room, left_by_notes, tallest)
    return sheet(composer.fit(partial(paint, room), wall, height=tallest), room)


def _for_one_page(
    composer: Composer,
    paint: Callable[[Room, float], list[Canvas]],
    wall: float,
    room: Room,
    left_by_notes: Callable[[Room], float],
    tallest: float,
) -> tuple[Room, float]:
    """The room, and the height in mm, to draw in. Dimensions are shed before the wall becomes too low."""

    def fits(way: Room, scale: float, height: float) -> bool:
        taken = extent(paint(way, scale))
        return taken.width <= composer.width and taken.height <= height

    dimensioned = mm_in_unit() * wall / _LOWEST_WITH_SIZES
    for way, scale in ((room, dimensioned), (_BARE, smallest_legible(composer.frame, wall))):
        left = left_by_notes(way)
        if fits(way, scale, left):
            return way, min(left, tallest)
    # The notes go on to another page whatever is done, and the drawing has this one.
    return (room if fits(room, dimensioned, tallest) else _BARE), tallest
