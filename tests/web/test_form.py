"""The form and the check, in a browser."""

import re
import tomllib

from playwright.sync_api import expect

import poncelet
from support.page import field, opened
from support.walls import HANDBOOK

PLACE = {"side": "active", "face": 1}


def label(page, name):
    return page.locator(f'label[for="{name}"]')


def holds(page, wanted):
    """The problem under *As text*, once it has come to hold this."""
    expect(page.locator("#text")).to_have_value(re.compile(wanted))
    return tomllib.loads(page.input_value("#text"))


def test_a_wall_at_rest_takes_an_elastic_load(blank_page, home):
    soil, load = {"unit_weight": 20, "friction": 30, "ocr": 4}, {"offset": 3, "force": 100}
    page = opened(blank_page, home, {"side": "rest", "wall": {"height": 3}, "soil": soil, "load": [load]})
    field(page, "load.model").select_option("elastic")
    assert holds(page, "elastic")["side"] == "rest"
    expect(page.locator("body")).to_contain_text("122.0")  # 1.0 × 90, and 0.64 × 100 / 2


def test_symbols_are_the_languages_own(page):
    expect(label(page, "wall.batter").locator(".symbol")).to_have_text("ε")
    expect(label(page, "wall.friction").locator(".symbol")).to_have_text("δ")
    page.select_option("#lang", "ru")
    expect(label(page, "wall.batter").locator(".symbol")).to_have_text("δ")
    expect(label(page, "wall.friction").locator(".symbol")).to_have_text("φ0")


def test_fields_take_what_the_file_takes(page):
    for name, text in {"soil.friction": "30", "wall.friction": '"2/3"', "ground.slope": "2H:1V"}.items():
        field(page, name).fill(text)
    field(page, "wall.height").fill("12'6\"")
    problem = holds(page, 'height = "12')
    assert problem["wall"]["friction"] == "2/3"
    assert problem["ground"]["slope"] == "2H:1V"
    expect(field(page, "ground.slope")).to_have_value("2H:1V")
    expect(field(page, "ground.slope-slider")).to_have_value("26.5")


def test_other_units_keep_the_same_wall(page):
    page.select_option("#units", "us")
    expect(field(page, "wall.height")).to_have_value("26.2467")
    expect(page.locator("#summary")).to_contain_text("21593")  # 315.13 kN/m at 68.522 lb/ft each
    page.select_option("#units", "si")
    expect(page.locator("#summary")).to_contain_text("315.1")
    assert holds(page, r"height = 8\n")["soil"] == {"unit_weight": 20, "friction": 25}


def test_a_site_is_built_without_the_text(page):
    page.click("#add-layer")
    field(page, "soil[2].friction").fill("32")
    for group, button in [("load", "strip"), ("water", "water"), ("seismic", "seismic")]:
        page.click(f"#group-{group} > summary")
        page.click(f"#add-{button}")
    page.click("#add-line")
    page.click("#remove-one_load-1")
    field(page, "add-ground.profile").click()
    field(page, "ground.profile[1]-second").fill("0,5")
    page.click("#group-stability > summary")
    page.click("#add-stability")
    field(page, "stability.base_friction").fill("20")
    field(page, "stability.base_coefficient").fill("0.4")
    expect(field(page, "stability.base_friction")).to_have_value("")
    problem = holds(page, "base_coefficient")
    assert problem["soil"] == [
        {"unit_weight": 20, "friction": 25, "thickness": 2},
        {"unit_weight": 20, "friction": 32},
    ]
    assert problem["load"] == [{"offset": 2, "force": 30}]
    assert (problem["water"], problem["seismic"]) == ({"depth": 2}, {"kh": 0.1})
    assert problem["ground"] == {"profile": [[2, 0.5]]}
    assert problem["stability"] == {"crest_width": 2, "front_batter": 10, "base_coefficient": 0.4}


def test_what_the_form_does_not_show_is_kept(blank_page, home):
    given = {
        "title": "<b>Mine</b>",
        "wall": {"height": 6.123456789012, "back_angle": 80, "friction": "2/3"},
        "soil": {"name": "<i>loam</i>", "unit_weight": 18, "friction": {"along": 24, "across": 30}},
        "drawing": {"letters": {"H": "N"}, "labels": {"B": False}, "note": [{"text": "x", "at": "A"}]},
    }
    page = opened(blank_page, home, given)
    page.click("#add-face")
    page.click("#remove-face-2")
    page.click("#add-layer")
    page.click("#remove-layer-2")
    field(page, "soil.friction.across").fill("31")
    given["soil"]["friction"]["across"] = 31
    assert holds(page, "across = 31") == poncelet.solve(given | {"soil": [given["soil"]]}).problem.to_dict()


