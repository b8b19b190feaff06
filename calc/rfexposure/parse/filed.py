"""Figures quoted from an existing report, tied to the transmitter and antenna that they describe."""

from collections.abc import Collection

from rfexposure.device import Filed, FiledFigure, Tier, Transmitter
from rfexposure.parse.problems import KeyPath, Problems, suggest
from rfexposure.parse.shapes import Entries
from rfexposure.units import quoted

_POWER = ("mW", "W", "dBm")
_DENSITY = ("mW/cm2", "W/m2")
_UNITS: dict[FiledFigure, tuple[str, ...]] = {
    "power": _POWER,
    "antenna_power": _POWER,
    "eirp": _POWER,
    "erp": _POWER,
    "gain": ("dBi", "dBd"),
    "density": _DENSITY,
    "distance": ("mm", "cm", "m", "in", "ft"),
    "field": ("V/m",),
    "max_gain": ("dBi", "dBd"),
    "limit": (*_POWER, *_DENSITY, "V/m", ""),
    "exclusion": ("",),
    "ratio": ("%", ""),
    "total": ("%", ""),
}


def build_filed(
    listed: list[Entries | None],
    transmitters: list[Transmitter],
    rules: tuple[str, ...],
    tier: Tier,
    problems: Problems,
) -> tuple[Filed, ...]:
    """The figures, with names and defaults filled in. `rules` is empty if the device's own are unusable."""
    by_name = {transmitter.name: transmitter for transmitter in transmitters}
    figures = []
    for index, entries in enumerate(listed):
        if entries is None or entries["figure"] is None:
            continue
        path = ("filed", index)
        names = _names(entries, by_name, path, problems)
        if entries["value"] is None or not rules:
            continue
        number, decimals, unit = entries["value"]
        _check_unit(entries["figure"], unit, (*path, "value"), problems)
        figures.append(
            Filed(
                figure=entries["figure"],
                number=number,
                decimals=decimals,
                unit=unit,
                rules=entries.get("rules") or rules[0],
                tier=entries.get("tier") or tier,
                transmitter=names[0],
                antenna=names[1],
                at_cm=entries.get("at"),
                note=entries.get("note") or "",
                either_duty=bool(entries.get("either_duty")),
            )
        )
    return tuple(figures)


def _check_unit(figure: FiledFigure, unit: str, path: KeyPath, problems: Problems) -> None:
    if unit in _UNITS[figure]:
        return
    remedy = f"Use one of: {', '.join(symbol or 'a bare number' for symbol in _UNITS[figure])}."
    if unit:
        problems.add(path, "unknown-unit", f"The figure '{figure}' cannot be given in {unit}.", remedy)
    else:
        problems.add(path, "missing-unit", f"The figure '{figure}' has no unit.", remedy)


def _names(entries: Entries, by_name: dict[str, Transmitter], path: KeyPath, problems: Problems) -> tuple[str, str]:
    if entries["figure"] == "total":
        for key in ("transmitter", "antenna"):
            if key in entries:
                problems.add((*path, key), "conflict", f"A total belongs to no single {key}.", f"Remove '{key}'.")
        return "", ""
    sources = sum(len(transmitter.antennas) for transmitter in by_name.values())
    if entries["figure"] == "distance" and sources > 1 and entries.keys().isdisjoint(("transmitter", "antenna")):
        return "", ""
    transmitter = _pick("transmitter", entries, by_name, path, problems)
    if not transmitter:
        return "", ""
    antennas = [antenna.name for antenna in by_name[transmitter].antennas]
    return transmitter, _pick("antenna", entries, antennas, path, problems)


def _pick(key: str, entries: Entries, names: Collection[str], path: KeyPath, problems: Problems) -> str:
    """The name given under `key`, or the only one possible. Names that are themselves faulty add no further error."""
    if not names or "" in names:
        return ""
    if key not in entries:
        if len(names) == 1:
            return next(iter(names))
        message = f"There are several {key}s, so the figure must name its '{key}'."
        problems.add((*path, key), "missing-key", message, suggest("", names))
    elif entries[key] in names:
        return str(entries[key])
    elif entries[key] is not None:
        message = f"There is no {key} {quoted(entries[key])}."
        problems.add((*path, key), "unknown-name", message, suggest(entries[key], names))
    return ""
