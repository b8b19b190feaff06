"""Chains that radiate together, whether a table gives them in columns, in rows or by their count."""

from rfdossier.reading.errors import gathered
from rfdossier.reading.tables.chains.in_columns import from_columns
from rfdossier.reading.tables.chains.in_rows import from_rows, identity
from rfdossier.reading.tables.figures.frequency import edges
from rfdossier.reading.tables.figures.meaning import settle_figures
from rfdossier.reading.tables.rows.bands import by_band
from rfdossier.reading.tables.rows.modes import Mode, Reading

__all__ = ["with_chains"]


def with_chains(modes: list[Mode], reading: Reading) -> list[Mode]:
    """Settle each row's figures, and put together the rows and columns that are chains of one transmitter."""
    order = {id(mode.block): index for index, mode in enumerate(modes)}
    namesakes: dict[object, list[Mode]] = {}
    settled: list[Mode] = []
    for mode in modes:
        with gathered(reading.problems):
            if any(entry.column.port for entry in mode.entries):
                settled += from_columns(mode, reading)
            else:
                settle_figures(mode, reading)
                namesakes.setdefault(identity(mode, reading), []).append(mode)
    for group in namesakes.values():
        for rows in by_band(group, edges):
            with gathered(reading.problems):
                settled += from_rows(rows, reading.remarks)
    return sorted(settled, key=lambda mode: (order[id(mode.block)], mode.row))
