"""A bound on the field near an antenna that is small beside its wavelength.

With x = 2π d / λ, the stronger field of a point dipole, electric or magnetic, exceeds the far-field density by at most
b = max(4 (x⁻² + x⁻⁴), 1 + x⁻²). The first term holds on the dipole's axis, and the second broadside.
"""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rfexposure.device import Antenna, Band
from rfexposure.physics.far_field import FarField
from rfexposure.physics.model import Drive, FieldModel, searched_distance
from rfexposure.physics.waves import reactive_boundary_cm, reactive_step, wavelength_cm
from rfexposure.working import PRACTICE, Citation, Finding, Provision, Step, computed_cm, length, step

SMALL_BELOW_MHZ = 30
# Here 20 cm is λ/π, beyond which no small antenna is more than 1 dB above the far-field formula.
STATED_SMALL_BELOW_MHZ = 477
# From here up, λ/2π is within the 20 cm that are always kept.
_REACTIVE_BELOW_MHZ = STATED_SMALL_BELOW_MHZ / 2
# A dipole of 0.42 λ is over the limit a fifth farther than the formula gives, and a bent one two thirds farther.
FULL_SIZE_WAVELENGTHS = 0.45
# An antenna that has more gain than this and is shorter than a wavelength, such as a Yagi, carries large currents.
_COMPACT_BEAM_DBI = 6
# A reading may not have been taken where the field is strongest.
_READING_MARGIN = 2
_CLAUSE = "Near field of a point dipole"

SMALL_ANTENNA = Provision(
    "small-antenna",
    "Small-antenna bound",
    _CLAUSE,
    "own",
    "",
    "Close to a loop or a short whip, the electric or the magnetic field is stronger than the far-field formula gives. "
    "With x = 2π × d / λ, the far-field density is multiplied by b = max(4 × (x^−2 + x^−4), 1 + x^−2), the most by "
    "which a point dipole exceeds it. A field strength that was itself measured in the near field is first corrected "
    f"for that, with a margin of {_READING_MARGIN} in power.",
    f"Applied below {SMALL_BELOW_MHZ} MHz to an antenna of unknown size, below {_REACTIVE_BELOW_MHZ} MHz to a loop, "
    f"and below {STATED_SMALL_BELOW_MHZ} MHz to one whose stated length is under {FULL_SIZE_WAVELENGTHS} λ. Within "
    f"λ/2π it is also applied to one that is shorter than a wavelength and has more than {_COMPACT_BEAM_DBI} dBi. The "
    "verification page holds it against a solver.",
)
FAR_FIELD_WHIP = Provision(
    "far-field-whip",
    "Far-field formula for a whip",
    PRACTICE,
    "own",
    "",
    "A whip antenna is assessed by the far-field formula at every distance.",
    "Filings do so. Close to a short or loaded whip the electric field can be well above that figure.",
)


def near_factor(x: float) -> float:
    """Return b, the most by which a point dipole exceeds its far-field density at x = 2π d / λ.

    >>> near_factor(1), near_factor(2), near_factor(10)
    (8.0, 1.25, 1.01)
    """
    u = 1 / (x * x)
    return max(4 * (u + u * u), 1 + u)


class BoundRange(NamedTuple):
    """Where the bound applies to an antenna: up to a frequency, and for a compact beam only within λ/2π."""

    below_mhz: float
    reactive_only: bool = False


def bound_range(antenna: Antenna, band: Band, is_loop: bool) -> BoundRange | None:
    """Return where the bound applies; none if that is nowhere in the band.

    A diameter this small is that of a loop. Where a length is stated too, the smaller of the two counts.
    """
    size_cm = min(filter(None, (antenna.length_cm, antenna.diameter_cm)), default=None)
    if size_cm is None:
        below_mhz = _REACTIVE_BELOW_MHZ if is_loop else SMALL_BELOW_MHZ
        return BoundRange(below_mhz) if band.low_mhz < below_mhz else None
    one_wave_mhz = wavelength_cm(1) / size_cm
    short_below_mhz = min(STATED_SMALL_BELOW_MHZ, FULL_SIZE_WAVELENGTHS * one_wave_mhz)
    is_beam = (antenna.gain_dbi or 0.0) > _COMPACT_BEAM_DBI
    below_mhz = max(short_below_mhz, min(_REACTIVE_BELOW_MHZ, one_wave_mhz) if is_beam else 0)
    return BoundRange(below_mhz, band.low_mhz >= short_below_mhz) if band.low_mhz < below_mhz else None


def unbounded_up_to_dbi(antenna: Antenna, band: Band, distance_cm: float) -> float:
    """Return the gain above which an antenna would become a compact beam, whose bound applies at a distance."""
    as_beam = bound_range(antenna._replace(gain_dbi=math.inf), band, is_loop=False)
    is_new = as_beam and not bound_range(antenna, band, is_loop=False)
    return _COMPACT_BEAM_DBI if is_new and distance_cm < reactive_boundary_cm(band.low_mhz) else math.inf


