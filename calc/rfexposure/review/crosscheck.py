"""The figures of an existing report beside ours, with the likely cause of each difference."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from rfexposure.device import Filed
from rfexposure.physics import Powers, Source
from rfexposure.review.slips import DIPOLE_SLIP_DB, TENFOLD, power_slips, radiated_slips, value_slips
from rfexposure.routes import exposures_of
from rfexposure.rules import STIMULATION, Check, Grid
from rfexposure.units import CM_PER_INCH, DIPOLE_GAIN_DBI, from_db, to_db
from rfexposure.verdict import Assessment, RuleAssessment, Sum, assess
from rfexposure.working import figure, whole_up

_PER_BASE_UNIT = {
    "W": 1e-3,
    "W/m2": 10,
    "mm": 10,
    "m": 0.01,
    "in": 1 / CM_PER_INCH,
    "ft": 1 / (12 * CM_PER_INCH),
    "%": 100,
}
_CHECK_UNITS = {"mW": "mW", "W": "mW", "dBm": "mW", "mW/cm2": "mW/cm2", "W/m2": "mW/cm2", "": ""}
# A report rounds its intermediate figures, so a slip reproduces its result only to about this share.
_SLACK = 1e-3


class Comparison(NamedTuple):
    """A filed figure and ours, in the filed unit. `ours` is none where the rules give no such figure.

    A difference is `unsafe` if the report understates exposure or distance, or overstates a limit.
    """

    filed: Filed
    ours: float | None
    agrees: bool
    unsafe: bool
    cause: str

    @property
    def filed_text(self) -> str:
        """The filed number, as printed."""
        return f"{self.filed.number:.{max(self.filed.decimals, 0)}f}"

    @property
    def ours_text(self) -> str:
        """Our number, to at least the filed precision."""
        if self.ours is None:
            return ""
        return max(figure(self.ours), f"{self.ours:.{max(self.filed.decimals, 0)}f}", key=len)


class _Ours(NamedTuple):
    """Our figure in the base unit (mW, dBi, mW/cm², cm, or a fraction), and what each known slip would make of it."""

    value: float
    slips: Sequence[tuple[float, str]]


def cross_check(assessment: Assessment) -> tuple[Comparison, ...]:
    """Compare every figure that the device file lists under `filed`."""
    return tuple(_compare(filed, _ours(assessment, filed)) for filed in assessment.device.filed)


def _compare(filed: Filed, ours: _Ours | str) -> Comparison:
    if isinstance(ours, str):
        return Comparison(filed, None, False, False, ours)
    number, last_place = in_unit(ours.value, filed.unit), 10.0**-filed.decimals
    difference = filed.number - number
    agrees = abs(difference) <= last_place / 2 * (1 + 1e-9)
    if filed.figure == "distance" and 0 < difference < last_place * (1 - 1e-9):
        agrees = True
    if agrees:  # To a centimetre or coarser, a distance is one for a manual, which must be rounded up.
        short = filed.figure == "distance" and difference < 0 and last_place >= in_unit(1, filed.unit) * (1 - 1e-9)
        return Comparison(filed, number, True, short, "The distance was rounded down." if short else "")
    slack = to_db(1 + _SLACK) if filed.unit.startswith("dB") else abs(filed.number) * _SLACK
    misses = [(abs(in_unit(value, filed.unit) - filed.number), cause) for value, cause in ours.slips]
    causes = [cause for miss, cause in misses if miss <= last_place / 2 + slack and miss < abs(difference)]
    unsafe = difference > 0 if filed.figure == "limit" else difference < 0
    return Comparison(filed, number, False, unsafe, causes[0] if causes else "")


def in_unit(value: float, unit: str) -> float:
    """Convert a figure from its base unit (mW, dBi, mW/cm², cm, or a fraction) to one that a report printed."""
    if unit == "dBm":
        return to_db(value)
    return value - DIPOLE_GAIN_DBI if unit == "dBd" else value * _PER_BASE_UNIT.get(unit, 1)


def _scaled(value: float, slips: Iterable[tuple[float, str]], exponent: float = 1) -> _Ours:
    return _Ours(
        value,
        [
            *((value * factor**exponent, cause) for factor, cause in slips),
            *((value * factor, cause) for factor, cause in TENFOLD),
        ],
    )


def _ours(assessment: Assessment, filed: Filed) -> _Ours | str:
    if filed.rules not in assessment.device.rules:
        assessment = assess(replace(assessment.device, rules=(filed.rules,)))
    result = next(result for result in assessment.results if result.rules.id == filed.rules)
    if filed.figure in ("field", "max_gain") or (filed.figure == "distance" and not filed.transmitter):
        return "No route that applies gives such a figure."
    if filed.figure == "total":
        return _total(assessment, result, filed)
    source = next(
        source
        for source in assessment.sources
        if (source.transmitter.name, source.antenna.name) == (filed.transmitter, filed.antenna)
    )
    if filed.figure in ("power", "antenna_power", "eirp", "erp", "gain"):
        return _from_powers(source, source.powers, filed) if source.powers else "The transmitter is not calculated."
    routes = [
        judgement.route for judgement in result.judgements if judgement.source.key == source.key and judgement.route
    ]
    checks = [
        check for check in (*routes, *result.checks) if check.source.key == source.key and check.tier == filed.tier
    ]
    fields = [check for check in checks if check.distance_cm is not None]
    if filed.figure == "distance":
        return _distance(fields[0], filed) if fields else "No field check applies, so there is no such distance."
    if filed.figure == "ratio":
        fitting = [*fields, *checks]
    else:
        fitting = [check for check in checks if check.unit == _CHECK_UNITS.get(filed.unit)]
    return _closest(filed, [_from_check(assessment, result, check, filed) for check in fitting]) or _no_such_check(
        filed, checks
    )


def _closest(filed: Filed, candidates: list[_Ours]) -> _Ours | None:
    """A report does not say which route it took: take one that agrees, or that a slip explains, or else the first."""

    def fit(ours: _Ours) -> tuple[bool, bool]:
        comparison = _compare(filed, ours)
        return comparison.agrees, bool(comparison.cause)

    return max(candidates, key=fit, default=None)


def _from_check(assessment: Assessment, result: RuleAssessment, check: Check, filed: Filed) -> _Ours:
    if filed.figure == "ratio":
        return _scaled(_at(assessment, result, check, filed) / check.limit, value_slips(check))
    if filed.figure == "limit":
        return _Ours(check.limit, [*_table_cells(check), *_scaled(check.limit, ()).slips])
    if filed.figure == "exclusion" and check.exclusion:
        exclusion = _scaled(check.exclusion.raw if filed.decimals > 1 else check.value, value_slips(check))
        return exclusion._replace(
            slips=[(check.exclusion.unrounded, "The prescribed rounding was skipped."), *exclusion.slips]
        )
    return _scaled(_at(assessment, result, check, filed), value_slips(check))


def _no_such_check(filed: Filed, checks: list[Check]) -> str:
    other_step = next((check for check in checks if check.method.id == "sar-exclusion"), None)
    if filed.unit == "" and other_step:
        return f"Step a) was used outside its range; {other_step.steps[0].clause} applies."
    return "No route that applies gives such a figure."


def _at(assessment: Assessment, result: RuleAssessment, check: Check, filed: Filed) -> float:
    """Return a check's value, moved to the distance that the report used if it is a field check."""
    if filed.at_cm is None or check.distance_cm is None:
        return check.value
    at_cm = filed.at_cm
    beside = check.source.model and check.source.model.beside if check.reference else None
    exposures = exposures_of(result.rules, assessment.device, check.source, check.tier, model=beside)
    return max(exposures, key=lambda exposure: exposure.ratio(at_cm)).density_mw_cm2(at_cm)


