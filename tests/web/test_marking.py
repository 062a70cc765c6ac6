"""The check in a browser: each side and face keeps its values, and a verdict is of what the fields hold."""

from PIL import Image
from playwright.sync_api import expect

from support.page import field, opened, settle
from support.walls import HANDBOOK

# Two smooth faces under level ground. Rankine's planes lie at 45° ± φ/2, and the lower face is vertical.
SOIL = {"unit_weight": 18, "friction": 30}
BROKEN = {"side": "both", "wall": {"face": [{"height": 2, "batter": 20}, {"height": 4}]}, "soil": SOIL}
# The handbook's wall at 1:100, drawn rightly.
LENGTHS = {"bd": "189", "bh": "52.5", "be": "99.5"}


def checker(page, home, problem):
    return opened(page, home, problem, pane="checker")


def choose(page, side, face):
    page.select_option("#check-side", side)
    page.select_option("#check-face", str(face))


def test_each_side_and_face_keeps_its_values_and_the_chosen_one_is_judged(blank_page, home):
    page = checker(blank_page, home, BROKEN)
    field(page, "measured[1].slip_angle").fill("20")
    page.click("#checker .primary")
    expect(page.locator("#verdict .advice.failed")).to_be_visible()
    choose(page, "passive", 1)
    expect(field(page, "measured[1].slip_angle")).to_have_value("")
    choose(page, "passive", 2)
    field(page, "measured[2].slip_angle").fill("30")
    page.click("#checker .primary")
    expect(page.locator("#verdict tbody tr")).to_have_count(1)
    expect(page.locator("#verdict .failed")).to_have_count(0)
    page.click("#check-all")
    expect(page.locator("#verdict tbody tr")).to_have_count(2)
    expect(page.locator("#verdict tr.failed")).to_have_count(1)
    choose(page, "active", 1)
    expect(field(page, "measured[1].slip_angle")).to_have_value("20")


def test_a_verdict_follows_the_values_and_corrections_outlast_a_reload(blank_page, home):
    page = checker(blank_page, home, HANDBOOK)
    for key, value in (LENGTHS | {"be": "121"}).items():
        field(page, f"measured[1].{key}").fill(value)
    page.keyboard.press("Enter")
    expect(page.locator("#verdict")).to_contain_text("off is BE")
    page.reload()
    field(settle(page), "measured[1].be").fill(LENGTHS["be"])
    expect(page.locator("#verdict .advice")).to_have_class("advice")
    field(page, "measured[1].bd").fill("189..5")
    expect(field(page, "measured[1].bd-error")).to_contain_text("not a number")
    expect(page.locator("#verdict")).to_be_empty()
    page.click("#figure-steps")
    expect(field(settle(page), "measured[1].be")).to_have_value(LENGTHS["be"])
    expect(field(page, "measured[1].bd")).to_have_value("189..5")


def test_a_spiral_says_at_once_that_it_cannot_be_tapped_and_takes_answers(blank_page, home):
    page = checker(
        blank_page, home, {"side": "passive", "method": "spiral", "wall": {"height": 4}, "soil": SOIL}
    )
    expect(page.locator("#cannot-measure")).to_contain_text("Poncelet")
    expect(page.locator("#photo-open")).to_be_hidden()
    field(page, "answers.passive.force").fill("432")  # ½ · 18 · 4² · 3
    page.keyboard.press("Enter")
    expect(page.locator("#verdict .advice")).to_have_class("advice")
    field(page, "answers.passive.force").fill("48")
    expect(page.locator("#verdict .advice")).to_have_class("advice failed")


def test_a_force_alone_is_too_coarse(blank_page, home):
    page = checker(blank_page, home, HANDBOOK)
    field(page, "measured[1].force").fill("340")  # 8% high
    page.keyboard.press("Enter")
    expect(page.locator("#verdict .advice")).to_have_class("advice too-coarse")


def test_a_photograph_leaves_typed_lengths_and_each_face_its_taps(blank_page, home, tmp_path):
    page = checker(blank_page, home, BROKEN)
    Image.new("RGB", (1485, 1050), "white").save(picture := tmp_path / "sheet.png")
    field(page, "measured[1].scale").fill("50")
    field(page, "measured[1].bd").fill("77")
    page.click("#photo-open")
    page.set_input_files("#photo-file", picture)
    page.click("#photo-scan")
    for letter, at in {"A": (300, 200), "B": (340, 400), "D": (700, 200)}.items():
        expect(page.locator("#photo-prompt b")).to_contain_text(f" {letter}")
        page.mouse.click(*at)
    page.fill("#photo-force", "18")
    for face, taps, force in (("2", 0, ""), ("1", 3, "18")):
        page.select_option("#photo-face", face)
        expect(page.locator("#photo-force")).to_have_value(force)
        expect(page.locator("[data-tapped]")).to_have_count(taps)
    page.click("#photo-check")
    expect(page.locator("#photo-verdict")).to_contain_text("18")
    page.click("#photo-step_picture")
    page.set_input_files("#photo-file", picture)
    page.click("#photo-scan")
    expect(page.locator("#photo-force")).to_have_value("")
    page.click("#photo-close")
    expect(field(page, "measured[1].bd")).to_have_value("77")
    expect(field(page, "measured[1].scale")).to_have_value("50")
