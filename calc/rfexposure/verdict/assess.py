"""From a device to its assessment: derive the separation, try the routes there, sum the radios, give the verdict."""

from collections.abc import Mapping, Sequence

from rfexposure.device import TIERS, Device, Tier
from rfexposure.physics import MOBILE_CM, Source, sources_of
from rfexposure.routes import field_check, trials_of
from rfexposure.rules import RULE_SETS, Check, RuleSet, passes, worst
from rfexposure.verdict.allowances import allowances, qualifying_distance_cm
from rfexposure.verdict.assessment import Assessment, RuleAssessment, Separation, SignBoundary
from rfexposure.verdict.distances import CombinedField, GroupDistance
from rfexposure.verdict.findings import findings_of
from rfexposure.verdict.groups import distant_groups, field_sums, portable_groups
from rfexposure.working import Step, whole_up

_Solved = Mapping[Tier, tuple[CombinedField, tuple[GroupDistance, ...]]]


def assess(device: Device, *, inverse: bool = True) -> Assessment:
    """Assess a device under each of its rule sets.

    With `inverse` off, the allowances, sign boundaries and qualifying distances are left out, which is quicker.
    """
    rule_sets = [RULE_SETS[rules_id] for rules_id in device.rules]
    sources = sources_of(device, lambda band: min(rules.window_min(band) for rules in rule_sets))
    if device.use == "portable":
        checked_at_cm = {device.tier: device.separation_cm or 0.0}
        results = [_portable(rules, device, sources, checked_at_cm[device.tier]) for rules in rule_sets]
        separations = _portable_separations(device, results, checked_at_cm[device.tier])
    else:
        solved = [_solve(rules, device, sources) for rules in rule_sets]
        checked_at_cm = {tier: _checked_at_cm(device, tier, solved) for tier in TIERS}
        results = [
            _distant(rules, device, fields, checked_at_cm) for rules, fields in zip(rule_sets, solved, strict=True)
        ]
        separations = _distant_separations(device, results)
    if inverse:
        results = [_with_inverse(result, device, sources, checked_at_cm[device.tier]) for result in results]
    verdict = worst(result.verdict for result in results)
    assessment = Assessment(device, verdict, sources, checked_at_cm, separations, tuple(results), ())
    return assessment._replace(findings=findings_of(assessment))


def _portable(rules: RuleSet, device: Device, sources: Sequence[Source], separation_cm: float) -> RuleAssessment:
    judgements = tuple(judgement for source in sources for judgement in trials_of(rules, device, source, separation_cm))
    groups = tuple(portable_groups(rules, device, judgements))
    return RuleAssessment(
        rules, worst(group.verdict for group in groups), judgements, groups, (), dict.fromkeys(TIERS), {}
    )


def _portable_separations(
    device: Device, results: Sequence[RuleAssessment], separation_cm: float
) -> dict[Tier, Separation]:
    """What protects the public protects workers too, but not the other way round."""
    if not all(passes(result.verdict) for result in results):
        return {}
    tiers = TIERS if device.tier == "public" else (device.tier,)
    return dict.fromkeys(tiers, Separation(None, separation_cm, separation_cm, ()))


def _solve(rules: RuleSet, device: Device, sources: Sequence[Source]) -> _Solved:
    fields = (CombinedField(rules, device, sources, tier) for tier in TIERS)
    return {field.tier: (field, field.reaches()) for field in fields}


def _farthest_cm(reaches: Sequence[GroupDistance]) -> float:
    return max((reach.step.result for reach in reaches), default=0.0)


def _floor_cm(device: Device) -> float:
    """Nothing is known closer than the nearest antenna was assessed, or than a laboratory's result was taken."""
    tied = any(transmitter.evaluated and transmitter.separation_cm is None for transmitter in device.transmitters)
    nearest_cm = min(transmitter.separation_cm or 0.0 for transmitter in device.transmitters)
    return max(MOBILE_CM, nearest_cm, (device.separation_cm or 0.0) if tied else 0.0)


def _checked_at_cm(device: Device, tier: Tier, solved: Sequence[_Solved]) -> float:
    if tier == device.tier and device.separation_cm is not None:
        return device.separation_cm
    return whole_up(max(_floor_cm(device), *(_farthest_cm(fields[tier][1]) for fields in solved)))


