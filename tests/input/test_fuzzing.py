"""Seeded fuzzing: any input gives a result or a clear error, never a traceback."""

import copy
import json
import math
import random
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal
from itertools import pairwise

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from rfdossier.reading import InputError
from rfexposure import units
from rfexposure.parse import DeviceError, parse_device
from rfexposure.parse.dates import parse_date
from rfexposure.parse.keys import DEVICE, TRANSMITTER
from rfexposure.physics import powers_of
from rfexposure.units.dimensions import SPELLINGS
from support.input_files import DEVICE_YAML, device, radio, read_table, read_yaml, workbook_of

seeded = settings(
    derandomize=True, database=None, deadline=None, max_examples=200, suppress_health_check=list(HealthCheck)
)

PARSERS = [getattr(units, name) for name in units.__all__ if name.startswith("parse_")] + [parse_date]
PIECES = [*"0159.,-+±/e '−²", "000", "99", "2023", "to", "nan", "may", "MW"]
numbers = st.lists(st.sampled_from(PIECES), max_size=7).map("".join) | st.floats().map(str)
quantities = st.builds("{} {}".format, numbers, st.sampled_from(["", *sorted(SPELLINGS)]))
texts = quantities | st.text(max_size=12)
keys = st.sampled_from([*DEVICE.keys, *TRANSMITTER.keys]) | st.text(max_size=3) | st.integers()
values = st.recursive(
    texts | st.none() | st.booleans() | st.integers() | st.floats() | st.dates() | st.binary(max_size=2),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(keys, inner, max_size=3),
    max_leaves=5,
)

RICH = device(
    radio(pulse={"width": "1 us", "rate": "1 kHz"}, on_air={"transmit": "1 min", "receive": "1 min"}, radio="a"),
    radio(name="B", gain=None, antennas=[{"name": "x", "gain": "1 dBi"}, {"name": "y", "gain": "2 dBi"}]),
    {"name": "C", "evaluated": "1 %", "coil": {"turns": "1", "current": "1 A", "size": "1 cm", "shape": "other"}},
    rules=["eu"],
    separation="1 m",
    simultaneous=[["a", "B"]],
    applicant={"name": "Acme", "designations": ["1"]},
    report={"date": "2023-04-03", "revisions": [{"revision": "A"}], "equipment": [{"name": "Meter"}]},
    filed=[{"figure": "eirp", "value": "1 W", "transmitter": "B", "antenna": "x", "rules": "eu"}],
)
TABLE = [
    ["Mode", "Band", "Power (dBm)", "Tune-up (dBm)", "Tolerance (dB)", "Antenna", "Gain (dBi)"],
    ["A", "2412 MHz", "20", "22", "1", "x", "3"],
    ["A", "2412 MHz", "20", "22", "1", "y", "5"],
    ["A", "2462 MHz", "20", "22", "1", "x", "3"],
]
CELLS = [
    "",
    "#",
    "-",
    "±1",
    "22±1",
    "5 GHz",
    "Name",
    "Radio",
    "Channel",
    "EIRP",
    "On air",
    "Pulse width",
    "Fmin",
    "dBm",
]


def slots(value):
    """Every container in the data, with each of its keys."""
    for key in value if isinstance(value, dict) else range(len(value)):
        yield value, key
        if isinstance(value[key], dict | list):
            yield from slots(value[key])


def assert_clear(problems):
    assert problems
    assert all(problem.message and problem.remedy and str(problem) for problem in problems)


def assert_read_or_refused(read, *arguments):
    try:
        file = read(*arguments)
    except InputError as error:
        assert_clear(error.problems)
    else:
        again = parse_device(json.loads(json.dumps(file.data)), "device")
        assert replace(again, remarks=()) == replace(file.device, remarks=())


@settings(seeded, max_examples=600)
@given(texts)
def test_any_text_is_a_finite_quantity_or_an_error(text):
    for parse in PARSERS:
        try:
            result = parse(text)
        except units.EntryError as error:
            assert_clear([error])
        else:
            parts = result if isinstance(result, tuple) else [result]
            assert all(isinstance(part, str) or math.isfinite(part) for part in parts)


@seeded
@given(st.decimals("0.01", "99999", places=4))
def test_the_choice_of_unit_changes_nothing(number):
    assert units.parse_power_mw(f"{number} W") == float(number * 1000)
    assert units.parse_length_cm(f"{number} mm") == float(number / 10)
    assert units.parse_length_cm(f"{number} in".replace(".", ",")) == float(number * Decimal("2.54"))
    assert units.parse_band(f"{number} kHz") == units.parse_band(f"{number / 1000} MHz")


@pytest.mark.parametrize("wrong", [None, "", "x", [], {}, [None], [[]], [{}], {"x": "y"}, 10**5000], ids=lambda _: "")
def test_each_value_replaced_in_turn(wrong):
    refused = 0
    for index in range(len(list(slots(RICH)))):
        data = copy.deepcopy(RICH)
        container, key = list(slots(data))[index]
        container[key] = wrong
        try:
            parse_device(data, "device")
        except DeviceError as error:
            assert_clear(error.problems)
            refused += 1
    assert refused > 30


