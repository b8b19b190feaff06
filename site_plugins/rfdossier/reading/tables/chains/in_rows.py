"""Chains that each have a row."""

import math
import re
from collections import Counter

from rfdossier.reading.tables.chains import signs
from rfdossier.reading.tables.chains.joining import alone, joined
from rfdossier.reading.tables.figures.frequency import edges, span_text
from rfdossier.reading.tables.figures.levels import SAME_TOTAL_DB, parsed
from rfdossier.reading.tables.figures.power import stated_mw, top_mw
from rfdossier.reading.tables.figures.radiated import hold_against_radiated
from rfdossier.reading.tables.headers.columns import CONDUCTED_KEYS, RADIATED_KEYS, RESULT_KEYS
from rfdossier.reading.tables.headers.titles import PORT
from rfdossier.reading.tables.remarks import CHAINS, UNUSED, Remarks
from rfdossier.reading.tables.rows.bands import WIFI
from rfdossier.reading.tables.rows.modes import ALL_CHAINS, Mode, Reading
from rfexposure.units import parse_evaluated, parse_gain_dbi, quoted, to_db

_OF_A_CHAIN = re.compile(r"chain|path|core|tx", re.IGNORECASE)


def identity(mode: Mode, reading: Reading) -> object:
    """Find the row's port, which any of its labels may name, and return what the rows of other ports share with it."""
    name, antenna = mode.texts["name"], mode.texts.get("antenna", "")
    labels = [text for key, text in mode.labels.items() if key != "channel"]
    keeps_name = name in reading.grouped and "radio" not in mode.texts
    places = (antenna, *labels, mode.part, "" if keeps_name else name, mode.block.sheet.name)
    if not mode.port and re.fullmatch(r"[0-9]{1,2}|[A-D]", antenna):
        mode.port = f"{'Chain' if 'chain' in mode.find('antenna')[0].column.traits else 'Ant'} {antenna}"
    mode.port = mode.port or next((found[0] for text in places if (found := PORT.search(text))), "")
    stem = "" if "unnamed" in mode.labels else name if keeps_name else signs.without_port(name)
    words = frozenset(map(signs.without_port, labels))
    return stem, signs.without_port(mode.part), words, mode.texts.get("radio"), mode.scope, signs.says_apart(mode)


def from_rows(rows: list[Mode], remarks: Remarks) -> list[Mode]:
    """The transmitters that rows of one identity and band stand for."""
    totals = [row for row in rows if row.port == ALL_CHAINS]
    members = [row for row in rows if row.port != ALL_CHAINS]
    sets = _sets(members)
    if sets and not _can_be_added(members):
        if any(map(signs.says_together, members)):
            message = "These rows mix powers and evaluated results, so they were not added up as chains."
            remarks.add(CHAINS, members[0].place(), message, "Give every chain a power, or every chain a result.")
        sets = []
    if not sets or not _are_together(members, sets, totals, remarks):
        for total in totals:
            _count_chains(total, members, remarks)
        return [alone(row, remarks) for row in rows]
    if not all(_is_calculated(row) for row in members):
        return [_summed_results(chains) for chains in sets]
    if len(totals) == len(sets):
        totals.sort(key=lambda row: edges(row) or (0, 0))
        return [_join(chains, total, remarks) for chains, total in zip(sets, totals, strict=True)]
    return [*(_join(chains, None, remarks) for chains in sets), *(alone(row, remarks) for row in totals if row.taken)]


def _is_calculated(row: Mode) -> bool:
    return row.taken is not None and "evaluated" not in row.texts


def _can_be_added(members: list[Mode]) -> bool:
    if all(map(_is_calculated, members)):
        return True
    results = [parsed(row, entry, parse_evaluated) for row in members for entry in row.find("evaluated")]
    return len(results) == len(members) and len({result.unit for result in results}) == 1


def _count_chains(total: Mode, members: list[Mode], remarks: Remarks) -> None:
    """A row for `Ant 1+2` has their total power. Its gain is one antenna's, unless it is more than any row of one."""
    count = len(re.split("[+&]", total.texts.get("antenna", "")))
    if count < 2 or "chains" in total.texts or total.directional or not {"power", "gain"} <= total.texts.keys():
        return
    gains_dbi = [parse_gain_dbi(row.texts["gain"]) for row in members if "gain" in row.texts]
    if not total.find(*RADIATED_KEYS) and parse_gain_dbi(total.texts["gain"]) <= max(gains_dbi, default=math.inf):
        total.put("chains", str(count))
        message = (
            f"{quoted(total.texts['antenna'])} was read as {count} chains, with their total power and each one's gain."
        )
        remedy = "If the gain is that of all together, title it Directional gain."
        remarks.add(CHAINS, total.place("antenna"), message, remedy, "sum")


