"""A formula's expression laid out, in symbols and in numbers."""

import ast

from msgspec import Struct

from poncelet.report.document import Formula, Quantity
from poncelet.report.formulas.nodes import (
    MINUS,
    NEGATIVE,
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
from poncelet.words import Words
from poncelet.words.text import Run, plain

_POWER_ON_THE_NAME = ("sin", "cos", "tan")
_FUNCTIONS = (*_POWER_ON_THE_NAME, "atan", "deg", "sqrt", "exp", "ln", "asinh", "abs", "min", "max")


def laid_out(formula: Formula, words: Words, *, numbers: bool) -> Node:
    """Its expression, in symbols or with its numbers put in."""
    return _Setter(formula, words, numbers).whole(ast.parse(formula.expression.strip(), mode="eval").body)


def stages(formula: Formula, words: Words) -> list[Node]:
    """What the equals signs join: the symbol, the expression, its numbers, the result. None is said twice."""
    result = _quantity(formula.result, words)
    chain = [Symbol(formula.result.symbol), *(laid_out(formula, words, numbers=one) for one in (False, True))]
    steps = [node for node in dict.fromkeys(chain) if node not in (result, Symbol(()))]
    if formula.unit:
        space = () if plain(formula.unit) == "°" else (Symbol((Run("\N{NO-BREAK SPACE}"),)),)
        result = row(result, *space, Symbol(formula.unit))
    return [*steps, result]


def _quantity(quantity: Quantity, words: Words) -> Node:
    digits, _, exponent = words.number(quantity.value, quantity.spec).partition("e")
    sign = [NEGATIVE] if digits.startswith("−") else []
    digits = digits.removeprefix("−")
    degrees = "°" if quantity.is_angle else ""
    if not exponent:
        return row(*sign, Number(digits + degrees))
    power = Power(Number("10"), _quantity(Quantity((), int(exponent.replace("−", "-"))), words))
    number = row(*sign, Number(digits), TIMES, power)
    return row(number, Number(degrees)) if degrees else number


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
        raise ValueError(f"A formula cannot hold {ast.unparse(node)!r}.")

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
