"""A formula's layout on one line of plain text, with braces where the layout groups."""

from poncelet.report.formulas.nodes import Fraction, Function, Gap, Number, Power, Root, Row, Sign, Symbol
from poncelet.words.text import plain


def linear(node):
    """On one line of plain text, for readers that cannot see the layout."""
    match node:
        case Symbol(text):
            return plain(text)
        case Sign(text, binary=True):
            return f" {text} "
        case Number(text) | Sign(text) | Function(text):
            return text
        case Gap():
            return " "
        case Row(items):
            return "".join(map(linear, items))
        case Fraction(above, below):
            return f"{_grouped(above)}/{_grouped(below)}"
        case Power(base, exponent):
            return f"{linear(base)}^{_grouped(exponent)}"
        case Root(body):
            return f"√{_grouped(body)}"
    return f"{node.pair[0]}{linear(node.body)}{node.pair[1]}"


def _grouped(node):
    return f"{{{linear(node)}}}" if isinstance(node, Row | Fraction) else linear(node)
