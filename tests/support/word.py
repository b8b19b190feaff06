"""Make Word templates, and read a Word file back."""

import io
import zipfile

import docx
from docx.oxml.ns import qn
from docx.shared import Mm


def saved(document):
    content = io.BytesIO()
    document.save(content)
    return content.getvalue()


def opened(content):
    return docx.Document(io.BytesIO(content))


def template(change=None):
    """A laboratory's earlier report on A4 with a letterhead, after `change` has had the document."""
    document = docx.Document()
    section = document.sections[0]
    section.page_width, section.page_height = Mm(210), Mm(297)
    section.left_margin = section.right_margin = Mm(20)
    section.header.paragraphs[0].text = "Example Laboratories"
    document.styles["Heading 1"].font.name = "Georgia"
    document.add_paragraph("Earlier client")
    if change:
        change(document)
    return saved(document)


def parts_of(content):
    with zipfile.ZipFile(io.BytesIO(content)) as package:
        return {name: package.read(name) for name in package.namelist()}


def packed(parts):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as package:
        for name, part in parts.items():
            package.writestr(name, part)
    return content.getvalue()


def text_of(element):
    """The text of every paragraph in an element, tables included, a line for each."""
    return "\n".join("".join(text.text or "" for text in each.iter(qn("w:t"))) for each in element.iter(qn("w:p")))


def styled(document):
    """The name of the style of each paragraph outside the tables, by its text."""
    return {paragraph.text: paragraph.style.name for paragraph in document.paragraphs if paragraph.text}
