"""Real MkDocs builds. `support.site.device_file` works the distances."""

import gzip
import re
import shutil

import pytest

from rfdossier.plugin.navigation import MOST_DEVICES_LISTED
from support.pdf import pdf_characters
from support.site import NEEDS_SAR, TOO_CLOSE, Site, device_file, read_tree, write_files

LINK = {"link.yml": device_file()}
DRAFT = device_file(name="Unreleased", model="UNRELEASED-9", draft=True, transmitters="unreleased.csv", **TOO_CLOSE)
GUIDE = "# Guide\n\n[[rf: link calculator]]\n\n[[rf: link curve]]\n"


@pytest.mark.parametrize("directory_urls", [True, False])
@pytest.mark.parametrize(("section", "nav"), [("rf-exposure", None), ("legal/rf", ["index.md", "a/guide.md"])])
def test_every_address_leads_to_a_file_under_a_sub_path(tmp_path, directory_urls, section, nav):
    base = "https://example.org/products/docs/"
    config = {"site_url": base, "use_directory_urls": directory_urls, "nav": nav}
    site = Site(tmp_path, LINK, pages={"a/guide.md": GUIDE}, plugin={"section": section}, **config).build()
    assert site.broken_addresses() == set()
    manual = f"{section}/link/manual{'/' if directory_urls else '.html'}"
    assert "90 cm (36 in)" in site.text(manual)
    assert manual in site.navigation()


def test_the_plugins_name_is_all_the_configuration_needed(tmp_path):
    site = Site(tmp_path, LINK, plugins=["rfdossier"]).build()
    assert pdf_characters((site.output / "rf-exposure/link/exhibit-fcc-2021.pdf").read_bytes())[0][0] == (612, 792)
    assert 'href="exhibit-fcc-2021.pdf"' in site.html("rf-exposure/link/")
    assert site.json("rf-exposure/link/assessment.json")["separation_cm"] == {"public": 90, "occupational": 40}


def test_the_section_stands_where_nav_lists_its_index(tmp_path):
    nav = ["index.md", {"Safety": "rf-exposure/index.md"}, "last.md"]
    site = Site(tmp_path, LINK, pages={"last.md": "# Last"}, nav=nav).build()
    links = list(site.navigation())
    assert links[:4] == [".", "rf-exposure/", "rf-exposure/link/", "rf-exposure/link/manual/"]
    assert links[-1] == "last/"
    assert site.navigation()["rf-exposure/"] == "All devices"
    assert "<title>RF exposure" in site.html("rf-exposure/")
    assert '<link rel="next" href="manual/">' in site.html("rf-exposure/link/")


def test_the_navigation_names_a_device_once_while_titles_and_search_keep_its_name(tmp_path):
    site = Site(tmp_path, {"link.yml": device_file(rules=["ised-6"])}).build()
    titles = [title for href, title in site.navigation().items() if "/link/" in href]
    assert titles == ["Technical dossier", "Manual", "Manuel (Français)"]
    assert "<title>Link: radio-frequency safety" in site.html("rf-exposure/link/manual/")
    site.configure(theme={"name": "mkdocs", "highlightjs": False})
    assert "<title>Link: radio-frequency safety - Test" in site.build().html("rf-exposure/link/manual/")
    found = {entry["location"]: entry["title"] for entry in site.json("search/search_index.json")["docs"]}
    assert found["rf-exposure/link/"] == "Link"


def test_a_page_that_nav_lists_is_not_listed_twice(tmp_path):
    site = Site(tmp_path, LINK, nav=["index.md", {"Safety": "rf-exposure/link/manual.md"}]).build()
    assert site.navigation()["rf-exposure/link/manual/"] == "Safety"
    assert site.html("").count('href="rf-exposure/link/manual/" class="md-nav__link') == 1
    assert "rf-exposure/" in site.navigation()


def test_a_large_catalogue_is_in_the_index_but_not_in_the_navigation(tmp_path):
    ids = [f"d{number}" for number in range(MOST_DEVICES_LISTED + 1)]
    site = Site(tmp_path, {f"{name}.yml": device_file() for name in ids}).build()
    for url in ("", "rf-exposure/d1/"):
        assert not any(re.search(r"\bd\d", href) for href in site.navigation(url))
    assert all(f'href="{name}/"' in site.html("rf-exposure/") for name in ids)
    assert f"{len(ids)} devices: {len(ids)} compliant" in site.text("rf-exposure/")


def test_a_strict_build_needs_a_device_file_though_it_may_be_a_draft(tmp_path):
    site = Site(tmp_path, {"link.yml.txt": device_file()})
    assert site.try_build() == 1
    assert "WARNING -  rfdossier: devices: The folder holds no device file." in site.log
    write_files(tmp_path, {"devices/link.yml": device_file(draft=True)})
    assert "No device has been published yet." in site.build().text("rf-exposure/")


@pytest.mark.parametrize("theme", [{"name": "material", "font": False}, {"name": "mkdocs"}], ids=["material", "mkdocs"])
def test_search_has_the_identifiers_but_not_the_working(tmp_path, theme):
    site = Site(tmp_path, LINK, theme=theme).build()
    entries = site.json("search/search_index.json")["docs"]
    dossier = " ".join(entry["text"] for entry in entries if entry["location"].partition("#")[0] == "rf-exposure/link/")
    assert "LK-1" in dossier
    assert "ZZZ-LINK1" in dossier
    for words, url in (("Numbers put in", "rf-exposure/link/"), ("rfexposure-", "rf-exposure/link/manual/")):
        assert words in site.html(url)
        assert not any(words in entry["text"] for entry in entries)


