"""CSV tables, and what the columns and rows of any table mean."""

import pytest

from rfdossier.reading.tables.headers.columns import read_title
from rfexposure import assess
from rfexposure.parse import parse_device
from support.input_files import HEAD, device, read_table, read_yaml, refusal

CLEAN = "Name,Frequency (MHz),Power (dBm),Gain (dBi)\nTélé,2402-2480,20,2.15\nLTE,699-716,30,-3.7\n"
AS_YAML = f"""{HEAD}transmitters:
  - {{name: Télé, frequency: 2402-2480 MHz, power: 20 dBm, gain: 2.15 dBi}}
  - {{name: LTE, frequency: 699-716 MHz, power: 30 dBm, gain: -3.7 dBi}}
"""
HEADER, FIRST, SECOND = CLEAN.splitlines(keepends=True)

SAME = {
    "clean": CLEAN,
    "utf-16 tabs": CLEAN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
    "cp1252 semicolons": CLEAN.replace(",", ";").replace(".", ",").encode("cp1252"),
    "mark and hint": "\ufeffsep=;\r" + CLEAN.replace(",", ";").replace("\n", "\r"),
    "titles and gaps": f"Gateway; rev. 2,,,\nAntenna,Whip,Date,2024\n\n{HEADER},,,\n{FIRST}\n{SECOND}# checked\n",
    "repeated header": HEADER + FIRST + HEADER + SECOND,
    "spare commas": CLEAN.replace("\n", ",,\n"),
    "quoted and spaced": CLEAN.replace("2.15", '"2,15"').replace(",20,", ", ２０\u200b ,"),
    "report titles": "No.,MODE,Band [MHz],Max. tune-up power (dBm),Antenna gain/dBi\n1," + FIRST + "2," + SECOND,
    "antenna as gain": CLEAN.replace("Gain", "Antenna"),
    "snake case": "name,frequency_MHz,power_dBm,gain in dBi\n" + FIRST + SECOND,
    "row of units": "Name,Frequency,Power (dBm),Gain\n,(MHz),dBm,[dBi]\n" + FIRST + SECOND,
    "units in cells": "gain,power,name,frequency\n0 dBd,20 dBm,Télé,2.402–2.48 GHz\n−3.7 dBi,30 dBm,LTE,699-716 MHz",
    "two edges": "Name,Min frequency (MHz),Max frequency (MHz),Power (dBm),Gain (dBi)\n"
    "Télé,2402,2480,20,2.15\nLTE,699,716,30,-3.7",
    "ignored and empty": HEADER.replace("\n", ",Cost (ignore),Loss (dB)\n") + FIRST.replace("\n", ",5,n/a\n") + SECOND,
}


@pytest.mark.parametrize("variant", SAME)
def test_same_result_as_a_clean_file(tmp_path, variant):
    table = read_table(tmp_path, SAME[variant])
    assert table.device == read_yaml(tmp_path, AS_YAML).device == parse_device(table.data, "device")


def transmitters(folder, *lines):
    return read_table(folder, "\n".join(lines)).device.transmitters


def test_a_cells_own_unit_wins_and_nested_keys_have_columns(tmp_path):
    (mode,) = transmitters(
        tmp_path,
        "Name,Frequency (MHz),Power (EIRP) (dBm),Pulse width (µs),PRF (Hz),Area (mm2),On air (%)",
        "Radar,9.3 GHz,2 W,6,300,7 cm2,50",
    )
    assert (mode.band, mode.power[:2], mode.pulse) == ((9300, 9300), ("eirp", 2000), (6e-6, 300))
    assert (mode.antennas[0].area_cm2, mode.on_air) == (7, 0.5)


