import pytest

import poncelet
from poncelet.problem.keys.ranges import FORCE, FRICTION, PRESSURE, SIZE, UNIT_WEIGHT
from poncelet.problem.numbers import read_number
from poncelet.words.units import SYSTEMS, measured_in

# The factors are those of NIST Special Publication 811, appendix B, to its seven figures.
IN_SI = [
    (SIZE, 6, "6000 mm|600cm|600 см|6 metres|6 М|6 000 мм"),
    (SIZE, 3.81, "12'6\"|12'-6\"|12′ 6″|12’6”|12 ft 6 in|12ft6in|12.5'|150 in|12½ ft|12'6''|12,5 фута"),
    (SIZE, 3.8227, "12'-6 1/2\"|12' 6½\""),
    (UNIT_WEIGHT, 15.70875, "100 pcf|100 lb/ft³|100 lbf/ft^3|0.1 kcf|100 lb/cu ft|100 lb per cubic foot"),
    (UNIT_WEIGHT, 19.6133, "2 t/m³|2 тс/м³|2т/м3|2000 kg/m3|2 g/cm³|2 г/см3|2 Mg/m³|2 000 кгс/куб. м"),
    (UNIT_WEIGHT, 18, "18 kN m-3|18 kN·m⁻³|18000 N/m3|18 кH/м3|18 KN/M^3"),
    (PRESSURE, 47.88026, "1000 psf|1 ksf|0.5 tsf|1 kip/ft²|1 k/ft2|1,000.0 psf|0.5 ton/sq ft|1000 lb/sf"),
    (PRESSURE, 6.894757, "1 psi|1 lb/in²"),
    (PRESSURE, 20, "20 kN/m²|0.02 MPa|0,02 МПа|20000 Pa|0.02 N/mm2|0.2 bar"),
    (PRESSURE, 19.6133, "0.2 kgf/cm²|0,2 кгс/см²|2 tf/m2|2 т/м²"),
    (FORCE, 14.5939, "1000 lb/ft|1000 plf|1 kip/ft|1 klf|1 kips per foot"),
    (FORCE, 9.80665, "1 t/m|1 тс/пог. м|1 тс/п.м|1 t/m run"),
    (FRICTION, 28.64789, "0.5 rad|0,5 рад"),
]


@pytest.mark.parametrize(
    ("typed", "allowed", "number"),
    [(typed, allowed, number) for allowed, number, ways in IN_SI for typed in ways.split("|")],
)
def test_a_unit_is_converted(typed, allowed, number):
    assert read_number(typed, "key", allowed) == pytest.approx(number, rel=1e-6)


@pytest.mark.parametrize(
    ("units", "typed", "allowed", "number"),
    [
        ("us", "12'6\"", SIZE, 12.5),
        ("us", "3.048 m", SIZE, 10),
        ("us", "0.12 kcf", UNIT_WEIGHT, 120),
        ("us", "1 psi", PRESSURE, 144),
        ("tonne", "1800 kg/m3", UNIT_WEIGHT, 1.8),
        ("tonne", "0,2 кгс/см2", PRESSURE, 2),
    ],
)
def test_it_is_converted_to_the_system_in_use_without_a_tail_of_digits(units, typed, allowed, number):
    with measured_in(SYSTEMS[units]):
        assert read_number(typed, "key", allowed) == number


@pytest.mark.parametrize(
    ("typed", "allowed", "code", "said"),
    [
        ("115 psf", UNIT_WEIGHT, "wrong-unit", "is a pressure. Give a unit weight"),
        ("90 kN", FORCE, "wrong-unit", "is a force. Give a force on a unit length"),
        ("12'6\"", PRESSURE, "wrong-unit", "is a length"),
        ("8 cubits", SIZE, "wrong-unit", "Give a length"),
        ("12'14\"", SIZE, "wrong-unit", "Give a length"),
        ("10%", FRICTION, "wrong-unit", "Give an angle"),
        ("10²", SIZE, "not-a-number", ""),
        ("1,200 psf", PRESSURE, "ambiguous-number", '"1.2 psf" or "1200 psf"'),
        ("1,800 kg/m3", UNIT_WEIGHT, "ambiguous-number", '"1800 kg/m3"'),
        ("20,000 psi", PRESSURE, "ambiguous-number", '"20 psi"'),
    ],
)
def test_refusals(typed, allowed, code, said):
    with pytest.raises(poncelet.InputError) as caught:
        read_number(typed, "key", allowed)
    assert caught.value.code == code
    assert said in caught.value.message


@pytest.mark.parametrize("units", SYSTEMS)
def test_a_saved_problem_reopens_to_the_same_result(units, tmp_path):
    solution = poncelet.solve(
        {
            "units": units,
            "wall": {"height": "16'5\"", "back_angle": "82°30'", "friction": "2φ/3"},
            "ground": {"slope": "5H:1V", "surcharge": "250 psf"},
            "soil": {"unit_weight": "1.8 kN/m³", "friction": "0.55 rad"},
            "load": {"offset": "200 cm", "vertical": "1 klf", "horizontal": "0.2 t/m"},
            "stability": {"crest_width": "24 in", "base_width": "3 m", "base_coefficient": 0.5},
        }
    )
    poncelet.draw(solution).save(tmp_path / "wall.svg")
    for saved in (solution.problem.to_dict(), poncelet.load(tmp_path / "wall.svg")):
        assert poncelet.solve(saved).to_dict() == solution.to_dict()
