"""Field models: how power density falls with distance. They know nothing of limits or rule sets."""

import math
from typing import NamedTuple

from rfexposure.device import Antenna, Band, Reflection
from rfexposure.units import from_db
from rfexposure.working import Provision, Step, step

IMPEDANCE_OHM = 377
REFLECTION_FACTORS: dict[Reflection, float] = {"none": 1.0, "ground": 2.56, "full": 4.0}
_LIGHT_CM_MHZ = 29979.2458
_LEAST_EFFICIENCY = 0.25
_DIRECTIVE_DBI = 10

_OET = "FCC Office of Engineering and Technology, Bulletin 65, Edition 97-01"
FAR_FIELD = Provision(
    "oet-65.far-field",
    "Far-field power density",
    "OET Bulletin 65, Section 2",
    "secondary",
    _OET,
    "The radiated power spreads over a sphere: S = EIRP / (4π × d²). Close to a directive antenna this over-predicts.",
    "Read in filings that quote it.",
)
REFLECTION = Provision(
    "oet-65.reflection",
    "Reflection factors",
    "OET Bulletin 65, Section 2",
    "secondary",
    _OET,
    f"Power density is multiplied by {REFLECTION_FACTORS['ground']:g} for ground reflection and by "
    f"{REFLECTION_FACTORS['full']:g} for full reflection.",
    "Read in a model-written note that cites the bulletin by equation.",
)
APERTURE = Provision(
    "oet-65.aperture",
    "Aperture antenna model",
    "OET Bulletin 65, Section 2, aperture antennas",
    "secondary",
    _OET,
    "On the axis of a dish the density is level through the near field, falls as 1/d through the transition region and "
    "as 1/d² in the far field. The value used is the highest at or beyond the distance, so the outermost crossing of "
    "the limit governs. As a precaution of this product, the surface value holds out to one diameter.",
    "Read in earth-station filings. The efficiency formula, used when none is stated, is recalled.",
)
ROTATION = Provision(
    "rotation",
    "Rotating antennas",
    "Marine-radar filings",
    "own",
    "",
    "The gain averaged over a turn replaces the peak gain in time-averaged far-field checks. Exemptions, "
    "instantaneous limits and a dish's near field take no such credit.",
    "No rule gives this formula; it follows accepted filings.",
)
MODELS = (FAR_FIELD, REFLECTION, APERTURE, ROTATION)


def wavelength_cm(frequency_mhz: float) -> float:
    """Return the free-space wavelength."""
    return _LIGHT_CM_MHZ / frequency_mhz


def reactive_boundary_cm(frequency_mhz: float) -> float:
    """Return λ/2π, inside which the reactive near field dominates.

    >>> round(reactive_boundary_cm(238.6), 1)
    20.0
    """
    return wavelength_cm(frequency_mhz) / (2 * math.pi)


class Regions(NamedTuple):
    """Where an antenna's reactive near field ends and its far field starts, each at its worst over the band."""

    reactive_cm: float
    far_field_cm: float | None
    size_is_stated: bool
    steps: tuple[Step, ...]


def field_regions(antenna: Antenna, band: Band) -> Regions:
    """Find the region boundaries. A directive antenna of unstated size is at least as large as its gain implies."""
    reactive_cm = reactive_boundary_cm(band.low_mhz)
    equation = f"d_reactive = {_LIGHT_CM_MHZ} / {{f}} / (2π)"
    steps = [step("End of the reactive near field", equation, reactive_cm, "cm", f=band.low_mhz)]
    size_cm = antenna.length_cm or antenna.diameter_cm
    size_is_stated = size_cm is not None
    if size_cm is None and (gain_dbi := antenna.gain_dbi or 0) < _DIRECTIVE_DBI:
        return Regions(reactive_cm, None, size_is_stated, tuple(steps))
    steps.append(_wavelength_step("λ", band.high_mhz))
    short_cm = steps[-1].result
    if size_cm is None:
        size_cm = short_cm * math.sqrt(from_db(gain_dbi)) / math.pi
        equation = "D = {λ} × √(10^({G} / 10)) / π"
        steps.append(step("Least size for this gain", equation, size_cm, "cm", λ=short_cm, G=gain_dbi))
    far_cm = 2 * size_cm**2 / short_cm
    steps.append(step("Start of the far field", "d_far = 2 × {D}² / {λ}", far_cm, "cm", D=size_cm, λ=short_cm))
    return Regions(reactive_cm, far_cm, size_is_stated, tuple(steps))


