"""Antennas that were simulated with NEC-2, and our distance for each. `solver.toml` holds the solver's results."""

import math
import tomllib
from functools import cache
from importlib.resources import files
from typing import Literal, NamedTuple

from rfexposure import assess, parse_device
from rfexposure.physics import (
    FULL_SIZE_WAVELENGTHS,
    IMPEDANCE_OHM,
    SMALL_BELOW_MHZ,
    STATED_SMALL_BELOW_MHZ,
    wavelength_cm,
)
from rfexposure.units import to_db

# 3 % in distance. The far-field formula itself is short by up to half of this, at any distance from a real antenna.
TOLERANCE_DB = 0.25

Gap = Literal["size-unstated", "above-range", "full-size"]


class Simulated(NamedTuple):
    """One antenna. Each of `fields` is a distance in cm, with the strongest E and H there for 1 W."""

    kind: str
    shape: str
    frequency_mhz: float
    length_cm: float
    gain_dbi: float
    power_w: float
    limit_w_m2: float
    over_limit_cm: float
    fields: list[tuple[float, float, float]]
    beamwidth_deg: float | None = None

    def ratios(self) -> dict[float, float]:
        """Return the solver's ratio to the limit at each distance, by the stronger of E and H."""
        return {
            distance_cm: max(electric**2 / IMPEDANCE_OHM, magnetic**2 * IMPEDANCE_OHM) * self.power_w / self.limit_w_m2
            for distance_cm, electric, magnetic in self.fields
        }

    def gap_at(self, distance_cm: float, size_is_stated: bool) -> Gap | None:
        """Name the reason, if there is one, why the far-field formula is kept where it is known to fall short."""
        wave_cm = wavelength_cm(self.frequency_mhz)
        if distance_cm >= 0.99 * wave_cm:
            return None
        if not size_is_stated:
            return "size-unstated" if self.frequency_mhz >= SMALL_BELOW_MHZ else None
        if self.length_cm < FULL_SIZE_WAVELENGTHS * wave_cm:
            return "above-range" if self.frequency_mhz >= STATED_SMALL_BELOW_MHZ else None
        return "full-size" if self.length_cm < wave_cm / 2 else None


class Comparison(NamedTuple):
    """Our answer for a simulated antenna. `margins_db` is our density over the solver's, at each distance in cm."""

    antenna: Simulated
    size_is_stated: bool
    method: str
    distance_cm: float
    margins_db: dict[float, float]

    def shortfalls(self) -> list[tuple[Gap | None, float]]:
        """List each margin that is below the tolerance, with the known gap that accounts for it."""
        return [
            (self.antenna.gap_at(distance_cm, self.size_is_stated), margin_db)
            for distance_cm, margin_db in self.margins_db.items()
            if margin_db < -TOLERANCE_DB
        ]


@cache
def simulated_antennas() -> tuple[Simulated, ...]:
    """Return the solver's results."""
    text = files("rfdossier.verification").joinpath("solver.toml").read_text(encoding="utf-8")
    return tuple(Simulated(**entry) for entry in tomllib.loads(text)["antenna"])


def compare(antenna: Simulated, size_is_stated: bool) -> Comparison:
    """Assess the antenna as a device file would describe it: by its gain, and perhaps its length and beamwidth."""
    transmitter = {
        "name": "Radio",
        "frequency": f"{antenna.frequency_mhz} MHz",
        "power": f"{antenna.power_w:.12f} W",
        "gain": f"{antenna.gain_dbi} dBi",
    }
    if size_is_stated:
        transmitter["length"] = f"{antenna.length_cm} cm"
        if antenna.beamwidth_deg:
            transmitter["beamwidth"] = f"{antenna.beamwidth_deg} deg"
    data = {"format": 1, "name": antenna.shape, "use": "fixed", "rules": ["fcc-2021"], "transmitters": [transmitter]}
    assessment = assess(parse_device(data, "simulated"), inverse=False)
    (result,), model = assessment.results, assessment.sources[0].model
    assert model
    field, distance_cm = result.fields["public"], result.computed_cm["public"]
    return Comparison(
        antenna=antenna,
        size_is_stated=size_is_stated,
        method=model.id,
        distance_cm=math.inf if distance_cm is None else distance_cm,
        margins_db={at_cm: to_db(field.ratio(at_cm) / ratio) for at_cm, ratio in antenna.ratios().items()},
    )
