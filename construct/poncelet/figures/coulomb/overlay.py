"""A student's construction, drawn over the right one."""

from collections.abc import Sequence
from typing import NamedTuple

from poncelet.figures.layout import notes
from poncelet.figures.layout.composer import Composer
from poncelet.figures.layout.view import View, mm_in_unit
from poncelet.figures.parts import site
from poncelet.figures.parts.inking import Inker
from poncelet.geometry import Construction
from poncelet.geometry.plane import distance_along, distance_left
from poncelet.problem.model import Problem
from poncelet.sheet import blocks, drafting
from poncelet.sheet.blocks import Block
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.marks import Path, Sheet, polar
from poncelet.sheet.style import ACCENT, CONSTRUCTION, HEAVY, MEDIUM, SMALL, THIN, Pen
from poncelet.statics.coulomb.poncelet import FaceWorking
from poncelet.statics.results import Solution
from poncelet.words.text import Run, literal, point_letter

_THEIRS = ACCENT._replace(width=MEDIUM).dashed
_NOT_INKED = {"face", "ground", "slip"}
_APART = 1.5  # mm, from which a student's point gets a letter of its own
_FARTHEST = 6  # times the right construction's size; a wilder one would dwarf it, and is left out
_SAME_DIRECTION = 0.01  # radians, within which two base lines are drawn as one
_TALLEST, _GROUND_OVERRUN = 140, 7  # mm


class Pair(NamedTuple):
    right: Construction
    theirs: Construction
    size: float  # of theirs, over its stated scale
    working: FaceWorking


class _Shifted(View):
    """Lays a construction on another at their common foot."""

    def __init__(self, scale: float, size: float, own_foot: complex, foot: complex) -> None:
        super().__init__(scale / size)
        self._shift = foot * mm_in_unit() / scale - own_foot * self.mm

    def __call__(self, point: complex) -> complex:
        return point * self.mm + self._shift


def figure(
    composer: Composer, solution: Solution, pairs: Sequence[Pair], rows: Sequence[Sequence[str]], advice: str
) -> Sheet:
    problem, words = solution.problem, composer.words
    drawings = composer.fit(
        lambda scale: [_paint(composer, problem, pair, scale) for pair in pairs],
        problem.wall.height,
        height=composer.tallest(_TALLEST),
    )
    header = [(), *(words(f"checking.{name}") for name in ("measured", "expected", "tolerance")), (), ()]
    table = blocks.table(
        [header, *([literal(cell) for cell in row] for row in rows)], (0, 1, 1, 1, 0, 0), SMALL, 3
    )
    body = blocks.stack([*drawings, _key(composer)], 4)
    return composer.sheet(
        body, words("checking.heading"), [notes.given(composer, problem), table], [literal(advice)]
    )


def _paint(composer: Composer, problem: Problem, pair: Pair, scale: float) -> Canvas:
    canvas, view = composer.canvas(), View(scale)
    right, theirs = _points(pair.right), _points(pair.theirs)
    site.wall(canvas, view, problem)
    ground = polar(1, problem.ground.slope)
    reaches = [0, *(distance_along(right[name], ground) for name in "ABCD" if name in right)]
    end = ground * (max(reaches) + _GROUND_OVERRUN / view.mm)
    site.plane_ground(canvas, view, composer.words, problem, end)
    produced = [view.path(0j, ground * min(reaches)), view.path(pair.working.top, right["A"])]
    canvas.lines(produced, THIN.dashed)

    inker = Inker(canvas, view, pair.right, _NOT_INKED)
    _ink(canvas, view, inker, pair.right, CONSTRUCTION, "blue-tint")
    inker.letters(str(pair.working.number or ""))
    if _extent(theirs) * pair.size <= _FARTHEST * _extent(right):
        their_view = _Shifted(scale, pair.size, theirs["B"], right["B"])
        # Only the strokes that differ, so that the eye goes to where the two part.
        left_out = _NOT_INKED | _shared_strokes(canvas, pair, view, their_view)
        their_inker = Inker(canvas, their_view, pair.theirs, left_out, _THEIRS)
        _ink(canvas, their_view, their_inker, pair.theirs, _THEIRS)
        _strays(canvas, pair, view, their_view, ground)
    return canvas


def _points(construction: Construction) -> dict[str, complex]:
    return {name: complex(point) for name, point in construction.points.items()}


def _extent(points: dict[str, complex]) -> float:
    return max(abs(point - points["B"]) for point in points.values())


def _shared_strokes(canvas: Canvas, pair: Pair, view: View, their_view: View) -> set[str]:
    """The student's lines and circles that lie on the right ones."""
    right, theirs = Inker(canvas, view, pair.right, _NOT_INKED), Inker(canvas, their_view, pair.theirs)

    def agrees(name: str) -> bool:
        if name == "base" and abs(theirs.direction(name) - right.direction(name)) >= _SAME_DIRECTION:
            return False
        return _coincide(their_view.path(*theirs.points_on(name)), view.path(*right.points_on(name)))

    strokes = [record.name for record in pair.theirs.records if record.name not in theirs.points]
    return {name for name in strokes if name in pair.right and agrees(name)}


def _strays(canvas: Canvas, pair: Pair, view: View, their_view: View, ground: complex) -> None:
    """The student's face, ground and points, where they miss the right ones."""
    right, face = _points(pair.right), str(pair.working.number or "")
    theirs = {name: their_view(point) for name, point in _points(pair.theirs).items()}
    canvas.step = 0
    if abs(theirs["A"] - view(right["A"])) > _APART:
        canvas.line((theirs["B"], theirs["A"]), ACCENT.dashed)
    on_ground = sorted((theirs[name] for name in "ACD" if name in theirs), key=lambda point: point.real)
    if any(abs(distance_left(point, ground)) > _APART for point in on_ground):
        canvas.line((on_ground[0], on_ground[-1]), _THEIRS)
    for name, point in theirs.items():
        if name not in right or abs(point - view(right[name])) > _APART:
            starred = (*point_letter(name, face), Run("*"))
            drafting.point(canvas, point, f"{name}{face}*", starred, ink="accent")


def _coincide(one: Path, other: Path) -> bool:
    return len(one) == len(other) and all(abs(a - b) < _APART for a, b in zip(one, other, strict=True))


def _ink(
    canvas: Canvas, view: View, inker: Inker, construction: Construction, pen: Pen, tint: str = ""
) -> None:
    inker.strokes()
    points, strong = inker.points, pen._replace(width=HEAVY)
    if "F" in points:
        corners = view.path(*(points[name] for name in "CEF"))
        canvas.outline(corners, strong)
        if tint:
            canvas.fill(corners, tint, name="rebhann-triangle")
    if "slip" in construction:
        canvas.line(view.path(points["B"], points["C"]), strong)


def _key(composer: Composer) -> Block:
    entries = []
    for name, pen in (("right_one", CONSTRUCTION), ("yours", _THEIRS)):
        canvas = composer.canvas()
        canvas.line((0j, 12 + 0j), pen._replace(width=HEAVY))
        canvas.text(composer.words(f"checking.{name}"), 14, SMALL, -1)
        entries.append(canvas.finish(0))
    return blocks.row(entries, 10, 0.5)
