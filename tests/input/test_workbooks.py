"""What only a workbook has: formats, formulas, merged cells, sheets and packing."""

import datetime
import re
import zipfile
from io import BytesIO

import pytest
import xlwt
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.comments import Comment

from support.input_files import old_workbook, open_cell, open_workbook, patched, read_table, refusal, workbook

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


def test_the_strict_form(tmp_path):
    file = BytesIO()
    content = workbook(ROWS, put("E2", 0.07, "0%"))
    with zipfile.ZipFile(BytesIO(content)) as usual, zipfile.ZipFile(file, "w") as strict:
        for name in usual.namelist():
            part = usual.read(name).replace(b"<workbook ", b'<workbook conformance="strict" ')
            kinds = rb"http://schemas.openxmlformats.org/(spreadsheetml|officeDocument|drawingml)/2006/"
            strict.writestr(name, re.sub(kinds, rb"http://purl.oclc.org/ooxml/\1/", part))
    assert read(tmp_path, file.getvalue()) == read(tmp_path, content)


MERGED = {
    ".xls": lambda: old_workbook(
        [HEADER, ["A", 2412, (2, '0.0" W"'), 3, (0.07, "0%"), 2], ["B", 700, 30, 3]],
        lambda sheet: sheet.merge(1, 2, 4, 4),
    ),
    ".ods": lambda: open_workbook(
        [
            HEADER,
            [
                "A",
                2412,
                open_cell("2.0 W", 2),
                3,
                open_cell("7%", 0.07, "percentage", 'table:number-rows-spanned="2"'),
                2,
            ],
            [
                "B",
                700,
                30,
                3,
                "<table:covered-table-cell/>",
                '<table:table-cell table:number-columns-repeated="16000"/>',
            ],
        ],
        '<table:table-row table:number-rows-repeated="1000000"><table:table-cell/></table:table-row>',
    ),
}


@pytest.mark.parametrize("suffix", MERGED)
@pytest.mark.parametrize("is_renamed", [False, True])
def test_other_workbooks_keep_formats_and_merged_cells(tmp_path, suffix, is_renamed):
    modes = read_table(tmp_path, MERGED[suffix](), ".xlsx" if is_renamed else suffix).device.transmitters
    assert [(mode.power.level, mode.duty_cycle) for mode in modes] == [(2000, 0.07), (1000, 0.07)]


def test_a_merged_header_of_three_rows_and_a_merged_total(tmp_path):
    def merge(sheet):
        for cells in ("A1:A3", "B1:B3", "C1:C3", "D1:F1", "D2:E2", "F2:F3", "A5:E5"):
            sheet.merge_cells(cells)

    rows = [
        ["Mode", "Frequency (MHz)", "EIRP (mW)", "Level at the compliance boundary of 0.2 m"],
        [None, None, None, "Power density (W/m2)", None, "Ratio"],
        [None, None, None, "Result", "Limit"],
        ["A", 2412, 1000, 1.99, 10, 0.199],
        ["Sum of ratios", None, None, None, None, 0.199],
    ]
    filed = read_table(tmp_path, workbook(rows, merge), ".xlsx").device.filed
    assert [each.figure for each in filed] == ["density", "limit", "ratio", "total"]


def test_a_result_is_filed_as_its_cell_shows_it(tmp_path):
    rows = [["Mode", "Frequency (MHz)", "EIRP (mW)", "Density at 20 cm (mW/cm2)"], ["A", 2412, 100]]
    for number_format, shown in (("0.000", (0.02, 3)), ("General", (0.0198944, 7))):
        content = workbook(rows, put("D2", 0.0198943678864869, number_format))
        (filed,) = read_table(tmp_path, content, ".xlsx").device.filed
        assert (filed.number, filed.decimals) == shown


def test_a_result_with_an_error_does_not_stop_the_reading(tmp_path):
    rows = [["Mode", "Frequency (MHz)", "EIRP (mW)", "Ratio"], ["A", 2412, 100, "#DIV/0!"]]
    device = read_table(tmp_path, workbook(rows), ".xlsx").device
    assert (device.filed, list(dict(device.remarks))) == ((), ["table-unused"])


