"""Lengths and angles as DIMENSION entities.

Each one's block holds the figure's own marks, so that it opens as it was laid out. Its definition points,
style and text let a CAD program measure it and draw it again.
"""

import math
import re
from collections.abc import Sequence
from typing import Any, NamedTuple

from poncelet.sheet.marks import Fill, Label, Mark, bearing, polar, unit
from poncelet.sheet.meanings import Angle, Length, Meaning
from poncelet.sheet.style import BODY, DIMENSION
from poncelet.sheet.text import glyphs
from poncelet.sheet.writers.dxf import lettering
from poncelet.sheet.writers.dxf.entities import Draughtsman

_LENGTH_STYLE, _ANGLE_STYLE = "PONCELET", "PONCELET-ANGLE"
_ARROWHEAD, _SLASH = 2.2, 0.64  # mm
# Sizes are in mm of paper, as `drafting.dimension` draws them.
_STYLE = {
    "dimtxsty": lettering.STYLE,
    "dimtxt": lettering.CAP_HEIGHT * BODY,
    "dimgap": 0.9,  # between the line and its text
    "dimexo": 1.0,  # between a point and its extension line
    "dimexe": 1.5,  # of an extension line past the dimension
    "dimtad": 1,  # the text is above the line
    "dimtofl": 1,  # the line is drawn even where the text stands outside
    "dimtmove": 2,  # moving the text leaves the line where it is
    "dimlfac": 1.0,
    "dimrnd": 1e-9,  # next to none; ezdxf takes 0 to mean whole numbers
    "dimdec": 2,
    "dimadec": 1,
    "dimzin": 0,  # trailing zeros stay
    "dimazin": 0,
    "dimdsep": ord("."),
    "dimlwd": round(100 * DIMENSION.width),
    "dimlwe": round(100 * DIMENSION.width),
}
_OWN_BLOCK, _TEXT_PLACED = 32, 128  # flags of a dimension's type
_MEASURED, _NO_TEXT = "<>", " "  # as a dimension's text
_NUMBER = re.compile(r"(?<![\d.,])(\d+)(?:([.,])(\d+))?°?")
_MOST_DECIMALS = 3
_SQUARE = 1e-6  # mm along the dimension, within which an extension line is square to it
_SAME_SCALE = 1e-6  # relative; a stated scale is rounded


class _Defined(NamedTuple):
    style: Any  # ezdxf's overrides of the style, which hold the entity
    value: float
    decimals: str  # the variable that sets how many there are
    no_trailing_zeros: dict[str, int]


def add_styles(document: Any, length: float) -> None:
    """`length` is that in model space of a millimetre of paper."""
    common = _STYLE | {"dimscale": length}
    along = {"dimasz": _ARROWHEAD, "dimtih": 0, "dimtoh": 0}
    bare_arc = {"dimasz": 0, "dimtih": 1, "dimtoh": 1, "dimse1": 1, "dimse2": 1}
    document.dimstyles.new(_ANGLE_STYLE, common | bare_arc)
    document.dimstyles.new(_LENGTH_STYLE, common | along).copy_to_header(document)


def add(document: Any, draughtsman: Draughtsman, meaning: Meaning, parts: Sequence[Mark]) -> None:
    space, whole = document.modelspace(), meaning.whole
    if isinstance(whole, Length):
        defined = _length(space, draughtsman, meaning, whole)
        if not any(isinstance(part, Fill) for part in parts):
            defined.style["dimtsz"] = _SLASH
    else:
        assert isinstance(whole, Angle)
        defined = _angle(space, draughtsman, meaning, whole)
    entity, labels = defined.style.dimension, [part for part in parts if isinstance(part, Label)]
    entity.update_dxf_attribs(
        draughtsman.layers.look(DIMENSION._replace(ink=labels[0].ink if labels else "black"))
    )
    entity.dxf.text, entity.dxf.text_midpoint = _NO_TEXT, entity.dxf.defpoint
    if labels:
        _letter(defined, draughtsman, labels)
    block = document.blocks.new_anonymous_block("D")
    for part in parts:
        draughtsman.add(part, block, DIMENSION.layer)
    entity.dxf.geometry = block.name
    entity.dxf.dimtype |= _OWN_BLOCK
    defined.style.commit()


