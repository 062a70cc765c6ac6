import math
import random

import pytest

import poncelet
from poncelet.statics.doubts.unloaded import with_unloaded
from poncelet.statics.wedge.working import CulmannWorking


def unloaded(problem):
    solution = with_unloaded(poncelet.solve(problem | {"method": "culmann"}))
    return CulmannWorking.of(solution.active or solution.passive).unloaded[0]


def site(seed):
    dice = random.Random(seed)
    height = dice.uniform(3, 10)
    ground = dice.choice([{}, {"slope": 10}, {"profile": [[1, 0], [4, 1.5]]}, {"surcharge": 15}])
    strips = dice.choice([[], [{"offset": 2, "width": 2, "pressure": 30}]])
    problem = {
        "side": ("active", "active", "passive")[seed % 3],
        "wall": {"height": height, "batter": dice.uniform(-8, 12), "friction": dice.uniform(0, 12)},
        "ground": ground,
        "soil": {"unit_weight": 18, "friction": dice.uniform(28, 38)},
    }
    return problem, strips, {"offset": dice.uniform(0.1, 2) * height, "force": dice.uniform(2, 20) * height}


@pytest.mark.parametrize("seed", range(18))
def test_a_line_load_acts_just_short_of_its_limit_and_not_just_past_it(seed):
    problem, strips, line = site(seed)

    def solved(*loads):
        return getattr(
            poncelet.solve(problem | {"load": [*strips, *loads], "method": "culmann"}), problem["side"]
        )

    found, bare = unloaded(problem | {"load": [*strips, line]}), solved().force
    limit = found.limit.plane.exit.real
    assert found.stretch.whole_force == pytest.approx(bare, rel=1e-7)
    assert solved(line | {"offset": 1.002 * limit}).force == pytest.approx(bare, rel=1e-8)
    assert solved(line | {"offset": 0.998 * limit}).force > bare * (1 + 1e-7)


def test_limit_behind_a_smooth_wall_is_the_root_of_a_quadratic():
    """(γhx/2 + Q)(h − x tan φ) = P₀(x + h tan φ), with Rankine's P₀ = 108 kN/m."""
    problem = {"wall": {"height": 6}, "soil": {"unit_weight": 18, "friction": 30}}
    found = unloaded(problem | {"load": [{"offset": 2, "force": 100}]})
    tan = math.tan(math.radians(30))
    a, b, c = 54 * tan, 100 * tan + 108 - 324, 648 * tan - 600
    root = (-b + math.sqrt(b * b - 4 * a * c)) / (2 * a)
    assert found.limit.plane.exit.real == pytest.approx(root, rel=1e-6)


def test_two_line_loads_are_both_taken_off_and_have_no_limit():
    problem = {"wall": {"height": 6}, "soil": {"unit_weight": 18, "friction": 30}}
    found = unloaded(problem | {"load": [{"offset": x, "force": 50} for x in (1, 2)]})
    assert found.stretch.whole_force == pytest.approx(108)
    assert found.limit is None
