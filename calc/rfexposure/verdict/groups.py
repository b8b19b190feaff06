"""The verdict of each group of radios that transmit together."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rfexposure.device import Device, Tier
from rfexposure.routes import Judgement
from rfexposure.rules import STIMULATION, Check, RuleSet, SumRule, Verdict, passes, worst
from rfexposure.verdict.distances import GroupDistance
from rfexposure.verdict.sums import Sum, Terms, check_terms, criterion_rule, route_terms


class Group(NamedTuple):
    """Radios that transmit together. The verdict rests on `sums`; `other_sums` are not needed or not met."""

    radios: tuple[str, ...]
    verdict: Verdict
    sums: tuple[Sum, ...]
    other_sums: tuple[Sum, ...]


def field_sums(
    rules: RuleSet, device: Device, tier: Tier, checks: Sequence[Check], reaches: Sequence[GroupDistance]
) -> list[Sum]:
    """Sum the field checks of a tier, for each group and criterion."""
    terms = {
        table.criterion: check_terms(criterion_rule(table.criterion, rules.field_sum), checks)
        for table in rules.limits[tier]
    }
    return [
        terms[reach.criterion]
        .add_up(device, reach.radios, tier, reach.criterion.title)
        ._replace(reach=reach.step if reach.possible else None)
        for reach in reaches
    ]


def distant_groups(
    rules: RuleSet, device: Device, judgements: Sequence[Judgement], fields: Sequence[Sum]
) -> Iterator[Group]:
    """Judge a fixed or mobile device. Its field sums must hold even where it is exempt."""
    alternatives = _alternatives([rule for rule in rules.sums if rule.verdict == "exempt"], device, judgements)
    by_group: dict[tuple[str, ...], list[Sum]] = {}
    for total in fields:
        by_group.setdefault(total.radios, []).append(total)
    by_radio = _by_radio(judgements)
    for radios in device.simultaneous:
        members = [judgement for radio in radios for judgement in by_radio[radio]]
        sums = by_group.get(radios, [])
        tried = [terms.add_up(device, radios, device.tier) for terms in alternatives] if len(radios) > 1 else []
        exemption = next((total for total in tried if total.holds), None)
        verdict = worst(judgement.verdict for judgement in members)
        if any(total.tier == device.tier and not total.holds for total in sums):
            verdict = "not-compliant"
        elif verdict == "exempt" and exemption:
            sums = [*sums, exemption]
        elif passes(verdict) and len(radios) > 1:
            all_summed = all(judgement.has_field_term for judgement in members)
            verdict = "compliant" if all_summed else "evaluation-required"
        yield Group(
            radios,
            verdict,
            tuple(sums),
            tuple(total for total in tried if total is not exemption or verdict != "exempt"),
        )


def portable_groups(rules: RuleSet, device: Device, judgements: Sequence[Judgement]) -> Iterator[Group]:
    """Judge a portable device. Radios that transmit together pass by the first of the rule set's sums that holds."""
    alternatives = _alternatives(rules.sums, device, judgements)
    by_radio = _by_radio(judgements)
    stimulation = check_terms(
        SumRule(STIMULATION.id, rules.field_sum, _stimulation_term, "exempt"),
        (check for judgement in judgements for check in judgement.checks),
    )
    for radios in device.simultaneous:
        members = [judgement for radio in radios for judgement in by_radio[radio]]
        verdict = worst(judgement.verdict for judgement in members)
        if len(radios) == 1:
            yield Group(radios, verdict, _alone(rules, device, radios, members), ())
            continue
        tried = [terms.add_up(device, radios, device.tier) for terms in alternatives]
        complete = [total for total in tried if not total.obstacle]
        chosen = next((total for total in complete if total.holds), None) or min(
            complete, key=lambda total: total.ratio, default=None
        )
        sums = [chosen] if chosen else []
        earned = chosen.rule.verdict if chosen and chosen.holds else _failure(chosen)
        if len((stimulated := stimulation.add_up(device, radios, device.tier, STIMULATION.title)).terms) > 1:
            sums.append(stimulated)
            earned = earned if stimulated.holds else worst((earned, "evaluation-required"))
        yield Group(
            radios, worst((verdict, earned)), tuple(sums), tuple(total for total in tried if total is not chosen)
        )


def _alternatives(rules: Sequence[SumRule], device: Device, judgements: Sequence[Judgement]) -> list[Terms]:
    together = any(len(radios) > 1 for radios in device.simultaneous)
    return [route_terms(rule, judgements) for rule in rules] if together else []


def _by_radio(judgements: Sequence[Judgement]) -> dict[str, list[Judgement]]:
    by_radio: dict[str, list[Judgement]] = {}
    for judgement in judgements:
        by_radio.setdefault(judgement.source.transmitter.radio, []).append(judgement)
    return by_radio


def _alone(rules: RuleSet, device: Device, radios: tuple[str, ...], judgements: Sequence[Judgement]) -> tuple[Sum, ...]:
    """Give a lone radio the ratio of its worst mode, so that every group has a figure."""
    routes = [judgement.route for judgement in judgements if judgement.route]
    if len(routes) < len(judgements):
        return ()
    rule = SumRule("alone", rules.scope, lambda check: check.ratio, "exempt")
    return (check_terms(rule, routes).add_up(device, radios, device.tier, "Worst mode"),)


def _stimulation_term(check: Check) -> float | None:
    return check.ratio if check.method.kind == "condition" else check.terms.get(STIMULATION.id)


def _failure(total: Sum | None) -> Verdict:
    """Only real exposures can show non-compliance. SAR peaks in different places need not add, so they show nothing."""
    shown = total and all(term.check.method.kind == "evaluation" and term.check.unit != "W/kg" for term in total.terms)
    return "not-compliant" if shown else "evaluation-required"
