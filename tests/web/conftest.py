import pytest
from playwright.sync_api import expect, sync_playwright

from support.browser import launch
from support.page import DESKTOP, SITE, hosting, settle
from support.serving import serving

expect.set_options(timeout=30_000)


@pytest.fixture(scope="package")
def port():
    with serving() as number:
        yield number


@pytest.fixture(scope="package")
def site(tmp_path_factory):
    """The built site's address, two folders deep on a plain file server."""
    assert (SITE / "index.html").exists(), "build the site first, by `make site`"
    top = tmp_path_factory.mktemp("host")
    (top / "course").mkdir()
    (top / "course/earth walls").symlink_to(SITE)
    with hosting(top) as server:
        yield f"{server.address}course/earth%20walls/"


@pytest.fixture(params=["server", pytest.param("site", marks=pytest.mark.site)])
def home(request):
    """The page's address. A test that takes it drives both `poncelet serve` and the built site."""
    if request.param == "site":
        return request.getfixturevalue("site")
    return f"http://127.0.0.1:{request.getfixturevalue('port')}/"


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield launch(playwright)


@pytest.fixture
def blank_page(browser):
    """Fails its test if a script throws."""
    context, errors = browser.new_context(viewport=DESKTOP, locale="en-GB"), []
    page = context.new_page()
    page.on("pageerror", errors.append)
    yield page
    context.close()
    assert errors == []


@pytest.fixture
def page(blank_page, home):
    blank_page.goto(home)
    expect(settle(blank_page).locator("#summary")).to_contain_text("315.1")
    return blank_page
