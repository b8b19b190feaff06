"""Measured electric and magnetic fields, held against a rule set's own limits on each."""

import math
from collections.abc import Sequence

from rfexposure.device import Band, Device, Reading, Tier
from rfexposure.physics import IMPEDANCE_OHM, MOBILE_CM, Scenario, Source, crest_factor, scale_of
from rfexposure.routes.exposure import credited_on_air
from rfexposure.rules import Check, Component, Criterion, Limit, LimitTable, Method, RuleSet, Skipped, out_of_range
from rfexposure.working import RATIO, Provision, Step, length, step

BOTH_FIELDS_BELOW_MHZ = 300

MEASURED = Provision(
    "measured",
    "Measured fields",
    "The laboratory's readings",
    "own",
    "",
    "Each reading is the RMS field while the transmitter is on. It is scaled to the highest tune-up power, averaged "
    "over time where the limit is, and held against the limit on that field. A reading holds at its distance and "
    f"beyond, and shows nothing closer. Below {BOTH_FIELDS_BELOW_MHZ} MHz both fields are needed.",
)
_METHOD = Method("measured", "evaluation", MEASURED)

_FIELDS: dict[Component, tuple[str, str]] = {"electric": ("E", "V/m"), "magnetic": ("H", "A/m")}


def too_near_for_readings() -> Skipped:
    """Say why readings cannot pass a source that is close to the body."""
    return _METHOD.skip("Close to the body, field limits cannot stand in for SAR or local power density.")


def measured_checks(rules: RuleSet, scenario: Scenario, only: Criterion | None = None) -> list[Check | Skipped]:
    """Check the readings that bear on a distance. If they leave a gap, the last item says so and none can pass."""
    tables = _tables(rules, scenario)
    span = Band(min(table.rows[0].low_mhz for table in tables), rules.field_span.high_mhz)
    if skipped := out_of_range(_METHOD, scenario, span, "The limits cover"):
        return [skipped]
    readings = scenario.source.transmitter.measured
    gap = _gap(readings, scenario)
    checks = [
        _check(rules, scenario, reading, component, criterion, level)._replace(sufficient=not gap)
        for reading in readings
        for component in _FIELDS
        if _bears_on(reading, component, readings, scenario.distance_cm)
        for criterion, level in _limits(tables, scenario.band, component).items()
        if only in (None, criterion)
    ]
    return [*checks, _METHOD.skip(gap)] if gap else [*checks]


def shown_from(rules: RuleSet, device: Device, source: Source, tier: Tier) -> tuple[float, list[Check]]:
    """Find the distance from which readings show a tier's limits to be met, with their checks there.

    That is the last reading within the declared separation if it will do, and otherwise the nearest that will. It is
    infinite if none does.
    """
    assert source.transmitter.band
    distances_cm = sorted({reading.at_cm for reading in source.transmitter.measured})
    promised_cm = source.distance_cm(device.separation_cm or MOBILE_CM)
    within = [distance_cm for distance_cm in distances_cm if distance_cm <= promised_cm]
    for distance_cm in distances_cm[max(len(within) - 1, 0) :]:
        found = measured_checks(rules, Scenario(device, source, source.transmitter.band, tier, distance_cm, near=False))
        checks = [check for check in found if isinstance(check, Check) and check.holds]
        if len(checks) == len(found):
            return distance_cm, checks
    return math.inf, []


def _tables(rules: RuleSet, scenario: Scenario) -> list[LimitTable]:
    tier = rules.limiting_tier(scenario.device, scenario.source, scenario.tier)
    return [table for table in (*rules.reading_limits, *rules.field_limits) if table.tier == tier]


def _limits(tables: Sequence[LimitTable], band: Band, component: Component) -> dict[Criterion, Limit]:
    levels: dict[Criterion, Limit] = {}
    for table in tables:
        if level := table.lowest(band, component):
            lowest = levels.setdefault(table.criterion, level)
            levels[table.criterion] = min(lowest, level, key=lambda each: each.density_mw_cm2)
    return levels


def _value(reading: Reading, component: Component) -> float | None:
    return reading.electric_v_m if component == "electric" else reading.magnetic_a_m


def _last_within_cm(readings: Sequence[Reading], place: str, component: Component, distance_cm: float) -> float | None:
    """Return the distance of a place's farthest reading of one field that is not beyond a distance."""
    of_field = (each.at_cm for each in readings if each.place == place and _value(each, component) is not None)
    return max((at_cm for at_cm in of_field if at_cm <= distance_cm), default=None)


