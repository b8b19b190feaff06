"""What a site leaves out, and that nothing gives it away. `support.site.device_file` works the distances."""

import base64
import re

import pytest

from rfdossier.generate import Cache, Options, Workers, generate_section
from rfdossier.generate.options import PARTS
from rfdossier.reading import read_devices
from support.site import Site, device_file, read_tree, write_files

SECRETS = {"hvin": "SECRET-HVIN", "notes": ["SECRET note"], "laboratory": "SECRET laboratory"}
SITE = {"site_url": "https://example.org/"}
SIGNATURE = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><path d="M0 0L9 9" stroke="#000"/></svg>'


def section_of(site):
    folder = site.output / "rf-exposure"
    paths = (path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file())
    return {path.removesuffix("index.html") for path in paths if not path.startswith("assets/")}


def test_a_site_of_manuals_holds_no_word_of_the_rest(tmp_path):
    pages = {"data/link.yml": device_file(**SECRETS), "guide.md": "# Guide\n\n[[rf: link keep-out]]"}
    nav = ["index.md", "guide.md", {"SECRET title": "rf-exposure/link/index.md"}, "rf-exposure/rules.md"]
    options = {"devices": "docs/data", "publish": ["manual"], "pdf": True}
    site = Site(tmp_path, pages=pages, plugin=options, nav=nav, **SITE).build()
    assert section_of(site) == {"", "calculator/", "calculator-fr/", "link/manual/"}
    assert site.broken_addresses() == set()
    assert site.mentions("SECRET", "technical dossier", "assessment.json", ".pdf", "rf-exposure/link/<") == []
    assert "compliant" not in site.text("rf-exposure/").lower()
    assert site.navigation()["rf-exposure/link/manual/"] == "Link"
    drawing = re.search(r'src="data:image/svg\+xml;base64,([^"]+)"', site.html("guide/"))
    assert base64.b64decode(drawing[1]).startswith(b"<svg")


@pytest.mark.parametrize("setting", ["exclude_docs", "draft_docs"])
def test_mkdocs_own_patterns_leave_out_a_device_a_page_or_a_kind_of_file(tmp_path, setting):
    devices = {
        "link.yml": device_file(**SECRETS),
        "next.yml": device_file(name="SECRET product"),
        "old.yml": device_file(name="Old", rules=["ised-6"]),
    }
    patterns = "rf-exposure/next/\n/rf-exposure/link/index.md\n*.json\nmanual-fr.md"
    site = Site(tmp_path, devices, **{setting: patterns}, **SITE).build()
    pages = {path for path in section_of(site) if path.startswith(("link", "next", "old")) and "svg" not in path}
    assert pages == {"link/manual/", "old/", "old/manual/"}
    assert not any((site.output / "rf-exposure/link").glob("*.svg"))
    assert any((site.output / "rf-exposure/assets").glob("wording-en-*.json"))
    assert site.broken_addresses() == set()
    assert site.mentions("SECRET", "/next", "manual-fr", "assessment.json") == []
    assert "2 devices" in site.text("rf-exposure/")


def test_the_assets_outlive_an_excluded_section_only_for_a_marker(tmp_path):
    site = Site(tmp_path, {"link.yml": device_file()}, exclude_docs="rf-exposure/").build()
    assert not (site.output / "rf-exposure").exists()
    write_files(tmp_path, {"docs/index.md": "# Home\n\n[[rf: link calculator]]"})
    assert site.build().broken_addresses() == set()
    assert section_of(site) == set()


@pytest.mark.parametrize("part", PARTS)
def test_each_part_can_be_published_alone_and_is_reached_from_the_index(project, part):
    devices = read_devices([project / "devices/link.yml"], project)
    with Workers() as workers:
        files = generate_section(devices, Options(publish=(part,)), Cache(), workers).files
    path = {"manual": "manual.md", "dossier": "index.md", "exhibits": "exhibit-fcc-2021.pdf", "json": "assessment.json"}
    assert {name for name in files if name.startswith("link/") and "svg" not in name} == {f"link/{path[part]}"}
    assert set(re.findall(r"\(link/([^)]+)\)", files["index.md"].decode())) == {path[part]}


