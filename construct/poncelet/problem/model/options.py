"""How the figure is to be drawn, and the report set out."""

from msgspec import Struct

LETTERINGS = {"handbook": (), "venkatramaiah": (("H", "E"), ("J", "F"), ("E", "G"), ("F", "L"))}


class LabelEdit(Struct, frozen=True):
    name: str
    hidden: bool = False
    text: str = ""
    shift: complex = 0j  # mm


class DrawingNote(Struct, frozen=True):
    text: str
    at: str | complex  # a point's letter as it is shown, or a place


class DrawingOptions(Struct, frozen=True):
    figure: str | None = None
    style: str = "colour"
    lang: str = "en"
    scale: float | None = None
    paper: str | None = None
    step: int | None = None
    text: str = "outlines"
    dpi: int | None = None
    width: float | None = None  # mm
    height: float | None = None
    notes: str = "full"
    page: int | None = None
    panels: bool | None = None  # None: only where one drawing of a broken wall could not be read
    letters: str | tuple[tuple[str, str], ...] = "handbook"
    digits: int | None = None
    labels: tuple[LabelEdit, ...] = ()
    note: tuple[DrawingNote, ...] = ()
    values: bool = True  # False: symbols only
    part: str | None = None
    trials: int | tuple[float, ...] | None = None  # how many of Culmann's planes, or their angles
    find: tuple[str, ...] = ()  # the task's questions, in the author's words
    symbols: tuple[tuple[str, str], ...] = ()  # a label's name, and the symbol to show for it

    @property
    def renaming(self) -> tuple[tuple[str, str], ...]:
        """Each of our letters that is shown as another, with that other."""
        return LETTERINGS[self.letters] if isinstance(self.letters, str) else self.letters

    @property
    def terms(self) -> str:
        """Whose names the lines take, if not ours."""
        return "venkatramaiah" if self.letters == "venkatramaiah" else ""


class ChartOptions(Struct, frozen=True):
    """The ``[chart]`` table."""

    x: str  # a key's field
    range: tuple[float, float]
    y: str  # a path in the result
    curves: tuple[str, tuple[float | str | bool, ...]] | None = None  # another key, and its value on each
    y_range: tuple[float, float] | None = None


class ReportOptions(Struct, frozen=True):
    """The ``[report]`` table."""

    project: str = ""
    number: str = ""
    revision: str = ""
    date: str = ""
    author: str = ""
    checker: str = ""
    remarks: tuple[str, ...] = ()  # one a paragraph
    paper: str | None = None