def test_size_scale_paper_and_letters(page):
    page.click("#group-drawing > summary")
    field(page, "drawing.width").fill("120")
    holds(page, "width = 120")
    field(page, "drawing.paper").select_option("A4")
    field(page, "drawing.letters").select_option("venkatramaiah")
    field(page, "drawing.scale").fill("200")
    problem = holds(page, "scale = 200")
    assert problem["drawing"] == {"scale": 200, "paper": "A4", "letters": "venkatramaiah"}
    assert problem["title"] == "A battered wall under level ground"
    page.click("[data-pane=checker]")
    expect(page.locator("#measured label")).to_contain_text(["BD", "BE", "BF", "BG", "CG"])


def test_messages_name_the_label_and_mark_the_field(page):
    field(page, "soil.unit_weight").fill("")
    expect(field(page, "soil.unit_weight-error")).to_have_text("“Unit weight” needs a value.")
    expect(field(page, "soil.unit_weight")).to_have_attribute("aria-invalid", "true")
    field(page, "soil.unit_weight").fill("-1")
    expect(field(page, "soil.unit_weight-error")).to_contain_text("“Unit weight” = -1 is out of range")
    page.click("[data-pane=editor]")
    expect(page.locator("#error")).to_contain_text("soil.unit_weight = -1")


def test_a_task_is_drawn_without_equilibrium(blank_page, home):
    page = opened(blank_page, home, HANDBOOK | {"ground": {"slope": 40}})
    expect(page.locator("#figure-task")).to_have_attribute("aria-pressed", "true")
    expect(page.locator('#sheet [aria-label="β = 40°"]').first).to_be_attached()
    expect(field(page, "ground.slope-error")).to_contain_text("No equilibrium")
    with page.expect_download():
        page.click("#download-figure-svg")
    field(page, "ground.slope").fill("0")
    expect(page.locator("#summary")).to_contain_text("315.1")


def test_the_assignments_verdict_survives_language_and_sharing(page):
    page.select_option("#examples", "assignment")
    expect(page.locator("#summary")).to_contain_text("1550.2")
    page.click("[data-pane=checker]")
    field(page, "measured[1].scale").press("Enter")
    expect(page.locator("#error")).to_contain_text("nothing to check yet")
    page.select_option("#check-side", "passive")
    page.select_option("#check-face", "2")
    field(page, "measured[2].slip_angle").fill("60")
    page.keyboard.press("Enter")
    expect(page.locator("#verdict")).to_contain_text("face 2")
    page.select_option("#lang", "ru")
    expect(page.locator("#verdict")).to_contain_text("рань 2")
    expect(page).to_have_url(re.compile("lang=ru.*side=passive.*%D0%97"))
    verdict, address = page.inner_text("#verdict"), page.url
    page.goto("about:blank")
    page.goto(address)
    expect(page.locator("#verdict")).to_have_text(verdict, use_inner_text=True)
    expect(field(page, "measured[2].slip_angle")).to_have_value("60")
    page.select_option("#check-side", "active")
    expect(page.locator("#verdict")).to_be_empty()


def test_an_example_follows_the_language_and_ones_own_title_does_not(page):
    page.select_option("#examples", "clay-and-water")
    expect(field(page, "title")).to_have_value("Clay over sand, with a water table")
    page.select_option("#lang", "ru")
    expect(field(page, "title")).to_have_value("Глина поверх песка, с грунтовой водой")
    expect(page.locator("#group-soil")).to_contain_text("Слой 1: глина")
    page.click("#more-problem-1 > summary")
    field(page, "title").fill("Моя стена")
    page.select_option("#lang", "en")
    expect(page.locator("#group-soil")).to_contain_text("Layer 1: глина")
    assert holds(page, "Моя стена")


def test_saved_measurements_outlast_edits_and_follow_their_lines_to_other_letters(blank_page, home):
    page = opened(blank_page, home, HANDBOOK | {"measured": {"scale": 100, "BH": 52.5, "BE": 99.5}})
    field(page, "wall.height").fill("7")
    assert holds(page, "height = 7")["measured"] == [PLACE | {"scale": 100, "bh": 52.5, "be": 99.5}]
    page.click("#group-drawing > summary")
    field(page, "drawing.letters").select_option("venkatramaiah")
    assert holds(page, "bg = ")["measured"] == [PLACE | {"scale": 100, "be": 52.5, "bg": 99.5}]


def test_the_title_block_is_typed_into_the_form(page):
    page.click("#group-report > summary")
    field(page, "report.number").fill("007")
    field(page, "report.paper").select_option("Letter")
    field(page, "report.remarks").fill("One.\nTwo.")
    assert holds(page, "Two")["report"] == {"number": "007", "paper": "Letter", "remarks": "One.\nTwo."}
