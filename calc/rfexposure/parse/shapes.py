"""The shapes that a value can have, each able to read itself from plain data.

Reading never stops at a fault: the fault is recorded and the value becomes `None`. So in a record that has been read,
`key in record` says that the file gives the key, and `record.get(key)` is its value if that is usable.
"""

from collections.abc import Callable, Collection
from typing import Any, NamedTuple

from rfexposure.parse.problems import KeyPath, Problems, closest, suggest
from rfexposure.parse.text import folded
from rfexposure.units import EntryError, quoted

Entries = dict[str, Any]

_MAX_INTEGER_BITS = 256


class Scalar(NamedTuple):
    """Text that `parse` turns into a value. `unquoted` lists the other JSON types that YAML editors may see there."""

    parse: Callable[[str], object]
    example: str = ""
    unquoted: tuple[str, ...] = ()
    choices: Collection[str] = ()

    def read(self, value: object, path: KeyPath, problems: Problems) -> Any:
        """The parsed value."""
        text = value if isinstance(value, str) else _as_text(value)
        if text is None:
            example = f", such as {self.example}" if self.example else ""
            remedy = f"Write one value{example}. Put quotes around text that has a colon or brackets."
            problems.add(path, "wrong-type", f"Expected a single value, not {_describe(value)}.", remedy)
            return None
        try:
            return self.parse(text)
        except EntryError as error:
            problems.add(path, error.code, error.message, error.remedy)
            return None


class Key(NamedTuple):
    """One key of a record."""

    shape: "Shape"
    description: str
    required: bool = False


class Record:
    """A mapping with known keys. With `short`, a single value may stand in its place."""

    def __init__(self, keys: dict[str, Key], short: Scalar | None = None) -> None:
        self.keys = keys
        self.short = short
        self.required = [name for name, key in keys.items() if key.required]

    def read(self, value: object, path: KeyPath, problems: Problems) -> Any:
        """The entries by key, or the short form's value."""
        if not isinstance(value, dict):
            if self.short is not None:
                return self.short.read(value, path, problems)
            remedy = f"Write 'key: value' lines, with keys such as {', '.join((self.required or list(self.keys))[:4])}."
            problems.add(path, "wrong-type", f"Expected keys and values, not {_describe(value)}.", remedy)
            return None
        entries: Entries = {}
        for name, item in value.items():
            key = self.keys.get(name)
            if key is not None:
                entries[name] = key.shape.read(item, (*path, name), problems)
            elif meant := self._report_unknown(_as_text(name) or "", item, path, problems):
                # The key that was meant counts as given, so that one slip makes one error.
                entries.setdefault(meant, None)
        for name in self.required:
            if name not in entries:
                entries[name] = None
                problems.add((*path, name), "missing-key", f"'{name}' is missing.", self._how_to_add(name))
        return entries

    def _report_unknown(self, name: str, item: object, path: KeyPath, problems: Problems) -> str | None:
        meant = closest(name, self.keys)
        remedy = f"Did you mean {meant!r}?" if meant else f"The keys here are: {', '.join(self.keys)}."
        if not meant and item in ("", None):
            remedy = f"Inside {{braces}} a comma ends a value, so put quotes around a value that has one. {remedy}"
        problems.add((*path, name), "unknown-key", f"Unknown key {quoted(name)}.", remedy)
        return meant

    def _how_to_add(self, name: str) -> str:
        shape, description, _ = self.keys[name]
        if isinstance(shape, Scalar) and shape.choices:
            return f"Add it, with one of: {', '.join(shape.choices)}."
        if isinstance(shape, Scalar) and shape.example:
            return f"Add it, as in '{name}: {shape.example}'."
        return f"Add it. {description}"


class Either(Record):
    """A record that is read as `other` if it has the key `marker`."""

    def __init__(self, usual: Record, marker: str, other: Record) -> None:
        super().__init__(usual.keys, usual.short)
        self.marker = marker
        self.other = other

    def read(self, value: object, path: KeyPath, problems: Problems) -> Any:
        """The entries by key."""
        if isinstance(value, dict) and self.marker in value:
            return self.other.read(value, path, problems)
        return super().read(value, path, problems)


class Embedded(Record):
    """The data of another file, which stands where the file's path was typed. It is passed on unread."""

    def __init__(self, path: Scalar) -> None:
        super().__init__({}, path)

    def read(self, value: object, path: KeyPath, problems: Problems) -> Any:
        """The data as it is."""
        return value if isinstance(value, dict) else super().read(value, path, problems)


class Items(NamedTuple):
    """A list. With `short`, a single value may stand in its place."""

    item: "Shape"
    most: int
    may_be_empty: bool = True
    short: Scalar | None = None
    remedy: str = "Start each item with '- ', or write [first, second]. Put quotes around text that has a colon."

    def read(self, value: object, path: KeyPath, problems: Problems) -> Any:
        """The items, as a list."""
        if not isinstance(value, list | tuple):
            if self.short is not None and not isinstance(value, dict):
                return [self.short.read(value, path, problems)]
            problems.add(path, "wrong-type", f"Expected a list, not {_describe(value)}.", self.remedy)
        elif len(value) > self.most:
            problems.add(path, "too-large", f"The list has {len(value)} items.", f"Keep it to {self.most}.")
        elif not value and not self.may_be_empty:
            problems.add(path, "empty", "The list is empty.", "Give at least one item.")
        else:
            return [self.item.read(item, (*path, index), problems) for index, item in enumerate(value)]
        return None


Shape = Scalar | Record | Items


def choice(choices: Collection[str]) -> Scalar:
    """One of some lower-case words, typed in any letter case."""

    def parse(text: str) -> str:
        word = folded(text)
        if word not in choices:
            raise EntryError("unknown-choice", f"{quoted(text)} is not one of the choices.", suggest(word, choices))
        return word

    return Scalar(parse, choices=choices)


def usable(entries: Entries, **fields: str) -> Entries:
    """Keyword arguments for a model record: `field="key"` for each key that has a usable value."""
    return {field: value for field, key in fields.items() if (value := entries.get(key)) is not None}


def _as_text(value: object) -> str | None:
    """What a Python caller's number, flag or date would be in a file."""
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int):
        return str(value) if value.bit_length() <= _MAX_INTEGER_BITS else None
    return str(value) if isinstance(value, str | float) or hasattr(value, "isoformat") else None


def _describe(value: object) -> str:
    if isinstance(value, dict):
        return "keys and values"
    if isinstance(value, list | tuple):
        return "a list"
    text = _as_text(value)
    if text is None:
        return f"this {type(value).__name__}"
    return quoted(text) if text else "nothing"
