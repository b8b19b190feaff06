"""A result as it is printed, and the distance and the limit that go with it."""

import math
import re

from rfdossier.reading.tables.cells import Entry
from rfdossier.reading.tables.remarks import ASSUMPTION, UNUSED
from rfdossier.reading.tables.rows.modes import Mode, Reading
from rfexposure import units
from rfexposure.physics import MOBILE_CM
from rfexposure.units import dimensions, quoted

POWER_FIGURES = ("power", "eirp", "erp")

_POWER = ("mW", "W", "dBm")
_DENSITY = ("mW/cm2", "W/m2")
FIGURE_UNITS = {
    "density": _DENSITY,
    "field": ("V/m",),
    "limit": (*_DENSITY, *_POWER, "V/m", ""),
    "ratio": ("%", ""),
    "total": ("%", ""),
    "exclusion": ("",),
    "distance": ("mm", "cm", "m", "in", "ft"),
    "max_gain": ("dBi", "dBd"),
    **dict.fromkeys(POWER_FIGURES, _POWER),
}
_AT_A_DISTANCE = ("density", "field", "ratio", "total", "exclusion", "limit", "max_gain")
# A formula's result in a cell with no fixed decimals is taken to this many digits.
_DIGITS = 6


def printed(row: Mode, entry: Entry) -> str | None:
    """The figure with the decimals that its cell shows. A limit and a density lend each other their unit."""
    try:
        # A title in capitals cannot mean megawatts through a square centimetre.
        text = re.sub(r"M ?W(?= ?/ ?[Cc][Mm])", "mW", entry.text)
        number, unit = units.split_number(units.tidy(text), "")
        if not unit and entry.key in ("limit", "density"):
            partners = [each for each in row.results if each.key in ("limit", "density") and unit_of(each) in _DENSITY]
            partner = min(partners, key=lambda each: abs(each.number - entry.number), default=None)
            unit = unit_of(partner) if partner else ""
            text = f"{text} {unit}".strip()
        decimals, value = entry.cell.decimals, number.times()
        if decimals is None and len(str(abs(number.digits))) > _DIGITS and entry.cell.is_number:
            decimals = min(15, max(0, _DIGITS - 1 - math.floor(math.log10(abs(value)))))
        if decimals is not None:
            text = f"{value:.{decimals}f} {unit}".strip()
        return text if units.parse_printed(text)[2] in FIGURE_UNITS[entry.key] else None
    except units.EntryError:
        return None


def unit_of(entry: Entry) -> str:
    """The symbol of a result's unit."""
    try:
        return units.parse_printed(entry.text)[2]
    except units.EntryError:
        return dimensions.spelling_of(entry.column.unit)


def distance_of(row: Mode, entry: Entry, reading: Reading) -> str:
    """The distance in a figure's title, else the row's, else one that another title or a note gives, if any."""
    if entry.key not in _AT_A_DISTANCE:
        return ""
    own = sorted((each for each in row.results if each.key == "at"), key=lambda each: _nearness(each, entry))
    titled = [column.at for column in row.columns.values() if column.key in _AT_A_DISTANCE]
    noted = {setting.text for setting in row.settings if setting.key == "at"}
    texts = (entry.column.at, *(each.text for each in own), *titled, *(noted if len(noted) == 1 else ()))
    if text := next(filter(None, texts), ""):
        try:
            return text if units.parse_distance_cm(text) else ""
        except units.EntryError:
            message = f"The distance {quoted(text)} cannot be read, so the row's results were checked at the device's."
            reading.remarks.add(UNUSED, row.place("at"), message, "Give one number and its unit.", "at")
            return ""
    if reading.is_portable or "separation" in reading.device or entry.key == "limit":
        return ""
    message = f"The table gives no distance for its results, so they were checked at {MOBILE_CM:g} cm."
    reading.remarks.add(ASSUMPTION, row.block.place(), message, "Add a Distance column.")
    return f"{MOBILE_CM:g} cm"


def limits_beside(row: Mode, entry: Entry) -> list[Entry]:
    """The row's limits that a figure's title does not rule out, the likeliest first."""
    own = entry.column.scope

    def fits(limit: Entry) -> bool:
        rules, tier = limit.column.scope
        shares_rules = not (own.rules and rules) or not set(own.rules).isdisjoint(rules)
        return shares_rules and (own.tier is None or tier in (None, own.tier))

    limits = [each for each in row.results if each.key == "limit" and fits(each)]
    return sorted(limits, key=lambda limit: _nearness(limit, entry))


def _nearness(other: Entry, entry: Entry) -> tuple[bool, bool, bool, int]:
    """Sorts first the columns of the same rule set and tier, then those of the same unit, then the nearest."""
    is_value = entry.key in ("density", "field")
    # A value comes before its limit, and a ratio after it.
    comes_after = other.key == "limit" and (is_value or entry.key == "exclusion")
    return (
        other.column.scope != entry.column.scope,
        is_value and unit_of(other) != unit_of(entry),
        (other.number > entry.number) != comes_after,
        abs(other.number - entry.number),
    )
