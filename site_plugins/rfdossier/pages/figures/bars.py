"""Each radio's share of the limit, and their total."""

from collections.abc import Sequence

from rfdossier.pages.figures import svg
from rfdossier.pages.figures.svg import LINE_HEIGHT, MARGIN, WIDTH

_WIDEST_VALUE = 100
_GAP = 7
_BAR_HEIGHT = 12
_MOST_ROOMY_ROWS = 16  # Beyond this each radio gets one line, so that the figure still fits a printed page.


def shares(bars: Sequence[tuple[str, float, str]], total: tuple[str, float, str], *, limit_label: str, alt: str) -> str:
    """Draw (name, fraction of the limit, text to print) for each radio and for the total, against the limit."""
    rows = [*bars, total]
    widest_name, name_lines, spacing = (125, 3, 7) if len(bars) <= _MOST_ROOMY_ROWS else (160, 1, 0)
    name_room = min(widest_name, max(svg.text_width(name) for name, _, _ in rows))
    value_room = min(_WIDEST_VALUE, max(svg.text_width(value) for _, _, value in rows))
    left, right = MARGIN + name_room + _GAP, WIDTH - MARGIN - value_room - _GAP
    limit_width = (right - left) / max(1.05, *(fraction for _, fraction, _ in rows))

    title = svg.wrap(limit_label, WIDTH - 2 * MARGIN, 2)
    parts = [svg.label(title, svg.centre_within(left + limit_width, title), MARGIN, "middle", svg.RED)]
    limit_top = MARGIN + len(title) * LINE_HEIGHT + 2
    top = limit_top + 6.0
    for index, (name, fraction, value) in enumerate(rows):
        is_total = index == len(bars)
        if is_total:
            parts.append(svg.line(MARGIN, top + 1, WIDTH - MARGIN, top + 1, svg.stroke(svg.GREY)))
            top += 8
        names, values = svg.wrap(name, name_room, 3 if is_total else name_lines), svg.wrap(value, value_room, 4)
        height = max(len(names), len(values)) * LINE_HEIGHT
        bar = f'x="{left:.1f}" y="{top + (height - _BAR_HEIGHT) / 2:.1f}" height="{_BAR_HEIGHT}"'
        colour = svg.RED if fraction > 1 else svg.INK if is_total else svg.BLUE
        length = max(fraction * limit_width, 1)  # A tiny share still shows.
        parts += [
            svg.label(names, MARGIN, top + (height - len(names) * LINE_HEIGHT) / 2),
            f'<rect {bar} width="{limit_width:.1f}" fill="{svg.FAINT}"/>',
            f'<rect class="share" {bar} width="{length:.1f}" fill="{colour}"/>',
            svg.label(values, WIDTH - MARGIN, top + (height - len(values) * LINE_HEIGHT) / 2, "end"),
        ]
        top += height + spacing
    limit = (left + limit_width, limit_top, left + limit_width, top)
    parts.append(svg.line(*limit, svg.stroke("#fff", 3.5)))  # Keeps the limit visible where a bar crosses it.
    parts.append(svg.line(*limit, f'class="limit" {svg.stroke(svg.RED, 1.5)}'))
    return svg.drawing(parts, top + MARGIN, alt)
