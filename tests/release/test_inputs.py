"""Device files and tables that the release read still open, and nothing in them is lost."""

import json
import shutil

import pytest
from openpyxl import Workbook

from release.public import HERE, assess_data, assess_file, device, expected, figures, run

DEVICES = expected("devices")
TABLES = expected("tables")
CHAIN = ("stated_mw", "maximum_mw", "duty_cycle", "conducted_mw", "feed_mw", "eirp_mw", "swept_eirp_mw")
FILED = ("figure", "filed", "unit", "rules", "tier", "transmitter", "antenna")


def assess_table(path, **keys):
    file = path.with_name("device.yml")
    file.write_text(json.dumps(device(transmitters=path.name, **keys)))
    return assess_file(file)


def assert_holds(table, transmitters):
    assert figures(assess_table(table)) == pytest.approx(figures(assess_data(device(transmitters=transmitters))))


@pytest.mark.parametrize("file", DEVICES)
def test_a_device_file_opens_whole(file):
    result, wanted = assess_file(HERE / "devices" / file), DEVICES[file]
    assert {key: result[key] for key in wanted["device"]} == wanted["device"]
    assert [each["rules"] for each in result["assessments"]] == wanted["rules"]
    assert [[each[key] for key in FILED] for each in result["filed"]] == wanted.get("filed", [])
    for power, (transmitter, antenna, *chain) in zip(result["powers"], wanted["powers"], strict=True):
        assert (power["transmitter"], power["antenna"]) == (transmitter, antenna)
        assert [power[key] for key in CHAIN[: len(chain)]] == pytest.approx(chain, rel=1e-4)


def test_groups_and_own_separations_arrive():
    result = assess_file(HERE / "devices" / "mast.yml")
    groups = {frozenset(total["radios"]) for total in result["assessments"][0]["sums"]}
    assert {group for group in groups if len(group) > 1} == {frozenset({"link", "Radar"})}
    assert result["own_separation_cm"]["public"] == {"Uplink": 6000}


def test_particulars_reach_the_dossier(tmp_path):
    shown = expected("particulars")
    (tmp_path / "devices").mkdir()
    for file in (*shown, "logo.svg", "implant.yml"):
        shutil.copy(HERE / "devices" / file, tmp_path / "devices")
    run("export", tmp_path / "devices", tmp_path, "--no-pdf", "--no-cache")
    for file, texts in shown.items():
        dossier = (tmp_path / "rf-exposure" / file.partition(".")[0] / "index.md").read_text(encoding="utf-8")
        assert [text for text in texts if text not in dossier.replace("\\", "").replace("\xa0", " ")] == []
    assert not (tmp_path / "rf-exposure" / "implant").exists(), "A draft is not published"


def test_each_kind_of_logo_reaches_the_exhibit(tmp_path):
    def exhibit(**keys):
        (tmp_path / "link.yml").write_text(json.dumps(device(rules="eu", transmitters=TABLES["radios.csv"], **keys)))
        run("pdf", tmp_path / "link.yml", "--output", tmp_path)
        return (tmp_path / "link-exhibit-eu.pdf").read_bytes()

    plain = exhibit()
    assert exhibit() == plain
    for name, content in (expected("logos") | {"logo.svg": (HERE / "devices" / "logo.svg").read_bytes()}).items():
        (tmp_path / name).write_bytes(content)
        assert exhibit(logo=name) != plain


def test_dates_reach_the_dossier(tmp_path):
    dates = [(typed, day) for day, spellings in expected("dates").items() for typed in spellings]
    revisions = [{"revision": f"R{number}", "date": typed} for number, (typed, _) in enumerate(dates)]
    data = device(transmitters=TABLES["radios.csv"], report={"revisions": revisions})
    (tmp_path / "dated.yml").write_text(json.dumps(data))
    run("export", tmp_path / "dated.yml", tmp_path / "out", "--no-pdf", "--no-cache")
    dossier = (tmp_path / "out/rf-exposure/dated/index.md").read_text(encoding="utf-8")
    for day, spellings in expected("dates").items():
        assert dossier.count(day) >= len(spellings)


