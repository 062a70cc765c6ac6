"""The forces on a wall's body: where each comes from, and the table of their arms and moments."""

from poncelet.figures.wall.stability_notes import force_symbol
from poncelet.problem.body.virtual_back import VirtualBack
from poncelet.problem.model import Problem
from poncelet.report.content.note import Cell, Note
from poncelet.statics.results import SideResult
from poncelet.statics.stability.working import Balance, WallForce
from poncelet.statics.water import flooded_depth, water_unit_weight
from poncelet.words.text import Text

_COLUMNS = ("force", "vertical", "x", "holding", "horizontal", "y", "turning")
_NO_FORCE = 1e-12  # of a force: a smaller component is rounding


def explain(note: Note, problem: Problem, balance: Balance) -> None:
    """What holds with an earthquake and without."""
    if isinstance(problem, VirtualBack):
        note.say("report.on-virtual-back")
    else:
        note.say("report.on-back" if len(problem.wall.faces) == 1 else "report.on-faces")
    if any(force.name == "water" for force in balance.forces) and not isinstance(problem, VirtualBack):
        note.say("report.water-on-back")
    if balance.loads:
        note.say("report.heel-loads")
    if balance.loads and problem.seismic:
        note.say("report.heel-loads-shaken")


def uplift(note: Note, problem: Problem, active: SideResult, balance: Balance) -> None:
    for force in (force for force in balance.forces if force.name == "uplift"):
        note.let(gammaw=water_unit_weight(problem), h=problem.wall.height)
        head = "h"
        if problem.water and flooded_depth(problem, active) < problem.wall.height:
            note.let(zw=problem.water.depth)
            head = "(h - zw)"
        note.formula("U", -force.vertical, f"gammaw * {head} * b / 2", "kN-m", "uplift")
        note.formula("xU", force.arm.real, "2 * b / 3", "m")


def inertia(note: Note, problem: Problem, balance: Balance) -> None:
    for force in balance.forces:
        if force.name == "inertia" and problem.seismic:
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
    header = [words(f"stability.column-{name}") for name in _COLUMNS]
    note.table(header, rows, caption)
    note.let(**sums)
    note.say("report.sums", **sums)
    if balance.loads:
        note.table(header, [_row(note, load) for load in balance.loads], words("report.heel-load-table"))
        note.let(Qheel=balance.load_vertical, MQ=balance.load_moment)
        note.say("report.heel-load-sums", value=balance.load_vertical, moment=balance.load_moment)


def _row(note: Note, force: WallForce) -> list[Cell]:
    least = _NO_FORCE * abs(complex(force.horizontal, force.vertical))
    down: list[Cell] = [force.vertical, force.arm.real, force.holding_moment or None]
    across: list[Cell] = [force.horizontal, force.arm.imag]
    if abs(force.vertical) <= least:
        down = [None, None, None]
    if abs(force.horizontal) <= least:
        across = [None, None]
    name = note.symbol("Fi") if force.name == "inertia" else force_symbol(note.words, force)
    return [name, *down, *across, force.turning_moment or None]
