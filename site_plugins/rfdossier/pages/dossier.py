"""The web dossier: the engineer's view of one device under all of its rule sets."""

from collections.abc import Callable, Collection, Iterator, Sequence

from rfdossier.document import Block, Bullets, Document, Link, Paragraph, SearchEnd, Text
from rfdossier.pages.claim import claim_of
from rfdossier.pages.sections.caveats import findings
from rfdossier.pages.sections.conclusion import conclusion
from rfdossier.pages.sections.conditions import conditions, revisions
from rfdossier.pages.sections.equipment import equipment, identification, particulars
from rfdossier.pages.sections.filed import filed_figures
from rfdossier.pages.sections.margins import margins
from rfdossier.pages.sections.provisions import limits_and_methods
from rfdossier.pages.sections.results import results, working
from rfdossier.pages.sections.scope import Scope
from rfdossier.pages.wording import BUILT_IN, Wording
from rfdossier.pages.words import joined
from rfexposure.device import Device
from rfexposure.verdict import Assessment, dish_studies

_SEARCHED = ("Model", "Model variants", "FCC ID", "IC", "HVIN", "PMN", "Report number")


def dossier_page(
    assessment: Assessment,
    fingerprint: str,
    *,
    checked: Collection[str],
    manuals: Sequence[Link],
    published: Callable[[str], bool],
    wording: Wording = BUILT_IN,
) -> Document:
    """Compose the page. `published` says whether the site has a file, given its path from this page."""
    device = assessment.device
    claims = tuple(claim_of(device, result) for result in assessment.results)
    studies = {result.rules.id: dish_studies(assessment, result) for result in assessment.results}
    scope = Scope(assessment, claims, studies, checked)
    blocks: list[Block] = [
        *_introduction(device),
        *conclusion(scope),
        *_links(assessment, manuals, published),
        SearchEnd(),
        *results(scope),
        *findings(scope),
        *filed_figures(scope),
        *working(scope),
        *margins(scope),
        *conditions(scope, wording),
        *limits_and_methods(scope),
        *identification(device),
        *equipment(device),
        *revisions(device, fingerprint),
    ]
    return Document(device.name, blocks)


def _introduction(device: Device) -> Iterator[Block]:
    """Give the words by which a search should find the device."""
    facts = particulars(device, device.report.number, ())
    known = (device.applicant.name, *(f"{label} {text}" for label, text in facts if label in _SEARCHED))
    for text, small in ((device.description, False), (" · ".join(filter(None, known)), True)):
        if text:
            yield Paragraph(text, small)


def _links(assessment: Assessment, manuals: Sequence[Link], published: Callable[[str], bool]) -> Iterator[Block]:
    exhibits = [Link(f"{result.rules.title} (PDF)", f"exhibit-{result.rules.id}.pdf") for result in assessment.results]
    references = [
        Link("assessment as JSON", "assessment.json"),
        Link("rule tables", "../rules.md"),
        Link("verification", "../verification.md"),
    ]
    lines = {
        "Manual page and calculator": manuals,
        "Exhibits to file": [link for link in exhibits if published(link.target)],
        "Reference": [link for link in references if published(link.target)],
    }
    if items := [_line(label, targets) for label, targets in lines.items() if targets]:
        yield Bullets(items)


def _line(label: str, links: Sequence[Link]) -> Text:
    return [f"{label}: ", *joined(links)]
