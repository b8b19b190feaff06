"""What is wrong with a device's data, where, and what to do about it."""

from collections.abc import Iterable
from itertools import islice
from typing import NamedTuple

MAX_PROBLEMS = 200
_MAX_CANDIDATES = 100
_MAX_LISTED = 12

KeyPath = tuple[str | int, ...]


class Problem(NamedTuple):
    """One fault. `path` leads to it through keys and zero-based list positions; `code` names its kind."""

    path: KeyPath
    message: str
    remedy: str
    code: str

    @property
    def key(self) -> str:
        """The path as people count, such as `transmitters[1].power` for the first transmitter."""
        steps = (f"[{step + 1}]" if isinstance(step, int) else f".{step}" for step in self.path)
        return "".join(steps).removeprefix(".")

    def __str__(self) -> str:
        return f"{self.key}: {self.message} {self.remedy}".removeprefix(": ")


FLOOD = Problem((), f"There are more than {MAX_PROBLEMS} errors.", "Mend these to see the rest.", "too-large")


class DeviceError(ValueError):
    """The data does not describe a device."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(problems)
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class Problems:
    """Collects faults, and gives up on a flood of them so that a wrong file is refused quickly."""

    def __init__(self) -> None:
        self.found: list[Problem] = []

    def add(self, path: KeyPath, code: str, message: str, remedy: str) -> None:
        """Record one fault."""
        if len(self.found) == MAX_PROBLEMS:
            raise DeviceError([*self.found, FLOOD])
        self.found.append(Problem(path, message, remedy, code))


def closest(word: str, candidates: Iterable[str]) -> str | None:
    """The candidate that `word` is probably a misspelling of."""
    import difflib

    by_folded = {candidate[:40].casefold(): candidate for candidate in islice(candidates, _MAX_CANDIDATES)}
    matches = difflib.get_close_matches(word[:40].casefold(), by_folded, n=1, cutoff=0.7)
    if not matches and len(word) >= 3:  # It may be an abbreviation, such as freq.
        starting = [candidate for candidate in by_folded if candidate.startswith(word.casefold())]
        matches = starting if len(starting) == 1 else []
    return by_folded[matches[0]] if matches else None


def suggest(word: str, candidates: Iterable[str]) -> str:
    """A remedy for a word that is not one of the candidates."""
    names = list(islice(candidates, _MAX_CANDIDATES))
    match = closest(word, names) if word else None
    if match is not None:
        return f"Did you mean {match!r}?"
    return f"Use one of: {', '.join(names[:_MAX_LISTED])}{', ...' if len(names) > _MAX_LISTED else '.'}"
