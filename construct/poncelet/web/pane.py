"""The figure as the page's pane shows it: bare, laid out for the pane's size, and with the wall's axes."""

from contextlib import suppress
from typing import Annotated, Any

import msgspec
from msgspec import structs

from poncelet.errors import InputError
from poncelet.figures.drawing import Drawing, draw, sheet_of
from poncelet.problem.model import DrawingOptions, Problem
from poncelet.statics.results import Solution
from poncelet.web.handles import anchor, axes_of, pair

_FOR_PRINT = ("scale", "paper", "width", "height", "page", "notes")
_WIDENINGS = (1, 1.5, 3)  # of the sheet, as a drawing at a held scale outgrows it
_SMALLER_TYPE = 1.35  # times wider than the pane, which gives the lines room at the cost of the type
_MOST_WIDENED = 4  # times the pane's width
_LOWEST_FITTED_WALL = 15.0  # mm; rather than draw a lower one, the figure runs on below the pane
_LOWEST_HELD_WALL = 8.0  # mm; the letters of a lower one would hide it

_Size = Annotated[float, msgspec.Meta(ge=40, le=2000)]


class Hold(msgspec.Struct, forbid_unknown_fields=True):
    """How the last figure was laid out. The next keeps its scale, so that type and lines keep their size."""

    subject: str
    scale: float | None = None
    width: float = 0


class Pane(msgspec.Struct, forbid_unknown_fields=True):
    """Sizes are in mm of paper. Unless it is `bare`, the figure is the sheet that a download gives."""

    width: _Size
    height: _Size
    bare: bool = True
    hold: Hold | None = None


def drawn_for(pane: Pane | None, solution: Solution, **options: Any) -> tuple[Drawing, dict[str, Any] | None]:
    """The drawing, and what the page needs to hold its view."""
    if pane is None:
        return draw(solution, **options), None
    problem, figure = solution.problem, options["figure"]
    subject = f"{figure} {options['step']} {problem.side} {problem.units} {pane.bare}"
    subject += "" if problem.silo else f" {len(problem.wall.faces)}"
    hold = pane.hold if pane.hold and pane.hold.subject == subject else None
    if pane.bare and figure != "assignment":  # which is nothing without its sheet
        solution = structs.replace(solution, problem=without_options(problem, _FOR_PRINT))
        drawing, scale = _bare(pane, hold, solution, options | {"notes": "none"})
    else:
        drawing, scale = draw(solution, **options), None
    sheet = sheet_of(drawing)
    axes = axes_of(sheet)
    told: dict[str, Any] = {"fresh": hold is None, "hold": Hold(subject), "axes": None}
    if axes:
        told["hold"] = Hold(subject, scale, sheet.width)
        origin = axes.origin.real, sheet.height - axes.origin.imag  # as in the SVG, where y runs down
        told["axes"] = {"origin": origin, "unit": axes.unit, "foot": pair(anchor(problem))}
    return drawing, told


def _bare(
    pane: Pane, hold: Hold | None, solution: Solution, options: dict[str, Any]
) -> tuple[Drawing, float | None]:
    """With the scale to hold. One that could not be held is given up until the figure is next fitted."""
    held = hold and _at_held_scale(pane, hold, solution, options)
    drawing = held or _fitted(pane, solution, options)
    if hold:
        return drawing, hold.scale if held else None
    axes = axes_of(sheet_of(drawing))  # its panel may be enlarged, so the sheet's scale will not do
    return drawing, float(f"{solution.problem.system.millimetres / axes.unit:.6g}") if axes else None


def _at_held_scale(pane: Pane, hold: Hold, solution: Solution, options: dict[str, Any]) -> Drawing | None:
    problem = solution.problem
    if not hold.scale or problem.wall.height * problem.system.millimetres / hold.scale < _LOWEST_HELD_WALL:
        return None
    for width in (hold.width * times for times in _WIDENINGS):
        if width <= _MOST_WIDENED * pane.width:
            with suppress(InputError):
                return draw(solution, scale=hold.scale, width=width, **options)
    return None


def _fitted(pane: Pane, solution: Solution, options: dict[str, Any]) -> Drawing:
    """Within the pane if it can be read there; or else as wide as the pane; or else wider."""
    with suppress(InputError):
        whole = draw(solution, width=pane.width, height=pane.height, **options)
        if whole.page_count == 1 and not _is_crowded(whole):
            return whole
    with suppress(InputError):
        across = draw(solution, width=pane.width, **options)
        if not _is_crowded(across):
            return across
    with suppress(InputError):
        return draw(solution, width=_SMALLER_TYPE * pane.width, **options)
    return draw(solution, **options)


def _is_crowded(drawing: Drawing) -> bool:
    axes = axes_of(sheet_of(drawing))
    return axes is not None and axes.depth < _LOWEST_FITTED_WALL


def without_options(problem: Problem, keys: tuple[str, ...]) -> Problem:
    usual = {key: getattr(DrawingOptions(), key) for key in keys}
    return structs.replace(problem, drawing=structs.replace(problem.drawing, **usual))
