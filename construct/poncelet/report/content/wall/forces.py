"""The forces on a wall's body: where each comes from, and the table of their arms and moments."""

from collections.abc import Sequence

from poncelet.figures.wall.stability_notes import COLUMNS, force_symbol, parts_of
from poncelet.problem.body.structure import structure_of
from poncelet.problem.foundation import Stratum
from poncelet.problem.model import GravityWall, Problem
from poncelet.report.content.note import Cell, Note
from poncelet.report.content.wall.section import corners
from poncelet.statics.results import SideResult
from poncelet.statics.stability.forces import heads
from poncelet.statics.stability.front import water_over_toe
from poncelet.statics.stability.working import Balance, Band, WallForce
from poncelet.statics.water import flooded_depth, water_unit_weight
from poncelet.words.text import Text


def explain(note: Note, problem: Problem, balance: Balance) -> None:
    """What holds with an earthquake and without."""
    rubs, broken = structure_of(problem).rubs, len(problem.wall.faces) > 1
    said = {
        "on-faces" if broken else "on-back": rubs,
        "on-virtual-back": not rubs,
        "water-on-back": rubs and balance.named("water"),
        "adhesion-on-back": balance.named("adhesion"),
        "given-forces": balance.named("given"),
        "heel-loads": balance.loads,
        "heel-loads-shaken": balance.loads and problem.seismic,
    }
    for name in (name for name, holds in said.items() if holds):
        note.say(f"report.{name}")


def water(note: Note, problem: Problem, body: GravityWall, active: SideResult, balance: Balance) -> None:
    """In front of the wall and under it."""
    note.let(gammaw=water_unit_weight(problem), h=problem.wall.height, hfront=body.front_water or 0.0)
    for force in balance.named("front-water"):
        note.formula("Pwf", -force.horizontal, "gammaw * hfront**2 / 2", "kN-m", "front-water")
    for force in balance.named("water-weight"):
        note.let(S=force.vertical / water_unit_weight(problem))
        note.say("report.water-weight", corners=corners(note, water_over_toe(body), body.shape.toe))
        note.formula("Ww", force.vertical, "gammaw * S", "kN-m")
    for force in balance.named("uplift"):
        (at_toe, at_heel), head = heads(problem, body, active), "h"
        if problem.water and flooded_depth(problem, active) < problem.wall.height:
            note.let(zw=problem.water.depth)
            head = "(h - zw)"
        if not at_toe:
            note.formula("U", -force.vertical, f"gammaw * {head} * b / 2", "kN-m", "uplift")
            note.formula("xU", force.arm.real, "2 * b / 3", "m")
            continue
        note.formula("u_1", at_toe, "gammaw * hfront", "kPa", "heads")
        note.formula("u_2", at_heel, f"gammaw * {head}" if at_heel else "0", "kPa")
        note.formula("U", -force.vertical, "(u_1 + u_2) * b / 2", "kN-m", "uplift-trapezium")
        note.formula("xU", force.arm.real, "b * (u_1 + 2 * u_2) / (3 * (u_1 + u_2))", "m")


def in_front(note: Note, bands: Sequence[Band], name: str, *, rankine: bool) -> None:
    """The resistance of the ground in front, which later formulas know by `name`."""
    force, first = sum(band.force for band in bands), bands[0]
    note.let(gamma=first.unit_weight, phi=first.soil.friction, c=first.cohesion, Kf=first.coefficient)
    if len(bands) == 1 and name == "Pf":
        if first.unit_weight != first.soil.unit_weight:
            note.say("report.front-buoyant")
        if rankine:
            note.formula("Kf", first.coefficient, "tan(deg(45) + phi / 2)**2", label="front-rankine")
        note.let(d=first.thickness)
        cohesion = " + 2 * c * sqrt(Kf) * d" if first.cohesion else ""
        note.formula(name, force, f"gamma * d**2 * Kf / 2{cohesion}", "kN-m", "front")
        return
    note.say("report.front-bands-rankine" if rankine else "report.front-bands")
    rows: list[list[Cell]] = []
    for band in bands:
        rows.append([soil_name(note, band.soil), band.thickness, band.unit_weight, band.stress])
        rows[-1] += [
            band.soil.friction if rankine else None,
            band.coefficient,
            band.cohesion or None,
            band.force,
        ]
    header = note.columns("layer", "band", "gamma", "top-stress", "phi", "front-k", "cohesion", "resists")
    note.table(header, rows, note.words("report.front-table"))
    note.let(**{f"Pband_{number}": band.force for number, band in enumerate(bands, 1)})
    note.formula(name, force, " + ".join(f"Pband_{n}" for n in range(1, len(bands) + 1)), "kN-m", "front")


def soil_name(note: Note, soil: Stratum) -> Text:
    return note.number(soil.layer) if soil.layer else note.words("report.foundation")


def inertia(note: Note, problem: Problem, balance: Balance) -> None:
    for force in balance.named("inertia"):
        if problem.seismic:
            note.let(kh=problem.seismic.kh, W=force.horizontal / problem.seismic.kh)
            note.formula("Fi", force.horizontal, "kh * W", "kN-m", "inertia")


def table(note: Note, balance: Balance, caption: Text) -> None:
    """Later formulas know its sums."""
    words = note.words
    sums = {
        "V": balance.vertical,
        "Mh": balance.holding_moment,
        "T": balance.driving,
        "Mt": balance.turning_moment,
    }
    rows = [_row(note, force) for force in balance.forces]
    rows.append([words("stability.sum"), sums["V"], (), sums["Mh"], sums["T"], (), sums["Mt"]])
    header = [words(f"stability.column-{name}") for name in COLUMNS]
    note.table(header, rows, caption)
    note.let(**sums)
    note.say("report.sums", **sums)
    if balance.loads:
        note.table(header, [_row(note, load) for load in balance.loads], words("report.heel-load-table"))


def _row(note: Note, force: WallForce) -> list[Cell]:
    return [
        note.symbol("Fi") if force.name == "inertia" else force_symbol(note.words, force),
        *parts_of(force),
    ]
