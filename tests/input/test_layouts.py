"""Whole tables, from the files in layouts/.

A case has a `table`, and perhaps keys of the `device`. Either it is refused, with an `error` at a place and with some
words, or it `gives` for each transmitter and antenna the name, the frequency in MHz, and the time-averaged conducted
power and EIRP in dBm. Unless the case says otherwise, each name is one of its `radios` and there are no `findings`.
`agree` and `differ` count its checked results, and `under` has their rule sets and tiers.
"""

import json
from collections import Counter
from itertools import cycle
from pathlib import Path

import pytest
import yaml

from rfexposure import assess
from rfexposure.physics import powers_of
from rfexposure.review import cross_check
from rfexposure.units import parse_band, to_db
from support.input_files import read_yaml, refusal, workbook_of, write

CASES = {
    name: case
    for path in sorted((Path(__file__).parent / "layouts").glob("*.yml"))
    for name, case in yaml.safe_load(path.read_text(encoding="utf-8")).items()
}
READ = [name for name, case in CASES.items() if "error" not in case]


def read(folder, case, suffix=".csv"):
    write(folder / f"table{suffix}", case["table"] if suffix == ".csv" else workbook_of(case["table"], suffix))
    device = {"format": 1, "name": "Device", "use": "mobile", "transmitters": f"table{suffix}"}
    return read_yaml(folder, json.dumps(device | case.get("device", {}))).device


def sources(device):
    for transmitter in device.transmitters:
        for antenna in transmitter.antennas if transmitter.power else ():
            powers = powers_of(transmitter, transmitter.power, antenna)
            yield transmitter.name, transmitter.band, to_db(powers.conducted_mw), to_db(powers.eirp_mw)


@pytest.mark.parametrize("name", READ)
def test_a_table_is_read_as_it_stands(tmp_path, name):
    case = CASES[name]
    device = read(tmp_path, case)
    wanted = [
        (title, parse_band(f"{band} MHz"), *(pytest.approx(level, abs=0.011) for level in levels))
        for title, band, *levels in case.get("gives", [])
    ]
    assert list(sources(device)) == wanted
    assert [each.evaluated.amount for each in device.transmitters if each.evaluated] == case.get("evaluated", [])
    assert len({each.radio for each in device.transmitters}) == case.get("radios", len(device.transmitters))
    assert sorted({code for code, _ in device.remarks}) == case.get("findings", [])
    comparisons = cross_check(assess(device)) if device.filed else ()
    for key, agrees in (("agree", True), ("differ", False)):
        assert Counter(each.filed.figure for each in comparisons if each.agrees == agrees) == case.get(key, {})
    if "under" in case:
        scopes = {f"{each.rules} {each.tier}" for each in device.filed if each.figure not in ("power", "eirp", "erp")}
        assert scopes == set(case["under"])


@pytest.mark.parametrize("name", [name for name in CASES if name not in READ])
def test_a_table_is_refused_at_its_place(tmp_path, name):
    place, words = CASES[name]["error"]
    (problem,) = refusal(read, tmp_path, CASES[name]).problems
    assert problem.place == place
    assert words in str(problem)


@pytest.mark.parametrize(("name", "suffix"), list(zip(READ, cycle([".xlsx", ".xls", ".ods"]))))
def test_a_workbook_gives_the_same(tmp_path, name, suffix):
    as_text, as_workbook = (read(tmp_path, CASES[name], each) for each in (".csv", suffix))
    assert (list(sources(as_workbook)), as_workbook.filed) == (list(sources(as_text)), as_text.filed)
