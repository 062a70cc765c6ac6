"""One state: the fields, the address, the results and the downloads agree, whatever is done to the page."""

import json
import tomllib
from pathlib import Path
from random import Random

import pytest
from playwright.sync_api import expect

import poncelet
from poncelet.problem.embedded import embedded_problem
from support.page import DESKTOP, PHONE, field, in_address, opened, pull, saved, settle
from support.walls import HANDBOOK

RELEASED = json.loads((Path(__file__).parents[1] / "released/samples-0.2.0/addresses.json").read_text())
TYPED = {
    "wall.height": ["4", "6.5", "12'6\"", "", "-1", "8..5"],
    "wall.batter": ["0", "-10", "12", "x"],
    "ground.slope": ["0", "10", "3H:1V", "50"],
    "soil.friction": ["25", "32.5", "5", "95"],
    "ground.surcharge": ["0", "15", "a lot"],
}


def test_an_error_is_saved_as_typed_and_has_no_results(page):
    field(page, "ground.slope").fill("")
    field(page, "ground.slope").press_sequentially("30", delay=150)
    expect(field(page, "ground.slope-error")).to_contain_text("30°")
    for _ in ("as typed", "after a reload"):
        assert in_address(settle(page))["problem"]["ground"] == {"slope": 30}
        expect(field(page, "ground.slope")).to_have_value("30")
        expect(page.locator("#summary table")).to_have_count(0)
        expect(page.locator("#download-report-pdf")).to_be_disabled()
        page.reload()
    field(settle(page), "wall.height").fill("8..5")
    assert tomllib.loads(saved(page, "problem-toml").decode())["wall"]["height"] == "8..5"
    expect(page.locator("#download-figure-svg")).to_be_disabled()
    expect(page.locator("#handle-top")).to_be_hidden()


def test_the_saved_problem_opens_as_the_screen_showed_it(page, tmp_path):
    page.click("#figure-pressure")
    page.check("#mono")
    (path := tmp_path / "wall.toml").write_bytes(saved(page, "problem-toml"))
    assert poncelet.draw(poncelet.load(path)).svg() == saved(page, "figure-svg").decode()
    page.select_option("#examples", "silo")
    page.set_input_files("#upload", path)
    expect(page.locator("#figure-pressure")).to_have_attribute("aria-pressed", "true")
    expect(page.locator("#mono")).to_be_checked()


def test_back_undoes_an_example_a_drag_and_typing_each_in_one_step(page):
    field(page, "wall.height").fill("")
    field(page, "wall.height").press_sequentially("7.5")
    pull(settle(page), "top", 40j)
    dragged = field(page, "wall.height").input_value()
    assert float(dragged) < 7.5
    page.focus("#examples")
    page.keyboard.press("ArrowDown")
    expect(field(page, "wall.height")).not_to_have_value(dragged)
    for height in (dragged, "7.5", "8"):
        page.go_back()
        expect(field(page, "wall.height")).to_have_value(height)
    expect(page.locator("#summary")).to_contain_text("315.1")
    page.go_forward()
    expect(page.locator("#summary")).to_contain_text("277.0")  # 315.13 × (7.5 / 8)²


def test_the_russian_page_reads_its_own_numbers_and_a_ratio_stays_a_ratio(blank_page, home):
    page = opened(blank_page, home, HANDBOOK, lang="ru")
    page.select_option("#units", "us")
    expect(field(page, "soil.unit_weight")).to_have_value("127,318")
    field(page, "soil.unit_weight").fill("127,319")
    field(page, "ground.slope").fill("3H:1V")
    page.reload()
    expect(field(settle(page), "ground.slope")).to_have_value("3H:1V")
    assert in_address(page)["problem"]["soil"]["unit_weight"] == 127.319
    expect(page.locator("#summary .results")).to_be_visible()


def test_text_with_an_error_outlasts_a_reload_and_a_bad_file_opens_to_be_mended(page):
    text = "# mine\n[wall]\nheight = 6\n[soil]\nunit_weight = 18\nfriction = "
    page.set_input_files("#upload", {"name": "a.toml", "mimeType": "text/plain", "buffer": text.encode()})
    expect(page.locator("#text")).to_have_value(text)
    page.reload()
    expect(settle(page).locator("#text")).to_have_value(text)
    page.fill("#text", f"{text}30")
    expect(page.locator("#summary")).to_contain_text("108.0")  # ½ · 18 · 6² / 3
    expect(field(page, "wall.height")).to_have_value("6")


@pytest.mark.parametrize(
    ("name", "selector", "text"),
    [
        ("wall", "#summary", "315.1"),
        ("cantilever", "#figure-stability[aria-pressed=true]", "Устойчивость"),
        ("assignment", "#position", "2 / "),
        ("check", "#verdict", "halfway between H and D"),
    ],
)
def test_released_addresses_open(blank_page, home, name, selector, text):
    blank_page.set_viewport_size(PHONE)
    blank_page.goto(home + RELEASED[name])
    expect(settle(blank_page).locator(selector)).to_contain_text(text)
    assert blank_page.is_checked("#mono") == (name == "cantilever")


def test_on_a_phone_the_reason_the_verdict_and_open_are_in_sight(blank_page, home):
    blank_page.set_viewport_size(PHONE)
    page = opened(blank_page, home, HANDBOOK | {"stability": {"crest_width": 4, "front_batter": 10}})
    expect(page.locator("#open")).to_be_in_viewport(ratio=1)
    field(page, "stability.crest_width").fill("0.1")
    expect(page.locator("#outcome .failed")).to_be_in_viewport(ratio=1)
    field(page, "stability.crest_width").fill("-1")
    expect(page.locator("#outdated")).to_contain_text("Crest width")
    expect(page.locator("#outdated")).to_be_in_viewport(ratio=1)


