"""A report as one HTML file, with its figures as inline SVG and its formulas as MathML."""

from html import escape

from poncelet.report.document import Document, Figure, Formula, Heading, Items, Paragraph, Part, Table
from poncelet.report.formulas import nodes
from poncelet.report.formulas.lines import break_lines, cut_before
from poncelet.report.page import BLOCK, PAGES
from poncelet.report.writers import layout
from poncelet.words import Words
from poncelet.words.text import Run, Text, plain

_STYLE = f"""
html {{ color: #111; background: #fff; -webkit-text-size-adjust: 100%; }}
body {{ max-width: {BLOCK}mm; margin: 0 auto; padding: 2.5rem 1rem 4rem; overflow-wrap: break-word;
  font: 15px/1.45 "Source Serif 4", "Source Serif Pro", Cambria, "Times New Roman", serif; }}
header {{ margin-bottom: 1.5em; }}
dl {{ display: grid; grid-template-columns: repeat({layout.TITLE_COLUMNS}, minmax(0, 1fr)); margin: 1em 0;
  border: solid; border-width: 1px 0 0 1px; }}
dl div {{ padding: .2em .5em .3em; border: solid; border-width: 0 1px 1px 0; box-sizing: border-box; }}
dt, footer {{ font-size: .75em; color: #{layout.LABEL_INK}; }} dd {{ margin: 0; }}
footer {{ margin-top: 3em; padding-top: .5em; border-top: 1px solid; }}
figcaption p {{ font-size: .9em; margin: .3em 0; }}
h1, h2, h3 {{ font-weight: 600; line-height: 1.2; margin: 1.6em 0 .6em; break-after: avoid; }}
h1 {{ font-size: 1.8em; margin: 0; }} h2 {{ font-size: 1.25em; }} h3 {{ font-size: 1.05em; }}
p, ul, ol {{ margin: .6em 0; }} ul, ol {{ padding-left: 1.8em; }} li {{ margin: .3em 0; }}
sub {{ font-size: .72em; line-height: 0; }}
.caution {{ padding: .5em .8em; background: #{layout.CAUTION_TINT};
  border-left: 3px solid #{layout.CAUTION_INK}; }}
figure {{ margin: 1.4em 0; text-align: center; break-inside: avoid; }}
figure svg {{ display: block; width: 100%; height: auto; }}
figure div {{ max-width: 100%; margin: 0 auto .5em; }}
figcaption, table {{ font-size: .9em; }}
.table {{ margin: 1.2em 0; overflow-x: auto; }}
table {{ width: 100%; border-collapse: collapse; border-block: 1px solid; }}
caption {{ text-align: left; padding-bottom: .4em; break-after: avoid; }}
th, td {{ padding: .25em .5em; vertical-align: top; border-bottom: 1px solid #{layout.RULE_INK}; }}
th, tr:last-child td {{ border-color: #111; }} tr, .formula {{ break-inside: avoid; }}
.left {{ text-align: left; }} .centre {{ text-align: center; }} .right {{ text-align: right; }}
.working {{ display: flex; align-items: baseline; padding-left: {layout.FORMULA_INDENT}mm;
  overflow: auto hidden; }}
.line {{ display: flex; flex-wrap: wrap; align-items: baseline; }}
math {{ flex: none; padding: .3em 0;
  font-family: "Cambria Math", "STIX Two Math", "Latin Modern Math", math; }}
@media screen and (max-width: 30em) {{
  body {{ padding-top: 1.2rem; }} .working {{ padding: 0; font-size: .85em; }}
  table {{ font-size: .8em; }} th, td {{ padding-inline: .3em; }}
}}
@page :first {{ @top-left {{ content: none; }} @top-right {{ content: none; }} }}
@media print {{
  footer {{ display: none; }}
  body {{ padding: 0; font-size: {layout.TYPE_SIZE}pt; }} .table, .working {{ overflow: visible; }}
}}
"""
_POLICY = "default-src 'none'; style-src 'unsafe-inline'"
_ALIGNS = {0: "left", 0.5: "centre", 1: "right"}


def _style(document: Document, words: Words) -> str:
    page = PAGES[document.paper]
    left, right = map(_css_string, layout.running_header(document))
    before, between = (_css_string(words.say(f"typeset.{key}")) for key in ("page", "of"))
    corners = {
        "top-left": left,
        "top-right": right,
        "bottom-left": _css_string(layout.program(words)),
        "bottom-right": f'{before} " " counter(page) " " {between} " " counter(pages)',
    }
    look = f"font: {layout.MARGIN_SIZE}pt serif; color: #{layout.LABEL_INK}; white-space: nowrap"
    boxes = "".join(f"  @{corner} {{ content: {text}; {look}; }}\n" for corner, text in corners.items())
    size = f"size: {document.paper}; margin: {page.margin}mm {page.side_margin}mm"
    return f"{_STYLE}@page {{ {size};\n{boxes}}}\n"


def _css_string(text: str) -> str:
    """Every sign is written as its code, so that none can end the string or the style sheet."""
    return '"' + "".join(letter if letter.isalnum() else f"\\{ord(letter):x} " for letter in text) + '"'


def _title_block(document: Document) -> str:
    boxes = [
        f'<div style="grid-column: span {layout.TITLE_COLUMNS // len(row)};'
        f' min-height: {layout.least_height(row)}mm">'
        f"{_tag('dt', _text(field.label))}{_tag('dd', _text(field.value))}</div>"
        for row in document.title_block
        for field in row
    ]
    return _tag("dl", *boxes) if boxes else ""


