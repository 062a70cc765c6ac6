"""The `forces` figure: the wedge as a free body, its triangle of forces, and the force on every plane."""

import math

from poncelet.errors import InputError
from poncelet.figures.coulomb import findings, wedge_panels
from poncelet.figures.coulomb.wedge_panels import LoneFace, Part, captioned
from poncelet.figures.layout import notes
from poncelet.figures.layout.composer import Composer, ruler_scales
from poncelet.figures.layout.view import View
from poncelet.figures.parts.chart import Axis, Chart
from poncelet.sheet import blocks, drafting
from poncelet.sheet.blocks import Block
from poncelet.sheet.canvas import LETTERS, NAMES, Canvas
from poncelet.sheet.labels import spots
from poncelet.sheet.marks import Box, Sheet, bearing, polar, unit
from poncelet.sheet.style import ACCENT, BODY, DIMENSION, FORCE, LETTER, SLIP, SMALL, THIN, Pen
from poncelet.statics.coulomb import trial_planes
from poncelet.statics.coulomb.steps import Case
from poncelet.statics.coulomb.trial_planes import Force, Wedge
from poncelet.statics.results import Solution
from poncelet.words import Phrase
from poncelet.words.text import Text

_WALL, _SOIL = FORCE._replace(ink="accent"), FORCE._replace(ink="blue")
_TRIANGLE_WIDTH, _GAP = 66.0, 4.0  # mm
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
        lambda scale: [_free_body(composer, face, wedge, View(scale)) for face, wedge in wedges.items()],
        wedges,
        max(face.span("ABC") for face in wedges),
        composer.width - _TRIANGLE_WIDTH - _GAP,
        _SLENDER,
    )
    parts = {
        face: _part(composer, face, wedges[face], body) for face, body in zip(wedges, bodies, strict=True)
    }
    return wedge_panels.sheet(
        composer,
        [parts.get(face) or _without_wedge(composer, face) for face in faces],
        composer.words(f"forces.{problem.side}"),
    )


def _part(composer: Composer, face: LoneFace, wedge: Wedge, body: Block) -> Part:
    words = face.words
    body = captioned(words("forces.free_body"), body)
    beside = composer.width - body.box.width - _GAP > _TRIANGLE_WIDTH - 1e-3
    tall = min(max(body.box.height - 20, 42), 62) if beside else 46
    shape = words("shaken.polygon" if wedge.weight.vector.real else "forces.triangle")
    triangle = captioned(shape, _triangle(composer, face, wedge, tall))
    room = composer.width if beside else composer.width - triangle.box.width - _GAP
    curve = captioned(words("forces.curve"), _curve(composer, face, wedge, room))
    rows = [[body, triangle], [curve]] if beside else [[body], [triangle, curve]]
    drawing = blocks.stack([blocks.row(row, _GAP, 1) for row in rows], 5, 0.5)
    concurrent = "shaken.concurrent" if wedge.weight.vector.real else "forces.concurrent"
    remarks = [words(concurrent if wedge.meeting is not None else "forces.not_concurrent")]
    if face.working.case is Case.FLUID:
        remarks.append(words("case.fluid"))
    return Part(face, drawing, _values(composer, face, wedge), remarks)


def _without_wedge(composer: Composer, face: LoneFace) -> Part:
    reason = face.words("lone.no_wedge", reason=Phrase(f"no_wedge.{face.working.case}"))
    result = face.words(f"{face.side}.result", value=face.result.force)
    return Part(face, blocks.space(), remarks=[reason, result])


