"""The limits of the plane wedge, and the curved surface that is shown beside it."""

import math

import pytest

import poncelet
from poncelet.statics.coulomb.formula import Angles, curved_coefficient
from support.scan import plane_wall, scan_planes, textbook_coefficient


def warnings(*angles):
    return [warning.code for warning in poncelet.solve(plane_wall(*angles)).warnings]


@pytest.mark.parametrize(
    ("refused", "answered", "code"),
    [
        ((1, 30, 0, 0, 30.001), (1, 30, 0, 0, 30), "slope-slides"),
        ((-1, 30, 0, 0, -30.001), (-1, 30, 0, 0, -30), "slope-slides"),
        ((-1, 40, 40, 0, 20), (-1, 40, 40, 0, 9.9), "no-plane-failure"),
        ((-1, 40.1, 30.2, 0, 19.7), (-1, 40.1, 30.2, 0, 19.6), "no-plane-failure"),
        ((1, 40, 30, 60, 0), (1, 40, 30, 59.9, 0), "face-too-flat"),
        ((-1, 40, -30, 60, 0), (-1, 40, -30, 59.9, 0), "face-too-flat"),
    ],
)
def test_no_equilibrium_begins_at_the_limit(refused, answered, code):
    with pytest.raises(poncelet.NoEquilibrium) as caught:
        poncelet.solve(plane_wall(*refused))
    assert caught.value.code == code
    assert caught.value.field in caught.value.message
    solution = poncelet.solve(plane_wall(*answered))
    assert (solution.active or solution.passive).force == pytest.approx(textbook_coefficient(*answered))


@pytest.mark.parametrize("batter", [-50, -70])
def test_a_face_no_steeper_than_the_soil_stands_carries_nothing(batter):
    result = poncelet.solve(plane_wall(1, 40, 10, batter)).active
    assert (result.force, result.coefficient, result.slip_angle) == (0, 0, None)


@pytest.mark.parametrize(
    ("warned", "quiet", "code"),
    [
        ((1, 40, 10, -50), (1, 40, 10, -49.9), "self-supporting"),
        ((1, 30, 0, 30.1), (1, 30, 0, 30), "second-slip-plane"),
        # 45 − 15 − (asin(sin 20° / sin 30°) − 20°) / 2 = 18.42°
        ((1, 30, 0, 18.5, 20), (1, 30, 0, 18.4, 20), "second-slip-plane"),
        ((-1, 30, 11), (-1, 30, 9), "curved-surface"),
        ((1, 30, 0, 0, -31), (1, 30, 0, 0, -30), "steep-ground"),
    ],
)
def test_a_warning_begins_at_the_limit(warned, quiet, code):
    assert warnings(*warned) == [code]
    assert warnings(*quiet) == []


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("batter", [-40, 0, 25])
def test_soil_without_friction_presses_as_a_fluid(sign, batter):
    solution = poncelet.solve(plane_wall(sign, 0, 0, batter))
    result = solution.active or solution.passive
    assert result.force == pytest.approx(1 / math.cos(math.radians(batter)), rel=1e-12)
    assert result.slip_angle == pytest.approx(45 + batter / 2)


def test_the_curved_surface_gives_lancellottas_lower_bound():
    """Lancellotta (2002), for the normal component on a vertical wall under level ground."""
    f, w = math.radians(30), math.radians(20)
    normal = math.cos(w) / (1 - math.sin(f)) * (math.cos(w) + math.sqrt(math.sin(f) ** 2 - math.sin(w) ** 2))
    normal *= math.exp((math.asin(math.sin(w) / math.sin(f)) + w) * math.tan(f))
    solution = poncelet.solve(plane_wall(-1, 30, 20))
    assert solution.passive.curved_coefficient == pytest.approx(normal / math.cos(w))
    assert "4.930" in solution.warnings[0].message
    assert "6.105" in solution.warnings[0].message


@pytest.mark.parametrize(
    ("friction", "wall", "slope"), [(30, 0, 0), (30, 20, 0), (35, 10, 15), (40, -15, 10), (25, 12, -18)]
)
def test_without_a_fan_the_curved_surface_is_the_plane(friction, wall, slope):
    """On this batter Rankine's state already leans at the wall friction, so a plane is exact."""

    def swing(angle):
        return math.degrees(math.asin(math.sin(math.radians(angle)) / math.sin(math.radians(friction))))

    batter = (swing(slope) + slope + swing(wall) + wall) / 2
    plane, _ = scan_planes(-1, friction, wall, batter, slope)
    assert curved_coefficient(Angles(-1, friction, wall, batter, slope)) == pytest.approx(plane, rel=1e-9)
    assert curved_coefficient(Angles(-1, friction, wall, batter + 1, slope)) is None
