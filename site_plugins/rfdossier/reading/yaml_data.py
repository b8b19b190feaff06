"""YAML to plain data with positions.

The data is built from the parser's events, not by a YAML constructor. So every scalar stays text as typed, a repeated
key is seen, and nesting and alias expansion are counted before they cost anything.
"""

import re
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from rfdossier.reading.errors import InputProblem, Place, at_line
from rfdossier.reading.files import MAX_FILE_BYTES, NamedFile, read_text
from rfexposure.parse import MAX_PROBLEMS, KeyPath, Problem
from rfexposure.units import quoted

MAX_DEPTH = 20
MAX_VALUES = 250_000

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_MERGE = "<<"
_PLAIN_TAGS = {None, "!"} | {
    f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "bool", "null", "timestamp", "map", "seq")
}
# Text pasted from a web page has no-break spaces where YAML's syntax needs plain ones.
_SYNTAX_SPACES = re.compile("^[- \u00a0]+|(?<=\\w:)\u00a0|(?<=,)\u00a0", re.MULTILINE)


class YamlData(NamedTuple):
    """A file's data, the line and column of each key and list item, and the faults that did not stop the reading."""

    file: Path
    data: object
    positions: dict[KeyPath, tuple[int, int]]
    problems: list[InputProblem]

    def file_at(self, path: KeyPath, project: Path) -> NamedFile | None:
        """The file that a key names, if the key holds text."""
        value = value_at(self.data, path)
        if not isinstance(value, str) or not value.strip():
            return None
        return NamedFile(value.strip(), self.place(path), Problem(path, "", "", "").key, project)

    def place(self, path: KeyPath) -> Place:
        """The place of a key or, if the file lacks it, of the nearest thing around it."""
        while path and path not in self.positions:
            path = path[:-1]
        return at_line(self.file, *self.positions[path]) if path else Place(self.file)


class _Anchor(NamedTuple):
    value: object
    values: int
    characters: int


def read_yaml(path: Path, *, may_be_empty: bool = False) -> YamlData:
    """Read one YAML document. The data of an empty one is empty text."""
    text = read_text(path)
    if "\u00a0" in text:
        text = _SYNTAX_SPACES.sub(lambda match: match[0].replace("\u00a0", " "), text)
    try:
        return _Builder(path, text).document(may_be_empty)
    except yaml.MarkedYAMLError as error:
        raise _syntax_place(path, error).error(
            f"This is not valid YAML: {error.problem}.", _hint(text, error)
        ) from None
    except (yaml.YAMLError, UnicodeError) as error:
        raise Place(path).error(f"This is not valid YAML: {error}.", "Save the file as text in UTF-8.") from None


def value_at(data: object, path: KeyPath) -> object:
    """Follow a path through plain data of any shape, to a value or to `None`."""
    for step in path:
        if isinstance(data, list) and isinstance(step, int):
            data = data[step] if step < len(data) else None
        else:
            data = data.get(step) if isinstance(data, dict) else None
    return data


def _syntax_place(path: Path, error: yaml.MarkedYAMLError) -> Place:
    mark = error.problem_mark or error.context_mark
    return Place(path) if mark is None else at_line(path, mark.line + 1, mark.column + 1)


def _hint(text: str, error: yaml.MarkedYAMLError) -> str:
    problem, context = error.problem_mark, error.context_mark
    if problem and "\t" in "".join(text.split("\n")[problem.line : problem.line + 1]):
        return "Use spaces, not tabs."
    start = f" from line {context.line + 1} on" if context and problem and context.line != problem.line else ""
    return f"Check the indentation, brackets and quotes{start}. Quote text that has ': ' or starts with a symbol."


