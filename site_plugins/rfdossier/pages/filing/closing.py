"""The text for the manual, the report's history, and the signatures."""

from collections.abc import Iterator, Sequence

from rfdossier.document import Block, Heading, Paragraph, Signatures
from rfdossier.pages.notice import notice_blocks
from rfdossier.pages.sections.conditions import revision_table, sign_table
from rfdossier.pages.wording import Wording
from rfexposure.device import Device
from rfexposure.rules import passes
from rfexposure.verdict import Assessment, DishStudy

_LANGUAGE_NAMES = {"en": "English", "fr": "French"}
_ROLES = ("Prepared by", "Reviewed by", "Approved by")


def manual_text(assessment: Assessment, studies: Sequence[DishStudy], wording: Wording) -> Iterator[Block]:
    """Quote the manual in each language that the authority wants, and list the signs, if the device passes."""
    (result,) = assessment.results
    if not passes(result.verdict):
        return
    languages = result.rules.manual_languages
    yield Heading(2, "Text for the user manual")
    for language in languages:
        if len(languages) > 1:
            yield Heading(3, f"In {_LANGUAGE_NAMES.get(language, language)}")
        yield from notice_blocks(assessment, language, wording)
    if signs := list(sign_table(result, studies)):
        yield from (Heading(2, "Signs"), *signs)


def signatures(device: Device) -> Iterator[Block]:
    """Yield the history, the blocks to sign and the house's closing terms."""
    style = device.exhibit
    if device.report.revisions:
        yield from (Heading(2, "Revisions"), revision_table(device))
    yield Heading(2, "Signatures")
    yield Signatures(style.signatories or _ROLES)
    yield from (Paragraph(text, small=True) for text in style.terms)
