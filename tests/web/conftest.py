import pytest
from playwright.sync_api import expect, sync_playwright

from support.browser import launch
from support.serving import serving

expect.set_options(timeout=30_000)


@pytest.fixture(scope="package")
def port():
    with serving() as number:
        yield number


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield launch(playwright)


@pytest.fixture
def blank_page(browser):
    """Fails its test if a script throws."""
    context, errors = browser.new_context(viewport={"width": 1440, "height": 900}, locale="en-GB"), []
    page = context.new_page()
    page.on("pageerror", errors.append)
    yield page
    context.close()
    assert errors == []


@pytest.fixture
def page(blank_page, port):
    blank_page.goto(f"http://127.0.0.1:{port}/")
    expect(blank_page.locator("#summary")).to_contain_text("315.1")
    return blank_page
