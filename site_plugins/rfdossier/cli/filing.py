"""The work of `pdf` and `docx`."""

import hashlib
import io
import zipfile
from collections.abc import Mapping
from itertools import count
from pathlib import Path

from rfdossier.cli.terminal import report, say, say_apart
from rfdossier.generate import Options
from rfdossier.generate.gate import objection_to
from rfdossier.generate.saving import save_together
from rfdossier.generate.sourcing import sourcing_notes, sourcing_of
from rfdossier.reading import DeviceFile
from rfdossier.reading.errors import Place
from rfexposure import assess
from rfexposure.rules import RULE_SETS

_SEAL_BYTES = 64


def deliver(file: DeviceFile, exhibits: Mapping[str, bytes], suffix: str, folder: Path, options: Options) -> None:
    """Write a device's exhibits, given by rule set, and say what would keep the engineer from filing them."""
    paths = {rules: folder / f"{file.device.id}-exhibit-{rules}{suffix}" for rules in RULE_SETS}
    files = {paths[rules]: content for rules, content in exhibits.items()}
    copies: dict[Path, Path] = {}
    if suffix == ".docx":  # People go on writing in a Word file.
        files = {path: _sealed(content) for path, content in files.items()}
        copies = {path: _free_name(path) for path in files if path.is_file() and not _is_sealed(path.read_bytes())}
    save_together({copy: path.read_bytes() for path, copy in copies.items()} | files)
    for path in files:
        say(f"Wrote {path}")
    assessment = assess(file.device)
    say_apart(sourcing_notes({file.device.id: sourcing_of(assessment, options.checked)}, file.project, clauses=True))
    if file.device.draft:
        say(f"Marked as a draft, because {file.path.name} says draft: true.")
    warnings = [
        Place(path).problem("The file had been edited.", f"The edited one is kept as {copy.name}.")
        for path, copy in copies.items()
    ]
    for rules, path in paths.items():
        if rules not in exhibits and path.is_file():
            message = f"This exhibit is left from an earlier run: the device no longer lists {rules}."
            warnings.append(Place(path).problem(message, "Delete it, so that nobody files it."))
    objection = objection_to(assessment)
    report("warning", [*warnings, *(objection.problems(file) if objection else ())])


def _sealed(archive: bytes) -> bytes:
    """End a ZIP file with a hash of itself, in the comment, which no word processor keeps true when it saves."""
    buffer = io.BytesIO(archive)
    with zipfile.ZipFile(buffer, "a") as opened:
        opened.comment = bytes(_SEAL_BYTES)
    body = buffer.getvalue()[:-_SEAL_BYTES]
    return body + _seal(body)


def _is_sealed(content: bytes) -> bool:
    return content[-_SEAL_BYTES:] == _seal(content[:-_SEAL_BYTES])


def _seal(body: bytes) -> bytes:
    return hashlib.sha256(body).hexdigest().encode()


def _free_name(path: Path) -> Path:
    names = (path.with_stem(f"{path.stem}-edited-{number}") for number in count(1))
    return next(name for name in names if not name.exists())
