"""The `stability` figure: a wall as a free body, the pressure under it, and the verdicts."""

from collections.abc import Iterator
from functools import partial

from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.figure import Figure, Item, Panel
from poncelet.figures.wall import stability_notes as notes
from poncelet.figures.wall.stability_body import FreeBody, Room
from poncelet.sheet.canvas import Canvas
from poncelet.statics.results import Solution
from poncelet.statics.stability.axes import as_worked
from poncelet.statics.stability.cases import governing_case

# Millimetres on the sheet.
_TALLEST = 150.0
_NARROWEST_TABLES = 100  # of notes beside the drawing that take in the tables too
_FULL, _NARROW = Room(22, 47), Room(14, 25, has_values=False, has_arms=False)
# From the best to the sparest: the room, the least height of the wall, and what the notes spell out.
_WAYS = (
    (_FULL, 38, ("moments", "rules")),
    (_FULL, 38, ("moments",)),
    (_FULL, 38, ()),
    (Room(15, 30, has_values=False), 38, ("moments", "rules")),
    (_NARROW, 32, ("moments",)),
    (_NARROW, 26, ()),
    (Room(12, 20, has_values=False, has_arms=False, has_sizes=False), 0, ()),
)
# Warnings that the conclusion spells out.
_SAID = ("unstable", "dry-crack", "dry-front", "load-over-heel")


def figure(desk: Desk, solution: Solution) -> Iterator[Figure]:
    """Of several cases, that which governs."""
    case, words = as_worked(governing_case(solution)), desk.words
    problem, body, result = case.problem, case.problem.stability, case.stability
    assert body
    assert result
    whole, beside = solution.stability or result, desk.frame.side_notes >= _NARROWEST_TABLES
    width, tables = desk.notes_width if beside else desk.width, []
    if desk.has_notes and desk.options.values:
        tables = [notes.moments(words, result, width), notes.verdicts(words, result, whole, width)]
    kind = problem.loading_side + "-virtual" * body.carries_soil
    heading = notes.of_case(words, words(f"stability.heading-{kind}"), case)
    said = _SAID if desk.has_notes or not whole.passed else (*_SAID, *whole.reservations)
    height, brief = (body.shape.summit - body.shape.toe).imag, [notes.brief(words, whole)]

    def paint(room: Room, scale: float) -> Canvas:
        return FreeBody(desk, problem, result, scale, room).everything()

    for room, least, spelled in _WAYS:
        shown = tables if "moments" in spelled else tables[1:]
        values = notes.given(desk, problem, body, whole, dimensioned=room.has_sizes)
        values += [notes.sums(desk, body, result, totals="moments" not in spelled), *shown * beside]
        items: list[Item] = [
            Panel("wall", partial(paint, room), desk.tallest(_TALLEST)),
            *shown * (not beside),
        ]
        remarks = notes.remarks(words, problem, body, result, worked="rules" in spelled)
        yield Figure(heading, items, height, values, remarks, brief, said, least=least)
