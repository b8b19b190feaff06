"""An assessment as one authority sees it."""

from dataclasses import replace

from rfexposure import assess
from rfexposure.rules import passes
from rfexposure.verdict import Assessment, RuleAssessment


def alone(assessment: Assessment, result: RuleAssessment) -> Assessment:
    """Leave out the other rule sets. The distances stay those of the manual, at which the result was found.

    If another rule set fails there is no manual, so the distances are found again for this one.
    """
    device, rules = assessment.device, result.rules
    if passes(result.verdict) and not passes(assessment.verdict):
        separation_cm = assessment.checked_at_cm[device.tier]
        assessment = assess(replace(device, rules=(rules.id,), separation_cm=separation_cm), inverse=False)
    return assessment._replace(
        verdict=result.verdict,
        results=(result,),
        findings=tuple(finding for finding in assessment.findings if finding.rules in ("", rules.id)),
    )
