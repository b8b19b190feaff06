"""The European Union: Recommendation 1999/519/EC for the public and Directive 2013/35/EU for workers."""

import math
from dataclasses import replace

from rfexposure.device import Band
from rfexposure.physics import Scenario
from rfexposure.rules.checks import Check, Method, Sensitivity, Skipped
from rfexposure.rules.rule_set import LocalLimit, Names, RuleSet, out_of_range, single_power, usual_sums
from rfexposure.rules.tables import PULSE, STIMULATION, BodyTable, Law, LimitTable, WholeBodySar, limit_rows
from rfexposure.working import Provision

_JOURNAL = "Official Journal of the European Union (EUR-Lex)"
_CENELEC = "CENELEC, through national standards bodies"
_RECOMMENDATION, _DIRECTIVE = "Recommendation 1999/519/EC", "Directive 2013/35/EU"
_SHORT_WINDOW = Law(68, -1.05, per_mhz=1000)
_PULSE_FACTOR, _PULSE_FROM_MHZ = 1000, 10
_LOW_POWER_SPAN = Band(10, 300_000)

PUBLIC = LimitTable(
    "eu.limits-public",
    "Reference levels, general public",
    f"{_RECOMMENDATION}, Table 2",
    "secondary",
    _JOURNAL,
    sourcing="Read in the Spanish and French laws that adopt it.",
    tier="public",
    rows=limit_rows(
        (0.1, 0.15, 87, 5, None, 6),
        (0.15, 1, 87, Law(0.73, -1), None, 6),
        (1, 10, Law(87, -0.5), Law(0.73, -1), None, 6),
        (10, 400, 28, 0.073, 2, 6),
        (400, 2000, Law(1.375, 0.5), Law(0.0037, 0.5), Law(1, 1, divisor=200), 6),
        (2000, 10_000, 61, 0.16, 10, 6),
        (10_000, 300_000, 61, 0.16, 10, _SHORT_WINDOW),
    ),
)
OCCUPATIONAL = LimitTable(
    "eu.limits-occupational",
    "Action levels, workers",
    f"{_DIRECTIVE}, Annex III",
    "secondary",
    _JOURNAL,
    sourcing="Read in the Spanish law that transposes it.",
    tier="occupational",
    magnetic_unit="µT",
    rows=limit_rows(
        (0.1, 1, 610, Law(2, -1), None, 6),
        (1, 10, Law(610, -1), Law(2, -1), None, 6),
        (10, 400, 61, 0.2, None, 6),
        (400, 2000, Law(3, 0.5), Law(0.01, 0.5), None, 6),
        (2000, 6000, 140, 0.45, None, 6),
        (6000, 10_000, 140, 0.45, 50, 6),
        (10_000, 300_000, 140, 0.45, 50, _SHORT_WINDOW),
    ),
)
SAR = BodyTable(
    "eu.sar-limits",
    "Peak SAR limits",
    f"{_RECOMMENDATION} and {_DIRECTIVE}",
    "secondary",
    _JOURNAL,
    "Averaged over any 10 g.",
    unit="W/kg",
    public=(2, 4),
    occupational=(10, 20),
)
LOW_POWER = BodyTable(
    "eu.low-power",
    "Low-power exclusion",
    "EN 62479:2010, Annex A",
    "secondary",
    _CENELEC,
    "From 10 MHz to 300 GHz and at any distance, the time-averaged available power may not exceed the limit. Antenna "
    "gain plays no part.",
    "The limits, the scope and the power that is compared were read in test reports.",
    unit="mW",
    public=(20, 40),
    occupational=(100, 200),
)
SUM = Provision(
    "eu.sum",
    "Sum of exposure ratios",
    "EN IEC 62311:2020 and EN 62479:2010",
    "recalled",
    _CENELEC,
    "Each source's ratio to its limit adds up to at most 1.",
)
FIELD_SUM = Provision(
    "eu.field-sum",
    "Sum of power-density ratios",
    "EN IEC 62311:2020",
    "secondary",
    _CENELEC,
    "Each source's power density over the level at its own frequency adds up to at most 1. Up to 10 MHz, stimulation "
    "is summed apart, by field ratios.",
    "Read in a test report. The sum for stimulation is recalled.",
)
AREA = Provision(
    "eu.averaging-area",
    "Averaging area above 10 GHz",
    "Conservative assumption",
    "own",
    "",
    "Close to an antenna, the power-density level is applied to the average over 4 cm². That is stricter than the "
    "20 cm² of the EU texts, and also meets their limit on any 1 cm².",
)

