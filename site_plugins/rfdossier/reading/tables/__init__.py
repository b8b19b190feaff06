"""A CSV or XLSX table to the plain data of a list of transmitters.

Sheets of cells (`csv_file`, `xlsx_file`) get a header (`header`, `columns`); each row becomes device-file entries
(`rows`, `meaning`); and rows that share a name are put together (`grouping`).
"""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from rfdossier.reading.errors import InputError, InputProblem, Place, gathered
from rfdossier.reading.tables.csv_file import read_csv
from rfdossier.reading.tables.grouping import ColumnUse, Table, group_rows
from rfdossier.reading.tables.header import find_header
from rfdossier.reading.tables.rows import Mode, read_modes
from rfexposure.parse import MAX_PROBLEMS

__all__ = ["ColumnUse", "Table", "read_table"]


def read_table(path: Path, device: Mapping[str, Any] | None = None) -> Table:
    """Read every sheet. Faults in single rows come back with the table; any other raises `InputError`."""
    if path.suffix.lower() in (".csv", ".tsv", ".txt"):
        sheets = [read_csv(path)]
    elif path.suffix.lower() in (".xlsx", ".xlsm"):
        # Importing openpyxl takes longer than reading a hundred device files.
        from rfdossier.reading.tables.xlsx_file import read_xlsx

        sheets = read_xlsx(path)
    else:
        raise Place(path).error("A table of transmitters must be a CSV or XLSX file.", "Save it as .csv or .xlsx.")
    modes: list[Mode] = []
    problems: list[InputProblem] = []
    for sheet in sheets:
        if len(problems) > MAX_PROBLEMS:
            raise InputError(problems)
        with gathered(problems):
            if header := find_header(sheet, problems):
                modes += read_modes(sheet, header, problems)
    if not modes:
        remedy = "It needs a header, such as Name, Frequency (MHz), Power (dBm), Gain (dBi), and a row for each mode."
        raise InputError(problems or [Place(path).problem("The table has no transmitters.", remedy)])
    return group_rows(path, modes, problems)
