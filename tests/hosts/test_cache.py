"""A cache saves time and never changes a result."""

import operator
import os
import shutil

import pytest

import rfdossier
import rfexposure
from rfdossier.generate import Cache, Options, Workers, generate_section, workers
from rfdossier.reading import find_device_files, read_devices
from support.site import TOO_CLOSE, device_file, run, write_files

LOGO = '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"><rect width="40" height="20" fill="{}"/></svg>'
TABLE = "name,frequency,eirp\nMain,2450 MHz,{}\n"
DEVICE = device_file(transmitters="link.csv", logo="logo.svg", rules=["ised-6"])


def generate(project, cache, **options):
    devices = read_devices(find_device_files(project / "devices"), project)
    with Workers() as pool:
        return generate_section(devices, Options(**options), cache, pool)


@pytest.fixture(scope="module")
def first_build(tmp_path_factory):
    project = tmp_path_factory.mktemp("cached")
    files = {"link.yml": DEVICE, "link.csv": TABLE.format("100 W"), "logo.svg": LOGO.format("red")}
    write_files(project / "devices", files)
    return project, generate(project, Cache.of(project))


@pytest.fixture
def warm(first_build, tmp_path):
    """A copy of a project that has been built once."""
    return shutil.copytree(first_build[0], tmp_path / "copy")


def test_a_second_build_makes_nothing(first_build, warm):
    first, second = first_build[1], generate(warm, Cache.of(warm))
    assert (first.assessed, first.typeset, second.assessed, second.typeset) == (1, 1, 0, 0)
    assert second.files == first.files


@pytest.mark.parametrize(
    ("edits", "options"),
    [
        ({"link.csv": TABLE.format("101 W")}, {}),
        ({"logo.svg": LOGO.format("blue")}, {}),
        ({"link.yml": DEVICE.replace("LK-1", "LK-2")}, {}),
        ({"copy.yml": DEVICE}, {}),
        ({}, {"paper": "a4"}),
        ({}, {"pdf": False}),
        ({}, {"checked": ("ised-6.limits-public",)}),
        ({}, {"directory_urls": True}),
        ({}, {"publish": ("manual",)}),
        ({}, {"locales": ("fr", "en")}),
        ({"../rfdossier.yml": "applicant: Maker"}, {}),
    ],
    ids=lambda value: "".join(value),
)
def test_every_input_is_in_the_key(first_build, warm, edits, options):
    write_files(warm / "devices", edits)
    cached = generate(warm, Cache.of(warm), **options).files
    assert cached != first_build[1].files
    assert cached == generate(warm, Cache(), **options).files


def test_a_renamed_device_takes_nothing_from_its_old_id(warm):
    (warm / "devices/link.yml").rename(warm / "devices/other.yml")
    cache = Cache.of(warm)
    for entry in list(cache.folder.glob("link@*")):
        shutil.copy(entry, entry.with_name(entry.name.replace("link", "other")))
    assert generate(warm, cache).files == generate(warm, Cache()).files
    assert not list(cache.folder.glob("link@*"))


@pytest.mark.parametrize(
    "damage", [lambda _: b"", lambda data: data[:-1], lambda data: data[:99] + bytes([data[99] ^ 1]) + data[100:]]
)
def test_a_damaged_entry_is_made_again(first_build, warm, damage):
    cache = Cache.of(warm)
    for entry in cache.folder.glob("*@*"):
        entry.write_bytes(damage(entry.read_bytes()))
    again = generate(warm, cache)
    assert (again.assessed, again.typeset) == (1, 1)
    assert again.files == first_build[1].files
    assert generate(warm, cache).typeset == 0


def test_a_cache_that_cannot_be_written_is_done_without(first_build, warm):
    shutil.rmtree(warm / ".cache")
    (warm / ".cache").write_text("A file")
    assert generate(warm, Cache.of(warm)).files == first_build[1].files


def test_a_cached_device_still_fails_the_gate(cli, project):
    write_files(project, {"devices/link.yml": device_file(**TOO_CLOSE)})
    cli("export devices out --no-cache", 1)
    assert not (project / ".cache").exists()
    assert cli("export devices out", 1).stderr == cli("export devices out", 1).stderr
    assert (project / ".cache/rfdossier/link@pages").is_file()


def test_the_products_code_is_in_the_key(project):
    for package in (rfexposure, rfdossier):
        shutil.copytree(package.__path__[0], project / "code" / package.__name__)

    def export():
        return run("rfdossier", "export", "devices", "out", cwd=project, PYTHONPATH=str(project / "code")).stdout

    export()
    assert "Assessed: 0. PDFs typeset: 0." in export()
    for name in ("rfexposure/physics/power.py", "rfdossier/writers/exhibit.typ"):
        with (project / "code" / name).open("a") as source:
            source.write("\n")
        assert "Assessed: 1. PDFs typeset: 1." in export()


def test_other_processes_make_the_same_files(project, monkeypatch):
    write_files(project / "devices", {f"d{gain}.yml": device_file(gain=f"{gain} dBi") for gain in range(4)})
    monkeypatch.setattr(workers, "cores", lambda: 1)
    alone = generate(project, Cache()).files
    monkeypatch.setattr(workers, "cores", lambda: 2)
    assert generate(project, Cache()).files == alone
    with Workers() as pool:
        assert os.getpid() not in pool.map(operator.call, [os.getpid] * 4, 1, "")
