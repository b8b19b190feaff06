"""Write a document as a Word exhibit, plain or in a laboratory's template."""

from collections.abc import Iterator, Sequence
from copy import deepcopy
from io import BytesIO

from docx.document import Document as WordDocument
from docx.oxml.ns import qn
from docx.parts.story import StoryPart

from rfdossier.document import Block, Cover, Document, Facts
from rfdossier.writers.docx_blocks import Blocks
from rfdossier.writers.docx_margins import write_margins
from rfdossier.writers.docx_styles import Styles
from rfdossier.writers.docx_template import from_template, plain, repacked
from rfdossier.writers.docx_xml import Element, twips, w
from rfdossier.writers.pictures import check_images
from rfdossier.writers.printing import LOGO_BOX_PT, printed, stretches, words_in
from rfdossier.writers.text import printable
from rfexposure.particulars import Paper

_ABOVE_TITLE_PT = 90.0
_LONGEST_PROPERTY = 255


def write_docx(document: Document, cover: Cover, *, paper: Paper = "letter", template: bytes | None = None) -> bytes:
    """Write an exhibit. A template's page wins over `paper`. Raises `PrintError`, or its kind `TemplateError`."""
    check_images(cover)
    blank = plain(paper) if template is None else from_template(template, paper)
    words = words_in(document.language)
    styles = Styles(blank, words)
    write_margins(blank, styles, cover, words)
    blocks = Blocks(blank, styles, cover, words)

    def front(content: Sequence[Block]) -> list[Element]:
        return blocks.all_of(printed(content, numbered=False), blank.room_pt, is_body=False)

    preface = front(cover.preface)
    title_page = [
        *([blocks.pictured(cover.logo, LOGO_BOX_PT, "Logo")] if cover.logo else [blocks.gap()]),
        blocks.styled("Title", document.title, w("spacing", before=twips(_ABOVE_TITLE_PT))),
        blocks.styled("Subtitle", cover.subtitle),
        *front([Facts(cover.facts), *cover.blocks]),
    ]
    sections = [(False, [*preface, *(blocks.on_new_page(title_page) if preface else title_page)])]
    for sideways, items in stretches(printed(document.blocks, numbered=True), blank.room_pt, blank.widening):
        elements = blocks.all_of(items, blank.sideways_room_pt if sideways else blank.room_pt, is_body=True)
        if len(sections) == 1 and not sideways:
            sections[0][1].extend(blocks.on_new_page(elements))
        elif elements:
            sections.append((sideways, elements))
    body = blank.document.element.body
    body[:] = list(_in_sections(sections, body.sectPr, blocks))
    return _saved(blank.document, document)


def _in_sections(sections: Sequence[tuple[bool, list[Element]]], set_up: Element, blocks: Blocks) -> Iterator[Element]:
    """End each stretch of upright or sideways pages with its set-up. Only the first has a first page of its own."""
    for number, (sideways, elements) in enumerate(sections, 1):
        own = deepcopy(set_up)
        for restart in own.xpath("w:titlePg | w:pgNumType") if number > 1 else ():
            own.remove(restart)
        if sideways:
            height, width = sorted(int(own.pgSz.get(qn(f"w:{side}"))) for side in "wh")
            own.replace(own.pgSz, w("pgSz", w=width, h=height, orient="landscape"))
        yield from elements
        if number < len(sections):
            end = blocks.gap()
            end.pPr.append(own)
            yield end
        else:
            yield own


def _saved(word: WordDocument, document: Document) -> bytes:
    word.core_properties.title = printable(document.title)[:_LONGEST_PROPERTY]
    word.core_properties.language = document.language
    stories = (part.element for part in word.part.package.iter_parts() if isinstance(part, StoryPart))
    for number, picture in enumerate((each for story in stories for each in story.xpath("//wp:docPr")), 1):
        picture.set("id", str(number))  # Word wants them unique in the whole file.
    saved = BytesIO()
    word.save(saved)
    return repacked(saved.getvalue())
