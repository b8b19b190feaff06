"""The web dossier: one device under all of its rule sets."""

from collections.abc import Collection, Sequence

from rfdossier.document import Bullets, Document, Link, Span, Text
from rfdossier.pages.sections.body import body
from rfdossier.pages.sections.scope import Scope
from rfexposure.verdict import Assessment


def dossier_page(
    assessment: Assessment, fingerprint: str, *, checked: Collection[str], pdf: bool, languages: Sequence[str]
) -> Document:
    """Compose the page. `pdf` says whether there are exhibits to link, and `languages` which manual pages there are."""
    manuals = [
        Link("English", "manual.md"),
        *(Link("français", "manual-fr.md") for language in languages if language == "fr"),
    ]
    exhibits = [Link(f"{result.rules.title} (PDF)", f"exhibit-{result.rules.id}.pdf") for result in assessment.results]
    references = [
        Link("assessment as JSON", "assessment.json"),
        Link("rule tables", "../rules.md"),
        Link("verification", "../verification.md"),
    ]
    lines = {
        "Manual page and calculator": manuals,
        "Exhibits to file": exhibits if pdf else [],
        "Reference": references,
    }
    links = Bullets([_line(label, targets) for label, targets in lines.items() if targets])
    blocks = body(Scope(assessment, assessment.results, checked), fingerprint, ("en",), [links])
    return Document(assessment.device.name, list(blocks))


def _line(label: str, links: Sequence[Link]) -> Text:
    spans: list[Span] = [f"{label}: "]
    for link in links:
        spans += (link, ", ")
    return spans[:-1]
