"""The geometry of the calculator's keep-out drawing: an antenna, its zone, and an adult at the edge, to one scale."""

WIDTH, HEIGHT = 300, 170
ANTENNA_X, ANTENNA_Y = 64, 88

_ADULT_CM = 170
# The figure is drawn 100 high and 30 wide, with its chest 30 below the top.
_FIGURE_HEIGHT, _FIGURE_WIDTH, _CHEST = 100, 30, 30
_CLOSEST_ZOOM = 1.45
_SMALLEST_FIGURE = 0.16
_ROOM = WIDTH - ANTENNA_X - 14
_LABEL_FITS_FROM = 66


def drawing(distance_cm: float) -> dict[str, dict[str, str]]:
    """Return the SVG attributes of each moving part. Far away the adult stays large enough to see."""
    per_cm = min(_CLOSEST_ZOOM, _ROOM / (distance_cm + _ADULT_CM * _FIGURE_WIDTH / _FIGURE_HEIGHT))
    radius, scale = distance_cm * per_cm, max(_ADULT_CM * per_cm / _FIGURE_HEIGHT, _SMALLEST_FIGURE)
    edge, top = ANTENNA_X + radius, ANTENNA_Y - _CHEST * scale
    inside = radius >= _LABEL_FITS_FROM
    label_x, label_y = (ANTENNA_X + radius / 2, ANTENNA_Y - 10) if inside else (ANTENNA_X, ANTENNA_Y - radius - 7)
    return {
        "zone": {"r": f"{radius:.1f}"},
        "ground": {"y": f"{top + _FIGURE_HEIGHT * scale:.1f}"},
        "adult": {"transform": f"translate({edge + 1:.1f} {top:.1f}) scale({scale:.3f})"},
        "arrow": {"d": f"M{ANTENNA_X} {ANTENNA_Y}H{edge - 1:.1f}m-6-4l6 4-6 4"},
        "label": {"x": f"{label_x:.1f}", "y": f"{label_y:.1f}"},
    }
