"""The limits and formulas in use, each once, and with no word of where we read them."""

import re
from collections.abc import Collection, Iterator, Sequence

from rfdossier.document import Block, Formula, Heading, Paragraph, Table
from rfdossier.pages.claim import Claim, provisions_of, public_readings
from rfdossier.pages.sections.distances import shown_distances
from rfdossier.pages.sections.margins import allowance_checks
from rfdossier.pages.sections.provisions import statement
from rfdossier.pages.words import DASH
from rfexposure.rules import Grid
from rfexposure.working import Listing, Provision


def limits_and_method(claim: Claim) -> Iterator[Block]:
    """Yield the section. Of a table, only the rows and columns that are read are printed."""
    used, public = claim.provisions(), public_readings(claim)
    gains = allowance_checks(claim.result).values() if claim.device.states_gains else ()
    for provision, rows in provisions_of([*shown_distances(claim), *(public.checks if public else ()), *gains]).items():
        used.setdefault(provision, set()).update(rows)
    used = {provision: rows for provision, rows in used.items() if provision not in claim.result.practices}
    if not used:
        return
    yield Heading(2, "Limits and method")
    yield Paragraph(" ".join(_approach(claim)))
    sums = {total.rule.provision for total in claim.sums}
    for provision, rows in sorted(used.items(), key=lambda item: (item[0] in sums, bool(item[1]))):
        listing = provision.listing()
        if provision.statement or not (listing and rows):
            yield Paragraph(statement(provision))
        if listing and rows:
            yield _table(claim, provision, listing, rows)


def _approach(claim: Claim) -> Iterator[str]:
    if any(check.source.powers and not check.reading for check in claim.checks):
        yield (
            "Each calculated mode is taken with each of its antennas, at its maximum tune-up power, which includes "
            "tolerance, and at the worst frequency of its band."
        )
    if any(check.field for check in claim.checks):
        space = "free space" if claim.device.reflection == "none" else f"{claim.device.reflection} reflection"
        yield f"The calculation assumes {space}, and a person in the main beam of every antenna at once."
    yield "A value equal to its limit passes."


def _table(claim: Claim, provision: Provision, listing: Listing, rows: Collection[int]) -> Table:
    columns = [
        each
        for each in _columns(claim, provision, listing.header)
        if any(listing.rows[row][each] != DASH for row in rows)
    ]
    cells = [[listing.rows[row][column].rstrip("†") for column in columns] for row in sorted(rows)]
    header = [listing.header[column] for column in columns]
    if isinstance(provision, Grid):
        header[1:] = (f"Limit at {title.removesuffix(' mm')} mm (mW)" for title in header[1:])
    formulas = any(re.search(r"\bf\b", cell) for row in cells for cell in row)
    return Table(
        [Formula(title) if "_" in title else title for title in header],
        cells,
        caption=f"{provision.title} ({provision.clause})",
        notes=["In this table, f is the frequency in MHz."] * formulas,
    )


def _columns(claim: Claim, provision: Provision, header: Sequence[str]) -> list[int]:
    if isinstance(provision, Grid):
        checks = (check for check in claim.checks if check.method.provision is provision)
        read = {
            re.sub(r"\D", "", line.symbol) for check in checks for line in check.steps if line.symbol.endswith("mm")
        }
        return [0, *(column for column, title in enumerate(header) if re.sub(r"\D", "", title) in read)]
    consumer = claim.device.tier == "public"
    return [column for column, title in enumerate(header) if not (consumer and title.startswith("Occupational"))]
