"""A built-in figure's record, handed to an author to read or to add to."""

from collections.abc import Mapping, Sequence
from itertools import groupby, pairwise
from typing import Any

from msgspec import structs

from poncelet.errors import InputError
from poncelet.figures.ink import Scene, area, incline, place, units, unseen
from poncelet.figures.ink.reading import Reading
from poncelet.figures.layout.desk import Desk
from poncelet.figures.parts import site
from poncelet.figures.request import solution_for, solution_to_show
from poncelet.figures.steps.table import scenes_of
from poncelet.figures.table import FIGURES
from poncelet.geometry import Construction, Segment
from poncelet.geometry.marks import recaptioned
from poncelet.geometry.plane import distance_left
from poncelet.problem.body.structure import structure_of
from poncelet.problem.model import Problem
from poncelet.problem.output.notation import spelling_of
from poncelet.sheet.marks import polar
from poncelet.statics.results import Solution, sides_of, without_elastic
from poncelet.statics.stability.axes import as_worked
from poncelet.words import Words
from poncelet.words.spelling import spelt
from poncelet.words.text import Run, Text, plain, point_letter
from poncelet.words.units import measured_in

_RECORDED = ("poncelet", "culmann", "spiral", "mohr", "thrust")
# In heights of the wall:
_GROUND_OVERRUN, _LEAST_GROUND, _ON_THE_GROUND = 0.12, 0.6, 1e-6


def construction(
    problem: Solution | Problem | Mapping[str, Any],
    figure: str | None = None,
    side: str | None = None,
    face: int = 1,
) -> Construction:
    """A copy of the record from which a figure is drawn, with its marks, and its captions in words.

    figure: "poncelet", "culmann", "spiral", "mohr" or "thrust"; by default the one that fits the method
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
    with measured_in(given.system), spelt(spelling_of(given, options)):
        worked = as_worked(solution)
        own = [scene for scene in _scenes(Desk(options), worked, figure) if scene.side == side]
        chosen = [scene for scene in own if scene.face == face and not isinstance(face, bool)]
        if not chosen:
            faces = ", ".join(dict.fromkeys(str(scene.face) for scene in own))
            raise InputError("no-such-record", "face", value=repr(face), options=faces)
        scenes = [scene for scene in chosen if scene.record is chosen[0].record]
        c, captions = (
            scenes[0].record.copy(),
            [_in_words(text) for scene in scenes for text in scene.captions],
        )
        c.title = given.title or plain(scenes[0].heading)
        if not units.is_stress(c):
            c.unit = "ft" if given.system.in_feet else c.unit
            if len(given.wall.faces) > 1:
                _number_letters(c, face)
            with c.during(c[c.records[0].name]):
                _add_produced(c, worked.problem)
                _add_site(c, Words(options.lang), worked.problem)
    return recaptioned(c, captions)


def _scenes(desk: Desk, worked: Solution, figure: str | None) -> list[Scene]:
    if figure != "thrust":
        return scenes_of(desk, without_elastic(worked))
    from poncelet.figures.wall import thrust
    from poncelet.statics.stability.joints import with_courses

    return [
        scene._replace(side=next(iter(sides_of(worked))))
        for scene in thrust.scenes(desk, with_courses(worked))
    ]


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
    return "".join(
        ("${}$" if is_symbol else "{}").format("".join(map(typed, runs))) for is_symbol, runs in stretches
    )


def _number_letters(c: Construction, face: int) -> None:
    """As the captions have them, on a broken back."""
    shown = Reading(c)
    for name, point in c.points.items():
        mark = shown.labels.get(name)
        if "hidden" not in shown.styles[name] and (mark is None or mark.text is None):
            with c.during(point):
                c.label(point, point_letter(name, str(face)), toward=mark.toward if mark else None)


def _add_site(c: Construction, words: Words, problem: Problem) -> None:
    """The wall with its height, and the ground with its slope."""
    wall, section, height = structure_of(problem), site.wall_section(problem), problem.wall.height
    right = max(Reading(c).box.right, _LEAST_GROUND * height) + _GROUND_OVERRUN * height
    c.style(area(c, "the wall", section.outline), "wall")
    top = section.crest if section.virtual_top is None else section.virtual_top
    c.mark_length(place(section.toe), place(top), words("value.height", value=height), angle=90, side="left")
    c.style(_chain(c, "the cover", wall.cover), "ground")
    c.style(_chain(c, "the virtual back", wall.virtual_back), "dashed")
    stretches = _chain(c, "the ground", problem.ground.between(0, right))
    c.style(stretches, "ground")
    if problem.ground.slope and not problem.ground.profile:
        incline(c, stretches[0], words("value.slope", value=problem.ground.slope), optional=True)


def _add_produced(c: Construction, problem: Problem) -> None:
    """The ground before the wall's top, and a lower face up to the ground, where they are used."""
    shown, tolerance, ground = (
        Reading(c),
        _ON_THE_GROUND * problem.wall.height,
        polar(1, problem.ground.slope),
    )
    places = [complex(point) for name, point in c.points.items() if "hidden" not in shown.styles[name]]
    before = [at for at in places if abs(distance_left(at, ground)) < tolerance and at.real < -tolerance]
    if before:
        c.style(_chain(c, "the ground produced", (0j, max(before, key=abs))), "dashed")
    if "A" in c and "B" in c and abs(complex(c.points["A"])) > tolerance:
        c.style(c.segment("the face produced", c.points["B"], c.points["A"]), "strong", "dashed")


def _chain(c: Construction, name: str, places: Sequence[complex]) -> list[Segment]:
    corners = [unseen(c, f"{name} {number}", at) for number, at in enumerate(dict.fromkeys(places), 1)]
    return [c.segment(f"{name} {number}", *ends) for number, ends in enumerate(pairwise(corners), 1)]
