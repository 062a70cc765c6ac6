"""The `forces` figure: the wedge as a free body, its triangle of forces, and the force on every plane."""

from collections.abc import Iterator
from functools import partial

from poncelet.errors import InputError
from poncelet.figures.coulomb import findings, free_body, wedge_panels
from poncelet.figures.coulomb.face import Face, faces_of
from poncelet.figures.coulomb.free_body import has_inertia, weight_symbol
from poncelet.figures.ink import Layer, ink, units
from poncelet.figures.ink.reading import Reading
from poncelet.figures.layout import notes
from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.figure import Figure, Item, Panel, Row, Section, Sketch, Space
from poncelet.figures.layout.scales import round_scales
from poncelet.figures.layout.view import View
from poncelet.figures.parts.chart import Axis, Chart
from poncelet.sheet import blocks
from poncelet.sheet.blocks import Block
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.style import ACCENT, SMALL
from poncelet.statics.coulomb import trial_planes
from poncelet.statics.coulomb.steps import Case
from poncelet.statics.coulomb.trial_planes import Wedge
from poncelet.statics.results import Solution
from poncelet.words import Phrase

# In mm:
_GAP = 4.0
_LOWEST_TRIANGLE, _TALLEST_TRIANGLE, _UNDER_TRIANGLE = 42, 62, 20  # the last for its scale and its caption
_WIDEST_TRIANGLE, _NARROWEST_TRIANGLE = 66.0, 48.0
_LABEL_ROOM = 10
_NARROWEST_CURVE = 62  # with its axis
_LOW_SHEET = 150  # a lower one holds two of the three drawings
_AXIS_ROOM, _WIDEST_CHART = 20, 135
_WIDE_CHART, _WIDE_CHART_HEIGHT, _NARROW_CHART_HEIGHT = 120, 32, 42

_TRIANGLE_SHARE, _TRIANGLE_OF_LOW_SHEET = 0.42, 0.27  # of the sheet's width, and of its height
# The force axis, in critical forces. The passive curve runs off to infinity at both ends.
_OVER_MAXIMUM, _OVER_MINIMUM = 1.2, 2.4
_SLENDER = 1.05  # a wedge no wider than this many heights leaves room for its triangle beside it


def figure(desk: Desk, solution: Solution) -> Iterator[Figure]:
    problem, faces = solution.problem, faces_of(desk, solution)
    wedges = {
        face: trial_planes.critical_wedge(face.result, problem.soil.unit_weight, problem.seismic)
        for face in faces
        if trial_planes.has_wedge(face.working)
    }
    if not wedges:
        reason = Phrase(f"no_wedge.{faces[0].working.case}")
        raise InputError("no-wedge", "drawing.figure", value="forces", reason=reason)
    widest = max(wedge_panels.span(face, "ABC") for face in wedges)
    is_slender = widest < _SLENDER * max(face.working.height for face in wedges)
    abreast = is_slender and desk.width - _NARROWEST_TRIANGLE - _GAP >= wedge_panels.NARROWEST_COLUMN
    for beside_body in (True, False) if abreast else (False,):
        parts = {
            face: _part(face, wedges[face], beside_body) if face in wedges else _no_wedge(face)
            for face in faces
        }
        yield wedge_panels.sheet(desk, desk.words(f"forces.{problem.side}"), parts, widest)


def _drawings(face: Face, wedge: Wedge, beside_body: bool) -> list[Item]:
    """The triangle stands beside the free body, or else beside the curve, or else alone."""
    desk, words, span = face.desk, face.words, wedge_panels.span(face, "ABC")
    width = min(max(_TRIANGLE_SHARE * desk.width, _NARROWEST_TRIANGLE), _WIDEST_TRIANGLE)
    shape = words("shaken.polygon" if has_inertia(wedge) else "forces.triangle")
    body = Panel(
        "wedge",
        partial(_body, face, wedge),
        wedge_panels.tallest(desk),
        span=span,
        caption=words("forces.free_body"),
    )
    triangle = Sketch("triangle", partial(_triangle, face, wedge), width, _WIDEST_TRIANGLE, caption=shape)
    curve = Sketch("curve", partial(_curve, face, wedge), _NARROWEST_CURVE, caption=words("forces.curve"))
    # A bare figure would rather keep to one page.
    rest: list[Item] = (
        [curve] if desk.has_notes or desk.frame.height >= _LOW_SHEET or desk.options.part else []
    )
    if beside_body:
        return [Row([body, triangle], 1, _GAP), *rest]
    if width + _GAP + _NARROWEST_CURVE <= desk.width:
        return [body, Row([triangle, *rest], 1, _GAP)]
    return [body, triangle, *rest]


def _part(face: Face, wedge: Wedge, beside_body: bool) -> Section:
    concurrent = "shaken.concurrent" if has_inertia(wedge) else "forces.concurrent"
    remarks = [face.words(concurrent if wedge.meeting is not None else "forces.not_concurrent")]
    if face.working.case is Case.FLUID:
        remarks.append(face.words("case.fluid"))
    return Section("", _drawings(face, wedge, beside_body), (), _values(face, wedge), remarks, gap=5)


