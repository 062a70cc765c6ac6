"""The `stability` figure: a wall as a free body, the pressure under it, and the verdicts."""

from functools import partial

from poncelet.figures.layout.arranging import roomiest
from poncelet.figures.layout.composer import Composer
from poncelet.figures.layout.notes import whole_load
from poncelet.figures.wall import stability_notes
from poncelet.figures.wall.stability_body import FreeBody, Room
from poncelet.figures.wall.stability_cantilever import Cantilever
from poncelet.problem.body.virtual_back import as_given
from poncelet.sheet import blocks
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.marks import Sheet
from poncelet.statics.results import Solution
from poncelet.statics.stability.working import StabilityWorking

# Millimetres on the sheet.
_TALLEST, _TALLEST_OVER_LONG_NOTES = 160.0, 130.0
_TALLEST_CANTILEVER = 145.0  # it has more rows of dimensions, and a longer table
_NARROWEST_TABLES = 100  # of notes beside the drawing that take in the tables too

_ROOMS = (
    (Room(22, 47), 55),
    (Room(13, 30, has_values=False), 55),
    (Room(12, 25, has_values=False, has_arms=False), 0),
)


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

    room = roomiest(composer, _ROOMS, paint, problem.wall.height)
    usual = _TALLEST if simple else _TALLEST_OVER_LONG_NOTES
    tallest = composer.tallest(_TALLEST_CANTILEVER if body.slab else usual)
    parts = composer.fit(partial(paint, room), problem.wall.height, height=tallest)
    active = StabilityWorking.of(result).active
    load = (
        [composer.column(f"{problem.loading_side}.total", whole_load(composer.words, active))]
        if active.water_force
        else []
    )
    values = [*load, *stability_notes.columns(composer, problem, body, result)]
    if composer.shows_values:
        beside = composer.frame.side_notes >= _NARROWEST_TABLES
        width = composer.notes_width if beside else composer.width
        tables = [
            stability_notes.moments(composer, result, width),
            stability_notes.verdicts(composer, result, width),
        ]
        (values if beside else parts).extend(tables)
    else:
        composer.brief = stability_notes.brief(composer.words, result)
        if result.passed:
            composer.shown_otherwise.update(result.reservations)
    heading = "rest.stability" if problem.side == "rest" else "stability.heading"
    if body.slab:
        heading += "-cantilever"
    return composer.sheet(
        blocks.stack(parts, 4, 0.5),
        composer.words(heading),
        values,
        stability_notes.remarks(composer.words, problem, body, result),
    )
