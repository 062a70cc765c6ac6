"""A sheet as SVG, through svgwrite, in the few elements that every viewer draws alike and can share a page.

One unit is a millimetre of paper. The origin is the top left corner and y runs down, unlike the sheet's.
"""

from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from html import escape
from itertools import groupby
from typing import TextIO
from xml.etree.ElementTree import Element

import svgwrite
from svgwrite.base import BaseElement, Title
from svgwrite.container import Group
from svgwrite.path import Path
from svgwrite.shapes import Circle, Polygon
from svgwrite.text import Text, TSpan

from poncelet.sheet.marks import Arc, Dot, Fill, Label, Mark, Sheet, Stroke
from poncelet.sheet.style import Pen, colour
from poncelet.sheet.text import glyphs
from poncelet.words.text import composed, plain

_FAMILIES = f"'{glyphs.FAMILY}', 'Source Serif Pro', 'Times New Roman', serif"
_WHITE = "#ffffff"
_WIDEST_ARC = 120  # degrees: one SVG arc cannot close, and is ill-defined near 180°


def write_svg(sheet: Sheet, *, live_text: bool = False, family: str = _FAMILIES) -> str:
    return "".join(_markup(svg_drawing(sheet, live_text=live_text, family=family).get_xml()))


def encode_svg(sheet: Sheet, *, live_text: bool = False) -> bytes:
    """`write_svg` in UTF-8, encoded in pieces: one Greek letter would slow the encoding of all the rest."""
    return b"".join(map(str.encode, _markup(svg_drawing(sheet, live_text=live_text).get_xml())))


def _markup(element: Element) -> Iterator[str]:
    """As ElementTree writes it, in a third of the time: a route needs no search for characters to escape."""
    attributes = "".join(
        [f' {key}="{value if key == "d" else _escaped(value)}"' for key, value in element.items()]
    )
    if element.text or len(element):
        yield f"<{element.tag}{attributes}>{escape(element.text or '', quote=False)}"
        for child in element:
            yield from _markup(child)
        yield f"</{element.tag}>{element.tail or ''}"
    else:
        yield f"<{element.tag}{attributes} />{element.tail or ''}"


@lru_cache(maxsize=256)
def _escaped(value: str) -> str:
    return escape(value, quote=False).replace('"', "&quot;")


def svg_drawing(sheet: Sheet, *, live_text: bool = False, family: str = _FAMILIES) -> svgwrite.Drawing:
    """A new drawing, which shares nothing. `family` is for live text, and for letters that our font lacks."""
    width, height = _number(sheet.width), _number(sheet.height)
    # svgwrite's debug mode rejects data-* and aria-* attributes.
    drawing = _Drawing(size=(f"{width}mm", f"{height}mm"), viewBox=f"0 0 {width} {height}", debug=False)
    drawing.update({"role": "img", "xml:lang": sheet.lang})
    drawing.update({"stroke-linecap": "round", "stroke-linejoin": "round"})
    if sheet.scale:
        drawing["data-scale"] = f"{sheet.scale:.12g}"
    if sheet.units != "si":
        drawing["data-units"] = sheet.units
    drawing.set_desc(composed(sheet.title), composed(sheet.description))
    if sheet.source:
        drawing.add(_TextMetadata(sheet.source))
    drawing.add(drawing.rect(size=(width, height), fill=_WHITE))
    painter = _Painter(drawing, sheet, live_text, family)
    for step, marks in groupby(sheet.marks, key=lambda mark: mark.step):
        group = drawing.add(drawing.g(data_step=step or None))
        for mark in marks:
            group.add(painter.element(mark))
    return drawing


class _Drawing(svgwrite.Drawing):  # type: ignore[misc]
    """Written one mark a line, so that a change to a figure kept under version control is a small one."""

    def get_xml(self) -> Element:
        root: Element = super().get_xml()
        root[:] = [child for child in root if child.tag != "defs" or len(child)]
        for parent in (root, *root.findall("g")):
            parent.text = "\n"
            for child in parent:
                child.tail = "\n"
        root.tail = "\n"
        return root

    def write(self, fileobj: TextIO, pretty: bool = False, indent: int = 2) -> None:
        """It is readable as it is: `pretty` would indent the spans of a live label, and scatter them."""
        super().write(fileobj)


class _TextMetadata(Title):  # type: ignore[misc]
    """svgwrite's own metadata holds only elements."""

    elementname = "metadata"


def _number(value: float) -> str:
    return f"{round(value, 3) + 0.0:.9g}"


