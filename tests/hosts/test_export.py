"""`export` shares a folder with other people's files."""

import errno
import json
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from rfdossier.generate.export import RECORD
from support.site import NEEDS_SAR, PATIENCE_S, TOO_CLOSE, device_file, read_tree, write_files

EXPORT = "export devices out --no-pdf"
# Runs the export, which signals itself at the third call of a method of `Path` on a staged file.
INTERRUPTED = f"""
import itertools, pathlib, signal, sys
from rfdossier.cli import main

method, number, calls = sys.argv[1], int(sys.argv[2]), itertools.count(1)
original = getattr(pathlib.Path, method)
signal.signal(signal.SIGINT, signal.default_int_handler)

def interrupted(path, argument):
    if "staging" in path.parent.name and next(calls) == 3:
        signal.raise_signal(number)
    return original(path, argument)

setattr(pathlib.Path, method, interrupted)
main({EXPORT.split()})
"""


def test_the_files_of_the_public_interface(cli, project):
    write_files(project, {"devices/link.yml": device_file(rules=["fcc-2021", "ised-6"])})
    cli("export devices out")
    files = read_tree(project / "out/rf-exposure")
    names = ("index.md", "manual.md", "manual-fr.md", "exhibit-fcc-2021.pdf", "exhibit-ised-6.pdf")
    assert {"index.md", *(f"link/{name}" for name in names)} <= files.keys()
    assert files["link/assessment.json"] == cli("assess devices/link.yml --json").stdout_bytes
    assert "Files written: 0, removed: 0" in cli("export devices out").stdout


def test_stale_files_go_and_other_peoples_stay(cli, project):
    write_files(project / "devices", {"gone.yml": device_file(), "next.yml": device_file()})
    cli(EXPORT)
    mine = {"index.md": b"a", "rf-exposure/notes.md": b"b", "rf-exposure/gone/photo.png": b"c"}
    write_files(project / "out", mine)
    (project / "devices/gone.yml").unlink()
    write_files(project, {"devices/next.yml": device_file(draft=True)})
    cli(EXPORT)
    cli("export devices fresh --no-pdf")
    assert read_tree(project / "out") == read_tree(project / "fresh") | mine
    assert not (project / "out/rf-exposure/next").exists()
    assert b"next/" not in b"".join(
        read_tree(project / "fresh")[f"rf-exposure/{name}"] for name in ("index.md", RECORD)
    )


@pytest.mark.parametrize(
    "path", ["index.md", "README.md", "link", "link.md", "link/manual/index.md", "../rf-exposure.md"]
)
def test_a_users_file_is_never_replaced_or_shadowed(cli, project, path):
    write_files(project / "out/rf-exposure", {path: "mine"})
    before = read_tree(project / "out")
    assert "did not write it" in cli(f"{EXPORT} --force", 2).stderr
    assert read_tree(project / "out") == before


def test_nothing_is_written_through_a_link(cli, project):
    (project / "elsewhere").mkdir()
    (project / "out/rf-exposure").mkdir(parents=True)
    (project / "out/rf-exposure/link").symlink_to(project / "elsewhere")
    cli(EXPORT, 2)
    assert not read_tree(project / "elsewhere")


def test_an_edit_is_kept_until_forced_but_line_ends_are_no_edit(cli, project):
    cli(EXPORT)
    page = project / "out/rf-exposure/link/manual.md"
    exported = page.read_bytes()
    page.write_bytes(exported.replace(b"\n", b"\r\n"))
    cli(f"{EXPORT} --check")
    page.write_bytes(exported + b"Mine")
    assert "edited after it was exported" in cli(EXPORT, 2).stderr
    assert page.read_bytes().endswith(b"Mine")
    cli(f"{EXPORT} --force")
    assert page.read_bytes() == exported


def test_check_finds_a_stale_export_and_leaves_it(cli, project):
    cli(f"{EXPORT} --check", 1)
    assert not (project / "out").exists()
    cli(EXPORT)
    before = read_tree(project / "out")
    write_files(project, {"devices/link.yml": device_file(gain="7 dBi")})
    assert "Out of date: out/rf-exposure/link/manual.md" in cli(f"{EXPORT} --check", 1).stdout
    assert read_tree(project / "out") == before


