"""A real browser, and a web server on loopback that can misbehave.

    def test_manual(page, serve, tmp_path):                    # Fixtures: see conftest.py
        server = serve(tmp_path / "site", mount="/docs/")
        server.faults["*.wasm"] = Fault.MISSING
        page.goto(server.url + "rf-exposure/")
        assert not server.requested("*.wasm")

For a phone, dark mode or no JavaScript, ask for `new_page` and call it with the options of Playwright's `new_context`.
"""

import os
import shutil
from importlib.resources import files

from playwright.sync_api import Browser, Locator, Page, Playwright, expect, sync_playwright

from support.server import Fault, Server

__all__ = [
    "Fault",
    "Server",
    "axe_script",
    "axe_violations",
    "expect_cm",
    "expect_state",
    "find_chromium",
    "launch_chromium",
]

# Generous, because a busy machine may start several interpreters at once.
PATIENCE_MS = 60_000


def find_chromium() -> str | None:
    """Return the browser named by RFDOSSIER_CHROMIUM or found on PATH. None stands for Playwright's own."""
    on_path = map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))
    return os.environ.get("RFDOSSIER_CHROMIUM") or next(filter(None, on_path), None)


def launch_chromium(playwright: Playwright) -> Browser:
    """Start a headless browser. In it `lan.test` names loopback, but as a host that is not a secure context."""
    return playwright.chromium.launch(
        executable_path=find_chromium(),
        args=["--disable-quic", "--host-resolver-rules=MAP lan.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
    )


def expect_state(calculator: Locator, state: str) -> None:
    """Wait until an `<rf-calculator>` is static, loading, live or failed."""
    expect(calculator).to_have_attribute("data-state", state, timeout=PATIENCE_MS)


def expect_cm(calculator: Locator, cm: float) -> None:
    """Wait until an `<rf-calculator>` gives this distance as its live answer."""
    expect_state(calculator, "live")
    expect(calculator.locator("output")).to_have_attribute("data-cm", f"{cm:g}", timeout=PATIENCE_MS)


def axe_script() -> str:
    """Return the source of axe-core, the accessibility checker."""
    return (files("axe_playwright_python") / "axe.min.js").read_text(encoding="utf-8")


def axe_violations(page: Page, selector: str) -> list[str]:
    """Return one line for each accessibility fault inside the elements that match the selector."""
    page.evaluate(axe_script())
    violations = page.evaluate("async (selector) => (await axe.run(selector)).violations", selector)
    return [f"{rule['id']}: {node['html']}: {node['failureSummary']}" for rule in violations for node in rule["nodes"]]


if __name__ == "__main__":  # The Makefile's check that a browser starts.
    with sync_playwright() as driver, launch_chromium(driver) as chromium:
        print(f"Chromium {chromium.version}")
