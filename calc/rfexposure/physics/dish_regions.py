"""The regions around a dish, as the table of a radiation-hazard study lists them."""

import math
from typing import NamedTuple

from rfexposure.physics.aperture import APERTURE, DISH_REGIONS, FEED, OFF_AXIS_SHARE, Aperture
from rfexposure.physics.far_field import far_density_step
from rfexposure.physics.model import Drive
from rfexposure.units import from_db
from rfexposure.working import Citation, Step, step

_SIDE_LOBE_FLOOR_DBI = 3


class DishRegion(NamedTuple):
    """One region. `density` is none where the inputs do not allow it; `from_cm` and `to_cm` run along the beam."""

    id: str
    title: str
    density: Step | None
    citation: Citation
    from_cm: float | None = None
    to_cm: float | None = None


def dish_regions(model: Aperture, drive: Drive) -> tuple[DishRegion, ...]:
    """Work out the highest density in each region, from the feed outwards and then off the axis."""
    dish = model.dish
    surface, near = model.drive_steps(drive)
    on_axis, beside = APERTURE.used("The aperture formulas"), model.regions_citation
    far = far_density_step(drive, dish.far_start_cm, "S_ff", "Density in the far field", APERTURE.clause, "R_ff")
    transition = step(
        "Density in the transition region", "S_t = {S_nf}", near.result, "mW/cm2", APERTURE.clause, S_nf=near.result
    )
    angle_deg = max(model.antenna.elevation_deg or 0.0, main_lobe_deg(model))
    return (
        DishRegion("feed", "Between the feed and the reflector", model.feed_step(drive), FEED),
        DishRegion("surface", "Reflector surface", surface, on_axis),
        DishRegion("ground", "Between the reflector and the ground", model.ground_step(drive), beside),
        DishRegion("near-field", "Near field", near, on_axis, 0.0, dish.near_end_cm),
        DishRegion("transition", "Transition region", transition, on_axis, dish.near_end_cm, dish.transition_end_cm),
        DishRegion("far-field", "Far field", far, on_axis, dish.far_start_cm),
        DishRegion(
            "off-axis-near",
            "One diameter or more off the axis",
            beside_beam_step(model, drive),
            beside,
            0.0,
            dish.transition_end_cm,
        ),
        DishRegion(
            "off-axis-far",
            f"Far field, {math.ceil(angle_deg * 10) / 10:g}° or more off the axis",
            side_lobe_step(model, drive, dish.far_start_cm, angle_deg),
            beside,
            dish.far_start_cm,
        ),
    )


def beside_beam_step(model: Aperture, drive: Drive) -> Step:
    """Work out the density one diameter or more from the axis, short of the far field."""
    near = model.drive_steps(drive)[1].result
    equation = f"S_off = {OFF_AXIS_SHARE} × {{S_nf}}"
    return step("Density off the axis", equation, near * OFF_AXIS_SHARE, "mW/cm2", DISH_REGIONS.clause, S_nf=near)


def main_lobe_deg(model: Aperture) -> float:
    """Return the angle within which the full gain is taken: 100 λ/D, which is past the first null, and 1° at least."""
    dish = model.dish
    return max(1.0, 100 * dish.long_wave_cm / dish.diameter_cm)


def side_lobe_step(model: Aperture, drive: Drive, distance_cm: float, angle_deg: float) -> Step:
    """Work out the far-field density at an angle from the axis, by the envelope of an earth station's side lobes."""
    gain_dbi, feed, clause = model.antenna.gain_dbi or 0.0, drive.feed_symbol, DISH_REGIONS.clause
    inputs = {feed: drive.feed_mw, "G": gain_dbi, "d": distance_cm}
    gain = "{G}"
    if angle_deg >= main_lobe_deg(model):
        gain, inputs = f"min({{G}}, max(32 − 25 × log({{θ}}), {_SIDE_LOBE_FLOOR_DBI}))", inputs | {"θ": angle_deg}
        gain_dbi = min(gain_dbi, max(32 - 25 * math.log10(angle_deg), _SIDE_LOBE_FLOOR_DBI))
    density = drive.feed_mw * from_db(gain_dbi) / (4 * math.pi * distance_cm**2)
    equation = f"S_off = {{{feed}}} × 10^({gain} / 10) / (4π × {{d}}²)"
    return step("Density off the axis", equation, density, "mW/cm2", clause, **inputs)
