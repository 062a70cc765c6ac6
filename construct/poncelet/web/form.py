"""The page's form, as one table. It also tells the unit of each key, and the name that a message gives it.

To show another key of the problem file, add its row here and its label to the catalogues' [page].
"""

import re
from typing import Any, NamedTuple

from poncelet.problem.model import LETTERINGS, SIDE_CHOICES
from poncelet.problem.model.methods import METHODS
from poncelet.problem.output import report
from poncelet.problem.output.drawing import NOTES, PAPERS
from poncelet.problem.site import LOAD_MODELS
from poncelet.words import Words
from poncelet.words.units import KINDS, SYSTEMS, current_system

Span = tuple[float, float, float]  # a slider's least, most and step: a convenience, and no limit


class Row(NamedTuple):
    key: str
    kind: str = "number"  # one of `KINDS`; or degrees, mm, number, text, lines, choice, flag, points or units
    symbol: str = ""  # in the catalogues' [report-symbol]
    label: str = ""  # in their [page]; by default the key
    slider: Span | dict[str, Span] | None = None  # for every system of units, or for each
    default: float | dict[str, float] | None = None  # what an empty field means, if that is a plain value
    options: tuple[str, ...] = ()  # of a choice; the first means that the key is left out
    required: bool = False
    empty: str = "automatic"  # the word in an empty field that has no plain default
    more: bool = False  # folded away until it is wanted or given
    when: tuple[str, ...] = ()  # shown only if its table has one of these keys, or its own
    unless: tuple[str, ...] = ()  # not shown if its table has one of these
    clears: tuple[str, ...] = ()  # the keys whose place it takes


class Group(NamedTuple):
    """One fold of the form. Its `name` is its heading's word, and its table's key unless `table` is given."""

    name: str
    rows: tuple[Row, ...]
    table: str | None = None  # "" is the top of the file
    serves: tuple[str, ...] = ("wall",)  # the kinds of problem that have it
    item: str = ""  # the word for one of its tables, if there may be several
    starts: tuple[tuple[str, dict[str, float]], ...] = ()  # each button that adds a table, and that in SI
    optional: bool = False
    folded: bool = True

    @property
    def path(self) -> str:
        return self.name if self.table is None else self.table


def _spans(si: Span, us: Span, tonne: Span | None = None) -> dict[str, Span]:
    return {"si": si, "us": us, "tonne": tonne or si}


_HEIGHTS, _DEPTHS = _spans((0.5, 15, 0.1), (2, 50, 0.5)), _spans((1, 60, 0.5), (3, 200, 1))
_WIDTHS, _DISTANCES = _spans((0.5, 30, 0.1), (2, 100, 0.5)), _spans((0, 15, 0.1), (0, 50, 0.5))
_LOADS = _spans((0, 100, 1), (0, 2000, 10), (0, 10, 0.1))
_WEIGHTS = _spans((10, 25, 0.1), (60, 160, 1), (1, 2.5, 0.01))
_BATTERS, _WALL_FRICTIONS = (-30, 45, 0.5), (0, 40, 0.5)
_WATER = {name: system.water for name, system in SYSTEMS.items()}
_CONCRETE = {name: system.concrete for name, system in SYSTEMS.items()}
_EVERY = ("wall", "silo")
_BY_PARTS, _BY_INTENSITY = ("vertical", "horizontal"), ("intensity", "direction")
_TITLE_BLOCK = ("project", "number", "revision", "date", "author", "checker")
_FILL = (
    Row("unit_weight", "unit_weight", "gamma", slider=_WEIGHTS, required=True),
    Row("friction", "degrees", "phi", slider=(0, 50, 0.5), required=True),
)

