"""A report as PDF, set by Typst. Text reaches Typst only inside string literals, so none of it is markup."""

import re
from collections.abc import Iterator
from itertools import islice

from msgspec.structs import astuple

from poncelet.extras import require
from poncelet.report.document import Document, Figure, Formula, Heading, Items, Paragraph, Part, Table
from poncelet.report.formulas import nodes
from poncelet.report.formulas.lines import break_lines
from poncelet.report.writers import layout
from poncelet.sheet.text.glyphs import FAMILY, font_file
from poncelet.sheet.writers.pdf_png import lacks
from poncelet.words import Words
from poncelet.words.text import Run, Text, literal, plain

_STYLE = f"""
#set page(
  footer: context align(center, text({layout.SMALL_SIZE}pt, counter(page).display("1 / 1", both: true))))
#set text(font: ("{FAMILY}", "New Computer Modern Math"), size: {layout.TYPE_SIZE}pt)
#set par(leading: 0.62em, spacing: 0.95em)
#set strong(delta: 200)
#set sub(typographic: false, size: 0.72em, baseline: 0.2em)
#set list(indent: 1mm, body-indent: 3mm, spacing: 0.85em)
#set enum(indent: 1mm, body-indent: 2mm, spacing: 0.85em)
#set heading(numbering: (..levels) => numbering("1.1", ..levels) + h(0.4em))
#show heading: set text(weight: 600)
#show heading: set block(above: 1.7em, below: 0.9em)
#show heading.where(level: 1): set text(13pt)
#show heading.where(level: 2): set text(11pt)
#show table: set text({layout.SMALL_SIZE}pt)
#show regex("[kNкН·mмlbftфунтс]+/(m|м|ft|фут)[²³]?"): box // a unit does not break at its stroke
#show math.equation: set align(left)
#let caption(body) = text({layout.SMALL_SIZE}pt, body)
#let caution(body) = block(width: 100%, inset: 2.5mm, fill: rgb("{layout.CAUTION_TINT}"),
  stroke: (left: 0.7mm + rgb("{layout.CAUTION_INK}")), body)
#let formula(body) = block(above: 1em, below: 1.25em, breakable: false,
  inset: (left: {layout.FORMULA_INDENT}mm), {{
  set par(leading: 0.9em)
  layout(room => {{
    set text(size: 1em * calc.min(1, room.width / measure(body).width))
    body
  }})
}})
"""
_ALIGNS = {0: "left", 0.5: "center", 1: "right"}
_LETTERS_NAMED = 12
_LONG_WORD = re.compile(r"\S{28}")


def write(document: Document) -> bytes:
    words, page = Words(document.lang), layout.PAGES[document.paper]
    source = [
        f"#set page(width: {page.width}mm, height: {page.height}mm,"
        f" margin: (x: {page.side_margin}mm, y: {page.margin}mm))",
        f"#set document(title: {_string(plain(document.title))}, date: none)",
        f"#set text(lang: {_string(document.lang)})",
        _STYLE,
        f"#block(below: 4mm, text(19pt, weight: 600, {_text(document.title)}))",
        f"#block(width: 100%, inset: (bottom: 3mm), below: 6mm, stroke: (bottom: 0.8pt),"
        f" text(11.5pt, {_text(document.subtitle)}))",
        *(f"#{_part(part, number, words)}" for number, part in layout.numbered(document)),
    ]
    typst = require("typst", "pdf")
    pdf: bytes = typst.compile(
        "\n\n".join(source).encode(), font_paths=[str(font_file().parent)], ignore_system_fonts=True
    )
    return pdf


def missing_letters(document: Document) -> list[str]:
    """The first few that no font of ours can set."""
    return list(islice(filter(lacks, dict.fromkeys(_all_letters(document))), _LETTERS_NAMED))


def _all_letters(holder: object) -> Iterator[str]:
    if isinstance(holder, Run):
        yield from holder.text
    elif isinstance(holder, tuple | Document | Part):
        for held in holder if isinstance(holder, tuple) else astuple(holder):
            yield from _all_letters(held)


