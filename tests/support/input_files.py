"""Small devices, tables and workbooks for the tests of input."""

import csv
import io
import re
import zipfile
from xml.sax.saxutils import escape

import openpyxl
import pytest
import xlwt

from rfdossier.reading import InputError, read_device
from rfexposure.parse import DeviceError, parse_device

HEAD = "format: 1\nname: Gateway\nuse: mobile\n"
DEVICE_YAML = HEAD + "transmitters:\n  - {name: Wi-Fi, frequency: 2412-2462 MHz, power: 20 dBm, gain: 3 dBi}\n"


def radio(**changes):
    """A valid transmitter; a change to None removes the key."""
    entries = {"name": "Wi-Fi", "frequency": "2412-2462 MHz", "power": "20 dBm", "gain": "3 dBi"} | changes
    return {key: value for key, value in entries.items() if value is not None}


def device(*transmitters, **changes):
    """Valid device data; a change to None removes the key."""
    entries = {"format": "1", "name": "Gateway", "use": "mobile", "transmitters": list(transmitters or [radio()])}
    return {key: value for key, value in (entries | changes).items() if value is not None}


def problems_of(data):
    with pytest.raises(DeviceError) as caught:
        parse_device(data, "device")
    return caught.value.problems


def write(path, content):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path


def read_yaml(folder, content):
    return read_device(write(folder / "device.yml", content), folder)


def read_table(folder, content, suffix=".csv", more=""):
    write(folder / f"table{suffix}", content)
    return read_yaml(folder, f"{HEAD}transmitters: table{suffix}\n{more}")


def refusal(read, *arguments, **options):
    with pytest.raises(InputError) as caught:
        read(*arguments, **options)
    return caught.value


def workbook(rows, change=None):
    """The bytes of a workbook with one sheet, `Modes`, after `change` has had the sheet."""
    book = openpyxl.Workbook()
    book.active.title = "Modes"
    for row in rows:
        book.active.append(row)
    if change:
        change(book.active)
    book.save(file := io.BytesIO())
    return file.getvalue()


def old_workbook(rows, change=None):
    """The same in the format of Excel 97. A cell may be a pair of a value and its number format."""
    book = xlwt.Workbook()
    sheet = book.add_sheet("Modes", cell_overwrite_ok=True)
    for row, cells in enumerate(rows):
        for column, cell in enumerate(cells):
            value, number_format = cell if isinstance(cell, tuple) else (cell, "General")
            sheet.write(row, column, value, xlwt.easyxf(num_format_str=number_format))
    if change:
        change(sheet)
    book.save(file := io.BytesIO())
    return file.getvalue()


def open_cell(shown="", value=None, kind="float", more=""):
    """The XML of an OpenDocument cell."""
    typed = 'office:value-type="string"' if value is None else f'office:value-type="{kind}" office:value="{value}"'
    paragraphs = "".join(f"<text:p>{escape(line)}</text:p>" for line in shown.splitlines())
    return f"<table:table-cell {typed if shown else ''} {more}>{paragraphs}</table:table-cell>"


def open_workbook(rows, more=""):
    """The same as OpenDocument. A cell may be XML, and `more` is that of further rows."""
    cells = (
        "".join(
            cell if str(cell).startswith("<table:") else open_cell(str(cell), None if isinstance(cell, str) else cell)
            for cell in row
        )
        for row in rows
    )
    names = (f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for name in ("office", "table", "text"))
    content = (
        f'<office:document-content {" ".join(names)}><office:body><office:spreadsheet><table:table table:name="Modes">'
        f"{''.join(f'<table:table-row>{row}</table:table-row>' for row in cells)}{more}"
        "</table:table></office:spreadsheet></office:body></office:document-content>"
    )
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("content.xml", content)
    return file.getvalue()


def workbook_of(text, suffix):
    """A CSV table as a spreadsheet holds it: each number as one, in a format that shows its decimals."""

    def typed(cell):
        found = re.fullmatch(r"-?[0-9]+(\.[0-9]+)?", cell)
        return (float(cell), "0" + re.sub("[0-9]", "0", found[1] or "")) if found else (cell, "General")

    rows = list(csv.reader(io.StringIO(text)))
    if suffix == ".xls":
        return old_workbook([list(map(typed, row)) for row in rows])
    if suffix == ".ods":
        return open_workbook(
            [[cell if typed(cell)[0] == cell else open_cell(cell, cell) for cell in row] for row in rows]
        )

    def fill(sheet):
        for row, cells in enumerate(rows, 1):
            for column, (value, number_format) in enumerate(map(typed, cells), 1):
                sheet.cell(row, column, None if value == "" else value).number_format = number_format

    return workbook([], fill)


def patched(content, old, new, part="xl/worksheets/sheet1.xml"):
    """A workbook with some XML replaced, for what only a spreadsheet program would write."""
    file = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as target:
        assert old in source.read(part)
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(old, new) if name == part else source.read(name))
    return file.getvalue()
