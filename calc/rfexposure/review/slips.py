"""Slips seen in published exhibits. Each is the factor by which it changes a figure, and its description."""

from collections.abc import Iterator

from rfexposure.physics import Chain, Emitter
from rfexposure.rules import Check
from rfexposure.units import DIPOLE_GAIN_DBI, from_db, to_db

Slip = tuple[float, str]

DIPOLE_SLIP_DB = 2.17 - DIPOLE_GAIN_DBI
TENFOLD: tuple[Slip, ...] = tuple(
    (factor, "It is out by a factor of ten, as between W/m² and mW/cm².") for factor in (10, 0.1)
)


def power_slips(emitter: Emitter, chain: Chain) -> Iterator[Slip]:
    """Yield the slips that change the transmitter's power."""
    amount, unit = emitter.transmitter.tolerance
    if unit == "%" and amount <= 100:
        yield (
            from_db(to_db(chain.stated_mw) * (1 + amount / 100)) / chain.maximum_mw,
            "The tolerance in percent was applied to the dBm figure.",
        )
    yield chain.stated_mw / chain.maximum_mw, "The tolerance was left out."
    yield 1 / chain.duty_cycle, "The duty cycle was left out."


def radiated_slips(emitter: Emitter, chain: Chain) -> Iterator[Slip]:
    """Yield the slips that change the EIRP."""
    gain_dbi = chain.swept_gain_dbi
    yield from_db(-DIPOLE_GAIN_DBI), "ERP was used for EIRP."
    yield from_db(-gain_dbi), "The antenna gain was left out."
    yield from power_slips(emitter, chain)
    if gain_dbi > 0:
        yield gain_dbi / from_db(gain_dbi), "The gain in dBi was used as a plain factor."
    yield from_db(round(gain_dbi, 1) - gain_dbi), f"The gain was rounded to {gain_dbi:.1f} dBi first."


def value_slips(check: Check) -> Iterator[Slip]:
    """Yield the slips that change the value of a check."""
    emitter, chain = check.emitter, check.emitter.chain
    if chain is None:
        return
    if check.method.id == "surface" and emitter.antenna.area_cm2:
        yield 1 / emitter.antenna.area_cm2, "A power density was divided by the 4 cm² averaging area again."
    conducted, radiated = check.response[:2]
    if 0 < (lower := min(conducted, radiated)) < 1:
        yield lower, "The lower of conducted and radiated power was compared, where the rule takes the greater."
    yield from radiated_slips(emitter, chain)