def _length(space: Any, draughtsman: Draughtsman, meaning: Meaning, length: Length) -> _Defined:
    ends, ahead = [length.start, length.end], unit(length.end - length.start)
    points = list(ends)
    overrides: dict[str, float] = {"dimse1": 1, "dimse2": 1}  # no extension lines
    for index, foot in enumerate(length.feet):
        if abs(((foot - ends[index]) / ahead).real) < _SQUARE:
            points[index] = foot
            del overrides[f"dimse{index + 1}"]
    # A panel at a scale of its own is not at true size in model space, but its dimensions still read true.
    own_unit = length.unit * meaning.zoom if length.unit else draughtsman.sheet_unit
    factor = 1 / (own_unit * draughtsman.length)
    if not math.isclose(factor, 1, rel_tol=_SAME_SCALE):
        overrides["dimlfac"] = factor
    base, first, second = (draughtsman.at(meaning.on_sheet(point)) for point in (length.end, *points))
    style = space.add_linear_dim(
        base, first, second, angle=bearing(ahead) % 180, dimstyle=_LENGTH_STYLE, override=overrides
    )
    return _Defined(style, abs(length.end - length.start) * meaning.zoom / own_unit, "dimdec", {"dimzin": 8})


def _angle(space: Any, draughtsman: Draughtsman, meaning: Meaning, angle: Angle) -> _Defined:
    def on_arc(share: float) -> tuple[float, float]:
        place = angle.vertex + polar(angle.radius, angle.start + share * angle.sweep)
        return draughtsman.at(meaning.on_sheet(place))

    vertex = draughtsman.at(meaning.on_sheet(angle.vertex))
    style = space.add_angular_dim_3p(on_arc(0.5), vertex, on_arc(0), on_arc(1), dimstyle=_ANGLE_STYLE)
    return _Defined(style, angle.sweep, "dimadec", {"dimazin": 2})


def _letter(defined: _Defined, draughtsman: Draughtsman, lines: Sequence[Label]) -> None:
    """The label's words, with CAD's own measurement in place of the number, if it prints one."""
    first, entity = lines[0], defined.style.dimension
    middle = glyphs.set_text(first.text, first.size).ink.centre * polar(1, first.angle)
    entity.dxf.text_midpoint = draughtsman.at(first.at + middle)
    entity.dxf.dimtype |= _TEXT_PLACED
    defined.style["dimtxt"] = lettering.CAP_HEIGHT * first.size
    # An author's own "<>" must not be taken for the measurement.
    entity.dxf.text = r"\P".join(lettering.mtext(line.text, line.size) for line in lines).replace(
        _MEASURED, "<{}>"
    )
    if len(lines) == 1 and _MEASURED not in "".join(run.text for run in first.text):
        _measure_in_text(defined, first)


def _measure_in_text(defined: _Defined, label: Label) -> None:
    for index, run in enumerate(label.text):
        for number in () if run.subscript else _NUMBER.finditer(run.text):
            if rounding := _rounding(defined, *number.groups("")):
                words = run.text[: number.start()] + _MEASURED + run.text[number.end() :]
                text = (*label.text[:index], run._replace(text=words), *label.text[index + 1 :])
                defined.style.dimension.dxf.text = lettering.mtext(text, label.size)
                defined.style.update(rounding)
                return


def _rounding(defined: _Defined, units: str, separator: str, decimals: str) -> dict[str, int] | None:
    """The variables with which CAD prints the measurement as this number. None if it is another number."""
    printed, common = f"{units}.{decimals}", {"dimdsep": ord(separator or ".")}
    # A round 8 m, once it is stretched to 8.3 m, must not go on reading 8.
    if f"{defined.value:.{_MOST_DECIMALS}f}".rstrip("0") == printed:
        return common | {defined.decimals: _MOST_DECIMALS} | defined.no_trailing_zeros
    if f"{defined.value:#.{len(decimals)}f}" == printed:
        return common | {defined.decimals: len(decimals)}
    return None
