"""The limits and the method with their sourcing, printed from the data that computes."""

from collections.abc import Collection, Iterator
from functools import lru_cache

from rfdossier.document import Block, Folded, Formula, Heading, Link, Paragraph, Span, Strong, Table
from rfdossier.pages.claim import provisions_of
from rfdossier.pages.sections.scope import Scope
from rfdossier.pages.words import STANDING_NAMES
from rfexposure.working import STANDINGS, Provision


def statement(provision: Provision) -> list[Span]:
    """State a provision with its clause."""
    text = provision.statement
    return [Strong(provision.title), f" ({provision.clause}). ", Formula(text) if "_" in text else text]


@lru_cache(maxsize=1024)
def provision_blocks(provision: Provision, is_checked: bool, marked: frozenset[int] = frozenset()) -> tuple[Block, ...]:
    """State a provision with its clause and its standing, then print its table if it has one."""
    standing = (
        "Checked against the official text, as the project's configuration records"
        if is_checked
        else STANDINGS[provision.standing]
    )
    sourcing = f"Standing: {standing[0].lower()}{standing[1:]}. {'' if is_checked else provision.sourcing}".rstrip()
    paragraph = Paragraph([*statement(provision), " " * bool(provision.statement) + sourcing])
    listing = provision.listing()
    return (paragraph, Table(listing.header, listing.rows, marked=marked)) if listing else (paragraph,)


def standing_name(provision: Provision, checked: Collection[str]) -> str:
    """Name a provision's standing in a word or two."""
    return "Checked" if provision.id in checked else STANDING_NAMES[provision.standing]


def limits_and_methods(scope: Scope) -> Iterator[Block]:
    """Yield the section: every provision that a check or a sum used, with the rows in use marked."""
    yield Heading(2, "Limits and methods")
    yield Paragraph(
        [
            "Each transmitter is judged with each of its antennas, at its highest power and at the worst frequency of "
            "its band. A value equal to its limit passes. The ",
            Link("rule tables", "../rules.md"),
            " hold every provision; those in use are below, each with how well it is sourced.",
        ]
    )
    for claim in scope.claims:
        result = claim.result
        used = {result.rules.scope: set[int]()} | claim.provisions()
        for provision, rows in provisions_of(result.checks).items():
            used.setdefault(provision, set()).update(rows)
        for cap in (each.cap.citation for each in result.allowances if each.cap and each.cap.citation):
            used.setdefault(cap.provision, set()).update(cap.rows)
        for total in result.sums:
            if len(total.terms) > 1:
                used.setdefault(total.rule.provision, set())
        blocks: list[Block] = []
        for provision, rows in used.items():
            blocks += provision_blocks(provision, provision.id in scope.checked, frozenset(rows))
        if any(used.values()):
            blocks.append(Paragraph("The rows in use are marked. f is the frequency in MHz.", small=True))
        yield Folded(result.rules.title, blocks)
