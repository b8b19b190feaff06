"""The index's filter and the site's search, in a browser."""

import pytest
from playwright.sync_api import expect

from support.browser import Server, axe_violations
from support.site import NEEDS_SAR, Site, device_file

HOSTILE = '<img src=x onerror="window.harmed=1">'
DEVICES = {f"unit-{number}.yml": device_file(name=f"Unit {number}", model=f"U-{number}") for number in range(4, 13)} | {
    "radar.yml": device_file(name="Radar côtier", model="RC-7710", fcc_id="QQQ-04163"),
    "badge.yml": device_file(name=HOSTILE, model="BDG-2205", **NEEDS_SAR),
}
THEMES = {
    "material": {"name": "material", "font": False, "features": ["navigation.instant"]},
    "mkdocs": {"name": "mkdocs", "highlightjs": False},
}


@pytest.fixture(scope="module", params=THEMES)
def url(request, tmp_path_factory):
    root = tmp_path_factory.mktemp(request.param)
    with Server(root / "site", mount="/docs/") as server:
        pages = {"index.md": "[Catalogue](rf-exposure/index.md)"}
        Site(root, DEVICES, pages=pages, theme=THEMES[request.param], site_url=server.url).build(strict=False)
        yield server.url


def test_the_filter(url, page):
    page.goto(url, wait_until="networkidle")
    page.get_by_role("link", name="Catalogue").click()
    shown, words = page.locator("tbody tr:visible td:first-child"), page.get_by_label("Name or identifier")
    expect(page.locator("rf-filter output")).to_have_text("11 of 11 shown")
    for typed, names in {
        "COTIER": ["Radar côtier"],
        "qqq04163": ["Radar côtier"],
        "badge": [HOSTILE],
        "u-5 unit": ["Unit 5"],
        "nothing": [],
    }.items():
        words.fill(typed)
        expect(shown).to_have_text(names)
    words.fill("")
    page.get_by_label("Verdict").select_option("Compliant")
    expect(shown).to_have_count(10)
    page.get_by_label("Verdict").select_option("Evaluation required")
    expect(shown).to_have_text([HOSTILE])
    assert axe_violations(page, "rf-filter") == []

    page.go_back()
    page.get_by_role("link", name="Catalogue").click()
    words.fill("radar")
    expect(shown).to_have_text(["Radar côtier"])


def test_without_scripts_the_index_is_whole_and_in_order(url, new_page):
    page = new_page(java_script_enabled=False)
    page.goto(f"{url}rf-exposure/")
    units = [f"Unit {number}" for number in range(4, 13)]
    assert page.locator("tbody td:first-child:visible").all_inner_texts() == [HOSTILE, "Radar côtier", *units]


@pytest.mark.parametrize(("typed", "device"), [("RC-7710", "radar"), ("QQQ-04163", "radar"), ("BDG-2205", "badge")])
def test_search_finds_a_device_by_its_identifiers(url, page, typed, device):
    page.goto(f"{url}?q={typed}")
    first = page.locator(".md-search-result__link, #mkdocs-search-results a").first
    expect(first).to_be_visible(timeout=30_000)
    assert f"rf-exposure/{device}/" in first.get_attribute("href")
    assert page.locator("img[src=x]").count() == 0
