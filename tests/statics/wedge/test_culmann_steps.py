import math

import pytest

import poncelet
from poncelet.statics.wedge import culmann
from poncelet.statics.wedge.working import stretches_of
from support.walls import HANDBOOK


def constructed(problem):
    (stretch,) = stretches_of(poncelet.solve(problem | {"method": "culmann"}).active)
    runs = culmann.trials(stretch)
    wedges = [min(runs[0], key=lambda trial: abs(trial.theta - theta)) for theta in (70, 60, 50)]
    return culmann.construct(stretch, "active", wedges, [wedges], culmann.critical_trial(stretch))


def test_steps_are_recorded_in_the_order_of_a_hand():
    made = constructed(HANDBOOK)
    steps = {step.caption: [record.name for record in step.records] for step in made.construction.steps}
    assert list(steps) == ["lines", "planes", "weights", "ordinates", "curve", "tangent-active", "critical"]
    assert steps["planes"] == ["plane 1", "plane 2", "plane 3"]
    assert steps["weights"] == ["weight 1", "weight 2", "weight 3"]
    assert abs(made.peak[1] - made.peak[0]) == pytest.approx(315.13, abs=0.01)  # the handbook's wall


def test_with_cohesion_the_forces_come_from_polygons():
    made = constructed({"wall": {"height": 6}, "soil": {"unit_weight": 16.5, "friction": 0, "cohesion": 10}})
    assert [step.caption for step in made.construction.steps][1:4] == ["planes", "polygons", "curve"]
    assert abs(made.peak[1] - made.peak[0]) == pytest.approx(189.12, abs=0.01)  # Das, example 13.5, cracked


def test_cracked_trials_stop_under_their_cracks_and_weigh_only_what_slides():
    """With φ = 0 a strip of soil z deep pushes γz − 2c / sin 2θ, so the crack stands where that is zero."""
    clay = {"unit_weight": 16.5, "friction": 0, "cohesion": 10}
    (stretch,) = stretches_of(poncelet.solve({"wall": {"height": 6}, "soil": clay}).active)
    trials = [trial for run in culmann.trials(stretch) for trial in run if 20 < trial.theta < 70]
    assert len(trials) > 50
    for trial in trials[::10]:
        theta = math.radians(trial.theta)
        depth = 2 * 10 / math.sin(2 * theta) / 16.5
        width = (6 - depth) / math.tan(theta)
        assert trial.line == pytest.approx((-6j, complex(width, -depth)))
        assert trial.exit == pytest.approx(width)
        assert culmann.weighed(stretch, trial).weight == pytest.approx(16.5 * width * (6 + depth) / 2)


@pytest.mark.parametrize(("level", "x"), [(1, 1), (3, 2.5), (6, 4)])
def test_ordinate_is_carried_along_the_axis_to_the_bent_line(level, x):
    on_plane = complex(level, 0), complex(level, level)
    assert culmann.onto_line(on_plane, (0j, 2 + 2j, 3 + 4j), 0) == pytest.approx((x, complex(x, level)))
