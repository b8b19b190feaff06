"""Exposure against distance, on logarithmic axes."""

import math
from collections.abc import Sequence
from itertools import cycle
from typing import NamedTuple

from rfdossier.pages.figures import svg
from rfdossier.pages.figures.svg import LINE_HEIGHT, MARGIN, WIDTH

_PLOT_HEIGHT = 180
_LIMIT_STYLES = (svg.stroke(svg.RED, 2), svg.stroke(svg.AMBER, 2, "8 4"))
_SEPARATION_STYLE = svg.stroke(svg.INK, 2, "2 3")
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


class _Axis(NamedTuple):
    """A range of powers of ten."""

    low: float
    high: float

    def share(self, value: float) -> float:
        return (math.log10(value) - self.low) / (self.high - self.low)

    def ticks(self, most: int, decimal_mark: str) -> list[tuple[float, str]]:
        """Return round values with their labels: 1, 2 and 5 if they fit, else decades or every few decades."""
        exponents = range(math.floor(self.low), math.ceil(self.high) + 1)
        ticks = [(m, e) for e in exponents for m in (1, 2, 5) if self.low <= e + math.log10(m) <= self.high]
        if len(ticks) > most:
            decades = [exponent for multiple, exponent in ticks if multiple == 1]
            step = math.ceil(len(decades) / most)
            ticks = [(1, exponent) for exponent in decades if (exponent - 2) % step == 0]
        return [(m * 10.0**e, _tick_label(m, e).replace(".", decimal_mark)) for m, e in ticks]


def exposure_curve(
    points: Sequence[tuple[float, float]],
    limits: Sequence[tuple[str, float]],
    separation: tuple[str, float],
    *,
    x_label: str,
    y_label: str,
    alt: str,
    decimal_mark: str = ".",
) -> str:
    """Plot (distance, percent of the public limit), with each limit and the separation as a labelled line.

    Points that logarithmic axes cannot show, being zero or infinite, are left out.
    """
    points = sorted(point for point in points if 0 < point[0] < math.inf and 0 < point[1] < math.inf)
    separation_label, separation_at = separation
    across = _axis([separation_at, *(distance for distance, _ in points)], padding=0.02)
    up = _axis([percent for _, percent in (*points, *limits)], padding=0.06)
    y_ticks = up.ticks(8, decimal_mark)
    y_title = svg.wrap(y_label, WIDTH - 2 * MARGIN, 2)
    x_title = svg.wrap(x_label, WIDTH - 2 * MARGIN, 2)
    left, right = MARGIN + 6 + max(svg.text_width(text) for _, text in y_ticks), WIDTH - MARGIN
    top = MARGIN + len(y_title) * LINE_HEIGHT + 9
    bottom = top + _PLOT_HEIGHT

    def x(distance: float) -> float:
        return left + across.share(distance) * (right - left)

    def y(percent: float) -> float:
        return bottom - up.share(percent) * _PLOT_HEIGHT

    parts = [svg.label(y_title, MARGIN, MARGIN)]
    grid = f"M{left:.1f} {top}H{right}V{bottom}H{left:.1f}Z"
    for percent, text in y_ticks:
        grid += f"M{left:.1f} {y(percent):.1f}H{right}"
        parts.append(svg.label([text], left - 5, y(percent) - LINE_HEIGHT / 2, "end", svg.GREY))
    taken = 0.0
    for distance, text in across.ticks(7, decimal_mark):
        grid += f"M{x(distance):.1f} {top}V{bottom + 4}"
        half = svg.text_width(text) / 2
        if taken + half <= x(distance) <= WIDTH - half:
            parts.append(svg.label([text], x(distance), bottom + 8, "middle", svg.GREY))
            taken = x(distance) + half + 5
    parts.append(f'<path d="{grid}" fill="none" {svg.stroke(svg.FAINT)}/>')
    parts.append(svg.label(x_title, svg.centre_within((left + right) / 2, x_title), bottom + 27, "middle"))

    entries = []
    for (text, percent), style in zip(limits, cycle(_LIMIT_STYLES)):
        parts.append(svg.line(left, y(percent), right, y(percent), f'class="limit" {style}'))
        entries.append((svg.line(-14, 0, 14, 0, style), text))
    parts.append(svg.line(x(separation_at), top, x(separation_at), bottom, f'class="separation" {_SEPARATION_STYLE}'))
    entries.append((svg.line(0, -8, 0, 9, _SEPARATION_STYLE), separation_label))
    curve = " ".join(f"{x(distance):.1f},{y(percent):.1f}" for distance, percent in points)
    parts.append(f'<polyline points="{curve}" fill="none" stroke-linejoin="round" {svg.stroke(svg.BLUE, 3)}/>')
    key, end = svg.key(entries, bottom + 35 + len(x_title) * LINE_HEIGHT)
    return svg.drawing([*parts, key], end + MARGIN / 2, alt)


def _axis(values: Sequence[float], *, padding: float) -> _Axis:
    """Span the values, and at least one decade, with a share of that to spare at each end."""
    low, high = math.log10(min(values)), math.log10(max(values))
    spare = max(1 - (high - low), 0) / 2 + padding * max(high - low, 1)
    return _Axis(low - spare, high + spare)


def _tick_label(multiple: int, exponent: int) -> str:
    if -3 <= exponent <= 5:
        return f"{multiple * 10.0**exponent:,.{max(-exponent, 0)}f}".replace(",", "\xa0")
    return ("" if multiple == 1 else f"{multiple}×") + "10" + str(exponent).translate(_SUPERSCRIPTS)
