import poncelet
from poncelet.report.summary import summarise

SAND = {"wall": {"height": 6}, "soil": {"unit_weight": 18, "friction": 30}}


def rows(problem, lang="en"):
    return {row.name: row.values for row in summarise(poncelet.solve(problem), lang).rows}


def test_a_plain_problem_has_no_rows_for_what_it_lacks():
    plain = rows(SAND)
    assert plain["method"] == ("Poncelet",)
    assert not {"water_force", "crack_depth", "critical_width", "seismic.angle"} & set(plain)


def test_water_and_the_crack_have_rows():
    clay = {"unit_weight": 20, "friction": 0, "cohesion": 15}
    found = rows(SAND | {"soil": clay, "water": {"depth": 2, "unit_weight": 10}})
    assert (found["water_force"], found["crack_depth"]) == (("80.00",), ("1.50",))


def test_an_earthquake_has_rows_and_names_its_check():
    shaken = SAND | {"seismic": {"kh": 0.2}}
    found = rows(shaken, "ru")
    assert (found["seismic.angle"], found["seismic.static_force"]) == (("11,3",), ("108,0",))
    assert any("Mononobe–Okabe" in check.label for check in summarise(poncelet.solve(shaken)).checks)


def test_zones_belong_to_the_passive_side():
    strip = SAND | {"side": "both", "load": [{"offset": 1.5, "width": 2, "pressure": 30}]}
    assert rows(strip)["zones.0"] == ("—", "0.000 to 0.866")  # 1.5 tan 30°
    assert any("closed form" in check.label for check in summarise(poncelet.solve(strip)).checks)