class SmallAntenna(FieldModel):
    """The bound at one frequency. It is never below the far-field formula.

    `measured_at_cm` is the distance of the reading from which the EIRP was derived, if it was.
    """

    id = "small-antenna"
    provision = SMALL_ANTENNA
    is_bound = True
    beside: FarField

    def __init__(
        self, far_field: FarField, frequency_mhz: float, measured_at_cm: float | None, applies: BoundRange
    ) -> None:
        self.beside, self.regions = far_field, far_field.regions
        self._measured_at_cm, self._applies = measured_at_cm, applies
        boundary = reactive_step(frequency_mhz)
        self._boundary_cm, self._correction = boundary.result, 1.0
        self.steps = (boundary,)
        if measured_at_cm is not None:
            self.steps += _reading_steps(measured_at_cm, self._boundary_cm)
            self._correction = self.steps[-1].result

    def over(self, band: Band, breakpoints_mhz: Sequence[float]) -> Iterator[tuple[Band, FieldModel]]:
        """Between breakpoints the ratio to the limit has no maximum, so the edges and breakpoints are enough."""
        top_mhz = min(band.high_mhz, self._applies.below_mhz)
        for frequency_mhz in dict.fromkeys((band.low_mhz, *breakpoints_mhz, top_mhz)):
            if frequency_mhz <= top_mhz:
                bound = SmallAntenna(self.beside, frequency_mhz, self._measured_at_cm, self._applies)
                yield Band(frequency_mhz, frequency_mhz), bound
        if top_mhz < band.high_mhz:
            yield Band(top_mhz, band.high_mhz), _AboveTheBound(self.beside)

    def density_mw_cm2(self, drive: Drive, distance_cm: float) -> float:
        factor = 1 if self._is_beyond(distance_cm) else self._correction * near_factor(distance_cm / self._boundary_cm)
        return self.beside.density_mw_cm2(drive, distance_cm) * max(1, factor)

    def density_step(self, drive: Drive, distance_cm: float, symbol: str = "S", label: str = "Power density") -> Step:
        if self._is_beyond(distance_cm):
            return self.beside.density_step(drive, distance_cm, symbol, label)
        factor = "max(4 × ({u}² + {u}^4), 1 + {u}²)".replace("{u}", "({d_reactive} / {d})")
        inputs = {drive.eirp_symbol: drive.eirp_mw, "d": distance_cm, "d_reactive": self._boundary_cm}
        if self._measured_at_cm is not None:
            factor, inputs["k_r"] = f"max(1, {{k_r}} × {factor})", self._correction
        equation = f"{symbol} = {{{drive.eirp_symbol}}} / (4π × {{d}}²) × {factor}"
        return step(label, equation, self.density_mw_cm2(drive, distance_cm), "mW/cm2", _CLAUSE, **inputs)

    def distance_step(self, drive: Drive, limit_mw_cm2: float) -> Step:
        return searched_distance(self, drive, limit_mw_cm2)

    def invalid_near_body(self, distance_cm: float) -> str:
        return self.beside.invalid_near_body(distance_cm)

    def findings(self, label: str, distance_cm: float) -> Iterator[Finding]:
        if distance_cm < self._boundary_cm:
            yield Finding(
                "near-field",
                f"{label}: {length(distance_cm)} is in the reactive near field, which reaches "
                f"{computed_cm(self._boundary_cm)}. The far-field formula can understate the field there, so the "
                "small-antenna bound is applied.",
            )

    def _is_beyond(self, distance_cm: float) -> bool:
        return self._applies.reactive_only and distance_cm >= self._boundary_cm


class _AboveTheBound(SmallAntenna):
    """The part of a band that is above the bound's range, where the far-field formula holds."""

    def __init__(self, far_field: FarField) -> None:
        self.beside = far_field

    def _is_beyond(self, distance_cm: float) -> bool:
        return True


class WhipInFarField(FarField):
    """The far-field formula where the bound would apply, by accepted practice."""

    def citations(self) -> tuple[Citation, ...]:
        return (FAR_FIELD_WHIP.used(),)


def _reading_steps(measured_at_cm: float, boundary_cm: float) -> tuple[Step, Step]:
    """Work out by how much a reading in the near field overstates the EIRP, at a loop's strongest orientation."""
    x = measured_at_cm / boundary_cm
    correction = _READING_MARGIN / max(4 * (x**-2.0 + x**-4.0), 1 - x**-2.0 + x**-4.0)
    equation = f"k_r = {_READING_MARGIN} / max(4 × ({{x}}^−2 + {{x}}^−4), 1 − {{x}}^−2 + {{x}}^−4)"
    inputs = {"r": measured_at_cm, "d_reactive": boundary_cm}
    return (
        step("Measuring distance over λ/2π", "x = {r} / {d_reactive}", x, "", _CLAUSE, **inputs),
        step("Correction of the reading", equation, correction, "", _CLAUSE, x=x),
    )