@pytest.mark.parametrize(("typed", "exit_code"), {"true": 0, "yes": 0, "On": 0, "false": 1, "no": 1, "OFF": 1}.items())
def test_each_way_to_mark_a_draft(tmp_path, typed, exit_code):
    transmitters = "transmitters: [{name: A, frequency: 2450 MHz, eirp: %s}]"
    head = "format: 1\nname: A\nuse: fixed\nseparation: 1 m\n"
    (tmp_path / "weak.yml").write_text(head + transmitters % "1 W")
    (tmp_path / "strong.yml").write_text(f"{head}draft: {typed}\n" + transmitters % "9 kW")
    run("check", tmp_path, "--skip-drafts", exit_code=exit_code)


@pytest.mark.parametrize("case", expected("spellings"), ids=lambda case: case["same"][0])
def test_every_spelling_of_a_quantity(case):
    template = json.dumps(device(transmitters=[{"name": "A", **case["transmitter"]}], **case.get("device", {})))

    def read(text):
        return figures(assess_data(json.loads(template.replace('"X"', json.dumps(text)))))

    first = pytest.approx(read(case["same"][0]))
    assert [text for text in case["same"][1:] if read(text) != first] == []
    assert read(case["other"]) != first


@pytest.mark.parametrize("file", [name for name in TABLES if name != "workbook"])
def test_a_table_opens_whole(tmp_path, file):
    shutil.copy(HERE / "tables" / file, tmp_path)
    assert_holds(tmp_path / file, TABLES[file])


@pytest.mark.parametrize("case", expected("titles"), ids=lambda case: case["titles"][0])
def test_every_title_of_a_column(tmp_path, case):
    def read(title):
        rows = [[*case["row"], title], [*case["row"].values(), case["cell"]]]
        table = tmp_path / "modes.csv"
        table.write_text("\n".join(",".join(f'"{cell}"' for cell in row) for row in rows), encoding="utf-8")
        return figures(assess_table(table, **case.get("device", {})))

    first = pytest.approx(read(case["titles"][0]))
    assert [title for title in case["titles"][1:] if read(title) != first] == []


@pytest.mark.parametrize(
    ("encoding", "line_end"), [("utf-8-sig", "\n"), ("utf-16", "\r\n"), ("cp1252", "\r\n"), ("utf-8", "\r")]
)
def test_encodings_and_line_ends(tmp_path, encoding, line_end):
    for source in (HERE / "devices" / "scanner.yml", HERE / "tables" / "semicolons.csv"):
        (tmp_path / source.name).write_text(source.read_text(encoding="utf-8"), encoding=encoding, newline=line_end)
    assert assess_file(tmp_path / "scanner.yml") == assess_file(HERE / "devices" / "scanner.yml")
    assert_holds(tmp_path / "semicolons.csv", TABLES["semicolons.csv"])


@pytest.mark.parametrize("suffix", ["xlsx", "xlsm"])
def test_a_workbook_opens_whole(tmp_path, suffix):
    workbook = Workbook()
    workbook.active.append(["This sheet holds only prose."])

    modes = workbook.create_sheet("Modes")
    modes.append(["Output power"])
    modes.append(["Mode", "Frequency (MHz)", "Power", "Duty cycle", "Antenna", "Gain (dBi)"])
    modes.append(["Cellular", "699-716", 23, 0.25, "Whip", 3])
    modes.append([None, None, None, None, "Panel", 6])
    modes["C3"].number_format = '0.0" dBm"'
    modes["D3"].number_format = "0%"
    for cells in ("A1:F1", "A3:A4", "B3:B4", "C3:C4", "D3:D4"):
        modes.merge_cells(cells)
    modes.row_dimensions[4].hidden = modes.column_dimensions["D"].hidden = True

    hidden = workbook.create_sheet("More")
    hidden.sheet_state = "hidden"
    for row in (["Name", "Frequency", "EIRP"], [None, "MHz", "mW"], ["Thread", 2440, 8]):
        hidden.append(row)
    hidden.merge_cells("A1:A2")

    workbook.create_sheet("Scratch (ignore)").append([1, 2, 3])
    workbook.save(tmp_path / f"modes.{suffix}")
    assert_holds(tmp_path / f"modes.{suffix}", TABLES["workbook"])
