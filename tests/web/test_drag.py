"""The figure's pane. Places on the screen are read from the drawn points, not from what the page believes."""

import json
import math

import pytest
from playwright.sync_api import expect

from poncelet.web import answers
from poncelet.web.asking import Ask, decoded
from poncelet.web.downloads import download
from support.page import centre, field, in_address, mouse_to, pull, settle
from support.walls import ASSIGNMENT, HANDBOOK

PANE = {"width": 120, "height": 130}
SOIL = {"unit_weight": 18, "friction": 30}
PLAIN = {"wall": {"height": 8}, "soil": SOIL}


def ask(problem, **more):
    return answers.solved(decoded(json.dumps({"problem": problem, "pane": PANE} | more).encode(), Ask))


def handles_of(answer):
    return {handle["key"]: handle for handle in answer["pane"]["handles"]}


def taken(problem, key, to):
    handle = handles_of(ask(problem))[key]
    grip = {name: getattr(handle["grip"], name) for name in ("kind", "number", "side", "backward")}
    return ask(problem, drag={"grip": grip, "start": handle["at"], "to": to})


@pytest.mark.parametrize(
    ("key", "to", "table", "expected"),
    [
        ("top", (-1.77, 2.03), "wall", {"height": 10, "batter": 10}),  # 10 tan 10° = 1.76
        ("foot", (-1.6, -5.98), "wall", {"height": 6, "batter": -15}),  # 6 tan 15° = 1.61
        ("ground", (10, 3.6), "ground", {"slope": 20}),  # tan 20° = 0.364
        ("slope", (10, -1), "soil", SOIL | {"friction": 35}),  # tan 35° = 0.700
    ],
)
def test_a_move_gives_round_values(key, to, table, expected):
    assert taken(PLAIN, key, to)["problem"][table] == expected


def test_passive_slope_line_falls_and_an_earthquake_turns_it():
    handle = handles_of(ask(PLAIN | {"side": "passive"}))["slope"]
    x, y = handle["at"]
    assert (y + 8) / x == pytest.approx(-math.tan(math.radians(30)))
    assert taken(PLAIN | {"side": "passive"}, "slope", (x, -8 - 0.7 * x))["problem"]["soil"]["friction"] == 35
    shaken = PLAIN | {"seismic": {"kh": math.tan(math.radians(5))}}
    assert taken(shaken, "slope", (10, -1))["problem"]["soil"]["friction"] == 40


def test_a_corner_moves_between_its_neighbours_in_the_problems_own_terms():
    broken = PLAIN | {"wall": {"face": [{"height": 4, "back_angle": 90}, {"height": 4}]}}
    faces = taken(broken, "corner-1", (0.53, -3))["problem"]["wall"]["face"]
    assert faces == [{"height": 3, "back_angle": 80}, {"height": 5, "batter": -6}]


def test_a_move_stops_at_the_edge_with_the_reason():
    answer = taken(PLAIN, "ground", (5, 8))
    assert answer["problem"]["ground"]["slope"] == 30  # no sand stands steeper than its φ
    assert "31" in answer["stopped"]


def test_a_handle_that_the_problem_lacks_is_refused():
    answer = ask(PLAIN, drag={"grip": {"kind": "back", "number": 2}, "by": [0, 1]})
    assert answer["error"].code == "bad-request"


def test_corners_in_line_have_handles_and_each_moves_itself():
    ground = PLAIN | {"ground": {"profile": [[2, 0], [4, 0], [6, 0.8]]}}
    assert taken(ground, "profile-3", (6, 1.5))["typed"]["ground"]["profile"] == [[2, 0], [4, 0], [6, 1.5]]
    assert taken(ground, "profile-1", (2, 0.5))["typed"]["ground"]["profile"] == [[2, 0.5], [4, 0], [6, 0.8]]


def test_a_wall_that_may_not_lean_still_rises_and_what_was_typed_stays():
    answer = taken(PLAIN | {"side": "rest", "soil": SOIL | {"unit_weight": "115 pcf"}}, "top", (0.4, 1))
    assert (answer["typed"]["wall"], answer["typed"]["soil"]["unit_weight"]) == ({"height": 9}, "115 pcf")


def test_an_outline_is_dragged_by_its_own_corners():
    outline = [[0, 0], [4, 0], [4, 8], [2, 8]]  # so the toe is at (−4, −8)
    answer = taken(PLAIN | {"stability": {"outline": outline}}, "outline-4", (-1.5, 0.5))
    assert answer["typed"]["stability"]["outline"] == [*outline[:3], [2.5, 8.5]]
    assert "top" not in handles_of(answer)


@pytest.mark.parametrize("problem", [HANDBOOK, ASSIGNMENT])
def test_every_figure_of_a_wall_has_handles(problem):
    for figure in ask(problem)["figures"]:
        # One shows the wedge without the wall, one is too slow, and one shows each face alone.
        if figure not in ("forces", "limit") and (figure, problem) != ("rebhann", ASSIGNMENT):
            found = handles_of(ask(problem, figure=figure)).keys()
            assert "top" in found, figure
            assert found & {"foot", "corner-1"}, figure  # a panel may show the upper face alone


def test_the_pane_ignores_the_paper_and_a_download_keeps_it():
    problem = HANDBOOK | {"drawing": {"paper": "A4", "scale": 200}}
    answer = ask(problem)
    assert answer["pane"]["hold"].width <= PANE["width"]
    saved = download(Ask(problem=answer["problem"])).data.decode()
    assert 'data-scale="200"' in saved
    assert 'width="210mm"' in saved or 'width="297mm"' in saved


