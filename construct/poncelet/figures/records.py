"""A built-in figure's record, handed to an author to read or to add to."""

from collections.abc import Mapping
from itertools import groupby, pairwise
from typing import Any

from msgspec import structs

from poncelet.errors import InputError
from poncelet.figures.ink import units
from poncelet.figures.ink.reading import Reading
from poncelet.figures.layout.author import spelling_of
from poncelet.figures.layout.desk import Desk
from poncelet.figures.parts import site
from poncelet.figures.request import solution_for, solution_to_show
from poncelet.figures.steps.table import scenes_of
from poncelet.figures.table import FIGURES
from poncelet.geometry import Construction, Point
from poncelet.geometry.marks import recaptioned
from poncelet.geometry.plane import distance_left
from poncelet.problem.model import Problem
from poncelet.sheet.marks import polar
from poncelet.statics.results import Solution, sides_of, without_elastic
from poncelet.statics.stability.cantilever import as_worked
from poncelet.words import Words
from poncelet.words.spelling import spelt
from poncelet.words.text import Run, Text, plain
from poncelet.words.units import measured_in

_RECORDED = ("poncelet", "culmann", "spiral", "mohr")
# In heights of the wall:
_GROUND_OVERRUN, _LEAST_GROUND, _ON_THE_GROUND = 0.12, 0.6, 1e-6


def construction(
    problem: Solution | Problem | Mapping[str, Any],
    figure: str | None = None,
    side: str | None = None,
    face: int = 1,
) -> Construction:
    """A copy of the record from which a figure is drawn, with its marks, and its captions in words.

    figure: "poncelet", "culmann", "spiral" or "mohr"; by default the one that fits the method
    side:   "active" or "passive"; by default the first that the problem has
    face:   of a broken back, from 1 at the top

    The words are in the language of the problem's ``[drawing]``, with symbols between dollar signs. The
    wall and the ground are shapes of the record; loads, layers and water are not.
    """
    solution = _solved_for(solution_for(problem, "steps", None), figure)
    sides, given = list(sides_of(solution)), solution.problem
    side = sides[0] if side is None else side
    if side not in sides:
        raise InputError("no-such-record", "side", value=repr(side), options=", ".join(sides))
    options = structs.replace(given.drawing, step=1, scale=None)  # a frame of the steps has every mark
    with measured_in(given.system), spelt(spelling_of(options)):
        worked = without_elastic(as_worked(solution))
        own = [scene for scene in scenes_of(Desk(options), worked) if scene.side == side]
        chosen = [scene for scene in own if scene.face == face and not isinstance(face, bool)]
        if not chosen:
            faces = ", ".join(dict.fromkeys(str(scene.face) for scene in own))
            raise InputError("no-such-record", "face", value=repr(face), options=faces)
        scenes = [scene for scene in chosen if scene.record is chosen[0].record]
        c = recaptioned(scenes[0].record, [_in_words(text) for scene in scenes for text in scene.captions])
        c.title = given.title or plain(scenes[0].heading)
        if not units.is_stress(c):
            c.unit = "ft" if given.system.in_feet else c.unit
            _add_site(c, Words(options.lang), worked.problem)
    return c


def _solved_for(solution: Solution, figure: str | None) -> Solution:
    possible = [name for name in _RECORDED if FIGURES[name].applies(solution)]
    if figure is None and FIGURES["steps"].applies(solution):
        return solution
    name = next(iter(possible), None) if figure is None else figure
    if not possible:
        raise InputError("no-record")
    if name is None or name not in possible:
        raise InputError("no-such-record", "figure", value=repr(figure), options=", ".join(possible))
    return solution_to_show(name, solution)


def _in_words(text: Text) -> str:
    """As an author would type it."""

    def typed(run: Run) -> str:
        return f"_({run.text})" if run.subscript else f"^({run.text})" if run.superscript else run.text

    stretches = groupby(text, key=lambda run: run.italic or run.subscript or run.superscript)
    return "".join(("${}$" if is_symbol else "{}").format("".join(map(typed, runs))) for is_symbol, runs in stretches)


def _add_site(c: Construction, words: Words, problem: Problem) -> None:
    """The wall with its height, and the ground with its slope, among what is given."""
    section, height, ground = site.wall_section(problem), problem.wall.height, problem.ground
    shown = Reading(c)
    lettered = [point for name, point in c.points.items() if "hidden" not in shown.styles[name]]

    def corners(name: str, places: tuple[complex, ...]) -> list[Point]:
        points = [c.point(f"{name} {number}", at.real, at.imag) for number, at in enumerate(places, 1)]
        c.style(points, "hidden")
        return points

    with c.during(c[c.records[0].name]):
        c.style(c.polygon("the wall", *corners("wall corner", section.outline)), "wall")
        toe, crest = (Point(at.real, at.imag) for at in (section.toe, section.virtual_top or section.crest))
        c.mark_length(toe, crest, words("value.height", value=height), angle=90, side="left")
        right = max(shown.box.right, _LEAST_GROUND * height) + _GROUND_OVERRUN * height
        surface = corners("ground corner", tuple(dict.fromkeys(ground.between(0, right))))
        stretches = [c.segment(f"the ground {n}", *ends) for n, ends in enumerate(pairwise(surface), 1)]
        c.style(stretches, "ground")
        if ground.slope and not ground.profile:
            sides = (0, stretches[0]) if ground.slope > 0 else (stretches[0], 0)
            c.mark_angle(*sides, words("value.slope", value=ground.slope), optional=True)
        level = polar(1, stretches[0].angle)
        on_line = (point for point in lettered if abs(distance_left(complex(point), level)) < _ON_THE_GROUND * height)
        farthest = min(on_line, key=lambda point: point.x, default=surface[0])
        if farthest.x < -_ON_THE_GROUND * height:
            c.style(c.segment("the ground produced", surface[0], farthest), "dashed")
        if "face" in c and "A" in c and c.points["A"].distance(surface[0]) > _ON_THE_GROUND * height:
            c.style(c.segment("the face produced", c.points["B"], c.points["A"]), "strong", "dashed")
