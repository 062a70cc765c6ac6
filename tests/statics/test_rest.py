import math
import random

import numpy as np
import pytest
from msgspec import structs

import poncelet
from poncelet.statics.rest.method import AtRest
from support import rigid_walls

SAND = {"unit_weight": 20, "friction": 30}
WALL = {"side": "rest", "wall": {"height": 3}, "soil": SAND}


def in_slices(problem, count=20_000):
    """The horizontal force and its height, straight from the file."""
    height, ground = problem["wall"]["height"], problem["ground"]
    step, table = height / count, problem.get("water", {}).get("depth", math.inf)
    depths = (np.arange(count) + 0.5) * step
    weights, ratios, top = np.zeros(count), np.zeros(count), 0
    for soil in problem["soil"]:
        sine, below = math.sin(math.radians(soil["friction"])), depths > top
        ratio = soil.get("rest_coefficient", (1 - sine) * soil.get("ocr", 1) ** sine)
        ratios[below] = min(ratio, math.tan(math.radians(45 + soil["friction"] / 2)) ** 2)
        weights[below] = np.where(depths[below] > table, 21 - 9.81, soil["unit_weight"])
        top += soil.get("thickness", 0)
    stresses = ground["surcharge"] + (np.cumsum(weights) - weights / 2) * step
    forces = ratios * (1 + math.sin(math.radians(ground["slope"]))) * stresses * step
    return forces.sum(), forces @ (height - depths) / forces.sum()


@pytest.mark.parametrize("seed", range(25))
def test_force_and_height_match_thin_slices(seed):
    problem = rigid_walls.at_rest(random.Random(seed)) | {"load": []}
    rest = poncelet.solve(problem).rest
    assert (rest.horizontal, rest.height_of_action) == pytest.approx(in_slices(problem), rel=5e-4)
    depths, pressures = zip(*rest.diagram, strict=True)
    assert np.trapezoid(pressures, depths) == pytest.approx(rest.force)
    assert [check.passed for check in rest.checks] == [True]


def test_the_check_fails_on_a_wrong_force():
    solution = poncelet.solve(WALL)
    (check,) = AtRest().verify(solution.problem, "rest", structs.replace(solution.rest, force=45.01))
    assert not check.passed


@pytest.mark.parametrize("side", ["At rest", "покой", "давление покоя", "в покое"])
def test_spellings(side):
    result = poncelet.solve(WALL | {"side": side}).to_dict()
    assert result["rest"]["force"] == pytest.approx(45)
    assert "active" not in result


def test_upright_faces_share_the_force():
    faces = poncelet.solve(WALL | {"wall": {"face": [{"height": 1}, {"height": 2}]}}).rest.faces
    assert [face.force for face in faces] == pytest.approx([5, 40])


@pytest.mark.parametrize(
    ("change", "named"),
    [
        ({"seismic": {"kh": 0.1}}, "an earthquake"),
        ({"wall": {"height": 3, "batter": 5}}, "a battered back"),
        ({"wall": {"face": [{"height": 1}, {"height": 2, "batter": 5}]}}, "a broken back"),
        ({"ground": {"profile": [[1, 0.3]]}}, "broken ground"),
        ({"ground": {"slope": -5}}, "falls away"),
        ({"ground": {"surcharge": 5, "surcharge_tilt": 5}}, "a tilted surcharge"),
        ({"soil": [SAND | {"thickness": 1}, SAND | {"dip": 5}]}, "neither level nor parallel"),
        ({"soil": SAND | {"friction": {"along": 25, "across": 30}}}, "anisotropic"),
        ({"load": [{"offset": 1, "force": 5}]}, "elastic"),
        ({"method": "poncelet"}, "poncelet"),
        ({"soil": SAND | {"ocr": 2, "rest_coefficient": 0.6}}, "ocr"),
        ({"side": "both", "soil": SAND | {"rest_coefficient": 0.6}}, "only at rest"),
    ],
)
def test_what_cannot_be_done_is_named(change, named):
    with pytest.raises(poncelet.InputError, match=named):
        poncelet.solve(WALL | change)
