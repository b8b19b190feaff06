"""A device's documents as a reader gets them, without building a site."""

import html
import re

import markdown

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
    return dossier_page(assessment, FINGERPRINT, checked=checked, pdf=True, languages=("en",))


def exhibit_pdf(assessment, rules, **options):
    result = assessment.results[assessment.device.rules.index(rules)]
    return write_pdf(*exhibit(assessment, result, FINGERPRINT, None, checked=()), **options)
