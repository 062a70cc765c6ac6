"""Passive resistance under a strip load, in Luchkovsky and Chepurnoy's closed form."""

import math

from poncelet.report.content import plates
from poncelet.report.content.note import Note
from poncelet.statics.results import Solution, sides_of
from poncelet.statics.wedge.strip import Strip

# For each zone, cot θ of its plane and the load that stands on its wedge.
_ZONES = {
    1: ("tan(deg(45) + phi / 2)", ""),
    2: ("a / h", ""),
    3: (
        "tan(phi) + sqrt(1 - 2 * q * a / (h * (gamma * h + 2 * q) * tan(phi))) / cos(phi)",
        " + q * (h * t - a)",
    ),
    4: ("tan(phi) + sqrt(1 + 2 * q * b / (gamma * h**2 * tan(phi))) / cos(phi)", " + q * b"),
}


def write(note: Note, solution: Solution) -> None:
    problem, zones = solution.problem, sides_of(solution)["passive"].zones or ()
    strip, height, words = Strip.of(problem), problem.wall.height, note.words
    note.heading("report.strip")
    note.say("report.zones")
    rows = [
        [
            note.number(zone.zone),
            words(f"report.zone-{zone.zone}"),
            words("report.range", top=zone.top, bottom=zone.bottom),
        ]
        for zone in zones
    ]
    note.table(note.columns("zone", "comes-out", "depths"), rows, words("report.zone-table"), left=(0, 1))
    plates.add(note, plates.only(solution, "passive"), "zones", words("report.zone-table"), remarks=True)
    note.let(gamma=strip.unit_weight, phi=problem.soil.friction, h=height)
    note.let(a=strip.offset, b=strip.width, q=strip.pressure, z1=strip.tangent_depth)
    note.formula("ze", strip.edge_depth, "a * tan(deg(45) - phi / 2)", "m", "edge-depth")
    if math.isfinite(strip.width):
        note.say("report.tangent-depth", depth=strip.tangent_depth)
        at_edge = "gamma * a * z1 * (z1 + a * tan(phi)) / (2 * (a - z1 * tan(phi)))"
        note.formula("P2", strip.force(2, strip.tangent_depth), at_edge, "kN-m")
        lifted = "(sqrt(P2) - z1 * sqrt(gamma / 2) / cos(phi))**2 / (q * tan(phi))"
        width = f"{lifted} - gamma * z1**2 * tan(phi) / (2 * q)"
        note.formula("bcr", strip.critical_width, width, "m", "critical-width")
    zone = zones[-1].zone
    cot, load = _ZONES[zone]
    note.say("report.foot-zone", number=zone)
    note.formula("t", strip.cot(zone, height), cot)
    force = f"(gamma * h**2 * t / 2{load}) * ((1 + t * tan(phi)) / (t - tan(phi)))"
    note.formula("P", strip.force(zone, height), force, "kN-m", "strip-force")
