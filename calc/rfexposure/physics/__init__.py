"""The powers of a source, and one file for each field model. Nothing here knows a limit."""

from rfexposure.physics.aperture import Aperture
from rfexposure.physics.choice import MODELS
from rfexposure.physics.dish_regions import dish_regions
from rfexposure.physics.factors import REFLECTION, REFLECTION_FACTORS, ROTATION
from rfexposure.physics.loops import LOOP_BELOW_MHZ, loop_steps
from rfexposure.physics.model import Drive, FieldModel, Figures
from rfexposure.physics.power import Powers, on_air_share, powers_of
from rfexposure.physics.sources import MOBILE_CM, Scenario, Source, sources_of
from rfexposure.physics.under_beam import CLEARANCE, HEADROOM_CM, UnderBeam
from rfexposure.physics.waves import IMPEDANCE_OHM, electric_field_v_m, reactive_boundary_cm

__all__ = [
    "CLEARANCE",
    "HEADROOM_CM",
    "IMPEDANCE_OHM",
    "LOOP_BELOW_MHZ",
    "MOBILE_CM",
    "MODELS",
    "REFLECTION",
    "REFLECTION_FACTORS",
    "ROTATION",
    "Aperture",
    "Drive",
    "FieldModel",
    "Figures",
    "Powers",
    "Scenario",
    "Source",
    "UnderBeam",
    "dish_regions",
    "electric_field_v_m",
    "loop_steps",
    "on_air_share",
    "powers_of",
    "reactive_boundary_cm",
    "sources_of",
]