def _part(part: Part, number: str, words: Words) -> str:
    match part:
        case Heading(text, level):
            return f"heading(level: {level}, {_text(text)})"
        case Paragraph(text, caution):
            introduces = str(plain(text).endswith(":")).lower()
            return (
                f"caution({_text(text)})" if caution else f"block(sticky: {introduces}, par({_text(text)}))"
            )
        case Items(items, numbered):
            return f"{'enum' if numbered else 'list'}({', '.join(map(_text, items))})"
        case Table():
            return _table(part, number, words)
        case Figure():
            width, height = layout.printed_size(part)
            svg = layout.figure_svg(part, family="'Libertinus Serif'")  # for letters that our font lacks
            image = (
                f'image(bytes({_string(svg)}), format: "svg", width: {width:.4f}mm,'
                f" height: {height:.4f}mm, alt: {_string(part.sheet.description)})"
            )
            return (
                "block(width: 100%, breakable: false, above: 5mm, below: 6mm,"
                f" align(center, {image} + block(above: 2.5mm, {_caption(part, number, words)})))"
            )
    return _formula(part, words)


def _caption(part: Figure | Table, number: str, words: Words) -> str:
    name = literal(f"{layout.caption_name(part, words)} {number}", bold=True)
    return f"caption({_text(name + layout.caption_text(part, words))})"


def _table(table: Table, number: str, words: Words) -> str:
    columns = "".join(f"{width:.2f}fr," for width in layout.column_widths(table))
    aligns = "".join(f"{_ALIGNS[align]}," for align in table.aligns)
    heads = "".join(f"strong({_text(cell)})," for cell in table.header)
    header = f"table.header({heads}), table.hline(stroke: 0.5pt + black)," if heads else ""
    cells = "".join(f"{_text(cell)}," for row in table.rows for cell in row)
    caption = f"block(sticky: true, below: 2.5mm, {_caption(table, number, words)}) + " if number else ""
    return (
        f"block(above: 5mm, below: 5mm, breakable: {str(len(table.rows) > layout.SHORT_TABLE).lower()},"
        f" {caption}table(columns: ({columns}), align: ({aligns}),"
        f" inset: (x: {layout.CELL_PADDING}mm, y: 1.6mm),"
        f' stroke: (x: none, y: 0.3pt + rgb("{layout.RULE_INK}")),'
        f" table.hline(stroke: 0.8pt + black), {header} {cells} table.hline(stroke: 0.8pt + black)))"
    )


def _formula(part: Formula, words: Words) -> str:
    lead, lines = break_lines(part, words)
    label = f"block(sticky: true, {_text(part.label)})\n#" if part.label else ""
    body = r" \ ".join(f"&{_maths(line)}" for line in lines)
    return f"{label}formula($ {_maths(lead)}{body} $)"


def _maths(node: nodes.Node) -> str:
    match node:
        case nodes.Symbol(text):
            pieces: list[str] = []
            for run in text:
                if run.subscript and pieces:
                    pieces[-1] = f"attach({pieces[-1]}, br: {_letters(run)})"
                else:
                    pieces.append(_letters(run))
            return "".join(pieces)
        case nodes.Number(text) | nodes.Function(text):
            return f"upright({_string(text)})"
        case nodes.Sign(text, binary):
            kind = "binary" if binary else "normal"
            if node == nodes.EQUALS:
                kind = "relation"
            return f'class("{kind}", {_character(text.replace("·", "⋅"))})'
        case nodes.Gap():
            return "#h(0.17em);"
        case nodes.Row(items):
            return "".join(map(_maths, items))
        case nodes.Fraction(above, below):
            return f"frac(display({_maths(above)}), display({_maths(below)}))"
        case nodes.Power(base, exponent):
            return f"attach({_maths(base)}, tr: {_maths(exponent)})"
        case nodes.Root(body):
            return f"sqrt({_maths(body)})"
    return f"lr({_character(node.pair[0])}{_maths(node.body)}{_character(node.pair[1])})"


def _letters(run: Run) -> str:
    if run.italic:
        return f"italic({''.join(map(_character, run.text))})"
    if set(run.text) == {"′"}:
        return f'attach("", tr: primes(#{len(run.text)}))'
    return f"upright({_string(run.text)})"


def _character(letter: str) -> str:
    return f"\\u{{{ord(letter):x}}}"


def _text(text: Text) -> str:
    return f"[{''.join(f'#{_run(run)};' for run in text)}]"


def _run(run: Run) -> str:
    # A word longer than a line would run off the page, so it is given places to break.
    code = _string(_LONG_WORD.sub(r"\g<0>" + "\N{ZERO WIDTH SPACE}", run.text))
    for function, applies in (("emph", run.italic), ("strong", run.bold), ("sub", run.subscript)):
        code = f"{function}({code})" if applies else code
    return code


def _string(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'
