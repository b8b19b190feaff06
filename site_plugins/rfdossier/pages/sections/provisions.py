"""The limits and the method, printed from the data that computes."""

from collections.abc import Collection, Iterator
from functools import lru_cache

from rfdossier.document import Block, Formula, Heading, Paragraph, Span, Strong, Table
from rfdossier.pages.sections.scope import Scope
from rfdossier.pages.words import STANDING_NAMES
from rfexposure.verdict import RuleAssessment
from rfexposure.working import STANDINGS, Provision

_SYMBOLS = (
    "Powers are in mW, distances d in cm (d_m in m, d_mm in mm), frequencies f in MHz and gains G in dBi; log is to "
    "base 10, and 1 mW/cm² is 10 W/m². Each step uses unrounded figures and prints five digits."
)


@lru_cache(maxsize=1024)
def provision_blocks(provision: Provision, is_checked: bool, marked: frozenset[int] = frozenset()) -> tuple[Block, ...]:
    """State a provision with its clause and its standing, then print its table if it has one."""
    standing = (
        "Checked against the official text, as the site's configuration records"
        if is_checked
        else STANDINGS[provision.standing]
    )
    text: list[Span] = [Strong(provision.title), f" ({provision.clause}). "]
    if provision.statement:
        text += (Formula(provision.statement), " ") if "_" in provision.statement else (f"{provision.statement} ",)
    text.append(f"Standing: {standing[0].lower()}{standing[1:]}. {'' if is_checked else provision.sourcing}".rstrip())
    listing = provision.listing()
    if listing is None:
        return (Paragraph(text),)
    return Paragraph(text), Table(listing.header, listing.rows, marked=marked)


def standing_name(provision: Provision, checked: Collection[str]) -> str:
    """Name a provision's standing in a word or two."""
    return "Checked" if provision.id in checked else STANDING_NAMES[provision.standing]


def limits(scope: Scope) -> Iterator[Block]:
    """Yield the section: every table that a check used, with the rows in use marked."""
    yield Heading(2, "Applicable limits")
    yield Paragraph("The rows in use are marked. f is the frequency in MHz. Over a band the lowest limit applies.")
    for result in scope.results:
        yield from scope.rule_heading(result)
        used = _rows_used(result)
        for provision in result.rules.all_provisions:
            if provision is result.rules.scope or (provision in used and _has_table(provision)):
                yield from provision_blocks(
                    provision, provision.id in scope.checked, frozenset(used.get(provision, ()))
                )


def method(scope: Scope) -> Iterator[Block]:
    """Yield the section: every model and every rule without a table that was used."""
    yield Heading(2, "Method")
    yield Paragraph(
        "Every figure is calculated from the inputs above; nothing is measured. Each transmitter is judged with each "
        "of its antennas, at its highest power and at the worst frequency of its band. A value equal to its limit "
        "passes."
    )
    used: dict[Provision, None] = {}
    for result in scope.results:
        used |= dict.fromkeys(_rows_used(result))
    for provision in used:
        if not _has_table(provision):
            yield from provision_blocks(provision, provision.id in scope.checked)
    yield Paragraph(Formula(_SYMBOLS))


@lru_cache(maxsize=256)
def _has_table(provision: Provision) -> bool:
    return provision.listing() is not None


def _rows_used(result: RuleAssessment) -> dict[Provision, set[int]]:
    used: dict[Provision, set[int]] = {}
    for check in result.checks:
        used.setdefault(check.method.provision, set())
        for citation in check.rests_on:
            used.setdefault(citation.provision, set()).update(citation.rows)
    for total in result.sums:
        if len(total.terms) > 1:
            used.setdefault(total.rule.provision, set())
    return used
