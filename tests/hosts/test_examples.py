"""Run the examples in the pages about commands, embedding and publishing."""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

from rfdossier.cli import main
from rfdossier.extension import DossierExtension
from rfdossier.plugin.config import DossierConfig
from support.site import PATIENCE_S, TOO_CLOSE, Site, device_file, environment, write_files

DOCS = Path(__file__).parents[2] / "docs"


def examples(page, language):
    found = re.findall(rf"(?ms)^```{language}\n(.*?)^```$", (DOCS / page).read_text(encoding="utf-8"))
    assert found
    return found


def shell(script, cwd, code=0, **variables):
    path = os.pathsep.join((str(Path(sys.executable).parent), os.environ["PATH"]))
    options = {"cwd": cwd, "env": environment(PATH=path, **variables), "timeout": PATIENCE_S}
    process = subprocess.run(["bash", "-ec", script], capture_output=True, encoding="utf-8", **options)
    assert process.returncode == code, process.stdout + process.stderr
    return process.stdout


def commit(root):
    who = "-c user.name=Test -c user.email=test@example.org -c commit.gpgsign=false"
    shell(f"git init -q; git add -A; git {who} commit -qm Change", root)


def steps(workflow, job):
    """A job's commands, but for the installation."""
    commands = (step.get("run", "") for step in yaml.safe_load(workflow)["jobs"][job]["steps"])
    return "\n".join(command for command in commands if not command.startswith(("pip ", "sudo ")))


def test_the_commands_in_their_order(tmp_path):
    assert "No verdict or distance moved." in shell("".join(examples("commands.md", "sh")), tmp_path)
    for path in ("site/rf-exposure/my-device/exhibit-ised-6.pdf", "filing/my-device-exhibit-fcc-2021.pdf"):
        assert (tmp_path / path).is_file()


@pytest.mark.parametrize("command", main.commands)
def test_the_flags_in_the_manual_are_those_of_the_command(command):
    section = (DOCS / "commands.md").read_text(encoding="utf-8").partition(f"\n## {command}\n")[2].partition("\n## ")[0]
    listed = re.findall(r"`(-[\w-]+)", "".join(re.findall(r"(?m)^\|([^|]*)", section)))
    flags = (flag for each in main.commands[command].params for flag in (*each.opts, *each.secondary_opts))
    assert section
    assert set(listed) == {flag for flag in flags if flag.startswith("-")}


def test_the_defaults_in_the_manual_are_the_real_ones():
    config = DossierConfig()
    assert config.validate() == ([], [])
    assert yaml.safe_load(examples("plugin.md", "yaml")[0])["plugins"][1] == {"rfdossier": dict(config)}
    listed = yaml.safe_load(examples("embedding.md", "yaml")[0])["markdown_extensions"]
    assert listed == [{"rfdossier": DossierExtension().getConfigs()}]


def test_embedding(tmp_path, monkeypatch):
    write_files(tmp_path, {"guide.md": examples("embedding.md", "markdown")[0]})
    shell("rfdossier init; mv guide.md docs; mkdocs build --strict", tmp_path)
    html = (tmp_path / "site/guide/index.html").read_text(encoding="utf-8")
    for part in ("<title>Installing the MD-1", 'lang="fr"', "data:image/svg+xml", "<rf-calculator"):
        assert part in html
    assert "[[rf" not in html
    monkeypatch.chdir(tmp_path)
    exec(examples("embedding.md", "python")[0], {})


def test_the_workflow_that_checks_a_pull_request(tmp_path):
    root, script = tmp_path / "repository", steps(examples("publishing.md", "yaml")[0], "check")
    write_files(root, {"README.md": "No devices yet"})
    commit(root)
    for number, (keys, code, words) in enumerate(
        [
            ({"gain": "7 dBi"}, 0, "Devices that pass: 1 of 1."),
            (TOO_CLOSE, 1, "::error file=devices/link.yml"),
            ({}, 0, "::warning file=devices/link.yml,title=RF exposure of link%3A Compliant::verdict was not-"),
        ]
    ):
        write_files(root, {"devices/link.yml": device_file(**keys)})
        commit(root)
        log = shell(script, root, code, GITHUB_ACTIONS="true", RUNNER_TEMP=str(tmp_path / str(number)))
        assert words in log
        assert ("::error" in log) == bool(code)


def test_the_workflow_that_publishes(tmp_path):
    site = Site(tmp_path, {"link.yml": device_file()})
    commit(tmp_path)
    shell(steps(examples("publishing.md", "yaml")[1], "build"), tmp_path)
    assert "90 cm (36 in)" in site.text("rf-exposure/link/manual/")
    assert ".cache" not in shell("git status --short", tmp_path)


def test_zensical_follows_a_change_of_the_device(tmp_path):
    write_files(tmp_path, {"zensical.toml": examples("publishing.md", "toml")[0]})
    write_files(tmp_path, {"docs/index.md": "Keep [[rf: link distance]]."})
    for gain, distance in (("7 dBi", "64 cm (25 in)"), ("10 dBi", "90 cm (36 in)")):
        write_files(tmp_path, {"devices/link.yml": device_file(gain=gain)})
        shell(examples("publishing.md", "sh")[0], tmp_path)
        for page in ("index.html", "rf-exposure/link/manual/index.html"):
            assert distance in (tmp_path / "site" / page).read_text(encoding="utf-8").replace("\xa0", " ")
    search = (tmp_path / "site/search.json").read_text(encoding="utf-8")
    assert "ZZZ-LINK1" in search
    assert "Numbers put in" not in search
