"""The geometry of the calculator's keep-out drawing: an antenna, its zone, and an adult at the edge, to one scale."""

import math

from rfexposure.device import Antenna
from rfexposure.physics import HEADROOM_CM

Drawing = dict[str, dict[str, str]]

WIDTH, HEIGHT = 300, 170

_ANTENNA_X, _ANTENNA_Y = 64, 88
_ADULT_CM, _ADULT_WIDTH_CM, _CHEST_CM = 170, 51, 119
# The figure is drawn 100 high and 30 wide, with its chest 30 below the top.
_FIGURE_HEIGHT, _FIGURE_WIDTH, _CHEST = 100, 30, 30
_CLOSEST_ZOOM = 1.45
_SMALLEST_FIGURE = 0.16
_ROOM = WIDTH - _ANTENNA_X - 14
_LABEL_FITS_FROM = 66
_GROUND_Y, _THINNEST_BEAM = 142, 6


def zone_drawing(distance_cm: float, public_cm: float | None) -> Drawing:
    """Return the SVG attributes of each moving part. The workers' zone lies inside the public's, if that is given."""
    x, y, outer_cm = _ANTENNA_X, _ANTENNA_Y, public_cm or distance_cm
    per_cm = min(_CLOSEST_ZOOM, _ROOM / (outer_cm + _ADULT_WIDTH_CM))
    radius, scale = outer_cm * per_cm, _figure_scale(per_cm)
    edge, top = x + radius, y - _CHEST * scale
    label_x, label_y = (x + radius / 2, y - 10) if radius >= _LABEL_FITS_FROM else (x, y - radius - 7)
    return {
        "zone": {"d": _circle(radius)},
        "inner": {"d": _circle(distance_cm * per_cm) if public_cm else ""},
        "mast": {"d": f"M{x} {y}V{HEIGHT}"},
        "antenna": {"d": f"M{x} {y - 8}v16"},
        "ground": {"y": f"{top + _FIGURE_HEIGHT * scale:.1f}"},
        "adult": {"transform": f"translate({edge + 1:.1f} {top:.1f}) scale({scale:.3f})"},
        "arrow": {"d": _arrow(x, edge, y)},
        "label": {"x": f"{label_x:.1f}", "y": f"{label_y:.1f}"},
    }


def beam_drawing(dish: Antenna, reach_cm: float, ground_cm: float | None) -> Drawing:
    """Draw a dish from the side, raised over the ground that must be kept clear.

    Without such ground the beam is level, at the adult's chest. It is then drawn shorter than it is, to fit.
    """
    diameter_cm, x = dish.diameter_cm or 0.0, _ANTENNA_X
    height_cm = (dish.height_cm or diameter_cm / 2) if ground_cm else max(diameter_cm, _CHEST_CM)
    per_cm = (_GROUND_Y - 36) / (max(height_cm, HEADROOM_CM) + diameter_cm)
    if ground_cm:
        per_cm = min(per_cm, _ROOM / (ground_cm + _ADULT_WIDTH_CM))
    radius, scale = max(diameter_cm * per_cm, _THINNEST_BEAM), _figure_scale(per_cm)
    y = _GROUND_Y - max(height_cm * per_cm, _THINNEST_BEAM)
    length = min(reach_cm * per_cm, 2 * WIDTH if ground_cm else _ROOM - _FIGURE_WIDTH * scale)
    edge = x + (ground_cm * per_cm if ground_cm else length)
    angle = math.radians(dish.elevation_deg or 0.0) if ground_cm else 0.0

    def at(along: float, across: float) -> str:
        cos, sin = math.cos(angle), math.sin(angle)
        return f"{x + along * cos - across * sin:.1f} {y - along * sin - across * cos:.1f}"

    zone = f"M{at(0, radius)}L{at(length, radius)}L{at(length, -radius)}L{at(0, -radius)}z"
    if ground_cm:
        top = _GROUND_Y - HEADROOM_CM / _ADULT_CM * _FIGURE_HEIGHT * scale
        zone += f"M{2 * x - edge:.1f} {_GROUND_Y}V{top:.1f}H{edge:.1f}V{_GROUND_Y}z"
    return {
        "zone": {"d": zone},
        "inner": {"d": ""},
        "mast": {"d": f"M{x} {y:.1f}V{_GROUND_Y}"},
        "antenna": {"d": f"M{at(radius / 8, radius / 2)}Q{at(-radius / 4, 0)} {at(radius / 8, -radius / 2)}"},
        "ground": {"y": str(_GROUND_Y)},
        "adult": {
            "transform": f"translate({edge + 1:.1f} {_GROUND_Y - _FIGURE_HEIGHT * scale:.1f}) scale({scale:.3f})"
        },
        "arrow": {"d": _arrow(x, edge, _GROUND_Y + 7)},
        "label": {"x": f"{(x + edge) / 2:.1f}", "y": str(HEIGHT - 5)},
    }


def _figure_scale(per_cm: float) -> float:
    """Far away the adult stays large enough to see."""
    return max(_ADULT_CM * per_cm / _FIGURE_HEIGHT, _SMALLEST_FIGURE)


def _circle(radius: float) -> str:
    half = f"a{radius:.1f} {radius:.1f} 0 0 0"
    return f"M{_ANTENNA_X - radius:.1f} {_ANTENNA_Y}{half} {2 * radius:.1f} 0{half} {-2 * radius:.1f} 0"


def _arrow(start_x: float, end_x: float, y: float) -> str:
    return f"M{start_x:.1f} {y:.1f}H{end_x - 1:.1f}m-6-4l6 4-6 4"
