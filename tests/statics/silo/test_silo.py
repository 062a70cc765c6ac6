import itertools
import json
import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import poncelet
from poncelet.statics.silo import cell
from poncelet.statics.silo import fill as silo


def problem(soil=(), **keys):
    return {
        "silo": {"shape": "slot", "width": 4, "depth": 6, "wall_friction": 20} | keys,
        "soil": {"unit_weight": 20, "friction": 30} | dict(soil),
    }


def solve(soil=(), **keys):
    return poncelet.solve(problem(soil, **keys)).silo


def tan(degrees):
    return math.tan(math.radians(degrees))


def slice_by_slice(shape, width, depth, wall_friction, batter, lateral_ratio, surcharge, steps=1500):
    """The stress and the thrust, by Runge–Kutta on the forces on a slice. A rectangle is 5 m long."""

    def section(z):
        size = width - 2 * z * tan(batter)
        return {
            "slot": (size, 2),
            "circle": (math.pi * size**2 / 4, math.pi * size),
            "rectangle": (5 * size, 2 * (5 + size)),
        }[shape]

    def rates(z, state):
        """The force on the section is the real part, the thrust the imaginary."""
        area, perimeter = section(z)
        normal = lateral_ratio * state.real / area * perimeter / math.cos(math.radians(batter))
        held = normal * math.sin(math.radians(batter + wall_friction)) / math.cos(math.radians(wall_friction))
        return complex(20 * area - held, normal)

    state, h = complex(surcharge * section(0)[0]), depth / steps
    for z in (step * h for step in range(steps)):
        a = rates(z, state)
        b = rates(z + h / 2, state + a * h / 2)
        c = rates(z + h / 2, state + b * h / 2)
        state += (a + 2 * b + 2 * c + rates(z + h, state + c * h)) * h / 6
    return state.real / section(depth)[0], state.imag


@settings(max_examples=60)
@given(
    shape=st.sampled_from(["slot", "circle", "rectangle"]),
    width=st.floats(1, 10),
    reach=st.floats(0.01, 0.9),
    wall_friction=st.floats(0, 30),
    batter=st.just(0) | st.floats(0, 45),
    lateral_ratio=st.floats(0.1, 1.5),
    surcharge=st.floats(0, 100),
)
def test_the_closed_form_agrees_with_numerical_integration(reach, **keys):
    length = {"length": 5} if keys["shape"] == "rectangle" else {}
    keys["batter"] *= not length
    keys["depth"] = reach * keys["width"] / max(2 * tan(keys["batter"]), 0.2)
    found = solve(**keys, **length)
    stress, thrust = slice_by_slice(**keys)
    assert (found.vertical_stress, found.thrust) == pytest.approx((stress, thrust), rel=1e-8)
    assert found.friction_force == pytest.approx(thrust * tan(keys["wall_friction"]), rel=1e-8)
    assert found.diagram[-1] == pytest.approx((keys["depth"], keys["lateral_ratio"] * stress), rel=1e-8)


@pytest.mark.parametrize(("shape", "radius"), [("slot", 2), ("circle", 1)])
@pytest.mark.parametrize("batter", [0, 5e-324, 1e-310, 1e-100, 1e-12, 1e-9, 1e-6])
def test_a_vanishing_batter_gives_janssen(shape, radius, batter):
    rate = 0.4 * tan(20) / radius
    janssen = 20 / rate + (15 - 20 / rate) * math.exp(-6 * rate)
    found = solve(shape=shape, batter=batter, lateral_ratio=0.4, surcharge=15)
    assert found.vertical_stress == pytest.approx(janssen, rel=1e-14 + batter, abs=0)


@pytest.mark.parametrize("offset", [0, 2e-16, -2e-16, 1e-13, -1e-13, 1e-8, -1e-8])
def test_the_stress_is_smooth_through_an_exponent_of_one(offset):
    apex = 2 / tan(15)
    left = 1 - 6 / apex
    found = solve(wall_friction=15, batter=15, lateral_ratio=1 + offset).vertical_stress
    assert found == pytest.approx(-20 * apex * left * math.log(left), rel=1e-14 + 3 * abs(offset), abs=0)


@pytest.mark.parametrize("left", [1e-3, 1e-6, 1e-9, 1e-11, 1e-13, 0, -1e-13])
def test_the_stress_falls_to_zero_at_the_apex(left):
    apex = 2 / tan(10)
    found = solve(depth=apex * (1 - left), wall_friction=10, batter=10, lateral_ratio=1.5)  # A = 2
    assert found.vertical_stress == pytest.approx(20 * apex * left * (1 - left), abs=1e-10)
    assert found.checks[0].passed


