"""What both FCC procedures share: the limits of 47 CFR 1.1310."""

import re
from collections.abc import Iterator
from functools import partial

from rfexposure.device import TIERS, Band, Device, Transmitter
from rfexposure.physics import Scenario
from rfexposure.rules.caps import FCC_CAPS
from rfexposure.rules.rule_set import LocalLimit, Names, RuleSet
from rfexposure.rules.tables import BodyTable, Law, LimitTable, WholeBodySar, limit_rows
from rfexposure.working import Finding, Provision

ECFR = "Title 47 of the Code of Federal Regulations (eCFR)"
KDB = "FCC Knowledge Database, publication 447498"

NAMES = {
    "en": Names("the FCC's limits on radio-frequency exposure (47 CFR 1.1310)", "United States"),
    "fr": Names("les limites d'exposition aux radiofréquences de la FCC (47 CFR 1.1310)", "États-Unis"),
}

SCOPE = Provision(
    "fcc.scope",
    "Device classes and tiers",
    "47 CFR 1.1310(d) and (e), 2.1091, 2.1093",
    "official",
    ECFR,
    "A mobile device is normally kept at least 20 cm from people and may be judged by power density. A portable device "
    "is used within 20 cm and is judged by SAR up to 6 GHz and by power density above. The occupational tier is for "
    "people who are exposed at work, know it and can control it; a consumer product never qualifies.",
)
PUBLIC = LimitTable(
    "fcc.limits-public",
    "Field limits, general population",
    "47 CFR 1.1310(e)(1), Table 1(ii)",
    "official",
    ECFR,
    tier="public",
    density_unit="mW/cm2",
    rows=limit_rows(
        (0.3, 1.34, 614, 1.63, 100, 30),
        (1.34, 30, Law(824, -1), Law(2.19, -1), Law(180, -2), 30),
        (30, 300, 27.5, 0.073, 0.2, 30),
        (300, 1500, None, None, Law(1, 1, divisor=1500), 30),
        (1500, 100_000, None, None, 1, 30),
    ),
)
OCCUPATIONAL = LimitTable(
    "fcc.limits-occupational",
    "Field limits, occupational",
    "47 CFR 1.1310(e)(1), Table 1(i)",
    "official",
    ECFR,
    tier="occupational",
    density_unit="mW/cm2",
    rows=limit_rows(
        (0.3, 3, 614, 1.63, 100, 6),
        (3, 30, Law(1842, -1), Law(4.89, -1), Law(900, -2), 6),
        (30, 300, 61.4, 0.163, 1, 6),
        (300, 1500, None, None, Law(1, 1, divisor=300), 6),
        (1500, 100_000, None, None, 5, 6),
    ),
)
LIMITS = (PUBLIC, OCCUPATIONAL)
SAR = BodyTable(
    "fcc.sar-limits",
    "Peak SAR limits",
    "47 CFR 1.1310(b) and (c)",
    "official",
    ECFR,
    "Averaged over any 1 g of the head and trunk, and any 10 g of the extremities.",
    unit="W/kg",
    public=(1.6, 4),
    occupational=(8, 20),
)
WHOLE_BODY_SAR = WholeBodySar("fcc.whole-body-sar", "Whole-body SAR limits", SAR.clause, "official", ECFR)
_KDB_CHARGERS = "FCC Knowledge Database, publication 680106"
READING_LIMITS = tuple(
    LimitTable(
        f"fcc.low-frequency-{tier}",
        f"Field limits below 300 kHz, {name}",
        "47 CFR 1.1310(e)(1), as KDB 680106 D01 applies it",
        "recalled",
        _KDB_CHARGERS,
        "From 100 to 300 kHz, measured fields meet the limits that 47 CFR 1.1310(e)(1) gives at 300 kHz.",
        "Table 1 of the CFR has no row below 300 kHz. No credit is taken for time.",
        tier=tier,
        density_unit="mW/cm2",
        rows=limit_rows((0.003, 0.1, 83, 90, None, None), (0.1, 0.3, 614, 1.63, None, None)),
    )
    for tier, name in zip(TIERS, ("general population", "occupational"), strict=True)
)
HALF_LIMIT = Provision(
    "fcc.half-limit",
    "Chargers that need no inquiry",
    "KDB 680106 D01 v03r01",
    "secondary",
    _KDB_CHARGERS,
    "A charger under 1 MHz and 15 W a coil, in mobile use, needs no inquiry to the FCC if its magnetic field is under "
    "half of the limit at 15 cm from its sides and 20 cm above it.",
    "Read in filings under v03r01. Version 04, of 2023-10-24, was not read.",
)
_AREA_CM2 = 4
AREA = Provision(
    "fcc.averaging-area",
    "Averaging area above 6 GHz",
    "FCC staff guidance, not in the CFR",
    "recalled",
    "FCC presentations to certification bodies (TCB workshops), from October 2018",
    f"Close to an antenna above 6 GHz, the limit of 47 CFR 1.1310 applies to the average over {_AREA_CM2} cm².",
    "One accepted filing uses this area.",
)
LOCAL_LIMITS = (LocalLimit(AREA, LIMITS, _AREA_CM2),)

_UNLICENSED = (Band(1920, 1930), Band(5150, 5350), Band(5470, 5895), Band(5925, 7125))
_UNLICENSED_WORDS = r"u-?nii|wi-?fi|wlan|802\.11|dect|upcs"
_PUBLIC_ONLY = "47 CFR 2.1091(d)(1) and 2.1093(d)(1)"


def always_public(device: Device, transmitter: Transmitter) -> bool:
    """Whether a source is named as a mobile or portable U-NII or unlicensed PCS device, which has no laxer limits."""
    if not _may_be_unlicensed(device, transmitter):
        return False
    return bool(
        re.search(_UNLICENSED_WORDS, transmitter.band_name or f"{transmitter.name} {transmitter.radio}", re.IGNORECASE)
    )


def remarks(scenario: Scenario) -> Iterator[Finding]:
    """Say where the occupational limits are not open to a source, or may not be."""
    device, transmitter = scenario.device, scenario.source.transmitter
    if device.tier == "public" or not _may_be_unlicensed(device, transmitter):
        return
    rule = f"U-NII and unlicensed PCS devices must meet the public limits even at work ({_PUBLIC_ONLY})"
    if always_public(device, transmitter):
        yield Finding("public-only", f"{transmitter.name}: {rule}, so those are applied.")
    elif not transmitter.band_name:
        message = (
            f"{transmitter.name}: {rule}. It is taken to be a licensed radio on the same frequencies. If it is not, "
            "name its band, as in 'band: U-NII-3'."
        )
        yield Finding("public-only", message)


def _may_be_unlicensed(device: Device, transmitter: Transmitter) -> bool:
    band = transmitter.band
    return device.use != "fixed" and band is not None and any(map(band.overlaps, _UNLICENSED))


# Makes a rule set from what one procedure adds to these limits.
procedure = partial(
    RuleSet,
    authority="FCC",
    names=NAMES,
    scope=SCOPE,
    field_limits=LIMITS,
    sar=SAR,
    local_limits=LOCAL_LIMITS,
    incident=LIMITS,
    whole_body_sar=WHOLE_BODY_SAR,
    reading_limits=READING_LIMITS,
    half_limit=HALF_LIMIT,
    caps=FCC_CAPS,
    always_public=always_public,
    remarks=remarks,
)
