"""A sheet as DXF: model space in metres or feet, with true arcs, editable text and a layer a kind of mark."""

import io
import re
from collections.abc import Iterator
from contextlib import contextmanager
from threading import Lock
from typing import Any

from poncelet.extras import require
from poncelet.sheet.marks import Arc, Dot, Fill, Label, Mark, Sheet, Stroke, polar
from poncelet.sheet.style import DOT_RIM, FINE, Pen, colour
from poncelet.sheet.text import glyphs
from poncelet.words.text import Run
from poncelet.words.units import SYSTEMS

_METRES, _FEET, _MIDDLE_LEFT = 6, 2, 4
_FOREGROUND = 7  # black on a light screen and white on a dark one
_LINE_WEIGHTS = (5, 9, 13, 15, 18, 20, 25, 30, 35, 40, 50, 53, 60, 70, 80, 90, 100, 120, 140, 200)
# Every CAD program has this font or its double, and it is narrower than the one the labels are placed for.
_STYLE, _FAMILY, _FONT_FILE = "PONCELET", "Times New Roman", "times.ttf"
_CAP_HEIGHT = 0.66  # CAD sizes type by its capitals
# A brace after a backslash or a percent sign keeps it from starting \U+0041, %%c or a field.
_ESCAPES = str.maketrans({"\\": r"{\\}", "{": r"\{", "}": r"\}", "^": "^ ", "%": "{%}"})
_OPTIONS_LOCK = Lock()


def write_dxf(sheet: Sheet) -> bytes:
    ezdxf = require("ezdxf", "dxf")
    with _without_dates(ezdxf):
        document = ezdxf.new("R2013", units=_FEET if SYSTEMS[sheet.units].in_feet else _METRES)
        document.styles.add(_STYLE, font=_FONT_FILE).set_extended_font_data(_FAMILY)
        draughtsman = _Draughtsman(document, sheet)
        for mark in sheet.marks:
            draughtsman.add(mark)
        draughtsman.frame()
        document.header["$LWDISPLAY"] = 1
        # Left to ezdxf, the classes come in the order of a set, which differs from run to run.
        for kind in sorted(document.entitydb.dxf_types_in_use()):
            document.classes.add_class(kind)
        stream = io.StringIO()
        document.write(stream)
    return stream.getvalue().encode()


@contextmanager
def _without_dates(ezdxf: Any) -> Iterator[None]:
    """ezdxf stamps a file with the time and random ids unless this global option is set."""
    with _OPTIONS_LOCK:
        before = ezdxf.options.write_fixed_meta_data_for_testing
        ezdxf.options.write_fixed_meta_data_for_testing = True
        try:
            yield
        finally:
            ezdxf.options.write_fixed_meta_data_for_testing = before