def test_the_projects_file_reaches_a_strict_build_but_its_signature_does_not(tmp_path):
    project = """
        checked: [ised-6.sum]
        wording: wording
        laboratory: Bench Seven
        exhibit: {signatories: [{role: Engineer, signature: docs/signed.svg}]}
    """
    german = '[language]\nname = "Deutsch"\n[notice]\nkeep = "Abstand: {distance}."'
    write_files(tmp_path, {"rfdossier.yml": project.replace(" " * 8, ""), "wording/de.toml": german})
    pages = {"signed.svg": SIGNATURE, "guide.md": "# Guide\n\n[[rf: link notice de]]"}
    site = Site(
        tmp_path, {"link.yml": device_file(rules=["fcc-2021", "ised-6"])}, pages=pages, plugin={"pdf": True}
    ).build()
    assert "Bench Seven" in site.text("rf-exposure/link/")
    assert site.mentions("signed.svg") == []
    for url in ("guide/", "rf-exposure/link/manual-de/"):
        assert "Abstand: " in site.text(url)
    assert "INFO    -  rfdossier: de.toml lacks" in site.log
    remedy = re.search(r"INFO +- +rfdossier: +checked: \[(.*)\]", site.log)
    assert {"ised-6.sum", "ised-6.limits-public"} <= set(remedy[1].split(", "))


def test_an_export_follows_the_settings_of_the_site_that_it_lies_in(cli, project):
    base = "docs_dir: pages\nexclude_docs: 'rf/next/'\nmarkdown_extensions: [{a: {b: !!python/name:c.d ''}}]"
    config = "INHERIT: base.yml\nplugins:\n- offline: {enabled: !ENV [BUILD_OFFLINE, false]}"
    write_files(project, {"base.yml": base, "mkdocs.yml": config, "devices/next.yml": device_file(name="SECRET")})
    for offline in ("false", "true"):
        cli("export devices pages --section rf --no-pdf", BUILD_OFFLINE=offline)
        files = read_tree(project / "pages/rf")
        assert "link/manual.md" in files
        assert [path for path in files if path.startswith("next/") or b"SECRET" in files[path]] == []
        assert any(path.endswith(".offline.js") for path in files) == (offline == "true")


def test_an_export_refuses_a_site_that_would_publish_a_signature(cli, project):
    style = "exhibit: {signatories: [{role: Engineer, signature: docs/signed.svg}]}"
    unsigned = device_file(exhibit={"signatories": [{"role": "Reviewer"}]})
    files = {"mkdocs.yml": "site_name: A", "rfdossier.yml": style, "docs/signed.svg": SIGNATURE}
    write_files(project, files | {"devices/link.yml": unsigned})
    assert "docs/signed.svg" in cli("export devices docs --no-pdf", 2).stderr


def test_an_export_of_manuals_refuses_a_site_that_would_publish_the_device_files(cli, project):
    table = "name,frequency,eirp\nA,2450 MHz,1 W\n"
    files = {"docs/data/x.yml": device_file(transmitters="x.csv", **SECRETS), "docs/data/x.csv": table}
    write_files(project, files | {"mkdocs.yml": "site_name: A"})
    refusal = cli("export docs/data docs --publish manual", 2).stderr
    assert ["docs/data/x.yml" in refusal, "docs/data/x.csv" in refusal] == [True, True]
    assert not (project / "docs/rf-exposure").exists()
    cli("export docs/data docs --no-pdf")
    write_files(project, {"mkdocs.yml": "site_name: A\nexclude_docs: /data/"})
    cli("export docs/data docs --publish manual")
