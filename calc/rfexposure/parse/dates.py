"""Dates in their usual spellings. The order of day and month is never guessed."""

import re

from rfexposure.parse.text import parse_line
from rfexposure.units import EntryError, quoted

_MONTHS = (
    "january janvier januar",
    "february février fevrier februar",
    "march mars märz",
    "april avril",
    "may mai",
    "june juin juni",
    "july juillet juli",
    "august août aout",
    "september septembre",
    "october octobre oktober",
    "november novembre",
    "december décembre decembre dezember",
)
_WEEKDAYS = "monday tuesday wednesday thursday friday saturday sunday"
_FILLERS = ("st", "nd", "rd", "th", "er", "of", "the", "le", "年", "月", "日")
_TIME_OF_DAY = r"[t ][0-9]{1,2}:[0-9]{2}[0-9:.]* ?(?:[ap]m)? ?(?:z|utc|gmt|[+-][0-9:]{2,5})?$"
_REMEDY = "Write year, month and day, as in 2025-03-14."


def parse_date(text: str) -> str:
    """The date in ISO 8601, or empty if none is given."""
    import datetime

    plain = parse_line(text).lower()
    if not plain:
        return ""
    readings = set()
    for year, month, day in _orders(re.sub(_TIME_OF_DAY, "", plain)):
        try:
            readings.add(datetime.date(year, month, day).isoformat())
        except ValueError:
            continue
    if len(readings) > 1:
        message = f"{quoted(text)} is ambiguous: the day or the month may come first."
        raise EntryError("ambiguous-date", message, f"Write {' or '.join(sorted(readings))}.")
    if not readings:
        raise EntryError("bad-date", f"{quoted(text)} is not a date with a day, a month and a full year.", _REMEDY)
    return readings.pop()


def _orders(text: str) -> list[tuple[int, int, int]]:
    """Each year, month and day that the text could mean."""
    numbers = re.findall("[0-9]+", text)
    words = [word for word in re.findall(r"[^\W0-9]+", text) if word not in _FILLERS and not _names(word, _WEEKDAYS)]
    if len(numbers) == 1 and len(numbers[0]) == 8:
        numbers = [numbers[0][:4], numbers[0][4:6], numbers[0][6:]]
    years = [int(number) for number in numbers if len(number) == 4 and number >= "1900"]
    others = [int(number) for number in numbers if len(number) <= 2]
    if len(years) != 1 or len(others) != len(numbers) - 1 or len(others) + len(words) != 2 or not others:
        return []
    if words:
        return [(years[0], month, others[0]) for month, names in enumerate(_MONTHS, 1) if _names(words[0], names)]
    first, second = others
    if len(numbers[0]) == 4:
        return [(years[0], first, second)]
    return [(years[0], first, second), (years[0], second, first)]


def _names(word: str, names: str) -> bool:
    """Whether the word is one of the names, or a short form of one."""
    return len(word) >= 3 and f" {word}" in f" {names}"
