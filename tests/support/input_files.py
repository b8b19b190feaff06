"""Small devices, tables and workbooks for the tests of input."""

import io
import zipfile

import openpyxl
import pytest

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


def patched(content, old, new, part="xl/worksheets/sheet1.xml"):
    """A workbook with some XML replaced, for what only a spreadsheet program would write."""
    file = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as target:
        assert old in source.read(part)
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(old, new) if name == part else source.read(name))
    return file.getvalue()
