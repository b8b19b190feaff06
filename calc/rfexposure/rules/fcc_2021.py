"""The FCC's rules in force since 2021-05-03: the exemptions of 47 CFR 1.1307(b)(3), and the signs of (b)(4)."""

import math
from functools import lru_cache

from rfexposure.device import Band, Device
from rfexposure.physics import Scenario, on_air_share, reactive_boundary_cm
from rfexposure.rules import fcc
from rfexposure.rules.checks import Check, Method, Sensitivity, Skipped
from rfexposure.rules.rule_set import Sign, SumRule, fixed_threshold, greater_power, out_of_range, single_power
from rfexposure.rules.tables import Law, ThresholdTable
from rfexposure.working import PRACTICE, Provision, Step, length, step

_WINDOW_MIN = 30
_SPACING_CM = 2
_ONE_MILLIWATT_SPAN = Band(0.1, 100_000)
_SAR_BASED_CM = (0.5, 40)
_IMPLANT = "A medical implant may use only the 1 mW test."

ONE_MILLIWATT = Provision(
    "fcc-2021.one-milliwatt",
    "1 mW exemption",
    "47 CFR 1.1307(b)(3)(i)(A)",
    "official",
    fcc.ECFR,
    "A source is exempt at any distance if its available time-averaged power is at most 1 mW.",
    "The rule names no frequencies. It is applied only from 100 kHz to 100 GHz, where the FCC has limits.",
)
SAR_BASED = ThresholdTable(
    "fcc-2021.sar-based",
    "SAR-based exemption",
    "47 CFR 1.1307(b)(3)(i)(B)",
    "secondary",
    fcc.ECFR,
    "From 0.5 to 40 cm, the greater of available power and ERP may not exceed P_th = ERP_20 × (d / 20)^x, where "
    "x = −log(60 / (ERP_20 × √f)), f is in GHz and d is in cm, taken as 20 beyond 20 cm.",
    "The conditions were read in the official text. The formula is printed there as an image; two secondary sources "
    "agree on it, and it reproduces published tables.",
    heading="ERP_20 (mW)",
    rows=((300, 1500, Law(2040, 1, per_mhz=1000)), (1500, 6000, Law(3060))),
)
FIVE_MM_FLOOR = Provision(
    "fcc-2021.five-mm-floor",
    "Calculation at 5 mm",
    PRACTICE,
    "secondary",
    fcc.KDB,
    "For a separation under 5 mm, the threshold of the SAR-based exemption is calculated at 5 mm.",
    "Read in a filing. The rule has no provision under 5 mm; that KDB 447498 D04 gives this one is recalled.",
)
MPE_BASED = ThresholdTable(
    "fcc-2021.mpe-based",
    "MPE-based exemption",
    "47 CFR 1.1307(b)(3)(i)(C), Table 1",
    "official",
    fcc.ECFR,
    "At a distance R of at least λ/2π, the ERP may not exceed the threshold. R is in metres.",
    heading="Threshold ERP (W) per R²",
    rows=(
        (0.3, 1.34, Law(1920)),
        (1.34, 30, Law(3450, -2)),
        (30, 300, Law(3.83)),
        (300, 1500, Law(0.0128, 1)),
        (1500, 100_000, Law(19.2)),
    ),
)
MILLIWATT_TOTAL = Provision(
    "fcc-2021.milliwatt-total",
    "Several sources under 1 mW in all",
    "47 CFR 1.1307(b)(3)(ii)(A)",
    "official",
    fcc.ECFR,
    "Sources whose powers add up to less than 1 mW count as one exempt source.",
)
MILLIWATT_SPACED = Provision(
    "fcc-2021.milliwatt-spaced",
    "Several 1 mW sources, spaced apart",
    "47 CFR 1.1307(b)(3)(ii)(A)",
    "official",
    fcc.ECFR,
    f"Sources of at most 1 mW each are exempt if their antennas are at least {_SPACING_CM} cm apart.",
)
SUM = Provision(
    "fcc-2021.sum",
    "Sum of exemption ratios",
    "47 CFR 1.1307(b)(3)(ii)(B)",
    "official",
    fcc.ECFR,
    "SAR-based ratios, MPE-based ratios and evaluated results over the general-population limit add up to at most 1. "
    "The 1 mW test has no term in this sum.",
    "The equation is printed as an image; it is rebuilt from the text and the list of variables.",
)
EVALUATION_SUM = Provision(
    "fcc-2021.evaluation-sum",
    "Sum of exposure ratios",
    "47 CFR 1.1307(b)(3)(ii)(B) and 1.1310",
    "official",
    fcc.ECFR,
    "Each source's exposure over the limit at its own frequency adds up to at most 1.",
    "The rule states the sum against the general-population limits; it is applied in the same way to the occupational.",
)
SIGNS = Provision(
    "fcc-2021.signs",
    "Signs at fixed sources",
    "47 CFR 1.1307(b)(2) and (b)(4)",
    "official",
    fcc.ECFR,
    "The category follows from continuous exposure, so on-air time is not credited. Beyond the outermost boundary is "
    "Category One, where a green INFORMATION sign is optional. Each sign must be readable from its boundary and give "
    "the signal word, the RF symbol, the source, the behaviour required and a current contact.",
)
_SIGNS = (
    Sign("Two", "NOTICE, blue", "public", 1, "Signs, positive access control and training"),
    Sign(
        "Three",
        "CAUTION, yellow",
        "occupational",
        1,
        "Also markers or controls; time averaging, protective equipment or lockout",
    ),
    Sign(
        "Four",
        "WARNING, orange; DANGER, red, if contact injures at once",
        "occupational",
        10,
        "No entry until power is lowered or locked out",
    ),
)