def write(document: Document) -> bytes:
    words = Words(document.lang)
    lines = [
        f'<!doctype html>\n<html lang="{escape(document.lang)}">\n<head>\n<meta charset="utf-8">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">',
        f"<title>{escape(plain(document.title))}</title>",
        f"<style>{_style(document, words)}</style>\n</head>\n<body>",
        f"<header><h1>{_text(document.title)}</h1><p>{_text(document.subtitle)}</p>",
        f"{_title_block(document)}</header>\n<main>",
        *(_part(part, number, words) for number, part in layout.numbered(document.parts)),
        f"</main>\n<footer>{escape(layout.program(words))}</footer>\n</body>\n</html>\n",
    ]
    return "\n".join(lines).encode()


def _part(part: Part, number: str, words: Words) -> str:
    match part:
        case Heading(text, level):
            return f"<h{level + 1}>{number}&ensp;{_text(text)}</h{level + 1}>"
        case Paragraph(text, caution):
            return f'<p class="caution">{_text(text)}</p>' if caution else f"<p>{_text(text)}</p>"
        case Items(items, numbered):
            return _tag("ol" if numbered else "ul", *(_tag("li", _text(item)) for item in items))
        case Table():
            caption = _tag("caption", _caption(part, number, words)) if number else ""
            head = _tag("thead", _row("th", part.header, part)) if part.header else ""
            body = _tag("tbody", *(_row("td", row, part) for row in part.rows))
            return f'<div class="table">{_tag("table", caption, head, body)}</div>'
        case Figure():
            image = f'<div style="width: {part.sheet.width:.3f}mm">{layout.figure_svg(part)}</div>'
            remarks = (_tag("p", _text(remark)) for remark in part.remarks)
            return _tag("figure", image, _tag("figcaption", _caption(part, number, words), *remarks))
    return _formula(part, words)


def _caption(part: Figure | Table, number: str, words: Words) -> str:
    return (
        f"<b>{escape(layout.caption_name(part, words))} {number}</b>{_text(layout.caption_text(part, words))}"
    )


def _row(tag: str, cells: tuple[Text, ...], table: Table) -> str:
    pairs = zip(cells, table.aligns, strict=True)
    return _tag("tr", *(f'<{tag} class="{_ALIGNS[align]}">{_text(cell)}</{tag}>' for cell, align in pairs))


def _formula(part: Formula, words: Words) -> str:
    lead, lines = break_lines(part, words)
    label = _tag("p", _text(part.label)) if part.label else ""
    # Browsers never break a <math>, so each term is one of its own and a narrow screen wraps between them.
    signs = nodes.EQUALS, nodes.PLUS, nodes.MINUS, nodes.TIMES
    body = "".join(
        f'<div class="line">{"".join(map(_math, cut_before(line, *signs)))}</div>' for line in lines
    )
    return f'<div class="formula">{label}<div class="working">{_math(lead)}<div>{body}</div></div></div>'


def _math(node: nodes.Node) -> str:
    return f'<math displaystyle="true">{_mathml(node)}</math>'


def _mathml(node: nodes.Node) -> str:
    match node:
        case nodes.Symbol(text):
            pieces: list[str] = []
            for run in text:
                if run.subscript and pieces:
                    pieces[-1] = _tag("msub", pieces[-1], _letters(run))
                else:
                    pieces.append(_letters(run))
            return _tag("mrow", *pieces)
        case nodes.Number(text):
            return _tag("mn", escape(text))
        case nodes.Function(name):
            return _tag("mi", escape(name))
        case nodes.Sign(text, binary=True):
            return f'<mo form="infix">{text.replace("·", "⋅")}</mo>'
        case nodes.Sign(text):
            return f'<mo lspace="0" rspace="0" stretchy="false">{escape(text)}</mo>'
        case nodes.Gap():
            return '<mspace width="0.17em"></mspace>'
        case nodes.Row(items):
            return _tag("mrow", *map(_mathml, items))
        case nodes.Fraction(above, below):
            parts = (f'<mrow displaystyle="true">{_mathml(part)}</mrow>' for part in (above, below))
            return _tag("mfrac", *parts)
        case nodes.Power(base, exponent):
            return _tag("msup", _mathml(base), _mathml(exponent))
        case nodes.Root(body):
            return _tag("msqrt", _mathml(body))
    inside = _mathml(node.body)
    # Chromium pads a bracket that may stretch, even where it does not.
    stretchy = str("<mfrac>" in inside or "<msqrt>" in inside).lower()
    opening, closing = (f'<mo stretchy="{stretchy}">{bracket}</mo>' for bracket in node.pair)
    return _tag("mrow", opening, inside, closing)


def _letters(run: Run) -> str:
    if run.italic:
        return _tag("mrow", *(_tag("mi", escape(letter)) for letter in run.text))
    return _tag("mtext", escape(run.text).replace(" ", "&nbsp;"))


def _text(text: Text) -> str:
    return "".join(map(_run, text))


def _run(run: Run) -> str:
    markup = escape(run.text)
    for tag, applies in (("i", run.italic), ("b", run.bold), ("sub", run.subscript)):
        markup = _tag(tag, markup) if applies else markup
    return markup


def _tag(name: str, *children: str) -> str:
    return f"<{name}>{''.join(children)}</{name}>"
