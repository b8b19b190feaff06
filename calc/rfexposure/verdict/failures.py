"""Why a device does not pass, and what would let it."""

from collections.abc import Iterator

from rfexposure.physics import MOBILE_CM, is_loop
from rfexposure.routes import Judgement
from rfexposure.rules import Check, passes
from rfexposure.verdict.allowances import Allowance
from rfexposure.verdict.assessment import Assessment, RuleAssessment
from rfexposure.verdict.groups import Group
from rfexposure.working import Finding, figure_down, length, percent, rounded_up


def failures(assessment: Assessment, result: RuleAssessment) -> Iterator[Finding]:
    """Explain each source and group that does not pass under one rule set."""
    allowances = {allowance.source.key: allowance for allowance in result.allowances}
    failing = {judgement.radio for judgement in result.judgements if not passes(judgement.verdict)}
    for judgement in result.judgements:
        if judgement.verdict == "not-compliant" and judgement.route:
            route = judgement.route
            where = _where(route) or f" at {length(route.at_cm)}"
            message = f"{judgement.label} reaches {percent(route.ratio)} of the limit{where}."
            if route.distance_cm and assessment.device.tier not in assessment.separations:
                message += f" By itself it needs {rounded_up(route.distance_cm)}."
            yield Finding("limit-exceeded", message)
        elif judgement.verdict == "evaluation-required" and (bound := _failed_bound(judgement)):
            yield _bound_exceeded(judgement, bound)
        elif judgement.verdict == "evaluation-required":
            yield _with_alternative(_no_route(judgement, allowances.get(judgement.source.key)), result)
    for group in result.groups:
        if not passes(group.verdict) and failing.isdisjoint(group.radios):
            yield _with_alternative(_no_sum(assessment, result, group), result)
    if result.qualifies_at_cm == MOBILE_CM:
        yield Finding(
            "needs-20-cm",
            "The device passes only at 20 cm. A module approved for that distance is not thereby approved in a "
            "portable product.",
        )
    elif result.qualifies_at_cm is not None:
        yield Finding(
            "qualifies-farther", f"The device would pass at a separation of {length(result.qualifies_at_cm)}."
        )


def _where(check: Check) -> str:
    reading = check.reading
    return f" at {length(reading.at_cm)}{f' ({reading.place})' if reading.place else ''}" if reading else ""


def _with_alternative(finding: Finding, result: RuleAssessment) -> Finding:
    other = result.passes_under
    if other is None:
        return finding
    remedy = f" The device passes under {other.id}, which is still accepted in place of {result.rules.id}."
    return finding._replace(message=finding.message + remedy)


def _failed_bound(judgement: Judgement) -> Check | None:
    bounds = (check for check in judgement.binding if check.distance_cm and not check.holds)
    return None if judgement.unmet else next(bounds, None)


def _bound_exceeded(judgement: Judgement, bound: Check) -> Finding:
    remedies = "Keep that distance, or give readings of both fields as 'measured'."
    power = judgement.source.transmitter.power
    if power and power.kind in ("eirp", "erp") and not judgement.source.transmitter.coil:
        remedies += (
            " If the radiated power was converted from a field strength, give that reading as 'field_strength' "
            "instead: taken in the near field, it implies far less."
        )
    if bound.sufficient and not is_loop(judgement.source.transmitter, judgement.source.antenna):
        remedies += " For a full-size antenna, state its 'length'." * (judgement.source.antenna.length_cm is None)
        remedies += " For a whip, certification bodies accept the far-field formula: add 'practice: [far-field-whip]'."
    return Finding(
        "small-antenna",
        f"{judgement.label}: a small antenna could reach {percent(bound.ratio)} of the limit at {length(bound.at_cm)}, "
        f"and be over it out to {rounded_up(bound.distance_cm or 0.0)}. {remedies}",
    )


def _no_route(judgement: Judgement, allowance: Allowance | None) -> Finding:
    def concerns(kind: str) -> bool:
        return kind == "condition" or not judgement.unmet

    reasons = [
        f"{check.method.provision.title}{_where(check)}: {percent(check.ratio)} of its limit."
        for check in judgement.checks
        if not check.holds and not check.reference and concerns(check.method.kind)
    ]
    reasons += (f"{method.provision.title}: {reason}" for method, reason in judgement.skipped if concerns(method.kind))
    if any(check.holds and check.method.id == "evaluated" and not check.sufficient for check in judgement.checks):
        reasons.append("Close to the body the peak SAR is limited too, and a whole-body result does not show it.")
    if allowance and allowance.alone_power_mw:
        reasons.append(
            f"By itself it would pass with at most {figure_down(allowance.alone_power_mw)} mW before tolerance."
        )
    if allowance and allowance.alone_distance_cm:
        reasons.append(f"By itself it would pass at {length(allowance.alone_distance_cm)}.")
    in_range = any(check.may_pass for check in judgement.checks)
    code = "nerve-stimulation" if judgement.unmet else "no-route" if in_range else "out-of-range"
    subject = "an evaluation of nerve stimulation" if judgement.unmet else "an evaluation"
    return Finding(
        code, f"{judgement.label} needs {subject}. {' '.join(reasons)} Enter a laboratory's result as evaluated."
    )


def _no_sum(assessment: Assessment, result: RuleAssessment, group: Group) -> Finding:
    exceeded = [total.ratio for total in group.sums if total.tier == assessment.device.tier and not total.holds]
    opening = f"{', '.join(group.radios)}: each passes alone, but"
    members = [judgement for judgement in result.judgements if judgement.radio in group.radios]
    outside = list(group.without_term)
    if exceeded and (group.verdict == "not-compliant" or not outside):
        remedy = (
            "Lower a power or gain, increase the separation, or keep them from transmitting within the same "
            "averaging period, which taking turns does not achieve"
        )
        if group.verdict == "evaluation-required":
            remedy += "; or have them evaluated"
        return Finding(
            "sum-exceeded", f"{opening} together they reach {percent(max(exceeded))} of the limit. {remedy}."
        )
    outside = outside or members
    routes = " and ".join(
        dict.fromkeys(judgement.route.method.provision.title for judgement in outside if judgement.route)
    )
    names = ", ".join(judgement.label for judgement in outside)
    remedies = [
        f"enter a laboratory's result for {names} as evaluated",
        "keep the radios from transmitting in the same averaging period, and say so in simultaneous",
        *(
            f"meet the rule “{rule.provision.title}” ({rule.provision.clause})"
            for rule in result.rules.sums
            if rule.verdict == "exempt" and any(rule.term(check) is not None for check in outside[0].checks)
        ),
    ]
    message = (
        f"{opening} the {routes} may not enter a sum with the others, so together they need an evaluated term "
        f"for {names}. The routes that remain: {'; '.join(remedies[:-1])}; or {remedies[-1]}."
    )
    return Finding("sum-needs-evaluation", message)