@pytest.mark.parametrize(
    ("titles", "cells", "power", "tolerance_db"),
    [
        ("Power (dBm),Tune-up (dB)", "22,1.5", "22 dBm", 1.5),
        ("Power (dBm),Tune-up", "22,±1 dB", "22 dBm", 1),
        ("Power (dBm),Tolerance (± dB)", "22,1", "22 dBm", 1),
        ("Power (dBm),Tune-up tolerance (dBm)", "22,±1", "22 dBm", 1),
        ("Power (dBm),Tune-up (dBm)", "22.4,23", "23 dBm", 0),
        ("Tune-up (dBm)", "22±1", "22 dBm", 1),
        ("Power (dBm)", "22 +/- 1", "22 dBm", 1),
        ("Power (dBm),Tune-up tolerance (dBm)", "22.4,22±1", "22 dBm", 1),
        ("Power (dBm),Tolerance (dB),Tune-up (dBm)", "22,1,23", "22 dBm", 1),
        ("Power (dBm),Tolerance (dB),Tune-up (dBm)", "22,1,24", "24 dBm", 0),
        ("Power (dBm),Tolerance (dB),Tune-up (dBm)", "22,2,23", "22 dBm", 2),
        ("Tolerance (dB),Tune-up (dBm)", "1,23", "23 dBm", 1),
    ],
)
def test_tune_up_never_lowers_the_power(tmp_path, titles, cells, power, tolerance_db):
    (mode,) = transmitters(tmp_path, f"Name,Frequency,Gain,{titles}", f"A,1 GHz,0 dBi,{cells}")
    assert (mode.power.typed, mode.tolerance) == (power, (tolerance_db, "dB"))


@pytest.mark.parametrize(
    ("titles", "cells", "name"),
    [
        ("Mode,Band,Frequency", "LTE,12,699-716 MHz", "LTE Band 12"),
        ("Band,Frequency", "LTE B12,699-716 MHz", "LTE B12"),
        ("Band", "LTE B12 (699-716 MHz)", "LTE B12"),
        ("Radio,Band", "LTE,699-716 MHz", "LTE"),
    ],
)
def test_band_is_a_name_or_a_range(tmp_path, titles, cells, name):
    (mode,) = transmitters(tmp_path, f"{titles},EIRP", f"{cells},1 W")
    assert (mode.name, mode.band) == (name, (699, 716))


def test_rows_of_one_name_are_alternative_antennas(tmp_path):
    rows = ["Wi-Fi é,2412,20,Whip,3", "BT,2402,5,,0", "Wi-Fi\u00a0e\u0301,2412,20,,9"]
    wifi, _ = transmitters(tmp_path, "Mode,Frequency (MHz),Power (dBm),Antenna,Gain (dBi)", *rows)
    assert [antenna[:2] for antenna in wifi.antennas] == [("Whip", 3), ("9 dBi", 9)]


def test_rows_of_one_name_are_channels_of_one_radio(tmp_path):
    modes = transmitters(tmp_path, "Mode,Channel,Frequency (MHz),EIRP (mW)", "b,1,2412,10", "b,11,2462,12")
    assert [(mode.name, mode.radio, mode.power.level) for mode in modes] == [
        ("b (channel 1)", "b", 10),
        ("b (channel 11)", "b", 12),
    ]


def test_a_radio_column_settles_rows_of_one_name(tmp_path):
    modes = transmitters(tmp_path, "Radio,Mode,Frequency (MHz),EIRP (W)", "x,n,2412,1", "x,n,5180,1", "y,n,2412,1")
    assert [(mode.name, mode.radio) for mode in modes] == [
        ("n (x, 2412 MHz)", "x"),
        ("n (x, 5180 MHz)", "x"),
        ("n (y, 2412 MHz)", "y"),
    ]


