"""Near the body: try the routes at the declared separation, then find a sum by which each group of radios passes."""

from collections.abc import Iterator, Sequence
from functools import partial

from rfexposure.device import TIERS, Device
from rfexposure.physics import Source, averaged_over
from rfexposure.routes import Judgement, judge_portable
from rfexposure.rules import RULE_SETS, STIMULATION, Check, RuleSet, SumRule, Verdict, passes, worst
from rfexposure.verdict.assessment import Assessment, RuleAssessment, Separation
from rfexposure.verdict.groups import Group, members_of, terms_by_rule
from rfexposure.verdict.portable_allowances import first_passing_cm, portable_allowances
from rfexposure.verdict.sums import Sum, check_terms


def assess_portable(
    device: Device, rule_sets: Sequence[RuleSet], sources: tuple[Source, ...], inverse: bool
) -> Assessment:
    """Assess a portable device. Its only distance is the declared one, and only if it passes there."""
    separation_cm = device.separation_cm or 0.0
    results = [_result(rules, device, sources, separation_cm) for rules in rule_sets]
    if inverse:
        results = [_with_inverse(result, device, sources, separation_cm) for result in results]
    verdict = worst(result.verdict for result in results)
    # What protects the public protects workers too, but not the other way round.
    protected = TIERS if device.tier == "public" else (device.tier,)
    separation = Separation(computed_cm=None, least_cm=separation_cm, stated_cm=separation_cm, governed_by=())
    return Assessment(
        device=device,
        verdict=verdict,
        sources=sources,
        checked_at_cm={device.tier: separation_cm},
        separations=dict.fromkeys(protected, separation) if passes(verdict) else {},
        results=tuple(results),
    )


def _result(rules: RuleSet, device: Device, sources: Sequence[Source], separation_cm: float) -> RuleAssessment:
    sources = averaged_over(device, sources, partial(rules.window, tier=device.tier))
    judgements = tuple(each for source in sources for each in judge_portable(rules, device, source, separation_cm))
    groups = tuple(_groups(rules, device, judgements))
    return RuleAssessment(
        rules=rules,
        verdict=worst(group.verdict for group in groups),
        judgements=judgements,
        states_gains=device.states_gains,
        groups=groups,
        other_checks=(),
        computed_cm=dict.fromkeys(TIERS),
        fields={},
    )


def _groups(rules: RuleSet, device: Device, judgements: Sequence[Judgement]) -> Iterator[Group]:
    """Radios that transmit together pass by the first of the rule set's sums that holds."""
    alternatives = terms_by_rule(rules.sums, device, judgements)
    stimulation_rule = SumRule(STIMULATION.id, rules.field_sum, _stimulation_term, "exempt")
    stimulation_terms = check_terms(stimulation_rule, (check for each in judgements for check in each.checks))
    for radios, members in members_of(device, judgements):
        alone = worst(member.verdict for member in members)
        if len(radios) == 1:
            yield Group(radios, alone, _worst_mode(rules, device, radios, members), (), ())
            continue
        tried = [terms.add_up(device, radios, device.tier) for terms in alternatives]
        chosen = _best(tried)
        sums = [chosen] if chosen else []
        together = chosen.rule.verdict if chosen and chosen.holds else _failure(chosen)
        stimulated = stimulation_terms.add_up(device, radios, device.tier, STIMULATION.title)
        if len(stimulated.terms) > 1:
            sums.append(stimulated)
            together = together if stimulated.holds else worst((together, "evaluation-required"))
        yield Group(
            radios=radios,
            verdict=worst((alone, together)),
            sums=tuple(sums),
            other_sums=tuple(total for total in tried if total is not chosen),
            without_term=tuple(member for member in members if not _has_term(rules, member)),
        )


def _best(sums: Sequence[Sum]) -> Sum | None:
    """Return the first sum that holds, or else the one that comes closest."""
    usable = [total for total in sums if not total.obstacle]
    holding = (total for total in usable if total.holds)
    return next(holding, None) or min(usable, key=lambda total: total.ratio, default=None)


def _worst_mode(
    rules: RuleSet, device: Device, radios: tuple[str, ...], members: Sequence[Judgement]
) -> tuple[Sum, ...]:
    """Give a lone radio the ratio of its worst mode, so that every group has a figure."""
    routes = [member.route for member in members if member.route]
    if len(routes) < len(members):
        return ()
    rule = SumRule("alone", rules.scope, lambda check: check.ratio, "exempt")
    return (check_terms(rule, routes).add_up(device, radios, device.tier, "Worst mode"),)


def _has_term(rules: RuleSet, judgement: Judgement) -> bool:
    usable = [check for check in judgement.checks if check.holds and check.may_pass]
    terms = (rule.term(check) for rule in rules.sums if rule.verdict == "compliant" for check in usable)
    return judgement.has_field_term or any(term is not None for term in terms)


def _stimulation_term(check: Check) -> float | None:
    return check.ratio if check.method.kind == "condition" else check.terms.get(STIMULATION.id)


def _failure(total: Sum | None) -> Verdict:
    """A sum over 1 proves non-compliance only if every term is an exposure that was found, not an estimate.

    Peak SAR does not count as one: two peaks may lie in different places, and then do not add.
    """
    shown = total and all(term.check.method.kind == "evaluation" and term.check.unit != "W/kg" for term in total.terms)
    return "not-compliant" if shown else "evaluation-required"


def _with_inverse(
    result: RuleAssessment, device: Device, sources: Sequence[Source], separation_cm: float
) -> RuleAssessment:
    """Add the largest powers and gains and, if the device does not pass, a separation at which it would."""
    rules = result.rules
    result = result._replace(allowances=tuple(portable_allowances(rules, device, result.judgements, result.groups)))
    if passes(result.verdict):
        return result
    farther_cm = first_passing_cm(lambda at_cm: passes(_result(rules, device, sources, at_cm).verdict), separation_cm)
    other = RULE_SETS.get(rules.alternative)
    passes_there = other and passes(_result(other, device, sources, separation_cm).verdict)
    return result._replace(qualifies_at_cm=farther_cm, passes_under=other if passes_there else None)
