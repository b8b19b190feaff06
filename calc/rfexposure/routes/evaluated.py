"""Results from a laboratory report, taken in place of a calculation."""

from rfexposure.device import Band, Device, Evaluated, EvaluatedAs, Tier
from rfexposure.physics import Source
from rfexposure.rules import Check, Limit, Method, RuleSet, Skipped, ratio_step
from rfexposure.working import Citation, Provision, Step, band_text, quantity, step

EVALUATED = Provision(
    "evaluated",
    "Laboratory result",
    "The laboratory's report",
    "own",
    "",
    "A reported SAR or power density is held against the limit, which close to the body is the local one. "
    "A reported percentage is taken as a share of the limit that applies to the device. A result holds at the declared "
    "separation, and is not scaled with distance.",
)
_METHOD = Method("evaluated", "evaluation", EVALUATED)

_Limit = tuple[tuple[Step, ...], tuple[Citation, ...], float | None]


def evaluated_check(
    rules: RuleSet, device: Device, source: Source, result: Evaluated, tier: Tier, distance_cm: float, near: bool
) -> Check | Skipped:
    """Hold a reported result against a tier's limit, if it is in the quantity that the rule limits."""
    band = source.transmitter.band
    kind = source.transmitter.evaluated_as
    if reason := source.transmitter.void_result or _wrong_quantity(rules, result, kind, band, near):
        return _METHOD.skip(reason)
    limiting = rules.limiting_tier(device, source, tier)
    steps, rests_on, frequency_mhz = _limit(rules, device, source, result, limiting, near)
    limit = steps[-1]
    value = step("Reported result", "X = as reported", result.amount, result.unit, EVALUATED.clause)
    ratio = ratio_step(result.amount, limit.result, limit.clause, "X", limit.symbol)
    public_limit = _limit(rules, device, source, result, "public", near)[0][-1].result
    return Check(
        method=_METHOD,
        source=source,
        tier=tier,
        at_cm=distance_cm,
        frequency_mhz=frequency_mhz,
        value=result.amount,
        limit=limit.result,
        unit=result.unit,
        ratio=ratio.result,
        steps=(*steps, value, ratio),
        rests_on=rests_on,
        public_ratio=result.amount / public_limit,
        terms=dict.fromkeys(_criteria(rules, band if result.unit == "%" else None, tier), ratio.result),
        sufficient=not (near and kind == "whole-body"),
    )


def _wrong_quantity(rules: RuleSet, result: Evaluated, kind: EvaluatedAs | None, band: Band | None, near: bool) -> str:
    if kind == "whole-body" and rules.whole_body_sar is None:
        return "This rule set has no limit on whole-body SAR."
    if kind == "absorbed" and not (near and rules.absorbed):
        return "The limit here is on the incident power density, which the absorbed one does not show."
    if band is None:
        return ""
    boundary = quantity(rules.sar_up_to_mhz / 1000, "GHz")
    span = rules.field_span
    if result.unit == "W/kg" and band.high_mhz > rules.sar_up_to_mhz:
        return f"Above {boundary} the limit is on power density, not SAR."
    if result.unit == "mW/cm2" and near and band.low_mhz <= rules.sar_up_to_mhz:
        return f"Close to the body and up to {boundary}, the limit is on SAR, not power density."
    if result.unit == "mW/cm2" and (
        band.low_mhz < rules.limits["public"][0].rows[0].low_mhz or band.high_mhz > span.high_mhz
    ):
        return f"There is no power-density limit for all of {band_text(band)}."
    return ""


def _limit(rules: RuleSet, device: Device, source: Source, result: Evaluated, tier: Tier, near: bool) -> _Limit:
    band, kind = source.transmitter.band, source.transmitter.evaluated_as
    frequency_mhz = band.low_mhz if band else None
    if result.unit == "W/kg":
        whole_body = rules.whole_body_sar if kind == "whole-body" else None
        line, citation = (
            whole_body.limit("SAR_lim", tier) if whole_body else rules.sar.limit("SAR_lim", tier, device.body)
        )
        return (line,), (citation,), frequency_mhz
    if result.unit == "mW/cm2" and band and (level := _density_limit(rules, band, kind, tier, near)):
        return level.steps, (level.citation,), level.frequency_mhz
    if tier == "public" and device.tier == "occupational":
        factor = _tier_factor(rules, band)
        return (
            (step("Public limit, as a share of the occupational", "X_lim = 100 / {k}", 100 / factor, "%", k=factor),),
            (),
            frequency_mhz,
        )
    return (step("Limit", "X_lim = 100", 100, "%"),), (), frequency_mhz


def _density_limit(rules: RuleSet, band: Band, kind: EvaluatedAs | None, tier: Tier, near: bool) -> Limit | None:
    """Close to the body, a density that is not said to be incident or absorbed meets the lower of their limits."""
    incident = rules.incident if near and rules.incident else rules.limits[tier][:1]
    absorbed = rules.absorbed if near else ()
    tables = incident if kind == "incident" else absorbed if kind == "absorbed" else (*incident, *absorbed)
    levels = [level for table in tables if table.tier == tier and (level := table.lowest(band))]
    return min(levels, key=lambda level: level.density_mw_cm2, default=None)


def _tier_factor(rules: RuleSet, band: Band | None) -> float:
    """Return the most by which an occupational limit exceeds the public one, in SAR or anywhere in the band."""
    public, occupational = rules.limits["public"][0], rules.limits["occupational"][0]
    low_mhz, high_mhz = band or rules.field_span
    edges = {
        edge
        for row in (*public.rows, *occupational.rows)
        for edge in (row.low_mhz, row.high_mhz)
        if low_mhz < edge < high_mhz
    }
    factors = [rules.sar.occupational[0] / rules.sar.public[0]]
    for edge in (low_mhz, high_mhz, *sorted(edges)):
        upper, lower = occupational.lowest(Band(edge, edge)), public.lowest(Band(edge, edge))
        if upper and lower:
            factors.append(upper.density_mw_cm2 / lower.density_mw_cm2)
    return max(factors)


def _criteria(rules: RuleSet, band: Band | None, tier: Tier) -> list[str]:
    """List the sums that a result enters: all the time-averaged ones, and any other that meets `band`."""
    return [
        table.criterion.id
        for table in rules.limits[tier]
        if table.criterion.averaged or (band and table.criterion.linear and table.lowest(band))
    ]
