"""The findings of an assessment, gathered in the order in which an engineer needs them."""

from collections.abc import Iterator

from rfexposure.physics import MOBILE_CM, SMALL_ANTENNA, Source, is_loop
from rfexposure.routes import CHARGERS_BELOW_MHZ, Judgement, measured_checks
from rfexposure.rules import Check, RuleSet, passes
from rfexposure.verdict.assessment import Assessment, RuleAssessment
from rfexposure.verdict.caps import cap_findings
from rfexposure.verdict.failures import failures
from rfexposure.verdict.inputs import input_findings
from rfexposure.verdict.time_sharing import time_shared
from rfexposure.verdict.unused import unused_keys
from rfexposure.working import Finding, computed_cm, length, percent, rounded_up, whole_up

_CHARGER_SIDES_CM = 15


def findings_of(assessment: Assessment) -> tuple[Finding, ...]:
    """List the findings, those that explain a failure first, each once."""
    findings = list(assessment.findings)
    for result in assessment.results:
        findings += (finding._replace(rules=result.rules.id) for finding in failures(assessment, result))
    findings += (Finding(code, message) for code, message in assessment.device.remarks)
    checks: dict[tuple[str, str], list[Check]] = {source.key: [] for source in assessment.sources}
    for result in assessment.results:
        for check in result.checks:
            checks[check.source.key].append(check)
    for source in assessment.sources:
        if fields := [check for check in checks[source.key] if check.distance_cm is not None]:
            findings += _field_model(assessment, source, fields)
        findings += input_findings(assessment, source)
    findings += unused_keys(assessment, checks)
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
        findings += (
            finding._replace(rules=result.rules.id)
            for finding in (
                *cap_findings(result.rules, assessment.device, assessment.sources),
                *time_shared(result),
                *_remarks(result),
            )
        )
    return tuple(dict.fromkeys(findings))


def _field_model(assessment: Assessment, source: Source, checks: list[Check]) -> Iterator[Finding]:
    assert source.model
    distance_cm = min(check.at_cm for check in checks if check.tier == assessment.device.tier)
    yield from source.model.findings(source.label, distance_cm)
    yield from _small_antenna(assessment, source, checks)
    if source.antenna.rotates:
        yield from _rotation(assessment, source, distance_cm, checks)


def _small_antenna(assessment: Assessment, source: Source, checks: list[Check]) -> Iterator[Finding]:
    """Say that the bound sets a distance, unless a failure has said so already."""
    bounds = [check for check in checks if check.method.provision is SMALL_ANTENNA]
    needed_cm = max((check.distance_cm or 0.0 for check in bounds), default=0.0)
    plain_cm = max((check.distance_cm or 0.0 for check in checks if check.reference), default=0.0)
    loop = is_loop(source.transmitter, source.antenna)
    if whole_up(needed_cm) > whole_up(max(plain_cm, MOBILE_CM)) and all(check.holds for check in bounds):
        remedy = "" if loop or source.antenna.length_cm else " For a full-size antenna, state its 'length'."
        yield Finding(
            "small-antenna",
            f"{source.label}: it needs {rounded_up(needed_cm)} as a small antenna, where the far-field formula gives "
            f"{computed_cm(plain_cm)}.{remedy}",
        )
    if bounds and loop and "far-field-whip" in assessment.device.practice:
        message = f"{source.label}: it is taken to be a loop, so the practice far-field-whip does not apply to it."
        yield Finding("practice-refused", message)


def _rotation(assessment: Assessment, source: Source, distance_cm: float, checks: list[Check]) -> Iterator[Finding]:
    name, antenna = source.label, source.antenna
    here = f"{name}: {length(distance_cm)} is"
    size_cm = antenna.length_cm or antenna.diameter_cm
    if size_cm and distance_cm < size_cm / 2:
        message = (
            f"{here} within the antenna's swing of {computed_cm(size_cm / 2)}. Measure the separation from the circle "
            "that its tips sweep, not from its axis."
        )
        yield Finding("within-swing", message)
    public = [check for check in checks if check.tier == "public"] or checks
    stopped_cm = max(check.field.stopped_distance_cm or 0.0 for check in public if check.field and not check.reference)
    together_cm = max((result.stopped.result for result in assessment.results if result.stopped), default=0.0)
    together = f", or at {computed_cm(together_cm)} with the other radios on" if together_cm > stopped_cm else ""
    message = (
        f"{name}: the distance holds only while the antenna turns, so transmission must stop when it does. With the "
        f"beam stopped the limit is met at {computed_cm(stopped_cm)}{together}: keep "
        f"{rounded_up(assessment.stated_stopped_cm or 0.0)} away."
    )
    yield Finding("stopped-beam", message)


def _remarks(result: RuleAssessment) -> Iterator[Finding]:
    rules = result.rules
    if rules.superseded:
        yield Finding("superseded", rules.superseded)
    for judgement in result.judgements:
        if judgement.route and passes(judgement.verdict) and (provision := judgement.route.method.provision).caution:
            message = f"{judgement.source.transmitter.name}: {provision.caution}"
            yield Finding("unconfirmed-table", message, doubts=(provision.id,))
        yield from _half_limit(rules, judgement)
        if rules.remarks and judgement.scenario:
            yield from rules.remarks(judgement.scenario)


def _half_limit(rules: RuleSet, judgement: Judgement) -> Iterator[Finding]:
    """State the FCC's criterion for chargers, with the highest magnetic field from its nearer distance on."""
    scenario, criterion, readings = judgement.scenario, rules.half_limit, judgement.source.transmitter.measured
    if criterion is None or scenario is None or not readings or scenario.band.high_mhz >= CHARGERS_BELOW_MHZ:
        return
    found = measured_checks(rules, scenario._replace(distance_cm=_CHARGER_SIDES_CM))
    magnetic = [check for check in found if isinstance(check, Check) and check.unit == "A/m"]
    ratio = max((check.ratio for check in magnetic), default=0.0)
    read = {check.reading.place for check in magnetic if check.reading and check.at_cm <= MOBILE_CM}
    if ratio >= 0.5:
        outcome = "which is not under half of it, so an inquiry is needed"
    elif read == {reading.place for reading in readings} and any(
        check.at_cm <= _CHARGER_SIDES_CM for check in magnetic
    ):
        outcome = "which is under half of it"
    else:
        outcome = "but the readings are not at the distances that the criterion names"
    if magnetic:
        yield Finding(
            "half-limit",
            f"{judgement.label}: the highest magnetic field is {percent(ratio)} of the limit, {outcome}. "
            f"{criterion.clause}: {criterion.statement}",
        )
