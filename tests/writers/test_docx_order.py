"""Word refuses a file whose elements are out of order, where LibreOffice opens it."""

import pytest
from lxml import etree

from rfdossier.document import Logo, Stationery
from rfdossier.writers.docx import write_docx
from support.cases import example_assessment
from support.documents import exhibit_of
from support.word import parts_of, template

MAIN = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
# The sequences of ECMA-376 Part 1, Annex A.1, as far as an exhibit and python-docx's own template use them.
ORDER = {
    "p": "pPr",
    "r": "rPr",
    "tbl": "tblPr tblGrid",
    "tr": "trPr",
    "tc": "tcPr",
    "pPr": "pStyle keepNext keepLines pageBreakBefore widowControl numPr pBdr shd tabs snapToGrid spacing ind "
    "contextualSpacing jc outlineLvl rPr sectPr",
    "rPr": "rStyle rFonts b bCs i iCs caps smallCaps color spacing kern sz szCs u vertAlign lang",
    "tblPr": "tblStyle tblStyleRowBandSize tblStyleColBandSize tblW jc tblInd tblBorders tblLayout tblCellMar tblLook",
    "tcPr": "tcW gridSpan tcBorders shd vAlign",
    "style": "name basedOn next link uiPriority semiHidden unhideWhenUsed qFormat rsid pPr rPr tblPr tcPr tblStylePr",
    "lvl": "start numFmt pStyle suff lvlText lvlJc pPr rPr",
    "numbering": "abstractNum num",
}
OPEN_ENDED = ("p", "r", "tbl", "tr", "tc")
MARK = Logo(b'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><rect width="9" height="9"/></svg>', "svg")


@pytest.mark.parametrize("in_template", [False, True])
def test_every_element_stands_where_the_schema_wants_it(in_template):
    document, cover = exhibit_of(example_assessment("gateway"), "ised-6")
    cover = cover._replace(stationery=Stationery(MARK, MARK, "Head", "Foot", "Form"))
    parts = parts_of(write_docx(document, cover, template=template() if in_template else None))
    roots = {name: etree.fromstring(part) for name, part in parts.items() if name.endswith(".xml")}
    for root in roots.values():
        for element in root.iter(*(MAIN + tag for tag in ORDER)):
            tag, children = etree.QName(element).localname, [etree.QName(each).localname for each in element]
            order = ORDER[tag].split()
            places = [order.index(each) if each in order or tag not in OPEN_ENDED else len(order) for each in children]
            assert places == sorted(places), (tag, children)
            assert not tag.endswith("Pr") or len(set(children)) == len(children), (tag, children)
            assert tag != "tc" or children[-1] == "p"
    styles = {each.get(f"{MAIN}styleId") for each in roots["word/styles.xml"]}
    used = (each for root in roots.values() for each in root.iter(f"{MAIN}pStyle", f"{MAIN}tblStyle"))
    assert {each.get(f"{MAIN}val") for each in used} <= styles
    assert {each.get("PartName", "/_rels/.rels")[1:] for each in roots["[Content_Types].xml"]} <= parts.keys()
