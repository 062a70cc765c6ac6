"""What a figure is composed with: its words, canvases, scale and room, and the binding of its sheet."""

import json
import math
from collections.abc import Sequence
from typing import NamedTuple

from msgspec import structs

from poncelet.errors import InputError, Notice, phrase_of
from poncelet.figures.layout import columns, elastic_sum, scaling, summary
from poncelet.figures.layout.desk import Desk
from poncelet.figures.layout.frame import LOWEST_WALL, MARGIN, Frame
from poncelet.figures.layout.scaling import DoesNotFit, Painter, Room, extent
from poncelet.figures.layout.surround import Notes, Surround
from poncelet.figures.layout.view import mm_in_unit
from poncelet.problem.measured import relettered
from poncelet.problem.model import DrawingOptions
from poncelet.problem.output.drawing import as_table
from poncelet.sheet import blocks
from poncelet.sheet.blocks import Block
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.marks import Sheet, depth
from poncelet.sheet.style import SMALL
from poncelet.statics.results import Solution, without_elastic
from poncelet.statics.stability.verdicts import RESERVATIONS
from poncelet.words import listed
from poncelet.words.text import Text, bold, plain
from poncelet.words.units import current_system

__all__ = ["LOWEST_WALL", "TALLEST_DRAWING", "Composer", "DoesNotFit", "Painter"]

# In mm:
TALLEST_DRAWING = 165.0
_LARGEST_SHEET = 5000.0  # a scale that asks for more is taken for a slip
_SPARE_WIDTH = 4  # for the labels on a widened sheet
_LONGEST_SCALE_BAR = 36
_WIDTH_ROUNDING = 1e-6  # a drawing that just fills the sheet does not widen it

_BAR_SHARE = 0.3  # of a narrow sheet's width
# Codes of warnings that even a line of results must carry.
_SAID_IN_BRIEF = ("unstable", "check-failed", *RESERVATIONS)


class _Composed(NamedTuple):
    """What `sheet` made, kept for `pages`."""

    body: Block
    surround: Surround
    title: str
    description: Sequence[Text]


