"""Every step lies inside the pane."""

import pytest
from playwright.sync_api import expect

from poncelet.web.answers import wording
from support.page import DESKTOP, PHONE, settle

QUICK = ("assignment",)
NAMES = [example["name"] for example in wording("en")["examples"]]
# How far the ink runs over the pane's edge, and the share of the pane's width or height that it fills.
PLACE = """() => {
    const pane = document.querySelector("#sheet").getBoundingClientRect();
    const groups = [...document.querySelectorAll("#sheet svg > g")];
    const boxes = groups.map((group) => group.getBoundingClientRect()).filter((box) => box.width);
    const [left, top] = ["left", "top"].map((side) => Math.min(...boxes.map((box) => box[side])));
    const [right, bottom] = ["right", "bottom"].map((side) => Math.max(...boxes.map((box) => box[side])));
    return [
        Math.max(pane.left - left, pane.top - top, right - pane.right, bottom - pane.bottom),
        Math.max((right - left) / pane.width, (bottom - top) / pane.height),
    ];
}"""


@pytest.mark.parametrize("screen", [DESKTOP, PHONE], ids=["desktop", "phone"])
@pytest.mark.parametrize(
    "name", [name if name in QUICK else pytest.param(name, marks=pytest.mark.sweep) for name in NAMES]
)
def test_every_step_lies_inside_the_pane(page, name, screen):
    page.set_viewport_size(screen)
    page.select_option("#examples", name)
    if not settle(page).locator("#figure-steps").count():
        return
    page.click("#figure-steps")
    count = int(settle(page).inner_text("#position").partition("/")[2])
    for step in range(1, count + 1):
        expect(page.locator("#position")).to_have_text(f"{step} / {count}")
        overrun, share = page.evaluate(PLACE)
        assert overrun <= 1, step
        assert share > 0.3, step
        page.keyboard.press("ArrowRight")
