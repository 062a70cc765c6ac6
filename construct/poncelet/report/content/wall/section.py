"""The weights: of a wall, from triangles and rectangles, and of the soil that it carries, from corners."""

from collections.abc import Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from poncelet.figures.wall.stability_notes import force_symbol
from poncelet.problem.body.structure import Piece, carried_pieces
from poncelet.problem.body.virtual_back import as_given
from poncelet.problem.model import GravityWall, Problem
from poncelet.problem.section import Section, edges
from poncelet.report.content.note import Cell, Note
from poncelet.statics.stability.forces import combined, weights
from poncelet.statics.stability.front import toe_pieces
from poncelet.statics.stability.working import WallForce
from poncelet.words.text import Text

_NO_WIDTH = 1e-9  # of the base
_MOST_CORNERS = 24


class _Part(NamedTuple):
    shape: str
    width: float  # negative where the part is cut away
    height: float
    centroid: complex

    @property
    def area(self) -> float:
        return self.width * self.height / (2 if self.shape == "triangle" else 1)


def write(note: Note, problem: Problem, body: GravityWall) -> None:
    real, parts, toe = as_given(problem), weights(problem, body), body.shape.toe
    note.heading("report.own-weight", 2)
    note.say("report.from-toe")
    _base_width(note, real, body)
    _concrete(note, body.stem(), toe, body.unit_weight, parts[0])
    for slab in (part for part in parts if part.part == "slab"):
        note.formula("W_2", slab.vertical, "gammab * b * t", "kN-m", "slab-weight")
        note.say("report.slab-centroid", x=slab.arm.real, y=slab.arm.imag)
    soils = [list(own) for _, own in groupby(carried_pieces(problem), key=lambda piece: piece.layer)]
    soils += [on_toe] if (on_toe := toe_pieces(real, body)) else []
    if soils:
        _soil(note, toe, soils, parts[-len(soils) :])
    if len(parts) > 1 and problem.seismic and problem.seismic.kh:
        total, arm = combined([(part.vertical, part.arm) for part in parts])
        indices = [part.face or {"weight": "m", "toe-soil": "t"}[part.name] for part in parts]
        for index, part in zip(indices, parts, strict=True):
            note.let(**{f"W_{index}": part.vertical, f"y_{index}": part.arm.imag})
        note.formula("W", total, " + ".join(f"W_{index}" for index in indices), "kN-m", "all-weights")
        moment = " + ".join(f"W_{index} * y_{index}" for index in indices)
        note.formula("yW", arm.imag, f"({moment}) / W", "m", "weighted-height")


def _base_width(note: Note, real: Problem, body: GravityWall) -> None:
    wall, width = real.wall, body.shape.base_width
    note.let(b_0=body.crest_width, alpha=body.front_batter, bt=body.toe, bh=body.heel, t=body.slab, b=width)
    if body.is_outlined:
        note.say("report.outline-base", value=width)
    elif body.slab:
        note.let(hw=wall.height, epsw=wall.faces[0].batter)
        foot = "b_0 + (hw - t) * (tan(alpha) + tan(epsw))"
        note.formula("b_1", body.stem().base_width, foot, "m", "stem-foot")
        note.formula("b", width, "bt + b_1 + bh", "m", "slab-width")
    elif len(wall.faces) == 1:
        note.let(h=wall.height, eps=wall.faces[0].batter)
        note.formula("b", width, "b_0 + h * (tan(alpha) + tan(eps))", "m", "slab-width")
    else:
        note.let(h=wall.height, xB=wall.corners[-1].real)
        note.formula("b", width, "b_0 + h * tan(alpha) + xB", "m", "base-width")


def _parts(section: Section) -> list[_Part]:
    """Under each edge, from the toe to the heel: a triangle, and a rectangle from there to the base."""
    parts, base = [], section.toe.imag
    for start, end in pairwise(section.corners):
        low, high = sorted((start, end), key=lambda corner: corner.imag)
        reach, middle = (end - start).real, (start + end).real / 2
        centroid = (low + high + complex(high.real, low.imag)) / 3
        parts.append(_Part("triangle", reach, (high - low).imag, centroid))
        parts.append(_Part("rectangle", reach, low.imag - base, complex(middle, (low.imag + base) / 2)))
    size = section.base_width * (section.summit.imag - base)
    return [part for part in parts if abs(part.area) > _NO_WIDTH * size]


def _concrete(note: Note, section: Section, toe: complex, unit_weight: float, weight: WallForce) -> None:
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
    note.table(header, rows, note.words(f"report.{weight.part}-parts"))
    note.let(gammab=unit_weight, Ssum=area, Sx=moment.real, Sy=moment.imag)
    suffix = f"_{weight.face}" if weight.face else ""
    note.formula(f"W{suffix}", weight.vertical, "gammab * Ssum", "kN-m", f"{weight.part}-weight")
    note.formula(f"x{suffix or 'W'}", weight.arm.real, "Sx / Ssum", "m", "wall-centroid")
    note.formula(f"y{suffix or 'W'}", weight.arm.imag, "Sy / Ssum", "m")


def _soil(note: Note, toe: complex, soils: list[list[Piece]], wholes: Sequence[WallForce]) -> None:
    """Each weight from its pieces above and under the water."""
    words = note.words
    rows: list[list[Cell]] = []
    for own, whole in zip(soils, wholes, strict=True):
        for piece in own:
            arm, layer = piece.centroid - toe, words("report.foundation")
            if piece.layer >= 0:
                layer = note.number(piece.layer + 1)
            name = words("report.wet-layer" if piece.wet else "report.dry-layer", number=layer)
            rows.append(
                [force_symbol(words, whole) if len(own) == 1 else (), name, corners(note, piece.corners, toe)]
            )
            rows[-1] += [piece.area, piece.unit_weight, piece.unit_weight * piece.area, arm.real, arm.imag]
        if len(own) > 1:
            rows.append([force_symbol(words, whole), words("stability.sum"), (), (), (), whole.vertical])
            rows[-1] += [whole.arm.real, whole.arm.imag]
    note.say("report.heel-weight" + "-wet" * any(piece.wet for own in soils for piece in own))
    header = [(), *note.columns("layer", "corners", "area", "gamma", "weight", "arm-x", "arm-y")]
    note.table(header, rows, words("report.heel-soil"), left=(0, 1, 2))


def corners(note: Note, outline: Sequence[complex], toe: complex) -> Text:
    """From the toe, and without those that repeat."""
    kept = [start - toe for start, end in edges(outline) if abs(end - start) > _NO_WIDTH * abs(toe)]
    if len(kept) > _MOST_CORNERS:
        return note.words("report.many-corners", count=len(kept))
    return note.points(*kept)