def _no_wedge(face: Face) -> Section:
    reason = face.words("lone.no_wedge", reason=Phrase(f"no_wedge.{face.working.case}"))
    return Section("", [], remarks=[reason, face.words(f"{face.side}.result", value=face.result.force)])


def _body(face: Face, wedge: Wedge, scale: float) -> Canvas:
    canvas, view = face.desk.canvas(), View(scale)
    face.back(canvas, view)
    wedge_panels.ground(canvas, face, view(face.points["A"]), view(face.points["C"]))
    layer = Layer(free_body.body(face, wedge), suffix=face.words.face)
    ink(canvas, view, layer, size=abs(face.points["A"] - face.points["B"]), cramped=False)
    return canvas


def _triangle(face: Face, wedge: Wedge, space: Space) -> Block:
    """At a round scale of forces, with its bar."""
    desk, words, record = face.desk, face.words, free_body.triangle(face, wedge)
    height = min(max(space.beside - _UNDER_TRIANGLE, _LOWEST_TRIANGLE), _TALLEST_TRIANGLE)
    if desk.frame.height < _LOW_SHEET and not space.beside:
        height = _TRIANGLE_OF_LOW_SHEET * desk.frame.height
    extent, canvas = Reading(record).box, desk.canvas()
    per_mm = next(round_scales(max(extent.width / (space.width - _LABEL_ROOM), extent.height / height)))
    ink(canvas, View.at(1 / per_mm), record, size=extent.height, cramped=False)
    if not desk.options.values:
        return canvas.finish(space.width)
    bar = units.bar(desk, 1 / per_mm, words("forces.scale_start"), words("ink.force-unit"), "force-scale")
    return blocks.stack([canvas.finish(space.width), bar], 2.5, 0.5)


def _curve(face: Face, wedge: Wedge, space: Space) -> Block:
    """The force on the wall against the angle of the trial plane, with the critical plane marked."""
    words, working, force = face.words, face.working, abs(wedge.wall.vector)
    canvas, width = face.desk.canvas(), space.width
    if working.case is Case.FLUID:
        kind, highest, toward = "constant", _OVER_MAXIMUM, 1j
    elif working.angles.sign > 0:
        kind, highest, toward = "largest", _OVER_MAXIMUM, 1j
    else:
        kind, highest, toward = "least", _OVER_MINIMUM, 1 - 1j
    length = min(width - _AXIS_ROOM, _WIDEST_CHART)
    height = _WIDE_CHART_HEIGHT if width > _WIDE_CHART else _NARROW_CHART_HEIGHT
    x = Axis(words("forces.theta_axis"), *trial_planes.plane_range(working), length)
    y = Axis(words("forces.force_axis"), 0, force * highest, height)
    chart = Chart(canvas, words, x, y)
    chart.curve(sorted([*trial_planes.force_curve(working), (wedge.slip_angle, force)]), ACCENT)
    text = words(f"forces.{kind}", symbol=words(f"{face.side}.symbol"), value=force)
    chart.mark(wedge.slip_angle, force, text, toward, "accent", "extremum")
    foot = chart(wedge.slip_angle, 0)
    canvas.label(
        words("value.slip_angle", value=wedge.slip_angle), spots.around(foot + 0.6 + 1.2j, 1 + 0.6j, 1), SMALL
    )
    return canvas.finish(width)


def _values(face: Face, wedge: Wedge) -> list[Block]:
    """The force by the law of sines, and its checks."""
    words, working = face.words, face.working
    loaded = "loaded_" if face.problem.ground.surcharge else ""
    weight, force = wedge.at_rest, abs(wedge.wall.vector)
    name = free_body.tilt_name(face, wedge)
    sines = [words(f"forces.{face.side}_sines", value=force)]
    if notes.is_shaken(face.problem):
        sines = [
            words(
                "shaken.parts",
                weight=weight_symbol(face),
                down=-wedge.weight.vector.imag,
                inertia=words("shaken.inertia_symbol"),
                across=abs(wedge.weight.vector.real),
            ),
            words("shaken.resultant", value=abs(wedge.weight.vector)),
            words("shaken.sines", symbol=words(f"{face.side}.symbol"), tilt=name, value=force),
        ]
    found = [
        words("forces.angles", theta=wedge.slip_angle, name=name, tilt=wedge.tilt, psi=working.angles.psi),
        words(
            f"forces.{loaded}weight_sum", value=weight, soil=weight - wedge.surcharge, load=wedge.surcharge
        ),
        *sines,
        *wedge_panels.share(face),
    ]
    checks = [
        words("forces.by_construction", value=working.constructed_force),
        findings.by_formula(words, face.problem, working),
    ]
    return [
        face.desk.column("forces.heading", found),
        notes.checks_column(face.desk, [wedge.check, *working.checks], checks),
    ]