def _free_body(composer: Composer, face: LoneFace, wedge: Wedge, view: View) -> Canvas:
    canvas, words, angles = composer.canvas(), face.words, face.working.given
    A, B, C = corners = view.path(*(face.points[name] for name in "ABC"))
    canvas.fill(corners, "wedge-tint", name="wedge")
    face.back(canvas, view)
    face.ground(canvas, A, C)
    canvas.line((B, C), SLIP)
    length = min(max(0.3 * abs(A - B), 15), 19)
    wall_friction = words("value.wall_friction", value=angles.wall_friction)
    _reaction(canvas, view, wedge.wall, B - A, face.symbol, wall_friction, length, _WALL)
    friction = words("value.friction", value=angles.friction)
    _reaction(canvas, view, wedge.soil, C - B, words("forces.reaction_symbol"), friction, length, _SOIL)
    headroom = (
        ((view(wedge.weight.at) - B) / unit(C - B)).imag / unit(C - B).real if C.real > B.real else length
    )
    # The weight stops short of BC, where it would run into the soil's reaction.
    _weight(canvas, view, wedge, _weight_symbol(face), min(length, max(headroom - 1.2, 4.5)))
    if inertia := wedge.weight.vector.real:
        centre = view(wedge.weight.at)
        tip = centre + math.copysign(8, inertia)
        drafting.arrow(canvas, centre, tip, FORCE)
        canvas.label(
            words("shaken.inertia_symbol"), spots.around((tip + centre) / 2, 1j, 1.5), BODY, rank=LETTERS
        )

    theta, reach = wedge.slip_angle, abs(C - B)
    farther = [B + polar(share * reach, theta) for share in (0.62, 0.75)]
    text = words("value.slip_angle", value=theta)
    drafting.angle(
        canvas, B, 0, theta, text, (6, 8, 11, 14, 18, 22, 27), arm=0, beside=True, elsewhere=farther
    )
    face.letters(canvas, view, "ABC", {"A": -1 + 1j, "B": -1 - 1j, "C": 1 + 1j})
    face.height(canvas, canvas.bounds().left - 3, B, A)
    canvas.make_room(B + 20)
    return canvas


def _weight_symbol(face: LoneFace) -> Text:
    quake = face.problem.seismic
    return face.words("shaken.weight_symbol" if quake and quake.kv else "forces.weight_symbol")


def _tilt_name(face: LoneFace, wedge: Wedge) -> Text:
    return face.words(f"{'shaken' if wedge.weight.vector.real else 'forces'}.{face.side}_tilt")


def _reaction(
    canvas: Canvas, view: View, force: Force, side: complex, name: Text, angle: Text, length: float, pen: Pen
) -> None:
    """A force from outside on one `side` of the wedge, taken anticlockwise, and its angle to the normal."""
    at, outward, normal = view(force.at), -unit(force.vector), -1j * unit(side)
    tail = at + length * outward
    drafting.arrow(canvas, tail, at + 0.25 * outward, pen)
    turn = bearing(outward / normal)
    away = outward * polar(1, 25 if turn > 0 else -25) if abs(turn) > 1e-6 else outward
    canvas.label(name, spots.around(tail, away, 2.5), LETTER, pen.ink, LETTERS)
    canvas.make_room(tail + 4 * outward - 2.5, tail + 4 * outward + 2.5)
    if abs(turn) > 1e-6:
        canvas.line((at, at + length * normal), DIMENSION.dashed)
        radii = (length - 2, length - 4, length - 6, length - 8)
        drafting.angle(canvas, at, bearing(normal), bearing(normal) + turn, angle, radii, beside=True)
    drafting.right_angle(canvas, at, normal * length, normal * (-1j if turn > 0 else 1j) * length, DIMENSION)


def _weight(canvas: Canvas, view: View, wedge: Wedge, name: Text, length: float) -> None:
    """The weight at its centre, and the three lines of action carried to their common point."""
    centre = view(wedge.weight.at)
    if wedge.meeting is not None:
        meeting = view(wedge.meeting)
        drop = (centre - meeting).imag
        if drop > 7:
            length = min(length, drop - 2)
        starts = [view(wedge.wall.at), view(wedge.soil.at)]
        if wedge.weight.vector.real:
            starts.append(centre)
        elif not 0 <= drop <= length:
            starts.append(centre - 1j * length * (drop > 0))
        canvas.lines([(start, meeting) for start in starts], DIMENSION.dashed)
    drafting.arrow(canvas, centre, centre - 1j * length, FORCE)
    canvas.dot(centre, "centre")
    if inertia := wedge.weight.vector.real:  # at the centre it could be read as the other arrow's name
        canvas.label(name, spots.around(centre - 0.45j * length, -inertia, 1.5), BODY, rank=LETTERS)
        return
    canvas.label(
        name,
        spots.around(centre, 1 + 0.3j, 0.8, is_dot=True),
        LETTER if len(name) == 1 else BODY,
        rank=LETTERS,
    )