class _Builder:
    def __init__(self, file: Path, text: str) -> None:
        self.file = file
        self.next_event: Any = _LOADER(text).get_event
        self.positions: dict[KeyPath, tuple[int, int]] = {}
        self.problems: list[InputProblem] = []
        self.anchors: dict[str, _Anchor] = {}
        self.values = 0
        self.characters = 0

    def document(self, may_be_empty: bool) -> YamlData:
        data: object = ""
        while not isinstance(event := self.next_event(), yaml.StreamEndEvent):
            if not isinstance(event, yaml.NodeEvent):
                continue
            value = self.value(event, (), 0)
            if data != "" and value != "":
                raise self.place(event).error("A second YAML document starts here.", "Give each device its own file.")
            data = data if value == "" else value
        if data == "" and not may_be_empty:
            raise Place(self.file).error("The file is empty.", "Describe a device in it, or remove it.")
        return YamlData(self.file, data, self.positions, self.problems)

    def place(self, event: Any) -> Place:
        return at_line(self.file, event.start_mark.line + 1, event.start_mark.column + 1)

    def value(self, event: Any, path: KeyPath, depth: int) -> object:
        kind, values, characters = type(event), self.values, self.characters
        self.values += 1
        value: object
        if kind is yaml.AliasEvent:
            value = self.alias(event)
        elif event.tag not in _PLAIN_TAGS:
            raise self.place(event).error(
                f"The YAML tag {quoted(event.tag)} is not supported.", "Put the value in quotes."
            )
        elif kind is yaml.ScalarEvent:
            value = event.value
            self.characters += len(event.value)
        elif depth >= MAX_DEPTH:
            raise self.place(event).error(f"The data is nested over {MAX_DEPTH} levels deep.", "Check the brackets.")
        else:
            value = self.mapping(path, depth + 1) if kind is yaml.MappingStartEvent else self.sequence(path, depth + 1)
        if self.values > MAX_VALUES or self.characters > MAX_FILE_BYTES:
            message = f"With aliases expanded, the file has over {MAX_VALUES} values or {MAX_FILE_BYTES} characters."
            raise self.place(event).error(message, "Use fewer aliases, or split the device.")
        if event.anchor is not None and kind is not yaml.AliasEvent:
            self.anchors[event.anchor] = _Anchor(value, self.values - values, self.characters - characters)
        return value

    def alias(self, event: Any) -> object:
        anchor = self.anchors.get(event.anchor)
        if anchor is None:
            remedy = "Define the anchor in full before using it, or put quotes around text that starts with '*'."
            raise self.place(event).error(f"The alias {quoted(event.anchor)} refers to nothing.", remedy)
        self.values += anchor.values
        self.characters += anchor.characters
        return anchor.value

    def sequence(self, path: KeyPath, depth: int) -> list[object]:
        items: list[object] = []
        while type(event := self.next_event()) is not yaml.SequenceEndEvent:
            here = (*path, len(items))
            self.positions[here] = (event.start_mark.line + 1, event.start_mark.column + 1)
            items.append(self.value(event, here, depth))
        return items

    def mapping(self, path: KeyPath, depth: int) -> dict[str, object]:
        entries: dict[str, object] = {}
        while type(event := self.next_event()) is not yaml.MappingEndEvent:
            key = self.value(event, path, depth)
            if not isinstance(key, str):
                raise self.place(event).error("A key must be plain text.", "Put quotes around text that has braces.")
            here = (*path, key)
            if key in entries and len(self.problems) < MAX_PROBLEMS:
                message = f"The key {quoted(key)} is given twice; it is also on line {self.positions[here][0]}."
                self.problems.append(self.place(event).problem(message, "Keep one, or start a new item with '- '."))
            self.positions[here] = (event.start_mark.line + 1, event.start_mark.column + 1)
            entries[key] = self.value(self.next_event(), here, depth)
        return self.merged(entries, path) if _MERGE in entries else entries

    def merged(self, entries: dict[str, object], path: KeyPath) -> dict[str, object]:
        bases = entries.pop(_MERGE)
        for base in bases if isinstance(bases, list) else [bases]:
            if not isinstance(base, dict):
                place = at_line(self.file, *self.positions[(*path, _MERGE)])
                raise place.error("'<<' can merge only keys and values.", "Refer to an anchor on a mapping.")
            for key, value in base.items():
                entries.setdefault(key, value)
        return entries
