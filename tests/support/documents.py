"""A device's documents as a reader gets them, without building a site."""

import html
import re

import markdown

from rfdossier.document import Bullets, Facts, Figure, Folded, Heading, Table
from rfdossier.pages.dossier import dossier_page
from rfdossier.pages.exhibit import exhibit
from rfdossier.writers.markdown import write_markdown
from rfdossier.writers.pdf import write_pdf

FINGERPRINT = "0123456789abcdef" * 4


def as_html(document):
    return markdown.markdown(write_markdown(document), extensions=["tables", "meta"])


def as_text(document):
    """The words of a page, with every run of white space as one space."""
    return " ".join(html.unescape(re.sub(r"(?s)<script\b.*?</script>|<[^>]*>", "", as_html(document))).split())


def dossier(assessment, checked=()):
    return dossier_page(assessment, FINGERPRINT, checked=checked, manuals=(), published=lambda _: True)


def exhibit_of(assessment, rules, checked=()):
    result = assessment.results[assessment.device.rules.index(rules)]
    return exhibit(assessment, result, FINGERPRINT, checked=checked)


def exhibit_pdf(assessment, rules, checked=(), **options):
    return write_pdf(*exhibit_of(assessment, rules, checked), **options)


def plain(text):
    return text if isinstance(text, str) else "".join(map(plain, text)) if isinstance(text, list) else text.text


def words_of(blocks):
    """The words of some blocks, whichever writer would take them."""

    def texts(block):
        match block:
            case Table():
                return (block.caption, *block.header, *(cell for row in block.rows for cell in row), *block.notes)
            case Facts(rows):
                return (cell for row in rows for cell in row)
            case Bullets(items):
                return items
            case Figure():
                return (block.alt, block.caption)
            case Folded(summary, inner):
                return (summary, words_of(inner))
        return (getattr(block, "text", ""),)

    return " ".join(" ".join(plain(text) for block in blocks for text in texts(block)).split())


def sections(document):
    """The blocks under each heading of level 2."""
    found, blocks = {}, []
    for block in document.blocks:
        if isinstance(block, Heading) and block.level == 2:
            blocks = found[block.text] = []
        else:
            blocks.append(block)
    return found


def result_rows(document):
    """The rows and the sums of the first table of results, each as cells by their column's title."""
    table = next(block for block in sections(document)["Results"] if isinstance(block, Table))
    rows = [dict(zip(table.header, map(plain, row), strict=True)) for row in table.rows]
    sources = [row for at, row in enumerate(rows) if at not in table.totals and row["Result"]]
    return sources, [rows[at] for at in sorted(table.totals)]
