"""The cylindrical model: close to a long panel or collinear, the power spreads in azimuth alone."""

import math
from collections.abc import Iterator

from rfexposure.device import Antenna, Band
from rfexposure.physics.far_field import FarField
from rfexposure.physics.model import DISTANCE_LABEL, OET_65, Drive, FieldModel
from rfexposure.physics.waves import wavelength_cm
from rfexposure.units import from_db
from rfexposure.working import Citation, Finding, Provision, Step, computed_cm, length, quantity, step

# The bulletin's figure is an average over the antenna's height. Simulated peaks reach 1.95 times it.
_PEAK_FACTOR = 2
_LEAST_WAVELENGTHS = 2.5
# The length that the gain implies, over the true length, is at most 1.12 in simulated arrays, and least in panels,
# whose reflector reaches beyond the elements. Outside these shares the stated figures would understate the field.
_MOST_FILL = 1.15
_LEAST_FILL_OF_SECTOR, _LEAST_FILL, _SECTOR_DEG = 0.745, 0.96, 120
_CLAUSE = "OET Bulletin 65, Section 2, cylindrical model"

CYLINDER = Provision(
    "oet-65.cylinder",
    "Cylindrical model",
    _CLAUSE,
    "recalled",
    OET_65,
    "Close to an antenna of length L and azimuth beamwidth φ, the average density over its height is P / (φ × d × L). "
    f"To cover local peaks that is multiplied by {_PEAK_FACTOR}. From one wavelength out, the lesser of this and the "
    "far-field formula is taken. The distance is from the antenna's nearest part, in every direction, with no credit "
    "for its pattern. A length or a beamwidth that is too great for the gain is reduced to fit it.",
    f"The bulletin's formula is recalled. The factor of {_PEAK_FACTOR} and the range are this product's, and the "
    "verification page holds them against a solver.",
)


class Cylinder(FieldModel):
    """The model for an antenna with a length and a beamwidth. It is never above the far-field formula.

    The power is taken from the EIRP, so that what chains gain by adding in phase is counted.
    """

    id = "cylinder"
    provision = CYLINDER
    follows_gain = False
    beside: FarField

    def __init__(self, antenna: Antenna, length_cm: float, beamwidth_deg: float, band: Band) -> None:
        self.beside = FarField(antenna, band)
        self.regions = self.beside.regions
        self._gain_dbi = antenna.gain_dbi or 0.0
        self._stated_cm, self._stated_deg = length_cm, beamwidth_deg
        self._from_cm = wavelength_cm(band.low_mhz)
        self.steps = _fitted(self._gain_dbi, length_cm, beamwidth_deg, band)
        self._length_cm, self._beamwidth_deg = (line.result for line in self.steps[-2:])

    @property
    def is_long_enough(self) -> bool:
        """Whether the antenna is as long as those for which the model was shown to be safe."""
        return self._length_cm >= _LEAST_WAVELENGTHS * self._from_cm

    def density_step(self, drive: Drive, distance_cm: float, symbol: str = "S", label: str = "Power density") -> Step:
        far = self.beside.density_step(drive, distance_cm, symbol, label)
        near = self._spread_step(drive, label, symbol, "mW/cm2", "d", distance_cm)
        return near if distance_cm >= self._from_cm and near.result < far.result else far

    def distance_step(self, drive: Drive, limit_mw_cm2: float) -> Step:
        far = self.beside.distance_step(drive, limit_mw_cm2)
        near = self._spread_step(drive, DISTANCE_LABEL, "d_min", "cm", "S_lim", limit_mw_cm2)
        start = step(DISTANCE_LABEL, "d_min = {λ_low}", self._from_cm, "cm", _CLAUSE, λ_low=self._from_cm)
        return min(far, max(near, start, key=lambda line: line.result), key=lambda line: line.result)

    def citations(self) -> tuple[Citation, ...]:
        return (CYLINDER.used("The formula P / (φ × d × L)"),)

    def invalid_near_body(self, distance_cm: float) -> str:
        return self.beside.invalid_near_body(distance_cm)

    def findings(self, label: str, distance_cm: float) -> Iterator[Finding]:
        if (self._length_cm, self._beamwidth_deg) != (self._stated_cm, self._stated_deg):
            yield Finding(
                "cylinder-range",
                f"{label}: the gain does not fit a length of {length(self._stated_cm)} and a beamwidth of "
                f"{quantity(self._stated_deg, 'deg')}, so the cylindrical model takes {length(self._length_cm)} and "
                f"{quantity(self._beamwidth_deg, 'deg')}. Check that the length is that of the radiating part, and "
                "the beamwidth that in azimuth.",
            )
        if distance_cm < self._from_cm:
            yield Finding(
                "cylinder-range",
                f"{label}: the cylindrical model holds from one wavelength, {computed_cm(self._from_cm)}. At "
                f"{length(distance_cm)} the far-field formula is used.",
            )

    def _spread_step(self, drive: Drive, label: str, symbol: str, unit: str, name: str, given: float) -> Step:
        """The product of density and distance is constant, so one formula gives either from the other."""
        power_mw = drive.eirp_mw / from_db(self._gain_dbi)
        result = _PEAK_FACTOR * power_mw / (math.radians(self._beamwidth_deg) * given * self._length_cm)
        equation = (
            f"{symbol} = {_PEAK_FACTOR} × {{{drive.eirp_symbol}}} / 10^({{G}} / 10) / "
            f"({{φ_c}} × π / 180 × {{{name}}} × {{L_c}})"
        )
        inputs = {drive.eirp_symbol: drive.eirp_mw, "G": self._gain_dbi, name: given}
        return step(label, equation, result, unit, _CLAUSE, φ_c=self._beamwidth_deg, L_c=self._length_cm, **inputs)


