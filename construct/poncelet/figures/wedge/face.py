"""Culmann's construction on one face, on its site."""

from collections.abc import Sequence
from typing import cast

from poncelet.errors import InputError
from poncelet.figures.ink import Layer, Scene, during, ink
from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.scales import round_scales
from poncelet.figures.layout.view import View
from poncelet.figures.parts import quake, site, terrain
from poncelet.figures.parts.loads import elastic_reach
from poncelet.figures.wedge import captions, slip_line
from poncelet.figures.wedge.room import NARROW
from poncelet.figures.wedge.trial_wedges import marked
from poncelet.geometry import Construction, Point
from poncelet.problem.model import Problem
from poncelet.sheet import drafting
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.style import DIMENSION, SLIP, SMALL
from poncelet.sheet.text.glyphs import set_text
from poncelet.statics.results import Solution, sides_of
from poncelet.statics.wedge.culmann.choice import Choice, can_plot
from poncelet.statics.wedge.culmann.wedges import Trial, trial_at
from poncelet.statics.wedge.working import CulmannWorking, Stretch, Unloaded, WedgeFace
from poncelet.words import Words, listed
from poncelet.words.text import Text, literal

_TRIALS = {"active": 6, "passive": 4}  # and one fewer on a small sheet
_LESS_GROUND = 0.6  # of the ground past the wedge, on a narrow sheet
_LEAST_IN_STEPS = 32  # mm; on a lower wall the trial lines crowd
_ROUND_SCALE, _ROOM_FOR_BASE = (
    4,
    25,
)  # mm clear round the scale of forces, and kept for the name of the base line
_OVER_LOADS = 3  # mm, to the dimension of a line load's limit

# In heights of the wall:
_GROUND_PAST_EXIT = {"active": 0.9, "passive": 1.1}
_LEAST_GROUND_PAST_EXIT, _LEAST_GROUND_PAST_FOOT = 0.2, 1.3
_USUAL_REACH = 1.2  # of a wedge
_FARTHEST_LIMIT = 2.5  # of a line load; a farther one is left to the notes
_FARTHEST_TRIAL = 12  # of a plane that is asked for


class Face:
    """Its planes are chosen once. The scale of its forces is a round one at each scale of its lengths."""

    def __init__(
        self, desk: Desk, problem: Problem, side: str, stretch: Stretch, unloaded: Unloaded | None
    ) -> None:
        """`problem` is the user's, with any loads that the wedges leave out."""
        self.desk, self.problem, self.side, self.stretch = desk, problem, side, stretch
        asked = desk.options.trials
        self.given = _asked_for(problem, stretch, asked) if isinstance(asked, tuple) else {}
        given = list(self.given.values())
        usual = _TRIALS[side] - (min(desk.width, desk.frame.height) < NARROW)
        right, count = self._end_of_ground(unloaded, given), asked if isinstance(asked, int) else usual
        self.choice = Choice(stretch, unloaded, right, count, exactly=isinstance(asked, int), given=given)
        self._records: dict[float, Construction] = {}

    def _end_of_ground(self, unloaded: Unloaded | None, given: Sequence[Trial]) -> float:
        height, wedge = self.problem.wall.height, self.stretch.wedge
        exit_x = wedge.exit.real if wedge else _USUAL_REACH * height
        spare = (_LESS_GROUND if self.desk.width < NARROW else 1.0) * height
        wanted = [
            exit_x + spare * _GROUND_PAST_EXIT[self.side],
            self.stretch.foot.real + spare * _LEAST_GROUND_PAST_FOOT,
        ]
        wanted = [elastic_reach(self.problem), *([] if given else wanted)]
        if unloaded and unloaded.limit and unloaded.limit.plane.exit.real < _FARTHEST_LIMIT * height:
            wanted.append(unloaded.limit.plane.exit.real + _LEAST_GROUND_PAST_EXIT * height)
        reach = terrain.within_reach(self.problem, max(wanted), _USUAL_REACH * height)
        farthest = max([exit_x, self.stretch.foot.real, *(trial.exit.real for trial in given)])
        return max(reach, farthest + _LEAST_GROUND_PAST_EXIT * height)

    def record(self, force_scale: float) -> Construction:
        if force_scale not in self._records:
            self._records[force_scale] = marked(
                self.desk.words, self.problem, self.side, self.choice, force_scale
            )
        return self._records[force_scale]

    @property
    def heading(self) -> Text:
        name = self.desk.words(f"{self.side}.name")
        is_broken = len(self.problem.wall.faces) > 1
        return self.desk.words("figure.face", name=name, number=self.stretch.face + 1) if is_broken else name

    def paint(self, scale: float) -> Canvas:
        canvas, view, words, problem, stretch = (
            self.desk.canvas(),
            View(scale),
            self.desk.words,
            self.problem,
            self.stretch,
        )
        paper_unit = problem.system.paper_unit / (
            view.mm * self.desk.frame.zoom
        )  # a centimetre, in the ground
        stated = next(round_scales(self.choice.least_scale * paper_unit))
        record = self.record(stated / paper_unit)
        section = site.wall(canvas, view, problem)
        terrain.draw(canvas, view, words, problem, self.choice.right)
        upper, A = problem.wall.corners[stretch.face], stretch.top_of_wedge
        if stretch.face and upper != A:  # the face produced, and the ground produced to meet it
            canvas.line(view.path(upper, A), SLIP._replace(layer="wall").dashed)
            canvas.line(view.path(A, 0j) if A.real < 0 else (), DIMENSION.dashed)
        if stretch.wedge:
            with during(canvas, record, "wedge"):
                slip_line.open_crack(canvas, view, stretch.wedge)
        suffix = str(stretch.face + 1) if len(problem.wall.faces) > 1 else ""
        ink(canvas, view, Layer(record, suffix=suffix), size=problem.wall.height)
        if "limit" in record:
            _limit(canvas, view, words, complex(cast(Point, record["limit"])))
        site.wall_height(canvas, words, section, problem.wall.height)
        quake.draw(canvas, words, problem, self.side)
        if self.choice.plotted and self.desk.options.values:
            with during(canvas, record, "W1"):
                _state_scale(canvas, words("culmann.force_scale", value=stated))
        return canvas

    def scene(self) -> Scene:
        words, stretch = self.desk.words, self.stretch
        record, said = self.record(next(round_scales(self.choice.least_scale))), []
        for step in record.steps:
            caption = captions.step(
                words, stretch, step.caption, angle=stretch.slip_angle, force=stretch.whole_force
            )
            if step.caption in ("weights", "polygons") and self.desk.options.values:  # a frame has no table
                sizes = (
                    trial.weight if step.caption == "weights" else trial.force
                    for trial in self.choice.plotted
                )
                numbers = listed(words, *(words("value.number", value=size) for size in sizes))
                caption += literal(" ") + words("culmann.laid_off", values=numbers)
            said.append(caption)
        return Scene(
            record,
            self.heading,
            said,
            self.paint,
            self.problem.wall.height,
            _LEAST_IN_STEPS,
            side=self.side,
            face=stretch.face + 1,
        )


