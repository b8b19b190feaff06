"""KDB 447498 D01 v06, which the FCC accepts beside the rules of 2021: SAR test exclusion and estimated SAR."""

import math
from typing import NamedTuple

from rfexposure.device import Band
from rfexposure.physics import Scenario
from rfexposure.rules import fcc
from rfexposure.rules.checks import Check, ExclusionFigures, Method, Sensitivity, Skipped
from rfexposure.rules.rule_set import out_of_range, single_power, usual_sums
from rfexposure.working import RATIO, Citation, Provision, Standing, Step, half_up, step

_SPAN = Band(0.01, 6000)
_NFC = Band(13.11, 14.01)
_LOW_MHZ, _KNEE_MHZ = 100, 1500
_FLOOR_MM, _CLOSE_MM = 5, 50


class _Mass(NamedTuple):
    """The constants for 1 g of head or body, or for 10 g of an extremity."""

    threshold: float
    estimate_divisor: float
    estimate_w_kg: float


_BODY, _EXTREMITY = _Mass(3.0, 7.5, 0.4), _Mass(7.5, 18.75, 1.0)
_SECTION = "KDB 447498 D01 v06, 4.3.1"

EXCLUSION = Provision(
    "fcc-v06.exclusion",
    "SAR test exclusion",
    _SECTION,
    "secondary",
    fcc.KDB,
    f"P is the time-averaged conducted power; N is {_BODY.threshold} for head and body and {_EXTREMITY.threshold} for "
    "extremities. a) From 100 MHz, up to 50 mm: P / d × √f may not exceed N, with P and d first rounded to whole mW "
    "and mm, d at least 5 mm, f in GHz and the result rounded to one decimal. b) Beyond 50 mm: the power allowed at "
    "50 mm, plus f(MHz) / 150 mW for each further mm, or 10 mW above 1500 MHz. c) Below 100 MHz: the threshold of b) "
    "at 100 MHz, times 1 + log(100 / f(MHz)); up to 50 mm, half of that at 50 mm.",
    "Read in filings that restate it. Ties are rounded up. The general-population thresholds serve workers too.",
)
LOW_FREQUENCY = Provision(
    "fcc-v06.appendix-c",
    "Frequency factor below 100 MHz, up to 50 mm",
    "KDB 447498 D01 v06, Appendix C",
    "recalled",
    fcc.KDB,
    "Step c) 2) keeps the factor 1 + log(100 / f), down to 10 kHz. Its wording alone could be read without the factor.",
    "A granted filing confirms it at 13.56 MHz, with 443 mW. At other frequencies it is recalled.",
)
SUM = Provision(
    "fcc-v06.sum",
    "Estimated SAR and simultaneous transmission",
    "KDB 447498 D01 v06, 4.3.2 and 7.2",
    "recalled",
    fcc.KDB,
    f"An excluded antenna's SAR is estimated as P / d × √f / {_BODY.estimate_divisor} W/kg up to 50 mm and "
    f"{_BODY.estimate_w_kg} W/kg beyond; for extremities, {_EXTREMITY.estimate_divisor} and {_EXTREMITY.estimate_w_kg} "
    "W/kg. SAR over its limit and MPE ratios together add up to at most 1.",
    "The estimates and the sum of one granted filing agree with it for 1 g up to 50 mm, but its text was not read.",
)
FIELD_SUM = Provision(
    "fcc-v06.mpe-sum",
    "Sum of MPE ratios",
    "KDB 447498 D01 v06, 7.2",
    "secondary",
    fcc.KDB,
    "Each source's power density over the limit at its own frequency adds up to at most 1.",
    "Read in a note that quotes an FCC presentation. The section number is recalled.",
)

_EXCLUSION = Method("sar-exclusion", "exemption", EXCLUSION)


