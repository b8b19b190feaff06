"""The gate for CI. `support.site.device_file` works the distances."""

import json

import pytest

from support.fonts import installed_font
from support.site import EXAMPLES, NEEDS_SAR, TOO_CLOSE, device_file, write_files


def annotations(result):
    return [line for line in result.output.splitlines() if line.lstrip().startswith("::")]


@pytest.mark.parametrize(
    ("keys", "reason"),
    [
        (TOO_CLOSE, "90 cm (36 in) is needed"),
        ({"separation": "89 cm"}, "90 cm (36 in) is needed"),
        ({"use": "mobile", "separation": "19 cm", "power": "1 mW"}, "at least 20 cm (8 in) is needed"),
        (NEEDS_SAR, "needs an evaluation"),
        ({"frequency": "200 GHz"}, "needs an evaluation"),  # 47 CFR 1.1310 ends at 100 GHz.
    ],
)
@pytest.mark.parametrize("flags", ["", "--save saved"])
def test_one_failing_device_fails_the_check(cli, project, keys, reason, flags):
    write_files(project, {"devices/sub/x.yaml": device_file(**keys)})
    result = cli(f"check devices {flags}", 1)
    assert reason in result.stderr
    assert result.stdout.endswith("Devices that pass: 1 of 2.\n")
    assert not annotations(result)


def test_a_file_named_twice_is_checked_once(cli):
    printed = cli("check devices devices/link.yml ./devices").stdout
    assert "link Link Compliant 90 cm (36 in)" in " ".join(printed.split())
    assert "1 of 1" in printed


def test_bad_input_outranks_a_failure_and_comes_all_at_once(cli, project):
    files = {"a.yml": device_file(**TOO_CLOSE), "b.yml": device_file(gain="3"), "sub/LINK.yml": device_file()}
    write_files(project / "devices", files)
    (project / "empty").mkdir()
    errors = cli("check devices empty", 2).stderr
    for part in ("b.yml, line", "is also that of", "empty: No device file is here."):
        assert part in errors


def test_drafts_are_judged_unless_skipped(cli, project):
    write_files(project, {"devices/next.yml": device_file(draft=True, **TOO_CLOSE)})
    assert "next (draft)" in cli("check devices", 1).stdout
    assert "next" not in cli("check devices --skip-drafts").stdout


def test_the_cross_check_names_the_slip_and_does_not_fail(cli, project):
    write_files(project, {"devices/a04600.yml": (EXAMPLES / "a04600.yml").read_bytes()})
    result = cli("check devices", GITHUB_ACTIONS="true")
    row = next(line for line in result.stdout.splitlines() if "1.947 mW" in line)  # As filed.
    assert "Differs, unsafe" in row
    assert "percent was applied to the dBm figure" in row
    (warning,) = annotations(result)
    assert warning.startswith("::warning file=devices/a04600.yml,line=")
    assert "error: devices/a04600.yml, line" in cli("check devices --strict-filed", 1).stderr


@pytest.mark.parametrize(("filed", "code"), [("90 cm", 0), ("120 cm", 0), ("63 cm", 1)])
def test_only_a_difference_on_the_unsafe_side_fails_a_strict_check(cli, project, filed, code):
    write_files(project, {"devices/link.yml": device_file(filed=[{"figure": "distance", "value": filed}])})
    cli("check devices")
    assert cli("check devices --strict-filed", code).stdout.endswith(f"Devices that pass: {1 - code} of 1.\n")


def test_it_says_what_a_build_would_refuse(cli, project):
    write_files(
        project, {"devices/x.yml": device_file(name="雷达"), "devices/y.yml": device_file(name="雷", draft=True)}
    )
    with installed_font(project):
        (warning,) = cli("check devices").stderr.splitlines()
        assert warning.startswith("warning: devices/x.yml, line 2")
        assert "fonts-noto-cjk" in warning
        assert cli("check devices --strict-pdf", 1).stderr == warning.replace("warning", "error", 1) + "\n"
        cli("pdf devices/x.yml", 2)
    with installed_font(project, "雷达"):
        assert cli("check devices --strict-pdf").stderr == ""


def test_against_lists_what_moved(cli, project):
    write_files(project / "devices", {"gone.yml": device_file(), "same.yml": device_file(), "worse.yml": device_file()})
    cli("check devices --save saved")
    assert "No verdict or distance moved." in cli("check devices --against saved").stdout
    (project / "devices/gone.yml").unlink()
    edits = {"link.yml": device_file(gain="7 dBi"), "new.yml": device_file(), "worse.yml": device_file(**TOO_CLOSE)}
    write_files(project / "devices", edits)
    result = cli("check devices --against saved", 1)
    lines = result.stdout.splitlines()
    assert {
        "link: public least distance was 90 cm, is now 64 cm",
        "link: fcc-2021 computed public distance was 89.21 cm, is now 63.15 cm",
        "worse: verdict was compliant, is now not-compliant",
        "new: new device",
        "gone: removed",
    } <= set(lines)
    assert next(line for line in lines if " was " in line).startswith("worse: verdict")
    assert not any(line.startswith("same:") for line in lines)
    assert "removed" not in cli("check devices/link.yml --against saved").stdout


def test_against_follows_an_antennas_own_separation_and_a_stopped_beam(cli, project):
    def write(own, gain):
        mast = {"name": "Mast", "frequency": "2450 MHz", "evaluated": "1 %", "separation": own}
        radar = {"name": "Radar", "frequency": "9400 MHz", "power": "1 W", "gain": gain, "average_gain": "0 dBi"}
        files = {"link.yml": device_file(transmitters=[mast, radar], simultaneous=[["Mast"], ["Radar"]])}
        write_files(project / "devices", files)

    write("300 cm", "20 dBi")
    cli("check devices --save saved")
    write("30 cm", "40 dBi")
    assert {
        "link: public distance from Mast was 300 cm, is now 30 cm",
        "link: distance with the beam stopped was 89.21 cm, is now 892.06 cm",  # √(EIRP / 4π)
    } <= set(cli("check devices --against saved").stdout.splitlines())


def test_against_reads_an_export_or_one_file(cli, project):
    cli("export devices out --no-pdf")
    write_files(project, {"one.json": cli("assess devices/link.yml --json").stdout})
    write_files(project, {"devices/link.yml": device_file(gain="7 dBi")})
    for saved in ("out", "one.json"):
        assert "was 90 cm, is now 64 cm" in cli(f"check devices --against {saved}").stdout


@pytest.mark.parametrize("content", ["", "[]", json.dumps({"id": "link", "verdict": "exempt"}), None])
def test_against_refuses_what_is_no_assessment(cli, project, content):
    write_files(project, {} if content is None else {"saved.json": content})
    assert "rfdossier check --save" in cli("check devices --against saved.json", 2).stderr


def test_against_quotes_the_manual_as_it_is_printed(cli, project):
    write_files(project / "devices", {"worse.yml": device_file()})
    cli("check devices --save saved")
    write_files(project / "devices", {"link.yml": device_file(gain="35 dBi"), "worse.yml": device_file(**TOO_CLOSE)})
    assert {
        "link: public distance in the manual was 90 cm, is now 15.9 m",  # 89.21 cm × 10^(25/20) = 15.86 m
        "worse: public distance in the manual was 90 cm, is now none",
    } <= set(cli("check devices --against saved", 1).stdout.splitlines())
