"""One source against one rule set: each route that could pass it, and the one that does."""

from rfexposure.routes.distant import judge_distant
from rfexposure.routes.evaluated import EVALUATED, evaluated_check
from rfexposure.routes.exemptions import CHARGERS_BELOW_MHZ
from rfexposure.routes.exposure import Exposure, exposures_of
from rfexposure.routes.field import field_checks
from rfexposure.routes.judgement import Judgement
from rfexposure.routes.measured import MEASURED, measured_checks, shown_from
from rfexposure.routes.portable import judge_portable

__all__ = [
    "CHARGERS_BELOW_MHZ",
    "EVALUATED",
    "MEASURED",
    "Exposure",
    "Judgement",
    "evaluated_check",
    "exposures_of",
    "field_checks",
    "judge_distant",
    "judge_portable",
    "measured_checks",
    "shown_from",
]
