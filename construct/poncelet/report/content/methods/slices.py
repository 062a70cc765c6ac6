"""The slices of a critical wedge: their bases, their soil, their loads, and the balance of each."""

import cmath
import math
from collections.abc import Sequence
from typing import NamedTuple

from msgspec import structs

from poncelet.figures.layout.notes import is_shaken
from poncelet.problem.body.structure import Piece, pieces_of
from poncelet.problem.model import Problem
from poncelet.problem.section import edges
from poncelet.report.content.note import MOST_WORKED, Cell, Note, in_full
from poncelet.report.content.wall.section import corners
from poncelet.statics.wedge.polygon import Slice, Wedge
from poncelet.statics.wedge.working import Stretch
from poncelet.words.text import Text

_CARRIED = ("weight", "overburden", "loads", "inertia")
_SAME_POINT = 1e-7  # of the wall's height
_NO_SIDEWAYS_FORCE = 1e-12  # of a slice's load: less is rounding, and gets no term in the formula


class _Weighed(NamedTuple):
    """A slice with what it carries, in kN/m."""

    slice: Slice
    number: Text  # empty for the only one, so that tables leave the column out
    pieces: list[Piece]

    @property
    def weight(self) -> float:
        """Less the buoyancy."""
        return -sum(self.slice.known.get(name, 0j) for name in ("weight", "overburden")).imag

    @property
    def shaken_weight(self) -> float:
        return sum(piece.unit_weight * piece.area for piece in self.pieces)

    @property
    def carried(self) -> complex:
        """Toward the wall in the real part, and downward in the imaginary."""
        return -sum((self.slice.known.get(name, 0j) for name in _CARRIED), 0j)

    @property
    def is_pushed(self) -> bool:
        return abs(self.carried.real) > _NO_SIDEWAYS_FORCE * abs(self.carried)

    @property
    def length(self) -> float:
        return abs(self.slice.outline[-1] - self.slice.outline[0])


def write(note: Note, problem: Problem, stretch: Stretch, wedge: Wedge) -> None:
    count = len(wedge.slices)
    slices = [
        _Weighed(one, note.ordinal(index, count), _pieces(problem, stretch, one))
        for index, one in enumerate(wedge.slices)
    ]
    _bases(note, problem, slices)
    _soil(note, problem, slices)
    if any(one.loads for one in wedge.slices):
        _loads(note, slices)
    _face(note, problem, stretch, wedge)
    for index in in_full(count):
        _balance(note, problem, stretch, slices[index], f"_{index + 1}" if count > 1 else "")
    if count > MOST_WORKED:
        rows: list[list[Cell]] = [
            [one.number, one.carried.imag, one.carried.real if one.is_pushed else None, _thrust(stretch, one)]
            for one in slices
        ]
        note.table(note.columns("slice", "down", "across", "thrust"), rows, note.words("report.wedge-forces"))
        note.say("report.slices-sum", force=wedge.force)
    elif count > 1:
        note.formula("Pz", wedge.force, " + ".join(f"Ps_{n + 1}" for n in range(count)), "kN-m", "slices")


def _pieces(problem: Problem, stretch: Stretch, one: Slice) -> list[Piece]:
    """A wedge that is kept in its own layer carries the layers over it."""
    own = stretch.equation.backfill.own_layer
    if own is None:
        return pieces_of(problem, one.outline)
    column = (*problem.ground.between(one.top[0].real, one.top[-1].real), *one.top[::-1])
    above = pieces_of(structs.replace(problem, soils=problem.soils[:own]), column)
    within = pieces_of(structs.replace(problem, soils=problem.soils[own : own + 1]), one.outline)
    return above + [piece._replace(layer=own) for piece in within]


def _cohesion(problem: Problem, one: Slice) -> float:
    return float(problem.soils[one.layer].cohesions.at(one.angle))


def _bases(note: Note, problem: Problem, slices: list[_Weighed]) -> None:
    rows: list[list[Cell]] = [
        [
            one.number,
            note.ordinal(one.slice.layer, len(problem.soils)),
            note.points(one.slice.outline[0], one.slice.outline[-1]),
            one.slice.angle,
            one.length,
            one.slice.friction,
            _cohesion(problem, one.slice) or None,
        ]
        for one in slices
    ]
    header = note.columns("slice", "layer", "ends", "base-angle", "base-length", "phi", "cohesion")
    note.table(header, rows, note.words("report.bases"), left=(0, 1, 2))


def _effective(problem: Problem, piece: Piece) -> float:
    return piece.unit_weight - (problem.water.unit_weight if problem.water and piece.wet else 0.0)


