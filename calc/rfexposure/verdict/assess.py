"""From a device to its assessment. This is the one place that chooses between near the body and away from it."""

from rfexposure.device import Device
from rfexposure.physics import sources_of
from rfexposure.rules import RULE_SETS
from rfexposure.verdict.assessment import Assessment
from rfexposure.verdict.distant import assess_distant
from rfexposure.verdict.findings import findings_of
from rfexposure.verdict.portable import assess_portable


def assess(device: Device, *, inverse: bool = True) -> Assessment:
    """Assess a device under each of its rule sets.

    With `inverse` off, the allowances, sign boundaries and qualifying distances are left out, which is quicker.
    """
    rule_sets = [RULE_SETS[rules_id] for rules_id in device.rules]
    sources = sources_of(device, lambda band: min(rules.window_min(band) for rules in rule_sets))
    path = assess_portable if device.use == "portable" else assess_distant
    assessment = path(device, rule_sets, sources, inverse)
    return assessment._replace(findings=findings_of(assessment))
