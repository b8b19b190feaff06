"""No mishap and no narrow request costs a user a file, and none looks like a verdict."""

import errno
import os
import signal
import subprocess
import sys
from pathlib import Path

import docx
import pytest

from rfdossier.cli import check
from rfdossier.generate import workers
from rfdossier.generate.holdings import HOLDINGS
from support.site import PATIENCE_S, device_file, environment, read_tree, write_files

EXPORT = "export {} out --no-pdf"
TWO_RULE_SETS = ["fcc-2021", "fcc-v06"]


@pytest.fixture
def exported(cli, project):
    """The files of an export of `link`, and of `other` from a subfolder."""
    write_files(project, {"devices/sub/other.yml": device_file(name="Other")})
    cli(EXPORT.format("devices"))
    return read_tree(project / "out")


@pytest.mark.parametrize("files", [{"notes.txt": ""}, {"rfdossier.yml": "applicant: Maker Ltd"}])
def test_a_folder_with_no_devices_removes_nothing(cli, project, exported, files):
    write_files(project / "empty", files)
    assert "empty: No device file is here." in cli(EXPORT.format("empty"), 2).stderr
    assert read_tree(project / "out") == exported


@pytest.mark.parametrize("given", ["devices/sub/other.yml", "devices/sub"])
def test_exporting_some_devices_again_gives_what_exporting_all_would(cli, project, exported, given):
    cli(f"{EXPORT.format(given)} --check")
    write_files(project, {"devices/sub/other.yml": device_file(name="Other", gain="7 dBi")})
    cli(EXPORT.format(given))
    cli("export devices fresh --no-pdf")
    assert exported != read_tree(project / "out") == read_tree(project / "fresh")


def test_one_file_speaks_only_for_itself(cli, project, exported):
    (project / "devices/sub/other.yml").unlink()
    cli(EXPORT.format("devices/link.yml"))
    assert read_tree(project / "out") == exported
    write_files(project, {"devices/link.yml": device_file(draft=True)})
    cli(EXPORT.format("devices/link.yml"))
    assert [(project / "out/rf-exposure" / name).exists() for name in ("link", "other")] == [False, True]


def test_a_second_folder_adds_to_the_export_and_a_renamed_one_replaces(cli, project, exported):
    write_files(project, {"more/third.yml": device_file(name="Third")})
    cli(EXPORT.format("more"))
    index = (project / "out/rf-exposure/index.md").read_text()
    assert all(name in index for name in ("Link", "Other", "Third"))
    (project / "devices/sub/other.yml").unlink()
    (project / "devices").rename(project / "products")
    assert "Removed the pages of other" in cli(EXPORT.format("products")).stdout
    assert [(project / "out/rf-exposure" / name).exists() for name in ("link", "other", "third")] == [True, False, True]


def test_one_file_is_refused_where_the_index_could_not_list_the_others(cli, project, exported):
    assert "whole folder" in cli(f"{EXPORT.format('devices/link.yml')} --publish manual", 2).stderr
    (project / "out/rf-exposure" / HOLDINGS).unlink()  # The first release wrote none.
    before = read_tree(project / "out")
    assert "also holds other" in cli(EXPORT.format("devices/link.yml"), 2).stderr
    assert read_tree(project / "out") == before
    cli(EXPORT.format("devices"))
    assert read_tree(project / "out") == exported


@pytest.mark.parametrize(
    "line", ["pdf devices/link.yml -o out", "docx devices/link.yml -o out", "check devices --save out", "init out"]
)
def test_a_full_disk_leaves_the_earlier_files_and_no_others(cli, project, monkeypatch, line):
    write_files(project / "devices", {"link.yml": device_file(rules=TWO_RULE_SETS), "second.yml": device_file()})
    if not line.startswith("init"):
        cli(line)
    write_files(project, {"devices/link.yml": device_file(rules=TWO_RULE_SETS, gain="7 dBi")})
    before, write, written = read_tree(project / "out"), Path.write_bytes, []

    def until_full(path, content):
        if "out" in path.parts:
            written.append(path)
        if len(written) == 2:
            write(path, content[:10])
            raise OSError(errno.ENOSPC, "No space left on device")
        return write(path, content)

    monkeypatch.setattr(Path, "write_bytes", until_full)
    error = cli(line, 2).stderr
    assert error.startswith("error: out/")
    assert "No space left on device" in error
    assert read_tree(project / "out") == before


@pytest.mark.parametrize("command", ["pdf", "docx"])
def test_a_dropped_rule_sets_exhibit_is_named_and_left(cli, project, command):
    old = f"link-exhibit-ised-5.{command}"
    write_files(project, {old: "filed", f"link-2-exhibit-eu.{command}": "another device's"})
    (warning,) = cli(f"{command} devices/link.yml").stderr.splitlines()
    assert warning.startswith(f"warning: {old}: This exhibit is left from an earlier run")
    assert (project / old).read_text() == "filed"


def test_an_edited_word_file_is_kept_and_an_untouched_one_is_not(cli, project):
    path = project / "link-exhibit-fcc-2021.docx"
    cli("docx devices/link.yml")
    write_files(project, {"devices/link.yml": device_file(gain="7 dBi")})
    assert cli("docx devices/link.yml").stderr == ""
    document = docx.Document(path)
    document.add_paragraph("Our own remark")
    document.save(path)
    edited = path.read_bytes()
    assert "kept as link-exhibit-fcc-2021-edited-1.docx" in cli("docx devices/link.yml").stderr
    assert (project / "link-exhibit-fcc-2021-edited-1.docx").read_bytes() == edited != path.read_bytes()


class Fatal:
    """The process that unpickles this kills itself, as the kernel would kill one that takes too much memory."""

    def __call__(self, job):
        raise AssertionError("The work was not sent to another process.")

    def __reduce__(self):
        return signal.raise_signal, (signal.SIGKILL,)


def test_a_killed_worker_is_no_verdict(cli, project, monkeypatch):
    write_files(project, {"devices/second.yml": device_file()})
    monkeypatch.setattr(workers, "cores", lambda: 2)
    monkeypatch.setattr(check, "_CHECKING_S", 10)
    monkeypatch.setattr(check, "partial", lambda *_: Fatal())
    error = cli("check devices --save saved", 2).stderr
    assert "a worker process was killed" in error
    assert "Traceback" not in error
    assert not (project / "saved").exists()


@pytest.mark.parametrize(("mishap", "code"), [(KeyboardInterrupt, 130), (MemoryError, 2), (ZeroDivisionError, 2)])
def test_no_other_mishap_gives_the_gates_exit_code(cli, monkeypatch, mishap, code):
    def fail(*_):
        raise mishap

    monkeypatch.setattr(check, "outcome_of", fail)
    assert ("Traceback" in cli("check devices", code).stderr) == (mishap is ZeroDivisionError)


def test_a_reader_that_has_left_is_no_verdict(project):
    reading, writing = os.pipe()
    os.close(reading)
    command = [sys.executable, "-m", "rfdossier", "check", "devices"]
    process = subprocess.run(command, stdout=writing, stderr=subprocess.PIPE, env=environment(), timeout=PATIENCE_S)
    os.close(writing)
    assert (process.returncode, process.stderr) == (141, b"")