GROUPS = (
    Group(
        "problem",
        (
            Row("side", "choice", options=tuple(SIDE_CHOICES)),
            Row("units", "units", options=tuple(SYSTEMS)),
            Row("method", "choice", options=("auto", *METHODS)),
            Row("title", "text", more=True),
            Row("tension_cutoff", "flag", default=True, more=True),
            Row("flooded_crack", "flag", default=False, more=True),
        ),
        table="",
        folded=False,
    ),
    Group(
        "problem",
        (Row("units", "units", options=tuple(SYSTEMS)), Row("title", "text", more=True)),
        table="",
        serves=("silo",),
        folded=False,
    ),
    Group(
        "faces",
        (
            Row("height", "length", "h", slider=_HEIGHTS, required=True),
            Row("batter", "degrees", "eps", slider=_BATTERS, default=0, unless=("back_angle",)),
            Row("back_angle", "degrees", slider=(45, 120, 0.5), required=True, when=("back_angle",)),
        ),
        table="wall.face",
        item="face",
        starts=(("add_face", {"height": 2}),),
        folded=False,
    ),
    Group(
        "wall",
        (
            Row("friction", "degrees", "phi0", "wall_friction", _WALL_FRICTIONS, default=0),
            Row("adhesion", "pressure", "ca", default=0, more=True),
        ),
        folded=False,
    ),
    Group(
        "silo",
        (
            Row("width", "length", slider=_WIDTHS, required=True),
            Row("length", "length", "l", slider=_WIDTHS, required=True, when=("length",)),
            Row("batter", "degrees", "alpha", slider=(0, 45, 0.5), default=0, unless=("length",)),
            Row("depth", "length", slider=_DEPTHS, required=True),
            Row("wall_friction", "degrees", "phi0", slider=_WALL_FRICTIONS, required=True),
            Row("surcharge", "pressure", "q", slider=_LOADS, default=0),
            Row("lateral_ratio", symbol="lam", more=True),
        ),
        serves=("silo",),
        folded=False,
    ),
    Group(
        "soil",
        (
            *_FILL,
            Row("cohesion", "pressure", "c", default=0),
            Row("thickness", "length", empty="endless", when=("thickness",)),
            Row("saturated_unit_weight", "unit_weight", "gammasat", more=True),
            Row("wall_friction", "degrees", "phi0", more=True),
            Row("ocr", default=1, more=True),
            Row("rest_coefficient", more=True),
            Row("dip", "degrees", default=0, more=True),
            Row("name", "text", more=True),
        ),
        item="layer",
        starts=(("add_layer", {"thickness": 2}),),
        folded=False,
    ),
    Group("soil", _FILL, serves=("silo",), folded=False),
    Group(
        "ground",
        (
            Row("slope", "degrees", "beta", slider=(-40, 40, 0.5), default=0),
            Row("surcharge", "pressure", "q", slider=_LOADS, default=0),
            Row("surcharge_tilt", "degrees", default=0, more=True),
            Row("profile", "points"),
        ),
        folded=False,
    ),
    Group(
        "load",
        (
            Row("offset", "length", slider=_DISTANCES, required=True),
            Row("pressure", "pressure", "q", slider=_LOADS, required=True, when=("pressure",)),
            Row("width", "length", empty="endless", when=("pressure",)),
            Row("force", "force_run", label="line_force", required=True, when=("force",)),
            Row("vertical", "force_run", "Fv", required=True, when=_BY_PARTS),
            Row("horizontal", "force_run", "Fh", default=0, when=_BY_PARTS),
            Row("tilt", "degrees", default=0, unless=_BY_PARTS),
            Row("model", "choice", options=LOAD_MODELS),
        ),
        item="one_load",
        starts=(
            ("add_strip", {"offset": 1, "pressure": 20, "width": 2}),
            ("add_line", {"offset": 2, "force": 30}),
        ),
        optional=True,
    ),
    Group(
        "water",
        (
            Row("depth", "length", "zw", "water_depth", _DISTANCES, required=True),
            Row("unit_weight", "unit_weight", "gammaw", "water_weight", default=_WATER),
        ),
        starts=(("add_water", {"depth": 2}),),
        optional=True,
    ),
    Group(
        "seismic",
        (
            Row("kh", symbol="kh", slider=(0, 0.4, 0.01), required=True, unless=_BY_INTENSITY),
            Row("kv", symbol="kv", slider=(-0.2, 0.2, 0.01), default=0, unless=_BY_INTENSITY),
            Row("intensity", slider=(0, 0.4, 0.01), required=True, when=_BY_INTENSITY),
            Row("direction", "degrees", default=0, when=_BY_INTENSITY),
        ),
        starts=(("add_seismic", {"kh": 0.1}),),
        optional=True,
    ),
    Group(
        "stability",
        (
            Row("crest_width", "length", slider=_spans((0, 6, 0.05), (0, 20, 0.25)), required=True),
            Row("front_batter", "degrees", clears=("base_width",)),
            Row("base_width", "length", "b", clears=("front_batter",)),
            Row("toe", "length", "bt"),
            Row("heel", "length", "bh"),
            Row("slab", "length", "t"),
            Row("unit_weight", "unit_weight", "gammab", "wall_weight", default=_CONCRETE),
            Row("base_friction", "degrees", "phib", clears=("base_coefficient",)),
            Row("base_coefficient", symbol="mu", clears=("base_friction",)),
            Row("embedment", "length", default=0),
            Row("base_cohesion", "pressure", "cb", default=0, more=True),
            Row("front_coefficient", default=1, more=True),
            Row("condition_factor", symbol="gammac", default=1, more=True),
            Row("reliability_factor", symbol="gamman", default=1.15, more=True),
            Row("required_sliding", more=True),
            Row("required_overturning", more=True),
            Row("eccentricity_limit", more=True),
            Row("allowable_pressure", "pressure", more=True),
        ),
        starts=(("add_stability", {"crest_width": 2, "front_batter": 10}),),
        optional=True,
    ),
    Group(
        "drawing",
        (
            Row("letters", "choice", options=tuple(LETTERINGS)),
            Row("notes", "choice", options=NOTES),
            Row("paper", "choice", options=("none", *PAPERS), clears=("width", "height")),
            Row("scale"),
            Row("width", "mm", label="sheet_width", clears=("paper",)),
            Row("height", "mm", label="sheet_height", clears=("paper",)),
            Row("digits"),
        ),
        serves=_EVERY,
    ),
    Group(
        "report",
        (
            *(Row(key, "text", label=f"report_{key}") for key in _TITLE_BLOCK),
            Row("remarks", "lines", label="report_remarks"),
            Row("paper", "choice", label="report_paper", options=("usual", *report.PAPERS)),
        ),
        serves=_EVERY,
    ),
)


