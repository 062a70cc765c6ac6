import math

import pytest
from msgspec import structs

import poncelet
from poncelet.geometry.construction import replay
from poncelet.statics.wedge.culmann import steps, wedges
from poncelet.statics.wedge.culmann.choice import Choice
from poncelet.statics.wedge.working import stretches_of
from support.walls import HANDBOOK


def constructed(problem, angles=(70, 60, 50)):
    (stretch,) = stretches_of(poncelet.solve(problem | {"method": "culmann", "second_opinion": False}).active)
    given = [wedges.trial_at(stretch, angle) for angle in angles]
    return steps.construct(Choice(stretch, None, 20, 3, given), 100)


def test_steps_are_recorded_in_the_order_of_a_hand():
    c = constructed(HANDBOOK)
    made = {
        step.caption: [r.name for r in step.records if r.lettered and r.name in c.points] for step in c.steps
    }
    assert list(made) == ["lines", "planes", "weights", "ordinates", "curve", "tangent-active", "critical"]
    assert (made["weights"], made["curve"], made["critical"]) == (["W1", "W2", "W3"], [], ["C", "G"])
    assert 100 * c["force"].length == pytest.approx(315.13, abs=0.01)  # the handbook's wall


@pytest.mark.parametrize("loads", [[], [{"offset": 2, "force": 100}]], ids=["tangent", "jump"])
def test_the_curve_is_touched_where_the_search_puts_the_force(loads):
    c = constructed({"wall": {"height": 6}, "soil": {"unit_weight": 18, "friction": 30}, "load": loads})
    assert c.touch("T", c["curve"], parallel=c["slope"], side="left").distance(c["K"]) < 1e-3


def test_a_weight_follows_its_wedge_in_a_replay():
    c = constructed({"wall": {"height": 6}, "soil": {"unit_weight": 18, "friction": 30}})
    again = replay(structs.replace(r, arguments=(3, 0)) if r.name == "E2" else r for r in c.records)
    assert 100 * again["W2"].distance(again["B"]) == pytest.approx(18 * 6 * 3 / 2)


def test_with_cohesion_the_forces_come_from_polygons():
    c = constructed({"wall": {"height": 6}, "soil": {"unit_weight": 16.5, "friction": 0, "cohesion": 10}})
    assert [step.caption for step in c.steps][1:4] == ["planes", "polygons", "curve"]
    assert 100 * c["force"].length == pytest.approx(189.12, abs=0.01)  # Das, example 13.5, cracked


def test_cracked_trials_stop_under_their_cracks_and_weigh_only_what_slides():
    """With φ = 0 a strip of soil z deep pushes γz − 2c / sin 2θ, so the crack stands where that is zero."""
    clay = {"unit_weight": 16.5, "friction": 0, "cohesion": 10}
    (stretch,) = stretches_of(poncelet.solve({"wall": {"height": 6}, "soil": clay}).active)
    trials = [trial for run in wedges.trials(stretch) for trial in run if 20 < trial.theta < 70]
    assert len(trials) > 50
    for trial in trials[::10]:
        theta = math.radians(trial.theta)
        depth = 2 * 10 / math.sin(2 * theta) / 16.5
        width = (6 - depth) / math.tan(theta)
        assert trial.line == pytest.approx((-6j, complex(width, -depth)))
        assert trial.exit == pytest.approx(width)
        assert wedges.weighed(stretch, trial).weight == pytest.approx(16.5 * width * (6 + depth) / 2)