@pytest.mark.parametrize(
    ("note", "tolerance"),
    [
        ("Tune-up tolerance is ±2 dB for all modes", (2, "dB")),
        ("# Tol. +1.5/-2 dB", (1.5, "dB")),
        ("Note: tolerance -2/+1 dB", (1, "dB")),
        ("Tolerance: 2", (2, "dB")),
        ("# tolerance - 2dB", (2, "dB")),
        ("# add 1.5 dB for tune-up", (1.5, "dB")),
        ("# All powers +/- 2 dB", (2, "dB")),
        ("Powers do not include the tolerance of 10 %.", (10, "%")),
        ("# Tolerance: 1 dB for Wi-Fi; 2 dB for LTE", (2, "dB")),
        ("# Tolerance of 1 dB for Wi-Fi and 2 dB for LTE", (2, "dB")),
        ("# Cable loss 1 dB and 2 dB tolerance", (2, "dB")),
        ("# Tune-up tolerance ±1 dBm", (1, "dB")),
        ("# Tune-up limit: target +2 dB", (2, "dB")),
        ("# Units may be up to 2 dB higher", (2, "dB")),
        ("# Power includes cable loss, and has a tolerance of 2 dB", (2, "dB")),
        ("# Tolérance : ± 1,5 dB", (1.5, "dB")),
        ("# The 2 dB tolerance is included", (0, "dB")),
        ("Note: units may exceed the listed power by up to 2 dB.", (2, "dB")),
        ("Note: the most is 120% of the rated power.", (20, "%")),
        ("注：功率公差±2dB", (2, "dB")),
        ("Note: the powers include the tune-up tolerance of 2 dB.", (0, "dB")),
        ("Note: measurement uncertainty ±1.5 dB.", (0, "dB")),
        ("Note: frequency tolerance ±20 ppm.", (0, "dB")),
        ("Note 2: see the tune-up procedure in annex 3.", (0, "dB")),
    ],
)
@pytest.mark.parametrize("is_above", [True, False])
def test_a_tolerance_in_a_note_is_applied(tmp_path, note, tolerance, is_above):
    read = read_table(tmp_path, f"{note}\n{CLEAN}" if is_above else f"{CLEAN}{note}\n").device
    assert {mode.tolerance for mode in read.transmitters} == {tolerance}
    assert ("table-tolerance" in dict(read.remarks)) == bool(tolerance[0])


@pytest.mark.parametrize(
    ("title", "key", "unit"),
    [
        ("Avg. Power Max (dBm)", "power", "dBm"),
        ("MAXIMUM CONDUCTED OUTPUT POWER [mW]", "power", "mW"),
        ("Outputpower/W", "power", "W"),
        ("Max. output (㏈m)", "power", "dBm"),
        ("Max. power including tune-up tolerance (dBm)", "tune_up", "dBm"),
        ("Tune up\nupper limit (dBm)", "tune_up", "dBm"),
        ("Power without tolerance (dBm)", "power", "dBm"),
        ("Tune-up e.i.r.p. (W)", "eirp", "W"),
        ("Frequenc\ny (MHz)", "frequency", "MHz"),
        ("Tx Freq. (GHz)¹", "frequency", "GHz"),
        ("Peak Antenna Gain (linear)", "gain", "numeric"),
        ("Pd (mW / cm 2)", "density", "mW / cm 2"),
        ("Limit of Power Density (S) (mW/cm2)", "limit", "mW/cm2"),
        ("MPE distance (cm)", "distance", "cm"),
        ("Min. test separation distance (mm)", "at", "mm"),
        ("Max. allowable antenna gain (dBi)", "max_gain", "dBi"),
        ("Azimuth beamwidth (°)", "beamwidth", "°"),
        ("Min. elevation (deg)", "elevation", "deg"),
        ("Power W/tolerance (dBm)", "tune_up", "dBm"),
        ("Field strength (dBuV/m@3m)", "field_strength", "dBuV/m"),
        ("空中線電力 [mW]", "power", "mW"),
        ("Ratio", "ratio", ""),
        ("Antenna height (m)", "height", "m"),
    ],
)
def test_a_title_is_read_by_its_words(title, key, unit):
    assert read_title(title)[:2] == (key, unit)


