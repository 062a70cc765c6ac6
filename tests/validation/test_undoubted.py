"""Where no second opinion is due and nothing is warned of, limit analysis finds nothing much worse."""

import random

import pytest

import poncelet
from poncelet.errors import Refusal
from poncelet.problem.schema import read_problem
from poncelet.statics.doubts.in_doubt import is_due
from poncelet.statics.doubts.second_opinion import with_mechanisms
from poncelet.statics.limit.mechanism import Opinion

KINDS = ("plain", "shaken", "broken", "clay", "water")


def site_of(kind, side, seed):
    chance = random.Random(f"{kind} {side} {seed}")
    friction = chance.uniform(20, 42)
    soil = {"unit_weight": 19, "friction": friction, "cohesion": chance.uniform(2, 25) * (kind == "clay")}
    heights = [2, 1.5, 2.5][: chance.choice((2, 3))] if kind == "broken" else [6]
    faces = [{"height": height, "batter": chance.choice((0, chance.uniform(-12, 25)))} for height in heights]
    site = {
        "side": side,
        "wall": {"face": faces, "friction": friction * chance.choice((0, 1 / 3, 2 / 3, 1))},
        "ground": {"slope": chance.choice((0, chance.uniform(-0.6, 0.6) * friction))},
        "soil": soil,
    }
    if kind == "shaken":
        site["seismic"] = {"kh": chance.uniform(0.05, 0.25)}
    if kind == "water":
        site["water"] = {"depth": chance.uniform(0, 5)}
    return site


def shortfall(kind, side, seed):
    """By what share of its force the construction is unsafe; None if it is doubted in any way."""
    try:
        solution = poncelet.solve(site_of(kind, side, seed) | {"second_opinion": False})
        if solution.warnings or is_due(read_problem(site_of(kind, side, seed)), side):
            return None
        opinion = Opinion.on(getattr(with_mechanisms(solution), side))
    except Refusal:
        return None
    excess = opinion.mechanism.horizontal - opinion.construction
    return (excess if side == "active" else -excess) / max(opinion.construction, 15)


@pytest.mark.sweep
@pytest.mark.parametrize("side", ["active", "passive"])
@pytest.mark.parametrize("kind", KINDS)
def test_an_undoubted_construction_is_within_five_per_cent(kind, side):
    found = [share for seed in range(30) if (share := shortfall(kind, side, seed)) is not None]
    assert len(found) > 3
    assert max(found) <= 0.055
