"""The title block in a sheet's corner, from [report], with the bars over it. Sizes are in mm."""

from collections.abc import Sequence

from poncelet.figures.layout import scales
from poncelet.figures.layout.desk import Desk
from poncelet.problem.model import Problem
from poncelet.sheet import blocks
from poncelet.sheet.blocks import Block
from poncelet.sheet.marks import Box, Stroke
from poncelet.sheet.style import BODY, OUTLINE, SMALLEST, THIN, Pen
from poncelet.words.text import Text, bold, literal

_WIDTH, _ROW, _PADDING = 180, 9, 1.2  # ISO 7200's width
_TITLE = BODY + 0.9

_Field = tuple[str, Text, float]  # its name, what is filled in, and its share of the width


def block(desk: Desk, problem: Problem, scale: float) -> Block:
    """A field that the file does not give is left to be filled in by hand."""
    report, words = problem.report, desk.words
    title = bold(literal(problem.title) or words("assignment.heading"))
    stated = words("assignment.ratio", scale=scale) if desk.options.values else ()

    def given(name: str, share: float) -> _Field:
        return f"title-block.{name}", literal(getattr(report, name, "")), share

    rows: list[list[_Field]] = [
        [given("project", 0.6), given("number", 0.27), given("revision", 0.13)],
        [
            ("assignment.title", title, 0.6),
            ("assignment.scale", stated, 0.27),
            ("assignment.paper", literal(desk.options.paper or ""), 0.13),
        ],
        [
            given("author", 0.27),
            given("signature", 0.15),
            given("checker", 0.27),
            given("signature", 0.15),
            given("date", 0.16),
        ],
    ]
    table = blocks.stack([_row(desk, fields) for fields in rows])
    table = Block(table.box, (_outline(table.box, OUTLINE),), table.parts)
    if not desk.options.values:
        return table
    bars = blocks.flow([desk.scale_bar(scale), scales.control_bar(words)], _WIDTH - 2 * _PADDING, gap=2)
    return blocks.stack([bars, table], 2, 0.5)


def _row(desk: Desk, fields: Sequence[_Field]) -> Block:
    texts = []
    for name, value, share in fields:
        room, size = share * _WIDTH - 2 * _PADDING, _TITLE if name == "assignment.title" else BODY
        texts.append(
            blocks.stack(
                [
                    blocks.paragraph(desk.words(name), room, SMALLEST, "grey"),
                    blocks.paragraph(value, room, size),
                ]
            )
        )
    height = max(_ROW, *(text.box.height + _PADDING for text in texts))
    boxes = [Box(0, -height, share * _WIDTH, 0) for *_, share in fields]
    inset = complex(_PADDING, -_PADDING / 2)
    return blocks.row(
        [Block(box, (_outline(box, THIN),), ((inset, text),)) for box, text in zip(boxes, texts, strict=True)]
    )


def _outline(box: Box, pen: Pen) -> Stroke:
    return Stroke(((*box.corners, box.corners[0]),), pen._replace(layer="frame"))
