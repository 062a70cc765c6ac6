"""The `forces` figure: the wedge as a free body, its triangle of forces, and the force on every plane."""

from poncelet.errors import InputError
from poncelet.figures.coulomb import findings, force_triangle, free_body, wedge_panels
from poncelet.figures.coulomb.free_body import has_inertia, weight_symbol
from poncelet.figures.coulomb.wedge_panels import FaceSubject, Part, captioned
from poncelet.figures.layout import notes
from poncelet.figures.layout.composer import Composer
from poncelet.figures.layout.view import View
from poncelet.figures.parts.chart import Axis, Chart
from poncelet.sheet import blocks
from poncelet.sheet.blocks import Block
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.marks import Sheet
from poncelet.sheet.style import ACCENT, SMALL
from poncelet.statics.coulomb import trial_planes
from poncelet.statics.coulomb.steps import Case
from poncelet.statics.coulomb.trial_planes import Wedge
from poncelet.statics.results import Solution
from poncelet.words import Phrase

_GAP = 4.0  # mm
_ROUNDING = 1e-3  # mm; a drawing made to fill its column exactly must count as fitting it
_LOWEST_TRIANGLE, _TALLEST_TRIANGLE, _TRIANGLE_UNDER_BODY = 42, 62, 46  # mm
_WIDEST_TRIANGLE, _NARROWEST_TRIANGLE, _TRIANGLE_SHARE = 66.0, 48.0, 0.42  # mm, and of the sheet's width
_NARROWEST_CURVE = 62  # mm, with its axis
_LOW_SHEET = 150  # mm; a lower one holds two of the three drawings
_TRIANGLE_OF_LOW_SHEET = 0.27  # of its height
_UNDER_TRIANGLE = 20  # mm, for its scale and its caption
_AXIS_ROOM, _WIDEST_CHART = 20, 135  # mm
_WIDE_CHART, _WIDE_CHART_HEIGHT, _NARROW_CHART_HEIGHT = 120, 32, 42  # mm
# The force axis, in critical forces. The passive curve runs off to infinity at both ends.
_OVER_MAXIMUM, _OVER_MINIMUM = 1.2, 2.4
_SLENDER = 1.05  # a wedge no wider than this many heights leaves room for its triangle beside it


def figure(composer: Composer, solution: Solution) -> Sheet:
    problem, faces = solution.problem, wedge_panels.faces_of(composer, solution)
    wedges = {
        face: trial_planes.critical_wedge(face.result, problem.soil.unit_weight, problem.seismic)
        for face in faces
        if trial_planes.has_wedge(face.working)
    }
    if not wedges:
        reason = Phrase(f"no_wedge.{faces[0].working.case}")
        raise InputError("no-wedge", "drawing.figure", value="forces", reason=reason)
    bodies = wedge_panels.fit(
        composer,
        lambda scale: [
            free_body.draw(composer.canvas(), View(scale), face, wedge) for face, wedge in wedges.items()
        ],
        wedges,
        max(face.span("ABC") for face in wedges),
        composer.width - _triangle_width(composer) - _GAP,
        _SLENDER,
    )
    parts = {
        face: _part(composer, face, wedges[face], body) for face, body in zip(wedges, bodies, strict=True)
    }
    return wedge_panels.sheet(
        composer,
        [parts.get(face) or _without_wedge(face) for face in faces],
        composer.words(f"forces.{problem.side}"),
    )


def _triangle_width(composer: Composer) -> float:
    return min(max(_TRIANGLE_SHARE * composer.width, _NARROWEST_TRIANGLE), _WIDEST_TRIANGLE)


