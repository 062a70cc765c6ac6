import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from poncelet import InputError
from poncelet.problem.keys.ranges import INCLINATION, PRESSURE, SIZE, UNIT_WEIGHT
from poncelet.problem.numbers import read_number


@pytest.mark.parametrize(
    ("typed", "allowed", "number"),
    [
        ("19,5", UNIT_WEIGHT, 19.5),
        ("19.5 kN/m³", UNIT_WEIGHT, 19.5),
        ("18 кН/м3", UNIT_WEIGHT, 18),
        ("15°", INCLINATION, 15),
        (" −7,5 deg ", INCLINATION, -7.5),
        ("+.5", SIZE, 0.5),
        ("1E2", SIZE, 100),
        ("8 m", SIZE, 8),
        ("8,125", SIZE, 8.125),  # 8125 m is out of range, so the comma is decimal
    ],
)
def test_numbers_as_people_type_them(typed, allowed, number):
    assert read_number(typed, "key", allowed) == number


@pytest.mark.parametrize(
    ("value", "allowed", "code"),
    [
        *((value, SIZE, "not-a-number") for value in ("", "tall", "1,2,3", "1 000", "8-9", True, None, [8])),
        *(
            (value, SIZE, "not-finite")
            for value in (float("nan"), float("inf"), "NaN", "-inf", "1e999", 10**400)
        ),
        *((value, SIZE, "out-of-range") for value in (0, -8, 1000.5)),
        ("8 kPa", SIZE, "wrong-unit"),
        ("15°70′", INCLINATION, "wrong-unit"),
        ("1,500", PRESSURE, "ambiguous-number"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_refusals(value, allowed, code):
    with pytest.raises(InputError) as caught:
        read_number(value, "key", allowed)
    assert (caught.value.code, caught.value.field) == (code, "key")


@settings(derandomize=True, deadline=None)
@given(st.floats(-89, 89))
def test_a_decimal_comma_loses_no_digit(number):
    assert read_number(repr(number).replace(".", ","), "key", INCLINATION) == number
