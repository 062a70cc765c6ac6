"""What all figures share: the choice of scale, and the sheet with its heading, scale bar and notes."""

import json
import math
from collections.abc import Callable, Iterator, Sequence

from msgspec import structs

from poncelet.errors import InputError, Notice, phrase_of
from poncelet.figures.layout.view import MM_IN_METRE
from poncelet.problem.model import DrawingOptions
from poncelet.sheet import blocks, drafting
from poncelet.sheet.blocks import Block
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.marks import Sheet, depth
from poncelet.sheet.style import BODY, SMALL
from poncelet.statics.results import SideResult, Solution, sides_of
from poncelet.words import Words
from poncelet.words.text import Text, bold, literal, plain

# In mm:
TEXT_BLOCK = 170.0
MARGIN = 1.5
LOWEST_WALL = 25.0  # on a lower one the construction cannot be read
TALLEST_DRAWING = 165.0
_A0_LENGTH = 1189.0  # the sheet grows this far to keep the wall legible
_LARGEST_SHEET = 5000.0  # a scale that asks for more is taken for a slip
_LANDSCAPE = 240  # a wider sheet is a page on its side
_LETTER_ROOM = 6  # that the letters add to a drawing's width, at least
_SPARE_WIDTH = 4  # for the labels on a widened sheet
_HEADING_GAP = 6  # between the heading and the scale bar
_LONGEST_SCALE_BAR, _CONTROL_BAR = 36, 100
_WIDTH_ROUNDING = 1e-6  # a drawing that just fills the sheet does not widen it

_TITLE_SIZE = BODY + 0.3
_WIDE_COLUMN = 0.6  # of the sheet; such columns go last, so that the others share a row
_RULER = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 7.5)
_SCALE_ROUNDING = 1e-9  # relative; a scale that is on the ruler but for rounding is not passed over
_LEAST_SHRINKING = 1.001  # so that the search always moves on to another scale

Painter = Callable[[float], Sequence[Canvas]]
"""Draws a figure's panels at 1:scale."""


def ruler_scales(start: float) -> Iterator[float]:
    """The scales of a scale ruler, from 1:`start` on to ever smaller drawings."""
    power = math.floor(math.log10(start))
    while True:
        for mantissa in _RULER:
            scale = float(f"{mantissa}e{power}")  # the exact decimal, which a product may miss
            if scale >= start * (1 - _SCALE_ROUNDING):
                yield scale
        power += 1


def bar_divisions(length: float) -> int:
    """Into how many round parts a bar of 1, 2 or 5 times a power of ten is divided."""
    leading_digit = f"{length:e}"[0]
    return 4 if leading_digit == "2" else 5


class DoesNotFit(Exception):
    """The drawing is wider than the paper."""


