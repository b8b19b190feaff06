"""The shapes of names, prose and dates."""

from collections.abc import Callable

from rfexposure.parse.dates import parse_date
from rfexposure.parse.shapes import Items, Scalar
from rfexposure.parse.text import parse_line, parse_name, parse_prose

MAX_ITEMS = 1000


def text_shape(parse: Callable[[str], object]) -> Scalar:
    """Return the shape of text, which YAML editors may see as a number or a flag."""
    return Scalar(parse, unquoted=("number", "boolean", "null"))


NAME = Scalar(parse_name, unquoted=("number", "boolean"))
LINE = text_shape(parse_line)
PROSE = text_shape(parse_prose)
DATE = Scalar(parse_date, "2025-03-14", ("integer", "null"))
PARAGRAPHS = Items(PROSE, MAX_ITEMS, short=PROSE)
