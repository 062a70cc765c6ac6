"""Driving the page as a person does, and hosting the built site as a plain file server would."""

import json
import threading
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import parse_qsl, urlencode, urlsplit

SITE = Path(__file__).parents[2] / "site"
DESKTOP, PHONE = {"width": 1280, "height": 800}, {"width": 390, "height": 780}


class _Files(SimpleHTTPRequestHandler):
    def log_message(self, *_):
        pass

    def copyfile(self, source, output):
        self.server.sent.append((self.path, Path(source.name).stat().st_size))
        super().copyfile(source, output)


@contextmanager
def hosting(folder):
    """Gives the server, with its `address` and the path and size of each file `sent`."""
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(_Files, directory=folder)) as server:
        server.address, server.sent = f"http://127.0.0.1:{server.server_port}/", []
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield server
        finally:
            server.shutdown()


def field(page, name):
    return page.locator(f'[id="{name}"]')


def settle(page):
    """Until the page shows the answer to what it was last told."""
    page.wait_for_selector("#output[aria-busy=false]", state="attached", timeout=120_000)
    return page


def opened(page, home, problem, **more):
    page.goto("about:blank")
    page.goto(f"{home}#" + urlencode({"problem": json.dumps(problem), **more}))
    return settle(page)


def in_address(page):
    """Its parameters, with the problem as a table."""
    given = dict(parse_qsl(urlsplit(page.evaluate("location.href")).fragment))
    return given | {"problem": json.loads(given["problem"])}


def saved(page, button):
    with page.expect_download(timeout=120_000) as download:
        page.click(f"#download-{button}")
    return download.value.path().read_bytes()


def centre(page, selector):
    """Read in one step, as an answer may replace the figure at any moment."""
    box = page.evaluate("s => document.querySelector(s).getBoundingClientRect().toJSON()", selector)
    return complex(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)


def mouse_to(page, place, steps=1):
    page.mouse.move(place.real, place.imag, steps=steps)


def pull(page, handle, by, steps=4):
    """By so many px, rightward and down, waiting at each step as a slow hand would."""
    start = centre(page, f"#handle-{handle}")
    mouse_to(page, start)
    page.mouse.down()
    for step in range(1, steps + 1):
        mouse_to(page, start + by * step / steps)
        settle(page)
    page.mouse.up()
    settle(page)