def test_a_draft_leaves_no_trace_even_from_docs_nav_or_cache(tmp_path):
    devices = {**LINK, "unreleased.yml": DRAFT, "unreleased.csv": "name,frequency,eirp\nA,2450 MHz,100 W\n"}
    pages = {f"data/{name}": content for name, content in devices.items()} | {"soon.md": "[[rf: unreleased name]]"}
    nav = ["index.md", {"Unreleased": ["rf-exposure/unreleased/index.md"]}]
    config = {"nav": nav, "draft_docs": "soon.md", "site_url": "https://example.org/"}
    site = Site(tmp_path, pages=pages, plugin={"devices": "docs/data", "pdf": True}, **config).build()
    files = read_tree(site.output)
    assert b"rf-exposure/link/" in gzip.decompress(files["sitemap.xml.gz"])
    assert site.mentions("unreleased") == []


def test_an_evaluation_is_a_warning_that_fails_only_a_strict_build(tmp_path):
    site = Site(tmp_path, {"link.yml": device_file(**NEEDS_SAR)})
    assert "WARNING -  rfdossier: devices/link.yml, line" in site.build(strict=False).log
    assert "Evaluation required" in site.text("rf-exposure/")
    assert site.try_build() == 1


@pytest.mark.parametrize(
    ("files", "words"),
    [
        ({"devices/link.yml": device_file(**TOO_CLOSE)}, ["devices/link.yml, line 8", "90 cm (36 in) is needed"]),
        ({"devices/link.yml": device_file(use="mobile", separation="9 cm", power="1 mW")}, ["20 cm (8 in) is needed"]),
        (
            {"devices/link.yml": device_file(power="30"), "devices/b.yml": device_file(modle="X")},
            ["devices/link.yml, line", "power", "dBm", "devices/b.yml, line 8", "'model'"],
        ),
        ({"docs/rf-exposure/index.md": "# Mine"}, ["rf-exposure/index.md", "Move them"]),
        (
            {"docs/rf-exposure/README.md": "", "docs/rf-exposure/LINK.md": "", "docs/rf-exposure/rules/index.html": ""},
            ["README.md", "LINK.md", "rules/index.html"],
        ),
        (
            {"docs/a.md": "[[rf: lnik distance]]", "docs/b.md": "[[rf: link notise]]"},
            ["a.md: [[rf: lnik distance]]", "Did you mean 'link'?", "b.md", "Did you mean 'notice'?"],
        ),
        ({"docs/a.md": "[[rf: link notice]]", "devices/link.yml": device_file(draft=True)}, ["a.md", "draft_docs"]),
    ],
    ids=["too-close", "under-20-cm", "bad-input", "same-path", "same-address", "markers", "draft-quoted"],
)
def test_a_build_that_stops_says_why_and_keeps_the_previous_site(tmp_path, files, words):
    site = Site(tmp_path, LINK)
    write_files(tmp_path, files | {"site/index.html": "Previous"})
    assert site.try_build(strict=False) == 1
    assert [word for word in words if word not in site.log] == [], site.log
    assert read_tree(site.output) == {"index.html": b"Previous"}


@pytest.mark.parametrize(
    ("option", "words"),
    [
        ({"devices": "nowhere"}, "nowhere: The folder cannot be read"),
        ({"section": "../up"}, "not a folder inside the site"),
        ({"publish": ["manuals"]}, "Did you mean 'manual'?"),
        ({"paper": "legal"}, "Write letter or a4"),
        ({"checked": ["ised-6.limit-public"]}, "Did you mean 'ised-6.limits-public'?"),
    ],
)
def test_a_bad_option(tmp_path, option, words):
    site = Site(tmp_path, LINK, plugin=option)
    assert site.try_build(strict=False) == 1
    assert words in site.log


def test_a_users_other_page_may_stand_in_the_section(tmp_path):
    site = Site(tmp_path, LINK, pages={"rf-exposure/policy.md": "# Policy"}).build()
    assert site.text("rf-exposure/policy/") == "Policy"
    assert {"rf-exposure/policy/", "rf-exposure/link/"} <= site.navigation().keys()


def test_builds_are_identical_with_or_without_the_cache_in_any_place(tmp_path):
    options = {"pdf": True, "paper": "a4", "checked": ["ised-6.sum"]}
    config = {"pages": {"guide.md": "[[rf: gateway notice fr]]"}, "site_url": "https://example.org/"}
    epoch = {"SOURCE_DATE_EPOCH": "1700000000"}
    site = Site(tmp_path / "a", ["gateway"], plugin=options, **config).build(**epoch, PYTHONHASHSEED="1")
    first = read_tree(site.output)
    assert "Assessed: 1. PDFs typeset: 2." in site.log
    assert pdf_characters(first["rf-exposure/gateway/exhibit-ised-6.pdf"])[0][0][0] == pytest.approx(595.3, abs=0.1)
    shutil.rmtree(site.output)
    assert "Assessed: 0. PDFs typeset: 0." in site.build(**epoch).log
    assert read_tree(site.output) == first
    other = Site(tmp_path / "b", ["gateway"], plugin=options | {"cache": False}, **config)
    assert read_tree(other.build(**epoch, PYTHONHASHSEED="2", TZ="Pacific/Auckland", LC_ALL="C").output) == first
    assert not (other.root / ".cache").exists()
