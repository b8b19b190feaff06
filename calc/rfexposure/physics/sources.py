"""The unit of assessment: one transmitter into one antenna."""

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from rfexposure.device import Antenna, Band, Device, Tier, Transmitter
from rfexposure.physics.choice import LOOP_WORDS, model_for
from rfexposure.physics.model import FieldModel
from rfexposure.physics.power import Powers, Window, powers_of

# The boundary between portable and mobile use, 47 CFR 2.1091(b) and 2.1093(b).
MOBILE_CM = 20.0


class Source(NamedTuple):
    """A transmitter with one of its antennas, and all that holds under every rule set.

    `powers` and `model` are absent where a laboratory result stands in place of a calculation. With readings there is
    no model, and there are powers only if a power and a gain are given too.
    """

    transmitter: Transmitter
    antenna: Antenna
    powers: Powers | None
    model: FieldModel | None

    @property
    def key(self) -> tuple[str, str]:
        """The names that tell this source from the device's others."""
        return self.transmitter.name, self.antenna.name

    @property
    def radio(self) -> str:
        """The radio of which the transmitter is a mode."""
        return self.transmitter.radio

    @property
    def label(self) -> str:
        """The transmitter's name, with the antenna's where there is a choice."""
        transmitter = self.transmitter
        return f"{transmitter.name} with {self.antenna.name}" if len(transmitter.antennas) > 1 else transmitter.name

    def distance_cm(self, separation_cm: float) -> float:
        """Return how far this antenna is from a person who keeps the device's separation."""
        return max(separation_cm, self.transmitter.separation_cm or 0.0)


def sources_of(device: Device, window_of: Callable[[Band], Window]) -> tuple[Source, ...]:
    """List every transmitter with each of its antennas. `window_of` gives a band's averaging time."""
    return tuple(
        _source(device, transmitter, antenna, window_of)
        for transmitter in device.transmitters
        for antenna in transmitter.antennas
    )


def averaged_over(device: Device, sources: Sequence[Source], window_of: Callable[[Band], Window]) -> tuple[Source, ...]:
    """Return sources with their pulses averaged over one rule's own window."""
    return tuple(
        _source(device, source.transmitter, source.antenna, window_of) if source.transmitter.pulse else source
        for source in sources
    )


class Scenario(NamedTuple):
    """What a route judges: a source at a distance.

    `band` is the transmitter's, or the part of it on one side of the frequency at which SAR gives way to power
    density. `near` means close enough to the body that the far-field limits cannot stand in for SAR.
    """

    device: Device
    source: Source
    band: Band
    tier: Tier
    distance_cm: float
    near: bool

    @property
    def powers(self) -> Powers:
        """The powers. Only the exemption for coils, which needs none, is tried on a laboratory's result."""
        assert self.source.powers
        return self.source.powers

    def within(self, low_mhz: float, high_mhz: float) -> bool:
        """Whether the whole band lies in a range, ends included."""
        return low_mhz <= self.band.low_mhz and self.band.high_mhz <= high_mhz


def _source(device: Device, transmitter: Transmitter, antenna: Antenna, window_of: Callable[[Band], Window]) -> Source:
    power, band = transmitter.power, transmitter.band
    if transmitter.evaluated or power is None or band is None:
        return Source(transmitter, antenna, None, None)
    if transmitter.measured and antenna.gain_dbi is None:
        return Source(transmitter, antenna, None, None)
    powers = powers_of(transmitter, power, antenna, window_of(band) if transmitter.pulse else None)
    # A product that is named as a loop has no whip.
    practice = () if device.practice and re.search(LOOP_WORDS, device.name, re.IGNORECASE) else device.practice
    model = None if transmitter.measured else model_for(transmitter, antenna, band, powers, practice)
    return Source(transmitter, antenna, powers, model)
