"""Away from the body: find where the radios together meet the field limits, then try the routes at that distance."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from rfexposure.device import TIERS, Device, Tier
from rfexposure.physics import MOBILE_CM, Scenario, Source
from rfexposure.routes import Judgement, field_checks, judge_distant, measured_checks
from rfexposure.rules import Check, RuleSet, Verdict, passes, worst
from rfexposure.verdict.allowances import distant_allowances
from rfexposure.verdict.assessment import Assessment, RuleAssessment, Separation, SignBoundary
from rfexposure.verdict.distances import CombinedField, GroupDistance
from rfexposure.verdict.groups import Group, members_of, terms_by_rule
from rfexposure.verdict.sums import Sum, check_terms, criterion_rule
from rfexposure.working import Finding, Step, length, rounded_up, settle, whole_up


class _Solved(NamedTuple):
    """The field of one rule set and tier, and where each group of radios meets each of its criteria."""

    field: CombinedField
    distances: tuple[GroupDistance, ...]

    @property
    def farthest_cm(self) -> float:
        return max((each.step.result for each in self.distances), default=0.0)

    @property
    def possible(self) -> bool:
        return all(each.possible for each in self.distances) and math.inf not in self.field.read_from_cm.values()


def assess_distant(
    device: Device, rule_sets: Sequence[RuleSet], sources: tuple[Source, ...], inverse: bool
) -> Assessment:
    """Assess a fixed or mobile device. Its own tier is checked at the declared separation, if it has one."""
    solved = {
        rules: {tier: _solve(CombinedField(rules, device, sources, tier)) for tier in TIERS} for rules in rule_sets
    }
    checked_at_cm = {tier: _checked_at_cm(device, tier, [each[tier] for each in solved.values()]) for tier in TIERS}
    results = [_result(rules, device, solved[rules], checked_at_cm) for rules in rule_sets]
    if inverse:
        results = [_with_inverse(result, device, sources, checked_at_cm[device.tier]) for result in results]
    assessment = Assessment(
        device=device,
        verdict=worst(result.verdict for result in results),
        sources=sources,
        checked_at_cm=checked_at_cm,
        separations={tier: found for tier in TIERS if (found := _separation(device, tier, results))},
        results=tuple(results),
    )
    return assessment._replace(findings=tuple(_too_short(assessment)))


def _solve(field: CombinedField, multiple: float = 1) -> _Solved:
    return _Solved(field, field.distances(multiple))


def floor_cm(device: Device) -> float:
    """Return the least distance of which anything is known: 20 cm, or more where every input was given for more."""
    measured = any(each.evaluated and each.separation_cm is None for each in device.transmitters)
    nearest_antenna_cm = min(each.separation_cm or 0.0 for each in device.transmitters)
    return max(MOBILE_CM, nearest_antenna_cm, (device.separation_cm or 0.0) if measured else 0.0)


def _checked_at_cm(device: Device, tier: Tier, solved: Sequence[_Solved]) -> float:
    if tier == device.tier and device.separation_cm is not None:
        return device.separation_cm
    return whole_up(max(floor_cm(device), *(each.farthest_cm for each in solved)))


def _result(
    rules: RuleSet, device: Device, solved: Mapping[Tier, _Solved], checked_at_cm: Mapping[Tier, float]
) -> RuleAssessment:
    (other_tier,) = (tier for tier in TIERS if tier != device.tier)
    separation_cm = checked_at_cm[device.tier]
    judgements = tuple(
        judge_distant(rules, device, part.source, separation_cm, part.exposures)
        for part in solved[device.tier].field.contributions
    )
    checks = {
        device.tier: [check for judgement in judgements for check in judgement.checks],
        other_tier: _field_checks(rules, device, solved[other_tier].field, checked_at_cm[other_tier]),
    }
    sums = [total for tier in checks for total in _field_sums(rules, device, checks[tier], solved[tier])]
    groups = tuple(_groups(rules, device, judgements, sums))
    verdict = worst(group.verdict for group in groups)
    too_close = any(total.tier == device.tier and not total.holds for total in sums) or any(
        separation_cm < from_cm for from_cm in solved[device.tier].field.read_from_cm.values()
    )
    return RuleAssessment(
        rules=rules,
        verdict=worst((verdict, "evaluation-required")) if separation_cm < MOBILE_CM else verdict,
        judgements=judgements,
        states_gains=device.states_gains,
        groups=groups,
        other_checks=tuple(checks[other_tier]),
        computed_cm={tier: _computed_cm(solved[tier], judgements, groups, too_close) for tier in TIERS},
        fields={tier: solved[tier].field for tier in TIERS},
        stopped=_stopped(rules, device, [judgement.source for judgement in judgements]),
    )


def _field_checks(rules: RuleSet, device: Device, field: CombinedField, separation_cm: float) -> list[Check]:
    checks: list[Check] = []
    for source, exposures, evaluated in field.contributions:
        distance_cm = source.distance_cm(separation_cm)
        if source.transmitter.measured and source.transmitter.band:
            scenario = Scenario(device, source, source.transmitter.band, field.tier, distance_cm, near=False)
            checks += (check for check in measured_checks(rules, scenario) if isinstance(check, Check))
        elif evaluated:
            checks.append(evaluated)
        elif exposures:
            checks += field_checks(rules, device, source, field.tier, distance_cm, exposures)
    return checks


def _field_sums(rules: RuleSet, device: Device, checks: Sequence[Check], solved: _Solved) -> Iterator[Sum]:
    """Sum the field checks of a tier, for each group and criterion."""
    tier = solved.field.tier
    criteria = (table.criterion for table in rules.limits[tier])
    terms = {criterion: check_terms(criterion_rule(criterion, rules.field_sum), checks) for criterion in criteria}
    for found in solved.distances:
        total = terms[found.criterion].add_up(device, found.radios, tier, found.criterion.title)
        yield total._replace(distance=found.step if found.possible else None)


def _groups(
    rules: RuleSet, device: Device, judgements: Sequence[Judgement], field_sums: Sequence[Sum]
) -> Iterator[Group]:
    """A group's field sums must hold even where it is exempt."""
    exemptions = terms_by_rule([rule for rule in rules.sums if rule.verdict == "exempt"], device, judgements)
    sums_of: dict[tuple[str, ...], list[Sum]] = {}
    for total in field_sums:
        sums_of.setdefault(total.radios, []).append(total)
    for radios, members in members_of(device, judgements):
        sums = sums_of.get(radios, [])
        tried = [terms.add_up(device, radios, device.tier) for terms in exemptions] if len(radios) > 1 else []
        exemption = next((total for total in tried if total.holds), None)
        without_term = tuple(member for member in members if not member.has_field_term)
        verdict = worst(member.verdict for member in members)
        if over := [total for total in sums if total.tier == device.tier and not total.holds]:
            verdict = worst((verdict, *(_failure(total, members) for total in over)))
        elif verdict == "exempt" and exemption:
            sums = [*sums, exemption]
        elif passes(verdict) and len(radios) > 1:
            verdict = "evaluation-required" if without_term else "compliant"
        yield Group(
            radios=radios,
            verdict=verdict,
            sums=tuple(sums),
            other_sums=tuple(total for total in tried if total is not exemption or verdict != "exempt"),
            without_term=without_term,
        )


