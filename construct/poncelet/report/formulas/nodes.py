"""The layout of a formula, as a tree that any format can set."""

from msgspec import Struct

from poncelet.words.text import Text, plain


class Symbol(Struct, frozen=True):
    text: Text


class Number(Struct, frozen=True):
    """Without its sign. An angle ends in °."""

    text: str


class Sign(Struct, frozen=True):
    text: str
    binary: bool = True


class Function(Struct, frozen=True):
    name: str


class Gap(Struct, frozen=True):
    """The thin space between factors, or before a function's argument."""


class Row(Struct, frozen=True):
    items: tuple["Node", ...]


class Fraction(Struct, frozen=True):
    above: "Node"
    below: "Node"


class Power(Struct, frozen=True):
    base: "Node"
    exponent: "Node"


class Root(Struct, frozen=True):
    body: "Node"


class Fence(Struct, frozen=True):
    body: "Node"
    pair: str = "()"


Node = Symbol | Number | Sign | Function | Gap | Row | Fraction | Power | Root | Fence

PLUS, MINUS, TIMES, EQUALS, NEGATIVE = Sign("+"), Sign("−"), Sign("·"), Sign("="), Sign("−", binary=False)


def linear(node: Node) -> str:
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


def row(*nodes: Node) -> Node:
    items = tuple(item for node in nodes for item in items_of(node))
    return items[0] if len(items) == 1 else Row(items)


def items_of(node: Node) -> tuple[Node, ...]:
    return node.items if isinstance(node, Row) else (node,)


def _grouped(node: Node) -> str:
    return f"{{{linear(node)}}}" if isinstance(node, Row | Fraction) else linear(node)
