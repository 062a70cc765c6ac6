import pytest

import poncelet

SILO = {"shape": "slot", "width": 4, "depth": 6, "wall_friction": 20}
SOIL = {"unit_weight": 20, "friction": 30}


@pytest.mark.parametrize(
    ("changes", "code", "field"),
    [
        ({"silo": SILO | {"batter": 45}}, "past-the-apex", "silo.depth"),
        (
            {"silo": SILO | {"shape": "rectangle", "length": 5, "batter": 1}},
            "batter-on-rectangle",
            "silo.batter",
        ),
        ({"silo": SILO | {"wall_friction": 31}}, "wall-friction-too-large", "silo.wall_friction"),
        ({"silo": SILO | {"length": 5}}, "length-needs-rectangle", "silo.length"),
        ({"silo": SILO | {"batter": -1}}, "out-of-range", "silo.batter"),
        ({"soil": SOIL | {"cohesion": 5}}, "cohesion-in-silo", "soil.cohesion"),
        ({"soil": [SOIL | {"thickness": 2}, SOIL]}, "layers-in-silo", "soil"),
        (
            {"soil": SOIL | {"friction": {"along": 25, "across": 30, "bedding": 0}}},
            "anisotropy-in-silo",
            "soil.friction",
        ),
        ({"soil": SOIL | {"wall_friction": 5}}, "not-in-silo", "soil.wall_friction"),
        ({"wall": {"height": 6}}, "both-given", "wall"),
        ({"water": {"depth": 1}}, "not-in-silo", "water"),
        ({"ground": {"surcharge": 10}}, "not-in-silo", "ground"),
        ({"side": "passive"}, "not-in-silo", "side"),
        ({"method": "culmann"}, "not-in-silo", "method"),
    ],
)
def test_what_a_silo_has_no_place_for_is_refused_by_name(changes, code, field):
    with pytest.raises(poncelet.InputError) as refused:
        poncelet.solve({"silo": SILO, "soil": SOIL} | changes)
    assert (refused.value.code, refused.value.field) == (code, field)


def test_a_silo_survives_the_trip_through_a_dict():
    solution = poncelet.solve({"silo": SILO | {"batter": 5}, "soil": SOIL})
    assert poncelet.solve(solution.problem.to_dict()).to_dict() == solution.to_dict()
