"""The calculator in pages that are opened from a disk, with no network.

The link's 10 W into 10 dBi needs 89.21 cm, and into 7 dBi 63.15 cm: see `device_file`.
"""

import shutil

import pytest
from playwright.sync_api import expect

from rfdossier import runtime
from support.browser import expect_cm, expect_state
from support.site import Site, device_file, run

MANUAL = "rf-exposure/link/manual.html"


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    """A site with Material's offline plugin, moved to a folder whose name needs escaping."""
    root = tmp_path_factory.mktemp("offline")
    pages = {"guide/roof.md": "[[rf: link calculator fr]]\n\n[[rf: link calculator]]\n"}
    plugins = ["search", {"rfdossier": {"pdf": False}}, "offline"]
    built = Site(root, {"link.yml": device_file()}, pages=pages, plugins=plugins).build()
    return shutil.move(built.output, root / "Clé USB #2 100%")


def type_gain(page, url, gain="7"):
    page.goto(url)
    calculator = page.locator("rf-calculator").first
    calculator.locator('[name="gain"]').fill(gain)
    return calculator


def test_it_goes_live_from_a_disk_and_a_reload_keeps_the_entries(new_page, site):
    page = new_page(offline=True)
    expect_cm(type_gain(page, (site / MANUAL).as_uri()), 64)
    assert page.evaluate("fetch(location.href).then(() => 'allowed', () => 'refused')") == "refused"
    page.wait_for_url("**/manual.html?*")
    page.reload()
    expect_cm(page.locator("rf-calculator"), 64)


def test_embedded_calculators_speak_their_own_languages_and_share_a_worker(new_page, site):
    page = new_page(offline=True)
    expect_cm(type_gain(page, (site / "guide/roof.html").as_uri(), "7,0"), 64)
    page.locator('[name="gain"]').last.fill("7")
    expect(page.locator("rf-calculator output")).to_have_text(["64 cm (25 po)", "64 cm (25 in)"])
    assert len(page.workers) == 1


def test_a_copy_with_a_bad_file_fails_and_goes_live_once_it_is_mended(new_page, site):
    page = new_page(offline=True)
    wasm, wording, worker, library, package = (
        next(site.rglob(f"{name}.offline.js"))
        for name in ("*.wasm", "wording-en-*", "worker.js", "library.bin", "rfexposure-*")
    )
    sound = {path: path.read_bytes() for path in (wasm, wording, worker, package)}
    faults = [
        wasm.unlink,
        lambda: worker.write_bytes(sound[worker][:1000]),
        lambda: package.write_bytes(library.read_bytes()),
        lambda: wording.write_bytes(sound[wording][:900] + sound[wording][900:1000].swapcase() + sound[wording][1000:]),
    ]
    for damage in faults:
        damage()
        try:
            calculator = type_gain(page, (site / MANUAL).as_uri())
            expect_state(calculator, "failed")
            assert calculator.locator("output").get_attribute("data-cm") is None
        finally:
            for path, content in sound.items():
                path.write_bytes(content)
    calculator.get_by_role("button", name="Try again").click()
    expect_cm(calculator, 64)


def test_a_server_s_readers_get_no_twin(page, serve, site):
    server = serve(site)
    expect_cm(type_gain(page, server.url + MANUAL), 64)
    assert server.requested("*.offline.js") == []


def test_an_export_goes_live_under_another_theme(new_page, tmp_path):
    theme = {"name": "mkdocs", "highlightjs": False}
    site = Site(tmp_path, {"link.yml": device_file()}, theme=theme, plugins=[], use_directory_urls=False)
    exported = run("rfdossier", "export", "devices", "docs", "--offline", "--no-pdf", cwd=tmp_path)
    assert exported.returncode == 0, exported.stderr
    expect_cm(type_gain(new_page(offline=True), (site.build().output / MANUAL).as_uri()), 64)


def test_other_sites_carry_nothing_for_it():
    plain, offline = (runtime.engine_files({"wording.json": b"{}"}, offline=asked) for asked in (False, True))
    script = runtime.browser_path("calculator.js")
    assert [name for name in plain if "offline" in name] == []
    assert b'modules["offline.js"]' in offline[script]
    assert b'modules["offline.js"]' not in plain[script]