@pytest.mark.parametrize(
    ("keys", "flags", "code"), [(TOO_CLOSE, "", 1), (NEEDS_SAR, "--strict", 1), ({"gain": 3}, "", 2)]
)
def test_the_gate_keeps_the_previous_export(cli, project, keys, flags, code):
    cli(EXPORT)
    before = read_tree(project / "out")
    write_files(project, {"devices/link.yml": device_file(**keys)})
    assert "error: devices/link.yml, line" in cli(f"{EXPORT} {flags}", code).stderr
    assert read_tree(project / "out") == before


def test_a_device_that_needs_an_evaluation_is_exported_with_a_warning(cli, project):
    write_files(project, {"devices/link.yml": device_file(**NEEDS_SAR)})
    assert cli(EXPORT).stderr.startswith("warning: devices/link.yml")
    assert "Evaluation required" in (project / "out/rf-exposure/index.md").read_text()


def test_sections(cli, project):
    cli(f"{EXPORT} --section legal/rf")
    assert (project / "out/legal/rf/link/manual.md").is_file()
    cli("export devices . --no-pdf --section .")
    assert (project / "link/manual.md").is_file()
    assert "not a folder inside the site" in cli(f"{EXPORT} --section ../up", 2).stderr


@pytest.mark.parametrize("record", ["{", "[]", json.dumps({"../mine.md": ["0"]})])
def test_a_damaged_record_removes_nothing(cli, project, record):
    write_files(project / "out", {f"rf-exposure/{RECORD}": record, "mine.md": "mine"})
    assert "damaged" in cli(f"{EXPORT} --force", 2).stderr
    assert (project / "out/mine.md").exists()


@pytest.fixture
def old_and_new(cli, project):
    """The export that is in `out`, and the one that the edited devices give."""
    write_files(project, {"devices/gone.yml": device_file()})
    cli(EXPORT)
    (project / "devices/gone.yml").rename(project / "devices/new.yml")
    write_files(project, {"devices/link.yml": device_file(gain="7 dBi")})
    cli("export devices fresh --no-pdf")
    return read_tree(project / "out"), read_tree(project / "fresh")


def interrupt(method, number):
    command = [sys.executable, "-c", INTERRUPTED, method, str(int(number))]
    process = subprocess.run(command, capture_output=True, text=True, timeout=PATIENCE_S)
    assert process.returncode
    assert "Traceback" not in process.stderr


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
@pytest.mark.parametrize("method", ["write_bytes", "replace"])
def test_an_interruption_leaves_one_whole_export(project, old_and_new, method, number):
    interrupt(method, number)
    assert read_tree(project / "out") in old_and_new


@pytest.mark.parametrize("method", ["write_bytes", "replace"])
def test_after_a_kill_every_file_is_whole_and_the_next_export_completes(cli, project, old_and_new, method):
    old, new = old_and_new
    interrupt(method, signal.SIGKILL)
    for path, content in read_tree(project / "out").items():
        assert "/." in path or content in (old.get(path), new.get(path))
    cli(EXPORT)
    assert read_tree(project / "out") == new


def test_a_full_disk_leaves_the_old_export(cli, project, old_and_new, monkeypatch):
    write = Path.write_bytes

    def until_full(path, content):
        if path.name == "3":
            write(path, content[:10])
            raise OSError(errno.ENOSPC, "No space left on device", str(path))
        return write(path, content)

    monkeypatch.setattr(Path, "write_bytes", until_full)
    assert "out/rf-exposure: No space left on device" in cli(EXPORT, 2).stderr
    assert read_tree(project / "out") == old_and_new[0]


@pytest.mark.parametrize("name", ["mkdocs.yml", "mkdocs.yaml", "properdocs.yml", "properdocs.yaml"])
def test_an_excluded_dossier_is_left_out_whatever_the_sites_settings_are_named(cli, project, name):
    write_files(project, {f"out/{name}": "site_name: Site\nexclude_docs: rf-exposure/link/index.md\n"})
    cli("export devices out/docs --no-pdf")
    assert (project / "out/docs/rf-exposure/link/manual.md").is_file()
    assert not (project / "out/docs/rf-exposure/link/index.md").exists()
