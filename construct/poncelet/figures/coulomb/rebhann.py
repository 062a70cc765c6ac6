"""The `rebhann` figure: the equal areas that fix the slip plane, and the triangle that gives the force."""

from collections.abc import Iterator
from functools import partial

from poncelet.errors import InputError
from poncelet.figures.coulomb import findings, rebhann_marks, wedge_panels
from poncelet.figures.coulomb.face import Face, faces_of
from poncelet.figures.ink import Layer, ink, unseen
from poncelet.figures.ink.extents import GROUND_OVERRUN
from poncelet.figures.layout import notes
from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.figure import Figure, Item, Panel, Row, Section
from poncelet.figures.layout.view import View
from poncelet.figures.parts import quake, site
from poncelet.geometry.plane import crossing
from poncelet.sheet.blocks import Block
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.marks import polar
from poncelet.statics.coulomb.steps import Case
from poncelet.statics.coulomb.trial_planes import has_wedge
from poncelet.statics.results import Solution
from poncelet.words import Phrase

_GAP, _LETTER_ROOM = 3.0, 5.5  # mm
_SLENDER = 2.0  # drawings no wider than this many heights stand side by side
_THEOREMS = {"areas": rebhann_marks.equal_areas, "triangle": rebhann_marks.triangle}


def figure(desk: Desk, solution: Solution) -> Iterator[Figure]:
    faces = faces_of(desk, solution)
    drawn = [face for face in faces if "F" in face.points]
    if not drawn:
        reason = Phrase(f"no_wedge.{Case.SELF_SUPPORTING}")
        raise InputError("no-wedge", "drawing.figure", value="rebhann", reason=reason)
    heading = desk.words(f"rebhann.{solution.problem.side}")
    widest = max(wedge_panels.span(face, "ABCEF") for face in drawn)
    is_slender = widest < _SLENDER * max(face.working.height for face in drawn)
    abreast = is_slender and desk.width - _GAP >= 2 * wedge_panels.NARROWEST_COLUMN
    for in_a_row in (True, False) if abreast else (False,):
        yield wedge_panels.sheet(desk, heading, {face: _part(face, in_a_row) for face in faces}, widest)


def _part(face: Face, in_a_row: bool) -> Section:
    """Without a wedge there are no areas to compare."""
    words, working = face.words, face.working
    remarks = (
        [] if has_wedge(working) else [words("lone.no_wedge", reason=Phrase(f"no_wedge.{working.case}"))]
    )
    if "F" not in face.points:
        return Section("", [], remarks=[*remarks, words(f"{face.side}.result", value=0)])
    if rebhann_marks.proof_points(face):
        remarks.append(words("rebhann.proof"))
    height, span = wedge_panels.tallest(face.desk), wedge_panels.span(face, "ABCEF")
    panels: list[Item] = [
        Panel(kind, partial(_paint, face, kind), height, span=span, caption=words(f"rebhann.{kind}"))
        for kind in (_THEOREMS if has_wedge(working) else ["triangle"])
    ]
    items = [Row(panels, 1, _GAP)] if in_a_row else panels
    return Section("", items, (), _values(face), remarks + findings.turned_weight(words, working), gap=5)


def _paint(face: Face, kind: str, scale: float) -> Canvas:
    """Both theorems are shown on the same lines and in the same room, so that the eye can compare them."""
    canvas, view, record = face.desk.canvas(), View(scale), _THEOREMS[kind](face)
    A, B, C = view.path(*(face.points[name] for name in "ABC"))
    if face.working.number:  # of a broken back, only a strip behind the real face
        face.back(canvas, view)
        record.style(
            record.segment("face", record.points["B"], unseen(record, "top", face.working.top)),
            "wall",
        )
    else:
        site.name_back(canvas, face.words, site.wall(canvas, view, face.problem))
    along = polar(1, face.working.angles.slope)
    # Only the load on the wedge is drawn, which leaves room for the letter at C.
    end = (
        C
        if has_wedge(face.working)
        else crossing(A, along, A + max((C - A).real, (B - A).real, abs(A - B)), 1j)
    )
    wedge_panels.ground(canvas, face, A, end, GROUND_OVERRUN * along)
    for point in view.path(
        *(face.points[name] for name in "ABCEF"), *rebhann_marks.proof_points(face).values()
    ):
        canvas.make_room(point + _LETTER_ROOM * 1j, point - _LETTER_ROOM * 1j)
    if kind == "areas" or not has_wedge(face.working) or face.desk.options.part:
        record.mark_length(
            record.points["B"], record.points["A"], wedge_panels.height(face), angle=90, side="left"
        )
    ink(canvas, view, Layer(record, suffix=face.words.face), size=face.working.height)
    if kind == "triangle" and not face.desk.has_notes:
        quake.draw(canvas, face.words, face.problem, face.side)
    return canvas


def _values(face: Face) -> list[Block]:
    words, working = face.words, face.working
    loaded = findings.reduced_unit_weight(words, face.problem, working)
    gamma = words("symbol.loaded_unit_weight" if loaded else "symbol.unit_weight")
    side = abs(face.points["C"] - face.points["E"])
    found = [
        words("rebhann.sides", value=side, psi=working.angles.psi),
        words("rebhann.triangle_area", value=face.result.rebhann_area),
        *loaded,
        words(
            "found.force", symbol=words(f"{face.side}.symbol"), gamma=gamma, value=working.constructed_force
        ),
        *wedge_panels.share(face),
    ]
    checks = [findings.by_formula(words, face.problem, working)]
    if has_wedge(working):
        areas = working.checks[0]
        checks.insert(0, words("check.equal-areas", value=areas.value, expected=areas.expected))
    return [
        face.desk.column("heading.construction", found),
        notes.checks_column(face.desk, working.checks, checks),
    ]