def _sets(members: list[Mode]) -> list[list[Mode]]:
    """The rows that would transmit together: the first of each port, then the second, as for each channel."""
    by_port: dict[tuple[str, int], list[Mode]] = {}
    seen: Counter[object] = Counter()
    for row in sorted(members, key=lambda row: edges(row) or (0, 0)):
        label = (row.port or row.texts.get("antenna", "")).lower().replace(" ", "")
        # Without numbers, chains may well have antennas of one name, or of none.
        place = (label, row.texts.get("frequency"), row.labels.get("channel"), id(row.block))
        seen[place] += not row.port
        by_port.setdefault((label, seen[place]), []).append(row)
    if len(by_port) < 2:
        return []
    count = max(map(len, by_port.values()))
    return [[rows[min(index, len(rows) - 1)] for rows in by_port.values()] for index in range(count)]


def _are_together(members: list[Mode], sets: list[list[Mode]], totals: list[Mode], remarks: Remarks) -> bool:
    first, have_ports = members[0], all(row.port for row in members)
    if "chains" in first.texts:
        return have_ports and first.texts["chains"] == str(len(sets[0]))
    if signs.says_apart(first):
        return False
    if any(_is_sum(total, chains) for total, chains in zip(totals, sets, strict=False)):
        return True
    is_said = all(map(signs.says_together, members)) or all(_OF_A_CHAIN.match(row.port) for row in members)
    is_noted = signs.is_noted_together(first) and (have_ports or not signs.usually_has_one_chain(first))
    if not is_said and (not (have_ports or is_noted) or any(map(_stands_alone, totals))):
        return False
    could_be = WIFI.search(signs.words_of(first)) and not signs.usually_has_one_chain(first)
    if is_said or could_be or is_noted:
        name = quoted(signs.without_port(first.texts["name"]) or first.texts["name"])
        message = f"The rows of {name} were read as {len(sets[0])} chains that transmit together."
        remedy = f"A Chains column with that count confirms it. {signs.IF_APART}"
        if not have_ports:
            remedy = "If they are alternative antennas, give each row's count of chains in a Chains column."
        remarks.add(CHAINS, first.place(), message, remedy, ("rows", have_ports))
        return True
    if "radio" in first.texts or len({(row.texts["name"], row.part) for row in members}) == 1:
        signs.remark_apart(first, remarks)
    return False


def _stands_alone(total: Mode) -> bool:
    """Whether a row for all chains has its own power and gain, so that the other rows are modes of one chain."""
    has_gain = any(entry.is_own for entry in total.find("gain")) or not total.find(*CONDUCTED_KEYS)
    return total.taken is not None and has_gain


def _is_sum(total: Mode, chains: list[Mode]) -> bool:
    if total.taken is None:
        return "evaluated" not in total.texts
    sums = [sum(map(measure, chains)) for measure in (top_mw, stated_mw)]
    return any(
        each and abs(to_db(own / each)) <= SAME_TOTAL_DB for own in (top_mw(total), stated_mw(total)) for each in sums
    )


def _summed_results(chains: list[Mode]) -> Mode:
    """Chains that a laboratory has evaluated one by one add up."""
    results = [parsed(row, entry, parse_evaluated) for row in chains for entry in row.find("evaluated")]
    whole = _named(chains[0].copy([]), chains)
    whole.texts.pop("antenna", None)
    whole.put("evaluated", f"{sum(result.amount for result in results):.12g} {results[0].unit}")
    return whole


def _join(chains: list[Mode], total: Mode | None, remarks: Remarks) -> Mode:
    """A result or an EIRP that only one of the rows gives, as in a merged cell, is that of all the chains."""
    given = [entry for row in chains for entry in row.find(*RESULT_KEYS, *RADIATED_KEYS) if entry.is_own]
    counts = Counter(entry.number for entry in given)
    shared = {entry.number: entry for entry in chains[0].results if entry.key in ("at", "limit")}
    shared |= {entry.number: entry for entry in given if counts[entry.number] == 1}
    shared |= {entry.number: entry for entry in total.find(*RESULT_KEYS, *RADIATED_KEYS)} if total else {}
    if total and total.taken and total.taken.key in RADIATED_KEYS:
        shared[total.taken.number] = total.taken
    if any(entry.number not in shared and entry.key in RESULT_KEYS for entry in given):
        message = "Results for single chains were not checked, since the chains' fields add."
        remarks.add(UNUSED, chains[0].place(), message, "Give the result for all chains, in one of their rows.")
    own_rows = [
        row.copy([entry for entry in row.entries if counts[entry.number] > 1 or entry.key not in RADIATED_KEYS])
        for row in chains
    ]
    for row in own_rows:
        hold_against_radiated(row, remarks)
    return _named(joined(own_rows, total, list(shared.values()), remarks), chains)


def _named(whole: Mode, chains: list[Mode]) -> Mode:
    whole.rows = chains
    if len({row.texts["name"] for row in chains}) > 1:
        whole.texts["name"] = signs.without_port(whole.texts["name"]) or whole.texts["name"]
    whole.part = signs.without_port(whole.part)
    whole.labels = {key: signs.without_port(text) for key, text in whole.labels.items()}
    if len({edges(row) for row in chains}) > 1:
        whole.texts["frequency"] = span_text([band for row in chains if (band := edges(row))])
    return whole
