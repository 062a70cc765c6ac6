"""The `limit` figure: the worst mechanism that limit analysis finds, over the construction's slip plane."""

import math
from collections.abc import Iterator
from functools import partial
from itertools import pairwise

import shapely
from shapely.geometry.base import BaseGeometry

from poncelet.figures.ink import ink
from poncelet.figures.ink.aids import area, unseen
from poncelet.figures.layout import notes
from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.figure import Figure, Panel
from poncelet.figures.layout.view import View
from poncelet.figures.parts import quake, site, terrain
from poncelet.geometry import Construction, Segment
from poncelet.problem.model import SIGNS, Problem
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.marks import bearing
from poncelet.statics.limit.mechanism import Opinion
from poncelet.statics.results import Solution, sides_of
from poncelet.words import Words
from poncelet.words.text import Text, printable

_TALLEST = 115  # mm
_WORSE = 0.05  # of the construction's force: a mechanism that is so much worse should govern
_FARTHEST_PLANE = 1.35  # of the mechanism's reach: a construction's plane is cut off beyond it
_MAIN_LINE, _LESSER_LINE, _LEAST_LINE = 0.08, 0.012, 0.003  # of the greatest length × jump in velocity
# In heights of the wall:
_PAST_MECHANISM, _UNDER_MECHANISM, _LEAST_GROUND = 0.25, 0.12, 0.8
_LONGEST, _HIGHEST, _FAR = 7, 2, 1e3  # a mechanism that goes on, or up, past the first two is cut off
_HAIRLINE = 1e-4  # a gap between blocks that is only rounding
# In sizes of the drawing, which is the wall's height or, if that is more, a share of its width:
_ARROW, _ARROWS_APART, _THIN_LAYER, _SHARE_OF_WIDTH = 0.17, 0.26, 0.06, 0.4


def figure(desk: Desk, solution: Solution) -> Figure:
    problem, words = solution.problem, desk.words
    opinions = {side: one for side, result in sides_of(solution).items() if (one := Opinion.on(result))}
    panels, values, brief, remarks = [], notes.given_columns(desk, problem), [], [words("limit.reading")]
    for side, opinion in opinions.items():
        found, own = opinion.mechanism.horizontal, opinion.construction
        worse = 0.0 if own is None else SIGNS[side] * (found - own)
        mechanism = _Mechanism(words, problem, side, opinion)
        paint = partial(_paint, desk, problem, side, mechanism)
        heading = words(f"{side}.name") if len(opinions) > 1 else ()
        panels.append(Panel(side, paint, desk.tallest(_TALLEST), heading=heading))
        values.append(desk.column(f"limit.forces-{side}", list(_found(words, side, found, own))))
        brief.append(words(f"limit.brief-{side}", value=found))
        remarks.append(words(f"limit.bound-{side}"))
        remarks += [words("limit.cut-off")] if mechanism.is_cut else []
        remarks += [] if opinion.mechanism.blocks else [words("limit.stands")]
        remarks += [words(f"limit.advice-{side}")] if worse > _WORSE * abs(own or 0) else []
    said = ["worse-mechanism"] if desk.has_notes and desk.options.values else []
    return Figure(words("limit.title"), panels, problem.wall.height, values, remarks, brief, said)


def _found(words: Words, side: str, found: float, own: float | None) -> Iterator[Text]:
    yield words("limit.found", value=found)
    if own is not None:
        yield words("limit.construction", value=own)
    if own and own > 0 and (per_cent := 100 * SIGNS[side] * (found - own) / own) >= 1:
        yield words(f"limit.worse-{side}", value=per_cent)


def _paint(desk: Desk, problem: Problem, side: str, mechanism: "_Mechanism", scale: float) -> Canvas:
    canvas, view, words = desk.canvas(), View(scale), desk.words
    section = site.wall(canvas, view, problem)
    terrain.draw(canvas, view, words, problem, mechanism.right, mechanism.bottom)
    ink(canvas, view, mechanism.c, size=problem.wall.height)
    site.wall_height(canvas, words, section, problem.wall.height, shorten=True)
    quake.draw(canvas, words, problem, side)
    return canvas