@pytest.mark.parametrize(
    "title",
    [
        "Power after amplifier (dBm)",
        "Power (dB)",
        "Power spectral density (dBm/MHz)",
        "Peak to average ratio (dB)",
        "Correction factor (dB)",
        "PA gain (dB)",
        "Measured SAR (W/kg)",
        "Measured power density (mW/cm2)",
        "Power x 2 (dBm)",
        "Maximum allowed power (dBm)",
    ],
)
def test_a_title_that_could_hide_power_is_not_guessed(title):
    assert read_title(title) is None


@pytest.mark.parametrize(
    ("name", "encoding", "called"),
    [
        ("内置天线", "gbk", "GBK"),
        ("主", "gbk", "GBK"),
        ("厉衬矮逞", "gbk", "GBK"),
        ("陶瓷贴片", "gbk", "GBK"),
        ("內置天線", "big5", "Big5"),
        ("内蔵アンテナ", "shift_jis", "Shift-JIS"),
        ("本体", "shift_jis", "Shift-JIS"),
        ("内蔵アンテナ", "euc_jp", "EUC-JP"),
        ("내장 안테나", "euc_kr", "EUC-KR"),
        ("L’émetteur à 90° « Été » ±µ", "cp1252", None),
        ("Größe Ø 5 – Süd", "cp1252", None),
    ],
)
def test_a_code_page_is_read_and_named(tmp_path, name, encoding, called):
    read = read_table(tmp_path, CLEAN.replace("Télé", name).encode(encoding)).device
    assert read.transmitters[0].name == name
    assert [f"read as {called}" in message for _, message in read.remarks] == [True] * bool(called)


def test_the_account_of_the_columns(tmp_path):
    file = read_table(
        tmp_path,
        "No.,Mode,Band (MHz),Power (dBm),Power (mW),Ant 1 gain (dBi),R (cm),ISED limit (W/m2),Margin (dB)\n"
        "1,Link,902-928,20,100,3,20,2.74,8",
    )
    assert file.columns[3][:2] == ("column D", "Power (dBm)")
    assert [column.meaning for column in file.columns] == [
        "not used",
        "name",
        "frequency",
        "conducted power",
        "conducted power, compared with the power taken",
        "antenna gain of Ant 1",
        "distance of the row's results",
        "limit: checked under ised-6, public",
        "not used",
    ]


def test_many_cells_of_one_doubt_make_one_finding(tmp_path):
    rows = "".join(f"M{number},915,20,\n" for number in range(9))
    ((code, message),) = read_table(tmp_path, f"Mode,MHz,EIRP (dBm),Tol (dB)\nA,915,20,2\n{rows}").device.remarks
    assert code == "table-blank"
    assert message.startswith("table.csv, line 3, column D: ")
    assert message.endswith("line 6, column D and 5 more.")


def test_every_key_of_a_transmitter_has_a_column(tmp_path):
    columns = {
        "Name": ("Panel", "Dish", "Reader", "Phone"),
        "Band": ("n77", "-", "-", "-"),
        "Frequency": ("-", "14.25 GHz", "125 kHz", "-"),
        "Power": ("-5 ± 1 dBm", "2 W", "-", "-"),
        "Field strength (dBµA/m)": ("-", "-", "-10", "-"),
        "Measured at": ("-", "-", "10 m", "-"),
        "Gain": ("2.0 numeric", "43 dBi", "-", "-"),
        "Chains": ("4", "-", "-", "-"),
        "Streams": ("2", "-", "-", "-"),
        "EIRP limit": ("30 dBm", "-", "-", "-"),
        "ERP limit": ("-", "1 kW", "-", "-"),
        "Modulation": ("QAM", "-", "-", "-"),
        "Length": ("1.3 m", "-", "-", "-"),
        "Beamwidth": ("65 deg", "-", "-", "-"),
        "Diameter": ("-", "1.2 m", "-", "-"),
        "Feed diameter": ("-", "7 cm", "-", "-"),
        "Height": ("-", "1.6 m", "-", "-"),
        "Elevation": ("-", "20 deg", "-", "-"),
        "Evaluated": ("-", "-", "-", "0.05 W/kg"),
        "Evaluated as": ("-", "-", "-", "whole-body"),
    }
    rows = list(zip(*columns.values(), strict=True))
    keys = [title.partition(" (")[0].lower().replace(" ", "_") for title in columns]
    listed = [{key: cell for key, cell in zip(keys, row, strict=True) if cell != "-"} for row in rows]
    listed[0] |= {"power": "-5 dBm", "tolerance": "1 dB"}
    listed[2]["field_strength"] = "-10 dBμA/m"
    assert transmitters(tmp_path, *map(",".join, [columns, *rows])) == parse_device(device(*listed), "id").transmitters