def _failure(total: Sum, members: Sequence[Judgement]) -> Verdict:
    """A bound proves no more than the far-field figure beside it, so a sum may be over 1 and prove nothing."""
    plain = {check.source.key: check.ratio for member in members for check in member.checks if check.reference}
    found = sum(
        term.value if term.check.method.kind == "evaluation" else min(term.value, plain.get(term.check.source.key, 0))
        for term in total.terms
    )
    return "not-compliant" if settle(found) > 1 else "evaluation-required"


def _computed_cm(
    solved: _Solved, judgements: Sequence[Judgement], groups: Sequence[Group], too_close: bool
) -> float | None:
    """Return where a tier's limits are met, or none if some source could be over them at any distance."""
    # A source that the field limits do not cover is no obstacle if it passes by an exemption.
    covered = all(passes(group.verdict) for group in groups) or (too_close and solved.field.complete)
    if any(each.unmet for each in judgements) or not covered or not solved.possible:
        return None
    return solved.farthest_cm


def _stopped(rules: RuleSet, device: Device, sources: Sequence[Source]) -> Step | None:
    """Work out the public distance of a group that has a rotating antenna, if every beam stops."""
    rotating = {source.radio for source in sources if source.antenna.rotates}
    if not any(len(radios) > 1 and rotating.intersection(radios) for radios in device.simultaneous):
        return None
    steps = (each.step for each in CombinedField(rules, device, sources, "public", stopped=True).distances())
    farthest = max(steps, key=lambda line: line.result, default=None)
    return farthest and farthest._replace(label="Public distance for the sum, with every beam stopped")


def _separation(device: Device, tier: Tier, results: Sequence[RuleAssessment]) -> Separation | None:
    distances_cm = [distance_cm for result in results if (distance_cm := result.computed_cm[tier]) is not None]
    if len(distances_cm) < len(results):
        return None
    computed_cm = max(distances_cm)
    needed_cm = max(computed_cm, floor_cm(device))
    # The public may never come closer than the maker lets workers.
    declared_cm = device.separation_cm if device.tier in (tier, "occupational") else None
    return Separation(
        computed_cm=computed_cm,
        least_cm=whole_up(needed_cm),
        stated_cm=max(needed_cm, declared_cm or 0.0),
        governed_by=tuple(result.rules for result in results if result.computed_cm[tier] == computed_cm),
    )


def _too_short(assessment: Assessment) -> Iterator[Finding]:
    device = assessment.device
    declared_cm, separation = device.separation_cm, assessment.separations.get(device.tier)
    if declared_cm is None:
        return
    declared = f"The declared separation of {length(declared_cm)} is too short"
    if (
        separation
        and separation.computed_cm
        and separation.computed_cm > max(declared_cm, MOBILE_CM)
        and not passes(assessment.verdict)
    ):
        needed = rounded_up(max(separation.computed_cm, MOBILE_CM))
        yield Finding(
            "separation-too-short", f"{declared}: {needed} is needed. Raise separation, or lower the power or gain."
        )
    elif declared_cm < MOBILE_CM:
        needed = rounded_up(max(separation.least_cm if separation else 0, MOBILE_CM))
        message = (
            f"{declared} for a {device.use} device: at least {needed} is needed. Raise separation, or assess it with "
            "use: portable."
        )
        yield Finding("separation-too-short", message)


def _with_inverse(
    result: RuleAssessment, device: Device, sources: Sequence[Source], separation_cm: float
) -> RuleAssessment:
    """Add the largest powers and gains, and the boundaries of a fixed source's signs."""
    if separation_cm >= MOBILE_CM:
        result = result._replace(
            allowances=tuple(distant_allowances(result.rules, device, result.judgements, result.groups))
        )
    if device.use != "fixed" or result.rules.signs is None or any(each.measured for each in device.transmitters):
        return result
    fields = {tier: CombinedField(result.rules, device, sources, tier, continuous=True) for tier in TIERS}
    solved = {sign: _solve(fields[sign.tier], sign.multiple) for sign in result.rules.signs[1]}
    if not all(each.field.complete and each.possible for each in solved.values()):
        return result
    return result._replace(boundaries=tuple(SignBoundary(sign, each.farthest_cm) for sign, each in solved.items()))
