"""What all figures share: the choice of scale, and the sheet with its heading, scale bar and notes."""

import json
import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from msgspec import structs

from poncelet.errors import InputError, Notice, phrase_of
from poncelet.figures.layout import columns, scales
from poncelet.figures.layout.frame import MARGIN, TEXT_BLOCK, Frame
from poncelet.figures.layout.pages import paginated
from poncelet.figures.layout.view import MM_IN_METRE
from poncelet.problem.model import DrawingOptions
from poncelet.sheet import blocks
from poncelet.sheet.blocks import Block
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.marks import Sheet, depth
from poncelet.sheet.style import BODY, SMALL
from poncelet.statics.results import SideResult, Solution, sides_of
from poncelet.words import Words, listed
from poncelet.words.text import Text, bold, literal, plain

# In mm:
LOWEST_WALL = 25.0  # on a lower one the construction cannot be read; a narrow sheet allows less in proportion
TALLEST_DRAWING = 165.0
_TINIEST_WALL = 4.0  # a promised size that needs a lower one is refused
_A0_LENGTH = 1189.0  # a sheet whose size is not promised grows this far to keep the wall legible
_LARGEST_SHEET = 5000.0  # a scale that asks for more is taken for a slip
_LANDSCAPE = 240  # on a wider sheet the control bar shares the heading's row
_LETTER_ROOM = 6  # that the letters add to a drawing's width, at least
_SPARE_WIDTH = 4  # for the labels on a widened sheet
_HEADING_GAP = 6  # between the heading and the scale bar, and between the drawing and notes beside it
_NARROWEST_HEADING = 55  # with less room beside the scale bar, the heading goes over it
_LONGEST_SCALE_BAR = 36
_FOOT = 8  # that the scale bar takes under a bare drawing
_GAP = 1.6  # between the parts of a sheet
_WIDTH_ROUNDING = 1e-6  # a drawing that just fills the sheet does not widen it

_TITLE_SIZE = BODY + 0.3
_BAR_SHARE = 0.3  # of a narrow sheet's width
_LEAST_SHRINKING = 1.001  # so that the search always moves on to another scale

Painter = Callable[[float], Sequence[Canvas]]
"""Draws a figure's panels at 1:scale."""


class DoesNotFit(Exception):
    """The drawing is larger than the size that was promised."""


class _Content(NamedTuple):
    """What `sheet` was given, kept for `pages`."""

    body: Block
    title: str  # the user's
    heading: Text
    values: Sequence[Block]
    notes: Sequence[Text]
    bar_scale: float | None


