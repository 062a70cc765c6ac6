"""The two ways to write a section: by its corners, or by a crest, batters and a slab."""

import math
from typing import Any

from poncelet.errors import InputError
from poncelet.geometry.plane import crossing
from poncelet.problem.body.outline import Corners
from poncelet.problem.model import Wall
from poncelet.problem.section import Section, area_and_centroid
from poncelet.problem.table import Table

_NO_THICKNESS = 1e-9  # of the wall's height. A section no thicker than this has faces that touch.


Shape = dict[str, Any]  # the fields of a `GravityWall` that hold its section


def by_corners(table: Table, fill: float) -> Shape:
    section = Corners(table.points("outline")).section(fill)
    crest = [corner.real for corner in section.outline if corner.imag == section.summit.imag]
    shape: Shape = {"shape": section, "carries_soil": section.has_treads, "is_outlined": True}
    shape["crest_width"] = max(crest) - min(crest)
    ledge = min(corner.imag for corner in section.outline if corner.imag > section.toe.imag)
    if not section.has_treads or ledge >= 0 or (stem := section.above(ledge)).has_treads:
        return shape
    slab, (whole, of_stem) = (
        ledge - section.toe.imag,
        (area_and_centroid(one.outline)[0] for one in (section, stem)),
    )
    toe, heel = (stem.toe - section.toe).real, (section.heel - stem.heel).real
    upright = all(
        corner.real in (section.toe.real, section.heel.real)
        for corner in (section.from_toe[1], section.from_toe[-2])
    )
    is_stem_on_slab = upright and math.isclose(whole, of_stem + slab * section.base_width)
    return shape | {"toe": toe, "heel": heel, "slab": slab} if is_stem_on_slab else shape


def by_sizes(table: Table, wall: Wall) -> Shape:
    crest_width, slab = table.number("crest_width"), _slab(table, wall)
    back = (0j, wall.at_height(slab)) if slab else wall.corners
    stem_height, plumb_foot = wall.height - slab, crest_width + back[-1].real
    toe, heel = (table.optional_number(key) for key in ("toe", "heel"))
    if "base_width" in table and not (slab and None in (toe, heel)):  # what is left over swells the stem
        table.exclude("base_width", "front_batter")
        spread = table.number("base_width") - ((toe or 0) + (heel or 0) + plumb_foot)
        batter = (
            math.degrees(math.atan2(spread, stem_height))
            if abs(spread) > _NO_THICKNESS * wall.height
            else 0.0
        )
    else:
        batter = table.number("front_batter")
    spread = stem_height * math.tan(math.radians(batter))
    stem = Section(back, (complex(-crest_width), complex(-crest_width - spread, back[-1].imag)))
    _require_thickness(table, stem, wall.height)
    shape = {"shape": stem, "carries_soil": bool(slab), "crest_width": crest_width, "front_batter": batter}
    if not slab:
        return shape
    toe, heel = _toe_and_heel(table, toe, heel, stem.base_width)

    def continued(side: tuple[complex, ...], reach: float) -> tuple[complex, ...]:
        end = side[-1] + reach
        return tuple(dict.fromkeys((*side, end, complex(end.real, -wall.height))))

    section = Section(continued(stem.back, heel), continued(stem.front, -toe))
    return shape | {"shape": section, "toe": toe, "heel": heel, "slab": slab}


def _slab(table: Table, wall: Wall) -> float:
    """Its thickness. A gravity wall has none."""
    if not any(key in table for key in ("toe", "heel", "slab")):
        return 0.0
    if len(wall.faces) > 1:
        raise InputError("cantilever-broken", "wall.face")
    if "slab" not in table:
        raise InputError("missing-key", table.field("slab"))
    slab = table.number("slab")
    if slab >= wall.height * (1 - _NO_THICKNESS):
        raise InputError("slab-too-thick", table.field("slab"), value=slab, height=wall.height)
    return slab


def _toe_and_heel(table: Table, toe: float | None, heel: float | None, stem: float) -> tuple[float, float]:
    """With the base's width, either gives the other."""
    if toe is None and heel is None:
        raise InputError("missing-key", table.field("heel"))
    if "base_width" not in table or None not in (toe, heel):
        return toe or 0.0, heel or 0.0
    width, taken = table.number("base_width"), stem + (toe or heel or 0.0)
    if width < taken * (1 - _NO_THICKNESS):
        given = table.field("heel" if toe is None else "toe")
        raise InputError("base-too-short", table.field("base_width"), value=width, other=given, least=taken)
    rest = width - taken if width > taken * (1 + _NO_THICKNESS) else 0.0
    return (rest if toe is None else toe), (rest if heel is None else heel)


def _require_thickness(table: Table, stem: Section, height: float) -> None:
    for corner in stem.back[1:]:
        on_front = crossing(stem.crest, stem.toe - stem.crest, corner, 1)
        if corner.real - on_front.real <= _NO_THICKNESS * height:
            by_base = "base_width" in table and "front_batter" not in table
            code, key = ("base-too-narrow", "base_width") if by_base else ("no-section", "crest_width")
            raise InputError(code, table.field(key), value=table.number(key), depth=-corner.imag)
