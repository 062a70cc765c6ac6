"""The wall beside the circle: both slip directions in the soil, the force, and the diagram."""

import math

from poncelet.figures.ink import during, ink
from poncelet.figures.ink.aids import place, turned, unseen
from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.view import View
from poncelet.figures.parts import site, terrain
from poncelet.figures.wall.pressure.diagrams import Diagrams
from poncelet.figures.wall.resultants import on_wall
from poncelet.geometry import Construction, Segment
from poncelet.problem.model import Problem
from poncelet.sheet import drafting
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.marks import bearing
from poncelet.statics.rankine import slip_lines
from poncelet.statics.rankine.working import RankineWorking
from poncelet.statics.results import SideResult
from poncelet.words import Words

# In heights of the wall:
WHOLE_WEDGE, SOME_GROUND, LEAST_GROUND = 4.0, 1.1, 0.6  # the most ground that is shown, from the foot
_HIGHEST_GROUND, _DIAGRAM = 1.0, 0.45

_NARROWEST_DIAGRAM, _DIAGRAM_GAP = 11.0, 5.0  # mm
_PAST_OUTCROP = 1.1  # times the distance at which the slip plane comes out
_MOST_FORCES = 4  # one on each face


class Wall:
    """One side, with up to `ground` heights of the soil behind it."""

    def __init__(self, desk: Desk, problem: Problem, side: str, result: SideResult, ground: float) -> None:
        self.desk, self.problem, self.side, self.result = desk, problem, side, result
        working, height = RankineWorking.of(result), problem.wall.height
        back = max(corner.real for corner in problem.wall.corners)
        within = terrain.within_reach(problem, back + ground * height, min(ground, _HIGHEST_GROUND) * height)
        farthest = max(within, back + LEAST_GROUND * height / 2)
        outcrop = slip_lines.outcrop(problem, working, farthest) if working.parts[-1].layer == 1 else None
        past = _PAST_OUTCROP * outcrop.real if outcrop is not None else math.inf
        self.is_whole = past <= farthest
        wanted = max(past, back + LEAST_GROUND * height) if self.is_whole else back + SOME_GROUND * height
        self.right = min(wanted, farthest)
        self.record = _marked(desk.words, problem, side, result, self.right)

    def paint(self, scale: float) -> Canvas:
        canvas, view, words, problem = self.desk.canvas(), View(scale), self.desk.words, self.problem
        section, height = site.wall(canvas, view, problem), problem.wall.height
        terrain.draw(canvas, view, words, problem, self.right, -height)
        site.slope_angle(canvas, words, problem, self.right * view.mm)
        if problem.wall.is_plane:
            site.batter_angle(canvas, words, 0j, problem.wall.faces[0], small=True)
        ink(canvas, view, self.record, size=height)
        if "wedge" in self.record and not self.is_whole:
            cut = slip_lines.outcrop(problem, RankineWorking.of(self.result), self.right)
            with during(canvas, self.record, "wedge"):
                drafting.break_line(canvas, view(cut), view(cut.real + 1j * problem.ground.level(cut.real)))
        with during(canvas, self.record, "_diagram"):
            diagrams = Diagrams(canvas, view, words, problem, self.side, self.result, narrow=False)
            width = max(_DIAGRAM * height * view.mm, _NARROWEST_DIAGRAM)
            diagrams.draw(self.right * view.mm + _DIAGRAM_GAP, width, by_wall=True)
        site.wall_height(canvas, words, section, height, shorten=True)
        return canvas


def _marked(words: Words, problem: Problem, side: str, result: SideResult, right: float) -> Construction:
    """Straight slip lines bear the signs of the lines from the pole."""
    working = RankineWorking.of(result)
    c = slip_lines.carried(problem, working, right)
    unseen(c, "diagram", right)
    for family in ("slip", "other"):
        lines = [c[made.name] for made in c.records if made.name.startswith(family)]
        straight = [line for line in lines if isinstance(line, Segment)]
        c.style(lines, "strong" if family == "slip" else "black")
        c.style([] if straight or family == "slip" else lines, "light")  # a curve is heavy by itself
        if straight:
            with c.during(straight[0]):
                c.mark_parallel(*straight)
    if "wedge" in c:
        with c.during(wedge := c["wedge"]):
            c.style(wedge, "tint")
            angle, foot = working.parts[-1].slip_angles[0], place(problem.wall.corners[-1])
            plane = c["slip 1"] if "slip 1" in c else None  # noqa: SIM401
            side_of_angle = plane if isinstance(plane, Segment) else angle
            turned(c, 0, side_of_angle, angle, words("value.slip_angle", value=angle), at=foot)
    faces = result.faces if len(result.faces) <= _MOST_FORCES else ()
    for number, face in enumerate(faces, 1):
        if (level := on_wall(face.height_of_action, problem.wall.height)) is not None:
            at = unseen(c, f"on {number}", problem.wall.at_height(level))
            way = complex(face.horizontal, face.vertical)
            arrow = c.line_at(f"force {number}", through=at, angle=bearing(-way))
            c.style(arrow, "push" if face.force > 0 else "pull")
            c.label(arrow, Words(words.lang, str(number) if faces[1:] else "")(f"{side}.symbol"))
    return c
