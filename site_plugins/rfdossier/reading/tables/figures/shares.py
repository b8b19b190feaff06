"""Duty cycles and on-air shares, which a table may give as percentages, fractions, parts or decibels."""

import re

from rfdossier.reading.tables.cells import Entry
from rfdossier.reading.tables.remarks import DUTY, Remarks
from rfdossier.reading.tables.rows.modes import Mode
from rfexposure.units import from_db, quoted

_BARE_NUMBER = re.compile(r"([0-9]*[.,]?[0-9]+(?:e-[0-9]{1,2})?)(?: %)?", re.IGNORECASE)
_IN_DECIBELS = re.compile(r"(?:[-−]([0-9]{1,2}(?:\.[0-9]+)?)|0(?:\.0+)?) dB")
_PART_UNDER_PERCENT = re.compile(r"([0-9.]+ ?[:/] ?[0-9.]+) %")
_UP_TO = re.compile(r"([0-9]+(?:\.[0-9]+)?) ?%? ?(?:[-–~]|to) ?([1-9][0-9]+(?:\.[0-9]+)?) ?%")
_AT_LEAST = re.compile(r"[>≥≧]=? ?[0-9]")
_NOT_THE_MOST = re.compile(r"\b(?:typ|typical|test|tested)\b", re.IGNORECASE)
# A bare figure below this could also be a crest factor, the 8 of 1:8.
_SURELY_PERCENT = 10


def settle_shares(modes: list[Mode], remarks: Remarks) -> None:
    """Rewrite one table's shares as the parser reads them. If none in a column is above 1, they may be fractions."""
    for key in ("duty_cycle", "on_air"):
        cells = [(mode, entry, _bare(entry)) for mode in modes for entry in mode.find(key)]
        are_fractions = all(value is None or value <= 1 for _, _, value in cells)
        for mode, entry, value in cells:
            text = _spelt(entry.text) if value is None else _percentage(mode, entry, value, are_fractions, remarks)
            if _NOT_THE_MOST.search(mode.title(entry)):
                message = f"{quoted(mode.title(entry))} earns no credit, since the product may transmit for longer."
                remarks.add(DUTY, mode.place(entry), message, "If it cannot, title the column Maximum duty cycle.")
                text = "100 %"
            mode.entries[mode.entries.index(entry)] = entry._replace(text=text)


def _bare(entry: Entry) -> float | None:
    found = _BARE_NUMBER.fullmatch(entry.text) if entry.is_bare else None
    return float(found[1].replace(",", ".")) if found else None


def _spelt(text: str) -> str:
    if found := _UP_TO.fullmatch(text):
        return f"{max(map(float, found.groups())):g} %"
    if _AT_LEAST.match(text):
        return "100 %"
    if found := _IN_DECIBELS.fullmatch(text):
        return f"{100 * from_db(-float(found[1] or 0)):.9g} %"
    return found[1] if (found := _PART_UNDER_PERCENT.fullmatch(text)) else text


def _percentage(mode: Mode, entry: Entry, value: float, is_fraction: bool, remarks: Remarks) -> str:
    as_fraction, as_typed = f"{value * 100:.12g} %", f"{value:.12g} %"
    if not (is_fraction or entry.column.unit or value >= _SURELY_PERCENT):
        return entry.text
    if value < 1 or (value == 1 and entry.column.unit):
        reading = f"a fraction, {as_fraction}" if is_fraction else f"{as_typed}, like the column's greater figures"
        message = f"{quoted(entry.cell.text)} under {quoted(mode.title(entry))} was read as {reading}."
        remedy = f"Write the percentage with its sign, as {as_fraction} or {as_typed}."
        remarks.add(DUTY, mode.place(entry), message, remedy, mode.title(entry))
    return as_fraction if is_fraction else as_typed