class _Mechanism:
    """Its record, and how far to the right and how deep the site is shown for it."""

    def __init__(self, words: Words, problem: Problem, side: str, opinion: Opinion) -> None:
        height, self._opinion, self.c = problem.wall.height, opinion, Construction()
        ends = (at for line in opinion.mechanism.lines for at in (line.start, line.end))
        places = [*problem.wall.corners, *ends]
        reach = max(_LEAST_GROUND * height, *(place.real for place in places))
        exits = (plane[-1].real for plane in opinion.planes if plane[-1].real < _FARTHEST_PLANE * reach)
        farthest = terrain.within_reach(problem, _LONGEST * height, _HIGHEST * height)
        self.is_cut = reach > farthest
        self.right = farthest if self.is_cut else max([reach, *exits]) + _PAST_MECHANISM * height
        self.bottom = min(at.imag for at in places if at.real <= self.right) - _UNDER_MECHANISM * height
        self._size, self._gap = max(height, _SHARE_OF_WIDTH * self.right), _HAIRLINE * height
        outlines = ([(at.real, at.imag) for at in block.outline] for block in opinion.mechanism.blocks)
        self._blocks = [shapely.Polygon(one).buffer(self._gap, join_style="mitre") for one in outlines]
        self._moving: BaseGeometry = shapely.union_all(self._blocks)
        far = _FAR * height
        self._shown = shapely.clip_by_rect(self._moving, -far, -far, self.right, far)
        self._slip_lines()
        self._planes(words("limit.plane"))
        self._seams(words, problem)
        section = site.wall_section(problem)
        over_wall = complex(section.crest.real / 2, section.summit.imag + _ARROW * self._size / 2)
        self._arrows(over_wall, -SIGNS[side], words("limit.wall-moves"))

    def _segment(self, name: str, *ends: complex) -> list[Segment]:
        """As much of it as is shown: one piece, or none."""
        start, end = sorted(ends, key=lambda at: at.real)
        if start.real > self.right - self._gap or abs(end - start) < self._gap:
            return []
        if end.real > self.right:
            end = start + (end - start) * (self.right - start.real) / (end - start).real
        return [self.c.segment(name, unseen(self.c, f"{name}a", start), unseen(self.c, f"{name}b", end))]

    def _slip_lines(self) -> None:
        """The soil that moves is tinted, and the line that parts it from the soil at rest is strong."""
        c, lines = self.c, [line for line in self._opinion.mechanism.lines if line.kind != "wall"]
        for number, part in enumerate(shapely.get_parts(self._shown.simplify(self._gap)), 1):
            corners = (complex(*corner) for corner in part.exterior.coords[:-1])
            c.style(area(c, f"mechanism {number}", corners), "tint")
        slides = [abs(line.jump * (line.end - line.start)) for line in lines]
        inside = self._moving.buffer(-4 * self._gap)
        for number, (line, slide) in enumerate(zip(lines, slides, strict=True), 1):
            middle = (line.start + line.end) / 2
            if not shapely.contains_xy(inside, middle.real, middle.imag):
                c.style(self._segment(f"slip {number}", line.start, line.end), "strong")
            elif (share := slide / max(slides)) > _LEAST_LINE:
                inner = self._segment(f"inner {number}", line.start, line.end)
                c.style(inner, "blue" if share > _MAIN_LINE else "light", optional=share < _LESSER_LINE)

    def _planes(self, name: Text) -> None:
        pairs = (pair for plane in self._opinion.planes for pair in pairwise(plane))
        pieces = [piece for n, pair in enumerate(pairs) for piece in self._segment(f"plane {n}", *pair)]
        if pieces:
            self.c.style(pieces, "accent", "light", "dashed")
            self.c.label(max(pieces, key=lambda piece: piece.length), name, along=0.6)

    def _seams(self, words: Words, problem: Problem) -> None:
        """A layer that is too thin for the site to name may be the very one that slides."""
        soils, right = problem.soils[1:], self.right
        levels = [one.top.imag + (right - one.top.real) * math.tan(math.radians(one.dip)) for one in soils]
        for number, (soil, (top, bottom)) in enumerate(zip(soils, pairwise(levels), strict=False), 2):
            is_shown = self.bottom < top < problem.ground.level(right)
            if is_shown and 0 < top - bottom < _THIN_LAYER * self._size:
                key = "limit.named-seam" if soil.name else "limit.seam"
                text = words(key, number=number, name=printable(soil.name))
                end = unseen(self.c, f"seam {number}", right + 0.5j * (top + bottom))
                self.c.style(end, optional=True)  # on a small drawing it would seem to name a neighbour
                self.c.label(end, text, toward=0)

    def _arrows(self, over_wall: complex, speed: float, name: Text) -> None:
        """The velocity of the wall, and of the largest blocks that have room for an arrow."""
        c, longest, shown = self.c, _ARROW * self._size, {over_wall: complex(speed)}
        room = self._shown.buffer(-longest / 3)
        pairs = zip(self._blocks, self._opinion.mechanism.blocks, strict=True)
        for shape, block in sorted((pair for pair in pairs if pair[0].area), key=lambda pair: -pair[0].area):
            middle = complex(*shapely.maximum_inscribed_circle(shape).coords[0])
            is_clear = all(abs(middle - other) > _ARROWS_APART * self._size for other in shown)
            if is_clear and shapely.contains_xy(room, middle.real, middle.imag):
                shown[middle] = block.velocity
        for number, (middle, velocity) in enumerate(shown.items()):
            arrow = velocity * longest / max(map(abs, shown.values()))
            if abs(arrow) > longest / 4 or not number:
                tail = unseen(c, f"tail {number}", middle - arrow / 2)
                c.style(c.force(f"velocity {number}", tail, size=abs(arrow), angle=bearing(arrow)), "light")
        c.label(c["velocity 0"], name, toward=90)
