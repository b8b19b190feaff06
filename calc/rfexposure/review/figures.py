"""Our figures of the kind that a report prints. A report does not say which route it took, so there may be several."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from rfexposure.device import Band, Filed
from rfexposure.physics import MOBILE_CM, Powers, electric_field_v_m
from rfexposure.rules import Check, Component, Limit, RuleSet
from rfexposure.units import CM_PER_INCH, DIPOLE_GAIN_DBI, from_db, to_db
from rfexposure.verdict import Assessment, DishStudy, RuleAssessment, Term, dish_studies

_PER_BASE_UNIT = {
    "W": 1e-3,
    "W/m2": 10,
    "mm": 10,
    "m": 0.01,
    "in": 1 / CM_PER_INCH,
    "ft": 1 / (12 * CM_PER_INCH),
    "%": 100,
}
_BASE_UNITS = {"W": "mW", "dBm": "mW", "W/m2": "mW/cm2"}
POWER_FIGURES = ("power", "antenna_power", "eirp", "erp", "gain")


class Ours(NamedTuple):
    """A figure in its base unit: mW, dBi, mW/cm², V/m, cm, or a fraction. `key` tells it from others of its kind.

    It goes as the power to the `by_power` and as the limit to the `by_limit`, or nearly so unless it is `exact`. `note`
    says what it is, if that is not what a reader would assume. A sum has the `terms` that make it.
    """

    key: tuple[object, ...]
    value: float
    by_power: float = 1
    by_limit: float = 0
    check: Check | None = None
    exact: bool = True
    in_decibels: bool = False
    note: str = ""
    terms: tuple[Term, ...] = ()

    def scaled(self, power: float = 1, limit: float = 1) -> float:
        """Return the figure if the power and the limit were these multiples of ours."""
        factor = math.pow(power, self.by_power) * math.pow(limit, self.by_limit)
        return self.value + to_db(factor) if self.in_decibels else self.value * factor


def in_unit(value: float, unit: str) -> float:
    """Convert a figure from its base unit to one that a report printed."""
    if unit == "dBm":
        return to_db(value) if value > 0 else -math.inf
    return value - DIPOLE_GAIN_DBI if unit == "dBd" else value * _PER_BASE_UNIT.get(unit, 1)


def from_unit(number: float, unit: str) -> float:
    """Convert a printed figure to its base unit."""
    if unit == "dBm":
        return from_db(number)
    return number + DIPOLE_GAIN_DBI if unit == "dBd" else number / _PER_BASE_UNIT.get(unit, 1)


def source_figures(alone: Assessment, filed: Filed) -> list[Ours]:
    """List the figures of a device that has only the source in question, the likeliest first."""
    (source,), (result,) = alone.sources, alone.results
    if filed.figure in POWER_FIGURES:
        return list(_powers(source.powers, len(source.transmitter.chains), filed)) if source.powers else []
    if filed.figure == "max_gain":
        return list(gain_figures(result, source.key, "alone"))
    routes = [each.route for each in result.judgements if each.route]
    checks = [check for check in (*routes, *result.checks) if check.tier == filed.tier]
    checks.sort(key=lambda check: (check.field is None, check.reference))
    unit = _BASE_UNITS.get(filed.unit, filed.unit)
    found = (ours for check in checks for ours in _of_check(result.rules, check, filed, unit))
    figures = list({ours.key: ours for ours in found}.values())
    if filed.figure == "distance" and source.transmitter.measured:
        figures += device_figures(alone, filed)
    return figures + [ours for study in dish_studies(alone, result) for ours in _of_dish(study, filed)]


def _of_dish(study: DishStudy, filed: Filed) -> Iterator[Ours]:
    """A density with no distance may be that of one of a dish's regions, and a distance that of a region's edge."""
    for row in study.rows:
        if filed.figure == "density" and filed.at_cm is None and row.assessed:
            yield Ours((row.id,), row.density[filed.tier].result, note=f"It is that of the region “{row.title}”.")
        elif filed.figure == "distance" and row.to_cm:
            yield Ours((row.id,), row.to_cm, 0, note=f"It is the end of the region “{row.title}”.")


def gain_figures(result: RuleAssessment, key: tuple[str, str], scope: str) -> Iterator[Ours]:
    """Yield the largest gains of one source."""
    for allowance in result.allowances:
        if allowance.source.key != key:
            continue
        check = next((each for each in result.checks if each.source.key == key and each.field), None)
        capped = allowance.allowed_gain_dbi != allowance.max_gain_dbi
        if capped and allowance.allowed_gain_dbi is not None:
            yield Ours((scope, "allowed"), allowance.allowed_gain_dbi, -1, in_decibels=True)
        if allowance.max_gain_dbi is not None:
            note = "It covers exposure only: the band's cap allows less." if capped else ""
            yield Ours((scope, "exposure"), allowance.max_gain_dbi, -1, 1, check, scope == "alone", True, note)


def device_figures(assessment: Assessment, filed: Filed) -> list[Ours]:
    """List the totals or the distance of a whole device. The worst group's sum of fields comes first."""
    (result,) = assessment.results
    if filed.figure == "distance":
        distance_cm = result.computed_cm[filed.tier]
        return [] if distance_cm is None else [Ours(("distance",), distance_cm, 0.5, -0.5, exact=False)]
    others = (total for group in result.groups for total in group.other_sums if not total.obstacle)
    sums = [total for total in result.sums if total.tier == filed.tier]
    sums.sort(key=lambda total: (total.distance is None, -total.ratio))
    return [
        Ours((total.rule.id, total.radios), total.ratio, 1, -1, terms=total.terms if total.rule.adds else ())
        for total in (*sums, *others)
    ]


