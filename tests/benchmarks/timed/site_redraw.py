"""A redraw by the static site's worker in Chromium, against the same request answered in this process."""

import json
import sys
from pathlib import Path
from random import Random

from measuring import side_by_side
from timed.drag import PANE
from timed.warm_draw import random_wall

from poncelet.web.routes import reply

_WARMING = 20  # redraws, in which the browser compiles Python's hottest parts
_REDRAW = """async (body) => {
    const { post } = await import(new URL("engine.js", document.querySelector("script").src));
    return (await post("solve", body, { lang: "en" })).svg.length;
}"""


def measure(rounds):
    sys.path.append(str(Path(__file__).parents[2]))
    from playwright.sync_api import sync_playwright

    from support.browser import launch
    from support.page import SITE, hosting, settle

    if not SITE.exists():
        print("site redraw: not measured, since there is no site. Run `make site` first.", flush=True)
        return
    there, here = Random(1), Random(1)

    def request(walls):
        return json.dumps({"problem": random_wall(walls), "pane": PANE, "at_once": True})

    with hosting(SITE) as server, sync_playwright() as playwright:
        page = launch(playwright).new_page()
        page.goto(server.address)
        settle(page).evaluate("navigator.serviceWorker.ready.then(() => null)")

        def in_browser():
            assert page.evaluate(_REDRAW, request(there))

        def native():
            assert reply("solve", request(here).encode(), "en").status == 200

        for _ in range(_WARMING):
            in_browser()
            native()
        yield side_by_side("site redraw", in_browser, native, against="native", target=4, rounds=4 * rounds)