def row_of(field: str) -> tuple[Group, Row] | None:
    """Of a key as a message names it, such as soil[2].friction."""
    table, _, key = re.sub(r"\[\d+\]", "", field).rpartition(".")
    tables = (table, "wall.face") if table == "wall" else (table,)  # a lone face's keys are the wall's
    rows = ((group, row) for group in GROUPS if group.path in tables for row in group.rows)
    return next(((group, row) for group, row in rows if row.key == key), None)


def label_of(row: Row, words: Words) -> str:
    return words.say(f"page.{row.label or row.key}")


def described(words: Words) -> list[dict[str, Any]]:
    """The table as the page takes it, in a language and the current units."""
    return [
        group._asdict()
        | {
            "path": group.path,
            "rows": [_described(row, words) for row in group.rows],
            "starts": {word: _start(group, table) for word, table in group.starts},
        }
        for group in GROUPS
    ]


def _described(row: Row, words: Words) -> dict[str, Any]:
    symbol = words(f"report-symbol.{row.symbol}") if row.symbol else ()
    return row._asdict() | {
        "label": label_of(row, words),
        "symbol": [run._asdict() for run in symbol],
        "unit": _unit(row.kind, words),
        "slider": _in_this_system(row.slider),
        "default": _in_this_system(row.default),
        "options": [(option, _option_name(row, option, words)) for option in row.options],
    }


def _in_this_system(value: object) -> object:
    return value[current_system().name] if isinstance(value, dict) else value


def _option_name(row: Row, option: str, words: Words) -> str:
    """One with no word, such as A4, is its own name."""
    keys = (f"page.{row.key}_{option}", f"page.{option}")
    return next((words.say(key) for key in keys if key in words), option)


def _unit(kind: str, words: Words) -> str:
    if kind in KINDS:
        return words.say(f"units-{current_system().name}.{kind}")
    return words.say(f"page.unit_{kind}") if kind in ("degrees", "mm") else ""


def _start(group: Group, table: dict[str, float]) -> dict[str, float]:
    """In round numbers of the current units."""
    kinds = {row.key: row.kind for row in group.rows}
    return {
        key: float(f"{current_system().from_si(value, kinds[key]):.1g}") if kinds[key] in KINDS else value
        for key, value in table.items()
    }
