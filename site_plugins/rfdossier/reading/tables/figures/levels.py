"""Printed levels, and whether two of them are the same but for rounding."""

import re
from collections.abc import Callable
from typing import NamedTuple, TypeVar

from rfdossier.reading.tables.cells import Entry
from rfdossier.reading.tables.remarks import DISAGREEMENT, Remarks
from rfdossier.reading.tables.rows.modes import Mode
from rfdossier.reading.tables.sheets import IGNORE_MARK
from rfexposure import units
from rfexposure.units import from_db, quoted, to_db

Value = TypeVar("Value")

# What rounded inputs and the usual constants, such as 2.15 or 2.17 dB, can add to a difference.
SLACK_DB = 0.025
SAME_GAIN_DB = 0.05
# Printed totals are sums of rounded terms.
SAME_TOTAL_DB = 0.15


class Level(NamedTuple):
    """A cell's figure as a linear amount, with the least and most that would have been printed the same."""

    entry: Entry
    amount: float
    least: float
    most: float

    @property
    def in_decibels(self) -> bool:
        """Whether it was printed in decibels."""
        return "db" in self.entry.text.lower()

    def times(self, factor: float) -> "Level":
        """The same figure at another stage."""
        return Level(self.entry, self.amount * factor, self.least * factor, self.most * factor)

    def rounds(self, amount: float) -> bool:
        """Whether the amount would have been printed as this figure."""
        return self.least * (1 - 1e-9) <= amount <= self.most * (1 + 1e-9)

    def agrees(self, other: "Level | float") -> bool:
        """Whether rounding explains the difference."""
        least, most = (other.least, other.most) if isinstance(other, Level) else (other, other)
        return self.least <= most * from_db(SLACK_DB) and least <= self.most * from_db(SLACK_DB)


def parsed(mode: Mode, entry: Entry, parse: Callable[[str], Value]) -> Value:
    """The entry's value, or its fault at its cell."""
    try:
        return parse(entry.text)
    except units.EntryError as error:
        raise mode.place(entry).error(error.message, error.remedy, entry.key) from None


def level_of(entry: Entry, amount: float) -> Level:
    """The level of a cell whose linear amount is known. A whole number of decibels is exact to a tenth."""
    number, unit = units.split_number(units.tidy(entry.text), "")
    decimals = max(-number.exponent, entry.cell.decimals or 0)
    if unit.lower().startswith("db"):
        margin = from_db(0.5 * 10.0 ** -max(decimals, 1))
        return Level(entry, amount, amount / margin, amount * margin)
    share = 0.5 * 10.0**-decimals / (abs(number.times()) or 1)
    return Level(entry, amount, amount * (1 - share), amount * (1 + share))


def without_restated(levels: list[Level]) -> list[Level]:
    """Drop a linear figure that is only a level in decibels, converted and rounded."""
    exact = [level.amount for level in levels if level.in_decibels]
    return [level for level in levels if level.in_decibels or not any(map(level.rounds, exact))]


def disagree(mode: Mode, taken: Entry, other: Entry, remarks: Remarks) -> None:
    """Tell of two cells that should agree and do not."""
    if not (taken.number and other.number):  # A note that was applied has its own remark.
        return
    titles = mode.title(taken), mode.title(other)
    message = (
        f"{taken.text} under {quoted(titles[0])} does not agree with {other.text} under {quoted(titles[1])}. "
        "The first gives more exposure, and was taken."
    )
    remedy = "Correct the one that is wrong."
    if "peak" in taken.column.traits - other.column.traits and other.key == "tune_up":
        remedy = f"If the tune-up power is the average during a burst, end the peak's title with {IGNORE_MARK}."
    remarks.add(DISAGREEMENT, mode.place(taken), message, remedy, titles)


def dbm_text(power_mw: float) -> str:
    """A power that was worked out, as an entry."""
    return f"{decibels(power_mw)} dBm"


def decibels(ratio: float) -> str:
    """A ratio in decibels, with digits enough to lose nothing."""
    return re.sub(r"\.?0+$", "", f"{to_db(ratio):.6f}").replace("-0", "0", to_db(ratio) > -5e-7)
