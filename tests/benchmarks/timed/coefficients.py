"""A million coefficients, domain checks included, against the textbook's formula with no checks at all."""

from functools import partial

import numpy as np
from measuring import side_by_side

import poncelet


def textbook(sign, *degrees):
    friction, wall, batter, slope = map(np.radians, degrees)
    lean = np.cos(batter + sign * wall)
    root = np.sqrt(
        np.sin(friction + wall) * np.sin(friction - sign * slope) / (lean * np.cos(batter - slope))
    )
    return np.cos(friction - sign * batter) ** 2 / (np.cos(batter) ** 2 * lean * (1 + sign * root) ** 2)


def measure(rounds):
    random = np.random.default_rng(1)
    angles = [random.uniform(low, high, 1_000_000) for low, high in ((22, 40), (0, 18), (-10, 20), (-15, 15))]
    for side, sign in (("active", 1), ("passive", -1)):
        ours = partial(getattr(poncelet, f"{side}_coefficient"), *angles)
        baseline = partial(textbook, sign, *angles)
        np.testing.assert_allclose(ours(), baseline(), rtol=1e-9)
        yield side_by_side(
            f"a million {side} K", ours, baseline, against="bare numpy", target=1, rounds=rounds
        )