class Dish(NamedTuple):
    """The shape of a dish's on-axis field. Over a band, the transition and far-field regions overlap.

    `implied_efficiency` is what the gain and the diameter give, whatever efficiency is stated.
    """

    diameter_cm: float
    efficiency: float
    near_end_cm: float
    far_start_cm: float
    transition_end_cm: float
    implied_efficiency: float
    steps: tuple[Step, ...]

    @property
    def fits_gain(self) -> bool:
        """Whether a real dish of this size has so little gain. If not, one of the two was probably mistyped."""
        return self.implied_efficiency >= _LEAST_EFFICIENCY

    @property
    def far_law_from_cm(self) -> float:
        """Where the far-field formula starts to count. A doubtful size earns no relief from it."""
        return self.far_start_cm if self.fits_gain else 0.0


def dish_of(antenna: Antenna, diameter_cm: float, band: Band) -> Dish:
    """Find a dish's regions, and its efficiency from its gain where none is stated."""
    steps = [_wavelength_step("λ", band.high_mhz)]
    short_cm = long_cm = steps[0].result
    long_name = "λ"
    if band.low_mhz < band.high_mhz:
        long_name = "λ_low"
        steps.append(_wavelength_step(long_name, band.low_mhz))
        long_cm = steps[-1].result
    clause, size = APERTURE.clause, {"D": diameter_cm, long_name: long_cm}
    efficiency, gain_dbi = antenna.efficiency, antenna.gain_dbi or 0.0
    implied = from_db(gain_dbi) * (long_cm / (math.pi * diameter_cm)) ** 2
    if efficiency is None:
        efficiency = min(1.0, implied)
        equation = f"η = min(1, 10^({{G}} / 10) × ({{{long_name}}} / (π × {{D}}))²)"
        steps.append(step("Aperture efficiency", equation, efficiency, "", clause, G=gain_dbi, **size))
    near_end_cm = diameter_cm**2 / (4 * short_cm)
    far_start_cm, transition_end_cm = (0.6 * diameter_cm**2 / wave_cm for wave_cm in (long_cm, short_cm))
    steps += (
        step("End of the near field", "R_nf = {D}² / (4 × {λ})", near_end_cm, "cm", clause, D=diameter_cm, λ=short_cm),
        step(
            "End of the transition",
            "R_t = 0.6 × {D}² / {λ}",
            transition_end_cm,
            "cm",
            clause,
            D=diameter_cm,
            λ=short_cm,
        ),
        step("Start of the far field", f"R_ff = 0.6 × {{D}}² / {{{long_name}}}", far_start_cm, "cm", clause, **size),
    )
    return Dish(diameter_cm, efficiency, near_end_cm, far_start_cm, transition_end_cm, implied, tuple(steps))