@seeded
@given(st.lists(st.tuples(st.integers(0, 999), st.none() | keys, values), min_size=1, max_size=3))
def test_any_changed_device_is_parsed_or_refused(changes):
    data = copy.deepcopy(RICH)
    for index, new_key, value in changes:
        places = list(slots(data))
        container, key = places[index % len(places)]
        container[new_key if isinstance(container, dict) and new_key is not None else key] = copy.deepcopy(value)
    try:
        parsed = parse_device(data, "device")
    except DeviceError as error:
        assert_clear(error.problems)
    else:
        assert {mode.radio for mode in parsed.transmitters} == {name for group in parsed.simultaneous for name in group}


def splices(pieces):
    return st.lists(st.tuples(st.integers(0, 9999), st.integers(0, 4), pieces), min_size=1, max_size=3)


def spliced(content, changes):
    for position, length, piece in changes:
        start = position % (len(content) + 1)
        content = content[:start] + piece + content[start + length :]
    return content


SYNTAX = st.sampled_from([*(bytes([byte]) for byte in b"\n\t\"'[]{},;:-#?|%!"), b"&a ", b"*a", b"<<: ", b"---\n"])


@seeded
@given(splices(SYNTAX | st.binary(max_size=3)))
def test_any_damaged_file_is_read_or_refused(tmp_path, changes):
    assert_read_or_refused(read_yaml, tmp_path, spliced(DEVICE_YAML.encode(), changes))
    assert_read_or_refused(read_table, tmp_path, spliced("\n".join(map(",".join, TABLE)).encode(), changes))


@pytest.mark.parametrize("suffix", [".xlsx", ".xls", ".ods"])
@settings(seeded, max_examples=30)
@given(splices(st.binary(max_size=3)))
def test_any_damaged_workbook_is_read_or_refused(tmp_path, suffix, changes):
    content = workbook_of("\n".join(map(",".join, TABLE)), suffix)
    assert_read_or_refused(read_table, tmp_path, spliced(content, changes), suffix)


@settings(seeded, max_examples=400)
@given(st.lists(st.tuples(st.integers(0, 3), st.integers(0, 6), st.sampled_from(CELLS) | quantities), max_size=4))
def test_any_changed_table_is_read_or_refused(tmp_path, changes):
    rows = copy.deepcopy(TABLE)
    for row, column, text in changes:
        rows[row][column] = text
    assert_read_or_refused(read_table, tmp_path, "\n".join(map("\t".join, rows)))


LABORATORY = {
    "Radio": ["Cellular", "Wi-Fi"],
    "Mode": ["LTE", "LTE-M", "802.11n MIMO"],
    "Frequency (MHz)": ["700", "750", "2412"],
    "Measured (dBm)": ["20", "23"],
    "Tolerance (dB)": ["1", "2"],
    "Tune-up (dBm)": ["23", "26"],
    "Antenna": ["Ant 1", "Ant 2", "Whip"],
    "Gain (dBi)": ["-2", "6"],
    "Duty cycle (%)": ["10", "50"],
    "Loss (dB)": ["1", "3"],
}


def exposure_mw(folder, rows):
    """The EIRP of each radio's strongest mode, summed."""
    strongest = {}
    for mode in read_table(folder, "\n".join(map(",".join, rows))).device.transmitters:
        levels = (powers_of(mode, mode.power, antenna).eirp_mw for antenna in mode.antennas)
        strongest[mode.radio] = max(strongest.get(mode.radio, 0), *levels)
    return sum(strongest.values())


def test_saving_merged_cells_as_csv_never_lowers_the_exposure(tmp_path):
    """A merged cell comes out as one value with empty cells below it."""
    chance, compared = random.Random(7), 0
    for _ in range(250):
        needed = ("Mode", "Frequency (MHz)", "Measured (dBm)", "Gain (dBi)")
        titles = [title for title in LABORATORY if title in needed or chance.random() < 0.5]
        rows = [[chance.choice(LABORATORY[title]) for title in titles] for _ in range(3)]
        emptied = [
            ["" if cell == over and chance.random() < 0.7 else cell for cell, over in zip(row, above, strict=True)]
            for above, row in pairwise([titles, *rows])
        ]
        if any(sum(map(bool, row)) == 1 for row in emptied):
            continue  # Such a row may be a heading, and a finding says so.
        with suppress(InputError):
            whole_mw, saved_mw = (exposure_mw(tmp_path, [titles, *each]) for each in (rows, emptied))
            assert saved_mw >= whole_mw * (1 - 1e-9), "\n".join(map(",".join, [titles, *rows, [], *emptied]))
            compared += 1
    assert compared > 150
