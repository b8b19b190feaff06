"""One source against one rule set: each route that could pass it, and the one that does."""

from rfexposure.routes.distant import judge_distant
from rfexposure.routes.evaluated import EVALUATED, evaluated_check
from rfexposure.routes.exposure import Exposure, exposures_of
from rfexposure.routes.field import field_check
from rfexposure.routes.judgement import Judgement
from rfexposure.routes.portable import judge_portable
from rfexposure.routes.stimulation import SMALL_ANTENNA_DBI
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
    "judge_distant",
    "judge_portable",
]