def with_sheet(name, *rows):
    def add(sheet):
        other = sheet.parent.create_sheet(name)
        for row in rows:
            other.append(row)

    return workbook(ROWS, add)


@pytest.mark.parametrize(
    "sheet",
    [
        (
            "History",
            ["Rev", "Date", "Description"],
            [1, datetime.date(2024, 3, 1), "First issue"],
            [2, "2024-04-01", 3],
        ),
        ("Sheet2", ["Version", "Issued", "Pages"], [1, 2024, 12]),
        (
            "FCC",
            ["Frequency range (MHz)", "E (V/m)", "H (A/m)", "Power density (mW/cm2)"],
            ["30-300", 27.5, 0.073, 0.2],
        ),
        ("Limits", ["MHz", "5 mm", "10 mm"], [2450, "4 mW", "7 mW"]),
        ("Cover", ["Model", "X-1"], ["Frequency", "2412-2462 MHz"], ["Max power", "20 dBm"]),
        ("Antennas", ["Antenna", "Type", "Gain (dBi)"], [1, "Chip", 3]),
    ],
    ids=lambda sheet: sheet[0],
)
def test_a_sheet_of_something_else_is_passed_over(tmp_path, sheet):
    file = read_table(tmp_path, with_sheet(*sheet), ".xlsx")
    assert file.device.transmitters == read(tmp_path, workbook(ROWS))
    assert (file.columns[-1].place, file.columns[-1].meaning) == (f"sheet {sheet[0]!r}, row 1", "not used")


def test_what_another_sheet_adds_to_the_exposure_counts(tmp_path):
    assert [mode.tolerance.amount for mode in read(tmp_path, with_sheet("Notes", ["Tolerance", "2 dB"]))] == [2, 2]
    modes = read(tmp_path, with_sheet("Antennas", ["Antenna", "Gain (dBi)"], ["Yagi", 9]))
    assert [mode.antennas[0].gain_dbi for mode in modes] == [9, 9]


def test_the_same_mode_on_a_second_sheet(tmp_path):
    """It is another module, unless the sheet is another country's."""
    assert len({mode.radio for mode in read(tmp_path, with_sheet("Module B", *ROWS))}) == 4
    assert len({mode.radio for mode in read(tmp_path, with_sheet("ISED", *ROWS))}) == 2


def grown(xml, before=b"</sheetData>"):
    return patched(workbook(ROWS), before, xml + before)


