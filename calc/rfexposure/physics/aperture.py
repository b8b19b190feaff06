"""The aperture model of OET Bulletin 65: the field on the axis of a dish."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from rfexposure.device import Antenna, Band
from rfexposure.physics.far_field import far_density_step, far_distance_step
from rfexposure.physics.model import DISTANCE_LABEL, OET_65, Drive, FieldModel
from rfexposure.physics.waves import wavelength_step
from rfexposure.units import from_db
from rfexposure.working import Citation, Finding, Provision, Standing, Step, computed_cm, length, percent, step

OFF_AXIS_SHARE = 0.01
_LEAST_EFFICIENCY = 0.25

APERTURE = Provision(
    "oet-65.aperture",
    "Aperture antenna model",
    "OET Bulletin 65, Section 2, aperture antennas",
    "secondary",
    OET_65,
    "On the axis of a dish the density is level through the near field, falls as 1/d through the transition region and "
    "as 1/d² in the far field. The value used is the highest at or beyond the distance, so the outermost crossing of "
    "the limit governs. As a precaution, the surface value is held out to one diameter.",
    "Read in earth-station filings. The efficiency formula, used when none is stated, is recalled.",
)
DISH_REGIONS = Provision(
    "oet-65.dish-regions",
    "Regions around a dish",
    "OET Bulletin 65, Section 2, as earth-station studies apply it",
    "recalled",
    OET_65,
    "With power P at the feed, the density is 4P/A at a feed or subreflector of area A, and P/A between a reflector of "
    "area A and the ground. One diameter or more off the axis it is 1 % of the near field's. In the far field the gain "
    "at θ degrees off the axis is 32 − 25 log θ dBi, and no less than 3 dBi; within 1°, or 100 λ/D degrees if that is "
    "more, the full gain is taken.",
    "The ground and the 1 % were read in earth-station filings. The envelope was read in a copy of 47 CFR 25.209, and "
    "3 dBi is the highest level at which it ends there. The feed's formula is recalled.",
)
FEED = DISH_REGIONS.used("4P/A at the feed")


class DishFigures(NamedTuple):
    """The densities and the boundaries of a dish's regions. The feed's is none if its size is not stated."""

    surface_mw_cm2: float
    near_field_mw_cm2: float
    near_field_end_cm: float
    far_field_start_cm: float
    ground_mw_cm2: float
    feed_mw_cm2: float | None


class Dish(NamedTuple):
    """The shape of a dish's on-axis field. Over a band, the transition and far-field regions overlap.

    `implied_efficiency` is the least that the gain and the diameter give in the band, whatever efficiency is stated.
    """

    diameter_cm: float
    long_wave_cm: float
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
        """Where the far-field formula starts to apply: everywhere, if the diameter may have been mistyped."""
        return self.far_start_cm if self.fits_gain else 0.0


def dish_of(antenna: Antenna, diameter_cm: float, band: Band) -> Dish:
    """Find a dish's regions, and its efficiency from its gain where none is stated."""
    steps = [wavelength_step("λ", band.high_mhz)]
    short_cm = long_cm = steps[0].result
    long_name = "λ"
    if band.low_mhz < band.high_mhz:
        long_name = "λ_low"
        steps.append(wavelength_step(long_name, band.low_mhz))
        long_cm = steps[-1].result
    clause, size = APERTURE.clause, {"D": diameter_cm, long_name: long_cm}
    efficiency, gain_dbi = antenna.efficiency, antenna.gain_dbi or 0.0
    least, most = (from_db(gain_dbi) * (wave_cm / (math.pi * diameter_cm)) ** 2 for wave_cm in (short_cm, long_cm))
    if efficiency is None:
        efficiency = min(1.0, most)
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
    return Dish(
        diameter_cm=diameter_cm,
        long_wave_cm=long_cm,
        efficiency=efficiency,
        near_end_cm=near_end_cm,
        far_start_cm=far_start_cm,
        transition_end_cm=transition_end_cm,
        implied_efficiency=least,
        steps=tuple(steps),
    )


