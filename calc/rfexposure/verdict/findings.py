"""A model's limits, and the reasons behind a verdict that is not a pass, in words."""

from collections.abc import Iterator

from rfexposure.physics import LOOP_BELOW_MHZ, MOBILE_CM, Source
from rfexposure.routes import Judgement
from rfexposure.rules import Check, Finding, passes
from rfexposure.verdict.allowances import Allowance
from rfexposure.verdict.assessment import Assessment, RuleAssessment
from rfexposure.verdict.groups import Group
from rfexposure.working import computed_cm, figure_down, length, percent, quantity, rounded_up


def findings_of(assessment: Assessment) -> tuple[Finding, ...]:
    """List the findings, those that explain a failure first, each once."""
    findings = list(_separation(assessment))
    for result in assessment.results:
        findings += (finding._replace(rules=result.rules.id) for finding in _failures(assessment, result))
    fields: dict[int, list[Check]] = {}
    for result in assessment.results:
        for check in result.checks:
            if check.distance_cm is not None:
                fields.setdefault(id(check.source), []).append(check)
    for source in assessment.sources:
        if checks := fields.get(id(source)):
            findings += _field_model(assessment, source, checks)
        findings += _inputs(assessment, source)
    for name, own_cm in assessment.kept_farther(assessment.device.tier).items():
        message = f"{name}: the result holds only with people at least {length(own_cm)} from its own antenna."
        findings.append(Finding("own-separation", message))
    if assessment.device.tier == "occupational":
        message = (
            "The verdict covers only people who are exposed at work, know it and can control it. No label or manual "
            "moves a consumer product into this tier."
        )
        findings.append(Finding("occupational-only", message))
    for result in assessment.results:
        findings += (finding._replace(rules=result.rules.id) for finding in _remarks(result))
    return tuple(dict.fromkeys(findings))


def _separation(assessment: Assessment) -> Iterator[Finding]:
    device = assessment.device
    declared_cm, separation = device.separation_cm, assessment.separations.get(device.tier)
    if device.use == "portable" or declared_cm is None:
        return
    declared = f"The declared separation of {length(declared_cm)} is too short"
    if separation and separation.computed_cm is not None and assessment.verdict == "not-compliant":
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


def _failures(assessment: Assessment, result: RuleAssessment) -> Iterator[Finding]:
    allowances = {id(allowance.source): allowance for allowance in result.allowances}
    failing = {judgement.source.transmitter.radio for judgement in result.judgements if not passes(judgement.verdict)}
    for judgement in result.judgements:
        if judgement.verdict == "not-compliant" and judgement.route:
            message = f"{judgement.label} reaches {percent(judgement.route.ratio)} of the limit at {length(judgement.route.at_cm)}."
            if judgement.route.distance_cm and assessment.device.tier not in assessment.separations:
                message += f" By itself it needs {rounded_up(judgement.route.distance_cm)}."
            yield Finding("limit-exceeded", message)
        elif judgement.verdict == "evaluation-required":
            yield _no_route(judgement, allowances.get(id(judgement.source)))
    for group in result.groups:
        if not passes(group.verdict) and failing.isdisjoint(group.radios):
            yield _no_sum(assessment, result, group)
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


def _no_route(judgement: Judgement, allowance: Allowance | None) -> Finding:
    def concerns(kind: str) -> bool:
        return kind == "condition" or not judgement.unmet

    reasons = [
        f"{check.method.provision.title}: {percent(check.ratio)} of its limit."
        for check in judgement.checks
        if not check.holds and concerns(check.method.kind)
    ]
    reasons += (f"{method.provision.title}: {reason}" for method, reason in judgement.skipped if concerns(method.kind))
    reasons += (
        f"{check.method.provision.title}: a loop's magnetic field could be over the limit within "
        f"{rounded_up(check.extras['loop_distance_cm'])}, so it applies only from that separation."
        for check in judgement.checks
        if check.in_loop_field
    )
    if allowance and allowance.alone_power_mw:
        reasons.append(
            f"By itself it would pass with at most {figure_down(allowance.alone_power_mw)} mW before tolerance."
        )
    if allowance and allowance.alone_distance_cm:
        reasons.append(f"By itself it would pass at {length(allowance.alone_distance_cm)}.")
    code = "nerve-stimulation" if judgement.unmet else "no-route" if judgement.checks else "out-of-range"
    subject = "an evaluation of nerve stimulation" if judgement.unmet else "an evaluation"
    return Finding(
        code, f"{judgement.label} needs {subject}. {' '.join(reasons)} Enter a laboratory's result as evaluated."
    )


def _no_sum(assessment: Assessment, result: RuleAssessment, group: Group) -> Finding:
    exceeded = [total.ratio for total in group.sums if total.tier == assessment.device.tier and not total.holds]
    opening = f"{', '.join(group.radios)}: each passes alone, but"
    members = [judgement for judgement in result.judgements if judgement.source.transmitter.radio in group.radios]
    outside = [judgement for judgement in members if not _has_term(assessment, result, judgement)]
    if exceeded and (group.verdict == "not-compliant" or not outside):
        remedy = "Lower a power or gain, increase the separation, or keep them from transmitting together"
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


def _has_term(assessment: Assessment, result: RuleAssessment, judgement: Judgement) -> bool:
    """Whether a source may enter the sum that decides a group which is not exempt."""
    if assessment.device.use != "portable":
        return judgement.has_field_term
    rules = [rule for rule in result.rules.sums if rule.verdict == "compliant"]
    usable = (check for check in judgement.checks if check.holds and not check.in_loop_field)
    return judgement.has_field_term or any(rule.term(check) is not None for check in usable for rule in rules)


