"""Rounding and printing of figures. Each figure is rounded once, here, and towards safety where that matters."""

import math
from functools import lru_cache

from rfexposure.device import Band
from rfexposure.units import CM_PER_INCH

# Arithmetic leaves errors near 1e-16. They must not turn "equal to the limit" into a failure, or 20 cm into 21.
_NOISE = 1e-10
_TYPED_DIGITS = 7
_METRES_FROM_CM = 1000
_UNITS = {"mW/cm2": "mW/cm²", "W/m2": "W/m²", "cm2": "cm²"}


def settle(ratio: float) -> float:
    """Return a ratio, made exactly 1 if it differs from 1 only by floating-point noise."""
    return 1.0 if abs(ratio - 1) < 10 * _NOISE else ratio


def whole_up(number: float) -> int:
    """Round a positive number up.

    >>> whole_up(28.108), whole_up(0.1 * 3 * 10)
    (29, 3)
    """
    return math.ceil(number * (1 - _NOISE))


def whole_inches(distance_cm: float) -> int:
    """Round up to inches from the exact distance, never from rounded centimetres."""
    return whole_up(distance_cm / CM_PER_INCH)


def half_up(number: float, decimals: int = 0) -> float:
    """Round a positive number to nearest with ties going up, where Python's `round` goes to even.

    >>> half_up(2.5), half_up(3.05, 1)
    (3.0, 3.1)
    """
    scale = 10.0**decimals
    return math.floor(number * scale * (1 + _NOISE) + 0.5) / scale


@lru_cache(maxsize=4096)
def figure(number: float, digits: int = 4) -> str:
    """Print to `digits` significant digits. A short exact number, such as one that was typed, is printed whole.

    >>> figure(1.9751612), figure(2483.5), figure(99282.0213)
    ('1.975', '2483.5', '99282')
    """
    short = f"{number:.{_TYPED_DIGITS}g}"
    if abs(float(short) - number) <= abs(number) * 1e-13 and "e" not in short:
        return "0" if number == 0 else short
    decimals = digits - 1 - math.floor(math.log10(abs(number)))
    return f"{number:.{digits - 1}e}" if decimals > 12 else f"{number:.{max(decimals, 0)}f}"


def figure_down(number: float, digits: int = 4) -> str:
    """Print a positive maximum, rounded down so that the printed figure is allowed too."""
    scale = 10.0 ** (digits - 1 - math.floor(math.log10(number)))
    return figure(math.floor(number * scale * (1 + _NOISE)) / scale, digits)


def decibels_down(level_db: float) -> str:
    """Print a maximum in decibels, rounded down to a hundredth."""
    return f"{math.floor(level_db * 100 + _NOISE) / 100:.2f}"


def percent(ratio: float) -> str:
    """Print a ratio. One over the limit never reads as 100 %, and a small one never as zero.

    >>> percent(0.41515), percent(1.00001), percent(0.0000035)
    ('41.5 %', '100.1 %', '0.00035 %')
    """
    if ratio > 1:
        return f"{max(ratio * 100, 100.1):.1f} %"
    return f"{ratio * 100:.1f} %" if ratio >= 0.01 else f"{figure(ratio * 100, 2)} %"


def unit_text(unit: str) -> str:
    """Print a unit with its superscript."""
    return _UNITS.get(unit, unit)


def quantity(number: float, unit: str, digits: int = 4) -> str:
    """Print a number with its unit, if it has one."""
    return f"{figure(number, digits)} {unit_text(unit)}".rstrip()


def computed_cm(distance_cm: float) -> str:
    """Print a computed distance for checking. A manual takes `rounded_up` instead."""
    if distance_cm >= _METRES_FROM_CM:
        return f"{distance_cm / 100:.2f} m"
    return f"{distance_cm:.2f} cm" if distance_cm >= 1 else quantity(distance_cm, "cm", 3)


def rounded_up(distance_cm: float) -> str:
    """Print a distance as a manual may.

    >>> rounded_up(27.66)
    '28 cm (11 in)'
    >>> rounded_up(12033.2)
    '120.4 m (395 ft)'
    """
    if distance_cm >= _METRES_FROM_CM:
        return f"{whole_up(distance_cm / 10) / 10:.1f} m ({whole_inches(distance_cm / 12)} ft)"
    return f"{whole_up(distance_cm)} cm ({whole_inches(distance_cm)} in)"


def length(distance_cm: float) -> str:
    """Print a stated length, in millimetres where it is close to the body."""
    if distance_cm >= _METRES_FROM_CM:
        return quantity(distance_cm / 100, "m")
    return quantity(distance_cm * 10, "mm") if distance_cm < 10 else quantity(distance_cm, "cm")


def band_text(band: Band) -> str:
    """Print a band or a single frequency."""
    low, high = figure(band.low_mhz, _TYPED_DIGITS), figure(band.high_mhz, _TYPED_DIGITS)
    return f"{low} MHz" if low == high else f"{low}–{high} MHz"
