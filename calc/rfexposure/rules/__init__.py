"""The rule sets, by the id that a device file uses. A new one is a module here and an entry below."""

from rfexposure.rules import eu, fcc_2021, fcc_v06, icnirp_2020, ised_5, ised_6
from rfexposure.rules.bands import BAND_EXAMPLES, NamedBand, band_named
from rfexposure.rules.caps import cap_text
from rfexposure.rules.checks import (
    VERDICTS,
    Check,
    FieldFigures,
    Method,
    Sensitivity,
    Skipped,
    Verdict,
    passes,
    ratio_step,
    worst,
)
from rfexposure.rules.grid import Grid
from rfexposure.rules.rule_set import LocalLimit, Names, RuleSet, Sign, SumRule, any_term, out_of_range
from rfexposure.rules.tables import STIMULATION, WHOLE_BODY, Component, Criterion, Limit, LimitTable

__all__ = [
    "BAND_EXAMPLES",
    "RULE_SETS",
    "STIMULATION",
    "VERDICTS",
    "WHOLE_BODY",
    "Check",
    "Component",
    "Criterion",
    "FieldFigures",
    "Grid",
    "Limit",
    "LimitTable",
    "LocalLimit",
    "Method",
    "NamedBand",
    "Names",
    "RuleSet",
    "Sensitivity",
    "Sign",
    "Skipped",
    "SumRule",
    "Verdict",
    "any_term",
    "band_named",
    "cap_text",
    "out_of_range",
    "passes",
    "ratio_step",
    "worst",
]


RULE_SETS: dict[str, RuleSet] = {
    module.RULES.id: module.RULES for module in (fcc_2021, ised_6, fcc_v06, ised_5, eu, icnirp_2020)
}
