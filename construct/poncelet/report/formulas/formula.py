"""A formula's expression, read once: as a number, and as a layout that any format can set."""

import ast
import math
import operator
from collections.abc import Callable
from functools import lru_cache

from msgspec import Struct

from poncelet.report.document import Formula, Quantity
from poncelet.words import Words
from poncelet.words.text import Run, Text, plain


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
_OPERATORS: dict[type, Callable[[float, float], float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
}
_FUNCTIONS: dict[str, Callable[..., float]] = {
    "sin": lambda angle: math.sin(math.radians(angle)),
    "cos": lambda angle: math.cos(math.radians(angle)),
    "tan": lambda angle: math.tan(math.radians(angle)),
    "atan": lambda ratio: math.degrees(math.atan(ratio)),
    "deg": float,
    "sqrt": math.sqrt,
    "exp": math.exp,
    "ln": math.log,
    "asinh": math.asinh,
    "abs": abs,
    "min": min,
    "max": max,
}
_POWER_ON_THE_NAME = ("sin", "cos", "tan")


def evaluate(formula: Formula) -> float:
    """What the expression comes to, from its quantities at full precision."""

    def value(node: ast.expr) -> float:
        match node:
            case ast.Constant(int(number) | float(number)):
                return float(number)
            case ast.Name(name) if name in formula.quantities:
                return formula.quantities[name].value
            case ast.Name("pi"):
                return math.pi
            case ast.UnaryOp(ast.USub(), operand):
                return -value(operand)
            case ast.BinOp(left, sign, right) if type(sign) in _OPERATORS:
                return _OPERATORS[type(sign)](value(left), value(right))
            case ast.Call(ast.Name(name), arguments, []) if name in _FUNCTIONS:
                return _FUNCTIONS[name](*map(value, arguments))
        raise _unknown(node)

    return value(_parse(formula.expression))


def in_symbols(formula: Formula, words: Words) -> Node:
    return _Setter(formula, words, numbers=False).whole(_parse(formula.expression))


def in_numbers(formula: Formula, words: Words) -> Node:
    return _Setter(formula, words, numbers=True).whole(_parse(formula.expression))


def stages(formula: Formula, words: Words) -> list[Node]:
    """What the equals signs join: the symbol, the expression, its numbers, the result. None is said twice."""
    result = _quantity(formula.result, words)
    chain = [Symbol(formula.result.symbol), in_symbols(formula, words), in_numbers(formula, words)]
    steps = [node for node in dict.fromkeys(chain) if node not in (result, Symbol(()))]
    if formula.unit:
        space = () if plain(formula.unit) == "°" else (Symbol((Run("\N{NO-BREAK SPACE}"),)),)
        result = row(result, *space, Symbol(formula.unit))
    return [*steps, result]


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


@lru_cache(maxsize=256)
def _parse(expression: str) -> ast.expr:
    return ast.parse(expression.strip(), mode="eval").body


def _unknown(node: ast.expr) -> ValueError:
    return ValueError(f"A formula cannot hold {ast.unparse(node)!r}.")


def _quantity(quantity: Quantity, words: Words) -> Node:
    digits, _, exponent = words.number(quantity.value, quantity.spec).partition("e")
    sign, digits = (NEGATIVE,) * digits.startswith("−"), digits.removeprefix("−")
    degrees = "°" * quantity.is_angle
    if not exponent:
        return row(*sign, Number(digits + degrees))
    power = Power(Number("10"), _quantity(Quantity((), int(exponent.replace("−", "-"))), words))
    return row(*sign, Number(digits), TIMES, power, *(Number(degrees),) * quantity.is_angle)


def _is_sum(node: Node) -> bool:
    return any(item in (PLUS, MINUS) for item in items_of(node))


def _is_negative(node: Node) -> bool:
    return items_of(node)[0] == NEGATIVE


def _fenced(node: Node) -> Fence:
    """Square brackets go round round ones."""
    return Fence(node, "[]" if _holds_brackets(node) else "()")


def _holds_brackets(node: Node) -> bool:
    match node:
        case Fence(pair=pair):
            return pair == "()"
        case Row(items):
            return any(map(_holds_brackets, items))
        case Fraction(above, below):
            return _holds_brackets(above) or _holds_brackets(below)
        case Power(body) | Root(body):
            return _holds_brackets(body)
    return False


def _needs_dot(before: tuple[Node, ...], after: Node) -> bool:
    """Whether two factors side by side would read as something else: 2 3, BD BH, or sin φ h."""
    last, first = (node.base if isinstance(node, Power) else node for node in (before[-1], after))
    if isinstance(first, Number) or (isinstance(first, Fraction) and isinstance(last, Number | Fraction)):
        return True
    if any(isinstance(node, Symbol) and _letters(node) > 1 for node in (last, first)):
        return not isinstance(last, Number | Fraction)
    owner = before[-3] if len(before) > 2 and before[-2] == Gap() else None
    is_argument = isinstance(owner.base if isinstance(owner, Power) else owner, Function)
    return is_argument and not isinstance(first, Function)


def _letters(symbol: Symbol) -> int:
    return sum(letter.isalpha() for run in symbol.text if not run.subscript for letter in run.text)


class _Setter(Struct, frozen=True):
    formula: Formula
    words: Words
    numbers: bool

    def whole(self, node: ast.expr) -> Node:
        """An expression that something else sets apart, so that it needs no brackets of its own."""
        match node:
            case ast.Constant(int(number) | float(number)):
                return _quantity(Quantity((), number, ".12g"), self.words)
            case ast.Name(name) if name in self.formula.quantities:
                quantity = self.formula.quantities[name]
                return _quantity(quantity, self.words) if self.numbers else Symbol(quantity.symbol)
            case ast.Name("pi"):
                return Symbol((Run("π", italic=True),))
            case ast.UnaryOp(ast.USub(), operand):
                return row(NEGATIVE, self._operand(operand))
            case ast.BinOp(left, ast.Add(), right):
                term = self.whole(right)
                return row(self.whole(left), PLUS, _fenced(term) if _is_negative(term) else term)
            case ast.BinOp(left, ast.Sub(), right):
                return row(self.whole(left), MINUS, self._operand(right))
            case ast.BinOp(left, ast.Mult(), right):
                first, second = self._operand(left, leads=True), self._operand(right)
                dot = self.numbers or _needs_dot(items_of(first), items_of(second)[0])
                return row(first, TIMES if dot else Gap(), second)
            case ast.BinOp(left, ast.Div(), right):
                return Fraction(self.whole(left), self.whole(right))
            case ast.BinOp(left, ast.Pow(), right):
                return self._power(left, self.whole(right))
            case ast.Call(ast.Name(name), arguments, []) if name in _FUNCTIONS:
                return self._call(name, arguments)
        raise _unknown(node)

    def _operand(self, node: ast.expr, *, leads: bool = False) -> Node:
        body = self.whole(node)
        keeps_its_minus = leads and not isinstance(node, ast.Name)
        return _fenced(body) if _is_sum(body) or (_is_negative(body) and not keeps_its_minus) else body

    def _power(self, node: ast.expr, exponent: Node) -> Node:
        base = self.whole(node)
        match node:
            case ast.Call(ast.Name(name)) if name in _POWER_ON_THE_NAME and isinstance(exponent, Number):
                function, *argument = items_of(base)
                return row(Power(function, exponent), *argument)
        match base:
            case Number(text) if not text.endswith("°"):
                return Power(base, exponent)
            case Symbol() | Fence():
                return Power(base, exponent)
        return Power(_fenced(base), exponent)

    def _call(self, name: str, arguments: list[ast.expr]) -> Node:
        first, *others = map(self.whole, arguments)
        if name == "deg":
            return _quantity(Quantity((), ast.literal_eval(arguments[0]), ".12g", True), self.words)
        if name == "sqrt":
            return Root(first)
        if name == "abs":
            return Fence(first, "||")
        function = Function(self.words.say(f"typeset.{name}") if f"typeset.{name}" in self.words else name)
        if not others and isinstance(first, Symbol | Number):
            return row(function, Gap(), first)
        comma = Sign(self.words.say("typeset.between-arguments"), binary=False)
        listed = [node for other in others for node in (comma, Gap(), other)]
        return row(function, _fenced(row(first, *listed)))
