"""The whole device: sums, distances, allowances, findings and the assessment that holds them."""

from rfexposure.verdict.allowances import Allowance
from rfexposure.verdict.assess import assess
from rfexposure.verdict.assessment import Assessment, RuleAssessment
from rfexposure.verdict.dishes import Clearance, DishStudy, RegionRow, clear_distance, dish_studies
from rfexposure.verdict.groups import Group
from rfexposure.verdict.sums import Sum

__all__ = [
    "Allowance",
    "Assessment",
    "Clearance",
    "DishStudy",
    "Group",
    "RegionRow",
    "RuleAssessment",
    "Sum",
    "assess",
    "clear_distance",
    "dish_studies",
]