class Composer(Desk):
    """One figure being composed. Its scales and sizes are those before the frame's zoom."""

    def __init__(
        self, options: DrawingOptions, solution: Solution | None = None, frame: Frame | None = None
    ) -> None:
        super().__init__(options, frame)
        self.warnings: list[Notice] = []
        self.shown_otherwise: set[str] = set()  # codes of warnings that the figure itself spells out
        self.brief: Text = ()  # the line of results, if it is not that of the sides' forces
        self.elastic_sum: list[Text] = []  # what the drawing leaves out, and the sheet must add
        self.scale: float | None = None
        self.smallest_legible = math.inf  # scale
        self.wall_height = math.inf  # on the paper
        self._asked, self._solution = options, solution
        self._composed: _Composed | None = None

    @property
    def shows_values(self) -> bool:
        """False for a bare or brief figure, which leaves out its tables of values and its remarks too."""
        return self.options.notes == "full"

    @property
    def is_plate(self) -> bool:
        return self.in_report

    @is_plate.setter
    def is_plate(self, value: bool) -> None:
        self.in_report = value

    @property
    def is_legible(self) -> bool:
        return self.scale is None or self.scale <= self.smallest_legible

    @property
    def body_height(self) -> float:
        return self._composed.body.box.height if self._composed else 0.0

    @property
    def remarks(self) -> tuple[Text, ...]:
        """Those of the last `sheet`, whether or not it shows them."""
        return tuple(self._composed.description[1:]) if self._composed else ()

    def soil_alone(self, solution: Solution) -> Solution:
        """What a construction shows. The sheet then gives the elastic loads' part, and the sum."""
        self.elastic_sum = elastic_sum.lines(self.words, solution)
        self.soil_only = bool(self.elastic_sum)
        return without_elastic(solution)

    def fit(
        self, paint: Painter, wall: float, width: float = 0, height: float = 0, span: float = 0
    ) -> list[Block]:
        """The finished panels, at the scale asked for or else the largest that fits."""
        return self.finish(self.choose_scale(paint, wall, width, height or self.tallest(), span)[1], width)

    def choose_scale(
        self, paint: Painter, wall: float, width: float, height: float, span: float
    ) -> tuple[float, Sequence[Canvas]]:
        """The sheet's scale, and the panels at it, with their labels still to be placed."""
        scale = self.options.scale
        if scale:
            canvases = paint(scale)
            if max(extent(canvases)) > _LARGEST_SHEET and not self.frame.promised:
                fitting = self.largest_scale(paint, wall, width, height, span)[0]
                raise InputError("sheet-too-large", "drawing.scale", scale=scale, fitting=fitting)
        else:
            scale, canvases = self.largest_scale(paint, wall, width, height, span, self.frame.least_scale)
        self.set_scale(scale, wall)
        return scale, canvases

    def set_scale(self, scale: float, wall: float) -> None:
        """The sheet's scale, at which a wall of so many metres is drawn."""
        self.scale, self.smallest_legible = scale, scaling.smallest_legible(self.frame, wall)
        self.wall_height = mm_in_unit() * wall / scale

    def largest_scale(
        self, paint: Painter, wall: float, width: float, height: float, span: float = 0, least: float = 0
    ) -> tuple[float, Sequence[Canvas]]:
        """See `scaling.largest_scale`. A `width` of 0 is the whole."""
        return scaling.largest_scale(self.frame, paint, wall, Room(width or self.width, height), span, least)

    def finish(self, canvases: Sequence[Canvas], width: float = 0) -> list[Block]:
        """Place the labels. The sheet widens for a drawing that it cannot hold, if it may."""
        needed = extent(canvases).width
        if needed > self.width + _WIDTH_ROUNDING:
            if self.frame.promised:
                raise DoesNotFit
            self.width = math.ceil(needed + 2 * MARGIN + _SPARE_WIDTH) - 2 * MARGIN
            if not self.options.scale:
                self.warnings = [Notice("wide-figure", width=self.width + 2 * MARGIN)]
        return [canvas.finish(width if needed <= width else self.width) for canvas in canvases]

    def panel(
        self, drawing: Block, heading: Text, values: Sequence[Block] = (), notes: Sequence[Text] = ()
    ) -> Block:
        """One of several drawings on a sheet, with its own heading and values."""
        parts = [blocks.paragraph(bold(heading), self.width), drawing]
        if values and self.shows_values:
            parts.append(columns.packed(values, self.width))
        if self.shows_values:
            parts += [blocks.paragraph(note, self.width, SMALL) for note in notes]
        return blocks.stack(parts, 1)

    def sheet(
        self,
        body: Block,
        heading: Text,
        values: Sequence[Block] = (),
        notes: Sequence[Text] = (),
        bar_scale: float | None = None,
    ) -> Sheet:
        """The drawing with as much of its heading, scale bar, columns of values and notes as is asked for."""
        title = self._solution.problem.title if self._solution else ""
        bar_scale = bar_scale or self.scale
        if self.elastic_sum:
            values = [*values, self.column("elastic.with", self.elastic_sum)]
            notes = [*notes, self.words("elastic.left-out"), self.words("elastic.doubled")]
        full = Notes(title, heading, values, [*notes, *self._cautions()]) if self.shows_values else None
        surround = Surround(
            self.frame, self.words, self.width, bar_scale, self.scale_bar, full, self._brief_lines()
        )
        self._composed = _Composed(body, surround, title or plain(heading), [heading, *notes])
        return self.bind(surround.whole(body), self._composed.title, self._composed.description)

    def pages(self) -> list[Sheet] | None:
        """The last `sheet` in pages of the frame's height. None if it cannot be."""
        assert self._composed
        body, surround, title, description = self._composed
        sheets = [self.bind(page, title, description) for page in surround.pages(body) or ()]
        return sheets if sheets and all(sheet.height <= self.frame.height for sheet in sheets) else None

    def _brief_lines(self) -> list[Text]:
        if self.options.notes != "brief" or not self._solution:
            return []
        results = self.brief or summary.results(self.words, self._solution)
        if self.elastic_sum:
            results = listed(self.words, *self.elastic_sum)
        return [line for line in (results, *self._cautions()) if line]

    def _cautions(self) -> list[Text]:
        warnings = self._solution.warnings if self._solution else ()
        unsaid = [warning for warning in warnings if warning.code not in self.shown_otherwise]
        if not self.shows_values:
            unsaid = [warning for warning in unsaid if warning.code in _SAID_IN_BRIEF]
        return [self.words("figure.caution", message=phrase_of(warning)) for warning in unsaid]

    def bind(self, content: Block, title: str, description: Sequence[Text]) -> Sheet:
        """Finished content as a sheet, with its margin and metadata. A subclass's `sheet` ends with this."""
        box = content.box.grown(MARGIN)
        height = min(math.ceil(box.height), max(box.height, self.frame.height))
        marks = content.flattened(complex(-box.left, height - box.top))
        painted = tuple(sorted(marks, key=lambda mark: (depth(mark), mark.step)))
        said = " ".join(plain(text).rstrip(".") + "." for text in description)
        said += summary.forces(self.words, self._solution) if self._solution else ""
        width, style, lang = round(box.width, 3), self.options.style, self.options.lang
        scale = self.scale and self.stated(self.scale)
        sheet = Sheet(width, round(height, 3), painted, scale, style, lang, title, said, self._source())
        return structs.replace(sheet, units=current_system().name)

    def _source(self) -> str:
        """The problem and the drawing's options as JSON, from which the figure can be drawn again."""
        if not self._solution:
            return ""
        problem = self._solution.problem
        document = problem.to_dict() | {"drawing": as_table(self._asked)}
        if "measured" in document:
            document["measured"] = relettered(document["measured"], problem.drawing, self._asked)
        return json.dumps(document, ensure_ascii=False)
