"""Fill between close walls: Janssen's solution, converging walls and the rectangular cell."""

import math

from poncelet.figures.silo.cell import table_rows
from poncelet.problem.model import Silo
from poncelet.report.content import plates
from poncelet.report.content.note import Note
from poncelet.statics.results import CellResult, SiloResult, Solution
from poncelet.statics.silo.fill import Fill, SiloWorking

_COULOMB = (
    "cos(phi - alpha)**2 * cos(phi0) / (cos(alpha) * cos(alpha + phi0)"
    " * (1 + sqrt(sin(phi + phi0) * sin(phi) / (cos(alpha + phi0) * cos(alpha))))**2)"
)
_COULOMB_UPRIGHT = "cos(phi)**2 / (1 + sqrt(sin(phi + phi0) * sin(phi) / cos(phi0)))**2"
_LOGARITHMIC = 1e-8  # with A so near 1, the general formula is 0/0 and its limit is printed
# The plan's area and its hydraulic radius.
_PLANS = {
    "slot": ("B * 1", "B / 2"),
    "circle": ("pi * D**2 / 4", "D / 4"),
    "rectangle": ("B * l", "B * l / (2 * (B + l))"),
}


def write(note: Note, solution: Solution) -> None:
    problem, silo, result = solution.problem, solution.problem.silo, solution.silo
    assert silo
    assert result
    working = SiloWorking.of(result)
    fill = working.fill
    note.heading("report.fill")
    caption = note.words("silo.heading_converging" if fill.taper else "silo.heading")
    plates.add(note, solution, "silo", caption, remarks=True)
    note.let(gamma=fill.unit_weight, phi=problem.soil.friction, phi0=silo.wall_friction, alpha=silo.batter)
    note.let(B=silo.width, D=silo.width, l=silo.length or 1.0, z=silo.depth, q=silo.surcharge)
    note.let(lam=result.lateral_ratio)
    note.heading("report.stresses", 2)
    if silo.lateral_ratio is None:
        note.formula(
            "lam", result.lateral_ratio, _COULOMB if silo.batter else _COULOMB_UPRIGHT, label="lateral"
        )
    stress = _converging(note, silo, fill) if fill.taper else _upright(note, silo, fill)
    note.formula("sigma", result.vertical_stress, stress, "kPa", "vertical-stress")
    note.formula("p", result.wall_pressure, "lam * sigma", "kPa", "wall-pressure")
    note.formula("tau", result.wall_shear, "p * tan(phi0)", "kPa", "wall-shear")
    _forces(note, silo, working, result)
    if result.cell:
        _cell(note, solution, result.cell)


def _upright(note: Note, silo: Silo, fill: Fill) -> str:
    """Works out Janssen's constants, and returns the expression for the vertical stress."""
    note.formula("R", silo.hydraulic_radius, _PLANS[silo.shape][1], "m", "radius")
    if not fill.decay:
        return "gamma * z + q"
    note.formula("k", fill.decay, "lam * tan(phi0) / R", "per-m", "decay")
    from_weight = "gamma / k * (1 - exp(-k * z))"
    return f"{from_weight} + q * exp(-k * z)" if silo.surcharge else from_weight


def _converging(note: Note, silo: Silo, fill: Fill) -> str:
    """As `_upright`, for walls that would meet at the depth Ha."""
    note.let(m=silo.converging_directions)
    note.formula("Ha", silo.apex, f"{'D' if silo.shape == 'circle' else 'B'} / (2 * tan(alpha))", "m", "apex")
    exponent = fill.decay / fill.taper
    note.formula("A", exponent, "m * (lam * (tan(phi0) / tan(alpha) + 1) - 1)", label="exponent")
    left = 0.0 if math.isinf(fill.stretched(silo.depth)) else 1 - silo.depth * fill.taper
    note.formula("w", left, "1 - z / Ha", label="narrowing")
    if not exponent:
        return "gamma * z + q"
    if not left:
        return "0"
    from_weight = (
        "-gamma * Ha * w * ln(w)" if abs(exponent - 1) < _LOGARITHMIC else "gamma * Ha * (w - w**A) / (A - 1)"
    )
    return f"{from_weight} + q * w**A" if silo.surcharge else from_weight


def _forces(note: Note, silo: Silo, working: SiloWorking, result: SiloResult) -> None:
    fill = working.fill
    note.heading("report.silo-forces", 2)
    unit, cone = "kN-m" if silo.shape == "slot" else "kN", silo.shape == "circle"
    note.formula("S0", silo.area, _PLANS[silo.shape][0], "m2", "plan")
    mean, bottom = "", ""
    if fill.taper:
        mean, bottom = (" * ((1 + w + w**2) / 3)", " * w**2") if cone else (" * ((1 + w) / 2)", " * w")
    note.formula("W", working.load, f"S0 * (gamma * z{mean} + q)", unit, "fill-weight")
    note.formula("Nb", working.on_bottom, f"sigma * S0{bottom}", unit, "bottom")
    if fill.taper:
        thrust = "(W - Nb) / (sin(alpha) + tan(phi0) * cos(alpha))"
    else:
        thrust = "(W - Nb) / tan(phi0)" if fill.decay else "lam * (S0 / R) * (gamma * z**2 / 2 + q * z)"
    note.formula("N", result.thrust, thrust, unit, "thrust")
    note.formula("T", result.friction_force, "N * tan(phi0)", unit, "wall-friction")


def _cell(note: Note, solution: Solution, cell: CellResult) -> None:
    note.heading("report.cell")
    note.say("report.cell-method")
    plates.add(note, solution, "cell", note.words("cell.heading"), remarks=True)
    for name, wall, own, other in (
        ("length", cell.along_length, "l", "B"),
        ("width", cell.along_width, "B", "l"),
    ):
        note.heading(f"report.along-{name}", 2)
        corner = f"sqrt(1 + ({own} / {other})**2)"
        note.formula("taua", wall.middle, f"tau * ({other} / (4 * R))", "kPa", "middle")
        note.formula("tauc", wall.corner, f"taua * {corner}", "kPa", "corner")
        mean = f"taua / 2 * ({corner} + {other} / {own} * asinh({own} / {other}))"
        note.formula("taum", wall.mean, mean, "kPa", "mean")
    header, *rows = table_rows(note.words, cell)
    note.table(header, rows, note.words("cell.table"))
