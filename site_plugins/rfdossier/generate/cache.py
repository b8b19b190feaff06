"""Keep what is slow to make. A cache can only save time: whatever is wrong with an entry, it is made again."""

import hashlib
import json
import os
import sys
from collections.abc import Collection
from contextlib import suppress
from functools import cache
from importlib.resources import files
from pathlib import Path
from typing import NamedTuple, Self
from uuid import uuid4

from rfdossier.archives import content_hash, read_files
from rfdossier.pages.words import VERSION

_FONT_FOLDERS = (
    "/usr/share/fonts",
    "/usr/local/share/fonts",
    "~/.fonts",
    "~/.local/share/fonts",
    "/Library/Fonts",
    "/System/Library/Fonts",
    "~/Library/Fonts",
    "$WINDIR/Fonts",
    "$LOCALAPPDATA/Microsoft/Windows/Fonts",
)
_DIGEST_BYTES = 32


class Cache(NamedTuple):
    """A folder with one entry for each name, so that it does not grow with every edit. Without one, nothing is kept."""

    folder: Path | None = None

    @classmethod
    def of(cls, project: Path) -> Self:
        """Return a project's cache."""
        return cls(project / ".cache" / "rfdossier")

    def get(self, name: str, key: str) -> bytes | None:
        """Return an entry, if it is whole and was stored under this key."""
        if self.folder:
            with suppress(OSError):
                entry = (self.folder / name).read_bytes()
                content = entry[_DIGEST_BYTES:]
                if entry[:_DIGEST_BYTES] == _seal(key, content):
                    return content
        return None

    def put(self, name: str, key: str, content: bytes) -> None:
        """Store an entry if the disk allows it. Another build at the same time sees all of it or none."""
        if not self.folder:
            return
        partial = self.folder / f"{uuid4().hex}.partial"
        with suppress(OSError):
            if not self.folder.is_dir():
                self.folder.mkdir(parents=True, exist_ok=True)
                (self.folder / ".gitignore").write_text("*\n")
            partial.write_bytes(_seal(key, content) + content)
            partial.replace(self.folder / name)
        with suppress(OSError):
            partial.unlink()

    def keep_only(self, device_ids: Collection[str]) -> None:
        """Remove the entries of other devices. An entry's name is its device's id, `@`, and what it holds."""
        if self.folder and not self.folder.is_symlink():
            with suppress(OSError):
                for path in self.folder.glob("*@*"):
                    if path.name.partition("@")[0] not in device_ids:
                        path.unlink()


def key_of(*inputs: object) -> str:
    """Return a key that covers plain data and the product's own code."""
    return hashlib.sha256(json.dumps([_code_hash(), *inputs]).encode()).hexdigest()


@cache
def installed_fonts() -> str:
    """Return a hash of the system's fonts, on which a PDF depends if Typst's own cannot show its text."""
    folders = (Path(os.path.expandvars(os.path.expanduser(folder))) for folder in _FONT_FOLDERS)  # noqa: PTH111
    fonts = []
    for path in (path for folder in folders if folder.is_absolute() for path in folder.rglob("*.*")):
        with suppress(OSError):
            fonts.append((str(path), path.stat().st_size))
    return key_of(sorted(fonts))


@cache
def _code_hash() -> str:
    """Cover every file of both packages. The browser runtime's index stands for its large files."""
    sources = {"versions": f"{VERSION} {sys.version}".encode()}
    for package in ("rfexposure", "rfdossier"):
        root = Path(str(files(package)))
        for folder in (root, *root.rglob("*/")):
            place = folder.relative_to(root.parent)
            if folder.is_dir() and "__pycache__" not in place.parts and place.parts[1:3] != ("prepared", "runtime"):
                sources |= {f"{place.as_posix()}/{name}": data for name, data in read_files(folder, "*").items()}
    return content_hash(sources)


def _seal(key: str, content: bytes) -> bytes:
    return hashlib.sha256(key.encode() + content).digest()
