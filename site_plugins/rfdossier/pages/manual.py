"""A device's page for its owner or installer: the notice, then the calculator."""

from collections.abc import Mapping, Sequence
from itertools import takewhile
from typing import Any

from rfdossier.document import Block, Document, Heading, Html, Link, Note, Paragraph, Strong
from rfdossier.pages.calculator import calculator_block, identifiers, link_line
from rfdossier.pages.notice import notice_blocks
from rfdossier.pages.wording import BUILT_IN, Wording, language_links, words_in
from rfexposure.verdict import Assessment

# A heading's own anchor follows its words and the site's settings, so no link could rely on it.
_ANCHOR = "calculator"


def manual_languages(assessment: Assessment, wording: Wording = BUILT_IN) -> tuple[str, ...]:
    """Return the languages in which the device's rule sets or the project want a manual, English first."""
    wanted = {language for result in assessment.results for language in result.rules.manual_languages}
    return tuple(language for language in wording.languages if language in {"en", *wanted, *wording.added})


def manual_page(
    assessment: Assessment,
    data: Mapping[str, Any],
    language: str,
    manifest: Mapping[str, Any],
    wording: Wording = BUILT_IN,
    *,
    dossier: bool = True,
    others: Sequence[Link] | None = None,
) -> Document:
    """Return the page, which lies beside the dossier and links to it if that is published.

    `data` is the plain data of the device. `others` replaces the links to the manual in other languages.
    """
    device, words = assessment.device, words_in(language, wording)
    if others is None:
        others = language_links("manual", language, manual_languages(assessment, wording), wording)
    blocks: list[Block] = [Note(Strong(words("page.draft")), "warn")] if device.draft else []
    if numbers := identifiers(device, words):
        blocks.append(Paragraph(" · ".join(numbers)))
    blocks += link_line([*others, *[Link(words("page.dossier"), "index.md")] * dossier])
    notice = notice_blocks(assessment, language, wording)
    instructions = list(takewhile(lambda block: isinstance(block, Note), notice))
    blocks += (
        Heading(2, words("page.notice")),
        *instructions,
        Paragraph(Link(words("page.to-calculator"), f"#{_ANCHOR}")),
        *notice[len(instructions) :],
        Html(f'<span id="{_ANCHOR}" class="rfc-anchor"></span>'),
        Heading(2, words("page.calculator")),
        calculator_block(assessment, data, language, manifest, wording),
    )
    return Document(words("page.title", name=device.name), blocks, language)
