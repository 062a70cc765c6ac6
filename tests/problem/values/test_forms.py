import json
import math
import re

import pytest

import poncelet
from poncelet.cli import main
from poncelet.problem.numbers import INCLINATION, read_number
from poncelet.problem.schema import read_problem

SAND = {"wall": {"height": 6}, "soil": {"unit_weight": 18, "friction": 30}}
ONE_IN_TWO, ONE_IN_FOUR = 26.565051, 14.036243  # degrees, from a table of tangents


def changed(**tables):
    return SAND | {name: SAND.get(name, {}) | keys for name, keys in tables.items()}


def refusal(problem):
    with pytest.raises(poncelet.InputError) as caught:
        read_problem(problem)
    return caught.value


@pytest.mark.parametrize(
    ("key", "ways", "angle"),
    [
        ("tilt", "33°42'|33° 42′|33º42’|33 град 42 мин", 33.7),
        ("tilt", "33° 42′ 36″|33°42'36''|33°42,6'", 33.71),
        ("tilt", "-0°30'|−0° 30′", -0.5),
        ("slope", "2H:1V|1V:2H|1 v : 2 h|1V on 2H|2:1 (H:V)|1 in 2|50%|500‰|1В:2Г", ONE_IN_TWO),
        ("dip", "-2H:1V|−50 %|-1 in 2", -ONE_IN_TWO),
        ("slope", "1:1|100%", 45),
        ("batter", "1H:4V|4V:1H|1 in 4|25%|3H:12V", ONE_IN_FOUR),
        ("front_batter", "2H:1V", 90 - ONE_IN_TWO),
    ],
)
def test_angles(key, ways, angle):
    for typed in ways.split("|"):
        assert read_number(typed, f"table.{key}", INCLINATION) == pytest.approx(angle), typed


@pytest.mark.parametrize("key", ["slope", "batter"])
@pytest.mark.parametrize("typed", ["1:2", "-1:1,5", "1/2", "2 in 1"])
def test_both_readings_of_a_bare_ratio_can_be_pasted_back(key, typed):
    with pytest.raises(poncelet.InputError) as caught:
        read_number(typed, key, INCLINATION)
    readings = re.findall(r'"(\S+)" for (\S+)°', caught.value.message)
    assert abs(sum(float(angle) for _, angle in readings)) == pytest.approx(90)
    for text, angle in readings:
        assert read_number(text, key, INCLINATION) == pytest.approx(float(angle), abs=0.05)


@pytest.mark.parametrize("typed", ["0:0", "0H:0V", "2H:1H", "1/0H:1V", "10°60'", "%", "φ"])
def test_a_slope_that_means_nothing_is_refused(typed):
    assert refusal(changed(ground={"slope": typed})).field == "ground.slope"


@pytest.mark.parametrize(
    ("ways", "angle"),
    [
        ("2/3|2φ/3|2/3 φ|(2/3)φ'|⅔φ|2/3*phi", 20),
        ("0.5φ|phi/2|0,5·ϕ|φ/2|50%|0,5ф", 15),
        ("φ", 30),
        ("-φ/3", -10),
    ],
)
def test_wall_friction_as_a_share(ways, angle):
    for typed in ways.split("|"):
        assert read_problem(changed(wall={"friction": typed})).soil.wall_friction == angle, typed


@pytest.mark.parametrize("typed", ["3/2", "35/2", "1/0", "φ/0", "1 1/2"])
def test_a_share_that_cannot_be_is_refused(typed):
    assert refusal(changed(wall={"friction": typed})).field == "wall.friction"


def test_a_share_is_of_each_soil_that_it_touches():
    layers = [
        {"unit_weight": 18, "friction": 30, "thickness": 2},
        {"unit_weight": 18, "friction": 36, "thickness": 2},
        {"unit_weight": 18, "friction": 24, "wall_friction": "φ/2"},
    ]
    body = {"crest_width": 2, "base_friction": "3/4"}
    problem = read_problem(changed(wall={"friction": "2/3"}, stability=body) | {"soil": layers})
    assert [soil.wall_friction for soil in problem.soils] == [20, 24, 12]
    assert problem.stability.base_friction == 18
    silo = {"shape": "slot", "width": 2, "depth": 8, "wall_friction": "2/3"}
    assert read_problem({"silo": silo, "soil": SAND["soil"]}).silo.wall_friction == 20


def test_a_saved_share_follows_the_soil():
    saved = read_problem(changed(wall={"friction": "2/3"})).to_dict()
    saved["soil"]["friction"] = 36
    assert read_problem(saved).soil.wall_friction == 24


def test_the_base_is_as_wide_as_was_asked_under_a_broken_back():
    faces = [{"height": 3, "back_angle": 80}, {"height": 3, "back_angle": 95}]
    body = {"crest_width": 1, "base_width": 3}
    solution = poncelet.solve(SAND | {"wall": {"face": faces}, "stability": body})
    assert [face.batter for face in solution.problem.wall.faces] == [10, -5]
    assert solution.stability.base_width == pytest.approx(3)


def test_a_coefficient_is_capped_for_the_snip_check_and_shown_as_given(tmp_path):
    solution = poncelet.solve(changed(stability={"crest_width": 2, "base_coefficient": 0.7}))
    weight = 25 * 2 * 6
    assert solution.stability.resisting == pytest.approx(0.7 * weight)
    assert solution.stability.snip_allowed == pytest.approx(weight / math.sqrt(3) / 1.15)
    poncelet.draw(solution, figure="stability", text="live").save(tmp_path / "wall.svg")
    assert "μ" in (tmp_path / "wall.svg").read_text(encoding="utf-8")


def test_a_load_by_its_parts():
    (load,) = read_problem(changed(load={"offset": 1, "vertical": 40, "horizontal": -30})).loads
    assert (load.force, load.tilt) == pytest.approx((50, -36.869898))


def test_a_level_load_is_told_the_least_vertical_part():
    least = re.search(r"at least (\S+)", refusal(changed(load={"offset": 1, "horizontal": 30})).message)[1]
    assert read_problem(changed(load={"offset": 1, "horizontal": 30, "vertical": least})).loads


@pytest.mark.parametrize(
    "tables",
    [
        {"wall": {"batter": 0, "back_angle": 90}},
        {"stability": {"crest_width": 1, "base_width": 2, "front_batter": 0}},
        {"stability": {"crest_width": 1, "base_friction": 30, "base_coefficient": 0.5}},
        *({"load": {"offset": 1, "vertical": 9, key: 5}} for key in ("force", "tilt", "pressure", "width")),
    ],
)
def test_two_keys_that_say_one_thing(tables):
    assert refusal(changed(**tables)).code == "both-given"


def test_the_flags_replace_the_files_batter_and_add_cohesion(tmp_path, capsys):
    path = tmp_path / "wall.json"
    path.write_text(json.dumps(changed(wall={"batter": 10})))
    assert main(["solve", str(path), "--back-angle", "90", "--cohesion", "0.01 MPa", "--json"]) == 0
    crack = 2 * 10 * math.sqrt(3) / 18  # Rankine and Bell, with K = 1/3
    assert json.loads(capsys.readouterr().out)["active"]["force"] == pytest.approx(3 * (6 - crack) ** 2)
    assert main(["solve", str(path), "--back-angle", "80", "--batter", "10"]) == 2
