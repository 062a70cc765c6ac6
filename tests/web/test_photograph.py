"""Checking a drawing from a photograph. The sheets are drawn and skewed by Pillow, not by the package."""

import cmath
import io
import json
import math
from urllib.parse import urlencode

import pytest
from PIL import ExifTags, Image
from playwright.sync_api import expect

from poncelet.errors import InputError
from poncelet.web import photograph
from support.page import settle
from support.photographs import A4, handbook_points, on_paper, photographed, sheet

WALL = {"wall": {"height": 8, "batter": 15, "friction": 10}, "soil": {"unit_weight": 20, "friction": 25}}
SIZE, CORNERS = (2000, 1500), [(330, 240), (1740, 150), (1900, 1330), (120, 1210)]
MARGIN = 22  # px between the stage's edge and a fitted picture
ASKED = "ABDHJECF"


def opened(page, home, problem=WALL, lang="en"):
    page.goto(f"{home}#{urlencode({'lang': lang, 'problem': json.dumps(problem)})}")
    settle(page)
    page.click("[data-pane=checker]")
    page.click("#photo-open")


def choose(page, image, **options):
    data = io.BytesIO()
    image.save(data, "JPEG", quality=90, **options)
    page.set_input_files(
        "#photo-file", {"name": "a.jpg", "mimeType": "image/jpeg", "buffer": data.getvalue()}
    )
    expect(page.locator("#photograph")).to_have_attribute("data-step", "corners")


def on_screen(page, size, at):
    """Where a place in a picture of this `size` is, when the picture is fitted to the stage."""
    box = page.locator("#photo-stage").bounding_box()
    zoom = min((box["width"] - 2 * MARGIN) / size[0], (box["height"] - 2 * MARGIN) / size[1])
    return (
        box["x"] + box["width"] / 2 + zoom * (at[0] - size[0] / 2),
        box["y"] + box["height"] / 2 + zoom * (at[1] - size[1] / 2),
    )


def straighten(page, tap, size=SIZE, corners=CORNERS):
    for index in (2, 0, 3, 1):
        tap(*on_screen(page, size, corners[index]))
    page.click("#photo-straighten")


def tap_points(page, tap, points, letters=ASKED, mirrored=False):
    for name, letter in zip(ASKED, letters, strict=True):
        expect(page.locator("#photo-prompt b")).to_contain_text(f" {letter}")
        tap(*on_screen(page, A4, on_paper(points[name], mirrored)))


def centre(page, selector):
    box = page.locator(selector).bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def assert_overlay_on(page, points, mirrored=False):
    page.click("#photo-fit")
    for name, at in points.items():
        expected = on_screen(page, A4, on_paper(at, mirrored))
        assert math.dist(centre(page, f'[data-right="{name}"]'), expected) < 2, name


def darkest_near(page, at):
    """Of the straightened picture itself, within 2 px: 0 is black."""
    script = """([x, y]) => {
        const canvas = document.querySelector("#photo-stage canvas"), box = canvas.getBoundingClientRect();
        const { data } = canvas.getContext("2d").getImageData(x - box.x - 2, y - box.y - 2, 5, 5);
        return Math.min(...data.filter((_, n) => n % 4 === 0));
    }"""
    return page.evaluate(script, on_screen(page, A4, at))


