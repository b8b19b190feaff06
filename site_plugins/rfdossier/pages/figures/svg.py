"""What the figures share: a narrow canvas with large type, labels that fit, and a key.

A figure brings its own white ground, because an image cannot see the page's theme. Lines differ in their dashes as
well as their colour, for greyscale print.
"""

from collections.abc import Sequence

from rfdossier.writers.escaping import escape_html
from rfdossier.writers.text import fitting_length, printable, shorten, width_em

WIDTH = 360
MARGIN = 10
FONT_SIZE = 14
LINE_HEIGHT = 17

INK = "#1c2430"
GREY = "#5c6675"
FAINT = "#d9dee5"
BLUE = "#1a5a9c"
RED = "#b3261e"
AMBER = "#8a5a00"

_DISPLAY_SCALE = 1.2
_KEY_INDENT = 36


def drawing(parts: Sequence[str], height: float, alt: str) -> str:
    """Wrap elements as a whole SVG file."""
    height = round(height)
    description = escape_html(alt)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {height}" width="{WIDTH * _DISPLAY_SCALE:.0f}" '
        f'height="{height * _DISPLAY_SCALE:.0f}" role="img" font-size="{FONT_SIZE}" fill="{INK}" '
        'font-family="Arial,Helvetica,Liberation Sans,Roboto,sans-serif">\n'
        f"<title>{description}</title><desc>{description}</desc>\n"
        f'<rect width="{WIDTH}" height="{height}" fill="#fff"/>\n' + "\n".join(parts) + "\n</svg>\n"
    )


def stroke(colour: str, width: float = 1, dashes: str = "") -> str:
    """Return the attributes of a line."""
    return f'stroke="{colour}" stroke-width="{width}"' + (f' stroke-dasharray="{dashes}"' if dashes else "")


def line(x1: float, y1: float, x2: float, y2: float, style: str) -> str:
    """Draw a straight line."""
    return f'<line x1="{x1:.1f}" y1="{y1:.1f}" x2="{x2:.1f}" y2="{y2:.1f}" {style}/>'


def text_width(text: str) -> float:
    """Estimate the room that a label needs."""
    return width_em(printable(text)) * FONT_SIZE


def wrap(text: str, room: float, most_lines: int) -> list[str]:
    """Break a label into lines, at spaces where it can, and shorten the last if there would be too many."""
    text, room_em = printable(text).strip(), room / FONT_SIZE
    lines: list[str] = []
    while len(lines) < most_lines - 1 and (length := fitting_length(text, room_em)) < len(text):
        space = text.rfind(" ", 0, length + 1)
        end = space if space > 0 else length
        lines.append(text[:end])
        text = text[end:].lstrip()
    return [*lines, shorten(text, room_em)]


def label(lines: Sequence[str], x: float, top: float, anchor: str = "start", fill: str = INK) -> str:
    """Set lines of text downwards from `top`, each taking `LINE_HEIGHT`."""
    style = ("" if anchor == "start" else f' text-anchor="{anchor}"') + ("" if fill == INK else f' fill="{fill}"')
    return "".join(
        f'<text x="{x:.1f}" y="{top + FONT_SIZE - 1 + row * LINE_HEIGHT:.1f}"{style}>{escape_html(text)}</text>'
        for row, text in enumerate(lines)
    )


def centre_within(x: float, lines: Sequence[str]) -> float:
    """Move the centre of a label just enough to keep it on the canvas."""
    half = max(map(text_width, lines)) / 2
    return min(max(x, MARGIN + half), WIDTH - MARGIN - half)


def key(entries: Sequence[tuple[str, str]], top: float) -> tuple[str, float]:
    """List symbols with their labels, where no value can make them collide. Return the list and where it ends.

    A symbol is drawn about its own origin, at most 28 wide and 16 high.
    """
    parts = []
    for symbol, text in entries:
        lines = wrap(text, WIDTH - 2 * MARGIN - _KEY_INDENT, 5)
        parts.append(f'<g transform="translate({MARGIN + 14} {top + LINE_HEIGHT / 2:.1f})">{symbol}</g>')
        parts.append(label(lines, MARGIN + _KEY_INDENT, top))
        top += len(lines) * LINE_HEIGHT + 4
    return "".join(parts), top
