"""One parser for each quantity. The ranges are far wider than real use, and keep later arithmetic finite."""

import re
from dataclasses import dataclass, replace
from typing import Literal

from rfexposure.device import Band, Evaluated, Tolerance
from rfexposure.units import dimensions as dim
from rfexposure.units.convert import to_db
from rfexposure.units.numbers import EntryError, quoted, split_number, tidy

_BAND_SEPARATOR = re.compile(r"(?<=[0-9zZ]) ?(?:-+|~|\.{2,3}|to|à) ?(?=[0-9.])", re.IGNORECASE)
_TOLERANCE_SIGN = re.compile(r"±|\+ ?/? ?-|(?<=[^eE(])(?:\+|-[0-9.,]+ ?(?:dB)? ?[/~] ?\+)")
_MAX_DECIMALS = 15


@dataclass(frozen=True)
class Quantity:
    """A kind of quantity: call it with typed text to get the value in the model's unit."""

    units: dim.Units
    example: str
    lowest: float
    highest: float
    allowed: str

    def __call__(self, text: str) -> float:
        """Parse `text`, or raise `EntryError`."""
        number, unit = dim.read_measure(tidy(text), self.units, self.example)
        return self.checked(unit.convert(number), text)

    def checked(self, value: float, text: str) -> float:
        """`value`, if it lies in the range."""
        if not self.lowest <= value <= self.highest:
            raise EntryError("out-of-range", f"{quoted(text)} is out of range.", f"Give {self.allowed}.")
        return value


parse_power_mw = Quantity(dim.POWER_MW, "23 dBm", 1e-20, 1e18, "a power above zero, from -200 to 180 dBm")
parse_field_v_m = Quantity(
    dim.FIELD_V_M | dim.AS_PLANE_WAVE_V_M, "62.5 dBuV/m", 1e-10, 1e6, "a field above zero, from -80 to 240 dBuV/m"
)
parse_electric_v_m = Quantity(dim.FIELD_V_M, "3.2 V/m", 0, 1e6, "a field from 0 to 1000000 V/m")
parse_magnetic_a_m = Quantity(dim.FIELD_A_M, "0.35 A/m", 0, 1e6, "a field from 0 to 1000000 A/m")
_GAIN = Quantity(dim.GAIN_DBI, "3 dBi", -100, 100, "a gain from -100 to 100 dBi")
parse_loss_db = Quantity(dim.DECIBELS, "0.5 dB", 0, 100, "the loss as a positive figure, from 0 to 100 dB")
parse_percentage = Quantity(dim.FRACTION, "50 %", 1e-12, 1, "a share above 0 % and at most 100 %")
parse_length_cm = Quantity(dim.LENGTH_CM, "60 cm", 1e-3, 1e7, "a length from 0.01 mm to 100 km")
parse_area_cm2 = Quantity(dim.AREA_CM2, "7.74 cm2", 1e-6, 1e10, "an area from 0.0001 mm2 to 1000000 m2")
parse_angle_deg = Quantity(dim.ANGLE_DEG, "5.2 deg", 1e-3, 360, "an angle from 0.001 to 360 deg")
parse_elevation_deg = Quantity(dim.ANGLE_DEG, "20 deg", 0, 90, "an angle from 0 to 90 deg")
parse_width_s = Quantity(dim.TIME_S, "6 us", 1e-12, 3600, "a time from 0.001 ns to 1 h")
parse_rate_hz = Quantity(dim.RATE_HZ, "300 Hz", 1e-6, 1e10, "a rate from 0.000001 Hz to 10000 MHz")
parse_time_min = Quantity(dim.TIME_MIN, "2 min", 1e-8, 6e5, "a time from 1 us to 10000 h")
parse_pause_min = Quantity(dim.TIME_MIN, "3 min", 0, 6e5, "a time from 0 to 10000 h")
parse_current_a = Quantity(dim.CURRENT_A, "1.5 A", 1e-9, 1e5, "a current above zero and at most 100000 A")
parse_efficiency = Quantity(
    dim.FRACTION | dim.NO_UNIT, "65 %", 0.01, 1, "1 % to 100 %, or a bare fraction such as 0.65"
)
parse_turns = Quantity(dim.NO_UNIT, "10", 0.1, 1e6, "a number of turns from 0.1 to 1000000")

