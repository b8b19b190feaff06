"""Run Typst, with only the files that it is given."""

import os
from collections.abc import Mapping
from functools import cache, lru_cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING, Literal

from rfdossier.document import Logo

if TYPE_CHECKING:
    import typst

# Typst drops what it has memoised only once this many runs have not used it.
_RUNS_TO_FORGET = 11


class PrintError(Exception):
    """An exhibit cannot be made without losing something. The message gives the remedy."""


def typeset(
    source: bytes,
    inputs: Mapping[str, str],
    images: Mapping[str, Logo],
    *,
    system_fonts: bool = False,
    output: Literal["pdf", "pdf/a", "png"] = "pdf",
    ppi: float | None = None,
) -> bytes:
    """Compile a source, which finds each image under its key and can read no other file: nor can an SVG.

    Worker processes must be spawned, not forked: Typst's threads do not survive a fork, and it would wait for ever.
    """
    import typst

    if _first_process() != os.getpid():
        raise RuntimeError('Typst cannot run in a fork of a process that has used it. Start workers with "spawn".')
    with TemporaryDirectory() as root:
        for name, image in images.items():
            Path(root, name).write_bytes(image.content)
        try:
            compiler = typst.Compiler(root=root, font_paths=font_book(system=system_fonts), sys_inputs=dict(inputs))
            made = compiler.compile(
                source,
                format="png" if output == "png" else "pdf",
                ppi=ppi,
                pdf_standards=["a-2b"] if output == "pdf/a" else [],
            )
        except typst.TypstError as error:
            raise PrintError(f"The exhibit could not be typeset: {error.message}") from error
    assert isinstance(made, bytes)
    return made


def forget() -> None:
    """Free the layout of the last document, of which Typst would otherwise keep ten."""
    import typst

    compiler = typst.Compiler(font_paths=font_book(system=False))
    for _ in range(_RUNS_TO_FORGET):
        compiler.compile(b"", format="svg")


@lru_cache(maxsize=64)
def image_fault(image: Logo) -> str:
    """Say why an image cannot be drawn, or return nothing if it can."""
    kind = image.format.upper()
    # Typst passes a JPEG on unread, so check that its last scan is followed by the end marker.
    if image.format == "jpg" and image.content.rfind(b"\xff\xd9") < image.content.rfind(b"\xff\xda"):
        return f"cannot be read as {kind} (it is cut short). Save it again as {kind}."
    name = f"image.{image.format}"
    try:
        typeset(b"#image(sys.inputs.name, width: 1cm, height: 1cm)", {"name": name}, {name: image})
    except PrintError as error:
        return f"cannot be read as {kind} ({error.__cause__}). Save it again as {kind}."
    return ""


@cache
def font_book(*, system: bool) -> "typst.Fonts":
    """Return Typst's own fonts, with or without the system's."""
    import typst

    return typst.Fonts(include_system_fonts=system)


@cache
def _first_process() -> int:
    return os.getpid()
