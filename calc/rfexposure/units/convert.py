"""Plain conversions."""

import math

DIPOLE_GAIN_DBI = 2.15
CM_PER_INCH = 2.54


def from_db(db: float) -> float:
    """The power ratio that a number of decibels stands for."""
    return math.pow(10.0, db / 10)


def to_db(ratio: float) -> float:
    """A power ratio in decibels."""
    return 10 * math.log10(ratio)
