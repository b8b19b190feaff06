"""The styles and lists of a Word document: a template's own where it has them, and the exhibit's for the rest."""

from collections.abc import Iterator, Sequence

from docx.oxml.ns import qn

from rfdossier.writers.docx_template import Blank
from rfdossier.writers.docx_xml import Element, borders, shading, size, twips, w
from rfdossier.writers.printing import COLOURS, FILLS, SIZES_PT, TONES, Words

# Word stores a built-in style under its English name in every language, but other programs store the local one.
_LOCAL_NAMES = {
    "heading": "überschrift titre título titolo kop rubrik nagłówek заголовок 标题 標題 見出し 제목",
    "title": "titel titre título titolo tytuł название 标题 標題 表題 제목",
    "subtitle": "untertitel sous-titre subtítulo sottotitolo ondertitel подзаголовок 副标题 副標題 副題 부제",
    "caption": "beschriftung légende descripción didascalia legenda bijschrift 题注 標號 図表番号 캡션",
    "bodytext": "textkörper corpsdetexte textoindependiente corpotesto 正文文本 本文 본문",
    "listbullet": "aufzählungszeichen listeàpuces listaconviñetas puntoelenco 列表项目符号 箇条書き",
}
_LIST_INDENT_PT = 14.0


class Styles:
    """Finds styles by their English names, and adds those that the document lacks."""

    def __init__(self, blank: Blank, words: Words) -> None:
        self._styles: Element = blank.document.styles.element
        self._lists: Element = blank.document.part.numbering_part.element
        self._usual_table = blank.table_style
        self._ids: dict[str, str] = {}
        self._normal = self._default("paragraph", "Normal")
        self._sections = self._add_list([("decimal", "%1"), ("decimal", "%1.%2")])
        self._annexes = self._add_list([("upperLetter", f"{words.annex} %1."), ("decimal", "%1.%2")])
        self._bullets = self._add_list([("bullet", "•")])
        heading = self._find("paragraph", "heading 1")
        self._numbers_itself = self._is_numbered(heading)
        self._accent = (self._inherited(heading, "w:rPr/w:color/@w:val") or "auto") if heading else COLOURS["accent"]

    def paragraph(self, name: str) -> str:
        """Return the id of a paragraph style."""
        if name not in self._ids:
            self._ids[name] = self._find("paragraph", name) or self._add_paragraph_style(name)
        return self._ids[name]

    def table_text(self, size_pt: float) -> str:
        """Return the id of the style for the cells of a table in one size of type."""
        name = f"Exhibit Table Text {size_pt:g}"
        if name not in self._ids:
            base = w("basedOn", val=self.paragraph("Exhibit Table Text"))
            self._ids[name] = self._find("paragraph", name) or self._add(
                "paragraph", name, base, w("rPr", size(size_pt))
            )
        return self._ids[name]

    def table(self) -> str:
        """Return the id of the style of tables: one named for the purpose, or else the template's usual one."""
        usual = [each.styleId for each in self._of_kind("table") if each.styleId == self._usual_table]
        lines = borders("tblBorders", "top left bottom right insideH insideV", COLOURS["line"])
        header = w("tblStylePr", w("tcPr", shading(FILLS["header"])), type="firstRow")
        found = self._find("table", "Exhibit Table") or "".join(usual[:1])
        return found or self._add("table", "Exhibit Table", w("tblPr", lines), header)

    def facts(self) -> str:
        """Return the id of the style of labels with their values."""
        lines = borders("tblBorders", "top bottom insideH", COLOURS["line"])
        return self._find("table", "Exhibit Facts") or self._add("table", "Exhibit Facts", w("tblPr", lines))

    def heading_number(self, level: int, *, in_annex: bool, numbered: bool) -> Element | None:
        """Return what a heading of level 1 to 3 needs, beside its style, to have its number or none."""
        if not numbered:
            return _item(0, 0)
        if level > 2 or (self._numbers_itself and not in_annex):
            return None
        return _item(self._annexes if in_annex else self._sections, level - 1)

    def bullet(self) -> Element | None:
        """Return what an item of a list needs, beside its style, to have a bullet."""
        return None if self._is_numbered(self.paragraph("List Bullet")) else _item(self._bullets, 0)

    def _of_kind(self, kind: str) -> Iterator[Element]:
        styles = self._styles.iterfind(qn("w:style"))
        return (style for style in styles if style.get(qn("w:type"), "paragraph") == kind and style.styleId)

    def _find(self, kind: str, name: str) -> str:
        """Look by name, then by id, then by a local name, and for a heading at last by its level in the outline."""
        wanted = _plain(name)
        stem = wanted.rstrip("123")
        local = [word + wanted[len(stem) :] for word in _LOCAL_NAMES.get(stem, "").split()]
        ranked = []
        for style in self._of_kind(kind):
            own = _plain("".join(style.xpath("w:name/@w:val")))
            level = "".join(style.xpath("w:pPr/w:outlineLvl/@w:val"))
            by_level = stem == "heading" and level == str(int(wanted[-1]) - 1)
            ranked.append(((own == wanted, _plain(style.styleId) == wanted, own in local, by_level), style.styleId))
        best, style_id = max(ranked, key=lambda pair: pair[0], default=((), ""))
        return style_id if any(best) else ""

    def _default(self, kind: str, name: str) -> str:
        defaults = [each.styleId for each in self._of_kind(kind) if each.get(qn("w:default")) in ("1", "true", "on")]
        return defaults[-1] if defaults else self._find(kind, name) or self._add(kind, name, w("qFormat"), default=1)

    def _is_numbered(self, style_id: str) -> bool:
        return self._inherited(style_id, "w:pPr/w:numPr/w:numId/@w:val") not in ("", "0")

    def _inherited(self, style_id: str, attribute: str) -> str:
        styles = {style.styleId: style for style in self._of_kind("paragraph")}
        while (style := styles.pop(style_id, None)) is not None:
            if values := style.xpath(attribute):
                return str(values[0])
            style_id = "".join(style.xpath("w:basedOn/@w:val"))
        return ""

    def _add(self, kind: str, name: str, *content: Element, **attributes: object) -> str:
        style_id = "".join(filter(str.isalnum, name.title()))
        while style_id in self._styles.xpath("w:style/@w:styleId"):
            style_id += "0"
        if name.startswith("Exhibit"):
            attributes["customStyle"] = 1
        self._styles.append(w("style", w("name", val=name), *content, type=kind, styleId=style_id, **attributes))
        return style_id

    def _add_paragraph_style(self, name: str) -> str:
        layout, lettering = _looks(name, self._accent)
        if name in ("heading 1", "heading 2") and not self._numbers_itself:
            layout.insert(2, _item(self._sections, int(name[-1]) - 1))
        if name == "List Bullet":
            layout.insert(1, _item(self._bullets, 0))
        following = w("next", val=self.paragraph("Body Text")) if name.startswith("heading") else None
        content = (w("basedOn", val=self._normal), following, w("qFormat"), w("pPr", *layout), w("rPr", *lettering))
        return self._add("paragraph", name, *content)

    def _add_list(self, levels: Sequence[tuple[str, str]]) -> int:
        taken = self._lists.xpath("w:num/@w:numId | w:abstractNum/@w:abstractNumId")
        number = 1 + max((int(each) for each in taken if each.isdecimal()), default=0)
        definition = w("abstractNum", w("multiLevelType", val="multilevel"), abstractNumId=number)
        for level, (form, text) in enumerate(levels):
            indent = twips(_LIST_INDENT_PT if form == "bullet" else 0)
            gap = w("suff", val="tab" if indent else "space")
            content = (w("start", val=1), w("numFmt", val=form), gap, w("lvlText", val=text), w("lvlJc", val="left"))
            definition.append(w("lvl", *content, w("pPr", w("ind", left=indent, hanging=indent)), ilvl=level))
        self._lists.insert(len(self._lists.xpath("w:numPicBullet | w:abstractNum")), definition)
        place = len(self._lists.xpath("w:numPicBullet | w:abstractNum | w:num"))
        self._lists.insert(place, w("num", w("abstractNumId", val=number), numId=number))
        return number


