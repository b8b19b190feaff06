"""The zones to keep out of, drawn to scale round the antenna."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from rfdossier.pages.figures import svg
from rfdossier.pages.figures.svg import LINE_HEIGHT, MARGIN, WIDTH

_LARGEST_RADIUS = 95
_SMALLEST_RADIUS = 22
_SMALLEST_SILHOUETTE = 14
_LONGEST_SCALE_BAR = 120
_GAP = 8

# The outer zone, then the inner one.
ZONE_STYLES = (f'fill="#fdf0d5" {svg.stroke(svg.AMBER, 2)}', f'fill="#eeaaa4" {svg.stroke(svg.RED, 2, "5 3")}')


class _Silhouette(NamedTuple):
    """A familiar thing, drawn 100 high from the origin downwards and to the right."""

    height_cm: float
    width: float
    path: str


_PERSON = _Silhouette(
    170,
    30,
    "M15 0a7 7 0 0 1 0 14a7 7 0 0 1 0-14M8 16h14q7 0 7 8l1 30a2.5 2.5 0 0 1-5 0l-1.5-27h-1v70a3.2 3.2 0 0 1-6.4 0"
    "l-.6-40h-1l-.6 40a3.2 3.2 0 0 1-6.4 0v-70h-1l-1.5 27a2.5 2.5 0 0 1-5 0l1-30q0-8 7-8",
)
_HAND = _Silhouette(
    19,
    66,
    "M24 100q0-8-7-17l-16-26a5 5 0 0 1 8-6l10 13v-52a5 5 0 0 1 10 0v32h2v-39a5 5 0 0 1 10 0v39h2v-33a5 5 0 0 1 10 0v35"
    "h2v-21a4.5 4.5 0 0 1 9 0v43q0 14-6 23v9z",
)
_TREE = _Silhouette(2000, 56, "M28 0l15 28h-7l14 27h-9l15 28h-24v17h-8v-17h-24l15-28h-9l14-27h-7z")


def keep_out(
    zones: Sequence[tuple[str, float]], *, antenna_label: str, scale_label: Callable[[float], str], alt: str
) -> str:
    """Draw one or two (label, radius in cm) zones, a scale bar, and a person, hand or tree if one suits the scale."""
    zones = sorted(zones, key=lambda zone: -zone[1])
    outer_cm = zones[0][1]
    silhouette, per_cm = _choose_scale(outer_cm)
    radius = outer_cm * per_cm
    height = silhouette.height_cm * per_cm if silhouette else 0.0
    beside = _GAP + silhouette.width * height / 100 if silhouette else 0.0
    x, y = (WIDTH - beside) / 2, MARGIN + max(radius, height / 2)
    parts, entries = [], [(_antenna(0, 0), antenna_label)]
    for (text, radius_cm), style in zip(zones, ZONE_STYLES[: len(zones)], strict=True):
        parts.append(f'<circle class="zone" cx="{x:.1f}" cy="{y:.1f}" r="{radius_cm * per_cm:.2f}" {style}/>')
        entries.append((f'<circle r="7.5" {style}/>', text))
    parts.append(_antenna(x, y))
    if silhouette:
        place = f"translate({x + radius + _GAP:.1f} {y - height / 2:.1f}) scale({height / 100:.4f})"
        parts.append(f'<path class="silhouette" transform="{place}" fill="{svg.GREY}" d="{silhouette.path}"/>')

    top = 2 * y
    bar_cm = _round_down(_LONGEST_SCALE_BAR / per_cm)
    end = MARGIN + bar_cm * per_cm
    parts.append(svg.line(MARGIN, top + 9, end, top + 9, f'class="scale" {svg.stroke(svg.INK, 2)}'))
    parts += [svg.line(tick, top + 4, tick, top + 14, svg.stroke(svg.INK)) for tick in (MARGIN, end)]
    parts.append(svg.label(svg.wrap(scale_label(bar_cm), WIDTH - MARGIN - end - _GAP, 1), end + _GAP, top))
    key, bottom = svg.key(entries, top + LINE_HEIGHT + _GAP)
    return svg.drawing([*parts, key], bottom + MARGIN / 2, alt)


def _choose_scale(outer_cm: float) -> tuple[_Silhouette | None, float]:
    """Return the first silhouette that leaves both itself and the zone large enough to see, and the units per cm."""
    for silhouette in (_PERSON, _HAND, _TREE):
        per_cm = _LARGEST_RADIUS / max(outer_cm, silhouette.height_cm / 2)
        if outer_cm * per_cm >= _SMALLEST_RADIUS and silhouette.height_cm * per_cm >= _SMALLEST_SILHOUETTE:
            return silhouette, per_cm
    return None, _LARGEST_RADIUS / outer_cm


def _round_down(length: float) -> float:
    """Return the largest of 1, 2 or 5 times a power of ten that is no greater than the length."""
    decade = 10.0 ** math.floor(math.log10(length))
    return next((multiple * decade for multiple in (5, 2) if multiple * decade <= length), decade)


def _antenna(x: float, y: float) -> str:
    return f'<circle cx="{x:.1f}" cy="{y:.1f}" r="3"/>'
