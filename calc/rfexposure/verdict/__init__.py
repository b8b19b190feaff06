"""The whole device: sums, distances, allowances, findings and the assessment that holds them."""

from rfexposure.verdict.allowances import Allowance
from rfexposure.verdict.assess import assess
from rfexposure.verdict.assessment import Assessment, RuleAssessment
from rfexposure.verdict.caps import CapCheck, cap_of
from rfexposure.verdict.dishes import Clearance, DishStudy, RegionRow, clear_distance, dish_studies
from rfexposure.verdict.groups import Group
from rfexposure.verdict.sums import Sum, Term

__all__ = [
    "Allowance",
    "Assessment",
    "CapCheck",
    "Clearance",
    "DishStudy",
    "Group",
    "RegionRow",
    "RuleAssessment",
    "Sum",
    "Term",
    "assess",
    "cap_of",
    "clear_distance",
    "dish_studies",
]