def with_column(title, first, second=""):
    return f"{HEADER.strip()},{title}\n{FIRST.strip()},{first}\n{SECOND.strip()},{second}\n"


@pytest.mark.parametrize(
    ("content", "place", "cause"),
    [
        (with_column("Colour", "7"), "line 1, column E", "Unknown column 'Colour'"),
        (with_column("Power back-off (dB)", "3"), "line 1, column E", "Unknown column"),
        (with_column("Power (dBm)", "3"), "line 1, column E", "both give 'power'"),
        ("Radio,Note,Comment,MHz,Level\nBT,a,b,2402,8\n" + CLEAN, "line 1", "no column of power"),
        (CLEAN.replace("Gain", "Gian"), "line 1, column D", "Did you mean 'gain'"),
        (with_column("", "1"), "line 2, column E", "no title"),
        (with_column("Tune-up", "1", "-"), "line 2, column E", "no unit"),
        (with_column("Loss (dB)", "", "").replace("2.15", "2,15"), "line 2", "has 6 cells"),
        (with_column("Source", '"open', 'shut"'), "line 2", "takes in the rows below"),
        (CLEAN.replace("LTE", '"LTE'), "line 3", "not valid CSV"),
        (CLEAN.replace(",30,", ",,"), "line 3, column C", "no power"),
        (CLEAN.replace("-3.7", "high"), "line 3, column D", "'high'"),
        (CLEAN.replace("Télé", ""), "line 2, column A", "no name"),
        (CLEAN.replace("Power (dBm)", "Loss (dB)"), "line 1", "no column of power"),
        (CLEAN + SECOND, "line 4, column A", "given twice"),
        (CLEAN + SECOND.replace("30", "31"), "line 4, column A", "given twice"),
        (f"{HEADER}A,2412,20,1\nA,2412,20,x\n", "line 3, column D", "'x'"),
        (FIRST + HEADER + SECOND, "line 1", "above the header"),
        ("Mode,Band,EIRP\nn,UHF,1 W", "line 2, column B", "not its frequencies"),
        ("Name;Frequency (MHz);EIRP (mW)\nA;915;1.500", "line 2, column C", "may mark thousands"),
        ("Name;Frequency (MHz);EIRP (W)\nA;915;1,500", "line 2, column C", "ambiguous"),
        ("NAME,FREQUENCY (MHZ),EIRP (MW)\nA,915,100", "line 2, column C", "M means mega"),
        (FIRST + SECOND, "line 1", "no header"),
        (HEADER, "", "no transmitters"),
        (HEADER + FIRST * 10_000, "", "over 10000 rows"),
    ],
    ids=lambda value: value[-24:],
)
def test_fault_is_named_at_its_cell(tmp_path, content, place, cause):
    (problem,) = refusal(read_table, tmp_path, content).problems
    assert (problem.file.name, problem.place) == ("table.csv", place)
    assert cause in str(problem)


