"""From a device to its assessment. This is the one place that chooses between near the body and away from it."""

from collections.abc import Sequence
from functools import partial

from rfexposure.device import Band, Device, Tier
from rfexposure.physics import Window, sources_of
from rfexposure.rules import RULE_SETS, RuleSet
from rfexposure.verdict.assessment import Assessment
from rfexposure.verdict.distant import assess_distant
from rfexposure.verdict.findings import findings_of
from rfexposure.verdict.hosts import host_findings
from rfexposure.verdict.portable import assess_portable


def assess(device: Device, *, inverse: bool = True) -> Assessment:
    """Assess a device under each of its rule sets.

    With `inverse` off, the allowances, sign boundaries and qualifying distances are left out, which is quicker.
    """
    rule_sets = [RULE_SETS[rules_id] for rules_id in device.rules]
    sources = sources_of(device, partial(_widest_window, rule_sets, device.tier))
    path = assess_portable if device.use == "portable" else assess_distant
    assessment = path(device, rule_sets, sources, inverse)
    assessment = assessment._replace(findings=findings_of(assessment))
    hosting = (host_findings(assessment, module, assess(module.device, inverse=False)) for module in device.modules)
    return assessment._replace(findings=(*assessment.findings, *(each for found in hosting for each in found)))


def _widest_window(rule_sets: Sequence[RuleSet], tier: Tier, band: Band) -> Window:
    """The assessment's own powers take the worst window of any rule set. Each rule set's checks take its own."""
    windows = [rules.window(band, tier) for rules in rule_sets]
    return Window(min(each.shortest_min for each in windows), max(each.longest_min for each in windows))
