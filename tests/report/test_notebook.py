import poncelet
from support.jobs import job

WALL = {"wall": {"height": 6}, "soil": {"unit_weight": 18, "friction": 30}}


def shown(problem):
    return poncelet.solve(problem)._repr_html_()


def test_a_solution_is_a_table_and_its_title_stays_text():
    html = shown(WALL | {"title": "<script>$x$</script>"})
    assert ">108.0</td>" in html  # ½ · 18 · 6² / 3
    assert "&lt;script&gt;" in html
    assert "<script" not in html


def test_failed_verdicts_and_warnings_are_shown():
    html = shown(WALL | {"stability": {"crest_width": 0.5, "front_batter": 5}})
    assert "Factor against sliding" in html
    assert "font-weight: bold" in html
    assert "Warning: " in html


def test_a_silo_is_shown_in_the_language_of_its_drawings():
    assert "кПа" in shown(job("silo") | {"drawing": {"lang": "ru"}})
