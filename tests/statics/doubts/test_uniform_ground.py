"""The estimate of a plane's error, against closed forms and published tables."""

import math

import pytest

from poncelet.statics.coulomb.formula import Angles, curved_coefficient
from poncelet.statics.doubts.uniform_ground import UniformGround
from support.scan import textbook_coefficient


# Kérisel and Absi, Active and Passive Earth Pressure Tables (1990), read second-hand.
@pytest.mark.parametrize(
    ("angles", "published"),
    [
        ((20, 10, 0, 0), 2.55),
        ((30, 10, 0, 0), 4.0),
        ((30, 20, 0, 0), 5.3),
        ((30, 30, 0, 0), 6.5),
        ((40, 20, 0, 0), 9.6),
        ((30, 20, 0, 20), 9.8),
        ((30, 20, -10, 0), 6.81),
        ((30, 20, 20, 0), 3.51),
    ],
)
def test_the_estimate_is_a_little_under_the_tables(angles, published):
    share = UniformGround(Angles(-1, *angles), 1).curved_share()
    estimate = share * textbook_coefficient(-1, *angles)
    least = 0.77 if angles[3] else 0.89  # the soil's weight counts for more under a slope
    assert least * published < estimate < 1.01 * published
    assert estimate == pytest.approx(curved_coefficient(Angles(-1, *angles)), rel=1e-6)


def test_undrained_clay_on_a_fully_rough_wall():
    ground = UniformGround(Angles(-1, 0, 0, 0, 0), 50, cohesion=20, adhesion=20)
    assert ground.plane_pressure() == pytest.approx(50 + 20 * 2 * math.sqrt(2))
    assert ground.stress_field()[0] == pytest.approx(50 + 20 * (1 + math.pi / 2))


def test_cohesion_follows_caquots_corresponding_states():
    """With a = c tan δ / tan φ the normal stress is q·Kq + c(Kq − 1) cot φ; Kq is Lancellotta's 4.6327."""
    wall, friction = math.radians(20), math.radians(30)
    adhesion = 10 * math.tan(wall) / math.tan(friction)
    force, _ = UniformGround(Angles(-1, 30, 20, 0, 0), 40, 10, adhesion).stress_field()
    assert force * math.cos(wall) == pytest.approx(40 * 4.6327 + 36.327 / math.tan(friction), rel=1e-4)


def test_an_earthquake_gives_lancellottas_seismic_bound():
    """Lancellotta (2007), for the normal stress on a vertical wall under level ground."""
    f, w, turned = math.radians(30), math.radians(20), math.atan(0.2)
    at_wall = math.cos(w) + math.sqrt(math.sin(f) ** 2 - math.sin(w) ** 2)
    at_ground = math.cos(turned) - math.sqrt(math.sin(f) ** 2 - math.sin(turned) ** 2)
    fan = math.asin(math.sin(w) / math.sin(f)) - math.asin(math.sin(turned) / math.sin(f)) + w + turned
    normal = math.cos(w) * at_wall / at_ground * math.exp(fan * math.tan(f)) * math.hypot(1, 0.2)
    force, _ = UniformGround(Angles(-1, 30, 20, 0, 0), 1 - 0.2j).stress_field()
    assert force * math.cos(w) == pytest.approx(normal)


def test_stresses_that_turn_backward_jump_across_one_line():
    """Undrained, the circle's centre moves by 2c sin η, where a fan would move it by 2cη."""
    force, turn = UniformGround(Angles(-1, 0, 0, 30, 0), 50, cohesion=20).stress_field()
    assert (force, math.degrees(turn)) == pytest.approx((50 + 2 * 20 - 2 * 20 * 0.5, -30))
