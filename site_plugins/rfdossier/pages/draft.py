"""What makes an exhibit a draft."""

from collections.abc import Collection

from rfexposure.review import unchecked_values
from rfexposure.verdict import RuleAssessment
from rfexposure.working import Provision


def recalled_values(result: RuleAssessment, checked: Collection[str]) -> dict[Provision, tuple[str, ...]]:
    """Return the recalled values that are not recorded as `checked`, by provision. Any makes the exhibit a draft."""
    return {each.provision: each.values for each in unchecked_values(result, checked) if each.standing == "recalled"}
