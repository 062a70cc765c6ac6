"""From a mapping shaped like the problem file to a validated `Problem`."""

import json
from typing import Any

from msgspec import structs

from poncelet.errors import InputError
from poncelet.problem import measured, site
from poncelet.problem.body.reading import outlined, read_stability, require_virtual_back
from poncelet.problem.keys import SCHEMA
from poncelet.problem.keys.ranges import FORCE, Range
from poncelet.problem.measured_answers import read_answers
from poncelet.problem.model import FORMAT, DrawingOptions, Face, Ground, Observed, Problem, Wall, Written
from poncelet.problem.output import chart, drawing, report
from poncelet.problem.silo import read_silo_and_fill
from poncelet.problem.table import Table
from poncelet.problem.values.unusual import with_likely_cause
from poncelet.words.units import SYSTEMS, current_system, measured_in

# Refusals of values that do not go together, where the one at fault need not be the one named.
_CONFLICTS = ("no-soil", "no-section", "soil-floats", "soil-too-thin", "wall-friction-too-large")


def read_problem(raw: object) -> Problem:
    top = Table(raw)
    if (version := top.number("format")) != FORMAT:
        raise InputError("newer-format", "format", value=version, newest=FORMAT)
    with measured_in(SYSTEMS[top.choice("units")]):
        try:
            problem = _problem(top)
        except InputError as error:
            raise (
                with_likely_cause(error, top.unusual.items()) if error.code in _CONFLICTS else error
            ) from None
    problem = structs.replace(problem, unusual=tuple(top.unusual.items()))
    written = Written(json.dumps(top.clean, ensure_ascii=False), tuple(structs.asdict(problem).items()))
    return structs.replace(problem, _written=written)


def _problem(top: Table) -> Problem:
    settings: dict[str, Any] = {
        "title": top.text("title"),
        "side": top.choice("side"),
        "method": top.choice("method"),
        "tension_cutoff": top.flag("tension_cutoff"),
        "flooded_crack": top.flag("flooded_crack"),
        "crack_stated": "flooded_crack" in top,
        "second_opinion": top.flag("second_opinion"),
        "units": current_system().name,
    }
    parts = _silo(top) if "silo" in top else _wall_and_site(top, settings["side"])
    problem = Problem(
        **settings,
        **parts,
        measured=(),
        observed=_observed(top.table("observed"), parts["wall"]) if "observed" in top else None,
        drawing=drawing.read_drawing(top.table("drawing")),
        report=report.read_report(top.table("report")),
        chart=chart.read_chart(top.table("chart")) if "chart" in top else None,
        answers=read_answers(top),
        _written=Written(),
    )
    require_virtual_back(problem, measured="measured" in top)
    if "measured" in top:  # its keys are in the drawing's letters, and its points are placed on the wall
        problem = structs.replace(problem, measured=measured.read_measured(top, problem, SCHEMA))
    if "case" in top:
        from poncelet.problem.cases import read_cases

        problem = structs.replace(problem, cases=read_cases(top, read_problem))
    return problem


def _wall_and_site(top: Table, side: str) -> dict[str, Any]:
    back = top.table("wall")
    wall = outlined(top, site.read_wall(back))
    ground = site.read_ground(top.table("ground"), wall)
    soils = site.read_soils(top, back, wall, ground, side)
    wall = structs.replace(wall, friction=site.wall_friction(back, wall, soils[0].frictions))
    loads = site.read_loads(top, side)
    return {
        "wall": wall,
        "ground": ground,
        "soils": soils,
        "loads": tuple(load for load in loads if not load.elastic),
        "elastic_loads": tuple(load for load in loads if load.elastic),
        "water": site.read_water(top.table("water"), soils) if "water" in top else None,
        "seismic": site.read_seismic(top.table("seismic")) if "seismic" in top else None,
        "stability": read_stability(top, wall, soils),
        "silo": None,
    }


def _silo(top: Table) -> dict[str, Any]:
    silo, fill = read_silo_and_fill(top)
    # Nothing here reads these two, but programs may: a released `Problem` always has them.
    echo = {"wall": Wall((Face(silo.depth, silo.batter),), 0.0), "ground": Ground(0.0, 0.0)}
    return echo | {
        "silo": silo,
        "soils": (fill,),
        "loads": (),
        "water": None,
        "seismic": None,
        "stability": None,
    }


def read_drawing_options(raw: object) -> DrawingOptions:
    return drawing.read_drawing(Table(raw, path="drawing"))


def _observed(table: Table, wall: Wall) -> Observed:
    forces = table.pairs("forces", Range(0, wall.height, "m"), FORCE)
    return Observed(tuple(forces), table.text("source"))
