"""What only the built site has to show: its size, its life offline, and the same numbers as the command's."""

import json
import re
import shutil

import pytest
from playwright.sync_api import expect

from poncelet.web.answers import wording
from poncelet.web.routes import reply
from support.page import DESKTOP, PHONE, SITE, hosting, opened, saved, settle
from support.walls import ASSIGNMENT, HANDBOOK

pytestmark = pytest.mark.site

EXAMPLES = wording("en")["examples"]
PYTHON_STARTS = 120_000  # ms, at most, on a busy machine
KEPT = "async () => (await (await caches.open((await caches.keys())[0])).keys()).map(({ url }) => url)"


def wait_until_kept(page):
    page.evaluate("navigator.serviceWorker.ready.then(() => null)")
    page.wait_for_function("() => navigator.serviceWorker.controller?.state === 'activated'")


def test_the_figure_comes_before_python_and_a_missing_part_is_said(blank_page, tmp_path):
    shutil.copytree(SITE, tmp_path / "site", ignore=shutil.ignore_patterns("runtime-*"))
    with hosting(tmp_path / "site") as server:
        blank_page.add_init_script(
            "if (!location.search) window.Worker = class extends EventTarget { postMessage() {} };"
        )
        blank_page.goto(server.address)
        expect(blank_page.locator('#sheet [data-point="C"]')).to_be_attached()
        expect(blank_page.locator("#summary")).to_contain_text("315.1")
        expect(blank_page.locator("#loading")).to_be_visible()
        blank_page.goto(f"{server.address}?with-a-worker")
        expect(blank_page.locator("#outdated")).to_contain_text("could not be loaded")


@pytest.mark.parametrize("screen", [DESKTOP, PHONE], ids=["desktop", "phone"])
def test_one_visit_of_under_20_mb_and_then_it_works_offline(blank_page, screen):
    page, asked = blank_page, []
    page.set_viewport_size(screen)
    page.context.on("request", lambda request: asked.append(request.url))
    with hosting(SITE) as server:
        page.goto(server.address)
        wait_until_kept(settle(page))
    assert sum(size for _, size in server.sent) < 20e6
    page.context.set_offline(True)
    opened(page, server.address, ASSIGNMENT, figure="culmann")
    expect(page.locator("#summary")).to_contain_text("1550.2")
    assert b"<html" in saved(page, "report-html")
    page.click("#download-figure-pdf")
    expect(page.locator("#download-error")).to_contain_text("Connect to the network", timeout=PYTHON_STARTS)
    assert [url for url in asked if not url.startswith((server.address, "blob:"))] == []


def test_a_new_build_replaces_the_old(blank_page, tmp_path):
    page, folder = blank_page, shutil.copytree(SITE, tmp_path / "site")
    old = next(folder.glob("page-*"))
    with hosting(folder) as server:
        page.goto(server.address)
        wait_until_kept(settle(page))
        words = old.rename(folder / "page-new") / "words-en.json"
        words.write_bytes(words.read_bytes().replace(b"by ruler and compass", b"newly built"))
        for name in ("index.html", "offline.js"):
            (folder / name).write_bytes((folder / name).read_bytes().replace(old.name.encode(), b"page-new"))
        page.reload()
        expect(settle(page).locator("h1")).to_contain_text("newly built")
        for _ in range(120):
            if not any(old.name in url for url in page.evaluate(KEPT)):
                break
            page.wait_for_timeout(250)
        assert not any(old.name in url for url in page.evaluate(KEPT))
    page.context.set_offline(True)
    page.reload()
    expect(settle(page).locator("h1")).to_contain_text("newly built")


def test_word_names_its_command(blank_page, site):
    opened(blank_page, site, HANDBOOK).click("#download-report-docx")
    expect(blank_page.locator("#download-error")).to_contain_text("poncelet report", timeout=PYTHON_STARTS)
    assert saved(blank_page, "report-pdf").startswith(b"%PDF")
    assert b"SECTION" in saved(blank_page, "figure-dxf")
    assert b"PNG" in saved(blank_page, "figure-png")


def numbers_in(summary):
    return [float(number) for number in re.findall(r"-?\d+\.\d+", json.dumps(summary))]


def test_the_gallerys_numbers_are_those_of_the_command(blank_page, site):
    """Through the page's own engine, and with the second opinions."""
    solve = """async (body) => {
        const { post } = await import(new URL("engine.js", document.querySelector("script").src));
        return post("solve", body, { lang: "en" });
    }"""
    opened(blank_page, site, HANDBOOK)
    differing = []
    for example in EXAMPLES:
        body = json.dumps({"text": example["text"]})
        there, here = blank_page.evaluate(solve, body), json.loads(reply("solve", body.encode(), "en").data)
        if example["problem"].get("method") == "limit":  # its search follows the machine's rounding
            assert numbers_in(there["summary"]) == pytest.approx(numbers_in(here["summary"]), rel=5e-4)
            there["summary"] = here["summary"]
        compared = ("error", "summary", "outcome", "warnings", "figure", "figures", "captions")
        differing += [
            (example["name"], there.get(key)) for key in compared if there.get(key) != here.get(key)
        ]
    assert differing == []
