"""The `spiral` figure: the search for the critical surface, and under it the free body over that surface."""

import math
from collections.abc import Iterator
from functools import partial

from poncelet.figures.ink import Scene
from poncelet.figures.layout import notes
from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.figure import Figure, Panel, Row
from poncelet.figures.spiral import captions, free_body
from poncelet.figures.spiral.search import Search
from poncelet.sheet import blocks
from poncelet.sheet.blocks import Block
from poncelet.sheet.style import SMALL
from poncelet.statics.results import Solution, sides_of
from poncelet.statics.spiral.trials import Trials, loads, trials
from poncelet.statics.spiral.working import SpiralWorking
from poncelet.words import listed
from poncelet.words.text import Text, literal

_TALLER_SHARE = 0.6  # of the height for both, that either drawing may take
_ARM_DECIMALS = 6  # the search leaves a pole that is on a force's line a little off it
_ROOM_FOR_TABLES = 200  # mm; a lower sheet keeps its height for the drawings


def scenes(desk: Desk, solution: Solution, tried: Trials | None = None) -> list[Scene]:
    """The search, and then the free body."""
    problem, words, working = solution.problem, desk.words, SpiralWorking.of(sides_of(solution)["passive"])
    search = Search(desk, problem, working, tried or trials(working))
    drawings = [(search.record, search.paint)]
    if captions.has_body(working):
        body = free_body.marked(words, problem, working)
        drawings.append((body, partial(free_body.paint, desk, problem, body)))
    return [
        Scene(
            record,
            words("spiral.title"),
            captions.steps(words, working, record),
            paint,
            problem.wall.height,
            side="passive",
        )
        for record, paint in drawings
    ]


def figure(desk: Desk, solution: Solution) -> Iterator[Figure]:
    """One drawing over the other, or side by side in room that is wider than it is tall."""
    problem, words, result = solution.problem, desk.words, sides_of(solution)["passive"]
    working = SpiralWorking.of(result)
    tried, remarks = trials(working), captions.remarks(words, working)
    values = [
        *notes.given_columns(desk, problem),
        notes.total(desk, "passive", result),
        desk.column("spiral.found", _found(desk, working, result.coefficient)),
    ]
    if not desk.frame.promised or desk.frame.height >= _ROOM_FOR_TABLES:
        values += _tables(desk, working, tried)
        remarks[:0] = [words("spiral.reading")] if tried.shown else []
        remarks += [captions.balance(words, working)] if captions.has_body(working) else []
    values.append(notes.checks_column(desk, result.checks))
    named = list(zip(("search", "forces"), scenes(desk, solution, tried), strict=False))
    if desk.frame.promised and desk.frame.width > desk.frame.height:
        row = Row([Panel(name, scene.paint) for name, scene in named], gap=3)
        yield Figure(words("spiral.title"), [row], problem.wall.height, values, remarks)
    panels = [Panel(name, scene.paint, _TALLER_SHARE * desk.tallest()) for name, scene in named]
    yield Figure(words("spiral.title"), panels, problem.wall.height, values, remarks, gap=3)


def _found(desk: Desk, working: SpiralWorking, coefficient: float | None) -> list[Text]:
    words, spiral, plane = desk.words, working.spiral, working.plane
    if spiral:
        found = [words("spiral.sweep", value=math.degrees(spiral.sweep))]
    else:
        assert plane
        found = [words("value.slip_angle", value=math.degrees(plane.angle))]
    if coefficient is not None:
        found.append(words("spiral.coefficient", value=coefficient))
    lines = [listed(words, *found)]
    if spiral:
        first, last = (abs(end - spiral.pole) for end in (working.site.foot, spiral.joint))
        lines.append(words("spiral.radii", first=first, last=last))
        lines.append(
            listed(words, words("spiral.equation"), words("spiral.dip", value=math.degrees(working.site.dip)))
        )
    if spiral and plane:
        lines.append(words("spiral.on-plane", value=plane.force))
    return lines


def _tables(desk: Desk, working: SpiralWorking, tried: Trials) -> list[Block]:
    """The trials' forces, and the loads on the free body with their arms."""
    words, tables = desk.words, []
    if tried.shown:
        rows = [[words(f"spiral.column-{name}") for name in ("trial", "sweep", "force")]]
        for number, trial in enumerate(tried.shown, 1):
            sweep = words("value.degrees", value=math.degrees(trial.sweep))
            rows.append([literal(str(number)), sweep, words("value.number", value=trial.force)])
        tables.append(blocks.table(rows, (0.5, 1, 1), SMALL, 3))
    if spiral := working.spiral:
        lines = [
            words(
                "spiral.load",
                name=words(f"spiral.{name}"),
                value=load.size,
                number=number,
                arm=round(abs(load.arm(spiral.pole)), _ARM_DECIMALS),
            )
            for number, (name, load) in enumerate(loads(working).items(), 1)
        ]
        if spiral.cohesion_moment:
            lines.append(words("spiral.cohesion-moment", value=spiral.cohesion_moment))
        lines.append(captions.moments(words, working))
        tables.append(desk.column("spiral.about-pole", lines))
    return tables
