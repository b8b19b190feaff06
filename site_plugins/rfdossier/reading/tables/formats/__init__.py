"""Each kind of table file to sheets of cells."""

from pathlib import Path

from rfdossier.reading.errors import InputError, Place
from rfdossier.reading.files import read_bytes
from rfdossier.reading.tables.formats.csv_file import read_csv
from rfdossier.reading.tables.remarks import Remarks
from rfdossier.reading.tables.sheets import Sheet

__all__ = ["read_sheets"]

_TEXT_SUFFIXES = (".csv", ".tsv", ".txt")
_WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods")
_XLS_MARK = b"\xd0\xcf\x11\xe0"
_ODS_TYPE = b"application/vnd.oasis.opendocument.spreadsheet"


def read_sheets(path: Path, remarks: Remarks) -> list[Sheet]:
    """Every sheet that is not marked to be ignored. Hidden sheets, rows and columns count like any other."""
    suffix = path.suffix.lower()
    if suffix in _TEXT_SUFFIXES:
        return [read_csv(path, remarks)]
    if suffix not in _WORKBOOK_SUFFIXES:
        message = "A table of transmitters must be a CSV, XLSX, XLS or ODS file."
        raise Place(path).error(message, "Save it as .csv or .xlsx.")
    content = read_bytes(path)
    try:
        return _read_workbook(path, content)
    except InputError:
        raise
    except Exception as error:  # zipfile, the XML parser, openpyxl and xlrd share no narrower class.
        remedy = "Open it in a spreadsheet program and save it as .xlsx, without a password."
        raise Place(path).error("The file is not a readable workbook.", remedy) from error


def _read_workbook(path: Path, content: bytes) -> list[Sheet]:
    """Go by the content, since workbooks get renamed. Importing a reader takes longer than a hundred device files."""
    if content.startswith(_XLS_MARK):
        from rfdossier.reading.tables.formats.xls_file import read_xls

        return read_xls(path, content)
    from rfdossier.reading.tables.formats.workbook import unpack

    parts = unpack(path, content)
    if parts.get("mimetype", b"").startswith(_ODS_TYPE):
        from rfdossier.reading.tables.formats.ods_file import read_ods

        return read_ods(path, parts)
    from rfdossier.reading.tables.formats.xlsx_file import read_xlsx

    return read_xlsx(path, parts)
