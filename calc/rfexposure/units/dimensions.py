"""The units of each kind of quantity, and the reading of a number with its unit."""

from typing import NamedTuple

from rfexposure.units.convert import CM_PER_INCH, DIPOLE_GAIN_DBI
from rfexposure.units.numbers import EntryError, Number, quoted, split_number


class Unit(NamedTuple):
    """A unit, as an exact fraction of the model's unit.

    A level in decibels has `offset_db` instead, and `db_per_decade` if the model's unit is linear.
    """

    symbol: str
    numerator: int = 1
    denominator: int = 1
    offset_db: float = 0.0
    db_per_decade: int = 0

    def convert(self, number: Number) -> float:
        """The number in the model's unit."""
        if not self.offset_db and not self.db_per_decade:
            return number.times(self.numerator, self.denominator)
        level = number.plus(round(self.offset_db * 100))
        if not self.db_per_decade:
            return level
        # Held inside what a float can hold; the caller's range check refuses anything near these ends.
        return float(10.0 ** max(-300.0, min(300.0, level / self.db_per_decade)))


Units = dict[str, Unit]


def _units(*units: Unit, **other_spellings: str) -> Units:
    table = {unit.symbol.lower(): unit for unit in units}
    for symbol, spellings in other_spellings.items():
        table.update(dict.fromkeys(spellings.split(), table[symbol.removesuffix("_")]))
    return table


_HUNDREDTHS_PER_INCH = round(CM_PER_INCH * 100)

POWER_MW = _units(
    Unit("dBm", db_per_decade=10),
    Unit("mW"),
    Unit("W", 1000),
    Unit("kW", 10**6),
    Unit("uW", 1, 1000),
    Unit("nW", 1, 10**6),
    Unit("dBW", offset_db=30, db_per_decade=10),
    dbm="dbmw",
    mw="milliwatt milliwatts",
    w="watt watts",
    kw="kilowatt kilowatts",
)
FIELD_V_M = _units(
    Unit("dBuV/m", offset_db=-120, db_per_decade=20),
    Unit("V/m"),
    Unit("mV/m", 1, 1000),
    Unit("uV/m", 1, 10**6),
    Unit("dBmV/m", offset_db=-60, db_per_decade=20),
    Unit("dBV/m", db_per_decade=20),
)
# A loop antenna's reading, as the electric field of a plane wave: 20 log 377 is 51.53 dB.
AS_PLANE_WAVE_V_M = _units(Unit("dBuA/m", offset_db=-120 + 51.53, db_per_decade=20))
_A_M_PER_TESLA = 795_775
FIELD_A_M = _units(
    Unit("A/m"),
    Unit("mA/m", 1, 1000),
    Unit("uA/m", 1, 10**6),
    Unit("dBuA/m", offset_db=-120, db_per_decade=20),
    Unit("uT", _A_M_PER_TESLA, 10**6),
)
NUMERIC_GAIN = _units(Unit("numeric"), numeric="num linear x × times")
GAIN_DBI = _units(Unit("dBi"), Unit("dBd", offset_db=DIPOLE_GAIN_DBI), dbi="dbic")
DECIBELS = _units(Unit("dB"))
PERCENT = _units(Unit("%"))
FRACTION = _units(Unit("%", 1, 100))
FREQUENCY_MHZ = _units(Unit("MHz"), Unit("GHz", 1000), Unit("kHz", 1, 1000), Unit("Hz", 1, 10**6), Unit("THz", 10**6))
RATE_HZ = _units(Unit("Hz"), Unit("kHz", 1000), Unit("MHz", 10**6), hz="pps")
LENGTH_CM = _units(
    Unit("mm", 1, 10),
    Unit("cm"),
    Unit("m", 100),
    Unit("km", 10**5),
    Unit("in", _HUNDREDTHS_PER_INCH, 100),
    Unit("ft", 12 * _HUNDREDTHS_PER_INCH, 100),
    mm="millimetre millimetres millimeter millimeters",
    cm="centimetre centimetres centimeter centimeters",
    m="metre metres meter meters",
    in_="inch inches \" '' po",
    ft="foot feet ' pi",
)
AREA_CM2 = _units(
    Unit("cm2"),
    Unit("mm2", 1, 100),
    Unit("m2", 10**4),
    Unit("in2", _HUNDREDTHS_PER_INCH**2, 10**4),
    Unit("ft2", (12 * _HUNDREDTHS_PER_INCH) ** 2, 10**4),
    cm2="sqcm",
    in2="sqin",
    ft2="sqft",
)
TIME_S = _units(
    Unit("ns", 1, 10**9),
    Unit("us", 1, 10**6),
    Unit("ms", 1, 1000),
    Unit("s"),
    Unit("min", 60),
    Unit("h", 3600),
    ns="nsec",
    us="usec",
    ms="msec",
    s="sec secs second seconds",
    min="mins minute minutes",
    h="hr hour hours",
)
TIME_MIN = {spelling: unit._replace(denominator=60 * unit.denominator) for spelling, unit in TIME_S.items()}
ANGLE_DEG = _units(Unit("deg"), deg="° degree degrees")
CURRENT_A = _units(Unit("A"), Unit("mA", 1, 1000), a="arms", ma="marms")
SAR_W_KG = _units(Unit("W/kg"), Unit("mW/g"), Unit("mW/kg", 1, 1000))
DENSITY_MW_CM2 = _units(Unit("mW/cm2"), Unit("W/m2", 1, 10), Unit("uW/cm2", 1, 1000))
NO_UNIT = _units(Unit(""))
SPELLINGS = frozenset().union(
    *(POWER_MW, FIELD_V_M, GAIN_DBI, DECIBELS, PERCENT, FREQUENCY_MHZ, RATE_HZ, LENGTH_CM),
    *(FIELD_A_M, AREA_CM2, TIME_S, ANGLE_DEG, CURRENT_A, SAR_W_KG, DENSITY_MW_CM2),
)