def test_a_true_drawing_passes_and_its_photograph_stays_in_the_browser(blank_page, home):
    page, points, requests, complaints = blank_page, handbook_points(), [], []
    page.set_viewport_size({"width": 1280, "height": 800})
    page.on("console", lambda message: message.type == "error" and complaints.append(message.text))
    opened(page, home)
    expect(page.locator("#photograph")).to_contain_text("never leaves this browser")
    page.on("request", lambda request: requests.append(request))
    choose(page, photographed(sheet(points), SIZE, CORNERS))
    straighten(page, page.mouse.click)
    assert all(darkest_near(page, on_paper(at)) < 170 for at in points.values())
    assert darkest_near(page, (270, 190)) > 220
    tap_points(page, page.mouse.click, points)
    page.fill("#photo-force", "much")
    page.click("#photo-check")
    expect(page.locator("#photo-error")).to_contain_text("not a number")
    expect(page.locator("#photo-error")).not_to_contain_text("measured")
    page.fill("#photo-force", "315")
    page.click("#photo-check")

    expect(page.locator("#photo-verdict .advice")).to_have_class("advice")
    expect(page.locator("#photo-verdict")).to_contain_text("315")
    expect(page.locator("#photo-controls")).to_contain_text("about 1:100")
    assert_overlay_on(page, points)
    assert [text for text in complaints if "status of 422" not in text] == []  # that was the bad force
    assert all(request.url.startswith(home) for request in requests)
    assert sum(len(request.url) + len(request.post_data_buffer or b"") for request in requests) < 12_000

    page.click("#photo-done")
    expect(page.locator("#verdict .advice")).to_have_class("advice")


def test_a_mistake_is_named_and_the_verdict_follows_moved_points(blank_page, home):
    page, wrong, right = blank_page, handbook_points(halfway=True), handbook_points()
    page.set_viewport_size({"width": 1280, "height": 800})
    opened(page, home)
    choose(page, photographed(sheet(wrong), SIZE, CORNERS))
    straighten(page, page.mouse.click)
    tap_points(page, page.mouse.click, wrong)
    page.click("#photo-check")
    expect(page.locator("#photo-verdict .advice.failed")).to_contain_text("halfway")
    assert_overlay_on(page, right)

    for name in "ECF":
        page.mouse.move(*on_screen(page, A4, on_paper(wrong[name])))
        page.mouse.down()
        page.mouse.move(*on_screen(page, A4, on_paper(right[name])), steps=3)
        expect(page.locator(".loupe")).to_be_visible()
        page.mouse.up()
    expect(page.locator("#photo-verdict .advice")).to_have_class("advice")
    for _ in "FC":
        page.keyboard.press("Control+z")
    expect(page.locator("#photo-verdict .advice")).to_have_class("advice failed")


def test_on_a_phone_with_a_turned_camera_a_mirrored_drawing_and_other_letters(browser, home):
    context = browser.new_context(viewport={"width": 390, "height": 780}, has_touch=True, is_mobile=True)
    page, points = context.new_page(), handbook_points(halfway=True)
    opened(page, home, WALL | {"drawing": {"letters": "venkatramaiah"}}, "ru")
    # The sheet lies on its side in an upright picture, which the camera stored on its side.
    size, corners = (1500, 2000), [(1290, 260), (1400, 1850), (130, 1800), (300, 220)]
    exif = Image.Exif()
    exif[ExifTags.Base.Orientation] = 6
    stored = photographed(sheet(points, mirrored=True), size, corners).transpose(Image.Transpose.ROTATE_90)
    choose(page, stored, exif=exif)
    straighten(page, page.touchscreen.tap, size, corners)
    for _ in range(3):
        page.click("#photo-turn")
    assert all(darkest_near(page, on_paper(at, mirrored=True)) < 215 for at in points.values())
    tap_points(page, page.touchscreen.tap, points, "ABDEFGCL", mirrored=True)
    page.click("#photo-check")
    expect(page.locator("#photo-verdict .advice.failed")).to_be_visible()
    assert_overlay_on(page, handbook_points(), mirrored=True)
    assert page.evaluate("photograph.scrollWidth") <= 390
    context.close()