class _Draughtsman:
    def __init__(self, document: Any, sheet: Sheet) -> None:
        self._document, self._space, self._sheet = document, document.modelspace(), sheet
        self._length = (sheet.scale or 1) / SYSTEMS[sheet.units].millimetres  # in a millimetre of paper
        tops = (mark.at for mark in sheet.marks if isinstance(mark, Dot) and mark.name in ("A", "A1"))
        self._origin = next(tops, 0j)
        self._layers: dict[str, dict[str, Any]] = {}

    def add(self, mark: Mark) -> None:
        if isinstance(mark, Stroke):
            self._stroke(mark)
        elif isinstance(mark, Arc):
            self._arc(mark)
        elif isinstance(mark, Fill):
            self._fill(mark)
        elif isinstance(mark, Dot):
            look = self._look(Pen(DOT_RIM, mark.ink, "points"))
            self._space.add_circle(self._at(mark.at), mark.radius * self._length, look)
        else:
            self._label(mark)

    def frame(self) -> None:
        """Open the file on the whole sheet."""
        corner = complex(self._sheet.width, self._sheet.height)
        self._space.reset_extents((*self._at(0j), 0), (*self._at(corner), 0))
        self._space.reset_limits(self._at(0j), self._at(corner))
        self._document.set_modelspace_vport(1.05 * corner.imag * self._length, self._at(corner / 2))

    def _at(self, point: complex) -> tuple[float, float]:
        place = (point - self._origin) * self._length
        return round(place.real, 9) + 0.0, round(place.imag, 9) + 0.0

    def _stroke(self, stroke: Stroke) -> None:
        look = self._look(stroke.pen)
        for path in stroke.paths:
            points = [self._at(point) for point in path]
            if len(points) == 2:
                self._space.add_line(*points, look)
            elif len(points) > 2:
                closed = points[0] == points[-1]
                self._space.add_lwpolyline(points[:-1] if closed else points, close=closed, dxfattribs=look)

    def _arc(self, arc: Arc) -> None:
        centre, radius, look = self._at(arc.centre), arc.radius * self._length, self._look(arc.pen)
        if arc.sweep >= 360:
            self._space.add_circle(centre, radius, look)
        elif arc.sweep > 1e-9:  # CAD draws an arc with no sweep as a whole circle
            self._space.add_arc(
                centre, radius, arc.start % 360, (arc.start + arc.sweep) % 360, dxfattribs=look
            )

    def _fill(self, fill: Fill) -> None:
        layer = (fill.name or fill.layer) + "-enlarged" * (fill.enlarged != 1)
        look = self._look(Pen(FINE, fill.ink, layer))
        hatch = self._space.add_hatch(look.get("color", 256), look)
        hatch.paths.add_polyline_path([self._at(point) for point in fill.points])

    def _label(self, label: Label) -> None:
        height = _CAP_HEIGHT * label.size
        pieces = glyphs.set_text(label.text, label.size).pieces
        self._space.add_mtext(
            r"\A1;" + "".join(_formatted(piece.run, piece.size / label.size) for piece in pieces),
            self._look(Pen(FINE, label.ink, "text"))
            | {
                "style": _STYLE,
                # A subscript makes its line taller, but leaves its middle where it was.
                "insert": self._at(label.at + polar(height / 2, label.angle + 90)),
                "attachment_point": _MIDDLE_LEFT,
                "char_height": height * self._length,
                "rotation": label.angle,
            },
        )

    def _look(self, pen: Pen) -> dict[str, Any]:
        """A layer looks like its first mark, and the others state only how they differ."""
        name = pen.layer.upper() + "-DASHED" * bool(pen.dash)
        ink = 0 if pen.ink == "black" else int(colour(pen.ink, self._sheet.style)[1:], 16)
        look = {
            "lineweight": min(_LINE_WEIGHTS, key=lambda weight: abs(weight - 100 * pen.width)),
            "linetype": self._line_type(pen.dash),
            "true_color": ink or None,
        }
        if name not in self._layers:
            self._layers[name] = look
            self._document.layers.add(name, color=_FOREGROUND, **look)
        own = {key: value for key, value in look.items() if value != self._layers[name][key]}
        if "true_color" in own and not ink:
            del own["true_color"]
            own["color"] = _FOREGROUND
        return {"layer": name, **own}

    def _line_type(self, dash: tuple[float, ...]) -> str:
        if not dash:
            return "Continuous"
        name = "DASH_" + "_".join(f"{10 * length:.0f}" for length in dash)
        if name not in self._document.linetypes:
            lengths = [length * self._length * (-1) ** n for n, length in enumerate(dash)]
            self._document.linetypes.add(name, [sum(dash) * self._length, *lengths])
        return name


def _formatted(run: Run, ratio: float) -> str:
    codes = rf"\f{_FAMILY}|b{run.bold:d}|i{run.italic:d};" if run.bold or run.italic else ""
    if run.subscript:
        # A subscript is the lower half of a stack, which has escapes of its own.
        lower = re.sub(r"[\\{};/#%]", r"\\\g<0>", run.text).replace("^", r"\^ ")
        return rf"{{{codes}\H{ratio:.2f}x;\S^ {lower};}}"
    words = run.text.translate(_ESCAPES)
    return f"{{{codes}{words}}}" if codes else words
