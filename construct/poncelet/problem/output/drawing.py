"""Reading the [drawing] table."""

from typing import Any

from msgspec import structs

from poncelet.errors import InputError
from poncelet.problem.model import DrawingOptions
from poncelet.problem.numbers import SCALE, Range
from poncelet.problem.output import hand
from poncelet.problem.table import Table
from poncelet.words import languages

FIGURES = (
    "poncelet",
    "steps",
    "rebhann",
    "forces",
    "pressure",
    "stability",
    "culmann",
    "spiral",
    "mohr",
    "layers",
    "zones",
    "hodograph",
    "silo",
    "cell",
    "task",
)
SLIDE = "slide"
PAPERS = {"A4": (210.0, 297.0), "A3": (297.0, 420.0), "Letter": (215.9, 279.4), SLIDE: (338.72, 190.53)}
NOTES = ("full", "brief", "none")
_SHEET_WIDTH, _SHEET_HEIGHT = Range(60, 2000, "mm"), Range(40, 2000, "mm")
STYLES = ("colour", "mono")
TEXTS = ("outlines", "live")
KEYS = {"drawing": DrawingOptions.__struct_fields__, "drawing.note": ("text", "at")}


def read_drawing(table: Table) -> DrawingOptions:
    for key in ("width", "height"):
        if key in table and "paper" in table:
            raise InputError("both-given", table.field(key), other=table.field("paper"))
    return DrawingOptions(
        figure=table.choice("figure", FIGURES) if "figure" in table else None,
        style=table.choice("style", STYLES, "colour"),
        lang=table.choice("lang", languages(), "en"),
        scale=table.optional_number("scale", SCALE),
        paper=table.choice("paper", PAPERS) if "paper" in table else None,
        step=table.whole_number("step", Range(1, 1000)) if "step" in table else None,
        text=table.choice("text", TEXTS, "outlines"),
        dpi=table.whole_number("dpi", Range(10, 4800)) if "dpi" in table else None,
        width=table.optional_number("width", _SHEET_WIDTH),
        height=table.optional_number("height", _SHEET_HEIGHT),
        notes=table.choice("notes", NOTES, "full"),
        page=table.whole_number("page", Range(1, 1000)) if "page" in table else None,
        panels=table.optional_flag("panels"),
        letters=hand.read_letters(table),
        digits=table.whole_number("digits", Range(1, 8)) if "digits" in table else None,
        labels=hand.read_labels(table),
        note=hand.read_notes(table),
    )


def as_table(options: DrawingOptions) -> dict[str, Any]:
    """The [drawing] table that gives these options."""
    table = structs.asdict(options) | {
        "letters": options.letters if isinstance(options.letters, str) else dict(options.letters),
        "labels": {edit.name: hand.label_entry(edit) for edit in options.labels},
        "note": [hand.note_entry(note) for note in options.note],
    }
    unsaid = {key: getattr(DrawingOptions(), key) for key in ("text", "notes", "letters")}
    said = {key: value for key, value in table.items() if value or value is False}
    return {key: value for key, value in said.items() if value != unsaid.get(key)}
