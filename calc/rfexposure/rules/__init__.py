"""The rule sets, by the id that a device file uses. A new one is a module here and an entry below."""

from rfexposure.rules import eu, fcc_2021, fcc_v06, icnirp_2020, ised_5, ised_6
from rfexposure.rules.model import RuleSet

__all__ = ["RULE_SETS"]

RULE_SETS: dict[str, RuleSet] = {
    module.RULES.id: module.RULES for module in (fcc_2021, ised_6, fcc_v06, ised_5, eu, icnirp_2020)
}
