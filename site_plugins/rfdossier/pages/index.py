"""The page that lists every device."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from rfdossier.document import Badge, Block, Bullets, Document, Heading, Html, Link, Paragraph, Span, Table, Text
from rfdossier.pages.notice import distance_text
from rfdossier.pages.wording import BUILT_IN, Wording, words_in
from rfdossier.pages.words import joined, verdict_badge
from rfdossier.writers.escaping import escape_html
from rfexposure import Assessment
from rfexposure.calculator import Words
from rfexposure.rules import VERDICTS, Verdict

_FILTERED_FROM = 11


class Listing(NamedTuple):
    """All that the index and the navigation say of a device, as plain data.

    `identifiers` pair a key of the device file with its value, `manuals` a language with its page, and `downloads` a
    title with its path. Only a device whose dossier is published has a verdict and a distance, and it has no downloads.
    """

    id: str
    name: str
    identifiers: Sequence[tuple[str, str]]
    verdict: Verdict | None
    distance: str
    manuals: Sequence[tuple[str, str]]
    downloads: Sequence[tuple[str, str]]
    draft: bool


def listing_of(
    assessment: Assessment,
    manuals: Sequence[tuple[str, str]],
    downloads: Sequence[tuple[str, str]] = (),
    *,
    dossier: bool = True,
    wording: Wording = BUILT_IN,
) -> Listing:
    """Sum a device up. Without its dossier, say no more than its manual does."""
    device = assessment.device
    hvin = device.hvin if dossier and device.hvin != device.model else ""
    known = (("model", device.model), ("fcc_id", device.fcc_id), ("ic", device.ic), ("hvin", hvin))
    identifiers = [(key, value) for key, value in known if value]
    if not dossier:
        return Listing(device.id, device.name, identifiers, None, "", manuals, downloads, device.draft)
    distance = distance_text(assessment, "public", "en", wording)
    if not distance and (for_workers := distance_text(assessment, "occupational", "en", wording)):
        distance = f"Workers only: {for_workers}"
    distance = distance or "None stated"
    return Listing(device.id, device.name, identifiers, assessment.verdict, distance, manuals, (), device.draft)


def by_name(listings: Iterable[Listing]) -> list[Listing]:
    """Sort as a reader would: without regard to case or accents, and with 9 before 10."""

    def key(listing: Listing) -> str:
        letters = (each for each in unicodedata.normalize("NFKD", listing.name) if not unicodedata.combining(each))
        return re.sub(r"\d+", lambda digits: digits[0].zfill(20), "".join(letters).casefold())

    return sorted(listings, key=key)


def index_page(listings: Sequence[Listing], tools: Sequence[Link], language: str, wording: Wording) -> Document:
    """List the devices, then the section's other pages.

    A list of manuals is for their readers, in their `language`. One with dossiers is in English, as those are.
    """
    verdicts = [listing.verdict for listing in listings if listing.verdict]
    words = words_in("en" if verdicts or not listings else language, wording)
    blocks: list[Block] = [Paragraph(_overview(len(listings), verdicts))] if verdicts else []
    if len(listings) >= _FILTERED_FROM:
        label, count = words("page.filter"), words("page.filtered", shown="{shown}", all="{all}")
        blocks.append(
            Html(f'<rf-filter data-label="{escape_html(label)}" data-count="{escape_html(count)}"></rf-filter>')
        )
    blocks.append(
        _table(listings, words, language, wording) if listings else Paragraph("No device has been published yet.")
    )
    if tools:
        blocks += (*[Heading(2, "Tools and reference")] * bool(verdicts), Bullets(tools))
    return Document(words("page.section"), blocks, words.language)


def _overview(devices: int, verdicts: Iterable[Verdict]) -> str:
    counts = Counter(verdicts)
    tally = ", ".join(f"{counts[each]:,} {verdict_badge(each).text.lower()}" for each in VERDICTS if counts[each])
    return (
        f"{devices:,} device{'s' * (devices > 1)}: {tally}. A device's name leads to its dossier. "
        "The distance is the one that its manual states."
    )


def _table(listings: Sequence[Listing], words: Words, language: str, wording: Wording) -> Table:
    """A column with nothing in it is left out."""

    def manuals(listing: Listing) -> Text:
        return joined(
            Link(words_in(each, wording)("language.name"), f"{listing.id}/{page}") for each, page in listing.manuals
        )

    columns: list[tuple[str, list[Text]]] = [
        (words("page.device"), [_name(each, language) for each in listings]),
        ("Verdict", [verdict_badge(each.verdict) if each.verdict else "" for each in listings]),
        ("Public distance", [each.distance for each in listings]),
        (words("page.manual"), list(map(manuals, listings))),
        ("Files", [joined(Link(*download) for download in each.downloads) for each in listings]),
        (words("page.identifiers"), [_identifiers(each, words) for each in listings]),
    ]
    header, cells = zip(*(column for column in columns if any(column[1])), strict=True)
    return Table(header, list(zip(*cells, strict=True)))


def _name(listing: Listing, language: str) -> Text:
    manuals = dict(listing.manuals)
    page = "index.md" if listing.verdict else manuals.get(language) or next(iter(manuals.values()), "")
    name: list[Span] = [Link(listing.name, f"{listing.id}/{page}") if page else listing.name]
    return [*name, " ", Badge("Draft", "info")] if listing.draft else name


def _identifiers(listing: Listing, words: Words) -> str:
    labelled = (
        f"HVIN: {value}" if key == "hvin" else words(f"page.{key}", value=value) for key, value in listing.identifiers
    )
    return ", ".join(text.replace(" ", "\xa0", 1) for text in labelled)
