"""A formula's expression: what it comes to."""

import ast
import math
import operator
from collections.abc import Callable

from poncelet.report.document import Formula

_OPERATORS: dict[type, Callable[[float, float], float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
}
FUNCTIONS: dict[str, Callable[..., float]] = {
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
            case ast.Call(ast.Name(name), arguments, []) if name in FUNCTIONS:
                return FUNCTIONS[name](*map(value, arguments))
        raise ValueError(f"A formula cannot hold {ast.unparse(node)}")

    return value(ast.parse(formula.expression.strip(), mode="eval").body)
