"""What makes an exhibit a draft, and the sheet that says how to end that."""

from collections.abc import Collection, Iterator

from rfdossier.document import Block, Heading, Note, Paragraph, Strong, Table, Text
from rfdossier.pages.claim import Claim
from rfdossier.pages.sections.distances import shown_distances
from rfdossier.pages.words import DASH
from rfexposure.review import unchecked_values
from rfexposure.verdict import RuleAssessment, Sum
from rfexposure.working import Provision

_MOST_VALUES = 24


def recalled_values(claim: Claim, checked: Collection[str]) -> dict[Provision, tuple[str, ...]]:
    """Return the recalled values that an exhibit rests on and that are not `checked`. Any makes it a draft."""
    unchecked = unchecked_values(_relied_on(claim), checked)
    return {each.provision: each.values for each in unchecked if each.standing == "recalled"}


def _relied_on(claim: Claim) -> RuleAssessment:
    """Cut a result down to the routes claimed and the tiers printed.

    The field limits of the device's own tier stay even if it is exempt: they set its distance, and can deny the pass.
    """
    result, tier = claim.result, claim.device.tier
    both_tiers = bool(tier == "occupational" or shown_distances(claim) or result.boundaries)

    def counts(total: Sum) -> bool:
        sets_distance = bool(result.fields) and total.rule.verdict == "compliant" and (both_tiers or total.tier == tier)
        return sets_distance or any(total is each for each in claim.sums)

    return result._replace(
        judgements=tuple(row.judgement._replace(route=row.check) for row in claim.rows),
        groups=tuple(group._replace(sums=tuple(filter(counts, group.sums))) for group in result.groups),
        other_checks=result.other_checks if both_tiers else (),
    )


def draft_sheet(claim: Claim, checked: Collection[str]) -> Iterator[Block]:
    """Yield the sheet that stands before a draft's cover; nothing if the exhibit is no draft."""
    recalled, result = recalled_values(claim, checked), _relied_on(claim)
    if not recalled:
        return
    yield Heading(2, "Draft: check these values before filing")
    yield Paragraph(
        "This exhibit rests on the values below. They were recalled by a language model, and nobody has recorded "
        "comparing them with the official text."
        + " An exempt device rests on the field limits too, as it must still meet them at its distance."
        * bool(result.fields and result.verdict == "exempt" and recalled.keys() - claim.provisions().keys())
    )
    rows: list[list[Text]] = [
        [
            [Strong(provision.title), f" ({provision.id}). Compare with {provision.clause}, in: {provision.found_at}"],
            _values(result, provision, values),
        ]
        for provision, values in recalled.items()
    ]
    yield Table(("Provision, its id, and where it is published", "Values"), rows)
    yield Paragraph(
        "If they agree, put this line in the project's rfdossier.yml, or add its ids to the list that is there, and "
        "make the exhibit again. This sheet and the mark on each page then go. If one differs, do not file."
    )
    yield Note(Strong(f"checked: [{', '.join(provision.id for provision in recalled)}]"), "warn")


def _values(result: RuleAssessment, provision: Provision, values: tuple[str, ...]) -> str:
    """Give a table's rows as well as what was read from them, since the official text prints the rows."""
    parts = [provision.statement]
    if (listing := provision.listing()) and listing.header[0] == "Frequency":
        used = sorted({row for each in result.citations() if each.provision is provision for row in each.rows})
        for frequency, *cells in (listing.rows[row] for row in used):
            named = (f"{name} {cell}" for name, cell in zip(listing.header[1:], cells, strict=True) if cell != DASH)
            parts.append(f"{frequency}: {', '.join(named)}.")
    shown = [
        value.rstrip(".") for value in values if value and value != provision.statement and any(map(str.isdigit, value))
    ]
    if shown:
        more = f"; and {len(shown) - _MOST_VALUES} more from the same rows" if len(shown) > _MOST_VALUES else ""
        parts.append(f"Used: {'; '.join(shown[:_MOST_VALUES])}{more}.")
    return " ".join(filter(None, parts))
