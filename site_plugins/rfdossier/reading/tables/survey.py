"""Going through a file's sheets, to find its tables and read their rows."""

import math
from dataclasses import dataclass, field

from rfdossier.reading.errors import InputError, Place, gathered
from rfdossier.reading.tables.cells import entries_of, is_figure
from rfdossier.reading.tables.figures.levels import SAME_TOTAL_DB
from rfdossier.reading.tables.figures.meaning import settle_figures
from rfdossier.reading.tables.figures.naming import settle_labels
from rfdossier.reading.tables.figures.noted import weigh_gains
from rfdossier.reading.tables.figures.power import top_mw
from rfdossier.reading.tables.figures.shares import settle_shares
from rfdossier.reading.tables.headers.blocks import Block, blocks_of
from rfdossier.reading.tables.headers.columns import CONDUCTED_KEYS, POWER_KEYS, RADIATED_KEYS, read_title
from rfdossier.reading.tables.headers.layout import Columns, columns_of
from rfdossier.reading.tables.headers.other_tables import check_lead, check_other_table, lists_results, names_a_power
from rfdossier.reading.tables.headers.turned import turned_block
from rfdossier.reading.tables.remarks import UNUSED
from rfdossier.reading.tables.rows.kinds import read_rows, settings_of
from rfdossier.reading.tables.rows.modes import Mode, Reading
from rfdossier.reading.tables.rows.notes import Setting, settings_in
from rfdossier.reading.tables.sheets import Sheet
from rfexposure.parse import MAX_PROBLEMS
from rfexposure.units import from_db

_MAX_SETTINGS = 200


@dataclass
class Survey:
    """The tables of transmitters, their modes and totals, and where each other table or sheet starts."""

    tables: list[tuple[Block, Columns]] = field(default_factory=list)
    modes: list[Mode] = field(default_factory=list)
    totals: list[tuple[Mode, list[Mode]]] = field(default_factory=list)
    passed_over: list[tuple[Place, str]] = field(default_factory=list)


def survey(sheets: list[Sheet], reading: Reading) -> Survey:
    """Read every row. A note holds for its own sheet or, on a sheet with no transmitters, for all."""
    found = Survey()
    by_sheet: list[tuple[list[Mode], list[Setting]]] = []
    blocks = [blocks_of(sheet) if sheet.rows else [] for sheet in sheets]
    if not any(names_a_power(block) for own in blocks for block in own):
        turned = (turned_block(sheet) for sheet in sheets)
        blocks = [[block] if block and names_a_power(block) else own for block, own in zip(turned, blocks, strict=True)]
    for sheet, own in zip(sheets, blocks, strict=True):
        modes: list[Mode] = []
        settings: list[Setting] = []
        for block in own:
            if len(reading.problems) > MAX_PROBLEMS:
                raise InputError(reading.problems)
            settings += [setting for row in block.lead for setting in settings_of(sheet, row)]
            with gathered(reading.problems):
                if names_a_power(block):
                    modes += _read_block(block, reading, found, settings)
                else:
                    settings += _pass_over(block, reading, found)
        by_sheet.append((modes, settings + _hand_out_comments(sheet, modes)))
    everywhere = [
        setting for modes, settings in by_sheet if not modes for setting in settings if setting.key != "stray"
    ]
    for modes, settings in by_sheet:
        shared = weigh_gains(
            modes, list({setting[:2]: setting for setting in reversed(settings + everywhere)}.values())
        )
        if modes and len(shared) > _MAX_SETTINGS:
            raise shared[0].place.error(f"The notes hold over {_MAX_SETTINGS} figures.", "Give them in columns.")
        for mode in modes:
            mode.settings = weigh_gains([mode], mode.settings) + shared
            with gathered(reading.problems):
                settle_labels(mode, reading.remarks)
                found.modes.append(mode)
    return found


def _hand_out_comments(sheet: Sheet, modes: list[Mode]) -> list[Setting]:
    """A cell's comment is a note on its own mode. Return those that are on none, which hold for the sheet."""
    by_line: dict[int, list[Mode]] = {}
    for mode in modes:
        by_line.setdefault(mode.row, []).append(mode)
    is_turned = any(mode.block.sheet.is_turned for mode in modes)
    rest: list[Setting] = []
    for row, column, text in sheet.comments:
        settings = list(settings_in(text.replace(":\n", ": "), sheet.place(row, column)))
        own = by_line.get(column if is_turned else row, [])
        for mode in own:
            mode.settings = [*mode.settings, *settings]
        rest += [] if own else settings
    return rest


def _read_block(block: Block, reading: Reading, found: Survey, settings: list[Setting]) -> list[Mode]:
    columns = columns_of(block, reading.problems, reading.remarks)
    reading.problems += check_lead(block, {number for number, column in columns.items() if column.key in POWER_KEYS})
    rows = read_rows(block, columns, reading)
    settle_shares(rows.modes, reading.remarks)
    settings += rows.settings
    found.tables.append((block, columns))
    found.totals += rows.totals
    return rows.modes


def _pass_over(block: Block, reading: Reading, found: Survey) -> list[Setting]:
    """What a table of something else says of the transmitters: its notes, and the gains of a list of antennas."""
    reading.problems += check_lead(block, set()) + (check_other_table(block) if block.header else [])
    if lists_results(block):
        message = "This table gives no power, so it was passed over."
        remedy = "If it lists a transmitter that the others lack, add that to one of them."
        reading.remarks.add(UNUSED, block.place(), message, remedy)
    first = (block.header or block.lead)[0]
    found.passed_over.append((block.place(), ", ".join(first.texts())[:60]))
    settings = [setting for row in block.rows if len(row.texts()) == 1 for setting in settings_of(block.sheet, row)]
    gains = {
        number: column
        for number, title in block.titles.items()
        if (column := read_title(title)) and column.key == "gain"
    }
    for number in sorted({number for row in block.rows for number in row.cells} - block.titles.keys()):
        if number - 1 in gains:  # The title spans a column for each band.
            gains[number] = gains[number - 1]
    for row in block.rows:
        for number in gains.keys() & row.cells.keys():
            place, note = block.sheet.place(row.number, number), " ".join(row.texts())
            entries = entries_of(row.cells[number], gains[number], number)
            figures = (entry.text for entry in entries if is_figure(entry.text) and "hz" not in entry.text.lower())
            settings += [Setting("gain", text, place, note) for text in figures]
    return settings


def check_totals(totals: list[tuple[Mode, list[Mode]]], reading: Reading) -> None:
    """A row of totals is no transmitter, so it may not hold more power than the rows that it adds up."""
    for total, rows in totals:
        for keys in (CONDUCTED_KEYS, RADIATED_KEYS):
            printed = total.copy(total.find(*keys))
            if printed.entries and all(row.taken for row in rows):
                if keys is CONDUCTED_KEYS:
                    printed.put("gain", "0 dBi")
                settle_figures(printed, Reading(reading.device))
                sum_mw = sum(map(top_mw if keys is CONDUCTED_KEYS else _peak_eirp_mw, rows))
                if printed.taken and top_mw(printed) > sum_mw * from_db(SAME_TOTAL_DB):
                    remedy = "Add the rows that are missing or, if they are chains, give them one name."
                    raise printed.place(printed.taken).error(
                        "The total is more than the rows above it add up to.", remedy
                    )


def _peak_eirp_mw(row: Mode) -> float:
    powers = row.powers()
    return powers.eirp_mw / powers.duty_cycle if powers else math.inf