_NUMERIC_GAIN = Quantity(dim.NUMERIC_GAIN, "2.0 numeric", 1e-10, 1e10, "a numeric gain above zero")
_PART = Quantity(dim.NO_UNIT, "1/4", 1e-12, 1e12, "two numbers above zero, as in 1/4")
_COUNT = Quantity(dim.NO_UNIT, "4", 1, 1024, "a whole number from 1 to 1024")
_DISTANCE = Quantity(dim.LENGTH_CM, "20 cm", 0, 1e7, "0 mm, or a distance from 0.01 mm to 100 km")
_FREQUENCY = Quantity(dim.FREQUENCY_MHZ, "2402-2480 MHz", 1e-6, 3e6, "a frequency from 1 Hz to 3 THz")
_TOLERANCE_DB = Quantity(dim.DECIBELS | dim.PERCENT, "1 dB", 0, 30, "the upward tolerance, 0 to 30 dB or 0 to 1000 %")
_TOLERANCE_PERCENT = replace(_TOLERANCE_DB, highest=1000)
_EVALUATED = Quantity(
    dim.SAR_W_KG | dim.DENSITY_MW_CM2 | dim.PERCENT, "0.85 W/kg", 0, 1e6, "a result from 0 to 1000000"
)
_VOLTS_PER_METRE = {"v/m": dim.FIELD_V_M["v/m"]}
_PRINTED = Quantity(
    dim.POWER_MW | dim.GAIN_DBI | dim.LENGTH_CM | dim.DENSITY_MW_CM2 | _VOLTS_PER_METRE | dim.PERCENT | dim.NO_UNIT,
    "10.60 W",
    0,
    1e15,
    f"the figure as printed: not negative, at most 1e15, with at most {_MAX_DECIMALS} decimals",
)
_PRINTED_LEVEL = replace(_PRINTED, lowest=-300, highest=300, allowed="a level from -300 to 300 dB")


def parse_distance_cm(text: str) -> float:
    """A distance, which unlike a length may be zero."""
    distance_cm = _DISTANCE(text)
    return distance_cm and replace(_DISTANCE, lowest=parse_length_cm.lowest).checked(distance_cm, text)


def parse_gain_dbi(text: str) -> float:
    """A gain in dBi or dBd, or as a plain factor that says so: `2.0 numeric`."""
    unit = split_number(tidy(text), _GAIN.example)[1]
    if dim.spelling_of(unit).lower() in dim.NUMERIC_GAIN:
        return to_db(_NUMERIC_GAIN(text))
    try:
        return _GAIN(text)
    except EntryError as error:
        numeric = " For a plain factor, write 2.0 numeric." if error.code == "missing-unit" else ""
        raise EntryError(error.code, error.message, error.remedy + numeric) from None


def parse_fraction(text: str) -> float:
    """A share of the time, as a percentage or as one part in so many: `1/4` or `1:8`."""
    parts = re.split("[/:]", tidy(text))
    if len(parts) != 2:
        return parse_percentage(text)
    return parse_percentage.checked(_PART(parts[0]) / _PART(parts[1]), text)


def parse_count(text: str) -> int:
    """A whole number of chains or streams."""
    count = _COUNT(text)
    if not count.is_integer():
        raise EntryError("bad-number", f"{quoted(text)} is not a whole number.", f"Give {_COUNT.allowed}.")
    return int(count)


