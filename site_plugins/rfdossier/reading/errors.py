"""Faults in input files, and the places where they lie."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple


class InputProblem(NamedTuple):
    """One fault. `place` is a line and column or a sheet's cell, in words; `line` is its number in a text file."""

    file: Path
    place: str
    line: int | None
    key: str
    message: str
    remedy: str

    def __str__(self) -> str:
        file = self.file.relative_to(Path.cwd()) if self.file.is_relative_to(Path.cwd()) else self.file
        where = f"{file}, {self.place}" if self.place else str(file)
        text = ": ".join(part for part in (where, self.key, f"{self.message} {self.remedy}") if part)
        # File names and keys are the user's: they must not move a terminal's cursor or start a line of a CI log.
        return "".join(character if character.isprintable() else repr(character)[1:-1] for character in text)


class InputError(Exception):
    """Input that cannot be used, with every problem found, each once."""

    def __init__(self, problems: Iterable[InputProblem]) -> None:
        self.problems = tuple(dict.fromkeys(problems))
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class Place(NamedTuple):
    """A file, or a spot in one."""

    file: Path
    words: str = ""
    line: int | None = None

    def problem(self, message: str, remedy: str, key: str = "") -> InputProblem:
        """A fault at this place."""
        return InputProblem(self.file, self.words, self.line, key, message, remedy)

    def error(self, message: str, remedy: str, key: str = "") -> InputError:
        """A fault at this place that ends the reading of its file."""
        return InputError([self.problem(message, remedy, key)])


def at_line(file: Path, line: int, column: int | str | None = None) -> Place:
    """A place in a text file, counted from one."""
    return Place(file, f"line {line}" if column is None else f"line {line}, column {column}", line)


@contextmanager
def gathered(problems: list[InputProblem]) -> Iterator[None]:
    """Add the problems of an `InputError` to a list and carry on, so that the user sees all of them at once."""
    try:
        yield
    except InputError as error:
        problems.extend(error.problems)
