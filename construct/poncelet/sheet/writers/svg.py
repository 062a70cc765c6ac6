"""A sheet as SVG, in the few elements that every viewer draws alike and that are safe to share a page.

It is written as plain strings: an element tree took longer than all the rest of the writer.
"""

from collections.abc import Iterable, Sequence
from functools import cache, lru_cache
from html import escape
from itertools import groupby

from poncelet.sheet.marks import Arc, Dot, Fill, Label, Sheet, Stroke
from poncelet.sheet.style import DOT_RADIUS, DOT_RIM, Pen, colour
from poncelet.sheet.text import glyphs
from poncelet.words.text import Text, plain

_POINT = "%.3f,%.3f"
_FAMILIES = f"'{glyphs.FAMILY}', 'Source Serif Pro', 'Times New Roman', serif"


def write_svg(sheet: Sheet, *, live_text: bool = False, family: str = _FAMILIES) -> str:
    """`family` is for live text, and for the letters that our font lacks."""
    return "".join(_parts(sheet, live_text, family))


def encode_svg(sheet: Sheet, *, live_text: bool = False) -> bytes:
    """Part by part, because most parts are ASCII and need only be copied."""
    return b"".join(map(str.encode, _parts(sheet, live_text, _FAMILIES)))


def _parts(sheet: Sheet, live_text: bool, family: str) -> list[str]:
    width, height = _number(sheet.width), _number(sheet.height)
    scale = f' data-scale="{sheet.scale:.12g}"' if sheet.scale else ""
    lines = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}mm" height="{height}mm"'
        f' viewBox="0 0 {width} {height}"{scale} role="img" xml:lang="{sheet.lang}"'
        ' stroke-linecap="round" stroke-linejoin="round">',
        f"<title>{escape(sheet.title, quote=False)}</title>",
        f"<desc>{escape(sheet.description, quote=False)}</desc>",
    ]
    if sheet.source:
        lines.append(f"<metadata>{escape(sheet.source, quote=False)}</metadata>")
    lines.append(f'<rect width="{width}" height="{height}" fill="#ffffff"/>')
    painter, parts = _Painter(sheet, live_text, family), ["\n".join(lines)]
    for step, marks in groupby(sheet.marks, key=lambda mark: mark.step):
        parts.append(f'\n<g data-step="{step}">\n' if step else "\n<g>\n")
        for mark in marks:
            parts += painter.label(mark) if isinstance(mark, Label) else (painter.shape(mark), "\n")
        parts.append("</g>")
    return [*parts, "\n</svg>\n"]


def _number(value: float) -> str:
    return f"{round(value, 3) + 0.0:.9g}"


