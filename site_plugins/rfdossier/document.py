"""The document model that pages compose and writers render.

Every string here is plain text. Only the writers escape, and only `Html` and `Figure.svg` hold markup.
"""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from rfexposure.particulars import Signatory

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
    """A section heading of level 2 to 4; the document's title is level 1.

    Print numbers levels 2 and 3. It letters an `annex`, of level 2, and the headings under it: "Annex A", "A.1".
    """

    level: int
    text: str
    annex: bool = False


class Paragraph(NamedTuple):
    """Running text, or small print."""

    text: Text
    small: bool = False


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

    A row with only a `Strong` first cell is a subheading. In a `totals` row, the first cell spreads over the empty ones
    after it. `notes` are small print below. Print numbers the tables that have a caption, from 1, repeats caption and
    header on every page, and keeps all the columns on one.
    """

    header: Sequence[Text]
    rows: Sequence[Sequence[Text]]
    numeric: frozenset[int] = frozenset()
    marked: frozenset[int] = frozenset()
    caption: str = ""
    totals: frozenset[int] = frozenset()
    notes: Sequence[Text] = ()


class Figure(NamedTuple):
    """A drawing. On the web it is the file `name` beside the page."""

    name: str
    svg: str
    alt: str
    caption: str


class Signatures(NamedTuple):
    """A block (name, title, signature, date) for each signatory. A role alone gives a blank one. Print only."""

    signatories: Sequence[Signatory | str]


class PageBreak(NamedTuple):
    """Starts a new page. Print only."""


class SearchEnd(NamedTuple):
    """Site search indexes the page up to here. Web only."""


class Html(NamedTuple):
    """Markup made by `writers`, such as the calculator. Web only."""

    markup: str


class Folded(NamedTuple):
    """Blocks that stay closed until the reader opens them. Web only."""

    summary: str
    blocks: "Sequence[Block]"


WebOnly = SearchEnd | Html | Folded
Block = Heading | Paragraph | Bullets | Note | Facts | Table | Figure | Signatures | PageBreak | WebOnly


class Logo(NamedTuple):
    """A user's image."""

    content: bytes
    format: Literal["png", "jpg", "svg"]


class Stationery(NamedTuple):
    """What a house style puts on every page, and the signatories' images by their `signature`."""

    letterhead: Logo | None = None
    accreditation_mark: Logo | None = None
    header: str = ""
    footer: str = ""
    form: str = ""
    signatures: tuple[tuple[str, Logo], ...] = ()


class Cover(NamedTuple):
    """What only print has: the first page, and the lines that identify every page. The date is ISO 8601, or empty.

    `blocks` follow the facts on the cover. `preface` is a sheet before it, outside the page numbers. Headings in both
    are not numbered, and neither are tables. `watermark` lies across every page.
    """

    subtitle: str
    facts: Sequence[tuple[str, Text]]
    header: str
    footer: str
    date: str = ""
    logo: Logo | None = None
    watermark: str = ""
    blocks: Sequence[Block] = ()
    preface: Sequence[Block] = ()
    stationery: Stationery = Stationery()


class Document(NamedTuple):
    """One page of the site, or one exhibit."""

    title: str
    blocks: Sequence[Block]
    language: str = "en"
