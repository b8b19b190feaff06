"""The powers of a source, and one file for each field model. Nothing here knows a limit."""

from rfexposure.physics.aperture import Aperture, DishFigures
from rfexposure.physics.chains import CHAINS
from rfexposure.physics.choice import MODELS, SMALL_ANTENNA_DBI, is_loop
from rfexposure.physics.dish_regions import dish_regions
from rfexposure.physics.factors import REFLECTION, REFLECTION_FACTORS, ROTATION
from rfexposure.physics.model import Drive, FieldModel, Figures, outermost_cm
from rfexposure.physics.power import Powers, Window, crest_factor, on_air_share, powers_of, scale_of
from rfexposure.physics.small_antenna import (
    FULL_SIZE_WAVELENGTHS,
    SMALL_ANTENNA,
    SMALL_BELOW_MHZ,
    STATED_SMALL_BELOW_MHZ,
    SmallAntenna,
    unbounded_up_to_dbi,
)
from rfexposure.physics.sources import MOBILE_CM, Scenario, Source, averaged_over, sources_of
from rfexposure.physics.surface import SURFACE, PowerCeiling
from rfexposure.physics.under_beam import CLEARANCE, HEADROOM_CM, UnderBeam
from rfexposure.physics.waves import IMPEDANCE_OHM, electric_field_v_m, reactive_boundary_cm, wavelength_cm

__all__ = [
    "CHAINS",
    "CLEARANCE",
    "FULL_SIZE_WAVELENGTHS",
    "HEADROOM_CM",
    "IMPEDANCE_OHM",
    "MOBILE_CM",
    "MODELS",
    "REFLECTION",
    "REFLECTION_FACTORS",
    "ROTATION",
    "SMALL_ANTENNA",
    "SMALL_ANTENNA_DBI",
    "SMALL_BELOW_MHZ",
    "STATED_SMALL_BELOW_MHZ",
    "SURFACE",
    "Aperture",
    "DishFigures",
    "Drive",
    "FieldModel",
    "Figures",
    "PowerCeiling",
    "Powers",
    "Scenario",
    "SmallAntenna",
    "Source",
    "UnderBeam",
    "Window",
    "averaged_over",
    "crest_factor",
    "dish_regions",
    "electric_field_v_m",
    "is_loop",
    "on_air_share",
    "outermost_cm",
    "powers_of",
    "reactive_boundary_cm",
    "scale_of",
    "sources_of",
    "unbounded_up_to_dbi",
    "wavelength_cm",
]
