"""A sheet as SVG, in the few elements that every viewer draws alike and that are safe to share a page."""

from collections.abc import Iterable
from functools import cache, lru_cache
from itertools import groupby
from xml.etree import ElementTree
from xml.etree.ElementTree import Element, SubElement

from poncelet.sheet import glyphs
from poncelet.sheet.marks import Arc, Dot, Fill, Label, Mark, Sheet, Stroke
from poncelet.sheet.style import DOT_RADIUS, DOT_RIM, colour
from poncelet.words.text import Text, plain

NAMESPACE = "http://www.w3.org/2000/svg"


def write_svg(sheet: Sheet, *, live_text: bool = False) -> str:
    width, height = _number(sheet.width), _number(sheet.height)
    root = Element("svg", xmlns=NAMESPACE, width=f"{width}mm", height=f"{height}mm")
    root.attrib |= {"viewBox": f"0 0 {width} {height}", "role": "img", "xml:lang": sheet.lang}
    if sheet.scale:
        root.set("data-scale", f"{sheet.scale:.12g}")
    root.attrib |= {"stroke-linecap": "round", "stroke-linejoin": "round"}
    SubElement(root, "title").text = sheet.title
    SubElement(root, "desc").text = sheet.description
    if sheet.source:
        SubElement(root, "metadata").text = sheet.source
    SubElement(root, "rect", width=width, height=height, fill="#ffffff")
    painter = _Painter(sheet, live_text)
    for step, marks in groupby(sheet.marks, key=lambda mark: mark.step):
        group = SubElement(root, "g", {"data-step": str(step)} if step else {})
        for mark in marks:
            group.append(painter.element(mark))
    for element in (root, *root.iterfind("g")):
        element.text = "\n"
        for child in element:
            child.tail = "\n"
    return ElementTree.tostring(root, encoding="unicode") + "\n"


def _number(value: float) -> str:
    return f"{round(value, 3) + 0.0:.9g}"


class _Painter:
    def __init__(self, sheet: Sheet, live_text: bool) -> None:
        self._height, self._style, self._live_text = sheet.height, sheet.style, live_text

    def element(self, mark: Mark) -> Element:
        if isinstance(mark, Label):
            return self._label(mark)
        if isinstance(mark, Fill):
            # A named polygon is there to be measured, however small or thin it is.
            points = self._points(mark.points, 6 if mark.name else 3)
            named = {"data-name": mark.name} if mark.name else {}
            return Element("polygon", named, points=points, fill=colour(mark.ink, self._style))
        if isinstance(mark, Dot):
            place = {"cx": _number(mark.at.real), "cy": _number(self._height - mark.at.imag)}
            rim = {"stroke": colour(mark.ink, self._style), "stroke-width": str(DOT_RIM)}
            named = {"data-point": mark.name} if mark.name else {}
            return Element("circle", named | place | {"r": str(DOT_RADIUS), "fill": "#ffffff"} | rim)
        return self._line(mark)

    def _points(self, points: Iterable[complex], places: int = 3) -> str:
        top = self._height
        return " ".join([f"{point.real:z.{places}f},{top - point.imag:z.{places}f}" for point in points])

    def _line(self, mark: Stroke | Arc) -> Element:
        if isinstance(mark, Arc):
            # In halves, because one SVG arc cannot close and is ill-defined near 180°.
            bend = f"A{mark.radius:.3f},{mark.radius:.3f} 0 0 0 "
            parts = 1 + int(mark.sweep // 120)
            route = "M" + bend.join(self._points([mark.at(n / parts)]) for n in range(parts + 1))
        else:
            route = "".join([f"M{self._points(path[:1])}L{self._points(path[1:])}" for path in mark.paths])
        pen = mark.pen
        element = Element("path", {"class": "hatch"} if pen.layer == "hatch" else {}, d=route, fill="none")
        element.attrib |= {"stroke": colour(pen.ink, self._style), "stroke-width": str(pen.width)}
        if pen.dash:
            element.attrib |= {"stroke-dasharray": " ".join(map(str, pen.dash)), "stroke-linecap": "butt"}
        return element

    def _label(self, label: Label) -> Element:
        place = f"translate({self._points([label.at])})"
        if label.angle:
            place += f" rotate({_number(-label.angle)})"
        group = Element("g", {"class": "label", "aria-label": plain(label.text)}, transform=place)
        group.set("fill", colour(label.ink, self._style))
        pieces = glyphs.set_text(label.text, label.size).pieces
        if self._live_text:
            group.append(_live(pieces))
            return group
        if route := _outlines(label.text, label.size):
            SubElement(group, "path", transform=f"scale({label.size / glyphs.EM:.6g})", d=route)
        group.extend([_live([piece]) for piece in pieces if piece.glyphs is None])
        return group


def _live(pieces: Iterable[glyphs.Piece]) -> Element:
    """Text that flows, so that it can be edited and stays whole in another font."""
    family = f"'{glyphs.FAMILY}', 'Source Serif Pro', 'Times New Roman', serif"
    text, drop = Element("text", {"font-family": family, "xml:space": "preserve"}), 0.0
    for piece in pieces:
        if not len(text):
            text.set("x", _number(piece.x))
        span = SubElement(text, "tspan", {"font-size": _number(piece.size)})
        span.text = piece.run.text
        if piece.drop != drop:
            span.set("dy", _number(piece.drop - drop))
            drop = piece.drop
        if piece.run.italic:
            span.set("font-style", "italic")
        if piece.run.bold:
            span.set("font-weight", "600")
    return text


@lru_cache(maxsize=1024)
def _outlines(text: Text, size: float) -> str:
    return "".join(
        [
            f"M{glyph.x + x} {y - glyph.y}{route}"
            for piece in glyphs.set_text(text, size).pieces
            for glyph in piece.glyphs or ()
            for x, y, route in _contours(glyph.italic, glyph.bold, glyph.index, glyph.ratio)
        ]
    )


@cache
def _contours(italic: bool, bold: bool, index: int, ratio: float) -> list[tuple[int, int, str]]:
    """Each contour's start, and the rest of it in relative moves, which are the same wherever it stands."""
    contours = []
    for contour in glyphs.outline(italic, bold, index):
        segments = [[(round(p.real * ratio), round(-p.imag * ratio)) for p in segment] for segment in contour]
        (x, y), route = segments[0][0], ""
        for segment in segments[1:]:
            route += "lq"[len(segment) - 1] + " ".join([f"{px - x} {py - y}" for px, py in segment])
            x, y = segment[-1]
        contours.append((*segments[0][0], route.replace(" -", "-") + "z"))
    return contours