def test_faults_of_the_device_file_and_its_table_come_together(tmp_path):
    table = CLEAN.replace("2.15", "x") + "Lone,TBD\n"
    error = refusal(read_table, tmp_path, table, more="tier: all\nsimultaneous: [[Lone]]")
    assert {(problem.file.name, problem.line) for problem in error.problems} == {
        ("device.yml", 5),
        ("table.csv", 2),
        ("table.csv", 4),
    }


def test_a_second_table_in_one_sheet_does_not_hide_the_first(tmp_path):
    modes = transmitters(tmp_path, "Name,Evaluated", "BT,2 %", "", CLEAN)
    assert [mode.name for mode in modes] == ["BT", "Télé", "LTE"]


def test_a_flood_of_errors_is_cut_short(tmp_path):
    *listed, last = refusal(read_table, tmp_path, HEADER + ",1,2\n" * 1000).problems
    assert (len(listed), last.message) == (200, "There are more than 200 errors.")


def test_other_kinds_of_file(tmp_path):
    assert "Save it as .csv or .xlsx" in str(refusal(read_table, tmp_path, CLEAN, ".pdf"))
    assert "There is no file" in str(refusal(read_yaml, tmp_path, f"{HEAD}transmitters: absent.csv"))


@pytest.mark.parametrize(
    ("power", "row", "mark", "plain"),
    [
        ("Tune-up tolerance", "{},LTE,1900,30±1,,", "*", ""),
        ("Tune-up tolerance", "{},LTE,1900,30,Yagi,16", "2.", "2"),
        ("Power", "{},,,,Yagi,16", "(2)", "2"),
        ("Power", "{},,5500,,,", "2.", "2"),
        ("Power", ",,,,{}Yagi,16", "*", ""),
        ("Power", ",,,,{},16", "#2", "Yagi"),
        ("Power", "{},LTE,1900,ditto,,", "†", ""),
    ],
)
def test_a_row_that_starts_like_a_footnote_is_not_lost(tmp_path, power, row, mark, plain):
    lines = (f"No.,Mode,Frequency (MHz),{power} (dBm),Antenna,Gain (dBi)", "1,WLAN,2440,25,PCB,2")

    def figures(start):
        found = transmitters(tmp_path, *lines, row.format(start))
        return [(each.band, each.power, antenna.gain_dbi) for each in found for antenna in each.antennas]

    assert figures(mark) == figures(plain)
    assert len(figures(mark)) == 2


@pytest.mark.parametrize(
    ("noted", "own", "power"),
    [("26 dBm", "20", "26 dBm"), ("20±1 dBm", "19", "20 dBm"), ("26 dBm", "26", "26 dBm"), ("26 dBm", "27", "27 dBm")],
)
def test_a_tune_up_power_in_a_note_raises_a_lower_one_in_a_column(tmp_path, noted, own, power):
    table = f"Mode,Frequency (MHz),Tune-up (dBm),Gain (dBi)\nWLAN,2440,{own},2\nNote: the tune-up power is {noted}.\n"
    read = read_table(tmp_path, table)
    assert read.data["transmitters"][0]["power"] == power
    assert ("table-tolerance" in dict(read.device.remarks)) == (power != f"{own} dBm")


def test_chains_that_are_counted_but_not_listed_are_like_the_strongest(tmp_path):
    header = "Mode,Frequency (MHz),Chains,Ant 1 power (dBm),Ant 2 power (dBm),Gain (dBi)\n"
    device = read_table(tmp_path, header + "MIMO,5180,4,17,20,0\n").device
    # In phase: (√50.12 + 3 × √100)² mW.
    assert assess(device).sources[0].powers.eirp_mw == pytest.approx(1374.9, rel=1e-4)
    assert any(code == "table-chains" and "4 chains" in message for code, message in device.remarks)
    assert len(read_table(tmp_path, header + "MIMO,5180,2,17,20,0\n").device.transmitters[0].chains) == 2
