"""Honest ways in which a correct report comes to a slightly different figure, each with its reason."""

import math
from collections.abc import Iterable, Iterator
from itertools import product
from typing import get_args

from rfexposure.device import Filed
from rfexposure.physics import MOBILE_CM, Powers, Source
from rfexposure.review.figures import Ours, field_limit
from rfexposure.rules import Check, Component, RuleSet
from rfexposure.units import DIPOLE_GAIN_DBI, from_db, split_number, tidy, to_db
from rfexposure.working import figure, half_up, quantity

# π as 3.14, 0.282 for 1/√(4π), 377 Ω and their like move a figure by less than this share.
CONSTANTS_SHARE = 0.002
# An intermediate figure that rounding moves by more than this was not rounded with care.
_MOST_ROUNDING = 0.02
_DIPOLE = 1.64

Explained = tuple[float, str]


def readings(ours: Ours, filed: Filed, rules: RuleSet) -> Iterator[Explained]:
    """Yield what a figure becomes under another accepted convention."""
    check = ours.check
    if filed.figure == "distance" and ours.value < MOBILE_CM:
        yield MOBILE_CM, "It is the 20 cm that a mobile device needs at least."
    if ours.key == ("surface",) and filed.figure == "density":
        yield ours.value / 2, "The report takes 2P/A at the surface, as many studies do, where we take 4P/A."
    if filed.figure == "erp" or (check and check.method.id in ("mpe-based", "sar-based") and ours.by_power):
        yield ours.scaled(power=from_db(DIPOLE_GAIN_DBI) / _DIPOLE), f"The report takes {_DIPOLE} for a dipole's gain."
    if check and check.exclusion and filed.figure in ("exclusion", "ratio"):
        unrounded = check.exclusion.unrounded
        if (unrounded <= check.limit) == check.holds:
            reason = "The prescribed rounding was skipped, which does not change the outcome."
            yield unrounded / (check.limit if filed.figure == "ratio" else 1), reason
    if check is None or check.field is None or not ours.by_limit or filed.unit == "V/m":
        return
    for component in get_args(Component):
        if level := field_limit(rules, check, component):
            factor, reason = (
                level.density_mw_cm2 / check.limit,
                f"the limit on the {component} field, {level.steps[0].answer}",
            )
            yield ours.scaled(limit=factor), f"The report works from {reason}, which is the limit too."
            if filed.figure == "ratio":
                yield math.sqrt(ours.scaled(limit=factor)), f"It is a ratio of fields, to {reason}."


def rounded_on_the_way(ours: Ours, filed: Filed, source: Source) -> Iterator[Explained]:
    """Yield what a figure becomes if the power, the gain, the EIRP or the limit was rounded first."""
    if source.powers is None or filed.figure == "gain":
        return
    of_power = list(_power_routes(source.powers, filed)) if ours.by_power else []
    limits = list(_limit_roundings(ours.check)) if ours.check and ours.by_limit and filed.figure != "limit" else []
    for (limit, of_limit), (power, what) in product([(1.0, ""), *limits], [(1.0, ""), *of_power]):
        if what or of_limit:
            rounded = " and ".join(filter(None, (what, of_limit)))
            yield ours.scaled(power, limit), f"Rounding {rounded} on the way gives it."


def _power_routes(powers: Powers, filed: Filed) -> Iterator[Explained]:
    """A report works either in decibels or in milliwatts and factors."""
    in_dbm, in_mw = _in_dbm(powers.maximum_mw, "the power"), _in_mw(powers.maximum_mw, "the power")
    if filed.figure in ("power", "antenna_power"):
        yield from (*in_dbm, *in_mw)
        return
    gains, eirp_mw = list(_gain_roundings(powers)), powers.swept_eirp_mw
    yield from (*gains, *in_dbm, *in_mw, *_in_dbm(eirp_mw, "the EIRP"), *_in_mw(eirp_mw, "the EIRP"))
    yield from ((power * gain, f"{first} and {second}") for (power, first), (gain, second) in product(in_mw, gains))


