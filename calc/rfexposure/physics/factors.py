"""What scales the field of any model: reflection, and the turning of an antenna."""

from rfexposure.device import Reflection
from rfexposure.physics.model import OET_65
from rfexposure.working import Provision

REFLECTION_FACTORS: dict[Reflection, float] = {"none": 1.0, "ground": 2.56, "full": 4.0}

REFLECTION = Provision(
    "oet-65.reflection",
    "Reflection factors",
    "OET Bulletin 65, Section 2",
    "secondary",
    OET_65,
    f"Power density is multiplied by {REFLECTION_FACTORS['ground']:g} for ground reflection and by "
    f"{REFLECTION_FACTORS['full']:g} for full reflection.",
    "Read in a model-written note that cites the bulletin by equation.",
)
ROTATION = Provision(
    "rotation",
    "Rotating antennas",
    "Source-based time averaging",
    "own",
    "",
    "The gain averaged over a turn replaces the peak gain in time-averaged far-field checks. Exemptions, "
    "instantaneous limits and a dish's near field take no such credit.",
    "No rule gives this formula; it follows accepted marine-radar filings.",
)