_IGNORED_IN_UNITS = str.maketrans("²", "2", " ^()")


def spelling_of(typed: str) -> str:
    """A unit without the marks that vary: `cm²` and `cm^2` are both `cm2`."""
    return typed.translate(_IGNORED_IN_UNITS).removesuffix(".")


def read_measure(text: str, units: Units, example: str) -> tuple[Number, Unit]:
    """Split tidy text into its number and one of `units`."""
    number, typed = split_number(text, example)
    spelling = spelling_of(typed)
    unit = units.get(spelling.lower())
    if unit is None:
        raise _unit_error(text, typed, units, example)
    if spelling == "mHz" or (spelling[:1] == "M" and unit.symbol[:2] in ("mW", "mV", "mA") and spelling[1] not in "iI"):
        mega = " For megawatts use kW: 1 MW is 1000 kW." if unit.symbol == "mW" else ""
        raise EntryError(
            "ambiguous-unit",
            f"{quoted(text)} is ambiguous: M means mega and m means milli.",
            f"Write {unit.symbol} if you mean that.{mega}",
        )
    return number, unit


def _unit_error(text: str, typed: str, units: Units, example: str) -> EntryError:
    symbols = ", ".join(dict.fromkeys(unit.symbol for unit in units.values() if unit.symbol))
    if not typed:
        return EntryError("missing-unit", f"{quoted(text)} has no unit.", f"Add one ({symbols}), as in {example}.")
    if "±" in typed or "+/-" in typed:
        remedy = f"Give the nominal value alone, as in {example}. A power's tolerance goes under 'tolerance'."
        return EntryError("bad-number", f"{quoted(text)} holds a value and a tolerance.", remedy)
    remedy = f"Write one number and its unit ({symbols}), as in {example}." if symbols else "Write the number alone."
    return EntryError("unknown-unit", f"In {quoted(text)}, {quoted(typed)} is not a unit of this quantity.", remedy)