def _from_powers(source: Source, powers: Powers, filed: Filed) -> _Ours:
    dipole_slip = "2.17 dB was used between dBi and dBd, where 2.15 dB is right."
    if filed.figure == "gain":
        gain_dbi = powers.swept_gain_dbi
        swapped = [(gain_dbi + sign * DIPOLE_GAIN_DBI, "dBi and dBd were confused.") for sign in (1, -1)]
        return _Ours(gain_dbi, [(gain_dbi - DIPOLE_SLIP_DB, dipole_slip), *swapped])
    if filed.figure == "eirp":
        return _scaled(powers.swept_eirp_mw, radiated_slips(source, powers))
    if filed.figure == "erp":
        slips = [
            (from_db(-DIPOLE_SLIP_DB), dipole_slip),
            (from_db(DIPOLE_GAIN_DBI), "EIRP was given as ERP."),
            *radiated_slips(source, powers),
        ]
        return _scaled(powers.swept_eirp_mw / from_db(DIPOLE_GAIN_DBI), slips)
    power_mw = powers.maximum_mw if filed.figure == "power" else powers.feed_mw
    mislabelled = (powers.swept_eirp_mw / power_mw, "The time-averaged EIRP was given as the power.")
    return _scaled(power_mw, [*power_slips(source, powers), mislabelled])


def _distance(check: Check, filed: Filed) -> _Ours:
    distance_cm = check.distance_cm or 0.0
    ours = _scaled(distance_cm, value_slips(check), exponent=0.5)
    twice = (
        math.ceil(whole_up(distance_cm) / CM_PER_INCH) * CM_PER_INCH,
        "The distance was rounded up twice: to centimetres, then to inches.",
    )
    return ours._replace(slips=[twice, *ours.slips]) if filed.unit == "in" else ours


def _table_cells(check: Check) -> Iterator[tuple[float, str]]:
    for citation in check.rests_on:
        if isinstance(grid := citation.provision, Grid):
            for row in (grid.rows[index] for index in citation.rows):
                cause = (
                    f"The {figure(row.frequency_mhz)} MHz row was read as it stands, with no interpolation or factor."
                )
                yield row.limits_mw[grid.column(check.at_cm * 10)], cause


def _total(assessment: Assessment, result: RuleAssessment, filed: Filed) -> _Ours | str:
    def ours(total: Sum) -> _Ours:
        exponent = 0.5 if total.rule.id == STIMULATION.id else 1
        terms = [
            (term.check, term.value * (_at(assessment, result, term.check, filed) / term.check.value) ** exponent)
            for term in total.terms
            if term.value
        ]
        ratio = sum(value for _, value in terms) if total.rule.adds else total.ratio
        slips = [
            (ratio + value * (factor - 1), cause) for check, value in terms for factor, cause in value_slips(check)
        ]
        return _Ours(ratio, [*slips, *_scaled(ratio, ()).slips])

    # Of each kind of sum only the worst group counts, and a field sum comes before an exemption's.
    worst = {
        total.rule.id: total for total in sorted(result.sums, key=lambda total: total.ratio) if total.tier == filed.tier
    }
    sums = sorted(worst.values(), key=lambda total: (total.distance is None, -total.ratio))
    return _closest(filed, [ours(total) for total in sums]) or "No sum applies."
