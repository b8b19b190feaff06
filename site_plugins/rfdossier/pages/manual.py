"""A device's page for its owner or installer: the notice, then the calculator."""

from collections.abc import Mapping
from typing import Any

from rfdossier.document import Block, Document, Heading, Link, Note, Paragraph, Strong
from rfdossier.pages.calculator import calculator_block, identifiers
from rfdossier.pages.notice import notice_blocks
from rfdossier.pages.wording import LANGUAGES, language_links, words_in
from rfexposure.verdict import Assessment


def manual_languages(assessment: Assessment) -> tuple[str, ...]:
    """Return the languages in which the device's rule sets want a manual, English first."""
    wanted = {"en", *(language for result in assessment.results for language in result.rules.manual_languages)}
    return tuple(language for language in LANGUAGES if language in wanted)


def manual_page(
    assessment: Assessment, data: Mapping[str, Any], language: str, manifest: Mapping[str, Any]
) -> Document:
    """Return the page, which lies beside the dossier. `data` is the plain data of the device."""
    device, words = assessment.device, words_in(language)
    others = language_links("manual", language, manual_languages(assessment))
    blocks: list[Block] = [Note(Strong(words("page.draft")), "warn")] if device.draft else []
    if numbers := identifiers(device, words):
        blocks.append(Paragraph(" · ".join(numbers)))
    blocks += (
        Paragraph([*(part for link in others for part in (link, " · ")), Link(words("page.dossier"), "index.md")]),
        Heading(2, words("page.notice")),
        *notice_blocks(assessment, language),
        Heading(2, words("page.calculator")),
        calculator_block(assessment, data, language, manifest),
    )
    return Document(words("page.title", name=device.name), blocks, language)
