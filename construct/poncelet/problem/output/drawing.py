"""Reading the [drawing] table."""

import re
from typing import Any

from msgspec import structs

from poncelet.errors import InputError
from poncelet.problem.model import DrawingOptions
from poncelet.problem.numbers import Range, read_number
from poncelet.problem.output import hand
from poncelet.problem.output.notation import read_symbols
from poncelet.problem.table import Table

FIGURES = (
    "poncelet",
    "steps",
    "rebhann",
    "forces",
    "pressure",
    "stability",
    "thrust",
    "limit",
    "culmann",
    "spiral",
    "mohr",
    "layers",
    "zones",
    "hodograph",
    "silo",
    "cell",
    "task",
    "chart",
    "assignment",
)
SLIDE = "slide"
PAPERS = {
    "A4": (210.0, 297.0),
    "A3": (297.0, 420.0),
    "A2": (420.0, 594.0),
    "A1": (594.0, 841.0),
    "Letter": (215.9, 279.4),
    SLIDE: (338.72, 190.53),
}
NOTES = ("full", "brief", "none")
_MOST_TRIALS, _TRIAL_ANGLE = 20, Range(-90, 180, "°")


def read_drawing(table: Table) -> DrawingOptions:
    def whole(key: str) -> int | None:
        return table.whole_number(key) if key in table else None

    return DrawingOptions(
        figure=table.choice("figure") if "figure" in table else None,
        style=table.choice("style"),
        lang=table.choice("lang"),
        scale=table.optional_number("scale"),
        paper=table.choice("paper") if "paper" in table else None,
        step=whole("step"),
        text=table.choice("text"),
        dpi=whole("dpi"),
        width=table.optional_number("width"),
        height=table.optional_number("height"),
        notes=table.choice("notes"),
        page=whole("page"),
        panels=table.optional_flag("panels"),
        letters=hand.read_letters(table),
        digits=whole("digits"),
        labels=hand.read_labels(table),
        note=hand.read_notes(table),
        values=table.flag("values"),
        part=table.text("part").lower().replace("_", "-") or None,
        trials=_trials(table) if "trials" in table else None,
        find=table.lines("find"),
        symbols=_symbols(table) if "symbols" in table else (),
    )


def _symbols(table: Table) -> tuple[tuple[str, str], ...]:
    symbols = table.clean["symbols"] = read_symbols(table.raw("symbols"), table.field("symbols"))
    return tuple(symbols.items())


def _trials(table: Table) -> int | tuple[float, ...]:
    """A count, or angles: in a list, or as a flag has them, "50,55,60"."""
    raw, field = table.raw("trials"), table.field("trials")
    if isinstance(raw, str) and re.search("[,;°]", raw):
        raw = [angle for angle in re.split(";" if ";" in raw else ",", raw) if angle.strip()]
    if not isinstance(raw, list | tuple):
        return table.whole_number("trials", Range(1, _MOST_TRIALS))
    if not raw:
        raise InputError("missing-key", field)
    if len(raw) > _MOST_TRIALS:
        raise InputError("too-many", field, count=len(raw), limit=_MOST_TRIALS)
    angles = table.clean["trials"] = sorted({read_number(angle, field, _TRIAL_ANGLE) for angle in raw})
    return tuple(angles)


def as_table(options: DrawingOptions) -> dict[str, Any]:
    """The [drawing] table that gives these options."""
    table = structs.asdict(options) | {
        "letters": options.letters if isinstance(options.letters, str) else dict(options.letters),
        "labels": {edit.name: hand.label_entry(edit) for edit in options.labels},
        "note": [hand.note_entry(note) for note in options.note],
        "find": list(options.find),
        "symbols": dict(options.symbols),
    }
    unsaid = {key: getattr(DrawingOptions(), key) for key in ("text", "notes", "letters", "values")}
    said = {key: value for key, value in table.items() if value or value is False}
    return {key: value for key, value in said.items() if value != unsaid.get(key)}
