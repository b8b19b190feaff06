"""One source against one rule set: each route that could pass it, and the one that does."""

from rfexposure.routes.choice import SMALL_ANTENNA_DBI, Judgement, trials_of
from rfexposure.routes.evaluated import EVALUATED, evaluated_check
from rfexposure.routes.field import Exposure, exposures_of, field_check
from rfexposure.routes.surface import SURFACE

__all__ = [
    "EVALUATED",
    "SMALL_ANTENNA_DBI",
    "SURFACE",
    "Exposure",
    "Judgement",
    "evaluated_check",
    "exposures_of",
    "field_check",
    "trials_of",
]
