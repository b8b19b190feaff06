"""`check` on a long report stays short, and leads with what is unsafe."""

import math

import pytest

from support.site import device_file, write_files

MODES = [(f"Mode {number}", 100 + 17 * number) for number in range(40)]


def density(eirp_mw):
    """OET Bulletin 65, equation 4, at 20 cm."""
    return eirp_mw / (4 * math.pi * 20**2)


@pytest.fixture
def audit(cli, project):
    def lines(printed, command="check"):
        transmitters = [{"name": name, "radio": "A", "frequency": "2450 MHz", "eirp": f"{mw} mW"} for name, mw in MODES]
        filed = [
            {"figure": "density", "transmitter": name, "value": f"{printed(name, mw):.5f} mW/cm2"} for name, mw in MODES
        ]
        write_files(project, {"x.yml": device_file(use="mobile", transmitters=transmitters, filed=filed)})
        return [" ".join(line.split()) for line in cli(f"{command} x.yml").stdout.splitlines()]

    return lines


def test_a_correct_report_takes_one_line(audit):
    lines = audit(lambda _, mw: density(mw))
    assert "Filed figures that agree: 40 of 40." in lines
    assert not [line for line in lines if "Mode" in line]


def test_only_the_differences_are_listed_and_the_unsafe_first(audit):
    lines = audit(lambda name, mw: density(mw) * {"Mode 3": 4, "Mode 31": 0.83}.get(name, 1))
    assert "Filed figures that agree: 38 of 40; on the unsafe side of ours: 1; on the safe side: 1." in lines
    unsafe, safe = (line for line in lines if "Mode" in line)
    assert unsafe.startswith("density, Mode 31 ")
    assert unsafe.endswith("Differs, unsafe")
    assert safe.startswith("density, Mode 3 ")


def test_a_slip_down_a_whole_column_is_told_once_and_assess_has_every_row(audit):
    lines = audit(lambda _, mw: density(mw) / 10**0.215)  # ERP in place of EIRP.
    assert len([line for line in lines if "ERP" in line]) == 1
    assert "And 34 more like these, which rfdossier assess lists." in lines
    assert len([line for line in audit(lambda _, mw: density(mw) / 10**0.215, "assess") if "unsafe" in line]) == 41


def test_five_lines_audit_a_table_as_it_stands(cli, project):
    table = (
        "Mode,Frequency (MHz),Tune-up Power (dBm),Tolerance (dB),Gain (dBi),Distance (cm),Power Density (mW/cm2)\n"
        f"Right,2450,20,0,10,20,{density(1000):.4f}\n"
        f"No gain,2450,20,0,10,20,{density(100):.4f}\n"
    )
    device = "format: 1\nname: Router\nuse: mobile\nrules: [fcc-2021]\ntransmitters: report.csv\n"
    write_files(project, {"x.yml": device, "report.csv": table})
    result = cli("check x.yml --strict-filed", 1)
    assert "gain was left out" in next(line for line in result.stdout.splitlines() if "No gain" in line)
    assert result.stderr.startswith("error: x.yml, line 5: Filed figures on the unsafe side of ours: 1 of 2.")
    lines = [" ".join(line.split()) for line in cli("assess x.yml").stdout.splitlines()]
    assert "column E Gain (dBi) antenna gain" in lines


def test_how_a_modules_doubtful_table_was_read_is_told_for_its_host(cli, project):
    table = "Name,Frequency (MHz),Power (dBm),Tolerance (dB),Gain (dBi)\nA,2450,20,2,3\nB,5500,20,,3\n"
    host = device_file(transmitters=[{"module": "../module.yml"}])
    write_files(project, {"module.yml": device_file(transmitters="t.csv"), "t.csv": table, "devices/link.yml": host})
    assert "t.csv" in cli("check devices").stdout.partition("how doubtful inputs were read")[2]
    assert "table-blank" in cli("assess devices/link.yml --json").stdout
