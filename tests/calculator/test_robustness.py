"""The calculator on awkward sites, hosts and networks. `conftest.py` works out the link's 89.21 cm."""

import re
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

from support.browser import Fault, expect_cm, expect_state
from support.site import Site

MANUAL = "rf-exposure/link/manual/"


def type_gain(page, url, gain="8"):
    """8 dBi gives 89.21 × 10^(-3/20) = 63.15 cm."""
    page.goto(url)
    page.locator('[name="gain"]').fill(gain)
    return page.locator("rf-calculator")


def expect_failure(calculator):
    expect_state(calculator, "failed")
    expect(calculator.get_by_text("The calculator could not run.")).to_be_visible()
    expect(calculator.locator("progress")).to_be_hidden()
    expect(calculator.locator("output")).to_have_text("")
    assert calculator.locator("output").get_attribute("data-cm") is None
    expect(calculator.locator("table")).to_contain_text("90 cm (36 in)")


def retry(calculator, server):
    server.faults.clear()
    calculator.get_by_role("button", name="Try again").click()
    expect_cm(calculator, 64)


def test_instant_navigation_keeps_one_worker(page, server):
    page.goto(server.url, wait_until="networkidle")
    errors = []
    page.on("pageerror", lambda error: errors.append(error))
    page.evaluate("window.sameDocument = true")
    page.get_by_role("link", name="Radar", exact=True).click()
    calculator = page.locator("rf-calculator")
    page.locator('[name="antenna"]').select_option("6-foot array")
    expect_cm(calculator, 28)
    page.get_by_role("link", name="Français", exact=True).click()
    expect(calculator.locator("output")).to_have_text("28 cm (11 po)")
    page.locator(".rfc-settings > summary").click()
    page.locator('[name="tier"]').select_option("occupational")
    expect_cm(calculator, 20)
    page.go_back()
    expect(calculator.locator("output")).to_have_text("28 cm (11 in)")
    expect(calculator).to_have_css("display", "block")
    assert page.evaluate("window.sameDocument")
    assert errors == []
    assert len(server.requested("*.wasm")) == 1


def test_moving_about_the_page_with_instant_navigation_keeps_the_set_up(page, server):
    page.goto(f"{server.url}guide/?link.gain.Link=8", wait_until="networkidle")
    calculator = page.locator("rf-calculator")
    calculator.locator('[name="gain"]').fill("17")
    expect_cm(calculator, 178)  # × 10^(6/20)
    for link in (
        ".headerlink[href$='#mounting']",
        ".md-sidebar--secondary [href$='#wiring']",
        "a.md-nav__link--active",
    ):
        page.locator(link).first.dispatch_event("click")
        page.wait_for_load_state("networkidle")
        expect(page).to_have_url(re.compile(r"gain\.Link=17"))
        expect_cm(calculator, 178)
    page.go_back()
    expect_cm(calculator, 178)
    expect(calculator).to_have_attribute("data-approval", "beyond")
    page.get_by_role("link", name="a weaker antenna").click()
    expect_cm(calculator, 45)  # × 10^(-6/20)


def test_after_a_failed_start_start_again_brings_back_the_built_answer(page, server):
    server.faults["*.wasm"] = Fault.MISSING
    calculator = type_gain(page, server.url + MANUAL)
    expect_failure(calculator)
    calculator.get_by_role("button", name="Start again").click()
    expect(calculator.locator("output")).to_have_attribute("data-cm", "90")
    expect(calculator.locator(".rfc-answer")).to_contain_text(re.compile(r"Approved set-up.*90 cm \(36 in\)"))
    expect(calculator.locator("svg")).to_be_visible()
    expect(calculator.locator("[data-record]")).to_contain_text("gain 11 dBi")
    calculator.locator('[name="gain"]').fill("8")
    expect_failure(calculator)


def test_without_its_stylesheet_the_markup_shows_no_black_disc_and_nothing_meant_for_paper(page, server):
    server.faults |= dict.fromkeys(("*/calculator.css", "*/calculator.js"), Fault.MISSING)
    page.goto(server.url + MANUAL)
    zone = page.locator('[data-part="zone"]')
    expect(zone).to_have_css("fill-opacity", "0.2")
    expect(zone).not_to_have_css("fill", "rgb(0, 0, 0)")
    assert page.locator("rf-calculator svg").bounding_box()["width"] <= 300
    expect(page.get_by_text("Date and signature")).to_be_hidden()
    page.goto(f"{server.url}rf-exposure/badge/manual/")
    expect(page.locator("rf-calculator svg")).to_be_hidden()


def test_several_calculators_share_a_worker_and_keep_their_own_entries(page, server):
    page.goto(f"{server.url}several/")
    first, second, radar = page.locator("rf-calculator").all()
    first.locator('[name="gain"]').fill("8")
    second.locator('[name="gain"]').fill("17")
    radar.locator('[name="antenna"]').select_option("6-foot array")
    for reloaded in (1, 2):
        for calculator, cm in ((first, 64), (second, 178), (radar, 28)):
            expect_cm(calculator, cm)
        assert len(server.requested("*/worker.js")) == len(server.requested("*.wasm")) == reloaded
        if reloaded == 1:
            page.reload()


