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
    assert abs(made.peak[1] - made.peak[0]) == pytest.approx(177.0, abs=0.01)  # Das, example 13.5
