"""Chains that each have columns, such as `Ant 1 power` and `Ant 2 power`."""

import re

from rfdossier.reading.tables.cells import Entry
from rfdossier.reading.tables.chains import signs
from rfdossier.reading.tables.chains.joining import alone, joined
from rfdossier.reading.tables.figures.levels import SAME_TOTAL_DB, dbm_text
from rfdossier.reading.tables.figures.meaning import settle_figures
from rfdossier.reading.tables.figures.power import stated_mw, top_mw
from rfdossier.reading.tables.figures.radiated import hold_against_radiated
from rfdossier.reading.tables.headers.columns import CONDUCTED_KEYS, POWER_KEYS, RADIATED_KEYS, RESULT_KEYS
from rfdossier.reading.tables.headers.titles import ANTENNA_KIND
from rfdossier.reading.tables.remarks import CHAINS, Remarks
from rfdossier.reading.tables.rows.modes import Mode, Reading
from rfexposure.units import from_db, quoted


def from_columns(mode: Mode, reading: Reading) -> list[Mode]:
    """One transmitter with chains, or one for each antenna if they never transmit together."""
    powered = _ports(mode.find(*POWER_KEYS))
    ports = powered or _ports(mode.find("gain"))
    common = [entry for entry in mode.entries if not entry.column.port]
    if len(ports) < 2:
        mode.entries = [entry for entry in mode.entries if not ports or _port_of(entry) in ("", *ports)]
        settle_figures(mode, reading)
        return [alone(mode, reading.remarks)]
    beside_conducted = mode.find(*RADIATED_KEYS) if mode.find(*CONDUCTED_KEYS) else []
    of_all = _powers_of_all(mode, ports, reading) if powered else beside_conducted
    chains = _rows(mode, ports, [entry for entry in common if entry not in of_all], reading)
    for row in chains:
        hold_against_radiated(row, reading.remarks)
    total = None
    if any(entry.key in CONDUCTED_KEYS for entry in of_all):
        total = mode.copy([entry for entry in common if entry.key not in POWER_KEYS or entry in of_all])
        settle_figures(total, reading)
    shared = [entry for entry in common if entry.key in RESULT_KEYS or (entry.key in RADIATED_KEYS and entry in of_all)]
    gives_total = any(entry.column.traits & {"total", "mimo"} for entry in common if entry.key in POWER_KEYS)
    if not all(row.taken for row in chains) or not _are_together(mode, bool(powered), gives_total, reading.remarks):
        return _apart(chains, total, shared, reading.remarks)
    if gives_total and not powered and "power" in chains[0].texts:
        for row in chains:
            row.put("power", dbm_text(stated_mw(row) / len(chains)))
    elif not powered and "power" not in chains[0].texts:
        return _apart(chains, total, shared, reading.remarks)  # A radiated figure is that of all chains already.
    return [joined(chains, total, shared, reading.remarks)]


def _port_of(entry: Entry) -> str:
    """`Ant 1` and `Chain 1` in the titles of one table are one port."""
    port = entry.column.port.lower()
    found = re.search(r"[0-9]+|main|aux|left|right|primary|secondary|\b[a-d]$|_[a-d]$", port)
    return found[0] if found else port


def _ports(entries: list[Entry]) -> list[str]:
    return list(dict.fromkeys(filter(None, map(_port_of, entries))))


def _rows(mode: Mode, ports: list[str], common: list[Entry], reading: Reading) -> list[Mode]:
    """A mode for each port, as if it had a row."""
    rows = []
    for port in ports:
        own = [entry for entry in mode.entries if _port_of(entry) == port]
        row = mode.copy([*own, *(entry for entry in common if entry.key not in RESULT_KEYS)])
        row.port = own[0].column.port
        settle_figures(row, reading)
        rows.append(row)
    return rows


def _powers_of_all(mode: Mode, ports: list[str], reading: Reading) -> list[Entry]:
    """A power that names no port is the chains' total, unless it is too low for that. Then it is each chain's."""
    quiet = Reading(reading.device)
    sum_mw = sum(map(stated_mw, _rows(mode, ports, [], quiet)))

    def is_total(entry: Entry) -> bool:
        if entry.key in RADIATED_KEYS or entry.column.traits & {"total", "mimo"}:
            return True
        by_itself = mode.copy([entry, *mode.find("tolerance")])
        settle_figures(by_itself, quiet)
        return top_mw(by_itself) >= sum_mw / from_db(SAME_TOTAL_DB)

    unnamed = [entry for entry in mode.find(*POWER_KEYS) if not entry.column.port]
    return [entry for entry in unnamed if "each" not in entry.column.traits and is_total(entry)]


def _are_together(mode: Mode, powered: bool, gives_total: bool, remarks: Remarks) -> bool:
    if gives_total and powered:
        return True
    are_kinds = any(ANTENNA_KIND.match(entry.column.port) for entry in mode.entries)
    if signs.says_apart(mode) or (are_kinds and not signs.says_together(mode)):
        return False
    is_said = (
        signs.says_together(mode) or gives_total or any(entry.column.is_directional for entry in mode.find("gain"))
    )
    # Reports strike out the total of a mode that has none. An empty cell shows nothing.
    row = next(row for row in mode.block.rows if row.number == mode.row)
    is_struck_out = any(
        "total" in mode.columns[number].traits
        for number in row.cells.keys() & mode.columns.keys()
        if mode.columns[number].key in POWER_KEYS
    )
    if not is_said and (is_struck_out or (signs.usually_has_one_chain(mode) and not signs.is_noted_together(mode))):
        signs.remark_apart(mode, remarks)
        return False
    name = quoted(mode.texts["name"])
    if not powered and not gives_total and mode.find(*CONDUCTED_KEYS):
        message = f"The power of {name} was read as that of each of its antennas, all at once."
        remarks.add(
            CHAINS, mode.place(), message, f"If it is their sum, title it Total power. {signs.IF_APART}", "each"
        )
    elif not is_said and powered:
        message = f"The columns of {name} were read as chains that transmit together."
        remarks.add(CHAINS, mode.place(), message, f"MIMO in the mode's name confirms it. {signs.IF_APART}", "columns")
    return True


def _apart(rows: list[Mode], total: Mode | None, shared: list[Entry], remarks: Remarks) -> list[Mode]:
    """Alternative antennas. A power that names no port holds for each, and the results are those of the strongest."""
    for row in rows:
        row.texts["antenna"] = " ".join(filter(None, (row.port, row.texts.get("antenna"))))
        if total and total.taken and top_mw(total) > top_mw(row):
            row.texts = {key: text for key, text in row.texts.items() if key not in (*POWER_KEYS, "tolerance")}
            row.texts |= {key: total.texts[key] for key in ("power", "tolerance") if key in total.texts}
    strongest = max(rows, key=lambda row: powers.eirp_mw if (powers := row.powers()) else 0)
    strongest.results += [entry for entry in shared if entry.key in RESULT_KEYS]
    strongest.entries += [entry for entry in shared if entry.key in RADIATED_KEYS]
    return [alone(row, remarks) for row in rows]
