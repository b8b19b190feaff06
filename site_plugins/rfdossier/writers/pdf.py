"""Write a document as a PDF exhibit. Typst gets it as JSON data, so no text of a user's is ever Typst source."""

import html
import json
import os
import unicodedata
from functools import cache, lru_cache
from importlib.resources import files
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING, Literal

from rfdossier.document import Cover, Document, Logo
from rfdossier.writers.pdf_layout import lay_out

if TYPE_CHECKING:
    import typst

_GLYPH_PROBE = b"#set document(date: datetime(year: 2000, month: 1, day: 1))\n#sys.inputs.text"
_LOGO_PROBE = b"#image(sys.inputs.logo, width: 1cm, height: 1cm)"
_MOST_CHARACTERS_NAMED = 8


class PdfError(Exception):
    """The PDF cannot be made without losing something. The message gives the remedy."""


def write_pdf(document: Document, cover: Cover, *, paper: Literal["letter", "a4"] = "letter") -> bytes:
    """Typeset an exhibit. The same arguments give the same bytes, unless their text needs the system's fonts.

    Worker processes must be spawned, not forked: Typst's threads do not survive a fork, and it would wait for ever.
    """
    if _first_process() != os.getpid():
        raise RuntimeError('Typst cannot run in a fork of a process that has used it. Start workers with "spawn".')
    data = json.dumps(lay_out(document, cover, paper), ensure_ascii=False)
    fonts = _fonts_for(data + _logo_text(cover.logo))
    template = files(__package__).joinpath("exhibit.typ").read_bytes()
    # Typst can read nothing outside its root, which holds the logo alone: an SVG cannot pull in other files.
    with TemporaryDirectory() as root:
        inputs = {"exhibit": data}
        if cover.logo:
            inputs["logo"] = _place_logo(cover.logo, root)
        return _typeset(template, inputs, fonts, root=root)


@cache
def _first_process() -> int:
    return os.getpid()


def _place_logo(logo: Logo, root: str) -> str:
    """Save the logo where Typst can read it, check that it can, and return its name."""
    name = f"logo.{logo.format}"
    Path(root, name).write_bytes(logo.content)
    kind = logo.format.upper()
    # Typst passes a JPEG on unread, so check that its last scan is followed by the end marker.
    if logo.format == "jpg" and logo.content.rfind(b"\xff\xd9") < logo.content.rfind(b"\xff\xda"):
        raise PdfError(f"The logo cannot be read as {kind} (it is cut short). Save it again as {kind}.")
    try:
        _typeset(_LOGO_PROBE, {"logo": name}, _fonts(system=False), root=root)
    except PdfError as error:
        raise PdfError(f"The logo cannot be read as {kind} ({error.__cause__}). Save it again as {kind}.") from error
    return name


def _logo_text(logo: Logo | None) -> str:
    """Return every character that the logo might set in type."""
    return html.unescape(logo.content.decode(errors="ignore")) if logo and logo.format == "svg" else ""


def _fonts_for(text: str) -> "typst.Fonts":
    """Choose Typst's own fonts if they are enough: they load at once and are the same on every machine."""
    characters = "".join(sorted(character for character in set(text) if not character.isascii()))
    for system in (False, True):
        if _can_show(characters, system=system):
            return _fonts(system=system)
    missing = [character for character in characters if not _can_show(character, system=True)] or list(characters)
    names = [f"{c} (U+{ord(c):04X} {unicodedata.name(c, 'unnamed')})" for c in missing[:_MOST_CHARACTERS_NAMED]]
    if len(missing) > len(names):
        names.append(f"and {len(missing) - len(names)} more")
    raise PdfError(
        f"No installed font can show {', '.join(names)}. Install a font that has them (for Chinese, Japanese or "
        "Korean: Noto CJK, the package fonts-noto-cjk on Debian and Ubuntu), or write the text without them."
    )


@lru_cache(maxsize=256)
def _can_show(characters: str, *, system: bool) -> bool:
    """Ask for PDF/A, which refuses a missing glyph where an ordinary PDF draws an empty box."""
    try:
        _typeset(_GLYPH_PROBE, {"text": " ".join(characters)}, _fonts(system=system), archival=True)
    except PdfError:
        return False
    return True


@cache
def _fonts(*, system: bool) -> "typst.Fonts":
    import typst

    return typst.Fonts(include_system_fonts=system)


def _typeset(
    source: bytes, inputs: dict[str, str], fonts: "typst.Fonts", *, root: str | None = None, archival: bool = False
) -> bytes:
    import typst

    try:
        compiler = typst.Compiler(root=root, font_paths=fonts, sys_inputs=inputs)
        pdf = compiler.compile(source, format="pdf", pdf_standards=["a-2b"] if archival else [])
    except typst.TypstError as error:
        raise PdfError(f"The PDF could not be typeset: {error.message}") from error
    assert isinstance(pdf, bytes)
    return pdf
