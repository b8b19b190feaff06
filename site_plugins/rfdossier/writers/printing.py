"""What an exhibit's PDF and DOCX have in common: their words, their measures, and how their blocks follow on."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, count, groupby, pairwise
from operator import itemgetter
from typing import NamedTuple

from rfdossier.document import (
    Block,
    Bullets,
    Facts,
    Figure,
    Heading,
    Note,
    Paragraph,
    Signatures,
    Stationery,
    Strong,
    Table,
    Text,
    Tone,
    WebOnly,
)
from rfdossier.writers.extents import extent
from rfdossier.writers.grids import MOST_LINES_KEPT_TOGETHER, RowKind, fit_table
from rfexposure.particulars import Paper, Signatory

PAPERS_PT: dict[Paper, tuple[float, float]] = {"letter": (612.0, 792.0), "a4": (595.28, 841.89)}
MARGIN_PT = 50.0
# The width and height within which each picture is drawn.
LOGO_BOX_PT = (220.0, 60.0)
MARK_BOX_PT = (110.0, 42.0)
SIGNATURE_BOX_PT = (130.0, 30.0)
FIGURE_BOX_PT = (230.0, 460.0)

SIZES_PT = {"title": 22.0, "subtitle": 13.0, "heading": 12.0, "body": 10.0, "caption": 9.0, "small": 8.0}
COLOURS = {"accent": "174A7C", "muted": "464646", "line": "AFAFAF"}
# Each tone's ink and wash
TONES: dict[Tone, tuple[str, str]] = {
    "info": ("174A7C", "E8F1FA"),
    "pass": ("14592B", "E2F4E7"),
    "warn": ("6B4400", "FDF1D3"),
    "fail": ("951B1B", "FDE7E7"),
}
FILLS: dict[RowKind, str] = {"header": "E8E8E8", "subheading": "F6F6F6", "marked": "E8F1FA", "total": "F6F6F6"}

_BANNER_HEIGHT_PT = 52.0
_LINE_EM = 50.0
_MOST_SIGNATURES_ABREAST = 3
_LONGEST_MARGIN_TEXT_IN_FULL_SIZE = 400


class Words(NamedTuple):
    """The words that a writer adds."""

    contents: str = "Contents"
    page: str = "Page"
    of: str = "of"
    table: str = "Table"
    figure: str = "Figure"
    annex: str = "Annex"
    name: str = "Name"
    title: str = "Title"
    signature: str = "Signature"
    date: str = "Date"


_FRENCH = Words("Sommaire", "Page", "sur", "Tableau", "Figure", "Annexe", "Nom", "Titre", "Signature", "Date")


class Printed(NamedTuple):
    """A block. A table or figure with a caption has a `number`. One that `keeps` shares a page with the next."""

    block: Block
    number: int | None
    keeps: bool


def words_in(language: str) -> Words:
    """Return the words in French or, for any other language, in English."""
    return _FRENCH if language == "fr" else Words()


def printed(blocks: Sequence[Block], *, numbered: bool) -> Iterator[Printed]:
    """Yield the blocks that go on paper."""
    counters: dict[type, Iterator[int]] = {Table: count(1), Figure: count(1)}
    kept = [block for block in blocks if not isinstance(block, WebOnly) and not _is_empty(block)]
    signed = set(_before_signatures(kept))
    for at, (block, following) in enumerate(pairwise([*kept, None])):
        if block is not None:
            captioned = numbered and isinstance(block, Table | Figure) and block.caption
            number = next(counters[type(block)]) if captioned else None
            yield Printed(block, number, at in signed or _introduces(block, following))


def stretches(items: Iterable[Printed], room_pt: float, widening: float = 1.0) -> list[tuple[bool, list[Printed]]]:
    """Group blocks by whether their page lies sideways, as it does for too wide a table and what introduces it."""
    flagged: list[tuple[bool, Printed]] = []
    sideways = False
    for item in reversed(list(items)):
        if isinstance(item.block, Table) or not item.keeps:
            sideways = isinstance(item.block, Table) and fit_table(item.block, room_pt, widening).cramped
        flagged.append((sideways, item))
    return [(key, [item for _, item in group]) for key, group in groupby(reversed(flagged), itemgetter(0))]


def signature_rows(signatures: Signatures) -> tuple[list[list[Signatory]], int]:
    """Return the signatories in rows, and how many columns those have."""
    people = [Signatory(one) if isinstance(one, str) else one for one in signatures.signatories]
    columns = _MOST_SIGNATURES_ABREAST if len(people) not in (1, 2, 4) else 2
    return [people[start : start + columns] for start in range(0, len(people), columns)], columns


def letterhead_box_pt(stationery: Stationery, room_pt: float) -> tuple[float, float]:
    """Return the room for a letterhead. One that has the head of the page to itself may be a banner across it."""
    if stationery.header:
        return 0.4 * room_pt, MARK_BOX_PT[1]
    return room_pt - (1.15 * MARK_BOX_PT[0] if stationery.accreditation_mark else 0), _BANNER_HEIGHT_PT


def margin_size_pt(text: str) -> float:
    """Return the size of a house style's header or footer, which is small print if it is long."""
    return 7.5 if len(text) <= _LONGEST_MARGIN_TEXT_IN_FULL_SIZE else 6.0


def _is_empty(block: Block) -> bool:
    return isinstance(block, Facts | Bullets | Signatures) and not block[0]


def _before_signatures(blocks: Sequence[Block]) -> Iterator[int]:
    """Yield the places of what goes on a page with signatures: the section that they close, or the end of a long one.

    A page of signatures alone could be put behind any report.
    """
    for end in (at for at, block in enumerate(blocks) if isinstance(block, Signatures)):
        start = max((at for at in range(end - 1) if isinstance(blocks[at], Heading)), default=0)
        lines = accumulate(_lines(block) for block in reversed(blocks[start:end]))
        yield from (end - back for back, height in enumerate(lines, 1) if height <= MOST_LINES_KEPT_TOGETHER)


def _lines(block: Block) -> float:
    """Estimate a block's height. What is not text counts as too tall to be kept with anything."""
    texts: Sequence[Text]
    match block:
        case Heading() | Paragraph() | Note():
            texts = [block.text]
        case Bullets(items):
            texts = items
        case Table():
            return sum(1 + sum(extent(cell).line_em for cell in row) // _LINE_EM for row in (block.header, *block.rows))
        case _:
            return math.inf
    return sum(1 + extent(text).line_em // _LINE_EM for text in texts)


def _introduces(block: Block, following: Block | None) -> bool:
    if isinstance(block, Note):
        return isinstance(following, Paragraph | Note) and _lines(block) <= MOST_LINES_KEPT_TOGETHER
    if not isinstance(block, Paragraph):
        return isinstance(block, Heading)
    first = block.text[0] if isinstance(block.text, list) and block.text else block.text
    is_title = isinstance(first, Strong) and not isinstance(following, Heading)
    is_short = _lines(block) <= MOST_LINES_KEPT_TOGETHER
    return is_short and (is_title or isinstance(following, Table | Facts | Bullets | Figure | Signatures))