def test_a_scan_with_skipping_undo_nudging_and_zoom(blank_page, home):
    page, points = blank_page, handbook_points()
    opened(page, home)
    choose(page, sheet(points))
    page.click("#photo-scan")
    expect(page.locator("#photo-skip")).to_be_disabled()
    for name in "ABD":
        page.mouse.click(*on_screen(page, A4, on_paper(points[name])))
    page.click("#photo-undo")
    expect(page.locator("#photo-prompt")).to_contain_text("Tap D")
    for _ in "DHJ":
        page.click("#photo-skip")
    expect(page.locator("#photo-check")).to_be_disabled()
    page.mouse.click(*on_screen(page, A4, on_paper(points["E"])))

    x, y = centre(page, '[data-tapped="E"] .halo')
    for _ in range(4):
        page.keyboard.press("ArrowRight")
    assert centre(page, '[data-tapped="E"] .halo') == pytest.approx((x + 2, y), abs=0.1)
    before = math.dist(*(centre(page, f'[data-tapped="{name}"] .halo') for name in "AB"))
    page.click("#photo-zoom_in")
    after = math.dist(*(centre(page, f'[data-tapped="{name}"] .halo') for name in "AB"))
    assert after == pytest.approx(1.5 * before, rel=0.01)
    page.click("#photo-check")
    expect(page.locator("#photo-verdict .advice")).to_have_class("advice")


def test_fingers_aim_through_the_loupe_and_pinch(browser, home):
    context = browser.new_context(viewport={"width": 390, "height": 780}, has_touch=True, is_mobile=True)
    page, points = context.new_page(), handbook_points()
    opened(page, home)
    choose(page, sheet(points))
    page.click("#photo-scan")
    screen = context.new_cdp_session(page)

    def touch(kind, *places):
        fingers = [{"x": x, "y": y, "id": n} for n, (x, y) in enumerate(places)]
        screen.send("Input.dispatchTouchEvent", {"type": f"touch{kind}", "touchPoints": fingers})

    A, B = (on_screen(page, A4, on_paper(points[name])) for name in "AB")
    touch("Start", (A[0] + 30, A[1] + 30))
    expect(page.locator(".loupe")).to_be_visible()
    touch("Move", A)
    touch("End")
    assert centre(page, '[data-tapped="A"] .halo') == pytest.approx(A, abs=1)
    page.touchscreen.tap(*B)
    touch("Start", (200, 300), (260, 300))
    touch("Move", (170, 300), (290, 300))
    touch("End")
    apart = math.dist(*(centre(page, f'[data-tapped="{name}"] .halo') for name in "AB"))
    assert apart == pytest.approx(2 * math.dist(A, B), rel=0.03)
    expect(page.locator("[data-tapped]")).to_have_count(2)
    context.close()


def test_a_broken_back_on_the_passive_side_with_the_semicircle_on_the_face(blank_page, home):
    """A smooth vertical back under level ground has Rankine's passive plane, at 45° − φ/2."""
    page = blank_page
    wall = {"face": [{"height": 2, "batter": 20}, {"height": 4, "batter": 0}]}
    opened(page, home, {"side": "both", "wall": wall, "soil": {"unit_weight": 18, "friction": 30}})
    choose(page, Image.new("RGB", (1485, 1050), "white"))
    page.click("#photo-scan")
    page.select_option("#photo-side", "passive")
    page.select_option("#photo-face", label="2")
    page.select_option("#photo-way", "on_face")
    expect(page.locator("#photo-point-H′")).to_be_visible()
    expect(page.locator("#photo-prompt")).to_contain_text("produced upward")
    for at in ((100, 50), (100, 110)):
        page.mouse.click(*on_screen(page, A4, at))
    while "Tap C" not in page.inner_text("#photo-prompt"):
        page.click("#photo-skip")
    page.mouse.click(*on_screen(page, A4, (100 + 60 / math.tan(math.radians(30)), 50)))
    page.click("#photo-check")
    expect(page.locator("#photo-verdict .advice")).to_have_class("advice")
    expect(page.locator("#photo-verdict")).to_contain_text("30.0")


def test_a_file_that_is_no_picture_and_corners_that_are_no_sheet_get_messages(blank_page, home):
    page = blank_page
    opened(page, home)
    page.set_input_files("#photo-file", {"name": "<b>$&.jpg", "mimeType": "image/jpeg", "buffer": b"words"})
    expect(page.locator("#photo-error")).to_contain_text("“<b>$&.jpg” cannot be read as a picture")
    choose(page, Image.new("RGB", SIZE))
    straighten(page, page.mouse.click, corners=[(200, 200), (1800, 200), (1000, 500), (1000, 1300)])
    expect(page.locator("#photo-error")).to_contain_text("do not outline a sheet")


