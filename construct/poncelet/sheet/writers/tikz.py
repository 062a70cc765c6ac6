"""A sheet as a LaTeX document of one page, whose TikZ picture can be lifted out whole."""

from collections.abc import Iterator
from string import Template

from poncelet.errors import InputError
from poncelet.sheet.marks import Arc, Dot, Fill, Label, Mark, Path, Sheet, Stroke, polar
from poncelet.sheet.style import Pen, colour
from poncelet.sheet.text import glyphs, latex
from poncelet.words.text import plain

LARGEST_SHEET = 5000.0  # mm; TeX's lengths end at 5758 mm
_LARGEST_RADIUS = 300.0  # beyond it TikZ's arcs stray by more than 0.1 mm
_TEN_POINTS = 10 * 25.4 / 72.27  # mm
_POINTS_A_LINE = 5
# The page is shipped out by hand, since not every installation has the standalone class.
_DOCUMENT = Template(r"""\documentclass{article}
\renewcommand\rmdefault{cmr}
\usepackage[$encodings]{fontenc}
\usepackage{tikz}
\ifdefined\Umathcode % LuaLaTeX and XeLaTeX take the same fonts as pdfLaTeX
  \def\DeclareUnicodeCharacter#1#2{\catcode"#1=\active
    \begingroup\lccode`\~="#1 \lowercase{\endgroup\protected\def~}{#2}}
  \makeatletter$letters\makeatother
\fi
\ifdefined\pagewidth\let\pdfpagewidth\pagewidth\let\pdfpageheight\pageheight\fi
\begin{document}
\pdfpagewidth=${width}mm \pdfpageheight=${height}mm \hoffset=-1in \voffset=-1in
\shipout\hbox{%
\begin{tikzpicture}[x=1mm, y=1mm, line cap=round, line join=round,
  every node/.style={anchor=base west, inner sep=0, outer sep=0,
    font=\normalfont\fontsize{10}{12}\selectfont}]
% \fitted{width}{alignment}{text} keeps a label, in any font, within the room that was left for it.
\def\fitted#1#2#3{\sbox0{#3}\ifdim\wd0>#1\resizebox{#1}{\height}{#3}\else\makebox[#1][#2]{#3}\fi}
$colours
\useasboundingbox (0,0) rectangle ($width,$height);
$marks
\end{tikzpicture}%
}
\end{document}
""")


def write_tikz(sheet: Sheet) -> str:
    if (longest := max(sheet.width, sheet.height)) > LARGEST_SHEET:
        raise InputError("too-large-for-tex", "output", size=longest, limit=LARGEST_SHEET)
    inks = {mark.pen.ink if isinstance(mark, Stroke | Arc) else mark.ink for mark in sheet.marks}
    words = "".join(plain(mark.text) for mark in sheet.marks if isinstance(mark, Label))
    encodings = ["T1", "T2A"] if latex.CYRILLIC.search(words) else ["T1"]
    return _DOCUMENT.substitute(
        encodings=",".join(encodings),
        letters="".join(rf"\input{{{name.lower()}enc.dfu}}" for name in ("TS1", *encodings)),
        width=_number(sheet.width),
        height=_number(sheet.height),
        colours="\n".join(
            rf"\definecolor{{ink-{ink}}}{{HTML}}{{{colour(ink, sheet.style)[1:].upper()}}}"
            for ink in sorted(inks)
        ),
        marks="\n".join(command for mark in sheet.marks for command in _commands(mark)),
    )


def _commands(mark: Mark) -> Iterator[str]:
    if isinstance(mark, Label):
        yield _label(mark)
    elif isinstance(mark, Dot):
        look = f"draw=ink-{mark.ink}, fill=white, line width={mark.rim}mm"
        yield rf"\filldraw[{look}] {_point(mark.at)} circle[radius={mark.radius}];"
    elif isinstance(mark, Fill):
        yield rf"\fill[ink-{mark.ink}] {_route(mark.points)} -- cycle;"
    elif isinstance(mark, Arc) and mark.radius <= _LARGEST_RADIUS:
        start = mark.start % 360
        bend = (
            f"start angle={_number(start)}, delta angle={_number(mark.sweep)}, radius={_number(mark.radius)}"
        )
        yield rf"\draw[{_pen(mark.pen)}] {_point(mark.at(0))} arc[{bend}];"
    else:
        # One command a path: TikZ's time grows with the square of a command's length.
        yield from (rf"\draw[{_pen(mark.pen)}] {_route(path)};" for path in mark.paths)


def _label(label: Label) -> str:
    """Set at ten points and then scaled, because not every font comes in every size."""
    setting, times = glyphs.set_text(label.text, label.size), label.size / _TEN_POINTS
    # Lines of words keep their common margin. A symbol is centred on the ink that it replaces.
    is_line = " " in plain(label.text)
    width = max(setting.advance, setting.ink.width, 0.1)
    left = 0.0 if is_line else setting.ink.centre.real - width / 2
    look = f"text=ink-{label.ink}, scale={times:.4f}" + f", rotate={_number(label.angle)}" * bool(label.angle)
    room = f"{{{_number(width / times)}mm}}{{{'l' if is_line else 'c'}}}"
    words = latex.typeset(label.text, label.size)
    return rf"\node[{look}] at {_point(label.at + polar(left, label.angle))} {{\fitted{room}{{{words}}}}};"


def _pen(pen: Pen) -> str:
    look = f"ink-{pen.ink}, line width={pen.width}mm"
    dashes = " ".join(f"{'off' if n % 2 else 'on'} {length}mm" for n, length in enumerate(pen.dash))
    return f"{look}, line cap=butt, dash pattern={dashes}" if dashes else look


def _route(path: Path) -> str:
    lines = (path[n : n + _POINTS_A_LINE] for n in range(0, len(path), _POINTS_A_LINE))
    return "\n  -- ".join(" -- ".join(map(_point, line)) for line in lines)


def _point(at: complex) -> str:
    return f"({_number(at.real)},{_number(at.imag)})"


def _number(value: float) -> str:
    return f"{value:z.3f}".rstrip("0").rstrip(".")
