import json
import re
from urllib.parse import urlencode

from playwright.sync_api import expect

import poncelet
from poncelet.cli import main
from support.page import field, settle
from support.walls import ASSIGNMENT, HANDBOOK


def test_slider_redraws_the_figure_and_the_results(page):
    field(page, "wall.height-slider").fill("4")
    # Half the handbook's height, so a quarter of its force.
    expect(page.locator("#summary")).to_contain_text("78.78")
    expect(page.locator('#sheet [aria-label="h = 4 m"]')).to_have_count(1)
    expect(field(page, "wall.height")).to_have_value("4")


def test_bad_input_is_shown_at_its_field_and_the_figure_stays(page):
    field(page, "wall.friction").fill("40")
    expect(field(page, "wall.friction-error")).to_contain_text("larger in size than the soil's")
    expect(page.locator('#sheet [aria-label="δ = 10°"]')).to_have_count(1)
    field(page, "wall.friction").fill("0,0")
    expect(field(page, "wall.friction-error")).to_be_hidden()
    expect(page.locator("#outdated")).to_be_hidden()


def test_faces_can_be_added_and_removed(page):
    page.click("#add-face")
    expect(page.locator('#sheet [data-point="B2"]')).to_have_count(1)
    field(page, "wall.face[2].batter").fill("85")
    expect(field(page, "wall.face[2].batter-error")).to_contain_text("Face 2")
    page.click("#remove-face-2")
    expect(page.locator('#sheet [data-point="B"]')).to_have_count(1)


def test_steps_by_buttons_and_arrow_keys(page):
    page.click("#figure-steps")
    expect(page.locator("#position")).to_have_text("1 / 10")
    page.click("#forward")
    page.keyboard.press("ArrowRight")
    expect(page.locator("#caption")).to_have_text("Draw a semicircle on BD.")
    page.keyboard.press("ArrowLeft")
    expect(page.locator("#position")).to_have_text("2 / 10")
    expect(page.locator('#sheet [data-point="H"]')).to_have_count(0)


def test_checking_a_drawing(page):
    page.click("[data-pane=checker]")
    field(page, "measured[1].be").fill("abc")
    page.click("#checker .primary")
    expect(field(page, "measured[1].be-error")).to_contain_text("not a number")
    for key, value in {"bd": "189", "bh": "52,5", "be": "121"}.items():
        field(page, f"measured[1].{key}").fill(value)
    page.keyboard.press("Enter")
    expect(page.locator("#verdict")).to_contain_text("the average for the mean proportional")
    expect(page.locator('#sheet [data-point="E*"]')).to_have_count(1)


def test_downloads(page):
    for button, start in [
        ("figure-svg", b"<svg"),
        ("figure-pdf", b"%PDF"),
        ("report-html", b"<!"),
        ("problem-toml", b"format"),
    ]:
        with page.expect_download() as download:
            page.click(f"#download-{button}")
        assert download.value.suggested_filename.endswith(button.partition("-")[2])
        assert download.value.path().read_bytes().startswith(start)


def test_text_upload_and_examples(page, tmp_path):
    page.click("[data-pane=editor]")
    page.fill("#text", "[wall]\nheight = 6,5")
    expect(page.locator("#error")).to_contain_text("decimal comma")
    poncelet.draw(ASSIGNMENT | {"title": "<img src=x onerror=alert(1)>"}).save(tmp_path / "old.svg")
    page.set_input_files("#upload", tmp_path / "old.svg")
    expect(page.locator("#summary")).to_contain_text("1550.2")
    expect(page.locator("img")).to_have_count(0)
    page.select_option("#examples", "cell")
    expect(page.locator("#figure-cell")).to_have_attribute("aria-pressed", "true")
    expect(field(page, "silo.length")).to_have_value("8")


def test_address_holds_the_problem_and_the_language(page):
    field(page, "side").select_option("passive")
    page.select_option("#lang", "ru")
    expect(page.locator("#summary")).to_contain_text("1628,7")
    expect(page).to_have_url(re.compile("lang=ru.*passive"))
    other = page.context.new_page()
    other.goto(page.url)
    expect(other.locator("#summary")).to_contain_text("1628,7")
    expect(other.locator("[data-pane=checker]")).to_have_text("Проверка")


def test_broken_address_can_be_mended(blank_page, home):
    blank_page.goto(f"{home}#" + urlencode({"problem": json.dumps(HANDBOOK)[:-9]}))
    expect(blank_page.locator("#error")).to_contain_text("cannot be read")
    blank_page.fill("#text", json.dumps(HANDBOOK))
    expect(blank_page.locator("#summary")).to_contain_text("315.1")


def test_stale_answer_never_replaces_a_newer_one(blank_page, port):
    page, held = blank_page, []
    page.goto(f"http://127.0.0.1:{port}/")
    settle(page)
    page.route("**/api/solve*", lambda route: route.continue_() if held else held.append(route))
    field(page, "wall.height").fill("2")
    field(page, "wall.height").fill("4")
    expect(page.locator("#summary")).to_contain_text("78.78")
    with page.expect_request_finished():
        held[0].continue_()
    page.wait_for_timeout(300)
    assert "78.78" in page.inner_text("#summary")


def test_fits_a_phone_and_loads_nothing_from_outside(blank_page, home):
    requested = []
    blank_page.on("request", lambda request: requested.append(request.url))
    blank_page.set_viewport_size({"width": 360, "height": 700})
    blank_page.goto(f"{home}#" + urlencode({"lang": "ru", "problem": json.dumps(ASSIGNMENT)}))
    expect(blank_page.locator("#summary")).to_contain_text("1550,2")
    assert blank_page.evaluate("document.documentElement.scrollWidth") <= 360
    assert all(url.startswith((home, "blob:")) for url in requested)


def test_player_file_needs_no_server(blank_page, tmp_path):
    source, player = tmp_path / "wall.json", tmp_path / "steps.html"
    source.write_text(json.dumps(HANDBOOK | {"title": "</title><script>throw 1</script> $x"}))
    assert main(["draw", str(source), "-o", str(player)]) == 0
    blank_page.goto(player.as_uri())
    assert blank_page.title() == "</title><script>throw 1</script> $x"
    blank_page.click("#forward")
    blank_page.keyboard.press("ArrowRight")
    expect(blank_page.locator("#position")).to_have_text("3 / 10")
    expect(blank_page.locator("figure:visible figcaption")).to_have_text("Draw a semicircle on BD.")
    assert main(["draw", str(source), "--figure", "pressure", "-o", str(player)]) == 2


def test_fields_and_sliders_follow_the_problems_units(page):
    page.select_option("#examples", "us-units")
    expect(page.locator("#summary")).to_contain_text("lb/ft")
    expect(page.locator("#fields")).to_contain_text("pcf")
    expect(page.locator("#fields")).not_to_contain_text("kPa")
    expect(field(page, "soil[1].unit_weight-slider")).to_have_value("130")


def test_a_figure_named_in_the_text_is_shown_until_a_tab_is_chosen(page):
    text = '[wall]\nheight = 6\n[soil]\nunit_weight = 18\nfriction = 30\n[drawing]\nfigure = "pressure"\n'
    page.click("[data-pane=editor]")
    page.fill("#text", text)
    expect(page.locator("#figure-pressure")).to_have_attribute("aria-pressed", "true")
    page.click("#figure-forces")
    page.fill("#text", text.replace("height = 6", "height = 5"))
    expect(page.locator("#summary")).to_contain_text("75.0")  # ½ · 18 · 5² / 3
    expect(page.locator("#figure-forces")).to_have_attribute("aria-pressed", "true")
