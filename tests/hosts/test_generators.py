"""Each generator's site in a browser, under a sub-path. `support.site.device_file` works the distances."""

import pytest
from playwright.sync_api import expect

from support.site import Site, device_file, run

HOSTILE = '<img src=x onerror="window.harmed=1"> & *a* `b` {{ c }} | [d](e)'
PAGES = {"how/guide.md": "# Guide\n\nKeep [[rf: link distance]].\n\n[[rf: link curve]]\n\n[[rf: link calculator]]\n"}
DEFAULT_THEME = {"name": "mkdocs", "highlightjs": False}
EXPORTED = {"plugins": ["search"], "markdown_extensions": ["toc", "rfdossier"]}
SET_UPS = {
    "material": ("mkdocs", {}),
    "material-files": ("mkdocs", {"use_directory_urls": False}),
    "default-theme": ("mkdocs", {"theme": DEFAULT_THEME}),
    "properdocs": ("properdocs", {}),
    "export-mkdocs": ("mkdocs", EXPORTED),
    "export-zensical": ("zensical", EXPORTED),
}


@pytest.fixture(scope="module", params=SET_UPS)
def site(request, tmp_path_factory):
    generator, config = SET_UPS[request.param]
    root = tmp_path_factory.mktemp(request.param)
    site = Site(root, {"link.yml": device_file(name=HOSTILE)}, pages=PAGES, **config)
    if config is EXPORTED:
        assert run("rfdossier", "export", "devices", "docs", "--no-pdf", cwd=root).returncode == 0
    site.page_end = "/" if config.get("use_directory_urls", True) else ".html"
    return site.build(generator=generator)


@pytest.mark.parametrize("path", ["rf-exposure/link/manual", "how/guide"])
def test_the_calculator_goes_live(site, page, serve, path):
    server = serve(site.output, mount="/docs/")
    asked = []
    page.on("request", lambda request: asked.append(request.url))
    page.goto(f"{server.url}{path}{site.page_end}")
    distance = page.locator("rf-calculator output[name=distance]")
    expect(distance).to_have_attribute("data-cm", "90")
    page.locator("rf-calculator [name=gain]").first.fill("7")
    expect(page.locator("rf-calculator[data-state=live]")).to_be_visible(timeout=60_000)
    expect(distance).to_have_attribute("data-cm", "64")
    assert [url for url in asked if not url.startswith(server.url)] == []
    assert [request.path for request in server.requests if request.status != 200 and "rf-" in request.path] == []


def test_a_hostile_name_is_text_in_index_navigation_and_title(site, page, serve):
    server = serve(site.output, mount="/docs/")
    page.goto(f"{server.url}rf-exposure/")
    page.locator("table").get_by_role("link", name=HOSTILE, exact=True).click()
    expect(page.locator("h1").first).to_contain_text(HOSTILE)
    assert HOSTILE in page.title()
    assert HOSTILE in "".join(page.locator("nav, .navbar").all_text_contents())
    assert page.locator("img[src=x]").count() == 0
    drawings = page.locator("img[src$='.svg']").evaluate_all("(images) => images.map((image) => image.naturalWidth)")
    assert drawings
    assert all(drawings)