def test_a_strict_policy_wrong_media_types_and_plain_http(page, server):
    server.headers["Content-Security-Policy"] = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'"
    server.faults |= dict.fromkeys(("*.wasm", "*.zip", "*.json"), Fault.WRONG_TYPE)
    calculator = type_gain(page, server.url.replace("127.0.0.1", "lan.test") + MANUAL)
    expect_cm(calculator, 64)
    assert not page.evaluate("isSecureContext")
    calculator.get_by_role("button", name="Copy the link").click()
    expect(calculator.get_by_text("Copy the link from the address bar.")).to_be_visible()


def test_a_policy_that_forbids_webassembly_ends_in_failure(page, server):
    server.headers["Content-Security-Policy"] = "default-src 'self'"
    expect_failure(type_gain(page, server.url + MANUAL))


def test_another_theme_without_directory_urls(page, serve, tmp_path):
    site = Site(tmp_path, ["ab4560"], theme={"name": "mkdocs", "highlightjs": False}, use_directory_urls=False).build()
    page.goto(serve(site.output, mount="/a/b/").url + "rf-exposure/ab4560/manual.html")
    page.locator('[name="antenna"]').select_option("6-foot array")
    expect_cm(page.locator("rf-calculator"), 28)


@pytest.mark.parametrize("case", ["no JavaScript", "file", "no script"])
def test_the_static_answer_and_table_stay(new_page, server, case):
    page = new_page(java_script_enabled=case != "no JavaScript")
    if case == "no script":
        server.faults["*/calculator.js"] = Fault.MISSING
    page.goto((server.root / MANUAL / "index.html").as_uri() if case == "file" else server.url + MANUAL)
    calculator = page.locator("rf-calculator")
    calculator.locator("output").click()
    expect_state(calculator, "static")
    expect(calculator.locator("output")).to_have_text("90 cm (36 in)")
    expect(calculator.locator("table")).to_be_visible()
    expect(calculator.get_by_text("open this page from a website")).to_be_visible()
    expect(calculator.locator("form")).to_be_hidden()


@pytest.mark.parametrize(
    ("pattern", "faults"),
    [
        ("*.wasm", "MISSING"),
        ("*/worker.js", "MISSING TRUNCATED"),
        ("*/wording-*", "MISSING TRUNCATED CORRUPT HTML"),
    ],
)
def test_a_bad_file_ends_in_failure_and_a_retry_passes_the_cache(page, server, pattern, faults):
    server.headers["Cache-Control"] = "max-age=31536000, immutable"
    first, *others = (Fault[name] for name in faults.split())
    server.faults[pattern] = first
    calculator = type_gain(page, server.url + MANUAL)
    expect_failure(calculator)
    for fault in others:
        server.faults[pattern] = fault
        asked = len(server.requested(pattern))
        calculator.get_by_role("button", name="Try again").click()
        expect_failure(calculator)
        assert len(server.requested(pattern)) > asked
    retry(calculator, server)


@pytest.mark.parametrize("pattern", ["*.wasm", "*/pyodide.asm.js", "*/wording-*"])
def test_a_stalled_network_ends_in_failure(page, server, pattern):
    server.faults[pattern] = Fault.STALLED
    page.clock.install()
    calculator = type_gain(page, server.url + MANUAL)
    expect_state(calculator, "loading")
    expect(calculator.locator("progress")).to_be_visible()
    expect(calculator.locator("output")).to_have_text("")
    for _ in range(50):  # Each piece that still arrives renews the patience.
        page.wait_for_timeout(200)
        page.clock.fast_forward(21_000)
        if calculator.get_attribute("data-state") != "loading":
            break
    expect_failure(calculator)
    retry(calculator, server)


def test_entries_typed_while_it_loads_are_kept(page, server):
    held = []
    page.context.route("**/wording-*", lambda route: held.append(route))
    calculator = type_gain(page, server.url + MANUAL, "1")
    expect_state(calculator, "loading")
    page.keyboard.type("7")
    calculator.locator(".rfc-settings > summary").click()
    calculator.locator('[name="power"]').fill("2.5")
    held[0].continue_()
    expect_cm(calculator, 89)  # 89.21 × 10^(6/20) / 2 = 88.99
    expect(calculator.locator('[name="gain"]')).to_have_value("17")
    expect(calculator.locator('[name="power"]')).to_be_focused()


def test_text_from_the_address_or_the_device_file_stays_text(page, server):
    markup = "<img src=x onerror=alert(1)>"
    page.goto(f"{server.url}rf-exposure/calculator/?{urlencode({'rf.name': markup, 'rf.name.1': markup})}")
    calculator = page.locator("rf-calculator")
    calculator.get_by_text("Show the working").click()
    expect_state(calculator, "live")
    for slot in ("[data-record]", "[data-working]"):
        expect(calculator.locator(slot)).to_contain_text(markup)
    assert page.locator("article img").count() == 0

    page.goto(f"{server.url}{MANUAL}?{urlencode({'link.antenna.Link': markup})}")
    expect(calculator.get_by_text("Part of this link does not fit")).to_be_visible()
    expect(calculator.locator(".rfc-record")).to_contain_text(f"</script>{markup}")
    assert page.locator("article img").count() == 0
