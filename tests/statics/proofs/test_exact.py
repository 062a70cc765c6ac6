import math

import pytest
import sympy

from poncelet.statics.proofs.exact import ExactArithmetic


@pytest.fixture
def numbers():
    return ExactArithmetic({"x": 0.3, "y": 0.7})


def test_equal_roots_written_differently_are_equal(numbers):
    x, y = numbers.symbols.values()
    assert numbers.sqrt(8 * x * y * y) == 2 * y * numbers.sqrt(2 * x)
    assert (y - x) / (numbers.sqrt(y) - numbers.sqrt(x)) == numbers.sqrt(x) + numbers.sqrt(y)
    assert numbers.sqrt(x + y) != numbers.sqrt(x) + numbers.sqrt(y)


def test_a_nested_root_has_its_value_and_an_inverse(numbers):
    x, y = numbers.symbols.values()
    nested = y + numbers.sqrt(1 + numbers.sqrt(x))
    assert float(nested) == pytest.approx(0.7 + math.sqrt(1 + math.sqrt(0.3)))
    assert nested * nested.inverse() == 1


def test_a_sign_taken_at_the_witness_must_be_justified(numbers):
    x, y = numbers.symbols.values()
    assert numbers.sqrt((x - y) ** 2) == y - x
    assert not numbers.signs_follow_from([x, y])
    assert numbers.signs_follow_from([y - x])


def test_a_trigonometric_formula_keeps_its_value(numbers):
    a, b = sympy.symbols("a b")
    formula = sympy.sqrt(sympy.sin(b - a)) / (2 + sympy.cos(a + b)) ** 2
    exact = numbers.evaluate(formula, dict(zip((a, b), numbers.symbols.values(), strict=True)))
    assert float(exact) == pytest.approx(float(formula.subs({a: math.atan(0.3), b: math.atan(0.7)})))