_ONE_MILLIWATT = Method("one-milliwatt", "exemption", ONE_MILLIWATT)
_SAR_BASED = Method("sar-based", "exemption", SAR_BASED)
_MPE_BASED = Method("mpe-based", "exemption", MPE_BASED)


def one_milliwatt(scenario: Scenario) -> Check | Skipped:
    """Hold the available power, without antenna gain, against 1 mW."""
    if skipped := out_of_range(_ONE_MILLIWATT, scenario, _ONE_MILLIWATT_SPAN):
        return skipped
    clause = ONE_MILLIWATT.clause
    *working, power = _averaged(scenario, single_power("P_avg", scenario.powers.conducted_mw, clause))
    check = _ONE_MILLIWATT.compare(scenario, scenario.band.low_mhz, power, fixed_threshold(1, clause), *working)
    return check._replace(sensitivity=Sensitivity(conducted=1, radiated=0))


def sar_based(scenario: Scenario) -> Check | Skipped:
    """Hold the greater of available power and ERP against P_th, which is monotonic within each row."""
    if scenario.device.body == "implant":
        return _SAR_BASED.skip(_IMPLANT)
    if skipped := out_of_range(_SAR_BASED, scenario, SAR_BASED.span):
        return skipped
    nearest_cm, farthest_cm = _SAR_BASED_CM
    floored = scenario.distance_cm < nearest_cm and "five-mm-floor" in scenario.device.practice
    distance_cm = nearest_cm if floored else scenario.distance_cm
    if not nearest_cm <= distance_cm <= farthest_cm:
        reason = (
            f"It covers {length(nearest_cm)} to {length(farthest_cm)}, and the distance is "
            f"{length(scenario.distance_cm)}."
        )
        if scenario.distance_cm < nearest_cm:
            reason += (
                " Certification bodies accept a calculation at 5 mm: to use that, add 'practice: [five-mm-floor]'."
            )
        return _SAR_BASED.skip(reason)
    thresholds = {edge: _sar_threshold(edge, distance_cm) for edge in scenario.band}
    if scenario.band.low_mhz < (knee_mhz := SAR_BASED.rows[0][1]) < scenario.band.high_mhz:
        thresholds[knee_mhz] = _sar_threshold(knee_mhz, distance_cm)
    frequency_mhz = min(thresholds, key=lambda edge: thresholds[edge][-1].result)
    *derivation, threshold = thresholds[frequency_mhz]
    greater, sensitivity = greater_power(scenario.powers.conducted_mw, scenario.powers.erp_mw, "ERP", SAR_BASED.clause)
    *working, power = _averaged(scenario, greater)
    check = _SAR_BASED.compare(scenario, frequency_mhz, power, threshold, *working, *derivation)
    citation = SAR_BASED.used("The formula for P_th", SAR_BASED.lowest(scenario.band)[2])
    return check._replace(
        sensitivity=sensitivity, rests_on=(citation, FIVE_MM_FLOOR.used("5 mm")) if floored else (citation,)
    )


