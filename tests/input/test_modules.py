"""A host names a module's file."""

import jsonschema
import pytest
import yaml

from rfdossier.reading import read_device
from rfdossier.reading.description import MAX_MODULES
from rfdossier.schema import device_schema
from rfexposure import parse_device
from support.input_files import HEAD, refusal
from support.site import write_files

MODEM = """\
format: 1
name: Modem
use: mobile
modular: true
laboratory: The module maker's laboratory
transmitters:
  - {name: LTE, frequency: 1850-1910 MHz, power: 23 dBm, gain: 3 dBi}
"""


def hosting(*paths):
    return f"{HEAD}transmitters:\n" + "".join(f"  - {{module: {path}, gain: 5 dBi}}\n" for path in paths)


@pytest.fixture
def read(tmp_path):
    def host(files=(), path="../modules/modem.yml"):
        write_files(tmp_path / "project", {"devices/host.yml": hosting(path), "modules/modem.yml": MODEM} | dict(files))
        return read_device(tmp_path / "project/devices/host.yml", tmp_path / "project")

    return host


def test_the_host_has_the_modules_power_and_its_own_antenna(read):
    file = read()
    (transmitter,) = file.device.transmitters
    assert transmitter.power.level == pytest.approx(199.53, abs=0.01)  # 23 dBm
    assert [antenna.gain_dbi for antenna in transmitter.antennas] == [5]
    assert parse_device(file.data, "host") == file.device
    assert "module maker" not in str(file.data)


def test_a_change_to_the_module_or_its_table_reaches_the_host(read):
    module = MODEM.partition("transmitters")[0] + "transmitters: modes.csv\n"
    table = "Name,Frequency (MHz),Power (dBm),Gain (dBi)\nLTE,1850-1910,{},3\n"
    files = [read({"modules/modem.yml": module, "modules/modes.csv": table.format(power)}) for power in (22, 24)]
    assert [path.name for path in files[0].inputs] == ["host.yml", "modem.yml", "modes.csv"]
    further = read({"modules/modem.yml": f"{MODEM}separation: 30 cm\n"})
    assert len({file.fingerprint for file in (*files, read(), further)}) == 4
    assert read({"modules/modem.yml": f"# A comment\n{MODEM}"}).fingerprint == read().fingerprint


def test_a_fault_is_told_once_at_the_modules_own_line(read):
    host = hosting("../modules/modem.yml") + "simultaneous: [[LTE]]\n"
    (problem,) = refusal(read, {"modules/modem.yml": MODEM.replace("23 dBm", "23"), "devices/host.yml": host}).problems
    assert (problem.file.name, problem.line, problem.key) == ("modem.yml", 7, "transmitters[1].power")


@pytest.mark.parametrize(
    ("path", "words"),
    [
        ("gone.yml", "There is no file"),
        ("../../outside.yml", "leaves the project"),
        ("link.yml", "leaves the project"),
        ("host.yml", "a module of itself"),
        ("modes.csv", "not a device file"),
        ("''", ""),
        ("[a.yml]", ""),
    ],
)
def test_a_bad_path_is_told_at_the_hosts_line(read, tmp_path, path, words):
    write_files(tmp_path, {"outside.yml": MODEM, "project/devices/modes.csv": ""})
    (tmp_path / "project/devices/link.yml").symlink_to(tmp_path / "outside.yml")
    (problem,) = refusal(read, path=path).problems
    assert (problem.file.name, problem.line, problem.key) == ("host.yml", 5, "transmitters[1].module")
    assert words in problem.message


def test_a_ring_of_modules_is_refused(read):
    (problem,) = refusal(read, {"modules/modem.yml": hosting("../devices/host.yml")}).problems
    assert (problem.file.name, "a module of itself" in problem.message) == ("modem.yml", True)


def test_modules_of_modules_cannot_multiply_without_end(read):
    files = {f"modules/m{depth}.yml": hosting(*[f"m{depth + 1}.yml"] * 9) for depth in range(12)}
    error = refusal(read, files | {"modules/m12.yml": MODEM}, "../modules/m0.yml")
    assert f"more than {MAX_MODULES}" in str(error)


def test_the_schema_knows_a_hosts_entry():
    validator = jsonschema.Draft7Validator(device_schema())
    host = yaml.safe_load(hosting("../modules/modem.yml"))
    validator.validate(host)
    host["transmitters"][0]["power"] = "30 dBm"  # It is typed once, in the module's file.
    assert not validator.is_valid(host)
