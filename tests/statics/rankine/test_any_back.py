"""Rankine's state on battered and broken backs, and in clay under a slope."""

import math
import random

import numpy as np
import pytest

import poncelet
from poncelet.statics.rankine.method import as_alternative
from poncelet.statics.results import sides_of
from poncelet.words import Words
from support import rankine


def site(height=6, batter=0, slope=0, friction=30, cohesion=0, **more):
    soil = {"unit_weight": 18, "friction": friction, "cohesion": cohesion}
    wall = {"height": height, "batter": batter}
    return {"method": "rankine", "wall": wall, "ground": {"slope": slope}, "soil": soil} | more


@pytest.mark.parametrize(
    ("problem", "expected"),
    [
        (site(6, 10, 15, 35), (134.043, 101.867, 87.1244)),  # agrees with Chu's formula
        (site(7.5, 0, 5, 20, 13.5), (128.261, 127.773, 11.1787)),  # and with Mazindrani and Ganjali's
    ],
)
def test_values_computed_apart(problem, expected):
    found = poncelet.solve(problem).active
    assert (found.force, found.horizontal, found.vertical) == pytest.approx(expected, rel=2e-5)


def by_stress_tensor(problem, sign):
    """Horizontal, vertical and height on each face: σx is halved toward Mohr and Coulomb's condition."""
    soil, ground = problem["soil"], problem["ground"]
    phi, tan_beta = math.radians(soil["friction"]), math.tan(math.radians(ground["slope"]))
    top, base = 0j, -sum(face["height"] for face in problem["wall"]["face"])
    for face in problem["wall"]["face"]:
        run = math.tan(math.radians(face["batter"]))
        at = top + complex(run, -1) * face["height"] * (np.arange(20_000) + 0.5) / 20_000
        weight = ground["surcharge"] + soil["unit_weight"] * (at.real * tan_beta - at.imag)

        def excess(x, weight=weight):
            y = weight + x * tan_beta**2
            return (
                np.hypot((x - y) / 2, x * tan_beta)
                - (x + y) / 2 * math.sin(phi)
                - soil["cohesion"] * math.cos(phi)
            )

        safe, failed = weight / (1 + tan_beta**2), np.full(at.shape, -sign * 1e6)
        for _ in range(70):
            middle = (safe + failed) / 2
            holds = excess(middle) <= 1e-12
            safe, failed = np.where(holds, middle, safe), np.where(holds, failed, middle)
        x = np.maximum(safe, 0) if problem["tension_cutoff"] else safe
        horizontal, vertical = x * (1 + tan_beta * run), x * tan_beta + (weight + x * tan_beta**2) * run
        normal = horizontal + vertical * run
        height = (normal * (at.imag - base)).sum() / normal.sum() if normal.any() else 0
        yield horizontal.mean() * face["height"], vertical.mean() * face["height"], height
        top += complex(run, -1) * face["height"]


@pytest.mark.parametrize("seed", range(40))
def test_each_face_takes_what_the_stress_tensor_gives(seed):
    problem = rankine.on_any_back(random.Random(seed))
    for side, result in sides_of(poncelet.solve(problem | {"second_opinion": False})).items():
        assert [check.passed for check in result.checks] == [True]
        if isinstance(problem["soil"], dict):
            expected = by_stress_tensor(problem, 1 if side == "active" else -1)
            for face, values in zip(result.faces, expected, strict=True):
                found = face.horizontal, face.vertical, face.height_of_action or 0
                assert found == pytest.approx(values, rel=3e-4, abs=2e-3)


@pytest.mark.parametrize("side", ["active", "passive"])
def test_with_its_own_wall_friction_coulombs_wedge_agrees(side):
    problem = site(6, 10, 15, 35, side=side)
    state = sides_of(poncelet.solve(problem))[side]
    lean = math.degrees(math.atan2(state.vertical, state.horizontal)) - 10
    rough = problem | {"wall": problem["wall"] | {"friction": lean if side == "active" else -lean}}
    wedge = sides_of(poncelet.solve(rough | {"method": "poncelet", "second_opinion": False}))[side]
    for name in ("force", "coefficient", "slip_angle", "height_of_action"):
        assert getattr(state, name) == pytest.approx(getattr(wedge, name), rel=1e-6)
    assert sides_of(poncelet.solve(rough))[side].force == state.force


def test_another_wall_friction_is_refused_with_the_states_own():
    with pytest.raises(poncelet.InputError, match=r"makes the friction 30\.5°"):
        poncelet.solve(site(slope=15, friction=35, wall={"height": 6, "batter": 10, "friction": 20}))
    poncelet.solve(site(slope=15, friction=35, wall={"height": 6, "batter": 10, "friction": 30.5}))


@pytest.mark.parametrize("batter", [0, 15])
def test_clay_under_a_slope_cracks_as_on_level_ground_and_its_diagram_holds_its_force(batter):
    found = poncelet.solve(site(7.5, batter, 12, 20, 13.5)).active
    below_ground = found.crack_depth * (1 + math.tan(math.radians(batter)) * math.tan(math.radians(12)))
    assert below_ground == pytest.approx(2 * 13.5 / 18 * math.tan(math.radians(55)))
    depths, pressures = np.array(found.diagram).T
    assert np.trapezoid(pressures, depths) == pytest.approx(found.force, rel=2e-4)


def test_cohesion_holds_a_steep_slope_only_so_deep():
    """An endless slope slides at z = c / (γ cos²β (tan β − tan φ)) = 5.90 m."""
    with pytest.raises(poncelet.NoEquilibrium, match=r"down to 5\.90 m") as refusal:
        poncelet.solve(site(6, 0, 30, 20, 17))
    assert refusal.value.code == "rankine-depth"
    assert not poncelet.solve(site(6, 0, 18, 20, 17, second_opinion=False)).warnings  # flattened, as advised
    assert "slope-slides-below" in [
        warning.code for warning in poncelet.solve(site(5.8, 0, 30, 20, 17)).warnings
    ]


def test_a_smooth_wall_under_a_slope_is_told_of_the_other_method():
    line = as_alternative(poncelet.solve(site(slope=20, method="auto")))
    assert "134.2" in Words("en").say(line.key, **line.values)
    for other in (site(method="auto"), site(slope=20), site(slope=20, method="auto", seismic={"kh": 0.1})):
        assert as_alternative(poncelet.solve(other)) is None