def split_tolerance(text: str) -> tuple[str, Tolerance | None]:
    """Part a level from a tolerance typed with it, as in `-5 ± 1 dBm`, `17 dBm +1/-2 dB` or `100 mW ± 10 %`."""
    plain = tidy(text)
    sign = _TOLERANCE_SIGN.search(plain)
    if sign is None:
        return text, None
    level, tolerance = plain[: sign.start()].strip(" (,"), plain[sign.start() :].replace(")", "")
    nominal, unit = split_number(level, "-5 ± 1 dBm")
    spread, spread_unit = re.split(r"(?=[^0-9]*$)", tolerance, maxsplit=1)
    spread_unit = spread_unit.strip()
    if not unit and spread_unit.lower() not in ("db", "%"):
        level, unit = f"{level} {spread_unit}", spread_unit
    if "db" in (spread_unit or unit).lower():
        return level, parse_tolerance(f"{spread} dB")
    if spread_unit == unit and nominal.digits > 0:  # As in 100 ± 10 mW.
        rise, own_unit = split_number(_upward(spread), "")
        if own_unit in ("", unit):
            return level, parse_tolerance(f"{100 * rise.times() / nominal.times():f} %")
    return level, parse_tolerance(tolerance)


def parse_band(text: str) -> Band:
    """One frequency or a range. A lower edge without a unit takes that of the upper edge."""
    *lower, upper = _BAND_SEPARATOR.split(tidy(text), maxsplit=1)
    number, unit = dim.read_measure(upper, _FREQUENCY.units, _FREQUENCY.example)
    low_mhz = high_mhz = _FREQUENCY.checked(unit.convert(number), text)
    if lower:
        number, own_unit = split_number(lower[0], _FREQUENCY.example)
        low_mhz = _FREQUENCY(lower[0]) if own_unit else _FREQUENCY.checked(unit.convert(number), text)
    if low_mhz > high_mhz:
        raise EntryError("reversed-band", f"The band {quoted(text)} is reversed.", "Write the lower frequency first.")
    return Band(low_mhz, high_mhz)


def parse_tolerance(text: str) -> Tolerance:
    """The upward tolerance, from `1 dB`, `±1 dB`, `+1/-2 dB` or `10 %`."""
    number, unit = dim.read_measure(_upward(tidy(text)), _TOLERANCE_DB.units, _TOLERANCE_DB.example)
    if unit.symbol == "%":
        return Tolerance(_TOLERANCE_PERCENT.checked(number.times(), text), "%")
    return Tolerance(_TOLERANCE_DB.checked(number.times(), text), "dB")


def _upward(plain: str) -> str:
    """The upper side of a tolerance, with its unit."""
    for both_ways in ("±", "+/-", "-/+", "+-", "+ / -"):
        plain = plain.removeprefix(both_ways).lstrip()
    first, _, second = (side.strip() for side in plain.replace("~", "/").partition("/"))
    if {first[:1], second[:1]} == {"+", "-"}:
        unit_of_both = split_number(second, _TOLERANCE_DB.example)[1]
        plain = first if first[0] == "+" else second
        plain += "" if split_number(plain, _TOLERANCE_DB.example)[1] else unit_of_both
    return plain


def parse_evaluated(text: str) -> Evaluated:
    """A laboratory's result: a SAR, a power density or a share of the limit."""
    number, unit = dim.read_measure(tidy(text), _EVALUATED.units, _EVALUATED.example)
    kind: Literal["W/kg", "mW/cm2", "%"] = "%"
    if unit.symbol != "%":
        kind = "W/kg" if unit.symbol.lower() in dim.SAR_W_KG else "mW/cm2"
    return Evaluated(_EVALUATED.checked(unit.convert(number), text), kind)


def parse_printed(text: str) -> tuple[float, int, str]:
    """A figure from a report, not converted: its number, its count of decimals and its unit, if any."""
    number, unit = dim.read_measure(tidy(text), _PRINTED.units, _PRINTED.example)
    decimals = max(0, -number.exponent)
    replace(_PRINTED, highest=_MAX_DECIMALS).checked(decimals, text)
    quantity = _PRINTED_LEVEL if unit.symbol.startswith("dB") else _PRINTED
    return quantity.checked(number.times(), text), decimals, unit.symbol
