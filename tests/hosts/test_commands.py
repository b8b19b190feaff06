"""`init`, `assess`, `pdf` and `schema`, and what all commands share. `support.site.device_file` works the distances."""

import json
import os
import pty
import subprocess
import sys
from contextlib import suppress
from importlib.metadata import version

import pytest

from rfdossier.cli import main
from support.pdf import pdf_characters, pdf_text
from support.site import EXAMPLES, NEEDS_SAR, TOO_CLOSE, device_file, environment, read_tree, run, write_files


def on_a_terminal(*arguments):
    ours, theirs = pty.openpty()
    command = [sys.executable, "-m", "rfdossier", *arguments]
    variables = environment(TERM="xterm", NO_COLOR="")
    with subprocess.Popen(command, stdout=theirs, stderr=theirs, env=variables), os.fdopen(ours, "rb", 0) as screen:
        os.close(theirs)
        shown = b""
        with suppress(OSError):  # Linux ends a terminal's output with an error.
            while chunk := screen.read(4096):
                shown += chunk
    return shown.decode()


def test_version(cli):
    assert cli("--version").stdout == f"rfdossier, version {version('mkdocs-rfdossier')}\n"


@pytest.mark.parametrize("command", main.commands)
def test_help_and_a_wrong_flag(cli, command):
    assert command in cli("--help").stdout
    assert f"{command} [OPTIONS]" in cli(f"{command} -h").stdout
    assert "No such option" in cli(f"{command} --wrong", 2).stderr


def test_assess_leads_with_the_verdict_and_the_distances(cli):
    lines = [" ".join(line.split()) for line in cli("assess devices/link.yml").stdout.splitlines()]
    assert lines[:4] == [
        "Link (link, fixed)",
        "Verdict Compliant",
        "Public distance 90 cm (36 in); computed 89.21 cm under fcc-2021",
        "Occupational distance 40 cm (16 in); computed 39.89 cm under fcc-2021",  # 89.21 cm / √5
    ]


@pytest.mark.parametrize(
    ("keys", "verdict"), [({}, "compliant"), (TOO_CLOSE, "not-compliant"), (NEEDS_SAR, "evaluation-required")]
)
def test_assess_succeeds_whatever_the_verdict(cli, project, keys, verdict):
    write_files(project, {"x.yml": device_file(**keys)})
    assert json.loads(cli("assess x.yml --json").stdout)["verdict"] == verdict
    assert verdict.replace("-", " ").capitalize() in cli("assess x.yml").stdout


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yml")), ids=lambda path: path.stem)
def test_assess_prints_every_example(cli, project, path):
    write_files(project, read_tree(EXAMPLES))
    printed = cli(f"assess {path.name}").stdout
    assert "Verdict" in printed
    assert ("Filed figures beside ours" in printed) == ("\nfiled:" in path.read_text())


@pytest.mark.parametrize("line", ["assess {}", "assess {} --json", "check {}", "pdf {}", "export {} out"])
def test_bad_input_names_file_key_and_remedy(cli, project, line):
    write_files(project, {"bad.yml": device_file(power="30", modle="X")})
    result = cli(line.format("bad.yml"), 2)
    assert result.stdout == ""
    misspelt, bare = result.stderr.splitlines()
    assert misspelt.startswith("error: bad.yml, line 8")
    assert "'model'" in misspelt
    assert "power" in bare
    assert "dBm" in bare
    assert "missing.yml" in cli(line.format("missing.yml"), 2).stderr


def test_checked_provisions_leave_the_list(cli, project):
    write_files(project, {"x.yml": device_file(rules=["ised-6"])})

    def unchecked(flags):
        return json.dumps(json.loads(cli(f"assess x.yml --json {flags}").stdout)["assessments"][0]["unchecked"])

    assert "ised-6.limits-public" in unchecked("")
    assert "ised-6.limits-public" not in unchecked("--checked ised-6.limits-public")
    assert "Did you mean 'ised-6.limits-public'?" in cli("assess x.yml --checked ised-6.limit-public", 2).stderr


# Letter is 8.5 × 11 in, and A4 is 210 × 297 mm, at 72 points to the inch.
@pytest.mark.parametrize(
    ("flags", "folder", "size"), [("", ".", (612, 792)), ("-o a/b --paper A4", "a/b", (595.3, 841.9))]
)
def test_pdf_writes_one_file_for_each_rule_set(cli, project, flags, folder, size):
    write_files(project, {"two.yml": device_file(rules=["fcc-2021", "fcc-v06"])})
    cli(f"pdf two.yml {flags}")
    paths = sorted((project / folder).glob("*.pdf"))
    assert [path.name for path in paths] == ["two-exhibit-fcc-2021.pdf", "two-exhibit-fcc-v06.pdf"]
    assert "90 cm" in pdf_text(paths[0].read_bytes())
    assert pdf_characters(paths[0].read_bytes())[0][0] == pytest.approx(size, abs=0.1)


def test_pdf_of_a_failing_device_says_so(cli, project):
    write_files(project, {"x.yml": device_file(**TOO_CLOSE)})
    assert "90 cm (36 in) is needed" in cli("pdf x.yml").stderr
    assert "Not compliant" in pdf_text((project / "x-exhibit-fcc-2021.pdf").read_bytes())


@pytest.mark.parametrize("line", ["pdf devices/link.yml -o f", "check devices --save f", "export devices f", "init f"])
def test_a_file_in_place_of_a_folder(cli, project, line):
    write_files(project, {"f": "mine"})
    assert cli(line, 2).stderr.startswith("error: f")
    assert (project / "f").read_text() == "mine"


def test_colour_and_progress_only_on_a_terminal(project):
    write_files(project, {f"devices/d{number}.yml": device_file() for number in range(200)})
    shown = on_a_terminal("check", "devices")
    assert "\x1b[32mCompliant" in shown
    assert "Checking" in shown
    piped = run("rfdossier", "check", "devices", cwd=project)
    assert piped.stdout.endswith("Devices that pass: 201 of 201.\n")
    assert "\x1b" not in piped.stdout
    assert piped.stderr == ""


def test_a_console_that_cannot_show_a_name(project):
    write_files(project, {"x.yml": device_file(name="网关 [red]")})
    process = run("rfdossier", "assess", "x.yml", cwd=project, PYTHONIOENCODING="ascii")
    assert process.returncode == 0, process.stderr
    assert process.stdout.startswith(r"\u7f51\u5173 [red]")