class Composer:
    """One figure being composed. Its scales and sizes are those before the frame's zoom."""

    def __init__(
        self, options: DrawingOptions, solution: Solution | None = None, frame: Frame | None = None
    ) -> None:
        self.frame = frame = frame or Frame()
        self.options = structs.replace(options, scale=options.scale and options.scale * frame.zoom)
        self.words = Words(options.lang)
        self.warnings: list[Notice] = []
        self.shown_otherwise: set[str] = set()  # codes of warnings that the figure itself spells out
        self.brief: Text = ()  # the line of results, if it is not that of the sides' forces
        self.scale: float | None = None
        self.width = frame.width - 2 * MARGIN  # of the drawings
        if frame.side_notes:
            self.width -= frame.side_notes + _HEADING_GAP
        self.smallest_legible = math.inf  # scale
        self.wall_height = math.inf  # on the paper
        self._asked, self._solution = options, solution
        self._content: _Content | None = None

    @property
    def shows_values(self) -> bool:
        """False for a bare or brief figure, which leaves out its tables of values and its remarks too."""
        return self.options.notes == "full"

    @property
    def lowest_wall(self) -> float:
        return LOWEST_WALL * min(self.frame.width / TEXT_BLOCK, 1)

    @property
    def is_legible(self) -> bool:
        return self.scale is None or self.scale <= self.smallest_legible

    @property
    def body_height(self) -> float:
        return self._content.body.box.height if self._content else 0.0

    def tallest(self, usual: float = TALLEST_DRAWING) -> float:
        """The height that a drawing may take: what looks best in a text block, or all of a size asked for."""
        return self.frame.height - 2 * MARGIN - _FOOT if self.frame.promised else usual

    def stated(self, scale: float) -> float:
        """A scale as it is on the finished sheet."""
        return float(f"{scale / self.frame.zoom:.12g}")

    def canvas(self) -> Canvas:
        return Canvas(mono=self.options.style == "mono")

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
            if max(_extent(canvases)) > _LARGEST_SHEET and not self.frame.promised:
                fitting = self.largest_scale(paint, wall, width, height, span)[0]
                raise InputError("sheet-too-large", "drawing.scale", scale=scale, fitting=fitting)
        else:
            scale, canvases = self.largest_scale(paint, wall, width, height, span, self.frame.least_scale)
        self.scale, self.smallest_legible = scale, self._smallest_legible(wall)
        self.wall_height = MM_IN_METRE * wall / scale
        return scale, canvases

    def largest_scale(
        self, paint: Painter, wall: float, width: float, height: float, span: float = 0, least: float = 0
    ) -> tuple[float, Sequence[Canvas]]:
        """No larger than 1:`least`. `wall` metres stay legible even if the sheet must grow, where it may.

        `span` is a width in metres that the drawing is known to reach, and saves trying larger scales.
        """
        width, smallest = width or self.width, self._smallest_legible(wall)
        scale = self._ruler_scale(MM_IN_METRE * max(wall / height, span / (width - _LETTER_ROOM)))
        scale = max(min(scale, smallest), self._ruler_scale(least) if least else 0)
        while True:
            if self.frame.promised and MM_IN_METRE * wall / scale < _TINIEST_WALL:
                raise DoesNotFit
            canvases = paint(scale)
            across, up = _extent(canvases)
            if scale < smallest:
                excess = max(across / width, up / height)
            elif self.frame.promised:
                excess = max(across / self.width, up / self.tallest())
            else:
                excess = max(across, up) / _A0_LENGTH
            if excess <= 1:
                return scale, canvases
            # Letters and arrows do not shrink with the scale, so no scale short of this one can fit.
            following = self._ruler_scale(scale * max(excess, _LEAST_SHRINKING))
            scale = min(following, smallest) if scale < smallest else following

    def _ruler_scale(self, least: float) -> float:
        return next(scales.ruler_scales(least / self.frame.zoom)) * self.frame.zoom

    def _smallest_legible(self, wall: float) -> float:
        zoom = self.frame.zoom
        return scales.ruler_scale_within(MM_IN_METRE * wall / self.lowest_wall / zoom) * zoom

    def finish(self, canvases: Sequence[Canvas], width: float = 0) -> list[Block]:
        """Place the labels. The sheet widens for a drawing that it cannot hold, if it may."""
        needed = _extent(canvases)[0]
        if needed > self.width + _WIDTH_ROUNDING:
            if self.frame.promised:
                raise DoesNotFit
            self.width = math.ceil(needed + 2 * MARGIN + _SPARE_WIDTH) - 2 * MARGIN
            if not self.options.scale:
                self.warnings = [Notice("wide-figure", width=self.width + 2 * MARGIN)]
        return [canvas.finish(width if needed <= width else self.width) for canvas in canvases]

    def column(self, heading: str, lines: Sequence[Text]) -> Block:
        """A headed list of values."""
        return columns.column(self.words(heading), lines, self.width)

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
        self._content = _Content(body, title, heading, values, notes, bar_scale)
        if self.frame.side_notes or not self.shows_values:
            return self._bound(self._with_foot(blocks.stack([body, *self._under()], _GAP), ()))
        bars, last = self._bars(bar_scale), []
        if self.width <= _LANDSCAPE and self._has_control_bar:
            last = [bars.pop()]
        rule = [blocks.space(height=1.5), blocks.rule(self.width)]
        return self._bound(blocks.stack([body, *rule, *self._notes(self.width, bars), *last], _GAP))

    def _under(self) -> list[Block]:
        """What stands between the body and the foot, on a sheet that has one."""
        if self.shows_values and not self.frame.side_notes:
            return [blocks.stack([blocks.rule(self.width), *self._notes(self.width, [])], _GAP)]
        results = self.brief or self._results()
        return [blocks.paragraph(results, self.width)] if results and self.options.notes == "brief" else []

    def pages(self) -> list[Sheet] | None:
        """The last `sheet` in pages of the frame's height, each with its scale bar. None if it cannot be."""
        content = self._content
        assert content
        foot = self._foot(self.words("figure.page", number=1, count=1)).box.height + _GAP
        whole = blocks.stack([content.body, *self._under()], 2 * _GAP)
        parts = paginated(whole, self.frame.height - 2 * MARGIN - foot)
        if not parts:
            return None
        numbers = [self.words("figure.page", number=n, count=len(parts)) for n in range(1, len(parts) + 1)]
        sheets = [self._bound(self._with_foot(*page)) for page in zip(parts, numbers, strict=True)]
        return sheets if all(sheet.height <= self.frame.height for sheet in sheets) else None

    @property
    def _has_control_bar(self) -> bool:
        return self.frame.paper is not None and self.frame.zoom == 1

    def _bars(self, scale: float | None) -> list[Block]:
        bars = [self.scale_bar(scale)] if scale else []
        return [*bars, scales.control_bar(self.words)] if self._has_control_bar else bars

    def _foot(self, page: Text) -> Block:
        """The page's number, and the bars."""
        assert self._content
        parts = [blocks.text_line(page, SMALL, "grey")] if page else []
        parts += self._bars(self._content.bar_scale)
        return blocks.flow(parts, self.width) if parts else blocks.space()

    def _with_foot(self, body: Block, page: Text) -> Block:
        """And with the notes beside it, if that is their place."""
        whole = blocks.stack(
            [blocks.stack([blocks.space(self.width), body]), self._foot(page)], _GAP, align=1
        )
        if not self.frame.side_notes:
            return whole
        return blocks.row(
            [whole, blocks.stack(self._notes(self.frame.side_notes, []), _GAP)], _HEADING_GAP, 0.5
        )

    def _notes(self, width: float, bars: Sequence[Block]) -> list[Block]:
        content = self._content
        assert content
        parts = [self._heading(width, content.title, content.heading, bars)]
        if content.values:
            parts.append(columns.packed(content.values, width))
        remarks = [*content.notes, *self._cautions()]
        if remarks:
            parts.append(blocks.stack([blocks.paragraph(remark, width, SMALL) for remark in remarks]))
        return parts

    def _heading(self, width: float, title: str, heading: Text, bars: Sequence[Block]) -> Block:
        """The user's title over the figure's heading, with the bars at the right edge or under them."""
        lines = [(bold(heading), _TITLE_SIZE)]
        if title:
            lines = [(literal(title, bold=True), _TITLE_SIZE), (heading, BODY)]
        bar = blocks.stack([blocks.space(height=0.4), *bars], 0.5, align=1)
        room = width - bar.box.width - _HEADING_GAP
        if room < _NARROWEST_HEADING or not bars:
            return blocks.stack([*(blocks.paragraph(text, width, size) for text, size in lines), bar])
        names = blocks.stack([blocks.paragraph(text, room, size) for text, size in lines])
        return blocks.row([names, bar], width - names.box.width - bar.box.width)

    def _cautions(self) -> list[Text]:
        warnings = self._solution.warnings if self._solution else ()
        unsaid = [warning for warning in warnings if warning.code not in self.shown_otherwise]
        return [self.words("figure.caution", message=phrase_of(warning)) for warning in unsaid]

    def scale_bar(self, scale: float) -> Block:
        longest = min(_LONGEST_SCALE_BAR, _BAR_SHARE * self.width)
        return scales.scale_bar(self.words, scale, self.stated(scale), longest)

    def _bound(self, block: Block) -> Sheet:
        content = self._content
        assert content
        return self.bind(block, content.title or plain(content.heading), [content.heading, *content.notes])

    def bind(self, content: Block, title: str, description: Sequence[Text]) -> Sheet:
        """Finished content as a sheet, with its margin and metadata. A subclass's `sheet` ends with this."""
        box = content.box.grown(MARGIN)
        height = min(math.ceil(box.height), max(box.height, self.frame.height))
        marks = content.flattened(complex(-box.left, height - box.top))
        painted = tuple(sorted(marks, key=lambda mark: (depth(mark), mark.step)))
        summary = " ".join(plain(text).rstrip(".") + "." for text in description) + self._forces()
        width, style, lang = round(box.width, 3), self.options.style, self.options.lang
        scale = self.scale and self.stated(self.scale)
        return Sheet(width, round(height, 3), painted, scale, style, lang, title, summary, self._source())

    def _source(self) -> str:
        """The problem and the drawing's options as JSON, from which the figure can be drawn again."""
        if not self._solution:
            return ""
        drawing = {key: value for key, value in structs.asdict(self._asked).items() if value}
        for key in ("text", "notes"):
            if drawing[key] == getattr(DrawingOptions(), key):
                del drawing[key]
        return json.dumps(self._solution.problem.to_dict() | {"drawing": drawing}, ensure_ascii=False)

    def _results(self) -> Text:
        """Each side's force, and where it acts."""
        sides = sides_of(self._solution) if self._solution else {}
        found = []
        for side, result in sides.items():
            found.append(self._force(side, result))
            if result.height_of_action is not None and not result.water_force:
                found.append(self.words("found.height", value=result.height_of_action))
        return listed(self.words, *found)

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