def _distant(rules: RuleSet, device: Device, solved: _Solved, checked_at_cm: Mapping[Tier, float]) -> RuleAssessment:
    (other_tier,) = (tier for tier in TIERS if tier != device.tier)
    separation_cm = checked_at_cm[device.tier]
    judgements = tuple(
        judgement
        for source, exposures, _ in solved[device.tier][0].contributions
        for judgement in trials_of(rules, device, source, separation_cm, exposures)
    )
    checks = {
        device.tier: [check for judgement in judgements for check in judgement.checks],
        other_tier: _field_checks(device, solved[other_tier][0], checked_at_cm[other_tier]),
    }
    sums = [total for tier in checks for total in field_sums(rules, device, tier, checks[tier], solved[tier][1])]
    groups = tuple(distant_groups(rules, device, judgements, sums))
    verdict = worst(group.verdict for group in groups)
    # A source outside the field limits leaves the distance open, unless it is exempt at any distance.
    open_ended = any(judgement.unmet for judgement in judgements) or any(
        group.verdict == "evaluation-required" for group in groups
    )
    exempt = {id(judgement.source) for judgement in judgements if judgement.verdict == "exempt"}
    loops_cm = {
        tier: [check.extras.get("loop_distance_cm", 0.0) for check in checks[tier] if id(check.source) not in exempt]
        for tier in TIERS
    }
    computed_cm = {
        tier: max((_farthest_cm(reaches), *loops_cm[tier]))
        if not open_ended and (field.complete or passes(verdict)) and all(reach.possible for reach in reaches)
        else None
        for tier, (field, reaches) in solved.items()
    }
    if separation_cm < MOBILE_CM:
        verdict = worst((verdict, "evaluation-required"))
    fields = {tier: field for tier, (field, _) in solved.items()}
    stopped = _stopped(rules, device, [part.source for part in fields["public"].contributions])
    return RuleAssessment(rules, verdict, judgements, groups, tuple(checks[other_tier]), computed_cm, fields, stopped)


def _stopped(rules: RuleSet, device: Device, sources: Sequence[Source]) -> Step | None:
    rotating = {source.transmitter.radio for source in sources if source.antenna.rotates}
    if not any(len(radios) > 1 and rotating.intersection(radios) for radios in device.simultaneous):
        return None
    steps = (reach.step for reach in CombinedField(rules, device, sources, "public", stopped=True).reaches())
    farthest = max(steps, key=lambda line: line.result, default=None)
    return farthest and farthest._replace(label="Public distance for the sum, with every beam stopped")


def _field_checks(device: Device, field: CombinedField, separation_cm: float) -> list[Check]:
    return [
        evaluated or field_check(device, source, field.tier, source.distance_cm(separation_cm), exposures)
        for source, exposures, evaluated in field.contributions
        if exposures or evaluated
    ]


def _distant_separations(device: Device, results: Sequence[RuleAssessment]) -> dict[Tier, Separation]:
    separations: dict[Tier, Separation] = {}
    for tier in TIERS:
        distances_cm = [distance_cm for result in results if (distance_cm := result.computed_cm[tier]) is not None]
        if len(distances_cm) < len(results):
            continue
        computed_cm = max(distances_cm)
        needed_cm = max(computed_cm, _floor_cm(device))
        # The public may never come closer than the maker lets workers.
        declared_cm = device.separation_cm if device.tier in (tier, "occupational") else None
        governed_by = tuple(result.rules for result in results if result.computed_cm[tier] == computed_cm)
        separations[tier] = Separation(
            computed_cm, whole_up(needed_cm), max(needed_cm, declared_cm or 0.0), governed_by
        )
    return separations


def _with_inverse(
    result: RuleAssessment, device: Device, sources: Sequence[Source], separation_cm: float
) -> RuleAssessment:
    rules = result.rules
    if device.use == "portable" or separation_cm >= MOBILE_CM:
        result = result._replace(
            allowances=tuple(allowances(rules, device, separation_cm, result.judgements, result.groups))
        )
    if device.use == "portable" and not passes(result.verdict):
        return result._replace(qualifies_at_cm=qualifying_distance_cm(rules, device, sources, separation_cm))
    if device.use == "fixed" and rules.signs:
        fields = {tier: CombinedField(rules, device, sources, tier, continuous=True) for tier in TIERS}
        reaches = [(sign, fields[sign.tier].reaches(sign.multiple)) for sign in rules.signs[1]]
        if all(field.complete for field in fields.values()) and all(
            reach.possible for _, found in reaches for reach in found
        ):
            return result._replace(boundaries=tuple(SignBoundary(sign, _farthest_cm(found)) for sign, found in reaches))
    return result
