"""A wall does not pass under a force that is known to be too low, or that has failed its checks."""

import pytest
from msgspec import structs
from pytest import approx

import poncelet
from poncelet.report.content import compose
from poncelet.report.writers.formats import encode
from poncelet.statics.coulomb.poncelet import Poncelet


def clay_wall(width, **more):
    """With φ = 0 the pressure is 20z − 60. Its tension cancels the rest, which is 90 kN/m at 1 m."""
    return {
        "wall": {"height": 6},
        "soil": {"unit_weight": 20, "friction": 0, "cohesion": 30},
        "tension_cutoff": False,
        "stability": {"crest_width": width, "base_coefficient": 0.4},
        **more,
    }


def missed(solution):
    found = {one.name: one.value for one in solution.stability.verdicts if not one.passed}
    assert solution.stability.passed is (not found)
    assert [warning.code for warning in solution.warnings].count("unstable") == bool(found)
    return found


def test_the_soils_tension_does_not_hold_a_wall():
    assert missed(poncelet.solve(clay_wall(2)))["governing-sliding"] == approx(0.4 * 25 * 6 * 2 / 90)


def test_a_wall_that_stands_without_the_tension_passes():
    assert missed(poncelet.solve(clay_wall(4))) == {}


def test_a_method_that_misses_the_mechanism_does_not_pass_a_wall():
    sands = [
        {"unit_weight": 18, "friction": 40, "thickness": 3},
        {"unit_weight": 18, "friction": 20, "dip": -15},
    ]
    wall = {"wall": {"height": 6}, "soil": sands, "stability": {"crest_width": 5, "base_coefficient": 0.5}}
    factors = [poncelet.solve(wall | {"method": one}).stability.sliding_factor for one in ("layers", "auto")]
    wall["stability"]["required_sliding"] = sum(factors) / 2
    assert missed(poncelet.solve(wall | {"method": "layers"})) == {"governing-sliding": approx(factors[1])}


def test_a_failed_check_fails_the_wall(monkeypatch):
    solve = Poncelet.solve

    def halved(*given):
        side = solve(*given)
        return structs.replace(side, force=side.force / 2, horizontal=side.horizontal / 2)

    monkeypatch.setattr(Poncelet, "solve", halved)
    solution = poncelet.solve(clay_wall(4, soil={"unit_weight": 20, "friction": 30}))
    assert list(missed(solution)) == ["checks"]
    assert "Failed checks" in poncelet.draw(solution, figure="stability").svg()


@pytest.mark.parametrize(("lang", "words"), [("en", "governing force"), ("ru", "наибольшем давлении")])
@pytest.mark.parametrize("more", [{}, {"seismic": {"kh": 0.05}}])
def test_the_figure_and_the_report_say_why(lang, words, more):
    solution = poncelet.solve(clay_wall(2, **more))
    assert words in poncelet.draw(solution, figure="stability", lang=lang, text="live").svg()
    assert words in encode(compose(solution, lang), ".html").decode()
