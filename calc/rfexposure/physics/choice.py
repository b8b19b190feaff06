"""Which field model describes an antenna. A new model is a file beside this one and a line here."""

from rfexposure.device import Antenna, Band
from rfexposure.physics.aperture import APERTURE, DISH_REGIONS, Aperture
from rfexposure.physics.factors import REFLECTION, ROTATION
from rfexposure.physics.far_field import FAR_FIELD, FarField
from rfexposure.physics.model import FieldModel
from rfexposure.physics.under_beam import CLEARANCE

MODELS = (FAR_FIELD, REFLECTION, APERTURE, DISH_REGIONS, CLEARANCE, ROTATION)


def model_for(antenna: Antenna, band: Band) -> FieldModel:
    """Return the model that fits what the device file says of an antenna."""
    if antenna.diameter_cm is not None:
        return Aperture(antenna, antenna.diameter_cm, band)
    return FarField(antenna, band)
