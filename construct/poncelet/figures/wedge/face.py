"""Culmann's construction on one face, on its site."""

from poncelet.errors import InputError
from poncelet.figures.ink import Layer, Scene, during, ink
from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.scales import round_scales
from poncelet.figures.layout.view import View
from poncelet.figures.parts import quake, site, terrain
from poncelet.figures.parts.loads import elastic_reach
from poncelet.figures.wedge import captions, slip_line
from poncelet.figures.wedge.sheet import NARROW
from poncelet.figures.wedge.trial_wedges import marked
from poncelet.problem.model import Problem
from poncelet.sheet import drafting
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.style import DIMENSION, SLIP, SMALL
from poncelet.statics.results import Solution, sides_of
from poncelet.statics.wedge.culmann.choice import Choice, planes_at
from poncelet.statics.wedge.working import CulmannWorking, Stretch, Unloaded, WedgeFace

_TRIALS = {"active": 6, "passive": 4}  # and one fewer on a small sheet
_LESS_GROUND = 0.6  # of the ground past the wedge, on a narrow sheet
_LEAST_IN_STEPS = 32  # mm; on a lower wall the trial lines crowd
_CLEAR = 3  # mm, from the drawing to the dimension over it and the scale of forces under it

# In heights of the wall:
_GROUND_PAST_EXIT = {"active": 0.9, "passive": 1.1}
_LEAST_GROUND_PAST_EXIT, _LEAST_GROUND_PAST_FOOT = 0.2, 1.3
_USUAL_REACH = 1.2  # of a wedge
_FARTHEST_LIMIT = 2.5  # of a line load; a farther one is left to the notes


class Face:
    """Its planes are chosen once. The scale of its forces is a round one at each scale of its lengths."""

    def __init__(self, desk: Desk, problem: Problem, side: str, stretch: Stretch, bare: Unloaded | None):
        """`problem` is the user's, with any loads that the wedges leave out."""
        self.desk, self.problem, self.side, self.stretch = desk, problem, side, stretch
        self.number, self.heading, asked = stretch.face + 1, desk.words(f"{side}.name"), desk.options.trials
        if len(problem.wall.faces) > 1:
            self.heading = desk.words("figure.face", name=self.heading, number=self.number)
        self.given = planes_at(stretch, asked if isinstance(asked, tuple) else ())
        usual = _TRIALS[side] - (min(desk.width, desk.frame.height) < NARROW)
        wanted = list(self.given.values()) or (asked if isinstance(asked, int) else None)
        self.choice = Choice(stretch, bare, self._end_of_ground(bare), usual, wanted)

    def _end_of_ground(self, bare: Unloaded | None) -> float:
        height, wedge, foot = self.problem.wall.height, self.stretch.wedge, self.stretch.foot.real
        exit_ = wedge.exit.real if wedge else max(foot + _USUAL_REACH * height, 0)
        spare = 0 if self.given else (_LESS_GROUND if self.desk.width < NARROW else 1.0) * height
        wanted = [exit_ + spare * _GROUND_PAST_EXIT[self.side], foot + spare * _LEAST_GROUND_PAST_FOOT]
        if bare and bare.limit and bare.limit.plane.exit.real < _FARTHEST_LIMIT * height:
            wanted.append(bare.limit.plane.exit.real + _LEAST_GROUND_PAST_EXIT * height)
        wanted.append(elastic_reach(self.problem))
        reach = terrain.within_reach(self.problem, max(wanted), _USUAL_REACH * height)
        farthest = max(exit_, foot, *(trial.exit.real for trial in self.given.values()))
        return max(reach, farthest + _LEAST_GROUND_PAST_EXIT * height)

    def paint(self, scale: float) -> Canvas:
        desk, problem, stretch, choice = self.desk, self.problem, self.stretch, self.choice
        canvas, view, words = desk.canvas(), View(scale), desk.words
        centimetre = problem.system.paper_unit / (view.mm * desk.frame.zoom)  # or an inch, in the ground
        force_scale = next(round_scales(choice.least_scale * centimetre))
        record = marked(words, problem, self.side, choice, force_scale / centimetre)
        section = site.wall(canvas, view, problem)
        terrain.draw(canvas, view, words, problem, choice.right)
        upper, A = problem.wall.corners[stretch.face], stretch.top_of_wedge
        if stretch.face and upper != A:  # the face produced, and the ground produced to meet it
            canvas.line(view.path(upper, A), SLIP._replace(layer="wall").dashed)
            canvas.lines([view.path(A, 0j)] if A.real < 0 else [], DIMENSION.dashed)
        slip_line.open_crack(canvas, view, record, stretch.wedge)
        suffix = str(self.number) if len(problem.wall.faces) > 1 else ""
        ink(canvas, view, Layer(record, suffix=suffix), size=problem.wall.height)
        if choice.limit and "limit" in record:  # over all the loads and their values
            level, exit_ = 1j * (canvas.bounds().top + _CLEAR), view(choice.limit.plane.exit)
            text = words("culmann.limit", value=choice.limit.plane.exit.real)
            drafting.dimension(canvas, level, level + exit_.real, text, (0j, exit_))
            canvas.make_room(level + 1j * _CLEAR)
        site.wall_height(canvas, words, section, problem.wall.height)
        quake.draw(canvas, words, problem, self.side)
        if choice.plotted and (text := words("culmann.force_scale", value=force_scale)):
            with during(canvas, record, "W1"):
                box = canvas.bounds()
                canvas.text(text, complex(box.right, box.bottom - _CLEAR / 2), SMALL, 1 + 1j)
        return canvas

    def scene(self) -> Scene:
        words, height = self.desk.words, self.problem.wall.height
        force_scale = next(round_scales(self.choice.least_scale))
        record = marked(words, self.problem, self.side, self.choice, force_scale)
        said = [captions.in_frame(words, self.choice, step.caption) for step in record.steps]
        scene = Scene(record, self.heading, said, self.paint, height, _LEAST_IN_STEPS)
        return scene._replace(side=self.side, face=self.number)


def faces(desk: Desk, solution: Solution, *, compared: bool = False) -> list[Face]:
    """Each on the wedge through its foot; if `compared`, with the curve without the loads."""
    found = []
    for side, result in sides_of(solution).items():
        unloaded = dict(enumerate(CulmannWorking.of(result).unloaded)) if compared else {}
        for index, face in enumerate(result.faces):
            stretch = WedgeFace.of(face).stretches[-1]
            found.append(Face(desk, solution.problem, side, stretch, unloaded.get(index)))
    for angle in desk.options.trials if isinstance(desk.options.trials, tuple) else ():
        if not any(angle in face.given for face in found):  # the other side may take what one cannot
            raise InputError("no-such-trial", "drawing.trials", angle=angle, critical=stretch.slip_angle)
    return found
