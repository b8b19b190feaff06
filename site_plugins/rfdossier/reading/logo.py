"""A logo, a letterhead or a signature: a real image that stands alone."""

import re
import zlib
from contextlib import suppress
from pathlib import Path
from xml.parsers import expat

from rfdossier.document import Logo
from rfdossier.reading.errors import InputError, Place, at_line
from rfdossier.reading.files import read_bytes, read_text
from rfexposure.units import quoted

MAX_PIXELS = 50_000_000
MAX_SVG_DEPTH = 100

_PNG_START = b"\x89PNG\r\n\x1a\n"
_JPEG_START = b"\xff\xd8\xff"
_JPEG_FRAMES = (0xC0, 0xC1, 0xC2)
_JPEG_SCAN = 0xDA
_EXPORT_AGAIN = "Export it again as PNG, JPEG or plain SVG."
_DECLARED_ENCODING = re.compile(rb"""\s*<\?xml\s[^>]*encoding\s*=\s*["']([\w.-]+)""")
_EMBEDDED_PICTURE = re.compile(r"data:image/(?:png|jpe?g|gif|webp)[;,]", re.IGNORECASE)
_STYLE_LINK = re.compile(r"""@import|url\((?![\s"']*+(?:#|data:))[^)]{0,60}""", re.IGNORECASE)


def read_logo(path: Path) -> Logo:
    """The image, with its format told from its content."""
    content = read_bytes(path)
    if content.startswith(_PNG_START):
        logo, pixels = Logo(content, "png"), _png_pixels(content)
    elif content.startswith(_JPEG_START):
        logo, pixels = Logo(content, "jpg"), _jpeg_pixels(content)
    elif path.suffix.lower() == ".svg":
        return Logo(_SvgCheck(path).checked(_svg_text(path, content)), "svg")
    else:
        raise Place(path).error("This is not a PNG, JPEG or SVG image.", _EXPORT_AGAIN)
    if not pixels:
        raise Place(path).error("The image is damaged or cut short.", _EXPORT_AGAIN)
    if pixels > MAX_PIXELS:
        raise Place(path).error(f"The image has over {MAX_PIXELS // 10**6} million pixels.", "Scale it down.")
    return logo


def _svg_text(path: Path, content: bytes) -> str:
    """A declared encoding counts only for what is not UTF-8, since editors convert a file and leave its declaration."""
    declared = _DECLARED_ENCODING.match(content)
    if declared and content.decode(errors="ignore").encode() != content:
        with suppress(LookupError, UnicodeError, InputError):
            return read_text(path, declared[1].decode())
    return read_text(path)


def _png_pixels(content: bytes) -> int:
    """The pixel count, or zero unless every chunk is whole and matches its checksum."""
    position, kinds = len(_PNG_START), [b""]
    while kinds[-1] != b"IEND":
        end = position + 8 + int.from_bytes(content[position : position + 4])
        if zlib.crc32(content[position + 4 : end]).to_bytes(4) != content[end : end + 4]:
            return 0
        kinds.append(content[position + 4 : position + 8])
        position = end + 4
    if kinds[1] != b"IHDR" or b"IDAT" not in kinds:
        return 0
    return int.from_bytes(content[16:20]) * int.from_bytes(content[20:24])


def _jpeg_pixels(content: bytes) -> int:
    """The pixel count, or zero unless the segments lead to a scan that ends."""
    position, pixels = 2, 0
    while position + 9 < len(content) and content[position] == 0xFF:
        marker = content[position + 1]
        if marker == _JPEG_SCAN:
            return pixels if b"\xff\xd9" in content[position:] else 0
        if marker in _JPEG_FRAMES:
            size = content[position + 5 : position + 9]
            pixels = int.from_bytes(size[:2]) * int.from_bytes(size[2:])
        position += 1 if marker == 0xFF else 2 + int.from_bytes(content[position + 2 : position + 4])
    return 0


class _SvgCheck:
    """Walks an SVG and refuses whatever could make a renderer open another file or run code."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.open_tags: list[str] = []
        self.style = ""
        self.parser = expat.ParserCreate(namespace_separator=" ")
        self.parser.buffer_text = True
        self.parser.StartElementHandler = self.start
        self.parser.EndElementHandler = self.end
        self.parser.CharacterDataHandler = self.text
        self.parser.EntityDeclHandler = lambda *_: self.refuse("declares an XML entity")
        self.parser.ProcessingInstructionHandler = self.instruction

    def checked(self, text: str) -> bytes:
        # The declaration goes because it may name an encoding that the text no longer has.
        content = re.sub(r"\A\s*<\?xml\s[^>]*>", "", text).encode()
        try:
            self.parser.Parse(content, True)
        except expat.ExpatError as error:
            message = f"The image is not valid SVG: {expat.ErrorString(error.code)}."
            raise at_line(self.path, error.lineno).error(message, _EXPORT_AGAIN) from None
        return content

    def refuse(self, fault: str) -> None:
        remedy = "Export it as a plain, self-contained SVG with any pictures embedded, or as PNG."
        raise at_line(self.path, self.parser.CurrentLineNumber).error(f"The image {fault}.", remedy)

    def start(self, name: str, attributes: dict[str, str]) -> None:
        tag = name.rpartition(" ")[2]
        if not self.open_tags and name != "http://www.w3.org/2000/svg svg":
            self.refuse("does not start with an <svg> element in the SVG namespace")
        if tag in ("script", "foreignObject"):
            self.refuse(f"holds a <{tag}> element")
        self.open_tags.append(tag)
        if len(self.open_tags) > MAX_SVG_DEPTH:
            self.refuse(f"is nested over {MAX_SVG_DEPTH} levels deep")
        for attribute, value in attributes.items():
            self.check_style(value)
            if attribute.rpartition(" ")[2] != "href" or tag == "a" or _EMBEDDED_PICTURE.match(value):
                continue
            if tag == "image" or not value.startswith("#"):
                self.refuse(f"refers to another file, {quoted(value)}")

    def end(self, _name: str) -> None:
        if self.open_tags.pop() == "style":
            self.check_style(self.style)
            self.style = ""

    def text(self, text: str) -> None:
        if self.open_tags[-1] == "style":
            self.style += text

    def instruction(self, target: str, _data: str) -> None:
        if target == "xml-stylesheet":
            self.refuse("refers to a style sheet")

    def check_style(self, style: str) -> None:
        if found := _STYLE_LINK.search(style):
            self.refuse(f"refers to another file, {quoted(found[0])}")