def _triangle(composer: Composer, face: LoneFace, wedge: Wedge, tall: float) -> Block:
    """Head to tail: the weight, the wall's reaction, the soil's. Under it, its scale."""
    canvas, words, angles = composer.canvas(), face.words, face.working.angles
    weight, wall, soil = wedge.weight.vector, wedge.wall.vector, wedge.soil.vector
    # The weight and its inertia go round outside the triangle that their resultant closes.
    knee = complex(weight.real) if weight.real < 0 else 1j * weight.imag
    extent = Box.around([0j, knee, weight, weight + wall])
    per_mm = next(ruler_scales(max(extent.width / (_TRIANGLE_WIDTH - 10), extent.height / tall)))
    top, foot, tip = corners = 0j, weight / per_mm, (weight + wall) / per_mm
    canvas.fill(corners, "faded-tint", name="force-triangle")
    sides = [
        (foot, tip, _WALL, -1, words(f"{face.side}.force", value=abs(wall))),
        (tip, top, _SOIL, 1, words("forces.reaction", value=abs(soil))),
    ]
    if weight.real:
        knee /= per_mm
        upright, level = ((knee, foot), (top, knee)) if weight.real < 0 else ((top, knee), (knee, foot))
        sides += [
            (*upright, FORCE, 1, _weight_symbol(face)),
            (*level, FORCE, 1 if weight.real < 0 else -1, words("shaken.inertia_symbol")),
        ]
        canvas.line((top, foot), THIN.dashed)
        canvas.label(
            words("shaken.resultant_symbol"),
            spots.among([share * foot + 3 for share in (0.5, 0.6, 0.4)], leader=False),
            BODY,
            rank=NAMES,
        )
        canvas.make_room(knee - 4.5)
    else:
        text = words("shaken.part", symbol=_weight_symbol(face), value=abs(weight))
        sides.insert(0, (top, foot, FORCE, 1, text))
    for start, end, pen, side, text in sides:
        drafting.arrow(canvas, start, end, pen)
        canvas.label(text, spots.along(start, end, side=side), BODY, pen.ink)
    canvas.make_room(foot - 4.5)
    marked = [
        (top, bearing(weight), wedge.tilt, _tilt_name(face, wedge)),
        (foot, face.working.given.lean, angles.psi, words("forces.psi")),
    ]
    for vertex, first, sweep, text in marked:
        shortest = min(abs(corner - vertex) for corner in corners if corner != vertex)
        radii = [radius for radius in (5, 7, 9, 12, 15, 19, 24) if radius < 0.8 * shortest]
        if radii:
            drafting.angle(canvas, vertex, first, first + sweep, text, radii, beside=True)
    whole = drafting.round_number(24 * per_mm)
    parts = 4 if f"{whole:e}"[0] == "2" else 5
    ends = words("forces.scale_start"), words("forces.scale_end", value=whole)
    bar = drafting.graduated_bar(whole / per_mm, parts, *ends, "force-scale")
    return blocks.stack([canvas.finish(_TRIANGLE_WIDTH), bar], 2.5, 0.5)


def _curve(composer: Composer, face: LoneFace, wedge: Wedge, width: float) -> Block:
    canvas, words, force = composer.canvas(), face.words, abs(wedge.wall.vector)
    active, fluid = face.working.angles.sign > 0, face.working.case is Case.FLUID
    x = Axis(words("forces.theta_axis"), *trial_planes.plane_range(face.working), min(width - 20, 135))
    # The passive curve runs off to infinity at both ends.
    y = Axis(
        words("forces.force_axis"), 0, force * (1.2 if active or fluid else 2.4), 32 if width > 120 else 42
    )
    chart = Chart(canvas, words, x, y)
    chart.curve(sorted([*trial_planes.force_curve(face.working), (wedge.slip_angle, force)]), ACCENT)
    kind = "constant" if fluid else "largest" if active else "least"
    text = words(f"forces.{kind}", symbol=face.symbol, value=force)
    chart.mark(wedge.slip_angle, force, text, 1j if active or fluid else 1 - 1j, "accent", "extremum")
    foot = chart(wedge.slip_angle, 0)
    canvas.label(
        words("value.slip_angle", value=wedge.slip_angle), spots.around(foot + 0.6 + 1.2j, 1 + 0.6j, 1), SMALL
    )
    return canvas.finish(width)


def _values(composer: Composer, face: LoneFace, wedge: Wedge) -> list[Block]:
    words, working = face.words, face.working
    loaded = "loaded_" if face.problem.ground.surcharge else ""
    weight, force = wedge.at_rest, abs(wedge.wall.vector)
    name = _tilt_name(face, wedge)
    sines = [words(f"forces.{face.side}_sines", value=force)]
    if notes.is_shaken(face.problem):
        sines = [
            words(
                "shaken.parts",
                weight=_weight_symbol(face),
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
