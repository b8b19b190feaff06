"""Write a document as a PDF exhibit. Typst gets it as JSON data, so no text of a user's is ever Typst source."""

import json
from importlib.resources import files

from rfdossier.document import Cover, Document
from rfdossier.writers.glyphs import lettered
from rfdossier.writers.pdf_layout import lay_out
from rfdossier.writers.pictures import check_images
from rfdossier.writers.typesetter import forget, typeset
from rfexposure.particulars import Paper


def write_pdf(document: Document, cover: Cover, *, paper: Paper = "letter") -> bytes:
    """Typeset an exhibit. Raises `PrintError`.

    The same arguments give the same bytes, unless their text needs the system's fonts.
    """
    check_images(cover)
    (document, cover), system_fonts = lettered((document, cover))
    data, images = lay_out(document, cover, paper)
    template = files(__package__).joinpath("exhibit.typ").read_bytes()
    try:
        return typeset(template, {"exhibit": json.dumps(data, ensure_ascii=False)}, images, system_fonts=system_fonts)
    finally:
        forget()
