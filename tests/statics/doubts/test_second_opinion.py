"""When limit analysis runs by itself, and what is said of it."""

import cmath
import json
import math
import subprocess
import sys

import pytest

import poncelet
from poncelet.errors import say
from poncelet.statics import progress
from poncelet.statics.doubts.second_opinion import with_mechanisms
from poncelet.statics.findings import WorseMechanism
from poncelet.statics.limit import analysis, request
from poncelet.statics.limit.mechanism import Opinion
from poncelet.statics.solving import awaits_opinion, solve_at_once

SAND = {"unit_weight": 20, "friction": 36}
OVERHANG = {"wall": {"height": 6, "batter": -20, "friction": 24}, "soil": SAND}
FOOTING = {
    "wall": {"height": 6, "friction": 15},
    "soil": {"unit_weight": 20, "friction": 30, "cohesion": 6},
    "load": [{"offset": 5, "width": 3, "pressure": 150, "model": "wedge"}],
    "flooded_crack": False,
}


def codes(solution):
    return [warning.code for warning in solution.warnings]


@pytest.fixture
def analyses(monkeypatch):
    """The problems that are analysed, with nothing remembered from other tests."""
    asked, analyse = [], analysis.analyse
    request._answer.cache_clear()
    monkeypatch.setattr(analysis, "analyse", lambda *question: asked.append(question) or analyse(*question))
    return asked


def test_the_warning_gives_both_numbers_in_both_languages():
    solution = poncelet.solve(OVERHANG)
    (warning,), result = solution.warnings, solution.active
    assert isinstance(warning, WorseMechanism)
    assert warning.excess == pytest.approx(result.limit_horizontal - result.horizontal)
    for number in (result.limit_horizontal, result.horizontal):
        assert f"{number:.4g}" in warning.message
        assert f"{number:.4g}".replace(".", ",") in say(warning, "ru")


def test_a_wall_that_stands_only_the_constructions_force_is_doubtful():
    site = FOOTING | {"stability": {"crest_width": 2.05}}
    stability = poncelet.solve(site).stability
    assert (stability.outcome, stability.reservations) == ("doubtful", ("worse-mechanism",))
    assert poncelet.solve(site | {"second_opinion": False}).stability.outcome == "passed"


def test_it_can_be_turned_off_or_waited_for(analyses):
    off, at_once = poncelet.solve(OVERHANG | {"second_opinion": False}), solve_at_once(OVERHANG)
    assert [one.active.limit_horizontal for one in (off, at_once)] == [None, None]
    assert (codes(off), codes(at_once), analyses) == ([], [], [])
    assert (awaits_opinion(off), awaits_opinion(at_once)) == (False, True)


def test_one_analysis_serves_the_trials_the_cases_and_the_figures(analyses):
    cases = [{"name": "wider", "stability": {"crest_width": 3}}]
    site = FOOTING | {"stability": {"crest_width": 2.5}, "case": cases, "seismic": {"kh": 0.02}}
    del site["flooded_crack"]
    poncelet.draw(poncelet.solve(site), figure="culmann")
    assert len(analyses) == 1


def test_the_same_input_gives_the_same_bytes(analyses):
    first = json.dumps(poncelet.solve(FOOTING).to_dict())
    script = f"import json, poncelet; print(json.dumps(poncelet.solve({FOOTING!r}).to_dict()))"
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == first


def test_progress_is_told_to_the_end(analyses):
    told = []
    with progress.reported_to(lambda done, expected: told.append((done, expected))):
        poncelet.solve(OVERHANG)
    done, expected = map(sum, zip(*told, strict=True))
    assert done == expected > 1


@pytest.mark.parametrize("work", [1, 2_000_000])
def test_a_budget_that_runs_out_is_never_taken_for_agreement(work, monkeypatch):
    monkeypatch.setattr(request, "SECOND_OPINION", request.SECOND_OPINION._replace(work=work))
    solution = poncelet.solve(FOOTING | {"load": [{"offset": 1, "width": 2, "pressure": 15}]})
    assert codes(solution) == ["no-second-opinion"]
    assert "more work than is allowed" in solution.warnings[0].message


def test_without_the_solver_the_opinion_is_not_had(monkeypatch):
    monkeypatch.setitem(sys.modules, "highspy", None)
    solution = poncelet.solve(OVERHANG)
    assert (codes(solution), solution.active.limit_horizontal) == (["no-second-opinion"], None)
    assert "highspy" in solution.warnings[0].message


def test_elastic_loads_count_in_both_numbers():
    loaded = poncelet.solve(OVERHANG | {"load": [{"offset": 2, "force": 30, "model": "elastic"}]}).active
    bare = poncelet.solve(OVERHANG).active
    assert loaded.limit_horizontal - bare.limit_horizontal == pytest.approx(loaded.elastic_force)


def test_a_wall_that_is_not_in_doubt_never_loads_the_solver():
    layers = [SAND | {"thickness": 2}, SAND | {"friction": 20, "cohesion": 5}]
    sites = [
        {"side": "both", "wall": {"height": 8, "batter": 15, "friction": 10}, "soil": SAND},
        {"side": "both", "wall": {"height": 6}, "soil": layers, "water": {"depth": 3}},
    ]
    script = f"import sys, poncelet; [poncelet.solve(site) for site in {sites!r}]; print(*sys.modules)"
    assert "highspy" not in subprocess.check_output([sys.executable, "-c", script], text=True).split()


def test_the_constructions_plane_runs_parallel_to_a_slope_at_its_limit():
    site = {"wall": {"height": 5, "friction": 30}, "ground": {"slope": 36}, "soil": SAND}
    ((foot, far),) = Opinion.on(with_mechanisms(poncelet.solve(site)).active).planes
    assert math.degrees(cmath.phase(far - foot)) == pytest.approx(36)