def point(page, letter):
    return centre(page, f'#sheet [data-point="{letter}"]')


def shows(page, label):
    expect(page.locator(f'#sheet [aria-label="{label}"]')).to_have_count(1)


def test_mouse_drags_the_top_and_the_foot_stays(page):
    top, foot = point(page, "A"), point(page, "B")
    assert abs(centre(page, "#handle-top") - top) < 1
    halfway = (top + foot) / 2
    mouse_to(page, top)
    page.mouse.down()
    mouse_to(page, halfway, steps=6)
    expect(page.locator("#summary")).to_contain_text("78.78")  # half the height, a quarter of 315.1
    expect(page.locator("#readout")).to_contain_text("h = 4 m")
    expect(field(page, "wall.height")).to_have_value("4")
    assert abs(point(page, "B") - foot) < 1
    assert abs(point(page, "A") - halfway) < 1
    page.mouse.up()


def test_a_drag_that_takes_a_tab_away_goes_the_way_of_the_hand(page):
    page.select_option("#examples", "cantilever")
    stage = settle(page).locator("#stage").bounding_box()
    metre = abs(centre(page, "#handle-top") - centre(page, "#handle-foot")) / 6
    pull(page, "top", (0.35 - 0.4j) * metre)
    assert in_address(page)["problem"]["wall"] == {"height": 6.4, "batter": -3}  # 6.4 tan 3° = 0.34
    assert page.locator("#stage").bounding_box() == stage


def test_ground_stops_at_the_edge_and_comes_back(page):
    top, held = point(page, "A"), centre(page, "#handle-ground")
    mouse_to(page, held)
    page.mouse.down()
    mouse_to(page, top + 40 - 90j)
    expect(page.locator("#edge")).not_to_be_empty()
    expect(field(page, "ground.slope")).to_have_value(str(HANDBOOK["soil"]["friction"]))
    expect(page.locator("#outdated")).to_be_hidden()
    mouse_to(page, top + 200)
    expect(field(page, "ground.slope")).to_have_value("0")
    expect(page.locator("#edge")).to_be_empty()
    assert abs(point(page, "A") - top) < 1


def test_keyboard_moves_a_handle(page):
    handle = page.get_by_role("slider", name="Top of the wall")
    handle.focus()
    for key in ("Shift+ArrowUp", "ArrowUp", "ArrowUp", "ArrowDown"):
        page.keyboard.press(key)
    expect(field(page, "wall.height")).to_have_value("8.6")
    expect(handle).to_have_attribute("aria-valuenow", "8.6")
    expect(handle).to_be_focused()


def test_a_higher_wall_is_higher_on_the_screen_until_it_is_fitted(page):
    top, foot = point(page, "A"), point(page, "B")
    for height in (8.5, 12):
        field(page, "wall.height").fill(str(height))
        shows(page, f"h = {height} m")
        assert abs(point(page, "B") - foot) < 1
        assert abs(point(page, "A") - (foot + (top - foot) * height / 8)) < 1
    expect(page.locator("#fit")).to_have_class("wanted")
    page.click("#fit")
    expect(page.locator("#fit")).not_to_have_class("wanted")


def test_wheel_zooms_about_the_pointer_and_the_sheet_pans(page):
    top, foot = point(page, "A"), point(page, "B")
    mouse_to(page, foot)
    page.mouse.wheel(0, -400)
    expect(page.locator("#fit")).to_have_class("wanted")
    zoom = abs(point(page, "A") - point(page, "B")) / abs(top - foot)
    pointer = complex(int(foot.real), int(foot.imag))  # a wheel's event has whole pixels
    assert abs(point(page, "B") - (pointer + zoom * (foot - pointer))) < 1
    assert zoom > 1.2
    foot = point(page, "B")
    mouse_to(page, foot + 100)
    page.mouse.down()
    mouse_to(page, foot + 130 + 20j)
    page.mouse.up()
    assert abs(point(page, "B") - (foot + 30 + 20j)) < 1.5


def test_touch_drags_and_pinches_on_a_phone(browser, home):
    size = {"width": 390, "height": 800}
    with browser.new_context(viewport=size, has_touch=True, is_mobile=True, locale="en-GB") as context:
        page = context.new_page()
        page.goto(home)
        shows(settle(page), "h = 8 m")
        screen = context.new_cdp_session(page)

        def touch(kind, *places):
            points = [{"x": place.real, "y": place.imag, "id": n} for n, place in enumerate(places)]
            screen.send("Input.dispatchTouchEvent", {"type": f"touch{kind}", "touchPoints": points})

        for tab in page.locator("#figures button").all():
            expect(tab).to_be_in_viewport(ratio=1)
        top, foot = point(page, "A"), point(page, "B")
        halfway = (top + foot) / 2
        touch("Start", foot)
        touch("Move", halfway)
        touch("End")
        expect(page.locator("#summary")).to_contain_text("78.78")
        assert abs(point(page, "A") - top) < 1
        assert abs(point(page, "B") - halfway) < 1

        empty = centre(page, "#sheet") + 60 + 130j
        touch("Start", empty - 30, empty + 30)
        touch("Move", empty - 60, empty + 60)
        touch("End")
        assert abs(point(page, "B") - point(page, "A")) == pytest.approx(abs(foot - top), rel=0.03)