def force_of(problem):
    try:
        return poncelet.solve(problem).active.force
    except (poncelet.InputError, poncelet.NoEquilibrium):
        return None


def assert_agreement(page):
    problem = in_address(settle(page))["problem"]
    for name in TYPED:
        table, key = name.split(".")
        held, shown = problem.get(table, {}).get(key, ""), field(page, name).input_value()
        assert shown == str(held) or (held, shown) == ("", "0"), name
    force, kept = force_of(problem), tomllib.loads(saved(page, "problem-toml").decode())
    assert force_of(kept) == force
    if force is None:
        assert page.locator("#summary table").count() == 0
        assert page.is_visible("#outdated")
        return
    assert float(page.inner_text("#summary .results tbody td")) == pytest.approx(force, rel=1e-3)
    drawn = json.loads(embedded_problem(saved(page, "figure-svg")))
    assert force_of(drawn) == pytest.approx(force)
    figure = page.get_attribute("#figures [aria-pressed=true]", "id").removeprefix("figure-")
    assert kept.get("drawing", {}).get("figure", "poncelet") == figure


def act(page, random):
    """Nothing here waits for an answer, so that actions overtake one another."""
    action = random.choice(["type", "type", "type", "drag", "reload", "back", "tab"])
    if action == "type":
        name = random.choice(list(TYPED))
        field(page, name).fill(random.choice(TYPED[name]))
    elif action == "reload":
        page.reload()
    elif action == "back" and page.evaluate("navigation.canGoBack"):
        page.go_back()
    elif action == "drag" and settle(page).is_visible("#handle-top"):
        pull(page, "top", complex(random.uniform(-30, 30), random.uniform(-30, 30)), steps=2)
    elif action == "tab" and settle(page).is_hidden("#outdated"):
        page.click(f"#figure-{random.choice(['poncelet', 'pressure', 'task'])}")


SEEDS = [0, 1, *(pytest.param(seed, marks=pytest.mark.sweep) for seed in range(2, 20))]


@pytest.mark.parametrize("seed", SEEDS)
def test_after_a_random_run_everything_agrees(page, seed):
    random = Random(seed)
    page.set_viewport_size(PHONE if seed % 2 else DESKTOP)
    for _ in range(3 if seed < 2 else 10):
        for _ in range(3):
            act(page, random)
        assert_agreement(page)
        for name in TYPED if random.random() < 0.5 else ():  # or else errors would pile up
            field(page, name).fill(TYPED[name][0])


STRIP = HANDBOOK | {"load": [{"offset": 1, "width": 2, "pressure": 30}]}
# A weak seam at the foot, along which the soil in front slides long before any plane.
SEAM = {
    "side": "passive",
    "wall": {"height": 6, "friction": 10},
    "soil": [
        {"unit_weight": 18, "friction": 35, "thickness": 5.5},
        {"unit_weight": 18, "friction": 12, "thickness": 1},
        {"unit_weight": 18, "friction": 35},
    ],
}


def test_the_second_opinion_arrives_after_the_results(blank_page, home):
    page = opened(blank_page, home, SEAM)
    expect(page.locator("#summary .results")).to_be_visible()
    expect(page.locator("#summary")).to_contain_text("give way more easily", timeout=120_000)
    expect(page.locator("#opinion")).to_have_count(0)


def test_a_drag_does_not_wait_for_a_second_opinion_and_a_lost_one_is_said(blank_page, port):
    held = []

    def hold_opinions(route):
        route.continue_() if route.request.post_data_json.get("at_once") else held.append(route)

    blank_page.route("**/api/solve*", hold_opinions)
    page = opened(blank_page, f"http://127.0.0.1:{port}/", STRIP)
    expect(page.locator("#opinion")).to_be_visible()
    pull(page, "top", 40j, steps=2)
    assert in_address(page)["problem"]["wall"]["height"] < 8
    page.unroute_all(behavior="ignoreErrors")
    page.route("**/api/solve*", lambda route: route.abort())
    expect(page.locator("#summary")).to_contain_text("The second opinion was not had")


def test_cases_a_chart_and_drawing_options_are_kept_whole(blank_page, home):
    given = HANDBOOK | {
        "stability": {"crest_width": 3, "front_batter": 10},
        "case": [{"name": "Blocked drain", "water": {"depth": 0}}],
        "chart": {"x": "soil.friction", "range": [20, 40], "y": "active.coefficient"},
        "drawing": {"figure": "culmann", "trials": 5, "values": False, "symbols": {"batter": "α"}},
    }
    page = opened(blank_page, home, given)
    field(page, "wall.height").fill("7")
    expect(settle(page).locator("#summary")).to_contain_text("Blocked drain")
    given["wall"] = given["wall"] | {"height": 7}
    expected = poncelet.solve(given).problem.to_dict()
    assert tomllib.loads(saved(page, "problem-toml").decode()) == expected
    for name in ("chart", "thrust", "assignment"):
        page.click(f"#figure-{name}")
        expect(settle(page).locator(f"#figure-{name}")).to_have_attribute("aria-pressed", "true")
        expect(page.locator("#outdated")).to_be_hidden()
