"""Slips seen in published exhibits. Each is the factor by which it changes a figure, and its description."""

from collections.abc import Iterator

from rfexposure.physics import Powers, Source
from rfexposure.rules import Check
from rfexposure.units import DIPOLE_GAIN_DBI, from_db, to_db

Slip = tuple[float, str]

DIPOLE_SLIP_DB = 2.17 - DIPOLE_GAIN_DBI
TENFOLD: tuple[Slip, ...] = tuple(
    (factor, "It is out by a factor of ten, as between W/m² and mW/cm².") for factor in (10, 0.1)
)


def power_slips(source: Source, powers: Powers) -> Iterator[Slip]:
    """Yield the slips that change the transmitter's power."""
    amount, unit = source.transmitter.tolerance
    if unit == "%" and amount <= 100:
        yield (
            from_db(to_db(powers.stated_mw) * (1 + amount / 100)) / powers.maximum_mw,
            "The tolerance in percent was applied to the dBm figure.",
        )
    yield powers.stated_mw / powers.maximum_mw, "The tolerance was left out."
    yield 1 / powers.duty_cycle, "The duty cycle was left out."


def radiated_slips(source: Source, powers: Powers) -> Iterator[Slip]:
    """Yield the slips that change the EIRP."""
    gain_dbi = powers.swept_gain_dbi
    yield from_db(-DIPOLE_GAIN_DBI), "ERP was used for EIRP."
    yield from_db(-gain_dbi), "The antenna gain was left out."
    yield from power_slips(source, powers)
    if gain_dbi > 0:
        yield gain_dbi / from_db(gain_dbi), "The gain in dBi was used as a plain factor."
    yield from_db(round(gain_dbi, 1) - gain_dbi), f"The gain was rounded to {gain_dbi:.1f} dBi first."


def value_slips(check: Check) -> Iterator[Slip]:
    """Yield the slips that change the value of a check."""
    source, powers = check.source, check.source.powers
    if powers is None:
        return
    if check.method.id == "surface" and source.antenna.area_cm2:
        yield 1 / source.antenna.area_cm2, "A power density was divided by the 4 cm² averaging area again."
    conducted, radiated = check.sensitivity[:2]
    if 0 < (lower := min(conducted, radiated)) < 1:
        yield lower, "The lower of conducted and radiated power was compared, where the rule takes the greater."
    yield from radiated_slips(source, powers)