FAULTS = {
    "formula without value": (lambda: workbook(ROWS, put("F2", "=1+1")), "cell F2", "no saved value"),
    "formula never calculated": (lambda: formula("C2", b"><v>0</v>"), "cell C2", "no saved value"),
    "error value": (lambda: workbook(ROWS, put("A3", "#REF!")), "cell A3", "#REF!"),
    "date": (lambda: workbook(ROWS, put("B2", datetime.date(2024, 2, 3), "d-mmm")), "cell B2", "into a date"),
    "bare figure": (lambda: workbook(ROWS, put("E3", 4)), "sheet 'Modes', cell E3", "no unit"),
    "sheet without header": (
        lambda: workbook(ROWS, lambda sheet: sheet.parent.create_sheet("More").append(ROWS[1])),
        "sheet 'More', row 1",
        "(ignore)",
    ),
    "transmitter among revisions": (lambda: with_sheet("Rev 2", ROWS[1]), "sheet 'Rev 2', row 1", "no header"),
    "power that is not understood": (
        lambda: with_sheet("Rev 2", ["Mode", "Frequency (MHz)", "Level (dBm)"], ["C", 900, 30]),
        "sheet 'Rev 2', row 1",
        "no column of power",
    ),
    "XLS error": (
        lambda: old_workbook(ROWS, lambda sheet: sheet.row(1).set_cell_error(5, "#REF!")),
        "cell F2",
        "#REF!",
    ),
    "XLS date": (lambda: old_workbook([HEADER, ["A", 2412, 20, 3, (45295, "d-mmm")]]), "cell E2", "into a date"),
    "XLS far column": (lambda: old_workbook(ROWS, lambda sheet: sheet.write(1, 250, 1)), "", "columns"),
    "XLS huge merge": (
        lambda: old_workbook(ROWS, lambda sheet: sheet.merged_ranges.append((2, 60000, 0, 9))),
        "",
        "cells",
    ),
    "XLS cut short": (lambda: old_workbook(ROWS)[:900], "", "not a readable"),
    "ODS error": (
        lambda: open_workbook([HEADER, [*ROWS[1], "", open_cell("#REF!", more='table:formula="of:=A0"')]]),
        "cell F2",
        "#REF!",
    ),
    "ODS formula without value": (
        lambda: open_workbook([HEADER, [*ROWS[1], "", open_cell(more='table:formula="of:=1+1"')]]),
        "cell F2",
        "no saved value",
    ),
    "ODS repeated cells": (
        lambda: open_workbook([*ROWS, [open_cell("1", 1, more='table:number-columns-repeated="999999999"')]]),
        "",
        "columns",
    ),
    "ODS repeated rows": (
        lambda: open_workbook(
            ROWS, f'<table:table-row table:number-rows-repeated="999999999">{open_cell("x")}</table:table-row>'
        ),
        "",
        "rows",
    ),
    "ODS unpacked size": (lambda: open_workbook(ROWS, " " * 32_000_000), "", "unpacks to over 30 MB"),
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


def with_raised_mark(suffix):
    """A workbook whose first power is -3 dBm, with a footnote's 1 as a superscript."""
    if suffix == ".xlsx":
        return workbook(ROWS, put("C2", CellRichText("-3", TextBlock(InlineFont(vertAlign="superscript"), "1"))))
    if suffix == ".xls":
        runs = ["-3", ("1", xlwt.easyfont("escapement superscript"))]
        return old_workbook(ROWS, lambda sheet: sheet.write_rich_text(1, 2, runs))
    style = (
        '<office:automatic-styles xmlns:style="urn:oasis:names:tc:opendocument:xmlns:style:1.0">'
        '<style:style style:name="T1"><style:text-properties style:text-position="33% 58%"/></style:style>'
        "</office:automatic-styles><office:body>"
    )
    cell = open_cell("-31").replace("-31", '-3<text:span text:style-name="T1">1</text:span>')
    return patched(open_workbook([HEADER, ["A", 2412, cell, 3]]), b"<office:body>", style.encode(), "content.xml")


@pytest.mark.parametrize("suffix", [".xlsx", ".xls", ".ods"])
def test_a_raised_footnote_is_no_digit(tmp_path, suffix):
    transmitters = read_table(tmp_path, with_raised_mark(suffix), suffix).device.transmitters
    assert transmitters[0].power.level == pytest.approx(0.501, abs=0.001)


def commented(reference, text, rows=ROWS):
    return workbook(rows, lambda sheet: setattr(sheet[reference], "comment", Comment(text, "Laboratory")))


@pytest.mark.parametrize(
    ("reference", "tolerances_db"), [("C2", [1.5, 0]), ("A3", [0, 1.5]), ("C1", [1.5, 1.5]), ("H9", [1.5, 1.5])]
)
def test_a_comment_is_a_note_on_its_row_or_on_the_sheet(tmp_path, reference, tolerances_db):
    transmitters = read(tmp_path, commented(reference, "Laboratory:\nTune-up tolerance ±1.5 dB"))
    assert [each.tolerance.amount for each in transmitters] == tolerances_db


def test_a_comment_in_a_table_that_runs_down_the_page(tmp_path):
    rows = [list(column) for column in zip(*ROWS, strict=False)]
    transmitters = read(tmp_path, commented("C2", "±2 dB", rows))
    assert [each.tolerance.amount for each in transmitters] == [0, 2]


def test_a_comment_in_an_open_document(tmp_path):
    comment = "<office:annotation><text:p>Tolerance 2 dB</text:p></office:annotation><text:p>"
    content = open_workbook([HEADER, ROWS[1], ["B", 915, open_cell("20").replace("<text:p>", comment), 3]])
    transmitters = read_table(tmp_path, content, ".ods").device.transmitters
    assert [(each.power.level, each.tolerance.amount) for each in transmitters] == [(100, 0), (100, 2)]