def _field_model(assessment: Assessment, source: Source, checks: list[Check]) -> Iterator[Finding]:
    name, regions, antenna = source.label, source.regions, source.antenna
    distance_cm = min(check.at_cm for check in checks if check.tier == assessment.device.tier)
    here = f"{name}: {length(distance_cm)} is"
    if regions and distance_cm < regions.reactive_cm:
        message = (
            f"{here} in the reactive near field, which reaches {computed_cm(regions.reactive_cm)}. The far-field "
            "formula can understate the electric or magnetic field there, above all near a loop or a short antenna; a "
            "measurement may be asked for."
        )
        if loops_cm := [check.extras["loop_distance_cm"] for check in checks if check.in_loop_field]:
            message += f" If this is a small loop, its field could be over a limit within {rounded_up(max(loops_cm))}."
        yield Finding("near-field", message)
    elif regions and regions.far_field_cm and distance_cm < regions.far_field_cm:
        start = f"{'at' if regions.size_is_stated else 'no nearer than'} {computed_cm(regions.far_field_cm)}"
        caveat = (
            "and a gain averaged over a turn can understate exposure this close"
            if antenna.rotates
            else "though local peaks can exceed it"
        )
        yield Finding(
            "near-field",
            f"{here} in the near field; the far field starts {start}. The far-field formula usually over-predicts "
            f"there, {caveat}.",
        )
    elif source.dish and distance_cm < source.dish.transition_end_cm:
        start = computed_cm(source.dish.transition_end_cm)
        yield Finding(
            "near-field",
            f"{here} short of the far field, which starts at {start}, so the aperture model's inner regions apply.",
        )
    if source.dish and not source.dish.fits_gain:
        message = (
            f"{name}: a diameter of {length(source.dish.diameter_cm)} and this gain give an aperture efficiency of "
            f"{percent(source.dish.implied_efficiency)}, which is too low for a dish. Check both. As a precaution, "
            "the far-field formula is applied at every distance too."
        )
        yield Finding("dish-mismatch", message)
    if source.dish:
        yield Finding(
            "dish-axis",
            f"{name}: the distance holds along the beam. Nobody may be between the feed and the reflector while it "
            "transmits.",
        )
    if not antenna.rotates:
        return
    size_cm = antenna.length_cm or antenna.diameter_cm
    if size_cm and distance_cm < size_cm / 2:
        message = (
            f"{here} within the antenna's swing of {computed_cm(size_cm / 2)}. Measure the separation from the circle "
            "that its tips sweep, not from its axis."
        )
        yield Finding("within-swing", message)
    stopped_cm = max(
        check.extras["stopped_distance_cm"]
        for check in checks
        if check.tier == "public" or assessment.device.use == "portable"
    )
    together_cm = max((result.stopped.result for result in assessment.results if result.stopped), default=0.0)
    together = f", or at {computed_cm(together_cm)} with the other radios on" if together_cm > stopped_cm else ""
    message = (
        f"{name}: the distance holds only while the antenna turns, so transmission must stop when it does. With the "
        f"beam stopped the limit is met at {computed_cm(stopped_cm)}{together}: keep "
        f"{rounded_up(max(stopped_cm, together_cm))} away."
    )
    yield Finding("stopped-beam", message)


def _inputs(assessment: Assessment, source: Source) -> Iterator[Finding]:
    device, transmitter = assessment.device, source.transmitter
    name, power = transmitter.name, transmitter.power
    if transmitter.evaluated:
        result = quantity(*transmitter.evaluated)
        distance = length(source.distance_cm(device.separation_cm if device.separation_cm is not None else MOBILE_CM))
        message = (
            f"{name}: {result} is a laboratory's result and is not checked here. It must hold at {distance}, at the "
            "highest power and under each rule set."
        )
        yield Finding("evaluated-term", message)
        return
    if transmitter.on_air is not None and device.use != "fixed":
        yield Finding(
            "on-air-not-credited",
            f"{name}: on-air time depends on the user, so it earns no credit for the public or in an exemption.",
        )
    if transmitter.on_air is not None and (device.use == "fixed" or device.tier == "occupational"):
        yield Finding("on-air-credited", f"{name}: the result holds only while the declared on-air time is kept to.")
    if power is None or power.kind == "power":
        return
    if source.antenna.gain_dbi is None:
        message = (
            f"{name}: only a radiated figure is given, so the gain is taken as 0 dBi wherever a rule asks for "
            "conducted power. A lossy antenna would hide a higher conducted power; state the gain."
        )
        yield Finding("gain-assumed", message)
    if len(transmitter.antennas) > 1:
        yield Finding(
            "radiated-for-all",
            f"{name}: the radiated figure is used for every antenna, so it must be that of the antenna with the "
            "highest gain.",
        )
    if transmitter.loss_db:
        yield Finding(
            "loss-not-credited",
            f"{name}: a radiated figure already includes the cable loss, so the loss does not lower it.",
        )
    if power.kind == "field_strength" and transmitter.band and transmitter.band.low_mhz < LOOP_BELOW_MHZ:
        yield Finding(
            "loop-conversion",
            f"{name}: field strength is converted to EIRP by a far-field relation, which is doubtful for a loop "
            f"antenna below {LOOP_BELOW_MHZ} MHz.",
        )


def _remarks(result: RuleAssessment) -> Iterator[Finding]:
    rules = result.rules
    if rules.superseded:
        yield Finding("superseded", rules.superseded)
    for judgement in result.judgements:
        if judgement.route and passes(judgement.verdict) and (provision := judgement.route.method.provision).caution:
            message = f"{judgement.source.transmitter.name}: {provision.caution}"
            yield Finding("unconfirmed-table", message, doubts=(provision.id,))
        if rules.remarks and judgement.scenario:
            yield from rules.remarks(judgement.scenario)