def _drawings(composer: Composer, face: FaceSubject, wedge: Wedge, body: Block) -> Block:
    """The triangle stands beside the free body if there is room, or else beside the curve, or else alone."""
    words, width = face.words, _triangle_width(composer)
    body = captioned(words("forces.free_body"), body)
    room = composer.width - width - _GAP
    is_low = composer.frame.height < _LOW_SHEET
    has_curve = composer.shows_values or not is_low  # a bare figure would rather keep to one page
    beside_body = body.box.width < room + _ROUNDING
    beside_curve = has_curve and not beside_body and room >= _NARROWEST_CURVE

    height: float = _TRIANGLE_UNDER_BODY
    if beside_body:
        height = min(max(body.box.height - _UNDER_TRIANGLE, _LOWEST_TRIANGLE), _TALLEST_TRIANGLE)
    elif not beside_curve:
        width = min(composer.width, _WIDEST_TRIANGLE)
    if is_low and not beside_body:
        height = _TRIANGLE_OF_LOW_SHEET * composer.frame.height
    shape = words("shaken.polygon" if has_inertia(wedge) else "forces.triangle")
    triangle = captioned(shape, force_triangle.draw(composer.canvas(), face, wedge, width, height))

    rows = [[body, triangle]] if beside_body else [[body], [triangle]]
    if has_curve:
        chart = _curve(composer.canvas(), face, wedge, room if beside_curve else composer.width)
        curve = captioned(words("forces.curve"), chart)
        if beside_curve:
            rows[-1].append(curve)
        else:
            rows.append([curve])
    return blocks.stack([blocks.row(row, _GAP, 1) for row in rows], 5, 0.5)


def _part(composer: Composer, face: FaceSubject, wedge: Wedge, body: Block) -> Part:
    words, shaken = face.words, has_inertia(wedge)
    drawing = _drawings(composer, face, wedge, body)
    concurrent = "shaken.concurrent" if shaken else "forces.concurrent"
    remarks = [words(concurrent if wedge.meeting is not None else "forces.not_concurrent")]
    if face.working.case is Case.FLUID:
        remarks.append(words("case.fluid"))
    return Part(face, drawing, _values(composer, face, wedge), remarks)


def _without_wedge(face: FaceSubject) -> Part:
    reason = face.words("lone.no_wedge", reason=Phrase(f"no_wedge.{face.working.case}"))
    result = face.words(f"{face.side}.result", value=face.result.force)
    return Part(face, blocks.space(), remarks=[reason, result])


def _curve(canvas: Canvas, face: FaceSubject, wedge: Wedge, width: float) -> Block:
    """The force on the wall against the angle of the trial plane, with the critical plane marked."""
    words, working, force = face.words, face.working, abs(wedge.wall.vector)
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
    text = words(f"forces.{kind}", symbol=face.symbol, value=force)
    chart.mark(wedge.slip_angle, force, text, toward, "accent", "extremum")
    foot = chart(wedge.slip_angle, 0)
    canvas.label(
        words("value.slip_angle", value=wedge.slip_angle), spots.around(foot + 0.6 + 1.2j, 1 + 0.6j, 1), SMALL
    )
    return canvas.finish(width)


def _values(composer: Composer, face: FaceSubject, wedge: Wedge) -> list[Block]:
    """The force by the law of sines, and its checks."""
    words, working = face.words, face.working
    loaded = "loaded_" if face.problem.ground.surcharge else ""
    weight, force = wedge.at_rest, abs(wedge.wall.vector)
    name = force_triangle.tilt_name(face, wedge)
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
            words("shaken.sines", symbol=face.symbol, tilt=name, value=force),
        ]
    found = [
        words("forces.angles", theta=wedge.slip_angle, name=name, tilt=wedge.tilt, psi=working.angles.psi),
        words(
            f"forces.{loaded}weight_sum", value=weight, soil=weight - wedge.surcharge, load=wedge.surcharge
        ),
        *sines,
        *face.share(),
    ]
    checks = [
        words("forces.by_construction", value=working.constructed_force),
        findings.by_formula(words, face.problem, working),
    ]
    return [
        composer.column("forces.heading", found),
        notes.checks_column(composer, [wedge.check, *working.checks], checks),
    ]
