"""The `stability` figure: a wall as a free body, the pressure under it, and the verdicts."""

from collections.abc import Iterator
from functools import partial

from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.figure import Figure, Panel
from poncelet.figures.wall import stability_notes as notes
from poncelet.figures.wall.stability_body import FreeBody, Room
from poncelet.sheet.blocks import Block
from poncelet.sheet.canvas import Canvas
from poncelet.statics.results import CaseResult, Solution
from poncelet.statics.stability.axes import as_worked
from poncelet.statics.stability.cases import governing_case

# Millimetres on the sheet.
_TALLEST = 150.0
_NARROWEST_TABLES = 100  # of notes beside the drawing that take in the tables too
# From the fullest to the sparest, each with the least height of the wall that can carry it.
_ROOMS = (
    (Room(22, 47), 38),
    (Room(13, 30, has_values=False), 38),
    (Room(12, 25, has_values=False, has_arms=False), 28),
    (Room(8, 20, has_values=False, has_arms=False, has_sizes=False), 0),
)


def figure(desk: Desk, solution: Solution) -> Iterator[Figure]:
    """Of several cases, that which governs."""
    case = as_worked(governing_case(solution))
    problem, body, result, words = case.problem, case.problem.stability, case.stability, desk.words
    assert body
    assert result
    whole = solution.stability or result
    aside: list[Block] = []
    under: list[Block] = []
    if desk.has_notes and desk.options.values:
        beside = desk.frame.side_notes >= _NARROWEST_TABLES
        width = desk.notes_width if beside else desk.width
        (aside if beside else under).extend(
            [notes.moments(desk, result, width), notes.verdicts(desk, result, whole, width)]
        )
    heading = words(f"stability.heading-{problem.loading_side}{'-virtual' if body.carries_soil else ''}")
    if isinstance(case, CaseResult):
        heading = words("stability.governing-case", heading=heading, name=case.name)
    # The conclusion spells these out, but a line of results does not list the limits that are missed.
    said = [*(whole.reservations if whole.passed else ()), "unstable"]
    if desk.has_notes:
        said = [code for code in said if code in ("unstable", "dry-crack", "dry-front", "load-over-heel")]
    remarks, brief = notes.remarks(words, problem, body, result), [notes.brief(words, result, whole)]
    height = (body.shape.summit - body.shape.toe).imag

    def paint(room: Room, scale: float) -> Canvas:
        return FreeBody(desk, problem, result, scale, room).everything()

    for room, least in _ROOMS:
        values = notes.columns(desk, problem, body, result, dimensioned=room.has_sizes)
        values += [*notes.cases(desk, whole), *aside]
        panel = Panel("wall", partial(paint, room), desk.tallest(_TALLEST))
        yield Figure(heading, [panel, *under], height, values, remarks, brief, said, least=least)