def sar_exclusion(scenario: Scenario) -> Check | Skipped:
    """Apply step a), b) or c), whichever is worst over the band."""
    if not scenario.near:
        return _EXCLUSION.skip("It is for portable use within 20 cm.")
    if scenario.device.body == "implant":
        return _EXCLUSION.skip("It is not applied to medical implants.")
    if skipped := out_of_range(_EXCLUSION, scenario, _SPAN):
        return skipped
    mass = _EXTREMITY if scenario.device.body == "limb" else _BODY
    distance_mm = max(scenario.distance_cm * 10, _FLOOR_MM)
    close = half_up(distance_mm) <= _CLOSE_MM
    low_mhz, high_mhz = scenario.band
    checks = []
    if low_mhz < _LOW_MHZ:
        checks.append(_step_c(scenario, mass, min(high_mhz, _LOW_MHZ), None if close else distance_mm))
    if high_mhz >= _LOW_MHZ and close:
        checks.append(_step_a(scenario, mass, distance_mm))
    elif high_mhz >= _LOW_MHZ:
        checks += (
            _step_b(scenario, mass, point, distance_mm) for point in _step_b_points(scenario.band, mass, distance_mm)
        )
    check = max(checks, key=lambda check: check.ratio)
    headroom = min(check.sensitivity.headroom or 1 / check.ratio for check in checks)
    sensitivity = Sensitivity(conducted=1, radiated=0, headroom=headroom, share_is_fixed=not close)
    return check._replace(sensitivity=sensitivity, share=_estimate(scenario, mass, distance_mm if close else None))


def _step_a(scenario: Scenario, mass: _Mass, distance_mm: float) -> Check:
    clause, power_mw, frequency_mhz = f"{_SECTION} a)", scenario.powers.conducted_mw, scenario.band.high_mhz
    whole_mw, whole_mm, root = half_up(power_mw), half_up(distance_mm), math.sqrt(frequency_mhz / 1000)
    raw = whole_mw / whole_mm * root
    check = _EXCLUSION.compare(
        scenario,
        frequency_mhz,
        step("Rounded to one decimal", "X_r = round({X} × 10) / 10", half_up(raw, 1), "", clause, X=raw),
        step("Threshold", f"N = {mass.threshold}", mass.threshold, "", clause),
        step("Power, rounded", "P_r = round({P_avg})", whole_mw, "mW", clause, P_avg=power_mw),
        step(
            "Distance, rounded",
            f"d_r = round(max({{d_mm}}, {_FLOOR_MM}))",
            whole_mm,
            "mm",
            clause,
            d_mm=scenario.distance_cm * 10,
        ),
        step(
            "Exclusion value",
            "X = {P_r} / {d_r} × √({f} / 1000)",
            raw,
            "",
            clause,
            P_r=whole_mw,
            d_r=whole_mm,
            f=frequency_mhz,
        ),
    )
    largest_whole_mw = math.ceil((mass.threshold + 0.05) * whole_mm / root - 1e-6) - 1
    return check._replace(
        sensitivity=Sensitivity(headroom=(largest_whole_mw + 0.49) / power_mw),
        exclusion=ExclusionFigures(
            unrounded=power_mw / distance_mm * root, raw=raw, threshold_mw=mass.threshold * whole_mm / root
        ),
    )


def _step_b_points(band: Band, mass: _Mass, distance_mm: float) -> list[float]:
    """List where the threshold can be lowest. Below the knee one term falls and one rises, so it has a dip."""
    dip_mhz = math.pow(mass.threshold * _CLOSE_MM * math.sqrt(1000) * 75 / (distance_mm - _CLOSE_MM), 2 / 3)
    low_mhz = max(band.low_mhz, _LOW_MHZ)
    return [low_mhz, band.high_mhz, *(point for point in (dip_mhz, _KNEE_MHZ) if low_mhz < point < band.high_mhz)]


