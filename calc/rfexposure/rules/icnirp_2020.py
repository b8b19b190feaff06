"""The ICNIRP 2020 guidelines: whole-body and local reference levels. They have no low-power exemption."""

from collections.abc import Iterator

from rfexposure.device import Tier
from rfexposure.physics import Scenario
from rfexposure.rules.rule_set import LocalLimit, Names, RuleSet, usual_sums
from rfexposure.rules.tables import (
    LOCAL,
    STIMULATION,
    WHOLE_BODY,
    BodyTable,
    Criterion,
    Law,
    LimitRow,
    LimitTable,
    WholeBodySar,
    absorbed_tables,
    limit_rows,
)
from rfexposure.working import Finding, Provision

_PUBLISHER = "ICNIRP guidelines for 100 kHz to 300 GHz (2020)"
_SOURCING = "Read in tools that code ARPANSA RPS S-1, which adopts these levels, and in notes that quote ICNIRP."
_TITLES = {WHOLE_BODY: ("Whole-body", 5), LOCAL: ("Local", 6), STIMULATION: ("Peak", 8)}


def _table(criterion: Criterion, tier: Tier, rows: tuple[LimitRow, ...]) -> LimitTable:
    name, number = _TITLES[criterion]
    identity = (
        f"icnirp-2020.{name.lower()}-{tier}",
        f"{name} reference levels, {tier}",
        f"ICNIRP 2020, Table {number}",
    )
    return LimitTable(*identity, "secondary", _PUBLISHER, sourcing=_SOURCING, tier=tier, rows=rows, criterion=criterion)


_WHOLE_BODY = (
    _table(
        WHOLE_BODY,
        "public",
        limit_rows(
            (0.1, 30, Law(300, -0.7), Law(2.2, -1), None, 30),
            (30, 400, 27.7, 0.073, 2, 30),
            (400, 2000, Law(1.375, 0.5), Law(0.0037, 0.5), Law(1, 1, divisor=200), 30),
            (2000, 300_000, None, None, 10, 30),
        ),
    ),
    _table(
        WHOLE_BODY,
        "occupational",
        limit_rows(
            (0.1, 30, Law(660, -0.7), Law(4.9, -1), None, 30),
            (30, 400, 61, 0.16, 10, 30),
            (400, 2000, Law(3, 0.5), Law(0.008, 0.5), Law(1, 1, divisor=40), 30),
            (2000, 300_000, None, None, 50, 30),
        ),
    ),
)
_LOCAL = (
    _table(
        LOCAL,
        "public",
        limit_rows(
            (0.1, 30, Law(671, -0.7), Law(4.9, -1), None, 6),
            (30, 400, 62, 0.163, 10, 6),
            (400, 2000, Law(4.72, 0.43), Law(0.0123, 0.43), Law(0.058, 0.86), 6),
            (2000, 6000, None, None, 40, 6),
            (6000, 300_000, None, None, Law(55, -0.177, per_mhz=1000), 6),
            (300_000, 300_000, None, None, 20, 6),
        ),
    ),
    _table(
        LOCAL,
        "occupational",
        limit_rows(
            (0.1, 30, Law(1504, -0.7), Law(10.8, -1), None, 6),
            (30, 400, 139, 0.36, 50, 6),
            (400, 2000, Law(10.58, 0.43), Law(0.0274, 0.43), Law(0.29, 0.86), 6),
            (2000, 6000, None, None, 200, 6),
            (6000, 300_000, None, None, Law(275, -0.177, per_mhz=1000), 6),
            (300_000, 300_000, None, None, 100, 6),
        ),
    ),
)
_PEAK = (
    _table(STIMULATION, "public", limit_rows((0.1, 10, 83, 21, None, None))),
    _table(STIMULATION, "occupational", limit_rows((0.1, 10, 170, 80, None, None))),
)
_ABSORBED = absorbed_tables(
    "icnirp-2020", "ICNIRP 2020, Table 2", "secondary", _PUBLISHER, "Read in a note that quotes ICNIRP."
)
AREA = Provision(
    "icnirp-2020.averaging-area",
    "Averaging area above 6 GHz",
    "ICNIRP 2020, Table 6",
    "secondary",
    _PUBLISHER,
    "Local power density is averaged over 4 cm².",
)
SMALL_AREA = Provision(
    "icnirp-2020.small-area",
    "Averaging area above 30 GHz",
    "ICNIRP 2020, Table 6",
    "recalled",
    _PUBLISHER,
    "Above 30 GHz the average over 1 cm² may not exceed twice the limit for 4 cm².",
)
SUM = Provision(
    "icnirp-2020.sum",
    "Sum of exposure ratios",
    "ICNIRP 2020, simultaneous exposure",
    "recalled",
    _PUBLISHER,
    "Each source's ratio to its level adds up to at most 1, separately for whole-body, local and peak levels.",
)


def _remarks(scenario: Scenario) -> Iterator[Finding]:
    transmitter = scenario.source.transmitter
    powers = scenario.source.powers
    if powers and (powers.duty_cycle < 1 or transmitter.on_air is not None):
        yield Finding(
            "brief-exposure",
            f"{transmitter.name}: its power is averaged over time. ICNIRP also limits the energy of exposures shorter "
            "than six minutes, which is not assessed here and can govern for strong, infrequent bursts.",
        )


RULES = RuleSet(
    id="icnirp-2020",
    title="ICNIRP 2020",
    authority="ICNIRP",
    names={
        "en": Names("the ICNIRP 2020 guidelines on radio-frequency exposure", "International"),
        "fr": Names("les lignes directrices de 2020 de l'ICNIRP sur l'exposition aux radiofréquences", "International"),
    },
    provisions=(*_ABSORBED, AREA, SMALL_AREA, SUM),
    scope=Provision(
        "icnirp-2020.scope",
        "Device classes and tiers",
        "ICNIRP 2020",
        "secondary",
        _PUBLISHER,
        "Whole-body and local reference levels must both be met. Close to the body the basic restrictions apply "
        "instead: SAR up to 6 GHz and power density above. There is no low-power exemption.",
    ),
    field_limits=(*_WHOLE_BODY, *_LOCAL, *_PEAK),
    sar=BodyTable(
        "icnirp-2020.sar-limits",
        "Peak SAR limits",
        "ICNIRP 2020, Table 2",
        "secondary",
        _PUBLISHER,
        "Averaged over any 10 g.",
        unit="W/kg",
        public=(2, 4),
        occupational=(10, 20),
    ),
    local_limits=(LocalLimit(AREA, _ABSORBED, 4), LocalLimit(SMALL_AREA, _ABSORBED, 1, multiple=2, from_mhz=30_000)),
    incident=_LOCAL,
    absorbed=_ABSORBED,
    whole_body_sar=WholeBodySar(
        "icnirp-2020.whole-body-sar", "Whole-body SAR limits", "ICNIRP 2020, Table 2", "secondary", _PUBLISHER
    ),
    field_sum=SUM,
    sums=usual_sums(SUM),
    remarks=_remarks,
)