def _bears_on(reading: Reading, component: Component, readings: Sequence[Reading], distance_cm: float) -> bool:
    """A reading gives way to a later one at the same place that is still within the distance."""
    last_cm = _last_within_cm(readings, reading.place, component, distance_cm) or 0.0
    return _value(reading, component) is not None and reading.at_cm >= last_cm


def _gap(readings: Sequence[Reading], scenario: Scenario) -> str:
    for place in dict.fromkeys(reading.place for reading in readings):
        where = f" at {place}" if place else ""
        lacking = [field for field in _FIELDS if _last_within_cm(readings, place, field, scenario.distance_cm) is None]
        here = [reading for reading in readings if reading.place == place]
        never = [field for field in _FIELDS if all(_value(reading, field) is None for reading in here)]
        one_alone = bool(lacking) and scenario.band.low_mhz < BOTH_FIELDS_BELOW_MHZ
        if len(lacking) == len(_FIELDS) and not (never and one_alone):
            nearest, asked = length(min(reading.at_cm for reading in here)), length(scenario.distance_cm)
            return f"The nearest reading{where} is at {nearest}, and shows nothing at {asked}."
        if one_alone:
            gap = "was not read" if never else f"has no reading within {length(scenario.distance_cm)}"
            return (
                f"Below {BOTH_FIELDS_BELOW_MHZ} MHz one field alone is not enough, and the {(never or lacking)[0]} "
                f"field{where} {gap}."
            )
    return ""


def _check(
    rules: RuleSet, scenario: Scenario, reading: Reading, component: Component, criterion: Criterion, level: Limit
) -> Check:
    """The ratio is one of fields. Its square enters a sum of heating, and the ratio itself one of stimulation."""
    *working, value = _scaled(rules, scenario, reading, component, criterion, level)
    *derivation, limit = _field_limit(level, component)
    # A reading from closer than the separation only bounds the field there.
    method = _METHOD if reading.at_cm >= scenario.distance_cm else _METHOD._replace(kind="bound")
    check = method.compare(scenario, level.frequency_mhz, value, limit, *working, *derivation)
    equation, term = ("T = {R}", check.ratio) if criterion.linear else ("T = {R}²", check.ratio**2)
    return check._replace(
        at_cm=reading.at_cm,
        reading=reading,
        rests_on=(level.citation,),
        terms={criterion.id: term},
        share=(step("Term in the sum", equation, term, RATIO, R=check.ratio),),
        public_ratio=term if scenario.tier == "public" else None,
    )


def _scaled(
    rules: RuleSet, scenario: Scenario, reading: Reading, component: Component, criterion: Criterion, level: Limit
) -> tuple[Step, ...]:
    """Work out the field that counts. Each factor is one of power, so the field takes its root."""
    (symbol, unit), source = _FIELDS[component], scenario.source
    tier = rules.limiting_tier(scenario.device, source, scenario.tier)
    rise, duty = scale_of(source.transmitter, rules.window(scenario.band, tier))
    factors, share = {"k_max": rise}, None
    if criterion.averaged and level.shortest_min:
        share = credited_on_air(scenario.device, source, tier, level)
        factors |= {"duty": duty, "on_air": share.result if share else 1}
    elif not criterion.averaged:
        factors["crest"] = crest_factor(source.transmitter)
    factors = {name: factor for name, factor in factors.items() if factor != 1}
    read = _value(reading, component) or 0.0
    scaling = f" × √({' × '.join(f'{{{name}}}' for name in factors)})" if factors else ""
    result = read * math.sqrt(math.prod(factors.values()))
    field = step(
        f"{component.capitalize()} field",
        f"{symbol} = {{{symbol}_read}}{scaling}",
        result,
        unit,
        **{f"{symbol}_read": read},
        **factors,
    )
    return (share, field) if share else (field,)


def _field_limit(level: Limit, component: Component) -> tuple[Step, ...]:
    """Take the table's cell, or the plane-wave field of its power density if the cell is in another unit."""
    symbol, unit = _FIELDS[component]
    if level.steps[0].unit == unit:
        return level.steps[:1]
    sign, ohms = ("×", IMPEDANCE_OHM) if component == "electric" else ("/", 1 / IMPEDANCE_OHM)
    equation, density = f"{symbol}_lim = √({{S_lim}} × 10 {sign} {IMPEDANCE_OHM})", level.density_mw_cm2
    return *level.steps, step("Limit as a field", equation, math.sqrt(density * 10 * ohms), unit, S_lim=density)
