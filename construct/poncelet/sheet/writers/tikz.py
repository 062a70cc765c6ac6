"""A sheet as a TikZ picture, in a file that can be compiled by itself or input in a document."""

import re
from collections import Counter
from collections.abc import Iterator
from string import Template

from poncelet.errors import InputError
from poncelet.sheet.marks import Arc, Dot, Fill, Label, Mark, Path, Sheet, Stroke, polar
from poncelet.sheet.style import Pen, colour
from poncelet.sheet.text import glyphs, latex
from poncelet.sheet.writers.walls import axes_of
from poncelet.words.text import plain

LARGEST_SHEET = 5000.0  # mm; TeX's lengths end at 5758 mm
_LARGEST_RADIUS = 300.0  # beyond it TikZ's arcs stray by more than 0.1 mm
_TEN_POINTS = 10 * 25.4 / 72.27  # mm
_POINTS_A_LINE = 5
_SAME_PLACE = 1e-6  # mm; rounding must not part one drawing's points
_UNFIT_FOR_NAME = re.compile(r"[^A-Za-z0-9'_-]")
_PRIMES = str.maketrans({"′": "'", "″": "''"})
# A document in English has another main encoding, in which pdfLaTeX finds no Cyrillic.
_CYRILLIC_FONT = r"\ifdefined\Umathcode\else\fontencoding{T2A}\fi"
# LaTeX lets \@nodocument be \relax once a document has begun.
# The page is shipped out by hand, since not every installation has the standalone class.
# The picture has no macro with a parameter, as the # of one would break an ordinary Beamer frame.
_DOCUMENT = Template(r"""% Compile this file by itself, or \input it in a document whose preamble has
%   \usepackage[$encodings]{fontenc} \usepackage{tikz}
\expandafter\ifx\csname @nodocument\endcsname\relax\else
\documentclass{article}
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
\def\ponceletpage{\egroup\shipout\box0 \end{document}}
\setbox0=\hbox\bgroup
\fi
\begin{tikzpicture}[x=1mm, y=1mm, poncelet/.try]
\useasboundingbox (0,0) rectangle ($width,$height);
$points
\begin{scope}[line cap=round, line join=round,
  every node/.style={anchor=base west, inner sep=0, outer sep=0,
    font=\normalfont$cyrillic\fontsize{10}{12}\selectfont}]
% These keep the label in box 0, in any font, within the \room that was left for it.
\def\narrowed{\resizebox{\room}{\height}{\usebox0}}
\def\centred{\ifdim\wd0>\room\narrowed\else\makebox[\room][c]{\usebox0}\fi}
\def\flush{\ifdim\wd0>\room\narrowed\else\makebox[\room][l]{\usebox0}\fi}
$colours
$marks
\end{scope}
\end{tikzpicture}%
\ifdefined\ponceletpage\expandafter\ponceletpage\fi
""")


def write_tikz(sheet: Sheet) -> str:
    if (longest := max(sheet.width, sheet.height)) > LARGEST_SHEET:
        raise InputError("too-large-for-tex", "output", size=longest, limit=LARGEST_SHEET)
    inks = {mark.pen.ink if isinstance(mark, Stroke | Arc) else mark.ink for mark in sheet.marks}
    words = "".join(plain(mark.text) for mark in sheet.marks if isinstance(mark, Label))
    encodings = ["T1", "T2A"] if latex.CYRILLIC.search(words) else ["T1"]
    return _DOCUMENT.substitute(
        encodings=",".join(encodings),
        cyrillic=_CYRILLIC_FONT if "T2A" in encodings else "",
        letters="".join(rf"\input{{{name.lower()}enc.dfu}}" for name in ("TS1", *encodings)),
        width=_number(sheet.width),
        height=_number(sheet.height),
        colours="\n".join(
            rf"\definecolor{{ink-{ink}}}{{HTML}}{{{colour(ink, sheet.style)[1:].upper()}}}"
            for ink in sorted(inks)
        ),
        points="\n".join(_coordinates(sheet)) or "% No point has a name.",
        marks="\n".join(command for mark in sheet.marks for command in _commands(mark)),
    )


def _coordinates(sheet: Sheet) -> Iterator[str]:
    """The named points. A name that comes again, in a later drawing of the sheet, is A/2, A/3 and so on."""
    origins = [axes.origin for axes in map(axes_of, sheet.marks) if axes]

    def drawing_of(dot: Dot) -> int:
        if (axes := axes_of(dot)) is None:
            return len(origins)
        return next(n for n, origin in enumerate(origins) if abs(origin - axes.origin) < _SAME_PLACE)

    dots = [mark for mark in sheet.marks if isinstance(mark, Dot) and mark.name]
    places = [(_node_name(dot.name), _point(dot.at)) for dot in sorted(dots, key=drawing_of)]
    seen = Counter[str]()
    for name, place in dict.fromkeys(places):
        seen[name] += 1
        repeat = f"/{seen[name]}" if seen[name] > 1 else ""
        yield rf"\coordinate ({name}{repeat}) at {place};"


def _node_name(name: str) -> str:
    """A user's own construction may call a point anything."""
    return _UNFIT_FOR_NAME.sub(lambda sign: f"u{ord(sign[0]):04X}", name.translate(_PRIMES))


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
    look = f"text=ink-{label.ink}, scale={times:.4f}"
    if label.angle:
        look += f", rotate={_number(label.angle)}"
    fitting = rf"\def\room{{{_number(width / times)}mm}}" + (r"\flush" if is_line else r"\centred")
    words = latex.typeset(label.text, label.size)
    return rf"\node[{look}] at {_point(label.at + polar(left, label.angle))} {{\sbox0{{{words}}}{fitting}}};"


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