def ask(route, **request):
    return route(json.dumps({"problem": WALL} | request).encode())


def right_points(tapped, **request):
    points = {name: (at.real, at.imag) for name, at in tapped.items()}
    answer = ask(photograph.registered, points=points, **request)
    return {point["name"]: complex(*point["at"]) for point in answer["points"]}, answer


@pytest.mark.parametrize("mirrored", [False, True])
def test_the_construction_is_registered_on_a_turned_sheet(mirrored):
    turn = cmath.rect(5, 2)  # at 1:200
    tapped = {name: 7 + turn * (at if mirrored else at.conjugate()) for name, at in handbook_points().items()}
    found, answer = right_points({name: tapped[name] for name in "ABC"}, in_mm=True)
    assert found == pytest.approx(tapped)
    assert answer["measured"]["scale"] == 200
    inked = [complex(*at) for each in answer["strokes"] for at in each["path"]]
    centre, radius = (tapped["B"] + tapped["D"]) / 2, abs(tapped["D"] - tapped["B"]) / 2
    crown = (
        centre + (tapped["J"] - tapped["H"]) / abs(tapped["J"] - tapped["H"]) * radius
    )  # of the semicircle
    assert all(min(abs(at - place) for at in inked) < 2 for place in (*tapped.values(), crown))


def test_coarse_taps_widen_the_allowance_and_say_so():
    tapped = {name: 10 * at for name, at in handbook_points().items()}
    assert "length_tolerance" not in right_points(tapped, in_mm=True, doubt=0.3)[1]["measured"]
    _, answer = right_points(tapped, in_mm=True, doubt=2.4)
    # √(1 + 2.4²) mm; and 2.4 mm across AB = 82.8 mm is 1.66°.
    assert (answer["measured"]["length_tolerance"], answer["measured"]["angle_tolerance"]) == (2.6, 1.9)
    assert "2.4 mm" in answer["notes"][-1]


def test_the_semicircle_and_the_triangle_go_to_the_side_that_the_student_chose():
    points = handbook_points()
    points["J"] = 2 * points["H"] - points["J"]
    points["F"] = 2 * points["E"] - points["F"]
    assert right_points(points)[0] == pytest.approx(points)


@pytest.mark.parametrize("reach", [3, 9])  # short of H, and past it
def test_under_parallel_ground_the_triangle_stands_at_the_students_own_e(reach):
    points, slope = handbook_points(), cmath.rect(1, math.radians(25))
    E = points["B"] + reach * slope
    tapped = {"A": 0j, "B": points["B"], "E": E, "C": E - points["H"]}  # EC is AH, moved along the slope
    found, _ = right_points(tapped, problem=WALL | {"ground": {"slope": 25}})
    assert {name: found[name] for name in tapped} == pytest.approx(tapped)


def test_the_points_asked_for_are_those_of_the_construction_used():
    def names(**request):
        return [point["name"] for point in ask(photograph.prompts, **request)["points"]]

    assert names() == names(side="passive") == list(ASKED)
    assert names(on_face=True) == ["A", "B", "H", "H′", "J′", "E′", "E", "C", "F"]
    assert names(problem=WALL | {"ground": {"slope": 25}}) == list("ABECF")


@pytest.mark.parametrize(
    ("request_", "code"),
    [
        ({"face": 1}, "bad-request"),
        ({"picture": "data:"}, "bad-request"),
        ({"problem": WALL | {"soil": WALL["soil"] | {"cohesion": 5}}}, "cannot-check"),
        (
            {"problem": {"wall": {"height": 8, "batter": -50}, "soil": {"unit_weight": 20, "friction": 45}}},
            "nothing-to-tap",
        ),
    ],
)
def test_what_cannot_be_tapped_is_refused(request_, code):
    with pytest.raises(InputError) as caught:
        ask(photograph.prompts, **request_)
    assert caught.value.code == code