_LOW_POWER = Method("low-power", "exemption", LOW_POWER)


def low_power(scenario: Scenario) -> Check | Skipped:
    """Hold the power against the level below which no SAR limit can be exceeded."""
    if scenario.device.body == "implant":
        return _LOW_POWER.skip("It is not applied to medical implants.")
    if skipped := out_of_range(_LOW_POWER, scenario, _LOW_POWER_SPAN):
        return skipped
    limit, citation = LOW_POWER.limit("P_th", scenario.tier, scenario.device.body)
    power = single_power("P_avg", scenario.powers.conducted_mw, LOW_POWER.clause)
    check = _LOW_POWER.compare(scenario, scenario.band.low_mhz, power, limit)
    return check._replace(sensitivity=Sensitivity(conducted=1, radiated=0), rests_on=(citation,))


def _stimulation(table: LimitTable, electric: float, magnetic: float) -> LimitTable:
    rows = limit_rows((0.003, 10, electric, magnetic, None, None))
    return replace(
        table,
        id=f"eu.instantaneous-{table.tier}",
        title=f"{table.title}, against stimulation",
        rows=rows,
        criterion=STIMULATION,
    )


def _pulse(table: LimitTable) -> LimitTable:
    def raised(law: Law | None, factor: float) -> Law | None:
        return law and law._replace(scale=law.scale * factor)

    root = math.sqrt(_PULSE_FACTOR)
    rows = tuple(
        row._replace(
            electric=raised(row.electric, root),
            magnetic=raised(row.magnetic, root),
            density=raised(row.density, _PULSE_FACTOR),
            minutes=None,
        )
        for row in table.rows
        if row.low_mhz >= _PULSE_FROM_MHZ
    )
    statement = f"Within a pulse, the power density may not exceed {_PULSE_FACTOR} times the time-averaged level."
    return replace(
        table,
        id=f"eu.pulse-{table.tier}",
        title=f"{table.title}, within a pulse",
        statement=statement,
        rows=rows,
        criterion=PULSE,
    )


_PULSES = (_pulse(PUBLIC), _pulse(OCCUPATIONAL))

RULES = RuleSet(
    id="eu",
    title="EU 1999/519/EC and EN 62311",
    authority="EU",
    names={
        "en": Names("the European Union's limits on exposure to electromagnetic fields", "European Union"),
        "fr": Names("les limites d'exposition aux champs électromagnétiques de l'Union européenne", "Union européenne"),
    },
    provisions=(LOW_POWER, AREA, SUM, FIELD_SUM),
    scope=Provision(
        "eu.scope",
        "Device classes and tiers",
        f"{_RECOMMENDATION} and {_DIRECTIVE}",
        "secondary",
        _JOURNAL,
        "The Recommendation protects the public and the Directive workers. Their field levels are not meant for "
        "exposure close to the body, which is judged by SAR up to 10 GHz and by power density above.",
    ),
    field_limits=(
        PUBLIC,
        _stimulation(PUBLIC, 87, 5),
        OCCUPATIONAL,
        _stimulation(OCCUPATIONAL, 170, 100),
        *_PULSES,
    ),
    sar=SAR,
    sar_up_to_mhz=10_000,
    local_limits=(LocalLimit(AREA, (PUBLIC, OCCUPATIONAL), 4), LocalLimit(AREA, _PULSES, 4)),
    exemptions=(low_power,),
    incident=(PUBLIC, OCCUPATIONAL),
    whole_body_sar=WholeBodySar("eu.whole-body-sar", "Whole-body SAR limits", SAR.clause, "secondary", _JOURNAL),
    field_sum=FIELD_SUM,
    sums=usual_sums(SUM),
)
