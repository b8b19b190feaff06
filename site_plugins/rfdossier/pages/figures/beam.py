"""The beam of a dish, with the length of each zone to keep out of."""

from collections.abc import Sequence

from rfdossier.pages.figures import svg
from rfdossier.pages.figures.svg import LINE_HEIGHT, MARGIN, WIDTH
from rfdossier.pages.figures.zones import ZONE_STYLES

_DISH_DEPTH = 8
_HALF_WIDTH = 14
_SPREAD = 16
_GAP = 8


def beam(zones: Sequence[tuple[str, float]], *, antenna_label: str, alt: str) -> str:
    """Draw one or two (label, length in cm) zones along the axis. Only the lengths are to scale."""
    zones = sorted(zones, key=lambda zone: -zone[1])
    start, axis = MARGIN + _DISH_DEPTH, MARGIN + _HALF_WIDTH + _SPREAD
    reach = WIDTH - MARGIN - start
    parts, entries = [], [(_dish(4, 0, 8), antenna_label)]
    for (text, length_cm), style in zip(zones, ZONE_STYLES, strict=False):
        share = length_cm / zones[0][1]
        end, half = start + share * reach, _HALF_WIDTH + share * _SPREAD
        corners = (start, axis - _HALF_WIDTH), (end, axis - half), (end, axis + half), (start, axis + _HALF_WIDTH)
        parts.append(f'<polygon class="zone" points="{" ".join(f"{x:.1f},{y:.1f}" for x, y in corners)}" {style}/>')
        entries.append((f'<rect x="-12" y="-6" width="24" height="12" {style}/>', text))
    parts.append(svg.line(start, axis, start + reach, axis, svg.stroke(svg.GREY, 1, "8 3 2 3")))
    parts.append(_dish(start, axis, _HALF_WIDTH))
    key, bottom = svg.key(entries, 2 * axis - MARGIN + LINE_HEIGHT / 2 + _GAP)
    return svg.drawing([*parts, key], bottom + MARGIN / 2, alt)


def _dish(x: float, y: float, half: float) -> str:
    return f'<path d="M{x} {y - half}q{-2 * _DISH_DEPTH} {half} 0 {2 * half}z" fill="{svg.INK}"/>'