def _soil(note: Note, problem: Problem, slices: list[_Weighed]) -> None:
    weighs_water = _shakes_water(problem, slices)
    rows: list[list[Cell]] = [
        [
            one.number,
            note.words("report.wet-layer" if piece.wet else "report.dry-layer", number=piece.layer + 1),
            corners(note, _without_repeats(piece.corners, problem), 0j),
            piece.area,
            _effective(problem, piece),
            _effective(problem, piece) * piece.area,
            piece.unit_weight * piece.area if weighs_water else None,
        ]
        for one in slices
        for piece in one.pieces
    ]
    header = note.columns("slice", "layer", "corners", "area", "gamma", "weight", "shaken-weight")
    if rows:
        note.table(header, rows, note.words("report.wedge-soil"), left=(0, 1, 2))


def _without_repeats(outline: Sequence[complex], problem: Problem) -> list[complex]:
    return [start for start, end in edges(outline) if abs(end - start) > _SAME_POINT * problem.wall.height]


def _shakes_water(problem: Problem, slices: list[_Weighed]) -> bool:
    return is_shaken(problem) and any(piece.wet for one in slices for piece in one.pieces)


def _loads(note: Note, slices: list[_Weighed]) -> None:
    rows: list[list[Cell]] = [
        [
            one.number,
            note.number(part.load.number) if part.load.number else note.words("report-given.surcharge"),
            part.load.pressure or None,
            part.width if part.load.pressure else None,
            part.size,
            part.load.tilt or None,
        ]
        for one in slices
        for part in one.slice.loads
    ]
    header = note.columns("slice", "load", "pressure", "covered", "carried", "load-tilt")
    note.table(header, rows, note.words("report.wedge-loads"), left=(0, 1))


def _face(note: Note, problem: Problem, stretch: Stretch, wedge: Wedge) -> None:
    """Adhesion acts on all of the face below the depth of the crack."""
    equation, height = stretch.equation, (stretch.top_of_wedge - stretch.foot).imag
    batter = problem.wall.faces[stretch.face].batter
    note.let(phi0=equation.soil.wall_friction, ca=equation.adhesion, eps=batter, hf=height, dc=wedge.crack)
    if any("adhesion" in one.known for one in wedge.slices):
        contact = (height - wedge.crack) / math.cos(math.radians(batter))
        note.formula(
            "Lw", contact, "(hf - dc) / cos(eps)" if wedge.crack else "hf / cos(eps)", "m", "adhering"
        )


def _thrust(stretch: Stretch, one: _Weighed) -> float:
    """The slice's share of the force on the wall, in kN/m; negative if it pulls."""
    return (one.slice.thrust / cmath.rect(1, math.radians(stretch.lean))).real


def _carried(note: Note, problem: Problem, one: _Weighed) -> None:
    """Fv and Fh, from the sums of the tables. An earthquake shakes the soil with its water, and the loads."""
    loads, quake = one.slice.loads, problem.seismic
    note.let(W=one.weight, Wsat=one.shaken_weight, Q=sum(part.size for part in loads))
    down, across = ["W"], []
    if any(part.load.tilt for part in loads):
        for n, part in enumerate(loads, 1):
            note.let(**{f"Q_{n}": part.size, f"rho_{n}": part.load.tilt})
            down.append(f"Q_{n} * cos(rho_{n})" if part.load.tilt else f"Q_{n}")
            across += [f"Q_{n} * sin(rho_{n})"] if part.load.tilt else []
    elif loads:
        down.append("Q")
    vertical, horizontal = " + ".join(down), " + ".join(across)
    if quake:
        note.let(kh=quake.kh, kv=quake.kv)
        shaken = "Wsat" if _shakes_water(problem, [one]) else "W"
        shaken = f"({shaken} + Q)" if loads else shaken
        if quake.kv:
            vertical += f" - kv * {shaken}"
        if quake.kh:
            sign = "+" if note.side == "active" else "-"
            horizontal = f"{horizontal} {sign} kh * {shaken}".removeprefix(" +")
    note.formula("Fv", one.carried.imag, vertical, "kN-m")
    if one.is_pushed:
        note.formula("Fh", one.carried.real, horizontal, "kN-m")


def _balance(note: Note, problem: Problem, stretch: Stretch, one: _Weighed, suffix: str) -> None:
    """Equilibrium across the reaction of the slip plane, which thus drops out."""
    minus, known = "-" if note.side == "active" else "+", one.slice.known
    note.let(theta=one.slice.angle, phi=one.slice.friction, c=_cohesion(problem, one.slice), L=one.length)
    if suffix:
        note.say("report.slice", number=suffix.removeprefix("_"), layer=one.slice.layer + 1)
    _carried(note, problem, one)
    reaction = f"theta {minus} phi"
    terms = {
        f"Fv * sin({reaction})": True,
        f" + Fh * cos({reaction})": one.is_pushed,
        f" {minus} c * L * cos(phi)": "cohesion" in known,
        f" {minus} ca * Lw * sin({reaction} - eps)": "adhesion" in known,
    }
    equation = (
        f"({''.join(term for term, acts in terms.items() if acts)}) / cos({reaction} - eps {minus} phi0)"
    )
    name, label = (f"Ps{suffix}", "") if suffix else ("Pz", "wedge")
    note.formula(name, _thrust(stretch, one), equation, "kN-m", label)
