"""Bytes and text from disk, within limits."""

import codecs
import re
import stat
from collections.abc import Callable
from pathlib import Path, PureWindowsPath
from typing import NamedTuple

from rfdossier.reading.errors import Place, at_line
from rfexposure.units import quoted

MEGABYTE = 1024 * 1024
MAX_FILE_BYTES = 5 * MEGABYTE

_SAVE_AS_UTF8 = "Save the file as text in UTF-8."
# The UTF-32 marks come first because one of them starts with a UTF-16 mark.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
# Western words never hold four accented letters in a row, but Chinese or Cyrillic code pages read as if they did.
_NOT_WESTERN = re.compile(rb"[\xa1-\xff]{4}")
_CONTROL = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff]")


def read_bytes(path: Path) -> bytes:
    """The content of a regular file of reasonable size."""
    try:
        status = path.stat()
        if not stat.S_ISREG(status.st_mode):
            raise Place(path).error("This is not a regular file.", "Give the path of a file.")
        if status.st_size > MAX_FILE_BYTES:
            remedy = "Remove what the device does not need, such as pictures or other sheets."
            raise Place(path).error(f"The file is larger than {MAX_FILE_BYTES // MEGABYTE} MB.", remedy)
        return path.read_bytes()
    except OSError as error:
        raise Place(path).error(
            f"The file cannot be read: {error.strerror}.", "Check the path and its rights."
        ) from None


def read_text(path: Path, code_page: str | None = None) -> str:
    """The text of a file with plain line ends, from a given code page or else UTF-8, -16, -32 or Windows-1252."""
    text = _decode(read_bytes(path), path, code_page).lstrip("\ufeff").rstrip("\x1a\x00")
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    if found := _CONTROL.search(text):
        place = at_line(path, text.count("\n", 0, found.start()) + 1)
        raise place.error(
            f"The file holds the unprintable character U+{ord(found[0]):04X}.", f"Remove it. {_SAVE_AS_UTF8}"
        )
    return text


def _decode(content: bytes, path: Path, code_page: str | None) -> str:
    encoding = code_page or next((name for mark, name in _MARKS if content.startswith(mark)), _unmarked(content))
    if not code_page and encoding == "windows-1252" and (found := _NOT_WESTERN.search(content)):
        position = found.start()
    else:
        try:
            return content.decode(encoding)
        except UnicodeDecodeError as error:
            position = error.start
    place = at_line(path, content.count(b"\n", 0, position) + 1)
    raise place.error("The text is not in UTF-8, UTF-16 or Windows-1252, or mixes them.", _SAVE_AS_UTF8)


def _unmarked(content: bytes) -> str:
    start = content[:400]
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) // 8:
        return "utf-16-be" if even > odd else "utf-16-le"
    # One real UTF-8 sequence shows that the file is not Windows-1252, even if other bytes are damaged.
    return "windows-1252" if content.decode("utf-8", "ignore").isascii() else "utf-8"


class NamedFile(NamedTuple):
    """A path as typed under a key, relative to the file of its `place`. It must lie inside `project`."""

    typed: str
    place: Place
    key: str
    project: Path

    def find(self) -> Path:
        """Return the file. Raises `InputError`."""
        return self._find("file", Path.is_file)

    def find_folder(self) -> Path:
        """Return the folder. Raises `InputError`."""
        return self._find("folder", Path.is_dir)

    def _find(self, kind: str, is_kind: Callable[[Path], bool]) -> Path:
        relative = f"its path relative to {self.place.file.name}."
        outside = self.place.error(
            f"The path {quoted(self.typed)} leaves the project.",
            f"Keep the {kind} inside the project, and give {relative}",
            self.key,
        )
        if PureWindowsPath(self.typed).anchor:
            raise outside
        path = self.place.file.parent / self.typed.replace("\\", "/")
        try:
            if not path.resolve().is_relative_to(self.project.resolve()):
                raise outside
            if is_kind(path):
                return path
        except (OSError, RuntimeError, ValueError):
            pass  # A loop of links or an impossible name is one more way of not being a file.
        raise self.place.error(f"There is no {kind} {quoted(self.typed)}.", f"Give {relative}", self.key)