class _Painter:
    """Makes the element of each mark. Numbers go to svgwrite as text, since it would write all 17 digits."""

    def __init__(self, drawing: svgwrite.Drawing, sheet: Sheet, live_text: bool, family: str) -> None:
        self._drawing, self._live_text, self._family = drawing, live_text, family
        self._height, self._style = sheet.height, sheet.style

    def element(self, mark: Mark) -> BaseElement:
        match mark:
            case Stroke():
                return self._line("".join([self._polyline(path) for path in mark.paths]), mark.pen)
            case Arc():
                return self._line(self._arc(mark), mark.pen)
            case Fill():
                return self._polygon(mark)
            case Dot():
                return self._dot(mark)
            case Label():
                return self._label(mark)

    def _points(self, points: Sequence[complex]) -> list[str]:
        top = self._height
        return [f"{point.real:.3f},{top - point.imag:.3f}" for point in points]

    def _polyline(self, path: Sequence[complex]) -> str:
        start, *rest = self._points(path)
        return f"M{start}L{' '.join(rest)}" if rest else f"M{start}"

    def _arc(self, arc: Arc) -> str:
        parts = 1 + int(arc.sweep // _WIDEST_ARC)
        bend = f"A{arc.radius:.3f},{arc.radius:.3f} 0 0 0 "
        return "M" + bend.join(self._points([arc.at(n / parts) for n in range(parts + 1)]))

    def _line(self, route: str, pen: Pen) -> Path:
        path = Path(route, factory=self._drawing)
        path.attribs.update(_pen(pen, self._style))
        return path

    def _polygon(self, fill: Fill) -> Polygon:
        # A named polygon is there to be measured, however small it is, and always by the root's scale.
        times, form = (fill.enlarged, ".6f") if fill.name else (1, ".3f")
        points = [
            (format(point.real / times, form), format((self._height - point.imag) / times, form))
            for point in fill.points
        ]
        polygon = Polygon(points, factory=self._drawing, fill=colour(fill.ink, self._style))
        if fill.name:
            polygon["data-name"] = composed(fill.name)
        if times != 1:
            polygon["transform"] = f"scale({times:.12g})"
        return polygon

    def _dot(self, dot: Dot) -> Circle:
        centre = f"{dot.at.real:.3f}", f"{self._height - dot.at.imag:.3f}"
        circle = Circle(centre, dot.radius, factory=self._drawing, fill=_WHITE)
        circle.update({"stroke": colour(dot.ink, self._style), "stroke-width": dot.rim})
        if dot.name:
            circle["data-point"] = composed(dot.name)
        return circle

    def _label(self, label: Label) -> Group:
        place = f"translate({self._points([label.at])[0]})"
        if label.angle:
            place += f" rotate({_number(-label.angle)})"
        group = Group(factory=self._drawing)
        group.attribs.update({"transform": place, "fill": colour(label.ink, self._style), "class": "label"})
        group.attribs["aria-label"] = plain(label.text)
        if label.name:
            group.attribs["data-label"] = composed(label.name)
        pieces = glyphs.set_text(label.text, label.size).pieces
        if self._live_text:
            group.add(self._live(pieces))
            return group
        if route := "".join([_outlines(piece, label.size) for piece in pieces]):
            group.add(Path(route, factory=self._drawing, transform=f"scale({label.size / glyphs.EM:.6g})"))
        for piece in pieces:
            if piece.glyphs is None:
                group.add(self._live([piece]))
        return group

    def _live(self, pieces: Sequence[glyphs.Piece]) -> Text:
        """Text that flows, so that it can be edited and stays whole in another font."""
        text = Text("", x=[_number(pieces[0].x)], factory=self._drawing, font_family=self._family)
        text["xml:space"] = "preserve"
        drop = 0.0
        for piece in pieces:
            span = text.add(TSpan(piece.run.text, factory=self._drawing, font_size=_number(piece.size)))
            if piece.drop != drop:
                span["dy"] = _number(piece.drop - drop)
            if piece.run.italic:
                span["font-style"] = "italic"
            if piece.run.bold:
                span["font-weight"] = "600"
            drop = piece.drop
        return text


@cache
def _pen(pen: Pen, style: str) -> dict[str, str]:
    attributes = {"fill": "none", "stroke": colour(pen.ink, style), "stroke-width": str(pen.width)}
    if pen.layer == "hatch":
        attributes["class"] = "hatch"
    if pen.dash:
        attributes |= {"stroke-dasharray": " ".join(map(str, pen.dash)), "stroke-linecap": "butt"}
    return attributes


@lru_cache(maxsize=256)
def _outlines(piece: glyphs.Piece, size: float) -> str:
    """In thousandths of the label's `size`."""
    ratio, italic, bold = piece.size / size, piece.run.italic, piece.run.bold
    left, low = piece.x / size * glyphs.EM + 0.5, piece.drop / size * glyphs.EM + 0.5
    routes: list[str] = []
    for number, across, up in piece.glyphs or ():
        x, y = int(left + across * ratio), int(low - up * ratio)
        for start_x, start_y, route in _contours(italic, bold, number, ratio):
            routes.append(f"M{x + start_x} {y + start_y}{route}")
    return "".join(routes)


@cache
def _contours(italic: bool, bold: bool, index: int, ratio: float) -> list[tuple[int, int, str]]:
    """Each contour's start, and the rest of it in relative moves, which are the same wherever it stands."""
    contours = []
    for contour in glyphs.outline(italic, bold, index):
        segments = [[(round(p.real * ratio), round(-p.imag * ratio)) for p in segment] for segment in contour]
        (x, y), route = segments[0][0], ""
        for segment in segments[1:]:
            command = "l" if len(segment) == 1 else "q"
            route += command + " ".join([f"{px - x} {py - y}" for px, py in segment])
            x, y = segment[-1]
        contours.append((*segments[0][0], route.replace(" -", "-") + "z"))
    return contours