def _powers(powers: Powers, chains: int, filed: Filed) -> Iterator[Ours]:
    if filed.figure == "gain":
        yield Ours(("gain",), powers.swept_gain_dbi, in_decibels=True)
        if powers.gain_dbi != powers.swept_gain_dbi:
            yield Ours(("peak",), powers.gain_dbi, in_decibels=True, note="It is the peak gain.")
        if powers.directional_gain_dbi != powers.gain_dbi:
            yield Ours(("directional",), powers.directional_gain_dbi, in_decibels=True)
        return
    power_mw = {
        "power": powers.maximum_mw,
        "antenna_power": powers.feed_mw,
        "eirp": powers.swept_eirp_mw,
        "erp": powers.swept_eirp_mw / from_db(DIPOLE_GAIN_DBI),
    }[filed.figure]
    yield Ours((filed.figure,), power_mw)
    if filed.figure == "power" and chains > 1:
        yield Ours(("chain",), power_mw / chains, note="It is the power of one chain.")
    if filed.either_duty and powers.duty_cycle < 1:
        averaged = filed.figure == "power"
        note = f"It is the figure {'after' if averaged else 'before'} the duty cycle."
        yield Ours(("duty",), power_mw * powers.duty_cycle if averaged else power_mw / powers.duty_cycle, note=note)


def _of_check(rules: RuleSet, check: Check, filed: Filed, unit: str) -> Iterator[Ours]:
    key = (check.method.id, check.reading, check.unit)
    field, exclusion = check.field, check.exclusion
    if filed.figure == "ratio":
        yield Ours(key, check.ratio, 0.5 if check.reading else 1, -1, check, exact=exclusion is None)
        if exclusion:
            yield Ours((*key, "raw"), exclusion.raw / check.limit, 1, -1, check, exact=False)
    elif filed.figure == "limit":
        yield from _limits(rules, check, key, unit)
    elif filed.figure == "distance" and check.distance_cm is not None:
        yield Ours(key, check.distance_cm, 0.5, -0.5, check, exact=check.method.id == "far-field")
    elif filed.figure == "exclusion" and exclusion:
        yield Ours(key, exclusion.raw if filed.decimals > 1 else check.value, check=check, exact=False)
        yield Ours((*key, "rounded"), check.value, check=check, exact=False)
    elif filed.figure == "field" and (field or check.unit == unit):
        yield Ours(key, field.electric_field_v_m if field else check.value, 0.5, check=check)
    elif filed.figure == "density" and check.unit == unit:
        yield Ours(key, check.value, check=check)
        if field and filed.at_cm is None and check.at_cm != MOBILE_CM and field.own is None:
            yield Ours((*key, "20 cm"), field.density_20cm_mw_cm2, check=check, note="It is the density at 20 cm.")


def _limits(rules: RuleSet, check: Check, key: tuple[object, ...], unit: str) -> Iterator[Ours]:
    if check.unit == unit:
        yield Ours(key, check.limit, 0, 1, check)
    elif unit == "mW" and check.exclusion:
        yield Ours(key, check.exclusion.threshold_mw, 0, 1, check)
    elif unit == "V/m" and check.field and (level := field_limit(rules, check, "electric")):
        yield Ours(key, electric_field_v_m(level.density_mw_cm2), 0, 0.5, check)


def field_limit(rules: RuleSet, check: Check, component: Component) -> Limit | None:
    """Return the limit on one field at the frequency of a field check."""
    frequency_mhz = check.frequency_mhz or 0.0
    return rules.limits[check.tier][0].lowest(Band(frequency_mhz, frequency_mhz), component)