def _plain(name: str) -> str:
    return name.casefold().replace(" ", "")


def _item(list_id: int, level: int) -> Element:
    return w("numPr", w("ilvl", val=level), w("numId", val=list_id))


def _looks(name: str, colour: str) -> tuple[list[Element], list[Element]]:
    """Return the properties of a style's paragraphs and of its type, with headings in this colour."""
    accent, muted = w("color", val=colour), w("color", val=COLOURS["muted"])
    match name:
        case "Title":
            return _set_close(0, 8), [w("b"), accent, size(SIZES_PT["title"])]
        case "Subtitle":
            rule = borders("pBdr", "bottom", colour, 1.5, 12)
            return [rule, *_set_close(0, 20)], [muted, size(SIZES_PT["subtitle"])]
        case "heading 1" | "heading 2" | "heading 3":
            level = int(name[-1]) - 1
            layout = [w("keepNext"), w("keepLines"), _spacing(12 - 2 * level, 4), w("outlineLvl", val=level)]
            return layout, [w("b"), *([accent, size((SIZES_PT["heading"], 10.5)[level])] if level < 2 else [])]
        case "caption":
            return _set_close(4, 3), [w("b"), size(SIZES_PT["caption"])]
        case "List Bullet":
            return [w("widowControl"), _spacing(0, 3)], []
        case "Exhibit Note":
            panel = [w("keepLines"), borders("pBdr", "left", TONES["info"][0], 2.5, 6), shading(TONES["info"][1])]
            return [*panel, _spacing(4, 8), w("ind", left=twips(8), firstLine=0, firstLineChars=0)], []
        case "Exhibit Small Print":
            return [w("keepLines"), *_set_close(3, 6)], [size(SIZES_PT["small"])]
        case "Exhibit Margin Text" | "Exhibit Identifiers":
            return _set_close(0, 0), [muted, size(SIZES_PT["small"])]
        case "Exhibit Table Text":
            return _set_close(1, 1), []
        case "Exhibit Picture":
            return _set_close(4, 0), []
        case "Exhibit Gap":
            return [w("spacing", before=0, after=0, line=twips(6), lineRule="exact")], [size(1)]
        case _:
            return [w("widowControl"), _spacing(0, 6)], []


def _spacing(before_pt: float, after_pt: float) -> Element:
    return w("spacing", before=twips(before_pt), after=twips(after_pt))


def _set_close(before_pt: float, after_pt: float) -> list[Element]:
    """Undo the grid, line spacing, indent and justification that a template may give to running text."""
    spacing = w("spacing", before=twips(before_pt), after=twips(after_pt), line=240, lineRule="auto")
    return [w("snapToGrid", val=0), spacing, w("ind", left=0, firstLine=0, firstLineChars=0), w("jc", val="left")]
