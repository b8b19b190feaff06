"""Which field model describes a source. A new model is a file beside this one and a line here."""

import re
from collections.abc import Collection

from rfexposure.device import Antenna, Band, Practice, Transmitter
from rfexposure.physics.aperture import APERTURE, DISH_REGIONS, Aperture
from rfexposure.physics.coil import COIL_FIELD, CoilField
from rfexposure.physics.cylinder import CYLINDER, long_antenna
from rfexposure.physics.factors import REFLECTION, ROTATION
from rfexposure.physics.far_field import FAR_FIELD, FarField
from rfexposure.physics.model import FieldModel
from rfexposure.physics.power import Powers
from rfexposure.physics.small_antenna import (
    FAR_FIELD_WHIP,
    SMALL_ANTENNA,
    SmallAntenna,
    WhipInFarField,
    bound_range,
)
from rfexposure.physics.under_beam import CLEARANCE
from rfexposure.physics.waves import wavelength_cm

MODELS = (
    FAR_FIELD,
    REFLECTION,
    SMALL_ANTENNA,
    FAR_FIELD_WHIP,
    COIL_FIELD,
    CYLINDER,
    APERTURE,
    DISH_REGIONS,
    CLEARANCE,
    ROTATION,
)

SMALL_ANTENNA_DBI = -20
# Up to the band of NFC, a source that is known by its field strength is all but always inductive.
_INDUCTIVE_UP_TO_MHZ = 13.6
LOOP_WORDS = r"loop|coil|ferrite|magnetic|inductive|nfc|rfid|boucle|bobine|cadre"


def model_for(
    transmitter: Transmitter, antenna: Antenna, band: Band, powers: Powers, practice: Collection[Practice]
) -> FieldModel:
    """Return the model that fits what the device file says of a source. No dish is under a wavelength across."""
    if transmitter.coil:
        return CoilField(
            transmitter.coil, antenna, band, powers.feed_mw / powers.duty_cycle * powers.stated_mw / powers.maximum_mw
        )
    loop = is_loop(transmitter, antenna)
    if applies := bound_range(antenna, band, loop):
        if "far-field-whip" in practice and not loop:
            return WhipInFarField(antenna, band)
        measured_at_cm = transmitter.power.measured_at_cm if transmitter.power else None
        return SmallAntenna(FarField(antenna, band), band.low_mhz, measured_at_cm, applies)
    if antenna.diameter_cm is not None and antenna.diameter_cm >= wavelength_cm(band.high_mhz):
        return Aperture(antenna, antenna.diameter_cm, band)
    if antenna.length_cm and antenna.beamwidth_deg:
        return long_antenna(antenna, antenna.length_cm, antenna.beamwidth_deg, band)
    return FarField(antenna, band)


def is_loop(transmitter: Transmitter, antenna: Antenna) -> bool:
    """Whether anything that the device file says of a source, its names included, marks it as a loop or a coil."""
    power, band = transmitter.power, transmitter.band
    inductive = power and band and power.kind == "field_strength" and band.low_mhz <= _INDUCTIVE_UP_TO_MHZ
    texts = (transmitter.name, transmitter.radio, transmitter.source, antenna.name, antenna.source)
    named = re.search(LOOP_WORDS, " ".join(texts), re.IGNORECASE)
    weak = (antenna.gain_dbi or 0.0) < SMALL_ANTENNA_DBI
    return bool(transmitter.coil or antenna.diameter_cm or inductive or named or weak)