class Composer:
    """One figure being composed."""

    def __init__(
        self,
        options: DrawingOptions,
        solution: Solution | None = None,
        room: tuple[float, float] | None = None,
    ) -> None:
        """`room` is the width and height that a paper leaves; without it the figure is for a text block."""
        self.options, self.words = options, Words(options.lang)
        self.warnings: list[Notice] = []
        self.shown_otherwise: set[str] = set()  # codes of warnings that the figure itself spells out
        self.scale: float | None = None
        self.width = (room[0] if room else TEXT_BLOCK) - 2 * MARGIN
        self._solution = solution

    def canvas(self) -> Canvas:
        return Canvas(mono=self.options.style == "mono")

    def fit(
        self, paint: Painter, wall: float, width: float = 0, height: float = TALLEST_DRAWING, span: float = 0
    ) -> list[Block]:
        """The finished panels, at the scale asked for or else the largest that fits."""
        return self.finish(self.choose_scale(paint, wall, width, height, span)[1], width)

    def choose_scale(
        self, paint: Painter, wall: float, width: float, height: float, span: float
    ) -> tuple[float, Sequence[Canvas]]:
        """The sheet's scale, and the panels at it, with their labels still to be placed."""
        scale = self.options.scale
        if scale:
            canvases = paint(scale)
            if max(_extent(canvases)) > _LARGEST_SHEET and not self.options.paper:
                fitting = self.largest_scale(paint, wall, width, height, span)[0]
                raise InputError("sheet-too-large", "drawing.scale", scale=scale, fitting=fitting)
        else:
            scale, canvases = self.largest_scale(paint, wall, width, height, span)
        self.scale = scale
        return scale, canvases

    def largest_scale(
        self, paint: Painter, wall: float, width: float, height: float, span: float = 0
    ) -> tuple[float, Sequence[Canvas]]:
        """`wall` metres stay legible even if the sheet must grow.

        `span` is a width in metres that the drawing is known to reach, and saves trying larger scales.
        """
        width = width or self.width
        smallest = drafting.round_number(MM_IN_METRE * wall / LOWEST_WALL, _RULER)
        scale = min(
            next(ruler_scales(MM_IN_METRE * max(wall / height, span / (width - _LETTER_ROOM)))), smallest
        )
        while True:
            canvases = paint(scale)
            across, up = _extent(canvases)
            excess = max(across / width, up / height) if scale < smallest else max(across, up) / _A0_LENGTH
            if excess <= 1:
                return scale, canvases
            # Letters and arrows do not shrink with the scale, so no scale short of this one can fit.
            following = next(ruler_scales(scale * max(excess, _LEAST_SHRINKING)))
            scale = min(following, smallest) if scale < smallest else following

    def finish(self, canvases: Sequence[Canvas], width: float = 0) -> list[Block]:
        """Place the labels. The sheet widens for a drawing that it cannot hold."""
        needed = _extent(canvases)[0]
        if needed > self.width + _WIDTH_ROUNDING:
            if self.options.paper:
                raise DoesNotFit
            self.width = math.ceil(needed + 2 * MARGIN + _SPARE_WIDTH) - 2 * MARGIN
            if not self.options.scale:
                self.warnings = [Notice("wide-figure", width=self.width + 2 * MARGIN)]
        return [canvas.finish(width if needed <= width else self.width) for canvas in canvases]

    def column(self, heading: str, lines: Sequence[Text]) -> Block:
        """A headed list of values."""
        title = blocks.text_line(self.words(heading), SMALL, "grey")
        return blocks.stack([title, *(blocks.paragraph(line, self.width, SMALL) for line in lines)])

    def panel(
        self, drawing: Block, heading: Text, columns: Sequence[Block] = (), notes: Sequence[Text] = ()
    ) -> Block:
        """One of several drawings on a sheet, with its own heading and values."""
        parts = [blocks.paragraph(bold(heading), self.width), drawing]
        if columns:
            parts.append(blocks.flow(columns, self.width))
        return blocks.stack([*parts, *(blocks.paragraph(note, self.width, SMALL) for note in notes)], 1)

    def sheet(
        self,
        body: Block,
        heading: Text,
        columns: Sequence[Block] = (),
        notes: Sequence[Text] = (),
        bar_scale: float | None = None,
    ) -> Sheet:
        """The drawing, and under a rule: the heading with the scale bar, the columns of values, the notes."""
        title = self._solution.problem.title if self._solution else ""
        bars = [self.scale_bar(bar_scale or self.scale)] if self.scale else []
        control = [self._control_bar()] if self.options.paper else []
        if self.width > _LANDSCAPE:  # short of height, so the control bar shares the heading's row
            bars, control = bars + control, []
        parts = [body, blocks.space(height=1.5), blocks.rule(self.width), self._heading(title, heading, bars)]
        if columns:
            narrow_first = sorted(columns, key=lambda column: column.box.width > _WIDE_COLUMN * self.width)
            parts.append(blocks.flow(narrow_first, self.width))
        remarks = [*notes, *self._cautions()]
        if remarks:
            parts.append(blocks.stack([blocks.paragraph(remark, self.width, SMALL) for remark in remarks]))
        parts += control
        return self.bind(blocks.stack(parts, 1.6), title or plain(heading), [heading, *notes])

    def _heading(self, title: str, heading: Text, bars: Sequence[Block]) -> Block:
        """The user's title over the figure's heading, with the bars at the right edge."""
        bar = blocks.stack([blocks.space(height=0.4), *bars], 0.5, align=1)
        room = self.width - bar.box.width - _HEADING_GAP
        if title:
            lines = [(literal(title, bold=True), _TITLE_SIZE), (heading, BODY)]
        else:
            lines = [(bold(heading), _TITLE_SIZE)]
        names = blocks.stack([blocks.paragraph(text, room, size) for text, size in lines])
        return blocks.row([names, bar], self.width - names.box.width - bar.box.width)

    def _cautions(self) -> list[Text]:
        warnings = self._solution.warnings if self._solution else ()
        unsaid = [warning for warning in warnings if warning.code not in self.shown_otherwise]
        return [self.words("figure.caution", message=phrase_of(warning)) for warning in unsaid]

    def scale_bar(self, scale: float) -> Block:
        metres = drafting.round_number(_LONGEST_SCALE_BAR * scale / MM_IN_METRE)
        before, after = self.words("figure.scale", scale=scale), self.words("value.metres", value=metres)
        return drafting.graduated_bar(metres * MM_IN_METRE / scale, bar_divisions(metres), before, after)

    def _control_bar(self) -> Block:
        """A known length, by which to tell whether the printer has kept the scale."""
        before, after = self.words("figure.control"), self.words("figure.control_length")
        return drafting.graduated_bar(_CONTROL_BAR, 10, before, after, "control-bar")

    def bind(self, content: Block, title: str, description: Sequence[Text]) -> Sheet:
        """Finished content as a sheet, with its margin and metadata. A subclass's `sheet` ends with this."""
        box = content.box.grown(MARGIN)
        height = math.ceil(box.height)
        marks = content.flattened(complex(-box.left, height - box.top))
        painted = tuple(sorted(marks, key=lambda mark: (depth(mark), mark.step)))
        summary = " ".join(plain(text).rstrip(".") + "." for text in description) + self._forces()
        width, style, lang = round(box.width, 3), self.options.style, self.options.lang
        return Sheet(width, height, painted, self.scale, style, lang, title, summary, self._source())

    def _source(self) -> str:
        """The problem and the drawing's options as JSON, from which the figure can be drawn again."""
        if not self._solution:
            return ""
        drawing = {key: value for key, value in structs.asdict(self.options).items() if value}
        if self.options.text == "outlines":
            del drawing["text"]
        return json.dumps(self._solution.problem.to_dict() | {"drawing": drawing}, ensure_ascii=False)

    def _forces(self) -> str:
        sides = sides_of(self._solution) if self._solution else {}
        return "".join(f" {plain(self._force(side, result))}." for side, result in sides.items())

    def _force(self, side: str, result: SideResult) -> Text:
        soil = self.words(f"{side}.force", value=result.force)
        if not result.water_force or result.total_height_of_action is None:
            return soil
        total, height = result.total_horizontal, result.total_height_of_action
        return self.words(
            "water.description", total=total, height=height, soil=soil, water=result.water_force
        )


def _extent(canvases: Sequence[Canvas]) -> tuple[float, float]:
    boxes = [canvas.bounds() for canvas in canvases]
    return max(box.width for box in boxes), max(box.height for box in boxes)
