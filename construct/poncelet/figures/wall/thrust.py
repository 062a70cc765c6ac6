"""The `thrust` figure: the line of thrust through a wall's joints, and its polygon of forces."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import accumulate, pairwise

from poncelet.figures.ink import Scene, ink, units
from poncelet.figures.layout import data, tables
from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.figure import Figure, Panel
from poncelet.figures.layout.view import View
from poncelet.figures.parts import site, terrain
from poncelet.figures.wall import dimensions, front
from poncelet.figures.wall.stability_notes import of_case
from poncelet.problem.body.virtual_back import as_given
from poncelet.problem.model import Problem
from poncelet.problem.section import Section
from poncelet.sheet import blocks, drafting
from poncelet.sheet.blocks import Block
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.style import BODY, OUTLINE, SMALL
from poncelet.statics.results import Solution
from poncelet.statics.stability.base import Contact
from poncelet.statics.stability.funicular import Funicular, construct, forces_on
from poncelet.statics.stability.working import Course, StabilityWorking
from poncelet.words import Words, listed
from poncelet.words.text import Text, literal
from poncelet.words.units import current_system

_TALLEST, _IN_FRONT, _LOWEST_WITH_WEIGHTS = 125.0, 9.0, 64.0  # mm
# In heights of the wall:
_GROUND, _CLEAR_OF_BACK, _RISE = 0.25, 0.35, 0.12
_HAIR = 1e-6
_ROUND_SCALES = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8)
_SHORT = 0.12  # of the resultant: a shorter force may go without its name
_MOST_LETTERED = 8  # courses
# By the first word of a shape's name.
_STYLES = {"joint": ("light", "black"), "ray": ("light",), "thrust": ("accent", "strong")}
_STYLES |= dict.fromkeys(("front", "back", "at", "on", "side"), ("hidden",))
_COLUMNS = ("y", "b", "V", "T", "M", "e", "state")


def figure(desk: Desk, solution: Solution) -> Iterator[Figure]:
    """`solution` has its courses. The table of joints gives way where the sheet is small."""
    (scene,), words = scenes(desk, solution), desk.words
    assert solution.stability
    courses = StabilityWorking.of(solution.stability).courses
    finding = _finding(words, courses)
    assert solution.problem.stability
    weight = words("stability.wall-weight", value=solution.problem.stability.unit_weight)
    values = [*data.given_columns(desk, as_given(solution.problem)), desk.column("stability.body", [weight])]
    remarks = [words("thrust.legend")]

    def bars(scale: float) -> Block:
        return blocks.stack([desk.scale_bar(scale), units.force_bar(desk, scene.record, scale)], 1, align=1)

    panel, said = (
        Panel("thrust", scene.paint, desk.tallest(_TALLEST)),
        blocks.paragraph(finding, desk.width, BODY),
    )
    choices: list[list[Block]] = [[]]
    if desk.has_notes and desk.options.values:
        choices = [[tables.ruled(_table(words, courses), desk.width), said], [said]]
    for under in choices:
        yield Figure(
            scene.heading, [panel, *under], scene.size, values, remarks, [finding], least=30, bar=bars
        )


def scenes(desk: Desk, solution: Solution) -> list[Scene]:
    assert solution.stability
    words, courses = desk.words, StabilityWorking.of(solution.stability).courses
    section = courses[-1].section
    height, ends = (
        (section.summit - section.toe).imag,
        list(accumulate(one.vector for one in forces_on(courses))),
    )
    left, reach = min(0, *(end.real for end in ends)), max(max(-end.imag, abs(end.real)) for end in ends)
    force_scale = drafting.round_number(reach / height, _ROUND_SCALES)
    rear = max(corner.real for corner in section.outline)
    pole = complex(rear + _CLEAR_OF_BACK * height - left / force_scale, section.summit.imag)
    drawn = construct(courses, pole, force_scale)
    drawn.record.force_unit = words.say("thrust.force-unit")
    _mark(words, drawn, courses)
    heading = of_case(words, words("thrust.heading"), solution)
    captions = [words(f"thrust.step-{step.caption}") for step in drawn.record.steps]
    paint = partial(_paint, desk, as_given(solution.problem), section, drawn)
    return [Scene(drawn.record, heading, captions, paint, height)]


def _mark(words: Words, drawn: Funicular, courses: Sequence[Course]) -> None:
    c, few = drawn.record, len(courses) <= _MOST_LETTERED
    resultant, whole = c[f"ray to {drawn.acting[-1].name}"], sum(one.vector for one in drawn.acting)
    for made in c.records:
        if c[made.name] is not resultant and (styles := _STYLES.get(made.name.split()[0])):
            c.style(c[made.name], *styles)
    for one in drawn.acting:
        symbol, line = (
            words(f"thrust.{one.kind}", face=str(one.course)) if few else "",
            c[f"line of {one.name}"],
        )
        c.style(line, "push" if one.kind == "P" else "pull", optional=one.kind == "W")
        with c.during(line):
            c.label(line, symbol, toward=0, optional=one.kind == "W")
        with c.during(c[one.name]):
            c.label(c[one.name], symbol, optional=abs(one.vector) < _SHORT * abs(whole))
    with c.during(resultant):
        c.style(resultant, "accent", "strong")
        c.label(resultant, words("stability.resultant"))
    for number, point in drawn.cuts.items():
        c.style(point, "accent")
        with c.during(point):
            c.label(point, words("thrust.S", face=str(number)) if few else "", toward=160)
    for number, (side, points) in enumerate(drawn.sides):
        start, *_, end = sorted([points[0], *points], key=lambda point: point.x * side.dx + point.y * side.dy)
        with c.during(side):
            if abs(complex(end) - complex(start)) > _HAIR:
                c.style(c.segment(f"funicular {number}", start, end), "light")


def _middle_third(section: Section) -> list[complex]:
    """Up its front edge and down its back one. At a ledge it widens at once."""
    base, top = section.toe.imag, section.summit.imag
    hair = _HAIR * (top - base)
    levels = sorted({at.imag + shift for at in section.outline for shift in (-hair, hair)})
    cuts = [section.above(level) for level in levels if base < level < top]
    return [cut.toe + cut.base_width / 3 for cut in cuts] + [
        cut.heel - cut.base_width / 3 for cut in cuts[::-1]
    ]


def _paint(desk: Desk, problem: Problem, section: Section, drawn: Funicular, scale: float) -> Canvas:
    """The wall is not hatched, for the construction lies inside it."""
    canvas, view, height = desk.canvas(), View(scale), (section.summit - section.toe).imag
    words, canvas.view, canvas.axes = desk.words, view, site.wall_axes(view, problem)
    canvas.fill(view.path(*section.outline), "wall-tint", axes=(0j, complex(view.mm)))
    canvas.fill(view.path(*_middle_third(section)), "pale-blue", name="middle-third")
    canvas.outline(view.path(*section.outline), OUTLINE)
    rear = max(corner.real for corner in section.outline)
    right = max(terrain.within_reach(problem, rear + _GROUND * height, _RISE * height), rear)
    terrain.draw(canvas, view, words, problem, right, section.toe.imag)
    left = front.draw(canvas, view, words, problem, _IN_FRONT, valued=False)
    cramped = height * view.mm < _LOWEST_WITH_WEIGHTS
    ink(canvas, view, drawn.record, size=height / 3, cramped=cramped)
    cuts = view.path(*map(complex, drawn.cuts.values()))
    left = min([left, *(at.real for at in cuts)]) - _IN_FRONT
    if not cramped:
        top_course = section.above(section.summit.imag - height / 12)
        band = view(top_course.toe + 0.6 * top_course.base_width)
        canvas.label(words("thrust.middle-third"), spots.pointing_at(band, is_dot=False), SMALL, "blue")
        for upper, lower in list(pairwise(cuts))[-1:]:
            canvas.label(
                words("thrust.line"), spots.pointing_at((upper + lower) / 2, is_dot=False), SMALL, "accent"
            )
        left = dimensions.section(canvas, view, words, problem, left)
    toe, crest = view.path(section.toe, section.crest)
    text = words("stability.size", value=problem.wall.height)
    drafting.dimension(canvas, complex(left, toe.imag), complex(left), text, (toe, crest))
    return canvas


def _table(words: Words, courses: Sequence[Course]) -> list[list[Text]]:
    rows, base = [[words(f"thrust.column-{name}") for name in _COLUMNS]], courses[-1].section.toe.imag
    force = f".{current_system().force_decimals}f"
    for number, course in enumerate(courses, 1):
        state, width, offset = course.state, course.section.base_width, course.state.bearing.eccentricity
        values = [
            (width, ".2f"),
            (state.vertical, force),
            (state.horizontal, force),
            (course.moment, force),
            (offset, ".3f"),
        ]
        cells = [
            words("summary.none") if value is None else literal(words.result(value, spec))
            for value, spec in values
        ]
        name = words("thrust.joint", face=str(number), value=course.section.toe.imag - base)
        rows.append([name, *cells, words(f"thrust.{state.bearing.contact}")])
    return rows


def _finding(words: Words, courses: Sequence[Course]) -> Text:
    """By the worst of the joints."""
    base = courses[-1].section.toe.imag
    for contact in (Contact.LIFTS, Contact.OVERTURNS, Contact.PARTIAL):
        if heights := [
            one.section.toe.imag - base for one in courses if one.state.bearing.contact is contact
        ]:
            where = listed(words, *(words("stability.link", value=round(height, 2)) for height in heights))
            return words(f"thrust.found-{contact}", where=where)
    return words("thrust.found-full")
