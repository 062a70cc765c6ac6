"""The weight and the centroid of a wall's concrete, from triangles and rectangles."""

from itertools import pairwise
from typing import NamedTuple

from poncelet.problem.model import GravityWall, Problem
from poncelet.problem.section import Section
from poncelet.report.content.note import Cell, Note

_NO_WIDTH = 1e-12  # of the base


class _Part(NamedTuple):
    shape: str
    width: float  # negative where the part is cut away
    height: float
    centroid: complex

    @property
    def area(self) -> float:
        return self.width * self.height / (2 if self.shape == "triangle" else 1)


def _parts(section: Section) -> list[_Part]:
    """The front's triangle, the rectangle under the crest, and what each face of the back adds to them."""
    toe, crest, top = section.toe, section.crest, section.top
    height, reach, width = (crest - toe).imag, (crest - toe).real, (top - crest).real
    parts = [
        _Part("triangle", reach, height, toe + complex(2 * reach / 3, height / 3)),
        _Part("rectangle", width, height, crest + complex(width / 2, -height / 2)),
    ]
    for upper, lower in pairwise(section.back):
        reach, drop, below = (lower - upper).real, (upper - lower).imag, (lower - toe).imag
        parts.append(_Part("triangle", reach, drop, lower + complex(-2 * reach / 3, drop / 3)))
        parts.append(_Part("rectangle", reach, below, lower - complex(reach, below) / 2))
    return [part for part in parts if abs(part.area) > _NO_WIDTH * section.base_width * height]


def weigh(note: Note, section: Section, toe: complex, unit_weight: float, suffix: str = "") -> None:
    """The table of its parts, then its weight and its centroid, measured from `toe`."""
    parts = _parts(section)
    area = sum(part.area for part in parts)
    moment = sum(part.area * (part.centroid - toe) for part in parts)
    rows: list[list[Cell]] = []
    for part in parts:
        arm, name = part.centroid - toe, note.words(f"report.{part.shape}")
        moments = part.area * arm.real, part.area * arm.imag
        rows.append([name, part.width, part.height, part.area, arm.real, arm.imag, *moments])
    rows.append([note.words("stability.sum"), (), (), area, (), (), moment.real, moment.imag])
    if any(part.width < 0 for part in parts):
        note.say("report.cut-away")
    header = note.columns("part", "width", "part-height", "area", "arm-x", "arm-y", "area-x", "area-y")
    note.table(header, rows, note.words("report.stem-parts" if suffix else "report.wall-parts"))
    note.let(gammab=unit_weight, Ssum=area, Sx=moment.real, Sy=moment.imag)
    label = "stem-weight" if suffix else "wall-weight"
    note.formula(f"W{suffix}", unit_weight * area, "gammab * Ssum", "kN-m", label)
    note.formula(f"x{suffix or 'W'}", moment.real / area, "Sx / Ssum", "m", "wall-centroid")
    note.formula(f"y{suffix or 'W'}", moment.imag / area, "Sy / Ssum", "m")


def gravity_wall(note: Note, problem: Problem, body: GravityWall) -> None:
    wall = problem.wall
    section = body.section(wall)
    note.let(b_0=body.crest_width, h=wall.height, alpha=body.front_batter, xB=wall.corners[-1].real)
    note.let(eps=wall.faces[0].batter)
    if len(wall.faces) == 1:
        note.formula("b", section.base_width, "b_0 + h * (tan(alpha) + tan(eps))", "m", "slab-width")
    else:
        note.formula("b", section.base_width, "b_0 + h * tan(alpha) + xB", "m", "base-width")
    weigh(note, section, section.toe, body.unit_weight)