class Aperture(FieldModel):
    """The model for an antenna with a diameter."""

    id = "aperture"
    provision = APERTURE
    follows_gain = False
    conditions = ("dish-axis",)
    regions_citation = DISH_REGIONS.used("The densities beside the beam", standing="secondary")

    def __init__(self, antenna: Antenna, diameter_cm: float, band: Band) -> None:
        self.dish = dish_of(antenna, diameter_cm, band)
        self.steps = self.dish.steps
        self.antenna = antenna

    def drive_steps(self, drive: Drive) -> tuple[Step, Step]:
        """Work out the density at the surface and through the near field."""
        dish, clause, feed = self.dish, APERTURE.clause, f"{{{drive.feed_symbol}}}"
        surface = 16 * drive.feed_mw / (math.pi * dish.diameter_cm**2)
        near = surface * dish.efficiency
        inputs = {drive.feed_symbol: drive.feed_mw, "D": dish.diameter_cm}
        surface_equation = f"S_surface = 4 × {feed} / (π × {{D}}² / 4)"
        near_equation = f"S_nf = 16 × {{η}} × {feed} / (π × {{D}}²)"
        return (
            step("Density at the surface", surface_equation, surface, "mW/cm2", clause, **inputs),
            step("Density in the near field", near_equation, near, "mW/cm2", clause, η=dish.efficiency, **inputs),
        )

    def feed_step(self, drive: Drive) -> Step | None:
        """Work out the density between the feed or subreflector and the reflector, if its size is stated."""
        feed_cm = self.antenna.feed_diameter_cm
        if feed_cm is None:
            return None
        equation = f"S_feed = 4 × {{{drive.feed_symbol}}} / (π × {{D_feed}}² / 4)"
        inputs = {drive.feed_symbol: drive.feed_mw, "D_feed": feed_cm}
        density = 16 * drive.feed_mw / (math.pi * feed_cm**2)
        return step("Density at the feed", equation, density, "mW/cm2", DISH_REGIONS.clause, **inputs)

    def ground_step(self, drive: Drive) -> Step:
        """Work out the density between the reflector's edge and the ground."""
        equation = f"S_ground = {{{drive.feed_symbol}}} / (π × {{D}}² / 4)"
        inputs = {drive.feed_symbol: drive.feed_mw, "D": self.dish.diameter_cm}
        density = 4 * drive.feed_mw / (math.pi * self.dish.diameter_cm**2)
        return step("Density above the ground", equation, density, "mW/cm2", DISH_REGIONS.clause, **inputs)

    def density_step(self, drive: Drive, distance_cm: float, symbol: str = "S", label: str = "Power density") -> Step:
        dish, clause = self.dish, APERTURE.clause
        surface, near = (line.result for line in self.drive_steps(drive))
        far_cm = max(distance_cm, dish.far_law_from_cm)
        candidates = [far_density_step(drive, far_cm, symbol, label, clause, "d" if far_cm == distance_cm else "R_ff")]
        if distance_cm < dish.transition_end_cm:
            equation = f"{symbol} = {{S_nf}} × min(1, {{R_nf}} / {{d}})"
            density = near * min(1, dish.near_end_cm / distance_cm)
            inputs = {"S_nf": near, "R_nf": dish.near_end_cm, "d": distance_cm}
            candidates.append(step(label, equation, density, "mW/cm2", clause, **inputs))
        if distance_cm < dish.diameter_cm:
            candidates.append(step(label, f"{symbol} = {{S_surface}}", surface, "mW/cm2", clause, S_surface=surface))
        return max(candidates, key=lambda line: line.result)

    def distance_step(self, drive: Drive, limit_mw_cm2: float) -> Step:
        dish, clause, label = self.dish, APERTURE.clause, DISTANCE_LABEL
        surface, near = (line.result for line in self.drive_steps(drive))
        candidates = [step(label, "d_min = 0, as no region is over the limit", 0.0, "cm", clause)]
        if (far := far_distance_step(drive, limit_mw_cm2, clause)).result > dish.far_law_from_cm:
            candidates.append(far)
        if near > limit_mw_cm2:
            equation = "d_min = min({S_nf} × {R_nf} / {S_lim}, {R_t})"
            distance_cm = min(near * dish.near_end_cm / limit_mw_cm2, dish.transition_end_cm)
            inputs = {"S_nf": near, "R_nf": dish.near_end_cm, "S_lim": limit_mw_cm2, "R_t": dish.transition_end_cm}
            candidates.append(step(label, equation, distance_cm, "cm", clause, **inputs))
        if surface > limit_mw_cm2:
            candidates.append(step(label, "d_min = {D}", dish.diameter_cm, "cm", clause, D=dish.diameter_cm))
        return max(candidates, key=lambda line: line.result)

    def figures(self, drive: Drive) -> DishFigures:
        (surface, near), feed = self.drive_steps(drive), self.feed_step(drive)
        return DishFigures(
            surface_mw_cm2=surface.result,
            near_field_mw_cm2=near.result,
            near_field_end_cm=self.dish.near_end_cm,
            far_field_start_cm=self.dish.far_start_cm,
            ground_mw_cm2=self.ground_step(drive).result,
            feed_mw_cm2=feed.result if feed else None,
        )

    def citations(self) -> tuple[Citation, ...]:
        standing: Standing = "recalled" if self.antenna.efficiency is None else "secondary"
        feed = () if self.antenna.feed_diameter_cm is None else (FEED,)
        return (APERTURE.used("The aperture formulas", standing=standing), self.regions_citation, *feed)

    def findings(self, label: str, distance_cm: float) -> Iterator[Finding]:
        dish = self.dish
        if distance_cm < dish.transition_end_cm:
            yield Finding(
                "near-field",
                f"{label}: {length(distance_cm)} is short of the far field, which starts at "
                f"{computed_cm(dish.transition_end_cm)}, so the aperture model's inner regions apply.",
            )
        if not dish.fits_gain:
            yield Finding(
                "dish-mismatch",
                f"{label}: a diameter of {length(dish.diameter_cm)} and this gain give an aperture efficiency of "
                f"{percent(dish.implied_efficiency)}, which is too low for a dish. Check both. As a precaution, the "
                "far-field formula is applied at every distance too.",
            )
        feed = "" if self.antenna.feed_diameter_cm else " The feed is not assessed, as feed_diameter is not given."
        yield Finding(
            "dish-axis",
            f"{label}: the distance holds along the beam. Nobody may be between the feed and the reflector while it "
            f"transmits.{feed}",
        )
