"""Slips seen in published exhibits. Each changes an input or a formula, so that its effect can be worked out."""

import math
from collections.abc import Callable, Iterator
from typing import NamedTuple

from rfexposure.device import DEFAULT_RULES, TIERS, Band, Filed, Tolerance, Transmitter
from rfexposure.physics import Source, powers_of
from rfexposure.review.figures import Ours
from rfexposure.rules import RULE_SETS, Check, Grid, RuleSet
from rfexposure.units import CM_PER_INCH, DIPOLE_GAIN_DBI, from_db, to_db
from rfexposure.verdict import CapCheck
from rfexposure.working import band_text, figure, whole_up

_DIPOLE_SLIP_DB = 2.17 - DIPOLE_GAIN_DBI
DIPOLE_SLIP = from_db(-_DIPOLE_SLIP_DB)
_DIPOLE_CAUSE = "2.17 dB was used between dBi and dBd, where 2.15 dB is right."
NEIGHBOURING_COLUMN = "The limit is from a neighbouring column of the table, for another distance."
_TENFOLD = "It is out by a factor of ten, as between W/m² and mW/cm²."
# Frequencies whose limits are often left standing in a template.
_USUAL_MHZ = (450, 699, 700, 777, 824, 850, 900, 902, 915, 1710, 1850, 1900, 2402, 2412, 2450, 5150, 5180, 5745)


class Slip(NamedTuple):
    """A slip in the inputs. `change` gives the transmitter as the report took it, or none if that cannot be."""

    cause: str
    change: Callable[[Transmitter], Transmitter | None]


def _with_gain(transmitter: Transmitter, change: Callable[[float], float | None]) -> Transmitter | None:
    """Change each antenna's gain, which matters only if the power is conducted."""
    if transmitter.power is None or transmitter.power.kind != "power":
        return None
    antennas = []
    for antenna in transmitter.antennas:
        stated_dbi = antenna.gain_dbi if antenna.average_gain_dbi is None else antenna.average_gain_dbi
        if stated_dbi is None or (gain_dbi := change(stated_dbi)) is None:
            return None
        average_dbi = None if antenna.average_gain_dbi is None else gain_dbi
        peak_dbi = (antenna.gain_dbi or 0.0) + gain_dbi - stated_dbi
        antennas.append(antenna._replace(gain_dbi=peak_dbi, average_gain_dbi=average_dbi))
    return transmitter._replace(antennas=tuple(antennas))


def _with_level(transmitter: Transmitter, level: float | None) -> Transmitter | None:
    power = transmitter.power
    return transmitter._replace(power=power._replace(level=level)) if power and level and level > 0 else None


def _erp_for_eirp(transmitter: Transmitter) -> Transmitter | None:
    power, factor = transmitter.power, from_db(-DIPOLE_GAIN_DBI)
    if power is None or power.kind == "power":
        return _with_gain(transmitter, lambda gain_dbi: gain_dbi - DIPOLE_GAIN_DBI)
    return _with_level(transmitter, power.level * (math.sqrt(factor) if power.measured_at_cm else factor))


def _percent_on_dbm(transmitter: Transmitter) -> Transmitter | None:
    amount, unit = transmitter.tolerance
    if unit != "%" or amount > 100 or transmitter.power is None:
        return None
    stated_mw = powers_of(transmitter, transmitter.power, transmitter.antennas[0]).stated_mw
    return transmitter._replace(tolerance=Tolerance(to_db(stated_mw) * amount / 100, "dB"))


def _dbm_as_mw(transmitter: Transmitter) -> Transmitter | None:
    power = transmitter.power
    if power is None or "dbm" not in power.typed.lower() or transmitter.tolerance.unit != "dB":
        return None
    return _with_level(transmitter._replace(tolerance=Tolerance()), to_db(power.level) + transmitter.tolerance.amount)


def _long_wavelength(transmitter: Transmitter) -> Transmitter | None:
    band = transmitter.band
    if band is None or not any(antenna.diameter_cm for antenna in transmitter.antennas):
        return None
    return transmitter._replace(band=Band(band.low_mhz / 10, band.high_mhz / 10))


INPUT_SLIPS = (
    Slip("ERP was used for EIRP.", _erp_for_eirp),
    Slip("The antenna gain was left out.", lambda each: _with_gain(each, lambda gain_dbi: 0.0)),
    Slip("The tolerance in percent was applied to the dBm figure.", _percent_on_dbm),
    Slip("The tolerance was left out.", lambda each: each._replace(tolerance=Tolerance())),
    Slip("The duty cycle was left out.", lambda each: each._replace(duty_cycle=1.0, pulse=None)),
    Slip("The cable loss was taken twice.", lambda each: each._replace(loss_db=2 * each.loss_db)),
    Slip("The cable loss was left out.", lambda each: each._replace(loss_db=0.0)),
    Slip(
        "The gain in dBi was used as a plain factor.",
        lambda each: _with_gain(each, lambda gain_dbi: to_db(gain_dbi) if gain_dbi > 0 else None),
    ),
    Slip("The power in dBm was used as milliwatts.", _dbm_as_mw),
    Slip(
        "The array gain of the chains was left out.",
        lambda each: each._replace(correlated=False, streams=None) if each.chains else None,
    ),
    Slip("Only one chain was counted.", lambda each: each._replace(chains=(), streams=None)),
    Slip("The wavelength was taken ten times too long.", _long_wavelength),
)


