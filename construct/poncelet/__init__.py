"""Graphical constructions of earth pressure, checked against the formula and drawn for print.

What `__all__` lists here and in `poncelet.geometry` is public. Every other module is private.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from poncelet.errors import InputError, NoEquilibrium
from poncelet.views import AS_HTML as _AS_HTML

if TYPE_CHECKING:
    from poncelet import geometry
    from poncelet.checking.verdict import check
    from poncelet.figures.drawing import Drawing, draw
    from poncelet.figures.plate import plate
    from poncelet.figures.records import construction
    from poncelet.problem.model import Problem
    from poncelet.problem.reading import load
    from poncelet.report.saving import write_report
    from poncelet.statics.coulomb.arrays import active_coefficient, passive_coefficient
    from poncelet.statics.results import Solution
    from poncelet.statics.solving import solve

__version__ = "0.3.0"
__all__ = [
    "Drawing",
    "InputError",
    "NoEquilibrium",
    "Problem",
    "Solution",
    "active_coefficient",
    "check",
    "construction",
    "draw",
    "geometry",
    "load",
    "passive_coefficient",
    "plate",
    "solve",
    "write_report",
]

# Imported on first use, so that each command pays only for what it needs.
_HOMES = {
    "Drawing": "figures.drawing",
    "Problem": "problem.model",
    "Solution": "statics.results",
    "active_coefficient": "statics.coulomb.arrays",
    "check": "checking.verdict",
    "construction": "figures.records",
    "draw": "figures.drawing",
    "load": "problem.reading",
    "passive_coefficient": "statics.coulomb.arrays",
    "plate": "figures.plate",
    "solve": "statics.solving",
    "write_report": "report.saving",
}


def _solution_as_html(solution: "Solution") -> str:
    from poncelet.report.summary.notebook import as_html

    return as_html(solution)


_AS_HTML["solution"] = _solution_as_html


def __getattr__(name: str) -> Any:
    if name == "geometry":
        return import_module("poncelet.geometry")
    if name not in _HOMES:
        raise AttributeError(f"module 'poncelet' has no attribute {name!r}")
    globals()[name] = getattr(import_module(f"poncelet.{_HOMES[name]}"), name)
    return globals()[name]


def __dir__() -> list[str]:
    return list(__all__)
