"""What only a workbook has: formats, formulas, merged cells, sheets and packing."""

import datetime
import re
import zipfile
from io import BytesIO

import pytest

from support.input_files import patched, read_table, refusal, workbook

HEADER = ["Mode", "Frequency (MHz)", "Power (dBm)", "Gain (dBi)", "Duty cycle", "Tolerance (dB)"]
ROWS = [HEADER, ["A", 2412, 20, 3], ["B", "699-716", 30, 0.1 + 0.2]]


def read(folder, content):
    return read_table(folder, content, ".xlsx").device.transmitters


def put(reference, value, number_format="General"):
    def change(sheet):
        sheet[reference] = value
        sheet[reference].number_format = number_format

    return change


def formula(reference, saved):
    """A workbook whose formula has `saved` as its attributes and value."""
    content = workbook(ROWS, put(reference, "=1+1"))
    written = re.search(rb"><f>1\+1</f>.*?</c>", zipfile.ZipFile(BytesIO(content)).read("xl/worksheets/sheet1.xml"))[0]
    return patched(content, written, saved.replace(b"><v", b"><f>1+1</f><v") + b"</c>")


def test_same_as_csv(tmp_path):
    text = ",".join(HEADER) + "\nA,2412,20,3\nB,699-716,30,0.3\n"
    assert read(tmp_path, workbook([["Title"], [], *ROWS])) == read_table(tmp_path, text).device.transmitters


@pytest.mark.parametrize(
    ("value", "number_format"), [(0.07, "0%"), (0.07, "0.00 %"), (7, '0"%"'), (7, "0\\%"), ("7%", "@")]
)
def test_percent_is_what_the_cell_shows(tmp_path, value, number_format):
    assert read(tmp_path, workbook(ROWS, put("E2", value, number_format)))[0].duty_cycle == 0.07


def test_format_gives_unit_and_zeros_but_never_rounds(tmp_path):
    assert read(tmp_path, workbook(ROWS, put("C2", 2.04, '0.0 "W"')))[0].power.level == 2040
    assert read(tmp_path, workbook(ROWS, put("A2", 4540, "00000")))[0].name == "04540"


def test_saved_value_of_a_formula(tmp_path):
    assert read(tmp_path, formula("F2", b"><v>2</v>"))[0].tolerance.amount == 2
    assert read(tmp_path, formula("F2", b' t="str"><v></v>'))[0].tolerance.amount == 0
    calculated = patched(formula("C2", b"><v>0</v>"), b'fullCalcOnLoad="1"', b"", "xl/workbook.xml")
    assert read(tmp_path, calculated)[0].power.level == 1


def test_merged_cells_fill_their_range(tmp_path):
    def merge(sheet):
        sheet["F4"] = 2
        for cells in ("A1:F1", "A2:A3", "F4:F5"):
            sheet.merge_cells(cells)

    rows = [
        ["Title"],
        ["Mode", "Frequency", "Power", "Gain", None, "Tolerance"],
        [None, "MHz", "dBm", "dBi", None, "dB"],
    ]
    assert [mode.tolerance.amount for mode in read(tmp_path, workbook(rows + ROWS[1:], merge))] == [2, 2]


def test_every_sheet_and_hidden_row_counts(tmp_path):
    def more(sheet):
        sheet.row_dimensions[2].hidden = True
        sheet.parent.create_sheet("Cover", 0).append(["Prepared for the 2025 filing"])
        sheet.parent.create_sheet("Old (ignore)").append([1, 2, 3])
        hidden = sheet.parent.create_sheet("More")
        hidden.sheet_state = "hidden"
        hidden.append(["EIRP (W)", "Name", "Frequency"])
        hidden.append([1, "C", "5 GHz"])

    assert [mode.name for mode in read(tmp_path, workbook(ROWS, more))] == ["A", "B", "C"]


def test_a_wrong_declared_size_cuts_nothing_off(tmp_path):
    assert len(read(tmp_path, patched(workbook(ROWS), b'ref="A1:F3"', b'ref="A1:B2"'))) == 2


def grown(xml, before=b"</sheetData>"):
    return patched(workbook(ROWS), before, xml + before)


FAULTS = {
    "formula without value": (lambda: workbook(ROWS, put("F2", "=1+1")), "cell F2", "no saved value"),
    "formula never calculated": (lambda: formula("C2", b"><v>0</v>"), "cell C2", "no saved value"),
    "error value": (lambda: workbook(ROWS, put("A3", "#REF!")), "cell A3", "#REF!"),
    "date": (lambda: workbook(ROWS, put("B2", datetime.date(2024, 2, 3), "d-mmm")), "cell B2", "into a date"),
    "bare fraction": (lambda: workbook(ROWS, put("E3", 0.5)), "sheet 'Modes', cell E3", "no unit"),
    "sheet without header": (
        lambda: workbook(ROWS, lambda sheet: sheet.parent.create_sheet("More").append(ROWS[1])),
        "sheet 'More', row 1",
        "(ignore)",
    ),
    "not a workbook": (lambda: b"Mode,Power\n", "", "not a readable"),
    "cut short": (lambda: workbook(ROWS)[:-100], "", "not a readable"),
    "entities": (lambda: grown(b'<!DOCTYPE a [<!ENTITY e "x">]>', b"<worksheet"), "", "not a readable"),
    "unpacked size": (lambda: grown(b" " * 32_000_000), "", "unpacks to over 30 MB"),
    "far row": (lambda: grown(b'<row r="999999999"><c r="A999999999"><v>1</v></c></row>'), "", "rows"),
    "far column": (lambda: workbook(ROWS, put("XFD2", 1)), "", "columns"),
    "huge merge": (
        lambda: patched(
            workbook(ROWS), b"</sheetData>", b'</sheetData><mergeCells><mergeCell ref="A3:XFD1048576"/></mergeCells>'
        ),
        "",
        "cells",
    ),
}


@pytest.mark.parametrize("fault", FAULTS)
def test_fault(tmp_path, fault):
    make, place, cause = FAULTS[fault]
    (problem,) = refusal(read, tmp_path, make()).problems
    assert problem.place.endswith(place)
    assert cause in str(problem)
