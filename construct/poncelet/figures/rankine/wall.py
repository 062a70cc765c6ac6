"""The wall beside the circle: both slip directions in the soil, the force, and the diagram."""

import math
from typing import cast

from poncelet.figures.ink import during, ink
from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.view import View
from poncelet.figures.parts import diagram, site, terrain
from poncelet.figures.wall.resultants import on_wall
from poncelet.geometry import Construction, Curve, Polygon, Segment
from poncelet.problem.model import Problem
from poncelet.sheet import drafting
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.style import DIMENSION, SMALL, THIN
from poncelet.statics.rankine import slip_lines
from poncelet.statics.rankine.working import RankineWorking
from poncelet.statics.results import SideResult
from poncelet.statics.water import water_diagram
from poncelet.words import Words

# In heights of the wall:
WHOLE_WEDGE, SOME_GROUND, LEAST_GROUND = 4.0, 1.1, 0.6  # the most ground that is shown, from the foot
_HIGHEST_GROUND = 1.0
_DIAGRAM = 0.45
# In mm:
_NARROWEST_DIAGRAM, _DIAGRAM_GAP, _DIAGRAM_VALUES = 11.0, 4.0, 9.0

_PAST_OUTCROP = 1.1  # times the distance at which the slip plane comes out
_MOST_FORCES = 4  # one on each face


class Wall:
    """One side, with up to `ground` heights of the soil behind it."""

    def __init__(self, desk: Desk, problem: Problem, side: str, result: SideResult, ground: float) -> None:
        self.desk, self.problem, self.result = desk, problem, result
        working, height = RankineWorking.of(result), problem.wall.height
        back = max(corner.real for corner in problem.wall.corners)
        farthest = terrain.within_reach(
            problem, back + ground * height, min(ground, _HIGHEST_GROUND) * height
        )
        farthest = max(farthest, back + LEAST_GROUND * height / 2)
        outcrop = (
            slip_lines.outcrop(problem, working, farthest).real if working.parts[-1].layer == 1 else math.inf
        )
        self.is_whole = _PAST_OUTCROP * outcrop <= farthest
        wanted = max(_PAST_OUTCROP * outcrop, back + LEAST_GROUND * height)
        self.right = min(wanted if self.is_whole else back + SOME_GROUND * height, farthest)
        self.record = _marked(desk.words, problem, side, result, self.right)

    def paint(self, scale: float) -> Canvas:
        canvas, view, words, problem = self.desk.canvas(), View(scale), self.desk.words, self.problem
        section = site.wall(canvas, view, problem)
        terrain.draw(canvas, view, words, problem, self.right, -problem.wall.height)
        site.slope_angle(canvas, words, problem, self.right * view.mm)
        if problem.wall.is_plane:
            site.batter_angle(canvas, words, 0j, problem.wall.faces[0], small=True)
        ink(canvas, view, self.record, size=problem.wall.height)
        if "wedge" in self.record and not self.is_whole:
            wedge = cast(Polygon, self.record["wedge"])
            with during(canvas, self.record, "wedge"):
                drafting.break_line(canvas, *view.path(*map(complex, wedge.corners[-2:])))
        with during(canvas, self.record, "diagram"):
            _diagrams(canvas, words, view, problem, self.result, self.right * view.mm + _DIAGRAM_GAP)
        site.wall_height(canvas, words, section, problem.wall.height, shorten=True)
        return canvas


def _marked(words: Words, problem: Problem, side: str, result: SideResult, right: float) -> Construction:
    """The slip lines bear the signs of the lines from the pole."""
    working = RankineWorking.of(result)
    c = slip_lines.carried(problem, working, right)
    c.point("diagram", right, 0)
    families = [
        [c[r.name] for r in c.records if r.parents and r.name.startswith(name)] for name in ("slip", "other")
    ]
    for family, style in zip(families, ("strong", "black"), strict=True):
        for line in family:
            c.style(line, style, *(["light"] if style == "black" and isinstance(line, Curve) else []))
        if family and all(isinstance(line, Segment) for line in family):
            with c.during(family[0]):
                c.mark_parallel(*family)
    if "wedge" in c:
        with c.during(c["wedge"]):
            c.style(c["wedge"], "tint")
            angle = working.parts[-1].slip_angles[0]
            sides = (0, c["slip 1"] if "slip 1" in c and isinstance(c["slip 1"], Segment) else angle)
            at = None if isinstance(sides[1], Segment) else c.points[f"wedge.{len(problem.wall.faces)}"]
            c.mark_angle(
                *(sides if angle > 0 else sides[::-1]), words("value.slip_angle", value=angle), at=at
            )
    faces = result.faces if len(result.faces) <= _MOST_FORCES else ()
    for number, face in enumerate(faces, 1):
        level = on_wall(face.height_of_action, problem.wall.height)
        if level is not None:
            place, lean = (
                problem.wall.at_height(level),
                math.degrees(math.atan2(face.vertical, face.horizontal)),
            )
            arrow = c.line_at(
                f"force {number}", through=c.point(f"on {number}", place.real, place.imag), angle=lean + 180
            )
            c.style(arrow, "push" if face.force > 0 else "pull")
            c.label(arrow, Words(words.lang, str(number) if faces[1:] else "")(f"{side}.symbol"))
    for point in c.points.values():
        c.style(point, "hidden")
    return c


def _diagrams(
    canvas: Canvas, words: Words, view: View, problem: Problem, result: SideResult, left: float
) -> None:
    """The soil's, from the x `left` on, and then the water's at the same scale."""
    pressures, water = [pressure for _, pressure in result.diagram], water_diagram(problem, result)
    lowest, highest = min(0, *pressures), max(0, *pressures)
    head = max((pressure for _, pressure in water), default=0.0)
    across = max(_DIAGRAM * problem.wall.height * view.mm, _NARROWEST_DIAGRAM)
    mm = across / ((highest - lowest + head) or 1)
    axis = left + _DIAGRAM_VALUES - lowest * mm if lowest else left
    diagram.diagram(canvas, words, axis, [(-depth * view.mm, p) for depth, p in result.diagram], mm)
    diagram.caption(canvas, words("figure.pressure_axis"), axis, 0)
    if result.crack_depth:
        tip = view(problem.wall.at_height(problem.wall.height - result.crack_depth))
        foot, text = (
            complex(axis, tip.imag),
            site.symbol_of(words("pressure.crack", value=result.crack_depth)),
        )
        canvas.line((tip + 1, foot), DIMENSION.dashed)
        canvas.label(text, spots.around(foot, 1 + 1j), SMALL)
    if water:
        axis = max(axis + highest * mm + _DIAGRAM_VALUES, canvas.bounds().right + _DIAGRAM_GAP)
        diagram.diagram(canvas, words, axis, [(-depth * view.mm, u) for depth, u in water], mm, "white")
        canvas.line((complex(axis), complex(axis, -problem.wall.height * view.mm)), THIN)
        diagram.caption(canvas, words("pressure.water_axis"), axis, 0)