class Beam(NamedTuple):
    """The main beam of an antenna. Both powers include any averaging and reflection factor."""

    eirp_mw: float
    feed_mw: float
    dish: Dish | None
    eirp_symbol: str
    feed_symbol: str

    def density_mw_cm2(self, distance_cm: float) -> float:
        """Return the highest power density at or beyond a distance."""
        if self.dish is None:
            return self.eirp_mw / (4 * math.pi * distance_cm**2)
        return self.density_step(distance_cm).result

    def density_step(self, distance_cm: float, symbol: str = "S", label: str = "Power density") -> Step:
        """Work out the highest power density at or beyond a distance."""
        dish = self.dish
        far_cm, clause = (
            (distance_cm, FAR_FIELD.clause)
            if dish is None
            else (max(distance_cm, dish.far_law_from_cm), APERTURE.clause)
        )
        name = "d" if far_cm == distance_cm else "R_ff"
        far = self.eirp_mw / (4 * math.pi * far_cm**2)
        equation = f"{symbol} = {{{self.eirp_symbol}}} / (4π × {{{name}}}²)"
        candidates = [step(label, equation, far, "mW/cm2", clause, **{self.eirp_symbol: self.eirp_mw, name: far_cm})]
        if dish is not None:
            surface, near = (line.result for line in self.dish_steps(dish))
            if distance_cm < dish.transition_end_cm:
                equation = f"{symbol} = {{S_nf}} × min(1, {{R_nf}} / {{d}})"
                density = near * min(1, dish.near_end_cm / distance_cm)
                inputs = {"S_nf": near, "R_nf": dish.near_end_cm, "d": distance_cm}
                candidates.append(step(label, equation, density, "mW/cm2", clause, **inputs))
            if distance_cm < dish.diameter_cm:
                candidates.append(
                    step(label, f"{symbol} = {{S_surface}}", surface, "mW/cm2", clause, S_surface=surface)
                )
        return max(candidates, key=lambda line: line.result)

    def reach_step(self, limit_mw_cm2: float) -> Step:
        """Work out the outermost distance at which the density falls to a limit; zero if it is never above it."""
        dish, symbol, label = self.dish, "d_min", "Distance to the limit"
        far_cm = math.sqrt(self.eirp_mw / (4 * math.pi * limit_mw_cm2))
        clause = (FAR_FIELD if dish is None else APERTURE).clause
        equation = f"{symbol} = √({{{self.eirp_symbol}}} / (4π × {{S_lim}}))"
        far = step(label, equation, far_cm, "cm", clause, **{self.eirp_symbol: self.eirp_mw}, S_lim=limit_mw_cm2)
        if dish is None:
            return far
        surface, near = (line.result for line in self.dish_steps(dish))
        candidates = [step(label, f"{symbol} = 0, as no region is over the limit", 0.0, "cm", clause)]
        if far_cm > dish.far_law_from_cm:
            candidates.append(far)
        if near > limit_mw_cm2:
            equation = f"{symbol} = min({{S_nf}} × {{R_nf}} / {{S_lim}}, {{R_t}})"
            reach_cm = min(near * dish.near_end_cm / limit_mw_cm2, dish.transition_end_cm)
            inputs = {"S_nf": near, "R_nf": dish.near_end_cm, "S_lim": limit_mw_cm2, "R_t": dish.transition_end_cm}
            candidates.append(step(label, equation, reach_cm, "cm", clause, **inputs))
        if surface > limit_mw_cm2:
            candidates.append(step(label, f"{symbol} = {{D}}", dish.diameter_cm, "cm", clause, D=dish.diameter_cm))
        return max(candidates, key=lambda line: line.result)

    def dish_steps(self, dish: Dish) -> tuple[Step, Step]:
        """Work out the density at a dish's surface and through its near field."""
        surface = 16 * self.feed_mw / (math.pi * dish.diameter_cm**2)
        clause, inputs = APERTURE.clause, {self.feed_symbol: self.feed_mw, "D": dish.diameter_cm}
        feed, near = f"{{{self.feed_symbol}}}", surface * dish.efficiency
        surface_equation = f"S_surface = 4 × {feed} / (π × {{D}}² / 4)"
        near_equation = f"S_nf = 16 × {{η}} × {feed} / (π × {{D}}²)"
        return (
            step("Density at the surface", surface_equation, surface, "mW/cm2", clause, **inputs),
            step("Density in the near field", near_equation, near, "mW/cm2", clause, η=dish.efficiency, **inputs),
        )


def electric_field_v_m(density_mw_cm2: float) -> float:
    """Return the electric field of a plane wave."""
    return math.sqrt(density_mw_cm2 * 10 * IMPEDANCE_OHM)


def _wavelength_step(symbol: str, frequency_mhz: float) -> Step:
    return step(
        "Wavelength", f"{symbol} = {_LIGHT_CM_MHZ} / {{f}}", wavelength_cm(frequency_mhz), "cm", f=frequency_mhz
    )
