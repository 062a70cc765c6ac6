"""A line of a formula as Office Math, which Word's equation editor can change."""

from html import escape

from poncelet.report.formulas import nodes
from poncelet.words.text import Run

_NAMESPACES = (
    'xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math"'
    ' xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
)
_NOTHING = nodes.Symbol((Run("\N{ZERO WIDTH SPACE}", italic=True),))


def equation(line: nodes.Node) -> str:
    # LibreOffice shows an error at a sign that lacks an operand, as the sign at a line's break does.
    items = nodes.items_of(line)
    first, last = ([_NOTHING] if isinstance(item, nodes.Sign) else [] for item in (items[0], items[-1]))
    return (
        f'<m:oMathPara {_NAMESPACES}><m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>'
        f"{_tag('oMath', _omml(nodes.row(*first, line, *last)))}</m:oMathPara>"
    )


def _omml(node: nodes.Node) -> str:
    match node:
        case nodes.Symbol(text):
            pieces: list[str] = []
            for run in text:
                letters = _run(run.text, "" if run.italic else "<m:nor/>")
                if run.subscript and pieces:
                    pieces[-1] = _tag("sSub", _tag("e", pieces[-1]), _tag("sub", letters))
                else:
                    pieces.append(letters)
            return "".join(pieces)
        case nodes.Sign(text, binary) if binary or node == nodes.NEGATIVE:
            return _run(text.replace("·", "⋅").replace("−", "-"))
        # As ordinary text, or Word would put a space after a decimal comma.
        case nodes.Number(text) | nodes.Function(text) | nodes.Sign(text):
            return _run(text, "<m:nor/>")
        case nodes.Gap():
            return _run("\N{THIN SPACE}")
        case nodes.Row(items):
            return "".join(map(_omml, items))
        case nodes.Fraction(above, below):
            # LibreOffice does not centre a part that begins with ordinary text.
            top, bottom = (_omml(nodes.row(_NOTHING, part)) for part in (above, below))
            return _tag("f", _tag("num", top), _tag("den", bottom))
        case nodes.Power(base, exponent):
            return _tag("sSup", _tag("e", _omml(base)), _tag("sup", _omml(exponent)))
        case nodes.Root(body):
            return _tag("rad", _tag("radPr", '<m:degHide m:val="1"/>'), _tag("deg"), _tag("e", _omml(body)))
    pair = f'<m:begChr m:val="{node.pair[0]}"/><m:endChr m:val="{node.pair[1]}"/>'
    return _tag("d", _tag("dPr", pair), _tag("e", _omml(node.body)))


def _run(text: str, style: str = "") -> str:
    return _tag(
        "r",
        _tag("rPr", style) if style else "",
        '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>',
        f'<m:t xml:space="preserve">{escape(text)}</m:t>',
    )


def _tag(name: str, *children: str) -> str:
    return f"<m:{name}>{''.join(children)}</m:{name}>"
