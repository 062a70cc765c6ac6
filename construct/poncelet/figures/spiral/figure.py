"""The `spiral` figure: the search for the critical surface, and under it the free body over that surface."""

import math
from contextlib import suppress

from poncelet.figures.layout import notes
from poncelet.figures.layout.composer import Composer
from poncelet.figures.layout.scaling import DoesNotFit
from poncelet.figures.spiral import captions
from poncelet.figures.spiral.free_body import FreeBody
from poncelet.figures.spiral.search import Search
from poncelet.sheet import blocks
from poncelet.sheet.blocks import Block
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.marks import Sheet
from poncelet.sheet.style import SMALL
from poncelet.statics.results import Solution, sides_of
from poncelet.statics.spiral.trials import trials
from poncelet.statics.spiral.working import SpiralWorking
from poncelet.words import listed
from poncelet.words.text import Text, literal

_GAP = 3  # mm between the two drawings
_TALLER_SHARE = 0.6  # of the height for both, that either drawing may take
_WIDER_SHARE = 0.65  # of the width, for the search, where the two stand side by side
_ARM_DECIMALS = 6  # the search leaves a pole that is on a force's line a little off it
_ROOM_FOR_TABLES = 200  # mm; a lower sheet keeps its height for the drawings


class Panels:
    """The two drawings of a solution, which share a scale."""

    def __init__(self, composer: Composer, solution: Solution) -> None:
        self.working = SpiralWorking.of(sides_of(solution)["passive"])
        self.trials, self._words = trials(self.working), composer.words
        self._parts: list[Search | FreeBody] = [Search(composer, solution.problem, self.working, self.trials)]
        if captions.body_steps(self.working):
            self._parts.append(FreeBody(composer, solution.problem, self.working))

    def paint(self, scale: float) -> list[Canvas]:
        return [part.paint(scale) for part in self._parts]

    def captions(self) -> list[list[Text]]:
        """Of the steps of each."""
        names = captions.search_steps(self.working, self.trials), captions.body_steps(self.working)
        return [captions.steps(self._words, self.working, each) for each in names if each]


def step_count(solution: Solution) -> int:
    working = SpiralWorking.of(sides_of(solution)["passive"])
    return len(captions.search_steps(working, trials(working)) + captions.body_steps(working))


def figure(composer: Composer, solution: Solution) -> Sheet:
    problem, words, result = solution.problem, composer.words, sides_of(solution)["passive"]
    panels = Panels(composer, solution)
    body = _drawings(composer, panels, problem.wall.height)
    compared = [
        words(f"check.{check.name}", value=check.value, expected=check.expected) for check in result.checks
    ]
    columns = [
        *notes.given_columns(composer, problem),
        notes.total(composer, "passive", result),
        composer.column("spiral.found", _found(composer, panels.working, result.coefficient)),
    ]
    remarks = captions.remarks(words, panels.working)
    if not composer.frame.promised or composer.frame.height >= _ROOM_FOR_TABLES:
        columns += _tables(composer, panels)
        if captions.body_steps(panels.working):
            remarks.insert(0, captions.balance(words, panels.working))
    columns.append(notes.checks_column(composer, result.checks, compared))
    return composer.sheet(body, words("spiral.title"), columns, remarks)


def _drawings(composer: Composer, panels: Panels, wall: float) -> Block:
    """One over the other, or side by side in room that is wider than it is tall."""
    if composer.frame.promised and composer.frame.width > composer.frame.height:
        left = _WIDER_SHARE * composer.width
        with suppress(DoesNotFit):
            _, canvases = composer.choose_scale(panels.paint, wall, left, composer.tallest(), 0)
            widths = [canvas.bounds().width for canvas in canvases]
            spare = (composer.width - _GAP - sum(widths)) / len(widths)
            if spare >= 0:
                sized = zip(canvases, widths, strict=True)
                return blocks.row([canvas.finish(math.floor(width + spare)) for canvas, width in sized], _GAP)
    return blocks.stack(composer.fit(panels.paint, wall, height=_TALLER_SHARE * composer.tallest()), _GAP)


def _found(composer: Composer, working: SpiralWorking, coefficient: float | None) -> list[Text]:
    words, spiral, plane = composer.words, working.spiral, working.plane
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


def _tables(composer: Composer, panels: Panels) -> list[Block]:
    """The trials' forces, and the loads on the free body with their arms."""
    words, tables = composer.words, []
    if panels.trials.shown:
        rows = [[words(f"spiral.column-{name}") for name in ("trial", "sweep", "force")]]
        for number, trial in enumerate(panels.trials.shown, 1):
            sweep = words("value.degrees", value=math.degrees(trial.sweep))
            rows.append([literal(str(number)), sweep, words("value.number", value=trial.force)])
        tables.append(blocks.table(rows, (0.5, 1, 1), SMALL, 3))
    if spiral := panels.working.spiral:
        lines = [
            words(
                "spiral.load",
                name=words(f"spiral.{name}"),
                value=load.size,
                number=number,
                arm=round(abs(load.arm(spiral.pole)), _ARM_DECIMALS),
            )
            for number, (name, load) in enumerate(captions.loads(panels.working).items(), 1)
        ]
        if spiral.cohesion_moment:
            lines.append(words("spiral.cohesion-moment", value=spiral.cohesion_moment))
        lines.append(captions.moments(words, panels.working))
        tables.append(composer.column("spiral.about-pole", lines))
    return tables