def rounded_terms(ours: Ours, filed: Filed) -> Iterator[Explained]:
    """Yield what a total becomes if its terms, or the densities behind them, were rounded before they were added."""
    if len(ours.terms) < 2:
        return
    places = filed.decimals + (2 if filed.unit == "%" else 0)
    reason = "The report added rounded terms."
    for decimals in (places, places + 1):
        yield sum(half_up(term.value, decimals) for term in ours.terms), reason
    if all(term.check.unit == "mW/cm2" for term in ours.terms):
        for decimals, limit_decimals in product(range(3, 6), (2, 3, 9)):
            ratios = [
                half_up(term.check.value, decimals) / (half_up(term.check.limit, limit_decimals) or term.check.limit)
                for term in ours.terms
            ]
            yield sum(ratios), reason
            yield sum(half_up(ratio, places) for ratio in ratios), reason


def hidden_digits_db(source: Source, filed: Filed) -> float:
    """Return how far the report's own power and gain may lie from the rounded ones that it prints.

    A whole number of decibels is taken as exact, since a report that rounded so coarsely would be wrong.
    """
    transmitter, gain_dbi = source.transmitter, source.antenna.gain_dbi or 0.0
    spread_db = 0.0
    if transmitter.power and filed.figure != "gain":
        number, unit = split_number(tidy(transmitter.power.typed), "")
        half_place = 0.5 * 10.0**number.exponent
        if "db" in unit.lower():
            spread_db = half_place if number.exponent < 0 else 0.0
        elif (share := half_place / number.times()) < _MOST_ROUNDING and number.digits % 10:
            spread_db = to_db(1 + share) * (2 if transmitter.power.kind == "field_strength" else 1)
    if filed.figure not in ("power", "antenna_power") and gain_dbi != round(gain_dbi):
        # A gain with many decimals was typed as a factor, which reports round to two.
        spread_db += 0.005 if gain_dbi == round(gain_dbi, 3) else min(to_db(1 + 0.005 / from_db(gain_dbi)), 0.05)
    return spread_db


def factors_share(powers: Powers, filed: Filed) -> float:
    """Return the most by which rounding the milliwatts and the numeric gain to two decimals moves a power."""
    shares = [0.0 if filed.figure == "gain" else 0.005 / powers.maximum_mw]
    if filed.figure not in ("power", "antenna_power", "gain"):
        shares.append(0.005 / from_db(powers.directional_gain_dbi))
    return sum(share for share in shares if share <= _MOST_ROUNDING)


def _careful(exact: float, rounded: Iterable[tuple[float, str]]) -> Iterator[Explained]:
    for value, what in dict(rounded).items():
        if 1e-9 < abs(value / exact - 1) <= _MOST_ROUNDING:
            yield value / exact, what


def _in_dbm(power_mw: float, name: str) -> list[Explained]:
    level_dbm = round(to_db(power_mw), 2)
    return list(_careful(power_mw, [(from_db(level_dbm), f"{name} to {level_dbm:.2f} dBm")]))


def _in_mw(power_mw: float, name: str) -> list[Explained]:
    """From a watt up, a report rounds the watts."""
    rounded = (half_up(power_mw, decimals) for decimals in ((3, 2, 1, 0) if power_mw < 1000 else (-1,)))
    return list(_careful(power_mw, ((each_mw, f"{name} to {figure(each_mw)} mW") for each_mw in rounded)))


def _gain_roundings(powers: Powers) -> Iterator[Explained]:
    gain_dbi = powers.swept_gain_dbi + powers.directional_gain_dbi - powers.gain_dbi
    factor = from_db(gain_dbi)
    # Only a gain that was worked out, and not typed, is rounded in decibels.
    in_decibels = (1, 2) if gain_dbi != powers.gain_dbi else ()
    rounded = [(from_db(round(gain_dbi, places)), f"the gain to {gain_dbi:.{places}f} dBi") for places in in_decibels]
    rounded += (
        (half_up(factor, places), f"the numeric gain to {figure(half_up(factor, places))}") for places in (2, 3)
    )
    return _careful(factor, rounded)


def _limit_roundings(check: Check) -> Iterator[Explained]:
    limits = (half_up(check.limit, decimals) for decimals in (4, 3, 2))
    return _careful(check.limit, ((limit, f"the limit to {quantity(limit, check.unit)}") for limit in limits))
