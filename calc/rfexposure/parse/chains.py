"""Chains from their entries."""

from typing import Any

from rfexposure.device import Chain
from rfexposure.parse.keys import POWER_KINDS
from rfexposure.parse.problems import KeyPath, Problems
from rfexposure.parse.relations import conflict, needs
from rfexposure.parse.shapes import Entries
from rfexposure.units import to_db


def with_chains(entries: Entries, path: KeyPath, problems: Problems) -> tuple[Entries, tuple[Chain, ...]]:
    """The chains, and the transmitter's entries with the highest power and gain of any chain as its own."""
    for key in ("correlated", "streams"):
        needs(key, "chains", "chains: 4", entries, path, problems)
    if "chains" not in entries:
        return entries, ()
    for key in ("field_strength", "evaluated", "measured"):
        if key in entries:
            message = f"'{key}' is of all chains together, so they need not be counted."
            problems.add((*path, "chains"), "conflict", message, "Remove 'chains'.")
    listed = entries["chains"] or [None]
    if None in listed or any(None in item.values() for item in listed if isinstance(item, dict)):
        # What is missing may stand in the faulty entry, so it makes no second error.
        lacking = {"power": None} if entries.keys().isdisjoint(POWER_KINDS) else {}
        return lacking | ({} if "antennas" in entries else {"gain": None}) | entries, ()
    items: list[Entries] = [{}] * listed[0] if isinstance(listed[0], int) else listed
    _check_streams(entries, len(items), path, problems)
    powers = _column("power", items, entries, path, problems)
    gains_dbi = _column("gain", items, entries, path, problems)
    highest = {key: max(column) for key, column in (("power", powers), ("gain", gains_dbi)) if column}
    chains = tuple(
        Chain(
            name=item.get("name") or f"Chain {index + 1}",
            power_db=to_db(powers[index][0] / highest["power"][0]) if powers else 0.0,
            gain_db=gains_dbi[index] - highest["gain"] if gains_dbi else 0.0,
        )
        for index, item in enumerate(items)
    )
    return entries | highest, chains if len(chains) > 1 else ()


def _column(key: str, items: list[Entries], entries: Entries, path: KeyPath, problems: Problems) -> list[Any]:
    """Each chain's power or gain, the transmitter's standing in; none if no chain has one of its own."""
    if not any(key in item for item in items):
        return []
    excluded = ("antennas", "eirp", "erp") if key == "gain" else ()
    if other := next((each for each in excluded if each in entries), None):
        message = f"The chains have gains of their own, which cannot stand beside '{other}'."
        problems.add((*path, "chains"), "conflict", message, f"Remove the chains' gains, or '{other}'.")
        return []
    column = [item.get(key, entries.get(key)) for item in items]
    for index, value in enumerate(column):
        if value is None and key not in entries:
            remedy = f"Give every chain a '{key}', or the transmitter one for the rest."
            problems.add((*path, "chains", index, key), "missing-key", f"'{key}' is missing.", remedy)
    if None in column:
        return [next(value for value in column if value is not None)] * len(items)
    if key == "gain":
        return column
    typed = {value[2] for value in (*column, entries.get(key)) if value and value[2]}
    if len(typed) > 1:
        message = "The chains' powers have different tolerances."
        problems.add((*path, "chains"), "conflict", message, "Give the greatest as the transmitter's 'tolerance'.")
    return [(*value[:2], next(iter(typed), None)) for value in column if value]


def _check_streams(entries: Entries, count: int, path: KeyPath, problems: Problems) -> None:
    if entries.get("streams") and entries.get("correlated") is False:
        conflict("correlated", "streams", path, problems)
    elif (entries.get("streams") or 0) > count:
        message = f"{count} chains cannot carry {entries['streams']} streams."
        problems.add((*path, "streams"), "out-of-range", message, "Give the least number of streams in use.")
