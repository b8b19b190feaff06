"""A second look at an assessment: figures of an existing report, their slips, and the values to check."""

from rfexposure.review.comparison import Comparison
from rfexposure.review.crosscheck import cross_check
from rfexposure.review.figures import in_unit
from rfexposure.review.unchecked import provision_ids, unchecked_values

__all__ = ["Comparison", "cross_check", "in_unit", "provision_ids", "unchecked_values"]
