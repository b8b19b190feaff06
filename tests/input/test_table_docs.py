"""The manual's tables read as it says."""

import re

from click.testing import CliRunner

from rfdossier.cli import main
from rfdossier.reading.tables import remarks
from rfexposure import assess
from rfexposure.review import cross_check
from support.cases import ROOT
from support.input_files import read_table, write

PAGE = (ROOT / "docs" / "tables.md").read_text(encoding="utf-8")
TUTORIAL = (ROOT / "docs" / "tutorial.md").read_text(encoding="utf-8").partition("## Start from a spreadsheet")[2]


def examples(text, language):
    return re.findall(rf"(?ms)^```{language}\n(.*?)^```$", text)


def test_the_example_tables(tmp_path):
    antennas, chains = (read_table(tmp_path, text).device for text in examples(PAGE, "csv"))
    assert [len(each.antennas) for each in antennas.transmitters] == [2, 1]
    assert [each.agrees for each in cross_check(assess(antennas))] == [True] * 3
    assert [len(each.chains) for each in chains.transmitters] == [0, 2]
    assert antennas.remarks == chains.remarks == ()


def test_every_finding_is_described():
    codes = {value for name, value in vars(remarks).items() if name.isupper() and isinstance(value, str)}
    assert set(re.findall(r"^\| `(table-\w+)`", PAGE, re.MULTILINE)) == codes


def test_from_a_spreadsheet_to_a_checked_exhibit(tmp_path, monkeypatch):
    def run(command):
        return CliRunner().invoke(main, command.split()[1:], env={"COLUMNS": "200"}, catch_exceptions=False)

    monkeypatch.chdir(tmp_path)
    (table,), (device,), (cause,) = (examples(TUTORIAL, language) for language in ("csv", "yaml", "text"))
    details, check, exhibits = examples(TUTORIAL, "sh")
    write(tmp_path / "devices/gateway.csv", table)
    write(tmp_path / "devices/gateway.yml", device)
    assert "tune-up power" in run(details).stdout.partition("Max. tune-up power (dBm)")[2].splitlines()[0]
    failed = run(check)
    assert failed.exit_code == 1
    assert re.search(f"Band 4.*Differs, unsafe +{cause.strip()}", failed.stdout)
    write(tmp_path / "devices/gateway.csv", table.replace("0.0629", "0.1255"))
    assert [run(command).exit_code for command in (check, *exhibits.splitlines())] == [0, 0, 0]
    assert sorted(path.suffix for path in tmp_path.rglob("gateway-exhibit-*")) == [".docx", ".docx", ".pdf", ".pdf"]
