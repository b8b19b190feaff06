"""Fixtures for tests in a real browser. `support.browser` shows their use."""

from contextlib import ExitStack

import pytest
from playwright.sync_api import sync_playwright

from support.browser import Server, launch_chromium


@pytest.fixture(scope="session")
def browser():
    """Headless Chromium. Without one the test fails; it is not skipped."""
    with sync_playwright() as playwright, launch_chromium(playwright) as chromium:
        yield chromium


@pytest.fixture
def new_page(browser):
    """Opens a page with an empty cache. Takes the options of Playwright's `new_context`."""
    with ExitStack() as stack:
        yield lambda **options: stack.enter_context(browser.new_context(**options)).new_page()


@pytest.fixture
def page(new_page):
    """A desktop page with an empty cache."""
    return new_page()


@pytest.fixture
def serve():
    """Serves a folder until the test ends. Takes the arguments of `Server`, and returns it."""
    with ExitStack() as stack:
        yield lambda root, **options: stack.enter_context(Server(root, **options))