class NoCylinder(FarField):
    """The far-field formula for an antenna that states a beamwidth, but is outside the cylindrical model's range."""

    def findings(self, label: str, distance_cm: float) -> Iterator[Finding]:
        yield from super().findings(label, distance_cm)
        yield Finding(
            "cylinder-range",
            f"{label}: beamwidth earns nothing. The cylindrical model is for an antenna that does not rotate, and that "
            f"is at least {_LEAST_WAVELENGTHS} wavelengths long, both as stated and by what its gain implies.",
        )


def long_antenna(antenna: Antenna, length_cm: float, beamwidth_deg: float, band: Band) -> FieldModel:
    """Return the cylindrical model if the antenna is within its range."""
    cylinder = Cylinder(antenna, length_cm, beamwidth_deg, band)
    return cylinder if cylinder.is_long_enough and not antenna.rotates else NoCylinder(antenna, band)


def _fitted(gain_dbi: float, length_cm: float, beamwidth_deg: float, band: Band) -> tuple[Step, ...]:
    """Work out the length and the beamwidth that count, each at the band's edge where it is least.

    An even aperture has the gain 4π L / (φ λ). Less gain may mean that only a part of the length radiates, and more
    that the beam is narrower than stated.
    """
    shape = {"G": gain_dbi, "φ": beamwidth_deg}
    implied = [
        step(
            "Length that the gain implies",
            f"{symbol} = 10^({{G}} / 10) × {{φ}} × {{λ}} / 720",
            from_db(gain_dbi) * beamwidth_deg * wave_cm / 720,
            "cm",
            λ=wave_cm,
            **shape,
        )
        for wave_cm, symbol in {wavelength_cm(band.low_mhz): "L_G_low", wavelength_cm(band.high_mhz): "L_G"}.items()
    ]
    longest, shortest = implied[0], implied[-1]
    least = _LEAST_FILL_OF_SECTOR if beamwidth_deg <= _SECTOR_DEG else _LEAST_FILL
    return (
        *implied,
        step(
            "Length that counts",
            f"L_c = min({{L}}, {{L_G}} / {least})",
            min(length_cm, shortest.result / least),
            "cm",
            L=length_cm,
            L_G=shortest.result,
        ),
        step(
            "Beamwidth that counts",
            f"φ_c = {{φ}} × min(1, {_MOST_FILL} × {{L}} / {{{longest.symbol}}})",
            beamwidth_deg * min(1, _MOST_FILL * length_cm / longest.result),
            "deg",
            φ=beamwidth_deg,
            L=length_cm,
            **{longest.symbol: longest.result},
        ),
    )
