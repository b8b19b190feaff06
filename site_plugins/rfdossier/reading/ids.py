"""Device ids. An id is a file's stem, and becomes a folder and part of a URL."""

import re
from pathlib import Path

from rfdossier.reading.errors import InputProblem, Place
from rfexposure.units import quoted

MAX_ID_LENGTH = 100
RESERVED_IDS = ("index", "assets", "calculator", "rules", "verification")

_SAFE_ID = re.compile(r"[A-Za-z0-9](?:[A-Za-z0-9._-]*[A-Za-z0-9_-])?")
# Windows has no folders of these names, and the others would collide with a page of the section.
_UNUSABLE_ID = re.compile(r"(?:con|prn|aux|nul|com[0-9]|lpt[0-9])(?:\..*)?|.*\.(?:md|html)", re.IGNORECASE)


def id_problems(path: Path) -> list[InputProblem]:
    """What is wrong with this file's id, if anything."""
    stem = path.stem
    if len(stem) > MAX_ID_LENGTH or not _SAFE_ID.fullmatch(stem):
        message = f"The file's name gives the device the id {quoted(stem)}, which is not safe in a URL."
        remedy = (
            f"Rename the file, using up to {MAX_ID_LENGTH} unaccented letters, digits, '-', '_' and '.', "
            "with a letter or digit first."
        )
        return [Place(path).problem(message, remedy)]
    if stem.lower() in RESERVED_IDS or _UNUSABLE_ID.fullmatch(stem):
        return [Place(path).problem(f"The id {quoted(stem)} is reserved.", "Rename the file.")]
    return []
