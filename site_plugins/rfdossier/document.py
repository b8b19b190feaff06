"""The document model that pages compose and writers render.

Every string here is plain text. Only the writers escape, and only `Html` and `Figure.svg` hold markup.
"""

from collections.abc import Sequence
from typing import Literal, NamedTuple

Tone = Literal["pass", "warn", "fail", "info"]


class Strong(NamedTuple):
    """Emphasised text."""

    text: str


class Link(NamedTuple):
    """A link to a file relative to this page, or to an `https` address. A PDF keeps only the text of the first kind."""

    text: str
    target: str


class Formula(NamedTuple):
    """A line of arithmetic, in which `P_avg` has a subscript. It never holds a user's text."""

    text: str


class Badge(NamedTuple):
    """A short verdict, coloured by its tone."""

    text: str
    tone: Tone


Span = str | Strong | Link | Formula | Badge
Text = Span | list[Span]


class Heading(NamedTuple):
    """A section heading of level 2 to 4; the document's title is level 1."""

    level: int
    text: str


class Paragraph(NamedTuple):
    """Running text."""

    text: Text


class Bullets(NamedTuple):
    """An unordered list."""

    items: Sequence[Text]


class Note(NamedTuple):
    """A paragraph set apart from the text around it."""

    text: Text
    tone: Tone = "info"


class Facts(NamedTuple):
    """Labels with their values, as a two-column table."""

    rows: Sequence[tuple[str, Text]]


class Table(NamedTuple):
    """A table. `numeric` columns are right-aligned, and `marked` rows stand out without relying on colour.

    A row with only a `Strong` first cell is a subheading. In print, a `Strong` paragraph just before the table repeats
    with its header on every page.
    """

    header: Sequence[Text]
    rows: Sequence[Sequence[Text]]
    numeric: frozenset[int] = frozenset()
    marked: frozenset[int] = frozenset()


class Figure(NamedTuple):
    """A drawing. On the web it is the file `name` beside the page."""

    name: str
    svg: str
    alt: str
    caption: str


class Signatures(NamedTuple):
    """One blank block (name, title, signature, date) for each role. Print only."""

    roles: Sequence[str]


class PageBreak(NamedTuple):
    """Starts a new page. Print only."""


class SearchEnd(NamedTuple):
    """Site search indexes the page up to here. Web only."""


class Html(NamedTuple):
    """Markup made by `writers`, such as the calculator. Web only."""

    markup: str


Block = Heading | Paragraph | Bullets | Note | Facts | Table | Figure | Signatures | PageBreak | SearchEnd | Html


class Logo(NamedTuple):
    """An image for the cover."""

    content: bytes
    format: Literal["png", "jpg", "svg"]


class Cover(NamedTuple):
    """What only a PDF has: its first page, running header and footer. The date is ISO 8601, or empty."""

    subtitle: str
    facts: Sequence[tuple[str, Text]]
    header: str
    footer: str
    date: str = ""
    logo: Logo | None = None
    watermark: str = ""


class Document(NamedTuple):
    """One page of the site, or one PDF."""

    title: str
    blocks: Sequence[Block]
    language: str = "en"
