"""The geometry of the calculator's keep-out drawing: an antenna, its zone, and an adult at the edge, to one scale."""

Drawing = dict[str, dict[str, str]]

WIDTH, HEIGHT = 300, 170

_ANTENNA_X, _ANTENNA_Y = 64, 88
_ADULT_CM = 170
# The figure is drawn 100 high and 30 wide, with its chest 30 below the top.
_FIGURE_HEIGHT, _FIGURE_WIDTH, _CHEST = 100, 30, 30
_CLOSEST_ZOOM = 1.45
_SMALLEST_FIGURE = 0.16
_ROOM = WIDTH - _ANTENNA_X - 14
_LABEL_FITS_FROM = 66


def zone_drawing(distance_cm: float, public_cm: float | None) -> Drawing:
    """Return the SVG attributes of each moving part. The workers' zone lies inside the public's, if that is given."""
    x, y, outer_cm = _ANTENNA_X, _ANTENNA_Y, public_cm or distance_cm
    per_cm = min(_CLOSEST_ZOOM, _ROOM / (outer_cm + _ADULT_CM * _FIGURE_WIDTH / _FIGURE_HEIGHT))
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


def _figure_scale(per_cm: float) -> float:
    """Far away the adult stays large enough to see."""
    return max(_ADULT_CM * per_cm / _FIGURE_HEIGHT, _SMALLEST_FIGURE)


def _circle(radius: float) -> str:
    half = f"a{radius:.1f} {radius:.1f} 0 0 0"
    return f"M{_ANTENNA_X - radius:.1f} {_ANTENNA_Y}{half} {2 * radius:.1f} 0{half} {-2 * radius:.1f} 0"


def _arrow(start_x: float, end_x: float, y: float) -> str:
    return f"M{start_x:.1f} {y:.1f}H{end_x - 1:.1f}m-6-4l6 4-6 4"