class _Painter:
    def __init__(self, sheet: Sheet, live_text: bool, family: str) -> None:
        self._family = family
        self._height, self._style, self._live_text = sheet.height, sheet.style, live_text

    def shape(self, mark: Stroke | Arc | Fill | Dot) -> str:
        if isinstance(mark, Stroke | Arc):
            return f'<path {_pen(mark.pen, self._style)} d="{self._route(mark)}"/>'
        ink = colour(mark.ink, self._style)
        if isinstance(mark, Dot):
            named = f'data-point="{escape(mark.name)}" ' if mark.name else ""
            place = f'cx="{mark.at.real:.3f}" cy="{self._height - mark.at.imag:.3f}" r="{DOT_RADIUS}"'
            return f'<circle {named}{place} fill="#ffffff" stroke="{ink}" stroke-width="{DOT_RIM}"/>'
        return self._polygon(mark, ink)

    def _polygon(self, fill: Fill, ink: str) -> str:
        if not fill.name:
            return f'<polygon points="{self._points(fill.points)}" fill="{ink}"/>'
        # A named polygon is there to be measured, however small it is, and always by the root's scale.
        times = fill.enlarged
        points = " ".join(
            f"{point.real / times:.6f},{(self._height - point.imag) / times:.6f}" for point in fill.points
        )
        transform = f' transform="scale({times:.12g})"' if times != 1 else ""
        return f'<polygon data-name="{fill.name}" points="{points}"{transform} fill="{ink}"/>'

    def _points(self, points: Sequence[complex]) -> str:
        return self._filled_in(" ".join([_POINT] * len(points)), [points])

    def _filled_in(self, template: str, paths: Iterable[Sequence[complex]]) -> str:
        top = self._height
        return template % tuple([xy for path in paths for at in path for xy in (at.real, top - at.imag)])

    def _route(self, mark: Stroke | Arc) -> str:
        if isinstance(mark, Stroke):
            return self._filled_in("".join([_polyline(len(path)) for path in mark.paths]), mark.paths)
        # In parts, because one SVG arc cannot close, and is ill-defined near 180°.
        bend, parts = f"A{mark.radius:.3f},{mark.radius:.3f} 0 0 0 ", 1 + int(mark.sweep // 120)
        return "M" + self._points([mark.at(n / parts) for n in range(parts + 1)]).replace(" ", bend)

    def label(self, label: Label) -> tuple[str, ...]:
        place = f"translate({self._points([label.at])})"
        if label.angle:
            place += f" rotate({_number(-label.angle)})"
        name, lettering = _lettering(label.text, label.size, self._live_text, self._family)
        ink = colour(label.ink, self._style)
        return f'<g class="label" aria-label="{name}" transform="{place}" fill="{ink}">', lettering, "</g>\n"


@lru_cache(maxsize=64)
def _polyline(count: int) -> str:
    return f"M{_POINT}L" + " ".join([_POINT] * (count - 1)) if count > 1 else "M" + _POINT * count


@cache
def _pen(pen: Pen, style: str) -> str:
    kind = 'class="hatch" ' if pen.layer == "hatch" else ""
    dashes = f' stroke-dasharray="{" ".join(map(str, pen.dash))}" stroke-linecap="butt"' if pen.dash else ""
    return f'{kind}fill="none" stroke="{colour(pen.ink, style)}" stroke-width="{pen.width}"{dashes}'


@lru_cache(maxsize=256)
def _lettering(text: Text, size: float, live: bool, family: str) -> tuple[str, str]:
    """A label's plain text, and the elements that show it."""
    name, pieces = escape(plain(text)), glyphs.set_text(text, size).pieces
    if live:
        return name, _live(pieces, family)
    route = "".join([_outlines(piece, size) for piece in pieces])
    outlined = f'<path transform="scale({size / glyphs.EM:.6g})" d="{route}"/>' if route else ""
    return name, outlined + "".join([_live([piece], family) for piece in pieces if piece.glyphs is None])


def _live(pieces: Sequence[glyphs.Piece], family: str) -> str:
    """Text that flows, so that it can be edited and stays whole in another font."""
    spans, drop = "", 0.0
    for piece in pieces:
        style = f' dy="{_number(piece.drop - drop)}"' if piece.drop != drop else ""
        style += ' font-style="italic"' * piece.run.italic + ' font-weight="600"' * piece.run.bold
        spans += (
            f'<tspan font-size="{_number(piece.size)}"{style}>{escape(piece.run.text, quote=False)}</tspan>'
        )
        drop = piece.drop
    return f'<text x="{_number(pieces[0].x)}" font-family="{family}" xml:space="preserve">{spans}</text>'


@lru_cache(maxsize=256)
def _outlines(piece: glyphs.Piece, size: float) -> str:
    """In thousandths of the label's `size`."""
    ratio, italic, bold = piece.size / size, piece.run.italic, piece.run.bold
    left, low = piece.x / size * glyphs.EM + 0.5, piece.drop / size * glyphs.EM + 0.5
    return "".join([_glyph(glyph, italic, bold, ratio, left, low) for glyph in piece.glyphs or ()])


@lru_cache(maxsize=2048)
def _glyph(glyph: glyphs.Glyph, italic: bool, bold: bool, ratio: float, left: float, low: float) -> str:
    """Lines that differ only in their digits have most of their glyphs in the same places."""
    number, across, up = glyph
    across, down = int(left + across * ratio), int(low - up * ratio)
    return "".join(
        [f"M{across + x} {down + y}{route}" for x, y, route in _contours(italic, bold, number, ratio)]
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
