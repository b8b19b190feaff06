"""Figures as a report prints them: one precision in a column, and large ones in larger units."""

import math
from collections.abc import Iterable, Sequence

from rfdossier.pages.claim import Claim
from rfdossier.pages.wording import words_in
from rfdossier.pages.words import DASH
from rfexposure.working import whole_up

METRES_FROM_CM = 1000
WATTS_FROM_MW = 100_000

_MOST_DIGITS = 5
_MOST_DIGITS_BESIDE_SMALL = 7
_GIVEN_DIGITS = 6


def column(values: Sequence[float | None], least_decimals: int = 0, digits: int = 4) -> list[str]:
    """Print positive numbers to one precision: `digits` of the largest and, within reason, of the smallest.

    >>> column([0.25061, 0.005012, None]), column([20, 35]), column([2.0156, 0.0000006])
    (['0.25061', '0.00501', '–'], ['20', '35'], ['2.016', '< 0.001'])
    """
    numbers = [value for value in values if value]
    most = _decimals(max(numbers, default=1), max(_MOST_DIGITS, digits))
    needed = (_decimals(number, 4) for number in numbers if _decimals(number, 2) <= most)
    decimals = min(max(_decimals(max(numbers, default=1), digits), *needed, 0), most)
    widest = _decimals(max(numbers, default=1), _MOST_DIGITS_BESIDE_SMALL)
    decimals = max([decimals, *(min(_decimals(each, 3), widest) for each in numbers if _decimals(each, 2) <= widest)])
    while decimals > 0 and all(math.isclose(number, round(number, decimals - 1)) for number in numbers):
        decimals -= 1
    return [_fixed(value, max(decimals, least_decimals)) for value in values]


def given_column(values: Sequence[float | None]) -> list[str]:
    """Print frequencies or distances, which are exact, to one precision."""
    return column(values, digits=_GIVEN_DIGITS)


def power_unit(powers_mw: Iterable[float | None]) -> tuple[float, str]:
    """Choose the unit for a column of powers, with the factor from milliwatts."""
    largest_mw = max((each for each in powers_mw if each), default=0)
    return (
        (1, "mW") if largest_mw < WATTS_FROM_MW else (1e-3, "W") if largest_mw < 1e4 * WATTS_FROM_MW else (1e-6, "kW")
    )


def decibels(values: Sequence[float | None]) -> list[str]:
    """Print levels to a hundredth."""
    return [DASH if value is None else f"{round(value, 2) + 0.0:.2f}".replace("-", "−") for value in values]


def ratio_decimals(claim: Claim) -> int:
    """Choose the decimals of every percentage that is printed of a claim: one, unless even the largest is small."""
    largest = 100 * (claim.ratio or 1)
    return 1 if largest >= 1 else _decimals(largest, 2)


def percentage(ratio: float | None, decimals: int) -> str:
    """Print a ratio without its sign. One over the limit never reads as 100, and a small one never as zero.

    >>> percentage(1.00001, 1), percentage(0.0000035, 1)
    ('100.1', '< 0.1')
    """
    if ratio is None:
        return DASH
    return _fixed(max(ratio * 100, 100.1) if ratio > 1 else ratio * 100, decimals)


def manual_distance(distance_cm: float) -> str:
    """Print a distance rounded up, as the manual does."""
    return str(words_in("en").distance(distance_cm))


def metres_up(distance_cm: float) -> str:
    """Print a distance in metres without its unit, rounded up to a centimetre."""
    return f"{whole_up(distance_cm) / 100:.2f}"


def _decimals(number: float, digits: int) -> int:
    return max(digits - 1 - math.floor(math.log10(number)), 0)


def _fixed(number: float | None, decimals: int) -> str:
    if number is None:
        return DASH
    least = 10.0**-decimals
    return f"< {least:.{decimals}f}" if 0 < number < least / 2 else f"{number:.{decimals}f}"