def _step_b(scenario: Scenario, mass: _Mass, frequency_mhz: float, distance_mm: float) -> Check:
    clause = f"{_SECTION} b)"
    threshold = _beyond_50_mm("P_th", mass, frequency_mhz, distance_mm, clause)
    return _EXCLUSION.compare(
        scenario, frequency_mhz, single_power("P_avg", scenario.powers.conducted_mw, clause), threshold
    )


def _step_c(scenario: Scenario, mass: _Mass, frequency_mhz: float, distance_mm: float | None) -> Check:
    clause, power_mw = f"{_SECTION} c)", scenario.powers.conducted_mw
    base = _beyond_50_mm("P_100", mass, _LOW_MHZ, distance_mm or _CLOSE_MM, clause)._replace(
        label="Threshold at 100 MHz"
    )
    divisor, halved = (1, "") if distance_mm else (2, " / 2")
    threshold_mw = base.result * (1 + math.log10(_LOW_MHZ / frequency_mhz)) / divisor
    equation = f"P_th = {{P_100}} × (1 + log({_LOW_MHZ} / {{f}})){halved}"
    threshold = step("Threshold", equation, threshold_mw, "mW", clause, P_100=base.result, f=frequency_mhz)
    check = _EXCLUSION.compare(scenario, frequency_mhz, single_power("P_avg", power_mw, clause), threshold, base)
    needs_factor = distance_mm is None and power_mw > base.result / divisor
    standing: Standing = "secondary" if scenario.within(*_NFC) else "recalled"
    further: tuple[Citation, ...] = (LOW_FREQUENCY.used(threshold.answer, standing=standing),) if needs_factor else ()
    return check._replace(rests_on=check.rests_on + further)


def _beyond_50_mm(symbol: str, mass: _Mass, frequency_mhz: float, distance_mm: float, clause: str) -> Step:
    slope_mw, slope = (frequency_mhz / 150, "{f} / 150") if frequency_mhz <= _KNEE_MHZ else (10, "10")
    threshold_mw = mass.threshold * _CLOSE_MM / math.sqrt(frequency_mhz / 1000) + (distance_mm - _CLOSE_MM) * slope_mw
    equation = f"{symbol} = {{N}} × {_CLOSE_MM} / √({{f}} / 1000) + ({{d_mm}} − {_CLOSE_MM}) × {slope}"
    return step("Threshold", equation, threshold_mw, "mW", clause, N=mass.threshold, f=frequency_mhz, d_mm=distance_mm)


def _estimate(scenario: Scenario, mass: _Mass, distance_mm: float | None) -> tuple[Step, Step]:
    clause, power_mw, frequency_mhz = SUM.clause, scenario.powers.conducted_mw, scenario.band.high_mhz
    if distance_mm is None:
        sar = step("Estimated SAR", f"SAR = {mass.estimate_w_kg}", mass.estimate_w_kg, "W/kg", clause)
    else:
        sar_w_kg = power_mw / distance_mm * math.sqrt(frequency_mhz / 1000) / mass.estimate_divisor
        equation = f"SAR = {{P_avg}} / {{d_mm}} × √({{f}} / 1000) / {mass.estimate_divisor}"
        sar = step(
            "Estimated SAR", equation, sar_w_kg, "W/kg", clause, P_avg=power_mw, d_mm=distance_mm, f=frequency_mhz
        )
    limit_w_kg = fcc.SAR.limit("SAR_lim", "public", scenario.device.body)[0].result
    return sar, step(
        "Term in the sum",
        "T = {SAR} / {SAR_lim}",
        sar.result / limit_w_kg,
        RATIO,
        clause,
        SAR=sar.result,
        SAR_lim=limit_w_kg,
    )


RULES = fcc.procedure(
    id="fcc-v06",
    title="FCC KDB 447498 D01 v06",
    provisions=(EXCLUSION, LOW_FREQUENCY, SUM, FIELD_SUM, fcc.AREA),
    exemptions=(sar_exclusion,),
    field_sum=FIELD_SUM,
    sums=usual_sums(SUM),
)
