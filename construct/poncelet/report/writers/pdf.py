"""A report as PDF, set by Typst. Text reaches Typst only inside string literals, so none of it is markup."""

import json
import re
from collections.abc import Iterator
from functools import partial
from itertools import islice

from msgspec.structs import astuple

from poncelet.extras import require
from poncelet.report.document import Document, Field, Figure, Formula, Heading, Items, Paragraph, Part, Table
from poncelet.report.formulas import nodes
from poncelet.report.formulas.lines import break_lines
from poncelet.report.page import BLOCK, PAGES
from poncelet.report.writers import layout
from poncelet.report.writers.pdf_floats import Spot, arranged
from poncelet.sheet.text.glyphs import FAMILY, font_file
from poncelet.sheet.writers.pdf_png import lacks
from poncelet.words import Words
from poncelet.words.text import Run, Text, literal, plain

_STYLE = f"""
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
#let margin-line(left, right) = text({layout.MARGIN_SIZE}pt, fill: rgb("{layout.LABEL_INK}"),
  left + h(1fr) + right)
#let field(label, value) = stack(spacing: 1.8mm,
  text({layout.LABEL_SIZE}pt, fill: rgb("{layout.LABEL_INK}"), label), value)
#let tell(index, what, height: 0mm) = context [#metadata(
  (index, what, here().page(), here().position().y.mm(), height.mm())) <spot>]
#let caution(body) = block(width: 100%, inset: 2.5mm, breakable: false, fill: rgb("{layout.CAUTION_TINT}"),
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
_LONG_WORD, _LONG_WORD_IN_BOX = re.compile(r"\S{28}"), re.compile(r"\S{14}(?=\S{3})")


def write(document: Document) -> bytes:
    parts, floating = arranged(list(document.parts), PAGES[document.paper], partial(_trial, document))
    pdf: bytes = require("typst", "pdf").compile(_source(document, parts, floating), **_fonts())
    return pdf


def _fonts() -> dict[str, object]:
    return {"font_paths": [str(font_file().parent)], "ignore_system_fonts": True}


def _trial(document: Document, parts: list[Part], floating: set[int]) -> dict[int, Spot]:
    source = _source(document, parts, floating, trial=True)
    told = json.loads(require("typst", "pdf").query(source, "<spot>", field="value", **_fonts()))
    ends = {index: (page, y) for index, what, page, y, _ in told if what == "text"}
    return {
        index: Spot(*ends[index], page, height) for index, what, page, _, height in told if what == "figure"
    }


def _source(document: Document, parts: list[Part], floating: set[int], *, trial: bool = False) -> bytes:
    """In a trial the figures are empty boxes that tell where they fall."""
    words = Words(document.lang)
    source = [_STYLE, _page(document, words), *_title(document)]
    figures = {layout.start_of_lead(parts, n): n for n, part in enumerate(parts) if isinstance(part, Figure)}
    for index, (number, part) in enumerate(layout.numbered(parts)):
        if index in figures:
            source.append(f'#place(tell({figures[index]}, "text"))')
        if not isinstance(part, Figure):
            source.append(f"#{_part(part, number, words)}")
            continue
        body = _figure(part, number, words, empty=trial)
        if trial:
            told = f'tell({index}, "figure", height: measure(body).height)'
            body = f"{{ let body = {body}; block(breakable: false, place(context {told}) + body) }}"
        if index in floating:
            source.append(f"#place(top, float: true, clearance: 6mm, {body})")
        else:
            source.append(f"#block(breakable: false, above: 5mm, below: 6mm, {body})")
    return "\n\n".join(source).encode()


def _page(document: Document, words: Words) -> str:
    page = PAGES[document.paper]
    left, right = map(_string, layout.running_header(document))
    header = (
        f'block(width: 100%, inset: (bottom: 1.8mm), stroke: (bottom: 0.4pt + rgb("{layout.LABEL_INK}")),'
        f" margin-line({left}, {right}))"
    )
    count = (
        f"[#{_string(words.say('typeset.page'))} #here().page()"
        f" #{_string(words.say('typeset.of'))} #counter(page).final().first()]"
    )
    return (
        f"#set document(title: {_string(plain(document.title))}, date: none)\n"
        f"#set text(lang: {_string(document.lang)})\n"
        f"#set page(width: {page.width}mm, height: {page.height}mm,"
        f" margin: (x: {page.side_margin}mm, y: {page.margin}mm),"
        f" header: context if here().page() > 1 {{ {header} }},"
        f" footer: context margin-line({_string(layout.program(words))}, {count}))"
    )


def _title(document: Document) -> Iterator[str]:
    yield f"#block(below: 4mm, text(19pt, weight: 600, {_text(document.title)}))"
    if document.subtitle:
        yield f"#block(below: 5mm, text(11.5pt, {_text(document.subtitle)}))"
    if not document.title_block:
        return
    cells = "".join(_box(field, row) for row in document.title_block for field in row)
    yield (
        f"#block(below: 6mm, grid(columns: (1fr,) * {layout.TITLE_COLUMNS}, stroke: 0.5pt,"
        f" inset: {layout.CELL_PADDING}mm, {cells}))"
    )


def _box(field: Field, row: tuple[Field, ...]) -> str:
    value = _text(field.value, _LONG_WORD_IN_BOX if len(row) > 1 else _LONG_WORD)
    body = f"field({_text(field.label)}, {value})"
    if not field.value:
        body = f"block(height: {layout.least_height(row) - 2 * layout.CELL_PADDING}mm, {body})"
    return f"grid.cell(colspan: {layout.TITLE_COLUMNS // len(row)}, {body}),"


def _figure(figure: Figure, number: str, words: Words, *, empty: bool) -> str:
    size = f"width: {figure.sheet.width:.4f}mm, height: {figure.sheet.height:.4f}mm"
    image = f"block({size})"
    if not empty:
        svg = layout.figure_svg(figure, family="'Libertinus Serif'")  # for letters that our font lacks
        image = (
            f'image(bytes({_string(svg)}), format: "svg", {size}, alt: {_string(figure.sheet.description)})'
        )
    under = f"block(above: 2.5mm, {_caption(figure, number, words)})"
    for remark in figure.remarks:
        under += f" + block(above: 2.2mm, text({layout.MARGIN_SIZE}pt, {_text(remark)}))"
    return f"block(width: {BLOCK}mm, breakable: false, align(center, {image} + {under}))"


def missing_letters(document: Document) -> list[str]:
    """The first few that no font of ours can set."""
    return list(islice(filter(lacks, dict.fromkeys(_all_letters(document))), _LETTERS_NAMED))


def _all_letters(holder: object) -> Iterator[str]:
    if isinstance(holder, Run):
        yield from holder.text
    elif isinstance(holder, tuple | Document | Field | Part):
        for held in holder if isinstance(holder, tuple) else astuple(holder):
            yield from _all_letters(held)


def _part(part: Heading | Paragraph | Items | Table | Formula, number: str, words: Words) -> str:
    match part:
        case Heading(text, level):
            return f"heading(level: {level}, {_text(text)})"
        case Paragraph(text, caution):
            introduces = str(layout.leads_on(part)).lower()
            return (
                f"caution({_text(text)})" if caution else f"block(sticky: {introduces}, par({_text(text)}))"
            )
        case Items(items, numbered):
            return f"{'enum' if numbered else 'list'}({', '.join(map(_text, items))})"
        case Table():
            return _table(part, number, words)
    return _formula(part, words)


def _caption(part: Figure | Table, number: str, words: Words) -> str:
    name = literal(f"{layout.caption_name(part, words)} {number}", bold=True)
    return f"caption({_text(name + layout.caption_text(part, words))})"


def _table(table: Table, number: str, words: Words) -> str:
    """A last column, of no width, has cells that span the rows which a page's end must not part."""
    columns = "".join(f"{width:.2f}fr," for width in layout.column_widths(table))
    aligns = "".join(f"{_ALIGNS[align]}," for align in table.aligns)
    heads = "".join(f"strong({_text(cell)})," for cell in table.header)
    header = f"table.header({heads} []), table.hline(stroke: 0.5pt + black)," if heads else ""
    cells = []
    for rows in layout.kept_together(table):
        for row in rows:
            cells += [f"{_text(cell)}," for cell in table.rows[row]]
            if row == rows.start:
                cells.append(f"table.cell(rowspan: {len(rows)}, breakable: false, inset: 0pt, []),")
    caption = f"block(sticky: true, above: 5mm, below: 2.5mm, {_caption(table, number, words)})\n#"
    return (
        f"{caption if number else ''}block(above: {2.5 if number else 4}mm, below: 5mm,"
        f" table(columns: ({columns} 0pt), align: ({aligns} left),"
        f" inset: (x: {layout.CELL_PADDING}mm, y: 1.6mm),"
        f' stroke: (x: none, y: 0.3pt + rgb("{layout.RULE_INK}")),'
        f" table.hline(stroke: 0.8pt + black), {header} {''.join(cells)} table.hline(stroke: 0.8pt + black)))"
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


def _text(text: Text, long_word: re.Pattern[str] = _LONG_WORD) -> str:
    return f"[{''.join(f'#{_run(run, long_word)};' for run in text)}]"


def _run(run: Run, long_word: re.Pattern[str]) -> str:
    # A word longer than a line would run off the page, so it is given places to break.
    code = _string(long_word.sub(r"\g<0>" + "\N{ZERO WIDTH SPACE}", run.text))
    for function, applies in (("emph", run.italic), ("strong", run.bold), ("sub", run.subscript)):
        code = f"{function}({code})" if applies else code
    return code


def _string(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'
