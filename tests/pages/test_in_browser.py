"""The generated pages in a built site, as a phone and a screen reader get them."""

import pytest

from support.browser import axe_violations
from support.site import Site

PAGES = ["gateway/", "a04600/", "rules/", "verification/"]


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    palette = [
        {"media": "(prefers-color-scheme: light)", "scheme": "default"},
        {"media": "(prefers-color-scheme: dark)", "scheme": "slate"},
    ]
    theme = {"name": "material", "font": False, "palette": palette}
    return Site(tmp_path_factory.mktemp("pages"), ["gateway", "a04600"], theme=theme).build()


@pytest.mark.parametrize("url", PAGES)
def test_a_page_fits_a_phone_and_asks_only_its_own_site(site, serve, new_page, url):
    server, page, asked = serve(site.output), new_page(viewport={"width": 320, "height": 640}), []
    page.on("request", lambda request: asked.append(request.url))
    page.goto(f"{server.url}rf-exposure/{url}", wait_until="networkidle")
    assert page.evaluate("document.documentElement.scrollWidth") == 320
    assert [each for each in asked if not each.startswith((server.url, "data:"))] == []
    assert [request.path for request in server.requests if request.status == 404] == []


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_the_conclusion_is_legible(site, serve, new_page, scheme):
    page = new_page(color_scheme=scheme)
    page.goto(f"{serve(site.output).url}rf-exposure/a04600/")
    assert axe_violations(page, "article :is(blockquote, .rfd-badge, .rfd-facts + *, img)") == []
