"""The layout of a formula, as a tree that any format can set."""

from msgspec import Struct

from poncelet.words.text import Text, literal, plain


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


def inline(node: Node) -> Text:
    """Along a line of text."""
    match node:
        case Symbol(text):
            return text
        case Sign(text, binary=True):
            return literal(f" {text} ")
        case Number(text) | Sign(text) | Function(text):
            return literal(text)
        case Gap():
            return literal("\N{NO-BREAK SPACE}")
        case Row(items):
            # A fraction is bracketed where a factor follows, which would seem to divide too.
            ends = [*(item in (PLUS, MINUS) for item in items[1:]), True]
            shown = (
                one if end or not isinstance(one, Fraction) else Fence(one)
                for one, end in zip(items, ends, strict=True)
            )
            return tuple(run for item in shown for run in inline(item))
        case Fraction(above, below):
            is_sum = PLUS in items_of(above) or MINUS in items_of(above)
            return (*(_grouped(above) if is_sum else inline(above)), *literal(" / "), *_grouped(below))
        case Power(base, exponent):
            raised = {"2": literal("²"), "3": literal("³")}.get(plain(inline(exponent)))
            return (*inline(base), *(raised or (*literal("^"), *_grouped(exponent))))
        case Root(body):
            return (*literal("√"), *_grouped(body))
    return (*literal(node.pair[0]), *inline(node.body), *literal(node.pair[1]))


def row(*nodes: Node) -> Node:
    items = tuple(item for node in nodes for item in items_of(node))
    return items[0] if len(items) == 1 else Row(items)


def items_of(node: Node) -> tuple[Node, ...]:
    return node.items if isinstance(node, Row) else (node,)


def _grouped(node: Node) -> Text:
    """In brackets, unless it is one thing, or one function of it."""
    first, *others = (item for item in items_of(node) if item != Gap())
    is_one = not isinstance(first, Fraction) and len(others) <= isinstance(first, Function)
    return inline(node if is_one else Fence(node, "[]" if "(" in plain(inline(node)) else "()"))
