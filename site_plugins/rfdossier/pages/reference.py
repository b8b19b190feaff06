"""The reference page: every rule set's tables, printed from the data that computes."""

from collections.abc import Collection, Iterable, Iterator

from rfdossier.document import Block, Document, Heading, Link, Note, Paragraph, SearchEnd, Table
from rfdossier.pages.sections.provisions import provision_blocks, standing_name
from rfdossier.pages.words import STANDING_NAMES
from rfexposure.physics import CHAINS, MODELS, SURFACE
from rfexposure.routes import EVALUATED, MEASURED
from rfexposure.rules import RULE_SETS
from rfexposure.working import STANDINGS, Provision


def rules_page(checked: Collection[str]) -> Document:
    """Compose the page. `checked` holds the ids that the site records as checked against the official text."""
    blocks: list[Block] = [
        Paragraph(
            [
                "These tables are printed from the data that the calculations use. In them, f is the frequency in "
                "MHz. The ",
                Link("verification page", "verification.md"),
                " compares results with published figures. Each provision has a standing:",
            ]
        ),
        Table(
            ("Standing", "Meaning"), [(STANDING_NAMES[standing], meaning) for standing, meaning in STANDINGS.items()]
        ),
        SearchEnd(),
    ]
    for rules in RULE_SETS.values():
        blocks += (Heading(2, rules.title), Paragraph(f"In a device file: {rules.id}."))
        if rules.superseded:
            blocks.append(Note(rules.superseded, "warn"))
        blocks += _provisions(rules.all_provisions, checked)
        if rules.signs:
            rows = [
                (sign.category, f"{sign.multiple:g} × {sign.tier}", sign.signal, sign.duties) for sign in rules.signs[1]
            ]
            blocks.append(Table(("Category", "Above this limit", "Sign", "Duties"), rows))
    blocks += (
        Heading(2, "Field models and other methods"),
        *_provisions((*MODELS, SURFACE, CHAINS, MEASURED, EVALUATED), checked),
    )
    return Document("Rule tables", blocks)


def _provisions(provisions: Iterable[Provision], checked: Collection[str]) -> Iterator[Block]:
    provisions = list(provisions)
    rows = [(each.title, each.clause, standing_name(each, checked), each.id) for each in provisions]
    yield Table(("Provision", "Clause", "Standing", "Id"), rows)
    for provision in provisions:
        yield from provision_blocks(provision, provision.id in checked)
