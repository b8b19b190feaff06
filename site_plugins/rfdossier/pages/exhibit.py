"""An exhibit to file: the dossier under one rule set, with a cover, blank signatures and the authority's forms."""

from collections.abc import Collection

from rfdossier.document import Cover, Document, Heading, Logo, Paragraph, Signatures, Text
from rfdossier.pages.sections.body import body
from rfdossier.pages.sections.equipment import identifiers
from rfdossier.pages.sections.ised_forms import ised_forms
from rfdossier.pages.sections.scope import Scope
from rfdossier.pages.words import VERSION, verdict_badge
from rfexposure.verdict import Assessment, RuleAssessment

_SHORT_FINGERPRINT = 16
_HEADER_LABELS = {"FCC": ("Model", "FCC ID"), "ISED": ("Model", "IC", "HVIN")}


def exhibit(
    assessment: Assessment, result: RuleAssessment, fingerprint: str, logo: Logo | None, *, checked: Collection[str]
) -> tuple[Document, Cover]:
    """Compose the document and its cover."""
    device, rules = assessment.device, result.rules
    blocks = [
        *body(Scope(assessment, (result,), checked), fingerprint, rules.manual_languages),
        Heading(2, "Signatures"),
        Paragraph(
            "Nothing in this document is signed or attested until the people responsible have filled in these blocks."
        ),
        Signatures(("Prepared by", "Reviewed by", "Approved by")),
    ]
    if rules.authority == "ISED":
        blocks += ised_forms(assessment, result)
    report = device.report
    given = (
        ("Applicant", device.applicant.name),
        *identifiers(device),
        ("Laboratory", device.laboratory.name),
        ("Report number", report.number),
        ("Date", report.date),
    )
    facts: list[tuple[str, Text]] = [(label, text) for label, text in given if text]
    labels = (*_HEADER_LABELS.get(rules.authority, ("Model",)), "Report number")
    cover = Cover(
        subtitle=f"RF exposure exhibit under {rules.title}",
        facts=[*facts, ("Verdict", verdict_badge(result.verdict))],
        header=" · ".join(
            f"{label.removesuffix(' number')} {text}" for label, text in given if text and label in labels
        )
        or device.name,
        footer=f"{rules.title} · rfdossier {VERSION} · inputs {fingerprint[:_SHORT_FINGERPRINT]}",
        date=report.date,
        logo=logo,
        watermark="DRAFT" if device.draft else "",
    )
    return Document(device.name, blocks), cover
