"""A formula broken into lines that fit the page: at its equals signs first, then between its terms."""

from typing import NamedTuple

from poncelet.report.document import Formula
from poncelet.report.formulas.nodes import (
    EQUALS,
    MINUS,
    PLUS,
    TIMES,
    Fence,
    Fraction,
    Function,
    Gap,
    Node,
    Number,
    Power,
    Root,
    Row,
    Sign,
    Symbol,
    items_of,
    row,
)
from poncelet.report.formulas.typeset import stages
from poncelet.report.page import BLOCK
from poncelet.report.writers import layout
from poncelet.words import Words

_ROOM = (BLOCK - layout.FORMULA_INDENT) / (layout.TYPE_SIZE * layout.POINT)  # in ems
_SCRIPT = 0.75  # the size of an index or an exponent
# Widths in ems.
_CAPITAL, _SMALL_LETTER, _DIGIT, _DECIMAL_MARK = 0.8, 0.58, 0.53, 0.3
_TIGHT_SIGN, _SPACED_SIGN, _GAP, _BAR_OVERHANG, _BRACKETS = 0.75, 1.3, 0.17, 0.3, 1.1
_OVER = Sign("/")


class Lines(NamedTuple):
    """`lead` stands before the first line, and the others begin under the start of that line."""

    lead: Node
    lines: list[Node]


def break_lines(formula: Formula, words: Words) -> Lines:
    lead, *rest = stages(formula, words)
    if width(lead) > _ROOM / 3:
        lead, sides = Row(()), [lead, *(row(EQUALS, side) for side in rest)]
    else:
        sides = [row(EQUALS, side) for side in rest]
    room = _ROOM - width(lead) - width(EQUALS)
    lines: list[Node] = []
    for side in sides:
        # A side that has to be broken begins a line of its own.
        pieces = _split(side, room)
        lines[-1:] = _packed(lines[-1:] + pieces, room) if len(pieces) == 1 else lines[-1:] + pieces
    if words.say("typeset.sign-at-break") == "twice":
        for index, following in enumerate(lines[1:]):
            sign = items_of(following)[0]
            if isinstance(sign, Sign) and sign.binary:
                lines[index] = row(lines[index], sign)
    return Lines(lead, lines)


def width(node: Node) -> float:
    """In ems, on the generous side for the usual mathematical fonts."""
    match node:
        case Symbol(text):
            return sum(
                (_CAPITAL if letter.isupper() else _SMALL_LETTER) * (_SCRIPT if run.subscript else 1)
                for run in text
                for letter in run.text
            )
        case Number(text) | Function(text):
            return sum(_DECIMAL_MARK if letter in ".," else _DIGIT for letter in text)
        case Sign(_, binary):
            return _TIGHT_SIGN if node == TIMES or not binary else _SPACED_SIGN
        case Gap():
            return _GAP
        case Row(items):
            return sum(map(width, items))
        case Fraction(above, below):
            return max(width(above), width(below)) + _BAR_OVERHANG
        case Power(base, exponent):
            return width(base) + _SCRIPT * width(exponent)
    return width(node.body) + _BRACKETS


def cut_before(node: Node, *signs: Sign) -> list[Node]:
    pieces: list[list[Node]] = []
    items = items_of(node)
    for count, item in enumerate(items, 1):
        if not pieces or (item in signs and count < len(items)):
            pieces.append([])
        pieces[-1].append(item)
    return [row(*piece) for piece in pieces]


def _packed(pieces: list[Node], room: float) -> list[Node]:
    lines = pieces[:1]
    for piece in pieces[1:]:
        if width(lines[-1]) + width(piece) <= room:
            lines[-1] = row(lines[-1], piece)
        else:
            lines.append(piece)
    return lines


def _split(node: Node, room: float) -> list[Node]:
    if width(node) <= room:
        return [node]
    for signs in ((PLUS, MINUS), (TIMES, _OVER)):
        pieces = cut_before(node, *signs)
        if len(pieces) > 1:
            return _packed([part for piece in pieces for part in _split(piece, room)], room)
    items = list(items_of(node))
    at = items.index(max(items, key=width))
    opened = _opened(items[at])
    return [node] if opened is None else _split(row(*items[:at], opened, *items[at + 1 :]), room)


def _halves(node: Node) -> tuple[Node, Node] | None:
    """A product as two factors of about the same width."""
    items = items_of(node)
    if TIMES not in items or PLUS in items or MINUS in items:
        return None
    cuts = [(row(*items[:at]), row(*items[at + 1 :])) for at, item in enumerate(items) if item == TIMES]
    return min(cuts, key=lambda cut: max(map(width, cut)))


def _opened(node: Node) -> Node | None:
    """The same thing written along the line, where it can break."""
    match node:
        case Fence(body, pair):
            return row(Sign(pair[0], binary=False), body, Sign(pair[1], binary=False))
        case Fraction(above, below) if width(below) > width(above) and (halves := _halves(below)):
            return row(Fraction(above, halves[0]), TIMES, Fraction(Number("1"), halves[1]))
        case Fraction(above, below) if width(above) >= width(below) and (halves := _halves(above)):
            return row(Fraction(halves[0], below), TIMES, halves[1])
        case Fraction(above, below) if width(above) > width(below) and isinstance(above, Row):
            return row(Fraction(Number("1"), below), TIMES, Fence(above, "[]"))
        case Fraction(above, below):
            top, bottom = (
                Fence(part, "[]") if isinstance(part, Row | Fraction) else part for part in (above, below)
            )
            return row(top, _OVER, bottom)
        case Root(body):
            return Power(Fence(body, "[]"), Fraction(Number("1"), Number("2")))
        case Power(Fence(body, pair), exponent):
            return row(Sign(pair[0], binary=False), body, Power(Sign(pair[1], binary=False), exponent))
    return None
