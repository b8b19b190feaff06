"""Beside the plugins that move pages or copy them. `support.site.device_file` works the distances."""

import re
from urllib.parse import urljoin

import pytest
from playwright.sync_api import expect

from support.site import Site, bilingual, device_file, run

LINK = {"link.yml": device_file()}
OURS = {"rfdossier": {"pdf": False}}
BASE = "https://example.org/docs/"
GUIDE = "# Guide\n\n[[rf: link distance]]\n\n[[rf: link keep-out]]\n\n[[rf: link calculator]]\n"
PAGES = {
    "suffix": {"index.md": "# Home", "index.fr.md": "# Accueil", "guide.md": GUIDE, "guide.fr.md": GUIDE},
    "folder": {"en/index.md": "# Home", "fr/index.md": "# Accueil", "en/guide.md": GUIDE, "fr/guide.md": GUIDE},
}
# The layout, the plugins in their order, and where an export goes.
SET_UPS = {
    "suffix": ("suffix", ["search", OURS, bilingual()], None),
    "folder-reversed": ("folder", ["search", bilingual("folder", fallback_to_default=False), OURS], None),
    "suffix-exported": ("suffix", ["search", bilingual(fallback_to_default=False)], "docs"),
    "folder-exported": ("folder", ["search", bilingual("folder")], "docs/en"),
}


def goes_live(page, url):
    page.goto(url)
    calculator = page.locator("rf-calculator").first
    assert calculator.evaluate("(element) => getComputedStyle(element).display") != "inline"
    calculator.locator("[name=gain]").fill("7")
    expect(calculator.locator("output[name=distance]")).to_have_attribute("data-cm", "64", timeout=60_000)


@pytest.fixture(scope="module", params=SET_UPS)
def site(request, tmp_path_factory):
    layout, plugins, out = SET_UPS[request.param]
    config = {"plugins": plugins, "site_url": BASE, "markdown_extensions": ["rfdossier"]}
    site = Site(tmp_path_factory.mktemp(request.param), LINK, pages=PAGES[layout], **config)
    if layout == "folder":
        (site.root / "docs/index.md").unlink()
    if out:
        exported = run("rfdossier", "export", "devices", out, "--no-pdf", cwd=site.root)
        assert exported.returncode == 0, exported.stderr
    return site.build()


def test_each_locale_has_its_own_manual_and_a_switch_to_the_other(site):
    english, french = "rf-exposure/link/manual/", "fr/rf-exposure/link/manual/"
    for url, language, distance, other in ((english, "en", "36 in", french), (french, "fr", "36 po", english)):
        html = site.html(url)
        assert f'<html lang="{language}"' in html
        assert distance in site.text(url)
        switches = re.findall(rf'<a href="([^"]+)" hreflang="(?!{language})', html)
        assert [urljoin(BASE + url, href) for href in switches] == [BASE + other] * 2  # The theme's, and the page's.
        assert f"<loc>{BASE}{url}</loc>" in site.html("sitemap.xml")
    assert "rf-exposure/link/manual/" in site.navigation("fr/")
    assert site.broken_addresses() == set()


def test_english_words_in_the_french_site_say_so_and_a_marker_follows_its_page(site):
    assert '<span lang="en">Conclusion</span>' in site.html("fr/rf-exposure/link/")
    assert "36 po" in site.text("fr/guide/")
    assert "36 in" in site.text("guide/")


def test_the_french_calculator_goes_live_from_the_one_copy_of_python(site, page, serve):
    assert len(list(site.output.rglob("*.wasm"))) == 1
    goes_live(page, f"{serve(site.output, mount='/docs/').url}fr/rf-exposure/link/manual/")


def test_a_french_site_of_manuals_without_directory_urls(tmp_path):
    locales = [{"locale": "fr-CA", "name": "Français", "default": True}, {"locale": "en", "name": "English"}]
    plugins = [bilingual(languages=locales, reconfigure_material=False), {"rfdossier": {"publish": "manual"}}]
    site = Site(tmp_path, LINK, plugins=plugins, use_directory_urls=False, nav=["index.md"]).build()
    assert "36 po" in site.text("rf-exposure/link/manual.html")
    assert "Appareil" in site.text("rf-exposure/index.html")
    assert 'href="../../en/rf-exposure/link/manual.html"' in site.html("rf-exposure/link/manual-fr.html")
    assert '<html lang="fr"' in site.html("en/rf-exposure/link/manual-fr.html")
    assert not any("-fr" in href for href in site.navigation())
    assert site.broken_addresses() == set()


def test_a_section_that_would_pass_for_a_language_is_refused(tmp_path):
    site = Site(tmp_path, LINK, plugins=[{"rfdossier": {"section": "rf"}}, bilingual("folder")])
    assert site.try_build(strict=False) == 1
    assert "'rf' for a language" in site.log


def test_the_print_page_and_the_blogs_index_keep_styles_and_calculators(tmp_path, page, serve):
    post = f"---\ndate: 2026-01-05\n---\n{GUIDE}"
    pages = {"blog/index.md": "# Blog", "blog/posts/new.md": post}
    site = Site(tmp_path, LINK, pages=pages, plugins=["blog", OURS, "print-site"], site_url=BASE).build()
    assert {url for _, url in site.broken_addresses() if "rf-exposure" in url} == set()
    server = serve(site.output, mount="/docs/")
    for url in ("blog/", "print_page/"):
        goes_live(page, server.url + url)
