"""A slice of fill as a free body, beside its equation of equilibrium."""

import math

from poncelet.figures.layout import columns
from poncelet.figures.layout.desk import Desk
from poncelet.problem.model import Silo
from poncelet.sheet import blocks, drafting
from poncelet.sheet.blocks import Block
from poncelet.sheet.labels import spots
from poncelet.sheet.marks import polar, unit
from poncelet.sheet.style import ACCENT, DIMENSION, FORCE, THIN

_LEAST_LEAN, _MOST_LEAN = 8, 25  # degrees

# Millimetres on the sheet.
_HALF_WIDTH, _THICKNESS = 20, 10
_NARROW_SHEET, _NARROW_HALF_WIDTH = 140, 15
_ROOM_AT_SIDE = 22  # for the wall's pressure and its name
_GAP, _NARROWEST_EQUATIONS = 6, 27
_STRESS_ARROW = 5
_PRESSURE_REACH = 14  # from the slice's side to the tail of the wall's pressure
_TIP_GAP = 0.25  # keeps an arrow's tip off the outline


def block(desk: Desk, silo: Silo, width: float) -> Block:
    """Not to scale, and with the batter kept within what reads well."""
    canvas, words = desk.canvas(), desk.words
    lean = min(max(silo.batter, _LEAST_LEAN), _MOST_LEAN) if silo.batter else 0
    narrow = width < _NARROW_SHEET
    top = complex(_NARROW_HALF_WIDTH if narrow else _HALF_WIDTH, _THICKNESS / 2)
    foot = top + polar(_THICKNESS / math.cos(math.radians(lean)), -90 - lean)
    outline = (top, foot, -foot.conjugate(), -top.conjugate())
    canvas.fill(outline, "accent-tint")
    canvas.outline(outline, ACCENT)
    for edge, outward, name in ((top, 1j, "silo.slice_top"), (foot, -1j, "silo.slice_bottom")):
        tips = [complex(edge.real * n / 4, edge.imag) for n in range(-4, 5)]
        for tip in tips:
            drafting.arrow(canvas, tip + _STRESS_ARROW * outward, tip + _TIP_GAP * outward, DIMENSION)
        canvas.line((tips[0] + _STRESS_ARROW * outward, tips[-1] + _STRESS_ARROW * outward), THIN)
        canvas.label(words(name), spots.around(tips[4] + _STRESS_ARROW * outward, outward, 3))
    drafting.arrow(canvas, 3.5j, -3.5j, FORCE)
    canvas.label(words("silo.slice_weight"), spots.around(0.5, 1, 3))
    for mirrored in (False, True):
        upper, lower = (-corner.conjugate() if mirrored else corner for corner in (top, foot))
        up = unit(upper - lower)
        outward, middle = up * (1j if mirrored else -1j), (upper + lower) / 2
        drafting.arrow(canvas, middle + _PRESSURE_REACH * outward, middle + 3.2 * outward, FORCE)
        canvas.label(
            words("silo.slice_pressure"), spots.around(middle + _PRESSURE_REACH * outward, outward, 3)
        )
        if silo.wall_friction:
            drafting.arrow(
                canvas, lower + 1.8 * outward, upper + 1.8 * outward + up, FORCE._replace(ink="blue")
            )
            canvas.label(
                words("silo.slice_shear"), spots.around(upper + 2.4 * outward, outward + up, 3), ink="blue"
            )
    half_room = top.real + _ROOM_AT_SIDE
    canvas.make_room(-half_room, half_room)
    if not desk.has_notes:
        return canvas.finish(width)
    lines = [
        words("silo.equation_converging" if silo.batter else "silo.equation"),
        words("silo.slice_ratios"),
    ]
    if silo.batter and desk.options.values:
        lines.append(words("silo.exponent", value=silo.converging_directions))
    heading, left = words("silo.slice_heading"), width - 2 * half_room - _GAP
    if left >= _NARROWEST_EQUATIONS:
        return blocks.row([canvas.finish(0), columns.column(heading, lines, left)], _GAP, 0.5)
    return blocks.stack([canvas.finish(width), columns.column(heading, lines, width)], 1)
