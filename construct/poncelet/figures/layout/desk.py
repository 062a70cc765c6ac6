"""What a figure is planned with: its words, its options and its room. A figure only reads it."""

from collections.abc import Sequence
from typing import Final

from msgspec import structs

from poncelet.figures.layout import columns, scales
from poncelet.figures.layout.frame import Frame
from poncelet.problem.model import DrawingOptions, LabelEdit
from poncelet.sheet.blocks import Block
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.labels.hand import Edit, Hand, Remark
from poncelet.sheet.labels.names import LINES
from poncelet.words import Words
from poncelet.words.text import Text, with_symbols

TALLEST_DRAWING = 165.0  # mm
_LONGEST_SCALE_BAR = 36  # mm
_BAR_SHARE = 0.3  # of a narrow sheet's width


class Desk:
    """Its scales and sizes are those before the frame's zoom.

    in_report: the text round the figure gives the values, but not the working of the drawing
    soil_only: the drawing leaves out the elastic loads, whose part the sheet adds
    """

    def __init__(
        self,
        options: DrawingOptions,
        frame: Frame | None = None,
        *,
        in_report: bool = False,
        soil_only: bool = False,
        hand: Hand | None = None,
    ) -> None:
        frame = frame or Frame()
        self.frame: Final = frame
        self.options: Final = structs.replace(options, scale=options.scale and options.scale * frame.zoom)
        self.words: Final = Words(options.lang)
        self.hand = hand or hand_of(options, frame.zoom)
        self.width: Final = frame.drawing_width
        self.in_report, self.soil_only = in_report, soil_only

    @property
    def has_notes(self) -> bool:
        """False for a bare or brief figure, which leaves out its tables of values and its remarks too."""
        return self.options.notes == "full"

    @property
    def notes_width(self) -> float:
        """The room across for the values, which may stand beside the drawing."""
        return self.frame.side_notes or self.width

    @property
    def lowest_wall(self) -> float:
        return self.frame.lowest_wall

    def tallest(self, usual: float = TALLEST_DRAWING) -> float:
        """The height that a drawing may take: what looks best in a text block, or all of a size asked for."""
        return self.frame.drawing_height if self.frame.promised else usual

    def stated(self, scale: float) -> float:
        """A scale as it is on the finished sheet."""
        return float(f"{scale / self.frame.zoom:.12g}")

    def canvas(self) -> Canvas:
        return Canvas(mono=self.options.style == "mono", hand=self.hand, lang=self.options.lang)

    def column(self, heading: str, lines: Sequence[Text]) -> Block:
        """A headed list of values."""
        return columns.column(self.words(heading), lines, self.width)

    def scale_bar(self, scale: float) -> Block:
        longest = min(_LONGEST_SCALE_BAR, _BAR_SHARE * self.width)
        bar = scales.scale_bar(self.words, scale, self.stated(scale), longest)
        if bar.box.width > self.width:  # a scale in inches takes more words
            return scales.scale_bar(self.words, scale, self.stated(scale), longest / 3)
        return bar


def hand_of(options: DrawingOptions, zoom: float) -> Hand:
    """Shifts are in millimetres of the finished sheet, which is magnified `zoom` times."""

    def edit(asked: LabelEdit) -> Edit:
        return Edit(asked.hidden, with_symbols(asked.text), asked.shift / zoom)

    ours = {shown: letter for letter, shown in options.renaming}
    remarks = []
    for note in options.note:
        at = note.at
        if isinstance(at, str):
            at = ours.get(at) or ours.get(at[0], at[0]) + at[1:]
        remarks.append(Remark(with_symbols(note.text), at))
    return Hand(
        {asked.name: edit(asked) for asked in options.labels}, remarks, LINES if options.terms else ()
    )
