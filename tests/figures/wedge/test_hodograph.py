import math
import random

import pytest

import poncelet
from support.readback import Figure


def strength(rng, low, high):
    def value():
        return round(rng.uniform(low, high), 1)

    if rng.random() < 0.3:
        return [[angle, value()] for angle in sorted(rng.sample(range(0, 180, 15), 4))]
    return {"along": value(), "across": value(), "bedding": rng.randint(-90, 90)}


@pytest.mark.parametrize("seed", range(40))
def test_labels_are_clear(seed):
    rng = random.Random(seed)
    soils = [
        {"unit_weight": 18, "thickness": 4, "friction": strength(rng, 12, 40)}
        | rng.choice([{}, {"cohesion": 4}, {"cohesion": strength(rng, 0, 12)}])
        for _ in range(rng.randint(1, 2))
    ]
    del soils[-1]["thickness"]
    problem = {"side": rng.choice(["active", "passive", "both"]), "wall": {"height": 8}, "soil": soils}
    options = {"lang": rng.choice(["en", "ru"]), "style": rng.choice(["colour", "mono"])}
    assert Figure(poncelet.draw(problem, figure="hodograph", **options).svg()).faults() == []


def test_only_an_anisotropic_layer_is_plotted_with_its_value_on_the_critical_plane():
    bedded = {"name": "$shale$", "unit_weight": 19, "friction": {"along": 18, "across": 30, "bedding": 20}}
    sand = {"unit_weight": 18, "friction": 32, "thickness": 3}
    solution = poncelet.solve({"wall": {"height": 8}, "soil": [sand, bedded]})
    turn = math.radians(solution.active.slip_angle - 20)
    texts = Figure(poncelet.draw(solution, figure="hodograph").svg()).texts
    assert [text for text in texts if text.startswith("Layer")] == ["Layer 2: $shale$"]
    assert texts.count(f"φ = {18 * math.cos(turn) ** 2 + 30 * math.sin(turn) ** 2:.1f}°") == 2