@pytest.mark.parametrize("shape", ["slot", "circle"])
@pytest.mark.parametrize("batter", [3, 7, 10, 20, 35, 45, 60, 80])
def test_a_fluid_is_hydrostatic_down_to_the_apex(shape, batter):
    apex = 2 / tan(batter)
    found = solve({"friction": 0}, shape=shape, depth=apex, wall_friction=0, batter=batter, surcharge=5)
    assert found.vertical_stress == pytest.approx(20 * apex + 5)


def test_a_negative_exponent_warns_and_has_no_stress_at_the_apex():
    keys = {"wall_friction": 0, "batter": 45, "lateral_ratio": 0.3}
    assert [warning.code for warning in poncelet.solve(problem(depth=1, **keys)).warnings] == ["no-arching"]
    assert poncelet.solve(problem(batter=10)).warnings == ()
    with pytest.raises(poncelet.NoEquilibrium) as refused:
        solve(depth=2, **keys)
    assert refused.value.code == "unbounded-at-apex"


@pytest.mark.parametrize(
    "keys", [{}, {"shape": "circle"}, {"shape": "rectangle", "length": 7}, {"batter": 1e-320}]
)
@pytest.mark.parametrize("wall_friction", [0, 1e-320])
def test_smooth_walls_leave_the_whole_weight_on_the_bottom(keys, wall_friction):
    found = solve(wall_friction=wall_friction, **keys)
    assert (found.vertical_stress, found.wall_pressure) == pytest.approx((120, 40), rel=1e-13)
    assert (found.wall_shear, found.friction_force) == pytest.approx((0, 0))


def test_a_cell_at_a_finite_depth_is_scaled_by_janssens_bracket():
    solution = poncelet.solve(problem(shape="rectangle", length=8, lateral_ratio=0.4))
    middle = 20 * 4 / 4 * (1 - math.exp(-0.4 * tan(20) * 6 / (32 / 24)))
    assert solution.silo.cell.along_length.middle == pytest.approx(middle)
    assert solution.silo.cell.pressure_along_length.middle == pytest.approx(middle / tan(20))
    assert [warning.code for warning in solution.warnings] == ["cell-envelope"]


@pytest.mark.parametrize(
    ("shape", "width"), list(itertools.product(["slot", "circle", "rectangle"], [0.001, 1000]))
)
def test_extreme_silos_pass_their_checks_and_are_clean_json(shape, width):
    variants = (
        [{"length": size} for size in (0.001, 1000)]
        if shape == "rectangle"
        else [{"batter": angle} for angle in (0, 1e-12, 1, 89)]
    )
    grid = itertools.product(variants, (0.001, 10_000), (0, 89), ((0.001, 0), (100, 1e5), (0.001, 1e5)))
    for keys, depth, friction, (ratio, surcharge) in grid:
        depth = min(depth, (1 - 1e-11) * width / max(2 * tan(keys.get("batter", 0)), 1e-300))
        if depth >= 0.001:
            sizes = {"shape": shape, "width": width, "depth": depth, **keys}
            given = problem(
                {"friction": 89}, wall_friction=friction, lateral_ratio=ratio, surcharge=surcharge, **sizes
            )
            result = poncelet.solve(given).to_dict()
            assert all(check["passed"] is True for check in result["silo"]["checks"]), given
            assert repr(json.loads(json.dumps(result, allow_nan=False))) == repr(result)


@pytest.mark.parametrize(
    ("module", "formula", "failed"),
    [
        (silo, "decay_rate", ["fill-weight"]),
        (cell, "mean_over_middle", ["cell-mean-length", "cell-mean-width"]),
    ],
)
def test_a_spoiled_formula_fails_its_check(monkeypatch, module, formula, failed):
    right = getattr(module, formula)
    monkeypatch.setattr(module, formula, lambda *values: right(*values) * 1.000001)
    solution = poncelet.solve(problem(shape="rectangle", length=8))
    assert [check.name for check in solution.silo.checks if not check.passed] == failed
    assert "check-failed" in [warning.code for warning in solution.warnings]


@pytest.mark.parametrize(
    ("length", "depth", "warned"), [(5.5, 0.001, False), (5.7, 0.001, True), (10, 1, True), (10, 10, False)]
)
@pytest.mark.parametrize(("side", "other"), [("length", "width"), ("width", "length")])
def test_a_cell_warns_where_its_corner_passes_the_overburden(length, depth, warned, side, other):
    """At the top, 0.3(1 + n)√(1 + n²) / 2n passes 1 between n = 5.5 and 5.7."""
    silo = {"shape": "rectangle", side: length, other: 1, "depth": depth, "wall_friction": 20}
    soil = {"unit_weight": 18, "friction": 30}
    solution = poncelet.solve({"silo": silo | {"lateral_ratio": 0.3}, "soil": soil})
    assert ("cell-unphysical" in [warning.code for warning in solution.warnings]) == warned
