"""The `limit` figure: the worst mechanism that limit analysis finds, over the construction's slip plane."""

import cmath
import math
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import pairwise

import shapely

from poncelet.figures.ink import area, ink, unseen
from poncelet.figures.layout import notes
from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.figure import Figure, Panel
from poncelet.figures.layout.view import View
from poncelet.figures.parts import quake, site, terrain
from poncelet.geometry import Construction, Segment
from poncelet.problem.model import SIGNS, Problem
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.labels.segments import coordinates
from poncelet.statics.limit.mechanism import Block, Opinion
from poncelet.statics.results import Solution, sides_of
from poncelet.words import Words
from poncelet.words.text import Text, printable

_TALLEST = 115  # mm
_WORSE = 5  # per cent, past which the mechanism should govern
# In heights of the wall:
_PAST_MECHANISM, _UNDER_MECHANISM, _LEAST_GROUND = 0.25, 0.12, 0.8
_HAIRLINE = 1e-4  # a gap between blocks that is only rounding
# In sizes of the drawing, which is the wall's height or a share of a long mechanism:
_ARROW, _ARROWS_APART, _THIN_LAYER = 0.17, 0.26, 0.06
_LONG_MECHANISM = 2.5
_FARTHEST_PLANE = 1.35  # of the mechanism's reach: a construction's plane is cut off beyond it
# Of the most that any line slides, which is its length times its jump in velocity:
_MAIN_LINE, _LESSER_LINE, _LEAST_LINE = 0.08, 0.012, 0.003


def figure(desk: Desk, solution: Solution) -> Figure:
    problem, words = solution.problem, desk.words
    opinions = {side: one for side, result in sides_of(solution).items() if (one := Opinion.on(result))}
    panels, values, brief = [], notes.given_columns(desk, problem), []
    for side, opinion in opinions.items():
        heading = words(f"{side}.name")
        paint = partial(_paint, desk, problem, side, opinion, _marked(words, problem, side, opinion))
        panels.append(
            Panel(side, paint, desk.tallest(_TALLEST), heading=heading if len(opinions) > 1 else ())
        )
        values.append(desk.column(f"limit.forces-{side}", list(_found(words, side, opinion))))
        brief.append(words(f"limit.brief-{side}", value=opinion.mechanism.horizontal))
    remarks = [words("limit.reading"), *(words(f"limit.bound-{side}") for side in opinions)]
    worse = [side for side, opinion in opinions.items() if _excess(side, opinion) > _WORSE]
    remarks += [words(f"limit.advice-{side}") for side in worse]
    if not all(opinion.mechanism.blocks for opinion in opinions.values()):
        remarks.append(words("limit.stands"))
    said = ["worse-mechanism"] if desk.has_notes and desk.options.values else []
    return Figure(words("limit.title"), panels, problem.wall.height, values, remarks, brief, said)


def _found(words: Words, side: str, opinion: Opinion) -> Iterator[Text]:
    found, own = opinion.mechanism.horizontal, opinion.construction
    yield words("limit.found", value=found)
    if own is not None:
        yield words("limit.construction", value=own)
    if 1 <= (excess := round(_excess(side, opinion), 1)) < math.inf:
        yield words(f"limit.worse-{side}", value=excess)


def _excess(side: str, opinion: Opinion) -> float:
    """In per cent: by how much the mechanism is worse than the construction."""
    own = opinion.construction
    worse = 0.0 if own is None else SIGNS[side] * (opinion.mechanism.horizontal - own)
    return 100 * worse / own if own and own > 0 else math.inf if worse > 0 else 0.0


def _extent(problem: Problem, opinion: Opinion) -> tuple[float, float]:
    """How far to the right and how deep the site is shown."""
    height, lines = problem.wall.height, opinion.mechanism.lines
    places = [*problem.wall.corners, *(end for line in lines for end in (line.start, line.end))]
    right = max(_LEAST_GROUND * height, *(place.real for place in places))
    right = max(
        [right, *(plane[-1].real for plane in opinion.planes if plane[-1].real < _FARTHEST_PLANE * right)]
    )
    return right + _PAST_MECHANISM * height, min(place.imag for place in places) - _UNDER_MECHANISM * height


def _paint(
    desk: Desk, problem: Problem, side: str, opinion: Opinion, record: Construction, scale: float
) -> Canvas:
    canvas, view, words = desk.canvas(), View(scale), desk.words
    section = site.wall(canvas, view, problem)
    terrain.draw(canvas, view, words, problem, *_extent(problem, opinion))
    ink(canvas, view, record, size=problem.wall.height)
    site.wall_height(canvas, words, section, problem.wall.height, shorten=True)
    quake.draw(canvas, words, problem, side)
    return canvas


