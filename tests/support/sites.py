"""Seeded sites of layers, clay, loads, banks and water, and what any answer for one must look like."""

import random

import numpy as np
import pytest

from poncelet.errors import phrase_of


def random_site(seed, side):
    """Behind a vertical wall. Boundaries are parallel, and the endless slope stands."""
    chance = random.Random(f"{side} {seed}")

    def between(low, high):
        return round(chance.uniform(low, high), 2)

    height, count = between(3, 9), chance.choice((1, 2, 2, 3))
    dip, soils = chance.choice((0, 0, between(-8, 0))), []
    for index in range(count):
        friction, cohesion = chance.choice(
            ((between(26, 40), 0), (between(14, 28), between(3, 20)), (0, between(20, 60)))
        )
        weight = between(16, 20)
        soil = {"unit_weight": weight, "saturated_unit_weight": weight + 1.5}
        soil |= {"friction": friction, "cohesion": cohesion}
        if index:
            soil["dip"] = dip
        if index < count - 1:
            soil["thickness"] = between(0.15 * height, 1.1 * height / (count - 1))
        soils.append(soil)
    least_friction = min(soil["friction"] for soil in soils)
    wall = {"height": height, "friction": chance.choice((0, between(0, least_friction / 2)))}
    site = {"side": side, "wall": wall, "ground": {}, "soil": soils, "load": [], "second_opinion": False}
    if chance.random() < 0.4:
        berm, width = between(0.2, 3), between(2, 6)
        site["ground"]["profile"] = [[berm, 0], [berm + width, between(-0.1 * width, 0.4 * width)]]
    if chance.random() < 0.3:
        site["ground"]["surcharge"] = between(5, 30)
    if chance.random() < 0.4:
        site["water"] = {"depth": between(0, height)}
    site["load"] = [random_load(chance) for _ in range(chance.choice((0, 1, 1, 2)))]
    return site


def random_load(chance):
    offset, size = round(chance.uniform(0.3, 6), 2), round(chance.uniform(10, 80), 1)
    strip = {"pressure": size, "width": round(chance.uniform(0.5, 4), 2)}
    return {"offset": offset} | chance.choice(({"force": size}, strip, strip))


def assert_sound(solution, side):
    """No ordinate pulls, every force acts on its own face, and the diagram's area is the force."""
    result, wall = getattr(solution, side), solution.problem.wall
    depths, ordinates = np.array(result.diagram).T
    assert ordinates.min() >= 0
    assert np.diff(depths).min() >= 0
    assert (depths[0], depths[-1]) == pytest.approx((0, wall.height))

    levels = [wall.height + corner.imag for corner in wall.corners]
    parts = [(result, wall.height, 0), *zip(result.faces, levels, levels[1:], strict=False)]
    for part, top, foot in parts:
        assert part.force >= 0
        assert not part.force or foot - 1e-9 <= part.height_of_action <= top + 1e-9

    # A force at one depth has no area: its warning gives it.
    at_points = [notice for notice in solution.warnings if notice.code == "concentrated-force"]
    assert len(at_points) <= 1
    area = np.trapezoid(ordinates, depths) + sum(phrase_of(one).values["force"] for one in at_points)
    assert area == pytest.approx(sum(face.force for face in result.faces), rel=0.005, abs=1e-3)