def mpe_based(scenario: Scenario) -> Check | Skipped:
    """Hold the ERP against the table's threshold."""
    if scenario.device.body == "implant":
        return _MPE_BASED.skip(_IMPLANT)
    if skipped := out_of_range(_MPE_BASED, scenario, MPE_BASED.span):
        return skipped
    boundary_cm = reactive_boundary_cm(scenario.band.low_mhz)
    if scenario.distance_cm < boundary_cm:
        return _MPE_BASED.skip(
            f"It needs a distance of λ/2π = {length(boundary_cm)}, and the distance is {length(scenario.distance_cm)}."
        )
    frequency_mhz, law, rows = MPE_BASED.lowest(scenario.band)
    distance_m, clause = scenario.distance_cm / 100, MPE_BASED.clause
    threshold_mw = law.at(frequency_mhz) * distance_m**2 * 1000
    equation = f"P_th = {law.template} × {{d_m}}² × 1000"
    threshold = step("Threshold", equation, threshold_mw, "mW", clause, f=frequency_mhz, d_m=distance_m)
    *working, power = _averaged(scenario, single_power("ERP", scenario.powers.erp_mw, clause))
    check = _MPE_BASED.compare(scenario, frequency_mhz, power, threshold, *working)
    return check._replace(rests_on=(MPE_BASED.used(threshold.answer, rows),))


@lru_cache(maxsize=4096, typed=True)
def _sar_threshold(frequency_mhz: float, distance_cm: float) -> tuple[Step, ...]:
    clause = SAR_BASED.clause
    law = SAR_BASED.lowest(Band(frequency_mhz, frequency_mhz))[1]
    at_20 = law.step("Threshold at 20 cm", "ERP_20", frequency_mhz, "mW", clause)
    if distance_cm >= 20:
        return at_20, step("Threshold", "P_th = {ERP_20}", at_20.result, "mW", clause, ERP_20=at_20.result)
    exponent = -math.log10(60 / (at_20.result * math.sqrt(frequency_mhz / 1000)))
    threshold_mw = at_20.result * math.pow(distance_cm / 20, exponent)
    return (
        at_20,
        step(
            "Exponent",
            "x = −log(60 / ({ERP_20} × √({f} / 1000)))",
            exponent,
            "",
            clause,
            ERP_20=at_20.result,
            f=frequency_mhz,
        ),
        step(
            "Threshold",
            "P_th = {ERP_20} × ({d} / 20)^{x}",
            threshold_mw,
            "mW",
            clause,
            ERP_20=at_20.result,
            d=distance_cm,
            x=exponent,
        ),
    )


def _averaged(scenario: Scenario, power: Step) -> tuple[Step, ...]:
    """Credit on-air time, which the definition of the averaging period allows for fixed sources alone."""
    on_air = scenario.source.transmitter.on_air
    if on_air is None or not scenario.device.credits_on_air("public"):
        return (power,)
    share = on_air_share(on_air, _WINDOW_MIN, _WINDOW_MIN, "47 CFR 1.1307(b)(2)")
    return share, power._replace(
        symbol="P",
        template=power.template + " × {on_air}",
        inputs={**power.inputs, "on_air": share.result},
        result=power.result * share.result,
    )


def _milliwatt_term(check: Check) -> float | None:
    return check.ratio if check.method is _ONE_MILLIWATT else None


def _exemption_term(check: Check) -> float | None:
    return check.ratio if check.method in (_SAR_BASED, _MPE_BASED) else None


def _evaluation_term(check: Check) -> float | None:
    return None if check.method.kind == "exemption" else check.ratio


def _mixed_term(check: Check) -> float | None:
    return _exemption_term(check) if check.method.kind == "exemption" else check.public_ratio


def _too_close(device: Device) -> str:
    if device.antenna_spacing_cm is None:
        return "The device file gives no antenna_spacing."
    if device.antenna_spacing_cm < _SPACING_CM:
        return f"The antennas are {length(device.antenna_spacing_cm)} apart."
    return ""


RULES = fcc.procedure(
    id="fcc-2021",
    title="FCC 47 CFR 1.1307 and 1.1310",
    provisions=(
        ONE_MILLIWATT,
        SAR_BASED,
        FIVE_MM_FLOOR,
        MPE_BASED,
        MILLIWATT_TOTAL,
        MILLIWATT_SPACED,
        SUM,
        EVALUATION_SUM,
        fcc.AREA,
        SIGNS,
    ),
    ceiling=fcc.LOCAL_LIMITS[0],
    alternative="fcc-v06",
    exemptions=(one_milliwatt, sar_based, mpe_based),
    field_sum=EVALUATION_SUM,
    sums=(
        SumRule("one-milliwatt-total", MILLIWATT_TOTAL, _milliwatt_term, "exempt", strict=True),
        SumRule("one-milliwatt-spaced", MILLIWATT_SPACED, _milliwatt_term, "exempt", adds=False, obstacle=_too_close),
        SumRule("exemptions", SUM, _exemption_term, "exempt"),
        SumRule("total", SUM, _mixed_term, "compliant"),
        SumRule("evaluations", EVALUATION_SUM, _evaluation_term, "compliant"),
    ),
    signs=(SIGNS, _SIGNS),
)
