"""The page that lists every device."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from rfdossier.document import Badge, Block, Bullets, Document, Heading, Html, Link, Paragraph, Span, Table, Text
from rfdossier.pages.notice import distance_text
from rfdossier.pages.wording import words_in
from rfdossier.pages.words import verdict_badge
from rfexposure import Assessment
from rfexposure.rules import VERDICTS, Verdict

TITLE = "RF exposure"

_FILTERED_FROM = 11


class Listing(NamedTuple):
    """All that the index and the navigation say of a device, as plain data. `manuals` pairs languages with pages."""

    id: str
    name: str
    identifiers: Sequence[tuple[str, str]]
    verdict: Verdict
    distance: str
    manuals: Sequence[tuple[str, str]]
    draft: bool


def listing_of(assessment: Assessment, manuals: Sequence[tuple[str, str]]) -> Listing:
    """Sum a device up."""
    device = assessment.device
    hvin = "" if device.hvin == device.model else device.hvin
    known = (("Model", device.model), ("FCC ID", device.fcc_id), ("IC", device.ic), ("HVIN", hvin))
    identifiers = [(label, value) for label, value in known if value]
    distance = distance_text(assessment, "public", "en")
    if not distance and (for_workers := distance_text(assessment, "occupational", "en")):
        distance = f"Workers only: {for_workers}"
    return Listing(
        device.id, device.name, identifiers, assessment.verdict, distance or "None stated", manuals, device.draft
    )


def by_name(listings: Iterable[Listing]) -> list[Listing]:
    """Sort as a reader would: without regard to case or accents, and with 9 before 10."""

    def key(listing: Listing) -> str:
        letters = (each for each in unicodedata.normalize("NFKD", listing.name) if not unicodedata.combining(each))
        return re.sub(r"\d+", lambda digits: digits[0].zfill(20), "".join(letters).casefold())

    return sorted(listings, key=key)


def index_page(listings: Sequence[Listing], others: Mapping[str, str]) -> Document:
    """List the devices, then the section's other pages, which are given as paths and titles."""
    blocks: list[Block] = [Paragraph(_overview(listings))]
    if len(listings) >= _FILTERED_FROM:
        blocks.append(Html("<rf-filter></rf-filter>"))
    if listings:
        header = ("Device", "Verdict", "Public distance", "Manual", "Identifiers")
        blocks.append(Table(header, [_row(listing) for listing in listings]))
    blocks += [Heading(2, "Tools and reference"), Bullets([Link(title, path) for path, title in others.items()])]
    return Document(TITLE, blocks)


def _overview(listings: Sequence[Listing]) -> str:
    if not listings:
        return "No device has been published yet."
    counts = Counter(listing.verdict for listing in listings)
    verdicts = ", ".join(
        f"{counts[verdict]:,} {verdict_badge(verdict).text.lower()}" for verdict in VERDICTS if counts[verdict]
    )
    return (
        f"{len(listings):,} device{'s' * (len(listings) > 1)}: {verdicts}. A device's name leads to its dossier. "
        "The distance is the one that its manual states."
    )


def _row(listing: Listing) -> list[Text]:
    name: list[Span] = [Link(listing.name, f"{listing.id}/index.md")]
    if listing.draft:
        name += [" ", Badge("Draft", "info")]
    manuals: list[Span] = []
    for language, page in listing.manuals:
        manuals += [", ", Link(words_in(language)("language.name"), f"{listing.id}/{page}")]
    identifiers = ", ".join(f"{label}\xa0{value}" for label, value in listing.identifiers)
    return [name, verdict_badge(listing.verdict), listing.distance, manuals[1:], identifiers]
