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
    # A manual for the public states no distance for workers, so one that another rule set sets has no place here.
    separations = {
        tier: separation
        for tier, separation in assessment.separations.items()
        if tier in ("public", device.tier)
        or rules in separation.governed_by
        or separation.stated_cm != separation.computed_cm
    }
    return assessment._replace(
        device=replace(device, rules=(rules.id,)),
        separations=separations,
        verdict=result.verdict,
        results=(result,),
        findings=tuple(finding for finding in assessment.findings if finding.rules in ("", rules.id)),
    )
