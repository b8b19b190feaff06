"""Read a PDF back as a viewer does, with the engine that Chromium uses."""

import pypdfium2


def pdf_pages(pdf):
    """The text of each page, with one newline between lines."""
    with pypdfium2.PdfDocument(pdf) as document:
        pages = [page.get_textpage().get_text_range() for page in document]
    # PDFium writes U+FFFE for a hyphen that ends a line.
    return [page.replace("\r\n", "\n").replace("\ufffe", "-\n") for page in pages]


def pdf_text(pdf):
    """All the text, with every run of white space as one space."""
    return " ".join(" ".join(pdf_pages(pdf)).split())


def pdf_bookmarks(pdf):
    """The (depth, title) of each bookmark."""
    with pypdfium2.PdfDocument(pdf) as document:
        return [(bookmark.level, bookmark.get_title()) for bookmark in document.get_toc()]


def pdf_characters(pdf):
    """Each page's size in points, and its visible characters as (character, left, bottom, right, top)."""
    pages = []
    with pypdfium2.PdfDocument(pdf) as document:
        for page in document:
            text = page.get_textpage()
            boxes = [(text.get_text_range(index, 1), *text.get_charbox(index)) for index in range(text.count_chars())]
            pages.append((page.get_size(), [box for box in boxes if box[0].strip()]))
    return pages
