"""Checks that span several keys or entries."""

from collections.abc import Iterable

from rfexposure.parse.problems import KeyPath, Problems
from rfexposure.parse.shapes import Entries
from rfexposure.units import quoted


def conflict(first: str, second: str, path: KeyPath, problems: Problems) -> None:
    """Record that two keys exclude each other."""
    problems.add((*path, second), "conflict", f"Both '{first}' and '{second}' are given.", "Keep one of them.")


def needs(key: str, other: str, example: str, entries: Entries, path: KeyPath, problems: Problems) -> None:
    """Record that a key is given without another that it needs."""
    if key in entries and other not in entries:
        remedy = f"Add it, as in '{example}', or remove '{key}'."
        problems.add((*path, other), "missing-key", f"'{key}' needs '{other}'.", remedy)


def refuse_repeats(names: Iterable[tuple[KeyPath, str | None]], what: str, remedy: str, problems: Problems) -> None:
    """Record each name that repeats an earlier one, in any letter case."""
    seen = set()
    for path, name in names:
        if not name:
            continue
        if name.casefold() in seen:
            problems.add(path, "duplicate", f"The {what} {quoted(name)} is given twice.", remedy)
        seen.add(name.casefold())