def _limit(canvas: Canvas, view: View, words: Words, exit_: complex) -> None:
    """Its distance stands over all the loads and their values."""
    level, text = 1j * (canvas.bounds().top + _OVER_LOADS), words("culmann.limit", value=exit_.real)
    drafting.dimension(canvas, level, level + view(exit_).real, text, (0j, view(exit_)))
    canvas.make_room(level + 1j * _OVER_LOADS)


def _state_scale(canvas: Canvas, text: Text) -> None:
    """In the lower right corner if that is free, and else under it."""
    box, size = canvas.bounds(), set_text(text, SMALL).ink
    half, corner = (
        complex(size.width / 2 + _ROUND_SCALE, size.height + _ROUND_SCALE),
        complex(box.right, box.bottom),
    )
    is_free = 2 * half.real < box.right - _ROOM_FOR_BASE and not canvas.obstacles.touch(
        corner - half.conjugate(), half
    )
    canvas.text(text, corner - (0 if is_free else 2j), SMALL, 1 - 1j if is_free else 1 + 1j)


def faces(desk: Desk, solution: Solution, *, compared: bool = False) -> list[Face]:
    """Each on the wedge through its foot; if `compared`, with the curve without the loads."""
    found = []
    for side, result in sides_of(solution).items():
        unloaded = dict(enumerate(CulmannWorking.of(result).unloaded)) if compared else {}
        for index, face in enumerate(result.faces):
            found.append(
                Face(desk, solution.problem, side, WedgeFace.of(face).stretches[-1], unloaded.get(index))
            )
    for angle in desk.options.trials if isinstance(desk.options.trials, tuple) else ():
        if not any(angle in face.given for face in found):
            stretch = found[-1].stretch
            raise InputError("no-such-trial", "drawing.trials", angle=angle, critical=stretch.slip_angle)
    return found


def _asked_for(problem: Problem, stretch: Stretch, angles: Sequence[float]) -> dict[float, Trial]:
    """Those of the planes that this face has. Another face, or the other side, may take the rest."""
    trials = {angle: trial_at(stretch, angle) for angle in angles}
    farthest = _FARTHEST_TRIAL * problem.wall.height
    return {
        angle: one
        for angle, one in trials.items()
        if one and can_plot(stretch, one) and one.exit.real < farthest
    }
