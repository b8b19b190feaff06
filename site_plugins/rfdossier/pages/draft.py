"""What makes an exhibit a draft, and the sheet that says how to end that."""

from collections.abc import Collection, Iterator

from rfdossier.document import Block, Heading, Note, Paragraph, Strong
from rfexposure.review import unchecked_values
from rfexposure.verdict import RuleAssessment
from rfexposure.working import Provision

_MOST_VALUES = 24


def recalled_values(result: RuleAssessment, checked: Collection[str]) -> dict[Provision, tuple[str, ...]]:
    """Return the recalled values that are not recorded as `checked`, by provision. Any makes the exhibit a draft."""
    return {each.provision: each.values for each in unchecked_values(result, checked) if each.standing == "recalled"}


def draft_sheet(result: RuleAssessment, checked: Collection[str]) -> Iterator[Block]:
    """Yield the sheet that stands before a draft's cover; nothing if the exhibit is no draft."""
    recalled = recalled_values(result, checked)
    if not recalled:
        return
    yield Heading(2, "Draft: check these values before filing")
    yield Paragraph(
        "This exhibit rests on the values below. They were recalled by a language model, and nobody has recorded "
        "comparing them with the official text."
    )
    for provision, values in recalled.items():
        where = f". Compare with {provision.clause}, in: {provision.found_at}. Id: {provision.id}"
        yield Paragraph([Strong(provision.title), where])
        yield Paragraph(_values(result, provision, values), small=True)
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
            named = (f"{name} {cell}" for name, cell in zip(listing.header[1:], cells, strict=True) if cell != "–")
            parts.append(f"{frequency}: {', '.join(named)}.")
    shown = [
        value.rstrip(".") for value in values if value and value != provision.statement and any(map(str.isdigit, value))
    ]
    if shown:
        more = f"; and {len(shown) - _MOST_VALUES} more from the same rows" if len(shown) > _MOST_VALUES else ""
        parts.append(f"Used: {'; '.join(shown[:_MOST_VALUES])}{more}.")
    return " ".join(filter(None, parts))