def _marked(words: Words, problem: Problem, side: str, opinion: Opinion) -> Construction:
    """The soil that moves is tinted, and the slip line that parts it from the soil at rest is strong."""
    height, mechanism, right = problem.wall.height, opinion.mechanism, _extent(problem, opinion)[0]
    c, size = Construction(), max(height, right / _LONG_MECHANISM)

    def segment(name: str, start: complex, end: complex) -> Segment:
        return c.segment(name, unseen(c, f"{name} start", start), unseen(c, f"{name} end", end))

    gap = _HAIRLINE * height
    moving = shapely.union_all([_shape(block).buffer(gap, join_style="mitre") for block in mechanism.blocks])
    for number, part in enumerate(shapely.get_parts(moving.simplify(gap)), 1):
        c.style(area(c, f"mechanism {number}", (complex(*xy) for xy in part.exterior.coords[:-1])), "tint")
    lines = [line for line in mechanism.lines if line.kind != "wall"]
    slides = [abs(line.jump * (line.end - line.start)) for line in lines]
    for number, (line, slide) in enumerate(zip(lines, slides, strict=True), 1):
        middle = (line.start + line.end) / 2
        if not moving.contains(shapely.Point(middle.real, middle.imag).buffer(4 * gap, 1)):
            c.style(segment(f"slip {number}", line.start, line.end), "strong")
        elif (share := slide / max(slides)) > _LEAST_LINE:
            inner = segment(f"inner {number}", line.start, line.end)
            c.style(inner, "blue" if share > _MAIN_LINE else "light", optional=share < _LESSER_LINE)

    pieces = []
    for plane in opinion.planes:
        for start, end in (
            pair for pair in pairwise(plane) if pair[0].real < right and abs(pair[1] - pair[0]) > gap
        ):
            share = min((right - start.real) / (end - start).real, 1) if end.real > right else 1
            pieces.append(segment(f"plane {len(pieces)}", start, start + share * (end - start)))
    if pieces:
        c.style(pieces, "accent", "light", "dashed")
        c.label(max(pieces, key=lambda piece: piece.length), words("limit.plane"), along=0.6)

    for number, (soil, under) in enumerate(pairwise(problem.soils[1:]), 2):
        dips = (math.tan(math.radians(one.dip)) * (right - one.top.real) for one in (soil, under))
        levels = [one.top.imag + rise for one, rise in zip((soil, under), dips, strict=True)]
        if 0 < levels[0] - levels[1] < _THIN_LAYER * size:  # the site has no room to name it
            key = "limit.named-seam" if soil.name else "limit.seam"
            name = words(key, number=number, name=printable(soil.name))
            c.label(unseen(c, f"seam {number}", complex(right, sum(levels) / 2)), name, toward=0)

    shown = _with_arrows(mechanism.blocks, moving.buffer(-_ARROW * size / 3), _ARROWS_APART * size)
    per_speed = _ARROW * size / max([1, *(abs(velocity) for _, velocity in shown)])
    crest = site.wall_section(problem)
    top = complex(crest.crest.real / 2, crest.summit.imag + _ARROW * size / 2)
    for number, (middle, velocity) in enumerate([(top, complex(-SIGNS[side])), *shown]):
        arrow = velocity * per_speed
        if abs(arrow) > _ARROW * size / 4 or not number:
            tail, angle = unseen(c, f"tail {number}", middle - arrow / 2), math.degrees(cmath.phase(arrow))
            c.style(c.force(f"velocity {number}", tail, size=abs(arrow), angle=angle), "light")
    c.label(c["velocity 0"], words("limit.wall-moves"), toward=90)
    return c


def _shape(block: Block) -> shapely.Geometry:
    return shapely.make_valid(shapely.polygons(coordinates(block.outline)))


def _with_arrows(
    blocks: Sequence[Block], room: shapely.Geometry, apart: float
) -> list[tuple[complex, complex]]:
    """The middle and the velocity of the largest blocks that are in the `room`, and clear of one another."""
    shown: list[tuple[complex, complex]] = []
    for shape, block in sorted(((_shape(block), block) for block in blocks), key=lambda pair: -pair[0].area):
        inside = shapely.maximum_inscribed_circle(shape).coords[0] if shape.area else None
        if (
            inside
            and room.contains(shapely.Point(inside))
            and all(abs(complex(*inside) - other) > apart for other, _ in shown)
        ):
            shown.append((complex(*inside), block.velocity))
    return shown
