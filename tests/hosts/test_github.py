"""What `check` tells GitHub Actions. `support.site.device_file` works the distances."""

import re

import pytest
import yaml

from support.cases import ROOT
from support.site import NEEDS_SAR, TOO_CLOSE, device_file, write_files

# The first major version of each action that runs on Node 24, by the actions' release notes.
ON_NODE_24 = {"checkout": 5, "setup-python": 6, "cache": 5, "upload-pages-artifact": 5, "deploy-pages": 5}


@pytest.fixture
def check(cli, project):
    """Runs `check` as a step, and returns its annotations and the rows of its summary."""

    def step(flags, code, **variables):
        summary = project / "summary.md"
        summary.write_text("An earlier command's line\n")
        result = cli(
            f"check devices {flags}", code, GITHUB_ACTIONS="true", GITHUB_STEP_SUMMARY=str(summary), **variables
        )
        lines = summary.read_text(encoding="utf-8").splitlines()
        assert lines[0] == "An earlier command's line"
        rows = [[cell.strip() for cell in line.split("|")[1:-1]] for line in lines if line.startswith("| ")]
        return [line for line in result.output.splitlines() if line.lstrip().startswith("::")], rows[1:]

    return step


def test_each_device_has_one_annotation_and_changed_verdicts_come_first(cli, check, project):
    names = [f"d{number:02}" for number in range(12)]
    files = {f"{name}.yml": device_file(**NEEDS_SAR) for name in names}
    write_files(project / "devices", files | dict.fromkeys(("same.yml", "worse.yml", "gone.yml"), device_file()))
    write_files(project, {"devices/mended.yml": device_file(**TOO_CLOSE)})
    cli("check devices --save saved", 1)
    (project / "devices/gone.yml").unlink()
    edits = {"link.yml": device_file(gain="7 dBi"), "worse.yml": device_file(**TOO_CLOSE), "mended.yml": device_file()}
    write_files(project / "devices", edits)
    annotations, rows = check("--against saved", 1)
    found = [re.match(r"::(\w+) file=devices/(\w+).yml.*?::(.*)", line).groups() for line in annotations]
    assert [(level, name) for level, name, _ in found] == [
        ("error", "worse"),
        ("warning", "mended"),
        *(("error", name) for name in names),
        ("notice", "link"),
    ]
    assert found[0][2].startswith("verdict was compliant, is now not-compliant%0A")
    assert "90 cm (36 in) is needed" in found[0][2]
    assert found[-1][2].startswith("public least distance was 90 cm, is now 64 cm%0A")
    assert [row[0] for row in rows] == ["worse", "mended", *names, "link", "same", "gone"]
    assert rows[-2] == ["same", "Link", "Compliant", "90 cm (36 in)", "Passes", ""]
    assert rows[0][2::2] == ["Not compliant", "Fails"]


def test_an_annotation_gives_file_and_line_from_the_workspace(check, project):
    text = device_file(**TOO_CLOSE)
    write_files(project, {"devices/a,b/x.yml": text})
    (annotation,), _ = check("", 1, GITHUB_WORKSPACE=str(project.parent))
    line = text.splitlines().index("separation: 20 cm") + 1
    assert annotation.startswith(f"::error file={project.name}/devices/a%2Cb/x.yml,line={line},title=RF exposure of x")
    assert "1989.4 %25 of the limit" in annotation  # 100,000 mW / (4π × 400 cm²) = 19.894 mW/cm²


def test_bad_input_has_one_annotation_for_each_file(check, project):
    table = "name,frequency,eirp\nA,2450 MHz,30\nB,2450 MHz,31\n"
    files = {"x.yml": device_file(transmitters="x.csv"), "x.csv": table, "y.yml": device_file(power="3", modle="X")}
    write_files(project / "devices", files)
    (in_table, in_device), rows = check("", 2)
    assert in_table.startswith("::error file=devices/x.csv,line=2,")
    assert in_device.count("%0A") == 1
    assert [row[0] for row in rows] == ["devices/x.csv", "devices/y.yml"]


def test_a_name_gives_the_log_no_command_and_the_summary_no_markup(cli, check, project):
    name = "::warning::A ##[error]B | <b>*C*"
    transmitters = [{"name": name, "frequency": "2450 MHz", "eirp": "100 W"}]
    write_files(project, {"devices/x.yml": device_file(name=name, transmitters=transmitters, **TOO_CLOSE)})
    output = cli("check devices", 1, GITHUB_ACTIONS="true").output
    assert "warning" in output
    assert "::warning" not in output
    assert "##[" not in output
    row = check("", 1)[1][0]
    assert len(row) == 6
    assert not {"<", "*"} & set(row[1])


def test_the_summary_can_be_turned_off_and_cannot_fail_the_check(cli, project):
    cli("check devices", GITHUB_ACTIONS="false", GITHUB_STEP_SUMMARY="summary.md")
    assert not (project / "summary.md").exists()
    assert "cannot be written" in cli("check devices", GITHUB_ACTIONS="true", GITHUB_STEP_SUMMARY="no/where").stderr


def test_every_workflow_uses_actions_that_run_on_node_24():
    documented = re.findall(r"(?ms)^```yaml\n(name: .*?)^```", (ROOT / "docs/publishing.md").read_text("utf-8"))
    workflows = [*documented, *(path.read_text("utf-8") for path in ROOT.glob(".github/workflows/*.yml"))]
    steps = [step for text in workflows for job in yaml.safe_load(text)["jobs"].values() for step in job["steps"]]
    used = {re.fullmatch(r"actions/(.*)@v(\d+)", step["uses"]).groups() for step in steps if "uses" in step}
    assert {name for name, _ in used} == ON_NODE_24.keys()
    assert [(name, major) for name, major in used if int(major) < ON_NODE_24[name]] == []


def test_a_device_with_many_faults_does_not_fill_the_summary(check, project):
    modes = [{"name": f"Mode {number}", "frequency": "2450 MHz", "eirp": "30"} for number in range(40)]
    write_files(project, {"devices/x.yml": device_file(transmitters=modes)})
    _, (row,) = check("", 2)
    assert row[1].split("<br>")[11:] == ["And 29 more, which the log lists."]
