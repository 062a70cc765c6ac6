import math

import pytest
from msgspec.structs import replace

from poncelet.report.document import Formula, Quantity
from poncelet.report.formulas.lines import break_lines, width
from poncelet.report.formulas.nodes import EQUALS, items_of
from poncelet.report.formulas.typeset import laid_out, stages
from poncelet.words import Words
from poncelet.words.text import literal
from support.arithmetic import evaluate
from support.linear import linear

EN, RU = Words("en"), Words("ru")
QUANTITIES = {
    "a": Quantity(literal("a"), 2.5),
    "b": Quantity(literal("b"), -3),
    "BD": Quantity(literal("BD"), 4),
    "tiny": Quantity(literal("t"), 1.5e-7),
    "phi": Quantity(literal("φ"), 30, is_angle=True),
    "eps": Quantity(literal("ε"), -15, is_angle=True),
}


def formula(expression):
    return Formula(Quantity(literal("x"), 7.5), expression, QUANTITIES)


@pytest.mark.parametrize(
    ("expression", "symbols", "numbers", "value"),
    [
        ("((a)) + (BD + a)", "a + BD + a", "2.5 + 4 + 2.5", 9),
        ("a - (BD - a)", "a − (BD − a)", "2.5 − (4 − 2.5)", 1),
        ("a + b", "a + b", "2.5 + (−3)", -0.5),
        ("b * a", "b a", "(−3) · 2.5", -7.5),
        ("2 * a * 3 * BD", "2 a · 3 BD", "2 · 2.5 · 3 · 4", 60),
        ("BD * BD", "BD · BD", "4 · 4", 16),
        ("-b ** 2", "−b^2", "−(−3)^2", -9),
        ("-(a + BD)", "−(a + BD)", "−(2.5 + 4)", -6.5),
        ("(a / BD) ** 2", "(a/BD)^2", "(2.5/4)^2", 25 / 64),
        ("(a + BD) / (a * 2)", "{a + BD}/{a · 2}", "{2.5 + 4}/{2.5 · 2}", 1.3),
        ("sin(phi - eps) ** 2", "sin^2(φ − ε)", "sin^2[30° − (−15°)]", 0.5),
        ("sin(phi) * a", "sin φ · a", "sin 30° · 2.5", 1.25),
        ("tan(deg(60) + eps)", "tan(60° + ε)", "tan[60° + (−15°)]", 1),
        ("atan(sqrt(abs(b)))", "arctan(√|b|)", "arctan(√|−3|)", 60),
        ("max(a, b) * pi", "max(a, b) π", "max(2.5, −3) · π", 2.5 * math.pi),
        ("tiny ** 2", "t^2", "(1.5 · 10^{−7})^2", 2.25e-14),
        ("ln(exp(a))", "ln(exp a)", "ln(exp 2.5)", 2.5),
    ],
)
def test_layout_and_value(expression, symbols, numbers, value):
    assert linear(laid_out(formula(expression), EN, numbers=False)) == symbols
    assert linear(laid_out(formula(expression), EN, numbers=True)) == numbers
    assert evaluate(formula(expression)) == pytest.approx(value, rel=1e-12, abs=0)


def test_russian_has_its_own_names_and_marks():
    assert linear(laid_out(formula("min(a, tan(phi))"), RU, numbers=True)) == "min(2,5; tg 30°)"


@pytest.mark.parametrize("expression", ["open('x')", "a.real", "a % 2", "unknown", "'a'", "max(a, key=b)"])
def test_only_arithmetic_is_read(expression):
    with pytest.raises(ValueError, match="cannot hold"):
        evaluate(formula(expression))
    with pytest.raises(ValueError, match="cannot hold"):
        laid_out(formula(expression), EN, numbers=False)


def test_no_stage_is_said_twice():
    copied = Formula(Quantity(literal("x"), 2.5), "a", QUANTITIES, literal("m"))
    assert list(map(linear, stages(copied, EN))) == ["x", "a", "2.5\xa0m"]
    assert list(map(linear, stages(replace(copied, expression="5 / 2"), EN))) == ["x", "5/2", "2.5\xa0m"]


def test_lines_break_at_equals_signs_and_russian_repeats_the_sign():
    long = formula(" + ".join(["sin(phi + phi)"] * 4))
    assert len(break_lines(formula("3 * a"), EN).lines) == 1
    assert [items_of(line)[0] for line in break_lines(long, EN).lines] == [EQUALS, EQUALS]
    assert items_of(break_lines(long, EN).lines[0])[-1] != EQUALS
    assert items_of(break_lines(long, RU).lines[0])[-1] == EQUALS


def test_a_wide_fraction_becomes_a_product_of_two():
    cosines = " * ".join(["cos(phi + phi)"] * 8)
    text = "".join(map(linear, break_lines(formula(f"a / ({cosines})"), EN).lines))
    half = " · ".join(["cos(30° + 30°)"] * 4)
    assert f"2.5/{{{half}}} · 1/{{{half}}}" in text


@pytest.mark.parametrize("shape", ["{}", "a * ({})", "a / ({})", "sqrt({})", "({}) ** 2"])
def test_a_side_wider_than_the_page_breaks_and_loses_nothing(shape):
    lines = break_lines(formula(shape.format(" + ".join(["BD * cos(phi)"] * 30))), EN).lines
    assert max(map(width, lines)) * 10.5 * 25.4 / 72 < 170
    assert "".join(map(linear, lines)).count("4 · cos 30°") == 30
