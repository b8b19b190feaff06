"""Installation and labelling conditions, and the revision table."""

from collections.abc import Iterator, Sequence

from rfdossier.document import Block, Heading, Note, Paragraph, Table
from rfdossier.pages.drawings import keep_out_zones
from rfdossier.pages.notice import label_text, notice_blocks
from rfdossier.pages.sections.provisions import provision_blocks
from rfdossier.pages.sections.scope import Scope
from rfdossier.pages.words import DASH, VERSION, listed
from rfexposure.device import Device
from rfexposure.rules import passes
from rfexposure.working import computed_cm, rounded_up

_LANGUAGE_NAMES = {"en": "English", "fr": "French"}


def conditions(scope: Scope, languages: Sequence[str]) -> Iterator[Block]:
    """Yield the section, with the manual's text in each language."""
    assessment = scope.assessment
    yield Heading(2, "Installation and labelling")
    if failing := [result.rules.title for result in assessment.results if not passes(result.verdict)]:
        yield Note(
            f"No text for the manual or a label is given until the device passes under {listed(failing)}.", "warn"
        )
        return
    yield Paragraph(
        "The verdict holds under the conditions below, which the manual must pass on to installers and users."
    )
    if drawing := keep_out_zones(assessment):
        yield drawing
    for language in languages:
        yield Heading(
            3, f"Text for the manual, in {_LANGUAGE_NAMES[language]}" if len(languages) > 1 else "Text for the manual"
        )
        yield from notice_blocks(assessment, language)
    yield Heading(3, "Label")
    if label_text(assessment, "en"):
        yield Paragraph("The device carries the label quoted above, legible from outside.")
    else:
        yield Paragraph("This assessment calls for no RF-exposure label on the device.")
    yield from _signs(scope)


def revisions(device: Device, fingerprint: str) -> Iterator[Block]:
    """Yield the section."""
    report = device.report
    yield Heading(2, "Revisions")
    rows = [[cell or DASH for cell in revision] for revision in report.revisions]
    yield Table(("Revision", "Date", "Description"), rows or [[DASH, report.date or DASH, "No revision is recorded."]])
    yield Paragraph(f"Made by rfdossier {VERSION}. Fingerprint of the inputs (SHA-256): {fingerprint}")


def _signs(scope: Scope) -> Iterator[Block]:
    for result in scope.results:
        if not (result.boundaries and result.rules.signs):
            continue
        provision = result.rules.signs[0]
        yield Heading(3, f"Signs under {result.rules.title}")
        yield from provision_blocks(provision, provision.id in scope.checked)
        rows = [
            [
                f"{sign.category}: {sign.signal}",
                f"Over {'' if sign.multiple == 1 else f'{sign.multiple:g} times '}the {sign.tier} limit",
                f"{computed_cm(distance_cm)} → {rounded_up(distance_cm)}" if distance_cm else "Nowhere",
                sign.duties,
            ]
            for sign, distance_cm in result.boundaries
        ]
        yield Table(("Category and sign", "Exposure", "Within", "Duties"), rows, numeric=frozenset({2}))