def formula_slips(ours: Ours, filed: Filed, source: Source | None, cap: CapCheck | None) -> Iterator[tuple[float, str]]:
    """Yield what a figure becomes if a formula slipped."""
    if filed.figure == "gain":
        yield ours.value - _DIPOLE_SLIP_DB, _DIPOLE_CAUSE
        yield from ((ours.value + sign * DIPOLE_GAIN_DBI, "dBi and dBd were confused.") for sign in (1, -1))
        return
    tenfold = "The exclusion value is out by a factor of ten." if filed.figure == "exclusion" else _TENFOLD
    for factor in (10, 0.1):
        if not ours.in_decibels and not (filed.figure == "limit" and ours.check and ours.check.unit == "mW"):
            yield ours.value * factor, tenfold
        if ours.exact and (abs(ours.by_limit) == 0.5 or ours.in_decibels):
            yield ours.scaled(limit=factor), _TENFOLD
    if filed.figure == "max_gain" and cap and cap.gain_dbi is not None:
        yield cap.gain_dbi, "It is the gain under the band's cap, which is more than exposure allows."
    if filed.figure == "erp":
        yield ours.scaled(DIPOLE_SLIP), _DIPOLE_CAUSE
        yield ours.scaled(from_db(DIPOLE_GAIN_DBI)), "EIRP was given as ERP."
    if filed.figure in ("power", "antenna_power") and source and source.powers:
        yield source.powers.swept_eirp_mw, "The time-averaged EIRP was given as the power."
    checks = [ours.check] if ours.check else [term.check for term in ours.terms]
    if ours.by_power and checks and all(check.method.id == "far-field" for check in checks):
        yield ours.scaled(4), "The 4 of 4π was left out."
        yield ours.scaled(math.pi), "The π of 4π was left out."
    if ours.check and ours.by_power:
        yield from _of_check(ours, ours.check, filed)


def rounded_twice(ours: Ours) -> tuple[float, str]:
    """Return a distance as it is if its inches come from rounded centimetres."""
    twice_cm = math.ceil(whole_up(ours.value) / CM_PER_INCH) * CM_PER_INCH
    return twice_cm, "The distance was rounded up twice: to centimetres, then to inches."


def _of_check(ours: Ours, check: Check, filed: Filed) -> Iterator[tuple[float, str]]:
    if check.method.id == "far-field" and filed.figure in ("density", "ratio"):
        yield ours.scaled(check.at_cm), "The distance was not squared."
    if check.method.id == "surface" and (area_cm2 := check.source.antenna.area_cm2):
        yield ours.scaled(1 / area_cm2), "A power density was divided by the 4 cm² averaging area again."
    if 0 < (lower := min(check.sensitivity.conducted, check.sensitivity.radiated)) < 1:
        cause = "The lower of conducted and radiated power was compared, where the rule takes the greater."
        yield ours.scaled(lower), cause
    if check.exclusion:
        unrounded = check.exclusion.unrounded / (check.limit if filed.figure == "ratio" else 1)
        yield unrounded, "The prescribed rounding was skipped."
        if filed.figure == "exclusion":
            yield from ((unrounded * factor, "The exclusion value is out by a factor of ten.") for factor in (10, 0.1))


def limit_slips(ours: Ours, rules: RuleSet) -> Iterator[tuple[float, str]]:
    """Yield what a figure becomes if its limit was read from the wrong place in a table."""
    check = ours.check
    if check is None or not ours.by_limit or not ours.exact or check.frequency_mhz is None:
        return
    for limit, cause in _field_limits(check, check.frequency_mhz, rules) if check.field else _table_cells(check):
        yield ours.scaled(limit=limit / check.limit), cause


def usual_limits(ours: Ours, rules: RuleSet) -> Iterator[tuple[float, str]]:
    """Yield the limit at each frequency that a template often holds."""
    check = ours.check
    for frequency_mhz in _USUAL_MHZ:
        if check and check.field and (level := rules.limits[check.tier][0].lowest(Band(frequency_mhz, frequency_mhz))):
            cause = f"The limit is from the wrong band: it is that at {frequency_mhz} MHz."
            yield ours.scaled(limit=level.density_mw_cm2 / check.limit), cause


def _field_limits(check: Check, frequency_mhz: float, rules: RuleSet) -> Iterator[tuple[float, str]]:
    here, (other,) = Band(frequency_mhz, frequency_mhz), (tier for tier in TIERS if tier != check.tier)
    if level := rules.limits[other][0].lowest(here):
        yield level.density_mw_cm2, f"The {other} limit was used, from the neighbouring column."
    table = rules.limits[check.tier][0]
    for row, before, after in zip(table.rows, (None, *table.rows), (*table.rows[1:], None), strict=False):
        if any(each and each.low_mhz <= frequency_mhz <= each.high_mhz for each in (before, after)):
            limit = min(steps[-1].result for steps in table.row_limits(row, frequency_mhz))
            yield limit, f"The limit is from the wrong band: the row for {band_text(Band(row.low_mhz, row.high_mhz))}."
    for authority in (RULE_SETS[each] for each in DEFAULT_RULES if RULE_SETS[each].authority != rules.authority):
        if level := authority.limits[check.tier][0].lowest(here):
            yield level.density_mw_cm2, f"The limit is that of the {authority.authority}."


def _table_cells(check: Check) -> Iterator[tuple[float, str]]:
    for citation in check.rests_on:
        if not isinstance(grid := citation.provision, Grid):
            continue
        column = grid.column(check.at_cm * 10)
        for row in (grid.rows[index] for index in citation.rows):
            cause = f"The {figure(row.frequency_mhz)} MHz row was read as it stands, with no interpolation or factor."
            yield row.limits_mw[column], cause
            for beside in (column - 1, column + 1):
                if 0 <= beside < len(row.limits_mw):
                    yield row.limits_mw[beside], NEIGHBOURING_COLUMN
