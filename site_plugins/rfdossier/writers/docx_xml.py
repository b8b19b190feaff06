"""Small pieces of WordprocessingML. Text enters only as the content of an element, so it can never be markup."""

from collections.abc import Sequence
from io import BytesIO
from typing import Any

from docx.oxml.ns import qn
from docx.oxml.parser import OxmlElement
from docx.parts.story import StoryPart
from docx.shared import Pt

from rfdossier.writers.pictures import Picture
from rfdossier.writers.text import printable

Element = Any  # lxml has no types of its own.


def w(tag: str, /, *children: Element | None, **attributes: object) -> Element:
    """Make an element of the main namespace, without the children that are `None`. Word insists on their order."""
    element = OxmlElement(f"w:{tag}", {qn(f"w:{name}"): str(value) for name, value in attributes.items()})
    element.extend(child for child in children if child is not None)
    return element


def flag(tag: str, is_set: object) -> Element | None:
    """Make an empty element, if a condition holds."""
    return w(tag) if is_set else None


def twips(points: float) -> int:
    """Convert to Word's unit of length."""
    return round(points * 20)


def size(points: float) -> Element:
    """Set the size of type."""
    return w("sz", val=round(points * 2))


def shading(colour: str) -> Element:
    """Fill a paragraph or a cell."""
    return w("shd", val="clear", color="auto", fill=colour)


def borders(tag: str, sides: str, colour: str, width_pt: float = 0.5, space_pt: int = 0) -> Element:
    """Draw lines on the sides named."""
    lines = (w(side, val="single", sz=round(width_pt * 8), space=space_pt, color=colour) for side in sides.split())
    return w(tag, *lines)


def paragraph(style: str, *content: Element | None, looks: Sequence[Element | None] = ()) -> Element:
    """Make a paragraph of a style, with any properties of its own."""
    return w("p", w("pPr", w("pStyle", val=style), *looks), *content)


def run(text: str, *looks: Element | None) -> Element:
    """Make a run of text."""
    content = w("t")
    content.text = printable(text)
    content.set(qn("xml:space"), "preserve")
    return w("r", _run_properties(looks), content)


def field(instruction: str, shown: int) -> list[Element]:
    """Make a field, with the value to show until it is next updated."""
    code = w("instrText")
    code.text = f" {instruction} "
    code.set(qn("xml:space"), "preserve")
    begin, separate, end = (w("r", w("fldChar", fldCharType=kind)) for kind in ("begin", "separate", "end"))
    return [begin, w("r", code), separate, run(str(shown)), end]


def drawing(part: StoryPart, picture: Picture, description: str) -> Element:
    """Make a run that shows a picture, which joins the part that will hold the run."""
    inline = part.new_pic_inline(BytesIO(picture.png), Pt(picture.width_pt))
    inline.attrib.update(dict.fromkeys(("distT", "distB", "distL", "distR"), "0"))
    inline.docPr.set("descr", printable(description))
    return w("r", w("drawing", inline))


def cell(width_pt: float, *content: Element, looks: Sequence[Element | None] = ()) -> Element:
    """Make a table's cell."""
    return w("tc", w("tcPr", w("tcW", w=twips(width_pt), type="dxa"), *looks), *content)


def table(style: str, widths_pt: Sequence[float], padding_pt: float, rows: Sequence[Element]) -> Element:
    """Make a table as wide as the text. Without a style it has no lines."""
    has_header = bool(rows[0].xpath("w:trPr/w:tblHeader"))
    properties = w(
        "tblPr",
        w("tblStyle", val=style) if style else None,
        w("tblW", w=5000, type="pct"),
        w("tblCellMar", *(w(side, w=twips(padding_pt), type="dxa") for side in ("left", "right"))),
        w("tblLook", val="0420" if has_header else "0400", firstRow=int(has_header), noHBand=0, noVBand=1),
    )
    return w("tbl", properties, w("tblGrid", *(w("gridCol", w=twips(width)) for width in widths_pt)), *rows)


def _run_properties(looks: Sequence[Element | None]) -> Element | None:
    return w("rPr", *looks) if any(look is not None for look in looks) else None
