"""Unit conversions, and parsers for quantities as engineers type them.

Each parser takes the typed text and returns the model's unit, or raises `EntryError`.
"""

from rfexposure.units import dimensions
from rfexposure.units.convert import CM_PER_INCH, DIPOLE_GAIN_DBI, from_db, to_db
from rfexposure.units.numbers import MAX_LENGTH, EntryError, quoted, split_number, tidy
from rfexposure.units.quantities import (
    Quantity,
    parse_angle_deg,
    parse_area_cm2,
    parse_band,
    parse_current_a,
    parse_distance_cm,
    parse_efficiency,
    parse_elevation_deg,
    parse_evaluated,
    parse_field_v_m,
    parse_fraction,
    parse_gain_dbi,
    parse_length_cm,
    parse_loss_db,
    parse_pause_min,
    parse_power_mw,
    parse_printed,
    parse_rate_hz,
    parse_time_min,
    parse_tolerance,
    parse_turns,
    parse_width_s,
)

__all__ = [
    "CM_PER_INCH",
    "DIPOLE_GAIN_DBI",
    "MAX_LENGTH",
    "EntryError",
    "Quantity",
    "dimensions",
    "from_db",
    "parse_angle_deg",
    "parse_area_cm2",
    "parse_band",
    "parse_current_a",
    "parse_distance_cm",
    "parse_efficiency",
    "parse_elevation_deg",
    "parse_evaluated",
    "parse_field_v_m",
    "parse_fraction",
    "parse_gain_dbi",
    "parse_length_cm",
    "parse_loss_db",
    "parse_pause_min",
    "parse_power_mw",
    "parse_printed",
    "parse_rate_hz",
    "parse_time_min",
    "parse_tolerance",
    "parse_turns",
    "parse_width_s",
    "quoted",
    "split_number",
    "tidy",
    "to_db",
]
