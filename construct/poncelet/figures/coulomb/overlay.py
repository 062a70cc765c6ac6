"""A student's construction, drawn over the right one."""

from collections.abc import Sequence
from typing import NamedTuple

from poncelet.figures.layout import notes
from poncelet.figures.layout.composer import Composer
from poncelet.figures.layout.view import View
from poncelet.figures.parts import site
from poncelet.figures.parts.inking import Inker
from poncelet.geometry import Construction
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


class Pair(NamedTuple):
    right: Construction
    theirs: Construction
    size: float  # of theirs, over its stated scale
    working: FaceWorking


class _Shifted(View):
    """Lays a construction on another at their common foot."""

    def __init__(self, scale: float, size: float, own_foot: complex, foot: complex) -> None:
        super().__init__(scale / size)
        self._shift = foot * 1000 / scale - own_foot * self.mm

    def __call__(self, point: complex) -> complex:
        return point * self.mm + self._shift


def figure(
    composer: Composer, solution: Solution, pairs: Sequence[Pair], rows: Sequence[Sequence[str]], advice: str
) -> Sheet:
    problem, words = solution.problem, composer.words
    drawings = composer.fit(
        lambda scale: [_paint(composer, problem, pair, scale) for pair in pairs],
        problem.wall.height,
        height=140,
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
    canvas, view, face = composer.canvas(), View(scale), str(pair.working.number or "")
    right, theirs = (
        {name: complex(p) for name, p in made.points.items()} for made in (pair.right, pair.theirs)
    )
    own_view = _Shifted(scale, pair.size, theirs["B"], right["B"])
    site.wall(canvas, view, problem)
    ahead = polar(1, problem.ground.slope)
    reaches = [(right[name] / ahead).real for name in "ABCD" if name in right]
    site.plane_ground(canvas, view, composer.words, problem, ahead * (max(0, *reaches) + 7 / view.mm))
    canvas.lines(
        [view.path(0j, ahead * min(0, *reaches)), view.path(pair.working.top, right["A"])], THIN.dashed
    )

    inked = Inker(canvas, view, pair.right, _NOT_INKED)
    _ink(canvas, view, inked, pair.right, CONSTRUCTION, "blue-tint")
    inked.letters(face)
    extent = max(abs(point - right["B"]) for point in right.values())
    if max(abs(point - theirs["B"]) for point in theirs.values()) * pair.size > _FARTHEST * extent:
        return canvas
    # Only the strokes that differ, so that the eye goes to where the two part.
    probe = Inker(canvas, own_view, pair.theirs)
    same = {
        record.name
        for record in pair.theirs.records
        if record.name not in theirs
        and record.name in pair.right
        and _coincide(own_view.path(*probe.points_on(record.name)), view.path(*inked.points_on(record.name)))
        and (record.name != "base" or abs(probe.direction("base") - inked.direction("base")) < 0.01)
    }
    _ink(
        canvas,
        own_view,
        Inker(canvas, own_view, pair.theirs, _NOT_INKED | same, _THEIRS),
        pair.theirs,
        _THEIRS,
    )
    canvas.step = 0
    if abs(own_view(theirs["A"]) - view(right["A"])) > _APART:
        canvas.line(own_view.path(theirs["B"], theirs["A"]), ACCENT.dashed)
    on_ground = sorted((theirs[name] for name in "ACD" if name in theirs), key=lambda point: point.real)
    if any(abs(((own_view(point) / view.mm) / ahead).imag) * view.mm > _APART for point in on_ground):
        canvas.line(own_view.path(on_ground[0], on_ground[-1]), _THEIRS)
    for name, point in theirs.items():
        if name not in right or abs(own_view(point) - view(right[name])) > _APART:
            drafting.point(
                canvas, own_view(point), f"{name}{face}*", (*point_letter(name, face), Run("*")), ink="accent"
            )
    return canvas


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
